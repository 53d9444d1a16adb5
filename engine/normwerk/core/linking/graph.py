"""Drafts to the nodes of a plan: ordered by networkx, with every unit checked."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

import networkx as nx

from normwerk.core.linking.checker import Checker
from normwerk.core.linking.drafts import Draft, Drafter
from normwerk.core.linking.names import located
from normwerk.core.linking.tables import read_unit
from normwerk.core.linking.types import Type, describe_type, dimension_of
from normwerk.core.linking.variants import Instances
from normwerk.core.packs.schema import Formula
from normwerk.core.packs.shadowing import is_later, renamed
from normwerk.core.plan.model import Condition, Input, Node, Plan, Shape
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Problem, error, problem, raise_any
from normwerk.language.formula import tree
from normwerk.language.formula.parser import FormulaError
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import message
from normwerk.language.units.atoms import common_atoms
from normwerk.language.units.unit import PURE, Unit


def dependency_graph(nodes: Iterable[Node]) -> nx.DiGraph:
    """An edge runs from each value to every value that uses it."""
    graph = nx.DiGraph()
    for node in nodes:
        graph.add_node(node.key, node=node)
        graph.add_edges_from((used, node.key) for used in node.uses)
    return graph


class GraphLinker:
    """Links some names, and all that they rest on, into a plan."""

    def __init__(
        self,
        drafter: Drafter,
        check_words: bool = True,
        allow_unsupplied: bool = False,
        one_calculation: bool = True,
    ) -> None:
        self.drafter, self.book = drafter, drafter.book
        self.nodes: dict[str, Node] = {}
        self.allow_unsupplied, self.one_calculation = allow_unsupplied, one_calculation
        glossary = frozenset(self.book.words) if check_words else None
        self.checker = Checker(self.nodes, drafter.tables, glossary, self._unit_of_function)

    def link(self, plan: Plan, names: list[str]) -> dict[str, str]:
        """Fills in the plan's graph, and gives the key of each name."""
        drafter = self.drafter
        instances = Instances(drafter, names)
        keys = {name: instances.add(name) for name in names}
        problems = drafter.problems
        for key in _in_order(instances.drafts, problems):
            draft = instances.drafts[key]
            try:
                if all(used in self.nodes for used in draft.node.uses):  # else its cause is reported
                    self._add(draft)
            except NormwerkError as reason:
                problems += reason.problems
                self.nodes.pop(key, None)
        for key, alias in instances.declared_units:
            try:
                if key in self.nodes:
                    self._fit_declaration(alias, self.checker.types[key])
            except NormwerkError as reason:
                problems += reason.problems
        raise_any(problems)
        if self.one_calculation:  # else inputs of several calculations may share a name
            self._fill(plan, instances)
        return keys

    def _fill(self, plan: Plan, instances: Instances) -> None:
        drafter = self.drafter
        plan.nodes, plan.tables = self.nodes, drafter.tables
        plan.shapes = frozenset(shape for node in self.nodes.values() for shape in node.shapes)
        plan.callables = drafter.callables()
        plan.axes = tuple(sorted(key for key, node in self.nodes.items() if node.axis))
        plan.variants = instances.replaced()
        if len(plan.axes) > limits.AXES:
            raise error("linking.too_many_axes", limit=limits.AXES)
        for owner, keys in instances.warnings.items():
            texts = (text for _, text in drafter.warnings[owner.partition("[")[0]])
            plan.warnings[owner] = tuple(zip(keys, texts, strict=True))
        order = {name: position for position, name in enumerate(self.book.definitions)}
        specs = [node.input for node in self.nodes.values() if node.input and not node.input.member_of]
        specs.sort(key=lambda spec: order[spec.key])
        taken = {spec.name for spec in specs if spec.key in self.book.users_names}
        for spec in specs:
            if spec.name in taken and spec.key not in self.book.users_names and is_later(spec.key):
                spec = replace(spec, name=renamed(spec.name))
                self.nodes[spec.key] = replace(self.nodes[spec.key], input=spec)
            _add_input(plan.inputs, spec)
        plan.words = {
            str(word): {k: str(v) for k, v in text.items()} for word, text in self.book.words.items()
        }
        plan.atoms, plan.sources = common_atoms(), self.book.stack.sources

    def _unit_of_function(self, name: str) -> Unit | None:
        definition = self.book.definitions[name]
        unit = definition.fields.get("unit") if definition.kind == "function" else None
        return None if unit in (None, "word") else read_unit(unit)

    def _check(self, expr: Expr, formula: Formula | None) -> tuple[Expr, Type]:
        assert formula is not None
        try:
            return self.checker.check(expr, {})
        except FormulaError as reason:
            raise located(reason, formula) from None

    def _add(self, draft: Draft) -> None:
        node = self.nodes[draft.node.key] = draft.node
        self.checker.shapes = set()
        if draft.is_unsupplied:
            found = self._unsupplied(node)
        elif node.axis:
            base = self.nodes[node.axis.base].axis if node.axis.base else None
            if base and base.kind == "subsets_of":
                raise error("linking.from_subsets", node.about.place, name=node.key)
            for key in node.axis.reads:
                if further := set(self.nodes[key].axes) - {node.axis.base}:
                    raise error(
                        "linking.axis_varies", self.nodes[key].about.place, name=node.key, axis=min(further)
                    )
            found = Type("word", axes=frozenset([node.key]), words=frozenset(node.axis.members) or None)
        else:
            expr, found = self._check(node.expr, draft.formula) if node.expr else (None, Type("any"))
            node = replace(node, expr=expr)
            found = self._fit_declaration(draft, found)
            if not draft.declared and found.dimension:
                node = replace(node, unit=self._evident_unit(node, found))
        if node.input and not node.axis:
            found = _as_input(node, node.input, found)
        self.checker.types[node.key] = found
        conditions = [
            self._condition(c, text, found) for c, text in zip(node.conditions, draft.written, strict=True)
        ]
        axes = found.axes.union(*(axes for _, axes in conditions))
        kind = "number" if node.kind == "check" or found.kind == "any" else found.kind
        checked = tuple(condition for condition, _ in conditions)
        self.nodes[node.key] = replace(
            node,
            type=kind,
            axes=tuple(sorted(axes)),
            conditions=checked,
            always_uses=_always_used(node),
            shapes=_widest(self.checker.shapes),
        )

    def _unsupplied(self, node: Node) -> Type:
        if not self.allow_unsupplied:
            raise error("linking.unsupplied", node.about.place, name=node.key)
        fields = self.book.definitions[node.about.name].fields
        kind = str(fields.get("type", "number"))
        return Type(kind, dimension_of(read_unit(fields.get("unit", ""))) if kind == "number" else None)

    def _fit_declaration(self, draft: Draft, found: Type) -> Type:
        if not draft.declared:
            return found
        wanted = Type(draft.declared, dimension_of(draft.node.unit) if draft.declared == "number" else None)
        if found.kind not in (wanted.kind, "any") or found.dimension not in (None, wanted.dimension):
            stated = (
                message("linking.in_unit", unit=draft.node.unit.text)
                if draft.node.unit.text
                else describe_type(wanted)
            )
            place = draft.formula.place if draft.formula else draft.node.about.place
            rates = {dimension_of(read_unit(unit)) for unit in ("Hz", "rad/s")}
            is_rate = {found.dimension, wanted.dimension} == rates
            raise error(
                "linking.not_as_declared",
                place,
                name=draft.node.about.name,
                declared=stated,
                found=describe_type(found),
                hint=message("formula.bare_root_hint") if is_rate else "",
            )
        return replace(wanted, axes=found.axes, words=found.words)

    def _evident_unit(self, node: Node, found: Type) -> Unit:
        match node.expr:
            case tree.Number(unit=unit):
                return unit
            case tree.Name(key=key):
                return self.nodes[key].unit
        if "#" in node.key:  # part of another definition, so it has no 'unit' key: use SI
            powers = sorted((root, Fraction(str(power))) for root, power in (found.dimension or {}).items())
            return replace(PURE, dimension=tuple(powers))
        raise error("linking.no_unit", node.about.place, name=node.about.name, found=describe_type(found))

    def _condition(
        self, condition: Condition, text: Formula, owner: Type
    ) -> tuple[Condition, frozenset[str]]:
        expr, found = self._check(condition.expr, text)
        if found.kind not in ("flag", "any"):
            raise error("linking.not_a_condition", text.place, found=describe_type(found))
        if condition.role == "valid" and (further := tuple(sorted(found.axes - owner.axes))):
            names = tuple(axis.rpartition(".")[2] for axis in further)
            return replace(condition, expr=tree.Reduction("all", names, further, args=(expr,))), owner.axes
        return replace(condition, expr=expr), found.axes


