"""Pieces of a pack's text, made to fit a sentence in any language."""

import re

from normwerk.language.messages import catalogue

_BEFORE_A_NUMBER = re.compile(r"\b[A-Za-z][a-z]+\.?(?= [A-Z]{0,2}\.?\d| [A-Z]\b)")


def translated_clause(text: str, language: str) -> str:
    """Translates the word before a number, as in `table 6.1`. Anything else is its writer's prose."""
    words = catalogue(language, "clause_words")

    def word(found: re.Match[str]) -> str:
        own = words.get(found[0].lower(), found[0])
        return own if found[0].islower() else own.capitalize()

    return _BEFORE_A_NUMBER.sub(word, text)


def within_sentence(title: str) -> str:
    """Without its capital, unless that belongs to an abbreviation or a symbol."""
    first = title.split(" ")[0]
    return title[0].lower() + title[1:] if len(first) > 1 and first[1:].islower() else title
