"""Shapley values estimated from seeded orders, where there are too many changes to try every mix.

Along each order the steps add up to the whole difference, so their means do too. Each order is also
taken backwards, which makes the estimate change sign exactly when the stacks swap. Changes are lined up
by what they do and not by their names, so renaming one changes nothing.
"""

import random
from collections.abc import Callable
from itertools import groupby, pairwise

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.tools.compare.shapley import Group, Share, joined_groups

ORDERS = 128  # with their reverses
SEED = 1
_DIGITS = 9  # of the largest effect, to which two effects must agree to count as the same
_MOST_PAIRED = 100  # changes; beyond it their effects are not tried two at a time

MixValues = Callable[[Array], Array]  # rows of booleans to values, NaN where a mix has none


def sampled_shares(value_of: MixValues, count: int) -> list[Share]:
    groups: list[Group] = [(change,) for change in range(count)]
    while True:
        owner = np.array(
            [i for _, i in sorted((change, i) for i, group in enumerate(groups) for change in group)]
        )

        def grouped(mixes: Array, owner: Array = owner) -> Array:
            return value_of(mixes[:, owner])

        effects_of, ties = _effects(grouped, len(groups))
        if not ties:
            line = sorted(range(len(groups)), key=effects_of.__getitem__)
            orders = _orders(line)
            ranks = np.argsort(orders, axis=1)
            paths = np.array([grouped(rank < np.arange(len(groups) + 1)[:, None]) for rank in ranks])
            ties = [tie for order, path in zip(orders, paths, strict=True) for tie in _gaps(order, path)]
        if not ties:
            break
        # The shortest gaps say most about who needs whom.
        groups = joined_groups(groups, [tie for tie in ties if len(tie) == min(map(len, ties))])
    steps = np.take_along_axis(np.diff(paths, axis=1), ranks, axis=1).reshape(2, -1, len(groups)).mean(axis=0)
    means, errors = steps.mean(axis=0), steps.std(axis=0, ddof=1) / np.sqrt(len(steps))
    for _, alike in groupby(line, key=effects_of.__getitem__):  # only their names tell these apart
        if active := [i for i in alike if steps[:, i].any()]:
            errors[active] = errors[active].max() + np.ptp(means[active]) / 2
            means[active] = means[active].mean()
    return [Share(group, means[i], float(errors[i])) for i, group in enumerate(groups)]


def _orders(line: list[int]) -> Array:
    # Of Python's generator, `random()` is promised to give the same numbers in every version.
    draw = random.Random(SEED).random
    forward = [sorted(line, key=lambda _: draw()) for _ in range(ORDERS // 2)]
    return np.array(forward + [order[::-1] for order in forward])


def _gaps(order: Array, path: Array) -> list[set[int]]:
    """For each stretch of mixes without a value, the changes that open and close it."""
    known = np.flatnonzero(~np.isnan(path))
    return [{int(order[start]), int(order[end - 1])} for start, end in pairwise(known) if end > start + 1]


def _effects(grouped: MixValues, count: int) -> tuple[list[tuple[float, ...]], list[set[int]]]:
    """Each change's effects, alone and after one other, and the pairs of which one needs the other."""
    alone = np.eye(count, dtype=bool)
    others = [np.zeros(count, bool), *(alone if count <= _MOST_PAIRED else ())]
    start, end = grouped(np.array([[False] * count, [True] * count]))
    # Row 0 holds each change alone, and row j + 1 each together with change j.
    rising = np.array([grouped(alone | other) - start for other in others])
    falling = np.array([end - grouped(~(alone | other)) for other in others])
    ties = [
        {int(i), int(j)}
        for effects in (rising, falling)
        for j, i in np.argwhere(np.isnan(effects[0]) & ~np.isnan(effects[1:]))
    ]
    scale = np.nanmax(np.abs([*rising.ravel(), *falling.ravel(), end - start])) * np.sign(end - start)
    rising, falling = (np.nan_to_num(effects / scale, nan=2.0) for effects in (rising, falling))
    # Swapping the stacks swaps the two, so only their lower and higher are used.
    low, high = (np.round(fold(rising, falling), _DIGITS) for fold in (np.minimum, np.maximum))
    return [(low[0, i], high[0, i], *sorted(low[1:, i]), *sorted(high[1:, i])) for i in range(count)], ties
