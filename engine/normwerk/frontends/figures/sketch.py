"""A bar with its supports and the arrows that act on it. Arrows that would overlap are stacked."""

from itertools import count

import numpy as np

from normwerk.frontends.figures.plot import Arrow, Pane
from normwerk.frontends.figures.scales import CanvasScale
from normwerk.frontends.figures.svg import ACCENT, INK, Canvas, Spot, shortened, text_width

_TIER, _HIGHEST = 20, 240
_SPACING = 16  # between the arrows of a row
_SINGLE = "#b34700"


def draw_sketch(canvas: Canvas, pane: Pane, along: CanvasScale, top: float) -> float:
    """Gives the height at which it ends."""
    placed = _stacked(sorted(pane.arrows, key=lambda arrow: (arrow.to is None, arrow.is_lengthwise)), along)
    tiers = max((tier + 1 for _, tier, _ in placed), default=0)
    step = min(_TIER, _HIGHEST / max(tiers, 1))
    bar = top + tiers * step + 4
    for arrow, tier, label_at in placed:
        foot, head = bar - 2 - tier * step, bar - 2 - (tier + 0.85) * step
        _draw_arrows(canvas, arrow, along, foot, head)
        if step >= _TIER * 0.55:  # else they would cover each other; the table of inputs has them all
            text, y = _label(arrow, along), (foot + head) / 2 + 3
            (start, end), width = _extent(arrow, along), text_width(text)
            if start < label_at < end:
                canvas.box((label_at - 2, head + 1), (label_at + width + 2, foot), "#fff")
                canvas.text((label_at + width / 2, y), text, "middle")
            elif label_at < start:
                canvas.text((label_at + width, y), text, "end")
            else:
                canvas.text((label_at, y), text)
    canvas.box((along.start, bar), (along.end, bar + 4), INK)
    for x in map(along.at, pane.supports):
        canvas.area([(x, bar + 4), (x - 6, bar + 14), (x + 6, bar + 14)], "#fff", stroke=INK)
    return bar + 15


def _label(arrow: Arrow, along: CanvasScale) -> str:
    return shortened(arrow.label, (along.end - along.start) / 2.5)


def _extent(arrow: Arrow, along: CanvasScale) -> tuple[float, float]:
    x = along.at(arrow.at)
    if arrow.is_lengthwise:
        return (x, x + 24) if x < (along.start + along.end) / 2 else (x - 24, x)
    other = x if arrow.to is None else along.at(arrow.to)
    return min(x, other), max(x, other)


def _stacked(arrows: list[Arrow], along: CanvasScale) -> list[tuple[Arrow, int, float]]:
    """Each arrow with the lowest tier that has room for it, and the place where its label starts."""
    taken: list[tuple[int, float, float]] = []
    placed = []
    for arrow in arrows:
        (start, end), width = _extent(arrow, along), text_width(_label(arrow, along))
        label_at = end + 5 if end + 5 + width < along.end else start - 5 - width
        label_at = (start + end - width) / 2 if end - start > width + 2 * _SPACING else label_at
        start, end = min(start, label_at) - 3, max(end, label_at + width) + 3
        blocked = {tier for tier, low, high in taken if low < end and start < high}
        tier = next(tier for tier in count() if tier not in blocked)
        taken.append((tier, start, end))
        placed.append((arrow, tier, label_at))
    return placed


def _draw_arrows(canvas: Canvas, arrow: Arrow, along: CanvasScale, foot: float, head: float) -> None:
    start, end = _extent(arrow, along)
    if arrow.is_lengthwise:  # a positive one points from the end of the scale to its start
        ends = [(end, (foot + head) / 2), (start, (foot + head) / 2)]
        back, front = ends if arrow.is_positive else ends[::-1]
        _draw_arrow(canvas, back, front, _SINGLE, 1.4)
        return
    tail, tip = (head, foot) if arrow.is_positive else (foot, head)
    if arrow.to is None:
        _draw_arrow(canvas, (start, tail), (start, tip), _SINGLE, 1.4)
        return
    canvas.box((start, head), (end, foot), ACCENT, opacity=0.08)
    canvas.line([(start, tail), (end, tail)], ACCENT)
    for x in np.linspace(start, end, max(2, round((end - start) / _SPACING) + 1)).tolist():
        _draw_arrow(canvas, (x, tail), (x, tip), ACCENT, 0.7)


def _draw_arrow(canvas: Canvas, tail: Spot, tip: Spot, colour: str, width: float) -> None:
    (x, y), size = tip, 2.5 + 2.5 * width
    dx, dy = float(np.sign(x - tail[0])) * size, float(np.sign(y - tail[1])) * size
    canvas.line([tail, (x - dx / 2, y - dy / 2)], colour, width)
    canvas.area(
        [tip, (x - dx - dy * 0.45, y - dy - dx * 0.45), (x - dx + dy * 0.45, y - dy + dx * 0.45)], colour
    )
