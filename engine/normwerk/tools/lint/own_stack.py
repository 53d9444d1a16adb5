"""The stack on which a pack stands by itself, for its examples and for lint."""

from pathlib import Path

from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack, standard_of
from normwerk.core.packs.stack import folder_of, packs_of_profile, resolve_stack


def shipped_folders() -> list[Path]:
    return [
        *sorted(path for path in library.RULES.iterdir() if path.is_dir()),
        *library.shipped_packs().values(),
    ]


def own_stack(pack: Pack) -> list[str]:
    """All that the pack builds on, then the pack. A user's pack is named by its absolute path."""
    packs: dict[str, Pack] = {}  # by standard: the edition that is named nearest to the pack
    waiting, seen = [pack], set[str]()
    while waiting:
        if (current := waiting.pop(0)).path in seen:
            continue
        seen.add(current.path)
        packs.setdefault(standard_of(current.id), current)
        below = [current.header[key] for key in ("extends", "annex_to") if key in current.header]
        builds_on, folder = current.header.get("builds_on", []), folder_of(current)
        if builds_on and not current.shipped:  # a user's edition is known by name only beside its folder
            named = resolve_stack(builds_on, folder).packs
            below = [name for name in below if name not in named]
        if below := [*below, *builds_on]:
            waiting += reversed(resolve_stack(below, folder).packs.values())
    return [
        other.id if other.shipped else other.path
        for other in reversed(packs.values())
        if not other.is_general
    ]


def norms_with(packs: list[str]) -> list[str]:
    """The plainest profile that holds one of these packs, or else the first pack's own stack."""
    shipped, profiles = library.shipped_packs(), {name: packs_of_profile(name) for name in library.profiles()}
    holding = [name for name, names in profiles.items() if set(packs) & set(names)]
    if not holding:
        return own_stack(load_pack(shipped[packs[0]])) if packs[0] in shipped else []

    def additions(profile: str) -> int:
        return sum(
            bool({"annex_to", "extends"} & load_pack(shipped[p]).header.keys()) for p in profiles[profile]
        )

    return [min(holding, key=additions)]
