"""One project under several stacks. Each stack takes its own loads down."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from normwerk.core.cases.loading import Norms, own_packs
from normwerk.core.record.build import FORMAT, Json
from normwerk.language.errors import error, raise_any
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.record import comparison_record
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.record import project_record
from normwerk.tools.projects.run import run_project


class ComparedProject:
    def __init__(self, project: Project, stacks: Sequence[Norms], folder: Path | None = None) -> None:
        if len(stacks) < 2:
            raise error("compare.nothing")
        under = [project.under(stack or (), folder) for stack in stacks]
        packs = tuple(
            dict.fromkeys(p for each in under for p in (*each.related, *own_packs(each.norms, each.folder)))
        )
        self.runs = [run_project(replace(each, related=packs)) for each in under]
        self.stacks = [",".join(each.norms) for each in under]
        # A problem that every stack has is the project's own.
        raise_any(p for p in self.runs[0].problems if all(p in other.problems for other in self.runs[1:]))

    @cached_property
    def shared(self) -> list[str]:
        """The parts that run under every stack."""
        return [name for name in self.runs[0].parts if all(whole.parts[name].run for whole in self.runs)]

    def of_part(self, name: str) -> StackComparison:
        return StackComparison([whole.part(name)[0] for whole in self.runs])

    def record(self) -> Json:
        parts = {name: comparison_record(self.of_part(name)) for name in self.shared}
        return {
            "format": FORMAT,
            "stacks": self.stacks,
            "parts": {name: {k: v for k, v in part.items() if k != "runs"} for name, part in parts.items()},
            "runs": [project_record(whole) for whole in self.runs],
        }
