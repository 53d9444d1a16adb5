"""What a comparison takes for granted, and what a reader must know before trusting it."""

from collections.abc import Iterator
from typing import NamedTuple

from normwerk.core.derivation.labels import value_text
from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.workings import Ref
from normwerk.core.packs import library
from normwerk.core.plan.model import Notice
from normwerk.language.messages import message
from normwerk.tools.compare.comparison import StackComparison

# The notes that can make one stack look better than another. `run` lists the rest.
_TELLING = ("warning", "reading", "withdrawn", "stack", "unused", "unconfirmed", "fallback")


class Assumption(NamedTuple):
    stack: str  # "" where it holds for the whole comparison
    subject: str
    text: str  # a message


def assumptions_of(comparison: StackComparison) -> list[Assumption]:
    found = [Assumption("", name, message("compare.dropped", name=name)) for name in _dropped(comparison)]
    for stack, run in zip(comparison.stacks, comparison.runs, strict=True):
        for rule, text in run.plan.comparing.assumes.items():
            if rule in run.usage.masks and not (node := run.plan.nodes[rule]).axes:
                value = value_text(node, run.value(Ref(rule)))
                said = message("compare.assumed", title=node.about.title or rule, value=value, text=text)
                found.append(Assumption(stack, rule, said))
    return found


def telling_notes(comparison: StackComparison) -> tuple[list[Notice], list[list[Notice]]]:
    """Those that all stacks have, and each stack's own. A default counts where the stacks differ in it."""
    kinds = (*_TELLING, "default")
    every = [*(side.notes for side in comparison.sides), *map(notes_of, comparison.runs[2:])]
    notes = [[note for note in own if note.kind in kinds] for own in every]
    common = [note for note in notes[0] if all(note in others for others in notes)]
    own = [[note for note in listed if note not in common] for listed in notes]
    return [note for note in common if note.kind in _TELLING], own


def _dropped(comparison: StackComparison) -> Iterator[str]:
    """The packs that the case adds to its profile, and that none of the compared stacks holds."""
    if (case := comparison.original) is None:
        return
    kept = {entry for other in comparison.cases for entry in other.stack}
    packs = {pack for run in comparison.runs for pack in run.plan.packs}
    for entry in case.stack:
        if entry not in kept and entry.shipped not in (*packs, *library.profiles()):
            yield str(entry.typed)
