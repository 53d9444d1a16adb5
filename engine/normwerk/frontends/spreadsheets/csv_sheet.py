"""A CSV file in any dialect. polars reads stretches that are regular, and `csv` those that are not."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice, pairwise
from pathlib import Path
from typing import BinaryIO, NamedTuple

import polars as pl

from normwerk.frontends.spreadsheets.header_rows import TITLE_ROWS, Header, find_header
from normwerk.frontends.spreadsheets.sheets import (
    BLOCK_ROWS,
    Block,
    Sheet,
    text_schema,
    texts_of,
)
from normwerk.frontends.spreadsheets.writing import SHEET_COLUMNS, Dialect
from normwerk.language import limits
from normwerk.language.errors import error, quoted
from normwerk.language.messages import say
from normwerk.language.reading.text import code_page, detect_encoding, unreadable
from normwerk.tools.batch.headers import KnownInputs

_STRETCH = 1_000_000  # characters read at once
_SEPARATORS = ";\t,|"
_MARKED = {  # by the byte-order mark; the mark of UTF-32 starts with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_STATED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)  # the first line, as Excel understands it


class _Record(NamedTuple):
    cells: list[str]
    end: int  # the number of lines up to and including it
    fault: str = ""


@contextmanager
def csv_sheet(path: Path, file: BinaryIO, known: KnownInputs) -> Iterator[Sheet]:
    encoding, mark = _encoding(file)
    size = file.seek(0, io.SEEK_END)
    file.seek(len(mark))
    with io.TextIOWrapper(file, encoding) as text:
        yield _CsvReader(path, text, lambda: file.tell() / size).sheet(known, encoding, mark)


def _encoding(file: BinaryIO) -> tuple[str, bytes]:
    head = file.read(200)
    if mark := next((mark for mark in _MARKED if head.startswith(mark)), b""):
        return _MARKED[mark], mark
    if (found := detect_encoding(head)).startswith("utf-16"):
        return found, b""
    file.seek(0)
    try:  # the first byte that is not UTF-8 may be in the last row
        for _ in codecs.iterdecode(iter(lambda: file.read(1 << 20), b""), "utf-8"):
            pass
    except UnicodeDecodeError:
        file.seek(0)
        unusual = (line for line in iter(lambda: file.readline(10_000), b"") if not line.isascii())
        return code_page(b"".join(islice(unusual, 1000))), b""
    return "utf-8", b""


class _CsvReader:
    def __init__(self, path: Path, text: io.TextIOWrapper, share_read: Callable[[], float]) -> None:
        self.path, self.text, self.share_read = path, text, share_read

    def sheet(self, known: KnownInputs, encoding: str, mark: bytes) -> Sheet:
        lines = _lines(self._read(100_000))
        stated = _STATED.fullmatch(lines[0]) if lines else None
        lines = lines[1:] if stated else lines

        def reading(separator: str) -> tuple[Header, list[_Record], str]:
            records = list(islice(self._records(lines, separator), TITLE_ROWS))
            return find_header([record.cells for record in records], known), records, separator

        readings = map(reading, stated[1] if stated and stated[1] in _SEPARATORS else _SEPARATORS)
        found, records, separator = max(readings, key=lambda reading: reading[0][:2])
        if not found.filled:
            raise error("sheets.empty", file=self.path)
        header, end = list(found.cells), records[found.last_row].end
        if len(header) > SHEET_COLUMNS:
            raise error("sheets.too_wide", file=self.path, limit=f"{SHEET_COLUMNS:,}")
        rest = "".join(lines[end:])
        inputs = [at for at, name in enumerate(header) if known.is_input(name)]
        cells = [c for r in records[found.last_row + 1 :] for at in inputs for c in r.cells[at : at + 1]]
        decimal = _decimal("\n".join(cells), separator, len(header))
        endings = self.text.newlines or "\n"
        newline = endings if isinstance(endings, str) else "\r\n"
        dialect = Dialect(separator, decimal, encoding, mark, newline, bool(stated))
        if len(header) == 1 and decimal == "." and not stated:
            dialect = Dialect(",", decimal, encoding, mark, newline)
        return Sheet(header, dialect, self._blocks(rest, separator, len(header)), found.stated)

    def _read(self, count: int) -> str:
        """About so many characters, up to the end of a line."""
        try:
            text, last = self.text.read(count), self.text.readline(limits.FILE_BYTES)
            if "\0" in text:
                raise UnicodeError
        except UnicodeError:
            raise error("sheets.not_text", file=self.path) from None
        except OSError as reason:
            raise unreadable(self.path, reason) from None
        if len(last) == limits.FILE_BYTES:
            raise error("sheets.long_line", file=self.path)
        text = (text + last).rstrip("\x1a")
        return text if text.endswith("\n") or not text else f"{text}\n"

    def _records(self, lines: list[str], separator: str) -> Iterator[_Record]:
        """Adds to `lines` where a quoted cell goes on past them."""
        position = 0

        def onwards() -> Iterator[str]:
            at = position
            while at < len(lines) or (line := self._read(0)):
                if at == len(lines):
                    lines.append(line)
                yield lines[at]
                at += 1

        while position < len(lines):
            start = position
            reader = csv.reader(onwards(), delimiter=separator, skipinitialspace=True, strict=True)
            try:
                while position < len(lines):
                    cells, position = next(reader), start + reader.line_num
                    if "".join(cells).strip():
                        yield _Record(cells, position)
            except csv.Error:  # only this line is at fault: an open quote must not swallow the rows below it
                fault = say("sheets.open_quote")
                position += 1
                yield _Record(lines[position - 1].rstrip("\n").split(separator), position, fault)

    def _blocks(self, start: str, separator: str, width: int) -> Iterator[Block]:
        text, done = start + self._read(_STRETCH), 0.0
        while text:
            texts, faults = _regular(text, separator, width), dict[int, str]()
            if texts is None:
                records = list(self._records(_lines(text), separator))
                texts = texts_of([record.cells for record in records], width)
                found = (record.fault or _surplus(record.cells, separator, width) for record in records)
                faults = {row: fault for row, fault in enumerate(found) if fault}
            before, done = done, self.share_read()
            size = len(texts) // (len(texts) // BLOCK_ROWS + 1) + 1  # even parts, as each has its overhead
            for first in range(0, len(texts), size):
                part = texts.slice(first, size)
                own = {row - first: fault for row, fault in faults.items() if 0 <= row - first < len(part)}
                yield Block(part, own, before + (done - before) * (first + len(part)) / len(texts))
            text = self._read(_STRETCH)


def _lines(text: str) -> list[str]:
    return io.StringIO(text).readlines()


def _decimal(cells: str, separator: str, width: int) -> str:
    """What the cells of the inputs use; failing that, what goes with the separator."""
    commas, points = (len(re.findall(rf"\d{mark}\d+(?![\d.,])", cells)) for mark in (",", r"\."))
    is_comma = commas > points or (commas == points and separator == ";" and width > 1)
    return "," if is_comma and separator != "," else "."


def _regular(text: str, separator: str, width: int) -> pl.DataFrame | None:
    """None unless each line is one row, with no more cells than the header and no stray quote."""
    mark = "\t" if separator == "\t" else f"[{separator}]"
    cell = f'(?:"(?:[^"\n]|"")*"|[^"\n{separator}]*)'
    if '"' in text and not pl.Series([text]).str.contains(rf"\A(?:{cell}(?:{mark}|\n))*\z").item():
        return None
    schema = text_schema(width)
    try:
        content = f"{separator.join(schema)}\n{text}".encode()
        texts = pl.read_csv(content, separator=separator, schema=schema)
    except pl.exceptions.PolarsError:
        return None
    is_filled = pl.all().str.contains(r"\S").fill_null(False)
    if texts["0"].str.contains(r"\S").fill_null(False).all():
        return texts
    return texts.filter(pl.any_horizontal(is_filled))


def _surplus(cells: list[str], separator: str, width: int) -> str:
    if len(cells) <= width:
        return ""
    is_split = separator == "," and any(a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(cells))
    if not is_split and not "".join(cells[width:]).strip():
        return ""
    hint = say("sheets.use_semicolons" if is_split else "sheets.name_columns")
    return say(
        "sheets.surplus", cells=len(cells), width=width, row=quoted(separator.join(cells)), advice=hint
    )
