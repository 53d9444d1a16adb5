"""A formula through sympy and back to a syntax tree, with like factors and terms collected."""

import math
from decimal import Decimal
from functools import reduce

import sympy

from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.symbolic import Form, Symbolic, exact
from normwerk.language.formula.tree import Expr
from normwerk.language.units.quantity import format_number, to_si
from normwerk.language.units.unit import PURE, Unit

_DIGITS = 10


class Collector(Symbolic):
    """Each quantity is a symbol, so the formula holds in any units and shows the norm's figures."""

    def __init__(self) -> None:
        self.forms: dict[str, Form] = {}  # by a name's key
        self.leaves: dict[Form, Expr] = {}

    def symbol(self, leaf: Expr, name: str) -> Form:
        symbol = sympy.Symbol(name, real=True)  # of a positive one, sympy would split (a / b)^0.2 in two
        self.leaves[symbol] = leaf
        return symbol

    def quantity(self, number: Decimal, unit: Unit) -> Form:
        if not unit.dimension or not number:
            return exact(number) * exact(unit.exact)
        text = format_number(abs(float(number)), 15)
        leaf = tree.Number(to_si(abs(number), unit), text, unit)
        return self.symbol(leaf, f"~{text} {unit.text}") * (1 if number > 0 else -1)

    def other(self, expr: Expr) -> Form:
        assert isinstance(expr, tree.Name)
        return self.forms[expr.key]

    def tree_of(self, form: Form) -> Expr:
        if form in self.leaves:
            return self.leaves[form]
        if form.is_Rational or form is sympy.pi:
            return _number(form)
        if form.is_Add:
            first, *rest = sorted(form.args, key=lambda t: (_is_negative(t), sympy.default_sort_key(t)))
            signed = (("-", -term) if _is_negative(term) else ("+", term) for term in rest)
            return reduce(
                lambda total, t: tree.Operation(t[0], args=(total, self.tree_of(t[1]))),
                signed,
                self.tree_of(first),
            )
        if form.is_Mul or (form.is_Pow and form.exp.is_Rational and form.exp < 0):
            return self._fraction(form)
        if form is sympy.E:
            return tree.Call("exp", args=(_number(sympy.Integer(1)),))
        parts = tuple(map(self.tree_of, form.args))
        name = {"log": "ln", "Abs": "abs"}.get(form.func.__name__, form.func.__name__)
        if form.is_Pow and form.exp == sympy.Rational(1, 2):
            return tree.Call("sqrt", args=parts[:1])
        if name in ("Pow", "^"):
            return tree.Operation("^", args=parts)
        if name not in BUILT_IN:
            raise NoFormula
        return tree.Call(name, args=parts)

    def _fraction(self, form: Form) -> Expr:
        scale, factors = form.as_coeff_mul()
        above, below = list[Expr](), list[Expr]()
        for factor in sorted(factors, key=lambda f: (not f.is_number, f.is_Add, sympy.default_sort_key(f))):
            is_below = factor.is_Pow and factor.exp.is_Rational and factor.exp < 0
            (below if is_below else above).append(
                self.tree_of(factor.base**-factor.exp if is_below else factor)
            )
        top, bottom = (scale.p, scale.q) if _is_plain_fraction(scale) else (scale, 1)
        above = [_number(sympy.Rational(top))] * (top != 1 or not above) + above
        below = [_number(sympy.Integer(bottom))] * (bottom != 1) + below
        sides = [
            reduce(lambda a, b: tree.Operation("*", args=(a, b)), side) for side in (above, below) if side
        ]
        return sides[0] if len(sides) == 1 else tree.Operation("/", args=tuple(sides))


class NoFormula(Exception):
    """sympy gave something that the rule language cannot write."""


def with_common_factors_out(form: Form) -> Form:
    """Only factors that each term shows: sympy's own way turns 1.35 * a + 1.5 * b into whole numbers."""

    def pulled(total: Form) -> Form:
        terms = [sympy.Mul.make_args(term) for term in total.args]
        if not (common := [factor for factor in terms[0] if all(factor in term for term in terms)]):
            return total
        rest = sympy.Add(*(sympy.Mul(*(f for f in term if f not in common)) for term in terms))
        return sympy.Mul(*common, rest, evaluate=False)

    return form.replace(lambda part: part.is_Add, pulled)


def _is_negative(term: Form) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


def _is_plain_fraction(number: Form) -> bool:
    """5/384 reads better than its decimals, and 27/20 worse."""
    return bool(abs(number.p) < 1000 and number.q < 1000 and (10**4 % number.q or abs(number.p) == 1))


def _number(number: Form) -> Expr:
    if number is sympy.pi:
        return tree.Number(float(number), "pi")
    if 10**4 % number.q and _is_plain_fraction(number):
        return tree.Operation("/", args=tuple(_number(sympy.Integer(part)) for part in (number.p, number.q)))
    if not math.isfinite(value := float(number)):
        raise NoFormula
    text = format_number(value, _DIGITS)
    return tree.Number(float(text), text, PURE)
