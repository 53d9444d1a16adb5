"""Everything that the engine says is a code with parameters, worded by one catalogue per language.

The code `units.unknown` is the key `unknown` in `catalogue/<language>/units.toml`. A file is read when it is
first needed, so a run pays only for what it says.
"""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "nl")
CATALOGUE = Path(__file__).with_name("catalogue")

Prose = dict[str, str]  # a pack's text, by language

_language = ContextVar("language", default="en")


class Message(str):
    """Reads as its English text, and can be worded in any other language by `localized`."""

    code: str
    parameters: dict[str, Any]


def message(code: str, /, **parameters: Any) -> Message:
    """A parameter is a text, a number, another message or a pack's prose."""
    made = Message(_worded(code, parameters, "en"))
    made.code, made.parameters = code, parameters
    return made


def joined(parts: Iterable[str | Prose], separator: str = " ") -> Message:
    """Several texts as one, in which each can still be translated. Empty ones are left out."""
    return message("", parts=tuple(filter(None, parts)), separator=separator)


def say(code: str, /, **parameters: Any) -> str:
    """A message in the current language."""
    return _worded(code, parameters, _language.get())


def localized(text: str | Mapping[str, str], language: str = "") -> str:
    """A message or a pack's prose in a language, by default the current one. Other text stays as it is."""
    language = language or _language.get()
    if isinstance(text, Message) and language != "en":
        return _worded(text.code, text.parameters, language)
    return str(text) if isinstance(text, str) else in_language(text, language)


def in_language(prose: Mapping[str, str], language: str = "en") -> str:
    return prose.get(language) or prose.get("en") or next(iter(prose.values()), "")


def as_prose(text: str) -> Prose:
    return {language: localized(text, language) for language in LANGUAGES}


def current_language() -> str:
    return _language.get()


@contextmanager
def using_language(language: str) -> Iterator[None]:
    """Sets the current language of this thread, as a command or a request starts."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def is_known(code: str) -> bool:
    area, _, key = code.partition(".")
    return key in catalogue("en", area)


@cache
def catalogue(language: str, area: str) -> dict[str, str]:
    file = CATALOGUE / language / f"{area}.toml"
    return tomllib.loads(file.read_text(encoding="utf-8")) if file.exists() else {}


def _worded(code: str, parameters: dict[str, Any], language: str) -> str:
    if not code:
        separator = localized(parameters["separator"], language)
        return separator.join(localized(part, language) for part in parameters["parts"])
    area, _, key = code.partition(".")
    texts = catalogue(language, area) or catalogue("en", area)
    if parameters.get("count") == 1 and f"{key}_one" in texts:
        key += "_one"
    values = {
        name: localized(value, language) if isinstance(value, Message | dict) else value
        for name, value in parameters.items()
    }
    return texts[key].format_map(values)
