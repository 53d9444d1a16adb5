"""Differences divided over their causes at many points at once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.cache import no_collection
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.frame import Feed
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.units.interval import CLOSENESS
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.compare.causes import Cause, CauseNamer
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.concerns import divisible_checks
from normwerk.tools.compare.mixing import Mixer
from normwerk.tools.compare.quantities import QuantityReader, divide, quantity_change
from normwerk.tools.compare.shapley import MOST_EXACT, Group, every_mix, exact_shares
from normwerk.tools.compare.sides import Side
from normwerk.tools.compare.targets import readouts_of

Numbers = dict[tuple[str, str], Array]  # by `check` or `result` and its name, in SI
_MOST_VALUES = 1 << 20  # mixes times points


class CauseCurve(NamedTuple):
    cause: Cause  # for its name alone
    contributions: Array


class CauseCurves(NamedTuple):
    kind: str  # check, result or concern
    unit: Unit
    difference: Array  # NaN where either stack has no value
    curves: list[CauseCurve]  # the largest first; none where the difference cannot be divided

    def largest(self, positions: Sequence[int]) -> CauseCurve | None:
        """The cause that weighs most at these points."""
        weights = [np.nansum(np.abs(curve.contributions[list(positions)])) for curve in self.curves]
        return self.curves[int(np.argmax(weights))] if any(weights) else None


@no_collection()
def causes_along(
    reference: StackComparison, feeds: tuple[Feed, Feed], numbers: Sequence[Numbers], subject: str = ""
) -> dict[str, CauseCurves]:
    """For the subject if there is one. Else for every check, or every result where there are no checks."""
    first, second = numbers
    shared = [key for key in first if key in second and (key[0] == "check" or _is_alike(reference, key[1]))]
    concerns = {c: own for c, own in divisible_checks(reference.runs[:2]).items() if own[0] != own[1]}
    if subject:
        if subject not in (known := [*(name for _, name in shared), *concerns]):
            raise error("study.no_subject", name=quoted(subject), hint=suggest(subject, known))
        shared = [key for key in shared if key[1] == subject][:1]
        concerns = {concern: own for concern, own in concerns.items() if concern == subject}
    elif any(kind == "check" for kind, _ in first):
        shared = [key for key in shared if key[0] == "check"]
    differing = [k for k in shared if (np.abs(second[k] - first[k]) > np.abs(first[k]) * CLOSENESS).any()]
    has_quantities = concerns or any(reference.goes_by_quantities(*key) for key in differing)
    readers = reference.quantity_readers(feeds) if has_quantities else []
    mixed = [key for key in differing if not (readers and reference.goes_by_quantities(*key))]
    found, count = {}, len(next(iter(first.values()), ()))
    if mixed:
        sides = Side(reference.runs[0], feeds[0]), Side(reference.runs[1], feeds[1])
        mixer = Mixer(sides, {name: readouts_of(sides, kind, name) for kind, name in mixed}, count)
    for key in differing:
        (kind, name), run = key, reference.runs[0]
        unit = PURE if kind == "check" else run.plan.nodes[run.results[name].key].unit
        if key in mixed:
            curves = _by_clauses(mixer, name, CauseNamer(sides, kind, name), first[key], second[key])
        else:
            curves = _by_quantities(readers, kind, [[name], [name]])
        found[name] = _in_unit(kind, unit, second[key] - first[key], curves)
    for concern, names in concerns.items() if readers else ():
        start, end = (
            np.fmax.reduce([own["check", n] for n in checks])
            for own, checks in zip(numbers, names, strict=True)
        )
        # Where one pair of checks governs throughout, it is listed already.
        is_new = not any(np.array_equal(end - start, c.difference, equal_nan=True) for c in found.values())
        if is_new and np.nansum(np.abs(end - start)) > CLOSENESS:
            found[concern] = _in_unit("concern", PURE, end - start, _by_quantities(readers, "check", names))
    return found


def _is_alike(reference: StackComparison, result: str) -> bool:
    runs = reference.runs[:2]
    is_given = all(result in run.results for run in runs)
    return is_given and len({run.plan.nodes[run.results[result].key].unit.dimension for run in runs}) == 1


def _by_quantities(
    readers: Sequence[QuantityReader], kind: str, names: Sequence[Sequence[str]]
) -> Iterator[CauseCurve]:
    factors = [reader.factors(kind, own) for reader, own in zip(readers, names, strict=True)]
    for share in divide(readers[0], *factors):
        yield CauseCurve(Cause((quantity_change(readers[0], share.name, (None, None)),)), share.contribution)


def _by_clauses(
    mixer: Mixer, label: str, namer: CauseNamer, start: Array, end: Array
) -> Iterator[CauseCurve]:
    groups = mixer.groups_under(label)
    if len(groups) > MOST_EXACT or len(start) << len(groups) > _MOST_VALUES:
        return
    table = mixer.values(label, groups, every_mix(len(groups))).reshape(len(start), -1)
    is_true = np.isclose(table[:, [0, -1]].T, [start, end], rtol=1e-9, atol=0).all(axis=0)
    # Changes that can only be taken together at a few points stay apart at the others.
    has_gaps, shares = np.isnan(table).any(axis=1), dict[Group, Array]()
    for rows in (is_true & ~has_gaps, is_true & has_gaps):
        for share in exact_shares(table[rows]) if rows.any() else ():
            shares.setdefault(share.group, np.where(is_true, 0, NAN))[rows] = share.value
    for group, contributions in shares.items():
        if (np.abs(contributions) > np.abs(start) * 1e-12).any():
            yield CauseCurve(namer.cause(mixer.rules_of(label, [groups[i] for i in group])), contributions)


def _in_unit(kind: str, unit: Unit, difference: Array, curves: Iterator[CauseCurve]) -> CauseCurves:
    known = [CauseCurve(cause, np.where(np.isnan(difference), NAN, unit.from_si(c))) for cause, c in curves]
    known.sort(key=lambda curve: -float(np.nansum(np.abs(curve.contributions))))
    return CauseCurves(kind, unit, unit.from_si(difference), known)
