"""The sheet of an XLSX workbook that holds the cases."""

import codecs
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
from normwerk.frontends.spreadsheets.header_rows import Header, find_header
from normwerk.frontends.spreadsheets.sheets import BLOCK_ROWS, Block, Sheet, texts_of
from normwerk.frontends.spreadsheets.writing import Dialect
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Problem, error, problem, quoted, suggest
from normwerk.language.messages import current_language, message, say
from normwerk.tools.batch.headers import KnownInputs

DAMAGED = (
    CalamineError,
    BadZipFile,
    ParseError,
    KeyError,
    ValueError,
    EOFError,
    RuntimeError,
    OverflowError,
    zlib.error,
)
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


class _Grid(NamedTuple):
    rows: dict[int, list[Any]]  # those that are not empty, by their position
    errors: dict[Position, str]
    header: Header


def workbook_sheet(path: Path, file: BinaryIO, known: KnownInputs, name: str | None) -> Sheet:
    try:
        grids, unreadable = _grids(path, file.read(), known, name)
    except DAMAGED:
        raise error("sheets.damaged", file=path) from None
    fitting = [title for title, grid in grids.items() if grid.header.inputs]
    # A sheet that has an input's own name goes before those that only have its titles or symbols.
    best = [title for title in fitting if any(map(known.is_own_name, grids[title].header.cells))] or fitting
    if len(best) > 1:
        raise error("sheets.several", file=path, sheets=", ".join(fitting), first=best[0])
    if not best and unreadable:
        raise NormwerkError(*unreadable)
    chosen = max(best or grids, key=lambda title: grids[title].header[:2], default="")
    if not (grid := grids.pop(chosen, None)) or not grid.rows:
        raise error("sheets.empty", file=path)
    header, positions = list(grid.header.cells), list(grid.rows)[grid.header.last_row + 1 :]
    inputs = {at: title for at, title in enumerate(header) if known.is_input(title)}
    skipped = {t: message("sheets.skipped", sheet=t) for t, other in grids.items() if _has_numbers(other)}
    skipped |= {title: message("sheets.skipped", sheet=title) for title in fitting if title != chosen}
    warnings = [text for title, text in skipped.items() if title in fitting]
    notes = [
        *(text for title, text in skipped.items() if title not in fitting),
        *(p.message for p in unreadable),
    ]
    is_ascii = all(str(cell).isascii() for row in grid.rows.values() for cell in row if isinstance(cell, str))
    # Without the mark, Excel reads a CSV file in the computer's own code page.
    dialect = Dialect(mark=b"" if is_ascii and current_language() == "en" else codecs.BOM_UTF8)
    return Sheet(
        header, dialect, _blocks(grid, positions, len(header), inputs), grid.header.stated, warnings, notes
    )


def _has_numbers(grid: _Grid) -> bool:
    return len(grid.rows) > 1 and any(
        type(cell) in (int, float) for row in grid.rows.values() for cell in row
    )


def _grids(
    path: Path, content: bytes, known: KnownInputs, name: str | None
) -> tuple[dict[str, _Grid], list[Problem]]:
    """The sheets that can be read, and why the others cannot."""
    archive, grids, unreadable = ZipFile(io.BytesIO(content)), {}, []
    if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise error("sheets.too_large", file=path)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    named = [sheet.name for sheet in sheets if name and sheet.name.casefold() == name.casefold()]
    if name and not named:
        raise error("sheets.no_sheet", hint=suggest(name, shown), file=path, sheet=quoted(name))
    for title in named or shown:
        if (marks := marks_of(archive, title)).area > limits.WORKBOOK_CELLS:
            unreadable.append(problem("sheets.large_sheet", file=path, sheet=title))
        elif marks.impossible_time:
            unreadable.append(problem("sheets.impossible_time", sheet=title, cell=marks.impossible_time))
        else:
            sheet = book.get_sheet_by_name(title)
            cells: list[list[Any]] = sheet.to_python(skip_empty_area=False)
            rows = _as_shown(cells, marks, sheet.merged_cell_ranges or [])
            head = ([*map(_text, row)] for row in rows.values())
            grids[title] = _Grid(rows, marks.errors, find_header(head, known))
    return grids, unreadable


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
                faults[number] = say("sheets.cell_error", name=title, error=cells[number][at])
            elif isinstance(cells[number][at], date | time | timedelta):
                faults[number] = say("sheets.cell_date", name=title)
        texts = texts_of([[*map(_text, row)] for row in cells], width)
        yield Block(texts, faults, (first + len(part)) / len(positions), cells)
