"""The rows of a spreadsheet with their outputs, written as CSV or XLSX."""

import io
import re
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import BinaryIO

import numpy as np
import polars as pl

from normwerk.frontends.spreadsheets.sheet_run import Computed, SheetRun
from normwerk.frontends.spreadsheets.writing import Dialect, csv_line, sheet_rows

_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:[.,]\d+)?")


def write_csv(file: BinaryIO, run: SheetRun, blocks: Iterable[Computed], dialect: Dialect) -> None:
    def encoded(text: str) -> bytes:
        return text.encode(dialect.encoding, "replace")

    def write(table: pl.DataFrame) -> None:
        is_direct = dialect.encoding == "utf-8" and isinstance(file, io.BufferedWriter)
        target = file if is_direct else io.BytesIO()
        table.write_csv(
            target,
            include_header=False,
            separator=dialect.separator,
            line_terminator=dialect.newline,
            decimal_comma=dialect.decimal == ",",
        )
        if isinstance(target, io.BytesIO):
            file.write(encoded(target.getvalue().decode()))

    stated = f"sep={dialect.separator}{dialect.newline}" if dialect.is_stated else ""
    file.write(dialect.mark + encoded(stated + csv_line(run.header, dialect)))
    file.flush()
    with ThreadPoolExecutor(1) as writer:  # one block is written while the next is computed
        writing: Future[None] | None = None
        for block, outputs in blocks:
            given = pl.DataFrame([_as_text(block.texts.to_series(at)) for at in run.passed])
            if len(outputs) > len(given):
                given = given[np.arange(len(outputs)) // len(run.batches)]
            outputs = outputs.with_columns(_as_text(outputs["error"]))
            if writing:
                writing.result()
            writing = writer.submit(write, given.hstack(outputs))
        if writing:
            writing.result()


def _as_text(cells: pl.Series) -> pl.Series:
    """As in `csv_line`."""
    return cells.str.replace("^=", "'=") if cells.str.starts_with("=").any() else cells


def write_xlsx(file: BinaryIO, run: SheetRun, blocks: Iterable[Computed]) -> None:
    with sheet_rows(file, run.header) as add:
        for block, outputs in blocks:
            rows = block.cells or [_typed(row, run.inputs) for row in block.texts.iter_rows()]
            for number, found in enumerate(outputs.iter_rows()):
                row = rows[number // len(run.batches)]
                add([*(row[at] for at in run.passed), *found])


def _typed(row: tuple[str | None, ...], inputs: set[int]) -> list[str | float | None]:
    """Only the cells of inputs become numbers: an id such as 007 or 1.10 must stay as it is."""
    return [
        float(cell.replace(",", ".")) if at in inputs and cell and _PLAIN_NUMBER.fullmatch(cell) else cell
        for at, cell in enumerate(row)
    ]
