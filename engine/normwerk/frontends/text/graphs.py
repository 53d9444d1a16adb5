"""What a value rests on, as a graph in DOT or Mermaid."""

from collections.abc import Iterator
from typing import Any

from normwerk.core.record.build import Json
from normwerk.frontends.text.explain import headline
from normwerk.frontends.text.layout import printable
from normwerk.language.messages import say

_DOT_SHAPES = {"input": "ellipse", "check": "hexagon", "table": "note", "function": "note"}
_MERMAID_SHAPES = {
    "input": ("([", "])"),
    "check": ("{{", "}}"),
    "table": ("[[", "]]"),
    "function": ("[[", "]]"),
}


def _label(value: Any) -> Iterator[str]:
    yield headline(value["key"], value, value if "value" in value else None)
    yield (
        say("explain.input")
        if value.get("origin") == "given"
        else f"{value['pack']}, {value['clause']}".rstrip(", ")
    )


def _edges(values: list[Json]) -> list[tuple[int, int]]:
    return [(used, number) for number, value in enumerate(values) for used in value["uses"]]


def as_dot(values: list[Json]) -> str:
    def escaped(text: str) -> str:
        return printable(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")

    lines = ["digraph derivation {", "  rankdir=LR;"]
    for number, value in enumerate(values):
        label = "\\n".join(map(escaped, _label(value)))
        lines.append(f'  n{number} [shape={_DOT_SHAPES.get(value["kind"], "box")}, label="{label}"];')
    return "\n".join([*lines, *(f"  n{a} -> n{b};" for a, b in _edges(values)), "}"])


def as_mermaid(values: list[Json]) -> str:
    def escaped(text: str) -> str:
        # Mermaid reads HTML and Markdown in a label, so all but plain letters and marks go as codes.
        return "".join(c if c.isalnum() or c in " .,=/-+()_:" else f"#{ord(c)};" for c in printable(text))

    lines = ["flowchart LR"]
    for number, value in enumerate(values):
        left, right = _MERMAID_SHAPES.get(value["kind"], ("[", "]"))
        lines.append(f'  n{number}{left}"{"<br>".join(map(escaped, _label(value)))}"{right}')
    return "\n".join([*lines, *(f"  n{a} --> n{b}" for a, b in _edges(values))])
