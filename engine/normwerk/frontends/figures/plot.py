"""A figure as numbers and text. Values are in the units of their scales, and NaN leaves a gap."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normwerk.core.evaluation.arithmetic import Array


class Ruler(NamedTuple):
    title: str
    low: float | None = None  # None to fit what is drawn
    high: float | None = None
    is_log: bool = False


class Curve(NamedTuple):
    title: str
    values: Array
    is_filled: bool = False


class Zone(NamedTuple):
    title: str
    low: Array | None  # None for the edge of the panel
    high: Array | None


class Point(NamedTuple):
    at: float
    value: float
    label: str


class Arrow(NamedTuple):
    at: float
    to: float | None  # a row of arrows ends there
    is_positive: bool
    label: str
    is_lengthwise: bool = False


@dataclass
class Pane:
    ruler: Ruler
    remark: str = ""  # the members at which it is drawn
    is_downward: bool = False
    curves: list[Curve] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)
    supports: list[float] = field(default_factory=list)
    passing: Array | None = None  # among unities: where every check is met
    is_sketch: bool = False


@dataclass
class Plot:
    title: str
    along: Ruler
    places: Array
    panes: list[Pane]
    is_upright: bool = False
    own_place: tuple[float, str] | None = None  # the case's value of the input that is varied

    @property
    def needs_width(self) -> bool:
        return any(pane.is_sketch for pane in self.panes) or (len(self.panes) > 1 and not self.is_upright)
