"""How much a wrong value of one rule would move a case's highest unity."""

import math
from contextlib import suppress

import numpy as np

from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.frame import Frame
from normwerk.language.errors import NormwerkError

_FACTORS = (0.9, 1.1)


def effect_of(run: Run, rule: str) -> float | None:
    """The larger change that 10 % less or more gives. None for a rule that gives no number.

    For a table or a function, the values that call it are moved.
    """
    nodes = (run.plan.nodes[key] for key in run.usage.masks)
    keys = [
        node.key
        for node in nodes
        if node.type == "number" or node.kind == "check"
        if node.about.name == rule
        or (rule in run.plan.callables and rule in run.usage.reads.get(node.key, ()))
    ]
    changes, highest = [], _highest_unity(run, run.frame)
    for factor in _FACTORS if keys else ():
        frame = run.program.start(run.entry.feed)
        with watching(), suppress(NormwerkError):
            frame.values.update({key: run.frame.values[key] * factor for key in keys})
            changes.append(abs(_highest_unity(run, frame) - highest))
    known = [change for change in changes if math.isfinite(change)]
    return round(max(known), 9) if known else None


def _highest_unity(run: Run, frame: Frame) -> float:
    checks = (check for check in run.checks.values() if check.unity is not None)
    unities = [np.ravel(frame.values[check.ref.key]) for check in checks]
    return float(np.fmax.reduce(np.concatenate([[math.nan], *unities])))
