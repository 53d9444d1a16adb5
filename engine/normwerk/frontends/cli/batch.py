import io
import os
import sys
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from normwerk.core.record.build import record_of, to_json
from normwerk.frontends.cli.options import add_case, add_format, add_stacks, case_from
from normwerk.frontends.spreadsheets.sheet_output import write_csv, write_xlsx
from normwerk.frontends.spreadsheets.sheet_run import SheetRun, open_sheet
from normwerk.frontends.spreadsheets.writing import is_workbook, replacing
from normwerk.frontends.text.explain import explain_all
from normwerk.frontends.text.summary import summary
from normwerk.language.errors import NormwerkError, error

_PATIENCE = 1.0  # seconds before a progress bar appears


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    add = parser.add_argument
    add("rows", metavar="ROWS", type=Path, help="a CSV or XLSX file whose columns override the case's inputs")
    add("-o", "--output", metavar="FILE", type=Path, help="the .csv or .xlsx to write; default: print CSV")
    add_stacks(parser, "to run each row under each stack")
    add("--outputs", metavar="NAME", nargs="+", help="only these, such as unity.*, status.NAME or a result")
    purpose = "pass a column through although it looks like an input; may be repeated"
    add("--keep", metavar="COLUMN", action="append", default=[], help=purpose)
    add("--sheet", help="the workbook's sheet, where several hold cases")
    add("--row", metavar="N", type=int, help="print the full trace of the Nth case, and write no file")
    add_format(parser)
    add("--strict", action="store_true", help="exit with status 1 unless every row passes")


def main(options: Namespace) -> int:
    case, path = case_from(options), options.output
    cases = [case.under(stack) for stack in dict.fromkeys(options.stacks or [None])]
    if options.row is None and options.format == "json":
        raise error("--format json gives the record of one row", hint="Add --row N, or write a file with -o.")
    if options.row is not None and len(cases) > 1:
        raise error("--row traces a row under one stack", hint="Give --norms once.")
    is_xlsx = path and is_workbook(path)
    with open_sheet(options.rows, cases, options.sheet) as sheet:
        run = SheetRun(cases, sheet, options.outputs, options.keep)
        if options.row is not None:
            return _trace(run, options)
        if path is None:
            dialect = replace(sheet.dialect, encoding="utf-8", mark=b"", newline="\n")
            write_csv(_Printer(), run, run.computed(float), dialect)
        elif os.path.realpath(path) == os.path.realpath(options.rows):
            raise error(f"the results would replace {options.rows}", hint="Name another file after -o.")
        else:
            with replacing(path) as file, _progress_bar() as advance:
                if is_xlsx:
                    write_xlsx(file, run, run.computed(advance))
                else:
                    write_csv(file, run, run.computed(advance), sheet.dialect)
    print(_tally(run, path), file=sys.stdout if path else sys.stderr)
    return int(options.strict and any(tally["pass"] < max(run.rows, 1) for tally in run.verdicts))


class _Printer(io.BytesIO):
    """Standard output as a binary file, also where it is not one."""

    def write(self, content: Any) -> int:
        return sys.stdout.write(content.decode())


def _trace(run: SheetRun, options: Namespace) -> int:
    case, cells = run.case_at(options.row)
    try:
        single = case.run()
    except NormwerkError as reason:
        raise reason.placed(None, f"row {options.row}: ") from None
    if options.format == "json":
        print(to_json(record_of(single)).rstrip())
    else:
        shown = "; ".join(f"{run.sheet.header[at]} = {cells[at]}" for at in run.passed if cells[at])
        print(f"Row {options.row}: {shown}", summary(single), explain_all(record_of(single)), sep="\n\n")
    return int(options.strict and single.verdict != "pass")


def _tally(run: SheetRun, path: Path | None) -> str:
    lines = []
    for batch, tally in zip(run.batches, run.verdicts, strict=True):
        counts = ", ".join(f"{times} {verdict}" for verdict, times in tally.items() if times)
        rows = "1 row" if run.rows == 1 else f"{run.rows} rows"
        lines.append(f"{rows} under {', '.join(batch.case.norms)}: {counts or 'nothing to check'}")
    if others := [name for at in run.passed if at not in run.inputs and (name := run.sheet.header[at])]:
        lines.append(f"Passed through, not read as inputs: {', '.join(others)}")
    lines += [*run.errors, *(f"Note: {note}" for note in run.notes.values())]
    return "\n".join([*lines, f"Wrote {path}"] if path else lines)


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    """Gives the function that adds a share of the work. Only a long run in a terminal shows the bar."""
    start, done = time.monotonic(), 0.0
    bars: list[tuple[Any, int]] = []

    def advance(share: float) -> None:
        nonlocal done
        done += share
        if not bars and time.monotonic() - start >= _PATIENCE and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
            bars.append((bar, bar.add_task("Checking rows", total=1)))
        for bar, task in bars:
            bar.update(task, completed=done)

    with ExitStack() as stack:
        yield advance
