"""Whether a column that is no input holds quantities, so that its writer may have meant it as one."""

import re
from collections.abc import Sequence

from normwerk.core.cases.names import TIMES
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError
from normwerk.language.units.quantity import parse_quantity
from normwerk.language.units.unit import parse_unit, recased

# Headers of numbers that only name, count or price a row.
_LABEL = re.compile(
    r"^(#|n)$|\b(id|no|code|index|pos|positie|position|item|mark|merk|label|ref|row|rij|regel|case|geval|variant"
    r"|name|naam|project|year|jaar|date|datum|week|storey|verdieping|room|ruimte|count|qty|quantity|aantal"
    r"|stuks|price|prijs|cost|kosten|rev|number)\b|(nr|nummer)\b|^(floor|level)$",
    re.IGNORECASE,
)


def looks_like_quantity(name: str, unit: str, cells: Sequence[str]) -> bool:
    if is_unit(unit) or is_unit(recased(unit)):
        return True
    if not cells or _LABEL.search(name.replace("_", " ")):
        return False
    if all(cell.isdecimal() and len(cell) < 20 for cell in cells):
        first = int(cells[0])
        counts_up = [int(cell) for cell in cells] == list(range(first, first + len(cells)))
        return not counts_up or (len(cells) == 1 and first > 1)
    return 2 * sum(map(_is_quantity, cells)) > len(cells)


def _is_quantity(cell: str) -> bool:
    try:
        return all(parse_quantity(part) for part in TIMES.split(cell)) and not re.fullmatch(
            r"\d+[a-dA-D]", cell
        )
    except NormwerkError:
        return False


def is_unit(text: str, spec: Input | None = None) -> bool:
    """Whether it is a unit, and one that this input can be in."""
    try:
        unit = parse_unit(text)
    except NormwerkError:
        return False
    return bool(unit.text) and (spec is None or unit.dimension == spec.unit.dimension)
