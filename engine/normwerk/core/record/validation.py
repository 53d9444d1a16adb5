"""Whether stored JSON is a whole record. msgspec is imported only here, so a run does not pay for it."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, cast

from normwerk.core.record.model import Link, RunRecord, TraceEntry
from normwerk.language.errors import error
from normwerk.language.messages import message


def json_schema() -> dict[str, Any]:
    import msgspec

    return {"$schema": "https://json-schema.org/draft/2020-12/schema"} | msgspec.json.schema(RunRecord)


def validated(content: Mapping[str, Any], name: str = "") -> RunRecord:
    """The same content, once its types are right and its links lead somewhere. `name` is its file."""
    record = cast(RunRecord, content)
    if damage := _wrong_type(content) or next(_misfits(record), "") or _not_finite(content):
        subject = name or message("record.the_record")
        raise error("record.damaged", subject=subject, path=damage, file=name or "FILE")
    return record


def _wrong_type(content: Mapping[str, Any]) -> str:
    import msgspec

    try:
        msgspec.convert(content, RunRecord)
        return ""
    except msgspec.ValidationError:
        pass
    # msgspec's path does not name the keys of a mapping, so the entries of the trace are tried one by one.
    trace = content.get("trace")
    entries = trace.items() if isinstance(trace, dict) else ()
    parts: list[tuple[str, Any, Any]] = [(f"trace.{key}", entry, TraceEntry) for key, entry in entries]
    for path, part, kind in [*parts, ("", content, RunRecord)]:
        try:
            msgspec.convert(part, kind)
        except msgspec.ValidationError as reason:
            inner, field = (re.search(pattern, str(reason)) for pattern in (r"`\$(.*)`$", r"field `(\w+)`"))
            return f"{path}{inner[1] if inner else ''}{f'.{field[1]}' if field else ''}".lstrip(".") or "$"
    return "$"


def _not_finite(content: Mapping[str, Any]) -> str:
    try:
        json.dumps(content, allow_nan=False)
    except ValueError:
        return message("record.not_finite")
    return ""


def _links(record: RunRecord) -> Iterator[tuple[str, Link]]:
    yield from ((f"checks.{name}.working", check["working"]) for name, check in record["checks"].items())
    yield from ((f"results.{name}.working", result["working"]) for name, result in record["results"].items())
    for key, entry in record["trace"].items():
        for position, working in enumerate(entry.get("workings", ())):
            yield from ((f"trace.{key}.workings[{position}].uses", used) for used in working.get("uses", ()))


def _misfits(record: RunRecord) -> Iterator[str]:
    """Parts that have their type, and do not fit each other."""
    trace = record["trace"]
    for path, link in _links(record):
        match link:
            case [str(key), None] if key in trace:
                continue
            case [str(key), int(number)] if key in trace and 0 <= number < len(
                trace[key].get("workings", ())
            ):
                continue
        yield path
    for key, entry in trace.items():
        if "unit" not in entry and entry.keys() & {"workings", "values", "overrides"}:
            yield f"trace.{key}.unit"
        unities = (working["value"] for working in entry.get("workings", ()) if entry["kind"] == "check")
        if any(isinstance(unity, str) for unity in unities):
            yield f"trace.{key}.workings"
        axes = [trace[axis].get("values", []) if axis in trace else [] for axis in entry.get("axes", ())]
        if "values" in entry and all(axes) and not _is_grid(entry["values"], axes):
            yield f"trace.{key}.values"


def _is_grid(values: Any, axes: list[list[Any]]) -> bool:
    if not axes:
        return not isinstance(values, list | dict)
    fits = isinstance(values, list) and len(values) == len(axes[0])
    is_labelled = all(isinstance(label, str) for label in axes[0])
    return fits and is_labelled and all(_is_grid(row, axes[1:]) for row in values)
