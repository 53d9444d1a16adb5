from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.frontends.cli.options import add_case, with_case_or_project
from normwerk.frontends.report.output import comparison_bytes, format_of, report_bytes, write_file
from normwerk.frontends.text.layout import status_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.compare.comparison import compare_case


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help=say("report.help_output")
    )
    parser.add_argument("--full", action="store_true", help=say("report.help_full"))
    parser.add_argument("--compare", metavar="NORMS", nargs="+", help=say("report.help_compare"))


def main(options: Namespace) -> int:
    if options.compare and options.norms:
        raise error("report.compare_or_norms")
    format_of(options.output)
    return with_case_or_project(options, _report)


def _report(case: Case, options: Namespace) -> int:
    form = format_of(options.output)
    if options.compare:
        comparison = compare_case(case, options.compare)
        content = comparison_bytes(comparison, form, options.lang, options.full)
        outcome = "; ".join(
            f"{stack}: {status_text(run.verdict)}"
            for stack, run in zip(comparison.stacks, comparison.runs, strict=True)
        )
    else:
        run = case.run()
        content = report_bytes(case, run, form, options.lang, options.full)
        outcome = (
            say("report.outcome", verdict=status_text(run.verdict))
            if run.checks
            else say("report.outcome_none")
        )
    write_file(options.output, content)
    print(say("report.wrote", file=options.output, outcome=outcome))
    return 0
