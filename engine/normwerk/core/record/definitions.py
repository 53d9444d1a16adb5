"""The definitions that a record holds: the packs of its stack, cut down to what its calculation reads.

They are packed once, when a plan is linked. `tools.verify.held` turns them into pack folders again.
"""

import base64
import bz2
import json
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath
from typing import Any

from normwerk.core.linking.about import WORDING
from normwerk.core.linking.calculation import link_calculation
from normwerk.core.packs.library import INSTALLED, Library
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook, build_rulebook
from normwerk.core.packs.stack import Stack, folder_of, resolve_stack
from normwerk.core.plan.model import Plan, Tick
from normwerk.core.record.model import HeldPack, HeldStack
from normwerk.language.errors import Place, raise_any
from normwerk.language.messages import in_language
from normwerk.language.reading.sources import digest
from normwerk.language.reading.yaml_tree import Entries, Text

_LARGEST_TABLE = 20_000  # characters; a larger shipped file is named by its hash, as each release has it
_IDLE_IN_FILE = ("scope_note",)
_IDLE_IN_DEFINITION = ("examples", "help")


def link_for_records(
    calculation: str,
    norms: Sequence[str],
    folder: Path,
    library: Library = INSTALLED,
    **options: Any,
) -> Plan:
    """A plan that has its definitions, and the reviewers' ticks on them."""
    book = build_rulebook(resolve_stack(norms, folder, library))
    raise_any(book.problems)
    watched = book.definitions = _Watched(book.definitions)
    plan = link_calculation(book, calculation, **options)
    ticks = (tick for pack in book.stack.packs.values() for tick in pack.reviews)
    plan.ticks = tuple(
        Tick(**{key: str(text) for key, text in tick.items()})
        for tick in ticks
        if tick["rule"] in watched.read
    )
    held = _Cutter(book, calculation, watched.read).stack()
    plan.definitions = base64.b64encode(bz2.compress(json.dumps(held).encode())).decode()
    return plan


class _Watched(dict[str, Definition]):
    """Notes which definitions linking reads, whatever the mechanism that reads them."""

    def __init__(self, definitions: dict[str, Definition]) -> None:
        super().__init__(definitions)
        self.read: set[str] = set()

    def __getitem__(self, name: str) -> Definition:
        self.read.add(name)
        return super().__getitem__(name)

    def get(self, name: str, default: Any = None) -> Any:
        self.read.add(name)
        return super().get(name, default)


