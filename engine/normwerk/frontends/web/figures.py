"""The report's figures, at the width of the screen."""

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json
from normwerk.frontends.figures.drawing import figures_of, plots_of
from normwerk.frontends.figures.layout import plot_svg
from normwerk.frontends.report.document import FigureBlock
from normwerk.frontends.report.localizer import Localizer

_PHONE_WIDTH = 340


def figures(case: Case, language: str, is_phone: bool) -> Json:
    run = case.run()
    if is_phone:  # drawn anew, as the labels of a shrunken figure cannot be read
        localizer = Localizer(run.plan, language)
        plots = sorted(plots_of(case, run, localizer), key=lambda plot: not plot.needs_width)
        drawn = [FigureBlock(plot_svg(plot, localizer, _PHONE_WIDTH), plot.title, True) for plot in plots]
    else:
        drawn = figures_of(case, run, language)
    return {"figures": [{"svg": f.svg, "caption": f.caption, "is_wide": f.is_wide} for f in drawn]}
