"""Every problem of some packs, in one pass.

A problem can stop a case or change its result, or leaves a value without its clause. Advice cannot.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from normwerk.core.linking.calculation import is_covered
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.packs.rulebook import Rulebook, build_rulebook
from normwerk.core.packs.stack import folder_of, resolve_stack
from normwerk.language.errors import NormwerkError, Problem
from normwerk.tools.lint.lint_content import (
    band_gaps,
    doubtful_formulas,
    missing_clauses,
    stray_keeps,
    stray_settings,
)
from normwerk.tools.lint.lint_linking import Linked, linking_problems
from normwerk.tools.lint.lint_unused import unused_definitions
from normwerk.tools.lint.lint_wording import wording_advice
from normwerk.tools.lint.own_stack import norms_with, own_stack, shipped_folders


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    advice: list[Problem] = field(default_factory=list)
    linked: Linked = field(default_factory=set)


def lint_packs(packs: Iterable[Pack], norms: Sequence[str] = ()) -> Findings:
    """`norms` are further packs to stack each one on."""
    found, packs = Findings(), list(packs)
    books = {}
    for pack in packs:
        books[pack.path], problems = _check_pack(pack, norms, found.linked)
        found.problems += problems
        found.advice += [*doubtful_formulas(pack), *wording_advice(pack)]
    # A definition is in use if any of these reads it: a norm may define one for its annexes alone.
    readers = [*packs, *(other for book in books.values() if book for other in book.stack.packs.values())]
    readers += map(load_pack, shipped_folders()) if any(pack.shipped for pack in packs) else ()
    found.problems += unused_definitions([pack for pack in packs if books[pack.path]], readers)
    return found


def _check_pack(pack: Pack, norms: Sequence[str], linked: Linked) -> tuple[Rulebook | None, list[Problem]]:
    """The pack on what it builds on. If it fails there, on the shipped norms that it adds to."""
    book, problems = _problems_on(pack, norms, linked)
    if problems and book and not norms and (hosts := _hosts(pack, book)):
        hosted, fewer = _problems_on(pack, norms_with(hosts), linked)
        if hosted and len(fewer) < len(problems):
            return hosted, fewer
    return book, problems


def _problems_on(pack: Pack, norms: Sequence[str], linked: Linked) -> tuple[Rulebook | None, list[Problem]]:
    if not pack.is_whole:  # all that an unreadable file defines would be reported as unknown
        return None, [*pack.problems, *missing_clauses(pack)]
    try:
        book = build_rulebook(resolve_stack([*norms, *own_stack(pack)], folder_of(pack)))
    except NormwerkError as reason:
        return None, [*pack.problems, *reason.problems, *missing_clauses(pack)]
    own = [definition for definition in book.definitions.values() if definition.pack == pack.id]
    problems = [
        *book.problems,
        *linking_problems(book, pack, own, linked),
        *stray_keeps(book, pack),
        *(problem for definition in own for problem in (*band_gaps(definition), *stray_settings(definition))),
        *missing_clauses(pack),
    ]
    return book, list(dict.fromkeys(problems))


def _hosts(pack: Pack, book: Rulebook) -> list[str]:
    """Shipped packs outside its stack that define what it changes, or else cover what it covers."""
    lacking = {name for c in pack.changes for name in (c.name, f"{c.scopes[0]}.{c.name}")} - {
        *book.definitions
    }
    covered = {name for name in book.calculations if is_covered(book, name)}
    others = [other for other in map(load_pack, shipped_folders()) if other.id not in book.stack.packs]
    defining = [other.id for other in others if any(d.name in lacking for d in other.definitions)]
    return defining or [other.id for other in others if any(c.name in covered for c in other.calculations)]
