"""The derivation of a formula at one member: what each of its parts comes down to in this case.

`resolve` is the one place that knows how each kind of node is decided. The filled formula, the report and
the closed formula print its outcomes, so a node that fits one of them needs no change there.
"""

from typing import NamedTuple, assert_never, cast

import numpy as np

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import label
from normwerk.core.derivation.reader import TOP, Reader, Scope, axes_of
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.frame import Member
from normwerk.core.evaluation.outcomes import highest
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import PURE, Unit


class Part(NamedTuple):
    written: Expr
    member: Member
    scope: Scope = TOP

    def value(self, reader: Reader) -> float:
        return reader.frame.element(reader.value(self.written, self.scope), self.member)

    def operand(self, position: int, at: Member | None = None) -> "Part":
        return Part(self.written.args[position], self.member | at if at else self.member, self.scope)

    def operands(self, start: int = 0, stop: int | None = None) -> list["Part"]:
        return [Part(written, self.member, self.scope) for written in self.written.args[start:stop]]


class Named(NamedTuple):
    """Another value of the graph. `word` stands in place of its number, if the case typed one."""

    node: Node
    word: str = ""


class Constant(NamedTuple):
    shown: Expr


class Counted(NamedTuple):
    """A number that has no formula."""

    unit: Unit


class Same(NamedTuple):
    """Just another part: an argument, a neighbour, or the side of `and` or `or` that settles it."""

    taken: Part


class Arm(NamedTuple):
    condition: Part
    holds: bool
    taken: Part


class Computed(NamedTuple):
    """Arithmetic, a comparison or a built-in function."""

    operands: list[Part]


class Called(NamedTuple):
    call: tree.Apply
    body: Part


class TableCell(NamedTuple):
    lookup: tree.Lookup
    keys: list[Part]


class Deciding(NamedTuple):
    """The member that settles a reduction. `word` is its name, where that is the outcome."""

    op: str
    member: Member
    where: list[Part]
    taken: Part
    word: str = ""


class Summed(NamedTuple):
    axes: tuple[str, ...]
    among: Array  # the members that take part
    body: Part

    def terms(self, reader: Reader, with_zeros: bool = False, most: int | None = None) -> list[Part]:
        (written, member, scope), among = self.body, self.among
        if not with_zeros:
            counts = reader.ask(lambda r: r.value(written, scope) != 0, "terms", id(written), scope)
            among = among & _at(reader, counts, {a: at for a, at in member.items() if a not in self.axes})
        return [Part(written, member | at, scope) for at in members_in(reader.frame, among, self.axes, most)]


class Searched(NamedTuple):
    """A search, and its body at the place that was found."""

    search: tree.Search
    ends: list[Part]
    body: Part


class FoundPlace(NamedTuple):
    """A search's variable, within the `body` that has this scope."""

    scope: Scope


class Numerical(NamedTuple):
    """What cannot be written out: an integral, or the solution of a linear system."""

    op: str
    ends: list[Part]


Outcome = (
    Named | Constant | Counted | Same | Arm | Computed | Called | TableCell | Deciding | Summed | Searched
    | FoundPlace | Numerical
)  # fmt: skip


