"""Projects, as Python programs see them."""

import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import Json, to_json
from normwerk.frontends.api.result import Result
from normwerk.frontends.text.project import project_summary
from normwerk.language.messages import in_language, say
from normwerk.tools.projects.project import Project, read_project
from normwerk.tools.projects.record import project_record
from normwerk.tools.projects.run import ProjectRun, run_project


class ProjectResult(Mapping[str, Result]):
    """Maps each part's name to its result. Asking for one that is refused or blocked raises the reason."""

    def __init__(self, whole: ProjectRun) -> None:
        self._whole, self._project = whole, whole.project

    @property
    def verdict(self) -> str:
        """`fail` if a part fails, `pass` if all pass, and else `incomplete`."""
        return self._whole.verdict

    @property
    def verdicts(self) -> dict[str, str]:
        """Of each part, which may also be `refused` or `blocked`."""
        return {name: self._whole.parts[name].verdict for name in self}

    @property
    def parts(self) -> dict[str, Result]:
        """Those that have a result."""
        return {name: self[name] for name in self if self._whole.parts[name].run}

    @property
    def warnings(self) -> list[str]:
        """On how the parts fit together."""
        return [f"{note.subject}: {in_language(note.text)}".lstrip(": ") for note in self._whole.warnings]

    @cached_property
    def record(self) -> Json:
        return project_record(self._whole)

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str, depth: int | None = None) -> str:
        """The derivation of `part.value`, through the parts that it carries."""
        from normwerk.frontends.api.explanation import explain

        return str(explain(self, name, depth=depth))

    def __getitem__(self, name: str) -> Result:
        if name not in self:
            raise KeyError(name)
        return Result(*self._whole.part(name))

    def __contains__(self, name: object) -> bool:
        return name in self._project.parts

    def __iter__(self) -> Iterator[str]:
        return iter(self._project.parts)

    def __len__(self) -> int:
        return len(self._project.parts)

    def __reduce__(self) -> tuple[Any, ...]:
        return LoadedProject.run, (LoadedProject(self._project),)

    def __bool__(self) -> bool:
        raise TypeError(say("summary.no_truth"))

    def __str__(self) -> str:
        return project_summary(self._whole)

    def __repr__(self) -> str:
        return f"<Result of a project of {len(self)} parts: {self.verdict}>"


class LoadedProject:
    def __init__(self, project: Project) -> None:
        self._project = project

    def run(self, settings: Mapping[str, Any] | None = None, /, **values: Any) -> ProjectResult:
        """`{"part.input": value}` changes one part. Any other name is a named value or a shared input."""
        return ProjectResult(run_project(self._project.setting({**(settings or {}), **values})))

    def __repr__(self) -> str:
        return f"<Project of {len(self._project.parts)} parts under {','.join(self._project.norms)}>"


def load_project(path: str | os.PathLike[str], norms: Norms | None = None) -> LoadedProject:
    """A project file, under its own norms or under these."""
    return LoadedProject(read_project(Path(path).absolute()).under(norms, Path.cwd()))
