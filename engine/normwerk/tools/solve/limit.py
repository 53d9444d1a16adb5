"""The largest or smallest value of an input at which a case passes."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import compress, pairwise

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.cases.names import own_path
from normwerk.core.derivation.labels import check_name, input_name
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import VERDICTS, Status
from normwerk.core.evaluation.program import Program
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import joined, message
from normwerk.tools.solve.held import held_inputs
from normwerk.tools.solve.obstacles import obstacle, refuse_missing, remedies
from normwerk.tools.solve.scan import Scan, scan
from normwerk.tools.solve.solution import RANGE, VALIDITY, End, Gap, Obstacle, SolvedCase, worded
from normwerk.tools.solve.unknown import Unknown

DIGITS = 4
Window = tuple[int, int]  # the first and the last of a row of points that pass


class AlwaysRefused(NormwerkError):
    """The case is refused at every value, so another input is at fault."""


def find_limit(case: Case, name: str, largest: bool = True, program: Program | None = None) -> SolvedCase:
    program = program or case.program()
    if not program.plan.checks:
        raise error("solve.no_checks", calculation=program.plan.calculation)
    unknown = Unknown(case, program, own_path(program.plan.inputs, name))
    return _Search(unknown, scan(unknown), 1 if largest else -1).solution()


class _Search:
    def __init__(self, unknown: Unknown, found: Scan, direction: int) -> None:
        self.unknown, self.found, self.direction = unknown, found, direction
        self.name = input_name(unknown.program.plan, unknown.path)
        self.goal = message("solve.largest" if direction > 0 else "solve.smallest", name=self.name)
        self.checks = [check_name(unknown.program.plan, name) for name in unknown.program.plan.checks]

    def solution(self) -> SolvedCase:
        unknown, direction = self.unknown, self.direction
        windows = self.found.stretches(self.found.worst <= Status.PASS)
        while windows:
            best, worst = windows[::direction][-1], windows[::direction][0]
            edge = best[direction > 0]
            self._refuse_missing(beyond=edge)
            for number in self._roundings(best, direction):
                if isinstance(run := unknown.attempt(number), Run) and run.verdict == "pass":
                    name, reason = self._beyond(edge)
                    return SolvedCase(
                        unknown.at(number),
                        self.goal,
                        run,
                        name,
                        joined([reason, *held_inputs(run, [unknown.path])]),
                        settings={unknown.path: unknown.text(number)},
                        gaps=tuple(self._gap(*pair) for pair in pairwise(windows)),
                        other_end=self._other_end(worst),
                    )
            windows.remove(best)  # it passes at no value that can be typed
        return self._nothing()

    def _roundings(self, window: Window, side: int) -> Iterator[float]:
        """Values at one end of a window, rounded inwards to ever more digits."""
        points = self.found.points
        inner, edge = window[::side]
        if self.unknown.step:
            yield float(points[edge])
            return
        outside = float(points[edge + side]) if 0 <= edge + side < len(points) else float(points[edge])
        for digits in range(DIGITS, 18):
            context = Context(digits, ROUND_FLOOR if side > 0 else ROUND_CEILING)
            # A limit that is itself a round number lies between the last point and the one outside.
            pair = (float(context.plus(Decimal(repr(end)))) for end in (outside, float(points[edge])))
            for number in dict.fromkeys(pair):
                if side * (number - points[inner]) >= 0 and self.unknown.holds(number):
                    yield number

    def _end(self, window: Window, side: int) -> str:
        edge = self.found.points[window[side > 0]]
        passing = (
            number
            for number in self._roundings(window, side)
            if side * (edge - number) >= 0 or self.unknown.sweep(np.array([number])).worst[0] <= Status.PASS
        )
        return self.unknown.text(next(passing, edge))

    def _gap(self, below: Window, above: Window) -> Gap:
        return Gap(self._end(below, 1), self._end(above, -1), self._in_the_way(below[1] + 1, above[0]))

    def _other_end(self, window: Window) -> End:
        side = -self.direction
        outside = window[side > 0] + side
        governing = self._in_the_way(outside, outside + 1) if 0 <= outside < len(self.found.points) else RANGE
        return End("above" if side > 0 else "below", self._end(window, side), governing)

    def _in_the_way(self, first: int, after: int) -> str:
        is_refused = self.found.worst[first:after] == Status.ERROR
        blocks = (self.found.statuses[:, first:after][:, ~is_refused] > Status.PASS).any(axis=1)
        return joined(
            [*compress(self.checks, blocks), *([worded(VALIDITY)] if is_refused.any() else [])], ", "
        )

    def _beyond(self, edge: int) -> Obstacle:
        unknown, points = self.unknown, self.found.points
        if 0 <= edge + self.direction < len(points):
            name, reason = obstacle(unknown.attempt(points[edge + self.direction]), with_unity=False)
            code = "solve.just_above" if self.direction > 0 else "solve.just_below"
            return Obstacle(name, message(code, reason=reason))
        is_open = np.isinf(unknown.range.high if self.direction > 0 else unknown.range.low)
        return Obstacle(
            RANGE, message("solve.search_ends" if is_open else "solve.range_ends", name=self.name)
        )

    def _refuse_missing(self, beyond: int | None = None) -> None:
        """Where a refusal alone is in the way, a better answer may hang on an input that was left out."""
        found, code = self.found, "solve.try_larger" if self.direction > 0 else "solve.try_smaller"
        where = "" if beyond is None else message(code, name=self.name)
        is_decided = ((found.statuses == Status.FAIL) | (found.statuses == Status.INCONCLUSIVE)).any(axis=0)
        for first, last in found.stretches((found.worst == Status.ERROR) & ~is_decided):
            if beyond is None or self.direction * (first - beyond) > 0:
                # The ends of the whole range are too extreme to be an answer.
                ends = (end for end in (first, last) if 0 < end < len(found.points) - 1)
                for number in found.points[[*dict.fromkeys(((first + last) // 2, *ends))]]:
                    refuse_missing(self.unknown.attempt(number), where)

    def _nothing(self) -> SolvedCase:
        unknown, found = self.unknown, self.found
        self._refuse_missing()
        at = self._nearest()
        number = self._short(at)
        outcome = unknown.attempt(number)
        if isinstance(outcome, NormwerkError):
            refuse_missing(outcome)
            raise AlwaysRefused(*outcome.problems)
        name, reason = obstacle(outcome)
        sentences: list[str] = [message("solve.nearest_value", value=unknown.text(number), reason=reason)]
        row, is_run = self.checks.index(name), found.worst < Status.ERROR
        if (found.statuses[row, is_run] > Status.PASS).all():
            sentences.append(message("solve.never_passes", name=self.name, check=name))
        reason = joined(sentences + remedies(outcome))
        return SolvedCase(unknown.case, self.goal, None, name, reason, verdict=VERDICTS[found.worst[at]])

    def _nearest(self) -> int:
        """The point with the mildest verdict, the lowest failing unity and the fewest checks in the way."""
        found = self.found
        failing = np.where(found.statuses == Status.FAIL, found.unities, 0).max(axis=0)
        in_the_way = (found.statuses > Status.PASS).sum(axis=0)
        distance = np.abs(found.points - self.unknown.start)
        with np.errstate(over="ignore"):
            return int(np.lexsort((distance, in_the_way, failing.round(9), found.worst))[0])

    def _short(self, at: int) -> float:
        """A point's value in few digits, where that changes no status."""
        number = float(self.found.points[at])
        for rounding in (ROUND_FLOOR, ROUND_CEILING):
            short = float(Context(DIGITS, rounding).plus(Decimal(repr(number))))
            worst, statuses, _ = self.unknown.sweep(np.array([short]))
            is_alike = np.array_equal(np.ravel([*statuses.values()]), self.found.statuses[:, at])
            if self.unknown.holds(short) and is_alike and worst[0] == self.found.worst[at]:
                return short
        return number
