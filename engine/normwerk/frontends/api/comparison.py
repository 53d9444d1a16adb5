"""A comparison, as Python programs see it."""

from pathlib import Path
from typing import Any

from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import to_json
from normwerk.frontends.api.calculation import Calculation
from normwerk.frontends.api.result import Result
from normwerk.frontends.text.causes import explanation
from normwerk.frontends.text.comparison import overview
from normwerk.language.errors import error
from normwerk.tools.compare import comparison


class Comparison:
    """One case under several stacks. `str()` gives the text of `normwerk compare`."""

    def __init__(self, compared: comparison.Comparison) -> None:
        self._compared = compared
        self.runs = [Result(case, run) for case, run in zip(compared.cases, compared.runs, strict=True)]

    @property
    def causes(self) -> dict[str, list[dict[str, Any]]]:
        """For each check or result that differs between the first two stacks, largest first."""
        return self._compared.causes

    @property
    def record(self) -> dict[str, Any]:
        return self._compared.record

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str) -> str:
        """Every cause of one difference, with both forms of each clause."""
        return explanation(self._compared, name)

    def __str__(self) -> str:
        return overview(self._compared)

    def __repr__(self) -> str:
        return f"<Comparison of {' and '.join(self._compared.stacks)}>"


def compare(result: Result | Calculation, *norms: Norms) -> Comparison:
    """The case of a result or a calculation under two or more stacks, which take the place of its own."""
    if not isinstance(result, Result | Calculation):
        raise error("compare takes a result or a calculation", hint="Give what run() or load_case() returns.")
    return Comparison(comparison.compare_case(result._case, norms, Path.cwd()))
