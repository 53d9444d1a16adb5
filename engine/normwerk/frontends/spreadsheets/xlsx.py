"""Writing a workbook, row after row, with a few fixed looks for its cells."""

import math
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time
from typing import Any, BinaryIO, NamedTuple

from normwerk.frontends.spreadsheets.writing import SHEET_CHARACTERS, SHEET_COLUMNS, SHEET_ROWS, Row
from normwerk.language.errors import error

_RED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 13},
    "header": {"bold": True, "bg_color": "#E7E6E6", "bottom": 1},
    "remark": {"font_color": "#595959"},
    "pass": {"bold": True, "bg_color": "#C6EFCE", "font_color": "#006100"},
    "fail": {"bold": True, **_RED},
    "incomplete": {"bold": True, "bg_color": "#FFEB9C", "font_color": "#7F4F00"},
    "error": {"bold": True, "bg_color": "#D9D9D9"},
    "plain": {},
}
_DATE_FORMATS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss"}


class Styled(NamedTuple):
    value: Any
    look: str
    number_format: str = "General"


class Workbook:
    def __init__(self, book: Any) -> None:
        self.book = book
        self._formats: dict[tuple[str, str], Any] = {}

    def format(self, look: str, number_format: str = "General") -> Any:
        if (key := (look, number_format)) not in self._formats:
            self._formats[key] = self.book.add_format(_LOOKS[look] | {"num_format": number_format})
        return self._formats[key]

    def sheet(self, name: str, widths: Sequence[int] = ()) -> "Worksheet":
        if len(widths) > SHEET_COLUMNS:
            raise error("sheets.most_columns", limit=f"{SHEET_COLUMNS:,}")
        sheet = self.book.add_worksheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        return Worksheet(self, sheet, widths)

    def table(self, name: str, header: Sequence[str]) -> "Worksheet":
        sheet = self.sheet(name, [min(max(len(title) + 4, 13), 40) for title in header])
        sheet.add([Styled(title, "header") for title in header])
        sheet.sheet.freeze_panes(1, 0)
        return sheet


class Worksheet:
    def __init__(self, book: Workbook, sheet: Any, widths: Sequence[int]) -> None:
        self.book, self.sheet, self.widths, self.count = book, sheet, list(widths), 0

    def widen(self, column: int, width: int) -> None:
        self.widths[column] = width
        self.sheet.set_column(column, column, width)

    def show_as(self, column: int, number_format: str) -> None:
        """The cells keep all their digits."""
        self.sheet.set_column(column, column, self.widths[column], self.book.format("plain", number_format))

    def mark_above(self, column: int, limit: float) -> None:
        rule = {"type": "cell", "criteria": ">", "value": limit, "format": self.book.book.add_format(_RED)}
        self.sheet.conditional_format(1, column, max(self.count - 1, 1), column, rule)

    def add(self, row: Row) -> None:
        if self.count == SHEET_ROWS:
            raise error("sheets.most_rows", limit=f"{SHEET_ROWS:,}")
        for column, cell in enumerate(row):
            style = None
            if isinstance(cell, Styled):
                cell, style = cell.value, self.book.format(cell.look, cell.number_format)
            if isinstance(cell, bool):
                self.sheet.write_boolean(self.count, column, cell, style)
            elif isinstance(cell, int | float) and math.isfinite(cell):
                self.sheet.write_number(self.count, column, cell, style)
            elif type(cell) in _DATE_FORMATS:
                self.sheet.write_datetime(
                    self.count, column, cell, self.book.format("plain", _DATE_FORMATS[type(cell)])
                )
            elif cell is not None and cell != "":
                self._write_text(column, str(cell)[:SHEET_CHARACTERS], style)
            elif style:
                self.sheet.write_blank(self.count, column, None, style)
        self.count += 1

    def _write_text(self, column: int, text: str, style: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
            self.sheet.write_rich_string(self.count, column, text[0], self.book.format("plain"), text[1:])
        else:
            self.sheet.write_string(self.count, column, text, style)


@contextmanager
def new_workbook(file: BinaryIO) -> Iterator[Workbook]:
    import xlsxwriter

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        try:
            yield Workbook(book)
        finally:
            try:
                book.close()  # also after an error, as it holds files in the scratch folder open
            except xlsxwriter.exceptions.FileCreateError as reason:
                raise reason.args[0] from None
