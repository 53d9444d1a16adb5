"""A solution as text and as JSON."""

from normwerk.core.cases.values import read_value
from normwerk.core.derivation.labels import input_name
from normwerk.core.plan.model import PLAIN_FIELD, Input, Plan
from normwerk.core.record.build import FORMAT, Json, record_of, seal_of
from normwerk.frontends.text.layout import flowed, paragraph
from normwerk.frontends.text.summary import summary
from normwerk.language.messages import joined, localized, say
from normwerk.tools.solve.solution import RANGE, End, Gap, SolvedCase, worded
from normwerk.version import __version__


def solution_text(solution: SolvedCase) -> str:
    goal, run = localized(solution.goal), solution.run
    if run is None:
        lines = [say("solve.no_solution", goal=goal, norms=", ".join(solution.case.norms))]
    else:
        values = ", ".join(_setting(run.plan, name, text) for name, text in solution.settings.items())
        answer = f"{solution.label} ({values})" if solution.label else values.partition(" = ")[2]
        lines = [f"{goal[0].upper()}{goal[1:]}: {answer}"]
    code = "solve.governing" if run else "solve.in_the_way"
    lines += paragraph(say(code, name=worded(solution.governing), reason=solution.reason))
    if solution.gaps:
        lines += paragraph(say("solve.gaps", where=joined((gap.text for gap in solution.gaps), "; ")))
    if solution.other_end and solution.other_end.governing != RANGE:
        lines += paragraph(say("solve.other_end", where=solution.other_end.text))
    rejected = (f"{label} ({localized(stop)})" for label, stop in solution.rejected)
    lines += flowed(rejected, say("solve.lighter" if run else "solve.tried") + " ")
    lines += [line for note in solution.notes for line in paragraph(localized(note))]
    return "\n".join([*lines, "", summary(run)] if run else lines)


def _setting(plan: Plan, name: str, text: str) -> str:
    spec = input_at(plan, name)
    number = read_value(spec, text).number if spec and spec.type == "fraction" else 0
    return f"{localized(input_name(plan, name))} = {text}" + (
        f" ({say('solve.about', number=format(1 / number, '.4g'))})" if number > 0 else ""
    )


def input_at(plan: Plan, name: str) -> Input | None:
    owner, _, rest = name.partition(".")
    spec = plan.inputs.get(owner)
    return (
        spec.fields.get(PLAIN_FIELD if spec.is_plain_list else rest.rpartition(".")[2])
        if spec and rest
        else spec
    )


def measured(plan: Plan, name: str, text: str) -> Json:
    return value_of(input_at(plan, name), text)


def value_of(spec: Input | None, text: str) -> Json:
    """A typed value, in the input's own unit. It stays text where the norms do not know the input."""
    if spec is None:
        return {"value": text, "unit": ""}
    reading = read_value(spec, text)
    if reading.word or spec.type == "flag":
        return {"value": reading.word or bool(reading.number), "unit": ""}
    return {"value": float(f"{spec.unit.from_si(reading.number):.15g}"), "unit": spec.unit.standard}


def gap_record(plan: Plan, name: str, gap: Gap) -> Json:
    low, high = (measured(plan, name, end) for end in (gap.low, gap.high))
    return {"from": low["value"], "to": high["value"], "unit": low["unit"], "governing": gap.governing}


def end_record(plan: Plan, name: str, end: End) -> Json:
    return measured(plan, name, end.value) | {"governing": end.governing}


def solution_record(solution: SolvedCase) -> Json:
    """The result at the solution, with the search's findings ahead of its checks and trace."""
    case, run = solution.case, solution.run
    head = {"format": FORMAT, "engine": __version__, **case.heading, "calculation": case.calculation}
    found: Json = {"solution": None, "governing": solution.governing, "reason": solution.reason, "gaps": []}
    if run is None:
        return head | {"norms": list(case.norms), "verdict": solution.verdict} | found
    settings = solution.settings
    found["solution"] = {name: measured(run.plan, name, text) for name, text in settings.items()}
    found["gaps"] = [gap_record(run.plan, name, gap) for name in settings for gap in solution.gaps]
    if solution.other_end:
        found["other_end"] = end_record(run.plan, next(iter(settings)), solution.other_end)
    found |= {"section": solution.label} if solution.label else {}
    record = head | found | record_of(run)
    return record | {"seal": seal_of(record)}
