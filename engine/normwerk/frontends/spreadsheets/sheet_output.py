"""The rows of a spreadsheet with their outputs, written as CSV or XLSX."""

import io
import re
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import BinaryIO

import numpy as np
import polars as pl

from normwerk.core.cases.case import Case
from normwerk.frontends.spreadsheets.sheet_run import ComputedBlock, SheetRun, open_sheet
from normwerk.frontends.spreadsheets.writing import RUNS_AS_FORMULA, SIGNED_NUMBER, Dialect, csv_line
from normwerk.frontends.spreadsheets.xlsx import Styled, new_workbook
from normwerk.language.messages import say
from normwerk.tools.batch.headers import OVERVIEW

_RESULT = "[>=1000]0;[>=0.1]0.00;General"
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:[.,]\d+)?")


def write_csv(file: BinaryIO, run: SheetRun, blocks: Iterable[ComputedBlock], dialect: Dialect) -> None:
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
        for block, outputs, _ in blocks:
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
    if not (runs := cells.str.contains(RUNS_AS_FORMULA)).any():
        return cells
    return ("'" + cells).zip_with(runs & ~cells.str.contains(SIGNED_NUMBER), cells).alias(cells.name)


def write_xlsx(file: BinaryIO, run: SheetRun, blocks: Iterable[ComputedBlock]) -> None:
    """The verdict, the highest unity and its check come first, for people. The run must have its overview."""
    leading = [say(code) for code in OVERVIEW] if run.has_checks else []
    header = [*leading, *run.header, *(["not_checked"] if run.leaves_out else [])]
    with new_workbook(file) as book:
        sheet, first_output = book.table("results", header), len(leading) + len(run.passed)
        unities = [at for at, name in enumerate(header) if at >= first_output and name.startswith("unity.")]
        for at in range(first_output, len(header)):
            sheet.show_as(at, "0.00" if at in unities else _RESULT)
        if leading:
            sheet.widen(2, 34)
        for block, outputs, overview in blocks:
            assert overview is not None
            rows = block.cells or [_typed(row, run.inputs) for row in block.texts.iter_rows()]
            both = zip(outputs.iter_rows(), overview.iter_rows(), strict=True)
            for number, (found, (verdict, unity, check, left_out)) in enumerate(both):
                row = rows[number // len(run.batches)]
                first = [
                    Styled(say(f"status.{verdict}"), verdict),
                    Styled(unity, verdict, _digits(unity)),
                    check,
                ]
                sheet.add([*first[: len(leading)], *(row[at] for at in run.passed), *found, left_out])
        for at in unities:
            sheet.mark_above(at, 1)
        sheet.sheet.autofilter(0, 0, sheet.count - 1, len(header) - 1)
        sheet.sheet.freeze_panes(1, len(leading))
        notes = book.sheet(say("sheets.notes"), [140])
        notes.add([Styled(run.title, "title")])
        for line in run.summary():
            notes.add([line])


def _digits(unity: float | None) -> str:
    """Enough not to show a failing unity as 1.00."""
    return "0.0000" if unity and 1 < unity < 1.005 else "0.00"


def _typed(row: tuple[str | None, ...], inputs: set[int]) -> list[str | float | None]:
    """Only the cells of inputs become numbers: an id such as 007 or 1.10 must stay as it is."""
    return [
        float(cell.replace(",", ".")) if at in inputs and cell and _PLAIN_NUMBER.fullmatch(cell) else cell
        for at, cell in enumerate(row)
    ]


def checked_sheet(
    cases: Sequence[Case], name: str, content: bytes, form: str = "xlsx"
) -> tuple[bytes, SheetRun]:
    """A spreadsheet's content with its outputs, as `xlsx` or `csv`, and the run for its `summary`."""
    written = io.BytesIO()
    with open_sheet(Path(name), cases, None, content) as sheet:
        run = SheetRun(cases, sheet, overview=form == "xlsx")
        if form == "xlsx":
            write_xlsx(written, run, run.computed(float))
        else:
            write_csv(written, run, run.computed(float), sheet.dialect)
    return written.getvalue(), run
