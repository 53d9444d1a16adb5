"""Titles and translations that a report would lack."""

from collections.abc import Iterator
from typing import Any

from normwerk.core.packs.model import Pack
from normwerk.language.errors import Place, Problem
from normwerk.language.messages import LANGUAGES
from normwerk.language.reading.yaml_tree import place_of

_TRANSLATED = ("title", "description", "help", "assumption", "because", "text", "reason")
_IN_HEADER = ("title", "notice", "scope_note", "leaves_out")
_NAMES = {"en": "English", "nl": "Dutch"}
_BOTH = "Write it as {en: ..., nl: ...}."


def wording_advice(pack: Pack) -> Iterator[Problem]:
    calculations = [part for part in pack.calculations if part.kind == "calculation"]
    for definition in (*pack.definitions, *calculations):
        if not any(definition.fields.get("title", {}).values()):
            hint = "Add 'title: {en: ..., nl: ...}'. Without one, reports show only its name."
            yield Problem(f"{definition.name} has no title", hint, (definition.place,))
    texts = [(f"the {key} of {pack.id}", pack.header[key]) for key in _IN_HEADER if key in pack.header]
    texts += [(f"the word {word}", text) for word, text in pack.words.items()]
    for stated in (*pack.definitions, *pack.changes, *pack.calculations):
        texts += [(f"the '{key}' of {stated.name}", text) for key, text in _texts_in(stated.fields)]
    lacking = [(what, text, code) for what, text in texts for code in LANGUAGES if not text.get(code)]
    if any(len(text) > 1 for _, text in texts):
        for what, text, code in lacking:
            yield Problem(f"{what} has no {_NAMES[code]} translation", _BOTH, _places(text))
    elif lacking and pack.definitions:  # an overlay that only changes values needs one language
        message = f"{pack.id} has no translations, so reports show its texts as they are in every language"
        yield Problem(message, "Write each as {en: ..., nl: ...}.", _places(lacking[0][1]))


def _texts_in(fields: dict[str, Any]) -> Iterator[tuple[str, dict[str, str]]]:
    yield from ((key, fields[key]) for key in _TRANSLATED if any(fields.get(key, {}).values()))
    for key in ("valid", "warnings", "errata", "not_applicable", "inconclusive", "cannot_pass"):
        yield from (found for item in fields.get(key, ()) for found in _texts_in(item))


def _places(text: dict[str, str]) -> tuple[Place, ...]:
    return tuple(filter(None, map(place_of, text.values())))[:1]
