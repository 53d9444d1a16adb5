"""The input, or the field of a list's member, that a column fills."""

from dataclasses import dataclass

from normwerk.core.cases.inputs import read_in
from normwerk.core.cases.values import Reading, as_text
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, error, quoted
from normwerk.language.units.interval import Interval
from normwerk.language.units.quantity import parse_quantity
from normwerk.language.units.unit import PURE, Unit, parse_unit

_ANY_NUMBER = Interval(-1e100, 1e100)


@dataclass(frozen=True)
class Target:
    path: str  # as `span` or `loads.2.q`
    spec: Input
    feed: Feed  # of the case, for the names of its lists' members
    member: int | None = None  # counted from 0
    unit: Unit = PURE  # of cells that state none

    @property
    def is_numeric(self) -> bool:
        return self.spec.type in ("number", "fraction")

    @property
    def range(self) -> Interval:
        return self.spec.range or _ANY_NUMBER

    def fits(self, unit: Unit) -> bool:
        return unit.dimension == self.spec.unit.dimension and (self.is_numeric or not unit.text)

    def checked_unit(self, text: str) -> Unit:
        """A unit that is stated for the whole column."""
        try:
            unit = parse_unit(text)
        except NormwerkError as reason:
            raise reason.placed(None, f"the column {self.path}: ", self.path) from None
        if unit.text and not self.fits(unit):
            wanted = self.spec.unit.text
            hint = f"Give it in {wanted} or a like unit." if wanted else "Leave the unit out."
            raise error(f"the column {self.path} cannot be in {quoted(text)}", hint=hint, input=self.path)
        return unit

    def typed(self, cell: object) -> str:
        """A cell as it would be typed in a case file."""
        return with_unit(cell, self.unit.text)

    def read(self, typed: str) -> Reading:
        try:
            return read_in(self.feed, self.spec, typed)
        except NormwerkError as reason:
            raise reason.placed(None, f"{self.path}: ", self.path) from None


def with_unit(cell: object, unit: str) -> str:
    """The unit follows a bare number. A cell that has its own unit, or is a word, stays as it is."""
    text = as_text(cell)
    try:
        is_bare = unit and text and not parse_quantity(text).unit.text
    except NormwerkError:
        return text
    return f"{text} {unit}" if is_bare else text
