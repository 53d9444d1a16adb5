from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.cases.names import with_last_unit
from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_case, add_format, add_sections, add_stacks, case_from
from normwerk.frontends.spreadsheets.table_files import table_csv, table_file
from normwerk.frontends.spreadsheets.writing import format_of, replacing
from normwerk.frontends.text.span_table import table_record, table_text
from normwerk.language.errors import error, quoted
from normwerk.language.messages import say
from normwerk.tools.solve.section_files import sections_from
from normwerk.tools.solve.sections import split_list
from normwerk.tools.solve.table import LimitTable, make_table


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    add_stacks(parser, say("cli.table_stacks"))
    goal = parser.add_mutually_exclusive_group()
    goal.add_argument("--max", metavar="INPUT", help=say("cli.table_max"))
    goal.add_argument("--min", metavar="INPUT", help=say("cli.table_min"))
    add_sections(parser)
    parser.add_argument("--columns", metavar="NAME=VALUES", action="append", help=say("cli.table_columns"))
    add_format(parser, "csv")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help=say("cli.table_output"))


def main(options: Namespace) -> int:
    if path := options.output:
        form = format_of(path, "pdf")
        with replacing(path, (options.case, options.sections or "")) as file:
            table = _table(options)
            file.write(table_file(table, form))
    else:
        table = _table(options)
    if options.format == "csv":
        print(table_csv(table), end="")
    else:
        print(to_json(table_record(table)).rstrip() if options.format == "json" else table_text(table))
    return 0


def _table(options: Namespace) -> LimitTable:
    case = case_from(options)
    cases = [case.under(stack) for stack in options.stacks or [None]]
    sections = None if options.sections is None else sections_from(cases[0].program().plan, options.sections)
    columns = None if options.columns is None else _columns(options.columns)
    is_largest = options.min is None
    return make_table(cases, options.max if is_largest else options.min, is_largest, sections, columns)


def _columns(arguments: list[str]) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for argument in arguments:
        name, _, listed = (part.strip() for part in argument.partition("="))
        if not name or not (values := split_list(listed)):
            raise error("cli.bad_columns", text=quoted(argument))
        columns.setdefault(name, []).extend(with_last_unit(values))
    return columns
