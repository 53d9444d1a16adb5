"""Single unit names (`kN`, `mm`), as pint defines them.

Answers are remembered and travel with each plan, so that a cached run does not import pint.
"""

from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from normwerk.language.errors import error, quoted, suggest

# Powers of pint's base units. The radian is one of them, which keeps rad/s apart from Hz.
Dimension = tuple[tuple[str, Fraction], ...]


class Atom(NamedTuple):
    factor: Fraction
    dimension: Dimension


COMMON = (
    *("m", "mm", "cm", "dm", "km", "inch", "ft", "N", "kN", "MN", "daN", "kgf", "tf", "g", "kg", "t"),
    *("Pa", "kPa", "MPa", "GPa", "s", "ms", "min", "h", "day", "year", "Hz", "deg", "rad", "%"),
)
_RATIOS = ("%", "percent", "permille", "ppm")
_known: dict[str, Atom] = {}


@cache
def registry() -> Any:
    import pint

    return pint.UnitRegistry()


def atom(name: str) -> Atom:
    if name not in _known:
        _known[name] = _ask_pint(name)
    return _known[name]


def common_atoms() -> dict[str, Atom]:
    return {name: atom(name) for name in COMMON}


def remember(atoms: dict[str, Atom]) -> None:
    _known.update(atoms)


def _ask_pint(name: str) -> Atom:
    if name.lower() in ("ton", "tons"):
        raise error("units.ton")
    unknown = error("units.unknown", hint=suggest(name, COMMON, listing=""), unit=quoted(name))
    try:
        unit = registry().Unit(name)
        base = registry().Quantity(1.0, unit).to_base_units()
        has_offset = registry().Quantity(0.0, unit).to_base_units().magnitude != 0
    except Exception:  # pint reports a bad name through many unrelated exception types
        raise unknown from None
    dimension = tuple(sorted((root, Fraction(power)) for root, power in base.unit_items()))
    if has_offset:
        raise error("units.offset", unit=quoted(name))
    # pint knows constants as units: `2 alpha` would silently be twice the fine-structure constant.
    if not dimension and name not in _RATIOS:
        raise unknown
    return Atom(Fraction(f"{base.magnitude:.15g}"), dimension)
