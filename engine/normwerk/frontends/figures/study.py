"""The figures of a study as SVG: unities and causes along a range, or a map of the verdicts over two."""

from itertools import groupby

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.frontends.figures.layout import plot_svg
from normwerk.frontends.figures.plot import Curve, Pane, Plot, Point, Ruler
from normwerk.frontends.figures.scales import CanvasScale
from normwerk.frontends.figures.svg import FULL_WIDTH, INK, LINE_HEIGHT, MUTED, Canvas, shortened
from normwerk.frontends.report.localizer import Localizer
from normwerk.tools.compare.along import CauseCurves
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.points import InputRange
from normwerk.tools.compare.study import RangeComparison

_HIGHEST_UNITY = 2.5  # a steep curve would otherwise flatten the stretch around 1
_MOST_CURVES = 8
_DASHES = ("none", "5 2.5", "1.5 2", "6 2 1.5 2")
_REGIONS = {
    "both_pass": "#d9efdf",
    "first_better": "#f0b183",
    "second_better": "#a3cfee",
    "neither_passes": "#c9cdd2",
    "refused": "#ffffff",
}
_LEFT, _RIGHT, _TOP, _BOTTOM = 38, 390, 20, 240


def study_figures(study: RangeComparison, language: str = "en") -> list[tuple[str, str]]:
    """Each as its caption and its SVG. The rows of a table have no order, so they get none."""
    localizer, ranges = Localizer(study.reference.runs[0].plan, language), study.points.ranges
    if len(ranges) == 2 and study.has_checks:
        return [(title := localizer.say("study.map"), _map_svg(study, localizer, title))]
    if len(ranges) != 1:
        return []
    plots = [_unities(study, localizer)] if study.has_checks else []
    plots += [_causes(study, localizer, name, own) for name, own in study.leading_causes.items()]
    return [(plot.title, plot_svg(plot, localizer, FULL_WIDTH)) for plot in plots]


def cause_title(localizer: Localizer, cause: Cause) -> str:
    title = "; ".join(dict.fromkeys(localizer.prose(c.title) or c.rule for c in cause.changes))
    return localizer.say("compare.marked_unknown", name=title) if cause.unknown else title


def subject_title(study: RangeComparison, localizer: Localizer, name: str, own: CauseCurves) -> str:
    if own.kind == "concern":
        return localizer.word(name).capitalize()
    run = study.reference.runs[0]
    title = localizer.title(
        run.plan.about(run.plan.checks[name] if own.kind == "check" else run.results[name].key)
    )
    return f"{title} [{localizer.unit(own.unit.text)}]" if own.unit.text else title


def _ruler(study: RangeComparison, localizer: Localizer, along: InputRange) -> Ruler:
    specs = (run.plan.inputs.get(along.name) for run in study.reference.runs)
    title = next((localizer.title(spec.about) for spec in specs if spec), along.name)
    unit = f" [{localizer.unit(along.unit.text)}]" if along.unit.text else ""
    return Ruler(title + unit, along.values[0], along.values[-1])


def _unities(study: RangeComparison, localizer: Localizer) -> Plot:
    (along,), title = study.points.ranges, localizer.say("study.governing_unity")
    unities = np.array([own.unity for own in study.outcomes])
    is_steep = (unities > _HIGHEST_UNITY).any() and (unities < 1).any()
    pane = Pane(Ruler(title, None, _HIGHEST_UNITY if is_steep else None))
    pane.curves = [Curve(own.name, own.unity) for own in study.outcomes]
    pane.passing = np.all([own.verdicts == "pass" for own in study.outcomes], axis=0)
    for change in study.verdict_changes:
        if "fail" in (change.before, change.after) and change.governing:
            pane.points.append(Point(change.value, 1, localizer.number(change.value)))
    return Plot(title, _ruler(study, localizer, along), along.values, [pane])


