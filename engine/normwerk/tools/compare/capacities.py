"""How stacks compare where their clauses do not: by the most that each allows."""

from collections.abc import Sequence

from normwerk.core.cases.case import Case
from normwerk.core.cases.values import read_value
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import joined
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
        first = refusal.problems[0]
        return nothing | {"reason": joined((first.message, first.hint), ". ")}
    entry = nothing | {"governing": found.governing, "reason": found.reason}
    if found.run is None:
        return entry
    owner, _, field = name.partition(".")
    spec = run.plan.inputs[owner]
    spec = spec.fields.get(field.rpartition(".")[2]) or next(iter(spec.fields.values()), spec)

    def number(typed: str) -> float:
        return float(f"{spec.unit.from_si(read_value(spec, typed).number):.15g}")

    unit = spec.unit.standard
    gaps = [
        {"from": number(g.low), "to": number(g.high), "unit": unit, "governing": g.governing}
        for g in found.gaps
    ]
    return entry | {"value": number(found.settings[name]), "unit": unit, "gaps": gaps}
