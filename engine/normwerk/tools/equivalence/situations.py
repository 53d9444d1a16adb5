"""A formula's sympy form in one situation: with one answer to each question that its branches ask."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

import sympy

from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.symbolic import ASSUMPTIONS, Form, Symbolic, degree, exact
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import Unit

Answers = dict[Form, int]  # a number's sign, or for a pair of a value and a word whether they are equal
_HIGHEST_FACTORED = 12  # degree; beyond it only common factors are taken out
_SIGNS = {"<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}, "==": {0}, "!=": {-1, 1}}


class OpenCondition(Exception):
    def __init__(self, subject: Form, options: tuple[int, ...]) -> None:
        self.subject, self.options = subject, options


class Refused(Exception):
    """The formula has no value in this situation."""


class DividesByZero(Exception):
    pass


class Situation(Symbolic):
    def __init__(
        self, answers: Answers, sign_of: Callable[[Expr], int], whole: Callable[[Expr], Form | None]
    ) -> None:
        """`whole` gives the symbol of a part that is not looked into, or None for a part that is."""
        self.answers, self.sign_of, self.whole = answers, sign_of, whole
        self.divisors: set[Form] = set()  # what must not be zero, and is not known not to be
        self.radicands: set[Form] = set()  # the same for what must not be negative

    def quantity(self, number: Decimal, unit: Unit) -> Form:
        roots = (_unit(root) ** exact(power) for root, power in unit.dimension if root != "radian")
        return sympy.Mul(exact(number), exact(unit.exact), *roots)

    def power(self, base: Form, exponent: Form) -> Form:
        if not exponent.is_nonnegative:
            self._divide_by(base)
        if not exponent.is_integer:
            self._take_root(base)
        # The root of a square comes back as an absolute value.
        return super().power(base, exponent).replace(sympy.Abs, lambda inner: inner * (self.sign(inner) or 1))

    def function(self, name: str, *arguments: Form) -> Form:
        form = super().function(name, *arguments)
        # Where a function has no value, two formulas that look equal may differ.
        if BUILT_IN[name].domain == "positive":
            self._divide_by(arguments[0])
            self._take_root(arguments[0])
        elif BUILT_IN[name].domain == "unit":
            self._take_root(1 - arguments[0] ** 2)
        return form

    def _divide_by(self, divisor: Form) -> None:
        if divisor.is_zero:
            raise Refused
        self.divisors |= {factor for factor, power in _factors(divisor)[1] if power > 0}

    def _take_root(self, radicand: Form) -> None:
        if radicand.is_negative:
            raise Refused
        if not radicand.is_nonnegative:
            sign, factors = _factors(radicand)
            self.radicands.add(sympy.Mul(sign, *(factor for factor, power in factors if power % 2)))

    def other(self, expr: Expr) -> Form:
        if (symbol := self.whole(expr)) is not None:
            return symbol
        match expr:
            case tree.Refusal():
                raise Refused
            case tree.Conditional(args=(condition, chosen, otherwise)):
                return self.form(chosen if self.holds(condition) else otherwise)
            case tree.Operation() | tree.OneOf() | tree.Truth():
                return sympy.Integer(self.holds(expr))
            case tree.Call(name="abs" | "sign" as name, args=(operand,)):
                value = self.form(operand)
                return value * (self.sign(value) or 1) if name == "abs" else sympy.Integer(self.sign(value))
            case tree.Call(name="clamp", args=(value, low, high)):
                return self.form(tree.Call("min", args=(tree.Call("max", args=(value, low)), high)))
            case tree.Call(name="min" | "max" as name):
                best, *others = map(self.form, expr.args)
                for other in others:
                    best = other if self.sign(other - best) == (1 if name == "max" else -1) else best
                return best
            case tree.Call() | tree.Lookup() | tree.HasRow():
                function = sympy.Function(to_text(expr.map(lambda _: tree.Word(""))), **self._assumed(expr))
                return function(*(sympy.cancel(self.form(part)) for part in expr.args))
        return sympy.Symbol(to_text(expr), **self._assumed(expr))

    def _assumed(self, expr: Expr) -> dict[str, bool]:
        return ASSUMPTIONS[self.sign_of(expr)]

    def holds(self, condition: Expr) -> bool:
        match condition:
            case tree.Truth(value=truth):
                return truth
            case tree.Operation(op="not", args=(operand,)):
                return not self.holds(operand)
            case tree.Operation(op="and" | "or" as op):
                return (all if op == "and" else any)(self.holds(part) for part in condition.args)
            case tree.OneOf(args=(subject, *options)):
                return any(self.holds(tree.Operation("==", args=(subject, option))) for option in options)
            case tree.Operation(op=op, args=(left, right)):
                a, b = sorted(map(self.form, (left, right)), key=_is_word)
                if _is_word(b):
                    return self._is(a, b) == (op == "==")
                return self.sign(a - b) in _SIGNS[op]
        value = self.form(condition)
        return bool(value if value.is_Number else self._ask(value, (0, 1)))

    def _is(self, value: Form, word: Form) -> bool:
        known = [
            s[1] for s, answer in self.answers.items() if isinstance(s, tuple) and s[0] == value and answer
        ]
        if known or _is_word(value):
            return bool((known or [value])[0] == word)
        return bool(self._ask((value, word), (0, 1)))

    def sign(self, value: Form) -> int:
        sign, factors = _factors(value)
        for factor, power in factors:
            found = self._ask(factor, self._possible(factor))
            if not found and power < 0:
                raise DividesByZero
            sign *= found ** abs(power)
        return sign

    def _possible(self, factor: Form) -> tuple[int, ...]:
        """Leaves out what the answers so far rule out, as `x < 1` does `x > 2`."""
        options = {0, 1} if factor.is_nonnegative else {-1, 0} if factor.is_nonpositive else {-1, 0, 1}
        for other, answer in self.answers.items():
            gap = sympy.Integer(0) if isinstance(other, tuple) else factor - other
            if (gap.is_positive and answer >= 0) or (gap.is_negative and answer <= 0):
                options &= {1 if gap.is_positive else -1}
        return tuple(sorted(options))

    def _ask(self, subject: Form, options: tuple[int, ...]) -> int:
        if subject not in self.answers:
            raise OpenCondition(subject, options)
        return self.answers[subject]


def _unit(root: str) -> Form:
    return sympy.Symbol(f"#unit {root}", positive=True)


def _is_word(value: Form) -> bool:
    return bool(value.is_Symbol and value.name[0] in "\"'")


@lru_cache(maxsize=2000)  # each situation asks again
def _factors(value: Form) -> tuple[int, list[tuple[Form, int]]]:
    """The sign that is known, and the factors whose sign is not, each in one standard form with its power."""
    sign, unknown = 1, []
    factor = sympy.factor if degree(value) <= _HIGHEST_FACTORED else sympy.factor_terms
    for part in sympy.Mul.make_args(value if value.is_Atom else factor(value)):
        base, power = part.as_base_exp() if part.is_Pow and part.exp.is_Integer else (part, 1)
        if base.is_zero:
            return 0, []
        if base.is_positive or base.is_negative:
            sign *= -1 if base.is_negative and power % 2 else 1
            continue
        terms = sorted(sympy.Add.make_args(base), key=_leading)
        scale = terms[0].as_coeff_Mul()[0]
        sign *= -1 if scale < 0 and power % 2 else 1
        unknown.append((sympy.Add(*(term / scale for term in terms)), int(power)))
    return sign, unknown


def _leading(term: Form) -> tuple[bool, Form]:
    is_constant = all(symbol.name.startswith("#unit") for symbol in term.free_symbols)
    return is_constant, sympy.default_sort_key(term.as_coeff_Mul()[1])
