"""How a value changes with each numeric input, by running the case a little to each side of it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import input_name, member_message
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.usage import UsageWalker
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.arithmetic import NAN, Array, choose, watching
from normwerk.core.evaluation.checks import Status, per_case
from normwerk.core.evaluation.frame import Member
from normwerk.core.evaluation.outcomes import check_unity
from normwerk.core.plan.model import Node
from normwerk.core.record.build import FORMAT, Json
from normwerk.language.units.unit import Unit
from normwerk.tools.explain.tracing import short_name

STEP = 1e-6  # of the input, or of one of its unit where the input is zero
OFFSETS = np.array([-1, -2, -3, 1, 2, 3])
_NOISE = 1e-7  # of the value, per relative change of the input
_VALUES_AT_ONCE = 2_000_000


class Varied(NamedTuple):
    name: str
    origin: str
    si: float
    unit: Unit

    @property
    def scale(self) -> float:
        return abs(self.si) or self.unit.factor


def sensitivity_of(run: Run, ref: Ref) -> Json:
    rows = sorted(_rows(run, ref), key=lambda row: (-_weight(row), row["input"]))
    return {
        "format": FORMAT,
        "key": ref.key,
        "value": run.value(ref),
        "unit": run.plan.nodes[ref.key].unit.standard,
        "member": member_message(run.plan, run.frame, run.member(ref)),
        "inputs": rows,
    }


def _weight(row: Json) -> float:
    sides = (row, row.get("below", {}), row.get("above", {}))
    return (
        np.inf if row["shape"] == "jump" else float(max(abs(side.get("elasticity") or 0) for side in sides))
    )


def _rows(run: Run, ref: Ref) -> list[Json]:
    """A check is taken as its highest unity, and any other value at its own members."""
    node, frame = run.plan.nodes[ref.key], run.frame
    value = frame.element(frame.values[ref.key], run.member(ref))
    inputs = list(_inputs(run, ref))
    count = max(1, _VALUES_AT_ONCE // (run.program.values_per_case(frame) * len(OFFSETS)))
    rows = [
        row
        for start in range(0, len(inputs), count)
        for row in _nearby(run, ref, inputs[start : start + count])
    ]
    return [slopes(varied, value, node.unit, row) for (_, _, varied), row in zip(inputs, rows, strict=True)]


def _inputs(run: Run, ref: Ref) -> Iterator[tuple[Node, Member, Varied]]:
    plan, frame = run.plan, run.frame
    where = np.True_ if plan.nodes[ref.key].kind == "check" else only(frame, run.member(ref))
    masks = UsageWalker(run.reader).trace([(ref.key, where)]).masks
    for key, node in plan.nodes.items():
        if key not in masks or not node.input or node.type != "number":
            continue
        is_typed = run.reader.is_typed(node.input)
        for member in members_in(frame, masks[key] & ~np.isnan(frame.values[key]), node.axes):
            origin = "given" if frame.element(is_typed, member) else "default"
            if origin == "given" or not node.input.member_of:
                names = [frame.members[axis][at] for axis, at in member.items()]
                path = (
                    [plan.nodes[node.input.member_of].about.name.rpartition(".")[2]]
                    if node.input.member_of
                    else []
                )
                name = input_name(plan, ".".join((*path, *names, short_name(key))))
                yield node, member, Varied(name, origin, frame.element(frame.values[key], member), node.unit)


def _nearby(run: Run, ref: Ref, inputs: list[tuple[Node, Member, Varied]]) -> Array:
    """The value at each offset of each input, all in one batch.

    An input is shifted after it is read, so a default stays a default and `given` does not change.
    """
    program, frame = run.program, run.program.start(run.entry.feed)
    shifts: dict[str, Array] = {}
    owners = np.repeat(np.arange(len(inputs)), len(OFFSETS))
    for position, (node, member, varied) in enumerate(inputs):
        steps = (owners == position) * np.tile(OFFSETS, len(inputs)) * STEP * varied.scale
        shifts[node.key] = shifts.get(node.key, 0.0) + only(frame, member) * steps
    for key in program.needed_for([ref.key]):
        program.compute(frame, [key])
        if key in shifts:
            node = run.plan.nodes[key]
            value = frame.values[key] = frame.values[key] + shifts[key]
            with watching():
                if node.input and node.input.range:
                    value = np.where(node.input.range.holds(value) | (shifts[key] == 0), value, NAN)
                for condition in node.conditions:
                    value = choose(program.compiler.compile(condition.expr)(frame), value, NAN)
            frame.values[key] = value
    node = run.plan.nodes[ref.key]
    if node.kind == "check":
        is_refused = per_case(np.logical_or, frame.statuses[ref.key] == Status.ERROR, False)
        values = np.where(is_refused, NAN, check_unity(frame, node))
    else:
        values = per_case(np.add, np.where(only(frame, run.member(ref)), frame.values[ref.key], 0.0), 0.0)
    return np.broadcast_to(values, owners.shape).reshape(len(inputs), len(OFFSETS))


def slopes(varied: Varied, value: float, unit: Unit, nearby: Array) -> Json:
    """From the value at each of `OFFSETS`."""
    size = np.nanmax(np.abs([value, *nearby]))
    sides, jumps = {}, {}
    for side, sign, (first, second, third) in (("below", -1, nearby[:3]), ("above", 1, nearby[3:])):
        # The parabola through three points on one side, carried on to the input itself.
        slope = sign * (3 * (second - third) + 5 * (second - first)) / (2 * STEP)
        gap = 3 * (first - second) + third - value
        sides[side] = 0.0 if abs(slope) <= _NOISE * size else float(slope)
        jumps[side] = float(gap) if abs(gap) > 1e-9 * size + 0.01 * STEP * abs(slope) else 0.0
    known = {side: slope for side, slope in sides.items() if not np.isnan(slope) and not jumps[side]}
    is_smooth = len(known) == 2 and np.isclose(sides["below"], sides["above"], 1e-4, 10 * _NOISE * size)

    def measures(slope: float | None) -> Json:
        derivative = None if slope is None else unit.from_si(slope) / varied.unit.from_si(varied.scale)
        elasticity = slope * np.sign(varied.si) / value if slope is not None and value else None
        return {"derivative": _rounded(derivative), "elasticity": _rounded(elasticity)}

    entry = {"input": varied.name, "origin": varied.origin, "value": varied.unit.from_si(varied.si) + 0.0}
    entry |= {"unit": varied.unit.standard}
    if is_smooth:
        return entry | {"shape": "smooth", **measures(sum(known.values()) / 2)}
    shape = "jump" if any(jumps.values()) else "kink" if len(known) == 2 else "edge"
    each = {side: measures(known.get(side)) | {"jump": _rounded(unit.from_si(jumps[side]))} for side in sides}
    return entry | {"shape": shape, **measures(None), **each}


def _rounded(value: float | None) -> float | None:
    """To the digits that the method is good for."""
    return None if value is None or not np.isfinite(value) else float(f"{value:.6g}") + 0.0
