"""Solving, as Python programs see it."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normwerk.core.plan.model import Plan
from normwerk.core.record.build import to_json
from normwerk.frontends.api.calculation import Calculation
from normwerk.frontends.api.project import LoadedProject, ProjectResult
from normwerk.frontends.api.result import Result
from normwerk.frontends.text.solution import solution_record, solution_text
from normwerk.language.errors import error
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.solving import find_project_lightest, find_project_limit
from normwerk.tools.solve import solution
from normwerk.tools.solve.lightest import find_lightest
from normwerk.tools.solve.limit import find_limit
from normwerk.tools.solve.section_files import read_sections, sections_from
from normwerk.tools.solve.sections import Sections, listed_sections

if TYPE_CHECKING:
    from normwerk.frontends.api.project_questions import ProjectSolution

Lightest = bool | str | os.PathLike[str] | Sequence[str | Mapping[str, Any]]


class Solution:
    """What `solve` found. It is true if something passes."""

    def __init__(self, found: solution.SolvedCase) -> None:
        self._found = found
        self.result = Result(found.case, found.run) if found.run else None
        self.inputs = dict(found.settings)  # as typed, ready for `Calculation.run`
        self.governing = found.governing

    @cached_property
    def record(self) -> dict[str, Any]:
        """The JSON result at the solution, with `solution`, `governing`, `reason` and `gaps`."""
        return solution_record(self._found)

    def to_json(self) -> str:
        return to_json(self.record)

    def __bool__(self) -> bool:
        return self.result is not None

    def __str__(self) -> str:
        return solution_text(self._found)

    def __repr__(self) -> str:
        return f"<Solution for the {self._found.goal}: {', '.join(self.inputs.values()) or 'none'}>"


def solve(
    result: Result | Calculation | ProjectResult | LoadedProject,
    *,
    max: str | None = None,
    min: str | None = None,
    lightest: Lightest = False,
) -> "Solution | ProjectSolution":
    """The largest or smallest value of an input, or the lightest section, at which all checks pass.

    `lightest` is True for the calculation's own list, or else a CSV file or a list of sections.
    In a project an input is `part.input` or a named value, and `lightest` is the name of a part.
    """
    if not isinstance(result, Result | Calculation | ProjectResult | LoadedProject):
        raise error("solve.not_a_result")
    goals = [name for name in (max, min) if name is not None]
    if len(goals) + (lightest is not False) != 1 or not all(isinstance(name, str) for name in goals):
        raise error("solve.one_goal")
    if isinstance(result, ProjectResult | LoadedProject):
        part = lightest if isinstance(lightest, str) else None
        return solve_project(result._project, goals[0] if goals else None, max is not None, part, True)
    case, program = result._case, result._run.program if isinstance(result, Result) else result._program
    if goals:
        return Solution(find_limit(case, goals[0], max is not None, program))
    return Solution(find_lightest(case, _sections(program.plan, lightest), program))


def solve_project(
    project: Project, path: str | None, largest: bool, part: str | None, sections: Lightest
) -> "ProjectSolution":
    from normwerk.frontends.api.project_questions import ProjectSolution

    if path is not None:
        return ProjectSolution(find_project_limit(project, path, largest))
    if not part:
        raise error("projects.which_part", part=next(iter(project.parts)))
    if part not in project.parts:
        raise project.unknown_part(part)
    listed = _sections(project.case_of(part).program().plan, sections)
    return ProjectSolution(find_project_lightest(project, part, listed))


def _sections(plan: Plan, given: Lightest) -> Sections | None:
    if isinstance(given, str):
        return sections_from(plan, given)
    if isinstance(given, os.PathLike):
        return read_sections(plan, Path(given))
    if isinstance(given, Sequence):
        return listed_sections(plan, given)
    if given is not True:
        raise error("solve.bad_lightest")
    return None
