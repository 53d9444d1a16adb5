from argparse import ArgumentParser, Namespace

from normwerk.core.cases.case import Case
from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_case, add_format, add_sections, with_case_or_project
from normwerk.frontends.text.solution import solution_record, solution_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.solve.lightest import find_lightest
from normwerk.tools.solve.limit import find_limit
from normwerk.tools.solve.section_files import sections_from


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    goal = parser.add_mutually_exclusive_group(required=True)
    goal.add_argument("--max", metavar="INPUT", help=say("cli.solve_max"))
    goal.add_argument("--min", metavar="INPUT", help=say("cli.solve_min"))
    goal.add_argument("--lightest", action="store_true", help=say("cli.solve_lightest"))
    parser.add_argument("--part", metavar="NAME", help=say("projects.help_part"))
    add_sections(parser)
    add_format(parser)
    parser.add_argument("--strict", action="store_true", help=say("cli.solve_strict"))


def main(options: Namespace) -> int:
    if options.sections is not None and not options.lightest:
        raise error("cli.sections_alone")
    return with_case_or_project(options, _solve)


def _solve(case: Case, options: Namespace) -> int:
    if options.part:
        raise error("projects.only_projects")
    program = case.program()
    if options.lightest:
        sections = None if options.sections is None else sections_from(program.plan, options.sections)
        solution = find_lightest(case, sections, program)
    else:
        is_largest = options.max is not None
        solution = find_limit(case, options.max if is_largest else options.min, is_largest, program)
    print(
        to_json(solution_record(solution)).rstrip() if options.format == "json" else solution_text(solution)
    )
    return int(options.strict and solution.run is None)
