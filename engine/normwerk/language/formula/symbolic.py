"""A formula's sympy form, built from its syntax tree. sympy reads no text, so `E` and `I` are names."""

import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sympy

from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import Unit

Form = Any  # sympy states no types
ANY_SIGN, NOT_NEGATIVE, POSITIVE = range(3)
ASSUMPTIONS = ({"real": True}, {"nonnegative": True}, {"positive": True})  # for each of those
_OPERATORS: dict[str, Callable[..., Form]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "neg": operator.neg,
}
# sympy works out powers of numbers exactly, in steps that no budget can interrupt.
_LARGEST_EXACT_POWER, _MOST_EXACT_BITS = 50, 2000
# It also writes a polynomial as a list as long as its degree, and takes exp(n * x) for one of degree n.
_HIGHEST_DEGREE = 1000


def exact(number: Fraction | Decimal) -> Form:
    return sympy.Rational(*number.as_integer_ratio())


def _highest_multiple(form: Form) -> int:
    return max((abs(number.p) for number in form.atoms(sympy.Rational)), default=1)


def degree(form: Form) -> int:
    """Roughly, and rather too high than too low."""
    if form.is_Pow or form.func is sympy.exp:
        base, exponent = form.as_base_exp()
        return degree(base) * _highest_multiple(exponent)
    return max(map(degree, form.args)) if form.is_Add or form.is_Mul else 1


class Symbolic:
    """Arithmetic, with exact numbers. A subclass says what names, units and branches stand for."""

    def form(self, expr: Expr) -> Form:
        match expr:
            case tree.Number(text="pi"):
                return sympy.pi
            case tree.Number(text=text, unit=unit):
                return self.quantity(Decimal(text), unit)
            case tree.InUnit(unit=unit, args=(operand,)):
                return self.form(operand) / self.quantity(Decimal(1), unit)
            case tree.Operation(op="/", args=(top, bottom)):
                return self.form(top) * self.power(self.form(bottom), sympy.Integer(-1))
            case tree.Operation(op="^", args=(base, exponent)):
                return self.power(self.form(base), self.form(exponent))
            case tree.Operation(op=op) if op in _OPERATORS:
                return _OPERATORS[op](*map(self.form, expr.args))
            case tree.Call(name="sqrt", args=(operand,)):
                return self.power(self.form(operand), sympy.Rational(1, 2))
            case tree.Call(name=name) if name in BUILT_IN and not BUILT_IN[name].branch:
                return self.function(name, *map(self.form, expr.args))
        return self.other(expr)

    def power(self, base: Form, exponent: Form) -> Form:
        sizes = [abs(number.p) // number.q for number in exponent.atoms(sympy.Rational)]
        sizes += [exponent.q // 20] if exponent.is_Rational else []
        bits = (max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational))
        size = max(sizes, default=0)
        is_large = size > _LARGEST_EXACT_POWER or max(bits, default=0) > _MOST_EXACT_BITS
        if is_large or (size > 1 and size * degree(base) > _HIGHEST_DEGREE):
            return sympy.Function("^", real=True)(base, exponent)
        return base**exponent

    def function(self, name: str, *arguments: Form) -> Form:
        is_huge = any(_highest_multiple(argument) > _HIGHEST_DEGREE for argument in arguments)
        if is_huge and BUILT_IN[name].domain != "positive":  # a logarithm makes no polynomial
            return sympy.Function(name, real=True)(*arguments)
        return BUILT_IN[name].form(arguments)

    def quantity(self, number: Decimal, unit: Unit) -> Form:
        raise NotImplementedError

    def other(self, expr: Expr) -> Form:
        raise NotImplementedError
