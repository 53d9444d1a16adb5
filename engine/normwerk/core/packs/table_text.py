"""The cells of a table as they were typed: from a CSV file, and with no doubt about their decimal mark."""

import re
from collections.abc import Collection

from normwerk.language import limits
from normwerk.language.errors import error, quoted
from normwerk.language.messages import message
from normwerk.language.reading.csv_rows import Row, csv_rows, name_and_unit
from normwerk.language.reading.yaml_tree import Text, text_at

Rows = dict[Text, list[str]]
_NUMBER = re.compile(r"-?[0-9.,]+")
_WITH_ONE_MARK = re.compile(r"-?([0-9]+)([.,])([0-9]+)(?![0-9.,])")
_USUAL_DECIMAL_MARKS = {",": ".", ";": ",", "\t": ".,"}


def read_table_file(
    text: str, file: str, keys: Collection[str], fields: Collection[str] = ()
) -> tuple[list[Text], Rows, str]:
    """The other headings, each row by its key, and the keys' heading. Columns beside `fields` are remarks."""
    if sum(map(text.count, ",;\t\n")) > limits.YAML_VALUES:
        raise error("tables.too_many_cells", file=file, limit=limits.YAML_VALUES)
    lines, separator = csv_rows(text, file)
    (header, place), *body = _table_in(lines, file)
    if (
        _NUMBER.fullmatch(header[0])
        or "<" in header[0]
        or (len(header) == 2 and _NUMBER.fullmatch(header[1]))
    ):
        raise error("tables.no_header", place)
    first_key, names = next(iter(keys), ""), [name_and_unit(cell)[0] for cell in header]
    at = next((cells.index(first_key) for cells in (header, names) if first_key in cells), 0)
    remarks = {i for i, name in enumerate(names) if fields and i != at and name not in fields}
    rows: Rows = {}
    for cells, line in body:
        cells = [cell or "-" * (i in remarks) for i, cell in enumerate(cells)]
        if len(cells) != len(header) or not all(cells):
            raise error("tables.ragged", line, count=len(header))
        if (key := text_at(cells.pop(at), line)) in rows:
            first = next(other for other in rows if other == key)
            raise error(
                "tables.row_twice", first.place, line, row=quoted(key), hint=message("tables.remove_one")
            )
        rows[key] = cells
    columns = [text_at(cell, place) for i, cell in enumerate(header) if i != at]
    refuse_doubtful_marks(rows, _USUAL_DECIMAL_MARKS[separator])
    return columns, rows, header[at]


def _table_in(lines: list[Row], file: str) -> list[Row]:
    """Without the titles above it and the empty columns on either side."""
    start = next((i for i, (cells, _) in enumerate(lines) if _is_header(cells)), len(lines))
    if len(table := lines[start:]) < 2:
        raise error("tables.no_table", file=file)
    filled = [[i for i, cell in enumerate(cells) if cell] for cells, _ in table]
    left, right = min(columns[0] for columns in filled), filled[0][-1]
    return [
        (cells[left : max(right, columns[-1]) + 1], place)
        for (cells, place), columns in zip(table, filled, strict=True)
    ]


def _is_header(cells: list[str]) -> bool:
    return sum(map(bool, cells)) > 1 or (len(cells) == 2 and bool(cells[1]))


def refuse_doubtful_marks(rows: Rows, usual_marks: str = ".,") -> None:
    """A cell has no range that would show up `11.500` read as 11.5, so its mark must be the table's own."""
    certain, doubtful = set[str](), dict[str, tuple[str, Text]]()
    for key, cells in rows.items():
        for number in filter(None, map(_WITH_ONE_MARK.match, (key, *cells))):
            whole, mark, rest = number.groups()
            if len(rest) == 3 and len(whole) <= 3 and whole[0] != "0":
                doubtful.setdefault(mark, (number[0], key))
            else:
                certain.add(mark)
    for mark, (text, key) in doubtful.items():
        if mark not in (certain or usual_marks) or (not certain and len(doubtful) > 1):
            raise error(
                "tables.thousands", key.place, number=quoted(text), whole=text.replace(mark, ""), decimal=text
            )
