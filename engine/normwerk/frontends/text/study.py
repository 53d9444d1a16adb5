"""A comparison over a range, a grid or a table, on one screen."""

from collections.abc import Iterator

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.frontends.text.causes import cause_name, shown_name, signed, status_text
from normwerk.frontends.text.caveats import caveats
from normwerk.frontends.text.comparison import exact, title_of
from normwerk.frontends.text.layout import columns, paragraph, printable, unity_text
from normwerk.language.messages import localized, say
from normwerk.language.units.quantity import format_number
from normwerk.tools.compare.outcomes import StackOutcomes
from normwerk.tools.compare.study import RangeComparison

_SHOWN, _ROWS_SHOWN, _LIMITS_SHOWN, _MAP_SIZE = 9, 20, 11, 41
_MARKS = {"both_pass": ".", "first_better": "1", "second_better": "2", "neither_passes": "#", "refused": "?"}


def study_text(study: RangeComparison) -> str:
    ranges = study.points.ranges
    blocks = [
        [title_of(study.reference.runs[0]), *paragraph(localized(study.points.description))],
        _verdict_changes(study) if len(ranges) == 1 else _counts(study),
        _shifts(study),
        _map(study) if len(ranges) == 2 else _points(study),
        _limits(study) if len(ranges) == 2 else [],
        *_causes(study),
        [line for text in study.remarks for line in paragraph(localized(text))],
        [say("study.notes_at", point=study.points.label(study.reference_row)), *notes]
        if (notes := caveats(study.reference))
        else [],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _named(study: RangeComparison, name: str) -> str:
    return shown_name(study.reference.runs, name)


def _spread(rows: Array, count: int) -> Array:
    return rows[np.unique(np.linspace(0, len(rows) - 1, count).round().astype(int))]


def _step(before: str, after: str) -> str:
    return f"{status_text(before)} -> {status_text(after)}".upper()


def _verdict_changes(study: RangeComparison) -> list[str]:
    unit, rows = study.points.ranges[0].unit.text, []
    for own in study.outcomes:
        changes = [change for change in study.verdict_changes if change.stack == own.name]
        rows += [
            [own.name, exact(c.value, unit), _step(c.before, c.after), _named(study, c.governing or "")]
            for c in changes
        ]
        rows += (
            [] if changes else [[own.name, say("study.throughout"), status_text(own.verdicts[0]).upper(), ""]]
        )
    return [say("study.verdict_changes"), *columns(rows, indent="  ")] if study.has_checks else []


def _counts(study: RangeComparison) -> list[str]:
    verdicts = [
        v for v in ("pass", "incomplete", "fail", "error") if any(v in o.verdicts for o in study.outcomes)
    ]
    rows = [
        [status_text(v).upper(), *(str((o.verdicts == v).sum()) for o in study.outcomes)] for v in verdicts
    ]
    return columns([["", *study.stacks], *rows]) if study.has_checks else []


def _shifts(study: RangeComparison) -> list[str]:
    compared, lines = int(study.is_compared.sum()), paragraph(localized(study.summary))
    for shift in study.shifts:
        clause = f"{shift.about.pack} {localized(shift.about.clause)}"
        text = f"{_step(shift.before, shift.after)}: {_named(study, shift.check)} ({clause})"
        text += say("study.mostly_by", cause=cause_name(shift.cause.cause)) if shift.cause else ""
        lines += paragraph(text, f"  {len(shift.rows)} ({len(shift.rows) / compared * 100:.1f} %)  ", "    ")
    return lines if study.has_checks else []


def _outcome(study: RangeComparison, own: StackOutcomes, row: int) -> str:
    verdict, unity = own.verdicts[row], own.unity[row]
    status = "" if verdict == "pass" else status_text(verdict).upper()
    return " ".join(
        filter(None, (unity == unity and unity_text(unity, 3), _named(study, own.governing[row]), status))
    )


def _points(study: RangeComparison) -> list[str]:
    """Of a table, the rows that change verdict come first."""
    points = study.points
    rows: Array = np.arange(len(points))
    if points.ranges:
        rows = _spread(rows, _SHOWN)
    elif len(rows) > _ROWS_SHOWN:
        rows = np.argsort(~study.is_shifted, kind="stable")[:_ROWS_SHOWN]
    table = [
        [printable(localized(points.label(r))), *(_outcome(study, own, r) for own in study.outcomes)]
        for r in rows
    ]
    more = [say("study.more_rows", count=len(points) - len(rows))] * (
        not points.ranges and len(rows) < len(points)
    )
    return (
        [*columns([[say("study.governing_unity"), *study.stacks], *table]), *more] if study.has_checks else []
    )


def _map(study: RangeComparison) -> list[str]:
    (across, upward), (first, second) = study.points.ranges, study.stacks[:2]
    marks = np.array([_MARKS[region] for region in study.regions]).reshape(len(upward.values), -1)
    places = _spread(np.arange(len(across.values)), _MAP_SIZE)
    heights = _spread(np.arange(len(upward.values)), _MAP_SIZE // 2 - 4)[::-1]
    rows = [[format_number(upward.values[row]), " ".join(marks[row, places])] for row in heights]
    low, high = (format_number(value) for value in across.values[[0, -1]])
    rows.append(["", f"{low}{across.header:^{2 * len(places) - 1 - len(low + high)}}{high}"])
    legend = [
        f"{mark}  {say(f'study.{key}', first=first, second=second)}"
        for key, mark in _MARKS.items()
        if mark in marks
    ]
    return [upward.header, *columns(rows, right=[0]), *legend] if study.has_checks else []


def _limits(study: RangeComparison) -> list[str]:
    (across, upward), limits = study.points.ranges, np.array([*map(study.limits, study.stacks)])
    shown = _spread(np.arange(len(upward.values)), _LIMITS_SHOWN)
    rows = [
        [format_number(upward.values[i]), *("-" if v != v else format_number(v) for v in limits[:, i])]
        for i in shown
    ]
    table = columns([[upward.header, *study.stacks], *rows], indent="  ")
    return [] if np.isnan(limits).all() else [say("study.stops_passing", name=across.header), *table]


def _causes(study: RangeComparison) -> Iterator[list[str]]:
    (first, second), ranges, rows = study.stacks[:2], study.points.ranges, study.divided_rows
    for name, own in study.leading_causes.items():
        series = [(say("compare.change"), own.difference), *((cause_name(c), v) for c, v in own.curves)]
        if len(ranges) == 1:
            shown = _spread(np.arange(len(rows)), _SHOWN)
            table = [[ranges[0].header, *map(format_number, ranges[0].values[rows[shown]])]]
            table += [
                [label, *("-" if v != v else signed(v) for v in values[shown])] for label, values in series
            ]
        else:
            table = [["", say("study.lowest"), say("study.mean"), say("study.highest")]]
            table += [
                [n, *(signed(float(f(v))) for f in (np.nanmin, np.nanmean, np.nanmax))]
                for n, v in series
                if (v == v).any()
            ]
        subject = f"{name} [{own.unit.text}]" if own.unit.text else _named(study, name)
        heading = say("study.causes_of", name=subject, first=first, second=second)
        yield [heading, *columns(table, right=range(1, len(table[0])), indent="  ")]
    if others := ", ".join(_named(study, name) for name in study.causes if name not in study.leading_causes):
        yield paragraph(say("study.other_values", names=others))
