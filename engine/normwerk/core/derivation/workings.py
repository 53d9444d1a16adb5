"""A formula at one member, with the numbers filled in and only the arms that were taken."""

import math
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from normwerk.core.derivation.branches import Walker, members_in, only
from normwerk.core.derivation.labels import label
from normwerk.core.derivation.usage import UsageWalker
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.compiler import binding
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.outcomes import highest
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.quantity import format_number
from normwerk.language.units.unit import PURE, Unit

_MOST_TERMS = 1_500  # beyond this a filled formula helps nobody, and it stays as written
_MOST_MEMBERS = 50  # named for each value that such a formula reads


class Ref(NamedTuple):
    """A value at one member of each of its axes."""

    key: str
    positions: tuple[int, ...] = ()


class Step(NamedTuple):
    """How a part of a formula was decided."""

    kind: str  # condition, lookup, member (of a reduction) or position (of a search)
    written: Expr
    filled: Expr | None = None
    outcome: Expr | None = None
    member: Member | None = None


@dataclass
class Working:
    filled: Expr | None = None  # None for a typed input, an axis, or a check that is not made
    steps: list[Step] = field(default_factory=list)
    uses: dict[Ref, None] = field(default_factory=dict)  # in order; a table or function has no positions


def ref_at(node: Node, member: Member) -> Ref:
    return Ref(node.key, tuple(member[axis] for axis in node.axes))


def number(si: float, unit: Unit, digits: int = 4) -> tree.Number:
    return tree.Number(si, format_number(unit.from_si(si), digits), unit)


class _Argument(NamedTuple):
    expr: Expr
    arguments: dict[str, "_Argument"]  # and the local values, where the call stands
    local: dict[str, Array]


class _TooLong(Exception):
    pass


