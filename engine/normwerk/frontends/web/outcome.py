"""What the page shows of a case: its form, and either its run or its problems."""

from contextlib import suppress

from normwerk.core.cases.case import Case
from normwerk.core.derivation.labels import labels
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.derivation.reviews import review_statement
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Notice
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.remarks import grouped
from normwerk.frontends.report.values import value_text
from normwerk.frontends.web.form import choices_meant, defaults_of, form_of, numbers_read, renamed_inputs
from normwerk.frontends.web.problems import problems_of
from normwerk.frontends.web.served import ServedFiles
from normwerk.frontends.web.values import value_row
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import localized
from normwerk.tools.solve.obstacles import wanted_inputs


def answer_for(served: ServedFiles, case: Case, language: str, run: Run | None = None) -> Json:
    """`run` is the case's, where it has been run already."""
    program = run.program if run else case.program()
    answer: Json = {
        "form": form_of(served, case, program, language),
        "defaults": {},
        "meant": {},
        "computed": {},
    }
    entry = frame = None
    try:
        answer["renamed"] = renamed_inputs(case, program.plan)
        entry = run.entry if run else case.entry(program)
        run = run or Run(program, entry)
        answer["run"], frame = shown_run(run, language), run.frame
        answer["computed"] = numbers_read(run, language)
    except NormwerkError as refusal:
        answer["problems"] = problems_of(refusal, language, program.plan)
    if entry:
        answer["meant"] = choices_meant(program.plan, entry)
        with suppress(NormwerkError):
            answer["defaults"] = defaults_of(program, frame or program.run(entry.feed), language)
    return answer


def shown_run(run: Run, language: str) -> Json:
    localizer, read = Localizer(run.plan, language), run.usage.masks
    is_checked = any(check.status != Status.NOT_APPLICABLE for check in run.checks.values())
    return {
        "verdict": run.verdict if is_checked else "unchecked",
        "checks": [_check(run, localizer, name) for name in run.checks],
        "results": [_result(run, localizer, name) for name in run.results],
        "notes": [_note(run, localizer, note) for note in notes_of(run)],
        "not_checked": [*map(localizer.prose, not_checked(run))],
        "review": localized(review_statement(run), language),
        "read": {name: Ref(spec.key) for name, spec in run.plan.inputs.items() if spec.key in read},
    }


def _check(run: Run, localizer: Localizer, name: str) -> Json:
    check = run.checks[name]
    about = run.plan.about(check.ref.key)
    return {
        "name": name,
        "title": localizer.title(about),
        "clause": localizer.citation(about),
        "status": check.status.name.lower(),
        "unity": check.unity,
        "figure": localizer.unity(check.unity) or "–",
        "governing": run.governing(name, localizer.language),
        "reason": localizer.with_titles(check.reason),
        "wanted": [spec.name for spec in wanted_inputs(run, name)],
    }


def _result(run: Run, localizer: Localizer, name: str) -> Json:
    ref, named = run.results[name], name.partition("[")[2].removesuffix("]").split(", ")
    spelt, worded = (labels(run.plan, run.frame, run.member(ref), own) for own in ("", localizer.language))
    words = {spelt[axis]: worded[axis] for axis in spelt}
    member = ", ".join(words.get(word, word) for word in named)  # not the governing one: its check shows that
    return value_row(run, localizer, ref) | {"name": name, "member": member}


def _note(run: Run, localizer: Localizer, note: Notice) -> Json:
    """A reading is shown at its field, so the page words its label."""
    text, spec = localizer.prose(note.text), run.plan.inputs.get(note.subject)
    if note.kind == "default" and spec:
        node = run.plan.nodes[spec.key]
        several = localizer.digits(text.replace(",", localizer.separator)) if node.type == "number" else text
        value = several if node.axes else value_text(localizer, node, run.value(Ref(spec.key)))
        text = f"{localizer.title(spec.about)}: {value}"
    elif note.kind != "reading":
        text = grouped(run, localizer, [note]).get(note.kind, [text])[0]
    return {"kind": note.kind, "input": note.subject if note.kind == "reading" else "", "text": text}
