"""A column of cells as the evaluator takes it, and a column that holds numbers.

A short cut accepts only what a single run would surely accept. All else goes to `Target.read`.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from operator import itemgetter, methodcaller
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.values import Reading
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.words import code_of
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import Prose
from normwerk.language.units.unit import Unit
from normwerk.tools.batch.targets import Target

Rows = slice | Array
_SMALL_NUMBER = 64  # whole numbers below it are read once each, into a table


class Cells(NamedTuple):
    """None stands for "in no row"."""

    values: Array  # in SI, or a choice's code; NaN where there is none
    words: Array | None = None  # codes of words that stand in place of a number
    empty: Array | None = None
    unread: Array | None = None

    def at(self, rows: Rows) -> "Cells":
        take = itemgetter(rows) if isinstance(rows, slice) else methodcaller("take", rows)
        return Cells(*(None if part is None else take(part) for part in self))


class Column(ABC):
    def __init__(self, target: Target) -> None:
        self.target = target
        self.echoes: list[tuple[int, Prose]] = []  # the first row whose number could be meant otherwise
        self.faults: dict[int, str] = {}  # why a row cannot be run
        self._readings: dict[str, Reading | None] = {"": Reading()}

    @abstractmethod
    def cells(self, rows: Rows) -> Cells: ...

    @abstractmethod
    def typed(self, row: int) -> str:
        """The cell as it would be typed in a case file."""

    def reading(self, typed: str) -> Reading | None:
        if typed not in self._readings:
            try:
                self._readings[typed] = self.target.read(typed)
            except NormwerkError:
                self._readings[typed] = None
        return self._readings[typed]

    def one_by_one(self, texts: Sequence[str]) -> Cells:
        readings = [self.reading(text) for text in texts]
        words = np.array([code_of(r.word) if r and r.word else math.nan for r in readings])
        numbers = np.array([r.number if r else math.nan for r in readings])
        return Cells(
            words if self.target.spec.type == "choice" else numbers,
            words if self.target.spec.words else None,
            if_any(np.array([not text for text in texts], bool)),
            if_any(np.array([reading is None for reading in readings], bool)),
        )


def if_any(mask: Array) -> Array | None:
    return mask if mask.any() else None


def in_si(numbers: Array, unit: Unit) -> Array:
    """Dividing by 1000 is exact for whole numbers, where multiplying by 0.001 is not."""
    with np.errstate(over="ignore"):
        if unit.exact.numerator == 1 and unit.factor != 1:
            return numbers / unit.inverse
        return numbers if unit.factor == 1 else numbers * unit.factor


class NumberColumn(Column):
    def __init__(self, target: Target, numbers: Array, empty: Array | None = None) -> None:
        super().__init__(target)
        self.numbers, self.empty = numbers, None if empty is None else if_any(empty)
        is_used = len(numbers) and (self.empty is None or not self.empty.all())
        if target.is_numeric and not target.fits(target.unit) and is_used:
            raise error("batch.no_unit", input=target.path, name=target.path, unit=target.spec.unit.text)

    def typed(self, row: int) -> str:
        return "" if self.empty is not None and self.empty[row] else self._text(self.numbers[row].item())

    def _text(self, number: float) -> str:
        # A data frame holds whole numbers as floats as soon as one cell is empty.
        is_word = not self.target.is_numeric and isinstance(number, float) and number.is_integer()
        return self.target.typed(int(number) if is_word and abs(number) < 1e15 else number)

    def cells(self, rows: Rows) -> Cells:
        numbers, empty = self.numbers[rows], None if self.empty is None else self.empty[rows]
        is_quantity = self.target.is_numeric and numbers.dtype != bool
        cells = self._quantities(numbers) if is_quantity else self._words(numbers)
        if empty is None:
            return cells
        unread = None if cells.unread is None else cells.unread & ~empty
        return Cells(np.where(empty, NAN, cells.values), None, empty, unread)

    def _quantities(self, numbers: Array) -> Cells:
        values, allows = in_si(numbers.astype(np.float64, copy=False), self.target.unit), self.target.allows
        if not self.target.spec.step and allows(float(values.min())) and allows(float(values.max())):
            return Cells(values)
        is_inside = allows(values)
        return Cells(np.where(is_inside, values, NAN), unread=~is_inside)

    def _words(self, numbers: Array) -> Cells:
        if (
            numbers.dtype.kind in "iu"
            and 0 <= (low := numbers.min()) <= (high := numbers.max()) < _SMALL_NUMBER
        ):
            distinct, positions = [int(max(number, low)) for number in range(high + 1)], numbers
        else:
            found, positions = np.unique(numbers, return_inverse=True)
            distinct = found.tolist()
        return self.one_by_one([self._text(number) for number in distinct]).at(positions)
