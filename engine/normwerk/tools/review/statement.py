"""A definition as a reviewer reads it: all that bears on a value, as its pack writes it."""

from typing import Any

from normwerk.core.linking.about import WORDING
from normwerk.core.packs.model import Definition
from normwerk.core.packs.schema import Formula
from normwerk.language.messages import localized

_NOT_STATED = {
    *WORDING,
    *("clause", "examples", "corrections", "mechanics", "also_called", "aliases", "concern", "optional"),
    *("file", "rows", "columns", "corner", "change_rows", "range"),
} - {"unconfirmed", "assumption", "errata", "reason"}
_BODIES = ("formula", "require", "default")


def statement_of(definition: Definition) -> str:
    fields = definition.fields
    lines = [fields[key].text for key in _BODIES if key in fields]
    for key, value in fields.items():
        if key not in _NOT_STATED and key not in _BODIES:
            is_long = isinstance(value, list) and any(isinstance(part, dict) for part in value)
            lines += [f"{key}: {_text(part)}" for part in (value if is_long else [value])]
    return "\n".join(lines)


def cells_of(definition: Definition) -> list[list[str]]:
    fields = definition.fields
    if "rows" not in fields:
        return []
    header = [*map(str, fields.get("columns") or fields.get("fields") or ())]
    return [["", *header]] * bool(header) + [
        [str(key), *map(_text, row)] for key, row in fields["rows"].items()
    ]


def _text(value: Any) -> str:
    if isinstance(value, Formula):
        return value.text
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    if not isinstance(value, dict):
        return str(value).lower() if isinstance(value, bool) else str(value)
    if "en" in value:
        return " ".join(localized(value).split())
    parts = ((key, _text(part)) for key, part in value.items())
    return "; ".join(f"{key} = {text}" if text else key for key, text in parts)
