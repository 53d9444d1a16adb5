"""Two plans as one graph, in which each changed definition switches between its two forms.

What only one stack defines or reads has one form. It counts with the changed definition that reads it.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from normwerk.core.evaluation.axes import held_fixed
from normwerk.core.plan.model import Axis, Condition, Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.tools.compare.literals import COLUMN, Literals, Tables
from normwerk.tools.compare.sides import Context, Side, field_of, joined, split
from normwerk.tools.compare.switches import Switch, change_named, changes_in, overlaid
from normwerk.tools.compare.unchanged import Unchanged


@dataclass(frozen=True)
class Merged:
    node: Node  # with switches in its formulas, and without `uses`
    forms: tuple[Node, ...]  # under each stack that has it
    change: str  # what switches between those
    axes: tuple[Axis, ...] = ()  # of each form, where it is an axis

    @cached_property
    def changes(self) -> set[str]:
        return changes_in(self.node.formulas) | ({self.change} if len(set(self.axes)) > 1 else set())

    @cached_property
    def reads(self) -> set[str]:
        read = {
            key.partition(COLUMN)[0] for formula in self.node.formulas for key in tree.values_read(formula)
        }
        return (read | {axis.base for axis in self.axes}) - {"", self.node.key}


class _Scope(NamedTuple):
    """How to read the names in one side's formula."""

    side: Side
    linked: Context  # the variants under which it was linked
    wanted: Context  # and those under which the merged graph reads it
    parameters: dict[str, str]
    own: tuple[str, str] = ("", "")  # a limit may read the value itself: its key there, and here
    inside: str = ""  # the table or function whose body this is


