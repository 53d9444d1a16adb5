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
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.members import member_blocks
from normwerk.frontends.report.outline import Item, Outline
from normwerk.version import __version__


class _Section(NamedTuple):
    title: str
    items: list[Item]
    name: str = ""  # of its check


def calculation_document(run: Run, localizer: Localizer, figures: Sequence[Block], is_full: bool) -> Document:
    outline = Outline(run, is_full)
    writer = LineWriter(run, localizer, outline.target, is_full)
    sections = [section for section in _sections(run, localizer, outline) if section.items]
    inputs = list(input_blocks(run, localizer, outline))
    title = run.entry.heading.get("title") or front.calculation_title(run, localizer)
    groups, digest = remarks.grouped(run, localizer, writer.margin.notes), front.record_hash(run)
    blocks = [
        Heading(1, title),
        front.particulars(run, localizer),
        front.verdict(run, localizer, remarks.cautions(localizer, groups)),
        *front.check_blocks(run, localizer),
        Heading(2, localizer.say("report.norms"), "norms"),
        front.norm_table(run, localizer),
        *front.review_blocks(run, localizer),
        Heading(2, localizer.say("report.for_the_checker"), "checker"),
        *remarks.remark_blocks(localizer, groups),
        front.hash_paragraph(localizer, digest),
        *front.result_blocks(run, localizer, outline),
        *inputs,
        *remarks.assumption_blocks(localizer, writer.margin.notes),
        *([Heading(2, localizer.say("report.figures"), "figures"), *figures] if figures else []),
        *(block for section in sections for block in _section_blocks(writer, outline, section)),
    ]
    footer = f"normwerk {__version__} · {localizer.say('report.record')} {digest[:16]}"
    return Document(title, localizer.language, front.running_header(run, title), footer, blocks)


def _sections(run: Run, localizer: Localizer, outline: Outline) -> Iterator[_Section]:
    made = {name: check for name, check in run.checks.items() if check.status != Status.NOT_APPLICABLE}
    for name, check in made.items():
        yield _Section(localizer.title(run.plan.about(check.ref.key)), outline.section([check.ref]), name)
    results = outline.section(list(run.results.values()))
    yield _Section(localizer.say("report.further_results" if made else "report.workings"), results)
    if outline.is_full:
        yield _Section(localizer.say("report.further_values"), outline.section(outline.others()))


def _section_blocks(writer: LineWriter, outline: Outline, section: _Section) -> Iterator[Block]:
    run, localizer = writer.run, writer.localizer
    check = run.checks.get(section.name)
    known = run.member(check.ref) if check and check.unity is not None else {}
    yield Heading(2, section.title, f"check-{section.name}" if check else "", _outcome(localizer, check))
    if at := localizer.member(run.frame, known):
        yield Paragraph([Span(localizer.say("report.governing", member=at), "muted")], "lead")
    yield Lines([_line(writer, item, known, outline.anchors[item.refs[0]]) for item in section.items])
    if check:
        if check.reason:
            yield Paragraph([localizer.prose(check.reason)], TONES[check.status])
        yield from member_blocks(run, localizer, check, outline.is_full)


def _outcome(localizer: Localizer, check: Decision | None) -> Text:
    if check is None:
        return []
    return [
        localizer.unity(check.unity),
        "\u2002",
        Span(localizer.status(check.status.text), TONES[check.status]),
    ]


def _line(writer: LineWriter, item: Item, known: Member, anchor: str) -> Line:
    return writer.function(item.call, anchor) if item.call else writer.value(item.refs, known, anchor)