def resolve(reader: Reader, part: Part) -> Outcome:
    written, member, scope = part
    written = cast(tree.AnyExpr, written)
    match written:
        case tree.Name(key=key):
            return Named(reader.plan.nodes[key])
        case tree.Number() | tree.Word() | tree.Truth() | tree.Refusal():
            return Constant(written)
        case tree.Operation(op="and" | "or" as op) if _decided(reader, part.operand(0)) == (op == "or"):
            return Same(part.operand(0))
        case tree.Operation() | tree.Call() | tree.InUnit() | tree.OneOf():
            return Computed(part.operands())
        case tree.Conditional():
            holds = _decided(reader, part.operand(0)) == 1
            return Arm(part.operand(0), holds, part.operand(1 if holds else 2))
        case tree.Local(name=name):
            return _local(name, member, scope)
        case tree.Apply():
            return Called(written, Part(written.args[0], member, reader.inside(scope, written)))
        case tree.Lookup():
            return TableCell(written, part.operands())
        case tree.Reduction() | tree.Pick():
            return _reduction(reader, written, part)
        case tree.Along():
            return _along(reader, written, part)
        case tree.Search(op="integral"):
            return Numerical("integral", part.operands(1, 3))
        case tree.Search():
            body = Part(written.args[0], member, reader.inside(scope, written, member))
            return Searched(written, part.operands(1, 3), body)
        case tree.TypedWord(key=key):
            return Named(reader.plan.nodes[key], word_of(_decided(reader, part)))
        case tree.Given() | tree.InSubset() | tree.HasRow():
            return Constant(tree.Truth(_decided(reader, part) == 1))
        case _:
            assert_never(written)


def place_of(reader: Reader, scope: Scope) -> float:
    assert isinstance(scope.owner, tree.Search)
    return float(reader.local(scope)[scope.owner.variable])


def _decided(reader: Reader, part: Part) -> float:
    return reader.frame.element(reader.decided(part.written, part.scope), part.member)


def _local(name: str, member: Member, scope: Scope) -> Same | FoundPlace:
    owner, outer = scope.owner, scope.outer
    assert owner is not None and outer is not None
    if isinstance(owner, tree.Apply):
        return Same(Part(owner.args[1 + owner.parameters.index(name)], member, outer))
    return FoundPlace(scope) if owner.variable == name else _local(name, member, outer)


def _reduction(reader: Reader, written: tree.Reduction | tree.Pick, part: Part) -> Outcome:
    frame, axes, body = reader.frame, axes_of(written), part.operand(0)
    op = written.op if isinstance(written, tree.Reduction) else "first"
    others = {axis: at for axis, at in part.member.items() if axis not in axes}
    among = _at(reader, reader.candidates(written, part.scope), others)
    if op == "sum":
        return Summed(axes, among, body)

    def winner(asked: Reader) -> Array:
        # Reading it through `written` keeps that in use, or a later formula could get its id and this answer.
        values = np.where(among, _at(asked, asked.value(written.args[0], body.scope), others), np.nan)
        return highest(asked.frame, -values if op in ("min", "argmin", "all") else values, axes)

    found = members_in(frame, reader.ask(winner, "winner", id(written), part.scope, *others.items()), axes, 1)
    if not found:
        return Constant(tree.Truth(op == "all") if op in ("any", "all") else written)
    at = found[0]
    word = label(reader.plan, frame, axes[0], at[axes[0]]) if op in ("argmax", "argmin") else ""
    where = [part.operand(1, at)] if len(written.args) > 1 else []
    return Deciding(op, at, where, part.operand(0, at), word)


def _at(reader: Reader, value: Array, member: Member) -> Array:
    """The value at a member of some of its axes. It keeps their dimensions, with size 1."""
    index = [slice(None)] * value.ndim
    for axis, position in member.items():
        if -(dimension := reader.frame.dimensions[axis]) <= value.ndim and value.shape[dimension] > 1:
            index[dimension] = slice(position, position + 1)
    return value[tuple(index)]


def _along(reader: Reader, written: tree.Along, part: Part) -> Outcome:
    frame, axis = reader.frame, written.axes[0]
    at = part.member.get(axis, 0)
    if written.op == "position":
        return Counted(PURE)
    if written.op == "linear_solution":
        return Numerical(written.op, [])
    if written.op == "running_sum":
        among = np.logical_or.reduce([only(frame, {axis: earlier}) for earlier in range(at + 1)])
        return Summed((axis,), among, part.operand(0))
    if 0 <= (neighbour := at + (1 if written.op == "next" else -1)) < len(frame.members[axis]):
        return Same(part.operand(0, {axis: neighbour}))
    return Same(part.operand(1)) if len(written.args) > 1 else Constant(written)
