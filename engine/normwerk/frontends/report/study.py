"""A study as a document: where the verdicts part, its figures, and what it rests on."""

from collections.abc import Iterator

import numpy as np

from normwerk.frontends.figures.study import cause_title, study_figures, subject_title
from normwerk.frontends.report import front
from normwerk.frontends.report.comparison import assumption_blocks, framed
from normwerk.frontends.report.document import (
    Block,
    Document,
    FigureBlock,
    Heading,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
)
from normwerk.frontends.report.localizer import Localizer
from normwerk.language.messages import localized
from normwerk.tools.compare.outcomes import StackOutcomes
from normwerk.tools.compare.study import RangeComparison

_MOST_ROWS = 60


def study_document(study: RangeComparison, language: str) -> Document:
    return framed(study.reference, language, study_findings(study, language))


def study_findings(study: RangeComparison, language: str) -> list[Block]:
    localizer = Localizer(study.reference.runs[0].plan, language)
    point = localized(study.points.label(study.reference_row), language)
    return [
        Paragraph([localized(study.points.description, language)], "lead"),
        *(_verdicts(study, localizer) if study.has_checks else ()),
        *(FigureBlock(svg, title, is_wide=True) for title, svg in study_figures(study, language)),
        *(() if study.points.ranges else _rows(study, localizer)),
        *(() if len(study.points.ranges) == 1 else _causes(study, localizer)),
        *(Paragraph([localized(text, language)]) for text in study.remarks),
        *assumption_blocks(study.reference, localizer),
        Paragraph([localizer.say("study.notes_at", point=point)], "lead"),
    ]


def _table(localizer: Localizer, columns: str, codes: list[str], rows: list[list[Text]]) -> Iterator[Block]:
    if rows:
        yield TableBlock(columns, [[localizer.say(code)] for code in codes], [*map(Row, rows)])


def _verdict(localizer: Localizer, verdict: str) -> Span:
    return Span(localizer.status(verdict), front.VERDICT_TONES.get(verdict, "none"))


def _check(localizer: Localizer, own: StackOutcomes, name: str | None) -> str:
    return localizer.title(own.batch.plan.about(own.batch.plan.checks[name])) if name else ""


def _verdicts(study: RangeComparison, localizer: Localizer) -> Iterator[Block]:
    def step(before: str, after: str) -> Text:
        return [_verdict(localizer, before), " → ", _verdict(localizer, after)]

    yield Heading(2, localizer.say("study.verdict_changes"))
    changes: list[list[Text]] = [
        [
            [change.stack],
            [localizer.quantity(change.value, study.points.ranges[0].unit.text, 5)],
            step(change.before, change.after),
            [_check(localizer, study.outcomes[study.stacks.index(change.stack)], change.governing)],
        ]
        for change in study.verdict_changes
        if change.at is None
    ]
    yield from _table(
        localizer, "wwww", ["study.norms", "study.at", "compare.verdict", "study.governing"], changes
    )
    yield Paragraph([localized(study.summary, localizer.language)])
    compared = study.is_compared.sum()
    shifts: list[list[Text]] = [
        [
            [f"{len(shift.rows)} ({localizer.number(len(shift.rows) / compared * 100, 3)}\u00a0%)"],
            step(shift.before, shift.after),
            [
                localizer.title(shift.about),
                Span(f"\n{shift.about.pack}, {localizer.prose(shift.about.clause)}", "muted"),
            ],
            [cause_title(localizer, shift.cause.cause) if shift.cause else ""],
        ]
        for shift in study.shifts
    ]
    yield from _table(
        localizer,
        "wwww",
        ["study.points", "compare.verdict", "study.governing", "study.largest_cause"],
        shifts,
    )


def _rows(study: RangeComparison, localizer: Localizer) -> Iterator[Block]:
    def outcome(own: StackOutcomes, row: int) -> Text:
        unity = None if np.isnan(own.unity[row]) else own.unity[row]
        check = Span(f" {_check(localizer, own, own.governing[row])}", "muted")
        return [_verdict(localizer, own.verdicts[row]), " ", localizer.unity(unity, 3), check]

    count = len(study.points)
    shown = np.argsort(~study.is_shifted, kind="stable")[:_MOST_ROWS] if count > _MOST_ROWS else range(count)
    rows = [
        Row(
            [
                [localized(study.points.label(row), localizer.language)],
                *(outcome(o, row) for o in study.outcomes),
            ]
        )
        for row in shown
    ]
    yield Heading(2, localizer.say("study.governing_unity"))
    yield TableBlock("w" * (len(study.stacks) + 1), [[], *([stack] for stack in study.stacks)], rows)
    if count > _MOST_ROWS:
        yield Paragraph([localizer.say("study.more_rows", count=count - _MOST_ROWS)])


def _causes(study: RangeComparison, localizer: Localizer) -> Iterator[Block]:
    first, second = study.stacks[:2]
    for name, own in study.leading_causes.items():
        subject = subject_title(study, localizer, name, own)
        series = [(localizer.say("compare.change"), own.difference)]
        series += [(cause_title(localizer, cause), values) for cause, values in own.curves]
        rows: list[list[Text]] = [
            [
                [title],
                *([localizer.number(float(fold(values)), 3)] for fold in (np.nanmin, np.nanmean, np.nanmax)),
            ]
            for title, values in series
            if not np.isnan(values).all()
        ]
        yield Heading(2, localizer.say("study.causes_of", name=subject, first=first, second=second))
        yield from _table(
            localizer, "wrrr", ["compare.causes", "study.lowest", "study.mean", "study.highest"], rows
        )
