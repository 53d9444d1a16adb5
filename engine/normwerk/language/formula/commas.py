"""Commas that may be meant as decimal marks: `max(0,85, 0.7)` is 85 to a parser."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_WORD = re.compile(r""""[^"]*"|'[^']*'""")
_BETWEEN_DIGITS = re.compile(r"(?<![\w.])\d+(,)\d+(?![\d.])")


class DoubtfulComma(NamedTuple):
    text: str  # with the digits on both sides
    offset: int
    is_decimal: bool  # other commas of its list have a space after them, so this one is no separator


def doubtful_commas(formula: str) -> Iterator[DoubtfulComma]:
    text = _WORD.sub(lambda word: "_" * len(word[0]), formula)
    if not (found := list(_BETWEEN_DIGITS.finditer(text))):
        return
    opened, list_of = [-1], {}
    for offset, character in enumerate(text):
        if character in "([":
            opened.append(offset)
        elif character in ")]" and len(opened) > 1:
            opened.pop()
        elif character == ",":
            list_of[offset] = opened[-1]
    spaced = {start for offset, start in list_of.items() if text[offset + 1 : offset + 2].isspace()}
    for number in found:
        yield DoubtfulComma(number[0], number.start(), list_of[number.start(1)] in spaced)
