"""The changes that can only be taken together, because a stack with just some of them would not link."""

from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from normwerk.core.plan.tables import Table
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.tools.compare.merging import Merged, Merger, kind_of
from normwerk.tools.compare.shapley import united
from normwerk.tools.compare.switches import Switch, settled

_MOST_RESHAPING = 4  # groups; each mix of them is a graph of its own


class ChangeGroups(NamedTuple):
    groups: list[frozenset[str]]  # every change is in one
    reshaping: frozenset[int]  # the groups that change an axis's members or the order of the graph


def find_groups(merger: Merger, further: Iterable[str]) -> ChangeGroups:
    """`further` names changes that stand in no formula."""
    changes = {key: merged.changes for key, merged in merger.nodes.items()}
    reads = {key: merged.reads for key, merged in merger.nodes.items()}
    cycles = [set[str]().union(*(changes[key] for key in cycle)) for cycle in _cycles(reads)]
    reshaping = set[str]().union(
        *cycles, *(changes[key] for key, m in merger.nodes.items() if _reshapes(merger, m))
    )
    every = set(further).union(*changes.values())
    ties = [*([change] for change in every), *cycles, *merger.circular]
    for key, merged in merger.nodes.items():
        read = [merger.nodes[other] for other in reads[key]]
        if misfits := [other.change for other in read if _depends_on_form(merged, other, merger)]:
            ties.append({merged.change, *changes[key], *misfits})
        elif changes[key] and not _calls_fit(merger, merged):
            ties.append({merged.change, *changes[key]})
    groups = united(ties)
    if sum(bool(group & reshaping) for group in groups) > _MOST_RESHAPING:
        groups = united([*groups, reshaping])
    groups = [group & every for group in groups if group & every]
    return ChangeGroups(groups, frozenset(i for i, group in enumerate(groups) if group & reshaping))


def _cycles(reads: dict[str, set[str]]) -> list[set[str]]:
    try:
        TopologicalSorter(reads).prepare()
    except CycleError:
        import networkx as nx

        return [keys for keys in nx.strongly_connected_components(nx.DiGraph(reads)) if len(keys) > 1]
    return []


def _reshapes(merger: Merger, merged: Merged) -> bool:
    """Forms that span different axes share an array, but not where such an axis is empty."""
    unshared = set(merged.forms[0].axes) ^ set(merged.forms[-1].axes)
    is_empty = any(side.run.frame.members.get(axis) == () for side in merger.sides for axis in unshared)
    return is_empty or len(set(merged.axes)) > 1


def _depends_on_form(reader: Merged, read: Merged, merger: Merger) -> bool:
    """Whether a formula only makes sense with its own stack's form of a value that it reads."""
    first, second = read.forms[0], read.forms[-1]
    if kind_of(first) != kind_of(second):
        return True
    if read.axes:
        unshared = set(read.axes[0].members) ^ set(read.axes[-1].members)
    elif (
        first.input and second.input and len({str(side.typed(first.input.key)) for side in merger.sides}) > 1
    ):
        unshared = set(first.input.choices) ^ set(second.input.choices)
    else:
        return False
    return bool(unshared and reader.changes and unshared & set(_words(reader.node.formulas)))


def _words(formulas: Iterable[Expr]) -> Iterator[str]:
    return (part.text for formula in formulas for part in formula.walk() if isinstance(part, tree.Word))


def _calls_fit(merger: Merger, merged: Merged) -> bool:
    """Whether both forms of each table and function that it calls take and give the same units."""
    tables = merger.tables.by_key
    for call in (p for f in merged.node.formulas for p in f.walk() if isinstance(p, tree.Apply)):
        if not isinstance(body := call.args[0], Switch):
            continue
        if not all(isinstance(form, tree.Lookup | tree.HasRow) for form in body.args):
            if any(call is alike for alike in _linked_alike(merged)):
                continue
            return _units_agree(merger, merged)
        lookups = [form for form in body.args if isinstance(form, tree.Lookup)]
        if len({_units_of(tables[lookup.key], lookup.field) for lookup in lookups}) > 1:
            return False
    return True


def _linked_alike(merged: Merged) -> Iterator[Expr]:
    """The calls that both stacks make in one place, and for which linking found the same unit in both."""
    if len(merged.forms) < 2:
        return
    first, second = (
        [(p.key, p.dimension) for f in form.formulas for p in f.walk() if isinstance(p, tree.Apply)]
        for form in merged.forms
    )
    waiting, differing = list(merged.node.formulas), {key for key, _ in set(first) ^ set(second)}
    while waiting:
        if isinstance(part := waiting.pop(), tree.Apply) and part.key not in differing:
            yield part
        waiting += () if isinstance(part, Switch) else part.args


def _units_of(table: Table, field: str) -> object:
    unit = table.units[field]
    return tuple((key.match == "word", key.unit.dimension) for key in table.keys), unit and unit.dimension


def _units_agree(merger: Merger, merged: Merged) -> bool:
    # A plan does not hold a function's units, so they are worked out again. That imports pint.
    from normwerk.core.linking.checker import Checker
    from normwerk.core.linking.types import Type, dimension_of
    from normwerk.language.formula.parser import FormulaError

    forms = {key: merger.nodes[key].forms[0] for key in (*merged.reads, merged.node.key)}
    types = {k: Type(n.type, dimension_of(n.unit) if n.type == "number" else None) for k, n in forms.items()}
    checker = Checker(forms, merger.tables.by_key, None, lambda name: None, types)
    try:
        for formula in merged.node.formulas:
            checker.check(settled(formula, lambda change: tree.Truth(True), {}), {})
    except FormulaError:
        return False
    return True
