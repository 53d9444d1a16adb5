"""The rules that a case rests on, or those of a whole pack, in the order in which to review them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.reviews import RuleReview, content_of, review_of, reviews_of
from normwerk.core.derivation.run import Run
from normwerk.core.linking.about import describe
from normwerk.core.linking.calculation import load_rulebook
from normwerk.core.packs import library
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.stack import packs_of_profile, resolve_stack
from normwerk.core.plan.model import About, Tick
from normwerk.language.messages import in_language
from normwerk.tools.lint.own_stack import own_stack
from normwerk.tools.review.effect import effect_of
from normwerk.tools.review.statement import cells_of, statement_of

_DOUBTS = ("unconfirmed", "fallback")  # the kinds of note


@dataclass(frozen=True)
class ChecklistItem:
    review: RuleReview
    statement: str  # its formula, limits and settings, a line for each
    cells: list[list[str]]  # of a table, with its header
    doubts: tuple[str, ...] = ()  # unconfirmed; or fallback, for a stand-in value
    effect: float | None = None  # of 10 % in its value on the highest unity, for a rule in doubt
    is_mechanics: bool = False  # it is not from a norm

    @property
    def about(self) -> About:
        return self.review.about

    def tick(self, finding: str, by: str, date: str, remark: str = "") -> Tick:
        return Tick(self.about.name, self.about.pack, content_of(self.about), finding, by, date, remark)


def case_checklist(case: Case, run: Run) -> list[ChecklistItem]:
    book, items = load_rulebook(case.norms, case.folder), []
    noted = {(note.kind, note.subject) for note in notes_of(run)}
    for review in reviews_of(run):
        about = review.about
        stated = book.definitions.get(about.name)
        # What a calculation supplies for a need has no definition of its own.
        definition = stated if stated and (stated.pack, stated.kind) == (about.pack, about.kind) else None
        doubts = tuple(kind for kind in _DOUBTS if (kind, about.name) in noted)
        effect = effect_of(run, about.name) if doubts else None
        items.append(_item(review, definition, doubts, effect, run.plan.packs[about.pack].is_general))
    return sorted(items, key=review_order)


def pack_checklist(name: str, norms: Sequence[str] = ()) -> list[ChecklistItem]:
    """`name` is a pack, a profile or a folder. The ticks in the folders among `norms` are shown."""
    stack = resolve_stack([name], Path())
    is_profile = name in library.profiles()
    named = [stack.packs[id] for id in packs_of_profile(name) if id in stack.packs] if is_profile else []
    named = named or [*stack.named.values()][:1] or [stack.packs[name]]
    book = load_rulebook([name] if is_profile else own_stack(named[0]), Path())
    reviewed: list[Pack] = [*resolve_stack(norms, Path()).packs.values()] if norms else []
    ticks = [Tick(**{key: str(text) for key, text in tick.items()}) for p in reviewed for tick in p.reviews]
    ids, items = {pack.id for pack in named}, []
    for step in (
        step for last in (*book.definitions.values(), *book.withdrawn.values()) for step in last.history
    ):
        if step.pack in ids and _can_be_used(step):
            about = describe(book, step)
            is_unconfirmed = about.evidence == "unconfirmed" or "unconfirmed" in step.fields
            doubts = ("unconfirmed",) * is_unconfirmed + ("fallback",) * bool(about.unset_by)
            items.append(_item(review_of(about, ticks), step, doubts, None, book.pack_of(step).is_general))
    return sorted(items, key=review_order)


def _can_be_used(definition: Definition) -> bool:
    """Whether a result can count it among its rules."""
    if definition.kind in ("input", "need"):
        return "default" in definition.fields
    return definition.kind not in ("figure", "withdraw")


def _item(
    review: RuleReview,
    definition: Definition | None,
    doubts: tuple[str, ...],
    effect: float | None,
    is_general: bool,
) -> ChecklistItem:
    statement = statement_of(definition) if definition else review.about.formula
    return ChecklistItem(
        review, statement, cells_of(definition) if definition else [], doubts, effect, is_general
    )


def review_order(item: ChecklistItem) -> tuple[object, ...]:
    """A rule whose effect is not known, as it gives no number, stands before those that have none."""
    effect = 1e-12 if item.effect is None else item.effect
    clause = re.split(r"(\d+)", in_language(item.about.clause))
    natural = [int(part[:9]) if position % 2 else part for position, part in enumerate(clause)]
    return not item.doubts, -effect, item.is_mechanics, item.about.pack, natural, item.about.place.line
