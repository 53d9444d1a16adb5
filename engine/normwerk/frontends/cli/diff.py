from argparse import ArgumentParser, Namespace

from normwerk.frontends.api.difference import diff
from normwerk.frontends.cli.options import add_format


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("before", metavar="NORMS", help="profiles, packs and folders, separated by commas")
    parser.add_argument("after", metavar="NORMS", help="the stack to set against it")
    add_format(parser)


def main(options: Namespace) -> int:
    difference = diff(options.before, options.after)
    print(difference.to_json().rstrip() if options.format == "json" else difference)
    return 0
