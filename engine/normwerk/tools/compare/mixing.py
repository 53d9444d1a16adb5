"""Evaluates mixed stacks, many at once.

A mix is a row of booleans: for each group of changes, whether it follows the second stack. Each value
is computed once for every mix of the groups that it varies with, so costly rules that few changes reach
stay cheap, and a group that makes no difference to a value is no concern of those that read it.
With many cases, further booleans spell the number of the case, and are treated like groups.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from graphlib import TopologicalSorter
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, watching
from normwerk.core.evaluation.checks import Status, per_case
from normwerk.core.evaluation.compiler import Code
from normwerk.core.evaluation.frame import Feed, Frame, OnDemand
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Node, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.tools.compare.groups import find_groups
from normwerk.tools.compare.literals import COLUMN
from normwerk.tools.compare.merging import Merger
from normwerk.tools.compare.shapley import MOST_EXACT, every_mix, without_idle
from normwerk.tools.compare.sides import Side
from normwerk.tools.compare.switches import names_of, settled
from normwerk.tools.compare.targets import Readouts

_VALUES_AT_ONCE = 500_000
_MOST_KEPT = 8_000_000  # values of one rule over its axes and mixes; beyond it they are computed on demand
_FLAG, _TARGET = "?", "="  # these start keys that no pack can use


class _Known(NamedTuple):
    groups: tuple[int, ...]  # that a value varies with
    values: Array | None  # for every mix of those, along the last dimension


class _NotLearnt(Exception):
    """A formula has reached a value that is not tabulated yet."""


def _ask_for(key: str) -> None:
    raise _NotLearnt(key)


class Mixer:
    def __init__(self, sides: tuple[Side, Side], targets: dict[str, Readouts], cases: int = 0) -> None:
        """`cases` is their number, where the sides hold many."""
        self.merger, self.targets, self.cases = Merger(sides), targets, cases
        self.merger.add(key for target in targets.values() for readout in target for key in readout.keys)
        self.groups, reshaping = find_groups(self.merger, filter(None, (t.change for t in targets.values())))
        self.case_bits = tuple(len(self.groups) + i for i in range(max(cases - 1, 0).bit_length()))
        self.group_of = {change: i for i, group in enumerate(self.groups) for change in group}
        self._reshaping = sorted(reshaping)
        self._graphs = [
            _Graph(self, dict(zip(self._reshaping, map(bool, mix), strict=True)))
            for mix in every_mix(len(reshaping))
        ]
        self.changes_under = cache(self._changes_under)

    def _changes_under(self, name: str) -> set[str]:
        """Those in any formula that a target can rest on."""
        target, nodes = self.targets[name], self.merger.nodes
        found, waiting = set[str](), [*target.first.keys, *target.second.keys]
        while waiting:
            if (key := waiting.pop()) not in found:
                found.add(key)
                waiting += nodes[key].reads
        return {target.change}.union(*(nodes[key].changes for key in found)) - {""}

    def rules_of(self, name: str, groups: Iterable[int]) -> list[str]:
        """The definitions in these groups that a target can rest on."""
        return names_of(self.changes_under(name) & set[str]().union(*(self.groups[i] for i in groups)))

    def groups_under(self, name: str) -> list[int]:
        """Those that may make a difference to a target."""
        reshaping = {self.group_of[change] for change in self.changes_under(name)} & set(self._reshaping)
        varying = reshaping.union(*(graph.learn(_TARGET + name).groups for graph in self._graphs))
        return sorted(varying - set(self.case_bits))

    def values(self, name: str, groups: Sequence[int], mixes: Array) -> Array:
        """A target's value for each mix of these groups, or NaN where that gives none. Case follows case."""
        whole: Array = np.zeros((self.cases or 1, len(mixes), len(self.groups) + len(self.case_bits)), bool)
        whole[..., list(groups)] = mixes
        whole[..., list(self.case_bits)] = every_mix(len(self.case_bits))[: len(whole), None]
        whole = whole.reshape(len(whole) * len(mixes), -1)
        found, graphs = np.empty(len(whole)), _positions(whole, self._reshaping)
        for position in set(graphs.tolist()):
            found[graphs == position] = self._graphs[position].values(
                _TARGET + name, whole[graphs == position]
            )
        return found


def _positions(mixes: Array, groups: Sequence[int]) -> Array:
    return mixes[:, list(groups)] @ (1 << np.arange(len(groups)))


