"""Binds the names in a formula to definitions, and writes out each call of a pack's function."""

from dataclasses import replace
from typing import Any

from normwerk.core.linking.about import clause_of, prose
from normwerk.core.linking.names import find, kind_of, meanings, parse
from normwerk.core.linking.tables import build_table, cell_formulas
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.plan.model import PLAIN_FIELD
from normwerk.core.plan.tables import formula_field
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message

_SPECIAL = ("given", "has", "chosen", "leads", "refuse", "required")


class Resolver:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.called: dict[str, Definition] = {}  # the tables and functions met so far
        self._bodies: dict[str, Expr] = {}
        self._sizes: dict[str, tuple[int, int]] = {}
        self._calling: list[Definition] = []

    def resolve(self, formula: Formula, local_names: tuple[str, ...] = ()) -> Expr:
        expr = _NameBinder(self, formula).bind(parse(formula), local_names)
        terms, depth = self._size(expr)
        if terms > limits.FORMULA_TERMS or depth > limits.FORMULA_DEPTH:
            raise error(
                "linking.huge", formula.place, terms=limits.FORMULA_TERMS, levels=limits.FORMULA_DEPTH
            )
        return expr

    def _size(self, expr: Expr) -> tuple[int, int]:
        """Its terms and its depth, with every function written out."""
        sizes = [self._size(part) for part in expr.args[isinstance(expr, tree.Apply) :]]
        if isinstance(expr, tree.Apply):
            if expr.key not in self._sizes:
                self._sizes[expr.key] = self._size(expr.args[0])
            sizes.append(self._sizes[expr.key])
        return 1 + sum(terms for terms, _ in sizes), 1 + max((depth for _, depth in sizes), default=0)

    def body_of(self, definition: Definition) -> Expr:
        """A function's formula, or a table's look-up, behind the definition's `valid` conditions."""
        if definition.name in self._bodies:
            return self._bodies[definition.name]
        if definition in self._calling:
            circle = [*self._calling[self._calling.index(definition) :], definition]
            raise error(
                "linking.function_cycle",
                *(d.place for d in circle[:-1]),
                circle=" -> ".join(d.name for d in circle),
            )
        if len(self._calling) >= limits.FUNCTION_DEPTH:
            raise error("linking.calls_too_deep", definition.place, limit=limits.FUNCTION_DEPTH)
        if "formula" not in definition.fields:
            raise error("linking.no_formula", definition.place, name=definition.name)
        self._calling.append(definition)
        try:
            body = self.resolve(definition.fields["formula"], parameters_of(definition))
            self._bodies[definition.name] = self.guarded(definition, body)
        finally:
            self._calling.pop()
        return self._bodies[definition.name]

    def with_cell_formulas(self, table: Definition, lookup: tree.Lookup) -> Expr:
        """A look-up that gives way to the formula in the cell that it finds, if there is one."""
        if table in self._calling:
            raise error("linking.cell_cycle", table.place, name=table.name)
        found: Expr = lookup
        cell = replace(lookup, field=formula_field(lookup.field))
        self._calling.append(table)
        try:
            for text in reversed(build_table(self.book, table).formulas(lookup.field)):
                formula = Formula(text, cell_formulas(table)[text], table.scopes)
                arm = self.resolve(formula, parameters_of(table) if table.kind == "table" else ())
                is_here = tree.Operation("==", args=(cell, tree.Word(text)))
                found = tree.Conditional(args=(is_here, arm, found))
        finally:
            self._calling.pop()
        return found

    def guarded(self, definition: Definition, body: Expr) -> Expr:
        for limit in reversed(definition.fields.get("valid", ())):
            because, clause = prose(limit.get("because")), clause_of(limit)
            cited = message("faults.refused", reason=because, source=joined((definition.pack, clause), ", "))
            refusal = tree.Refusal(cited if clause else joined([because]))
            body = tree.Conditional(
                args=(self.resolve(limit["require"], parameters_of(definition)), body, refusal)
            )
        return body


def parameters_of(definition: Definition) -> tuple[str, ...]:
    return tuple(map(str, definition.fields.get("parameters") or definition.fields.get("keys", ())))


