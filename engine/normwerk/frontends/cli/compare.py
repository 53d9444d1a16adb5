from argparse import ArgumentParser, Namespace

from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_case, add_format, case_from
from normwerk.frontends.text.causes import explanation
from normwerk.frontends.text.comparison import overview
from normwerk.language.errors import error
from normwerk.tools.compare.comparison import compare_case


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    parser.add_argument(
        "stacks",
        metavar="NORMS",
        nargs="+",
        help="two or more stacks, each of profiles, packs and folders separated by commas",
    )
    add_format(parser)
    parser.add_argument("--explain", metavar="NAME", help="list every cause of one check or result")


def main(options: Namespace) -> int:
    if options.explain and options.format == "json":
        raise error("--explain gives text only", hint="Leave it out: the JSON holds every cause.")
    comparison = compare_case(case_from(options), options.stacks)
    if options.format == "json":
        print(to_json(comparison.record).rstrip())
    else:
        print(explanation(comparison, options.explain) if options.explain else overview(comparison))
    return 0
