"""A project's run on one screen."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from normwerk.core.derivation.labels import check_name
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.evaluation.checks import Status
from normwerk.frontends.text.layout import columns, paragraph, status_text, unity_text
from normwerk.frontends.text.summary import summary
from normwerk.language.messages import localized, say
from normwerk.tools.projects.run import PartRun, ProjectRun

if TYPE_CHECKING:
    from normwerk.tools.projects.comparing import ComparedProject
    from normwerk.tools.projects.solving import Found


def verdict_text(verdict: str) -> str:
    return say(f"projects.{verdict}") if verdict in ("refused", "blocked") else status_text(verdict)


def carried_text(whole: ProjectRun, part: PartRun) -> str:
    """What a part carries, and where."""
    names = (f"{c.part} ({localized(whole.parts[c.part].outlet_name(c.outlet))})" for c in part.carried)
    return ", ".join(dict.fromkeys(names) or part.sources)


def in_the_way(part: PartRun) -> Iterator[str]:
    """Why a part does not pass."""
    if part.blocked_by:
        yield say("projects.blocked_by", parts=", ".join(part.blocked_by))
    yield from (found.one_line() for found in part.problems)
    if not part.run:
        return
    for name, check in part.run.checks.items():
        if check.status > Status.PASS:
            why = unity_text(check.unity) if check.status == Status.FAIL else localized(check.reason)
            yield f"{localized(check_name(part.run.plan, name))}: {status_text(check.status.text)} ({why})"


def project_summary(whole: ProjectRun, in_full: bool = False) -> str:
    """`in_full` adds each part as `run` shows a case, with all its notes."""
    project, parts = whole.project, whole.parts
    title = project.heading.get("project") or project.heading.get("title") or say("projects.project")
    names = ", ".join(name for name, part in parts.items() if part.verdict != "pass")
    lines = [
        say("projects.title", title=title, count=len(parts), norms=", ".join(project.norms)),
        f"{say('summary.verdict')}: {status_text(whole.verdict).upper()}" + (f" ({names})" if names else ""),
        "",
    ]
    rows = [
        [
            say(f"projects.column_{head}")
            for head in ("part", "calculation", "unity", "check", "verdict", "carries")
        ]
    ]
    for name, part in parts.items():
        check, unity = part.highest
        verdict = verdict_text(part.verdict)
        verdict = verdict if part.verdict == "pass" else verdict.upper()
        rows.append(
            [
                name,
                part.case.calculation,
                unity_text(unity),
                localized(check),
                verdict,
                carried_text(whole, part),
            ]
        )
    lines += [*columns(rows, right=[2]), ""]
    for name, part in parts.items():
        lines += [line for text in in_the_way(part) for line in paragraph(text, f"{name}: ")]
    lines += _remarks(whole)
    if in_full:
        return "\n\n".join(
            ["\n".join(lines), *(f"== {n} ==\n{summary(p.run, True)}" for n, p in parts.items() if p.run)]
        )
    return "\n".join([*lines, *paragraph(say("projects.see_more"))])


def _remarks(whole: ProjectRun) -> list[str]:
    warnings: dict[str, list[str]] = {}  # each text with the parts that it is about
    left_out: dict[str, list[str]] = {}
    for note in whole.warnings:
        warnings.setdefault(localized(note.text), []).append(note.subject)
    for name, part in whole.parts.items():
        for note in notes_of(part.run) if part.run else ():
            if note.kind in ("warning", "reading"):
                warnings.setdefault(localized(note.text), []).append(name)
        if part.run and (texts := "; ".join(map(localized, not_checked(part.run)))):
            left_out.setdefault(texts, []).append(name)
    lines = []
    for kind, found in (("warning", warnings), ("not_checked", left_out)):
        for text, names in found.items():
            about = f" ({', '.join(dict.fromkeys(names))})" if any(names) else ""
            lines += paragraph(text, f"{say(f'summary.{kind}')}{about}: ")
    return lines


def compared_table(compared: "ComparedProject") -> str:
    def cell(part: PartRun) -> str:
        check, unity = part.highest
        return (
            f"{unity_text(unity)} {verdict_text(part.verdict)} ({localized(check)})"
            if check
            else verdict_text(part.verdict)
        )

    rows = [[say("projects.column_part"), *compared.stacks]]
    rows += [[name, *(cell(whole.parts[name]) for whole in compared.runs)] for name in compared.runs[0].parts]
    rows.append([say("summary.verdict"), *(status_text(whole.verdict).upper() for whole in compared.runs)])
    refusals = (
        paragraph(found.one_line(), f"{stack}: ")
        for stack, whole in zip(compared.stacks, compared.runs, strict=True)
        for found in whole.problems
    )
    return "\n".join([*columns(rows), *(line for lines in refusals for line in lines)])


def found_text(found: "Found") -> str:
    goal, project = localized(found.goal), found.whole.project
    if not found.settings:
        first = say("solve.no_solution", goal=goal, norms=", ".join(project.norms))
        return "\n".join([first, *paragraph(localized(found.reason))])
    lines = [f"{goal[0].upper()}{goal[1:]}: {found.label or next(iter(found.settings.values()))}"]
    lines += paragraph(say("solve.governing", name=found.governing, reason=found.reason))
    lines += paragraph(say("projects.had_to_pass", parts=", ".join(found.parts)))
    return "\n".join([*lines, "", project_summary(found.whole)])
