"""How much of one difference each changed clause, or each shared quantity, accounts for."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from normwerk.core.derivation.workings import Ref
from normwerk.language.messages import Prose
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.compare.mixing import Mixer
from normwerk.tools.compare.quantities import REST, QuantityReader, divide, quantity_change
from normwerk.tools.compare.sampling import sampled_shares
from normwerk.tools.compare.shapley import MOST_EXACT, every_mix, exact_shares, without_idle
from normwerk.tools.compare.sides import Side, split
from normwerk.tools.compare.versions import (
    RuleChange,
    Version,
    VersionReader,
    change_of,
    changes_within_check,
)


@dataclass(frozen=True)
class Cause:
    changes: tuple[RuleChange, ...]  # they can only be taken together
    through: tuple[RuleChange, ...] = ()  # rules that only one stack has, and that those read
    unknown: Prose | None = None  # why it is a gap in what is known, and not a change
    contribution: float = 0
    alone: float = 0  # the step that it makes while all else follows the first stack
    error: float | None = None  # the standard error, where it was sampled
    factor: float | None = None  # by which a quantity multiplies the value

    @property
    def rules(self) -> list[str]:
        return [change.rule for change in self.changes]


class CauseNamer:
    """Turns the definitions that were switched into what a reader can act on."""

    def __init__(self, sides: tuple[Side, Side], kind: str, name: str) -> None:
        self.sides, self.kind = sides, kind
        refs: list[Ref] = [s.run.checks[name].ref if kind == "check" else s.run.results[name] for s in sides]
        self.readers = [VersionReader(side, ref) for side, ref in zip(sides, refs, strict=True)]
        self._own = {split(ref.key)[0] for ref in refs}

    def cause(self, rules: Iterable[str]) -> Cause:
        names = sorted(rules, key=lambda name: name not in self._own)  # the value's own definition leads
        changes = list[RuleChange]()
        if (
            self.kind == "check"
            and names[0] in self._own
            and (parts := [*changes_within_check(*self.readers)])
        ):
            changes, names = (
                parts,
                [name for name in names if name not in {*self._own, *(p.rule for p in parts)}],
            )
        changes += map(self._change, names)
        read = dict.fromkeys(other for name in names for r in self.readers for other in r.reads(name))
        through = [
            self._change(other)
            for other in read
            if other not in names and sum(other in side.definitions for side in self.sides) == 1
        ]
        # Where a formula differs because it reads a rule that the other norm leaves unknown, that rule leads.
        gaps = [c for c in through if any(c.rule in side.plan.comparing.unknown for side in self.sides)]
        changes, through = gaps + changes, [change for change in through if change not in gaps]
        reasons = (self._unknown.get(change.rule) for change in changes)
        return Cause(tuple(changes), tuple(through), next(filter(None, reasons), None))

    def _change(self, rule: str) -> RuleChange:
        first, second = (reader.version(rule) for reader in self.readers)
        typed = [side.typed(rule) for side in self.sides]
        if first and second and typed[0] != typed[1]:
            first, second = first._replace(typed=typed[0]), second._replace(typed=typed[1])
        return change_of(first, second)

    @cached_property
    def _unknown(self) -> dict[str, Prose]:
        first, second = (side.unknown for side in self.sides)
        return {rule: text for rule, text in (first | second).items() if (rule in first) != (rule in second)}


def bearing_on(mixer: Mixer, label: str, namer: CauseNamer) -> tuple[Cause, ...]:
    """For a value that is no number: the changes that can make a difference to it."""
    groups = mixer.groups_under(label)
    if len(groups) <= MOST_EXACT:
        groups = [groups[i] for i in without_idle(mixer.values(label, groups, every_mix(len(groups))))[0]]
    return tuple(namer.cause(mixer.rules_of(label, [group])) for group in groups)


def by_clauses(
    mixer: Mixer, label: str, namer: CauseNamer, ends: tuple[float, float], unit: Unit
) -> tuple[Cause, ...]:
    """`ends` are the two stacks' values in SI. Gives nothing where mixing them does not reproduce those."""
    groups, size = mixer.groups_under(label), max(map(abs, ends))
    value_of = partial(mixer.values, label, groups)
    mixed = value_of(np.array([[False] * len(groups), [True] * len(groups)], dtype=bool))
    if not groups or not np.allclose(mixed, ends, rtol=0, atol=size * 1e-10):
        return ()
    is_exact = len(groups) <= MOST_EXACT
    shares = (
        exact_shares(value_of(every_mix(len(groups)))) if is_exact else sampled_shares(value_of, len(groups))
    )
    # A formula that was only rewritten moves the last digits of a value. That is no cause.
    shares = [share for share in shares if abs(share.value) > size * 1e-14] or shares
    alone = value_of(np.array([np.isin(range(len(groups)), share.group) for share in shares])) - ends[0]
    causes = [
        replace(
            namer.cause(mixer.rules_of(label, [groups[i] for i in group])),
            contribution=unit.from_si(float(value)),
            alone=unit.from_si(float(step)),
            error=error and unit.from_si(error),
        )
        for (group, value, error), step in zip(shares, alone, strict=True)
    ]
    return _largest_first(causes, unit.from_si(ends[1]) - unit.from_si(ends[0]))


def by_quantities(
    readers: Sequence[QuantityReader], kind: str, names: Sequence[str], unit: Unit = PURE
) -> tuple[Cause, ...]:
    """`names` holds the value's name under each stack. Gives nothing where a quantity is zero or unknown."""
    factors = [reader.factors(kind, [name]) for reader, name in zip(readers, names, strict=True)]
    causes = []
    for quantity, *figures in divide(readers[0], *factors):
        factor, share, alone = (float(figure.item()) for figure in figures)
        if math.isnan(share):
            return ()
        versions: list[Version | None] = [None, None]
        if quantity != REST:
            old, new = (own.quantities[quantity].item() for own in factors)
            first = readers[0].version(kind, names[0], quantity, old)
            versions = [first, readers[1].version(kind, names[1], quantity, new, first.node)]
        change = quantity_change(readers[0], quantity, versions)
        causes.append(Cause((change,), (), None, unit.from_si(share), unit.from_si(alone), None, factor))
    start, end = (unit.from_si(float(own.value.item())) for own in factors)
    return _largest_first(causes, end - start)


def _largest_first(causes: list[Cause], total: float) -> tuple[Cause, ...]:
    """The largest takes up the rounding."""
    causes.sort(key=lambda cause: (-float(f"{abs(cause.contribution):.9e}"), cause.rules))
    rest = math.fsum(cause.contribution for cause in causes[1:])
    return (*(replace(cause, contribution=total - rest) for cause in causes[:1]), *causes[1:])
