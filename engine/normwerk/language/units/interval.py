"""Intervals, written `0.1 m <= x < 40 m`: the range of an input or a band of a table."""

import math
import re
from dataclasses import dataclass
from typing import Any

from normwerk.language.errors import error, quoted
from normwerk.language.messages import message
from normwerk.language.units.quantity import parse_fraction, parse_quantity
from normwerk.language.units.unit import Unit

# Numbers this close count as equal, so that rounding never moves a value off a limit.
CLOSENESS = 1e-12
_INTERVAL = re.compile(r"(?:([^<>]+?)\s*(<=?)\s*)?x(?:\s*([<>]=?)\s*([^<>]+))?")


@dataclass(frozen=True, slots=True)
class Interval:
    """Its ends are in SI."""

    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = False
    includes_high: bool = False
    text: str = ""

    def holds(self, value: Any) -> Any:
        """Whether a number, or each number of an array, lies inside."""
        low = self.low + _slack(self.low) * (-1 if self.includes_low else 1)
        high = self.high + _slack(self.high) * (1 if self.includes_high else -1)
        above = value >= low if self.includes_low else value > low
        return above & (value <= high if self.includes_high else value < high)


def _slack(end: float) -> float:
    return abs(end) * CLOSENESS if math.isfinite(end) else 0.0


def parse_interval(text: str, unit: Unit) -> Interval:
    """Ends without a unit of their own are in `unit`."""
    match = _INTERVAL.fullmatch(text.replace("≤", "<=").replace("≥", ">=").strip()[:200])
    if not match or not (match[1] or match[4]) or (match[1] and match[3] in (">", ">=")):
        raise error("units.bad_interval", text=quoted(text))
    low, low_sign, high_sign, high = match.groups()
    if high_sign in (">", ">="):
        low, low_sign, high_sign, high = high, high_sign, None, None
    interval = Interval(
        parse_in(low, unit) if low else -math.inf,
        parse_in(high, unit) if high else math.inf,
        "=" in (low_sign or ""),
        "=" in (high_sign or ""),
        str(text),
    )
    if interval.low > interval.high:
        raise error("units.empty_interval", text=quoted(text))
    return interval


def parse_in(text: str, unit: Unit) -> float:
    """A number in `unit`, or a quantity of the same dimension, in SI."""
    if not unit.text and re.match(r"\w\s*[/:]", text):
        return parse_fraction(text)
    quantity = parse_quantity(text)
    if not quantity.unit.text:
        return parse_quantity(f"{text} {unit.text}").si
    if quantity.unit.dimension != unit.dimension:
        raise error(
            "units.other_dimension", text=quoted(text), unit=unit.text or message("units.pure_number")
        )
    return quantity.si
