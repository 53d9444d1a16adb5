"""Applies variants: a rule gets a second node only where a variant changes what it rests on."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx

from normwerk.core.linking.about import describe
from normwerk.core.linking.drafts import Draft, Drafter
from normwerk.core.plan.model import Node
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, error
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Context = tuple[str, ...]  # the variants in force, outermost first


def structure_of(node: Node) -> Iterator[str]:
    """The keys that a node rests on apart from its formulas."""
    if node.axis:
        yield from node.axis.reads
    if node.input:
        yield from filter(None, (node.input.member_of, node.input.refers_to))


class Instances:
    """The drafts that some targets reach, each under the variants that matter to it."""

    def __init__(self, drafter: Drafter, targets: Iterable[str]) -> None:
        self.drafter = drafter
        self.drafts: dict[str, Draft] = {}
        self.warnings: dict[str, list[str]] = {}  # for each owner, the keys of its warnings' conditions
        self.declared_units: list[tuple[str, Draft]] = []  # each key with an alias that states its unit
        self._substitutions: dict[str, dict[str, str]] = {}
        self._waiting: list[tuple[str, Draft, Context]] = []
        self._bodies: dict[object, Expr] = {}
        self._seen: set[str] = set()
        self._called: dict[str, list[str]] = {}
        graph = self._reach(targets)
        self._namesakes = Counter(variant.rpartition(".")[2] for variant in self._substitutions)
        self._stated_by = {key: (v,) for v, names in self._substitutions.items() for key in names.values()}
        self._affected = {
            variant: {key for name in names if name in graph for key in (name, *nx.ancestors(graph, name))}
            for variant, names in self._substitutions.items()
        }

    def _reach(self, targets: Iterable[str]) -> nx.DiGraph:
        graph, waiting, seen = nx.DiGraph(), list(targets), set()
        while waiting:
            if (key := waiting.pop()) in seen:
                continue
            seen.add(key)
            if draft := self.drafter.draft(key):
                used = list(self._read_by(draft))
                if not draft.node.axis:  # an axis has the same members under every variant
                    graph.add_edges_from((key, other) for other in used)
                waiting += [*used, *self._side_values(draft.node)]
        return graph

    def _read_by(self, draft: Draft) -> Iterator[str]:
        yield from structure_of(draft.node)
        for formula in draft.node.formulas:
            yield from tree.values_read(formula)
            for variant in (
                v for part in formula.distinct_parts() if isinstance(part, tree.Name) for v in part.variants
            ):
                if variant not in self._substitutions:
                    self._substitutions[variant] = {}
                    try:
                        self._substitutions[variant] = self.drafter.substitutions(variant)
                    except NormwerkError as reason:
                        self.drafter.problems += reason.problems
                yield from self._substitutions[variant].values()

    def _owners(self, node: Node) -> list[str]:
        if node.key not in self._called:
            parts = (part for formula in node.formulas for part in formula.distinct_parts())
            self._called[node.key] = [p.key for p in parts if isinstance(p, (tree.Lookup, tree.Apply))]
        names = dict.fromkeys((node.key, *self._called[node.key]))
        return [name for name in names if name in self.drafter.warnings]

    def _side_values(self, node: Node) -> Iterator[str]:
        """Values that are wanted wherever this one is, though it does not rest on them."""
        if node.axis and node.axis.roles:
            yield node.axis.roles
        for owner in self._owners(node) if self.drafter.warnings else ():
            yield from (key for key, _ in self.drafter.warnings[owner])

    def add(self, name: str) -> str:
        """Makes the nodes that a name rests on, and gives its key."""
        key = self._key(name, ())
        while self._waiting:
            self._make(*self._waiting.pop())
        return key

    def replaced(self) -> dict[str, frozenset[str]]:
        return {self._label(variant): frozenset(names) for variant, names in self._substitutions.items()}

    def _key(self, name: str, context: Context) -> str:
        passed: list[Draft] = []
        while True:
            name, context, key = self._locate(name, context)
            draft = self.drafter.draft(name)
            if draft is None or not draft.is_alias or any(draft is other for other in passed):
                break
            passed.append(draft)
            assert isinstance(draft.node.expr, tree.Name)
            name, context = draft.node.expr.key, self._entered(context, draft.node.expr, draft)
        self.declared_units += [(key, alias) for alias in passed]
        if draft and key not in self._seen:
            self._seen.add(key)
            self._waiting.append((key, draft, context))
        if len(self._seen) > limits.LINKED_VALUES:
            raise error("linking.too_many_values", limit=limits.LINKED_VALUES)
        return key

    def _locate(self, name: str, context: Context) -> tuple[str, Context, str]:
        """The draft that a name means, the variants that matter to that draft, and its key."""
        replacing = [i for i, variant in enumerate(context) if name in self._substitutions[variant]]
        draft_name, last = name, tuple[str, ...]()
        if replacing:
            last = (context[replacing[-1]],)
            draft_name, context = self._substitutions[last[0]][name], context[: replacing[-1]]
        matters: list[str] = []
        reached = {draft_name}
        for variant in reversed(context):
            if reached & self._affected[variant]:
                matters.insert(0, variant)
                reached |= set(self._substitutions[variant].values())
        return draft_name, tuple(matters), name + "".join(f"[{self._label(v)}]" for v in (*matters, *last))

    def _label(self, variant: str) -> str:
        short = variant.rpartition(".")[2]
        return short if self._namesakes[short] == 1 else variant

    def _entered(self, context: Context, name: tree.Name, draft: Draft) -> Context:
        context += name.variants
        if len(context) > limits.VARIANT_DEPTH:
            raise error(
                "linking.variants_too_deep",
                draft.node.about.place,
                limit=limits.VARIANT_DEPTH,
                chain=" -> ".join(context),
            )
        return context

    def _make(self, key: str, draft: Draft, context: Context) -> None:
        def rekey(expr: Expr) -> Expr:
            match expr:
                case tree.Name():
                    is_own = expr.key == draft.node.about.name and not expr.variants and in_condition
                    new = key if is_own else self._key(expr.key, self._entered(context, expr, draft))
                    return expr.but(key=new, variants=tuple(map(self._label, expr.variants)))
                case tree.Apply(args=(body, *arguments)):
                    # Calls share one body, so that it is checked, stored and compiled once.
                    call = id(body), context, key if in_condition else ""
                    if call not in self._bodies:
                        self._bodies[call] = rekey(body)
                    return expr.but(args=(self._bodies[call], *map(rekey, arguments)))
                case tree.Given(key=name):
                    stands_in = any(name in self._substitutions[variant] for variant in context)
                    if stands_in or name in self.drafter.own:
                        return tree.Truth(True, offset=expr.offset)
                    if members := self.drafter.added_values(name):
                        listed = tree.Name(name.split(".")[1], name.rpartition(".")[0])
                        is_added = tree.OneOf(args=(listed, *map(tree.Word, members)))
                        return tree.Operation("or", args=(expr, is_added), offset=expr.offset)
            return expr.map(rekey)

        node, in_condition = draft.node, False
        expr = rekey(node.expr) if node.expr else None
        in_condition = True
        conditions = tuple(replace(condition, expr=rekey(condition.expr)) for condition in node.conditions)
        book = self.drafter.book
        shown = (*context, *self._stated_by.get(node.key, ()))
        variants = tuple(describe(book, book.definitions[variant]) for variant in shown)
        made = replace(node, key=key, expr=expr, conditions=conditions, variants=variants)
        uses = [*structure_of(node), *(other for f in made.formulas for other in tree.values_read(f))]
        uses = [other if other in self._seen or "[" in other else self._key(other, ()) for other in uses]
        rests_on_itself = (
            expr is not None
            and key in uses
            and any(isinstance(p, tree.Name) and p.key == key for p in expr.distinct_parts())
        )
        uses = [other for other in dict.fromkeys(uses) if other != key or rests_on_itself]
        self.drafts[key] = replace(draft, node=replace(made, uses=tuple(uses)))
        if node.axis and node.axis.roles:
            self._key(node.axis.roles, ())
        for owner in self._owners(node) if self.drafter.warnings else ():
            keys = [self._key(name, context) for name, _ in self.drafter.warnings[owner]]
            self.warnings.setdefault(key if owner == node.key else owner, keys)
