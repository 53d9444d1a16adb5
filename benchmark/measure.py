"""A measure names its contenders, checks that they agree, and says which times to set against which."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
COMMAND = [sys.executable, "-m", "normwerk"]


class Ratio(NamedTuple):
    """The time of `ours` over that of the fastest of `others`."""

    title: str
    ours: str
    others: tuple[str, ...]


class Measure(NamedTuple):
    contenders: dict[str, Callable[[], Any]]
    ratios: list[Ratio]
    repeats: int = 1  # how many times a contender does its job in one call
    warm_up: bool = False  # an untimed call first, so that none pays for memory that another gave back
    times_itself: bool = False  # a contender gives its own seconds


def agree(found: Any, expected: Any, tolerance: float = 1e-9) -> None:
    np.testing.assert_allclose(found, expected, rtol=tolerance)
