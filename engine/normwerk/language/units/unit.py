"""Units as engineers write them: `kNm`, `N/mm2`, `kN/m²`, `kN/m'`."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from normwerk.language import limits
from normwerk.language.errors import error, quoted
from normwerk.language.units.atoms import COMMON, Dimension, atom

_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·⋅×.′’´`μ", "0123456789-****''''µ")
_TOKEN = re.compile(r"([^\W\d]+|%|°|‰|1(?=/))(?:\^?(-?\d+)|\^\((-?\d+)\)|')?|([*/()])")
# pint reads `Nm` as a yarn count and does not know `Nmm`.
_RUN_TOGETHER = re.compile(r"([kKM]?N|daN|kgf|tf)(mm|cm|m|s)")
_SPELLINGS = {
    spelling: name
    for name, spellings in {
        "kN": "KN Kn",
        "kg": "Kg KG",
        "kPa": "KPa kpa Kpa",
        "MPa": "Mpa mpa MPA",
        "GPa": "Gpa gpa",
        "Hz": "hz HZ",
        "year": "years yr jaar",
        "s": "sec",
        "deg": "° graden",
        "permille": "‰",
    }.items()
    for spelling in spellings.split()
}


@dataclass(frozen=True, slots=True)
class Unit:
    text: str  # as written
    standard: str  # as pint's default registry reads it
    exact: Fraction  # one of this unit, in SI
    dimension: Dimension
    factor: float
    inverse: float

    def from_si(self, value: float) -> float:
        return value * self.inverse if self.factor < 1 else value / self.factor


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    powers = _powers(text) if text not in ("", "-", "1") else {}
    exact, dimension = Fraction(1), dict[str, Fraction]()
    for (name, _), power in powers.items():
        exact *= atom(name).factor ** power
        for root, root_power in atom(name).dimension:
            dimension[root] = dimension.get(root, Fraction(0)) + root_power * power
    if not 1e-150 < exact < 1e150:
        raise error("units.extreme_unit", text=quoted(text))
    roots = tuple(sorted((root, power) for root, power in dimension.items() if power))
    return Unit(str(text) if powers else "", _standard(powers), exact, roots, float(exact), float(1 / exact))


def recased(text: str) -> str:
    """With the capitals of common units put right, as a guess to offer: `KN/M2` gives `kN/m2`."""
    names = {name.lower(): name for name in (*COMMON, "kNm", "Nm", "Nmm")}
    return re.sub("[A-Za-z]+", lambda name: names.get(name[0].lower(), name[0]), text)


def _powers(text: str) -> dict[tuple[str, bool], int]:
    """The power of each name, apart for both sides of the fraction so that `N*m2/m` stays as it is."""
    unreadable = error("units.bad_unit", text=quoted(text))
    source = re.sub(r"\s*([*/^])\s*", r"\1", text.replace("**", "^").translate(_SIGNS).strip())
    source = re.sub(r"\s+", "*", source)
    powers: dict[tuple[str, bool], int] = {}
    signs, sign, wants_name, position = [1], 1, True, 0
    while position < len(source):
        if len(source) > limits.QUANTITY_CHARACTERS or not (token := _TOKEN.match(source, position)):
            raise unreadable
        position, name, mark = token.end(), token[1], token[4]
        if wants_name != (mark in (None, "(")) or (mark == ")" and len(signs) == 1):
            raise unreadable
        wants_name = mark in ("*", "/", "(")
        if mark == "(":
            signs.append(sign)
        elif mark == ")":
            signs.pop()
        elif mark:
            sign = signs[-1] if mark == "*" else -signs[-1]
        elif name != "1":
            exponent = int(token[2] or token[3] or 1)
            if not 0 < abs(exponent) <= limits.UNIT_EXPONENT:
                raise error("units.unit_exponent", limit=limits.UNIT_EXPONENT, text=quoted(text))
            pair = _RUN_TOGETHER.fullmatch(name)
            for part, power in ((pair[1], 1), (pair[2], exponent)) if pair else ((name, exponent),):
                key = _SPELLINGS.get(part, part), sign * power > 0
                powers[key] = powers.get(key, 0) + sign * power
    if wants_name or len(signs) > 1:
        raise unreadable
    return powers


def _standard(powers: dict[tuple[str, bool], int]) -> str:
    def side(above: bool) -> list[str]:
        chosen = {name: abs(power) for (name, is_above), power in powers.items() if is_above == above}
        return [name if power == 1 else f"{name}**{power}" for name, power in chosen.items()]

    top, bottom = "*".join(side(True)), side(False)
    if not bottom:
        return top
    return f"{top or 1}/{bottom[0]}" if len(bottom) == 1 else f"{top or 1}/({'*'.join(bottom)})"


PURE = parse_unit("")
