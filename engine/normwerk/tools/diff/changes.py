"""Every definition and calculation that differs between two stacks."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from normwerk.core.cases.loading import load_program
from normwerk.core.linking.about import describe, prose, written_form
from normwerk.core.linking.names import is_withdrawn
from normwerk.core.packs.model import Definition
from normwerk.core.record.build import FORMAT, Json, source_of
from normwerk.language.messages import joined
from normwerk.tools.diff.aspects import STATUSES, Aspect, DefinitionPair
from normwerk.tools.diff.editions import Edition
from normwerk.tools.diff.formulas import FormulaComparer
from normwerk.tools.diff.reach import Reached, reach_of

ORDER = (*STATUSES[:2], "added", "withdrawn", *STATUSES[2:])


def diff_record(before: Edition, after: Edition) -> Json:
    first, second = before.book.stack.packs, after.book.stack.packs
    if before.calculation and not before.plans and not after.plans:
        load_program(before.calculation, before.names, Path())  # this says why
    changes = _changes_between(before, after)
    cited = {source["pack"] for change in changes for side in ("before", "after") if (source := change[side])}
    packs = cited if before.calculation else first.keys() | second.keys()
    return {
        "format": FORMAT,
        "before": [*map(str, before.names)],
        "after": [*map(str, after.names)],
        **({"calculation": before.calculation} if before.calculation else {}),
        "packs": {
            "only_before": [id for id in first if id not in second and id in packs],
            "only_after": [id for id in second if id not in first and id in packs],
        },
        "changes": changes,
    }


def _changes_between(before: Edition, after: Edition) -> list[Json]:
    comparer, sides = FormulaComparer(before, after), (before, after)
    reaches = [reach_of(side) for side in sides]
    old, new = ({**side.definitions, **dict(_calculations(side))} for side in sides)
    changes = []
    for name in old | new:
        if before.calculation not in (None, name) and not any(name in reach for reach in reaches):
            continue
        versions = old.get(name), new.get(name)
        aspects = list(DefinitionPair(comparer, old[name], new[name]).aspects()) if all(versions) else []
        if all(versions) and not aspects:
            continue
        status = "added" if name not in old else "withdrawn"
        status = min((aspect.status for aspect in aspects), key=STATUSES.index, default=status)
        latest = new.get(name) or old[name]
        if latest.kind == "calculation":
            targets = list(_reach_of_calculation(name, aspects, reaches))
        else:
            targets = [target for reach in reaches for target in reach.get(name, ())]
        gone = after.book.withdrawn.get(name)
        reason = (gone or latest).fields.get("reason") if gone or name in new else None
        changes.append(
            {
                "name": name,
                "kind": latest.kind,
                "status": status,
                "title": joined([prose(latest.fields.get("title"))]),
                "before": _source(before, versions[0]),
                "after": _source(after, versions[1]),
                "reason": joined([prose(reason)]),
                "parts": [aspect._asdict() for aspect in aspects],
                "reaches": _grouped(targets),
            }
        )
    return sorted(changes, key=_position)


def _source(side: Edition, version: Definition | None) -> Json | None:
    if version is None:
        return None
    about = describe(side.book, version, False)
    source = {key: value for key, value in source_of(about).items() if key != "rule"}
    return source | {"clause": joined([about.clause]), "formula": written_form(version)}


def _calculations(side: Edition) -> Iterator[tuple[str, Definition]]:
    """Each as one definition, with what all packs contribute to it."""
    for name, plan in side.plans.items():
        parts = side.book.parts(name)
        fields: dict[str, Any] = {"checks": [*plan.checks.values()], "supply": {}, "results": {}, "valid": []}
        for part in parts:
            fields |= {"title": part.fields["title"]} if "title" in part.fields else {}
            fields["valid"] += part.fields.get("valid", ())
            for need, formula in part.fields.get("supply", {}).items():
                if (full := side.full_name(need, part.scopes)) in side.definitions:
                    fields["supply"][full] = formula
            for result, stated in part.fields.get("results", {}).items():
                if not is_withdrawn(side.book, stated["value"]):
                    fields["results"] |= {
                        str(result) if key == "value" else f"{result}, {key}": v for key, v in stated.items()
                    }
        yield name, replace(parts[0], fields=fields)


def _reach_of_calculation(
    name: str, aspects: list[Aspect], reaches: list[dict[str, list[Reached]]]
) -> Iterator[Reached]:
    everything = [t for reach in reaches for targets in reach.values() for t in targets if t[0] == name]
    yield from () if aspects else everything
    for aspect in aspects:
        section, _, subject = aspect.part.partition(" ")
        if section == "supply":
            yield from (t for reach in reaches for t in reach.get(subject, ()) if t[0] == name)
        elif section == "results":
            yield name, section, subject.partition(",")[0]
        elif section == "checks":
            keys = (aspect.before or aspect.after or "").split(", ")
            yield from ((name, section, key.rpartition(".")[2]) for key in keys)
        elif section == "valid":
            yield from everything


def _grouped(targets: list[Reached]) -> Json:
    grouped: Json = {}
    for calculation, section, name in sorted(set(targets)):
        grouped.setdefault(calculation, {"checks": [], "results": []})[section].append(name)
    return grouped


def _position(change: Json) -> tuple[Any, ...]:
    """By status, then as the clauses follow each other: 6.2 before 6.10."""
    source = change["after"] or change["before"]
    clause = [
        int(part) if i % 2 else part for i, part in enumerate(re.split(r"([0-9]{1,9})", source["clause"]))
    ]
    return ORDER.index(change["status"]), source["pack"], clause, change["name"]
