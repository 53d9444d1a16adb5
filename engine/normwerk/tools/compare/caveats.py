"""What a reader must know before trusting the stacks' verdicts side by side."""

from collections.abc import Iterator

from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.frontends.text.layout import paragraph
from normwerk.frontends.text.summary import short_notes
from normwerk.language.messages import in_language
from normwerk.tools.compare.comparison import Comparison
from normwerk.tools.compare.concerns import NO_CONCERN

# The notes that can make one stack look better than another. `run` lists the rest.
_KINDS = ("warning", "reading", "withdrawn", "stack", "unused", "unconfirmed", "fallback")


def caveats(comparison: Comparison) -> list[str]:
    lines = []
    for position, stack in enumerate(comparison.stacks):
        concerns = comparison.concerns.items()
        if missing := [c for c, names in concerns if not names[position] and c != NO_CONCERN]:
            lines += paragraph(f"In this calculation, {stack} never checks {', '.join(missing)}.")
    notes = [[note for note in notes_of(run) if note.kind in _KINDS] for run in comparison.runs]
    common = [note for note in notes[0] if all(note in others for others in notes)]
    blocks = [("both" if len(notes) == 2 else "all", short_notes(common))]
    for stack, run, own in zip(comparison.stacks, comparison.runs, notes, strict=True):
        blocks.append((stack, [*_inconclusive(run), *short_notes([n for n in own if n not in common])]))
    for stack, said in blocks:
        lines += [f"Under {stack}:", *_indented(said)] if said else []
    return lines


def _inconclusive(run: Run) -> Iterator[str]:
    names: dict[str, list[str]] = {}
    for name, check in run.checks.items():
        if check.status == Status.INCONCLUSIVE:
            names.setdefault(in_language(check.reason), []).append(name)
    for reason, checks in names.items():
        yield from paragraph(reason, f"Inconclusive ({', '.join(checks)}): ")


def _indented(lines: list[str]) -> list[str]:
    """Paragraphs with hanging indents, wrapped again two columns further in."""
    paragraphs = "\n".join(lines).replace("\n  ", " ").split("\n")
    return [line for text in paragraphs for line in paragraph(text, "  ", "    ")]
