"""A changed definition as two stacks have it in one case: its clause, the arm in force and its value."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import Plain, label, plain, plain_at
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import About, Node
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import Prose
from normwerk.tools.compare.sides import Side, split

_MOST_MEMBERS = 200


class Version(NamedTuple):
    about: About
    expr: Expr | None = None  # without the arms that are not taken; None for a constant or a table
    node: Node | None = None  # for its unit
    values: tuple[Plain, ...] = ()  # the lowest and highest, where the members that count differ
    at: str = ""  # the member that a formula picks
    typed: object = None  # what the case gives, where it gives the other stack something else

    @property
    def formula(self) -> str:
        return to_text(self.expr) if self.expr else self.about.formula * (not self.values and not self.at)


class RuleChange(NamedTuple):
    rule: str
    title: Prose
    versions: tuple[Version | None, Version | None]  # None under a stack that does not read it
    kind: str = ""  # `quantity`, or `part` for an unnamed part of a check


def change_of(first: Version | None, second: Version | None) -> RuleChange:
    named = second or first
    assert named is not None
    return RuleChange(named.about.name, named.about.title, (first, second))


class VersionReader:
    """Reads one stack's definitions at the member that governs one check or result."""

    def __init__(self, side: Side, ref: Ref) -> None:
        self.side, self.run, self.ref = side, side.run, ref
        self.member = self.run.member(ref)
        self._keys: dict[str, str] = {}  # of a rule's variants, the plainest that the value rests on
        for key in sorted(self.run.program.needed_for([ref.key]), key=len):
            self._keys.setdefault(split(key)[0], key)

    def version(self, rule: str) -> Version | None:
        if (about := self.side.definitions.get(rule)) is None:
            return None
        if node := self.run.plan.nodes.get(self._keys.get(rule, rule)):
            return self._of_node(node, self.member)._replace(about=about)
        if rows := self.run.usage.rows.get(rule):
            return Version(about, at=", ".join(sorted(rows)))
        return Version(about)

    def reads(self, rule: str) -> list[str]:
        """The definitions that a rule reads in this case."""
        return [split(key)[0] for key in self.run.usage.reads.get(self._keys.get(rule, rule), ())]

    def _of_node(self, node: Node, member: dict[str, int]) -> Version:
        run, frame = self.run, self.run.frame
        if node.axis:
            return Version(node.about, at=", ".join(node.axis.members))
        mask = only(frame, {axis: i for axis, i in member.items() if axis in node.axes})
        members = members_in(frame, mask, node.axes, _MOST_MEMBERS)
        if members[1:]:  # of those, the ones that the outcome rests on
            counted = mask & run.usage.masks.get(node.key, True)
            members = members_in(frame, counted, node.axes, _MOST_MEMBERS) or members
        values = dict.fromkeys(plain_at(run.plan, frame, node, at) for at in members)
        expr = node.expr and self._in_force(node.expr, mask if len(members) != 1 else only(frame, members[0]))
        is_plain = isinstance(expr, tree.Number | tree.Word | tree.Truth | tree.Lookup | tree.Refusal)
        is_typed = self.side.typed(node.about.name) is not None
        known = [value for value in values if value is not None and node.kind != "check"]
        numbers = sorted(value for value in known if isinstance(value, float))
        shown = (numbers[0], numbers[-1]) if numbers[1:] else tuple(known)
        return Version(node.about, None if is_plain or is_typed else expr, node, shown)

    def _value(self, expr: Expr) -> Array:
        with watching():
            return self.run.program.compiler.compile(expr)(self.run.frame)

    def _in_force(self, expr: Expr, where: Array) -> Expr:
        if isinstance(expr, tree.Conditional):
            holds = self._value(expr.args[0])
            for truth, arm in ((1, expr.args[1]), (0, expr.args[2])):
                if ((holds == truth) | ~where).all():
                    return self._in_force(arm, where)
        # Inside a search or a sum, a condition takes other values than at this member.
        is_open = isinstance(expr, tree.Operation | tree.Call | tree.Conditional | tree.InUnit)
        return expr.map(lambda part: self._in_force(part, where)) if is_open else expr

    def sides_of_check(self) -> tuple[Expr, ...]:
        expr = self.run.plan.nodes[self.ref.key].expr
        assert expr is not None
        return self._in_force(expr, only(self.run.frame, self.member)).args

    def part(self, expr: Expr) -> Version:
        """A part of the check's formula."""
        plan, frame = self.run.plan, self.run.frame
        if isinstance(expr, tree.Name):
            return self._of_node(plan.nodes[expr.key], self.member)
        if isinstance(expr, tree.Pick) and isinstance(expr.args[0], tree.Name):
            word = word_of(frame.element(self._value(expr.args[1]), self.member))
            if word in frame.members[expr.axis]:
                position = frame.members[expr.axis].index(word)
                picked = self._of_node(plan.nodes[expr.args[0].key], self.member | {expr.axis: position})
                return picked._replace(at=f"{expr.name} {label(plan, frame, expr.axis, position)}")
        check = plan.nodes[self.ref.key]
        if isinstance(expr, tree.Number):
            return Version(
                check.about, None, node := replace(check, unit=expr.unit), (plain(node, expr.value),)
            )
        sides = self.sides_of_check()
        named = [plan.nodes[side.key] for side in sides if isinstance(side, tree.Name)]
        if expr not in sides or not named:
            return Version(check.about, expr)
        node = replace(check, unit=named[0].unit)
        value = plain(node, frame.element(self._value(expr), self.member))
        return Version(check.about, expr, node, (value,))


def changes_within_check(first: VersionReader, second: VersionReader) -> Iterator[RuleChange]:
    """What differs between two forms of a check: one factor if that is all, or else a whole side."""
    for before, after in zip(first.sides_of_check(), second.sides_of_check(), strict=True):
        ours, theirs = [*_factors(before)], [*_factors(after)]
        gone, added = _without(ours, theirs), _without(theirs, ours)
        if not gone and not added:
            continue
        parts = [[expr for expr, _ in left] for left in (gone, added)]
        if len(gone) > 1 or len(added) > 1 or len({power for _, power in gone + added}) > 1:
            parts = [[before], [after]]
        old, new = (
            reader.part(own[0]) if own else None for reader, own in zip((first, second), parts, strict=True)
        )
        known = [version.about for version in (old, new) if version]
        about = max(reversed(known), key=lambda about: about.kind != "check")
        yield RuleChange(about.name, about.title, (old, new), "part" * (about.kind == "check"))


def _without(factors: list[tuple[Expr, int]], others: list[tuple[Expr, int]]) -> list[tuple[Expr, int]]:
    """Factors are the same if they are written alike. A change to what they read is a cause of its own."""
    spare, left = Counter((to_text(expr), power) for expr, power in others), []
    for expr, power in factors:
        spare[to_text(expr), power] -= 1
        left += [(expr, power)] * (spare[to_text(expr), power] < 0)
    return left


def _factors(expr: Expr, power: int = 1) -> Iterator[tuple[Expr, int]]:
    if isinstance(expr, tree.Operation) and expr.op in ("*", "/"):
        yield from _factors(expr.args[0], power)
        yield from _factors(expr.args[1], power if expr.op == "*" else -power)
    else:
        yield expr, power
