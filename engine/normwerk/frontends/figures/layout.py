"""A plot's panels on one canvas: below each other, or side by side along an upright scale."""

import numpy as np

from normwerk.frontends.figures.chart import Chart, draw_legend
from normwerk.frontends.figures.plot import Pane, Plot
from normwerk.frontends.figures.scales import CanvasScale, fitted
from normwerk.frontends.figures.sketch import draw_sketch
from normwerk.frontends.figures.svg import FULL_WIDTH, LINE_HEIGHT, MUTED, Canvas, shortened, text_width
from normwerk.frontends.report.localizer import Localizer

_LEFT, _RIGHT, _GAP = 38, 16, 16
_HEIGHT, _HEIGHT_AMONG_SEVERAL = 120, 58
_LEGEND_BESIDE = 215


def plot_svg(plot: Plot, localizer: Localizer, width: float) -> str:
    canvas = Canvas(width)
    height = (_side_by_side if plot.is_upright else _below_each_other)(canvas, localizer, plot)
    return canvas.svg(height + 5, plot.title)


def _across(pane: Pane, start: float, end: float) -> CanvasScale:
    edges = (edge for zone in pane.zones for edge in (zone.low, zone.high) if edge is not None)
    lines = (line for curve in pane.curves for line in (curve.values, curve.lowest) if line is not None)
    drawn = [*lines, *edges, np.array([p.value for p in pane.points])]
    return fitted(pane.ruler, drawn, *((end, start) if pane.is_downward else (start, end)), margin=0.12)


def _heading(canvas: Canvas, title: str, remark: str, y: float, right: float) -> None:
    canvas.text((0, y), title, font_weight="bold")
    if remark:
        canvas.text((right, y), shortened(remark, right - text_width(title) * 1.1 - _GAP), "end", MUTED)


def _below_each_other(canvas: Canvas, localizer: Localizer, plot: Plot) -> float:
    first, is_single = plot.panes[0], len(plot.panes) == 1
    is_beside = is_single and canvas.width == FULL_WIDTH and any(curve.title for curve in first.curves)
    right = canvas.width - (_LEGEND_BESIDE if is_beside else _RIGHT)
    along, y = fitted(plot.along, [], _LEFT, right), 0.0
    for pane in plot.panes:
        if pane.ruler.title or pane.remark:
            _heading(canvas, pane.ruler.title, pane.remark, y := y + LINE_HEIGHT, right)
        top, is_last = y + 7, pane is plot.panes[-1]
        if pane.is_sketch:
            y = draw_sketch(
                canvas, pane, along, top, lambda length: localizer.quantity(length, plot.along.unit)
            )
        else:
            y = top + (_HEIGHT if is_single else _HEIGHT_AMONG_SEVERAL)
            Chart(canvas, localizer, plot, pane, along, _across(pane, y, top)).draw(is_last, numbers_y=True)
        if is_last and not pane.is_sketch:
            canvas.text(
                ((_LEFT + right) / 2, y := y + 2 * LINE_HEIGHT + 1), plot.along.title, "middle", MUTED
            )
        if is_beside:
            y = max(
                y, draw_legend(canvas, localizer, pane, right + _GAP, top - 4, canvas.width, in_rows=False)
            )
        else:
            y = draw_legend(canvas, localizer, pane, 0, y + 2, canvas.width)
    return y


def _side_by_side(canvas: Canvas, localizer: Localizer, plot: Plot) -> float:
    top, bottom = LINE_HEIGHT + 7, LINE_HEIGHT + 7 + _HEIGHT
    along, step = (
        fitted(plot.along, [], bottom, top),
        (canvas.width - _LEFT - _RIGHT + _GAP) / len(plot.panes),
    )
    _heading(canvas, plot.along.title, plot.panes[0].remark, LINE_HEIGHT, canvas.width - _RIGHT)
    ends = []
    for position, pane in enumerate(plot.panes):
        left, y = _LEFT + position * step, bottom + 2 * LINE_HEIGHT + 1
        right = left + step - _GAP
        Chart(canvas, localizer, plot, pane, along, _across(pane, left, right)).draw(
            True, numbers_y=not position
        )
        canvas.text(((left + right) / 2, y), shortened(pane.ruler.title, step), "middle", MUTED)
        ends.append(draw_legend(canvas, localizer, pane, left, y + 2, right))
    return max(ends)
