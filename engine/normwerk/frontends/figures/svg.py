"""Shapes and text as SVG without ids, styles or scripts, so that it can stand in any page."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from html import escape

INK, MUTED, GRID, ACCENT = "#1b1f23", "#5f6770", "#dfe3e7", "#17456e"
GOOD, BAD = "#1a7340", "#b3261e"
_LIGHTEST, _DARKEST = (244, 248, 252), (140, 175, 208)
FULL_WIDTH, HALF_WIDTH, QUARTER_WIDTH = 600, 292, 146
LINE_HEIGHT = 12
_FONTS = "'Segoe UI', system-ui, sans-serif, 'Libertinus Serif'"  # the last is the one that typst has
_FONT_SIZE, _LETTER_WIDTH = 9.5, 5.3
_NOT_XML = re.compile("[^\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")

Spot = tuple[float, float]


def shade(depth: float) -> str:
    """A tint of the accent, from 0 to 1."""
    depth = min(max(depth, 0), 1)
    return "#" + "".join(f"{int(a + (b - a) * depth):02x}" for a, b in zip(_LIGHTEST, _DARKEST, strict=True))


def escaped(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))


def text_width(text: str) -> float:
    return len(text) * _LETTER_WIDTH


def shortened(text: str, room: float) -> str:
    most = max(int(room / _LETTER_WIDTH), 1)
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


@dataclass
class Canvas:
    width: float
    parts: list[str] = field(default_factory=list)

    def shape(self, name: str, content: str = "", /, **attributes: str | float) -> None:
        pairs = (
            f' {key.replace("_", "-")}="{escape(value) if isinstance(value, str) else round(value, 2)}"'
            for key, value in attributes.items()
        )
        self.parts.append(f"<{name}{''.join(pairs)}>{content}</{name}>")

    def line(self, spots: Iterable[Spot], colour: str = INK, width: float = 0.7, **more: str | float) -> None:
        self.shape("polyline", points=_points(spots), fill="none", stroke=colour, stroke_width=width, **more)

    def area(self, spots: Iterable[Spot], colour: str, **more: str | float) -> None:
        self.shape("polygon", points=_points(spots), fill=colour, **more)

    def box(self, corner: Spot, opposite: Spot, colour: str, **more: str | float) -> None:
        self.area([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], colour, **more)

    def arrow(self, tail: Spot, tip: Spot, colour: str = INK, width: float = 0.7) -> None:
        (x, y), length = tip, math.dist(tail, tip) or 1
        size = min(2.5 + 2.5 * width, max(length, 3)) / length
        dx, dy = (x - tail[0]) * size, (y - tail[1]) * size
        self.line([tail, (x - dx / 2, y - dy / 2)], colour, width)
        self.area(
            [tip, (x - dx - dy * 0.45, y - dy + dx * 0.45), (x - dx + dy * 0.45, y - dy - dx * 0.45)], colour
        )

    def dimension(self, start: Spot, end: Spot) -> None:
        self.line([start, end], MUTED, 0.5)
        for x, y in (start, end):
            self.line([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], INK, 0.8)

    def text(
        self, spot: Spot, text: str, anchor: str = "start", colour: str = INK, **more: str | float
    ) -> None:
        """`spot` is on the baseline. Text that would leave the canvas is moved in."""
        text = shortened(text, self.width)
        before = text_width(text) * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        x = max(before, min(spot[0], self.width - text_width(text) + before))
        self.shape("text", escaped(text), x=x, y=spot[1], text_anchor=anchor, fill=colour, **more)

    def label(self, spot: Spot, text: str, anchor: str) -> None:
        """Text with a white edge, which can be read over lines."""
        self.text(
            spot, text, anchor, stroke="#fff", stroke_width=2.5, stroke_linejoin="round", paint_order="stroke"
        )

    def clip(self, inner: "Canvas", left: float, top: float, width: float, height: float) -> None:
        frame = f"{left:.2f} {top:.2f} {width:.2f} {height:.2f}"
        self.shape("svg", "".join(inner.parts), x=left, y=top, width=width, height=height, viewBox=frame)

    def svg(self, height: float, title: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {height:.0f}" '
            f'width="{self.width:g}" height="{height:.0f}" font-family="{_FONTS}" font-size="{_FONT_SIZE}" '
            f'role="img" aria-label="{escaped(title)}">{"".join(self.parts)}</svg>'
        )


def _points(spots: Iterable[Spot]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in spots)
