"""A run's notes, grouped for the checker."""

from collections.abc import Iterator, Sequence

from normwerk.core.derivation.notes import overridden_default
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Notice
from normwerk.frontends.report.document import Block, Bullets, Heading, Paragraph, Span, Text
from normwerk.frontends.report.speech import Speech, within_sentence
from normwerk.frontends.report.values import value_text

HEADINGS = {
    "warning": "Warnings",
    "withdrawn": "Withdrawn checks",
    "departure": "Departures from the norms",
    "own": "Values from a user's pack",
    "stack": "Remarks on the norms",
    "overridden": "Overridden defaults",
    "unconfirmed": "Unconfirmed rules",
    "fallback": "Unknown national values",
    "erratum": "Errata",
    "reading": "How inputs were read",
    "unused": "Unused inputs",
}
_QUALIFYING = ("warning", "withdrawn", "departure", "own", "unconfirmed")
_IN_ONE_PARAGRAPH = ("overridden", "unconfirmed")


def grouped(run: Run, speech: Speech, notes: Sequence[Notice]) -> dict[str, list[str]]:
    texts = {kind: [_text(run, speech, note) for note in notes if note.kind == kind] for kind in HEADINGS}
    texts["unused"] = list(_unused(run, speech, [note for note in notes if note.kind == "unused"]))
    return {kind: list(dict.fromkeys(found)) for kind, found in texts.items() if found}


def cautions(speech: Speech, groups: dict[str, list[str]]) -> list[str]:
    return [speech.say(HEADINGS[kind]) for kind in _QUALIFYING if kind in groups]


def remark_blocks(speech: Speech, groups: dict[str, list[str]]) -> Iterator[Block]:
    for kind, texts in groups.items():
        if kind in _IN_ONE_PARAGRAPH or len(texts) == 1:
            yield Paragraph([Span(f"{speech.say(HEADINGS[kind])}. ", "strong"), "; ".join(texts)])
        else:
            yield Heading(4, speech.say(HEADINGS[kind]))
            yield Bullets([[text] for text in texts])


def assumption_blocks(speech: Speech, notes: Sequence[Notice]) -> Iterator[Block]:
    texts = dict.fromkeys(speech.prose(note.text) for note in notes if note.kind == "assumption")
    items: list[Text] = [[text] for text in texts]
    if items:
        yield Heading(2, speech.say("Assumptions"), "assumptions")
        yield Bullets(items)


def _unused(run: Run, speech: Speech, notes: Sequence[Notice]) -> Iterator[str]:
    inputs, reasons = run.plan.inputs, dict[str, list[str]]()
    for note in notes:
        name = speech.title(inputs[note.subject].about) if note.subject in inputs else note.subject
        reasons.setdefault(speech.prose(note.text), []).append(name)
    return (f"{', '.join(names)}: {within_sentence(reason)}" for reason, names in reasons.items())


def _text(run: Run, speech: Speech, note: Notice) -> str:
    text, spec = speech.prose(note.text), run.plan.inputs.get(note.subject)
    if note.kind == "overridden" and spec:
        node = run.plan.nodes[spec.key]
        values = run.value(Ref(spec.key)), overridden_default(run, node)
        text = speech.say("{} in place of {}", *(value_text(speech, node, value) for value in values))
    if note.kind in ("overridden", "reading", "stack"):
        return f"{speech.title(spec.about) if spec else note.subject}: {text}"
    return speech.clause_words(text) if note.kind == "unconfirmed" else text
