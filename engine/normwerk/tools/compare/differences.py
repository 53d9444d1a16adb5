"""The checks and results that differ between two runs of one case."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from normwerk.core.derivation.run import Run
from normwerk.language.messages import joined, message
from normwerk.language.units.interval import CLOSENESS
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.compare.causes import Cause


@dataclass(frozen=True)
class ValueDifference:
    name: str
    kind: str  # check, result, or concern for the checks that govern one
    amount: float | None = None  # the second value less the first
    unit: Unit = PURE  # that of the first stack
    ends: tuple[float, float] | None = None  # the two values in SI
    method: str = "none"  # exact, sampled or quantities where there are causes
    causes: tuple[Cause, ...] = ()
    reason: str = ""  # why there are no causes
    is_word: bool = False
    bearing: tuple[Cause, ...] = ()  # for a word: the changes that bear on it
    checks: tuple[str, ...] = ()  # for a concern: the check under each stack


def stack_name(run: Run) -> str:
    return ",".join(run.plan.norms)


def differing(runs: tuple[Run, Run]) -> Iterator[tuple[str, ValueDifference]]:
    """Each with its label. A result that shares its name with a check is called `results.NAME`."""
    checks = runs[0].checks | runs[1].checks
    for name in checks:
        if difference := _check(runs, name):
            yield name, difference
    for name in runs[0].results | runs[1].results:
        if difference := _result(runs, name):
            yield f"results.{name}" if name in checks else name, difference


def are_equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=CLOSENESS)


def _check(runs: tuple[Run, Run], name: str) -> ValueDifference | None:
    difference = partial(ValueDifference, name, "check")
    for run in runs:
        if name not in run.checks:
            return difference(reason=message("compare.no_check", stack=stack_name(run)))
    first, second = (run.checks[name] for run in runs)
    if first.unity is not None and second.unity is not None and not are_equal(first.unity, second.unity):
        return difference(second.unity - first.unity, ends=(first.unity, second.unity))
    if first.status == second.status and (first.unity is None) == (second.unity is None):
        return None
    reasons = [
        message(
            "compare.status_under",
            status=message(f"status.{check.status.name.lower()}"),
            stack=stack_name(run),
            reason=check.reason,
        )
        for run, check in zip(runs, (first, second), strict=True)
        if check.reason and (check.unity is None or None not in (first.unity, second.unity))
    ]
    return difference(reason=joined(reasons, "; ") or message("compare.only_status"))


def _result(runs: tuple[Run, Run], name: str) -> ValueDifference | None:
    difference = partial(ValueDifference, name, "result")
    for run in runs:
        if name not in run.results:
            return difference(reason=message("compare.no_result", stack=stack_name(run)))
    refs = [(run, run.results[name]) for run in runs]
    first, second = (run.value(ref) for run, ref in refs)
    unit, other = (run.plan.nodes[ref.key].unit for run, ref in refs)
    if not isinstance(first, float) or not isinstance(second, float):
        is_alike = type(first) is type(second)
        is_same = is_alike and first == second
        return None if is_same else difference(reason=message("compare.no_number"), is_word=is_alike)
    if unit.dimension != other.dimension:
        return difference(reason=message("compare.other_dimension"))
    start, end = (run.frame.element(run.frame.values[ref.key], run.member(ref)) for run, ref in refs)
    return None if are_equal(start, end) else difference(unit.from_si(end) - first, unit, (start, end))
