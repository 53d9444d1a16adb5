"""The rows of a small CSV file, as a spreadsheet program or a person saves it."""

import csv
import io
import re

from normwerk.language.errors import Place, error
from normwerk.language.reading.text import plain

Row = tuple[list[str], Place]
_WITH_UNIT = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of `span [m]` or `span (m)`."""
    match = _WITH_UNIT.fullmatch(heading) if len(heading) < 200 else None
    return (match[1], (match[2] or match[3] or "").strip()) if match else (heading, "")


def csv_rows(text: str, file: str) -> tuple[list[Row], str]:
    """The rows that are neither empty nor comments, and the separator of their cells."""
    lines = ["" if line.startswith(("#", "sep=")) else line for line in plain(text).split("\n")]
    last = next((line.strip() for line in reversed(lines) if line.strip()), "")  # a title may hold any mark
    separator = next((mark for mark in "\t;" if mark in last), ",")
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]) and not cells[0].startswith("# "):
                rows.append((cells, Place(file, reader.line_num, 1, lines[reader.line_num - 1])))
    except csv.Error as reason:
        raise error("reading.bad_csv", file=file, reason=reason) from None
    return rows, separator
