from argparse import ArgumentParser, Namespace

from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_format, add_norms, norms_from
from normwerk.frontends.text.contents import contents_text
from normwerk.language.messages import say
from normwerk.tools.browse.contents import contents


def add_arguments(parser: ArgumentParser) -> None:
    add_norms(parser, say("browse.help_list_norms"))
    add_format(parser)


def main(options: Namespace) -> int:
    found = contents(norms_from(options), "en" if options.format == "json" else options.lang)
    print(to_json(found).rstrip() if options.format == "json" else contents_text(found))
    return 0
