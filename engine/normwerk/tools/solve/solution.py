"""What a search finds."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normwerk.core.cases.case import Case
from normwerk.core.derivation.run import Run
from normwerk.language.messages import Message, joined, message


class Obstacle(NamedTuple):
    name: str  # a check, or one of the two below
    reason: str  # one or more sentences


RANGE, VALIDITY = "end of range", "limit of validity"  # no check's name holds a space


def worded(governing: str) -> str:
    """Names of checks, among which the two above can be translated."""
    if isinstance(governing, Message):
        return governing
    codes = {RANGE: "solve.range", VALIDITY: "solve.validity"}
    return joined((message(codes[name]) if name in codes else name for name in governing.split(", ")), ", ")


class Gap(NamedTuple):
    """Between two values that pass, as typed, lie values that do not."""

    low: str
    high: str
    governing: str

    @property
    def text(self) -> str:
        return message("solve.between", low=self.low, high=self.high, governing=worded(self.governing))


class End(NamedTuple):
    """The passing value that lies farthest from the solution, as typed."""

    side: str  # where nothing passes any more: below or above
    value: str
    governing: str

    @property
    def text(self) -> str:
        return message(f"solve.{self.side}", value=self.value, governing=worded(self.governing))


@dataclass(frozen=True)
class SolvedCase:
    case: Case  # with the settings
    goal: str  # what was sought, as "largest x"
    run: Run | None  # it passes; None where nothing does
    governing: str  # a check's name, RANGE or VALIDITY
    reason: str
    settings: dict[str, str] = field(default_factory=dict)  # input to typed text
    gaps: tuple[Gap, ...] = ()
    other_end: End | None = None
    label: str = ""  # the section's name
    rejected: tuple[tuple[str, str], ...] = ()  # lighter sections, each with what stops it
    notes: tuple[str, ...] = ()
    verdict: str = "pass"  # without a solution: the best that was reached
