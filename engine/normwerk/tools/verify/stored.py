"""A stored record, read from a file that anyone may have edited."""

import json
import os
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from normwerk.core.record.build import FORMAT, Json
from normwerk.language import limits
from normwerk.language.errors import Place, error, quoted
from normwerk.language.messages import message
from normwerk.language.reading.sources import digest
from normwerk.language.reading.text import decode, read_bytes
from normwerk.tools.verify.attached import attached_record, is_report

_MARKS = {"engine", "verdict", "checks", "results", "packs", "trace", "seal", "parts"}


class StoredRecord(NamedTuple):
    content: Json
    name: str = ""  # its file
    folder: Path = Path()  # in which to look for its own packs
    attachment: str = ""  # where it came with a report: the SHA-256 that the report prints


def holds_record(path: Path) -> bool:
    """A case may be written as JSON too, but holds none of a record's own keys at its head."""
    content = read_bytes(path, limits.RECORD_BYTES)
    return is_report(content) or is_meant_as_record(decode(content, str(path)))


def is_meant_as_record(text: str) -> bool:
    return text.lstrip().startswith("{") and any(f'"{key}"' in text for key in ("engine", "trace", "seal"))


def read_record(path: Path) -> StoredRecord:
    """From a JSON file, or from the report that carries it."""
    name, content = str(path), read_bytes(path, limits.RECORD_BYTES)
    if not is_report(content):
        return StoredRecord(parse_record(decode(content, name), name), name, path.parent)
    attached = attached_record(content, name)
    return StoredRecord(parse_record(decode(attached, name), name), name, path.parent, digest(attached))


def load_record(record: Mapping[str, Any] | str | os.PathLike[str], folder: Path = Path()) -> StoredRecord:
    if isinstance(record, str | os.PathLike):
        if isinstance(record, str) and record.lstrip().startswith("{") and "\n" in record:
            raise error("verify.text_of_record")
        return read_record(Path(record))
    try:
        text = json.dumps(dict(record))
    except (TypeError, ValueError, RecursionError):
        raise error("verify.no_record", name=message("verify.this")) from None
    return StoredRecord(parse_record(text, message("verify.this")), "", folder)


def is_of_project(record: Json) -> bool:
    return "parts" in record and "calculation" not in record


def entries(record: Json, section: str) -> dict[str, Json]:
    """Those entries of a section that are still objects."""
    content = record.get(section)
    return {k: v for k, v in content.items() if isinstance(v, dict)} if isinstance(content, dict) else {}


def parse_record(text: str, name: str) -> Json:
    def unique(pairs: list[tuple[str, Any]]) -> Json:
        # A reader would see the first of two values, and JSON keeps the last.
        if len(content := dict(pairs)) < len(pairs):
            twice = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise error("verify.key_twice", name=name, key=quoted(twice))
        return content

    try:
        content = json.loads(text, object_pairs_hook=unique, parse_int=_whole_number)
    except json.JSONDecodeError as reason:
        place = Place(name, reason.lineno, reason.colno, text.split("\n")[reason.lineno - 1])
        raise error("verify.not_json", place, name=name, hint=message("verify.no_record_hint")) from None
    except RecursionError:
        raise error("verify.too_deep", name=name) from None
    if isinstance(content, dict) and "runs" in content and "trace" not in content:
        raise error("verify.is_comparison", name=name)
    if not isinstance(content, dict) or len(_MARKS & content.keys()) < 4:
        is_other_file = not (isinstance(content, dict) and content.keys() & {"seal", "trace", "checks"})
        code = "verify.not_a_record" if is_other_file else "verify.no_record"
        raise error(code, name=name, hint=message("verify.no_record_hint"))
    if _depth(content) > limits.YAML_DEPTH:
        raise error("verify.too_deep", name=name)
    if type(version := content.get("format")) is int and version > FORMAT:
        raise error("verify.later_format", name=name, version=version, known=FORMAT)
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
