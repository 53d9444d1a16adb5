"""The points of a study: a range of one input, a grid of two, or the rows of a table."""

import re
from collections.abc import Mapping, Sequence, Sized
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.language.errors import NormwerkError, error, quoted
from normwerk.language.messages import joined, message
from normwerk.language.reading.text import plain
from normwerk.language.units.quantity import format_number, parse_quantity
from normwerk.language.units.unit import Unit
from normwerk.tools.batch.batch import Batch

_POINTS = {1: 201, 2: 31}  # along each of one or two inputs
MOST_POINTS = 100_000
_RANGE = re.compile(r"([^=]+?)\s*=\s*(.+?)\s*\.\.\s*([^.].*)")


class InputRange(NamedTuple):
    name: str
    unit: Unit
    values: Array  # in that unit

    @property
    def header(self) -> str:
        return f"{self.name} [{self.unit.text}]" if self.unit.text else self.name

    def text(self, value: float) -> str:
        return f"{format_number(value)} {self.unit.text}".rstrip()


@dataclass(frozen=True)
class Points:
    headers: Sequence[str]
    columns: Sequence[Any]  # an array or a series under each header
    ranges: tuple[InputRange, ...] = ()  # the first varies fastest
    faults: dict[int, str] = field(default_factory=dict)  # why a row cannot be run
    warnings: Sequence[str] = ()
    batches: Sequence[Batch] = ()  # for each stack, where a spreadsheet has read the headers already

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    @property
    def description(self) -> str:
        ranges = [
            message("study.range", name=r.name, low=format_number(r.values[0]), high=r.text(r.values[-1]))
            for r in self.ranges
        ]
        code = "study.over_ranges" if ranges else "study.over_rows"
        return message(code, ranges=joined(ranges, ", "), count=len(self))

    def label(self, row: int) -> str:
        """A point of a range by its values, and a row of a table by its number and first cell."""
        if self.ranges:
            return ", ".join(
                f"{r.name} = {r.text(c[row])}" for r, c in zip(self.ranges, self.columns, strict=True)
            )
        cell = self.columns[0][int(row)]
        return message("study.row", number=row + 1, cell="" if cell is None else str(cell)[:40])


def table_points(table: Any) -> Points:
    """From a mapping of columns or a data frame."""
    named = (
        table
        if isinstance(table, Mapping) or not hasattr(table, "columns")
        else {h: table[h] for h in table.columns}
    )
    if not isinstance(named, Mapping) or any(
        isinstance(c, str) or not isinstance(c, Sized) for c in named.values()
    ):
        raise error("study.bad_table")
    # A pandas series is read by its labels, which need not count from zero.
    columns = [c.reset_index(drop=True) if hasattr(c, "reset_index") else c for c in named.values()]
    if len(set(map(len, columns))) > 1:
        raise error("study.bad_table")
    return Points([*map(str, named)], columns)


def read_ranges(texts: Sequence[str], count: int | None = None) -> Points:
    """Each text is like `span=2..6 m`. `count` is the number of points along each."""
    texts = [part for text in texts for part in re.split(r"[,;](?=[^,;]*=)", text)]
    if len(texts) not in _POINTS:
        raise error("study.too_many_inputs")
    count = _POINTS[len(texts)] if count is None else count
    if not isinstance(count, int) or count < 2 or count ** len(texts) > MOST_POINTS:
        raise error("study.bad_count", most=round(MOST_POINTS ** (1 / len(texts))))
    ranges = tuple(_read_range(plain(text).strip(), count) for text in texts)
    columns = [values.ravel() for values in np.meshgrid(*(own.values for own in ranges))]
    return Points([own.header for own in ranges], columns, ranges)


def _read_range(text: str, count: int) -> InputRange:
    if not (match := _RANGE.fullmatch(text)):
        raise error("study.bad_range", text=quoted(text))
    try:
        low, high = parse_quantity(match[2]), parse_quantity(match[3])
        unit = high.unit if high.unit.text else low.unit
        low, high = (
            parse_quantity(end if q.unit.text else f"{end} {unit.text}")
            for end, q in ((match[2], low), (match[3], high))
        )
    except NormwerkError as reason:
        raise reason.placed(None, f"{text}: ") from None
    if low.unit.dimension != high.unit.dimension or low.si >= high.si:
        raise error("study.bad_ends", text=quoted(text))
    values = np.linspace(unit.from_si(low.si), unit.from_si(high.si), count)
    return InputRange(match[1], unit, np.array([float(f"{value:.12g}") for value in values]))