class _Cutter:
    def __init__(self, book: Rulebook, calculation: str, read: set[str]) -> None:
        self.book, self.read = book, set(read)
        parts = book.parts(calculation)
        # A result may be taken at a check that is not made, which must still exist.
        at = {
            name
            for part in parts
            for r in part.fields.get("results", {}).values()
            for name in r.get("at", ())
        }
        wholes = {".".join(name.split(".")[:2]) for name in (*read, *book.withdrawn)}  # a field's list
        kept = [
            definition
            for name, definition in book.definitions.items()
            # A user's name also counts where it made a shipped definition take another.
            if name in read
            or {name, book.shipped_name(name)} & wholes
            or (definition.kind == "check" and definition.short_name in at)
        ]
        kept += [*parts, *book.withdrawn.values(), *book.lapsed]
        self.places = {step.place for definition in kept for step in definition.history}
        stated = (value for d in kept for key, value in d.fields.items() if key not in (*WORDING, "examples"))
        self.stated = " ".join(text for value in stated for text in _texts(value))

    def stack(self) -> HeldStack:
        stack = self.book.stack
        return HeldStack(
            profiles={name: _without(profile, "title") for name, profile in stack.profiles.items()},
            packs=[self._pack(pack) for pack in stack.loaded.values()],
            names=_positions(stack, stack.folder, stack.names),
        )

    def _pack(self, pack: Pack) -> HeldPack:
        everything = (*pack.definitions, *pack.changes, *pack.calculations)
        dropped = {definition.place for definition in everything} - self.places
        contents = {
            name: _tokens(content, [])
            for name in pack.trees
            if (content := self._file(pack, name, dropped)) is not None
        }
        tables = {str(d.fields["file"]) for d in everything if "file" in d.fields and d.place in self.places}
        large = {name for name in tables if pack.shipped and len(pack.texts[name]) > _LARGEST_TABLE}
        named = [str(name) for value in pack.header.values() for name in _listed(value)]
        return HeldPack(
            label=pack.label,
            shipped=pack.shipped,
            files={name: _as_yaml(content) for name, content in contents.items()}
            | {name: pack.texts[name] for name in sorted(tables - large)},
            hashes={name: digest(pack.texts[name].encode()) for name in sorted(large)},
            names=_positions(self.book.stack, folder_of(pack), named),
            shifted=[f"{pack.label}/{name}".lstrip("/") for name in contents if _has_aliases(contents[name])],
        )

    def _file(self, pack: Pack, name: str, dropped: set[Place]) -> dict[Any, Any] | None:
        """None if nothing in it matters."""
        tree = pack.trees[name]
        content = _without(tree, *_IDLE_IN_FILE) if isinstance(tree, Entries) else {}
        is_in_stack = any(other.path == pack.path for other in self.book.stack.packs.values())
        for key, section in content.items():
            if key == "reviews":
                content[key] = [t for t in _listed(section) if isinstance(t, dict) and t["rule"] in self.read]
            elif key == "words" and isinstance(section, Entries):
                # A word matters where a formula may quote it, or where its English is another word.
                content[key] = {
                    word: texts
                    for word, texts in section.items()
                    if is_in_stack and (word in self.stated or in_language(pack.words[word]) != word)
                }
            elif isinstance(section, Entries):
                content[key] = {
                    entry: _without(fields, *_IDLE_IN_DEFINITION) if isinstance(fields, Entries) else fields
                    for entry, fields in section.items()
                    if entry.place not in dropped
                }
        content = {key: section for key, section in content.items() if section not in ({}, [])}
        is_header = PurePath(name).stem.lower() == "pack" or not pack.label or len(pack.trees) == 1
        has_content = "reviews" in content or any(isinstance(section, dict) for section in content.values())
        return content if is_header or has_content else None


def _without(entries: dict[Any, Any], *keys: str) -> dict[Any, Any]:
    return {key: value for key, value in entries.items() if key not in keys}


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
    else:
        yield str(getattr(value, "text", value))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _positions(stack: Stack, folder: Path, names: Sequence[str]) -> dict[str, int]:
    paths = list(stack.loaded)
    return {name: paths.index(pack.path) for name in names if (pack := stack.named.get((folder, name)))}


def _tokens(tree: Any, found: list[str]) -> list[str]:
    """Adds punctuation, and the texts themselves."""
    if isinstance(tree, Text):
        found.append(tree)
        return found
    is_mapping = isinstance(tree, dict)
    found.append("{" if is_mapping else "[")
    for position, item in enumerate(tree):
        if position:
            found.append(", ")
        _tokens(item, found)
        if is_mapping:
            found.append(": ")
            _tokens(tree[item], found)
    found.append("}" if is_mapping else "]")
    return found


def _has_aliases(tokens: list[str]) -> bool:
    """An alias states a text on an earlier line, where it cannot be put back."""
    lines = [token.place.line for token in tokens if isinstance(token, Text)]
    return lines != sorted(lines)


def _as_yaml(tokens: list[str]) -> str:
    """In brackets, with each text on its own line of the original, so that a trace cites the same lines."""
    parts, line = [], 1
    for token in tokens:
        if isinstance(token, Text):
            parts += ["\n" * (token.place.line - line), json.dumps(token, ensure_ascii=False)]
            line = max(line, token.place.line)
        else:
            parts.append(token)
    return "".join(parts)
