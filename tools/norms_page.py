"""Writes docs/norms.md from the shipped packs. Run it after changing one: python tools/norms_page.py"""

import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from normwerk.core.linking.about import describe, evidence_of
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.packs.rulebook import Rulebook, build_rulebook
from normwerk.core.packs.stack import read_profile, resolve_stack
from normwerk.language.reading.sources import Sources
from normwerk.tools.browse.contents import contents, said
from normwerk.tools.lint.own_stack import own_stack, shipped_folders

PAGE = Path(__file__).resolve().parents[1] / "docs" / "norms.md"
OPENING = """\
<!-- Written from the packs by tools/norms_page.py. Change a pack and run that, and do not edit this page. -->
# The shipped norms

No pack holds a whole norm, and none takes its place. Each says what was read to write it:

| Evidence | Meaning |
|---|---|
| primary | The publication itself was read |
| secondary | A calculation sheet, an article or a public transcription was read |
| unconfirmed | No source that was read confirms it |

A result lists the unconfirmed rules that it rests on, and each recommended value that stands in for a
national one. `normwerk show PACK` lists a pack's rules, and [an overlay](packs.md) corrects one.
"""


def page() -> str:
    shipped, packs = contents(), list(map(load_pack, shipped_folders()))
    calculations = [
        (f"`{name}`", about["title"], names(about["profiles"] or about["packs"]))
        for name, about in shipped["calculations"].items()
    ]
    profiles = [
        (f"`{name}`", about["title"], names(read_profile(name, Sources())["packs"]))
        for name, about in shipped["profiles"].items()
    ]
    general = [pack for pack in packs if pack.is_general]
    book = build_rulebook(resolve_stack([], Path()))
    parts = [
        OPENING,
        table("Calculations", ("Name", "What it is", "Runs under"), calculations),
        table("Profiles", ("Name", "What it is", "Holds"), profiles),
        "## Packs\n",
        *(section(pack) for pack in packs if not pack.is_general),
        "## Under every stack\n",
        item("Covers", ", ".join(english(pack.header["title"]).lower() for pack in general).capitalize())
        + item("Unconfirmed", "; ".join(text for pack in general for text in unconfirmed(book, pack))),
    ]
    return "\n".join(parts)


def section(pack: Pack) -> str:
    header, book = pack.header, build_rulebook(resolve_stack(own_stack(pack), Path()))
    evidence = header.get("evidence", "unconfirmed")
    weak = "; ".join(unconfirmed(book, pack))
    unset = [d.name for d in book.definitions.values() if describe(book, d).unset_by == pack.id]
    facts = {
        "Annex to": names([header["annex_to"]] if "annex_to" in header else []),
        "Extends": names([header["extends"]] if "extends" in header else []),
        "Covers": english(header.get("scope_note")),
        "Leaves out": english(header.get("leaves_out")),
        f"Source ({evidence})": str(header.get("source", "")),
        "Note": english(header.get("notice")),
        "Unconfirmed": weak,
        "The recommended value stands in, wholly or for some rows, for": names(unset),
    }
    heading = f"### `{pack.id}`: {english(header['title'])}\n\n"
    return heading + "".join(item(label, text) for label, text in facts.items())


def unconfirmed(book: Rulebook, pack: Pack) -> Iterator[str]:
    for definition in (d for d in book.definitions.values() if d.pack == pack.id):
        title = f"{english(definition.fields.get('title'))} (`{definition.name}`)".lstrip()
        if evidence_of(book, definition) == "unconfirmed":
            yield title
        elif rows := definition.fields.get("unconfirmed"):
            yield f"{title} for {', '.join(rows)}"


def english(text: dict[str, str] | None) -> str:
    return said(text, "en")


def names(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def item(label: str, text: str) -> str:
    line = f"- **{label}:** {text.rstrip('.')}."
    return textwrap.fill(line, 110, subsequent_indent="  ", break_on_hyphens=False) + "\n" if text else ""


def table(heading: str, header: tuple[str, ...], rows: list[tuple[str, str, str]]) -> str:
    lines = [f"| {' | '.join(cells)} |\n" for cells in (header, *rows)]
    return f"## {heading}\n\n{lines[0]}{'|---' * len(header)}|\n{''.join(lines[1:])}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
