"""The state of one evaluation: what the case gives, the members of each axis, and the values so far.

Cases run along an array's last dimension. Each axis of the plan has its own dimension before that.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.plan.model import Input, Shape
from normwerk.language.formula.tree import Expr

Member = dict[str, int]  # a position on each of some axes
T = TypeVar("T")


class TypedFormula(NamedTuple):
    """Arithmetic that a case gives for an input, with its names bound to other inputs."""

    spec: Input
    where: Array  # true at its member of a list
    expr: Expr


@dataclass
class Feed:
    """What one case, or a batch of cases, gives. NaN stands for "not given"."""

    values: dict[str, Array] = field(default_factory=dict)  # by an input's key, in SI or as word codes
    words: dict[str, Array] = field(default_factory=dict)  # codes of words typed in place of a number
    members: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by a list's key
    handed_on: frozenset[str] = (
        frozenset()
    )  # names of members that came from another part, as packs word them
    formulas: tuple[TypedFormula, ...] = ()  # each after those that it reads


class Layout(NamedTuple):
    """What a computed axis holds beside its members' names. Each array is laid along its axes."""

    numbers: Array = None  # of a range
    present: Array = None  # of a range whose length differs between the cases of a batch
    chosen: Array = None  # of subsets: for each subset and each member of the base
    leads: Array = None


_PLAIN = Layout()


class OnDemand(dict[str, T]):
    """A mapping whose missing entries are filled in when they are read."""

    def __init__(self, fill: Callable[[str], object], known: dict[str, T] | None = None) -> None:
        super().__init__(known or ())
        self._fill = fill

    def __missing__(self, key: str) -> T:
        self._fill(key)
        if key not in self:
            raise KeyError(key)
        return self[key]


@dataclass
class Frame:
    feed: Feed
    dimensions: dict[str, int]
    members: dict[str, tuple[str, ...]]
    values: dict[str, Array] = field(default_factory=dict)
    local: dict[str, Array] = field(default_factory=dict)
    searches: int = 0  # how many enclose the formula being evaluated
    statuses: dict[str, Array] = field(default_factory=dict)  # of each check, per member
    governing: dict[str, Array] = field(default_factory=dict)  # of each check, once it has been asked for
    layouts: dict[str, Layout] = field(default_factory=dict)
    peaks: dict[object, Any] = field(default_factory=dict, init=False)  # what searches can use again
    shared_points: set[int] = field(default_factory=set, init=False)  # the ids of samples that searches share
    fitting: set[Shape] = field(default_factory=set, init=False)  # found to be within the limit of size
    waiting: int = field(default=0, init=False)  # values whose formula waits for one computed on demand

    def extent(self, axes: tuple[str, ...]) -> dict[int, int]:
        return {self.dimensions[axis]: len(self.members[axis]) for axis in axes}

    def layout(self, axis: str) -> Layout:
        return self.layouts.get(axis, _PLAIN) if self.members[axis] is not None else _PLAIN

    def present(self, axes: tuple[str, ...]) -> Array:
        """Where each case has these axes' members. None if all cases have them all."""
        found = None
        for axis in axes:
            if (mask := self.layout(axis).present) is not None:
                found = mask if found is None else found & mask
        return found

    @property
    def sample_ndim(self) -> int:
        """The number of dimensions of the samples of a search that starts now."""
        return len(self.dimensions) + 2 + self.searches

    def element(self, value: Array, member: Member) -> float:
        """The first case's value at a member. Axes that the member does not name are taken at their first."""
        if value.size == 1:
            return float(value.item())
        index = [0] * value.ndim
        for axis, position in member.items():
            dimension = self.dimensions[axis]
            if -dimension <= value.ndim and value.shape[dimension] > 1:
                index[dimension] = position
        return float(value[tuple(index)]) if value.size else float("nan")

    def grid(self, value: Array, axes: tuple[str, ...]) -> Array:
        """The first case's values, with one dimension for each of these axes, in their order."""
        sizes, kept = (
            tuple(len(self.members[axis]) for axis in axes),
            [self.dimensions[axis] for axis in axes],
        )
        if not value.size:
            return np.full(sizes, np.nan)
        value = np.asarray(value)[(None,) * (-min(kept, default=0) - value.ndim)]
        first = value[tuple(slice(None) if d in kept else 0 for d in range(-value.ndim, 0))]
        first = first.transpose([sorted(kept).index(dimension) for dimension in kept])
        return first if first.shape == sizes else np.broadcast_to(first, sizes)


def along(values: Array, dimension: int) -> Array:
    """A sequence of values, laid along one dimension."""
    return np.asarray(values).reshape((len(values),) + (1,) * (-dimension - 1))
