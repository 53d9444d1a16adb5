"""Exact Shapley values, from a value at every mix of some changes.

A table holds a value for each mix along its last dimension, and may hold several cases before that.
Bit i of a position says whether change i follows the second stack.
"""

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple, TypeVar

import numpy as np

from normwerk.core.evaluation.arithmetic import Array

MOST_EXACT = 14  # changes, so 16 384 mixes

T = TypeVar("T", int, str)
Group = tuple[int, ...]  # changes that are taken together


class Share(NamedTuple):
    group: Group
    value: Array  # for each case
    error: float | None = None  # the standard error, where it was sampled


def every_mix(count: int) -> Array:
    return (np.arange(1 << count)[:, None] >> np.arange(count)) & 1 == 1


def without_idle(table: Array) -> tuple[list[int], Array]:
    """The changes that make a difference in some mix, and the table over those alone."""
    kept: list[int] = []
    for change in range(table.shape[-1].bit_length() - 1):
        lead, size = table.shape[:-1], table.shape[-1]
        halves = table.reshape(*lead, size >> (len(kept) + 1), 2, 1 << len(kept))
        if np.array_equal(halves[..., 0, :], halves[..., 1, :], equal_nan=True):
            table = halves[..., 0, :].reshape(*lead, size // 2)
        else:
            kept.append(change)
    return kept, table


def united(sets: Iterable[Iterable[T]]) -> list[frozenset[T]]:
    """The sets, with those that overlap made one."""
    home: dict[T, frozenset[T]] = {}
    for members in map(frozenset, sets):
        whole = members.union(*(home.get(member, ()) for member in members))
        home |= dict.fromkeys(whole, whole)
    return sorted(set(home.values()), key=sorted)


def joined_groups(groups: list[Group], ties: list[set[int]]) -> list[Group]:
    """`ties` holds positions in `groups`."""
    tied = ([change for i in tie for change in groups[i]] for tie in ties)
    return [tuple(sorted(group)) for group in united([*groups, *tied])]


def mean_steps(table: Array) -> list[Array]:
    """For each change, the step that it makes, averaged over every order of the changes."""
    count = table.shape[-1].bit_length() - 1
    mixes = every_mix(count)
    weights = np.array([1 / (count * math.comb(count - 1, size)) for size in range(count)])
    befores = (np.flatnonzero(~mixes[:, i]) for i in range(count))
    return [
        (table[..., before + (1 << i)] - table[..., before]) @ weights[mixes[before].sum(axis=1)]
        for i, before in enumerate(befores)
    ]


def exact_shares(table: Array) -> list[Share]:
    """Changes are grouped until every mix has a value. The first and last mix must have one."""
    groups: list[Group] = [(change,) for change in without_idle(table)[0]]
    while True:
        bits = np.array([sum(1 << change for change in group) for group in groups], dtype=np.int64)
        values = table[..., every_mix(len(groups)) @ bits]
        has_no_value = np.isnan(values).reshape(-1, values.shape[-1]).any(axis=0)
        if not has_no_value.any():
            return [*map(Share, groups, mean_steps(values))]
        groups = joined_groups(groups, _clashes(has_no_value, len(groups)))


def _clashes(has_no_value: Array, count: int) -> list[set[int]]:
    """The smallest sets of changes of which some mix gives no value, whatever the others do."""
    cube = has_no_value.reshape((2,) * count).T
    involved = without_idle(has_no_value)[0]
    for size in range(2, len(involved)):
        found = [
            set(changes)
            for changes in combinations(involved, size)
            if cube.all(axis=tuple(i for i in range(count) if i not in changes)).any()
        ]
        if found:
            return found
    return [set(involved)]
