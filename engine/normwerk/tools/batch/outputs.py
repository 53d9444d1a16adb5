"""The columns that a batch gives: their names, and their values in a frame of many cases."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import result_name
from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.checks import VERDICTS, Status, per_case
from normwerk.core.evaluation.frame import Frame
from normwerk.core.evaluation.outcomes import check_status, check_unity, selections
from normwerk.core.evaluation.words import code_of, known_words
from normwerk.core.plan.model import Output, Plan
from normwerk.language.errors import problem, quoted, raise_any, suggest

Label = str | bool | None
_STATUSES = tuple(None if status == Status.ERROR else status.text for status in Status)


class Coded(NamedTuple):
    """A column in which few values recur, as positions among those values."""

    codes: Array
    labels: Sequence[Label]
    kind: str = "word"  # or flag, or `fixed` for words that are the same in every batch


Values = Array | Coded  # NaN, and the label None, are empty cells


@dataclass(frozen=True)
class OutputColumn:
    name: str
    source: str  # the check or result that it comes from
    kind: str  # unity, status, or a result's type: number, word or flag
    compute: Callable[[Frame], Array]
    unit: str = ""

    @property
    def header(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name

    @property
    def is_check(self) -> bool:
        return self.kind in ("unity", "status")

    def blank(self, count: int) -> Array:
        return np.empty(count, np.int8 if self.kind == "status" else np.float64)

    def finished(self, values: Array, refused: Array) -> Values:
        values[refused] = Status.ERROR if self.kind == "status" else NAN
        if self.kind == "status":
            return Coded(values, _STATUSES, "fixed")
        if self.kind in ("unity", "number"):
            return values
        codes = np.nan_to_num(values + 1).astype(np.int32)
        return Coded(codes, (None, *((False, True) if self.kind == "flag" else known_words())), self.kind)


def verdicts(worst: Array) -> Coded:
    return Coded(np.maximum(worst, Status.PASS, dtype=np.int8) - 1, VERDICTS[1:], "fixed")


def output_columns(plan: Plan, frame: Frame) -> list[OutputColumn]:
    """All of them. `frame` is that of the case, which names the members of its axes."""
    columns = [
        OutputColumn(f"{kind}.{name}", name, kind, partial(compute, check=plan.nodes[key]))
        for kind, compute in (("unity", check_unity), ("status", check_status))
        for name, key in plan.checks.items()
    ]
    results = {c.name: c for name in plan.results for c in _result_columns(plan, frame, name)}
    return [*columns, *results.values()]


def overview_columns(plan: Plan) -> list[OutputColumn]:
    """`#CHECK` is each unity, and `#N` whether the plan's Nth remark holds, where that has a condition."""

    def holds(key: str, frame: Frame) -> Array:  # a condition that cannot be ruled out counts
        return per_case(np.logical_or, frame.values[key] != 0, False)

    unities = ((name, partial(check_unity, check=plan.nodes[key])) for name, key in plan.checks.items())
    remarks = ((at, partial(holds, remark.when)) for at, remark in enumerate(plan.remarks) if remark.when)
    return [OutputColumn(f"#{name}", "", "number", compute) for name, compute in (*unities, *remarks)]


def _result_columns(plan: Plan, frame: Frame, name: str) -> Iterator[OutputColumn]:
    output = plan.results[name]
    node = plan.nodes[output.key]
    for selection in selections(plan, frame, output):
        further = tuple(axis for axis in node.axes if axis not in selection.axes)
        for member in members_in(frame, np.True_, further):
            names = {axis: frame.members[axis][at] for axis, at in member.items()}
            compute = partial(_result, plan, output, names)
            yield OutputColumn(
                result_name(plan, frame, name, member), name, node.type, compute, node.unit.standard
            )


def _result(plan: Plan, output: Output, member: dict[str, str], frame: Frame) -> Array:
    """The member goes by its names, since a range may start elsewhere in another case."""
    node, found = plan.nodes[output.key], NAN
    if output.when and not frame.values[output.when].any():
        return np.asarray(found)
    values = frame.values[node.key]
    for axes, mask, _ in selections(plan, frame, output):
        if set(node.axes) - set(axes) == set(member) and mask.any():
            for axis, name in member.items():
                mask = mask & (frame.values[axis] == code_of(name))
            taken = values * 1.0 if mask.ndim == 0 else per_case(np.fmax, np.where(mask, values, NAN), NAN)
            found = taken if found is NAN else np.fmax(found, taken)
    return node.unit.from_si(found) + 0.0 if node.type == "number" else found


def is_asked(column: OutputColumn, name: str) -> bool:
    return name in (column.name, column.header, f"{column.kind}.*" if column.is_check else column.source)


def refuse_unknown(asked: Iterable[str], columns: Sequence[OutputColumn]) -> None:
    known = ["verdict", "error", "unity.*", "status.*", *(column.name for column in columns)]
    raise_any(
        problem("batch.no_output", hint=suggest(str(name), known), name=quoted(str(name)))
        for name in asked
        if name not in known and not any(is_asked(column, name) for column in columns)
    )


def narrowed(plan: Plan, columns: Sequence[OutputColumn]) -> Plan:
    """The plan with only the checks and results that these columns need."""
    results = {c.source: plan.results[c.source] for c in columns if not c.is_check}
    checks = [c.source for c in columns if c.is_check] + [name for o in results.values() for name in o.at]
    return replace(plan, results=results, checks={name: plan.checks[name] for name in checks})
