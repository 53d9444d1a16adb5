from argparse import ArgumentParser, Namespace

from normwerk.frontends.api.difference import diff
from normwerk.frontends.cli.options import add_format
from normwerk.language.messages import say


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("before", metavar="NORMS", help=say("diff.help_before"))
    parser.add_argument("after", metavar="NORMS", help=say("diff.help_after"))
    parser.add_argument("--calculation", metavar="NAME", help=say("diff.help_calculation"))
    add_format(parser)


def main(options: Namespace) -> int:
    difference = diff(options.before, options.after, calculation=options.calculation)
    print(difference.to_json().rstrip() if options.format == "json" else difference)
    return 0