def _always_used(node: Node) -> tuple[str, ...]:
    """An input may not need its default, and a check that does not apply skips its comparison."""
    is_skippable = node.input or any(condition.role != "valid" for condition in node.conditions)
    read = () if is_skippable or not node.expr else tree.always_read(node.expr)
    return node.axis.reads if node.axis else tuple(dict.fromkeys(read))


def _widest(shapes: set[Shape]) -> frozenset[Shape]:
    def is_within(one: Shape, other: Shape) -> bool:
        return one != other and one[1] <= other[1] and set(one[0]) <= set(other[0])

    return frozenset(shape for shape in shapes if not any(is_within(shape, other) for other in shapes))


def _as_input(node: Node, spec: Input, default: Type) -> Type:
    strange = sorted((default.words or frozenset()) - set(spec.choices))
    if strange and spec.choices and isinstance(node.expr, tree.Word):
        raise error("linking.bad_default", node.about.place, word=strange[0], name=spec.key)
    axes = default.axes | ({spec.member_of} if spec.member_of else set())
    return replace(default, axes=axes, words=frozenset((*spec.choices, *strange)) if spec.choices else None)


def _add_input(inputs: dict[str, Input], spec: Input) -> None:
    if (other := inputs.setdefault(spec.name, spec)).key != spec.key:
        raise error(
            "linking.input_twice",
            other.about.place,
            spec.about.place,
            first=other.key,
            second=spec.key,
            name=spec.name,
        )


def _in_order(drafts: dict[str, Draft], problems: list[Problem]) -> list[str]:
    graph = dependency_graph(draft.node for draft in drafts.values())
    if not nx.is_directed_acyclic_graph(graph):
        for component in sorted(map(sorted, nx.strongly_connected_components(graph))):
            if len(component) > 1 or graph.has_edge(component[0], component[0]):
                path = [edge[0] for edge in nx.find_cycle(graph.subgraph(component).reverse(), component[0])]
                places = tuple(drafts[key].node.about.place for key in path[:8])
                problems.append(problem("linking.cycle", *places, circle=" -> ".join([*path, path[0]])))
                graph.remove_nodes_from(component)
    return [key for key in nx.lexicographical_topological_sort(graph) if key in drafts]
