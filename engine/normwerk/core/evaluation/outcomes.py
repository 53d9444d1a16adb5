"""Which member governs each check, and where each result is taken, for one case or for many."""

from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array, has_nan, is_anywhere
from normwerk.core.evaluation.checks import Status, per_case
from normwerk.core.evaluation.frame import Frame
from normwerk.core.evaluation.reductions import first_member
from normwerk.core.plan.model import Node, Output, Plan
from normwerk.language.units.interval import CLOSENESS


class Selection(NamedTuple):
    """The cases that report a result, and in each of them one member of `axes`."""

    axes: tuple[str, ...]
    mask: Array
    is_required: bool  # whether a value that cannot be computed there is an error


def highest(frame: Frame, values: Array, axes: tuple[str, ...]) -> Array:
    """True at the first member with the highest value. NaN takes no part."""
    if not axes:
        return ~np.isnan(values)
    extent = frame.extent(axes)
    values = values.reshape((1,) * (-min(extent) - values.ndim) + values.shape)
    top = np.fmax.reduce(values, axis=tuple(extent), keepdims=True, initial=-np.inf)
    return first_member(values >= top - np.abs(top) * CLOSENESS, extent)


def governing(frame: Frame, check: Node) -> Array:
    if check.key not in frame.governing:
        frame.governing[check.key] = highest(frame, frame.values[check.key], check.axes)
    return frame.governing[check.key]


def selections(plan: Plan, frame: Frame, output: Output) -> list[Selection]:
    """No case is in two of them. A case that is in none leaves the result out."""
    left = per_case(np.logical_or, frame.values[output.when] == 1, False) if output.when else np.True_
    found = []
    for name in output.at:
        check = plan.nodes[plan.checks[name]]
        mask = governing(frame, check) if left is np.True_ else governing(frame, check) & left
        found.append(Selection(check.axes, mask, True))
        left = left & ~per_case(np.logical_or, mask, False)
        if not is_anywhere(left):
            return found
    if not output.at or not plan.nodes[output.key].axes:
        found.append(Selection((), left, not output.at))
    return found


def check_status(frame: Frame, check: Node) -> Array:
    """The worst status over the check's members, for each case."""
    if not all(frame.members[axis] for axis in check.axes):
        return np.int8(Status.NOT_APPLICABLE)
    return per_case(np.maximum, frame.statuses[check.key], Status.NOT_APPLICABLE)


def check_unity(frame: Frame, check: Node) -> Array:
    """The highest unity over the check's members, for each case. NaN where it has none."""
    return per_case(np.fmax, frame.values[check.key], np.nan)


def worst_status(plan: Plan, frame: Frame) -> Array:
    """For each case of a whole frame. It is ERROR exactly where a single run of that case is refused."""
    worst: Array = np.int8(Status.NOT_APPLICABLE)
    for key in plan.checks.values():
        worst = np.maximum(worst, check_status(frame, plan.nodes[key]))
    for _, mask in unknown_values(plan, frame):
        worst = np.where(per_case(np.logical_or, mask, False), np.int8(Status.ERROR), worst)
    return worst


def unknown_values(plan: Plan, frame: Frame) -> list[tuple[str, Array]]:
    """The limits and results that hold a NaN, each with where that refuses a case."""
    required = [(key, np.True_) for key in plan.limits]
    for output in plan.results.values():
        required += [(output.when, np.True_)] if output.when else []
        if output.when and not frame.values[output.when].any():
            continue
        if has_nan(frame.values[output.key]):
            required += [(output.key, s.mask) for s in selections(plan, frame, output) if s.is_required]
    unknown = [
        (key, mask & np.isnan(frame.values[key])) for key, mask in required if has_nan(frame.values[key])
    ]
    present = (frame.present(plan.nodes[key].axes) for key, _ in unknown)
    return [
        (key, mask if has is None else mask & has) for (key, mask), has in zip(unknown, present, strict=True)
    ]
