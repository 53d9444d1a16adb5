"""Inputs that a case gives as arithmetic. They are computed as a frame starts, so they follow what varies."""

import operator
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Input
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN

OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
}


def computed(expr: tree.Expr, values: Mapping[str, Array]) -> Array:
    if isinstance(expr, tree.Number):
        return np.float64(expr.value)
    if isinstance(expr, tree.Name):
        return values.get(expr.key, NAN)
    assert isinstance(expr, tree.Operation | tree.Call)
    function = OPERATIONS[expr.op] if isinstance(expr, tree.Operation) else BUILT_IN[expr.name].compute
    with np.errstate(all="ignore"):
        return function(*(computed(part, values) for part in expr.args))


def is_on_step(spec: Input, si: Array) -> Array:
    """Whether a number, or each number of an array, is a whole number of the input's steps, if it has any."""
    if not spec.step:
        return True
    with np.errstate(invalid="ignore", over="ignore"):
        return np.abs(si / spec.step - np.round(si / spec.step)) < 1e-9


def with_formulas_computed(feed: Feed) -> Feed:
    """A value that is laid over a formula wins. Infinity marks one that the input does not allow."""
    if not feed.formulas:
        return feed
    values = dict(feed.values)
    for spec, where, expr in feed.formulas:
        value = computed(expr, values)
        is_allowed = (
            np.isfinite(value) & is_on_step(spec, value) & (not spec.range or spec.range.holds(value))
        )
        known = values.get(spec.key, NAN)
        is_open = where & np.isnan(known) & np.isnan(feed.words.get(spec.key, NAN))
        values[spec.key] = np.where(is_open, np.where(is_allowed, value, np.inf), known)[()]
    return replace(feed, values=values)


def following(feed: Feed, keys: Collection[str]) -> set[str]:
    """These inputs, and those whose arithmetic reads them."""
    found = set(keys)
    for spec, _, expr in feed.formulas:
        if not found.isdisjoint(tree.values_read(expr)):
            found.add(spec.key)
    return found
