"""The condition under which a divisor in a check is negative, as `1 - N / N_cr` is past buckling."""

from collections.abc import Callable
from functools import reduce

from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_RULES_FOLLOWED = 4
_ZERO, _NEVER = tree.Number(0.0, "0"), tree.Truth(False)


def negative_divisor(expr: Expr, formula_of: Callable[[str], Expr | None], steps: int = 0) -> Expr | None:
    """None if there is no such divisor. `formula_of` gives the formulas of the rules to follow.

    In those rules a divisor counts only where it turns a positive amount negative, so that a ratio of two
    negative differences, as in an interpolation, stays allowed.
    """

    def within(part: Expr) -> Expr | None:
        return negative_divisor(part, formula_of, steps)

    match expr:
        case tree.Name(key=key, variants=()) if steps < _RULES_FOLLOWED and (formula := formula_of(key)):
            return negative_divisor(formula, formula_of, steps + 1)
        case tree.Conditional(args=(condition, *arms)):
            found = [within(arm) for arm in arms]
            return tree.Conditional(args=(condition, *(f or _NEVER for f in found))) if any(found) else None
        case tree.Reduction(op="sum" | "min" | "max", args=(body, *where)) if inner := within(body):
            return tree.Reduction("any", expr.names, expr.axes, args=(inner, *where))
        case tree.Operation() | tree.Call():
            found = [within(part) for part in expr.args]
            if isinstance(expr, tree.Operation) and expr.op == "/":
                found.append(_turned(expr.args[0], expr.args[1], formula_of, is_own=not steps))
            parts = [part for part in found if part]
            return reduce(lambda a, b: tree.Operation("or", args=(a, b)), parts) if parts else None
    return None


def _turned(top: Expr, bottom: Expr, formula_of: Callable[[str], Expr | None], is_own: bool) -> Expr | None:
    is_negative = tree.Operation("<", args=(bottom, _ZERO))
    if is_own:
        return None if isinstance(bottom, tree.Number) else is_negative
    named = (formula_of(part.key) for part in bottom.walk() if isinstance(part, tree.Name))
    parts = (part for formula in (bottom, *filter(None, named)) for part in formula.walk())
    if not any(isinstance(part, tree.Operation) and part.op == "-" for part in parts):
        return None
    return tree.Operation("and", args=(is_negative, tree.Operation(">", args=(top, _ZERO))))
