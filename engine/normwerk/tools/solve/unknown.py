"""The input that is solved for, and the case at any value of it. Numbers are in the input's own unit."""

import math
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.cases.values import as_text, is_on_step, read_value
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.frame import along
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.sweep import Sweep, sweep
from normwerk.core.plan.model import PLAIN_FIELD, Input, Plan
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.language.units.interval import Interval

FARTHEST = 1e12  # where the search ends on a side that has no range
_INSIDE = 1e-9  # how far from an end that its range leaves out


class Bounds(NamedTuple):
    low: float
    high: float
    is_closed: bool  # whether the range gives both ends


class Unknown:
    def __init__(self, case: Case, program: Program, path: str) -> None:
        self.case, self.program, self.path = case, program, path
        self.spec = numeric_input(program.plan, path)
        self.step = float(f"{self.spec.unit.from_si(self.spec.step):.14g}")
        self.range = self.spec.range or Interval()
        self.bounds = self._bounds()
        self.start = min(
            max(self.step or 1.0, self.bounds.low), self.bounds.high
        )  # until the case's own value is known
        self.position = self._position() if self.spec.member_of else 0
        self.start = self._own_value()
        entry = self.at(self.start).entry(program)
        if entry.problems:
            Run(program, entry)  # raises them, together with the inputs that are missing
        self.feed = entry.feed
        self.cost = program.values_per_case(program.run(self.feed))

    def text(self, number: float) -> str:
        """As a case would type it, with every digit that it has."""
        exact = Decimal(repr(float(number) + 0.0)).normalize()
        digits = f"{exact:f}" if -7 < exact.adjusted() < 9 else f"{exact:e}".replace("e+", "e")
        text = f"{digits} {self.spec.unit.text}".rstrip()
        if self.holds(number) and read_value(self.spec, text).echo:  # 1.234 could be meant as 1234
            return f"{digits}0 {self.spec.unit.text}".rstrip()
        return text

    def holds(self, number: float) -> bool:
        si = number * self.spec.unit.factor
        return bool(self.range.holds(si) and is_on_step(self.spec, si))

    def on_steps(self, numbers: Array) -> Array:
        """Ascending and distinct, and each a multiple of the input's step if it has one."""
        return np.unique(np.round(np.round(numbers / self.step) * self.step, 12) if self.step else numbers)

    def at(self, number: float) -> Case:
        return self.case.setting({self.path: self.text(number)})

    def attempt(self, number: float) -> Run | NormwerkError:
        return attempt(self.at(number), self.program)

    def sweep(self, numbers: Array) -> Sweep:
        spec, column = self.spec, numbers * self.spec.unit.factor
        if spec.member_of:
            count = len(self.feed.members[spec.member_of])
            is_it = along(np.arange(count) == self.position, self.program.dimensions[spec.member_of])
            column = np.where(is_it, column, self.feed.values[spec.key])
        return sweep(self.program, self.feed, {spec.key: column}, self.cost)

    def _position(self) -> int:
        name, _, rest = self.path.partition(".")
        which = rest.rpartition(".")[0] or rest
        members = self.at(self.start).typed(self.program)[name]  # refuses a member that is not there
        names = [as_text(member.get("name")) for member in members]
        return names.index(which) if names.count(which) == 1 else int(which) - 1

    def _bounds(self) -> Bounds:
        ends = (self.range.low, self.range.high)
        low, high = (float(f"{self.spec.unit.from_si(end):.14g}") for end in ends)
        extent = min(high - low, 1.0)
        if math.isfinite(low) and not self.range.includes_low:
            low += _INSIDE * (abs(low) or extent)
        if math.isfinite(high) and not self.range.includes_high:
            high -= _INSIDE * (abs(high) or extent)
        if self.step:  # the multiples that lie inside
            low, high = (
                side * np.floor(side * end / self.step + 1e-11) * self.step
                for side, end in ((-1, low), (1, high))
            )
            low, high = round(float(low), 12), round(float(high), 12)
        farthest = max([FARTHEST, *(1e3 * abs(end) for end in (low, high) if math.isfinite(end))])
        return Bounds(max(low, -farthest), min(high, farthest), math.isfinite(high - low))

    def _own_value(self) -> float:
        """The number that the case itself gives, if it gives one that can be read."""
        spec, typed = self.spec, self.case.typed(self.program)
        if spec.member_of:
            member = typed[self.path.partition(".")[0]][self.position]
            typed = member if isinstance(member, dict) else {spec.name: member}
        try:
            text = as_text(typed.get(spec.name))
            number = spec.unit.from_si(read_value(spec, text).number) if text else math.nan
        except NormwerkError:
            return self.start
        return float(f"{number:.14g}") if self.bounds.low <= number <= self.bounds.high else self.start


def attempt(case: Case, program: Program) -> Run | NormwerkError:
    """The case's run, or why it is refused."""
    try:
        return case.run(program)
    except NormwerkError as refusal:
        return refusal


def numeric_input(plan: Plan, path: str) -> Input:
    name, _, rest = path.partition(".")
    numeric = [name for name, spec in plan.inputs.items() if _is_numeric(spec)]
    if (spec := plan.inputs.get(name)) is None:
        raise error(
            "solve.no_input",
            hint=suggest(name, numeric),
            input=path,
            calculation=plan.calculation,
            name=quoted(name),
            norms=", ".join(plan.norms),
        )
    if spec.type == "list":
        fields = [name for name, field in spec.fields.items() if _is_numeric(field)]
        which, _, part = rest.rpartition(".")
        if spec.is_plain_list and not which:
            which, part = part, PLAIN_FIELD
        if not which or part not in fields:
            example = f"{name}.1.{next(iter(fields), 'field')}"
            hint = joined([message("solve.name_a_field", example=example), suggest(part, fields)])
            raise error("solve.not_a_number", hint=hint, input=path, name=quoted(path))
        return spec.fields[part]
    if rest or not _is_numeric(spec):
        raise error("solve.not_a_number", hint=suggest("", numeric), input=path, name=quoted(path))
    return spec


def _is_numeric(spec: Input) -> bool:
    return spec.type in ("number", "fraction")
