"""What differs between two runs of one case, and how much of it each changed clause accounts for."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from normwerk.core.derivation.run import Run
from normwerk.language.messages import in_language
from normwerk.language.units.interval import CLOSENESS
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.compare.mixing import Mixer
from normwerk.tools.compare.sampling import sampled_shares
from normwerk.tools.compare.shapley import MOST_EXACT, Share, every_mix, exact_shares, without_idle
from normwerk.tools.compare.sides import Side, split
from normwerk.tools.compare.switches import names_of
from normwerk.tools.compare.targets import Target, check_target, result_target


class Cause(NamedTuple):
    rules: list[str]  # full names of definitions that change together
    contribution: float
    error: float | None  # the standard error, where it was sampled


@dataclass(frozen=True)
class Difference:
    name: str
    kind: str  # check or result
    amount: float | None = None  # the second value less the first
    unit: Unit = PURE  # that of the first stack
    method: str = "none"  # exact or sampled where there are causes
    causes: tuple[Cause, ...] = ()
    reason: str = ""  # why there are no causes
    rules: tuple[str, ...] = ()  # for a word: the changes that bear on it

    @property
    def all_rules(self) -> list[str]:
        return [*self.rules, *(rule for cause in self.causes for rule in cause.rules)]


class _Open(NamedTuple):
    """A difference that the mixed stacks are still to explain."""

    difference: Difference
    target: Target | None = None
    ends: tuple[float, float] | None = None  # in SI, where they are numbers


def stack_name(run: Run) -> str:
    return ",".join(run.plan.norms)


def find_differences(sides: tuple[Side, Side]) -> dict[str, Difference]:
    """By name. A result that shares its name with a check is called `results.NAME`."""
    first, second = (side.run for side in sides)
    checks = first.checks | second.checks
    found = {name: _check(sides, name) for name in checks}
    found |= {f"results.{n}" if n in checks else n: _result(sides, n) for n in first.results | second.results}
    differing = {label: entry for label, entry in found.items() if entry}
    mixer = Mixer(sides, {label: entry.target for label, entry in differing.items() if entry.target})
    return {
        label: _explained(mixer, label, entry) if entry.target else entry.difference
        for label, entry in differing.items()
    }


def _are_equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=CLOSENESS)


def _check(sides: tuple[Side, Side], name: str) -> _Open | None:
    unexplained = partial(Difference, name, "check")
    for side in sides:
        if name not in side.run.checks:
            return _Open(unexplained(reason=f"{stack_name(side.run)} has no such check"))
    first, second = (side.run.checks[name] for side in sides)
    if first.unity is not None and second.unity is not None and not _are_equal(first.unity, second.unity):
        difference = Difference(name, "check", second.unity - first.unity)
        return _Open(difference, check_target(sides, name), (first.unity, second.unity))
    if first.status == second.status and (first.unity is None) == (second.unity is None):
        return None
    reasons = [
        f"{check.status.text} under {stack_name(side.run)}: {in_language(check.reason)}"
        for side, check in zip(sides, (first, second), strict=True)
        if check.reason and (check.unity is None or None not in (first.unity, second.unity))
    ]
    return _Open(unexplained(reason="; ".join(reasons) or "only its status differs"))


def _result(sides: tuple[Side, Side], name: str) -> _Open | None:
    unexplained = partial(Difference, name, "result")
    for side in sides:
        if name not in side.run.results:
            return _Open(unexplained(reason=f"{stack_name(side.run)} gives no such result"))
    runs = [(side.run, side.run.results[name]) for side in sides]
    first, second = (run.value(ref) for run, ref in runs)
    unit, other = (run.plan.nodes[ref.key].unit for run, ref in runs)
    if not isinstance(first, float) or not isinstance(second, float):
        target = result_target(sides, name) if type(first) is type(second) else None
        is_same = target is not None and first == second
        return None if is_same else _Open(unexplained(reason="it is not a number"), target)
    if unit.dimension != other.dimension:
        return _Open(unexplained(reason="the two are different kinds of quantity"))
    start, end = (run.frame.element(run.frame.values[ref.key], run.member(ref)) for run, ref in runs)
    if _are_equal(start, end):
        return None
    return _Open(
        Difference(name, "result", unit.from_si(end) - first, unit), result_target(sides, name), (start, end)
    )


def _explained(mixer: Mixer, label: str, entry: _Open) -> Difference:
    difference, groups, players = entry.difference, mixer.groups_under(label), mixer.players_under(label)
    game, is_exact = partial(mixer.values, label, groups), len(groups) <= MOST_EXACT
    own = {split(reading.key)[0] for reading in entry.target or ()}

    def rules_of(team: tuple[int, ...] | list[int]) -> list[str]:
        names = names_of(player for i in team for player in mixer.groups[groups[i]] & players)
        return sorted(names, key=lambda name: name not in own)  # the value's own definition leads

    if entry.ends is None or difference.amount is None:
        team = without_idle(game(every_mix(len(groups))))[0] if is_exact else list(range(len(groups)))
        return replace(difference, rules=tuple(rules_of(team)))
    size = max(map(abs, entry.ends))
    ends = game(np.array([[False] * len(groups), [True] * len(groups)], dtype=bool))
    if not groups or not np.allclose(ends, entry.ends, rtol=0, atol=size * 1e-10):
        return replace(difference, reason="the two stacks cannot be mixed clause by clause for this value")
    shares = exact_shares(game(every_mix(len(groups)))) if is_exact else sampled_shares(game, len(groups))
    unit = difference.unit
    causes = [
        Cause(rules_of(team), unit.from_si(value), error and unit.from_si(error))
        for team, value, error in _without_rounding(shares, size)
    ]
    causes.sort(key=lambda cause: (-float(f"{abs(cause.contribution):.9e}"), cause.rules))
    rest = math.fsum(cause.contribution for cause in causes[1:])
    causes[0] = causes[0]._replace(contribution=difference.amount - rest)  # it takes up the rounding
    return replace(difference, method="exact" if is_exact else "sampled", causes=tuple(causes))


def _without_rounding(shares: list[Share], size: float) -> list[Share]:
    """A formula that was only rewritten moves the last digits of a value. That is no cause."""
    return [share for share in shares if abs(share.value) > size * 1e-14] or shares
