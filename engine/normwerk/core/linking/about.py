"""The title, clause, source and history of a definition, as a trace shows them."""

import json
from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from normwerk.core.packs.model import Definition, standard_of
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.plan.model import About, Correction
from normwerk.language.messages import LANGUAGES, Prose, in_language, message
from normwerk.language.phrases import translated_clause
from normwerk.language.reading.sources import short_digest

_ROWS_SHOWN = 12
# The keys that only describe a definition.
WORDING = ("title", "symbol", "help", "source", "evidence", "unconfirmed", "assumption", "errata", "reason")
_UNHASHED = {
    *WORDING,
    "clause",
    "examples",
    "file",
    "corner",
    "change_rows",
    "corrections",
    "mechanics",
    "also_called",
    "combined",
}


def prose(value: dict[str, str] | None) -> Prose:
    return {language: " ".join(text.split()) for language, text in (value or {}).items()}


def clause_of(fields: Mapping[str, Any]) -> Prose:
    """A pack writes `table 6.1` once, for all languages."""
    stated = prose(fields.get("clause"))
    others = (language for language in LANGUAGES if stated and language != "en")
    return stated | {lang: translated_clause(in_language(stated, lang), lang) for lang in others}


def describe(book: Rulebook, definition: Definition, with_history: bool = True) -> About:
    fields, pack = definition.fields, book.pack_of(definition)
    older = definition.history[1:] if with_history else []
    return About(
        name=definition.name,
        kind=definition.kind,
        pack=pack.id,
        file=f"{pack.label}/{PurePath(definition.place.file).name}".lstrip("/"),
        place=definition.place,
        title=prose(fields.get("title")),
        symbol=str(fields.get("symbol", definition.short_name)),
        clause=clause_of(fields),
        source=in_language(prose(fields.get("source") or pack.header.get("source"))),
        evidence=evidence_of(book, definition),
        formula=written_form(definition),
        assumption=prose(fields.get("assumption")),
        errata=tuple({part: prose(text) for part, text in e.items()} for e in fields.get("errata", ())),
        reason=prose(fields.get("reason")),
        is_departure=book.is_departure(definition),
        national=bool(fields.get("national")),
        unset_by=_silent_annex(book, definition),
        replaces=tuple(describe(book, other, with_history=False) for other in older),
        hash=content_hash(definition) if with_history else "",
        refusals=tuple(prose(limit["because"]) for limit in fields.get("valid", ())),
        corrections=corrections_of(definition),
        is_mechanics=bool(fields.get("mechanics")),
    )


def corrections_of(definition: Definition) -> tuple[Correction, ...]:
    stated = definition.fields.get("corrections", ())
    return tuple(Correction(str(entry["since"]), prose(entry["reason"])) for entry in stated)


def content_hash(definition: Definition) -> str:
    content = [(key, definition.fields[key]) for key in sorted(definition.fields.keys() - _UNHASHED)]
    return short_digest(json.dumps(content, default=lambda formula: formula.text))


def evidence_of(book: Rulebook, definition: Definition) -> str:
    return str(
        definition.fields.get("evidence") or book.pack_of(definition).header.get("evidence", "unconfirmed")
    )


def written_form(definition: Definition) -> str:
    """The body of a definition on one line."""
    fields: dict[str, Any] = definition.fields
    for key in ("formula", "require", "default"):
        if key in fields:
            return str(fields[key].text)
    for key in ("same_as", "subsets_of"):
        if key in fields:
            return message(f"linking.form_{key}", axis=fields[key].text)
    if "to" in fields:
        return message(
            "linking.form_range", first=fields["from"].text if "from" in fields else 1, last=fields["to"].text
        )
    if "rows" not in fields:
        return ", ".join(fields.get("members", ()))
    keys = [formula.text for formula in fields.get("by", ())] or fields.get("keys", ())
    rows = fields["rows"]
    if "file" in fields or len(rows) > _ROWS_SHOWN:
        return message("linking.form_long_table", keys=", ".join(keys), rows=len(rows))
    cells = "; ".join(f"{key}: {', '.join(row)}" for key, row in rows.items())
    return message("linking.form_table", keys=", ".join(keys), cells=cells)


def _silent_annex(book: Rulebook, definition: Definition) -> str:
    """The annex that could have set this parameter, or some of its rows, and is not known to keep it."""
    if not definition.fields.get("national"):
        return ""
    stating = next(step for step in definition.history if "change_rows" not in step.fields)
    for pack in book.stack.packs.values():
        is_annex = standard_of(book.stack.annexed.get(pack.id, "")) == standard_of(stating.pack)
        if is_annex and definition.name not in pack.header.get("keeps", ()):
            return pack.id
    return ""