class _NameBinder:
    def __init__(self, resolver: Resolver, formula: Formula) -> None:
        self.resolver, self.book, self.formula = resolver, resolver.book, formula

    def fault(self, code: str, expr: Expr, **values: Any) -> NormwerkError:
        return error(code, self.formula.place_at(expr.offset), **values)

    def find(self, text: str, expr: Expr, *kinds: str) -> Definition:
        definition = find(self.book, text, self.formula.scopes, self.formula.place_at(expr.offset))
        if (kind := kind_of(definition)) not in kinds:
            hint = message("linking.call_it", name=text) if kind in ("table", "function") else ""
            raise self.fault(
                "linking.misplaced", expr, name=definition.name, kind=message(f"kinds.{kind}"), hint=hint
            )
        return definition

    def bind(self, expr: Expr, local_names: tuple[str, ...]) -> Expr:
        match expr:
            case tree.Name(text=text, variants=()) if text in local_names:
                return tree.Local(text, offset=expr.offset)
            case tree.Name(text=text):
                found = self.find(text, expr, "input", "list", "rule", "axis", "need")
                is_plain = kind_of(found) == "list" and list(found.fields["fields"]) == [PLAIN_FIELD]
                key = f"{found.name}.{PLAIN_FIELD}" if is_plain else found.name
                return expr.but(
                    key=key, variants=tuple(self.find(v, expr, "variant").name for v in expr.variants)
                )
            case tree.Search(variable=variable, args=(body, *rest)):
                bound = (self.bind(part, local_names) for part in rest)
                return expr.but(args=(self.bind(body, (*local_names, variable)), *bound))
            case tree.Call(name=name) if name in _SPECIAL:
                return self._special(expr, local_names)
            case tree.Call(name="position", args=(tree.Name(text=text),), field="") if not self._own(expr):
                expr = tree.Along("position", (text,), offset=expr.offset)
        expr = expr.map(lambda part: self.bind(part, local_names))
        match expr:
            case tree.Reduction(names=names) | tree.Along(names=names):
                axes = (self.find(name, expr, "axis", "list").name for name in names)
                return expr.but(axes=tuple(dict.fromkeys(axes)))
            case tree.Pick(name=name):
                return expr.but(axis=self.find(name, expr, "axis", "list").name)
            case tree.Call():
                return self._call(expr)
        return expr

    def _special(self, call: tree.Call, local_names: tuple[str, ...]) -> Expr:
        match call.name, call.args, call.field:
            case "given", (tree.Name(text=text, variants=()),), "":
                return tree.Given(text, self.find(text, call, "input", "list").name, offset=call.offset)
            case "has", (tree.Name(text=text, variants=()), row), "":
                table = self.find(text, call, "table")
                self.resolver.called[table.name] = table
                return tree.HasRow(text, table.name, args=(self.bind(row, local_names),), offset=call.offset)
            case "chosen" | "leads", (tree.Name(text=text, variants=()),), "":
                axis = self.find(text, call, "axis")
                if "subsets_of" in axis.fields:
                    return tree.InSubset(call.name, text, axis.name, offset=call.offset)
            case "refuse", (tree.Word(text=reason),), "" if reason:
                return tree.Refusal(reason, offset=call.offset)
            case "required", (), "":
                return tree.Refusal(offset=call.offset)
        raise self.fault("formula.misused", call, name=call.name, hint=message("linking.special_forms"))

    def _own(self, call: tree.Call) -> bool:
        """Whether a pack has a table or a function of this name, which goes before a built-in one."""
        found = meanings(self.book, call.name, self.formula.scopes, self.formula.place)
        return any(other.kind in ("table", "function") for other in found)

    def _call(self, call: tree.Call) -> Expr:
        found = meanings(self.book, call.name, self.formula.scopes, self.formula.place)
        if call.name in BUILT_IN and not self._own(call):
            if call.field:
                raise self.fault("checker.no_field", call, name=call.name, field=quoted(call.field))
            return call
        if call.name in tree.REDUCTIONS + tree.SEARCHES + tree.ALONG and not self._own(call):
            raise self.fault("linking.needs_axis", call, name=call.name)
        if not found and (hint := suggest(call.name, BUILT_IN, listing="")) and "." not in call.name:
            raise self.fault("linking.unknown_function", call, name=quoted(call.name), hint=hint)
        definition = self.find(call.name, call, "table", "function")
        self.resolver.called[definition.name] = definition
        parameters = parameters_of(definition)
        if len(call.args) != len(parameters):
            raise self.fault("linking.parameters", call, name=call.name, parameters=", ".join(parameters))
        if definition.kind == "function":
            if call.field:
                raise self.fault("linking.function_field", call, name=call.name, field=quoted(call.field))
            body = self.resolver.body_of(definition)
        else:
            lookup = tree.Lookup(call.name, definition.name, call.field, args=call.args, offset=call.offset)
            if "valid" not in definition.fields and not cell_formulas(definition):
                return lookup
            inner = replace(lookup, args=tuple(map(tree.Local, parameters)))
            body = self.resolver.guarded(definition, self.resolver.with_cell_formulas(definition, inner))
        return tree.Apply(call.name, definition.name, parameters, args=(body, *call.args), offset=call.offset)
