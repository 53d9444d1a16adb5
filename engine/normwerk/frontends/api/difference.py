"""`diff`: what changed between two stacks, without a case."""

from dataclasses import dataclass

from normwerk.core.cases.loading import Norms, names_of
from normwerk.core.record.build import Json, to_json
from normwerk.frontends.text.difference import difference_text, headline
from normwerk.tools.diff.changes import diff_record
from normwerk.tools.diff.editions import Edition


@dataclass(frozen=True)
class Difference:
    record: Json

    def to_json(self) -> str:
        return to_json(self.record)

    def __repr__(self) -> str:
        return f"<Difference {headline(self.record)}>"

    def __str__(self) -> str:
        return difference_text(self.record)


def diff(before: Norms, after: Norms, *, calculation: str | None = None) -> Difference:
    """The definitions that were added, withdrawn and changed, and the checks that each reaches.

    With a calculation, only those that it reads.
    """
    return Difference(
        diff_record(Edition(names_of(before), calculation), Edition(names_of(after), calculation))
    )
