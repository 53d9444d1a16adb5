"""One case under several stacks at many points: where their verdicts part, and why."""

import copy
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.checks import VERDICTS
from normwerk.core.plan.model import About
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.tools.batch.batch import Batch
from normwerk.tools.batch.refusals import case_of
from normwerk.tools.compare.along import CauseCurve, CauseCurves, causes_along
from normwerk.tools.compare.comparison import StackComparison, under
from normwerk.tools.compare.outcomes import StackOutcomes
from normwerk.tools.compare.points import Points

_STEPS, _ROUNDS = 8, 4  # the search between two points ends at 1/4096 of their distance
_MOST_DIVIDED, _FEWEST_DIVIDED, _VALUES_DIVIDED = 1024, 16, 200_000


class VerdictChange(NamedTuple):
    """Along the first range, under one stack."""

    stack: str
    value: float  # in the range's unit
    before: str
    after: str
    governing: str | None  # on the worse side; None where the case is refused there
    at: float | None  # the value of the second range, if there is one


class VerdictShift(NamedTuple):
    """The points whose verdict differs between the first two stacks in one way."""

    before: str
    after: str
    check: str  # that governs under the stack with the worse verdict
    about: About
    cause: CauseCurve | None  # the largest cause of that check's difference
    rows: list[int]


