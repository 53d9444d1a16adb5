"""How stacks compare where their clauses do not: by the most that each allows."""

from collections.abc import Sequence

from normwerk.core.cases.case import Case
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json
from normwerk.frontends.text.solution import gap_record, measured
from normwerk.language.errors import NormwerkError
from normwerk.tools.solve.limit import find_limit


def capacities(cases: Sequence[Case], runs: Sequence[Run]) -> dict[str, list[Json]]:
    """For each input that measures what a design can do, its largest passing value under each stack."""
    names = dict.fromkeys(name for run in runs for name in run.plan.sizing.capacities)
    return {
        name: [_largest(case, run, name) for case, run in zip(cases, runs, strict=True)] for name in names
    }


def _largest(case: Case, run: Run, name: str) -> Json:
    nothing: Json = {"value": None, "unit": "", "governing": None, "reason": "", "gaps": []}
    try:
        found = find_limit(case, name, program=run.program)
    except NormwerkError as refusal:  # the case itself ran, so the rest of the comparison still holds
        return nothing | {"reason": refusal.problems[0].one_line()}
    entry = nothing | {"governing": found.governing, "reason": found.reason}
    if found.run is None:
        return entry
    gaps = [gap_record(run.plan, name, gap) for gap in found.gaps]
    return entry | measured(run.plan, name, found.settings[name]) | {"gaps": gaps}