def _causes(study: RangeComparison, localizer: Localizer, name: str, own: CauseCurves) -> Plot:
    (along,), (first, second) = study.points.ranges, study.stacks[:2]
    subject = subject_title(study, localizer, name, own)
    curves = [Curve(localizer.say("compare.change"), own.difference)]
    curves += [Curve(cause_title(localizer, cause), values) for cause, values in own.curves[:_MOST_CURVES]]
    if others := own.curves[_MOST_CURVES:]:
        rest: Array = np.sum([values for _, values in others], axis=0)
        curves.append(Curve(localizer.say("comparison_report.other_causes", number=len(others)), rest))
    title = localizer.say("study.causes_of", name=subject, first=first, second=second)
    places = along.values[study.divided_rows]
    return Plot(title, _ruler(study, localizer, along), places, [Pane(Ruler(subject), curves=curves)])


def _map_svg(study: RangeComparison, localizer: Localizer, title: str) -> str:
    canvas, ranges, (first, second) = Canvas(FULL_WIDTH), study.points.ranges, study.stacks[:2]
    x, y = (
        CanvasScale(own.values[0], own.values[-1], *ends)
        for own, ends in zip(ranges, ((_LEFT, _RIGHT), (_BOTTOM, _TOP)), strict=True)
    )
    # Each point colours the area up to halfway to its neighbours.
    across, upward = (
        scale.places(
            np.concatenate([own.values[:1], (own.values[:-1] + own.values[1:]) / 2, own.values[-1:]])
        )
        for scale, own in zip((x, y), ranges, strict=True)
    )
    for row, regions in enumerate(study.regions.reshape(len(upward) - 1, -1)):
        start = 0
        for region, cells in groupby(regions):
            end, colour = start + len(list(cells)), _REGIONS[region]
            corners = (across[start], upward[row]), (across[end], upward[row + 1])
            canvas.box(*corners, colour, stroke=colour, stroke_width=0.4)
            start = end
    canvas.box((_LEFT, _TOP), (_RIGHT, _BOTTOM), "none", stroke=MUTED, stroke_width=0.5)
    for tick in x.ticks(42):
        canvas.text((x.at(tick), _BOTTOM + LINE_HEIGHT), localizer.number(tick), "middle", MUTED)
    for tick in y.ticks(24):
        canvas.text((_LEFT - 4, y.at(tick) + 3), localizer.number(tick), "end", MUTED)
    below, beside = (_ruler(study, localizer, own).title for own in ranges)
    canvas.text((0, LINE_HEIGHT), beside, font_weight="bold")
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 2 * LINE_HEIGHT + 1), below, "middle", MUTED)
    for position, region in enumerate(region for region in _REGIONS if region in study.regions):
        top, text = (
            _TOP + position * (LINE_HEIGHT + 3),
            localizer.say(f"study.{region}", first=first, second=second),
        )
        canvas.box(
            (_RIGHT + 14, top), (_RIGHT + 28, top + 9), _REGIONS[region], stroke=MUTED, stroke_width=0.4
        )
        canvas.text((_RIGHT + 33, top + 8), shortened(text, FULL_WIDTH - _RIGHT - 33))
    for position, stack in enumerate(study.stacks):
        limits, dashes = study.limits(stack), _DASHES[position % len(_DASHES)]
        for is_known, rows in groupby(range(len(limits)), np.isfinite(limits).__getitem__):
            spots = [(x.at(limits[row]), y.at(ranges[1].values[row])) for row in rows if is_known]
            canvas.line(spots, INK, 1.2, stroke_dasharray=dashes)
        top += LINE_HEIGHT + 3
        canvas.line([(_RIGHT + 14, top + 5), (_RIGHT + 28, top + 5)], INK, 1.2, stroke_dasharray=dashes)
        canvas.text((_RIGHT + 33, top + 8), shortened(stack, FULL_WIDTH - _RIGHT - 33))
    return canvas.svg(_BOTTOM + 2 * LINE_HEIGHT + 6, title)
