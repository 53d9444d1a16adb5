"""The maximum of a curve that is a polynomial between its breaks, from one round of samples."""

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.searches import INSIDE, Curve, at, column, sampled
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_DEGREE = 5  # two more samples than it takes show whether the curve is such a polynomial
_EDGE = 1 - 2 * INSIDE
_NODES = -np.cos(np.linspace(0, np.pi, _DEGREE + 3)) * _EDGE
_FIT = np.linalg.inv(np.vander(_NODES, increasing=True))
_GRID = np.linspace(-_EDGE, _EDGE, 33)
_POWERS = np.vander(_GRID, _DEGREE + 1, increasing=True)
_ROUNDING = 1e-10  # relative to the largest sample of a case
_TIE = 1e-12
_CONSTANT, _SMOOTH, _BRANCHING, _OTHER = range(4)  # how a formula follows the variable of a search


def may_be_polynomial(search: tree.Search) -> bool:
    """A few samples could miss a narrow peak in any other curve, or between branches without breaks."""
    known: dict[object, int] = {}

    def form(expr: Expr, local: dict[str, int]) -> int:
        match expr:
            case tree.Local(name=name):
                return local.get(name, _CONSTANT)
            case tree.Apply(parameters=names, args=(body, *given)):
                forms = tuple(form(argument, local) for argument in given)
                if any(forms) and (id(body), forms) not in known:
                    known[id(body), forms] = form(body, dict(zip(names, forms, strict=True)))
                return known.get((id(body), forms), _CONSTANT)
        parts = [form(part, local) for part in expr.args]
        if not (worst := max(parts, default=_CONSTANT)):
            return _CONSTANT
        if isinstance(expr, tree.Call | tree.Lookup | tree.Search):
            is_kinked = isinstance(expr, tree.Call) and expr.name in ("min", "max", "clamp", "abs")
            return max(worst, _BRANCHING if is_kinked else _OTHER)
        chooses = isinstance(expr, tree.Reduction) and (expr.op != "sum" or any(parts[1:]))
        return (
            max(worst, _BRANCHING) if chooses or (isinstance(expr, tree.Conditional) and parts[0]) else worst
        )

    has_breaks = len(search.args) > 3
    return form(search.args[0], {search.variable: _SMOOTH}) <= (_BRANCHING if has_breaks else _SMOOTH)


def polynomial_peak(curve: Curve, ends: Array, is_absolute: bool) -> tuple[Array, Array] | None:
    """The position and the value of the maximum, or None if the samples show another kind of curve."""
    panels, middles, halves = len(ends) - 1, (ends[1:] + ends[:-1]) / 2, (ends[1:] - ends[:-1]) / 2
    inner = middles + halves * column(_NODES, ends.ndim + 1)
    y = sampled(curve, np.concatenate([ends, inner.reshape(-1, *ends.shape[1:])]))
    shape, cases = y.shape[1:], y.shape[-1]
    if not y.size:
        return None
    scale = np.fmax.reduce(np.abs(y).reshape(-1, cases), axis=0)
    terms = _FIT @ y[panels + 1 :].reshape(len(_NODES), -1)
    counts = (np.abs(terms).reshape(len(terms), -1, cases) > _ROUNDING * scale).any(axis=(1, 2))
    if counts[_DEGREE + 1 :].any():
        return None
    terms = terms[: max(3, 1 + int(np.flatnonzero(counts).max(initial=0)))]
    places, values = _highest(np.concatenate([terms, -terms], axis=1) if is_absolute else terms)
    places, values = places.reshape(-1, panels, *shape), values.reshape(-1, panels, *shape)
    at_ends = np.abs(y[: panels + 1]) if is_absolute else y[: panels + 1]
    # The ends come first and win a tie, since their values are exact.
    places = np.concatenate([np.broadcast_to(ends, at_ends.shape), *(middles + halves * places)])
    values = np.concatenate([at_ends, *values])
    highest = values.max(axis=0) + ends[0] * 0
    winner = np.argmax(values >= highest - _TIE * scale, axis=0, keepdims=True)
    is_unknown = np.isnan(highest)
    return np.where(is_unknown, NAN, at(places, winner)[0]), np.where(is_unknown, NAN, at(values, winner)[0])


def _highest(terms: Array) -> tuple[Array, Array]:
    """For each column of coefficients, where from -1 to 1 its polynomial is highest, and that height."""
    slopes = terms[1:] * column(np.arange(1, len(terms)), 2)
    bends = slopes[1:] * column(np.arange(1, len(slopes)), 2)
    is_parabola = len(terms) == 3
    if is_parabola:
        place, low, high = np.where(terms[1] > 0, _EDGE, -_EDGE), -_EDGE, _EDGE
    else:
        best = np.argmax(terms.T @ _POWERS[:, : len(terms)].T, axis=1)
        place, low, high = (_GRID.take(best + step, mode="clip") for step in (0, -1, 1))
    for _ in range(1 if is_parabola else 3):  # Newton's method
        bend = _value(bends, place)
        step = _value(slopes, place) / np.where(bend < 0, bend, np.inf)
        place = np.minimum(np.maximum(place - step, low), high)
    return place, _value(terms, place)


def _value(terms: Array, place: Array) -> Array:
    total = terms[-1]
    for term in terms[-2::-1]:
        total = total * place + term
    return total
