from argparse import ArgumentParser, Namespace

from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_format, add_norms, norms_from
from normwerk.frontends.text.contents import details_text
from normwerk.language.messages import say
from normwerk.tools.browse.details import details


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help=say("browse.help_name"))
    add_norms(parser, say("browse.help_show_norms"))
    add_format(parser)


def main(options: Namespace) -> int:
    found = details(options.name, norms_from(options), "en" if options.format == "json" else options.lang)
    print(to_json(found).rstrip() if options.format == "json" else details_text(found))
    return 0
