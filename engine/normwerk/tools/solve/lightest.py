"""The lightest section of a list with which a case passes."""

import math
from collections.abc import Iterable

from normwerk.core.cases.case import Case
from normwerk.core.derivation.labels import check_name
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.program import Program
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import unity_text
from normwerk.tools.solve.held import held_inputs, refuse_unread
from normwerk.tools.solve.obstacles import blocking, named, obstacle, refuse_missing, remedies
from normwerk.tools.solve.sections import Section, Sections, own_sections
from normwerk.tools.solve.solution import RANGE, Obstacle, SolvedCase, worded
from normwerk.tools.solve.unknown import attempt


def find_lightest(case: Case, sections: Sections | None = None, program: Program | None = None) -> SolvedCase:
    program = program or case.program()
    if not program.plan.sizing.minimise or not program.plan.checks:
        raise error("solve.no_weight", calculation=program.plan.calculation)
    goal = message("solve.lightest")
    members, notes = sections or own_sections(program.plan)
    tried: list[tuple[Section, Run | NormwerkError]] = []
    for section in by_weight(case, program, members):
        sized = case.setting(section.settings)
        outcome = attempt(sized, program)
        refuse_missing(outcome)
        if isinstance(outcome, Run) and not tried:
            refuse_unread(outcome, section.settings, section.label)
        if isinstance(outcome, Run) and outcome.verdict == "pass":
            name, reason = _most_used(outcome)
            return SolvedCase(
                sized,
                goal,
                outcome,
                name,
                joined([reason, *held_inputs(outcome, section.settings)]),
                settings={name: str(text) for name, text in section.settings.items()},
                label=section.label,
                rejected=tuple((other.label, _in_short(stop)) for other, stop in tried),
                notes=notes,
            )
        tried.append((section, outcome))
    runs = [(section, outcome) for section, outcome in tried if isinstance(outcome, Run)]
    if not runs and isinstance(refusal := tried[0][1], NormwerkError):
        raise refusal
    section, run = min(runs, key=lambda pair: _shortfall(pair[1]))
    name, reason = obstacle(run)
    reason = joined([message("solve.nearest_section", label=section.label, reason=reason), *remedies(run)])
    rejected = tuple((other.label, _in_short(stop)) for other, stop in tried)
    return SolvedCase(case, goal, None, name, reason, rejected=rejected, notes=notes, verdict=run.verdict)


def by_weight(case: Case, program: Program, sections: Iterable[Section]) -> list[Section]:
    return sorted(sections, key=lambda section: _weight(case, program, section))


def _weight(case: Case, program: Program, section: Section) -> float:
    entry, key = case.setting(section.settings).entry(program), program.plan.sizing.minimise
    if entry.problems:
        Run(program, entry)  # raises them
    frame = program.start(entry.feed)
    if frame.values[key].size != 1 or math.isnan(weight := frame.element(frame.values[key], {})):
        refuse_missing(attempt(case.setting(section.settings), program))
        about = program.plan.about(key)
        raise error("solve.unknown_weight", about.place, label=section.label, formula=about.formula)
    return float(f"{weight:.12g}")  # so that of two equal ones the first in the list is taken


def _most_used(run: Run) -> Obstacle:
    unities = {name: check.unity for name, check in run.checks.items() if check.unity is not None}
    if not unities:
        return Obstacle(RANGE, message("solve.none_applies"))
    name = check_name(run.plan, max(unities, key=unities.__getitem__))
    return Obstacle(name, message("solve.highest", unity=unity_text(unities[name]), check=named(run, name)))


def _shortfall(run: Run) -> tuple[float, int]:
    failing = (check.unity or 0 for check in run.checks.values() if check.status == Status.FAIL)
    return max(failing, default=0), len(blocking(run))


def _in_short(outcome: Run | NormwerkError) -> str:
    name = obstacle(outcome).name
    if isinstance(outcome, NormwerkError):
        return worded(name)
    check = outcome.checks[name]
    return joined(
        [name, unity_text(check.unity) if check.status == Status.FAIL else message("status.inconclusive")]
    )
