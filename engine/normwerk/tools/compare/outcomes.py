"""Every point of a study under one stack."""

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Feed
from normwerk.tools.batch.batch import Batch
from normwerk.tools.batch.columns import Column
from normwerk.tools.batch.frames import column_of
from normwerk.tools.batch.outputs import Coded, Values
from normwerk.tools.compare.points import Points


class StackOutcomes:
    def __init__(self, batch: Batch, points: Points) -> None:
        self.batch, self.name = batch, ",".join(batch.case.norms)
        self.columns: list[Column] = [column_of(t, points.columns[at]) for at, t in batch.layout.targets]
        self.table: dict[str, Values] = batch.run(self.columns, len(points), 1, points.faults)
        self.verdicts, self.errors = self.words("verdict"), self.words("error")
        self.unities = {name: np.asarray(self.table[f"unity.{name}"]) for name in batch.plan.checks}
        self.unity: Array = np.fmax.reduce([np.full(len(points), NAN), *self.unities.values()])
        self.governing = self._governing() if self.unities else np.full(len(points), None)

    def words(self, header: str) -> Array:
        column = self.table[header]
        assert isinstance(column, Coded)
        return np.array(column.labels, dtype=object)[column.codes]

    def _governing(self) -> Array:
        """The check with the worst status, and of those the highest unity."""
        statuses = np.array([self.table[f"status.{name}"][0] for name in self.unities])
        worst = np.lexsort((np.nan_to_num([*self.unities.values()], nan=-np.inf), statuses), axis=0)[-1]
        is_decided = ~np.isin(statuses.max(axis=0), (Status.NOT_APPLICABLE, Status.ERROR))
        return np.where(is_decided, np.array([*self.unities], dtype=object)[worst], None)

    def numbers(self, rows: Array) -> dict[tuple[str, str], Array]:
        """By `check` or `result` and its name, in SI."""
        plan = self.batch.plan
        found = {("check", name): unities[rows] for name, unities in self.unities.items()}
        for column in self.batch.outputs:
            if column.kind == "number":
                unit = plan.nodes[plan.results[column.source].key].unit
                found["result", column.name] = np.asarray(self.table[column.header])[rows] * unit.factor
        return found

    def feed(self, rows: Array) -> Feed:
        return self.batch.feeder.feed([column.cells(rows) for column in self.columns])