class Merger:
    def __init__(self, sides: tuple[Side, Side]) -> None:
        self.sides = sides
        self.nodes: dict[str, Merged] = {}
        self.tables, self._unchanged = Tables(), Unchanged(sides)
        self.circular: list[set[str]] = []  # functions that call each other in some mixed stack
        self._bodies: dict[tuple[str, str | None, int, Context], Expr] = {}
        self._calling: list[str] = []
        self._forms = cache(self._find_forms)

    def add(self, keys: Iterable[str]) -> None:
        """Merges these values and all that they can rest on."""
        waiting = list(keys)
        while waiting:
            if (key := waiting.pop()) not in self.nodes:
                self.nodes[key] = self._merge(key)
                waiting += self.nodes[key].reads

    def _find_forms(self, key: str) -> list[tuple[Side, Node]]:
        name, context = split(key)
        found = [(side, node) for side in self.sides if (node := side.find(name, context))]
        # A stack that never enters a variant has no say in what that variant replaces.
        replaced = {context[at] for side, _ in found if (at := side.replacing(name, context)) is not None}
        return [(side, node) for side, node in found if replaced <= side.plan.variants.keys()] or found

    def _merge(self, key: str) -> Merged:
        name, context = split(key)
        found = self._forms(key)
        forms = tuple(node for _, node in found)
        by_variant = [
            node.variants[-1].name for side, node in found if side.replacing(name, context) is not None
        ]
        change = change_named(*by_variant) if by_variant else self._owner(forms[0])
        node = Node(key, "check" if forms[0].kind == "check" else "rule", forms[0].about)
        if axes := tuple(_axis_of(side, form) for side, form in found if form.axis):
            return Merged(node, forms, change, axes)
        formulas, conditions = zip(*(self._converted(key, side, form) for side, form in found), strict=True)
        expr = self._either(formulas, change)
        if node.kind == "check" and isinstance(expr, Switch):  # the evaluator wants its two sides
            pairs = zip(*(formula.args for formula in formulas), strict=True)
            expr = tree.Operation("<=", args=tuple(Switch(change, args=pair) for pair in pairs))
        return Merged(
            replace(node, expr=expr, conditions=self._conditions(conditions, change)), forms, change
        )

    def _owner(self, node: Node) -> str:
        """A list that the case gives anew changes as a whole."""
        listed = node.input.member_of if node.input else ""
        first, second = self.sides
        return listed if listed and first.typed(listed) != second.typed(listed) else split(node.key)[0]

    def _converted(self, key: str, side: Side, form: Node) -> tuple[Expr, list[Condition]]:
        name, context = split(key)
        linked, wanted = (side.formula_context(name, c) for c in (split(form.key)[1], context))
        scope = _Scope(side, linked, wanted, {})
        expr = self._convert(form.expr, scope) if form.expr else tree.Refusal()
        if form.input:
            expr = Literals(form.input, side.frame, self.tables).value(form, expr)
        scope = scope._replace(own=(form.key, key))
        deciding = (
            c for c in form.conditions if c.role != "cannot_pass"
        )  # that one leaves the unity as it is
        return expr, [replace(c, expr=self._convert(c.expr, scope)) for c in deciding]

    def _conditions(self, lists: tuple[list[Condition], ...], change: str) -> tuple[Condition, ...]:
        first, second = lists[0], lists[-1]
        if [c.role for c in first] == [c.role for c in second]:
            pairs = zip(first, second, strict=True)
            return tuple(replace(a, expr=self._either((a.expr, b.expr), change)) for a, b in pairs)
        return (
            *(replace(c, expr=Switch(change, args=(c.expr, tree.Truth(c.role == "valid")))) for c in first),
            *(replace(c, expr=Switch(change, args=(tree.Truth(c.role == "valid"), c.expr))) for c in second),
        )

    def _either(self, forms: Iterable[Expr], change: str) -> Expr:
        first, *rest = forms
        return (
            (overlaid(first, rest[0], self._substitute) or Switch(change, args=(first, *rest)))
            if rest
            else first
        )

    def _substitute(self, first: tree.Name, second: tree.Name) -> Expr | None:
        """Where one name in an unchanged formula means two things, the change lies with those."""
        kinds = {kind_of(node) for name in (first, second) for _, node in self._forms(name.key)}
        if first.text != second.text or len(kinds) > 1:
            return None
        return Switch(change_named(split(first.key)[0], split(second.key)[0]), args=(first, second))

    def _convert(self, expr: Expr, scope: _Scope) -> Expr:
        match expr:
            case tree.Name():
                return tree.Name(expr.text, self._key(expr, scope))
            case tree.Conditional(args=(test, chosen, otherwise)):
                if (truth := self._unchanged.truth_of(test)) is not None:  # no mix takes the other arm
                    return self._convert(chosen if truth else otherwise, scope)
            case tree.Local(name=name):
                return tree.Local(scope.parameters.get(name, name))
            case tree.Given() | tree.TypedWord():
                return self._typed(expr, scope)
            case tree.Search(variable=variable, args=(body, *ends)):
                inner = scope._replace(parameters=scope.parameters | {variable: variable})
                return replace(
                    expr, args=(self._convert(body, inner), *(self._convert(e, scope) for e in ends))
                )
            case tree.Lookup(key=key) | tree.HasRow(key=key) if key == scope.inside:
                expr = replace(expr, name="", key=self.tables.key_of(key, scope.side.plan.tables[key]))
            case tree.Apply() | tree.Lookup() | tree.HasRow():
                return self._call(expr, scope)
        return expr.map(lambda part: self._convert(part, scope))

    def _key(self, name: tree.Name, scope: _Scope) -> str:
        base = split(name.key)[0]
        if name.key == scope.own[0]:
            return scope.own[1]
        expected = scope.side.find(base, scope.linked + name.variants)
        context = scope.wanted + name.variants
        if expected and expected.key == name.key and not expected.axis and self._forms(joined(base, context)):
            return joined(base, context)
        return name.key

    def _typed(self, expr: tree.Given | tree.TypedWord, scope: _Scope) -> Expr:
        name = split(expr.key)[0]
        if isinstance(expr, tree.Given) and scope.side.replacing(name, scope.wanted) is not None:
            return tree.Truth(True)
        found = [(side, node) for side, node in self._forms(expr.key) if node.input]
        readers = [Literals(node.input, side.frame, self.tables) for side, node in found if node.input]
        forms = (reader.given() if isinstance(expr, tree.Given) else reader.word() for reader in readers)
        return self._either(forms, self._owner(found[0][1]))

    def _call(self, call: tree.Apply | tree.Lookup | tree.HasRow, scope: _Scope) -> Expr:
        written = call.args[1:] if isinstance(call, tree.Apply) else call.args
        name, field, count = call.key, field_of(call), len(written)
        if name in self._calling:
            self.circular.append(set(self._calling[self._calling.index(name) :]))
            body = self._body(name, field, count, scope.wanted, [scope.side])
        elif (body := self._bodies.get((name, field, count, scope.wanted))) is None:  # type: ignore[assignment]
            body = self._bodies[name, field, count, scope.wanted] = self._body(
                name, field, count, scope.wanted, self.sides
            )
        arguments = (self._convert(argument, scope) for argument in written)
        return tree.Apply("", name, tuple(map(str, range(count))), args=(body, *arguments))

    def _body(
        self, name: str, field: str | None, count: int, context: Context, sides: Iterable[Side]
    ) -> Expr:
        self._calling.append(name)
        forms = []
        for side in sides:
            if (body := side.body(name, field, context)) and len(body.parameters) == count:
                by_position = {parameter: str(i) for i, parameter in enumerate(body.parameters)}
                forms.append(
                    self._convert(body.expr, _Scope(side, body.context, context, by_position, inside=name))
                )
        self._calling.pop()
        return self._either(forms, name)


def kind_of(node: Node) -> object:
    """Two values can stand in for each other only if this is the same."""
    return node.type, node.unit.dimension, node.axis is None


def _axis_of(side: Side, node: Node) -> Axis:
    assert node.axis is not None
    return held_fixed(node.key, node.axis, side.run.frame)
