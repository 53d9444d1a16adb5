"""A pack as it was read: its header, and its definitions with their keys as in the schema."""

from dataclasses import dataclass, field, replace
from typing import Any

from normwerk.core.packs.schema import Formula
from normwerk.language.errors import Place, Problem
from normwerk.language.reading.sources import Sources
from normwerk.language.reading.yaml_tree import Tree


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str  # a key of schema.KINDS, or replace, withdraw, calculation or cover
    pack: str
    place: Place
    scopes: tuple[str, ...]
    fields: dict[str, Any]
    replaces: "Definition | None" = None

    @property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def history(self) -> list["Definition"]:
        """This definition and those that it replaced, newest first."""
        chain = [self]
        while chain[-1].replaces:
            chain.append(chain[-1].replaces)
        return chain


@dataclass
class Pack:
    id: str
    path: str
    label: str  # its folder in a trace, the same on every machine
    shipped: bool
    header: dict[str, Any] = field(default_factory=dict)
    hash: str = ""
    definitions: list[Definition] = field(default_factory=list)
    changes: list[Definition] = field(default_factory=list)
    calculations: list[Definition] = field(default_factory=list)
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    reviews: list[dict[str, Any]] = field(default_factory=list)
    texts: dict[str, str] = field(default_factory=dict)  # of its files, by name
    trees: dict[str, Tree] = field(default_factory=dict)  # of its rule files, by name
    problems: list[Problem] = field(default_factory=list)
    is_whole: bool = True  # whether each of its files could be read as YAML
    sources: Sources = field(default_factory=Sources)

    @property
    def standard(self) -> str:
        return standard_of(self.id)

    @property
    def is_general(self) -> bool:
        """Whether it holds under every norm."""
        return self.shipped and self.label.startswith("rules/")


def standard_of(pack_id: str) -> str:
    return pack_id.partition(":")[0]


def with_scopes(value: Any, scopes: tuple[str, ...]) -> Any:
    """A definition's fields, with every formula in them set to look up its names in these scopes."""
    if isinstance(value, Formula):
        return replace(value, scopes=scopes)
    if isinstance(value, dict):
        return {key: with_scopes(item, scopes) for key, item in value.items()}
    if isinstance(value, list):
        return [with_scopes(item, scopes) for item in value]
    return value
