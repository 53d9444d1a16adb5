"""A calculation as a networkx graph of sympy expressions. Each symbol is a full rule name, in SI units."""

import operator
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import networkx as nx
import numpy as np
import sympy

from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.lookup import TableReader
from normwerk.core.evaluation.words import code_of, word_of
from normwerk.core.plan.model import Node, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.symbolic import Form, Symbolic, exact
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import in_language
from normwerk.language.units.unit import Unit

_MOST_TERMS = 120  # of a function that is written out. A longer one stays a call, and gets a node of its own
_RELATIONS: dict[str, Callable[..., Form]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}


class WordAtom(sympy.Symbol):  # type: ignore[misc]
    """A word such as `solid`: a constant that equals only itself."""

    free_symbols: frozenset[Form] = frozenset()

    def _eval_Eq(self, other: Form) -> Form:
        return sympy.S(self.name == other.name) if isinstance(other, WordAtom) else None

    def _sympystr(self, printer: Any) -> str:
        return f'"{self.name}"'


def graph_of(plan: Plan) -> nx.DiGraph:
    graph, forms = nx.DiGraph(word=WordAtom), _Forms(plan)
    for key, node in plan.nodes.items():
        if "#" not in key or any(key == output.key for output in plan.results.values()):
            graph.add_node(key, **_described(plan, key, forms.of_node(node), node.unit.standard))
    for key, node in plan.nodes.items():
        for used in node.uses if key in graph else ():
            # An axis rests on rules that are parts of its own definition.
            sources = plan.nodes[used].uses if "#" in used else (used,)
            graph.add_edges_from((source, key) for source in sources if source in graph)
        for part in (part for formula in node.formulas for part in formula.distinct_parts()):
            is_call = isinstance(part, tree.Lookup | tree.HasRow | tree.Apply)
            if key in graph and is_call and (name := part.key) in plan.callables:  # type: ignore[attr-defined]
                unit = plan.tables[name].units.get("") if name in plan.tables else None
                graph.add_node(
                    name, **_described(plan, name, forms.functions.get(name), unit.standard if unit else "")
                )
                graph.add_edge(name, key)
    return graph


def _described(plan: Plan, key: str, expression: Form, unit: str) -> dict[str, Any]:
    about = plan.about(key)
    return {"expression": expression, "unit": unit, "clause": in_language(about.clause), "pack": about.pack}


