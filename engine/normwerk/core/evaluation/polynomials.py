"""The maximum of a curve that is a polynomial between its breaks, from one round of samples.

All members share the samples, which is what makes this quick. A panel with a kink in it is divided and
sampled again, but only if it could hold the maximum of some member.
"""

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.searches import INSIDE, Curve, column, sampled
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_DEGREE = 5  # two more samples than it takes show whether the curve is such a polynomial
_EDGE = 1 - 2 * INSIDE
_NODES = -np.cos(np.linspace(0, np.pi, _DEGREE + 3)) * _EDGE
_FIT = np.linalg.inv(np.vander(_NODES, increasing=True))
_GRID = np.linspace(-_EDGE, _EDGE, 33)
_BELOW, _ABOVE = np.append(_GRID[0], _GRID[:-1]), np.append(_GRID[1:], _GRID[-1])
_POWERS = np.vander(_GRID, len(_NODES), increasing=True).T.copy()
_EXPONENTS = np.arange(1.0, _DEGREE + 1)[:, None]
_TINY = 1e-100  # as a bend, it sends a straight or hollow curve to its higher end
_ROUNDING = 1e-10  # relative to the largest sample of a case
_TIE = 1e-12
# How far a curve may rise above its fit, per coefficient: between the points of the grid, and for a kink.
_MARGINS = np.array([0, 0, 0.001, 0.003, 0.006, 0.01, 0.3, 0.2])
_ROUNDS, _PARTS, _MOST_PANELS = 6, 6, 120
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
    return np.concatenate([ends, _inner_points(ends[:-1], ends[1:])])


def _inner_points(low: Array, high: Array) -> Array:
    return (low + (high - low) * column((_NODES + 1) / 2, low.ndim + 1)).reshape(-1, *low.shape[1:])


def polynomial_peak(curve: Curve, x: Array, is_absolute: bool) -> tuple[Array, Array] | None:
    """The position and the value of the maximum, or None if the curve is of another kind around it."""
    count, y = len(x) // (len(_NODES) + 1) + 1, sampled(curve, x)
    if not y.size:
        return None
    shape, low, high = y.shape[1:], x[: count - 1], x[1:count]
    scale = np.fmax.reduce(np.abs(y).reshape(-1, shape[-1]), axis=0)
    # The ends come first and win a tie, since their values are exact.
    places, values = [x[:count] + np.zeros(shape)], [np.abs(y[:count]) if is_absolute else y[:count]]
    y = y[count:]
    for _ in range(_ROUNDS):
        place, value, ceiling = _panel_peaks(y.reshape(len(_NODES), -1, shape[-1]), scale, is_absolute)
        places += [*(low + (high - low) * (place.reshape(-1, len(low), *shape) + 1) / 2)]
        values += [value.reshape(-1, *shape)]
        found = np.concatenate(values)
        highest = found.max(axis=0) + x[0] * 0
        if (
            ceiling is None
            or not (doubtful := ceiling.reshape(-1, *shape) > highest + _ROUNDING * scale).any()
        ):
            winner = (found >= highest - _TIE * scale).argmax(axis=0).ravel()
            taken, unknown = winner * len(winner) + np.arange(len(winner)), highest.ravel() * 0
            place, value = (part.take(taken) + unknown for part in (np.concatenate(places), found))
            return place.reshape(shape), value.reshape(shape)
        low, high = _divided(low, high, doubtful)
        if len(low) > _MOST_PANELS:
            break
        y = sampled(curve, _inner_points(low, high))
        if np.broadcast_shapes(y.shape[1:], shape) != shape:  # a branch that the first samples did not take
            break
        y = np.broadcast_to(y, (len(y), *shape))
    return None


def _panel_peaks(y: Array, scale: Array, is_absolute: bool) -> tuple[Array, Array, Array | None]:
    """For each panel, member and case: where from -1 to 1 the curve is highest, and that height.

    Where a panel holds no polynomial these are of its best sample, and the third array is what it may reach.
    """
    terms = _FIT @ y.reshape(len(y), -1)
    counts = np.abs(terms).reshape(y.shape) > _ROUNDING * scale
    is_kinked = counts[_DEGREE + 1 :].any(axis=0)
    has_kinks = is_kinked.any()
    used = (counts & ~is_kinked if has_kinks else counts).any(axis=(1, 2)).tolist()
    plain = terms[: max(3, *(power + 1 for power, is_used in enumerate(used) if is_used), 0)]
    place, value = _highest(np.concatenate([plain, -plain], axis=1) if is_absolute else plain)
    if not has_kinks:
        return place, value, None
    kinked, ceiling = np.flatnonzero(is_kinked), np.full(is_kinked.size, -np.inf)
    samples, terms = y.reshape(len(y), -1)[:, kinked], terms[:, kinked]
    fitted = terms.T @ _POWERS
    samples, fitted = (np.abs(samples), np.abs(fitted)) if is_absolute else (samples, fitted)
    ceiling[kinked] = fitted.max(axis=1) + _MARGINS @ np.abs(terms)
    for part, best in ((place, _NODES[samples.argmax(axis=0)]), (value, samples.max(axis=0))):
        part.reshape(-1, is_kinked.size)[:, kinked] = best
    return place, value, ceiling


def _divided(low: Array, high: Array, doubtful: Array) -> tuple[Array, Array]:
    """The panels that are in doubt for any member that shares them, each in several parts."""
    shared = tuple(d for d in range(1, low.ndim) if low.shape[d] == 1)
    doubtful = doubtful.any(axis=shared, keepdims=True)
    order = np.argsort(~doubtful, axis=0, kind="stable")[: doubtful.sum(axis=0).max()]
    low, high = np.take_along_axis(low, order, 0), np.take_along_axis(high, order, 0)
    cuts = low + (high - low) * column(np.linspace(0, 1, _PARTS + 1), low.ndim + 1)
    return cuts[:-1].reshape(-1, *low.shape[1:]), cuts[1:].reshape(-1, *low.shape[1:])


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
