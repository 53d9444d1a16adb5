"""A plan, ready to run on one case or on a batch. What only some branches read is computed on demand."""

import math
import weakref
from collections.abc import Collection, Iterable
from functools import cached_property, partial

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.arithmetic import NAN, Array, choose, has_nan, is_everywhere, watching
from normwerk.core.evaluation.axes import compute_axis
from normwerk.core.evaluation.checks import LOWEST_UNITY, SKIPPING, decide, unity_of
from normwerk.core.evaluation.compiler import Code, Compiler
from normwerk.core.evaluation.frame import Feed, Frame, OnDemand
from normwerk.core.evaluation.typed_formulas import with_formulas_computed
from normwerk.core.plan.model import Node, Plan, Shape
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
        self.steps: dict[str, Code] = OnDemand(self._compile)
        self._order = {key: position for position, key in enumerate(plan.nodes)}
        axes = ((key, node.axis) for key, node in plan.nodes.items() if node.axis)
        self._listed = [(key, axis.members) for key, axis in axes if axis.kind in ("members", "list")]

    def _compile(self, key: str) -> None:
        self.steps[key] = self.step(self.plan.nodes[key], self.compiler)

    def start(self, feed: Feed, known: Frame | None = None, changed: Collection[str] = ()) -> Frame:
        """A frame in which nothing is computed yet, or only what is `known` and has not changed."""
        frame = Frame(with_formulas_computed(feed), self.dimensions, {})
        # A weak reference lets a batch's arrays go as soon as their frame does.
        fill = partial(self._on_demand, weakref.ref(frame))
        frame.members = OnDemand(
            fill, {key: names or feed.members.get(key, ()) for key, names in self._listed}
        )
        frame.values, frame.statuses = OnDemand(fill), OnDemand(fill)
        for name in ("members", "values", "statuses", "layouts") if known else ():
            getattr(frame, name).update(
                item for item in getattr(known, name).items() if item[0] not in changed
            )
        return frame

    def run(self, feed: Feed) -> Frame:
        return self.compute(self.start(feed), self._always)

    @cached_property
    def _always(self) -> list[str]:
        plan = self.plan
        results = (output.when or output.key for output in plan.results.values())
        return self._unknown_under((*plan.checks.values(), *results, *plan.limits), ())

    def compute(self, frame: Frame, keys: Iterable[str]) -> Frame:
        """Computes those of these values that the frame lacks. They must be in the plan's order."""
        values, steps = frame.values, self.steps
        with watching():
            for key in keys:
                if key not in values:
                    values[key] = steps[key](frame)
        return frame

    def _on_demand(self, reference: "weakref.ref[Frame]", key: str) -> None:
        frame = reference()
        assert frame is not None
        outer = frame.local, frame.searches, frame.waiting
        frame.local, frame.searches, frame.waiting = {}, 0, frame.waiting + 1
        try:
            self.compute(frame, self._unknown_under([key], frame.values))
        except RecursionError:  # a long chain of branches: compute all of it, from the bottom up
            if frame.waiting > 1:
                raise
            self.compute(frame, self.needed_for([key]))
        finally:
            frame.local, frame.searches, frame.waiting = outer

    def _unknown_under(self, targets: Iterable[str], known: Collection[str]) -> list[str]:
        """The targets and what they read in every branch, in the plan's order."""
        found: set[str] = set()
        waiting, nodes = list(targets), self.plan.nodes
        while waiting:
            if (key := waiting.pop()) not in known and key not in found:
                found.add(key)
                waiting += nodes[key].always_uses
        return sorted(found, key=self._order.__getitem__)

    def needed_for(self, targets: Iterable[str]) -> list[str]:
        """The targets and all that they can rest on, in the plan's order."""
        needed = set(targets)
        for key in reversed(self.plan.nodes):
            if key in needed:
                needed.update(self.plan.nodes[key].uses)
        return [key for key in self.plan.nodes if key in needed]

    def values_per_case(self, frame: Frame) -> int:
        """The size of the largest array that one case needs: for the frame's values, or else for all."""
        nodes = self.plan.nodes
        shapes = {shape for key in frame.values for shape in nodes[key].shapes}
        return _largest(frame, shapes if frame.values else self.plan.shapes)

    def step(self, node: Node, compiler: Compiler) -> Code:
        compute = self._check(node, compiler) if node.kind == "check" else self._value(node, compiler)
        if not (shapes := {(axes, nested) for axes, nested in node.shapes if len(axes) + nested > 2}):
            return compute

        def bounded(frame: Frame) -> Array:
            if not shapes <= frame.fitting:
                if (size := _largest(frame, shapes)) > limits.VALUES_PER_CASE:
                    raise error("evaluation.too_large", size=f"{size:,}", limit=f"{limits.VALUES_PER_CASE:,}")
                frame.fitting |= shapes
            return compute(frame)

        return bounded

    def _value(self, node: Node, compiler: Compiler) -> Code:
        compute = self.unguarded(node, compiler)
        limits_ = [compiler.compile(condition.expr) for condition in node.conditions]

        def guarded(frame: Frame) -> Array:
            value = frame.values[node.key] = compute(frame)  # a limit may read the value itself
            try:
                for limit in limits_:
                    value = _only_where(limit(frame), value)
            finally:
                del frame.values[node.key]
            return value

        return guarded if limits_ else compute

    def unguarded(self, node: Node, compiler: Compiler | None = None) -> Code:
        """A value before its `valid` conditions are applied."""
        if node.axis:
            return partial(compute_axis, node.key, node.axis)
        formula = (compiler or self.compiler).compile(node.expr or tree.Refusal())
        if not (spec := node.input):
            return formula

        def given_or_default(frame: Frame) -> Array:
            given, word = frame.feed.values.get(spec.key), frame.feed.words.get(spec.key)
            if given is not None and not has_nan(given):
                return given == 1 if node.type == "flag" else given
            value = formula(frame) if given is None else choose(np.isnan(given), formula(frame), given)
            return value if word is None else choose(np.isnan(word), value, NAN)

        def allowed(frame: Frame) -> Array:
            value = given_or_default(frame)
            return _only_where(~np.isinf(value), value) if frame.feed.formulas else value

        return allowed

    def _check(self, node: Node, compiler: Compiler) -> Code:
        assert isinstance(node.expr, tree.Operation)
        smaller, larger = map(compiler.compile, node.expr.args)
        is_strict, floor = node.expr.op == "<", -math.inf if self.plan.as_first_release else LOWEST_UNITY
        conditions = [(condition.role, compiler.compile(condition.expr)) for condition in node.conditions]

        def check(frame: Frame) -> Array:
            known, is_made = [], True
            if (present := frame.present(node.axes)) is not None:
                known.append(("not_applicable", ~present))
            for role, holds in conditions:
                known.append((role, holds(frame)))
                if role in SKIPPING and is_everywhere(known[-1][1], True):
                    is_made = False
                    break
            unity = unity_of(smaller(frame), larger(frame)) if is_made else NAN
            for role, holds in known:
                unity = _only_where(holds, unity) if role == "valid" else unity
            frame.statuses[node.key], unity = decide(unity, is_strict, known, floor)
            return unity

        return check


def _largest(frame: Frame, shapes: Iterable[Shape]) -> int:
    largest, members = 1, frame.members
    for axes, nested in shapes:
        size = searches.TYPICAL_SAMPLES**nested
        for axis in axes:
            size *= len(members[axis])
        largest = max(largest, size)
    return largest


def _only_where(holds: Array, value: Array) -> Array:
    return value if holds is np.True_ or is_everywhere(holds, True) else choose(holds, value, NAN)
