"""A comparison over a range, a grid or a table, as Python programs see it."""

import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import to_json
from normwerk.frontends.text.study import study_text
from normwerk.language.errors import error
from normwerk.tools.compare.comparison import cases_under
from normwerk.tools.compare.points import read_ranges, table_points
from normwerk.tools.compare.study import RangeComparison
from normwerk.tools.compare.study_record import study_record, verdict_changes_record


class Study:
    """One case under several stacks at many points. `str()` gives the text of `normwerk compare --over`."""

    def __init__(self, compared: RangeComparison) -> None:
        self._compared = compared

    @property
    def verdict_changes(self) -> list[dict[str, Any]]:
        """Along the first range: each value at which a stack's verdict changes."""
        return verdict_changes_record(self._compared)

    @cached_property
    def record(self) -> dict[str, Any]:
        return study_record(self._compared)

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str) -> "Study":
        """The same study, with the causes of this check or result alone."""
        return Study(self._compared.about(name))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a row for each point, as XLSX or CSV by the path's suffix."""
        from normwerk.frontends.spreadsheets.study_table import write_study

        write_study(Path(path), self._compared)

    def __str__(self) -> str:
        return study_text(self._compared)

    def __repr__(self) -> str:
        return f"<Study of {' and '.join(self._compared.stacks)} at {len(self._compared.points)} points>"


def study_of(
    case: Case,
    stacks: Sequence[Norms],
    over: Any,
    count: int | None = None,
    sheet: str | None = None,
    kept: Sequence[str] = (),
    folder: Path | None = None,
) -> Study:
    cases = cases_under(case, stacks, folder)
    parts = [over] if isinstance(over, str | os.PathLike) else over
    is_listed = isinstance(parts, list | tuple) and all(isinstance(p, str | os.PathLike) for p in parts)
    if is_listed and all(
        isinstance(part, str) and "=" in part and not Path(part).is_file() for part in parts
    ):
        if sheet or kept:
            raise error("study.needs_sheet")
        points = read_ranges([*map(str, parts)], count)
    elif count is not None:
        raise error("study.needs_range", option="points")
    elif not is_listed:
        points = table_points(over)
    elif len(parts) > 1:
        raise error("study.too_many_inputs")
    elif not Path(parts[0]).suffix.lstrip(".").isalpha() and not Path(parts[0]).is_file():
        raise error("study.bad_range", text=repr(str(parts[0])))
    else:
        from normwerk.frontends.spreadsheets.study_table import read_points

        points = read_points(Path(parts[0]), cases, sheet, kept)
    return Study(RangeComparison(cases, points, case))
