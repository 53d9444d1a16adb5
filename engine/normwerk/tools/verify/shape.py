"""Whether a stored record is whole enough to be explained. `verify` needs no such promise."""

import json
from collections.abc import Iterator
from typing import Any

from normwerk.core.record.build import Json
from normwerk.language.errors import error

# A shape is a type or several, [shape] for a list, or keys with their shapes.
# `*` is any key; `?` may be absent.
_VALUE = (float, int, str, bool, type(None))
_LINK = "link"
_SOURCE = dict.fromkeys(("rule", "pack", "clause", "file", "evidence", "formula"), str) | {"line": int}
_WORKING = {
    "value": _VALUE,
    "?member": {"*": str},
    "?uses": [_LINK],
    "?steps": [str],
    **dict.fromkeys(("?origin", "?status", "?filled"), str),
}
_ENTRY = {
    **_SOURCE,
    **dict.fromkeys(("kind", "title", "?reason", "?assumption", "?unit"), str),
    "?replaces": [_SOURCE],
    "?variants": [_SOURCE | {"title": str}],
    "?errata": [dict.fromkeys(("printed", "used", "reason"), str)],
    "?overrides": _VALUE,
    "?axes": [str],
    "?values": list,
    "?workings": [_WORKING],
}
_RECORD = {
    "trace": {"*": _ENTRY},
    "checks": {"*": {"reason": str, "working": _LINK}},
    "results": {"*": {"working": _LINK}},
}


def require_whole(record: Json, name: str) -> None:
    links: list[tuple[str, Any]] = []
    damage = next(_misfits(record, _RECORD, "", links), None) or next(_flaws(record["trace"], links), None)
    try:
        json.dumps(record, allow_nan=False)
    except ValueError:
        damage = damage or "a number that is not finite"
    if damage:
        hint = f"See what was changed with: normwerk verify {name}".rstrip()
        raise error(f"{name or 'the record'} is damaged at {damage.lstrip('.')}", hint=hint)


def _misfits(value: Any, shape: Any, path: str, links: list[tuple[str, Any]]) -> Iterator[str]:
    if shape is _LINK:
        links.append((path, value))
    elif not isinstance(value, type(shape) if isinstance(shape, dict | list) else shape):
        yield path
    elif isinstance(shape, list):
        for position, item in enumerate(value):
            yield from _misfits(item, shape[0], f"{path}[{position}]", links)
    elif isinstance(shape, dict):
        for pattern, inner in shape.items():
            for key in value if pattern == "*" else [pattern.lstrip("?")]:
                if key in value:
                    yield from _misfits(value[key], inner, f"{path}.{key}", links)
                elif key == pattern:
                    yield f"{path}.{key}"


def _flaws(trace: Json, links: list[tuple[str, Any]]) -> Iterator[str]:
    """Parts that have their shape, and do not fit each other."""
    for path, link in links:
        match link:
            case [str(key), None] if key in trace:
                continue
            case [str(key), int(number)] if 0 <= number < len(trace.get(key, {}).get("workings", ())):
                continue
        yield path
    for key, entry in trace.items():
        if "unit" not in entry and entry.keys() & {"workings", "values", "overrides"}:
            yield f"trace.{key}.unit"
        unities = (working["value"] for working in entry.get("workings", ()) if entry["kind"] == "check")
        if any(isinstance(unity, str) for unity in unities):
            yield f"trace.{key}.workings"
        axes = [trace.get(axis, {}).get("values") for axis in entry.get("axes", ())]
        if "values" in entry and all(axes) and not _is_grid(entry["values"], axes):
            yield f"trace.{key}.values"


def _is_grid(values: Any, axes: list[list[Any]]) -> bool:
    if not axes:
        return isinstance(values, _VALUE)
    fits = isinstance(values, list) and len(values) == len(axes[0])
    is_labelled = all(isinstance(label, str) for label in axes[0])
    return fits and is_labelled and all(_is_grid(row, axes[1:]) for row in values)
