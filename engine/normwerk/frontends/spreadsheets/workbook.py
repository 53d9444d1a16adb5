"""The sheet of an XLSX workbook that holds the cases."""

import io
import re
import zlib
from collections.abc import Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import product
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from normwerk.frontends.spreadsheets.cell_marks import Marks, Position, marks_of
from normwerk.frontends.spreadsheets.sheets import (
    BLOCK_ROWS,
    Block,
    Candidate,
    IsInput,
    Sheet,
    find_header,
    texts_of,
)
from normwerk.frontends.spreadsheets.writing import Dialect
from normwerk.language import limits
from normwerk.language.errors import error, quoted, suggest

_DAMAGED = (CalamineError, BadZipFile, ParseError, KeyError, ValueError, EOFError, RuntimeError, zlib.error)
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


class _Grid(NamedTuple):
    rows: dict[int, list[Any]]  # those that are not empty, by their position
    errors: dict[Position, str]
    header: Candidate


def workbook_sheet(path: Path, file: BinaryIO, is_input: IsInput, name: str | None) -> Sheet:
    try:
        grids = _grids(path, file.read(), is_input, name)
    except _DAMAGED:
        raise error(f"cannot read {path} as a workbook", hint="Save it again as XLSX or as CSV.") from None
    if len(fitting := [title for title, grid in grids.items() if grid.header.inputs]) > 1:
        message = f"{path} has cases on several sheets: {', '.join(fitting)}"
        raise error(message, hint=f'Choose one, as in --sheet "{fitting[0]}".')
    if not (grid := max(grids.values(), key=lambda grid: grid.header[:2], default=None)) or not grid.rows:
        raise error(f"{path} is empty", hint="Give it a header, and a case on each row below it.")
    first, *positions = list(grid.rows)[grid.header.row :]
    header = [*map(_text, grid.rows[first])]
    inputs = {at: title for at, title in enumerate(header) if is_input(title)}
    return Sheet(header, Dialect(), _blocks(grid, positions, len(header), inputs))


def _grids(path: Path, content: bytes, is_input: IsInput, name: str | None) -> dict[str, _Grid]:
    archive, grids = ZipFile(io.BytesIO(content)), {}
    too_large = error(f"{path} is too large a workbook", hint="Save the sheet as CSV, which has no limit.")
    if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise too_large
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    named = [sheet.name for sheet in sheets if name and sheet.name.casefold() == name.casefold()]
    if name and not named:
        raise error(f"{path} has no sheet {quoted(name)}", hint=suggest(name, shown))
    for title in named or shown:
        if (marks := marks_of(archive, title)).area > limits.WORKBOOK_CELLS:
            raise too_large
        sheet = book.get_sheet_by_name(title)
        cells: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        rows = _as_shown(cells, marks, sheet.merged_cell_ranges or [])
        head = ([*map(_text, row)] for row in rows.values())
        grids[title] = _Grid(rows, marks.errors, find_header(head, is_input))
    return grids


def _as_shown(
    cells: list[list[Any]], marks: Marks, merged: list[tuple[Position, Position]]
) -> dict[int, list[Any]]:
    width = len(cells[0]) if cells else 0
    rows = {at: row for at, row in enumerate(cells) if any(str(cell).strip() for cell in row)}
    for (row, column), text in marks.errors.items():  # these may lie outside the range that has values
        padded = rows.setdefault(row, [])
        padded += [""] * (max(width, column + 1) - len(padded))
        padded[column] = text
    for row, column in marks.percentages:
        if row in rows and column < width and type(number := rows[row][column]) in (int, float):
            rows[row][column] = f"{Decimal(f'{number:.15g}').scaleb(2):f} %"
    for (top, left), (bottom, _) in merged:  # a cell that is merged over several rows holds for each
        for row in range(top + 1, min(bottom + 1, len(cells))) if top in rows and left < width else ():
            if row in rows:
                rows[row][left] = rows[top][left]
    return dict(sorted(rows.items()))


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if not isinstance(cell, float):
        return str(cell)
    text = repr(cell).removesuffix(".0")
    return f"{text}0" if _THREE_DECIMALS.fullmatch(text) else text  # which nobody could read as thousands


def _blocks(grid: _Grid, positions: list[int], width: int, inputs: dict[int, str]) -> Iterator[Block]:
    for first in range(0, len(positions), BLOCK_ROWS):
        part, faults = positions[first : first + BLOCK_ROWS], {}
        cells = [(grid.rows[row] + [""] * width)[:width] for row in part]
        for (number, row), (at, title) in product(enumerate(part), inputs.items()):
            if (row, at) in grid.errors:
                faults[number] = f"{title}: the cell holds {cells[number][at]}. Mend it, and save again."
            elif isinstance(cells[number][at], date | time | timedelta):
                faults[number] = (
                    f"{title}: the cell holds a date or a time. Format it as text, and retype it."
                )
        texts = texts_of([[*map(_text, row)] for row in cells], width)
        yield Block(texts, faults, (first + len(part)) / len(positions), cells)
