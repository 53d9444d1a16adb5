"""Exact Shapley values, from a value at every mix of the players.

A table holds a value for each mix along its last dimension. Bit i of a position says whether player i
follows the second stack.
"""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array

MOST_EXACT = 14  # players, so 16 384 mixes

Team = tuple[int, ...]  # players that change together


class Share(NamedTuple):
    team: Team
    value: float
    error: float | None = None  # the standard error, where it was sampled


def every_mix(count: int) -> Array:
    return (np.arange(1 << count)[:, None] >> np.arange(count)) & 1 == 1


def without_idle(table: Array) -> tuple[list[int], Array]:
    """The players that make a difference in some mix, and the table over those alone."""
    kept: list[int] = []
    for player in range(table.shape[-1].bit_length() - 1):
        lead, size = table.shape[:-1], table.shape[-1]
        halves = table.reshape(*lead, size >> (len(kept) + 1), 2, 1 << len(kept))
        if np.array_equal(halves[..., 0, :], halves[..., 1, :], equal_nan=True):
            table = halves[..., 0, :].reshape(*lead, size // 2)
        else:
            kept.append(player)
    return kept, table


def joined_teams(teams: list[Team], bonds: list[set[int]]) -> list[Team]:
    """`bonds` holds positions in `teams`."""
    homes = [{i} for i in range(len(teams))]
    for bond in bonds:
        whole = set[int]().union(*(homes[i] for i in bond))
        for i in whole:
            homes[i] = whole
    return sorted({tuple(sorted(player for i in home for player in teams[i])) for home in homes})


def exact_shares(table: Array) -> list[Share]:
    """Players are teamed up until every mix has a value. The first and last mix must have one."""
    teams: list[Team] = [(player,) for player in without_idle(table)[0]]
    while True:
        bits = np.array([sum(1 << player for player in team) for team in teams], dtype=np.int64)
        mixes = every_mix(len(teams))
        values = table[mixes @ bits]
        if not np.isnan(values).any():
            break
        teams = joined_teams(teams, _clashes(np.isnan(values), len(teams)))
    count = len(teams)
    weights = np.array([1 / (count * math.comb(count - 1, size)) for size in range(count)])
    shares = []
    for i, team in enumerate(teams):
        before = np.flatnonzero(~mixes[:, i])
        steps = values[before + (1 << i)] - values[before]
        shares.append(Share(team, math.fsum(weights[mixes[before].sum(axis=1)] * steps)))
    return shares


def _clashes(has_no_value: Array, count: int) -> list[set[int]]:
    """The smallest sets of players of which some mix gives no value, whatever the others do."""
    cube = has_no_value.reshape((2,) * count).T
    involved = without_idle(has_no_value)[0]
    for size in range(2, len(involved)):
        found = [
            set(players)
            for players in combinations(involved, size)
            if cube.all(axis=tuple(i for i in range(count) if i not in players)).any()
        ]
        if found:
            return found
    return [set(involved)]
