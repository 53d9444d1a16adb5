"""A spreadsheet's rows under one or several stacks, a block at a time."""

import io
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from itertools import chain
from operator import or_
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from normwerk.core.cases.case import Case
from normwerk.core.cases.names import folded
from normwerk.frontends.spreadsheets.csv_sheet import csv_sheet
from normwerk.frontends.spreadsheets.overview import OVERVIEW_COLUMNS, with_overview
from normwerk.frontends.spreadsheets.sheets import Block, Sheet
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import localized, message, say
from normwerk.language.reading.text import unreadable
from normwerk.tools.batch.batch import Batch
from normwerk.tools.batch.headers import KnownInputs, SheetHints, split_header
from normwerk.tools.batch.outputs import Coded, refuse_unknown
from normwerk.tools.batch.refusals import case_of
from normwerk.tools.batch.series import series_of
from normwerk.tools.batch.texts import TextColumn

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ERRORS_SHOWN, _SAMPLE = 3, 50
_TOTAL = r"(?i)^\s*((sub|eind|grand )?-?tota(l|al|ls|len)|sum|som|average|gemiddelde?)\b"
_BARE = r"^[\s\d.,xX*×+-]*\d\s*$"


@contextmanager
def open_sheet(
    path: Path, cases: Sequence[Case], name: str | None, content: bytes | None = None
) -> Iterator[Sheet]:
    """With `content`, the path only names the file."""
    known = KnownInputs([case.program().plan for case in cases])
    try:
        file = path.open("rb") if content is None else io.BytesIO(content)
        start = file.read(4)
        file.seek(0)
    except (OSError, ValueError) as reason:
        raise unreadable(path, reason) from None
    with file:
        if start == _OLD_OFFICE:
            raise error("sheets.old_workbook", file=path)
        if start == _ZIP:
            from normwerk.frontends.spreadsheets.workbook import workbook_sheet

            yield workbook_sheet(path, file, known, name)
        elif name:
            raise error("sheets.no_workbook", file=path)
        else:
            with csv_sheet(path, file, known) as sheet:
                yield sheet


class ComputedBlock(NamedTuple):
    """The outputs of a block: for each of its rows, a row under each stack."""

    block: Block
    outputs: pl.DataFrame
    overview: pl.DataFrame | None  # the verdict, the highest unity, its check, and what is not checked


