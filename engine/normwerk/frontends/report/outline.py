"""Which values a report works out, in which section and in which order."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, ref_at
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree

_MOST_IN_FULL = 3  # members of one value in one section; more share a line
_MOST_IN_FULL_TRACE = 60


@dataclass
class Item:
    """One line: a value, at one member or at several that are computed alike, or a function."""

    refs: list[Ref]
    call: tree.Apply | None = None


@dataclass
class Outline:
    run: Run
    is_full: bool = False
    anchors: dict[Ref, str] = field(default_factory=dict)
    first_anchors: dict[str, str] = field(default_factory=dict)  # by key
    _seen: set[Ref] = field(default_factory=set)
    _told: dict[Hashable, str] = field(default_factory=dict)  # what each line says, with its anchor
    _calls: dict[str, tree.Apply] = field(default_factory=dict)

    def place(self, *refs: Ref) -> str:
        """A new anchor, at which these values are found."""
        anchor = f"v{len(self.anchors)}"
        for ref in refs:
            self.anchors[ref] = anchor
            self.first_anchors.setdefault(ref.key, anchor)
        return anchor

    def target(self, key: str, member: Member) -> str:
        node = self.run.plan.nodes.get(key)
        ref = ref_at(node, member) if node and set(node.axes) <= member.keys() else Ref(key)
        anchor = self.anchors.get(ref) or self.first_anchors.get(key)
        return f"#{anchor}" if anchor else ""

    def is_worked_out(self, ref: Ref) -> bool:
        """An input that is typed, or whose default is a constant, stands among the inputs alone."""
        node = self.run.plan.nodes[ref.key]
        return not node.axis and (not node.input or bool(self.run.working(ref).uses and self._derives(ref)))

    def _derives(self, ref: Ref) -> bool:
        return self.run.working(ref).filled is not None

    def section(self, roots: Sequence[Ref]) -> list[Item]:
        """All that the roots rest on and that no earlier section holds, each after what it uses."""
        by_key: dict[str, list[Ref]] = {}
        for ref in self._walk(roots):
            by_key.setdefault(ref.key, []).append(ref)
        items, most = [], _MOST_IN_FULL_TRACE if self.is_full else _MOST_IN_FULL
        for key in self._in_order(by_key):
            alike = self._untold(by_key[key], roots)
            for group in (
                [[ref for refs in alike.values() for ref in refs]] if len(alike) > most else alike.values()
            ):
                self.place(*group)
                items.append(Item(group, self._calls.get(key)))
            self._told |= {telling: self.anchors[refs[0]] for telling, refs in alike.items()}
        return items

    def _untold(self, refs: list[Ref], roots: Sequence[Ref]) -> dict[Hashable, list[Ref]]:
        """The members whose lines would read the same, together, without those that would add nothing."""
        found: dict[Hashable, list[Ref]] = {}
        for ref in refs:
            node = self.run.plan.nodes.get(ref.key)
            if self.is_full or node is None or node.kind == "check":
                found[ref] = [ref]
                continue
            working = self.run.working(ref)
            arms = tuple((step.written, step.outcome) for step in working.steps)
            telling = ref.key, self.run.value(ref), working.filled, arms
            if telling in self._told:
                self.anchors[ref] = self._told[telling]
            elif ref in roots or not self._is_idle(node, ref):
                found.setdefault(telling, []).append(ref)
        return found

    def _is_idle(self, node: Node, ref: Ref) -> bool:
        """A condition or a word that only passes something on, or a further zero in a list."""
        if node.type == "flag":
            return bool(node.axes) and not node.about.is_departure
        if node.type == "word":
            chooses = any(isinstance(part, tree.Reduction) for f in node.formulas for part in f.walk())
            return self.run.working(ref).filled in self._words(ref) and not (
                chooses or node.about.is_departure
            )
        is_listed = any(axis in self.run.frame.feed.members for axis in node.axes)
        return is_listed and ref.key in self.first_anchors and self.run.value(ref) == 0

    def _words(self, ref: Ref) -> list[tree.Word]:
        used = (other for other in self.run.working(ref).uses if other.key in self.run.plan.nodes)
        return [tree.Word(word) for other in used if isinstance(word := self.run.value(other), str)]

    def _uses(self, ref: Ref) -> list[Ref]:
        """Functions come last, and the innermost first, so that each follows what it reads."""
        if ref.key not in self.run.plan.nodes:
            return []
        nodes, uses = self.run.plan.nodes, list(self.run.working(ref).uses)
        called = [used for used in reversed(uses) if used.key not in nodes]
        for part in (p for formula in nodes[ref.key].formulas for p in formula.walk()) if called else ():
            if isinstance(part, tree.Apply) and self.run.plan.about(part.key).kind == "function":
                self._calls.setdefault(part.key, part)
        return [used for used in uses if used.key in nodes] + [c for c in called if c.key in self._calls]

    def _walk(self, roots: Sequence[Ref]) -> Iterator[Ref]:
        waiting = [(root, False) for root in reversed(roots)]
        while waiting:
            ref, is_done = waiting.pop()
            if is_done:
                yield ref
            elif ref not in self._seen and (ref.key in self._calls or self.is_worked_out(ref)):
                self._seen.add(ref)
                waiting += [(ref, True), *((used, False) for used in reversed(self._uses(ref)))]

    def _in_order(self, by_key: dict[str, list[Ref]]) -> list[str]:
        """As first met, but never before what any of its members uses."""
        order: dict[str, None] = {}
        waiting, entered = [(key, False) for key in reversed(by_key)], set()
        while waiting:
            key, is_done = waiting.pop()
            if is_done:
                order[key] = None
            elif key in by_key and key not in entered:
                entered.add(key)
                used = [other.key for ref in by_key[key] for other in self._uses(ref)]
                waiting += [(key, True), *((other, False) for other in reversed(used))]
        return list(order)

    def others(self) -> list[Ref]:
        """For the full trace: one member of each value that no section has reached."""
        run, reached = self.run, {ref.key for ref in self._seen}
        nodes = (n for key, n in run.plan.nodes.items() if key in run.traced.masks and key not in reached)
        return [
            ref_at(node, member)
            for node in nodes
            if "#" not in node.key
            for member in members_in(
                run.frame, run.traced.masks[node.key] & ~np.isnan(run.frame.values[node.key]), node.axes, 1
            )
        ]
