"""A diagram of what carries what: each part below those that it carries."""

from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from normwerk.frontends.figures.svg import ACCENT, BAD, FULL_WIDTH, GOOD, INK, MUTED, Canvas, Spot, shortened

_ROW, _HEIGHT, _WIDEST, _MOST_IN_ROW = 66, 32, 128, 7
_COLOURS = {"pass": GOOD, "fail": BAD, "open": "#8f5b00"}


class Box(NamedTuple):
    name: str
    text: str = ""
    tone: str = ""  # without one, it lies outside the project


class Connector(NamedTuple):
    start: int  # positions among the boxes; the start comes first
    end: int
    text: str


def carrying_svg(boxes: Sequence[Box], arrows: Sequence[Connector], title: str) -> str:
    rows, above = _rows(len(boxes), arrows)
    canvas = Canvas(FULL_WIDTH)
    width = min(_WIDEST, FULL_WIDTH / max(map(len, rows)) - 10)
    spots = _spots(rows, above, width + 10)
    paths = [
        [
            arrow.start,
            *(i for row in rows for i in row if i < 0 and (-i - 1) % len(arrows) == number),
            arrow.end,
        ]
        for number, arrow in enumerate(arrows)
    ]
    labels = []
    for arrow, path in zip(arrows, paths, strict=True):

        def port(near: int, far: int, path: list[int] = path) -> float:
            """Arrows that share an edge of a box stand side by side on it."""
            others = sorted((p for p in paths if p[near] == path[near]), key=lambda p: spots[p[far]][0])
            place = next(i for i, other in enumerate(others) if other is path)
            return spots[path[near]][0] + width * ((place + 1) / (len(others) + 1) - 0.5)

        tail, tip = (port(0, 1), spots[path[0]][1] + _HEIGHT), (port(-1, -2), spots[path[-1]][1])
        line = [tail, *((spots[i][0], spots[i][1] + dy) for i in path[1:-1] for dy in (0, _HEIGHT))]
        colour = ACCENT if boxes[arrow.end].tone else MUTED
        canvas.line(line, colour, 0.9)
        canvas.arrow(line[-1], tip, colour, 0.9)
        after = [*line, tip][1]
        labels.append(((tail[0] + (after[0] - tail[0]) * 0.4, tail[1] + 16), arrow.text))
    for number, box in enumerate(boxes):
        (x, y), colour = spots[number], _COLOURS.get(box.tone, MUTED)
        dashes: dict[str, str | float] = {} if box.tone else {"stroke_dasharray": "3 2"}
        canvas.box((x - width / 2, y), (x + width / 2, y + _HEIGHT), "#fff", stroke=colour, **dashes)
        weight = "bold" if box.tone else "normal"
        name = shortened(box.name, width - 4)
        canvas.text(
            (x, y + (13 if box.text else 19)), name, "middle", INK if box.tone else MUTED, font_weight=weight
        )
        canvas.text((x, y + 25), shortened(box.text, width - 4), "middle", colour)
    for spot, text in labels:
        canvas.label(spot, text, "middle")
    return canvas.svg(len(rows) * _ROW - (_ROW - _HEIGHT) + 8, title)


def _rows(count: int, arrows: Sequence[Connector]) -> tuple[list[list[int]], dict[int, list[int]]]:
    """Boxes by their position, and arrows that pass through by a negative number. And what leads to each."""
    levels, filled = [0] * count, dict[int, int]()
    for box in range(count):
        level = max((levels[arrow.start] + 1 for arrow in arrows if arrow.end == box), default=0)
        while filled.get(level, 0) >= _MOST_IN_ROW:
            level += 1
        levels[box], filled[level] = level, filled.get(level, 0) + 1
    rows: list[list[int]] = [[] for _ in range(max(levels) + 1)]
    above: dict[int, list[int]] = {box: [] for box in range(count)}
    for box, level in enumerate(levels):
        rows[level].append(box)
    for number, arrow in enumerate(arrows):
        last = arrow.start
        for level in range(levels[arrow.start] + 1, levels[arrow.end]):
            rows[level].append(passing := -1 - number - level * len(arrows))
            above[passing], last = [last], passing
        above[arrow.end].append(last)
    return rows, above


def _spots(rows: list[list[int]], above: dict[int, list[int]], pitch: float) -> dict[int, Spot]:
    """The middle of each top edge: as nearly below what it carries as there is room for."""
    spots: dict[int, Spot] = {}
    for level, row in enumerate(rows):
        wanted = {
            item: fmean([spots[other][0] for other in above[item]] or [FULL_WIDTH * (place + 0.5) / len(row)])
            for place, item in enumerate(row)
        }
        order, xs = sorted(row, key=wanted.__getitem__), list[float]()
        for item in order:
            xs.append(max(wanted[item], xs[-1] + pitch) if xs else wanted[item])
        shift = fmean(wanted.values()) - fmean(xs)
        for place, (item, x) in enumerate(zip(order, xs, strict=True)):
            x = min(max(x + shift, pitch * (place + 0.5)), FULL_WIDTH - pitch * (len(row) - place - 0.5))
            spots[item] = x, 4 + level * _ROW
    return spots
