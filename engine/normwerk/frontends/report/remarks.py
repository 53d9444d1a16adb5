"""A run's notes, grouped for the checker."""

from collections.abc import Iterator, Sequence

from normwerk.core.derivation.notes import overridden_default
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Notice
from normwerk.frontends.report.document import Block, Paragraph, Span
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.language.phrases import translated_clause, within_sentence

_KINDS = (
    *("warning", "withdrawn", "departure", "own", "stack", "overridden"),
    *("unconfirmed", "fallback", "erratum", "reading", "unused"),
)
_QUALIFYING = ("warning", "withdrawn", "departure", "own", "unconfirmed")
_LONGEST_PHRASE = 160


def grouped(run: Run, localizer: Localizer, notes: Sequence[Notice]) -> dict[str, list[str]]:
    texts = {kind: [_text(run, localizer, note) for note in notes if note.kind == kind] for kind in _KINDS}
    texts["unused"] = list(_unused(run, localizer, [note for note in notes if note.kind == "unused"]))
    return {kind: list(dict.fromkeys(found)) for kind, found in texts.items() if found}


def cautions(localizer: Localizer, groups: dict[str, list[str]]) -> list[str]:
    return [localizer.say(f"report.notes_{kind}") for kind in _QUALIFYING if kind in groups]


def remark_blocks(localizer: Localizer, groups: dict[str, list[str]]) -> Iterator[Block]:
    for kind, texts in groups.items():
        yield _run_in(localizer.say(f"report.notes_{kind}"), texts, "open" if kind == "warning" else "strong")


def assumption_blocks(localizer: Localizer, notes: Sequence[Notice]) -> Iterator[Block]:
    if texts := dict.fromkeys(
        localizer.with_titles(note.text) for note in notes if note.kind == "assumption"
    ):
        yield _run_in(localizer.say("report.assumptions"), list(texts))


def _run_in(heading: str, texts: list[str], style: str = "strong") -> Paragraph:
    """Sentences get a line each, and phrases follow each other."""
    between = "\n" if any(text.endswith(".") or len(text) > _LONGEST_PHRASE for text in texts) else "; "
    if between == "\n" and len(texts) > 1:
        texts = [f"({number}) {text}" for number, text in enumerate(texts, 1)]
    return Paragraph([Span(f"{heading}. ", style), between.join(texts)], "small")


def _subject(run: Run, localizer: Localizer, path: str) -> str:
    """An input by its title, or a field by that of its list, its member and its own."""
    name, _, rest = path.partition(".")
    if (spec := run.plan.inputs.get(name)) is None:
        return path
    member, _, field = rest.rpartition(".")
    own = within_sentence(localizer.title(spec.fields[field].about)) if field in spec.fields else field
    return ", ".join(filter(None, (localizer.title(spec.about), member, own)))


def _unused(run: Run, localizer: Localizer, notes: Sequence[Notice]) -> Iterator[str]:
    reasons: dict[str, list[str]] = {}
    for note in notes:
        name = _subject(run, localizer, note.subject)
        reasons.setdefault(localizer.prose(note.text), []).append(name)
    return (f"{', '.join(names)}: {within_sentence(reason)}" for reason, names in reasons.items())


def _text(run: Run, localizer: Localizer, note: Notice) -> str:
    text, spec = localizer.with_titles(note.text), run.plan.inputs.get(note.subject)
    if note.kind == "overridden" and spec:
        node = run.plan.nodes[spec.key]
        values = run.value(Ref(spec.key)), overridden_default(run.reader, node)
        typed, default = (value_text(localizer, node, value) for value in values)
        text = localizer.say("report.in_place_of", value=typed, default=default)
    if note.kind in ("overridden", "reading", "stack"):
        return f"{_subject(run, localizer, note.subject)}: {text}"
    return translated_clause(text, localizer.language) if note.kind == "unconfirmed" else text
