"""The values at which an input is tried first."""

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.language.formula import tree
from normwerk.tools.solve.unknown import Unknown

MOST_POINTS, FEWEST_POINTS = 4096, 64
_VALUES = 8_000_000  # the size of the largest formula, summed over the points
_SMALLEST, _BESIDE = 1e-9, 1e-7


def point_count(unknown: Unknown) -> int:
    """It follows from the case's size and not from a clock, so that every machine gives the same answer."""
    return min(max(_VALUES // unknown.cost, FEWEST_POINTS), MOST_POINTS)


def first_grid(unknown: Unknown) -> Array:
    (low, high, is_closed), count, start = unknown.bounds, point_count(unknown), unknown.start
    parts = [np.array([low, high, start, 0.0])]
    if is_closed and low * high > 0:
        parts.append(np.geomspace(low, high, count))
    elif is_closed:
        reach = max(-low, high)
        parts += [np.linspace(low, high, count // 4), _by_ratio(unknown, reach / 1e5, reach, count * 3 // 4)]
    else:
        size = abs(start) or 1.0
        parts.append(_by_ratio(unknown, _SMALLEST, max(-low, high), count // 2))
        parts.append(_by_ratio(unknown, size / 100, size * 100, count // 2))
    if 3 * len(marks := _stated_values(unknown)) <= count:
        parts += [marks * (1 + side) for side in (-_BESIDE, 0, _BESIDE)]
    if unknown.step:  # every multiple from the lower end, as far as there are points
        parts.append(max(low, -unknown.step * (count // 2)) + unknown.step * np.arange(count))
    points = unknown.on_steps(np.concatenate(parts))
    return points[(low <= points) & (points <= high)]


def _stated_values(unknown: Unknown) -> Array:
    """The numbers of the input's dimension in formulas and at the ends of bands, where checks jump."""
    plan, unit = unknown.program.plan, unknown.spec.unit
    parts = (part for node in plan.nodes.values() for f in node.formulas for part in f.distinct_parts())
    stated = {p.value for p in parts if isinstance(p, tree.Number) and p.unit.dimension == unit.dimension}
    for key in (key for table in plan.tables.values() for key in table.keys):
        if key.unit.dimension == unit.dimension:
            stated.update(end for band in key.bands for end in (band.low, band.high))
    return np.array([unit.from_si(si) for si in stated])


def _by_ratio(unknown: Unknown, smallest: float, largest: float, count: int) -> Array:
    """Points in equal ratios, on each side of zero that the range reaches."""
    low, high, _ = unknown.bounds
    signs = [sign for sign, end in ((-1, low), (1, high)) if sign * end > 0]
    sizes = [np.geomspace(smallest, largest, count // len(signs)) * sign for sign in signs if largest > 0]
    return np.concatenate([np.zeros(1), *sizes])
