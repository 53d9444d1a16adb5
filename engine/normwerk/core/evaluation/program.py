"""A plan, ready to run on one case or on a batch."""

import math
from collections.abc import Iterable

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.arithmetic import NAN, Array, choose, has_nan, watching
from normwerk.core.evaluation.checks import judge, unity_of
from normwerk.core.evaluation.compiler import Code, Compiler
from normwerk.core.evaluation.frame import Feed, Frame, along, subsets
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.model import Node, Plan
from normwerk.language import limits
from normwerk.language.errors import error
from normwerk.language.formula import tree
from normwerk.language.units.atoms import remember


class Program:
    def __init__(self, plan: Plan) -> None:
        remember(plan.atoms)
        self.plan = plan
        self.compiler = Compiler(plan)
        self.dimensions = {axis: -2 - position for position, axis in enumerate(reversed(plan.axes))}
        self.steps = {key: self.step(node, self.compiler) for key, node in plan.nodes.items()}
        self._axes = [(key, node.axis) for key, node in plan.nodes.items() if node.axis]

    def start(self, feed: Feed) -> Frame:
        """A frame in which nothing is computed yet."""
        members: dict[str, tuple[str, ...]] = {}
        for key, axis in self._axes:
            if axis.kind == "subsets_of":
                members[key] = self._subset_names(axis.base, len(members[axis.base]))
            else:
                members[key] = members[axis.base] if axis.base else axis.members or feed.members.get(key, ())
        frame = Frame(feed, self.dimensions, members)
        if (size := self.values_per_case(frame)) > limits.VALUES_PER_CASE:
            message = f"a formula would hold {size:,} values, beyond the limit of {limits.VALUES_PER_CASE:,}"
            raise error(message, hint="Shorten the case's lists by merging members that belong together.")
        return frame

    def run(self, feed: Feed) -> Frame:
        return self.compute(self.start(feed), self.steps)

    def compute(self, frame: Frame, keys: Iterable[str]) -> Frame:
        """Computes these values, which must be in the plan's order."""
        values, steps = frame.values, self.steps
        with watching():
            for key in keys:
                values[key] = steps[key](frame)
        return frame

    def needed_for(self, targets: Iterable[str]) -> list[str]:
        """The targets and all that they can rest on, in the plan's order."""
        needed = set(targets)
        for key in reversed(self.plan.nodes):
            if key in needed:
                needed.update(self.plan.nodes[key].uses)
        return [key for key in self.plan.nodes if key in needed]

    def values_per_case(self, frame: Frame) -> int:
        """The size of the largest array that one case needs."""
        sizes = (
            math.prod(len(frame.members[axis]) for axis in axes) * searches.TYPICAL_SAMPLES**nested
            for axes, nested in self.plan.shapes
        )
        return int(max(sizes, default=1)) or 1

    def _subset_names(self, base: str, count: int) -> tuple[str, ...]:
        if count > limits.SUBSET_MEMBERS:
            name = base.rpartition(".")[2]
            most = limits.SUBSET_MEMBERS
            message = f"{name} has {count} members, and all their subsets are tried: the limit is {most}"
            raise error(message, hint="Merge members that always occur together.", input=name)
        return tuple(map(str, range(1, len(subsets(count)[0]) + 1)))

    def step(self, node: Node, compiler: Compiler) -> Code:
        if node.kind == "check":
            return self._check(node, compiler)
        compute = self.unguarded(node, compiler)
        limits_ = [compiler.compile(condition.expr) for condition in node.conditions]

        def guarded(frame: Frame) -> Array:
            value = frame.values[node.key] = compute(frame)  # a limit may read the value itself
            for limit in limits_:
                value = _only_where(limit(frame), value)
            return value

        return guarded if limits_ else compute

    def unguarded(self, node: Node, compiler: Compiler | None = None) -> Code:
        """A value before its `valid` conditions are applied."""
        if node.axis:
            return lambda frame: along(
                np.array([*map(code_of, frame.members[node.key])]), frame.dimensions[node.key]
            )
        formula = (compiler or self.compiler).compile(node.expr or tree.Refusal())
        if not (spec := node.input):
            return formula

        def given_or_default(frame: Frame) -> Array:
            given, word = frame.feed.values.get(spec.key), frame.feed.words.get(spec.key)
            if given is not None and not has_nan(given):
                return given == 1 if node.type == "flag" else given
            value = formula(frame) if given is None else choose(np.isnan(given), formula(frame), given)
            return value if word is None else choose(np.isnan(word), value, NAN)

        return given_or_default

    def _check(self, node: Node, compiler: Compiler) -> Code:
        assert isinstance(node.expr, tree.Operation)
        smaller, larger = map(compiler.compile, node.expr.args)
        is_strict = node.expr.op == "<"
        conditions = [(condition.role, compiler.compile(condition.expr)) for condition in node.conditions]

        def check(frame: Frame) -> Array:
            unity = unity_of(smaller(frame), larger(frame))
            known = [(role, holds(frame)) for role, holds in conditions]
            for role, holds in known:
                unity = _only_where(holds, unity) if role == "valid" else unity
            frame.statuses[node.key], unity = judge(unity, is_strict, known)
            return unity

        return check


def _only_where(holds: Array, value: Array) -> Array:
    return value if holds.dtype == bool and holds.all() else choose(holds, value, NAN)
