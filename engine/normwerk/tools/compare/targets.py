"""The one number that a check or a result stands for, in any mix of two stacks."""

from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.checks import per_case
from normwerk.core.evaluation.frame import Frame, along
from normwerk.core.evaluation.outcomes import highest
from normwerk.tools.compare.sides import Side, split
from normwerk.tools.compare.switches import change_named


class Readout(NamedTuple):
    """How one stack reads the number from its values."""

    key: str
    is_check: bool = False
    at: tuple[str, ...] = ()  # the keys of checks: the first that applies says at which members
    member: tuple[tuple[str, str], ...] = ()  # for a result given per member: each axis with its member

    @property
    def keys(self) -> set[str]:
        return {self.key, *self.at, *(axis for axis, _ in self.member)}

    def read(self, frame: Frame) -> Array:
        values = frame.values[self.key] * 1.0
        if self.is_check:
            return per_case(np.fmax, values, NAN)
        wanted: Array = np.True_
        for axis, name in self.member:
            wanted = wanted & along(np.array(frame.members[axis]) == name, frame.dimensions[axis])
        found: Array = NAN
        left: Array = np.True_
        for check in self.at:
            unity = frame.values[check]
            axes = tuple(a for a, d in frame.dimensions.items() if -d <= unity.ndim and unity.shape[d] != 1)
            governing = highest(frame, unity, axes)
            found = np.where(left, _single(values, wanted & governing), found)
            left = left & ~per_case(np.logical_or, governing, False)
        return np.where(left, _single(values, wanted), found)


def _single(values: Array, where: Array) -> Array:
    """For each case, the value at the members chosen. NaN unless that is one number."""
    top = per_case(np.maximum, np.where(where, values, -np.inf), -np.inf)
    return np.where(top == per_case(np.minimum, np.where(where, values, np.inf), np.inf), top, NAN)


class Readouts(NamedTuple):
    first: Readout
    second: Readout

    @property
    def change(self) -> str:
        """What switches between the readouts, or "" if they are the same."""
        first, second = self
        if first == second:
            return ""
        checks = set(first.at) ^ set(second.at) if first.key == second.key else set()
        return change_named(*(split(key)[0] for key in checks or (first.key, second.key)))


def readouts_of(sides: tuple[Side, Side], kind: str, name: str) -> Readouts:
    if kind == "check":
        return Readouts(*(Readout(side.plan.checks[name], is_check=True) for side in sides))
    readouts = []
    is_scalar = not any(side.plan.nodes[side.run.results[name].key].axes for side in sides)
    for side in sides:
        run, plan, ref = side.run, side.plan, side.run.results[name]
        checks = () if is_scalar else plan.results[name if name in plan.results else split(name)[0]].at
        applying = next((plan.checks[c] for c in checks if run.checks[c].unity is not None), None)
        governed = plan.nodes[applying].axes if applying else ()
        member = tuple((a, run.frame.members[a][i]) for a, i in run.member(ref).items() if a not in governed)
        readouts.append(Readout(ref.key, False, tuple(plan.checks[check] for check in checks), member))
    return Readouts(*readouts)
