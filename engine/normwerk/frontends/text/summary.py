"""A run on one screen."""

from normwerk.core.derivation.labels import value_text
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.derivation.reviews import review_statement
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Notice
from normwerk.frontends.text.layout import WIDTH, columns, flowed, paragraph, unity_text
from normwerk.language.messages import in_language, localized

_IN_FULL = {
    "warning": "Warning",
    "reading": "Read",
    "withdrawn": "Withdrawn",
    "stack": "Norms",
    "assumption": "Assumed",
}
_BY_NAME = {
    "departure": "Departs from the norm",
    "own": "Set by a user's pack",
    "unused": "Unused inputs",
    "unconfirmed": "Unconfirmed",
    "fallback": "National value unknown, recommended one used",
    "erratum": "Errata in the source",
}
_WITH_VALUE = {"overridden": "Overridden", "default": "Defaults"}


def summary(run: Run, all_notes: bool = False) -> str:
    plan = run.plan
    title = run.entry.heading.get("title") or in_language(plan.title) or plan.calculation
    lines = [f"{title} ({plan.calculation} under {', '.join(plan.norms)})", _verdict(run)]
    if left_out := "; ".join(map(in_language, not_checked(run))):
        lines += paragraph(left_out, "Not checked: ")
    lines.append("")
    if run.checks:
        lines += [*_checks(run), ""]
    results = [
        f"{name} = {value_text(plan.nodes[ref.key], run.value(ref))}" for name, ref in run.results.items()
    ]
    lines += [*flowed(results, "Results: "), ""] if results else []
    lines += paragraph(localized(review_statement(run)))
    notes = notes_of(run)
    return "\n".join(lines + (_all_notes(notes) if all_notes else short_notes(notes))).rstrip()


def _verdict(run: Run) -> str:
    if not run.checks:
        return "This calculation gives values and makes no checks."
    worst = max(check.status for check in run.checks.values())
    names = ", ".join(name for name, check in run.checks.items() if check.status == worst)
    cause = {Status.PASS: "", Status.NOT_APPLICABLE: " (no check applies)"}.get(worst, f" ({names})")
    return f"Verdict: {run.verdict.upper()}{cause}"


def _checks(run: Run) -> list[str]:
    rows, remarks = [["Check", "Unity", "Status", "Clause"]], [""]
    for name, check in run.checks.items():
        about = run.plan.about(check.ref.key)
        status = check.status.text.upper() if check.status > Status.PASS else check.status.text
        rows.append([name, unity_text(check.unity), status, f"{about.pack} {in_language(about.clause)}"])
        at = run.governing(name)
        remarks.append("; ".join(filter(None, (at, in_language(check.reason)))))
    remarks[0] = "Governing" if any(remarks) else ""
    table = columns(rows, right=[1])
    start, lines, said = max(map(len, table)) + 2, [], dict[str, str]()
    for row, line, remark in zip(rows, table, remarks, strict=True):
        is_long = start + len(remark) > WIDTH + 10
        if is_long and said.setdefault(remark, row[0]) != row[0]:
            remark, is_long = f"as {said[remark]}", False
        lines += (
            [line, *paragraph(remark, "    ", "    ")] if is_long else [f"{line:<{start}}{remark}".rstrip()]
        )
    return lines


def short_notes(notes: list[Notice]) -> list[str]:
    lines = []
    for kind in dict.fromkeys(note.kind for note in notes):
        chosen = [note for note in notes if note.kind == kind]
        if kind in _IN_FULL:
            for text in dict.fromkeys(_with_subject(note) for note in chosen):
                lines += paragraph(text, f"{_IN_FULL[kind]}: ")
        elif kind in _WITH_VALUE:
            lines += flowed(
                (f"{n.subject} = {in_language(n.text)}" for n in chosen), f"{_WITH_VALUE[kind]}: "
            )
        else:
            lines += flowed(dict.fromkeys(note.subject for note in chosen), f"{_BY_NAME[kind]}: ")
    return lines


def _with_subject(note: Notice) -> str:
    text = in_language(note.text)
    return text if note.kind in ("warning", "assumption") else f"{note.subject}: {text}"


def _all_notes(notes: list[Notice]) -> list[str]:
    lines = []
    for kind in dict.fromkeys(note.kind for note in notes):
        lines.append(f"{(_IN_FULL | _BY_NAME | _WITH_VALUE)[kind]}:")
        for note in (note for note in notes if note.kind == kind):
            lines += paragraph(f"{note.subject}: {in_language(note.text)}", "  ", "    ")
    return lines
