from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.frontends.cli.options import add_case, case_from
from normwerk.frontends.report.output import comparison_bytes, format_of, report_bytes, write_file
from normwerk.language.errors import error
from normwerk.tools.compare.comparison import compare_case


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help="a .html or .pdf file"
    )
    parser.add_argument("--full", action="store_true", help="work out the whole trace, or draw every cause")
    parser.add_argument(
        "--compare",
        metavar="NORMS",
        nargs="+",
        help="write a comparison of two or more stacks",
    )


def main(options: Namespace) -> int:
    if options.compare and options.norms:
        raise error("--compare takes the place of --norms", hint="Name every stack after --compare.")
    form, case = format_of(options.output), case_from(options)
    if options.compare:
        comparison = compare_case(case, options.compare)
        content = comparison_bytes(comparison, form, options.lang, options.full)
        outcome = "; ".join(
            f"{stack}: {run.verdict}" for stack, run in zip(comparison.stacks, comparison.runs, strict=True)
        )
    else:
        run = case.run()
        content = report_bytes(case, run, form, options.lang, options.full)
        outcome = f"verdict: {run.verdict}" if run.checks else "no checks"
    write_file(options.output, content)
    print(f"Wrote {options.output} ({outcome})")
    return 0
