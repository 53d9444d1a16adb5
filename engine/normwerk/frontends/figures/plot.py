"""A figure as numbers and text. Values are in the units of their scales, and NaN leaves a gap."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array


class Ruler(NamedTuple):
    title: str
    low: float | None = None  # None to fit what is drawn
    high: float | None = None
    is_log: bool = False
    unit: str = ""


class Curve(NamedTuple):
    title: str
    values: Array
    is_filled: bool = False
    lowest: Array | None = None  # of an envelope, whose `values` are the highest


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
    value: float
    end_value: float  # at the end of a row
    label: str
    kind: str = ""  # lengthwise or turning, if it does not point across the bar


class Support(NamedTuple):
    at: float
    is_clamped: bool = False


class DrawnShape(NamedTuple):
    """A part of a drawing, from one corner or end to the other. y runs upward."""

    kind: str  # rectangles, lines, dots, dimensions or labels
    start: tuple[float, float]
    end: tuple[float, float]
    text: str
    flags: frozenset[str] = frozenset()
    size: float = 0  # a dot's diameter or a rectangle's shade


@dataclass
class Drawing:
    title: str
    shapes: list[DrawnShape]
    is_small: bool = False


@dataclass
class Pane:
    ruler: Ruler
    remark: str = ""  # the members at which it is drawn
    is_downward: bool = False
    curves: list[Curve] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)
    supports: list[Support] = field(default_factory=list)
    passing: Array | None = None  # among unities: where every check is met
    is_sketch: bool = False


@dataclass
class Plot:
    title: str
    along: Ruler
    places: Array
    panes: list[Pane]
    is_upright: bool = False
    varies_input: bool = False
    own_place: tuple[float, str] | None = None  # the case's value of the input that is varied

    @property
    def is_sketch(self) -> bool:
        return all(pane.is_sketch for pane in self.panes)

    @property
    def needs_width(self) -> bool:
        return any(pane.is_sketch for pane in self.panes) or (len(self.panes) > 1 and not self.is_upright)


def stretches(holds: Array) -> Iterator[slice]:
    """Each run of samples at which something holds."""
    edges = np.flatnonzero(np.diff(np.concatenate([[0], holds, [0]]).astype(int)))
    return (slice(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True))
