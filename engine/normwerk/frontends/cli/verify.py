from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.frontends.api.verification import verify
from normwerk.frontends.cli.options import add_format, add_norms


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("record", metavar="RECORD", type=Path, help="the output of run --format json")
    add_norms(parser, "to say where the record's own packs are now")
    add_format(parser)


def main(options: Namespace) -> int:
    verification = verify(options.record, options.norms)
    print(verification.to_json().rstrip() if options.format == "json" else verification)
    return 0 if verification else 1
