"""Reductions along axes. Each keeps its dimensions, with size 1."""

import math

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, choose, has_nan
from normwerk.core.evaluation.frame import along

Extent = dict[int, int]  # the size of each dimension to reduce, counted from the right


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
