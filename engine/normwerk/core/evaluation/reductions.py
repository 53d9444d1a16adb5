"""Reductions along axes. Each keeps its dimensions, with size 1."""

import math
from functools import lru_cache

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, choose, has_nan
from normwerk.language.units.interval import CLOSENESS

Extent = dict[int, int]  # the size of each dimension to reduce, counted from the right
Shape = tuple[int, ...]
_SMALL = 2_000  # values; a product of fewer is quicker to write out


def spread(value: Array, extent: Extent) -> Array:
    """The value, repeated along the dimensions in which it does not vary yet."""
    shape = [1] * (-min(extent) - value.ndim) + list(value.shape)
    for dimension, size in extent.items():
        shape[dimension] = size
    return value.reshape(shape) if math.prod(shape) == value.size else np.broadcast_to(value, shape)


def reduce_over(op: str, body: Array, where: Array | None, extent: Extent) -> Array:
    dimensions = tuple(extent)
    if where is None and _changes_nothing(op, body, extent):
        return body if op in ("any", "all") else body * 1.0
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


def _changes_nothing(op: str, body: Array, extent: Extent) -> bool:
    """Over one member, or of one condition that all members share."""
    if op in ("any", "all"):
        return bool(body.dtype == bool and body.size == 1 and all(extent.values()))
    return op != "first" and set(extent.values()) == {1}


def sum_of_products(one: Array, other: Array, extent: Extent) -> Array:
    """As a product of matrices, which is quick and never holds all the terms at once."""
    if one.size * other.size <= _SMALL or min(one.size, other.size) == 1 or 0 in extent.values():
        return reduce_over("sum", one * other, None, extent)
    ndim = max(one.ndim, other.ndim, -min(extent))
    one, other = (spread(v.reshape((1,) * (ndim - v.ndim) + v.shape), extent) for v in (one, other))
    order, back, left, right, sizes = _as_matrices(one.shape, other.shape, tuple(extent))
    return (
        (one.transpose(order).reshape(left) @ other.transpose(order).reshape(right))
        .reshape(sizes)
        .transpose(back)
    )


@lru_cache(maxsize=1024)
def _as_matrices(one: Shape, other: Shape, dimensions: Shape) -> tuple[Shape, Shape, Shape, Shape, Shape]:
    """The order of the dimensions and its inverse, the shapes of both factors, and that of their product."""
    summed = [len(one) + dimension for dimension in dimensions]
    free = [d for d in range(len(one)) if d not in summed]
    rows = [d for d in free if other[d] == 1]
    columns = [d for d in free if one[d] == 1 and other[d] != 1]
    shared = [d for d in free if one[d] != 1 and other[d] != 1]
    sizes = [other[d] if d in columns else one[d] for d in range(len(one))]
    stack, height, terms, width = (
        math.prod(sizes[d] for d in part) for part in (shared, rows, summed, columns)
    )
    order = (*shared, *rows, *summed, *columns)
    back, product = (
        tuple(map(order.index, range(len(one)))),
        tuple(1 if d in summed else sizes[d] for d in order),
    )
    return order, back, (stack, height, terms), (stack, terms, width), product


def extreme_member(op: str, body: Array, where: Array | None, words: Array, extent: Extent) -> Array:
    """The word of the first member with the largest or the smallest value."""
    best = reduce_over(op.removeprefix("arg"), body, where, extent)
    is_best = np.abs(body - best) <= np.abs(best) * CLOSENESS
    return _first(words, is_best if where is None else is_best & (where == 1), extent)


def first_member(where: Array, extent: Extent) -> Array:
    """True at the first member where the condition holds or is unknown."""
    # The first has the highest rank. A maximum runs along the cases, and is far quicker than a running sum.
    ranks = (where if where.dtype == bool else where != 0) * _ranks(tuple(extent.items()))
    return ranks == np.maximum.reduce(ranks, axis=tuple(extent), keepdims=True, initial=1)


@lru_cache(maxsize=256)
def _ranks(extent: tuple[tuple[int, int], ...]) -> Array:
    dimensions, sizes = zip(*extent, strict=True)
    ranks = np.arange(count := math.prod(sizes), 0, -1, dtype=np.min_scalar_type(count))
    full = ranks.reshape(sizes + (1,) * (-min(dimensions) - len(sizes)))
    return np.moveaxis(full, range(len(sizes)), dimensions)


def _first(body: Array, where: Array, extent: Extent) -> Array:
    first, dimensions = first_member(where, extent), tuple(extent)
    picked = np.where(first, body if where.dtype == bool else choose(where, body, NAN), 0.0)
    found = first.any(axis=dimensions, keepdims=True)
    return np.where(found, np.add.reduce(picked, axis=dimensions, keepdims=True), NAN)
