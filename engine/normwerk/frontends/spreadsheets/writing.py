"""A table to a CSV or XLSX file. The file is replaced in one step, and only by a whole table."""

import csv
import io
import math
import os
import secrets
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date, datetime, time
from pathlib import Path
from typing import Any, BinaryIO

from normwerk.language.errors import error

Row = Sequence[Any]  # texts, numbers, truths and dates; None is an empty cell
SHEET_ROWS, SHEET_COLUMNS, SHEET_CHARACTERS = 1_048_576, 16_384, 32_767
_DATE_FORMATS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss"}


@dataclass(frozen=True)
class Dialect:
    separator: str = ","
    decimal: str = "."
    encoding: str = "utf-8"
    mark: bytes = b""  # the byte-order mark
    newline: str = "\n"
    is_stated: bool = False  # whether a first line such as `sep=;` names the separator


def write_table(path: Path, header: Sequence[str], rows: Iterable[Row]) -> None:
    """Writes CSV or XLSX, as the suffix says."""
    with (
        replacing(path) as file,
        sheet_rows(file, header) if is_workbook(path) else _csv_rows(file, header) as add,
    ):
        for row in rows:
            add(row)


def is_workbook(path: Path) -> bool:
    if path.suffix.lower() not in (".csv", ".tsv", ".txt", ".xlsx"):
        raise error(f"cannot tell the format to write {path} in", hint="End its name in .csv or .xlsx.")
    return path.suffix.lower() == ".xlsx"


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block has ended well."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.partial")
    try:
        if target.is_dir():
            raise error(f"cannot write {path}: it is a folder", hint="Name a file.")
        with partial.open("xb") as file:
            yield file
        with suppress(OSError):
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    except OSError as reason:
        hint = "Check that its folder exists, and close the file if another program has it open."
        raise error(f"cannot write {path}: {reason.strerror or reason}", hint=hint) from None
    finally:
        with suppress(OSError):
            partial.unlink()


@contextmanager
def _csv_rows(file: BinaryIO, header: Sequence[str]) -> Iterator[Callable[[Row], None]]:
    def add(row: Row) -> None:
        file.write(csv_line(row, Dialect()).encode())

    add(header)
    yield add


def csv_line(row: Row, dialect: Dialect) -> str:
    """A spreadsheet program would run text that starts with `=`, so that gets an apostrophe."""
    line = io.StringIO()
    writer = csv.writer(line, delimiter=dialect.separator, lineterminator=dialect.newline)
    writer.writerow(f"'{cell}" if isinstance(cell, str) and cell.startswith("=") else cell for cell in row)
    return line.getvalue()


@contextmanager
def sheet_rows(file: BinaryIO, header: Sequence[str]) -> Iterator[Callable[[Row], None]]:
    """Gives the function that adds a row to a new workbook."""
    import xlsxwriter

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        try:
            yield _Sheet(book, header).add
        finally:
            try:
                book.close()  # also after an error, as it holds files in the scratch folder open
            except xlsxwriter.exceptions.FileCreateError as reason:
                raise reason.args[0] from None


class _Sheet:
    def __init__(self, book: Any, header: Sequence[str]) -> None:
        self.sheet, self.count = book.add_worksheet("results"), 1
        self.dates = {kind: book.add_format({"num_format": text}) for kind, text in _DATE_FORMATS.items()}
        if len(header) > SHEET_COLUMNS:
            raise error(f"a worksheet holds at most {SHEET_COLUMNS:,} columns", hint="Write a CSV file.")
        bold = book.add_format({"bold": True})
        self.sheet.freeze_panes(1, 0)
        for column, name in enumerate(header):
            self.sheet.set_column(column, column, min(max(len(name) + 2, 11), 40))
            self.sheet.write_string(0, column, name, bold)

    def add(self, row: Row) -> None:
        if self.count == SHEET_ROWS:
            raise error(f"a worksheet holds at most {SHEET_ROWS:,} rows", hint="Write a CSV file.")
        for column, cell in enumerate(row):
            if isinstance(cell, bool):
                self.sheet.write_boolean(self.count, column, cell)
            elif isinstance(cell, int | float) and math.isfinite(cell):
                self.sheet.write_number(self.count, column, cell)
            elif type(cell) in self.dates:
                self.sheet.write_datetime(self.count, column, cell, self.dates[type(cell)])
            elif cell is not None and cell != "":
                self.sheet.write_string(self.count, column, str(cell)[:SHEET_CHARACTERS])
        self.count += 1
