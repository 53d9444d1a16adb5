"""A stored record, read from a file that anyone may have edited."""

import json
import os
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from normwerk.core.record.build import FORMAT, Json
from normwerk.frontends.api.result import Result
from normwerk.language import limits
from normwerk.language.errors import Place, error, quoted
from normwerk.language.reading.text import decode, read_bytes

Stored = Result | Mapping[str, Any] | str | os.PathLike[str]
HOW_TO_MAKE = "Make one with: normwerk run CASE --format json"
_MARKS = {"engine", "verdict", "checks", "results", "packs", "trace", "seal"}


def read_text(path: Path) -> str:
    return decode(read_bytes(path, limits.RECORD_BYTES), str(path))


def load_record(record: Stored) -> tuple[Json, str, Path]:
    """Its content, what to call it, and the folder in which to look for its own packs."""
    if isinstance(record, str | os.PathLike):
        if isinstance(record, str) and record.lstrip().startswith("{") and "\n" in record:
            raise error("this is the text of a record", hint="Give json.loads(text), or a path.")
        name = os.fspath(record)
        return parse_record(read_text(Path(name)), name), name, Path(name).parent
    try:
        text = json.dumps(dict(record.record if isinstance(record, Result) else record))
    except (TypeError, ValueError, RecursionError):
        raise error("this is no record", hint=f"Give result.record or a path. {HOW_TO_MAKE}") from None
    return parse_record(text, "this"), "", record._case.folder if isinstance(record, Result) else Path()


def is_meant_as_record(text: str) -> bool:
    """A case may be written as JSON too, but holds none of a record's own keys at its head."""
    return text.lstrip().startswith("{") and any(f'"{key}"' in text for key in ("engine", "trace", "seal"))


def parse_record(text: str, name: str) -> Json:
    def unique(pairs: list[tuple[str, Any]]) -> Json:
        # A reader would see the first of two values, and JSON keeps the last.
        if len(content := dict(pairs)) < len(pairs):
            twice = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise error(f"{name} is no record: it states {quoted(twice)} twice", hint=HOW_TO_MAKE)
        return content

    try:
        content = json.loads(text, object_pairs_hook=unique, parse_int=_whole_number)
    except json.JSONDecodeError as reason:
        place = Place(name, reason.lineno, reason.colno, text.split("\n")[reason.lineno - 1])
        raise error(f"{name} is no record: it is not valid JSON", place, hint=HOW_TO_MAKE) from None
    except RecursionError:
        raise error(f"{name} is no record: it is nested too deeply", hint=HOW_TO_MAKE) from None
    if isinstance(content, dict) and "runs" in content and "trace" not in content:
        raise error(f"{name} is a comparison, not a record", hint="Save each of its 'runs' as a file.")
    if not isinstance(content, dict) or len(_MARKS & content.keys()) < 4:
        raise error(f"{name} is no record", hint=HOW_TO_MAKE)
    if _depth(content) > limits.YAML_DEPTH:
        raise error(f"{name} is no record: it is nested too deeply", hint=HOW_TO_MAKE)
    if type(version := content.get("format")) is int and version > FORMAT:
        message = f"{name} has the format {version}, and this release reads format {FORMAT}"
        raise error(message, hint="Upgrade normwerk.")
    return content


def _whole_number(digits: str) -> int | float:
    """So that every number in a record converts to a float."""
    return int(digits) if len(digits) < 19 else float(digits)


def _depth(content: Json) -> int:
    levels, layer = 0, list[Any]([content])
    while layer:
        parts = (part for item in layer for part in (item.values() if isinstance(item, dict) else item))
        levels, layer = levels + 1, [part for part in parts if isinstance(part, dict | list)]
    return levels
