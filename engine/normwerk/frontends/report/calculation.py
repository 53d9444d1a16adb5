"""One run as a document, in the order in which it is checked: the outcome, the inputs, then the workings."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from normwerk.core.cases.case import Case
from normwerk.core.derivation.run import Decision, Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import ReportSection
from normwerk.frontends.figures.drawing import arranged, plots_of
from normwerk.frontends.figures.plot import Drawing, Plot
from normwerk.frontends.report import front, remarks
from normwerk.frontends.report.document import Block, Document, Heading, Line, Lines, Paragraph, Span, Text
from normwerk.frontends.report.inputs import input_blocks
from normwerk.frontends.report.lines import LineWriter
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.members import member_blocks, value_grid
from normwerk.frontends.report.outline import ConciseOutline, FullOutline, Item
from normwerk.frontends.report.symbols import claim_symbols
from normwerk.version import __version__


class MemberReport(NamedTuple):
    """The parts of a report, which one of several calculations can also be put together from."""

    title: str
    digest: str  # of the record
    outcome: list[Block]  # the verdict, what it leaves out, and the table of checks
    basis: list[Block]  # the norms, and the notes for the checker
    body: list[Block]  # the sketch, the inputs and the workings


class _Passage(NamedTuple):
    """Lines that are worked out at one member."""

    items: list[Item]
    member: Member
    governing: str = ""


class _Chapter(NamedTuple):
    title: str
    passages: list[_Passage]
    check: str = ""
    has_figures: bool = False


def calculation_document(case: Case, run: Run, language: str = "en", is_full: bool = False) -> Document:
    localizer, report = Localizer(run.plan, language), member_report(case, run, language, is_full)
    head = Heading(1, report.title), front.particulars(run, localizer)
    footer = f"normwerk {__version__} · {localizer.say('report.record')} {report.digest[:16]}"
    blocks = [*head, *report.outcome, *report.basis, *report.body]
    return Document(report.title, language, front.running_header(run, report.title), footer, blocks)


def member_report(
    case: Case, run: Run, language: str = "en", is_full: bool = False, prefix: str = ""
) -> MemberReport:
    """`prefix` starts each anchor, and may hold letters, digits and hyphens."""
    localizer, digest = Localizer(run.plan, language), front.record_hash(run)
    outline = (FullOutline if is_full else ConciseOutline)(run, prefix)
    writer = LineWriter(run, localizer, outline.target, is_full)
    chapters = list(_chapters(run, localizer, outline))
    claim_symbols(localizer, run.entry.typed)
    plots = plots_of(case, run, localizer, is_full)
    sketches = [plot for plot in plots if isinstance(plot, Drawing) or plot.is_sketch]
    charts = [plot for plot in plots if isinstance(plot, Plot) and not plot.is_sketch]
    # Diagrams below each other go with the section that asks for them, and other charts after the checks.
    has_place = any(chapter.has_figures for chapter in chapters)
    diagrams = list(arranged([plot for plot in charts if has_place and plot.needs_width], localizer))
    others = list(arranged([plot for plot in charts if not (has_place and plot.needs_width)], localizer))
    figures = [Heading(2, localizer.say("report.figures"), f"{prefix}figures"), *others] if others else []
    groups = remarks.grouped(run, localizer, writer.margin.notes)
    outcome = [
        front.description(run, localizer),
        front.verdict(run, localizer, remarks.cautions(localizer, groups)),
        *front.not_checked_blocks(run, localizer),
        *front.check_blocks(run, localizer, is_full, prefix),
    ]
    basis = [
        Heading(2, localizer.say("report.for_the_checker"), f"{prefix}checker"),
        *front.norm_blocks(run, localizer, is_full),
        *front.review_blocks(run, localizer),
        *remarks.remark_blocks(localizer, groups),
        *remarks.assumption_blocks(localizer, writer.margin.notes),
        front.hash_paragraph(localizer, digest),
    ]
    body = list(input_blocks(run, localizer, outline, list(arranged(sketches, localizer)), is_full))
    body += [] if has_place else figures
    for chapter in chapters:
        body += _chapter_blocks(writer, outline, chapter, diagrams if chapter.has_figures else ())
        diagrams = [] if chapter.has_figures else diagrams
    body += figures if has_place else []
    if is_full or not run.checks:
        outcome += front.result_blocks(run, localizer, outline, "report.results", list(run.results))
    else:
        rest = [name for name, ref in run.results.items() if not outline.shows(ref)]
        heading = "report.further_results" if run.plan.sections else "report.results"
        body += front.result_blocks(run, localizer, outline, heading, rest)
    title = run.entry.heading.get("title") or front.calculation_title(run, localizer)
    return MemberReport(title, digest, outcome, basis, body)


def _chapters(run: Run, localizer: Localizer, outline: FullOutline | ConciseOutline) -> Iterator[_Chapter]:
    for section in run.plan.sections:
        passages = list(_passages(run, localizer, outline, section))
        yield _Chapter(localizer.prose(section.title), passages, has_figures=section.has_figures)
    made = {name: check for name, check in run.checks.items() if check.status != Status.NOT_APPLICABLE}
    for name, check in made.items():
        member = run.member(check.ref) if check.unity is not None else {}
        passage = _Passage(outline.section([check.ref]), member, _governing(run, localizer, name))
        yield _Chapter(localizer.title(run.plan.about(check.ref.key)), [passage], name)
    # Unless it names its sections, nothing tells which of a calculation's results matter.
    if isinstance(outline, FullOutline) or not made or not run.plan.sections:
        rest = [ref for ref in run.results.values() if not outline.shows(ref)]
        title = localizer.say("report.further_results" if made else "report.workings")
        yield _Chapter(title, [_Passage(outline.section(rest), {})])
    if isinstance(outline, FullOutline):
        yield _Chapter(
            localizer.say("report.further_values"), [_Passage(outline.section(outline.others()), {})]
        )


def _passages(
    run: Run, localizer: Localizer, outline: FullOutline | ConciseOutline, section: ReportSection
) -> Iterator[_Passage]:
    """A result that is taken where a check is governed comes under the name of that member."""
    plan, roots = run.plan, list[tuple[str, Ref]]()
    for name in section.names:
        if name in plan.results:
            checks = (check for check in plan.results[name].at if run.checks[check].unity is not None)
            check = next(checks, "")
            roots += [(check, ref) for shown, ref in run.results.items() if shown.partition("[")[0] == name]
        elif name in plan.inputs and plan.inputs[name].key in run.usage.masks:
            roots += [] if plan.nodes[key := plan.inputs[name].key].axes else [("", Ref(key))]
    for check, group in groupby(roots, key=lambda root: root[0]):
        items = outline.section([ref for _, ref in group])
        member = run.member(run.checks[check].ref) if check else {}
        yield _Passage(items, member, _governing(run, localizer, check) if check else "")


def _governing(run: Run, localizer: Localizer, check: str) -> str:
    text = run.governing(check, localizer.language)
    return localizer.say("report.numbered", number=text) if text.isdigit() else localizer.in_text(text)


def _chapter_blocks(
    writer: LineWriter, outline: FullOutline | ConciseOutline, chapter: _Chapter, charts: Sequence[Block]
) -> Iterator[Block]:
    run, localizer = writer.run, writer.localizer
    passages, check = (
        [passage for passage in chapter.passages if passage.items],
        run.checks.get(chapter.check),
    )
    if passages or charts or check:
        anchor = f"{outline.prefix}check-{chapter.check}" if check else ""
        lead = passages[0].governing if check and passages else ""
        yield Heading(2, chapter.title, anchor, _outcome(localizer, check, lead))
    said = ""
    for passage in passages:
        if passage.governing not in ("", said) and not check:
            said = passage.governing
            yield Paragraph(
                [Span(localizer.say("report.governing", member=passage.governing), "muted")], "lead"
            )
        for is_compact, items in groupby(passage.items, key=lambda item: item.is_compact):
            lines: list[Line] = []
            for item in items:
                if item.form and (grid := value_grid(run, localizer, item.refs, item.anchor)):
                    yield from (*([Lines(lines, is_compact)] if lines else ()), grid)
                    lines = []
                else:
                    lines.append(writer.line(item, passage.member))
            yield from [Lines(lines, is_compact)] if lines else ()
    yield from charts
    if check and check.reason:
        yield Paragraph([localizer.with_titles(check.reason)], TONES[check.status])
    if check and writer.is_full:
        yield from member_blocks(run, localizer, check, is_full=True)


def _outcome(localizer: Localizer, check: Decision | None, governing: str) -> Text:
    if check is None:
        return []
    status = Span(localizer.status(check.status.text), TONES[check.status])
    return [
        Span(f"{governing}\u2003" if governing else "", "muted"),
        Span(f"{localizer.unity(check.unity)}\u2002", "strong"),
        status,
    ]
