"""Descriptions of what a YAML file may hold. Each one both reads a tree and states its JSON Schema."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from normwerk.language.errors import NormwerkError, Problem, error, has_too_many, problem, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.language.reading.yaml_tree import Entries, Items, Text, Tree

Schema = dict[str, Any]
_TRUTHS = dict.fromkeys(("true", "yes", "ja", "waar", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "nee", "onwaar", "off", "0"), False
)
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}


def parse_flag(text: str) -> bool:
    if (truth := _TRUTHS.get(text.casefold())) is None:
        raise error("shapes.not_a_flag", text=quoted(text))
    return truth


def words_schema(words: Iterable[str]) -> Schema:
    """Any of these words, in any letter case."""
    spelt = (
        "".join(f"[{c.lower()}{c.upper()}]" if c.isascii() and c.isalpha() else _escaped(c) for c in word)
        for word in words
    )
    return {"type": "string", "pattern": f"^({'|'.join(spelt)})$"}


def _escaped(character: str) -> str:
    """Editors read patterns as JavaScript does, which refuses some of the escapes of `re.escape`."""
    return f"\\{character}" if character in "^$.*+?()[]{}|\\" else character


class Shape(ABC):
    def read(self, tree: Tree, problems: list[Problem]) -> Any:
        """The tree as plain values, or None. Reading goes on after a problem, to find them all."""
        try:
            return None if has_too_many(problems) else self._convert(tree, problems)
        except NormwerkError as reason:
            problems.extend(reason.placed(tree.place).problems)
            return None

    @abstractmethod
    def _convert(self, tree: Tree, problems: list[Problem]) -> Any: ...

    @abstractmethod
    def schema(self) -> Schema: ...


def _scalar(tree: Tree) -> Text:
    if not isinstance(tree, Text):
        raise error("shapes.not_single")
    return tree


def _entries(tree: Tree) -> dict[Text, Tree]:
    if tree == "":
        return {}
    if not isinstance(tree, Entries):
        raise error("shapes.not_a_mapping")
    return tree


class Scalar(Shape):
    def _convert(self, tree: Tree, problems: list[Problem]) -> Any:
        return _scalar(tree)

    def schema(self) -> Schema:
        return _SCALAR


class Flag(Shape):
    def _convert(self, tree: Tree, problems: list[Problem]) -> bool:
        return parse_flag(_scalar(tree))

    def schema(self) -> Schema:
        return {"anyOf": [{"type": "boolean"}, {"enum": [0, 1]}, words_schema(_TRUTHS)]}


class Choice(Shape):
    def __init__(self, *options: str) -> None:
        self.options = options

    def _convert(self, tree: Tree, problems: list[Problem]) -> Text:
        if (text := _scalar(tree)) not in self.options:
            raise error("shapes.not_allowed", hint=suggest(text, self.options), text=quoted(text))
        return text

    def schema(self) -> Schema:
        return {"enum": list(self.options)}


class FormatVersion(Shape):
    def _convert(self, tree: Tree, problems: list[Problem]) -> int:
        if _scalar(tree) != "1":
            raise error("shapes.unknown_format", text=quoted(str(tree)))
        return 1

    def schema(self) -> Schema:
        return {"enum": [1, "1"]}


@dataclass
class ListOf(Shape):
    """A list. A lone item may be written without the brackets."""

    item: Shape

    def _convert(self, tree: Tree, problems: list[Problem]) -> list[Any]:
        items = tree if isinstance(tree, Items) else [tree] if tree != "" else []
        return [value for item in items if (value := self.item.read(item, problems)) is not None]

    def schema(self) -> Schema:
        item = self.item.schema()
        return {"anyOf": [{"type": ["array", "null"], "items": item}, item]}


@dataclass
class MapOf(Shape):
    """A mapping whose keys the writer chooses."""

    value: Shape

    def _convert(self, tree: Tree, problems: list[Problem]) -> dict[Text, Any]:
        values = {key: self.value.read(item, problems) for key, item in _entries(tree).items()}
        return {key: value for key, value in values.items() if value is not None}

    def schema(self) -> Schema:
        return {"type": ["object", "null"], "additionalProperties": self.value.schema()}


@dataclass
class Either(Shape):
    """One shape for a single value, another for a list or mapping."""

    single: Shape
    several: Shape

    def _convert(self, tree: Tree, problems: list[Problem]) -> Any:
        return (self.single if isinstance(tree, Text) else self.several).read(tree, problems)

    def schema(self) -> Schema:
        return {"anyOf": [self.single.schema(), self.several.schema()]}


Fields = dict[str, tuple[Shape, str]]  # each key with its shape and its description


@dataclass
class Record(Shape):
    """A mapping with fixed keys. A single value in its place stands for the `shorthand` key."""

    fields: Fields
    required: tuple[str, ...] = ()
    shorthand: str = ""

    def _convert(self, tree: Tree, problems: list[Problem]) -> dict[str, Any] | None:
        if self.shorthand and isinstance(tree, Text):
            single = self.fields[self.shorthand][0].read(tree, problems)
            return None if single is None else {self.shorthand: single}
        entries, values = _entries(tree), {}
        for key, item in entries.items():
            if has_too_many(problems):
                return None
            if key not in self.fields:
                hint = suggest(key, self.fields)
                problems.append(problem("shapes.unknown_key", key.place, hint=hint, key=quoted(key)))
            elif (value := self.fields[key][0].read(item, problems)) is not None:
                values[str(key)] = value
        if missing := [key for key in self.required if key not in entries]:
            hint = joined(message("shapes.add", key=key, what=self.fields[key][1]) for key in missing)
            raise error("shapes.missing", hint=hint, keys=joined(map(repr, missing), message("shapes.and")))
        return values if all(key in values for key in self.required) else None

    def schema(self) -> Schema:
        keys = {key: shape.schema() | {"description": text} for key, (shape, text) in self.fields.items()}
        kinds = "object" if self.required else ["object", "null"]
        full = {"type": kinds, "properties": keys, "additionalProperties": False}
        full |= {"required": list(self.required)} if self.required else {}
        return {"anyOf": [full, self.fields[self.shorthand][0].schema()]} if self.shorthand else full


class _Prose(Shape):
    """A text by language code. A single text is English."""

    _CODE = "^[a-z]{2}(-[A-Za-z]{2,4})?$"

    def _convert(self, tree: Tree, problems: list[Problem]) -> dict[str, Text]:
        if isinstance(tree, Text):
            return {"en": tree}
        for code in _entries(tree):
            if not re.match(self._CODE, code):
                problems.append(problem("shapes.not_a_language", code.place, key=quoted(code)))
        return {str(code): text for code, text in MapOf(SCALAR).read(tree, problems).items()}

    def schema(self) -> Schema:
        texts = {"type": "object", "propertyNames": {"pattern": self._CODE}, "additionalProperties": _SCALAR}
        return {"anyOf": [texts, _SCALAR]}


SCALAR = Scalar()
FLAG = Flag()
SCALARS = ListOf(SCALAR)
PROSE = _Prose()
