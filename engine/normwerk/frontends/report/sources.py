"""The margin of a line: its clause, and whatever a checker should know about that clause."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from normwerk.core.derivation.concise import Concise
from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Working
from normwerk.core.plan.model import About, Node, Notice
from normwerk.frontends.report.document import Span, Text
from normwerk.frontends.report.localizer import Localizer
from normwerk.language.formula import tree

_FLAGS = {
    "departure": "report.departs_from_the_norm",
    "unconfirmed": "report.unconfirmed",
    "fallback": "report.recommended_value",
    "erratum": "report.erratum",
}


@dataclass
class Margin:
    run: Run
    localizer: Localizer
    is_full: bool = False

    @cached_property
    def notes(self) -> list[Notice]:
        return notes_of(self.run)

    def of(self, *abouts: About, cited: Sequence[About] = ()) -> list[Span]:
        localizer, names = self.localizer, {about.name for about in abouts}
        kinds = {note.kind for note in self.notes if note.subject in names}
        spans = [Span(text) for text in dict.fromkeys(map(localizer.citation, cited or abouts)) if text]
        if self.is_full:
            spans.append(Span(f"{abouts[0].file}:{abouts[0].place.line}".replace("/", "/\u200b"), "muted"))
        return spans + [Span(localizer.say(text), "open") for kind, text in _FLAGS.items() if kind in kinds]

    def of_value(self, node: Node, working: Working) -> list[Span]:
        """A value read from a table cites that table, as an annex may have replaced it."""
        callables = self.run.plan.callables
        tables = [
            callables[r.key] for r in working.uses if r.key in callables and r.key in self.run.plan.tables
        ]
        if node.input and working.filled is None:
            return [Span(self.localizer.say("report.given"))]
        last = working.steps[-1] if working.steps else None
        is_cell = (
            tables and last and last.kind == "lookup" and last.outcome == working.filled and not self.is_full
        )
        return self.of(node.about, *tables, cited=tables[-1:] if is_cell and not node.about.replaces else ())

    def of_concise(self, form: Concise) -> list[Span]:
        """A value that is passed on is cited where it is stated, and one from a table by that table."""
        abouts = form.sources
        stated = [about for about in abouts if any(map(str.isdigit, self.localizer.citation(about)))]
        cited = stated[-1:] if isinstance(form.formula, tree.Lookup) else stated[:1]
        return self.of(*abouts, cited=abouts[:1] if abouts[0].kind == "check" else cited or abouts[-1:])

    def history(self, about: About) -> list[Text]:
        """For the full trace: what the definition replaced."""
        older = [other for other in about.replaces if other.formula] if self.is_full else []
        before, _, after = self.localizer.say("report.replaces", formula="\0", pack="{}").partition("\0")
        return [[before, Span(other.formula, "code"), after.format(other.pack)] for other in older]
