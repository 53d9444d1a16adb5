"""Numbers and quantities as people type them, and as they are shown."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from normwerk.language import limits
from normwerk.language.errors import error, quoted
from normwerk.language.reading.text import plain
from normwerk.language.units.unit import PURE, Unit, parse_unit

_QUANTITY = re.compile(
    r"([-+\u2013]?)\s*([0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*)"
    r"(?:[eE]([-+]?[0-9]+))?\s*(.*)",
    re.DOTALL,
)
_DECIMAL = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,])[0-9]{3})(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_ONE_OVER = re.compile(r"(?:1|[^\W\d])\s*[/:]\s*(.+)")


@dataclass(frozen=True, slots=True)
class Quantity:
    number: Decimal  # keeps the digits as written
    unit: Unit
    si: float
    maybe_thousands: bool = False  # `1,250` is read as 1.25 but may mean 1250

    @property
    def half_last_digit(self) -> float:
        """Half a unit of the last written digit, in SI."""
        return 0.5 * 10.0 ** int(self.number.as_tuple().exponent) * self.unit.factor


def to_si(number: Decimal, unit: Unit) -> float:
    """Rounded once, so that 343 cm and 3.43 m are the same float."""
    top, bottom = number.as_integer_ratio()
    try:
        return top * unit.exact.numerator / (bottom * unit.exact.denominator)
    except OverflowError:
        raise error("units.too_large", number=number, unit=unit.text) from None


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Quantity:
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise error("units.too_long", text=quoted(text), limit=limits.QUANTITY_CHARACTERS)
    if not (match := _QUANTITY.fullmatch(plain(text).strip())):
        raise error("units.not_a_number", text=quoted(text))
    sign, digits, exponent, unit_text = match.groups()
    if abs(int(exponent or 0)) > limits.DECIMAL_EXPONENT:
        raise error("units.large_exponent", text=quoted(text), limit=limits.DECIMAL_EXPONENT)
    if unit_text[:1].isdigit() and not unit_text.startswith("1/"):
        raise error("units.several_numbers", text=quoted(text))
    number = Decimal(f"{'' if sign in '+' else '-'}{_with_point(digits)}e{exponent or 0}")
    unit = parse_unit(unit_text) if unit_text else PURE
    return Quantity(number, unit, to_si(number, unit), not exponent and bool(EITHER_WAY.fullmatch(digits)))


def _with_point(digits: str) -> str:
    """A lone dot or comma is decimal. Several must form groups of thousands."""
    digits = digits.replace(" ", "").replace("'", "")
    if _DECIMAL.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return digits.replace(grouped[1], "").replace(",", ".")
    raise error("units.bad_number", text=quoted(digits))


def parse_fraction(text: str) -> float:
    """A pure number that may also be written `L/250`, `1/250` or `1:250`."""
    one_over = _ONE_OVER.fullmatch(plain(text).strip())
    quantity = parse_quantity(one_over[1] if one_over else text)
    if quantity.unit.dimension or (one_over and quantity.si == 0):
        raise error("units.not_a_fraction", text=quoted(text))
    return 1 / quantity.si if one_over else quantity.si


def format_number(value: float, digits: int = 4) -> str:
    if digits == 4 and 1e-3 <= value < 9999:  # most numbers, for which a record would wait
        return f"{value:.4g}"
    if not math.isfinite(value):
        return "?"
    if 10**digits - 0.5 <= abs(value) < 1e7:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def format_quantity(si: float, unit: Unit, digits: int = 4) -> str:
    return f"{format_number(unit.from_si(si), digits)} {unit.text}".rstrip()


def unity_text(unity: float | None, digits: int = 2) -> str:
    """With as many digits as it takes not to round a failing value down to 1."""
    if unity is None:
        return "-"
    while unity > 1 and round(unity, digits) <= 1 and digits < 6:
        digits += 1
    return f"{unity:z.{digits}f}" if abs(unity) < 1e6 else format_number(unity)
