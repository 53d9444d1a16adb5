"""A derivation with its numbers filled in: the formula, the steps that decided it, and what it uses."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial, reduce
from typing import NamedTuple, assert_never

from normwerk.core.derivation import parts
from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import label
from normwerk.core.derivation.parts import Part, place_of, resolve
from normwerk.core.derivation.reader import TOP, Reader, Scope
from normwerk.core.derivation.usage import UsageWalker
from normwerk.core.evaluation.frame import Member
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.quantity import format_number
from normwerk.language.units.unit import PURE, Unit

MOST_TERMS = 1_500  # beyond this a filled formula helps nobody, and it stays as written
MOST_MEMBERS = 50  # in a sum, and named for each value that a formula left as written reads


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


class Leaf(NamedTuple):
    """Where a number, a word or a truth that is filled in comes from."""

    source: Ref | Callable[[Reader], float]
    type: str = "number"
    unit: Unit = PURE

    def value(self, reader: Reader) -> float:
        if not isinstance(self.source, Ref):
            return self.source(reader)
        key, positions = self.source
        member = dict(zip(reader.plan.nodes[key].axes, positions, strict=True))
        return reader.frame.element(reader.frame.values[key], member)


def ref_at(node: Node, member: Member) -> Ref:
    return Ref(node.key, tuple(member[axis] for axis in node.axes))


def number(si: float, unit: Unit, digits: int = 4) -> tree.Number:
    return tree.Number(si, format_number(unit.from_si(si), digits), unit)


def total(terms: list[Expr]) -> Expr:
    return reduce(lambda a, b: tree.Operation("+", args=(a, b)), terms or [tree.Number(0.0, "0")])


class TooLong(Exception):
    pass


class Filler:
    """Fills in one working. Functions are written out, so the filled formula can be computed as it stands.

    Use it under `watching`.
    """

    def __init__(self, reader: Reader, digits: int = 4) -> None:
        self.reader, self.plan, self.frame = reader, reader.plan, reader.frame
        self.working, self.digits = Working(), digits
        self._places: dict[Scope, Expr] = {}
        self._terms = self._sums = 0

    def work_out(self, node: Node, member: Member) -> Working:
        reader, at = self.reader, partial(self.frame.element, member=member)
        is_skipped = node.input is not None and at(reader.is_typed(node.input)) == 1
        for condition in node.conditions:
            if condition.role in ("not_applicable", "inconclusive") and not is_skipped:
                is_skipped = at(reader.decided(condition.expr)) == 1
                if is_skipped:
                    self._condition(Part(condition.expr, member), True)
        if node.expr and not is_skipped:
            self.working.filled = self.fill(Part(node.expr, member))
        self.working.uses.pop(ref_at(node, member), None)
        return self.working

    def fill(self, part: Part) -> Expr:
        try:
            return self.filled(part)
        except TooLong:
            self.working.steps.clear()
            self._sums = 0
            return self._as_written(part)

    def shown(self, leaf: Leaf) -> Expr | None:
        """None for a value that is not known."""
        if math.isnan(value := leaf.value(self.reader)):
            return None
        if leaf.type == "number":
            return number(value, leaf.unit, self.digits)
        return tree.Word(word_of(value)) if leaf.type == "word" else tree.Truth(value == 1)

    def filled(self, part: Part) -> Expr:
        self._terms += 1
        if self._terms > MOST_TERMS:
            raise TooLong
        match outcome := resolve(self.reader, part):
            case parts.Constant(shown):
                return shown
            case parts.Named():
                return self._named(outcome, part)
            case parts.Computed(operands):
                filled = iter([self.filled(operand) for operand in operands])
                return part.written.map(lambda _: next(filled))
            case parts.Same(taken):
                return self.filled(taken)
            case parts.Arm(condition, holds, taken):
                self._condition(condition, holds)
                return self.filled(taken)
            case parts.Called(call, body):
                self.working.uses[Ref(call.key)] = None
                return self.filled(body)
            case parts.Counted(unit):
                return self.shown(Leaf(part.value, unit=unit)) or part.written
            case parts.TableCell():
                return self._cell(outcome, part)
            case parts.Deciding(_, member, where, taken, word):
                self._step(Step("member", part.written, member=member))
                *_, at_member = map(self.filled, (*where, taken))  # the condition only for what it uses
                return tree.Word(word) if word else at_member
            case parts.Summed():
                return self._sum(outcome)
            case parts.Searched():
                return self._search(outcome, part)
            case parts.FoundPlace(scope):
                self._terms += 1
                return self._places[scope]
            case parts.Numerical(_, ends):
                for end in ends:
                    self.filled(end)
                return self._as_written(part)
            case _:
                assert_never(outcome)

    def _step(self, step: Step) -> None:
        if not self._sums and step not in self.working.steps:  # each term of a sum would repeat it
            self.working.steps.append(step)

    def _condition(self, condition: Part, holds: bool) -> None:
        self._step(Step("condition", condition.written, self.filled(condition), tree.Truth(holds)))

    def _named(self, named: parts.Named, part: Part) -> Expr:
        node, ref = named.node, ref_at(named.node, part.member)
        shown = tree.Word(named.word) if named.word else self.shown(Leaf(ref, node.type, node.unit))
        if shown is None:
            return part.written
        self.working.uses[ref] = None
        return (
            tree.Word(label(self.plan, self.frame, node.key, part.member[node.key])) if node.axis else shown
        )

    def _cell(self, cell: parts.TableCell, part: Part) -> Expr:
        lookup = cell.lookup
        filled = replace(lookup, args=tuple(map(self.filled, cell.keys)))
        unit = self.plan.tables[lookup.key].units[lookup.field]
        if (shown := self.shown(Leaf(part.value, "number" if unit else "word", unit or PURE))) is None:
            return filled
        if lookup.key in self.plan.callables:
            self.working.uses[Ref(lookup.key)] = None
        self._step(Step("lookup", lookup, filled, shown))
        return shown

    def _sum(self, summed: parts.Summed) -> Expr:
        self._sums += 1
        terms = [self.filled(term) for term in summed.terms(self.reader, most=MOST_TERMS)]
        self._sums -= 1
        if len(terms) > MOST_MEMBERS:
            raise TooLong
        return total(terms)

    def _search(self, searched: parts.Searched, part: Part) -> Expr:
        search, scope = searched.search, searched.body.scope
        ends = [self.filled(end) for end in searched.ends]
        units = [end.unit for end in ends if isinstance(end, tree.Number) and (end.value or end.unit.text)]
        if not (units or all(isinstance(end, tree.Number) for end in ends)):
            return self._as_written(part)
        unit = units[0] if units else PURE
        place = self.shown(Leaf(partial(place_of, scope=scope), unit=unit)) or number(math.nan, unit)
        self._places[scope] = place
        self._step(Step("position", search, replace(search, args=(search.args[0], *ends)), place))
        filled = self.filled(searched.body)
        return filled if search.op == "maximum" else place

    def _as_written(self, part: Part) -> Expr:
        if part.scope is not TOP:
            raise TooLong  # its local names would mean nothing here
        walker = UsageWalker(self.reader)
        walker.visit(part.written, only(self.frame, part.member))
        for key in walker.usage.reads.get("", ()):
            if key in self.plan.nodes:
                node = self.plan.nodes[key]
                found = members_in(self.frame, walker.usage.masks[key], node.axes, MOST_MEMBERS)
                self.working.uses.update(dict.fromkeys(ref_at(node, at) for at in found))
            else:
                self.working.uses[Ref(key)] = None
        return part.written
