"""Every check's status along an input's range, refined wherever the verdict can change."""

from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.checks import Status
from normwerk.language.errors import error
from normwerk.tools.solve.grid import MOST_POINTS, first_grid, point_count
from normwerk.tools.solve.unknown import Unknown

RESOLUTION = 1e-6  # relative
_NEAR_ZERO = 1e-9
_MOST_SCANS = 20  # refining ends at this many full grids, however often a check flips


class Scan(NamedTuple):
    """The points ascend. `statuses` and `unities` have a row for each check."""

    points: Array
    worst: Array
    statuses: Array
    unities: Array

    def stretches(self, holds: Array) -> list[tuple[int, int]]:
        """The first and the last point of each unbroken row of points at which something holds."""
        edges = np.flatnonzero(np.diff(holds, prepend=False, append=False)).tolist()
        return [(first, after - 1) for first, after in zip(edges[::2], edges[1::2], strict=True)]


def scan(unknown: Unknown) -> Scan:
    found, count = _tried(unknown, first_grid(unknown)), point_count(unknown)
    floor = _NEAR_ZERO * min(unknown.bounds.high - unknown.bounds.low, 1.0)
    # A cheap case costs as much for one point as for a hundred, and a dear one costs by the point.
    cuts = np.linspace(0, 1, max(count // 64, min(count // 16, 8), 2) + 1)[1:-1, None]
    while True:
        left, right = found.points[:-1], found.points[1:]
        is_wide = right - left > (
            1.5 * unknown.step or np.maximum(RESOLUTION * np.maximum(-left, right), floor)
        )
        steps = np.flatnonzero(is_wide & _is_open(found))
        if not len(steps):
            return found
        few = cuts if len(steps) * len(cuts) <= count else 0.5
        between = unknown.on_steps(np.ravel(left[steps] + few * (right - left)[steps]))
        if not len(between := np.setdiff1d(between, found.points)):
            return found
        more = _tried(unknown, between)
        order = np.argsort(np.concatenate([found.points, more.points]))
        found = Scan(*(np.concatenate(pair, axis=-1)[..., order] for pair in zip(found, more, strict=True)))
        if len(found.points) > _MOST_SCANS * MOST_POINTS:
            raise error("solve.too_often", input=unknown.path, name=unknown.path)


def _tried(unknown: Unknown, points: Array) -> Scan:
    worst, statuses, unities = unknown.sweep(points)
    return Scan(points, worst, np.array([*statuses.values()]), np.array([*unities.values()]))


def _is_open(found: Scan) -> Array:
    """For each step between two points: whether it may hold both values that pass and values that do not."""
    statuses, is_refused = found.statuses, found.worst == Status.ERROR
    is_steady = (statuses[:, :-1] == statuses[:, 1:]) & ~_heads_for_one(found)
    is_blocked = (is_steady & (statuses[:, 1:] > Status.PASS)).any(axis=0) | (
        is_refused[:-1] & is_refused[1:]
    )
    return ~is_blocked & (~is_steady.all(axis=0) | (is_refused[:-1] != is_refused[1:]))


def _heads_for_one(found: Scan) -> Array:
    """Whether a unity, carried on from the step before or after, would cross 1 within a step.

    That is the sign of a peak, a dip or a jump back that lies wholly between two points.
    """
    widths, excess = np.diff(found.points), found.unities - 1
    heads = np.zeros((len(excess), len(widths)), dtype=bool)
    with np.errstate(all="ignore"):
        slopes, inner = np.diff(excess) / widths, excess[:, 1:-1]
        is_clear = np.abs(inner) > 1e-9  # a unity that stays at 1 has only rounding errors for a slope
        heads[:, 1:] |= is_clear & (inner * (inner + slopes[:, :-1] * widths[1:]) < 0)
        heads[:, :-1] |= is_clear & (inner * (inner - slopes[:, 1:] * widths[:-1]) < 0)
    return heads
