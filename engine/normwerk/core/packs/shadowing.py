"""A user's pack keeps its meaning when a later release ships a name that it already uses.

A clash with a name of the first release is an error, as it always was. With any later name, both stay: the
user's keeps the name, the shipped one is renamed, and each side's formulas go on reading their own.
"""

from dataclasses import replace
from functools import cache

from normwerk.core.packs import library
from normwerk.core.packs.model import Definition, Pack
from normwerk.language.errors import Place


@cache
def _first_names() -> frozenset[str]:
    return frozenset((library.RELEASES / "first-names.txt").read_text(encoding="utf-8").splitlines())


def is_later(name: str) -> bool:
    """Whether the first release lacked this, written as in releases/first-names.txt."""
    return name not in _first_names()


def is_shipped(place: Place) -> bool:
    return place.file.startswith(("norms/", "rules/"))


def renamed(name: str) -> str:
    """`snow.s_k` gives `shipped_snow.s_k`, and a pack's `standard:edition` changes likewise."""
    return f"shipped_{name}"


def hides(pack: Pack) -> bool:
    """Whether a shipped pack of the same name must make way. One that extends it is a real new edition."""
    return not pack.shipped and "extends" not in pack.header and is_later(f"pack {pack.standard}")


def renamed_pack(pack: Pack) -> Pack:
    def moved(definitions: list[Definition]) -> list[Definition]:
        return [replace(definition, pack=renamed(pack.id)) for definition in definitions]

    return replace(
        pack,
        id=renamed(pack.id),
        definitions=moved(pack.definitions),
        changes=moved(pack.changes),
        calculations=moved(pack.calculations),
    )
