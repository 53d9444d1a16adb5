"""A run on one screen."""

from normwerk.core.derivation.labels import translated, value_text
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.derivation.reviews import review_statement
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Notice
from normwerk.frontends.report.localizer import translated_clause
from normwerk.frontends.text.layout import WIDTH, columns, flowed, paragraph, status_text, unity_text
from normwerk.language.messages import current_language, localized, say

_IN_FULL = ("warning", "reading", "withdrawn", "stack", "assumption")
_WITH_VALUE = ("overridden", "default")


def summary(run: Run, all_notes: bool = False) -> str:
    plan = run.plan
    title = run.entry.heading.get("title") or localized(plan.title) or plan.calculation
    lines = [
        say("summary.title", title=title, calculation=plan.calculation, norms=", ".join(plan.norms)),
        _verdict(run),
    ]
    if left_out := "; ".join(map(localized, not_checked(run))):
        lines += paragraph(left_out, _lead("not_checked"))
    lines += [*paragraph(localized(review_statement(run))), ""]
    if run.checks:
        lines += [*_checks(run), ""]
    results = [
        f"{name} = {_word(run, value_text(plan.nodes[ref.key], run.value(ref)))}"
        for name, ref in run.results.items()
    ]
    lines += [*flowed(results, _lead("results")), ""] if results else []
    notes = notes_of(run)
    return "\n".join(lines + (_all_notes(notes) if all_notes else short_notes(notes))).rstrip()


def _lead(key: str) -> str:
    return f"{say(f'summary.{key}')}: "


def _words() -> str:
    """The language of the packs' words. In English they stay as a case types them."""
    return "" if current_language() == "en" else current_language()


def _word(run: Run, word: str) -> str:
    return translated(run.plan, word, _words()) if _words() else word


def _verdict(run: Run) -> str:
    if not run.checks:
        return say("summary.no_checks")
    worst = max(check.status for check in run.checks.values())
    names = ", ".join(name for name, check in run.checks.items() if check.status == worst)
    cause = {Status.PASS: "", Status.NOT_APPLICABLE: f" ({say('summary.none_applies')})"}.get(
        worst, f" ({names})"
    )
    return f"{_lead('verdict')}{status_text(run.verdict).upper()}{cause}"


def _checks(run: Run) -> list[str]:
    rows, remarks = [[say(f"report.{head}") for head in ("check", "unity", "status", "clause")]], [""]
    for name, check in run.checks.items():
        about = run.plan.about(check.ref.key)
        status = status_text(check.status.text)
        status = status.upper() if check.status > Status.PASS else status
        rows.append(
            [
                name,
                unity_text(check.unity),
                status,
                f"{about.pack} {translated_clause(localized(about.clause), current_language())}",
            ]
        )
        at = run.governing(name, _words())
        remarks.append("; ".join(filter(None, (at, localized(check.reason)))))
    remarks[0] = say("summary.governing") if any(remarks) else ""
    table = columns(rows, right=[1])
    start, lines, said = max(map(len, table)) + 2, [], dict[str, str]()
    for row, line, remark in zip(rows, table, remarks, strict=True):
        is_long = start + len(remark) > WIDTH + 10
        if is_long and said.setdefault(remark, row[0]) != row[0]:
            remark, is_long = say("summary.same_as", check=said[remark]), False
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
                lines += paragraph(text, _lead(kind))
        elif kind in _WITH_VALUE:
            lines += flowed((f"{n.subject} = {localized(n.text)}" for n in chosen), _lead(kind))
        else:
            lines += flowed(dict.fromkeys(note.subject for note in chosen), _lead(kind))
    return lines


def _with_subject(note: Notice) -> str:
    text = localized(note.text)
    return text if note.kind in ("warning", "assumption") else f"{note.subject}: {text}"


def _all_notes(notes: list[Notice]) -> list[str]:
    lines = []
    for kind in dict.fromkeys(note.kind for note in notes):
        lines.append(_lead(kind).rstrip())
        for note in (note for note in notes if note.kind == kind):
            lines += paragraph(f"{note.subject}: {localized(note.text)}", "  ", "    ")
    return lines
