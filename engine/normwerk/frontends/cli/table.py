from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_case, add_format, add_sections, add_stacks, case_from
from normwerk.frontends.spreadsheets.writing import Dialect, csv_line, is_workbook, write_table
from normwerk.frontends.text.span_table import table_record, table_rows, table_text
from normwerk.language.errors import error, quoted
from normwerk.tools.solve.section_files import sections_from
from normwerk.tools.solve.sections import split_list, with_last_unit
from normwerk.tools.solve.table import make_table


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    add_stacks(parser, "for a table under each stack")
    goal = parser.add_mutually_exclusive_group()
    goal.add_argument("--max", metavar="INPUT", help="the input to solve for; default: the calculation's own")
    goal.add_argument("--min", metavar="INPUT", help="the same, for its smallest value")
    add_sections(parser)
    purpose = (
        'an input and its values, as in "name=400,600 mm", in place of the calculation\'s; may be repeated'
    )
    parser.add_argument("--columns", metavar="NAME=VALUES", action="append", help=purpose)
    add_format(parser, "csv")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="write a .csv or .xlsx file too")


def main(options: Namespace) -> int:
    if options.output:
        is_workbook(options.output)  # refuses another suffix before the work is done
    case = case_from(options)
    cases = [case.under(stack) for stack in options.stacks or [None]]
    sections = None if options.sections is None else sections_from(cases[0].program().plan, options.sections)
    columns = None if options.columns is None else _columns(options.columns)
    is_largest = options.min is None
    table = make_table(cases, options.max if is_largest else options.min, is_largest, sections, columns)
    header, rows = table_rows(table)
    if options.output:
        write_table(options.output, header, rows)
    if options.format == "csv":
        print("".join(csv_line(row, Dialect()) for row in [header, *rows]), end="")
    else:
        print(to_json(table_record(table)).rstrip() if options.format == "json" else table_text(table))
    return 0


def _columns(arguments: list[str]) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for argument in arguments:
        name, _, listed = (part.strip() for part in argument.partition("="))
        if not name or not (values := split_list(listed)):
            raise error(
                f"cannot read --columns {quoted(argument)}", hint='Write --columns "name=400,600 mm".'
            )
        columns.setdefault(name, []).extend(with_last_unit(values))
    return columns
