"""An input or a section with which a part passes, and so does every part that the change reaches."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy as np

from normwerk.core.cases.names import own_path
from normwerk.core.cases.values import as_text
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import as_prose, joined, message
from normwerk.language.units.quantity import EITHER_WAY, parse_quantity, unity_text
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.run import ProjectRun, run_project
from normwerk.tools.solve.lightest import by_weight
from normwerk.tools.solve.limit import DIGITS
from normwerk.tools.solve.obstacles import obstacle, refuse_missing
from normwerk.tools.solve.sections import Sections, own_sections
from normwerk.tools.solve.solution import RANGE, Obstacle, worded
from normwerk.tools.solve.unknown import Unknown

_POINTS = 32
_REACH = 30  # how many times larger or smaller than the project's own value a search looks closely


@dataclass
class Found:
    goal: str
    whole: ProjectRun  # at the answer, or as it was typed where there is none
    governing: str  # as `part.check`
    reason: str
    settings: dict[str, str] = field(default_factory=dict)
    label: str = ""  # of a section
    parts: tuple[str, ...] = ()  # those that had to pass


def _in_part(part: str, check: str) -> str:
    return joined([as_prose(joined((part, worded(check)), ": ")) | {"en": f"{part}.{check}"}])


class _Trials:
    def __init__(self, project: Project) -> None:
        self.project, self.start = project, run_project(project)
        self.reached: dict[str, None] = {}

    def run(self, settings: dict[str, str]) -> ProjectRun:
        whole = run_project(self.project.setting(settings), self.start)
        owners = {self.project.split(path)[0] for path in settings}
        for name, part in whole.parts.items():
            if name not in self.reached and (name in owners or part.case != self.start.parts[name].case):
                self.reached |= dict.fromkeys(whole.below(name))
        return whole

    def in_the_way(self, whole: ProjectRun, with_unity: bool = True) -> Obstacle | None:
        """The first of the parts that are reached and do not pass."""
        for name, part in whole.parts.items():
            if name not in self.reached or part.verdict == "pass":
                continue
            if part.blocked_by:  # by a part that no value can mend
                whole.part(name)
            outcome = part.run or NormwerkError(*part.problems)
            refuse_missing(outcome, f"{name}: ")
            check, reason = obstacle(outcome, with_unity)
            return Obstacle(_in_part(name, check), joined((name, reason), ": "))
        return None

    def nothing(self, goal: str) -> Found:
        stop = self.in_the_way(self.start) or Obstacle(RANGE, "")
        reason = joined((message("projects.nothing_passes"), stop.reason))
        return Found(goal, self.start, stop.name, reason, parts=tuple(self.reached))


def find_project_limit(project: Project, path: str, largest: bool) -> Found:
    """From the far end inwards to the first value that passes, and then by halving."""
    trials, side = _Trials(project), 1 if largest else -1
    scale = _Scale(trials.start, path)
    goal = message("solve.largest" if largest else "solve.smallest", name=scale.path)

    def attempt(number: float) -> tuple[ProjectRun, Obstacle | None]:
        whole = trials.run({scale.path: scale.text(number)})
        return whole, trials.in_the_way(whole, with_unity=False)

    attempt(scale.rounded(scale.start * 1.01 or 1.0, 1))  # to learn which parts it reaches
    outside, stop = math.nan, None
    for inside in scale.points()[::-side]:
        whole, in_the_way = attempt(inside)
        if in_the_way is None:
            break
        outside, stop = inside, in_the_way
    else:
        return trials.nothing(goal)
    while stop and (middle := scale.between(inside, outside)) is not None:
        tried, in_the_way = attempt(middle)
        if in_the_way:
            outside, stop = middle, in_the_way
        else:
            inside, whole = middle, tried
    code = "solve.just_above" if largest else "solve.just_below"
    reason = message(code, reason=stop.reason) if stop else message("solve.search_ends", name=scale.path)
    settings = {scale.path: scale.text(inside)}
    return Found(goal, whole, stop.name if stop else RANGE, reason, settings, parts=tuple(trials.reached))


class _Scale:
    """The values that an input or a named value can take, in its own unit."""

    def __init__(self, whole: ProjectRun, path: str) -> None:
        project = whole.project
        name, rest = project.split(path)
        self.step = 0.0
        if name:
            if not (program := whole.parts[name].program):
                raise NormwerkError(*whole.parts[name].problems)
            rest = own_path(program.plan.inputs, rest)
            listed, number, *more = [*rest.split("."), ""]
            numbers = whole.parts[name].numbers
            if listed == program.plan.carrying.into and number.isdigit() and int(number) in numbers:
                inner = ".".join((listed, str(numbers.index(int(number)) + 1), *more[:-1]))
            else:
                inner = rest
            unknown = Unknown(whole.parts[name].case, program, inner)
            self.path, self.unit, self.step = f"{name}.{rest}", unknown.spec.unit.text, unknown.step
            self.start, (self.low, self.high, _) = unknown.start, unknown.bounds
        elif path in (stated := {**project.inputs, **project.values}):
            quantity = parse_quantity(as_text(stated[path]))
            self.path, self.unit, self.start = path, quantity.unit.text, float(quantity.number)
            size = abs(self.start) * _REACH or 1000.0
            self.low, self.high = (-size, 0.0) if self.start < 0 else (0.0, size)
        else:
            known = [*stated, *(f"{part}.{path}" for part in project.parts)]
            raise error("projects.no_unknown", hint=suggest(path, known), name=quoted(path))

    def points(self) -> list[float]:
        size = abs(self.start) or 1.0
        near = np.geomspace(size / _REACH, size * _REACH, _POINTS)
        numbers = [*near, *(-near[::4]), 0.0, self.start]
        inner = {self.rounded(float(number), -1) for number in numbers if self.low <= number <= self.high}
        ends = {self.rounded(self.low, 1), self.rounded(self.high, -1)}
        return sorted(number for number in inner | ends | {self.start} if self.low <= number <= self.high)

    def rounded(self, number: float, side: int) -> float:
        if self.step:
            return round(round(number / self.step) * self.step, 12)
        return float(Context(DIGITS, ROUND_CEILING if side > 0 else ROUND_FLOOR).plus(Decimal(repr(number))))

    def between(self, first: float, second: float) -> float | None:
        if abs(first - second) < 1e-9 * (abs(self.start) or 1):
            return None
        middles = (self.rounded((first + second) / 2, side) for side in (-1, 1))
        return next((middle for middle in middles if min(first, second) < middle < max(first, second)), None)

    def text(self, number: float) -> str:
        digits = f"{number + 0.0:.12g}"
        return f"{digits}{'0' * bool(EITHER_WAY.fullmatch(digits.lstrip('-')))} {self.unit}".rstrip()


def find_project_lightest(project: Project, name: str, sections: Sections | None = None) -> Found:
    trials = _Trials(project)
    part, goal = trials.start.parts[name], message("projects.lightest", part=name)
    if part.blocked_by or not part.program:
        trials.start.part(name)
    assert part.program is not None
    if not part.program.plan.sizing.minimise:
        raise error("solve.no_weight", calculation=part.program.plan.calculation)
    stop = None
    for section in by_weight(part.case, part.program, (sections or own_sections(part.program.plan))[0]):
        settings = {f"{name}.{key}": str(text) for key, text in section.settings.items()}
        whole = trials.run(settings)
        if in_the_way := trials.in_the_way(whole):
            stop = message("projects.next_lighter", label=section.label, reason=in_the_way.reason)
            continue
        unity, governing = max(_unities(whole, trials.reached), default=(0.0, RANGE))
        reason = joined((message("solve.highest", unity=unity_text(unity), check=governing), stop or ""))
        return Found(goal, whole, governing, reason, settings, section.label, tuple(trials.reached))
    return trials.nothing(goal)


def _unities(whole: ProjectRun, names: dict[str, None]) -> Iterator[tuple[float, str]]:
    for name in names:
        check, unity = whole.parts[name].highest
        yield from [(unity, _in_part(name, check))] if unity is not None else ()
