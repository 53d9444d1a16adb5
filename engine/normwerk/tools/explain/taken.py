"""The pieces of a closed formula from a run: each rule along the branches that the case takes."""

import math
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import labels, member_text
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Filler, Ref, ref_at
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.compiler import search
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.explain.interpolation import table_formula
from normwerk.tools.explain.terms import BRANCHING, Piece, Term, chosen_branch

_FOUND = {"argmax": "where the largest value lies", "root": "a root", "integral": "an integral"}
_PICKS = {"max": "largest", "min": "smallest", "first": "first"}


class RunPieces:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.refs: dict[str, Ref] = {}
        self.found: dict[str, Term] = {}  # what a search gives

    def name(self, ref: Ref) -> str:
        self.refs[name := f"{ref.key}{ref.positions}"] = ref
        return name

    def piece(self, name: str) -> Piece:
        if name in self.found:
            return Piece(self.found[name])
        run, ref = self.run, self.refs[name]
        node, member = run.plan.nodes[ref.key], run.member(ref)
        value = run.frame.element(run.frame.values[ref.key], member)
        several = {axis: at for axis, at in member.items() if len(run.frame.members[axis]) > 1}
        term = Term(ref.key, tuple(labels(run.plan, run.frame, several).values()), value, node.unit)
        taker = _Taker(self, term)
        with watching():
            if node.input and run.frame.element(taker.is_typed(node.input), member):
                return Piece(term._replace(origin="given"))
            assert node.expr is not None
            expr = tree.Operation("/", args=node.expr.args) if node.kind == "check" else node.expr
            formula = taker.fill(expr, member)
        if taker.is_too_long:
            return Piece(term._replace(origin="too long to write out"))
        # A field that a member leaves out is no input of that member's form.
        origin = "default" if node.input and not node.input.member_of else ""
        return Piece(term._replace(origin=origin), formula, taker.conditions)


class _Taker(Filler):
    """Fills in names where a working has numbers, and settles what a working leaves standing."""

    def __init__(self, pieces: RunPieces, owner: Term) -> None:
        super().__init__(pieces.run.program, pieces.run.frame)
        self.pieces, self.owner = pieces, owner
        self.conditions: list[str] = []
        self.is_too_long = False
        self._summed: tuple[str, ...] = ()  # the axes of the sums around the part being filled

    def _number(self, expr: Expr, member: Member) -> float:
        return self._at(self.value(expr), member)

    def _shown(self, expr: Expr) -> str:
        """As the rule writes it, with a function's arguments in place of its parameters."""
        return to_text(self._outside(expr, self._arguments))

    def _outside(self, expr: Expr, arguments: dict[str, Any]) -> Expr:
        if isinstance(expr, tree.Local) and expr.name in arguments:
            return self._outside(arguments[expr.name].expr, arguments[expr.name].arguments)
        if isinstance(expr, tree.Apply):
            return replace(expr, args=(expr.args[0], *(self._outside(a, arguments) for a in expr.args[1:])))
        return expr.map(lambda part: self._outside(part, arguments))

    def _holds(self, condition: str, member: Member) -> None:
        at = member_text(self.plan, self.frame, {axis: member[axis] for axis in self._summed})
        self.conditions.append(f"{condition}, at {at}" if at else condition)

    def _fill(self, expr: Expr, member: Member) -> Expr:
        if isinstance(expr, _Found):
            return tree.Name(expr.text, expr.name)
        if isinstance(expr, tree.Call) and expr.name in BRANCHING:
            chosen = chosen_branch(expr, [self._number(part, member) for part in expr.args])
            self._holds(f"{self._shown(expr)} is {self._shown(chosen)}", member)
            return self._fill(chosen, member)
        return super()._fill(expr, member)

    def _name(self, expr: Expr, node: Node, member: Member) -> Expr:
        return tree.Name(to_text(expr), self.pieces.name(ref_at(node, member)))

    def _decide(self, condition: Expr, member: Member) -> bool:
        holds = self._number(condition, member) == 1
        self._holds(f"{self._shown(condition)} is {str(holds).lower()}", member)
        return holds

    def _lookup(self, lookup: tree.Lookup, member: Member) -> Expr:
        table, values = self.plan.tables[lookup.key], [self._number(part, member) for part in lookup.args]
        operands = [
            self._fill(a, member) if k.points else a for a, k in zip(lookup.args, table.keys, strict=True)
        ]
        formula, places = table_formula(
            self.program.compiler.readers[lookup.key], lookup.field, operands, values
        )
        for part, place in zip(lookup.args, places, strict=True):
            if not isinstance(part, tree.Word):
                self._holds(f"{self._shown(part)} {place}", member)
        return formula

    def _reduction(self, expr: tree.Reduction | tree.Pick, member: Member) -> Expr:
        if isinstance(expr, tree.Pick):
            return super()._reduction(expr, member)
        axes, taken = self.candidates(expr)
        taken = taken & only(self.frame, {axis: at for axis, at in member.items() if axis not in axes})
        members = members_in(self.frame, taken, axes)
        if expr.op == "sum":  # terms that are zero stay, as they need not be under other inputs
            if len(expr.args) > 1:
                listed = "; ".join(member_text(self.plan, self.frame, at) or "1" for at in members) or "none"
                self._holds(f"{self._shown(expr.args[1])} holds only at: {listed}", member)
            outer, self._summed = self._summed, (*self._summed, *axes)
            terms = [self._fill(expr.args[0], member | at) for at in members]
            self._summed = outer
            return reduce(lambda a, b: tree.Operation("+", args=(a, b)), terms or [tree.Number(0.0, "0")])
        values, best = self.value(expr.args[0]), self._number(expr, member)
        at = next(at for at in members if math.isclose(self._at(values, member | at), best, rel_tol=1e-12))
        if place := member_text(self.plan, self.frame, at):
            self._holds(f"the {_PICKS[expr.op]} over {', '.join(expr.names)} is that at {place}", member)
        return self._fill(expr.args[0], member | at)

    def _search(self, expr: tree.Search, member: Member) -> Expr:
        op = "argmax" if expr.op == "maximum" else expr.op
        parts = [self.program.compiler.compile(part) for part in expr.args]
        value = self._at(search(op, expr.variable, parts, self.frame), member)
        # Without a unit to show it in, it stands in SI.
        unit = self._unit_of(expr.args[2]) if op != "integral" else PURE
        key = "integral" if op == "integral" else expr.variable
        origin = f"{_FOUND[op]} in {self.owner.key}, found numerically{'' if unit.text else ', in SI units'}"
        name = f"#{len(self.pieces.found)}"
        self.pieces.found[name] = Term(key, (), value, unit, origin)
        if expr.op != "maximum":
            return tree.Name(key, name)
        place = _Found(value, key, name=name)
        return self._within(expr.args[0], {expr.variable: place}, member)

    def _unit_of(self, end: Expr) -> Unit:
        end = self._outside(end, self._arguments)
        while isinstance(end, tree.Operation) and end.op in ("+", "-", "neg"):
            end = end.args[0]
        if isinstance(end, tree.Name):
            return self.plan.nodes[end.key].unit
        return end.unit if isinstance(end, tree.Number) else PURE

    def _as_written(self, expr: Expr, member: Member) -> Expr:
        self.is_too_long = True
        return expr


@dataclass(frozen=True)
class _Found(tree.Number):
    """A number to the evaluator, and a name in the closed formula."""

    name: str = ""
