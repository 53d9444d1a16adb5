"""The report's figures, at the width of the screen."""

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json
from normwerk.frontends.figures.drawing import figure_of, figures_of, plots_of
from normwerk.frontends.report.localizer import Localizer

_PHONE_WIDTH = 340


def figures(case: Case, language: str, is_phone: bool) -> Json:
    run = case.run()
    if is_phone:  # drawn anew, as the labels of a shrunken figure cannot be read
        localizer = Localizer(run.plan, language)
        drawn = [figure_of(plot, localizer, _PHONE_WIDTH) for plot in plots_of(case, run, localizer)]
    else:
        drawn = figures_of(case, run, language)
    return {"figures": [{"svg": f.svg, "caption": f.caption, "is_wide": f.is_wide} for f in drawn]}
