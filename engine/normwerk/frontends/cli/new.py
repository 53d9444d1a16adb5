from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from pathlib import Path

from normwerk.core.packs import library
from normwerk.core.packs.model import standard_of
from normwerk.frontends.cli.options import add_norms, norms_from
from normwerk.frontends.templates.starting import (
    start_annex,
    start_case,
    start_edition,
    start_pack,
    start_schema,
)
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import localized, say
from normwerk.tools.browse.contents import contents

_KINDS = ("case", "annex", "edition", "pack", "overlay", "schema")


def add_arguments(parser: ArgumentParser) -> None:
    parser.formatter_class, parser.epilog = RawDescriptionHelpFormatter, say("new.forms")
    parser.add_argument("words", metavar="WHAT", nargs="*", help=say("new.help_words"))
    parser.add_argument("-o", "--output", metavar="PATH", help=say("new.help_output"))
    add_norms(parser, say("new.help_norms"))


def main(options: Namespace) -> int:
    norms = norms_from(options)
    kind, name, *paths = _kind_first(options.words, norms)
    if len(paths := [*paths, *filter(None, [options.output])]) > 1:
        raise error("new.several_paths", paths=", ".join(paths))
    path = Path(paths[0]) if paths else None
    if kind in ("annex", "edition"):
        if norms:
            raise error("new.no_norms", kind=kind)
        started = (start_annex if kind == "annex" else start_edition)(name, path)
    elif kind == "overlay" and not norms:
        raise error("new.needs_norms")
    else:
        started = {"case": start_case, "schema": start_schema}.get(kind, start_pack)(name, path, norms)
    print(say("new.wrote", file=started.file, next_step=started.next_step))
    return 0


def _kind_first(words: list[str], norms: tuple[str, ...]) -> list[str]:
    forms = say("new.forms").replace("\n", "\n  ")
    if words and words[0] in _KINDS and words[1:]:
        return words
    calculations = contents()["calculations"]
    if not words or words[0] in _KINDS:
        raise error(
            "new.say_what", hint=f"{forms}\n  " + say("new.calculations", names=", ".join(calculations))
        )
    first = words[0]
    if first in calculations or (norms and first in contents(norms)["calculations"]):
        return ["case", *words]
    if any(first in (pack, standard_of(pack)) for pack in library.shipped_packs()):
        raise error("new.annex_or_edition", name=first)
    nearest = suggest(first, [*_KINDS, *calculations], listing="")
    raise error("new.cannot_start", name=quoted(first), hint=f"{localized(nearest)}\n  {forms}".strip())
