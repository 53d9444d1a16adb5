"""A linked formula to a Python closure over NumPy. No text is ever executed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import dropwhile

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.along import ALONG
from normwerk.core.evaluation.arithmetic import (
    NAN,
    OPERATORS,
    Array,
    both,
    choose,
    compare,
    either,
    finite,
    is_everywhere,
    same_word,
)
from normwerk.core.evaluation.frame import Frame, OnDemand
from normwerk.core.evaluation.lookup import TableReader
from normwerk.core.evaluation.polynomials import may_be_polynomial, polynomial_peak, sample_points
from normwerk.core.evaluation.reductions import extreme_member, reduce_over, sum_of_products
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.model import Input, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr

Code = Callable[[Frame], Array]
_MOST_KEPT = 200_000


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
        self.readers: dict[str, TableReader] = OnDemand(self._add_reader)
        self._compiled: dict[int, tuple[Expr, Code]] = {}  # holding the formula keeps its id in use
        self.curves: dict[object, tuple[object, bool]] = {}  # searches that are written alike share an entry

    def _add_reader(self, name: str) -> None:
        self.readers[name] = TableReader(self.plan.tables[name])

    def compile(self, expr: Expr) -> Code:
        if (known := self._compiled.get(id(expr))) is None:
            known = self._compiled[id(expr)] = expr, self._leaf(expr) or self._branch(expr)
        return known[1]

    def body(self, expr: Expr) -> Code:
        """Of a function."""
        return self.compile(expr)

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
                return lambda frame: getattr(frame.layout(key), op)
        return None

    def _branch(self, expr: Expr) -> Code:
        if isinstance(expr, tree.Search):
            return self.search(expr, expr.op)
        if isinstance(expr, tree.Reduction) and expr.factors and not self.plan.as_first_release:
            left, right = map(self.compile, expr.factors)
            return partial(_sum_of_products, expr.axes, left, right)
        if isinstance(expr, tree.Apply):
            body, *given = self.body(expr.args[0]), *map(self.compile, expr.args[1:])
            if len(given) == 1:
                return partial(_apply_to_one, id(expr.args[0]), expr.parameters[0], body, given[0])
            return partial(_apply, expr.parameters, [body, *given])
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
                return partial(_pick, axis, parts[0], parts[1])
            case tree.Along(op=op, axes=axes):
                return lambda frame: finite(ALONG[op], frame, axes, *[part(frame) for part in parts])
        raise TypeError(expr)

    def search(self, expr: tree.Search, op: str) -> Code:
        """With `argmax` for `op`, this finds the place of a `maximum` without searching again."""
        body, *points = expr.args
        if op in ("root", "integral"):
            return partial(search, op, expr.variable, [*map(self.compile, expr.args)])
        if (question := (expr.variable, expr.args)) not in self.curves:
            self.curves[question] = object(), not self.plan.as_first_release and may_be_polynomial(expr)
        is_absolute = isinstance(body, tree.Call) and body.name == "abs"
        parts = [*map(self.compile, (body.args[0] if is_absolute else body, *points))]
        find = partial(_peak, *self.curves[question], is_absolute, expr.variable, parts)
        return lambda frame: find(frame)[op == "maximum"]


def _constant(value: Array) -> Code:
    return lambda frame: value


def _call(function: Callable[..., Array], parts: list[Code]) -> Code:
    if len(parts) == 2:
        return _binary(function, *parts)
    if len(parts) == 1:
        only = parts[0]
        return lambda frame: finite(function, only(frame))
    return lambda frame: finite(function, *[part(frame) for part in parts])


def _binary(function: Callable[..., Array], left: Code, right: Code) -> Code:
    def run(frame: Frame) -> Array:
        a, b = left(frame), right(frame)
        try:
            return function(a, b)
        except FloatingPointError:
            return finite(function, a, b)

    return run


def _conditional(condition: Code, chosen: Code, otherwise: Code) -> Code:
    def run(frame: Frame) -> Array:
        holds = condition(frame)
        if holds is np.True_ or (holds is not np.False_ and is_everywhere(holds, True)):
            return chosen(frame)
        if holds is np.False_ or is_everywhere(holds, False):
            return otherwise(frame)
        return choose(holds, chosen(frame), otherwise(frame))

    return run


def _logic(op: str, left: Code, right: Code) -> Code:
    settling, passing = np.bool_(op == "or"), np.bool_(op != "or")

    def run(frame: Frame) -> Array:
        first = left(frame)
        if first is settling or (first is not passing and is_everywhere(first, op == "or")):
            return first
        return right(frame) if first is passing else OPERATORS[op](first, right(frame))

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


def _reduction(op: str, axes: tuple[str, ...], parts: list[Code], frame: Frame) -> Array:
    where, present = parts[1](frame) if len(parts) > 1 else None, frame.present(axes)
    if present is not None:
        where = present if where is None else both(present, where)
    if op in ("argmax", "argmin"):
        words = frame.values[axes[0]]
        return _trimmed(finite(extreme_member, op, parts[0](frame), where, words, frame.extent(axes)))
    return _trimmed(finite(reduce_over, op, parts[0](frame), where, frame.extent(axes)))


def _pick(axis: str, body: Code, word: Code, frame: Frame) -> Array:
    where, dimension = is_member(axis, word, frame), frame.dimensions[axis]
    if where.dtype == bool and where.size == len(frame.members[axis]) and where.any():  # the same for all
        values, at = body(frame) * 1.0, int(where.argmax())
        varies = values.ndim >= -dimension and values.shape[dimension] > 1
        return _trimmed(values.take([at], axis=dimension)) if varies else values
    return _reduction("first", (axis,), [body, lambda _: where], frame)


def _sum_of_products(axes: tuple[str, ...], left: Code, right: Code, frame: Frame) -> Array:
    factors = left(frame), right(frame)
    if (present := frame.present(axes)) is not None:
        factors = np.where(present, factors[0], 0.0), np.where(present, factors[1], 0.0)
    return _trimmed(finite(sum_of_products, *factors, frame.extent(axes)))


def _trimmed(result: Array) -> Array:
    """Dropping leading ones keeps later operations on few dimensions."""
    return result.reshape(_without_leading_ones(result.shape))[()]


@lru_cache(maxsize=1024)
def _without_leading_ones(shape: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(dropwhile(lambda size: size == 1, shape))


def _apply(parameters: tuple[str, ...], parts: list[Code], frame: Frame) -> Array:
    outer, frame.local = frame.local, dict(zip(parameters, [part(frame) for part in parts[1:]], strict=True))
    try:
        return parts[0](frame)
    finally:
        frame.local = outer


def _apply_to_one(name: int, parameter: str, body: Code, argument: Code, frame: Frame) -> Array:
    """Searches along the same interval sample the same points, so a function of those is computed once."""
    value = argument(frame)
    if (name, id(value)) in frame.peaks:
        return frame.peaks[name, id(value)]
    outer, frame.local = frame.local, {parameter: value}
    try:
        result = body(frame)
    finally:
        frame.local = outer
    if id(value) in frame.shared_points and result.size <= _MOST_KEPT:
        frame.peaks[name, id(value)] = result
    return result


def _curve(variable: str, body: Code, frame: Frame) -> searches.Curve:
    outer = frame.local

    def curve(x: Array) -> Array:
        with binding(frame, outer | {variable: x}, searches=1):
            return body(frame)

    return curve


def search(op: str, variable: str, parts: list[Code], frame: Frame) -> Array:
    low, high, *breaks = (part(frame) for part in parts[1:])
    curve = _curve(variable, parts[0], frame)
    if op == "root":
        return finite(searches.root, curve, low, high, frame.sample_ndim)
    ends = finite(searches.knots, low, high, breaks, frame.sample_ndim)
    if op == "integral":
        return finite(searches.integral, curve, ends)
    return finite(lambda: searches.peak(curve, ends)[op == "maximum"])


def _peak(
    name: object, is_promising: bool, is_absolute: bool, variable: str, parts: list[Code], frame: Frame
) -> tuple[Array, Array]:
    question = name, *map(id, frame.local.values())
    if question in frame.peaks:
        known: tuple[Array, Array] = frame.peaks[question][0]
        return known
    low, high, *breaks = (part(frame) for part in parts[1:])
    curve = _curve(variable, parts[0], frame)

    def by_sampling() -> tuple[Array, Array]:
        whole = (lambda x: np.abs(curve(x))) if is_absolute else curve
        return searches.peak(whole, searches.knots(low, high, breaks, frame.sample_ndim))

    try:
        x = _shared_points(frame, low, high, breaks) if is_promising else None
        quick = None if x is None else polynomial_peak(curve, x, is_absolute)
        place, value = quick or by_sampling()
    except FloatingPointError:
        place, value = finite(lambda: np.stack(np.broadcast_arrays(*by_sampling())))
    if not frame.searches:
        frame.peaks[question] = (place, value), frame.local  # holding the arguments keeps their ids in use
    return place, value


def _shared_points(frame: Frame, low: Array, high: Array, breaks: list[Array]) -> Array:
    question = frame.searches, *((part.shape, part.tobytes()) for part in (low, high, *breaks))
    if question not in frame.peaks:
        frame.peaks[question] = sample_points(searches.knots(low, high, breaks, frame.sample_ndim, 1))
        frame.shared_points.add(id(frame.peaks[question]))
    return frame.peaks[question]