class _Graph:
    """The merged graph, with the groups that reshape it held at one stack or the other."""

    def __init__(self, mixer: Mixer, held: dict[int, bool]) -> None:
        self._mixer, self._held = mixer, held
        self._known = {f"{_FLAG}{i}": _Known((i,), np.array([False, True])) for i in range(len(mixer.groups))}
        nodes, bodies, self._can_read = {}, dict[int, Expr](), dict[str, set[str]]()
        for key, merged in mixer.merger.nodes.items():
            node, axes = merged.node, merged.axes
            if axes:
                axis = axes[-1 if self._decide(merged.change) is True else 0]
                nodes[key], self._can_read[key] = replace(node, axis=axis), {axis.base} - {""}
                continue
            assert node.expr is not None
            conditions = tuple(
                replace(c, expr=settled(c.expr, self._decide, bodies)) for c in node.conditions
            )
            node = nodes[key] = replace(
                node, expr=settled(node.expr, self._decide, bodies), conditions=conditions
            )
            self._can_read[key] = {read for f in node.formulas for read in tree.values_read(f)} - {key}
        self._order = [key for key in TopologicalSorter(self._can_read).static_order() if key in nodes]
        self._program = Program(self._plan({key: nodes[key] for key in self._order}))
        self._frame = self._program.start(Feed())
        sizes = (side.run.program.values_per_case(side.run.frame) for side in mixer.merger.sides)
        self._at_once = max(1, _VALUES_AT_ONCE // max(sizes))
        self._steps: dict[str, Code] = {
            key: partial(self._unity, key) for key, node in nodes.items() if node.kind == "check"
        }
        # What a value has been seen to read. An arm that no mix takes is never computed.
        self._reads = {
            key: {read for f in node.formulas for read in tree.always_read(f)} - {key}
            for key, node in nodes.items()
        }
        for key, values in mixer.merger.tables.columns.items():
            self._known[key] = self._column(key.partition(COLUMN)[0], values)
        for name, target in mixer.targets.items():
            self._add_target(_TARGET + name, target)

    def _column(self, axis: str, values: Array) -> _Known:
        """An input's values for each case, padded to a power of two, and laid along its list if any."""
        bits = self._mixer.case_bits
        padded = values[:, np.minimum(np.arange(1 << len(bits)), values.shape[1] - 1)]
        between = (1,) * (-self._frame.dimensions[axis] - 2) if axis else ()
        return _Known(bits, padded.reshape(len(values), *between, -1) if axis else padded[0])

    def _decide(self, change: str) -> bool | tree.Name:
        if (group := self._mixer.group_of.get(change)) is None:
            return False
        return self._held.get(group, tree.Name("", f"{_FLAG}{group}"))

    def _plan(self, nodes: dict[str, Node]) -> Plan:
        merger = self._mixer.merger
        axes = tuple(sorted(key for key, node in nodes.items() if node.axis))
        shapes = frozenset(s for side in merger.sides for s in side.plan.shapes if set(s[0]) <= set(axes))
        return Plan("", (), nodes=nodes, tables=merger.tables.by_key, axes=axes, shapes=shapes)

    def _unity(self, key: str, frame: Frame) -> Array:
        unity = self._program.steps[key](frame)
        return np.where(per_case(np.logical_or, frame.statuses[key] == Status.ERROR, False), NAN, unity)

    def _add_target(self, key: str, target: Readouts) -> None:
        first, second = target
        decision = self._decide(target.change)
        self._order.append(key)
        if isinstance(decision, bool):
            self._steps[key], self._reads[key] = target[decision].read, target[decision].keys
            return
        self._steps[key] = lambda frame: np.where(
            frame.values[decision.key], second.read(frame), first.read(frame)
        )
        self._reads[key] = {decision.key, *first.keys, *second.keys}

    def learn(self, target: str) -> _Known:
        waiting = [target]
        while waiting:
            if (key := waiting[-1]) in self._known:
                waiting.pop()
            elif missing := self._reads[key] - self._known.keys():
                waiting += sorted(missing)
            else:
                try:
                    self._known[key] = self._tabulate(key)
                except _NotLearnt as further:
                    self._reads[key].update(further.args)
        return self._known[target]

    def _tabulate(self, key: str) -> _Known:
        groups = tuple(sorted({group for read in self._reads[key] for group in self._known[read].groups}))
        merged, bits = self._mixer.merger.nodes.get(key), self._mixer.case_bits
        axes = {axis for form in merged.forms for axis in form.axes} if merged else set()
        size = math.prod(len(self._frame.members[axis]) for axis in axes & self._frame.dimensions.keys())
        if len(set(groups) - set(bits)) > MOST_EXACT or (groups and size << len(groups) > _MOST_KEPT):
            if unread := self._can_read.get(key, set()) - self._reads[key]:
                raise _NotLearnt(*unread)
            return _Known(groups, None)
        mixes = np.zeros((1 << len(groups), len(self._mixer.groups) + len(bits)), bool)
        mixes[:, list(groups)] = every_mix(len(groups))
        kept, values = without_idle(self._compute(key, mixes))
        return _Known(tuple(groups[i] for i in kept), values)

    def values(self, key: str, mixes: Array) -> Array:
        known = self.learn(key)
        return self._compute(key, mixes) if known.values is None else _at(known, mixes)

    def _compute(self, key: str, mixes: Array) -> Array:
        steps, given, waiting = {key}, set[str](), list(self._reads[key])
        while waiting:
            if self._known[read := waiting.pop()].values is not None:
                given.add(read)
            elif read not in steps:
                steps.add(read)
                waiting += self._reads[read]
        order = [other for other in self._order if other in steps] if len(steps) > 1 else [key]
        parts = []
        for start in range(0, len(mixes), self._at_once):
            some = mixes[start : start + self._at_once]
            values = OnDemand(_ask_for, {k: _at(self._known[k], some) for k in given})
            frame = replace(self._frame, values=values, statuses={})
            with watching():
                for other in order:
                    values[other] = (self._steps.get(other) or self._program.steps[other])(frame)
            parts.append((values[key], len(some)))
        shape = np.broadcast_shapes(*(value.shape[:-1] for value, _ in parts))
        return np.concatenate([np.broadcast_to(value, (*shape, count)) for value, count in parts], axis=-1)


def _at(known: _Known, mixes: Array) -> Array:
    assert known.values is not None
    if known.groups:
        return known.values[..., _positions(mixes, known.groups)]
    return known.values if known.values.ndim > 1 else known.values[0]
