"""What a value rests on, from a record alone: as a part of the record, and as a graph in DOT or Mermaid."""

from collections import deque
from collections.abc import Iterator

from normwerk.core.record.build import FORMAT, Json
from normwerk.frontends.text.explain import Link, headline, locate
from normwerk.frontends.text.layout import printable

_DOT_SHAPES = {"input": "ellipse", "check": "hexagon", "table": "note", "function": "note"}
_MERMAID_SHAPES = {
    "input": ("([", "])"),
    "check": ("{{", "}}"),
    "table": ("[[", "]]"),
    "function": ("[[", "]]"),
}


def derivation(record: Json, name: str, depth: int | None) -> Json:
    """Each working once, nearest first. Those at `depth` have no `uses`."""
    trace, root = record["trace"], locate(record, name)
    numbers: dict[Link, int] = {root: 0}
    waiting, values = deque([(root, 0)]), []
    while waiting:
        (key, number), level = waiting.popleft()
        entry = trace[key]
        working = {} if number is None else entry["workings"][number]
        is_open = depth is None or level <= depth
        uses = [(k, at) for k, at in working.get("uses", ()) if is_open and trace[k]["kind"] != "axis"]
        for link in uses:
            if link not in numbers:
                numbers[link] = len(numbers)
                waiting.append((link, level + 1))
        about = {k: v for k, v in entry.items() if k not in ("uses", "workings", "values", "value", "axes")}
        values.append(about | working | {"key": key, "uses": [numbers[link] for link in uses]})
    return {"format": FORMAT, "key": root[0], "values": values}


def _label(value: Json) -> Iterator[str]:
    yield headline(value["key"], value, value if "value" in value else {})
    yield "input" if value.get("origin") == "given" else f"{value['pack']}, {value['clause']}".rstrip(", ")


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
