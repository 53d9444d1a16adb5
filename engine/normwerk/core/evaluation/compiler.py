"""A linked formula to a Python closure over NumPy. No text is ever executed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.arithmetic import (
    BUILT_IN,
    NAN,
    OPERATORS,
    Array,
    choose,
    compare,
    either,
    finite,
    same_word,
)
from normwerk.core.evaluation.frame import Frame, subsets
from normwerk.core.evaluation.lookup import TableReader
from normwerk.core.evaluation.reductions import reduce_over
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.model import Input, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Code = Callable[[Frame], Array]


@contextmanager
def binding(frame: Frame, local: dict[str, Array], searches: int = 0) -> Iterator[None]:
    outer, frame.local = frame.local, local
    frame.searches += searches
    try:
        yield
    finally:
        frame.local = outer
        frame.searches -= searches


class Compiler:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.readers = {name: TableReader(table) for name, table in plan.tables.items()}
        self._compiled: dict[int, tuple[Expr, Code]] = {}  # holding the formula keeps its id in use

    def compile(self, expr: Expr) -> Code:
        if (known := self._compiled.get(id(expr))) is None:
            known = self._compiled[id(expr)] = expr, self._leaf(expr) or self._branch(expr)
        return known[1]

    def _spec(self, key: str) -> Input:
        spec = self.plan.nodes[key].input
        assert spec is not None
        return spec

    def _leaf(self, expr: Expr) -> Code | None:
        match expr:
            case tree.Name(key=key):
                return lambda frame: frame.values[key]
            case tree.Number(value=number):
                return _constant(np.float64(number))
            case tree.Word(text=text):
                return _constant(np.float64(code_of(text)))
            case tree.Truth(value=truth):
                return _constant(np.bool_(truth))
            case tree.Refusal():
                return _constant(NAN)
            case tree.Local(name=name):
                return lambda frame: frame.local[name]
            case tree.Given(key=key):
                return partial(is_given, self._spec(key))
            case tree.TypedWord(key=key):
                return partial(typed_word, self._spec(key))
            case tree.InSubset(op=op, axis=key):
                axis = self.plan.nodes[key].axis
                assert axis is not None
                return partial(_in_subset, op, key, axis.base)
        return None

    def _branch(self, expr: Expr) -> Code:
        parts = [self.compile(arg) for arg in expr.args]
        match expr:
            case tree.Operation(op="and" | "or" as op):
                return _logic(op, *parts)
            case tree.Operation(op="==" | "!=" as op):
                return _call(partial(compare, op), parts)
            case tree.Operation(op=op):
                return _binary(OPERATORS[op], *parts) if len(parts) == 2 else _call(OPERATORS[op], parts)
            case tree.Conditional():
                return _conditional(*parts)
            case tree.InUnit(unit=unit):
                return _call(unit.from_si, parts)
            case tree.OneOf():
                return _call(_one_of, parts)
            case tree.Call(name=name):
                return _call(BUILT_IN[name].compute, parts)
            case tree.Lookup(key=key, field=field):
                return _call(partial(self.readers[key].read, field), parts)
            case tree.HasRow(key=key):
                return _call(self.readers[key].has, parts)
            case tree.Reduction(op=op, axes=axes):
                return partial(_reduction, op, axes, parts)
            case tree.Pick(axis=axis):
                return partial(_reduction, "first", (axis,), [parts[0], partial(is_member, axis, parts[1])])
            case tree.Apply(parameters=parameters):
                return partial(_apply, parameters, parts)
            case tree.Search(op=op, variable=variable):
                return partial(search, op, variable, parts)
        raise TypeError(expr)


def _constant(value: Array) -> Code:
    return lambda frame: value


def _call(function: Callable[..., Array], parts: list[Code]) -> Code:
    return lambda frame: finite(function, *[part(frame) for part in parts])


def _binary(function: Callable[..., Array], left: Code, right: Code) -> Code:
    def run(frame: Frame) -> Array:
        a, b = left(frame), right(frame)
        try:
            return function(a, b)
        except FloatingPointError:
            return finite(function, a, b)

    return run


def is_everywhere(condition: Array, truth: bool) -> bool:
    if condition.ndim == 0:
        return bool(condition == truth)
    return condition.dtype == bool and bool(condition.all() if truth else not condition.any())


def _conditional(condition: Code, chosen: Code, otherwise: Code) -> Code:
    def run(frame: Frame) -> Array:
        holds = condition(frame)
        if is_everywhere(holds, True):
            return chosen(frame)
        if is_everywhere(holds, False):
            return otherwise(frame)
        return choose(holds, chosen(frame), otherwise(frame))

    return run


def _logic(op: str, left: Code, right: Code) -> Code:
    def run(frame: Frame) -> Array:
        first = left(frame)
        return first if is_everywhere(first, op == "or") else OPERATORS[op](first, right(frame))

    return run


def _one_of(subject: Array, *options: Array) -> Array:
    found: Array = np.False_
    for option in options:
        found = either(found, compare("==", subject, option))
    return found


def is_given(spec: Input, frame: Frame) -> Array:
    if spec.type == "list":
        return np.bool_(bool(frame.members[spec.key]))
    return ~np.isnan(frame.feed.values.get(spec.key, NAN))


def typed_word(spec: Input, frame: Frame) -> Array:
    typed = frame.feed.words.get(spec.key, NAN)
    untyped = np.where(is_given(spec, frame), code_of(""), code_of(spec.default_word))
    return np.where(np.isnan(typed), untyped, typed)[()]


def is_member(axis: str, word: Code, frame: Frame) -> Array:
    return same_word(frame.values[axis], word(frame))


def _in_subset(op: str, axis: str, base: str, frame: Frame) -> Array:
    table = subsets(len(frame.members[base]))[op == "leads"]
    full = table.reshape((1,) * (len(frame.dimensions) - 1) + table.shape)
    return np.moveaxis(full, (-2, -1), (frame.dimensions[axis], frame.dimensions[base]))


def _reduction(op: str, axes: tuple[str, ...], parts: list[Code], frame: Frame) -> Array:
    where = parts[1](frame) if len(parts) > 1 else None
    result = finite(reduce_over, op, parts[0](frame), where, frame.extent(axes))
    # Dropping leading ones keeps later operations on few dimensions.
    lead = next((i for i, size in enumerate(result.shape) if size != 1), result.ndim)
    return result.reshape(result.shape[lead:])[()]


def _apply(parameters: tuple[str, ...], parts: list[Code], frame: Frame) -> Array:
    with binding(frame, {name: part(frame) for name, part in zip(parameters, parts[1:], strict=True)}):
        return parts[0](frame)


def search(op: str, variable: str, parts: list[Code], frame: Frame) -> Array:
    low, high, *breaks = (part(frame) for part in parts[1:])
    ndim, outer = frame.sample_ndim, frame.local

    def curve(x: Array) -> Array:
        with binding(frame, outer | {variable: x}, searches=1):
            return parts[0](frame)

    if op == "root":
        return finite(searches.root, curve, low, high, ndim)
    ends = finite(searches.knots, low, high, breaks, ndim)
    if op == "integral":
        return finite(searches.integral, curve, ends)
    return finite(lambda: searches.peak(curve, ends)[op == "maximum"])
