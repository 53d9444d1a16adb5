"""The figures of a record that differ under today's rules.

Only the verdict, the checks and the results count, by name: how a value is derived or worded may change.
"""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json
from normwerk.language.formula import tree
from normwerk.language.messages import Prose
from normwerk.tools.verify.stored import entries

RELATIVE, ABSOLUTE = 1e-6, 1e-9  # room for another way to search for a maximum


class StoredFigure(NamedTuple):
    """A check's unity with its status, or a result's value with its unit."""

    value: Any
    label: str


class StoredFigures(NamedTuple):
    verdict: str
    checks: dict[str, StoredFigure]
    results: dict[str, StoredFigure]


class NamedCorrection(NamedTuple):
    rule: str  # or the calculation
    since: str
    reason: Prose


@dataclass(frozen=True)
class FigureChange:
    section: str  # checks or results
    name: str
    old: StoredFigure | None  # None for a check that was added
    new: StoredFigure | None
    corrections: tuple[NamedCorrection, ...] = ()
    rests_on: frozenset[str] = frozenset()


def figures_of(run: Run) -> StoredFigures:
    return StoredFigures(
        run.verdict,
        {name: StoredFigure(check.unity, check.status.text) for name, check in run.checks.items()},
        {
            name: StoredFigure(run.value(ref), run.plan.nodes[ref.key].unit.standard)
            for name, ref in run.results.items()
        },
    )


def recorded_figures(record: Json) -> StoredFigures:
    return StoredFigures(
        str(record.get("verdict")),
        {
            name: StoredFigure(c.get("unity"), str(c.get("status")))
            for name, c in entries(record, "checks").items()
        },
        {
            name: StoredFigure(r.get("value"), str(r.get("unit")))
            for name, r in entries(record, "results").items()
        },
    )


def figure_changes(old: StoredFigures, run: Run, made: Run | None) -> list[FigureChange]:
    """`made` is the replay with the record's own rules, if there is one."""
    new = figures_of(run)
    found = [
        FigureChange(section, name, figure, now.get(name))
        for section, then, now in (("checks", old.checks, new.checks), ("results", old.results, new.results))
        for name, figure in then.items()
        if not (name in now and figure.label == now[name].label and is_close(figure.value, now[name].value))
    ]
    # A flat or symmetric maximum may be found elsewhere. If it truly moved, its height says so.
    found = [c for c in found if not (made and c.section == "results" and _is_position(made, c.name))]
    found += [
        FigureChange("checks", name, None, now) for name, now in new.checks.items() if name not in old.checks
    ]
    return found


def is_close(old: Any, new: Any) -> bool:
    if type(old) in (int, float) and type(new) in (int, float):
        return math.isclose(old, new, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return type(old) is type(new) and bool(old == new)


def _is_position(run: Run, name: str) -> bool:
    """Whether a result is the place of a maximum, under whatever names."""
    expr = run.plan.nodes[run.results[name].key].expr if name in run.results else None
    while isinstance(expr, tree.Name | tree.Apply):
        expr = run.plan.nodes[expr.key].expr if isinstance(expr, tree.Name) else expr.args[0]
    return isinstance(expr, tree.Search) and expr.op == "argmax"
