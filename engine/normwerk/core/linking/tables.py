"""A table's definition to a table of numbers, with every cell checked."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Any

from normwerk.core.linking.about import evidence_of
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.plan.tables import Cell, Table, TableKey, formula_field
from normwerk.language.errors import NormwerkError, Place, error, quoted, suggest
from normwerk.language.messages import message
from normwerk.language.reading.csv_rows import name_and_unit
from normwerk.language.reading.yaml_tree import place_of
from normwerk.language.units.interval import parse_in, parse_interval
from normwerk.language.units.quantity import parse_quantity
from normwerk.language.units.unit import Unit, parse_unit


def read_unit(text: str) -> Unit:
    try:
        return parse_unit(str(text))
    except NormwerkError as reason:
        raise reason.placed(place_of(text)) from None


def build_table(book: Rulebook, definition: Definition) -> Table:
    try:
        return _build(book, definition)
    except NormwerkError as reason:
        raise reason.placed(definition.place, message("tables.in_table", name=definition.name)) from None


def _build(book: Rulebook, definition: Definition) -> Table:
    fields = definition.fields
    specs = fields.get("keys") or {formula.text: {} for formula in fields.get("by", ())}
    rows, columns = fields.get("rows", {}), fields.get("columns", [])
    if not rows:
        raise error("tables.no_rows")
    if len(specs) not in (1, 2) or (len(specs) == 2 and ("fields" in fields or not columns)):
        raise error("tables.bad_keys")
    (first, first_spec), *second = specs.items()
    row_key, row_order = _read_key(first, first_spec, list(rows))
    keys = [row_key]
    units = {str(name): _cell_unit(unit) for name, unit in fields.get("fields", {}).items()}
    if second:
        column_key, positions = _read_key(second[0][0], second[0][1], columns)
        keys.append(column_key)
        width, places = len(columns), {"": positions}
    elif "file" in fields and units:
        width, places = len(columns), {name: [_column(name, columns, unit)] for name, unit in units.items()}
    elif columns and "file" not in fields:
        raise error("tables.needs_second_key")
    else:
        width, places = len(units) or 1, {name: [i] for i, name in enumerate(units or [""])}
    units = units or {"": _cell_unit(fields.get("unit", _guess_unit(rows)))}
    cells: dict[str, list[Cell]] = {name: [] for name in units}
    ordered = list(rows.items())
    for label, row in (ordered[i] for i in row_order):
        try:
            if len(row) != width:
                raise error("tables.row_width", row=quoted(label), cells=len(row), width=width)
            for name, unit in units.items():
                cells[name] += [_read_cell(row[i], unit) for i in places[name]]
        except NormwerkError as reason:
            raise reason.placed(label.place) from None
    for name in list(units):
        texts = [_formula_in(ordered[i][1][at]) for i in row_order for at in places[name]]
        if any(texts):
            if any(key.points for key in keys):
                raise error("linking.interpolated_formula")
            cells[formula_field(name)], units[formula_field(name)] = [*texts], None
    table = Table(
        tuple(keys),
        {name: tuple(column) for name, column in cells.items()},
        units,
        bool(fields.get("log_values")),
        *_row_origins(book, definition),
    )
    _check_interpolation(table)
    return table


def cell_formulas(definition: Definition) -> dict[str, Place]:
    rows = definition.fields.get("rows", {}).items()
    return {
        _formula_in(cell): place_of(cell) or key.place for key, row in rows for cell in row if cell[:1] == "="
    }


def _formula_in(cell: str) -> str:
    return " ".join(cell[1:].split()) if cell.startswith("=") else ""


def _cell_unit(text: Any) -> Unit | None:
    if not isinstance(text, str):
        raise error("tables.field_unit")
    return None if text == "word" else read_unit(text)


def _guess_unit(rows: dict[str, list[str]]) -> str:
    """Without a unit, a table holds pure numbers unless no cell starts like a number."""
    return "word" if all(cell[:1].isalpha() or cell == "-" for row in rows.values() for cell in row) else ""


def _column(name: str, columns: list[str], unit: Unit | None) -> int:
    """Its heading may state its unit."""
    if name not in columns and unit:
        columns = [name if _is_heading_of(column, name, unit) else column for column in columns]
    if columns.count(name) != 1:
        raise error(
            "tables.needs_column", name=quoted(name), hint=suggest(name, columns, message("tables.it_has"))
        )
    return columns.index(name)


def _is_heading_of(column: str, name: str, unit: Unit) -> bool:
    own, stated = name_and_unit(column)
    try:
        found = parse_unit("" if stated == "-" else stated)
    except NormwerkError:
        return False
    return own == name and (found.dimension, found.exact) == (unit.dimension, unit.exact)


def headings_in_other_units(fields: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Of a table's file, each with the unit in which its cells are read all the same."""
    if "corner" not in fields or len(keys := fields.get("keys", {})) != 1:
        return
    pairs = [(fields["corner"], key.get("unit")) for key in keys.values()]
    pairs += [(heading, fields.get("unit")) for heading in fields["columns"] if "fields" not in fields]
    for heading, stated in pairs:
        with suppress(NormwerkError):  # a remark in brackets
            own, unit = parse_unit(name_and_unit(heading)[1]), parse_unit(stated or "")
            if own.text and own.dimension == unit.dimension and own.exact != unit.exact:
                yield heading, unit.text or "1"


