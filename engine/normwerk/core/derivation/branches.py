"""Which parts of a formula count in one case, and at which members.

A mask is a boolean array that broadcasts like the values. Both the trace and the search for the
cause of an error walk formulas this way, so an arm that is not taken shows in neither.
"""

from collections.abc import Iterator
from itertools import islice, product

import numpy as np

from normwerk.core.derivation.reader import TOP, Reader, axes_of
from normwerk.core.evaluation.along import has_neighbour, shifted
from normwerk.core.evaluation.arithmetic import Array, is_anywhere
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Frame, Member, along
from normwerk.core.evaluation.reductions import spread
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Parts = Iterator[tuple[Expr, Array]]


def onto(frame: Frame, mask: Array, axes: tuple[str, ...]) -> Array:
    """The mask with every dimension folded away but those of these axes."""
    if mask.ndim == 0:
        return mask
    if not axes:
        return mask.any()
    kept = {frame.dimensions[axis] for axis in axes}
    surplus = tuple(d for d, size in enumerate(mask.shape, -mask.ndim) if size != 1 and d not in kept)
    folded = mask.any(axis=surplus, keepdims=True) if surplus else mask
    return folded.reshape(folded.shape[-len(frame.dimensions) - 1 :])


def only(frame: Frame, member: Member) -> Array:
    mask: Array = np.True_
    for axis, position in member.items():
        mask = mask & along(np.arange(len(frame.members[axis])) == position, frame.dimensions[axis])
    return mask


def members_in(frame: Frame, mask: Array, axes: tuple[str, ...], most: int | None = None) -> list[Member]:
    if not axes:
        return [{}] if is_anywhere(mask) else []
    if mask.size == 1:
        places = product(*(range(len(frame.members[axis])) for axis in axes)) if mask.item() else ()
        return [dict(zip(axes, at, strict=True)) for at in islice(places, most)]
    found = frame.grid(onto(frame, mask, axes), axes).nonzero()
    return [
        dict(zip(axes, at, strict=True)) for at in zip(*(part[:most].tolist() for part in found), strict=True)
    ]


class Walker:
    """The base of every walk over formulas. Use it under `watching`."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.plan, self.frame = reader, reader.plan, reader.frame
        self.scope = TOP
        self._read: dict[str, Array] = {}  # where the function being walked reads each parameter

    def value(self, expr: Expr) -> Array:
        return self.reader.value(expr, self.scope)

    def parts(self, expr: Expr, mask: Array) -> Parts:
        """The walker's scope is that of the part that is out, so take all parts, each in its turn."""
        match expr:
            case tree.Conditional(args=(condition, chosen, otherwise)):
                holds = self.reader.decided(condition, self.scope)
                yield condition, mask
                yield chosen, mask & (holds == 1)
                yield otherwise, mask & (holds == 0)
            case tree.Operation(op="and" | "or" as op, args=(left, right)):
                yield left, mask
                yield right, mask & (self.reader.decided(left, self.scope) == (op == "and"))
            case tree.Reduction() | tree.Pick():
                yield from self._reduced(expr, mask)
            case tree.Along():
                yield from self._along(expr, mask)
            case tree.Apply():
                yield from self._applied(expr, mask)
            case tree.Search():
                yield from self._searched(expr, mask)
            case tree.Local(name=name):
                self._read[name] = self._read.get(name, np.False_) | mask
            case _:
                for part in expr.args:
                    yield part, mask

    def _reduced(self, expr: tree.Reduction | tree.Pick, mask: Array) -> Parts:
        extent = self.frame.extent(axes_of(expr))
        if 0 in extent.values():
            return
        mask = mask.any(axis=tuple(d for d in extent if -d <= mask.ndim), keepdims=True)
        for where in expr.args[1:]:
            yield where, mask
        yield expr.args[0], mask & self.reader.candidates(expr, self.scope)

    def _along(self, expr: tree.Along, mask: Array) -> Parts:
        frame, axis = self.frame, expr.axes[0]
        if expr.op in ("previous", "next"):
            step = 1 if expr.op == "next" else -1
            has = has_neighbour(frame, axis, step)
            yield from zip(expr.args, (shifted(frame, axis, mask & has, -step), mask & ~has), strict=False)
        elif expr.op == "running_sum":
            backward = np.flip(spread(mask, frame.extent(expr.axes)), dimension := frame.dimensions[axis])
            yield expr.args[0], np.flip(np.logical_or.accumulate(backward, dimension), dimension)
        else:
            yield from ((part, mask.any()) for part in expr.args)

    def _applied(self, expr: tree.Apply, mask: Array) -> Parts:
        outer, read = (self.scope, self._read), dict[str, Array]()
        self.scope, self._read = self.reader.inside(self.scope, expr), read
        yield expr.args[0], mask
        self.scope, self._read = outer
        for name, argument in zip(expr.parameters, expr.args[1:], strict=True):
            if name in read:
                yield argument, self._without_samples(read[name])

    def _searched(self, expr: tree.Search, mask: Array) -> Parts:
        outer, inner = self.scope, self.reader.inside(self.scope, expr)
        for end in expr.args[1:3]:
            yield end, mask
        for point in expr.args[3:]:
            yield point, mask.any() & self.reader.known(point, outer)
        sampled = self.reader.ask(lambda reader: ~np.isnan(reader.local(inner)[expr.variable]), inner)
        shadowed, self.scope = self._read.get(expr.variable, np.False_), inner
        yield expr.args[0], mask & sampled
        self._read[expr.variable], self.scope = shadowed, outer

    def _without_samples(self, mask: Array) -> Array:
        surplus = mask.ndim - self.frame.sample_ndim - self.scope.searches + 1
        return mask.any(axis=tuple(range(surplus))) if surplus > 0 else mask

    def formulas(self, node: Node, mask: Array) -> Parts:
        """The formulas of a node that count: a default only where nothing is typed, and so on."""
        for condition in node.conditions:
            if condition.role in ("not_applicable", "inconclusive"):
                yield condition.expr, mask
                mask = mask & (self.reader.decided(condition.expr) == 0)
        if node.expr:
            yield node.expr, mask & ~self.reader.is_typed(node.input) if node.input else mask
        for condition in node.conditions:
            if condition.role == "valid":
                yield condition.expr, mask
            elif condition.role == "cannot_pass":
                yield condition.expr, mask & (self.frame.statuses[node.key] != Status.FAIL)
