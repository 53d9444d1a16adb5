"""Two tables, cell by cell. Numbers are compared by value, whatever their unit."""

import math
from collections.abc import Hashable, Iterator
from itertools import product
from typing import NamedTuple

from normwerk.core.plan.tables import Cell, Table, TableKey
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import format_quantity
from normwerk.language.units.unit import Unit

CellChange = tuple[str, str | None, str | None]  # the part, before and after; None where it is absent


class _Cell(NamedTuple):
    column: str
    value: Cell
    unit: Unit | None

    def __str__(self) -> str:
        if isinstance(self.value, float) and self.unit:
            return format_quantity(self.value, self.unit, 12)
        return str(self.value or "-")

    def equals(self, other: "_Cell") -> bool:
        if isinstance(self.value, float) and isinstance(other.value, float) and self.unit and other.unit:
            is_close = math.isclose(self.value, other.value, rel_tol=1e-14)
            return is_close and self.unit.dimension == other.unit.dimension
        return self.value == other.value


def table_differences(before: Table, after: Table) -> Iterator[CellChange]:
    if (old_way := _way(before)) != (new_way := _way(after)):
        yield message("diff.look_up"), old_way, new_way
    old, new = _rows(before), _rows(after)
    for identity, (label, _) in (old | new).items():
        if identity not in old or identity not in new:
            shown = [_row_text(rows[identity][1]) if identity in rows else None for rows in (old, new)]
            yield message("diff.row", row=label), shown[0], shown[1]
            continue
        first, second = old[identity][1], new[identity][1]
        for column, cell in (first | second).items():
            a, b = first.get(column), second.get(column)
            if not (a and b and a.equals(b)):
                yield (
                    message("diff.row", row=f"{label}, {cell.column}".rstrip(", ")),
                    str(a) if a else None,
                    str(b) if b else None,
                )


def _way(table: Table) -> str:
    keys = [message("diff.clamped", match=key.match) if key.clamp else key.match for key in table.keys]
    way = joined(keys, message("shapes.and"))
    return message("diff.logarithmic", way=way) if table.log_values else way


def _labels(key: TableKey) -> list[tuple[Hashable, str]]:
    """What identifies each row or column, and how it is written."""
    bands = [(band.low, band.high, band.includes_low, band.includes_high) for band in key.bands]
    values: list[Hashable] = [*(key.points or bands or key.labels)]
    return [
        (
            (value, key.unit.dimension),
            f"{label} {key.unit.text}" if label[-1:].isdigit() and key.unit.text else label,
        )
        for value, label in zip(values, key.labels, strict=True)
    ]


def _rows(table: Table) -> dict[Hashable, tuple[str, dict[Hashable, _Cell]]]:
    rows, *second = map(_labels, table.keys)
    found: dict[Hashable, tuple[str, dict[Hashable, _Cell]]] = {row: (label, {}) for row, label in rows}
    for field, cells in table.cells.items():
        places = product(rows, second[0] if second else [(field, field)])
        for ((row, _), (column, label)), value in zip(places, cells, strict=True):
            found[row][1][column] = _Cell(label, value, table.units[field])
    return found


def _row_text(cells: dict[Hashable, _Cell]) -> str:
    return "; ".join(f"{cell.column}: {cell}" if cell.column else str(cell) for cell in cells.values())
