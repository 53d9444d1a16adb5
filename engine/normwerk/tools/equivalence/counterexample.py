"""Looks for values at which two formulas differ, with the evaluator that runs them."""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce

import numpy as np

from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.compiler import Compiler
from normwerk.core.evaluation.frame import Feed, Frame, along
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.model import Plan
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.symbolic import ANY_SIGN, POSITIVE
from normwerk.language.formula.tree import Expr

_TRIALS, _MOST_VALUES, _MOST_AXES = 2000, 400_000, 8
_MEMBERS = ("first", "second")
_ONE, _TWO = tree.Number(1.0, "1"), tree.Number(2.0, "2")


def can_differ(
    first: Expr,
    second: Expr,
    sign_of: Callable[[Expr], int],
    axes_of: Callable[[Expr], tuple[str, ...]],
    plainly: bool = False,
) -> bool:
    """`plainly` tries only values near 1, and counts only a difference that rounding cannot cause."""
    trial = _Trial([part for expr in (first, second) for part in expr.walk()], sign_of, axes_of, plainly)
    if not trial.count:
        return False
    with watching():
        a, b = (trial.compute(expr) * 1.0 for expr in (first, second))
    with np.errstate(all="ignore"):
        size = np.maximum(abs(a), abs(b))
        if plainly:
            return bool(np.mean(abs(a - b) > 1e-4 * size + 1e-6) > 0.1)
        return bool(np.any((abs(a - b) > 1e-10 * size) | (np.isnan(a) != np.isnan(b))))


class _Trial:
    def __init__(
        self,
        parts: list[Expr],
        sign_of: Callable[[Expr], int],
        axes_of: Callable[[Expr], tuple[str, ...]],
        plainly: bool,
    ) -> None:
        self.sign_of, self.axes_of = sign_of, axes_of
        self.random = np.random.default_rng(0)
        self.constants = np.array([1.0] if plainly else _constants(parts))
        self.plainly = plainly
        self.words = [code_of(p.text) for p in parts if isinstance(p, tree.Word)] + [code_of("")]
        named = {
            axis for part in parts if isinstance(part, tree.Reduction | tree.Along) for axis in part.axes
        }
        axes = sorted(named.union(*map(axes_of, parts)))
        dimensions = {axis: -2 - position for position, axis in enumerate(axes)}
        self.frame = Frame(Feed(), dimensions, dict.fromkeys(axes, _MEMBERS))
        size = len(_MEMBERS) ** len(axes) * 100 ** max(map(_searches, parts), default=0)
        self.count = min(_TRIALS, _MOST_VALUES // size) if len(axes) <= _MOST_AXES else 0

    def compute(self, expr: Expr) -> Array:
        return Compiler(Plan("", ())).compile(self._free(expr, frozenset()))(self.frame)

    def _free(self, expr: Expr, bound: frozenset[str], role: str = "number") -> Expr:
        """The formula with a drawn value for each name, and some smooth function for each table."""
        match expr:
            case tree.Local(name=name) if name in bound:
                return expr
            case tree.Name() | tree.Local() | tree.Given() | tree.InSubset():
                return self._drawn(expr, role if isinstance(expr, tree.Name | tree.Local) else "flag")
            case tree.Lookup() | tree.HasRow() | tree.Pick():
                bare = expr.map(lambda _: tree.Word(""))
                if role != "number" or isinstance(expr, tree.HasRow):
                    return self._drawn(expr, "flag" if isinstance(expr, tree.HasRow) else role)
                parts = [self._free(part, bound) for part in expr.args]
                if isinstance(expr, tree.Pick):
                    return _apply("*", parts[0], _ripple(parts[1]))
                mixed = reduce(lambda a, b: _apply("+", _ripple(a), b), parts)
                return _apply("*", self._drawn(bare, role), _ripple(mixed))
            case tree.Search(variable=variable, args=(body, *rest)):
                parts = [self._free(body, bound | {variable}), *(self._free(part, bound) for part in rest)]
                return replace(expr, args=tuple(parts))
        roles = _roles(expr, role)
        return replace(expr, args=tuple(map(self._free, expr.args, [bound] * len(roles), roles)))

    def _drawn(self, expr: Expr, role: str) -> Expr:
        key = to_text(expr)
        if key not in self.frame.values:
            shape = np.broadcast_shapes(
                (self.count,),
                *(along(np.ones(len(_MEMBERS)), self.frame.dimensions[a]).shape for a in self.axes_of(expr)),
            )
            pools = {"flag": [0.0, 1.0], "word": [*self.words, *self.constants]}
            self.frame.values[key] = (
                self.random.choice(pools[role], shape) if role in pools else self._numbers(expr, shape)
            )
        return tree.Name(key, key)

    def _numbers(self, expr: Expr, shape: tuple[int, ...]) -> Array:
        """Around the formulas' own constants, and on them, as that is where branches part."""
        spread = self.random.choice([1.0] if self.plainly else [0, 0.01, 0.3, 1, 2.5], shape)
        values = self.random.choice(self.constants, shape) * np.exp(
            spread * self.random.uniform(-1, 1, shape)
        )
        sign = self.sign_of(expr)
        signs = [1] * 5 + [-1, -1] * (sign == ANY_SIGN) + [0] * (sign != POSITIVE and not self.plainly)
        return values * self.random.choice(signs, shape)


def _constants(parts: list[Expr]) -> list[float]:
    numbers = {1.0, *(abs(part.value) for part in parts if isinstance(part, tree.Number) and part.value)}
    factors = {1.0, *(part.unit.factor for part in parts if isinstance(part, tree.InUnit))}
    return sorted({number * factor for number in numbers for factor in factors})


def _searches(expr: Expr) -> int:
    """How deeply searches are nested in one."""
    if not isinstance(expr, tree.Search):
        return 0
    return 1 + max(map(_searches, expr.args[0].walk()))


def _roles(expr: Expr, own: str) -> list[str]:
    """Whether each operand is a number, a condition or a word."""
    match expr:
        case tree.Conditional():
            return ["flag", own, own]
        case tree.Operation(op="and" | "or" | "not") | tree.Reduction(op="any" | "all"):
            return ["flag"] * len(expr.args)
        case tree.Reduction():
            return [own, "flag"][: len(expr.args)]
        case tree.Operation(op="==" | "!=") | tree.OneOf():
            kinds = {type(part) for part in expr.args}
            return ["word" if tree.Word in kinds else "flag" if tree.Truth in kinds else "number"] * len(
                expr.args
            )
    return ["number"] * len(expr.args)


def _apply(op: str, *operands: Expr) -> Expr:
    return tree.Operation(op, args=operands)


def _ripple(value: Expr) -> Expr:
    """Positive, and different for each value."""
    return _apply("+", _TWO, tree.Call("atan", args=(_apply("*", _ONE, value),)))
