"""The report's figures, at the width of the screen."""

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import load_program
from normwerk.core.plan.figures import Figure
from normwerk.core.record.build import Json
from normwerk.frontends.figures.drawing import figure_of, figures_of, plots_of
from normwerk.frontends.figures.sampling import Sampler
from normwerk.frontends.figures.svg import FULL_WIDTH
from normwerk.frontends.report.document import FigureBlock
from normwerk.frontends.report.localizer import Localizer

_PHONE_WIDTH = 340


def shown_figure(figure: FigureBlock) -> Json:
    return {"svg": figure.svg, "caption": figure.caption, "is_wide": figure.is_wide}


def figures(case: Case, language: str, is_phone: bool) -> Json:
    run = case.run()
    if is_phone:  # drawn anew, as the labels of a shrunken figure cannot be read
        localizer = Localizer(run.plan, language)
        drawn = [figure_of(plot, localizer, _PHONE_WIDTH) for plot in plots_of(case, run, localizer)]
    else:
        drawn = figures_of(case, run, language)
    return {"figures": [*map(shown_figure, drawn)]}


def sketch(case: Case, language: str, is_phone: bool) -> Json:
    """As much of the first sketch as the inputs allow. It needs no run, so a refused case has one too."""
    if not case.program().plan.figure_names:
        return {"figures": []}
    program = load_program(case.calculation, case.norms, case.folder, with_figures=True)
    localizer, feed = Localizer(program.plan, language), case.entry(program).feed
    for figure in filter(_is_sketch, program.plan.figures):
        if plot := Sampler(None, localizer, program, feed, figure).plot():
            drawn = figure_of(plot, localizer, _PHONE_WIDTH if is_phone else FULL_WIDTH)
            return {"figures": [shown_figure(drawn)]}
    return {"figures": []}


def _is_sketch(figure: Figure) -> bool:
    has_bar = any(mark.kind in ("arrows", "supports") for panel in figure.panels for mark in panel.marks)
    return has_bar and not figure.input
