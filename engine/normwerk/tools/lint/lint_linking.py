"""Links all that a pack states, also what no calculation reaches."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from normwerk.core.linking.calculation import is_covered, link_calculation, load_rulebook
from normwerk.core.linking.checker import Checked, Checker, Locals
from normwerk.core.linking.drafts import Drafter
from normwerk.core.linking.graph import GraphLinker
from normwerk.core.linking.resolver import parameters_of
from normwerk.core.linking.tables import build_table, read_unit
from normwerk.core.linking.types import Type
from normwerk.core.packs.catalog import names_reached
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError, Problem
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Linked = set[Hashable]  # calculations as some stack has them, which need not be linked again under another


def linking_problems(book: Rulebook, pack: Pack, own: list[Definition], linked: Linked) -> list[Problem]:
    """`own` are the pack's definitions as they are in force."""
    drafter = Drafter(book)
    compares = any("compare" in part.fields for part in pack.calculations)
    steps: list[Callable[[], object]] = [
        partial(_link, drafter, [d.name for d in own if d.kind in ("input", "rule", "axis", "check")]),
        partial(_link_uncalled, drafter, [d for d in own if d.kind == "function"]),
        *(partial(_build_unread, drafter, d) for d in own if d.kind == "table"),
        *(partial(read_unit, d.fields.get("unit", "")) for d in own if d.kind == "need"),
        *(partial(_link_variant, book, d.name) for d in own if d.kind == "variant"),
        *(partial(_link_once, linked, book, name, drafter, compares) for name in _calculations(book, pack)),
    ]
    return _problems_of(steps)


def stack_problems(names: list[str], linked: Linked) -> list[Problem]:
    """What goes wrong only when these packs stand together."""
    try:
        book = load_rulebook(names, Path())
    except NormwerkError as reason:
        return list(reason.problems)
    covered = [name for name in book.calculations if is_covered(book, name)]
    drafter = Drafter(book)
    return _problems_of([partial(_link_once, linked, book, name, drafter, False) for name in covered])


def _link_once(linked: Linked, book: Rulebook, name: str, drafter: Drafter, compares: bool) -> None:
    parts = book.parts(name)
    versions = {key: definition.history for key, definition in book.definitions.items()}
    reached = (version for key in names_reached(parts, versions) for version in versions[key])
    content = name, frozenset(definition.place for definition in (*parts, *reached))
    if not {(content, True), (content, compares)} & linked:
        link_calculation(book, name, drafter, with_figures=True, with_quantities=compares)
        linked.add((content, compares))


def _problems_of(steps: Iterable[Callable[[], object]]) -> list[Problem]:
    problems: list[Problem] = []
    for step in steps:
        try:
            step()
        except NormwerkError as reason:
            problems += reason.problems
    return problems


def _calculations(book: Rulebook, pack: Pack) -> list[str]:
    """Those that the pack adds to, or may change."""
    added_to = {part.name for part in pack.calculations}
    return [
        name for name in book.calculations if is_covered(book, name) and (pack.changes or name in added_to)
    ]


def _link(drafter: Drafter, names: list[str], checker: type[Checker] = Checker) -> None:
    linker = GraphLinker(drafter, allow_unsupplied=True, one_calculation=False)
    linker.checker = checker(**vars(linker.checker))
    linker.link(Plan("", ()), names)


def _build_unread(linked: Drafter, table: Definition) -> None:
    if table.name not in linked.tables:
        build_table(linked.book, table)


def _link_variant(book: Rulebook, name: str) -> None:
    drafter = Drafter(book)
    _link(drafter, list(drafter.substitutions(name).values()))


def _link_uncalled(linked: Drafter, functions: list[Definition]) -> None:
    """Calls each function that the pack's own rules do not, with arguments that fit any unit."""
    drafter, calls = Drafter(linked.book), []
    for function in functions:
        if function.name not in linked.resolver.called:
            arguments = ", ".join("required()" for _ in parameters_of(function))
            call = Formula(f"{function.name}({arguments})", function.place)
            calls.append(drafter.add_rule(f"{function.name}#call", function, call))
    _link(drafter, calls, _OpenChecker)


class _OpenChecker(Checker):
    """Takes a power of a parameter, and what a search finds, to have any unit."""

    def _combine(self, expr: Expr, parts: list[Checked]) -> Type:
        found = super()._combine(expr, parts)
        is_open = isinstance(expr, tree.Operation) and expr.op == "^" and parts[0][1].dimension is None
        return replace(found, dimension=None) if is_open else found

    def _search(self, expr: tree.Search, local: Locals) -> Checked:
        for end in expr.args[1:]:
            self.check(end, local)
        self.check(expr.args[0], local | {expr.variable: Type("any")})
        return expr, Type("number")
