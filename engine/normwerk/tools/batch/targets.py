"""The input, or the field of a list's member, that a column fills."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from normwerk.core.cases.inputs import read_in
from normwerk.core.cases.names import parts_of
from normwerk.core.cases.values import Reading, as_text, is_on_step
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, error, quoted
from normwerk.language.messages import message
from normwerk.language.units.interval import Interval
from normwerk.language.units.quantity import parse_quantity
from normwerk.language.units.unit import PURE, Unit, parse_unit, recased

_ANY_NUMBER = Interval(-1e100, 1e100)


@dataclass(frozen=True)
class Target:
    path: str  # as `span` or `loads.2.q`
    spec: Input
    feed: Feed  # of the case, for the names of its lists' members
    member: int | None = None  # counted from 0
    unit: Unit = PURE  # of cells that state none
    is_unit_assumed: bool = False  # the header states none, so it is the one that the input is shown in
    parts: tuple[Input, ...] = ()  # all that its column fills, where a cell is as `20x30`

    @property
    def is_numeric(self) -> bool:
        return self.spec.type in ("number", "fraction")

    def allows(self, values: Array | float) -> Any:
        return (self.spec.range or _ANY_NUMBER).holds(values) & is_on_step(self.spec, values)

    def fits(self, unit: Unit) -> bool:
        return unit.dimension == self.spec.unit.dimension and (self.is_numeric or not unit.text)

    def checked_unit(self, text: str) -> Unit:
        """A unit that is stated for the whole column."""
        for spelt in (text, recased(text)):  # a header may be all capitals
            with suppress(NormwerkError):
                if not (unit := parse_unit(spelt)).text or self.fits(unit):
                    return unit
        try:
            parse_unit(text)
        except NormwerkError as reason:
            raise reason.placed(None, message("batch.in_column", name=self.path), self.path) from None
        wanted = self.spec.unit.text
        hint = message("cases.wrong_unit_hint", unit=wanted) if wanted else message("cases.not_pure_hint")
        raise error("batch.wrong_unit", hint=hint, input=self.path, name=self.path, unit=quoted(text))

    def part_of(self, cell: str) -> str:
        """Its share of a cell that fills several inputs."""
        is_bare = cell[-1:].isdigit() and not self.is_unit_assumed
        parts = parts_of(self.parts, f"{cell} {self.unit.text}" if is_bare else cell)
        return parts[[part.key for part in self.parts].index(self.spec.key)]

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
