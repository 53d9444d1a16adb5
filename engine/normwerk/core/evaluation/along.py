"""Operations that keep their axis: a member's position, its neighbours, running sums and linear systems."""

from collections.abc import Callable

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.axes import padded
from normwerk.core.evaluation.frame import Frame, along
from normwerk.core.evaluation.reductions import spread

_SINGULAR = 1e13  # a condition number from which a solution would be mostly rounding error


def position(frame: Frame, axes: tuple[str, ...]) -> Array:
    numbers = frame.layout(axes[0]).numbers
    return _counted(frame, axes[0]) + 1.0 if numbers is None else numbers


def _counted(frame: Frame, axis: str) -> Array:
    return along(np.arange(len(frame.members[axis])), frame.dimensions[axis])


def has_neighbour(frame: Frame, axis: str, step: int) -> Array:
    present = frame.present((axis,))
    count = (
        len(frame.members[axis]) if present is None else present.sum(frame.dimensions[axis], keepdims=True)
    )
    return (_counted(frame, axis) + step >= 0) & (_counted(frame, axis) + step < count)


def shifted(frame: Frame, axis: str, values: Array, step: int) -> Array:
    """Each member gets the value of the one `step` further on. The ends wrap around."""
    count, dimension = len(frame.members[axis]), frame.dimensions[axis]
    if values.ndim < -dimension or values.shape[dimension] <= 1:
        return values
    return values.take((np.arange(count) + step) % count, axis=dimension)


def previous(frame: Frame, axes: tuple[str, ...], values: Array, otherwise: Array = NAN) -> Array:
    return np.where(has_neighbour(frame, axes[0], -1), shifted(frame, axes[0], values, -1), otherwise)


def following(frame: Frame, axes: tuple[str, ...], values: Array, otherwise: Array = NAN) -> Array:
    return np.where(has_neighbour(frame, axes[0], 1), shifted(frame, axes[0], values, 1), otherwise)


def running_sum(frame: Frame, axes: tuple[str, ...], values: Array) -> Array:
    return np.cumsum(spread(values, frame.extent(axes)), axis=frame.dimensions[axes[0]])


def linear_solution(frame: Frame, axes: tuple[str, ...], matrix: Array, right: Array) -> Array:
    """The unknowns, along the axis of the equations. NaN where there is not exactly one solution."""
    rows, columns = (frame.dimensions[axis] for axis in axes)
    if (present := frame.present(axes)) is not None:
        matrix = np.where(present, matrix, _counted(frame, axes[0]) == _counted(frame, axes[1]))
        right = np.where(frame.present(axes[:1]), right, 0.0)
    ndim = max(matrix.ndim, right.ndim, -rows, -columns)
    matrix, right = (
        np.moveaxis(padded(spread(part, frame.extent(own)), ndim), (rows, columns), (-2, -1))
        for part, own in ((matrix, axes), (right, axes[:1]))
    )
    # Each equation is scaled by its largest term, so that its units do not count as ill conditioning.
    largest = np.abs(matrix).max(axis=-1, keepdims=True, initial=0.0)
    is_sound = (largest > 0).all(axis=-2, keepdims=True)
    scale, identity = np.where(is_sound, largest, 1.0), np.eye(matrix.shape[-1])
    matrix = np.where(is_sound, matrix / scale, identity)
    is_sound &= (np.linalg.det(matrix) != 0)[..., None, None]
    inverse = np.linalg.inv(np.where(is_sound, matrix, identity))
    is_sound &= np.abs(inverse).max(axis=(-2, -1), keepdims=True, initial=0.0) < _SINGULAR
    return np.moveaxis(np.where(is_sound, inverse @ (right / scale), NAN), (-2, -1), (rows, columns))


ALONG: dict[str, Callable[..., Array]] = {
    "position": position,
    "previous": previous,
    "next": following,
    "running_sum": running_sum,
    "linear_solution": linear_solution,
}
