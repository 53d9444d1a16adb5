"""Which values a report works out, in which section and in which order."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.concise import Concise, concise
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, ref_at
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.frame import Member
from normwerk.language.formula import tree

_MOST_LINES, _MOST_LINES_IN_FULL = 4, 60  # members of one value in one section; more share a line


@dataclass
class Item:
    """One line: a value, at one member or at several, or a function."""

    refs: list[Ref]
    anchor: str
    call: tree.Apply | None = None
    form: Concise | None = None
    is_compact: bool = False  # it has no arithmetic, and shares its row with another


@dataclass
class Outline:
    """Where each value stands."""

    run: Run
    prefix: str = ""
    anchors: dict[Ref, str] = field(default_factory=dict)
    first_anchors: dict[str, str] = field(default_factory=dict)  # by key
    _seen: set[Ref] = field(default_factory=set)

    def place(self, *refs: Ref) -> str:
        """A new anchor, at which these values are found."""
        anchor = f"{self.prefix}v{len(self.anchors)}"
        for ref in refs:
            self.anchors[ref] = anchor
            self.first_anchors.setdefault(ref.key, anchor)
        return anchor

    def target(self, key: str, member: Member) -> str:
        node = self.run.plan.nodes.get(key)
        ref = ref_at(node, member) if node and set(node.axes) <= member.keys() else Ref(key)
        anchor = self.anchors.get(ref) or self.first_anchors.get(key)
        return f"#{anchor}" if anchor else ""

    def shows(self, ref: Ref) -> bool:
        return ref in self.anchors

    def is_worked_out(self, ref: Ref) -> bool:
        """An input that is typed, or whose default is a constant, stands among the inputs alone."""
        node = self.run.plan.nodes[ref.key]
        if node.axis or not node.input:
            return not node.axis
        return bool(self.run.working(ref).uses) and self.run.working(ref).filled is not None

    def _uses(self, ref: Ref) -> list[Ref]:
        raise NotImplementedError

    def _gathered(self, roots: Sequence[Ref]) -> dict[str, list[Ref]]:
        """All that the roots rest on and that no earlier section holds, by key, each after what it uses."""
        by_key: dict[str, list[Ref]] = {}
        waiting = [(root, False) for root in reversed(roots)]
        while waiting:
            ref, is_done = waiting.pop()
            if is_done:
                by_key.setdefault(ref.key, []).append(ref)
            elif ref not in self._seen and (ref.key not in self.run.plan.nodes or self.is_worked_out(ref)):
                self._seen.add(ref)
                waiting += [(ref, True), *((used, False) for used in reversed(self._uses(ref)))]
        return {key: by_key[key] for key in self._in_order(by_key)}

    def _in_order(self, by_key: dict[str, list[Ref]]) -> Iterator[str]:
        """As first met, but never before what any of its members uses."""
        waiting, entered = [(key, False) for key in reversed(by_key)], set()
        while waiting:
            key, is_done = waiting.pop()
            if is_done:
                yield key
            elif key in by_key and key not in entered:
                entered.add(key)
                used = [other.key for ref in by_key[key] for other in self._uses(ref)]
                waiting += [(key, True), *((other, False) for other in reversed(used))]


@dataclass
class FullOutline(Outline):
    """Every value and function."""

    _calls: dict[str, tree.Apply] = field(default_factory=dict)

    def section(self, roots: Sequence[Ref]) -> list[Item]:
        return [
            Item(group, self.place(*group), self._calls.get(key))
            for key, refs in self._gathered(roots).items()
            for group in ([refs] if len(refs) > _MOST_LINES_IN_FULL else ([ref] for ref in refs))
        ]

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

    def others(self) -> list[Ref]:
        """One member of each value that no section has reached."""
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


@dataclass
class ConciseOutline(Outline):
    """What the concise formulas read. Mechanics gives only its outcome, and the factors in it."""

    _forms: dict[Ref, Concise] = field(default_factory=dict)
    _told: dict[Hashable, str] = field(default_factory=dict)  # a value that has a line, with its anchor
    _roots: Sequence[Ref] = ()

    def shows(self, ref: Ref) -> bool:
        node = self.run.plan.nodes[ref.key]
        if ref in self.anchors or self._meaning(node.key, ref) in self._told:
            return True
        passed = (
            self.run.plan.nodes[node.expr.key]
            if isinstance(node.expr, tree.Name) and not node.input
            else None
        )
        return passed is not None and self.shows(ref_at(passed, self.run.member(ref)))

    def section(self, roots: Sequence[Ref]) -> list[Item]:
        self._roots = roots
        self._seen -= {root for root in roots if root not in self.anchors}
        with watching():
            gathered = self._gathered(roots)
        forms = [self._forms[ref] for refs in gathered.values() for ref in refs]
        printed = {*roots, *(read for form in forms if form.formula for read in form.reads)}
        items: list[Item] = []
        for refs in gathered.values():
            # All members or none, as a list that lacks some would mislead.
            wanted = refs if any(self._is_wanted(ref, printed) for ref in refs) else []
            if printed.isdisjoint(wanted) and all(
                self.run.value(ref) == 1 and not self.run.plan.nodes[ref.key].unit.text for ref in wanted
            ):
                wanted = []
            self._seen -= {*refs} - {*wanted}  # a later formula may read it
            items += self._items(wanted)
        return sorted(items, key=lambda item: not item.is_compact)

    def _form(self, ref: Ref) -> Concise:
        if ref not in self._forms:
            self._forms[ref] = concise(self.run, ref, self._stands_alone)
        return self._forms[ref]

    def _stands_alone(self, ref: Ref) -> bool:
        is_met = ref in self.anchors or (ref in self._seen and not self.run.plan.about(ref.key).is_mechanics)
        return is_met or ref in self._roots or not self.is_worked_out(ref)

    def _uses(self, ref: Ref) -> list[Ref]:
        """Conditions are not followed, nor is what counts for nothing in a value that has no formula."""
        form, nodes = self._form(ref), self.run.plan.nodes
        reads = [used for used in form.reads if nodes[used.key].type != "flag"]
        return reads if form.formula else [used for used in reads if not self._is_idle(used)]

    def _is_idle(self, ref: Ref) -> bool:
        node, value = self.run.plan.nodes[ref.key], self.run.value(ref)
        return node.type != "number" or not value or (value == 1 and not node.unit.text and not node.axes)

    def _is_wanted(self, ref: Ref, printed: set[Ref]) -> bool:
        nodes, form = self.run.plan.nodes, self._forms[ref]
        if ref in self._roots:
            return True
        if nodes[ref.key].type == "word":  # it is named where it is read, unless numbers decided it
            return bool(form.formula) and any(nodes[read.key].type == "number" for read in form.reads)
        if ref in printed:
            return True
        # Below mechanics, only what adds something: arithmetic, a table's value or a factor.
        is_passed_on = isinstance(form.formula, tree.Name) and nodes[ref.key].unit.text
        return not (form.formula is None or is_passed_on or "#" in ref.key)

    def _meaning(self, key: str, ref: Ref) -> Hashable:
        node = self.run.plan.nodes[key]
        return node.about.symbol, node.unit, self.run.value(ref), *(variant.name for variant in node.variants)

    def _items(self, refs: list[Ref]) -> Iterator[Item]:
        """A symbol is not given the same value twice."""
        node = self.run.plan.nodes[refs[0].key] if refs else None
        if node is None:
            return
        fresh = [ref for ref in refs if node.kind == "check" or not self._is_told(ref)]
        is_list = len(refs) > 1 and (
            len(fresh) > _MOST_LINES or not node.unit.text or not self._forms[refs[0]].formula
        )
        for group in [refs] if fresh and is_list else ([ref] for ref in fresh):
            form, is_root = self._forms[group[0]], group[0] in self._roots
            if is_list:
                form = Concise(form.member, sources=form.sources[:1])
            elif node.kind != "check" and self._is_told(group[0]):
                continue
            has_sums = (
                any(isinstance(p, tree.Operation | tree.Call | tree.Reduction) for p in form.formula.walk())
                if form.formula
                else False
            )
            anchor = self.place(*group)
            self._told |= {self._meaning(node.key, ref): anchor for ref in group}
            yield Item(
                group,
                anchor,
                None,
                form,
                not (has_sums or is_root or any(isinstance(r, tree.Operation) for r in form.reasons)),
            )

    def _is_told(self, ref: Ref) -> bool:
        """Also where it only passes on an input that has its symbol."""
        formula, about = self._forms[ref].formula, self.run.plan.about(ref.key)
        if anchor := self._told.get(self._meaning(ref.key, ref)):
            self.anchors[ref] = anchor
            return True
        return isinstance(formula, tree.Name) and self.run.plan.about(formula.key).symbol == about.symbol
