"""What `compare` and `solve` give for a project."""

from collections.abc import Iterator
from functools import cached_property

from normwerk.core.record.build import Json, to_json
from normwerk.frontends.api.project import ProjectResult
from normwerk.frontends.text.causes import explanation
from normwerk.frontends.text.comparison import overview
from normwerk.frontends.text.project import compared_table, found_text
from normwerk.language.units.quantity import parse_quantity
from normwerk.tools.projects.comparing import ComparedProject
from normwerk.tools.projects.record import project_record, project_seal
from normwerk.tools.projects.solving import Found


class ProjectComparison:
    def __init__(self, compared: ComparedProject) -> None:
        self._compared = compared
        self.runs = [ProjectResult(whole) for whole in compared.runs]

    @cached_property
    def record(self) -> Json:
        return self._compared.record()

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str) -> str:
        """Every cause of one difference, named as `part.check` or `part.result`."""
        part, rest = self._compared.runs[0].project.locate(name)
        return explanation(self._compared.of_part(part), rest)

    def _blocks(self) -> Iterator[str]:
        yield compared_table(self._compared)
        for name in self._compared.shared:
            yield f"== {name} ==\n" + "\n\n".join(overview(self._compared.of_part(name)))

    def __str__(self) -> str:
        return "\n\n".join(self._blocks())


class ProjectSolution:
    """It is true if something passes."""

    def __init__(self, found: Found) -> None:
        self._found = found
        self.result = ProjectResult(found.whole) if found.settings else None
        self.inputs = dict(found.settings)  # as typed, ready for `run`
        self.governing = found.governing

    @cached_property
    def record(self) -> Json:
        found = self._found
        solution = {path: _measured(text) for path, text in found.settings.items()}
        record = project_record(found.whole) | {"solution": solution or None, "governing": found.governing}
        record |= {"reason": str(found.reason)} | ({"section": found.label} if found.label else {})
        return record | {"seal": project_seal(record)}

    def to_json(self) -> str:
        return to_json(self.record)

    def __bool__(self) -> bool:
        return self.result is not None

    def __str__(self) -> str:
        return found_text(self._found)


def _measured(text: str) -> Json:
    if not text.lstrip("-")[:1].isdigit():
        return {"value": text, "unit": ""}
    quantity = parse_quantity(text)
    return {"value": float(quantity.number), "unit": quantity.unit.standard}
