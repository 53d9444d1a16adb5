"""One typed value, read as the input that it is for."""

import math
import re
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import Prose
from normwerk.language.reading.shapes import parse_flag
from normwerk.language.reading.text import plain
from normwerk.language.units.quantity import Quantity, format_number, parse_fraction, parse_quantity
from normwerk.language.units.unit import parse_unit, recased

_LONE_MARK = "A lone dot or comma is decimal. For a thousands separator, write"


class Reading(NamedTuple):
    number: float = math.nan  # in SI; 0 or 1 for a flag
    word: str = ""
    echo: Prose | None = None  # how it was read, where it could be meant otherwise


def as_text(value: Any) -> str:
    """A value from a file or from Python, as it would be typed. Empty text stands for "not given"."""
    if isinstance(value, str):
        return plain(str(value)).strip()
    if value is None:
        return ""
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, int | np.integer) and abs(int(value)) < 10**100:
        return str(int(value))
    if isinstance(value, Real) and not isinstance(value, int):
        return repr(float(value))
    if hasattr(value, "magnitude") and hasattr(value, "units"):  # a pint quantity of any registry
        return f"{as_text(value.magnitude)} {value.units:~D}".strip()
    if type(value).__name__ == "Decimal":
        return str(value)
    raise error(f"cannot read a value of the type {type(value).__name__}", hint="Give text such as '3.5 m'.")


def read_value(spec: Input, text: str) -> Reading:
    if word := match_word(text, (*spec.choices, *spec.words), spec.aliases):
        return Reading(word=word)
    if spec.type == "choice":
        raise error(f"{quoted(text)} is not one of its choices", hint=suggest(text, spec.choices))
    if spec.type == "flag":
        return Reading(float(parse_flag(text)))
    try:
        return _read_fraction(spec, text) if spec.type == "fraction" else _read_quantity(spec, text)
    except NormwerkError as reason:
        if spec.words and text[:1].isalpha():
            raise error(
                reason.problems[0].message, hint=suggest(text, spec.words, "Give a number, or")
            ) from None
        if (meant := recased(text)) != text and _is_readable(spec, meant):
            hint = f"Capitals matter in a unit. Did you mean {meant}?"
            raise error(reason.problems[0].message, hint=hint) from None
        raise


def _is_readable(spec: Input, text: str) -> bool:
    try:
        _read_quantity(spec, text)
    except NormwerkError:
        return False
    return True


def match_word(text: str, words: tuple[str, ...], aliases: dict[str, str]) -> str:
    if not words or text in words:
        return text if words else ""
    spellings = aliases | {word: word for word in words}
    matches = {word for spelling, word in spellings.items() if _folded(spelling) == _folded(text)}
    return matches.pop() if len(matches) == 1 else ""


def _folded(word: str) -> str:
    # Spreadsheets turn the choice 1 into 1.0.
    return re.sub(r"[\s_-]+|(?<=^\d)[.,]0$", "", word.casefold())


def _read_fraction(spec: Input, text: str) -> Reading:
    value = parse_fraction(text)
    if spec.range and not spec.range.holds(value):
        if re.search(r"[/:] *[1-9][.,][0-9]{3}$", text):
            raise _outside(spec, text, f"{_LONE_MARK} {text[:-4]}{text[-3:]}.")
        raise _outside(
            spec, text, f"Did you mean L/{text}?" if value > 1 and spec.range.holds(1 / value) else ""
        )
    return Reading(value)


def _read_quantity(spec: Input, text: str) -> Reading:
    quantity = parse_quantity(text)
    is_bare_zero = quantity.si == 0 and not quantity.unit.text
    if quantity.unit.dimension != spec.unit.dimension and not is_bare_zero:
        raise _wrong_unit(spec, text, quantity)
    as_thousands = f"{quantity.number * 1000:.0f} {quantity.unit.text}".strip()
    fits_thousands = quantity.maybe_thousands and (not spec.range or spec.range.holds(quantity.si * 1000))
    if spec.range and not spec.range.holds(quantity.si):
        if fits_thousands:
            raise _outside(spec, text, f"{_LONE_MARK} {as_thousands}.")
        is_percent = spec.unit.text == "%" and not quantity.unit.text and spec.range.holds(quantity.si / 100)
        raise _outside(spec, text, f"Did you mean {text} %?" if is_percent else "")
    if not fits_thousands:
        return Reading(quantity.si)
    read = f"{format_number(float(quantity.number))} {quantity.unit.text}".strip()
    echo = {
        "en": f"'{text}' is read as {read}, not as {as_thousands}",
        "nl": f"'{text}' is gelezen als {read.replace('.', ',')}, niet als {as_thousands}",
    }
    return Reading(quantity.si, echo=echo)


def _outside(spec: Input, text: str, hint: str) -> NormwerkError:
    assert spec.range is not None
    allowed = re.sub(r"\bx\b", spec.name, spec.range.text)
    return error(
        f"{quoted(text)} lies outside its range, {allowed}", hint=hint or "Check the number and its unit."
    )


def _wrong_unit(spec: Input, text: str, quantity: Quantity) -> NormwerkError:
    typed = quantity.unit.text
    if not typed:
        return error(
            f"{quoted(text)} has no unit", hint=f"Write it with its unit, as in {text} {spec.unit.text}."
        )
    for pattern, other in ((r"\b(kg|t)(?![a-ln-z])", r"\1f"), (r"\b(kg|t)f", r"\1")):
        meant = re.sub(pattern, other, typed, flags=re.IGNORECASE).replace("Kgf", "kgf").replace("KGf", "kgf")
        try:
            if meant != typed and parse_unit(meant).dimension == spec.unit.dimension:
                hint = f"A mass is not a force. Did you mean {meant}?"
                return error(f"{quoted(text)} cannot be expressed in {spec.unit.text}", hint=hint)
        except NormwerkError:
            continue
    if not spec.unit.text:
        return error(f"{quoted(text)} is not a pure number", hint="Leave the unit out.")
    return error(
        f"{quoted(text)} cannot be expressed in {spec.unit.text}",
        hint=f"Give it in {spec.unit.text} or a like unit.",
    )
