"""One run as a document."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from normwerk.core.derivation.run import Decision, Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Member
from normwerk.frontends.report import front, remarks
from normwerk.frontends.report.document import Block, Document, Heading, Line, Lines, Paragraph, Span, Text
from normwerk.frontends.report.inputs import input_blocks
from normwerk.frontends.report.lines import LineWriter
from normwerk.frontends.report.members import member_blocks
from normwerk.frontends.report.outline import Item, Outline
from normwerk.frontends.report.speech import TONES, Speech
from normwerk.version import __version__


class _Section(NamedTuple):
    title: str
    items: list[Item]
    name: str = ""  # of its check


def calculation_document(run: Run, speech: Speech, figures: Sequence[Block], is_full: bool) -> Document:
    outline = Outline(run, is_full)
    writer = LineWriter(run, speech, outline.target, is_full)
    sections = [section for section in _sections(run, speech, outline) if section.items]
    inputs = list(input_blocks(run, speech, outline))
    title = run.entry.heading.get("title") or front.calculation_title(run, speech)
    groups, digest = remarks.grouped(run, speech, writer.margin.notes), front.record_hash(run)
    blocks = [
        Heading(1, title),
        front.particulars(run, speech),
        front.verdict(run, speech, remarks.cautions(speech, groups)),
        *front.check_blocks(run, speech),
        Heading(2, speech.say("Norms"), "norms"),
        front.norm_table(run, speech),
        Heading(2, speech.say("For the checker"), "checker"),
        *remarks.remark_blocks(speech, groups),
        front.hash_paragraph(speech, digest),
        *front.result_blocks(run, speech, outline),
        *inputs,
        *remarks.assumption_blocks(speech, writer.margin.notes),
        *([Heading(2, speech.say("Figures"), "figures"), *figures] if figures else []),
        *(block for section in sections for block in _section_blocks(writer, outline, section)),
    ]
    footer = f"normwerk {__version__} · {speech.say('record')} {digest[:16]}"
    return Document(title, speech.language, front.running_header(run, title), footer, blocks)


def _sections(run: Run, speech: Speech, outline: Outline) -> Iterator[_Section]:
    made = {name: check for name, check in run.checks.items() if check.status != Status.NOT_APPLICABLE}
    for name, check in made.items():
        yield _Section(speech.title(run.plan.about(check.ref.key)), outline.section([check.ref]), name)
    results = outline.section(list(run.results.values()))
    yield _Section(speech.say("Further results" if made else "Workings"), results)
    if outline.is_full:
        yield _Section(speech.say("Further values"), outline.section(outline.others()))


def _section_blocks(writer: LineWriter, outline: Outline, section: _Section) -> Iterator[Block]:
    run, speech = writer.run, writer.speech
    check = run.checks.get(section.name)
    known = run.member(check.ref) if check and check.unity is not None else {}
    yield Heading(2, section.title, f"check-{section.name}" if check else "", _outcome(speech, check))
    if at := speech.member(run.frame, known):
        yield Paragraph([Span(speech.say("Governing: {}", at), "muted")], "lead")
    yield Lines([_line(writer, item, known, outline.anchors[item.refs[0]]) for item in section.items])
    if check:
        if check.reason:
            yield Paragraph([speech.prose(check.reason)], TONES[check.status])
        yield from member_blocks(run, speech, check, outline.is_full)


def _outcome(speech: Speech, check: Decision | None) -> Text:
    if check is None:
        return []
    return [speech.unity(check.unity), "\u2002", Span(speech.say(check.status.text), TONES[check.status])]


def _line(writer: LineWriter, item: Item, known: Member, anchor: str) -> Line:
    return writer.function(item.call, anchor) if item.call else writer.value(item.refs, known, anchor)
