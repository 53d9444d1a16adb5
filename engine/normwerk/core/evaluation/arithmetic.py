"""Arithmetic and logic in which a fault can never turn into a number.

NaN marks a value that is missing or undefined, and spreads to whatever reads it. Infinity becomes
NaN at once, since `1 / inf` or `min(inf, 1)` would hide it. A condition is boolean where all of it is
known, and otherwise holds 0, 1 and NaN.
"""

import operator
from collections.abc import Callable
from math import isnan
from typing import Any

import numpy as np

from normwerk.language.units.interval import CLOSENESS

Array = Any  # a NumPy scalar or array; the last dimension runs over the cases
NAN = np.float64("nan")
_FEW = 48  # values, which Python goes through before NumPy has started


def watching() -> np.errstate:
    """The state under which formulas run: `finite` relies on these two faults being raised."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def finite(function: Callable[..., Array], *arguments: Array) -> Array:
    try:
        return function(*arguments)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = function(*arguments)
        return np.where(np.isinf(result), NAN, result)[()]


def has_nan(value: Array) -> bool:
    if value.ndim == 0:
        return bool(value != value)
    if value.dtype.kind != "f":
        return False
    if value.size <= _FEW:
        return any(map(isnan, value.ravel().tolist()))
    # The maximum is NaN if any value is, and needs no second array.
    return isnan(np.maximum.reduce(value, axis=None, initial=0.0))


def is_anywhere(mask: Array) -> bool:
    return bool(np.count_nonzero(mask) if mask.ndim else mask)


def is_everywhere(condition: Array, truth: bool) -> bool:
    if condition.ndim == 0:
        return bool(condition == truth)
    return bool(condition.dtype == bool and np.count_nonzero(condition) == (condition.size if truth else 0))


def _unless_unknown(result: Array, *arguments: Array) -> Array:
    for argument in arguments:
        if has_nan(argument):
            result = np.where(np.isnan(argument), NAN, result)[()]
    return result


def power(base: Array, exponent: Array) -> Array:
    if exponent.ndim == 0:
        # Products are many times faster than pow().
        if exponent == 2:
            return base * base
        if exponent == 3:
            return base * base * base
        if exponent == 4:
            return np.square(base * base)
        if exponent == 0.5:
            return np.sqrt(base)
        if exponent == 0.25:
            return np.sqrt(np.sqrt(base))
        if exponent > 0 or exponent < 0:
            return np.power(base, exponent)
    return _unless_unknown(np.power(base, exponent), base, exponent)  # NaN^0 and 1^NaN would be 1


def _comparison(test: Callable[[Array, Array, Array], Array]) -> Callable[[Array, Array], Array]:
    def compared(a: Array, b: Array) -> Array:
        if type(a) is np.float64 and type(b) is np.float64:  # Python's own numbers are far quicker
            a, b = float(a), float(b)
            return NAN if a != a or b != b else np.True_ if test(a, b, abs(b) * CLOSENESS) else np.False_
        return _unless_unknown(test(a, b, abs(b) * CLOSENESS), a, b)

    return compared


def same_word(a: Array, b: Array) -> Array:
    return _unless_unknown(a == b, a, b)


def negate(condition: Array) -> Array:
    return ~condition if condition.dtype == bool else 1 - condition


def choose(condition: Array, chosen: Array, otherwise: Array) -> Array:
    where: Callable[..., Array] = np.where
    if condition.dtype == bool:
        return where(condition, chosen, otherwise)[()]
    return _unless_unknown(where(condition == 1, chosen, otherwise)[()], condition)


def both(a: Array, b: Array) -> Array:
    return a & b if a.dtype == bool and b.dtype == bool else choose(a, b, np.False_)


def either(a: Array, b: Array) -> Array:
    return a | b if a.dtype == bool and b.dtype == bool else choose(a, np.True_, b)


OPERATORS: dict[str, Callable[..., Array]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": power,
    "neg": operator.neg,
    "not": negate,
    "and": both,
    "or": either,
    "<": _comparison(lambda a, b, slack: a < b - slack),
    "<=": _comparison(lambda a, b, slack: a <= b + slack),
    ">": _comparison(lambda a, b, slack: a > b + slack),
    ">=": _comparison(lambda a, b, slack: a >= b - slack),
    "==": _comparison(lambda a, b, slack: (a >= b - slack) & (a <= b + slack)),
    "!=": _comparison(lambda a, b, slack: (a < b - slack) | (a > b + slack)),
}


def compare(op: str, a: Array, b: Array) -> Array:
    """A comparison that also takes conditions, which NumPy cannot subtract."""
    return OPERATORS[op](a * 1.0 if a.dtype == bool else a, b * 1.0 if b.dtype == bool else b)
