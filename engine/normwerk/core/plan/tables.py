"""A table as numbers in SI. Looking values up is the evaluator's job."""

from dataclasses import dataclass, field

from normwerk.language.units.interval import Interval
from normwerk.language.units.unit import PURE, Unit

Cell = float | str | None  # None is an empty cell


@dataclass(frozen=True)
class TableKey:
    name: str
    match: str  # word, band, linear or log
    labels: tuple[str, ...]  # as written
    unit: Unit = PURE
    clamp: bool = False
    points: tuple[float, ...] = ()  # ascending
    bands: tuple[Interval, ...] = ()  # ascending


@dataclass(frozen=True)
class Table:
    keys: tuple[TableKey, ...]
    # By field, or under "" for a table without fields. Row after row where there are two keys.
    cells: dict[str, tuple[Cell, ...]]
    units: dict[str, Unit | None]  # None for words
    log_values: bool = False
    unconfirmed: frozenset[str] = frozenset()
    # Where a pack changed only some rows: the others, each with the pack that states it.
    inherited: dict[str, str] = field(default_factory=dict)

    def formulas(self, field: str) -> list[str]:
        """The texts of the formulas that stand in a field's cells."""
        return list(dict.fromkeys(str(cell) for cell in self.cells.get(formula_field(field), ()) if cell))


def formula_field(field: str) -> str:
    """The field of words that holds each cell's formula, or an empty word where the cell has a value."""
    return f"{field}_formula".lstrip("_")
