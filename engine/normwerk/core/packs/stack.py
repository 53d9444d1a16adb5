"""Names of profiles, packs and folders to a stack of packs, and which of them builds on which."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import networkx as nx

from normwerk.core.packs import library
from normwerk.core.packs.library import INSTALLED, Library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack, standard_of
from normwerk.core.packs.schema import PROFILE
from normwerk.core.packs.shadowing import hides, renamed, renamed_pack
from normwerk.language.errors import Problem, error, quoted, raise_any, suggest
from normwerk.language.messages import joined, message
from normwerk.language.reading.sources import Sources
from normwerk.language.reading.text import decode
from normwerk.language.reading.yaml_tree import parse_yaml, place_of


@dataclass
class Stack:
    names: tuple[str, ...]
    folder: Path  # that paths among the names are relative to
    packs: dict[str, Pack] = field(default_factory=dict)  # each after the packs that it builds on
    foundations: dict[str, set[str]] = field(default_factory=dict)  # those packs, for each
    absent: dict[str, list[str]] = field(default_factory=dict)  # what a pack builds on that is not here
    annexed: dict[str, str] = field(default_factory=dict)  # for each annex, the edition it was written for
    not_covered: dict[str, str] = field(default_factory=dict)
    inputs_of: tuple[str, ...] = ()  # profiles whose `inputs_for` its own profiles take over
    sources: Sources = field(default_factory=Sources)
    # All that was read to resolve it, which a record holds:
    loaded: dict[str, Pack] = field(default_factory=dict)  # by path, also those that it left out
    profiles: dict[str, dict[str, Any]] = field(default_factory=dict)
    named: dict[tuple[Path, str], Pack] = field(default_factory=dict)  # by folder and name

    @property
    def text(self) -> str:
        return ",".join(self.names)

    def what_to_add(self, pack: str) -> str:
        """A hint for a pack that lacks what it builds on."""
        shipped, home = {*library.profiles(), *library.shipped_packs()}, folder_of(self.packs[pack])
        absent = [
            name if name in shipped else path_from(self.folder, home / name.replace("\\", "/"))
            for name in self.absent.get(pack, ())
        ]
        return message("packs.add_foundation", pack=pack, absent=", ".join(absent)) if absent else ""

    def older_editions(self, pack: Pack) -> list[Pack]:
        below = self.foundations[pack.id]
        return [
            other for other in self.packs.values() if other.id in below and other.standard == pack.standard
        ]

    def newest(self, standard: str) -> Pack | None:
        return next((pack for pack in reversed(self.packs.values()) if pack.standard == standard), None)

    def is_carried(self, pack: Pack) -> bool:
        """Whether it is an annex that is used with another edition than its own."""
        own = self.annexed.get(pack.id, "")
        used = self.newest(standard_of(own))
        return used is not None and used.id != own


def read_profile(name: str, sources: Sources, root: Path = library.ROOT) -> dict[str, Any]:
    shown = f"norms/profiles/{name}.yaml"
    problems: list[Problem] = []
    tree = parse_yaml(decode(sources.read(root / shown), shown), shown)
    profile: dict[str, Any] = PROFILE.read(tree, problems)
    raise_any(problems)
    return profile


def packs_of_profile(name: str) -> list[str]:
    """Its packs, with other profiles written out. A later edition stands beside the one that it swaps."""
    parts = map(str, read_profile(name, Sources())["packs"])
    return [
        pack for part in parts for pack in (packs_of_profile(part) if part in library.profiles() else [part])
    ]


def resolve_stack(names: Sequence[str], folder: Path, source: Library = INSTALLED) -> Stack:
    """The stack for these names. Paths among them are relative to `folder`."""
    return _Resolver(Stack(tuple(map(str, names)), folder), source).resolve(names, folder)


class _Resolver:
    def __init__(self, stack: Stack, source: Library) -> None:
        self.stack, self.source = stack, source
        self.profiles = source.profiles()
        self.shipped = source.shipped_packs()
        self.hidden: set[str] = set()  # standards that a user's pack has the name of

    def resolve(self, names: Sequence[str], folder: Path) -> Stack:
        rules = self.source.root / "rules"
        own = (name for name in names if name not in self.profiles and name not in self.shipped)
        self.hidden = {pack.standard for name in own for pack in self._expand(name, folder) if hides(pack)}
        general = [self._load(rules / name) for name in self.stack.sources.names_in(rules)]
        chosen: dict[str, Pack] = {pack.standard: pack for pack in general}
        for name in names:
            for pack in self._expand(name, folder):
                _refuse_namesake(chosen.get(pack.standard), pack)
                chosen[pack.standard] = pack
            if name in self.profiles:
                profile = self._profile(name)
                self.stack.inputs_of += tuple(map(str, profile.get("inputs_of", ())))
                reasons = profile.get("not_covered", {})
                self.stack.not_covered |= {str(key): str(text) for key, text in reasons.items()}
        packs = {edition.id: edition for pack in chosen.values() for edition in self._editions(pack)}
        graph = nx.DiGraph()
        graph.add_nodes_from(packs)
        for pack in packs.values():
            below = self._builds_on(pack, packs) + ([] if pack.is_general else general)
            graph.add_edges_from((other.id, pack.id) for other in below if other is not pack)
        if not nx.is_directed_acyclic_graph(graph):
            circle = " -> ".join(edge[0] for edge in nx.find_cycle(graph))
            raise error("packs.circle", circle=circle)
        for name in nx.lexicographical_topological_sort(graph):
            self.stack.packs[name] = packs[name]
            self.stack.foundations[name] = nx.ancestors(graph, name)
        return self.stack

    def _load(self, path: Path) -> Pack:
        pack = load_pack(path, self.source.root)
        self.stack.loaded[pack.path] = pack
        self.stack.sources.include(pack.sources)
        return renamed_pack(pack) if pack.shipped and pack.standard in self.hidden else pack

    def _meant(self, name: str, pack: Pack) -> str:
        """What a name in a pack's header stands for."""
        return renamed(name) if pack.shipped and standard_of(name) in self.hidden else name

    def _profile(self, name: str) -> dict[str, Any]:
        if name not in self.stack.profiles:
            self.stack.profiles[name] = read_profile(name, self.stack.sources, self.source.root)
        return self.stack.profiles[name]

    def _own(self, name: str, folder: Path, path: Path) -> Pack:
        pack = self.stack.named[folder, str(name)] = self._load(path)
        return pack

    def _expand(self, name: str, folder: Path) -> Iterator[Pack]:
        if moved := self.source.moved.get((folder, name)):
            yield self._own(name, folder, moved)
        elif name in self.profiles:
            for part in self._profile(name)["packs"]:
                yield from self._expand(part, folder)
        elif path := self.shipped.get(name.removeprefix(renamed(""))):
            yield self._load(path)
        elif exists(path := folder / name.replace("\\", "/")):
            yield self._own(name, folder, path)
        elif "/" in name or "\\" in name:
            raise error("packs.no_pack", place_of(name), path=path)
        else:
            editions = [pack for pack in self.shipped if standard_of(pack) == standard_of(name)]
            editions = editions or [pack for pack in self.shipped if pack.startswith(f"{name}-")]
            hint = suggest(name, editions or [*self.profiles, *self.shipped], None if editions else "")
            hint = joined((hint, message("packs.see_list")))
            raise error("packs.unknown_norms", place_of(name), name=quoted(name), hint=hint)

    def _editions(self, pack: Pack) -> list[Pack]:
        """The pack and the older editions that it extends."""
        chain = [pack]
        while name := chain[-1].header.get("extends"):
            older = list(self._expand(name, folder_of(chain[-1])))
            if len(older) != 1 or older[0].standard != pack.standard or older[0].id in (p.id for p in chain):
                raise error("packs.not_an_edition", name.place, pack=chain[-1].id, older=name)
            chain += older
        return chain

    def _builds_on(self, pack: Pack, packs: dict[str, Pack]) -> list[Pack]:
        below = self._editions(pack)[1:]
        annex_to = [self._meant(pack.header["annex_to"], pack)] if "annex_to" in pack.header else []
        for name in annex_to:
            self.stack.annexed[pack.id] = self._edition_named(name, pack, packs)
        for name in (*(self._meant(name, pack) for name in pack.header.get("builds_on", ())), *annex_to):
            if name in packs or any(other.standard == standard_of(name) for other in packs.values()):
                standards = {standard_of(name)}
            else:
                standards = {other.standard for other in self._expand(name, folder_of(pack))}
            standards.discard(pack.standard)
            present = [other for other in packs.values() if other.standard in standards]
            below += present
            if standards - {other.standard for other in present}:
                self.stack.absent.setdefault(pack.id, []).append(str(name))
        return below

    def _edition_named(self, name: str, annex: Pack, packs: dict[str, Pack]) -> str:
        """An annex names its edition, or the folder that holds it."""
        if any(other.standard == standard_of(name) for other in packs.values()):
            return str(name)
        named = list(self._expand(name, folder_of(annex)))
        if len(named) != 1 or named[0].id == annex.id:
            raise error("packs.not_an_annex", place_of(name), pack=annex.id, name=quoted(name))
        return named[0].id


def exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:  # a name too long for the file system
        return False


def path_from(folder: Path, pack: Path) -> str:
    """The pack's folder, as a file in `folder` must name it."""
    try:
        relative = Path(os.path.relpath(pack.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return pack.as_posix()
    return relative if relative.startswith("../") else "./" if relative == "." else f"./{relative}"


def folder_of(pack: Pack) -> Path:
    path = Path(pack.path)
    return path if path.is_dir() else path.parent


def _refuse_namesake(earlier: Pack | None, pack: Pack) -> None:
    """Another edition swaps the earlier one. Any other pack of the same name would hide it silently."""
    if earlier is None or earlier.path == pack.path:
        return
    if earlier.id == pack.id or ":" not in earlier.id or ":" not in pack.id:
        raise error("packs.namesakes", name=quoted(pack.standard), first=earlier.path, second=pack.path)