class RangeComparison:
    def __init__(self, cases: Sequence[Case], points: Points, original: Case) -> None:
        if not len(points):
            raise error("study.no_rows")
        self.points, self.subject = points, ""
        batches = points.batches or [_batch(case, points) for case in cases]
        read = {at for batch in batches for at, _ in batch.layout.targets}
        for at in range(len(points.ranges)):
            if at not in read:
                name, known = points.ranges[at].name, [name for b in batches for name in b.plan.inputs]
                raise error("study.not_an_input", name=quoted(name), hint=suggest(name, known))
        if not read:
            raise error("study.no_input", calculation=original.calculation)
        self.outcomes = [StackOutcomes(batch, points) for batch in batches]
        self.has_checks = any(own.unities for own in self.outcomes)
        self.stacks = [own.name for own in self.outcomes]
        said = [text for batch in batches for text in (*batch.layout.warnings, *batch.layout.notes)]
        said += [
            joined((c.target.path, echo), ": ") for c in self.outcomes[0].columns for _, echo in c.echoes
        ]
        self.warnings = list(dict.fromkeys((*points.warnings, *said)))
        first, second = (own.verdicts for own in self.outcomes[:2])
        self.is_compared: Array = (first != "error") & (second != "error")
        self.is_shifted: Array = self.is_compared & (first != second)
        # Titles, clauses and notes are those of one point. Where every point is refused, this says why.
        runs = np.flatnonzero(np.all([own.verdicts != "error" for own in self.outcomes], axis=0))
        self.reference_row = int(runs[len(runs) // 2]) if len(runs) else 0
        at_reference = [case_of(own.batch.case, own.columns, self.reference_row) for own in self.outcomes]
        self.reference = StackComparison(at_reference, original)

    @cached_property
    def verdict_changes(self) -> list[VerdictChange]:
        return [change for own in self.outcomes if self.points.ranges for change in self._changes_under(own)]

    def _changes_under(self, own: StackOutcomes) -> list[VerdictChange]:
        along, *second = self.points.ranges
        verdicts = own.verdicts.reshape(-1, len(along.values))
        values, held = np.broadcast_to(along.values, verdicts.shape), [other.values for other in second]
        for _ in range(_ROUNDS):  # each row holds the points in one stretch where the verdict changes
            rows, at = np.nonzero(verdicts[:, :-1] != verdicts[:, 1:])
            if not len(rows):
                return []
            values = np.linspace(values[rows, at], values[rows, at + 1], _STEPS + 1, axis=1)
            held = [other[rows] for other in held]
            columns = [values.ravel(), *(other.repeat(_STEPS + 1) for other in held)]
            finer = StackOutcomes(own.batch, Points(self.points.headers, columns))
            verdicts, governing = (found.reshape(values.shape) for found in (finer.verdicts, finer.governing))
        changes = []
        for row, at in zip(*np.nonzero(verdicts[:, :-1] != verdicts[:, 1:]), strict=True):
            before, after = verdicts[row, at : at + 2]
            worse = at + (VERDICTS.index(after) > VERDICTS.index(before))
            value = _roundest(*values[row, at : at + 2])
            changes.append(
                VerdictChange(
                    own.name,
                    value,
                    before,
                    after,
                    governing[row, worse],
                    float(held[0][row]) if held else None,
                )
            )
        return changes

    def limits(self, stack: str) -> Array:
        """For each value of the second range, the lowest of the first at which a pass ends, or NaN."""
        ends = {
            c.at: c.value for c in reversed(self.verdict_changes) if c.stack == stack and c.before == "pass"
        }
        return np.array([ends.get(at, NAN) for at in self.points.ranges[1].values])

    @cached_property
    def divided_rows(self) -> Array:
        """The points at which differences are divided. A costly case gets fewer, evenly spread."""
        program, frame = self.reference.runs[0].program, self.reference.runs[0].frame
        most = min(max(_VALUES_DIVIDED // program.values_per_case(frame), _FEWEST_DIVIDED), _MOST_DIVIDED)
        rows = np.flatnonzero(self.is_compared)
        if len(rows) > most and len(self.points.ranges) != 1 and self.is_shifted.any():
            rows = np.flatnonzero(self.is_shifted)
        return rows[np.unique(np.linspace(0, len(rows) - 1, min(most, len(rows))).round().astype(int))]

    @cached_property
    def causes(self) -> dict[str, CauseCurves]:
        rows, (first, second) = self.divided_rows, self.outcomes[:2]
        return causes_along(
            self.reference,
            (first.feed(rows), second.feed(rows)),
            [first.numbers(rows), second.numbers(rows)],
            self.subject,
        )

    @cached_property
    def shifts(self) -> list[VerdictShift]:
        """The commonest first."""
        found: dict[tuple[str, str, str], VerdictShift] = {}
        position = {int(row): i for i, row in enumerate(self.divided_rows)}
        for row in map(int, np.flatnonzero(self.is_shifted)):
            before, after = (own.verdicts[row] for own in self.outcomes[:2])
            worse = self.outcomes[VERDICTS.index(after) > VERDICTS.index(before)]
            check, plan = worse.governing[row], worse.batch.plan
            shift = VerdictShift(before, after, check, plan.about(plan.checks[check]), None, [])
            found.setdefault((before, after, check), shift).rows.append(row)
        shifts = [
            shift._replace(
                cause=self.causes[shift.check].largest([position[r] for r in shift.rows if r in position])
            )
            if shift.check in self.causes
            else shift
            for shift in found.values()
        ]
        return sorted(shifts, key=lambda shift: -len(shift.rows))

    @property
    def leading_causes(self) -> dict[str, CauseCurves]:
        """Those of the checks that govern somewhere, if any of them differs."""
        governing = {name for own in self.outcomes[:2] for name in own.governing}
        leading = {n: own for n, own in self.causes.items() if n in governing or own.kind != "check"}
        return leading or self.causes

    def about(self, subject: str) -> "RangeComparison":
        """The same, with the causes of one check or result in place of every check's."""
        other = copy.copy(self)
        other.subject = str(subject)
        vars(other).pop("causes", None)
        vars(other).pop("shifts", None)
        return other

    @cached_property
    def regions(self) -> Array:
        """For each point, how the first two stacks stand to each other."""
        first, second = (np.array([*map(VERDICTS.index, own.verdicts)]) for own in self.outcomes[:2])
        holds = [~self.is_compared, first < second, second < first, first == VERDICTS.index("pass")]
        return np.select(holds, ["refused", "first_better", "second_better", "both_pass"], "neither_passes")

    @property
    def summary(self) -> str:
        (first, second), count, compared = self.stacks[:2], self.is_shifted.sum(), self.is_compared.sum()
        share = f"{count / compared * 100:.0f}"
        return message(
            "study.shifted", first=first, second=second, count=count, compared=compared, share=share
        )

    @property
    def remarks(self) -> list[str]:
        """What was not computed, and why."""
        found = list(self.warnings)
        for own in self.outcomes:
            if len(rows := np.flatnonzero(own.verdicts == "error")):
                point, reason = self.points.label(rows[0]), own.errors[rows[0]]
                found.append(
                    message("study.refused_at", stack=own.name, count=len(rows), point=point, reason=reason)
                )
        if self.causes and len(self.divided_rows) < self.is_compared.sum():
            found.append(message("study.thinned", count=len(self.divided_rows)))
        if not self.causes:
            first, second = self.stacks[:2]
            found.append(message("study.nothing_to_divide", first=first, second=second))
        curves = [curve for own in self.leading_causes.values() for curve in own.curves]
        gaps = (message("compare.is_unknown", reason=cause.unknown) for cause, _ in curves if cause.unknown)
        undivided = ", ".join(name for name, own in self.causes.items() if not own.curves)
        return [
            *found,
            *dict.fromkeys(gaps),
            *[message("study.not_divided", names=undivided)] * bool(undivided),
        ]


def _batch(case: Case, points: Points) -> Batch:
    try:
        program = case.program()
    except NormwerkError as refusal:
        raise NormwerkError(*(under(case, problem) for problem in refusal.problems)) from None
    return Batch(case, program, points.headers)


def _roundest(low: float, high: float) -> float:
    """The number with the fewest digits between these two."""
    rounded = (float(f"{(low + high) / 2:.{digits}g}") for digits in range(1, 18))
    return next(value for value in rounded if low <= value <= high)
