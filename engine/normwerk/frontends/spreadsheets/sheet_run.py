"""A spreadsheet's rows under one or several stacks, a block at a time."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from normwerk.core.cases.case import Case
from normwerk.frontends.spreadsheets.csv_sheet import csv_sheet
from normwerk.frontends.spreadsheets.sheets import Block, Sheet
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.reading.text import unreadable
from normwerk.tools.batch.batch import Batch
from normwerk.tools.batch.headers import names_an_input
from normwerk.tools.batch.outputs import Coded, refuse_unknown
from normwerk.tools.batch.refusals import case_of
from normwerk.tools.batch.series import series_of
from normwerk.tools.batch.texts import TextColumn

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ERRORS_SHOWN = 3


@contextmanager
def open_sheet(path: Path, cases: Sequence[Case], name: str | None) -> Iterator[Sheet]:
    is_input = partial(names_an_input, [case.program().plan for case in cases])
    try:
        file = path.open("rb")
        start = file.read(4)
        file.seek(0)
    except (OSError, ValueError) as reason:
        raise unreadable(path, reason) from None
    with file:
        if start == _OLD_OFFICE:
            hint = "Save it as XLSX without a password, or as CSV."
            raise error(f"{path} is an old or a protected workbook", hint=hint)
        if start == _ZIP:
            from normwerk.frontends.spreadsheets.workbook import workbook_sheet

            yield workbook_sheet(path, file, is_input, name)
        elif name:
            raise error(f"{path} is not a workbook, so it has no sheets", hint="Leave out --sheet.")
        else:
            with csv_sheet(path, file, is_input) as sheet:
                yield sheet


class Computed(NamedTuple):
    """The outputs of a block: for each of its rows, a row under each stack."""

    block: Block
    outputs: pl.DataFrame


class SheetRun:
    def __init__(
        self, cases: Sequence[Case], sheet: Sheet, outputs: Collection[str] | None, kept: Collection[str]
    ) -> None:
        self.sheet, header = sheet, sheet.header
        for name in (name for name in kept if name not in header):
            raise error(f"there is no column {quoted(name)} to keep", hint=suggest(name, header))
        advice = "To pass it through as it is, name it with --keep."
        self.batches = [Batch(case, case.program(), header, outputs, False, kept, advice) for case in cases]
        refuse_unknown(outputs or (), [column for batch in self.batches for column in batch.offered])
        self.inputs = {position for batch in self.batches for position in batch.layout.targets}
        if not self.inputs:
            found, calculation = quoted(", ".join(filter(None, header))), cases[0].calculation
            hint = f"Head a column with an input's name and unit. See: normwerk show {calculation}"
            raise error(f"no column names an input: the header seems to be {found}", hint=hint)
        stale = {name for batch in self.batches for name in batch.stale}
        self.passed = [at for at, name in enumerate(header) if at in self.inputs or name not in stale]
        checks_first = sorted(
            (column for batch in self.batches for column in batch.outputs),
            key=lambda column: (column.kind != "unity", column.kind != "status"),
        )
        stacks = ["norms"] if len(cases) > 1 else []
        self.added = [*stacks, "verdict", "error", *dict.fromkeys(column.header for column in checks_first)]
        self.rows = 0
        self.verdicts = [Counter[str]() for _ in cases]
        self.errors: list[str] = []  # the first few
        self.notes = {text: text for batch in self.batches for text in batch.layout.warnings}

    @property
    def header(self) -> list[str]:
        """Where a column is called like an output, a prefix tells the two apart."""
        given = [self.sheet.header[at] for at in self.passed]
        inputs = {self.sheet.header[at] for at in self.inputs}
        return [
            *(f"input.{name}" if name in self.added and name not in inputs else name for name in given),
            *(f"result.{name}" if name in inputs else name for name in self.added),
        ]

    def computed(self, progress: Callable[[float], object]) -> Iterator[Computed]:
        """`progress` is told each further share of the file that is done."""
        done = 0.0
        for block in self.sheet.blocks:
            count, stacks = len(block.texts), len(self.batches)
            share, done = (block.progress - done) / (count * stacks), block.progress
            frames = [self._outputs(at, block, share, progress) for at in range(stacks)]
            outputs = pl.concat(frames, how="diagonal_relaxed").select(self.added)
            if stacks > 1:
                outputs = outputs[np.arange(count * stacks).reshape(stacks, count).T.ravel()]
            self.rows += count
            yield Computed(block, outputs)

    def case_at(self, number: int) -> tuple[Case, list[str]]:
        """The case of a row, counted from 1, and the row's cells."""
        for block in self.sheet.blocks:
            if 0 <= (row := number - 1 - self.rows) < len(block.texts):
                if row in block.faults:
                    raise error(f"row {number}: {block.faults[row]}")
                texts, batch = block.texts.slice(row, 1), self.batches[0]
                return case_of(batch.case, _columns(batch, texts), 0), [text or "" for text in texts.row(0)]
            self.rows += len(block.texts)
        hint = f"The cases are counted from 1 to {self.rows}, without the header and empty rows."
        raise error(f"there is no row {number}", hint=hint)

    def _outputs(
        self, stack: int, block: Block, share: float, progress: Callable[[float], object]
    ) -> pl.DataFrame:
        batch, count = self.batches[stack], len(block.texts)
        columns, norms = _columns(batch, block.texts), ",".join(batch.case.norms)
        found = batch.run(columns, count, None, block.faults, lambda rows: progress(rows * share))
        verdicts, errors = found["verdict"], found["error"]
        assert isinstance(verdicts, Coded) and isinstance(errors, Coded)
        for verdict, times in zip(verdicts.labels, np.bincount(verdicts.codes).tolist(), strict=False):
            self.verdicts[stack][str(verdict)] += times
        under = f" under {norms}" if len(self.batches) > 1 else ""
        for row in np.flatnonzero(errors.codes)[: _ERRORS_SHOWN - len(self.errors)]:
            self.errors.append(f"Row {self.rows + row + 1}{under}: {errors.labels[errors.codes[row]]}")
        for column in columns:
            for row, echo in column.echoes:
                text = f"{column.target.path}: {echo} (row {self.rows + row + 1}, and any like it)"
                self.notes.setdefault(column.target.path, text)
        gaps = [column.cells(slice(None)).empty for column in columns]
        if gaps and all(gap is not None for gap in gaps):
            for row in np.flatnonzero(np.array([*gaps, errors.codes == 0]).all(axis=0))[:1]:
                text = (
                    f"row {self.rows + row + 1} gives no input, so it is the case itself (as is any like it)"
                )
                self.notes.setdefault("", text)
        outputs = pl.DataFrame([series_of(name, values) for name, values in found.items()])
        return outputs.with_columns(norms=pl.lit(norms)) if under else outputs


def _columns(batch: Batch, texts: pl.DataFrame) -> list[TextColumn]:
    return [TextColumn(target, texts.to_series(at)) for at, target in batch.layout.targets.items()]
