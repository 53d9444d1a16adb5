"""From a check's two sides and its conditions to a unity and a status."""

from enum import IntEnum

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, choose, finite, is_anywhere, is_everywhere
from normwerk.language.units.interval import CLOSENESS


class Status(IntEnum):
    """From best to worst, so that the worst of several is their maximum."""

    NOT_APPLICABLE = 0
    PASS = 1
    INCONCLUSIVE = 2
    FAIL = 3
    ERROR = 4

    @property
    def text(self) -> str:
        return self.name.lower().replace("_", " ")


VERDICTS = ("pass", "pass", "incomplete", "fail", "error")  # by the worst status
SKIPPING = {"not_applicable": Status.NOT_APPLICABLE, "inconclusive": Status.INCONCLUSIVE}
LOWEST_UNITY = -1e-9  # zero, with room for rounding


def unity_of(smaller: Array, larger: Array) -> Array:
    """NaN unless the larger side is positive, as a ratio to anything else would mislead."""
    unity = finite(np.divide, smaller, larger)
    is_positive = larger > 0
    return unity if is_everywhere(is_positive, True) else np.where(is_positive, unity, NAN)[()]


def decide(
    unity: Array, is_strict: bool, conditions: list[tuple[str, Array]], floor: float
) -> tuple[Array, Array]:
    """The status of each member, and its unity, which is NaN where the comparison is not made.

    A unity below the `floor` cannot pass.
    """
    fails = unity >= 1 - CLOSENESS if is_strict else unity > 1 + CLOSENESS
    status = _instead(fails, np.int8(Status.FAIL), np.int8(Status.PASS))
    lowest = unity.min(initial=0.0) if unity.ndim else unity  # NaN if any is
    if not lowest >= floor:
        status = _instead(unity < floor, np.int8(Status.INCONCLUSIVE), status)
        status = _instead(np.isnan(unity), np.int8(Status.ERROR), status)
    for role, holds in reversed(conditions):  # so that the first condition has the last word
        if role == "valid" or not is_anywhere(holds):
            continue
        if role == "cannot_pass":
            decided = _instead(
                status == np.int8(Status.PASS), _where_known(holds, Status.INCONCLUSIVE), status
            )
        else:
            decided, unity = _where_known(holds, SKIPPING[role]), choose(holds, NAN, unity)
        status = _instead(holds.astype(bool, copy=False), decided, status)
    return status[()], unity


def _where_known(holds: Array, status: Status) -> Array:
    known = np.int8(status)
    return known if holds.dtype == bool else _instead(np.isnan(holds), np.int8(Status.ERROR), known)


def _instead(where: Array, status: Array, otherwise: Array) -> Array:
    """As `np.where`, which takes ten times as long on bytes."""
    return where.view(np.int8) * (status - otherwise) + otherwise


def per_case(fold: np.ufunc, values: Array, initial: float) -> Array:
    """Folds every axis away, leaving a scalar or one value for each case."""
    return (
        fold.reduce(values, axis=tuple(range(values.ndim - 1)), initial=initial)
        if values.ndim > 1
        else values
    )
