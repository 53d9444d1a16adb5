"""A column that holds text. Plain numbers are read in bulk, and every other text once."""

import math

import numpy as np
import polars as pl

from normwerk.core.cases.values import is_bare_percentage
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.language.errors import NormwerkError
from normwerk.language.units.quantity import EITHER_WAY
from normwerk.language.units.unit import Unit, parse_unit
from normwerk.tools.batch.columns import Cells, Column, Rows, if_any, in_si
from normwerk.tools.batch.targets import Target

_QUANTITY = r"^ *(?<number>[-+]?[0-9]+(?:[.,][0-9]+)?) *(?<unit>[A-DF-Za-df-z%][^ ]{0,30})? *$"
_EITHER_WAY = f"^[-+]?{EITHER_WAY.pattern}$"
_LONGEST_NUMBER = 40
_FEW = 200  # distinct texts, which are read soonest one by one


class TextColumn(Column):
    def __init__(self, target: Target, texts: pl.Series) -> None:
        super().__init__(target)
        self.texts = texts = self._parts(texts) if target.parts else texts
        self._has_numbers = target.is_numeric and not any(
            word[:1].isdigit() for word in (*target.spec.words, *target.spec.aliases)
        )
        values = np.full(len(texts), NAN)
        if self._has_numbers and target.fits(target.unit):
            values = self._numbers(texts, target.unit, np.arange(len(texts)))
        rest = np.flatnonzero(np.isnan(values))
        if not len(rest):
            self._cells = Cells(values)
        elif len(rest) == len(texts):
            self._cells = self._distinct(texts, rest)
        else:
            self._cells = _merged(values, rest, self._distinct(texts.gather(rest), rest))

    def cells(self, rows: Rows) -> Cells:
        return self._cells.at(rows)

    def typed(self, row: int) -> str:
        return self.target.typed(self.texts[row])

    def _parts(self, texts: pl.Series) -> pl.Series:
        parts, faults = {"": ""}, dict[str, str]()
        texts = texts.fill_null("").str.strip_chars()
        for text in texts.unique():
            try:
                parts[text] = self.target.part_of(text)
            except NormwerkError as reason:
                parts[text], faults[text] = "", reason.problems[0].one_line()
        if faults:
            self.faults = {row: faults[text] for row, text in enumerate(texts) if text in faults}
        return texts.replace(parts)

    def _numbers(self, texts: pl.Series, unit: Unit, rows: Array) -> Array:
        """In SI. NaN for all that is not a plain number within the input's range."""
        values = _in_si(texts, unit)
        size = np.abs(values)
        is_plain = self.target.allows(values) & (size > 1e-40) & (size < 1e40)
        is_plain &= texts.str.len_bytes().to_numpy() <= _LONGEST_NUMBER
        values = np.where(is_plain, values, NAN)
        if len(doubtful := np.flatnonzero((size >= unit.factor) & self.target.allows(values * 1000))):
            self._echo(rows[doubtful[texts.gather(doubtful).str.contains(_EITHER_WAY).to_numpy()]])
        if is_bare_percentage(self.target.spec, unit):
            self._echo(rows[is_plain])
        return values

    def _distinct(self, texts: pl.Series, rows: Array) -> Cells:
        texts = texts.fill_null("")
        distinct = texts.unique(maintain_order=True)
        positions = texts.cast(pl.Enum(distinct)).to_physical().to_numpy()
        first_rows = rows[texts.arg_unique().to_numpy()] if self.target.is_numeric else rows
        values = np.full(len(distinct), NAN)
        if self._has_numbers and len(distinct) > _FEW:
            parts = (
                distinct.str.extract_groups(_QUANTITY).struct.unnest().with_row_index().drop_nulls("number")
            )
            for (stated,), group in parts.group_by("unit"):
                if unit := self._unit(stated):
                    at = group["index"].to_numpy()
                    values[at] = self._numbers(group["number"], unit, first_rows[at])
        rest = np.flatnonzero(np.isnan(values))
        typed = [self.target.typed(text) for text in distinct.gather(rest)]
        is_echoed = np.array([bool((r := self.reading(text)) and r.echo) for text in typed], bool)
        self._echo(first_rows[rest[is_echoed]])
        return _merged(values, rest, self.one_by_one(typed)).at(positions)

    def _unit(self, stated: str | None) -> Unit | None:
        try:
            unit = parse_unit(stated) if stated else self.target.unit
        except NormwerkError:
            return None
        return unit if self.target.fits(unit) else None

    def _echo(self, rows: Array) -> None:
        if len(rows) and (reading := self.reading(self.typed(int(rows.min())))) and reading.echo:
            self.echoes = [min([*self.echoes, (int(rows.min()), reading.echo)], key=lambda echo: echo[0])]


def _in_si(texts: pl.Series, unit: Unit) -> Array:
    """Rounded once, as in a single run, so that both compute with the same number."""
    numbers = texts.cast(pl.Float64, strict=False)
    if numbers.null_count() > texts.null_count():
        texts = texts.str.replace(",", ".", literal=True)
        numbers = texts.cast(pl.Float64, strict=False)
    values, power = numbers.to_numpy(), round(math.log10(unit.factor))
    if power and unit.factor == float(f"1e{power}") and (np.floor(values) < values).any():
        return (texts + f"e{power}").cast(pl.Float64, strict=False).to_numpy()
    return in_si(values, unit)


def _merged(values: Array, rows: Array, cells: Cells) -> Cells:
    """The values, with these cells at these rows."""

    def spread(part: Array | None, blank: Array) -> Array:
        whole = np.full(len(values), blank)
        whole[rows] = blank if part is None else part
        return whole

    if not len(rows):
        return Cells(values)
    values[rows] = cells.values
    words = None if cells.words is None else spread(cells.words, NAN)
    return Cells(values, words, if_any(spread(cells.empty, False)), if_any(spread(cells.unread, False)))
