"""Maxima, integrals and roots along an interval, for every member and case at once.

Samples lie along a new first dimension. Counts are fixed, so a case's answer does not depend on
the other cases in its batch.
"""

from collections.abc import Callable

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array

Curve = Callable[[Array], Array]
PANELS = 32
TYPICAL_SAMPLES = 256  # for estimates of memory
INSIDE = 1e-9  # how far into a panel its ends are sampled, to see both sides of a jump
_ZOOMS, _BISECTIONS, _GAUSS_POINTS = 3, 64, 8


def column(values: Array, ndim: int) -> Array:
    return values.reshape((-1,) + (1,) * (ndim - 1))


def sampled(curve: Curve, x: Array) -> Array:
    y = curve(x)
    is_whole = y.ndim == x.ndim and all(own >= size > 0 for own, size in zip(y.shape, x.shape, strict=True))
    return y if is_whole else np.broadcast_to(y, np.broadcast_shapes(y.shape, x.shape))


def at(values: Array, index: Array) -> Array:
    return np.take_along_axis(np.broadcast_to(values, (len(values), *index.shape[1:])), index, axis=0)


def knots(low: Array, high: Array, breaks: list[Array], ndim: int, panels: int = PANELS) -> Array:
    """The ends of the panels: an even grid and the breaks, in ascending order."""
    high = np.where(high >= low, high, NAN)
    parts = [low + (high - low) * column(np.arange(panels + 1) / panels, ndim)]
    for points in breaks:
        cases = points.shape[-1] if points.ndim else 1
        flat = np.reshape(points, (points.size // cases, *(1,) * (ndim - 2), cases))
        parts.append(np.minimum(np.fmax(flat, low), high))
    shapes = {part.shape[1:] for part in parts}
    if len(shapes) > 1:
        parts = [np.broadcast_to(part, (len(part), *np.broadcast_shapes(*shapes))) for part in parts]
    ends = np.sort(np.concatenate(parts), axis=0)
    # A knot that repeats another moves to the end, where those that no member needs are cut off.
    is_new = ends[1:] > ends[:-1]
    ends[1:] = np.sort(np.where(is_new, ends[1:], ends[-1]), axis=0)
    return ends[: 1 + is_new.sum(axis=0).max(initial=1)]


def _vertex(left: Array, middle: Array, right: Array) -> tuple[Array, Array]:
    """Where, from -1 to 1, the parabola through three even samples is highest, and its height."""
    slope, bend = (right - left) / 2, left + right - 2 * middle
    is_peak = bend < -np.abs(slope)
    place = np.where(is_peak, -slope / np.where(is_peak, bend, 1), np.where(right > left, 1.0, -1.0))
    return place, middle + place * (slope + place * bend / 2)


def peak(curve: Curve, ends: Array) -> tuple[Array, Array]:
    """The position and the value of the maximum. The value is one that the curve really has."""
    inset = (ends[1:] - ends[:-1]) * INSIDE
    starts, stops = ends[:-1] + inset, ends[1:] - inset
    _, heights = _vertex(*(sampled(curve, x) for x in (starts, (starts + stops) / 2, stops)))
    panel = np.argmax(heights, axis=0, keepdims=True)  # a NaN counts as the highest, so it is not lost
    low, high = at(starts, panel), at(stops, panel)
    for _ in range(_ZOOMS):
        x = low + (high - low) * column(np.linspace(0, 1, 5), ends.ndim)
        y = sampled(curve, x)
        best = np.argmax(y, axis=0, keepdims=True)
        middle = np.clip(best, 1, 3)
        low, high = at(x, middle - 1), at(x, middle + 1)
    place, _ = _vertex(at(y, middle - 1), at(y, middle), at(y, middle + 1))
    vertex = (low + high) / 2 + place * (high - low) / 2
    at_ends = sampled(curve, ends)
    end = np.argmax(at_ends, axis=0, keepdims=True)
    places = np.concatenate([at(ends, end), vertex, at(x, best)])
    values = np.concatenate([at(at_ends, end), sampled(curve, vertex), at(y, best)])
    winner = np.argmax(values, axis=0, keepdims=True)
    value = np.where(np.isnan(heights).any(axis=0) | np.isnan(ends[0]), NAN, at(values, winner)[0])
    return np.where(np.isnan(value), NAN, at(places, winner)[0]), value


def integral(curve: Curve, ends: Array) -> Array:
    middles, halves = (ends[1:] + ends[:-1]) / 2, (ends[1:] - ends[:-1]) / 2
    points, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    terms = (
        weight * halves * curve(middles + point * halves)
        for point, weight in zip(points, weights, strict=True)
    )
    return np.sum(sum(terms), axis=0)


def root(curve: Curve, low: Array, high: Array, ndim: int) -> Array:
    low, high = (end * np.ones((1,) * ndim) for end in (low, high))
    at_low, at_high = curve(low), curve(high)
    is_bracketed = np.sign(at_low) * np.sign(at_high) <= 0
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        value = curve(middle)
        is_bracketed = is_bracketed & ~np.isnan(value)
        lies_above = (np.sign(value) == np.sign(at_low)) & (value != 0)
        low, high = np.where(lies_above, middle, low), np.where(lies_above, high, middle)
    # A pole or a jump also changes sign, but the curve does not come near zero there.
    is_zero = np.abs(value) <= 1e-6 * np.maximum(np.abs(at_low), np.abs(at_high))
    return np.where(is_bracketed & is_zero, middle, NAN)[0]
