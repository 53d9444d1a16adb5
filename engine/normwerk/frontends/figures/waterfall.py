"""The way from one value to another in steps, a row each."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from normwerk.frontends.figures.scales import CanvasScale
from normwerk.frontends.figures.svg import ACCENT, BAD, FULL_WIDTH, GRID, INK, MUTED, Canvas, shortened

_ROW = 13
_LABELS, _FIGURES, _ASIDES = 255, 325, 410  # where those three columns end
_RISE, _FALL = "#d55e00", "#3d9bd9"


class Bar(NamedTuple):
    label: str
    value: float
    figure: str
    aside: str = ""


def waterfall_svg(title: str, start: Bar, steps: Sequence[Bar], end: Bar, limit: float | None = None) -> str:
    """The ends are dots, as the scale seldom starts at zero. `limit` is drawn where it is crossed."""
    canvas, levels = Canvas(FULL_WIDTH), list(accumulate((step.value for step in steps), initial=start.value))
    low, high = min(levels), max(levels)
    scale = CanvasScale(low, high if high > low else low + 1, _ASIDES + 14, FULL_WIDTH - 10)
    canvas.text((0, _ROW - 3), title, colour=ACCENT, font_weight="bold")
    for position, bar in enumerate((start, *steps, end), 1):
        y, is_end = position * _ROW + 2, position in (1, len(steps) + 2)
        weight = "bold" if is_end else "normal"
        canvas.line([(0, y), (FULL_WIDTH, y)], GRID, 0.4)
        canvas.text((0, y + 9.5), shortened(bar.label, _LABELS), font_weight=weight)
        canvas.text((_FIGURES, y + 9.5), bar.figure, "end", font_weight=weight)
        if bar.aside:
            canvas.text((_FIGURES + 10, y + 9.5), bar.aside, colour=MUTED)
        if is_end:
            canvas.shape("circle", cx=scale.at(bar.value), cy=y + _ROW / 2, r=3.2, fill=INK)
        else:
            before, after = map(scale.at, levels[position - 2 : position])
            colour = _RISE if bar.value > 0 else _FALL
            canvas.box((before, y + 2.5), (after, y + _ROW - 2.5), colour, stroke=colour, stroke_width=0.6)
        if position <= len(levels):
            x = scale.at(levels[position - 1])
            canvas.line([(x, y + _ROW - 3), (x, y + _ROW + 3)], MUTED, 0.6)
    bottom = (len(steps) + 3) * _ROW + 2
    if limit is not None and low <= limit <= high:
        canvas.line([(scale.at(limit), _ROW), (scale.at(limit), bottom)], BAD, 1)
        canvas.text((scale.at(limit), _ROW - 3), f"{limit:g}", "middle", BAD)
    return canvas.svg(bottom + 2, title)
