"""One panel of curves, zones and points, between its two scales."""

from dataclasses import dataclass

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.frontends.figures.plot import Curve, Pane, Plot, Point, Zone, stretches
from normwerk.frontends.figures.scales import CanvasScale
from normwerk.frontends.figures.svg import (
    ACCENT,
    BAD,
    GOOD,
    GRID,
    INK,
    LINE_HEIGHT,
    MUTED,
    Canvas,
    Spot,
    shade,
    shortened,
    text_width,
)
from normwerk.frontends.report.localizer import Localizer

_COLOURS = (ACCENT, "#d55e00", "#009e73", "#a8479b", "#3d9bd9", "#b08900")
_DASHES = ("none", "5 2.5", "1.5 2")
_PASSING = 0.13  # the opacity of the stretch in which every check is met


def _stroke(position: int) -> tuple[str, str]:
    turn, colour = divmod(position, len(_COLOURS))
    return _COLOURS[colour], _DASHES[turn % len(_DASHES)]


@dataclass
class Chart:
    canvas: Canvas
    localizer: Localizer
    plot: Plot
    pane: Pane
    along: CanvasScale
    across: CanvasScale

    def __post_init__(self) -> None:
        self.x, self.y = (self.across, self.along) if self.plot.is_upright else (self.along, self.across)
        self.left, self.right = sorted((self.x.start, self.x.end))
        self.top, self.bottom = sorted((self.y.start, self.y.end))

    def draw(self, numbers_x: bool, numbers_y: bool) -> None:
        inner, pane = Canvas(self.canvas.width), self.pane
        for position, zone in enumerate(pane.zones):
            self._zone(inner, zone, position / max(len(pane.zones) - 1, 1))
        self._grid(inner, numbers_x, numbers_y)
        if pane.passing is not None:
            self._limit(inner, pane.passing)
        for position, curve in enumerate(pane.curves):
            self._curve(inner, curve, position)
        self.canvas.clip(inner, self.left, self.top, self.right - self.left, self.bottom - self.top)
        self.canvas.box(
            (self.left, self.top), (self.right, self.bottom), "none", stroke=MUTED, stroke_width=0.5
        )
        if self.plot.own_place and self.along.holds(self.plot.own_place[0]):
            self._own_place(*self.plot.own_place)
        for zone in pane.zones:
            self._name(zone)
        for point in pane.points:
            if self.along.holds(point.at) and self.across.holds(point.value):
                self._point(point)

    def _spots(self, places: Array | list[float], values: Array | list[float]) -> list[Spot]:
        pair = self.along.places(np.asarray(places)).tolist(), self.across.places(np.asarray(values)).tolist()
        return list(zip(*(pair[::-1] if self.plot.is_upright else pair), strict=True))

    def _grid(self, inner: Canvas, numbers_x: bool, numbers_y: bool) -> None:
        opacity = 0.6 if self.pane.zones else 1
        for tick in self.x.ticks(42):
            x = self.x.at(tick)
            inner.line([(x, self.top), (x, self.bottom)], GRID, 0.5, opacity=opacity)
            if numbers_x:
                self.canvas.text((x, self.bottom + LINE_HEIGHT), self.localizer.number(tick), "middle", MUTED)
        for tick in self.y.ticks(17):
            y = self.y.at(tick)
            inner.line([(self.left, y), (self.right, y)], GRID if tick else MUTED, 0.5, opacity=opacity)
            if numbers_y:
                self.canvas.text((self.left - 4, y + 3), self.localizer.number(tick), "end", MUTED)

    def _limit(self, inner: Canvas, passing: Array) -> None:
        for stretch in stretches(passing):
            places = self.plot.places[stretch][[0, -1]]
            corner, opposite = self._spots(places, [self.across.low, 1])
            inner.box(corner, opposite, GOOD, opacity=_PASSING)
        inner.line(self._spots(self.plot.places[[0, -1]], [1, 1]), BAD, 1)

    def _curve(self, inner: Canvas, curve: Curve, position: int) -> None:
        colour, dashes = _stroke(position)
        for stretch in stretches(~np.isnan(curve.values)):
            places = self.plot.places[stretch]
            edges = [values[stretch] for values in (curve.values, curve.lowest) if values is not None]
            if curve.is_filled:
                upper, lower = np.maximum(edges[0], 0), np.minimum(edges[-1], 0)
                inner.area(
                    self._spots(places, upper) + self._spots(places, lower)[::-1], colour, opacity=0.14
                )
            for values in edges:
                inner.line(self._spots(places, values), colour, 1.3, stroke_dasharray=dashes)

    def _edges(self, zone: Zone) -> tuple[Array, Array]:
        low, high = self.across.low, self.across.high
        lower, upper = (
            np.full(len(self.plot.places), end) if edge is None else np.clip(edge, low, high)
            for edge, end in ((zone.low, low), (zone.high, high))
        )
        return lower, upper

    def _zone(self, inner: Canvas, zone: Zone, depth: float) -> None:
        lower, upper = self._edges(zone)
        for stretch in stretches(~np.isnan(lower + upper)):
            places = self.plot.places[stretch]
            spots = self._spots(places, lower[stretch]) + self._spots(places, upper[stretch])[::-1]
            inner.area(spots, shade(depth), stroke=ACCENT, stroke_width=0.4)

    def _name(self, zone: Zone) -> None:
        """Near the far end of the zone, where it is about as wide as it gets."""
        lower, upper = self._edges(zone)
        widths = np.nan_to_num(np.abs(self.across.places(upper) - self.across.places(lower)))
        along = self.along.places(self.plot.places)
        widths[np.minimum(np.abs(along - self.along.start), np.abs(along - self.along.end)) < LINE_HEIGHT] = 0
        least = text_width(zone.title) + 6 if self.plot.is_upright else LINE_HEIGHT
        if widths.max() >= least:
            index = np.flatnonzero(widths >= min(widths.max() * 0.9, 2.5 * least))[-1]
            (x, y), (u, v) = self._spots([self.plot.places[index]] * 2, [lower[index], upper[index]])
            self.canvas.text(((x + u) / 2, (y + v) / 2 + 3), zone.title, "middle", ACCENT, font_weight="bold")

    def _own_place(self, place: float, label: str) -> None:
        spots = self._spots([place] * 2, [self.across.low, self.across.high])
        self.canvas.line(spots, INK, 0.7, stroke_dasharray="3 2")
        x, y = spots[1]
        if self.plot.is_upright:
            self._label((x, y), label, is_below=False)
        else:
            self.canvas.text((x, self.top - 4), label, "middle")

    def _point(self, point: Point) -> None:
        ((x, y),) = self._spots([point.at], [point.value])
        is_own = point.label and not any(curve.is_filled for curve in self.pane.curves)
        self.canvas.shape("circle", cx=x, cy=y, r=3 if is_own else 1.7, fill=BAD if is_own else INK)
        if point.label:
            # Towards the nearer edge if there is room, but not where zones have their names.
            prefers_below = bool(self.pane.zones) or y > (self.top + self.bottom) / 2
            self._label((x, y), point.label, y < self.top + 16 or (prefers_below and y < self.bottom - 16))

    def _label(self, spot: Spot, text: str, is_below: bool) -> None:
        text = shortened(text, self.right - self.left - 8)
        (x, y), width = spot, text_width(text)
        y += 12 if is_below else -5
        if x + 7 + width < self.right:
            self.canvas.label((x + 5, y), text, "start")
        else:
            self.canvas.label((max(x - 5, self.left + 3 + width), y), text, "end")


def draw_legend(
    canvas: Canvas,
    localizer: Localizer,
    pane: Pane,
    left: float,
    top: float,
    right: float,
    in_rows: bool = True,
) -> float:
    """Gives the height at which it ends."""
    entries = [(curve.title, position) for position, curve in enumerate(pane.curves) if curve.title]
    entries += (
        [(localizer.say("report.all_checks_met"), -1)]
        if pane.passing is not None and pane.passing.any()
        else []
    )
    x, y = right, top
    for title, position in entries:
        text = shortened(title, right - left - 20)
        if not in_rows or x + 20 + text_width(text) > right:
            x, y = left, y + LINE_HEIGHT
        if position < 0:
            canvas.box((x, y - 7), (x + 16, y + 1), GOOD, opacity=_PASSING)
        else:
            colour, dashes = _stroke(position)
            canvas.line([(x, y - 3), (x + 16, y - 3)], colour, 1.5, stroke_dasharray=dashes)
        canvas.text((x + 20, y), text)
        x += text_width(text) + 28
    return y
