"""A checklist to tick off rule by rule."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from normwerk.core.derivation.reviews import content_of
from normwerk.core.plan.model import Tick
from normwerk.core.record.build import Json
from normwerk.frontends.spreadsheets.checklist import write_checklist
from normwerk.frontends.text.checklist import doubts_text
from normwerk.frontends.web.catalog import pack_called
from normwerk.frontends.web.served import ServedFiles
from normwerk.language.errors import error
from normwerk.language.messages import localized
from normwerk.tools.review.checklist import ChecklistItem, pack_checklist
from normwerk.tools.review.ticks import checked_tick, save_ticks

TICK_PARTS = ("rule", "pack", "content", "finding", "by", "date", "remark")


def pack_items(served: ServedFiles, name: str) -> list[ChecklistItem]:
    pack = pack_called(served, name)
    ticked = [str(own.path) for own in served.own if own == served.review]
    return pack_checklist(pack.id if pack.shipped else str(pack.path), ticked)


def checklist(served: ServedFiles, items: Sequence[ChecklistItem]) -> Json:
    return {"items": [*map(_item, items)], "folder": served.review and str(served.review.path)}


def _item(item: ChecklistItem) -> Json:
    about = item.about
    return {
        "rule": about.name,
        "pack": about.pack,
        "content": content_of(about),
        "title": localized(about.title),
        "clause": localized(about.clause),
        "evidence": about.evidence,
        "statement": item.statement,
        "cells": item.cells,
        "doubts": doubts_text(item),
        "effect": item.effect,
        "is_mechanics": item.is_mechanics,
        "state": item.review.state,
        "ticks": [tick._asdict() for tick in item.review.ticks],
    }


def workbook(items: Sequence[ChecklistItem], subject: str) -> bytes:
    with TemporaryDirectory() as folder:
        write_checklist(path := Path(folder, "checklist.xlsx"), items, subject)
        return path.read_bytes()


def add_tick(served: ServedFiles, parts: Sequence[str]) -> Json:
    """It is bound to the content that the page showed, so it lapses if the rule changed meanwhile."""
    if served.review is None:
        raise error("web.no_review_folder")
    tick = checked_tick(Tick(*parts))
    if not (tick.rule and tick.pack and tick.content):
        raise error("web.malformed", name="rule")
    save_ticks(served.review.path, [tick])
    return {"tick": tick._asdict(), "norms": served.review.name}
