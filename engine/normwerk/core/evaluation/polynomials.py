"""The maximum of a curve that is a polynomial between its breaks, from one round of samples."""

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.searches import INSIDE, column
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_DEGREE = 5  # two more samples than it takes show whether the curve is such a polynomial
_EDGE = 1 - 2 * INSIDE
_NODES = -np.cos(np.linspace(0, np.pi, _DEGREE + 3)) * _EDGE
_FIT = np.linalg.inv(np.vander(_NODES, increasing=True))
_GRID = np.linspace(-_EDGE, _EDGE, 33)
_BELOW, _ABOVE = np.append(_GRID[0], _GRID[:-1]), np.append(_GRID[1:], _GRID[-1])
_POWERS = np.vander(_GRID, _DEGREE + 1, increasing=True).T.copy()
_EXPONENTS = np.arange(1.0, _DEGREE + 1)[:, None]
_TINY = 1e-100  # as a bend, it sends a straight or hollow curve to its higher end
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


def sample_points(ends: Array) -> Array:
    """The ends of the panels, then the points within them."""
    inner = ends[:-1] + (ends[1:] - ends[:-1]) * column((_NODES + 1) / 2, ends.ndim + 1)
    return np.concatenate([ends, inner.reshape(-1, *ends.shape[1:])])


def polynomial_peak(x: Array, y: Array, is_absolute: bool) -> tuple[Array, Array] | None:
    """The position and the value of the maximum, or None if the samples show another kind of curve."""
    panels, shape = len(x) // (len(_NODES) + 1), y.shape[1:]
    if not y.size:
        return None
    y = y.reshape(len(y), -1, shape[-1])  # by sample, member and case
    scale = np.fmax.reduce(np.abs(y), axis=(0, 1))
    terms = _FIT @ y[panels + 1 :].reshape(len(_NODES), -1)
    counts = (np.abs(terms).reshape(len(terms), -1, len(scale)) > _ROUNDING * scale).any(axis=(1, 2)).tolist()
    if any(counts[_DEGREE + 1 :]):
        return None
    terms = terms[: max(3, *(power + 1 for power, is_used in enumerate(counts) if is_used), 0)]
    places, values = _highest(np.concatenate([terms, -terms], axis=1) if is_absolute else terms)
    ends = (x[: panels + 1] + np.zeros(shape)).reshape(-1, *y.shape[1:])
    places = ends[:-1] + (ends[1:] - ends[:-1]) * (places.reshape(-1, panels, *y.shape[1:]) + 1) / 2
    # The ends come first and win a tie, since their values are exact.
    at_ends = np.abs(y[: panels + 1]) if is_absolute else y[: panels + 1]
    places, values = (
        np.concatenate([ends, *places]),
        np.concatenate([at_ends, values.reshape(-1, *y.shape[1:])]),
    )
    highest = values.max(axis=0) + ends[0] * 0
    winner = (values >= highest - _TIE * scale).argmax(axis=0).ravel()
    taken, unknown = winner * len(winner) + np.arange(len(winner)), highest.ravel() * 0
    return (places.take(taken) + unknown).reshape(shape), (values.take(taken) + unknown).reshape(shape)


def _highest(terms: Array) -> tuple[Array, Array]:
    """For each column of coefficients, where from -1 to 1 its polynomial is highest, and that height."""
    if len(terms) == 3:
        place = -terms[1] / np.where(terms[2] < 0, 2 * terms[2], -_TINY * np.abs(terms[1]) - _TINY)
        place = np.minimum(np.maximum(place, -_EDGE), _EDGE)
        return place, _value(terms, place)
    slopes = terms[1:] * _EXPONENTS[: len(terms) - 1]
    bends = slopes[1:] * _EXPONENTS[: len(terms) - 2]
    best = (terms.T @ _POWERS[: len(terms)]).argmax(axis=1)
    place, low, high = _GRID[best], _BELOW[best], _ABOVE[best]
    for _ in range(3):  # Newton's method
        bend = _value(bends, place)
        step = _value(slopes, place) / np.where(bend < 0, bend, np.inf)
        place = np.minimum(np.maximum(place - step, low), high)
    return place, _value(terms, place)


def _value(terms: Array, place: Array) -> Array:
    total = terms[-1]
    for term in terms[-2::-1]:
        total = total * place + term
    return total
