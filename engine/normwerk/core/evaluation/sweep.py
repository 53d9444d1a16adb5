"""One case, run at many values of some of its inputs."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.frame import Feed
from normwerk.core.evaluation.outcomes import check_status, check_unity, worst_status
from normwerk.core.evaluation.program import Program

_VALUES_AT_ONCE = 2_000_000


class Sweep(NamedTuple):
    """One entry for each value tried."""

    worst: Array  # a Status, ERROR where the case is refused
    statuses: dict[str, Array]  # by check
    unities: dict[str, Array]


def sweep(program: Program, feed: Feed, columns: dict[str, Array], cost: int = 0) -> Sweep:
    """`columns` holds values in SI, by an input's key, with the cases along their last dimension.

    A caller that knows the case's `values_per_case` saves a run by giving it as the `cost`.
    """
    count = max(column.shape[-1] for column in columns.values())
    step = max(1, _VALUES_AT_ONCE // (cost or program.values_per_case(program.run(feed))))
    checks = {name: program.plan.nodes[key] for name, key in program.plan.checks.items()}
    found = Sweep(
        np.empty(count, np.int8),
        {name: np.empty(count, np.int8) for name in checks},
        {name: np.empty(count) for name in checks},
    )
    for start in range(0, count, step):
        part = slice(start, start + step)
        values = feed.values | {key: column[..., part] for key, column in columns.items()}
        words = {  # a number takes the place of a word, and other members of a list keep theirs
            key: np.where(np.isnan(values[key]), word, np.nan) if key in columns else word
            for key, word in feed.words.items()
        }
        frame = program.run(replace(feed, values=values, words=words))
        with watching():
            found.worst[part] = worst_status(program.plan, frame)
            for name, check in checks.items():
                found.statuses[name][part] = check_status(frame, check)
                found.unities[name][part] = check_unity(frame, check)
    return found
