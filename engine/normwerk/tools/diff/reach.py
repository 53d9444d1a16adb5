"""The checks and results that each definition can bear on, in each calculation of a stack."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from normwerk.core.linking.graph import dependency_graph
from normwerk.core.plan.model import Node, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.tools.diff.editions import Edition

Reached = tuple[str, str, str]  # a calculation, `checks` or `results`, and a name


def reach_of(edition: Edition) -> dict[str, list[Reached]]:
    reach: dict[str, list[Reached]] = {}
    for calculation, plan in edition.plans.items():
        graph = _graph(edition, plan)
        targets = [("checks", name, key) for name, key in plan.checks.items()]
        targets += [("results", name, output.key) for name, output in plan.results.items()]
        for section, name, key in targets:
            # A limit on the whole case can refuse every check and result.
            for source in set[Any]().union(*(nx.ancestors(graph, end) for end in (key, *plan.limits))):
                if isinstance(source, tuple):
                    reach.setdefault(source[0], []).append((calculation, section, name))
    return reach


def _graph(edition: Edition, plan: Plan) -> nx.DiGraph:
    """The plan's values, and before each the definitions that make it, as tuples of one name."""
    graph = dependency_graph(plan.nodes.values())
    for node in plan.nodes.values():
        graph.add_edges_from(((name,), node.key) for name in _definitions_of(edition, node))
    return graph


def _definitions_of(edition: Edition, node: Node) -> Iterator[str]:
    yield node.about.name
    yield from (variant.name for variant in node.variants)
    # Linking passes over a need or a variant that only hands on another value, so look before it.
    draft = edition.drafter.draft(node.about.name) if node.about.name in edition.definitions else None
    waiting: list[Expr | None] = [*node.formulas, *(draft.node.formulas if draft else ())]
    needs = set()
    while waiting:
        for part in expr.walk() if (expr := waiting.pop()) else ():
            if isinstance(part, tree.Lookup | tree.HasRow | tree.Apply):
                yield part.key
            elif isinstance(part, tree.Name):
                yield from part.variants
                definition = edition.definitions.get(part.key)
                if definition and definition.kind == "need" and part.key not in needs:
                    needs.add(part.key)
                    waiting += map(edition.linked, edition.stand_ins.get(part.key, ()))
    yield from needs
