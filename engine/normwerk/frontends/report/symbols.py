"""Names as symbols: `sigma_m_d` is σ with the subscript m,d."""

import re
from collections.abc import Sequence

from normwerk.core.plan.model import About, Node
from normwerk.frontends.report.document import Math, row
from normwerk.frontends.report.speech import Speech, within_sentence

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
_LETTERS = re.compile(r"([^\W\d_]|[A-Z]{2,6})(\d*)")
_LONGEST_SUBSCRIPT = 7  # a longer translation is meant for prose
_MOST_ITALIC = 3  # a longer run of capitals is an abbreviation


def symbol_of(speech: Speech, text: str, further: Sequence[str] = ()) -> Math | None:
    """None for a name that is a word and not a symbol."""
    if " " in text:  # a product that goes by one name, as `a_1 a_2`
        *first, last = text.split()
        factors = [*(symbol_of(speech, part) for part in first), symbol_of(speech, last, further)]
        return row(*filter(None, factors)) if all(factors) else None
    body, _, raised = text.partition("^")
    head, *lowered = body.split("_")
    if not (match := _LETTERS.fullmatch(_GREEK.get(head, head))):
        return None
    letters = match[1]
    math = Math("name", letters)
    if len(letters) <= _MOST_ITALIC:
        math = row(*(Math("letter", letter) for letter in letters))
    if subscript := ",".join(_subscript(speech, part) for part in (match[2], *lowered, *further) if part):
        math = Math("sub", parts=(math, Math("name", subscript)))
    return Math("sup", parts=(math, Math("name", raised))) if raised else math


def _subscript(speech: Speech, part: str) -> str:
    word = speech.word(part) if speech.is_dutch and len(part) > 2 else part
    return _GREEK.get(part) or (part if " " in word or len(word) > _LONGEST_SUBSCRIPT else word)


def symbol_or_word(speech: Speech, name: str) -> Math:
    """For what has no title: a parameter, or the field of a table."""
    return symbol_of(speech, name) or Math("text", speech.word(name).replace("_", " "))


def symbol_for(speech: Speech, about: About, variants: Sequence[About] = ()) -> Math:
    marks = [variant.symbol for variant in variants]
    if symbol := symbol_of(speech, about.symbol, marks):
        return symbol
    is_stated = about.symbol != about.name.rpartition(".")[2]
    name = about.symbol.replace("_", " ")
    if not is_stated and speech.is_dutch and "nl" in about.title:
        name = within_sentence(speech.title(about))
    words = Math("text", name)
    return Math("sub", parts=(words, Math("name", ",".join(marks)))) if marks else words


def node_symbol(speech: Speech, node: Node) -> Math:
    """A word or a condition goes by its title."""
    if node.type != "number":
        return Math("text", within_sentence(speech.title(node.about)))
    return symbol_for(speech, node.about, node.variants)


def has_symbol(speech: Speech, node: Node) -> bool:
    return node.type == "number" and symbol_of(speech, node.about.symbol) is not None
