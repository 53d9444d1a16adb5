"""Which parts of a formula count in one case, and at which members.

A mask is a boolean array that broadcasts like the values. Both the trace and the search for the
cause of an error walk formulas this way, so an arm that is not taken shows in neither.
"""

from collections.abc import Iterator

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.along import has_neighbour, shifted
from normwerk.core.evaluation.arithmetic import NAN, Array, finite
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.compiler import binding, is_given, is_member
from normwerk.core.evaluation.frame import Frame, Member, along
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.reductions import first_member, spread
from normwerk.core.plan.model import Input, Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Parts = Iterator[tuple[Expr, Array]]


def is_anywhere(mask: Array) -> bool:
    return bool(mask.any() if mask.ndim else mask)


def onto(frame: Frame, mask: Array, axes: tuple[str, ...]) -> Array:
    """The mask with every dimension folded away but those of these axes."""
    if mask.ndim == 0:
        return mask
    if not axes:
        return mask.any()
    kept = {frame.dimensions[axis] for axis in axes}
    folded = mask.any(axis=tuple(d for d in range(-mask.ndim, 0) if d not in kept), keepdims=True)
    return folded.reshape(folded.shape[-len(frame.dimensions) - 1 :])


def only(frame: Frame, member: Member) -> Array:
    mask: Array = np.True_
    for axis, position in member.items():
        mask = mask & along(np.arange(len(frame.members[axis])) == position, frame.dimensions[axis])
    return mask


def members_in(frame: Frame, mask: Array, axes: tuple[str, ...], most: int | None = None) -> list[Member]:
    if not axes:
        return [{}] if is_anywhere(mask) else []
    indices = np.flatnonzero(frame.grid(onto(frame, mask, axes), axes))[:most]
    return [frame.member_at(int(index), axes) for index in indices]


class Walker:
    """The base of every walk over formulas. Use it under `watching`."""

    def __init__(self, program: Program, frame: Frame) -> None:
        self.program, self.plan, self.frame = program, program.plan, frame
        self._read: dict[str, Array] = {}  # where the function being walked reads each parameter

    def value(self, expr: Expr) -> Array:
        return self.program.compiler.compile(expr)(self.frame)

    def parts(self, expr: Expr, mask: Array) -> Parts:
        """Local names are bound while a part is out, so take all parts, each in its turn."""
        match expr:
            case tree.Conditional(args=(condition, chosen, otherwise)):
                holds = self.value(condition)
                yield condition, mask
                yield chosen, mask & (holds == 1)
                yield otherwise, mask & (holds == 0)
            case tree.Operation(op="and" | "or" as op, args=(left, right)):
                yield left, mask
                yield right, mask & (self.value(left) == (op == "and"))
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

    def candidates(self, expr: tree.Reduction | tree.Pick) -> tuple[tuple[str, ...], Array]:
        """The axes of a reduction, and the members whose body it reads."""
        if isinstance(expr, tree.Pick):
            axes: tuple[str, ...] = (expr.axis,)
            where = is_member(expr.axis, self.program.compiler.compile(expr.args[1]), self.frame)
        else:
            axes, where = expr.axes, self.value(expr.args[1]) if len(expr.args) > 1 else np.True_
        extent = self.frame.extent(axes)
        taken = spread(where == 1, extent)
        is_first = isinstance(expr, tree.Pick) or expr.op == "first"
        return axes, taken & first_member(where, extent) if is_first else taken

    def _reduced(self, expr: tree.Reduction | tree.Pick, mask: Array) -> Parts:
        axes, taken = self.candidates(expr)
        extent = self.frame.extent(axes)
        mask = spread(mask.any(axis=tuple(d for d in extent if -d <= mask.ndim), keepdims=True), extent)
        for where in expr.args[1:]:
            yield where, mask
        yield expr.args[0], mask & taken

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
        arguments = dict(zip(expr.parameters, expr.args[1:], strict=True))
        outer, read = self._read, dict[str, Array]()
        self._read = read
        with binding(self.frame, {name: self.value(argument) for name, argument in arguments.items()}):
            yield expr.args[0], mask
        self._read = outer
        for name, argument in arguments.items():
            if name in read:
                yield argument, self._without_samples(read[name])

    def _searched(self, expr: tree.Search, mask: Array) -> Parts:
        low, high, *breaks = map(self.value, expr.args[1:])
        for end in expr.args[1:3]:
            yield end, mask
        for point, value in zip(expr.args[3:], breaks, strict=True):
            yield point, mask.any() & ~np.isnan(value)
        ends = finite(searches.knots, low, high, breaks, self.frame.sample_ndim)
        samples = np.concatenate([ends, (ends[1:] + ends[:-1]) / 2])
        shadowed = self._read.get(expr.variable, np.False_)
        with binding(self.frame, self.frame.local | {expr.variable: samples}, searches=1):
            yield expr.args[0], mask & ~np.isnan(samples)
        self._read[expr.variable] = shadowed

    def _without_samples(self, mask: Array) -> Array:
        surplus = mask.ndim - self.frame.sample_ndim + 1
        return mask.any(axis=tuple(range(surplus))) if surplus > 0 else mask

    def is_typed(self, spec: Input) -> Array:
        """Where the case gives the input a number or a word."""
        return is_given(spec, self.frame) | ~np.isnan(self.frame.feed.words.get(spec.key, NAN))

    def formulas(self, node: Node, mask: Array) -> Parts:
        """The formulas of a node that count: a default only where nothing is typed, and so on."""
        for condition in node.conditions:
            if condition.role in ("not_applicable", "inconclusive"):
                yield condition.expr, mask
                mask = mask & (self.value(condition.expr) == 0)
        if node.expr:
            yield node.expr, mask & ~self.is_typed(node.input) if node.input else mask
        for condition in node.conditions:
            if condition.role == "valid":
                yield condition.expr, mask
            elif condition.role == "cannot_pass":
                yield condition.expr, mask & (self.frame.statuses[node.key] != Status.FAIL)
