"""A drawing to scale. Its dimensions stand in rows below it and in columns to its right."""

from collections.abc import Callable
from itertools import count

from normwerk.frontends.figures.plot import Drawing, DrawnShape
from normwerk.frontends.figures.svg import ACCENT, INK, LINE_HEIGHT, Canvas, Spot, escaped, shade, text_width

_HIGHEST, _HIGHEST_DETAIL = 150, 70
_MARGIN, _ROW = 14, 15
_SMALLEST_DOT = 1.6


def drawing_svg(drawing: Drawing, width: float) -> str:
    shapes, canvas = drawing.shapes, Canvas(width)
    spots = [spot for shape in shapes for spot in (shape.start, shape.end)]
    (left, right), (bottom, top) = ((min(values), max(values)) for values in zip(*spots, strict=True))
    dimensions = [shape for shape in shapes if shape.kind == "dimensions" and shape.start != shape.end]
    upright = [s for s in dimensions if abs(s.end[1] - s.start[1]) > abs(s.end[0] - s.start[0])]
    level = [shape for shape in dimensions if shape not in upright]
    texts = (shape for shape in shapes if shape.kind in ("labels", "lines") and shape.text)
    margin = max([_MARGIN, *(text_width(s.text) / 2 + 2 for s in texts if s.start[0] in (left, right))])
    height = _HIGHEST_DETAIL if drawing.is_small else _HIGHEST

    def scale_beside(columns: int) -> float:
        room = max(width - 2 * margin - columns * _ROW, width / 4)
        return min(room / (right - left or 1e-9), height / (top - bottom or 1e-9))

    columns = _tiers(upright, 1, scale_beside(len(upright)))
    taken = max(columns, default=-1) + 1
    scale = scale_beside(taken)
    start = (width - (right - left) * scale - taken * _ROW) / 2

    def place(spot: Spot) -> Spot:
        return start + (spot[0] - left) * scale, _MARGIN + (top - spot[1]) * scale

    for shape in shapes:
        _draw(canvas, shape, place, scale)
    (edge, foot), rows = place((right, bottom)), _tiers(level, 0, scale)
    for shape, row in zip(level, rows, strict=True):
        y, ends = foot + (row + 1) * _ROW + 2, (place(shape.start), place(shape.end))
        _dimension(canvas, ends, [(x, y) for x, _ in ends])
        canvas.label(((ends[0][0] + ends[1][0]) / 2, y - 3.5), shape.text, "middle")
    for shape, column in zip(upright, columns, strict=True):
        x, ends = edge + (column + 1) * _ROW + 2, (place(shape.start), place(shape.end))
        _dimension(canvas, ends, [(x, y) for _, y in ends])
        turned = f"translate({x - 3.5:.1f} {(ends[0][1] + ends[1][1]) / 2:.1f}) rotate(-90)"
        canvas.shape("text", escaped(shape.text), transform=turned, text_anchor="middle", fill=INK)
    for shape in shapes:
        _write(canvas, shape, place)
    return canvas.svg(foot + max((max(rows, default=-1) + 1) * _ROW + 7, _MARGIN), drawing.title)


def _tiers(dimensions: list[DrawnShape], direction: int, scale: float) -> list[int]:
    """For each the first row or column in which its line and its text have room."""
    taken: list[tuple[int, float, float]] = []
    for shape in dimensions:
        middle = (shape.start[direction] + shape.end[direction]) / 2 * scale
        half = (
            max(abs(shape.end[direction] - shape.start[direction]) * scale, text_width(shape.text)) / 2 - 0.1
        )
        blocked = {tier for tier, low, high in taken if low < middle + half and middle - half < high}
        taken.append((next(tier for tier in count() if tier not in blocked), middle - half, middle + half))
    return [tier for tier, _, _ in taken]


def _dimension(canvas: Canvas, ends: tuple[Spot, Spot], moved: list[Spot]) -> None:
    for end, spot in zip(ends, moved, strict=True):
        canvas.line([end, spot], INK, 0.4, opacity=0.35)
    canvas.dimension(*moved)


def _draw(canvas: Canvas, shape: DrawnShape, place: Callable[[Spot], Spot], scale: float) -> None:
    start, end = place(shape.start), place(shape.end)
    dashes = "4 2" if "dashed" in shape.flags else "none"
    if shape.kind == "rectangles" and start[0] != end[0] and start[1] != end[1]:
        colour = "none" if "dashed" in shape.flags and not shape.size else shade(shape.size)
        canvas.box(start, end, colour, stroke=INK, stroke_width=0.7, stroke_dasharray=dashes)
    elif shape.kind == "lines" and "arrow" in shape.flags:
        canvas.arrow(start, end, ACCENT, 1.3)
    elif shape.kind == "lines":
        canvas.line([start, end], stroke_dasharray=dashes)
    elif shape.kind == "dots":
        canvas.shape(
            "circle", cx=start[0], cy=start[1], r=max(shape.size * scale / 2, _SMALLEST_DOT), fill=ACCENT
        )


def _write(canvas: Canvas, shape: DrawnShape, place: Callable[[Spot], Spot]) -> None:
    (x, y), (u, v) = place(shape.start), place(shape.end)
    if not shape.text or shape.kind == "dimensions" or (shape.kind == "rectangles" and (x == u or y == v)):
        return
    if shape.kind == "dots":
        canvas.label((x + 5, y - 4), shape.text, "start")
    elif shape.kind == "lines":  # at the tail of an arrow, on the side away from its tip
        canvas.label(((x + u) / 2, y - 5) if y == v else (x, y + (11 if v < y else -4)), shape.text, "middle")
    else:
        lines = shape.text.split("\n")
        if shape.kind == "rectangles" and abs(v - y) < len(lines) * LINE_HEIGHT:
            lines = [" ".join(lines)]
        for number, line in enumerate(lines):
            drop = (number - (len(lines) - 1) / 2) * LINE_HEIGHT + 3
            canvas.label(((x + u) / 2, (y + v) / 2 + drop), line, "middle")
