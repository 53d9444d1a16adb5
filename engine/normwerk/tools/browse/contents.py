"""What is shipped, or what a stack holds."""

from collections.abc import Sequence
from pathlib import Path

from normwerk.core.linking.about import prose
from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.packs.stack import packs_of_profile, read_profile, resolve_stack
from normwerk.core.record.build import Json
from normwerk.language.messages import in_language
from normwerk.language.reading.sources import Sources


def said(value: dict[str, str] | None, language: str) -> str:
    return in_language(prose(value), language)


def contents(norms: Sequence[str] = (), language: str = "en") -> Json:
    """Without norms: all that is shipped."""
    packs = list(resolve_stack(norms, Path()).packs.values())
    profiles = {} if norms else {name: packs_of_profile(name) for name in library.profiles()}
    packs += [] if norms else map(load_pack, library.shipped_packs().values())
    parts = [(pack, part) for pack in packs for part in pack.calculations]
    calculations = {}
    for name, title in sorted(
        (p.name, said(p.fields.get("title"), language)) for _, p in parts if p.kind == "calculation"
    ):
        if covering := list(
            dict.fromkeys(p.id for p, part in parts if part.name == name and not p.is_general)
        ):
            in_profiles = [profile for profile, names in profiles.items() if set(names) & set(covering)]
            calculations[name] = {"title": title, "profiles": in_profiles, "packs": covering}
    return {
        "calculations": calculations,
        "profiles": {
            name: {"title": said(read_profile(name, Sources()).get("title"), language), "packs": names}
            for name, names in profiles.items()
        },
        "packs": {pack.id: header_of(pack, language) for pack in packs if not pack.is_general},
        "general": {pack.id: header_of(pack, language) for pack in packs if pack.is_general},
    }


def header_of(pack: Pack, language: str = "en") -> Json:
    header = pack.header
    texts = {
        key: said(header.get(key), language)
        for key in ("title", "scope_note", "leaves_out", "notice", "source")
    }
    names = {key: str(header.get(key, "")) for key in ("extends", "annex_to")}
    return texts | names | {"evidence": str(header.get("evidence", "unconfirmed")), "hash": pack.hash}
