"""The pieces of a closed formula from a run: each rule along the branches that the case takes."""

from dataclasses import replace
from functools import partial
from typing import assert_never

from normwerk.core.derivation import parts
from normwerk.core.derivation.labels import label, member_message, translatable
from normwerk.core.derivation.parts import Part, place_of, resolve
from normwerk.core.derivation.reader import Scope
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import MOST_TERMS, Ref, TooLong, number, ref_at, total
from normwerk.core.evaluation.arithmetic import watching
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message
from normwerk.language.units.unit import PURE, Unit
from normwerk.tools.explain.interpolation import table_formula
from normwerk.tools.explain.terms import BRANCHING, Piece, Term, chosen_branch


class RunPieces:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.refs: dict[str, Ref] = {}
        self.found: dict[str, Term] = {}  # what is found numerically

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
        names = (translatable(partial(label, run.plan, run.frame, *pair)) for pair in several.items())
        term = Term(ref.key, tuple(names), value, node.unit)
        if node.input and run.frame.element(run.reader.is_typed(node.input), member):
            return Piece(term._replace(origin=message("explain.given")))
        assert node.expr is not None
        expr = tree.Operation("/", args=node.expr.args) if node.kind == "check" else node.expr
        writer = _PieceWriter(self, term)
        try:
            with watching():
                formula = writer.formula(Part(expr, member))
        except TooLong:
            return Piece(term._replace(origin=message("explain.too_long")))
        # A field that a member leaves out is no input of that member's form.
        origin = message("explain.default") if node.input and not node.input.member_of else ""
        return Piece(term._replace(origin=origin), formula, writer.conditions)


class _PieceWriter:
    """Prints a derivation with names in place of numbers, and notes the condition of each branch."""

    def __init__(self, pieces: RunPieces, owner: Term) -> None:
        self.pieces, self.owner, self.reader = pieces, owner, pieces.run.reader
        self.plan, self.frame = pieces.run.plan, pieces.run.frame
        self.conditions: list[str] = []
        self._places: dict[Scope, Expr] = {}
        self._summed: tuple[str, ...] = ()  # the axes of the sums around the part being written
        self._terms = 0

    def formula(self, part: Part) -> Expr:
        self._terms += 1
        if self._terms > MOST_TERMS:
            raise TooLong
        match outcome := resolve(self.reader, part):
            case parts.Constant(shown):
                return shown
            case parts.Named(node, _):
                return tree.Name(to_text(part.written), self.pieces.name(ref_at(node, part.member)))
            case parts.Counted(unit):
                return number(part.value(self.reader), unit, 15)
            case parts.Same(taken) | parts.Called(_, taken):
                return self.formula(taken)
            case parts.Arm(condition, holds, taken):
                self._holds(
                    message(f"explain.is_{str(holds).lower()}", condition=self._shown(condition)), part
                )
                return self.formula(taken)
            case parts.Computed(operands):
                return self._computed(part, operands)
            case parts.TableCell():
                return self._cell(outcome, part)
            case parts.Deciding(op, member, _, taken, _):
                at = member_message(self.plan, self.frame, member)
                if at and isinstance(part.written, tree.Reduction):
                    self._holds(
                        message(f"explain.{op}_is_at", axes=", ".join(part.written.names), member=at), part
                    )
                return self.formula(taken)
            case parts.Summed():
                return self._sum(outcome, part)
            case parts.Searched(search, ends, body):
                op = "root" if search.op == "root" else "argmax"
                place = self._found(
                    search.variable, op, place_of(self.reader, body.scope), self._unit_of(ends[1])
                )
                self._places[body.scope] = place
                return self.formula(body) if search.op == "maximum" else place
            case parts.FoundPlace(scope):
                return self._places[scope]
            case parts.Numerical(op, _):
                return self._found(op, op, part.value(self.reader), PURE)
            case _:
                assert_never(outcome)

    def _holds(self, condition: str, part: Part) -> None:
        at = member_message(self.plan, self.frame, {axis: part.member[axis] for axis in self._summed})
        self.conditions.append(
            message("explain.holds_at", condition=condition, members=at) if at else condition
        )

    def _shown(self, part: Part) -> str:
        return to_text(self._outside(part.written, part))

    def _outside(self, expr: Expr, part: Part) -> Expr:
        """As the rule writes it, with a function's arguments in place of its parameters."""
        if isinstance(expr, tree.Local):
            scope = part.scope
            while isinstance(scope.owner, tree.Search) and scope.outer and scope.owner.variable != expr.name:
                scope = scope.outer
            if isinstance(call := scope.owner, tree.Apply) and scope.outer and expr.name in call.parameters:
                return self._outside(
                    call.args[1 + call.parameters.index(expr.name)], part._replace(scope=scope.outer)
                )
        if isinstance(expr, tree.Apply):
            return replace(
                expr, args=(expr.args[0], *(self._outside(given, part) for given in expr.args[1:]))
            )
        return expr.map(lambda inner: self._outside(inner, part))

    def _computed(self, part: Part, operands: list[Part]) -> Expr:
        call = part.written
        if isinstance(call, tree.Call) and call.name in BRANCHING:
            chosen = part._replace(
                written=chosen_branch(call, [each.value(self.reader) for each in operands])
            )
            self._holds(
                message("explain.comes_to", formula=self._shown(part), value=self._shown(chosen)), part
            )
            return self.formula(chosen)
        written = iter([self.formula(operand) for operand in operands])
        return call.map(lambda _: next(written))

    def _cell(self, cell: parts.TableCell, part: Part) -> Expr:
        table = self.reader.program.compiler.readers[cell.lookup.key]
        pairs = zip(cell.keys, table.table.keys, strict=True)
        operands = [self.formula(asked) if key.points else asked.written for asked, key in pairs]
        values = [asked.value(self.reader) for asked in cell.keys]
        formula, places = table_formula(table, cell.lookup.field, operands, values)
        for asked, place in zip(cell.keys, places, strict=True):
            if not isinstance(asked.written, tree.Word):
                self._holds(message("explain.key_place", key=self._shown(asked), place=place), part)
        return formula

    def _sum(self, summed: parts.Summed, part: Part) -> Expr:
        """Terms that are zero stay, as they need not be under other inputs."""
        terms = summed.terms(self.reader, with_zeros=True)
        for where in part.operands(1):
            members = ({axis: term.member[axis] for axis in summed.axes} for term in terms)
            listed = joined((member_message(self.plan, self.frame, at) or "1" for at in members), "; ")
            members_ = listed or message("explain.no_member")
            self._holds(message("explain.only_at", condition=self._shown(where), members=members_), part)
        outer, self._summed = self._summed, (*self._summed, *summed.axes)
        written = [self.formula(term) for term in terms]
        self._summed = outer
        return total(written)

    def _found(self, key: str, op: str, value: float, unit: Unit) -> Expr:
        """Without a unit to show it in, it stands in SI."""
        code = "explain.found" if unit.text else "explain.found_si"
        origin = message(code, what=message(f"explain.found_{op}"), rule=self.owner.key)
        self.pieces.found[name := f"#{len(self.pieces.found)}"] = Term(key, (), value, unit, origin)
        return tree.Name(key, name)

    def _unit_of(self, part: Part) -> Unit:
        end = self._outside(part.written, part)
        while isinstance(end, tree.Operation) and end.op in ("+", "-", "neg"):
            end = end.args[0]
        if isinstance(end, tree.Name):
            return self.plan.nodes[end.key].unit
        return end.unit if isinstance(end, tree.Number) else PURE
