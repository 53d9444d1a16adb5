"""Evaluates mixed stacks, many at once.

A mix is a row of booleans: for each group of players, whether it follows the second stack. Each value
is computed once for every mix of the groups that it varies with, so costly rules that few changes reach
stay cheap, and a group that makes no difference to a value is no concern of those that read it.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from graphlib import TopologicalSorter
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, watching
from normwerk.core.evaluation.checks import Status, per_case
from normwerk.core.evaluation.frame import Feed, Frame
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Node, Plan
from normwerk.language.formula import tree
from normwerk.tools.compare.bonds import find_bonds
from normwerk.tools.compare.merging import Merger
from normwerk.tools.compare.shapley import MOST_EXACT, every_mix, without_idle
from normwerk.tools.compare.sides import Side
from normwerk.tools.compare.switches import settled
from normwerk.tools.compare.targets import Target

_VALUES_AT_ONCE = 500_000
_MOST_KEPT = 8_000_000  # values of one rule over its axes and mixes; beyond it they are computed on demand
_FLAG, _TARGET = "?", "="  # these start keys that no pack can use


class _Known(NamedTuple):
    groups: tuple[int, ...]  # that a value varies with
    values: Array | None  # for every mix of those, along the last dimension


class Mixer:
    def __init__(self, sides: tuple[Side, Side], targets: dict[str, Target]) -> None:
        self.merger, self.targets = Merger(sides), targets
        self.merger.add(key for target in targets.values() for reading in target for key in reading.keys)
        self.groups, reshaping = find_bonds(self.merger, filter(None, (t.player for t in targets.values())))
        self.group_of = {player: i for i, group in enumerate(self.groups) for player in group}
        self._reshaping = sorted(reshaping)
        self._graphs = [
            _Graph(self, dict(zip(self._reshaping, map(bool, mix), strict=True)))
            for mix in every_mix(len(reshaping))
        ]
        self._reads = {key: merged.reads for key, merged in self.merger.nodes.items()}
        self._players = {key: merged.players for key, merged in self.merger.nodes.items()}

    def players_under(self, name: str) -> set[str]:
        """Those in any formula that a target can rest on."""
        target = self.targets[name]
        keys = _reached(target.first.keys | target.second.keys, self._reads)
        return {target.player}.union(*(self._players[key] for key in keys)) - {""}

    def groups_under(self, name: str) -> list[int]:
        """Those that may make a difference to a target."""
        reshaping = {self.group_of[player] for player in self.players_under(name)} & set(self._reshaping)
        return sorted(reshaping.union(*(graph.learn(_TARGET + name).groups for graph in self._graphs)))

    def values(self, name: str, groups: Sequence[int], mixes: Array) -> Array:
        """A target's value for each mix of these groups, or NaN where that gives none."""
        whole = np.zeros((len(mixes), len(self.groups)), bool)
        whole[:, list(groups)] = mixes
        found, graphs = np.empty(len(mixes)), _positions(whole, self._reshaping)
        for position in np.unique(graphs):
            found[graphs == position] = self._graphs[position].values(
                _TARGET + name, whole[graphs == position]
            )
        return found


def _positions(mixes: Array, groups: Sequence[int]) -> Array:
    return mixes[:, list(groups)] @ (1 << np.arange(len(groups)))


def _reached(keys: Iterable[str], reads: dict[str, set[str]]) -> set[str]:
    found, waiting = set[str](), list(keys)
    while waiting:
        if (key := waiting.pop()) not in found:
            found.add(key)
            waiting += reads.get(key, ())
    return found


class _Graph:
    """The merged graph, with the groups that reshape it held at one stack or the other."""

    def __init__(self, mixer: Mixer, held: dict[int, bool]) -> None:
        self._mixer, self._held = mixer, held
        self._known = {f"{_FLAG}{i}": _Known((i,), np.array([False, True])) for i in range(len(mixer.groups))}
        nodes, self._reads = {}, dict[str, set[str]]()
        for key, merged in mixer.merger.nodes.items():
            node, axes = merged.node, merged.axes
            if axes:
                axis = axes[-1 if self._decide(merged.player) is True else 0]
                nodes[key], self._reads[key] = replace(node, axis=axis), {axis.base} - {""}
                continue
            assert node.expr is not None
            conditions = tuple(replace(c, expr=settled(c.expr, self._decide)) for c in node.conditions)
            node = nodes[key] = replace(node, expr=settled(node.expr, self._decide), conditions=conditions)
            self._reads[key] = {read for f in node.formulas for read in tree.values_read(f)} - {key}
        self._order = [key for key in TopologicalSorter(self._reads).static_order() if key in nodes]
        self._program = Program(self._plan({key: nodes[key] for key in self._order}))
        self._frame = self._program.start(Feed())
        self._at_once = max(1, _VALUES_AT_ONCE // self._program.values_per_case(self._frame))
        self._steps = {
            k: partial(self._unity, k) if n.kind == "check" else self._program.steps[k]
            for k, n in nodes.items()
        }
        for name, target in mixer.targets.items():
            self._add_target(_TARGET + name, target)

    def _decide(self, player: str) -> bool | tree.Name:
        if (group := self._mixer.group_of.get(player)) is None:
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

    def _add_target(self, key: str, target: Target) -> None:
        first, second = target
        decision = self._decide(target.player)
        self._order.append(key)
        if isinstance(decision, bool):
            self._steps[key], self._reads[key] = target[decision].read, target[decision].keys
            return
        self._steps[key] = lambda frame: np.where(
            frame.values[decision.key], second.read(frame), first.read(frame)
        )
        self._reads[key] = {decision.key, *first.keys, *second.keys}

    def learn(self, target: str) -> _Known:
        if target not in self._known:
            needed = _reached([target], self._reads)
            for key in self._order:
                if key in needed and key not in self._known:
                    self._known[key] = self._tabulate(key)
        return self._known[target]

    def _tabulate(self, key: str) -> _Known:
        groups = tuple(sorted({group for read in self._reads[key] for group in self._known[read].groups}))
        merged = self._mixer.merger.nodes.get(key)
        axes = {axis for form in merged.forms for axis in form.axes} if merged else ()
        size = math.prod(len(self._frame.members.get(axis, "1")) for axis in axes)
        if len(groups) > MOST_EXACT or (groups and size << len(groups) > _MOST_KEPT):
            return _Known(groups, None)
        mixes = np.zeros((1 << len(groups), len(self._mixer.groups)), bool)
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
            frame = replace(self._frame, values={k: _at(self._known[k], some) for k in given}, statuses={})
            with watching():
                for other in order:
                    frame.values[other] = self._steps[other](frame)
            parts.append((frame.values[key], len(some)))
        shape = np.broadcast_shapes(*(value.shape[:-1] for value, _ in parts))
        return np.concatenate([np.broadcast_to(value, (*shape, count)) for value, count in parts], axis=-1)


def _at(known: _Known, mixes: Array) -> Array:
    assert known.values is not None
    if known.groups:
        return known.values[..., _positions(mixes, known.groups)]
    return known.values if known.values.ndim > 1 else known.values[0]
