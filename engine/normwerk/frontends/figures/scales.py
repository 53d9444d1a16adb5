"""From values to places on the canvas, with round numbers along the way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.frontends.figures.plot import Ruler


@dataclass(frozen=True)
class CanvasScale:
    low: float
    high: float
    start: float  # where `low` is drawn
    end: float
    is_log: bool = False

    def places(self, values: Array) -> Array:
        """What lies far outside is kept near enough to be clipped."""
        ends = np.array([self.low, self.high])
        if self.is_log:
            values, ends = np.log(np.maximum(values, self.low * 1e-9)), np.log(ends)
        share = np.clip((values - ends[0]) / (ends[1] - ends[0]), -20, 20)
        found: Array = self.start + share * (self.end - self.start)
        return found

    def at(self, value: float) -> float:
        return float(self.places(np.float64(value)))

    def holds(self, value: float) -> bool:
        return min(self.start, self.end) - 0.01 <= self.at(value) <= max(self.start, self.end) + 0.01

    def ticks(self, apart: float) -> list[float]:
        """Round values, about this far apart on the canvas or further."""
        most = max(2, abs(self.end - self.start) / apart)
        if self.is_log and self.high > 4 * self.low:
            powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            fine = [n * 10.0**power for power in powers for n in (1, 2, 5) if self.holds(n * 10.0**power)]
            coarse = [10.0**power for power in powers if self.holds(10.0**power)]
            return fine if len(fine) <= most + 1 else coarse[:: math.ceil(len(coarse) / (most + 1)) or 1]
        step = round_step((self.high - self.low) / most)
        counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        return [count * step for count in counts]


def round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(n * power for n in (1, 2, 5, 10) if n * power >= least * (1 - 1e-9))


def fitted(
    ruler: Ruler, drawn: Sequence[Array], start: float, end: float, margin: float = 0.08
) -> CanvasScale:
    """A plain scale that is not given its ends includes zero."""
    values = np.concatenate([np.empty(0), *map(np.ravel, drawn)])
    values = values[values > 0] if ruler.is_log else np.append(values[np.isfinite(values)], 0)
    least, most = (float(values.min()), float(values.max())) if values.size else (1.0, 10.0)
    if ruler.is_log:
        least, most = least / 1.6, most * 1.6
    else:
        room = (most - least) * margin
        least, most = least - room * (least < -room * 1e-4), most + room * (most > room * 1e-4)
    low, high = least if ruler.low is None else ruler.low, most if ruler.high is None else ruler.high
    if not high > low + abs(low) * 1e-9:
        high = low + (abs(low) or 1)
    return CanvasScale(low, high, start, end, ruler.is_log)
