import io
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
from normwerk.frontends.spreadsheets.writing import format_of, replacing
from normwerk.frontends.text.explain import explain_all
from normwerk.frontends.text.summary import summary
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import message, say

_PATIENCE = 1.0  # seconds before a progress bar appears


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    add = parser.add_argument
    add("rows", metavar="ROWS", type=Path, help=say("cli.batch_rows"))
    add("-o", "--output", metavar="FILE", type=Path, help=say("cli.batch_output"))
    add_stacks(parser, say("cli.batch_stacks"))
    add("--outputs", metavar="NAME", nargs="+", help=say("cli.batch_outputs"))
    add("--keep", metavar="COLUMN", action="append", default=[], help=say("cli.batch_keep"))
    add("--sheet", help=say("cli.batch_sheet"))
    add("--row", metavar="N", type=int, help=say("cli.batch_row"))
    add_format(parser)
    add("--strict", action="store_true", help=say("cli.batch_strict"))


def main(options: Namespace) -> int:
    case, path = case_from(options), options.output
    cases = [case.under(stack) for stack in dict.fromkeys(options.stacks or [None])]
    if options.row is None and options.format == "json":
        raise error("cli.json_of_one_row")
    if options.row is not None and len(cases) > 1:
        raise error("cli.row_of_one_stack")
    if options.row is not None:
        with open_sheet(options.rows, cases, options.sheet) as sheet:
            return _trace(SheetRun(cases, sheet, options.outputs, options.keep), options)
    is_xlsx = bool(path) and format_of(path) == "xlsx"
    with (
        replacing(path, (options.rows, options.case)) if path else _Printer() as file,
        open_sheet(options.rows, cases, options.sheet) as sheet,
        _progress_bar() as advance,
    ):
        run = SheetRun(cases, sheet, options.outputs, options.keep, overview=is_xlsx)
        if is_xlsx:
            write_xlsx(file, run, run.computed(advance))
        elif path:
            write_csv(file, run, run.computed(advance), sheet.dialect)
        else:
            dialect = replace(sheet.dialect, encoding="utf-8", mark=b"", newline="\n")
            write_csv(file, run, run.computed(float), dialect)
    wrote = [say("cli.wrote_file", file=path)] if path else []
    print(*run.summary(), *wrote, sep="\n", file=sys.stdout if path else sys.stderr)
    return int(options.strict and not run.is_sound)


class _Printer(io.BytesIO):
    """Standard output as a binary file, also where it is not one."""

    def write(self, content: Any) -> int:
        return sys.stdout.write(content.decode())


def _trace(run: SheetRun, options: Namespace) -> int:
    case, cells = run.case_at(options.row)
    try:
        single = case.run()
    except NormwerkError as reason:
        raise reason.placed(None, message("sheets.in_row", number=options.row, text="")) from None
    if options.format == "json":
        print(to_json(record_of(single)).rstrip())
    else:
        shown = "; ".join(f"{run.sheet.header[at]} = {cells[at]}" for at in run.passed if cells[at])
        print(
            say("sheets.row", number=options.row, text=shown),
            summary(single),
            explain_all(record_of(single)),
            sep="\n\n",
        )
    for line in run.remarks():
        print(line, file=sys.stderr)
    return int(options.strict and (single.verdict != "pass" or bool(run.unread)))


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
            bars.append((bar, bar.add_task(say("cli.checking_rows"), total=1)))
        for bar, task in bars:
            bar.update(task, completed=done)

    with ExitStack() as stack:
        yield advance
