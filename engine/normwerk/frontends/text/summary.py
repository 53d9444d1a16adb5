"""A run on one screen."""

from collections.abc import Iterable

from normwerk.core.derivation.labels import check_name, input_name, titled, translated, value_text
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.derivation.reviews import review_statement
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Notice, Plan
from normwerk.frontends.text.layout import WIDTH, columns, flowed, paragraph, status_text, unity_text
from normwerk.language.messages import current_language, localized, say

_IN_FULL = ("warning", "reading", "withdrawn", "stack", "assumption")
_WITH_VALUE = ("overridden", "default")
_OF_RULES = ("departure", "own", "unconfirmed", "fallback", "erratum")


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
    return "\n".join(lines + (_all_notes if all_notes else short_notes)(plan, notes)).rstrip()


def _lead(key: str) -> str:
    return f"{say(f'summary.{key}')}: "


def _words() -> str:
    """The language of the packs' words. In English they stay as a case types them."""
    return "" if current_language() == "en" else current_language()


def _word(run: Run, word: str) -> str:
    return translated(run.plan, word, _words()) if _words() else word


def check_names(plan: Plan, names: Iterable[str]) -> str:
    return ", ".join(localized(check_name(plan, name)) for name in names)


def _verdict(run: Run) -> str:
    if not run.checks:
        return say("summary.no_checks")
    worst = max(check.status for check in run.checks.values())
    names = check_names(run.plan, (name for name, check in run.checks.items() if check.status == worst))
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
                localized(check_name(run.plan, name)),
                unity_text(check.unity),
                status,
                f"{about.pack} {localized(about.clause)}",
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


def short_notes(plan: Plan, notes: list[Notice], with_titles: bool = False) -> list[str]:
    """With `with_titles`, inputs and rules go by their titles in English too."""
    notes = [note._replace(subject=_subject(plan, note, with_titles)) for note in notes]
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


def _subject(plan: Plan, note: Notice, with_titles: bool) -> str:
    name = note.subject
    if note.kind in ("unused", "reading"):  # the reader has to find these in the case file
        return name
    if note.kind in _OF_RULES and (name in plan.nodes or name in plan.callables):
        return localized(titled(name, plan.about(name).title, with_titles))
    return localized(input_name(plan, name, with_titles))


def _with_subject(note: Notice) -> str:
    text = localized(note.text)
    return text if note.kind in ("warning", "assumption") else f"{note.subject}: {text}"


def _all_notes(plan: Plan, notes: list[Notice]) -> list[str]:
    lines = []
    for kind in dict.fromkeys(note.kind for note in notes):
        lines.append(_lead(kind).rstrip())
        for note in (note for note in notes if note.kind == kind):
            lines += paragraph(f"{_subject(plan, note, False)}: {localized(note.text)}", "  ", "    ")
    return lines
