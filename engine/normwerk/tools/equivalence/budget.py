"""A bound on work that sympy may never finish. It needs no signal, thread or process, and no clock."""

import sys
from collections.abc import Callable
from inspect import CO_GENERATOR
from types import FrameType
from typing import Any, TypeVar

T = TypeVar("T")
_LINE = 0.25  # of a call


class _Spent(BaseException):
    """Not an Exception, which sympy would catch."""


class Budget:
    """Counts Python calls, so that an answer does not depend on how busy the machine is."""

    def __init__(self, calls: int) -> None:
        self.calls: float = calls

    def attempt(self, work: Callable[[], T], most: int) -> T | None:
        """What the work gives, or None if it takes more than `most` calls or than are left."""
        floor = max(self.calls - most, 0)

        def count(frame: FrameType, event: str, argument: object) -> Any:
            self.calls -= 1 if event == "call" else _LINE
            # Python ignores an exception from a generator that is being closed, and stops tracing.
            if self.calls < floor and not frame.f_code.co_flags & CO_GENERATOR:
                raise _Spent
            # Polynomials are worked on in long loops with few calls, so there lines count too.
            return count if "polys" in frame.f_globals.get("__name__", "") else None

        tracer = sys.gettrace()
        try:
            sys.settrace(count)
            return work()
        except (_Spent, RecursionError):
            return None
        finally:
            sys.settrace(tracer)
