"""The message of each refused row, which is that of a single run.

Cells that cannot be read and inputs that are missing are found for many rows at once. Any other
message holds the row's own numbers, so such a row is run alone. As that is slow, once many have
been, further rows with the same cause share a message.
"""

from collections.abc import Iterable, Sequence
from functools import reduce

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.derivation.faults import FaultFinder
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Frame
from normwerk.core.evaluation.outcomes import unknown_values
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Condition
from normwerk.language.errors import NormwerkError, Problem
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, say
from normwerk.tools.batch.columns import Column
from normwerk.tools.batch.feeding import Feeder

_MOST_ALONE = 100


def one_line(problems: Iterable[Problem]) -> str:
    return " | ".join(problem.one_line() for problem in problems)


def case_of(case: Case, columns: Sequence[Column], row: int) -> Case:
    return case.setting({column.target.path: text for column in columns if (text := column.typed(row))})


class Refusals:
    def __init__(self, case: Case, program: Program, feeder: Feeder, columns: Sequence[Column]) -> None:
        self.case, self.program, self.feeder, self.columns = case, program, feeder, columns
        self._known: dict[tuple[str, ...], str] = {}
        self._by_cause: dict[tuple[tuple[str, int], ...], str] = {}
        self._unread: dict[tuple[int, str], tuple[Problem, ...]] = {}
        # A single run reports single values and lists in the order in which the case holds them.
        names = list(case.setting({column.target.path: "?" for column in columns}).typed(program))

        def place(position: int) -> tuple[int, ...]:
            target = columns[position].target
            name = target.path.partition(".")[0]
            fields = list(program.plan.inputs[name].fields)
            return names.index(name), target.member or 0, fields.index(target.spec.name) if fields else 0

        self._order = sorted(range(len(columns)), key=place)

    def messages(self, rows: Array) -> list[str]:
        def spread(mask: Array) -> list[bool]:
            return list(np.broadcast_to(mask, len(rows)).tolist())

        cells = [column.cells(rows) for column in self.columns]
        finder = _FinderPerCase(self.program, self.program.run(self.feeder.feed(cells)))
        missing = [(p, spread(finder.lacking[p.input])) for p in finder.find_all()]
        unread = [(at, spread(cells[at].unread)) for at in self._order if cells[at].unread is not None]
        is_spoilt = spread(reduce(np.logical_or, self.feeder.spoilt(cells), np.False_))
        has_other, found = spread(finder.other), []
        causes = {cause: spread(mask) for cause, mask in finder.causes.items()}
        for i, row in enumerate(rows.tolist()):
            problems = [p for at, where in unread if where[i] for p in self._unreadable(at, row)]
            faulty = {problem.input.partition(".")[0] for problem in problems}
            problems += [p for p, where in missing if where[i] and p.input.partition(".")[0] not in faulty]
            is_whole = problems and not is_spoilt[i] and (faulty or not has_other[i])
            if is_whole:
                found.append(one_line(problems))
            elif problems or is_spoilt[i] or len(self._known) < _MOST_ALONE:
                found.append(self._alone(row))
            else:
                found.append(self._like_others(row, tuple(c for c, where in causes.items() if where[i])))
        return found

    def _unreadable(self, position: int, row: int) -> tuple[Problem, ...]:
        column = self.columns[position]
        if (key := (position, column.typed(row))) not in self._unread:
            try:
                column.target.read(key[1])
                self._unread[key] = ()
            except NormwerkError as reason:
                self._unread[key] = reason.problems
        return self._unread[key]

    def _alone(self, row: int) -> str:
        if (key := tuple(column.typed(row) for column in self.columns)) not in self._known:
            self._known[key] = one_line(self._problems(row)) or say("batch.on_the_edge")
        return self._known[key]

    def _like_others(self, row: int, causes: tuple[tuple[str, int], ...]) -> str:
        if causes not in self._by_cause:
            problems = self._problems(row)
            if not problems or not causes:
                return self._alone(row)
            # The message of a limit holds for every row, and only its hint has this row's figures.
            code = "batch.same_limit" if all(kind == "limit" for kind, _ in causes) else "batch.same_cause"
            self._by_cause[causes] = say(code, problems=joined((p.message for p in problems), " | "))
            return one_line(problems)
        return self._by_cause[causes]

    def _problems(self, row: int) -> tuple[Problem, ...]:
        try:
            case_of(self.case, self.columns, row).run(self.program)
        except NormwerkError as reason:
            return reason.problems
        return ()


class _FinderPerCase(FaultFinder):
    """Tells which cases lack each input, and which have a fault of any other kind."""

    def __init__(self, program: Program, frame: Frame) -> None:
        super().__init__(program, frame, {})
        self.lacking: dict[str, Array] = {}
        self.other: Array = np.False_
        self.causes: dict[tuple[str, int], Array] = {}  # the same cases, by the formula at fault

    def find_all(self) -> list[Problem]:
        with watching():
            roots = unknown_values(self.plan, self.frame)
        roots += [(key, self.frame.statuses[key] == Status.ERROR) for key in self.plan.checks.values()]
        problems = self.find(roots)
        self.other |= bool(self.others)
        return problems[: len(self.missing)]

    def _need(self, key: str, mask: Array, is_certain: bool) -> None:
        kept = {-1, *(self.frame.dimensions[axis] for axis in self.plan.nodes[key].axes)}
        folded = mask.any(axis=tuple(d for d in range(-mask.ndim, 0) if d not in kept), keepdims=True)
        masks = self._certain if is_certain else self._possible
        masks[key] = masks.get(key, np.False_) | folded.reshape(folded.shape[-len(self.plan.axes) - 1 :])

    def _lack(self, problem: Problem, mask: Array) -> None:
        super()._lack(problem, mask)
        self.lacking[problem.input] = self.lacking.get(problem.input, np.False_) | _cases(mask)

    def _named_axes(self) -> tuple[str, ...]:
        return self._node.axes if self._node.input else ()

    def _origin(self, expr: Expr, mask: Array, causes: list[Array]) -> None:
        self._note("value", expr, reduce(lambda left, cause: left & ~_cases(cause), causes, _cases(mask)))

    def _refuse(self, limit: Condition, mask: Array) -> None:
        self._note("limit", limit.expr, _cases(mask))

    def _explain_unity(self, comparison: Expr, mask: Array) -> None:
        smaller, larger = map(self.value, comparison.args)
        has_none = np.isnan(self.frame.values[self._node.key]) & ~np.isnan(smaller) & ~np.isnan(larger)
        self._note("unity", comparison, _cases(mask & has_none))

    def _note(self, kind: str, expr: Expr, cases: Array) -> None:
        self.other = self.other | cases
        if cases.any():
            self.causes[kind, id(expr)] = self.causes.get((kind, id(expr)), np.False_) | cases


def _cases(mask: Array) -> Array:
    """One dimension at a time, which is many times faster than all at once where the cases are few."""
    while mask.ndim > 1:
        mask = mask[0] if len(mask) == 1 else mask.any(axis=0)
    return mask
