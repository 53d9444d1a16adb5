"""Where a stored record and its replay differ, beyond what two machines may differ by."""

import json
import math
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cached_property
from typing import Any, NamedTuple

from normwerk.core.record.build import Json
from normwerk.language.units.quantity import format_number

RELATIVE, ABSOLUTE = 1e-9, 1e-13
ABSENT: Any = object()
_NUMBER = re.compile(r"(\d+(?:\.\d+)?(?:e-?\d+)?)")


class Mismatch(NamedTuple):
    path: tuple[str | int, ...]
    recorded: Any  # or ABSENT
    replayed: Any


class Matcher:
    def __init__(self, replayed: Json, moved: dict[str, str]) -> None:
        self.replayed = replayed
        self.moved = {now: then for now, then in moved.items() if now != then}

    def mismatches(self, recorded: Any, replayed: Any, path: tuple[str | int, ...]) -> Iterator[Mismatch]:
        # Most parts are the same to the byte, which is quick to see. To Python alone, 1 is the same as true.
        if len(path) <= 2 and recorded == replayed and json.dumps(recorded) == json.dumps(replayed):
            return
        if isinstance(recorded, dict) and isinstance(replayed, dict):
            for key in recorded | replayed:
                yield from self.mismatches(recorded.get(key, ABSENT), replayed.get(key, ABSENT), (*path, key))
        elif isinstance(recorded, list) and isinstance(replayed, list):
            for position, then, now in _aligned(recorded, replayed):
                yield from self.mismatches(then, now, (*path, position))
        elif not self._agree(recorded, replayed):
            yield Mismatch(path, recorded, replayed)

    def _agree(self, recorded: Any, replayed: Any) -> bool:
        if type(replayed) is float:
            is_number = type(recorded) in (int, float)
            return is_number and math.isclose(recorded, replayed, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
        if isinstance(recorded, str) and isinstance(replayed, str):
            return recorded == replayed or self._reads_alike(recorded, replayed)
        return recorded == replayed and isinstance(recorded, bool) == isinstance(replayed, bool)

    def _reads_alike(self, recorded: str, replayed: str) -> bool:
        renamed = replayed
        for now, then in self.moved.items():
            renamed = re.sub(rf"(?<![\w.-]){re.escape(now)}(?![\w.-])", then.replace("\\", r"\\"), renamed)
        first, second = _NUMBER.split(recorded), _NUMBER.split(replayed)
        return recorded == renamed or (
            len(first) == len(second)
            and all(a == b or frozenset((a, b)) in self._ties for a, b in zip(first, second, strict=True))
        )

    @cached_property
    def _ties(self) -> set[frozenset[str]]:
        """Both ways to round each value that lies midway, as 0.16255 does."""
        return {
            frozenset(format_number(abs(value) * (1 + side * RELATIVE)) for side in (-1, 1))
            for value in _numbers(self.replayed)
        }


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, float):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _numbers(item)


def _aligned(recorded: list[Any], replayed: list[Any]) -> Iterator[tuple[int, Any, Any]]:
    """Pairs of items, such that one removed item does not put all after it out of step."""
    blocks = [("equal", 0, len(recorded), 0, len(replayed))]
    if len(recorded) != len(replayed):
        blocks = list(SequenceMatcher(None, [*map(repr, recorded)], [*map(repr, replayed)]).get_opcodes())
    for _, start, stop, other_start, other_stop in blocks:
        for step in range(max(stop - start, other_stop - other_start)):
            then = recorded[start + step] if start + step < stop else ABSENT
            now = replayed[other_start + step] if other_start + step < other_stop else ABSENT
            yield other_start + step if then is ABSENT else start + step, then, now
