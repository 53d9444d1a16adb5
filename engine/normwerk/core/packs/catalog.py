"""The inputs that a calculation has under any norms, which tells an unused input from a misspelt one."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Definition
from normwerk.core.packs.schema import Formula
from normwerk.language.reading.sources import Sources

_NAME = re.compile(r"[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*")


def inputs_under_any_norms(
    calculation: str, own_packs: Iterable[Path], sources: Sources
) -> dict[str, tuple[str, ...]]:
    """Follows names through every version of every definition, without linking. Gives aliases too."""
    folders = [library.RULES / name for name in sources.names_in(library.RULES)]
    packs = [load_pack(path) for path in (*folders, *library.shipped_packs().values(), *own_packs)]
    versions: dict[str, list[Definition]] = {}
    for pack in packs:
        sources.include(pack.sources)
        for definition in pack.definitions:
            versions.setdefault(definition.name, []).append(definition)
    for change in (change for pack in packs for change in pack.changes):
        versions.get(change.name, versions.get(f"{change.scopes[0]}.{change.name}", [])).append(change)
    parts = [part for pack in packs for part in pack.calculations]
    names = [calculation]
    for name in names:
        names += {p.fields.get("based_on", name) for p in parts if p.name == name}.difference(names)
    reached = names_reached([part for part in parts if part.name in names], versions)
    inputs = (versions[name][0] for name in reached if name.count(".") == 1)
    return {d.short_name: _other_names(d) for d in sorted(inputs, key=lambda d: d.name) if d.kind == "input"}


def names_reached(parts: Iterable[Definition], versions: dict[str, list[Definition]]) -> set[str]:
    """All that a calculation's parts may read, judging by the names in the formulas. Rather too much."""
    waiting, reached = [[part] for part in parts], set[str]()
    while waiting:
        definitions = waiting.pop()
        scopes = {f"{scope}." for definition in definitions for scope in definition.scopes} | {""}
        texts = {name for definition in definitions for name in names_in(definition.fields)}
        texts |= {text.rpartition(".")[0] for text in texts}
        found = ({scope + text for scope in scopes for text in texts} & versions.keys()) - reached
        reached |= found
        waiting += (versions[name] for name in found)
    return reached


def _other_names(definition: Definition) -> tuple[str, ...]:
    fields = definition.fields
    return tuple(map(str, (*fields.get("title", {}).values(), *fields.get("also_called", ()))))


def names_in(value: Any) -> Iterator[str]:
    if isinstance(value, Formula):
        yield from _NAME.findall(value.text)
    elif isinstance(value, dict):
        yield from (
            name for key, item in value.items() if key not in ("examples", "rows") for name in names_in(item)
        )
    elif isinstance(value, list):
        yield from (name for item in value for name in names_in(item))
