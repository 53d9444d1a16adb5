"""Reviewers' ticks, kept as a pack that an office names in its stack. Files are only ever added to it."""

import datetime
import itertools
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from normwerk.core.packs.loader import load_pack
from normwerk.core.plan.model import Tick
from normwerk.language.errors import error, quoted, raise_any
from normwerk.language.reading.text import system_reason

_HEADER = """\
# Reviewers' ticks on rules. Name this folder among the norms, as in: norms: [nl, ./{name}]
title: {{en: Review against the printed norms, nl: Controle aan de hand van de gedrukte normen}}
"""
_FINDINGS = {
    **dict.fromkeys(
        ("agrees", "agree", "ok", "yes", "correct", "klopt", "akkoord", "ja", "✓", "✔"), "agrees"
    ),
    **dict.fromkeys(("wrong", "no", "onjuist", "fout", "nee"), "wrong"),
}


def checked_tick(tick: Tick) -> Tick:
    """As a person filled it in, to how it is stored. An x is refused, as it can mean either finding."""
    finding = _FINDINGS.get(tick.finding.strip().casefold())
    if finding is None:
        raise error("review.unknown_finding", text=quoted(tick.finding))
    if not (by := " ".join(tick.by.split())):
        raise error("review.no_name")
    return tick._replace(finding=finding, by=by, date=_date(tick.date), remark=" ".join(tick.remark.split()))


def _date(text: str) -> str:
    """Year first, or day first with dashes or dots. In 03/04/2026 either could be the month."""
    if not (text := text.strip()):
        return datetime.date.today().isoformat()
    year_first = re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T]\d\d:\d\d.*)?", text)
    day_first = re.fullmatch(r"(\d\d?)[-.](\d\d?)[-.](\d{4})", text)
    parts = year_first.groups() if year_first else day_first.groups()[::-1] if day_first else ()
    with suppress(ValueError, TypeError):
        return datetime.date(*map(int, parts)).isoformat()
    raise error("review.bad_date", text=quoted(text))


def save_ticks(folder: Path, ticks: Iterable[Tick]) -> list[Tick]:
    """Adds those that the folder does not have yet, as one file, and gives them."""
    ticks = [*map(checked_tick, ticks)]
    if folder.exists() and not folder.is_dir():
        raise error("review.not_a_folder", path=folder)
    has_pack = (folder / "pack.yaml").exists()
    if not has_pack and any(folder.glob("*.y*ml")):
        raise error("review.other_folder", path=folder)
    known = _latest(folder) if has_pack else {}
    fresh = [tick for tick in dict.fromkeys(ticks) if known.get((*tick[:3], tick.by)) != tick]
    if fresh:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            if not has_pack:
                _add_file(folder / "pack.yaml", _HEADER.format(name=folder.resolve().name))
            _add_numbered(folder, "reviews:\n" + "".join(map(_line, fresh)))
        except OSError as reason:
            raise error("review.cannot_write", path=folder, reason=system_reason(reason)) from None
    return fresh


def _latest(folder: Path) -> dict[tuple[str, ...], Tick]:
    pack = load_pack(folder)
    raise_any(pack.problems)
    if pack.shipped:
        raise error("review.other_folder", path=folder)
    return {(*tick[:3], tick.by): tick for tick in (Tick(**stated) for stated in pack.reviews)}


def _line(tick: Tick) -> str:
    # Anything that YAML cannot hold would make the whole folder unreadable.
    texts = {key: "".join(filter(str.isprintable, text)) for key, text in tick._asdict().items() if text}
    return (
        "  - {"
        + ", ".join(f"{key}: {json.dumps(text, ensure_ascii=False)}" for key, text in texts.items())
        + "}\n"
    )


def _add_numbered(folder: Path, text: str) -> None:
    """After the highest number, as a later file outweighs an earlier one of the same day."""
    numbers = [int(file.stem[6:]) for file in folder.glob("ticks-*.yaml") if file.stem[6:].isdecimal()]
    for number in itertools.count(max(numbers, default=0) + 1):
        with suppress(FileExistsError):  # a colleague's import took it
            _add_file(folder / f"ticks-{number:05}.yaml", text)
            return


def _add_file(path: Path, text: str) -> None:
    file = path.open("xb")
    try:
        with file:
            file.write(text.encode())
    except OSError:
        path.unlink()
        raise
