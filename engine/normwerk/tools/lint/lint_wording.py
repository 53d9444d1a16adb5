"""Titles and translations that a report would lack."""

from collections.abc import Iterator
from typing import Any

from normwerk.core.packs.model import Pack
from normwerk.language.errors import Place, Problem, problem
from normwerk.language.messages import LANGUAGES, message
from normwerk.language.reading.yaml_tree import place_of

_TRANSLATED = ("title", "description", "help", "assumption", "because", "text", "reason")
_IN_HEADER = ("title", "notice", "scope_note", "leaves_out")


def wording_advice(pack: Pack) -> Iterator[Problem]:
    calculations = [part for part in pack.calculations if part.kind == "calculation"]
    for definition in (*pack.definitions, *calculations):
        if not any(definition.fields.get("title", {}).values()):
            yield problem("lint.no_title", definition.place, name=definition.name)
    texts = [
        (message("lint.header_text", key=key, pack=pack.id), pack.header[key])
        for key in _IN_HEADER
        if key in pack.header
    ]
    texts += [(message("lint.word_text", word=word), text) for word, text in pack.words.items()]
    for stated in (*pack.definitions, *pack.changes, *pack.calculations):
        texts += [
            (message("lint.own_text", key=key, name=stated.name), text)
            for key, text in _texts_in(stated.fields)
        ]
    lacking = [(what, text, code) for what, text in texts for code in LANGUAGES if not text.get(code)]
    if any(len(text) > 1 for _, text in texts):
        for what, text, code in lacking:
            yield problem(
                "lint.untranslated", *_places(text), what=what, language=message(f"lint.language_{code}")
            )
    elif lacking and pack.definitions:  # an overlay that only changes values needs one language
        yield problem("lint.one_language", *_places(lacking[0][1]), pack=pack.id)


def _texts_in(fields: dict[str, Any]) -> Iterator[tuple[str, dict[str, str]]]:
    yield from ((key, fields[key]) for key in _TRANSLATED if any(fields.get(key, {}).values()))
    for key in ("valid", "warnings", "errata", "not_applicable", "inconclusive", "cannot_pass"):
        yield from (found for item in fields.get(key, ()) for found in _texts_in(item))


def _places(text: dict[str, str]) -> tuple[Place, ...]:
    return tuple(filter(None, map(place_of, text.values())))[:1]
