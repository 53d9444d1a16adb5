"""The case's inputs with the cells of some rows laid over them. An empty cell leaves the case's value."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from normwerk.core.cases.inputs import check_fields
from normwerk.core.derivation.run import Entry
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError, raise_any
from normwerk.tools.batch.columns import Cells
from normwerk.tools.batch.targets import Target


class Feeder:
    def __init__(self, plan: Plan, entry: Entry, targets: Sequence[Target]) -> None:
        self.plan, self.entry, self.targets = plan, entry, targets
        self._members: dict[str, list[int]] = {}  # the columns of each member, by a path such as `loads.2`
        for position, target in enumerate(targets):
            if target.member is not None:
                self._members.setdefault(target.path.rpartition(".")[0], []).append(position)
        mendable = {*self._members, *(target.path for target in targets)}
        raise_any(problem for problem in entry.problems if problem.input not in mendable)
        self._faulty = {problem.input for problem in entry.problems}

    def feed(self, cells: Sequence[Cells]) -> Feed:
        feed = replace(
            self.entry.feed, values=dict(self.entry.feed.values), words=dict(self.entry.feed.words)
        )
        for target, (values, words, empty, _) in zip(self.targets, cells, strict=True):
            _lay(feed.values, target, values, empty)
            if words is not None or target.spec.key in feed.words:
                _lay(feed.words, target, np.full(len(values), NAN) if words is None else words, empty)
        return feed

    def spoilt(self, cells: Sequence[Cells]) -> Iterator[Array]:
        """Where a row leaves a fault of the case in place, or gives fields that do not go together."""
        for target, column in zip(self.targets, cells, strict=True):
            if target.path in self._faulty and column.empty is not None:
                yield column.empty
        for path, positions in self._members.items():
            gaps = [cells[position].empty for position in positions]
            stated = np.array(np.broadcast_arrays(*([True] if gap is None else ~gap for gap in gaps)))
            for pattern in np.unique(stated, axis=1).T:
                given = [
                    self.targets[position] for position, on in zip(positions, pattern, strict=True) if on
                ]
                if not self._go_together(path, given):
                    yield (pattern == stated.T).all(axis=1)

    def _go_together(self, path: str, given: list[Target]) -> bool:
        name, _, number = path.partition(".")
        member = self.entry.typed[name][int(number) - 1]
        assert isinstance(member, dict)
        try:
            check_fields(self.plan.inputs[name], member | {target.spec.name: "" for target in given})
        except NormwerkError:
            return False
        return True


def _lay(known: dict[str, Array], target: Target, cells: Array, empty: Array | None) -> None:
    key = target.spec.key
    if target.member is None:
        known[key] = cells if empty is None else np.where(empty, known.get(key, NAN), cells)
    else:
        whole = known[key] = np.array(np.broadcast_to(known[key], (*known[key].shape[:-1], len(cells))))
        np.copyto(whole[target.member], cells, where=True if empty is None else ~empty)
