"""The figures of a record that differ under today's rules, each with the corrections that it rests on.

Only the verdict, the checks and the results count, by name: how a value is derived or worded may change.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import About, Correction, Plan
from normwerk.core.record.build import Json
from normwerk.language.errors import Place
from normwerk.language.formula import tree
from normwerk.language.messages import Prose
from normwerk.tools.verify.releases import version_key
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


def figure_changes(old: StoredFigures, run: Run, record: Json, made: Run | None) -> Iterator[FigureChange]:
    """`made` is the replay with the record's own rules, if there is one."""
    new = figures_of(run)
    found = [
        FigureChange(section, name, figure, now.get(name))
        for section, then, now in (("checks", old.checks, new.checks), ("results", old.results, new.results))
        for name, figure in then.items()
        if not (name in now and figure.label == now[name].label and _is_close(figure.value, now[name].value))
    ]
    # A flat or symmetric maximum may be found elsewhere. If it truly moved, its height says so.
    found = [c for c in found if not (made and c.section == "results" and _is_position(made, c.name))]
    found += [
        FigureChange("checks", name, None, now) for name, now in new.checks.items() if name not in old.checks
    ]
    for change in found:
        yield _explained(change, run, record)


def later_corrections(plan: Plan, record: Json, places: tuple[Place, ...]) -> tuple[NamedCorrection, ...]:
    """Those that can explain a refusal: of the rules that it cites, or else of the calculation."""
    cited = {(place.file, place.line) for place in places}
    nodes = (
        node
        for node in plan.nodes.values()
        if cited
        & {(at.file, at.line) for at in (node.about.place, *(limit.place for limit in node.conditions))}
    )
    return _named([node.about for node in nodes], record) or _later(
        plan.calculation, plan.corrections, record
    )


def _is_close(old: Any, new: Any) -> bool:
    if type(old) in (int, float) and type(new) in (int, float):
        return math.isclose(old, new, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return type(old) is type(new) and bool(old == new)


def _is_position(run: Run, name: str) -> bool:
    """Whether a result is the place of a maximum, under whatever names."""
    expr = run.plan.nodes[run.results[name].key].expr if name in run.results else None
    while isinstance(expr, tree.Name | tree.Apply):
        expr = run.plan.nodes[expr.key].expr if isinstance(expr, tree.Name) else expr.args[0]
    return isinstance(expr, tree.Search) and expr.op == "argmax"


def _explained(change: FigureChange, run: Run, record: Json) -> FigureChange:
    plan, trace = run.plan, entries(record, "trace")
    check, result = run.checks.get(change.name), run.results.get(change.name)
    ref = (check.ref if check else None) if change.section == "checks" else result
    keys, waiting = set[str](), [ref.key] if ref else []
    if change.section == "results" and (output := plan.results.get(change.name.partition("[")[0])):
        waiting += [plan.checks[name] for name in output.at]  # it is taken where those govern
    while waiting:
        if (key := waiting.pop()) not in keys:
            keys.add(key)
            waiting += run.usage.reads.get(key, ())
    ordered = [key for key in (*plan.nodes, *plan.callables) if key in keys]
    moved = [key for key in ordered if not _is_as_recorded(run, key, trace.get(key, {}))]
    own = _later(plan.calculation, plan.corrections, record)
    if change.old is None or change.new is None:
        corrections = _named([plan.about(ref.key)] if ref else [], record) + own
    else:
        corrections = _named(_abouts(plan, moved), record) or _named(_abouts(plan, ordered), record) or own
    return replace(change, corrections=corrections, rests_on=frozenset(keys))


def _abouts(plan: Plan, keys: list[str]) -> list[About]:
    variants = (about for key in keys if key in plan.nodes for about in plan.nodes[key].variants)
    return [*map(plan.about, keys), *variants]


def _is_as_recorded(run: Run, key: str, entry: Json) -> bool:
    """A corrected rule that gives this case the same single value as before is not the cause."""
    node = run.plan.nodes.get(key)
    return (
        node is not None
        and not node.axes
        and "value" in entry
        and _is_close(entry["value"], run.value(Ref(key)))
    )


def _named(abouts: list[About], record: Json) -> tuple[NamedCorrection, ...]:
    # A replacement may keep the limits or the rows that were corrected.
    steps = (step for about in abouts for step in (about, *about.replaces))
    found = (named for step in steps for named in _later(step.name, step.corrections, record))
    return tuple({str(named): named for named in found}.values())


def _later(rule: str, corrections: tuple[Correction, ...], record: Json) -> tuple[NamedCorrection, ...]:
    made_by = version_key(record.get("engine"))
    return tuple(
        NamedCorrection(rule, *stated) for stated in corrections if version_key(stated.since) > made_by
    )
