"""Whether two formulas mean the same. "Equal" takes a proof, and "different" takes values that show it."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum
from functools import partial
from itertools import permutations

import sympy

from normwerk.language.formula import tree
from normwerk.language.formula.symbolic import ANY_SIGN, ASSUMPTIONS, Form
from normwerk.language.formula.tree import Expr
from normwerk.tools.equivalence.budget import Budget
from normwerk.tools.equivalence.counterexample import can_differ
from normwerk.tools.equivalence.situations import Answers, DividesByZero, OpenCondition, Refused, Situation

CALLS_PER_PROOF = 600_000


class Likeness(Enum):
    EQUAL = "equal"
    EQUAL_BUT_AT_ZERO = "equal, except where only one of them divides by zero"
    DIFFERENT = "different"
    UNDECIDED = "undecided"


def likeness(
    first: Expr,
    second: Expr,
    budget: Budget,
    sign_of: Callable[[Expr], int] = lambda _: ANY_SIGN,
    axes_of: Callable[[Expr], tuple[str, ...]] = lambda _: (),
) -> Likeness:
    """The formulas are linked, and hold no call of a pack's function."""
    if first == second:
        return Likeness.EQUAL
    # Far apart is beyond rounding, and spares a proof that must fail.
    if can_differ(first, second, sign_of, axes_of, plainly=True):
        return Likeness.DIFFERENT
    has_extremes = any(_is_extreme(part) for expr in (first, second) for part in expr.walk())
    for splits in (False, True) if has_extremes else (False,):
        proof = _Proof(sign_of, splits)
        if budget.attempt(partial(proof.equal, first, second), CALLS_PER_PROOF):
            return Likeness.EQUAL_BUT_AT_ZERO if proof.differs_at_zero else Likeness.EQUAL
    return Likeness.DIFFERENT if can_differ(first, second, sign_of, axes_of) else Likeness.UNDECIDED


def _is_extreme(expr: Expr) -> bool:
    return isinstance(expr, tree.Call) and expr.name in ("min", "max", "clamp")


class _Proof:
    def __init__(self, sign_of: Callable[[Expr], int], splits: bool) -> None:
        """`splits` takes each `min` and `max` apart into its cases, which is thorough and slow."""
        self.sign_of, self.splits, self.differs_at_zero = sign_of, splits, False
        self._wholes: dict[Expr, Form] = {}

    def equal(self, first: Expr, second: Expr) -> bool:
        waiting: list[Answers] = [{}]
        while waiting and first != second:
            answers = waiting.pop()
            try:
                if not self._equal_in(answers, first, second):
                    return False
            except OpenCondition as question:
                waiting += [answers | {question.subject: option} for option in question.options]
            except DividesByZero:
                self.differs_at_zero = True
        return True

    def _equal_in(self, answers: Answers, first: Expr, second: Expr) -> bool:
        one, other = (Situation(answers, self.sign_of, self._whole) for _ in range(2))
        a, b = _value(one, first), _value(other, second)
        if a is None or b is None:
            return a is b
        self.differs_at_zero |= any(not answers.get(divisor) for divisor in one.divisors ^ other.divisors)
        if any(answers.get(radicand, -1) < 0 for radicand in one.radicands ^ other.radicands):
            return False
        zeros = [subject for subject, sign in answers.items() if not sign and not isinstance(subject, tuple)]
        return _is_zero(a - b, zeros)

    def _whole(self, expr: Expr) -> Form | None:
        """One symbol for all that are proved equal part by part.

        A condition inside a reduction or a search may hold at some members and not at others, so the
        answers of the formula around it say nothing there.
        """
        is_extreme = _is_extreme(expr) and not self.splits
        if not is_extreme and not isinstance(expr, tree.Reduction | tree.Pick | tree.Search):
            return None
        if expr not in self._wholes:
            twins = (symbol for other, symbol in list(self._wholes.items()) if self._are_twins(expr, other))
            fresh = sympy.Dummy(**ASSUMPTIONS[self.sign_of(expr)])
            self._wholes[expr] = next(twins, fresh)
        return self._wholes[expr]

    def _are_twins(self, one: Expr, other: Expr) -> bool:
        if replace(one, args=()) != replace(other, args=()) or len(one.args) != len(other.args):
            return False
        commutes = isinstance(one, tree.Call) and one.name != "clamp" and len(one.args) <= 4
        orders = permutations(other.args) if commutes else [other.args]
        return any(all(map(self.equal, one.args, order)) for order in orders)


def _value(situation: Situation, expr: Expr) -> Form | None:
    try:
        return situation.form(expr)
    except Refused:
        return None


def _is_zero(difference: Form, zeros: list[Form]) -> bool:
    if difference == 0:
        return True
    if difference.has(sympy.nan, sympy.zoo, sympy.oo):
        return False
    top = sympy.expand(sympy.together(difference).as_numer_denom()[0])
    if top != 0 and zeros:
        try:
            top = sympy.reduced(top, zeros)[1]
        except sympy.polys.polyerrors.BasePolynomialError:  # they are no polynomials
            return False
    needs_identities = top.has(sympy.Function) or any(not p.exp.is_Integer for p in top.atoms(sympy.Pow))
    return bool(top == 0 or (needs_identities and sympy.simplify(top) == 0))