class _Forms(Symbolic):
    def __init__(self, plan: Plan) -> None:
        self.plan, self.local = plan, dict[str, Form]()
        self.functions: dict[str, Form] = {}  # those that stay calls, each as a Lambda
        self._tables: dict[tuple[str, str], Form] = {}

    def of_node(self, node: Node) -> Form:
        if node.input or node.expr is None or node.key in self.plan.tables:
            return None
        return self.form(tree.Operation("/", args=node.expr.args) if node.kind == "check" else node.expr)

    def quantity(self, number: Decimal, unit: Unit) -> Form:
        return exact(number) * exact(unit.exact)

    def power(self, base: Form, exponent: Form) -> Form:
        # sympy would work out a huge power of two numbers exactly.
        return sympy.Pow(base, exponent, evaluate=not (exponent.is_Number and abs(exponent) > 50))

    def function(self, name: str, *arguments: Form) -> Form:
        return BUILT_IN[name].form(arguments)

    def other(self, expr: Expr) -> Form:
        match expr:
            case tree.Name(key=key):
                return sympy.Symbol(key)
            case tree.Local(name=name):
                return self.local[name]
            case tree.Word(text=text):
                return WordAtom(text)
            case tree.Truth(value=value):
                return sympy.S(value)
            case tree.Refusal():
                return sympy.nan
            case tree.Given(key=key):
                return sympy.Symbol(f"given({key})")
            case tree.TypedWord(key=key):
                return sympy.Symbol(f"word({key})")
            case tree.InSubset(op=op, axis=axis):
                return sympy.Symbol(f"{op}({axis})")
            case tree.Apply():
                return self._applied(expr)
            case tree.Search(op=op, variable=name, args=(body, low, high, *_)):
                limits = (variable := sympy.Dummy(name)), self.form(low), self.form(high)
                curve = self._within(body, self.local | {name: variable})
                if op == "integral":
                    return sympy.Integral(curve, limits)
                return sympy.Function(op)(sympy.Lambda(variable, curve), *limits[1:])
        return self._combined(expr, [self.form(part) for part in expr.args])

    def _combined(self, expr: Expr, parts: list[Form]) -> Form:
        match expr:
            case tree.Operation(op=op):
                return _RELATIONS[op](*parts)
            case tree.OneOf():
                return sympy.Or(*(sympy.Eq(parts[0], option) for option in parts[1:]))
            case tree.Conditional() if self._is_flag(expr):
                arms = (sympy.false if part is sympy.nan else part for part in parts[1:])
                return sympy.ITE(parts[0], *arms, evaluate=False)
            case tree.Conditional():
                return sympy.Piecewise((parts[1], parts[0]), (parts[2], True), evaluate=False)
            case tree.Call(name=name):
                return BUILT_IN[name].form(parts)
            case tree.Lookup(key=key, field=field):
                return self._table(key, field)(*parts)
            case tree.Reduction(op=op, axes=axes) | tree.Along(op=op, axes=axes) if not self._is_flag(expr):
                return sympy.Function(f"{op}_over")(*parts, *map(sympy.Symbol, axes))
            case tree.Pick(axis=axis) if not self._is_flag(expr):
                return sympy.Function("at")(parts[0], sympy.Symbol(axis), parts[1])
        return sympy.Symbol(to_text(expr))  # a condition over an axis or on a table: sympy has no form for it

    def _within(self, body: Expr, local: dict[str, Form]) -> Form:
        outer, self.local = self.local, local
        form, self.local = self.form(body), outer
        return form

    def _applied(self, call: tree.Apply) -> Form:
        body, arguments = call.args[0], [self.form(part) for part in call.args[1:]]
        is_short = all(count < _MOST_TERMS for count, _ in enumerate(body.walk()))
        if is_short or self._is_flag(body):
            return self._within(body, dict(zip(call.parameters, arguments, strict=True)))
        if call.key not in self.functions:
            variables = {name: sympy.Dummy(name) for name in call.parameters}
            self.functions[call.key] = sympy.Lambda(tuple(variables.values()), self._within(body, variables))
        return sympy.Function(call.key)(*arguments)

    def _is_flag(self, expr: Expr) -> bool:
        match expr:
            case tree.Name(key=key):
                return self.plan.nodes[key].type == "flag"
            case tree.Operation(op=op):
                return op in _RELATIONS
            case tree.Conditional(args=(_, *arms)):
                return any(map(self._is_flag, arms))
            case tree.Apply() | tree.Pick() | tree.Reduction() | tree.Along():
                return any(map(self._is_flag, expr.args[:1]))
        return isinstance(expr, tree.Truth | tree.OneOf | tree.Given | tree.HasRow | tree.InSubset)

    def _table(self, key: str, field: str) -> Form:
        """A function that looks its value up as soon as all its arguments are known."""
        if (key, field) not in self._tables:
            reader = TableReader(self.plan.tables[key])

            def look_up(_: Any, *keys: Form) -> Form:
                if not all(isinstance(part, WordAtom) or part.is_Number for part in keys):
                    return None
                values = (code_of(part.name) if isinstance(part, WordAtom) else float(part) for part in keys)
                with watching():
                    cell = float(reader.read(field, *map(np.float64, values)))
                return sympy.S(cell) if reader.table.units[field] or cell != cell else WordAtom(word_of(cell))

            name = f"{key}.{field}".rstrip(".")
            self._tables[key, field] = type(name, (sympy.Function,), {"eval": classmethod(look_up)})
        return self._tables[key, field]
