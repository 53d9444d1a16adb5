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
from normwerk.tools.browse.contents import contents

_FORMS = """\
normwerk new case CALCULATION    a case with every input explained (the word case may be left out)
normwerk new annex PACK          an annex that lists the parameters which it may set
normwerk new edition PACK        an edition that holds only what differs from that one
normwerk new pack NAME           a pack on a new subject; with --norms, an overlay on those
normwerk new schema CALCULATION  only the JSON Schema, also for the words case and pack"""
_KINDS = ("case", "annex", "edition", "pack", "overlay", "schema")


def add_arguments(parser: ArgumentParser) -> None:
    parser.formatter_class, parser.epilog = RawDescriptionHelpFormatter, _FORMS
    parser.add_argument("words", metavar="WHAT", nargs="*", help="one of the forms below")
    parser.add_argument("-o", "--output", metavar="PATH", help="the new file, or the new pack's folder")
    add_norms(parser, "for a case or under an overlay")


def main(options: Namespace) -> int:
    norms = norms_from(options)
    kind, name, *paths = _kind_first(options.words, norms)
    if len(paths := [*paths, *filter(None, [options.output])]) > 1:
        raise error(f"there is more than one place to write to: {', '.join(paths)}", hint="Name one.")
    path = Path(paths[0]) if paths else None
    if kind in ("annex", "edition"):
        if norms:
            raise error(f"a new {kind} takes no --norms", hint=f"Write: normwerk new {kind} PACK")
        started = (start_annex if kind == "annex" else start_edition)(name, path)
    elif kind == "overlay" and not norms:
        raise error("an overlay needs the norms that it changes", hint="Add them, as in --norms en.")
    else:
        started = {"case": start_case, "schema": start_schema}.get(kind, start_pack)(name, path, norms)
    print(f"Wrote {started.file}\n{started.next_step}")
    return 0


def _kind_first(words: list[str], norms: tuple[str, ...]) -> list[str]:
    forms = _FORMS.replace("\n", "\n  ")
    if words and words[0] in _KINDS and words[1:]:
        return words
    calculations = contents()["calculations"]
    if not words or words[0] in _KINDS:
        raise error("say what to start", hint=f"{forms}\n  The calculations: {', '.join(calculations)}.")
    first = words[0]
    if first in calculations or (norms and first in contents(norms)["calculations"]):
        return ["case", *words]
    if any(first in (pack, standard_of(pack)) for pack in library.shipped_packs()):
        hint = f"Write 'normwerk new annex {first}' or 'normwerk new edition {first}'."
        raise error(f"{first} can get an annex or a new edition", hint=hint)
    nearest = suggest(first, [*_KINDS, *calculations], listing="")
    raise error(f"cannot start {quoted(first)}", hint=f"{nearest}\n  {forms}".strip())
