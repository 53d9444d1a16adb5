"""What a reader must know before trusting the stacks' verdicts side by side."""

from collections.abc import Iterator

from normwerk.core.derivation.labels import translated
from normwerk.core.derivation.notes import not_checked
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.frontends.text.layout import paragraph
from normwerk.frontends.text.summary import check_names, short_notes
from normwerk.language.messages import current_language, localized, say
from normwerk.tools.compare.assumptions import assumptions_of, telling_notes
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.concerns import NO_CONCERN


def concern_text(comparison: StackComparison, concern: str) -> str:
    return translated(comparison.runs[0].plan, concern, current_language())


def caveats(comparison: StackComparison) -> list[str]:
    assumptions = assumptions_of(comparison)

    def assumed(stack: str) -> list[str]:
        return [line for a in assumptions if a.stack == stack for line in paragraph(localized(a.text))]

    lines = assumed("")
    for position, stack in enumerate(comparison.stacks):
        missing = [c for c, names in comparison.concerns.items() if not names[position] and c != NO_CONCERN]
        if concerns := ", ".join(concern_text(comparison, concern) for concern in missing):
            lines += paragraph(say("compare.never_checks", stack=stack, concerns=concerns))
    common, notes = telling_notes(comparison)
    left_out = [[*map(localized, not_checked(run))] for run in comparison.runs]
    by_all = [text for text in left_out[0] if all(text in own for own in left_out)]
    blocks = [
        (
            say("compare.both" if len(notes) == 2 else "compare.all"),
            _left_out(by_all) + short_notes(comparison.runs[0].plan, common),
        )
    ]
    for stack, run, own, texts in zip(comparison.stacks, comparison.runs, notes, left_out, strict=True):
        unchecked = _left_out([text for text in texts if text not in by_all])
        blocks.append(
            (stack, [*assumed(stack), *_inconclusive(run), *unchecked, *short_notes(run.plan, own)])
        )
    for stack, said in blocks:
        lines += [say("compare.under_stack", stack=stack), *_indented(said)] if said else []
    return lines


def _left_out(texts: list[str]) -> list[str]:
    return paragraph("; ".join(texts), f"{say('compare.not_checked')}: ")


def _inconclusive(run: Run) -> Iterator[str]:
    names: dict[str, list[str]] = {}
    for name, check in run.checks.items():
        if check.status == Status.INCONCLUSIVE:
            names.setdefault(localized(check.reason), []).append(name)
    for reason, checks in names.items():
        yield from paragraph(
            reason, f"{say('status.inconclusive').capitalize()} ({check_names(run.plan, checks)}): "
        )


def _indented(lines: list[str]) -> list[str]:
    """Paragraphs with hanging indents, wrapped again two columns further in."""
    paragraphs = "\n".join(lines).replace("\n  ", " ").split("\n")
    return [line for text in paragraphs for line in paragraph(text, "  ", "    ")]
