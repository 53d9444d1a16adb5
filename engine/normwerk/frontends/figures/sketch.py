"""A bar with its supports, its spans and the arrows that act on it. Arrows that would overlap are stacked."""

from collections.abc import Callable
from itertools import count, pairwise

import numpy as np

from normwerk.frontends.figures.plot import Arrow, Pane, Support
from normwerk.frontends.figures.scales import CanvasScale
from normwerk.frontends.figures.svg import ACCENT, INK, MUTED, Canvas, shortened, text_width

_TIER, _HIGHEST = 17, 240
_SPACING = 16  # between the arrows of a row
_SINGLE = "#b34700"


def draw_sketch(
    canvas: Canvas, pane: Pane, along: CanvasScale, top: float, length_text: Callable[[float], str]
) -> float:
    """Gives the height at which it ends."""
    placed = _stacked(sorted(pane.arrows, key=lambda arrow: (arrow.to is None, arrow.kind)), along)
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
                canvas.box((label_at - 2, y - 8), (label_at + width + 2, y + 2.5), "#fff")
                canvas.text((label_at + width / 2, y), text, "middle")
            elif label_at < start:
                canvas.text((label_at + width, y), text, "end")
            else:
                canvas.text((label_at, y), text)
    canvas.box((along.start, bar), (along.end, bar + 4), INK)
    for support in pane.supports:
        _draw_support(canvas, support, along, bar)
    ends = sorted({along.low, along.high, *(support.at for support in pane.supports)})
    for low, high in pairwise(ends):
        start, end = along.at(low), along.at(high)
        if end - start > 0.5:
            canvas.dimension((start, bar + 24), (end, bar + 24))
            canvas.text(((start + end) / 2, bar + 21), length_text(high - low), "middle")
    return bar + 26


def _draw_support(canvas: Canvas, support: Support, along: CanvasScale, bar: float) -> None:
    x = along.at(support.at)
    if not support.is_clamped:
        canvas.area([(x, bar + 4), (x - 6, bar + 14), (x + 6, bar + 14)], "#fff", stroke=INK)
        return
    outward = -5 if x < (along.start + along.end) / 2 else 5
    canvas.line([(x, bar - 10), (x, bar + 14)], INK, 1.4)
    for y in range(-10, 14, 4):
        canvas.line([(x, bar + y), (x + outward, bar + y + 4)], MUTED)


def _label(arrow: Arrow, along: CanvasScale) -> str:
    return shortened(arrow.label, (along.end - along.start) / 2.5)


def _extent(arrow: Arrow, along: CanvasScale) -> tuple[float, float]:
    x = along.at(arrow.at)
    if arrow.kind == "turning":
        return x - 8, x + 8
    if arrow.kind == "lengthwise":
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
        is_crowded = arrow.value == arrow.end_value or label_at < along.start
        is_within = is_crowded and end - start > width + 2 * _SPACING
        label_at = (start + end - width) / 2 if is_within else label_at
        start, end = min(start, label_at) - 3, max(end, label_at + width) + 3
        blocked = {tier for tier, low, high in taken if low < end and start < high}
        tier = next(tier for tier in count() if tier not in blocked)
        taken.append((tier, start, end))
        placed.append((arrow, tier, label_at))
    return placed


def _draw_arrows(canvas: Canvas, arrow: Arrow, along: CanvasScale, foot: float, head: float) -> None:
    (start, end), middle = _extent(arrow, along), (foot + head) / 2
    if arrow.kind == "lengthwise":  # a positive one points from the end of the scale to its start
        back, front = (end, start) if arrow.value > 0 else (start, end)
        canvas.arrow((back, middle), (front, middle), _SINGLE, 1.4)
    elif arrow.kind == "turning":
        x, angles = (start + end) / 2, np.linspace(-2.2, 2.2, 15) * np.sign(arrow.value)
        arc = [(x + 7 * np.sin(angle), middle + 1 - 7 * np.cos(angle)) for angle in angles.tolist()]
        canvas.line(arc[:-2], _SINGLE, 1.3)
        canvas.arrow(arc[-4], arc[-1], _SINGLE, 1.3)
        canvas.line([(x, middle), (x, foot + 2)], _SINGLE, stroke_dasharray="1.5 1.5")
    elif arrow.to is None:
        tail, tip = (head, foot) if arrow.value > 0 else (foot, head)
        canvas.arrow((start, tail), (start, tip), _SINGLE, 1.4)
    else:
        count_ = max(2, round((end - start) / _SPACING) + 1)
        places = np.linspace(along.at(arrow.at), along.at(arrow.to), count_).tolist()
        values = np.linspace(arrow.value, arrow.end_value, count_)
        tops = (foot + (head - foot) * np.abs(values) / np.abs(values).max()).tolist()
        outline = list(zip(places, tops, strict=True))
        canvas.area([*outline, (places[-1], foot), (places[0], foot)], ACCENT, opacity=0.08)
        canvas.line(outline, ACCENT)
        for (x, y), value in zip(outline, values.tolist(), strict=True):
            tail, tip = (y, foot) if value > 0 else (foot, y)
            if foot - y > 3:
                canvas.arrow((x, tail), (x, tip), ACCENT)
