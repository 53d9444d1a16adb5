"""The figures of a run."""

from collections.abc import Iterator, Sequence

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import load_program
from normwerk.core.derivation.run import Run
from normwerk.frontends.figures.layout import plot_svg
from normwerk.frontends.figures.plot import Plot
from normwerk.frontends.figures.sampling import Sampler
from normwerk.frontends.figures.svg import FULL_WIDTH, HALF_WIDTH
from normwerk.frontends.report.document import Beside, Block, FigureBlock
from normwerk.frontends.report.localizer import Localizer
from normwerk.language.errors import error


def plots_of(case: Case, run: Run, localizer: Localizer) -> list[Plot]:
    """Figures are linked only here, so that they cost a run nothing and cannot change it."""
    if not run.plan.figure_names:
        return []
    program = load_program(case.calculation, case.norms, case.folder, with_figures=True)
    if program.plan.packs != run.plan.packs:
        raise error("report.pack_changed")
    feed = case.entry(program).feed
    plots = (Sampler(run, localizer, program, feed, figure).plot() for figure in program.plan.figures)
    return [plot for plot in plots if plot]


def figures_of(case: Case, run: Run, language: str = "en") -> list[FigureBlock]:
    """Each as SVG, with its caption. Those that need the whole width come first, and the others in pairs."""
    localizer = Localizer(run.plan, language)
    plots = sorted(plots_of(case, run, localizer), key=lambda plot: not plot.needs_width)
    narrow = [
        position for position, plot in enumerate(plots) if len(plot.panes) == 1 and not plot.needs_width
    ]
    paired = narrow[: len(narrow) // 2 * 2]
    return [
        FigureBlock(
            plot_svg(plot, localizer, HALF_WIDTH if i in paired else FULL_WIDTH), plot.title, i not in paired
        )
        for i, plot in enumerate(plots)
    ]


def figure_blocks(figures: Sequence[FigureBlock]) -> Iterator[Block]:
    yield from (figure for figure in figures if figure.is_wide)
    narrow = [figure for figure in figures if not figure.is_wide]
    yield from (Beside(narrow[start : start + 2]) for start in range(0, len(narrow), 2))
