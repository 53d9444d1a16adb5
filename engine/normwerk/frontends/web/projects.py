"""A project on the page: every part's verdict, and the form and the outcome of the part that is open."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from normwerk.core.cases.case import Case
from normwerk.core.cases.inputs import ORIGIN
from normwerk.core.cases.names import Inputs, inputs_called, with_own_names
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Plan
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.web.form import fields_of, form_of, renamed_inputs
from normwerk.frontends.web.outcome import answer_for
from normwerk.frontends.web.problems import problems_of
from normwerk.frontends.web.served import ServedFiles
from normwerk.frontends.web.values import entry_title
from normwerk.language.errors import NormwerkError, problem
from normwerk.language.messages import localized, say
from normwerk.tools.projects.handing import outlets_of
from normwerk.tools.projects.project import CARRIES, Project
from normwerk.tools.projects.run import PartRun, ProjectRun, run_project

_latest: list[ProjectRun] = []  # its parts are not run again while their inputs stay the same


def run_again(project: Project) -> ProjectRun:
    _latest[:] = [run_project(project, next(iter(_latest), None))]
    return _latest[0]


def drawn_case(project: Project, name: str) -> Case:
    """A part as far as it is known, also where it has no result."""
    if name not in project.parts:
        raise project.unknown_part(name)
    with suppress(NormwerkError):
        return run_again(project).parts[name].case
    return project.case_of(name)


def project_answer(served: ServedFiles, project: Project, name: str, language: str) -> Json:
    if name not in project.parts:
        raise project.unknown_part(name)
    typed, answer, whole, plan = project.case_of(name), dict[str, Any](), None, None
    try:
        whole = run_again(project)
        part = whole.parts[name]
        problems = [*part.problems]
        if part.blocked_by:
            problems.append(problem("web.blocked_by", parts=", ".join(part.blocked_by)))
    except NormwerkError as refusal:
        problems = [replace(p, input=p.input.removeprefix(f"{name}.")) for p in refusal.problems]
    with suppress(NormwerkError):  # it is among the problems
        program = (part.program if whole else None) or typed.program()
        plan = program.plan
        answer["form"] = form = form_of(served, typed, program, language)
        shared = replace(typed, inputs=project.inputs, inputs_for=project.inputs_for)
        ranks = shared.applying(plan)
        answer["shared_under"] = [ranks.get(norms, 0) for norms in project.inputs_for]
        if whole:
            holders = (project.inputs, *(project.inputs_for[norms] for norms in ranks))
            lists = {key: value for own in holders for key, value in own.items() if isinstance(value, list)}
            answer |= _as_typed(
                answer_for(served, part.case, language, part.run),
                lists | typed.typed(program),
                part.case,
                Localizer(plan, language),
            )
        answer |= {"form": form, "renamed": renamed_inputs(typed, plan)}
    if problems:
        answer.pop("run", None)
        answer["problems"] = problems_of(NormwerkError(*problems), language, plan)
    return answer | {"project": _overview(whole, name, language)}


def _as_typed(answer: Json, own: Json, resolved: Case, localizer: Localizer) -> Json:
    """The answer about a part with all that it takes in, for a form that shows only what the part states."""
    plan = localizer.plan
    into = plan.carrying.into
    members = [
        [m for m in inputs.get(into) or () if isinstance(m, dict)] for inputs in (resolved.inputs, own)
    ]
    numbers = dict(
        zip(
            (
                f"{into}.{n}"
                for n, member in enumerate(members[0], 1)
                if ORIGIN not in member and CARRIES not in member
            ),
            (f"{into}.{n}" for n, member in enumerate(members[1], 1) if CARRIES not in member),
            strict=False,
        )
    )

    def moved(path: str) -> str:
        member, _, part = path.rpartition(".")
        if not member.startswith(f"{into}."):
            return path
        return f"{numbers[member]}.{part}" if member in numbers else ""

    for key in ("defaults", "meant", "computed"):
        answer[key] = {moved(path): value for path, value in answer[key].items()}
    for note in answer.get("run", {}).get("notes", ()):
        note["input"] = moved(note["input"])
    taken_in = dict(plan.carrying.named) if any(CARRIES in member for member in members[1]) else {}
    answer["carried_names"] = {
        name: [[member["name"], localizer.word(member["name"])] for member in further]
        for name in taken_in
        if (further := (resolved.inputs.get(name) or ())[len(own.get(name) or ()) :])
    }
    answer["shared"] = {
        name: value for name, value in resolved.inputs.items() if name not in own and isinstance(value, str)
    }
    return answer


def _overview(whole: ProjectRun | None, name: str, language: str) -> Json:
    """`name` is that of the part that is open."""
    if whole is None:
        return {"verdict": "refused", "parts": {}, "warnings": []}
    carrier, project = whole.parts[name].program, whole.project
    shared = {key for inputs in (project.inputs, *project.inputs_for.values()) for key in inputs}
    programs = dict.fromkeys(part.program for part in whole.parts.values() if part.program)
    fields = {
        key: field for each in programs for key, field in fields_of(each, language).items() if key in shared
    }
    return {
        "into": carrier.plan.carrying.into if carrier else "",
        "verdict": whole.verdict,
        "parts": {other: _part(part, carrier, language) for other, part in whole.parts.items()},
        "warnings": [
            [note.subject, localized(note.text, language).replace("rests_on", f"‘{say('web.this_part')}’")]
            for note in whole.warnings
        ],
        "shared_fields": [*fields.values()],
        "renamed": renamed if (renamed := _shared_by_own_names(whole)) != project.inputs else None,
    }


def _shared_by_own_names(whole: ProjectRun) -> Json:
    """A file may call a list and its fields by their titles. Those stay if parts differ on their meaning."""
    stated, renamed = whole.project.inputs, dict[str, Any]()
    known = [part.program.plan.inputs for part in whole.parts.values() if part.program]
    for name, value in stated.items():
        meant: Inputs = {name: value}
        with suppress(NormwerkError):
            takers = [specs for specs in known if isinstance(value, list) and inputs_called(specs, name)]
            readings = [with_own_names(specs, meant, dict) for specs in takers]
            if readings and len(known) == len(whole.parts) and all(r == readings[0] for r in readings):
                own = next(iter(readings[0]))
                is_free = own == name or (own not in stated and own not in renamed)
                meant = (
                    readings[0] if is_free and sum(own in specs for specs in known) == len(takers) else meant
                )
        renamed |= meant
    return renamed


def _part(part: PartRun, carrier: Program | None, language: str) -> Json:
    if part.program is None:
        return {"verdict": part.verdict}
    plan, (check, unity) = part.program.plan, part.highest
    localizer = Localizer(plan, language)
    outlets = outlets_of(part.run) if part.run else plan.carrying.outlets
    return {
        "verdict": part.verdict,
        "figure": localizer.unity(unity),
        "check": localizer.title(plan.about(plan.checks[check])) if check else "",
        "outlet_field": plan.carrying.outlet_field,
        "outlet_title": localizer.word(plan.carrying.outlet_field).capitalize(),
        "outlets": [[outlet, localizer.word(outlet)] for outlet in outlets],
        "fields": _entry_fields(carrier, plan, language) if carrier else None,
    }


def _entry_fields(carrier: Program, source: Plan, language: str) -> list[Json] | None:
    """What an entry that carries this source may state. None where it cannot be carried."""
    carrying, given = carrier.plan.carrying, {name for gift in source.carrying.gifts for name in gift.values}
    if not (intakes := [intake for intake in carrying.intakes if intake.value in given]):
        return None
    declared: dict[str, Json] = {
        field["name"]: field for field in fields_of(carrier, language)[carrying.into]["fields"]
    }
    names = dict.fromkeys(name for intake in intakes for name in (*intake.required, *intake.allowed))
    usual = {name for intake in intakes for name in intake.required}

    def field(name: str) -> Json:
        title = entry_title(Localizer(carrier.plan, language), name)
        return declared.get(name, {"name": name, "title": title}) | {"is_rare": name not in usual}

    return [*map(field, (*names, *dict(carrying.unites)))]
