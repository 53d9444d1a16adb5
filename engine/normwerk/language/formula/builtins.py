"""The built-in functions. A row holds all that any command needs to know of one."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.interval import CLOSENESS

Branch = Callable[[tree.Call, Sequence[float]], Expr]


class BuiltIn(NamedTuple):
    compute: Callable[..., Any]  # on NumPy arrays
    sympy: str | Callable[..., Any]  # a name in sympy, or a function of that module and the arguments
    units: str = "pure"  # pure, any, same, root, from angle, to angle, or same to angle
    arguments: int = 1  # 0 for two or more
    sign: str = ""  # positive, not negative, magnitude, or that of its lowest or highest argument
    notation: str = ""  # its name in print, with `_` before a subscript; or its two brackets; or `√`
    branch: Branch | None = None  # where it is not smooth: the formula that it comes to, at these values
    domain: str = ""  # positive, or unit for -1 to 1

    def form(self, arguments: Sequence[Any]) -> Any:
        import sympy

        if isinstance(self.sympy, str):
            return getattr(sympy, self.sympy)(*arguments)
        return self.sympy(sympy, *arguments)


def _the_argument(call: tree.Call, values: Sequence[float]) -> Expr:
    return call.args[values.index(float(BUILT_IN[call.name].compute(*values)))]


def _the_number(call: tree.Call, values: Sequence[float]) -> Expr:
    whole = float(BUILT_IN[call.name].compute(*map(np.float64, values)))
    return tree.Number(whole, f"{whole:.0f}")


def _without_sign(call: tree.Call, values: Sequence[float]) -> Expr:
    return call.args[0] if values[0] >= 0 else tree.Operation("neg", args=call.args)


def _floor(value: Any) -> Any:
    return np.floor(value + abs(value) * CLOSENESS)  # the slack keeps 0.3 m / 0.1 m a whole 3


# fmt: off
BUILT_IN = {
    "min": BuiltIn(lambda *values: reduce(np.minimum, values), lambda s, *a: s.Min(*a, evaluate=False),
                   "same", 0, "lowest", branch=_the_argument),
    "max": BuiltIn(lambda *values: reduce(np.maximum, values), lambda s, *a: s.Max(*a, evaluate=False),
                   "same", 0, "highest", branch=_the_argument),
    "clamp": BuiltIn(lambda x, low, high: np.minimum(np.maximum(x, low), high),
                     lambda s, x, low, high: s.Min(s.Max(x, low, evaluate=False), high, evaluate=False),
                     "same", 3, branch=_the_argument),
    "abs": BuiltIn(np.abs, "Abs", "same", 1, "magnitude", "||", _without_sign),
    "sign": BuiltIn(np.sign, "sign", "any", 1, "lowest", "sgn", _the_number),
    "sqrt": BuiltIn(np.sqrt, "sqrt", "root", 1, "lowest", "√"),
    "hypot": BuiltIn(np.hypot, lambda s, a, b: s.sqrt(a**2 + b**2), "same", 2, "magnitude"),
    "exp": BuiltIn(np.exp, "exp", sign="positive"),
    "expm1": BuiltIn(np.expm1, lambda s, x: s.exp(x) - 1, sign="lowest"),
    "ln": BuiltIn(np.log, "log", domain="positive"),
    "log10": BuiltIn(np.log10, lambda s, x: s.log(x) / s.log(10), notation="log_10", domain="positive"),
    "sin": BuiltIn(np.sin, "sin", "from angle"),
    "cos": BuiltIn(np.cos, "cos", "from angle"),
    "tan": BuiltIn(np.tan, "tan", "from angle"),
    "asin": BuiltIn(np.arcsin, "asin", "to angle", 1, "lowest", "arcsin", domain="unit"),
    "acos": BuiltIn(np.arccos, "acos", "to angle", 1, "not negative", "arccos", domain="unit"),
    "atan": BuiltIn(np.arctan, "atan", "to angle", 1, "lowest", "arctan"),
    "atan2": BuiltIn(np.arctan2, "atan2", "same to angle", 2),
    "sinh": BuiltIn(np.sinh, "sinh", sign="lowest"),
    "cosh": BuiltIn(np.cosh, "cosh", sign="positive"),
    "tanh": BuiltIn(np.tanh, "tanh", sign="lowest"),
    "floor": BuiltIn(_floor, "floor", notation="⌊⌋", branch=_the_number),
    "ceil": BuiltIn(lambda x: 0.0 - _floor(-x), "ceiling", "pure", 1, "lowest", "⌈⌉", _the_number),
    # A half goes away from zero, as it does in a spreadsheet.
    "round": BuiltIn(lambda x: np.sign(x) * _floor(abs(x) + 0.5) + 0.0,
                     lambda s, x: s.sign(x) * s.floor(s.Abs(x) + s.S.Half), branch=_the_number),
}
# fmt: on
