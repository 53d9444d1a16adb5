"""A comparison, as Python programs see it."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import to_json
from normwerk.frontends.api.calculation import Calculation
from normwerk.frontends.api.project import LoadedProject, ProjectResult
from normwerk.frontends.api.result import Result
from normwerk.frontends.text.causes import explanation
from normwerk.frontends.text.comparison import overview
from normwerk.language.errors import error
from normwerk.tools.compare.comparison import StackComparison, compare_case
from normwerk.tools.compare.record import causes_record, comparison_record

if TYPE_CHECKING:
    from normwerk.frontends.api.project_questions import ProjectComparison
    from normwerk.frontends.api.study import Study


class Comparison:
    """One case under several stacks. `str()` gives the text of `normwerk compare`."""

    def __init__(self, compared: StackComparison) -> None:
        self._compared = compared
        self.runs = [Result(case, run) for case, run in zip(compared.cases, compared.runs, strict=True)]

    @cached_property
    def causes(self) -> dict[str, list[dict[str, Any]]]:
        """For each check or result that differs between the first two stacks, largest first."""
        return causes_record(self._compared)

    @cached_property
    def record(self) -> dict[str, Any]:
        return comparison_record(self._compared)

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str) -> str:
        """Every cause of one difference, with both forms of each clause."""
        return explanation(self._compared, name)

    def __str__(self) -> str:
        return "\n\n".join(overview(self._compared))

    def __repr__(self) -> str:
        return f"<Comparison of {' and '.join(self._compared.stacks)}>"


@overload
def compare(result: ProjectResult | LoadedProject, *norms: Norms) -> "ProjectComparison": ...
@overload
def compare(result: Result | Calculation, *norms: Norms) -> Comparison: ...
@overload
def compare(result: Result | Calculation, *norms: Norms, over: Any, points: int | None = None) -> "Study": ...
def compare(
    result: Result | Calculation | ProjectResult | LoadedProject,
    *norms: Norms,
    over: Any = None,
    points: int | None = None,
) -> "Comparison | Study | ProjectComparison":
    """The case of a result or a calculation under two or more stacks, which take the place of its own.

    `over` is a range such as "span=2..6 m", a list of two, a spreadsheet's path, or a table of columns.
    """
    if isinstance(result, ProjectResult | LoadedProject):
        from normwerk.frontends.api.project_questions import ProjectComparison
        from normwerk.tools.projects.comparing import ComparedProject

        if over is not None or points is not None:
            raise error("projects.not_with", option="over")
        return ProjectComparison(ComparedProject(result._project, norms, Path.cwd()))
    if not isinstance(result, Result | Calculation):
        raise error("compare.wrong_subject")
    if over is None:
        if points is not None:
            raise error("study.needs_range", option="points")
        return Comparison(compare_case(result._case, norms, Path.cwd()))
    from normwerk.frontends.api.study import study_of

    return study_of(result._case, norms, over, points, folder=Path.cwd())
