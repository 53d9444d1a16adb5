"""Shapley values estimated from seeded orders, where there are too many players to try every mix.

Along each order the steps add up to the whole difference, so their means do too. Each order is also
taken backwards, which makes the estimate change sign exactly when the stacks swap. Players are lined up
by what they do and not by their names, so renaming one changes nothing.
"""

import random
from collections.abc import Callable
from itertools import groupby, pairwise

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.tools.compare.shapley import Share, Team, joined_teams

ORDERS = 128  # with their reverses
SEED = 1
_DIGITS = 9  # of the largest effect, to which two effects must agree to count as the same
_MOST_PAIRED = 100  # players; beyond it their effects are not tried two at a time

Game = Callable[[Array], Array]  # rows of booleans to values, NaN where a mix has none


def sampled_shares(game: Game, count: int) -> list[Share]:
    teams: list[Team] = [(player,) for player in range(count)]
    while True:
        owner = np.array(
            [i for _, i in sorted((player, i) for i, team in enumerate(teams) for player in team)]
        )

        def play(mixes: Array, owner: Array = owner) -> Array:
            return game(mixes[:, owner])

        traits, bonds = _traits(play, len(teams))
        if not bonds:
            line = sorted(range(len(teams)), key=traits.__getitem__)
            orders = _orders(line)
            ranks = np.argsort(orders, axis=1)
            paths = np.array([play(rank < np.arange(len(teams) + 1)[:, None]) for rank in ranks])
            bonds = [bond for order, path in zip(orders, paths, strict=True) for bond in _gaps(order, path)]
        if not bonds:
            break
        # The shortest gaps say most about who needs whom.
        teams = joined_teams(teams, [bond for bond in bonds if len(bond) == min(map(len, bonds))])
    steps = np.take_along_axis(np.diff(paths, axis=1), ranks, axis=1).reshape(2, -1, len(teams)).mean(axis=0)
    means, errors = steps.mean(axis=0), steps.std(axis=0, ddof=1) / np.sqrt(len(steps))
    for _, alike in groupby(line, key=traits.__getitem__):  # only their names tell these apart
        if active := [i for i in alike if steps[:, i].any()]:
            errors[active] = errors[active].max() + np.ptp(means[active]) / 2
            means[active] = means[active].mean()
    return [Share(team, float(means[i]), float(errors[i])) for i, team in enumerate(teams)]


def _orders(line: list[int]) -> Array:
    # Of Python's generator, `random()` is promised to give the same numbers in every version.
    draw = random.Random(SEED).random
    forward = [sorted(line, key=lambda _: draw()) for _ in range(ORDERS // 2)]
    return np.array(forward + [order[::-1] for order in forward])


def _gaps(order: Array, path: Array) -> list[set[int]]:
    """For each stretch of mixes without a value, the players that open and close it."""
    known = np.flatnonzero(~np.isnan(path))
    return [{int(order[start]), int(order[end - 1])} for start, end in pairwise(known) if end > start + 1]


def _traits(play: Game, count: int) -> tuple[list[tuple[float, ...]], list[set[int]]]:
    """Each player's effects, alone and after one other, and the pairs of which one needs the other."""
    alone = np.eye(count, dtype=bool)
    others = [np.zeros(count, bool), *(alone if count <= _MOST_PAIRED else ())]
    start, end = play(np.array([[False] * count, [True] * count]))
    # Row 0 holds each player alone, and row j + 1 each together with player j.
    rising = np.array([play(alone | other) - start for other in others])
    falling = np.array([end - play(~(alone | other)) for other in others])
    bonds = [
        {int(i), int(j)}
        for effects in (rising, falling)
        for j, i in np.argwhere(np.isnan(effects[0]) & ~np.isnan(effects[1:]))
    ]
    scale = np.nanmax(np.abs([*rising.ravel(), *falling.ravel(), end - start])) * np.sign(end - start)
    rising, falling = (np.nan_to_num(effects / scale, nan=2.0) for effects in (rising, falling))
    # Swapping the stacks swaps the two, so only their lower and higher are used.
    low, high = (np.round(fold(rising, falling), _DIGITS) for fold in (np.minimum, np.maximum))
    return [(low[0, i], high[0, i], *sorted(low[1:, i]), *sorted(high[1:, i])) for i in range(count)], bonds
