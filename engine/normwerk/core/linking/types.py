"""The type of a value: its kind, its dimension as pint holds it, and the axes along which it varies."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from pint.util import UnitsContainer

from normwerk.language.messages import message
from normwerk.language.units.unit import Unit, parse_unit

_FAMILIAR = ("m", "kN", "kNm", "kN/m", "N/mm2", "kN/m3", "m2", "m3", "m4", "kg", "Hz", "s", "m/s", "m/s2")
_SYMBOLS = {"meter": "m", "kilogram": "kg", "second": "s", "radian": "rad", "kelvin": "K"}


@cache
def dimension_of(unit: Unit) -> UnitsContainer:
    return UnitsContainer(dict(unit.dimension), non_int_type=Fraction)


DIMENSIONLESS = dimension_of(parse_unit(""))


@dataclass(frozen=True)
class Type:
    kind: str  # number, word, flag, or any for a refusal
    dimension: UnitsContainer | None = None  # None for a zero, which has every unit
    axes: frozenset[str] = frozenset()
    words: frozenset[str] | None = None  # None where the case chooses them


def describe_type(value: Type) -> str:
    if value.kind != "number":
        return message(f"checker.type_{value.kind}")
    if not value.dimension:
        return message("units.pure_number")
    if value.dimension == dimension_of(parse_unit("rad")):
        return message("checker.angle")
    for text in _FAMILIAR:
        if dimension_of(parse_unit(text)) == value.dimension:
            return message("checker.quantity", unit=text)
    powers = sorted((_SYMBOLS.get(root, root), power) for root, power in value.dimension.items())
    unit = "*".join(root if power == 1 else f"{root}^{power}" for root, power in powers)
    return message("checker.quantity", unit=unit)
