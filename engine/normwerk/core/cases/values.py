"""One typed value, read as the input that it is for."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from normwerk.core.evaluation.typed_formulas import is_on_step as is_on_step
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import Prose, as_prose, message
from normwerk.language.reading.shapes import parse_flag
from normwerk.language.reading.text import plain
from normwerk.language.units.quantity import (
    Quantity,
    format_number,
    format_quantity,
    parse_fraction,
    parse_quantity,
)
from normwerk.language.units.unit import Unit, parse_unit, recased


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
    raise error("cases.bad_type", kind=type(value).__name__)


def read_value(spec: Input, text: str) -> Reading:
    words = (*spec.choices, *spec.words)
    if word := match_word(text, words, spec.aliases) or match_word(text, words, spec.translations):
        return Reading(word=word)
    if spec.type == "choice" and not spec.choices:
        return Reading(word=" ".join(text.casefold().split()))
    if spec.type == "choice":
        raise error("cases.bad_choice", hint=suggest(text, spec.choices), text=quoted(text))
    if spec.type == "flag":
        return Reading(float(parse_flag(text)))
    try:
        return _read_fraction(spec, text) if spec.type == "fraction" else _read_quantity(spec, text)
    except NormwerkError as reason:
        if spec.words and text[:1].isalpha():
            hint = suggest(text, spec.words, message("cases.number_or"))
        elif (meant := recased(text)) != text and _is_readable(spec, meant):
            hint = message("cases.capitals", meant=meant)
        else:
            raise
        raise NormwerkError(replace(reason.problems[0], hint=hint)) from None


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


@lru_cache(maxsize=4096)
def _folded(word: str) -> str:
    # Spreadsheets turn the choice 1 into 1.0.
    return re.sub(r"[\s_-]+|(?<=^\d)[.,]0$", "", word.casefold())


def _read_fraction(spec: Input, text: str) -> Reading:
    value = parse_fraction(text)
    if spec.range and not spec.range.holds(value):
        if re.search(r"[/:] *[1-9][.,][0-9]{3}$", text):
            raise _outside(spec, text, message("cases.lone_mark", meant=text[:-4] + text[-3:]))
        raise _outside(
            spec,
            text,
            message("cases.meant", meant=f"L/{text}") if value > 1 and spec.range.holds(1 / value) else "",
        )
    return Reading(value)


def _read_quantity(spec: Input, text: str) -> Reading:
    quantity = parse_quantity(text)
    is_bare_zero = quantity.si == 0 and not quantity.unit.text
    if quantity.unit.dimension != spec.unit.dimension and not is_bare_zero:
        raise _wrong_unit(spec, text, quantity)
    fits_thousands = quantity.maybe_thousands and (not spec.range or spec.range.holds(quantity.si * 1000))
    as_thousands = f"{quantity.number * 1000:.0f} {quantity.unit.text}".strip() if fits_thousands else ""
    if spec.range and not spec.range.holds(quantity.si):
        if fits_thousands:
            raise _outside(spec, text, message("cases.lone_mark", meant=as_thousands))
        is_percent = spec.unit.text == "%" and not quantity.unit.text and spec.range.holds(quantity.si / 100)
        raise _outside(spec, text, message("cases.meant", meant=f"{text} %") if is_percent else "")
    if not is_on_step(spec, quantity.si):
        code = "cases.off_step" if spec.unit.text or spec.step != 1 else "cases.not_whole"
        raise error(code, text=quoted(text), step=format_quantity(spec.step, spec.unit))
    if is_bare_percentage(spec, quantity.unit) and quantity.si:
        read, other = format_quantity(quantity.si, spec.unit), f"{text} {spec.unit.text}"
    elif fits_thousands:
        read, other = f"{format_number(float(quantity.number))} {quantity.unit.text}".strip(), as_thousands
    else:
        return Reading(quantity.si)
    shown = {"en": read, "nl": read.replace(".", ",")}
    return Reading(quantity.si, echo=as_prose(message("cases.read_as", text=text, read=shown, other=other)))


def refuse_outcome(spec: Input, text: str, si: float) -> None:
    """Where arithmetic comes to a number that could not have been typed."""
    shown = f"{text} = {format_quantity(si, spec.unit)}"
    if not math.isfinite(si):
        raise error("arithmetic.no_number", text=quoted(text))
    if spec.range and not spec.range.holds(si):
        raise _outside(spec, shown, "")
    if not is_on_step(spec, si):
        raise error("cases.off_step", text=quoted(shown), step=format_quantity(spec.step, spec.unit))


def is_bare_percentage(spec: Input, typed: Unit) -> bool:
    """A pure number counts in wholes, also where the input is shown in hundredths."""
    return bool(spec.unit.text) and not spec.unit.dimension and not typed.text and spec.unit.factor != 1


def _outside(spec: Input, text: str, hint: str) -> NormwerkError:
    assert spec.range is not None
    allowed = re.sub(r"\bx\b", spec.name, spec.range.text)
    return error("cases.outside_range", hint=hint, text=quoted(text), allowed=allowed)


def _wrong_unit(spec: Input, text: str, quantity: Quantity) -> NormwerkError:
    typed = quantity.unit.text
    if not typed:
        return error("cases.no_unit", shown=quoted(text), text=text, unit=spec.unit.text)
    for pattern, other in ((r"\b(kg|t)(?![a-ln-z])", r"\1f"), (r"\b(kg|t)f", r"\1")):
        meant = re.sub(pattern, other, typed, flags=re.IGNORECASE).replace("Kgf", "kgf").replace("KGf", "kgf")
        try:
            if meant != typed and parse_unit(meant).dimension == spec.unit.dimension:
                hint = message("cases.mass", meant=meant)
                return error("cases.wrong_unit", hint=hint, text=quoted(text), unit=spec.unit.text)
        except NormwerkError:
            continue
    if not spec.unit.text:
        return error("cases.not_pure", text=quoted(text))
    return error("cases.wrong_unit", text=quoted(text), unit=spec.unit.text)
