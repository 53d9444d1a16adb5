"""Reductions along axes. Each keeps its dimensions, with size 1."""

import math

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, choose, has_nan
from normwerk.core.evaluation.frame import along
from normwerk.language.units.interval import CLOSENESS

Extent = dict[int, int]  # the size of each dimension to reduce, counted from the right
_SMALL = 2_000  # values; a product of fewer is quicker to write out


def spread(value: Array, extent: Extent) -> Array:
    """The value, repeated along the dimensions in which it does not vary yet."""
    shape = [1] * (-min(extent) - value.ndim) + list(value.shape)
    for dimension, size in extent.items():
        shape[dimension] = size
    return value if tuple(shape) == value.shape else np.broadcast_to(value, shape)


def reduce_over(op: str, body: Array, where: Array | None, extent: Extent) -> Array:
    dimensions = tuple(extent)
    if op == "sum":
        terms = spread(body if where is None else choose(where, body, np.float64(0)), extent)
        return np.add.reduce(terms, axis=dimensions, keepdims=True)
    if op == "first":
        return _first(body, np.True_ if where is None else where, extent)
    neutral = np.float64({"max": -np.inf, "min": np.inf, "any": 0, "all": 1}[op])
    terms = spread(
        body * 1.0
        if where is None and body.dtype == bool
        else body
        if where is None
        else choose(where, body, neutral),
        extent,
    )
    fold = np.maximum if op in ("max", "any") else np.minimum
    result = fold.reduce(terms, axis=dimensions, keepdims=True, initial=neutral)
    if op in ("any", "all"):
        return result if has_nan(result) else result == 1
    return np.where(np.isinf(result), NAN, result) if where is not None or 0 in extent.values() else result


def sum_of_products(one: Array, other: Array, extent: Extent) -> Array:
    """As a product of matrices, which is quick and never holds all the terms at once."""
    if one.size * other.size <= _SMALL or 0 in extent.values():
        return reduce_over("sum", one * other, None, extent)
    ndim = max(one.ndim, other.ndim, -min(extent))
    one, other = (spread(np.reshape(v, (1,) * (ndim - v.ndim) + v.shape), extent) for v in (one, other))
    summed = [ndim + dimension for dimension in extent]
    free = [d for d in range(ndim) if d not in summed]
    rows = [d for d in free if other.shape[d] == 1]
    columns = [d for d in free if one.shape[d] == 1 and other.shape[d] != 1]
    shared = [d for d in free if one.shape[d] != 1 and other.shape[d] != 1]
    sizes = [1 if d in summed else other.shape[d] if d in columns else one.shape[d] for d in range(ndim)]
    stack, height, width = (math.prod(sizes[d] for d in part) for part in (shared, rows, columns))
    order, terms = shared + rows + summed + columns, math.prod(extent.values())
    left = one.transpose(order).reshape(stack, height, terms)
    total = left @ other.transpose(order).reshape(stack, terms, width)
    return total.reshape([sizes[d] for d in order]).transpose(np.argsort(order))


def extreme_member(op: str, body: Array, where: Array | None, words: Array, extent: Extent) -> Array:
    """The word of the first member with the largest or the smallest value."""
    best = reduce_over(op.removeprefix("arg"), body, where, extent)
    is_best = np.abs(body - best) <= np.abs(best) * CLOSENESS
    return _first(words, is_best if where is None else is_best & (where == 1), extent)


def first_member(where: Array, extent: Extent) -> Array:
    """True at the first member where the condition holds or is unknown."""
    candidates = spread(where != 0, extent)
    front, count = tuple(range(len(extent))), math.prod(extent.values())
    moved = np.moveaxis(candidates, tuple(extent), front)
    flat = moved.reshape(count, *moved.shape[len(extent) :])
    # The first has the highest rank. A maximum runs along the cases, and is far quicker than a running sum.
    ranks = flat * along(np.arange(count, 0, -1, dtype=np.min_scalar_type(count)), -flat.ndim)
    first = ranks == ranks.max(axis=0, initial=1)
    return np.moveaxis(first.reshape(moved.shape), front, tuple(extent))


def _first(body: Array, where: Array, extent: Extent) -> Array:
    first, dimensions = first_member(where, extent), tuple(extent)
    picked = np.where(first, body if where.dtype == bool else choose(where, body, NAN), 0.0)
    found = first.any(axis=dimensions, keepdims=True)
    return np.where(found, np.add.reduce(picked, axis=dimensions, keepdims=True), NAN)
