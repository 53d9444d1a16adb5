"""A run's notes, grouped for the checker."""

from collections.abc import Iterator, Sequence

from normwerk.core.derivation.notes import overridden_default
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Notice
from normwerk.frontends.report.document import Block, Bullets, Heading, Paragraph, Span, Text
from normwerk.frontends.report.localizer import Localizer, within_sentence
from normwerk.frontends.report.values import value_text

_KINDS = (
    *("warning", "withdrawn", "departure", "own", "stack", "overridden"),
    *("unconfirmed", "fallback", "erratum", "reading", "unused"),
)
_QUALIFYING = ("warning", "withdrawn", "departure", "own", "unconfirmed")
_IN_ONE_PARAGRAPH = ("overridden", "unconfirmed")


def grouped(run: Run, localizer: Localizer, notes: Sequence[Notice]) -> dict[str, list[str]]:
    texts = {kind: [_text(run, localizer, note) for note in notes if note.kind == kind] for kind in _KINDS}
    texts["unused"] = list(_unused(run, localizer, [note for note in notes if note.kind == "unused"]))
    return {kind: list(dict.fromkeys(found)) for kind, found in texts.items() if found}


def cautions(localizer: Localizer, groups: dict[str, list[str]]) -> list[str]:
    return [localizer.say(f"report.notes_{kind}") for kind in _QUALIFYING if kind in groups]


def remark_blocks(localizer: Localizer, groups: dict[str, list[str]]) -> Iterator[Block]:
    for kind, texts in groups.items():
        if kind in _IN_ONE_PARAGRAPH or len(texts) == 1:
            yield Paragraph([Span(localizer.say(f"report.notes_{kind}") + ". ", "strong"), "; ".join(texts)])
        else:
            yield Heading(4, localizer.say(f"report.notes_{kind}"))
            yield Bullets([[text] for text in texts])


def assumption_blocks(localizer: Localizer, notes: Sequence[Notice]) -> Iterator[Block]:
    texts = dict.fromkeys(localizer.prose(note.text) for note in notes if note.kind == "assumption")
    items: list[Text] = [[text] for text in texts]
    if items:
        yield Heading(2, localizer.say("report.assumptions"), "assumptions")
        yield Bullets(items)


def _unused(run: Run, localizer: Localizer, notes: Sequence[Notice]) -> Iterator[str]:
    inputs, reasons = run.plan.inputs, dict[str, list[str]]()
    for note in notes:
        name = localizer.title(inputs[note.subject].about) if note.subject in inputs else note.subject
        reasons.setdefault(localizer.prose(note.text), []).append(name)
    return (f"{', '.join(names)}: {within_sentence(reason)}" for reason, names in reasons.items())


def _text(run: Run, localizer: Localizer, note: Notice) -> str:
    text, spec = localizer.prose(note.text), run.plan.inputs.get(note.subject)
    if note.kind == "overridden" and spec:
        node = run.plan.nodes[spec.key]
        values = run.value(Ref(spec.key)), overridden_default(run.reader, node)
        typed, default = (value_text(localizer, node, value) for value in values)
        text = localizer.say("report.in_place_of", value=typed, default=default)
    if note.kind in ("overridden", "reading", "stack"):
        return f"{localizer.title(spec.about) if spec else note.subject}: {text}"
    return localizer.clause_words(text) if note.kind == "unconfirmed" else text