def _read_cell(text: str, unit: Unit | None) -> Cell:
    if text == "-" or _formula_in(text):
        return None
    if unit is None:
        return str(text)
    try:
        return (
            float(text) * unit.factor
            if text.isascii() and text.isdigit() and len(text) < 16
            else parse_in(text, unit)
        )
    except NormwerkError as reason:
        is_quantity = reason.problems[0].code == "units.other_dimension" and parse_quantity(text).unit.text
        raise error(
            reason.problems[0].message, hint=message("tables.state_unit") if is_quantity else ""
        ) from None


def _read_key(name: str, spec: dict[str, str], labels: list[str]) -> tuple[TableKey, list[int]]:
    """The key, and the order in which it takes the rows or columns."""
    match, unit = str(spec.get("match", "word")), read_unit(spec.get("unit", ""))
    order, clamp = list(range(len(labels))), spec.get("outside") == "clamp"
    if len(set(labels)) < len(labels):
        raise error("tables.key_twice", name=name, hint=message("tables.remove_one"))
    if match == "word":
        return TableKey(str(name), match, tuple(map(str, labels))), order
    values: list[Any] = []
    for label in labels:
        try:
            values.append(parse_interval(label, unit) if match == "band" else parse_in(label, unit))
        except NormwerkError as reason:
            raise reason.placed(place_of(label)) from None
    order.sort(key=lambda i: (values[i].low, values[i].high) if match == "band" else values[i])
    for i, j in pairwise(order):
        a, b = values[i], values[j]
        meet = (
            a.high > b.low or (a.high == b.low and a.includes_high and b.includes_low)
            if match == "band"
            else a == b
        )
        if meet:
            raise error(
                "tables.overlap",
                place_of(labels[i]),
                place_of(labels[j]),
                first=quoted(labels[i]),
                second=quoted(labels[j]),
            )
    shown, ascending = tuple(str(labels[i]) for i in order), tuple(values[i] for i in order)
    if match == "band":
        return TableKey(str(name), match, shown, unit, clamp, bands=ascending), order
    if len(order) < 2 or (match == "log" and ascending[0] <= 0):
        raise error("tables.too_few_points", name=name)
    return TableKey(str(name), match, shown, unit, clamp, points=ascending), order


def _check_interpolation(table: Table) -> None:
    if any(key.points for key in table.keys) and None in table.units.values():
        raise error("tables.interpolated_words")
    cells = (cell for column in table.cells.values() for cell in column if cell is not None)
    if table.log_values and not all(isinstance(cell, float) and cell > 0 for cell in cells):
        raise error("tables.log_values")


def _row_origins(book: Rulebook, definition: Definition) -> tuple[frozenset[str], dict[str, str]]:
    """The unconfirmed rows, and the rows that an older definition states."""
    unconfirmed, inherited, left = set[str](), dict[str, str](), list(definition.fields["rows"])
    for step in definition.history:
        stated = step.fields.get("change_rows", step.fields.get("rows", {}))
        for label in step.fields.get("unconfirmed", ()):
            if label not in step.fields["rows"]:
                raise error("tables.no_row", label.place, row=quoted(label), hint=suggest(label, stated))
        is_weak = step is not definition and evidence_of(book, step) == "unconfirmed"
        own = {str(label) for label in left if label in stated}
        unconfirmed |= own if is_weak else own & set(map(str, step.fields.get("unconfirmed", ())))
        inherited |= {} if step is definition else dict.fromkeys(sorted(own), step.pack)
        if not (left := [label for label in left if label not in stated]):
            break
    return frozenset(unconfirmed), inherited