class Filler(Walker):
    """Fills in one working. Functions are written out, so the filled formula can be computed as it stands."""

    def __init__(self, program: Program, frame: Frame, digits: int = 4) -> None:
        super().__init__(program, frame)
        self.working, self.digits = Working(), digits
        self._arguments: dict[str, _Argument] = {}
        self._terms = self._sums = 0

    def work_out(self, node: Node, member: Member) -> Working:
        with watching():
            is_skipped = node.input is not None and self._at(self.is_typed(node.input), member) == 1
            for condition in node.conditions:
                if condition.role in ("not_applicable", "inconclusive") and not is_skipped:
                    is_skipped = self._at(self.value(condition.expr), member) == 1
                    if is_skipped:
                        self._decide(condition.expr, member)
            if node.expr and not is_skipped:
                self.working.filled = self.fill(node.expr, member)
        self.working.uses.pop(ref_at(node, member), None)
        return self.working

    def fill(self, expr: Expr, member: Member) -> Expr:
        try:
            return self._fill(expr, member)
        except _TooLong:
            self.working.steps.clear()
            self._arguments, self._sums = {}, 0
            return self._as_written(expr, member)

    def _at(self, value: Array, member: Member) -> float:
        return self.frame.element(value, member)

    def _step(self, step: Step) -> None:
        if not self._sums and step not in self.working.steps:  # each term of a sum would repeat it
            self.working.steps.append(step)

    def _fill(self, expr: Expr, member: Member) -> Expr:
        self._terms += 1
        if self._terms > _MOST_TERMS:
            raise _TooLong
        match expr:
            case tree.Name(key=key):
                return self._name(expr, self.plan.nodes[key], member)
            case tree.Operation(op="and" | "or" as op, args=(left, _)):
                if self._at(self.value(left), member) == (op == "or"):
                    return self._fill(left, member)
            case tree.Conditional(args=(condition, chosen, otherwise)):
                return self._fill(chosen if self._decide(condition, member) else otherwise, member)
            case tree.Local(name=name):
                return self._local(self._arguments[name], member)
            case tree.Apply():
                return self._apply(expr, member)
            case tree.Lookup():
                return self._lookup(expr, member)
            case tree.Reduction() | tree.Pick():
                return self._reduction(expr, member)
            case tree.Along():
                return self._along(expr, member)
            case tree.Search():
                return self._search(expr, member)
            case tree.TypedWord(key=key):
                if word := word_of(self._at(self.value(expr), member)):
                    self.working.uses[ref_at(self.plan.nodes[key], member)] = None
                    return tree.Word(word)
                return self._name(expr, self.plan.nodes[key], member)
            case tree.Given() | tree.InSubset() | tree.HasRow():
                return tree.Truth(self._at(self.value(expr), member) == 1)
        return expr.map(lambda part: self._fill(part, member))

    def _name(self, expr: Expr, node: Node, member: Member) -> Expr:
        if math.isnan(value := self._at(self.frame.values[node.key], member)):
            return expr
        self.working.uses[ref_at(node, member)] = None
        if node.axis:
            return tree.Word(label(self.plan, self.frame, node.key, member[node.key]))
        if node.type == "number":
            return number(value, node.unit, self.digits)
        return tree.Word(word_of(value)) if node.type == "word" else tree.Truth(value == 1)

    def _decide(self, condition: Expr, member: Member) -> bool:
        holds = self._at(self.value(condition), member) == 1
        self._step(Step("condition", condition, self._fill(condition, member), tree.Truth(holds)))
        return holds

    def _local(self, argument: _Argument, member: Member) -> Expr:
        inner, self._arguments = self._arguments, argument.arguments
        with binding(self.frame, argument.local):
            filled = self._fill(argument.expr, member)
        self._arguments = inner
        return filled

    def _within(self, body: Expr, arguments: dict[str, Expr], member: Member) -> Expr:
        outer, local = self._arguments, self.frame.local
        values = {name: self.value(expr) for name, expr in arguments.items()}
        self._arguments = outer | {name: _Argument(expr, outer, local) for name, expr in arguments.items()}
        with binding(self.frame, local | values):
            filled = self._fill(body, member)
        self._arguments = outer
        return filled

    def _apply(self, call: tree.Apply, member: Member) -> Expr:
        self.working.uses[Ref(call.key)] = None
        return self._within(call.args[0], dict(zip(call.parameters, call.args[1:], strict=True)), member)

    def _lookup(self, lookup: tree.Lookup, member: Member) -> Expr:
        filled = lookup.map(lambda part: self._fill(part, member))
        if math.isnan(value := self._at(self.value(lookup), member)):
            return filled
        if lookup.key in self.plan.callables:
            self.working.uses[Ref(lookup.key)] = None
        unit = self.plan.tables[lookup.key].units[lookup.field]
        cell = number(value, unit, self.digits) if unit else tree.Word(word_of(value))
        self._step(Step("lookup", lookup, filled, cell))
        return cell

    def _reduction(self, expr: tree.Reduction | tree.Pick, member: Member) -> Expr:
        (axes, taken), body = self.candidates(expr), expr.args[0]
        op = expr.op if isinstance(expr, tree.Reduction) else "first"
        taken = taken & only(self.frame, {axis: at for axis, at in member.items() if axis not in axes})
        values = np.where(taken, self.value(body), np.nan)
        if op == "sum":
            self._sums += 1
            counting = members_in(self.frame, taken & (values != 0), axes, _MOST_TERMS)
            terms = [self._fill(body, member | at) for at in counting]
            self._sums -= 1
            if not terms:
                return tree.Number(0.0, "0")
            if len(terms) > _MOST_MEMBERS:
                raise _TooLong
            return reduce(lambda a, b: tree.Operation("+", args=(a, b)), terms)
        deciding = members_in(
            self.frame, highest(self.frame, -values if op in ("min", "argmin", "all") else values, axes), axes
        )
        if not deciding:
            return tree.Truth(op == "all") if op in ("any", "all") else expr
        self._step(Step("member", expr, member=deciding[0]))
        for where in expr.args[1:]:
            self._fill(where, member | deciding[0])  # for what it uses
        filled = self._fill(body, member | deciding[0])
        if op in ("argmax", "argmin"):
            return tree.Word(label(self.plan, self.frame, axes[0], deciding[0][axes[0]]))
        return filled

    def _along(self, expr: tree.Along, member: Member) -> Expr:
        axis = expr.axes[0]
        at = member.get(axis, 0)
        if expr.op == "position":
            return number(self._at(self.value(expr), member), PURE)
        if expr.op == "running_sum":
            terms = (self._fill(expr.args[0], member | {axis: earlier}) for earlier in range(at + 1))
            return reduce(lambda a, b: tree.Operation("+", args=(a, b)), terms)
        if expr.op == "linear_solution":
            if self._arguments:
                raise _TooLong  # its local names would mean nothing here
            return self._as_written(expr, member)
        if 0 <= (neighbour := at + (1 if expr.op == "next" else -1)) < len(self.frame.members[axis]):
            return self._fill(expr.args[0], member | {axis: neighbour})
        return self._fill(expr.args[1], member) if len(expr.args) > 1 else expr

    def _search(self, expr: tree.Search, member: Member) -> Expr:
        ends = [self._fill(end, member) for end in expr.args[1:3]]
        units = [end.unit for end in ends if isinstance(end, tree.Number) and (end.value or end.unit.text)]
        if expr.op == "integral" or not (units or all(isinstance(end, tree.Number) for end in ends)):
            if self._arguments:
                raise _TooLong  # its local names would mean nothing here
            return self._as_written(expr, member)
        place = number(self._at(self._place_of(expr), member), units[0] if units else PURE, self.digits)
        self._step(Step("position", expr, replace(expr, args=(expr.args[0], *ends)), place))
        filled = self._within(expr.args[0], {expr.variable: place}, member)
        return filled if expr.op == "maximum" else place

    def _place_of(self, expr: tree.Search) -> Array:
        return self.program.compiler.search(expr, "root" if expr.op == "root" else "argmax")(self.frame)

    def _as_written(self, expr: Expr, member: Member) -> Expr:
        walker = UsageWalker(self.program, self.frame)
        walker.visit(expr, only(self.frame, member))
        for key in walker.usage.reads.get("", ()):
            if key in self.plan.nodes:
                node = self.plan.nodes[key]
                found = members_in(self.frame, walker.usage.masks[key], node.axes, _MOST_MEMBERS)
                self.working.uses.update(dict.fromkeys(ref_at(node, at) for at in found))
            else:
                self.working.uses[Ref(key)] = None
        return expr
