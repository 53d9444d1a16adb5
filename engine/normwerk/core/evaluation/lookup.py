"""Reading a table. A value outside it, or an empty cell, gives NaN."""

from itertools import product

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, has_nan
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.tables import Table, TableKey
from normwerk.language.units.interval import Interval

Hit = tuple[Array, Array | None]  # a position and, when interpolating, its weight


class KeyReader:
    """Finds positions along one key. The position past the last stands for "outside"."""

    def __init__(self, key: TableKey) -> None:
        self.key, self.outside = key, len(key.labels)
        if key.match == "word":
            codes = [int(code_of(label)) for label in key.labels]
            self.by_code = np.full(max(codes) + 2, self.outside)
            self.by_code[codes] = np.arange(self.outside)
        self.points = np.log(key.points) if key.match == "log" else np.array(key.points)

    def find(self, value: Array) -> list[Hit]:
        if self.key.match == "word":
            last = len(self.by_code) - 1
            if value.ndim == 0:
                return [(self.by_code[int(value) if value < last else last], None)]
            return [(self.by_code.take(np.fmin(value, last).astype(np.intp)), None)]
        return [(self._band(value), None)] if self.key.match == "band" else self._neighbours(value)

    def _band(self, value: Array) -> Array:
        bands = self.key.bands
        tests = [band.holds(value) for band in bands]
        if self.key.clamp:
            tests[0], tests[-1] = tests[0] | (value <= bands[0].low), tests[-1] | (value >= bands[-1].high)
        return np.select(tests, range(len(bands)), self.outside)

    def _neighbours(self, value: Array) -> list[Hit]:
        low, high = self.key.points[0], self.key.points[-1]
        inside = ~np.isnan(value) if self.key.clamp else Interval(low, high, True, True).holds(value)
        value = np.where(inside, np.clip(value, low, high), low)
        value = np.log(value) if self.key.match == "log" else value
        left = np.clip(np.searchsorted(self.points, value, side="right") - 1, 0, len(self.points) - 2)
        share = (value - self.points[left]) / (self.points[left + 1] - self.points[left])
        # On a point its neighbour has no weight, and may be an empty cell.
        lower, upper = np.where(share == 1, left + 1, left), np.where(share == 0, left, left + 1)
        return [(np.where(inside, lower, self.outside), 1 - share), (upper, share)]


class TableReader:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.keys = [KeyReader(key) for key in table.keys]
        self._grids: dict[str, Array] = {}

    def _grid(self, field: str) -> Array:
        if field not in self._grids:
            cells = self.table.cells[field]
            numbers = np.array([NAN if c is None else code_of(c) if isinstance(c, str) else c for c in cells])
            grid = numbers.reshape([key.outside for key in self.keys])
            self._grids[field] = np.pad(
                np.log(grid) if self.table.log_values else grid, (0, 1), constant_values=NAN
            )
        return self._grids[field]

    def read(self, field: str, *values: Array) -> Array:
        grid, total = self._grid(field), None
        for hits in product(*(key.find(value) for key, value in zip(self.keys, values, strict=True))):
            rows, columns = hits[0][0], hits[-1][0]
            term = grid.take(rows if grid.ndim == 1 else rows * grid.shape[1] + columns)
            for _, weight in hits:
                term = term if weight is None else term * weight
            total = term if total is None else total + term
        assert total is not None
        return np.exp(total) if self.table.log_values else total

    def has(self, value: Array) -> Array:
        found = np.asarray(self.keys[0].find(value)[0][0] != self.keys[0].outside)
        return (np.where(np.isnan(value), NAN, found) if has_nan(value) else found)[()]
