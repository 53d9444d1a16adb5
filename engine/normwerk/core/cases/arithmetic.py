"""Arithmetic in place of a number, as in `1.8 m * 1.75 kN/m2`: read, bound to the inputs and unit-checked."""

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from normwerk.core.evaluation.typed_formulas import OPERATIONS
from normwerk.language.errors import error, quoted
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr
from normwerk.language.units.atoms import Dimension
from normwerk.language.units.unit import parse_unit

Powers = dict[str, Fraction]
Binder = Callable[[str], tuple[Expr, Powers]]  # a name to what stands in its place, with its dimension

# An operator beside a number, a bracket or a space. The slash in a unit is none.
_OPERATOR = re.compile(
    r"[*/×·]\s*[\d(]|\d\s*[*/×·^]|\s[-+*/×·x–]\s|[\w)][+]\s*\w|[^\W\d][-–]\s*\d+[.,\d]*\s*[^\W\d]"
)
_NAME_FIRST = re.compile(r"[-\s]*(\(|[A-Za-z_][\w.]*\s*[-+*/×·^(])")


def looks_like_arithmetic(text: str) -> bool:
    return bool(_OPERATOR.search(text) or _NAME_FIRST.match(text))


def tidied(text: str) -> str:
    """With the decimal points and signs of a formula, and no shorter or longer."""
    return re.sub(r"(?<=\d),(?=\d)", ".", text).replace(" x ", " * ").replace("/m'", "/m ")


def parse_arithmetic(text: str) -> Expr:
    from normwerk.language.formula.parser import FormulaError, parse_formula  # lark is slow to import

    try:
        return parse_formula(tidied(text))
    except FormulaError as reason:
        raise error(
            "arithmetic.unreadable", hint=reason.hint, text=quoted(text), reason=reason.message
        ) from None


def bound(expr: Expr, bind: Binder, text: str) -> tuple[Expr, Powers]:
    """The formula with each name bound, and its dimension."""
    if isinstance(expr, tree.Number):
        return expr, dict(expr.unit.dimension)
    if isinstance(expr, tree.Name) and not expr.variants:
        return bind(expr.text)
    is_call = isinstance(expr, tree.Call) and expr.name in BUILT_IN and not expr.field
    if not is_call and not (isinstance(expr, tree.Operation) and expr.op in OPERATIONS):
        raise error("arithmetic.not_plain", text=quoted(text))
    parts = [bound(part, bind, text) for part in expr.args]
    if (powers := _powers(expr, [powers for _, powers in parts])) is None:
        raise error("arithmetic.units_clash", text=quoted(text))
    return replace(expr, args=tuple(part for part, _ in parts)), {k: p for k, p in powers.items() if p}


def _powers(expr: Expr, parts: list[Powers]) -> Powers | None:
    """None where the units do not go together."""
    first, last = (parts[0], parts[-1]) if parts else ({}, {})
    are_alike = all(part == first for part in parts)
    if isinstance(expr, tree.Call):
        row, angle = BUILT_IN[expr.name], dict(parse_unit("rad").dimension)
        if not are_alike or not (len(parts) == row.arguments if row.arguments else len(parts) > 1):
            return None
        outcomes: dict[str, Powers | None] = {
            "same": first,
            "any": {},
            "root": {root: power / 2 for root, power in first.items()},
            "from angle": {} if first == angle else None,
            "to angle": None if first else angle,
            "same to angle": angle,
        }
        return outcomes.get(row.units, None if first else {})
    assert isinstance(expr, tree.Operation)
    if expr.op in ("*", "/"):
        sign = 1 if expr.op == "*" else -1
        return {root: Fraction(first.get(root, 0) + sign * last.get(root, 0)) for root in first | last}
    if expr.op == "^":
        exponent = expr.args[1]
        if last or not isinstance(exponent, tree.Number):
            return None if first or last else {}
        return {
            root: power * Fraction(exponent.value).limit_denominator(100) for root, power in first.items()
        }
    return first if are_alike else None


def as_dimension(powers: Powers) -> Dimension:
    return tuple(sorted(powers.items()))
