"""The figures of a run."""

from collections.abc import Iterator, Sequence

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import load_program
from normwerk.core.derivation.run import Run
from normwerk.frontends.figures.layout import plot_svg
from normwerk.frontends.figures.plot import Drawing, Plot
from normwerk.frontends.figures.sampling import Sampler
from normwerk.frontends.figures.shapes import drawing_svg
from normwerk.frontends.figures.svg import FULL_WIDTH, HALF_WIDTH, QUARTER_WIDTH
from normwerk.frontends.report.document import Beside, Block, FigureBlock
from normwerk.frontends.report.localizer import Localizer
from normwerk.language.errors import error


def plots_of(case: Case, run: Run, localizer: Localizer, is_full: bool = True) -> list[Plot | Drawing]:
    """Figures are linked only here, so that they cost a run nothing and cannot change it."""
    if not run.plan.figure_names:
        return []
    program = load_program(case.calculation, case.norms, case.folder, with_figures=True)
    if program.plan.packs != run.plan.packs:
        raise error("report.pack_changed")
    feed = case.entry(program).feed
    wanted = (figure for figure in program.plan.figures if is_full or not figure.is_mechanics)
    plots = (Sampler(run, localizer, program, feed, figure).plot() for figure in wanted)
    return [plot for plot in plots if plot]


def figure_of(plot: Plot | Drawing, localizer: Localizer, width: float) -> FigureBlock:
    svg = drawing_svg(plot, width) if isinstance(plot, Drawing) else plot_svg(plot, localizer, width)
    return FigureBlock(svg, plot.title, width > HALF_WIDTH)


def figures_of(case: Case, run: Run, language: str = "en") -> list[FigureBlock]:
    """Each as SVG, with its caption."""
    localizer = Localizer(run.plan, language)
    blocks = arranged(plots_of(case, run, localizer), localizer)
    parts = (part for block in blocks for part in (block.blocks if isinstance(block, Beside) else [block]))
    return [part for part in parts if isinstance(part, FigureBlock)]


def arranged(plots: Sequence[Plot | Drawing], localizer: Localizer) -> Iterator[Block]:
    """Wide ones come first, a sketch with a detail beside it. The others go in pairs."""
    details = [plot for plot in plots if isinstance(plot, Drawing) and plot.is_small]
    narrow: list[Plot | Drawing] = []
    for plot in plots:
        if isinstance(plot, Drawing):
            narrow += [] if plot.is_small else [plot]
        elif len(plot.panes) == 1 and not plot.needs_width:
            narrow.append(plot)
        elif plot.is_sketch and details:
            detail = figure_of(details.pop(0), localizer, QUARTER_WIDTH)
            yield Beside([figure_of(plot, localizer, 3 * QUARTER_WIDTH), detail], is_uneven=True)
        else:
            yield figure_of(plot, localizer, FULL_WIDTH)
    narrow = [*details, *narrow]
    for start in range(0, len(narrow), 2):
        pair = narrow[start : start + 2]
        if len(pair) == 1 and isinstance(pair[0], Plot):
            yield figure_of(pair[0], localizer, FULL_WIDTH)
        else:
            yield Beside([figure_of(plot, localizer, HALF_WIDTH) for plot in pair])