class SheetRun:
    def __init__(
        self,
        cases: Sequence[Case],
        sheet: Sheet,
        outputs: Collection[str] | None = None,
        kept: Collection[str] = (),
        overview: bool = False,
    ) -> None:
        self.sheet, self.has_overview, header = sheet, overview, sheet.header
        first = next(sheet.blocks, None)  # what its cells show must be known before the header is written
        self.blocks = chain([first] if first else [], sheet.blocks)

        def sample(at: int) -> list[str]:
            cells = first.texts.to_series(at).drop_nulls().head(_SAMPLE) if first else ()
            return [cell.strip() for cell in cells if cell.strip()]

        for name, value in (pair for pair in sheet.stated if pair[0] not in kept):
            raise error("sheets.above_header", name=name, value=value)
        for name in (name for name in kept if name not in header and name not in dict(sheet.stated)):
            raise error("sheets.no_column", hint=suggest(name, header), name=quoted(name))
        hints = SheetHints(kept, sample)
        self.batches = [
            Batch(case, case.program(), header, outputs, False, hints, overview) for case in cases
        ]
        refuse_unknown(outputs or (), [column for batch in self.batches for column in batch.offered])
        self.inputs = {position for batch in self.batches for position, _ in batch.layout.targets}
        if not self.inputs:
            found, calculation = quoted(", ".join(filter(None, header))), cases[0].calculation
            raise error("sheets.no_inputs", header=found, calculation=calculation)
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
        # What may be meant as an input, but is not read.
        self.unread = list(
            dict.fromkeys((*sheet.warnings, *(w for b in self.batches for w in b.layout.warnings)))
        )
        self.notes = {text: localized(text) for b in self.batches for text in (*sheet.notes, *b.layout.notes)}
        self.totals: list[str] = []  # a warning on the first row that seems to be one of totals
        self.readings: dict[
            int, dict[str, None]
        ] = {}  # of columns whose header is not an input's name and unit
        if self.unread or (first and self._is_total(first).any()):
            self.added.append("warning")

    @property
    def title(self) -> str:
        batch = self.batches[0]
        return batch.case.heading.get("title") or localized(batch.plan.title) or batch.plan.calculation

    @property
    def has_checks(self) -> bool:
        return any(batch.plan.checks for batch in self.batches)

    @property
    def leaves_out(self) -> bool:
        return any(remark.kind == "not_checked" for batch in self.batches for remark in batch.plan.remarks)

    @property
    def is_sound(self) -> bool:
        """Whether every row passes, and all that looks like an input was read."""
        return not self.unread and all(tally["pass"] >= max(self.rows, 1) for tally in self.verdicts)

    def summary(self) -> list[str]:
        """Lines on the rows that have been computed."""
        lines = []
        for batch, tally in zip(self.batches, self.verdicts, strict=True):
            counts = ", ".join(
                f"{times} {say(f'status.{verdict}')}" for verdict, times in tally.items() if times
            )
            norms = ", ".join(batch.case.norms)
            lines.append(
                say("sheets.tally", count=self.rows, norms=norms, tally=counts or say("sheets.no_rows"))
            )
        if others := [
            name for at in self.passed if at not in self.inputs and (name := self.sheet.header[at])
        ]:
            lines.append(say("sheets.passed", names=", ".join(others)))
        return [*lines, *self.errors, *self.remarks()]

    def remarks(self) -> list[str]:
        """Lines on how the sheet was read."""
        pairs = (
            say("sheets.read_as", header=self.sheet.header[at], names=" x ".join(names))
            for at, names in sorted(self.readings.items())
        )
        lines = [say("sheets.read", readings="; ".join(pairs))] if self.readings else []
        lines += [say("sheets.warning", text=text) for text in (*self.unread, *self.totals)]
        return [*lines, *(say("sheets.note", text=note) for note in self.notes.values())]

    @property
    def header(self) -> list[str]:
        """Where a column is called like an output, a prefix tells the two apart."""
        given = [self.sheet.header[at] for at in self.passed]
        inputs = {self.sheet.header[at] for at in self.inputs}
        return [
            *(f"input.{name}" if name in self.added and name not in inputs else name for name in given),
            *(f"result.{name}" if name in inputs else name for name in self.added),
        ]

    def computed(self, progress: Callable[[float], object]) -> Iterator[ComputedBlock]:
        """`progress` is told each further share of the file that is done."""
        done = 0.0
        for block in self.blocks:
            count, stacks = len(block.texts), len(self.batches)
            share, done = (block.progress - done) / (count * stacks), block.progress
            frames = [self._outputs(at, block, share, progress) for at in range(stacks)]
            outputs = pl.concat(frames, how="diagonal_relaxed")
            if stacks > 1:
                outputs = outputs[np.arange(count * stacks).reshape(stacks, count).T.ravel()]
            self.rows += count
            overview = outputs.select("verdict", *OVERVIEW_COLUMNS) if self.has_overview else None
            yield ComputedBlock(block, outputs.select(self.added), overview)

    def case_at(self, number: int) -> tuple[Case, list[str]]:
        """The case of a row, counted from 1, and the row's cells."""
        for block in self.blocks:
            if 0 <= (row := number - 1 - self.rows) < len(block.texts):
                texts, batch = block.texts.slice(row, 1), self.batches[0]
                columns = _columns(batch, texts)
                self._note_readings(batch, texts)
                if fault := block.faults.get(row) or next((c.faults[0] for c in columns if c.faults), ""):
                    raise error("sheets.in_row", number=number, text=fault)
                return case_of(batch.case, columns, 0), [text or "" for text in texts.row(0)]
            self.rows += len(block.texts)
        raise error("sheets.no_row", number=number, count=self.rows)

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
        for row in np.flatnonzero(errors.codes)[: _ERRORS_SHOWN - len(self.errors)]:
            code = "sheets.row_under" if len(self.batches) > 1 else "sheets.row"
            text = errors.labels[errors.codes[row]]
            self.errors.append(say(code, number=self.rows + row + 1, norms=norms, text=text))
        for column in columns:
            for row, echo in column.echoes:
                note = say("sheets.echo", name=column.target.path, echo=echo, number=self.rows + row + 1)
                self.notes.setdefault(column.target.path, note)
        self._note_readings(batch, block.texts)
        gaps = [column.cells(slice(None)).empty for column in columns]
        if gaps and all(gap is not None for gap in gaps):
            for row in np.flatnonzero(np.array([*gaps, errors.codes == 0]).all(axis=0))[:1]:
                self.notes.setdefault("", say("sheets.case_itself", number=self.rows + row + 1))
        outputs = pl.DataFrame([series_of(name, values) for name, values in found.items()])
        outputs = with_overview(batch.plan, outputs) if self.has_overview else outputs
        is_total = self.note_totals(block, self.rows)
        if "warning" in self.added:
            unread = [localized(text) for text in self.unread]
            usual, total = (". ".join(texts) or None for texts in (unread, [*unread, say("sheets.total")]))
            outputs = outputs.with_columns(
                warning=pl.when(is_total).then(pl.lit(total)).otherwise(pl.lit(usual))
            )
        return outputs.with_columns(norms=pl.lit(norms)) if len(self.batches) > 1 else outputs

    def note_totals(self, block: Block, rows_before: int) -> pl.Series:
        is_total = self._is_total(block)
        if is_total.any() and not self.totals:
            self.totals.append(message("sheets.total_row", number=rows_before + is_total.arg_true()[0] + 1))
        return is_total

    def _is_total(self, block: Block) -> pl.Series:
        """The word that says so stands in one of the first columns that are no inputs."""
        labels = [str(at) for at in self.passed if at not in self.inputs][:2]
        found = (block.texts[name].str.contains(_TOTAL).fill_null(False) for name in labels)
        return reduce(or_, found, pl.repeat(False, len(block.texts), eager=True))

    def _note_readings(self, batch: Batch, texts: pl.DataFrame) -> None:
        for at, target in batch.layout.targets:
            name = split_header(self.sheet.header[at])[0]
            if target.is_unit_assumed and texts.to_series(at).str.contains(_BARE).any():
                self.readings.setdefault(at, {})[f"{target.path} [{target.unit.text}]"] = None
            elif target.member is None and folded(name) != folded(target.path) and not self.rows:
                self.readings.setdefault(at, {})[target.path] = None


def _columns(batch: Batch, texts: pl.DataFrame) -> list[TextColumn]:
    return [TextColumn(target, texts.to_series(at)) for at, target in batch.layout.targets]
