"""A study as JSON, and as the columns of a table."""

from typing import Any

import numpy as np

from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.record.build import FORMAT, Json
from normwerk.language.messages import in_language
from normwerk.tools.batch.outputs import Coded
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.outcomes import StackOutcomes
from normwerk.tools.compare.record import assumptions_record
from normwerk.tools.compare.study import RangeComparison


def study_record(study: RangeComparison) -> Json:
    points, compared = study.points, int(study.is_compared.sum())
    return {
        "format": FORMAT,
        "calculation": study.reference.runs[0].plan.calculation,
        "stacks": study.stacks,
        "over": [
            {"name": r.name, "unit": r.unit.standard, "values": r.values.tolist()} for r in points.ranges
        ],
        "points": {
            header: listed(cells) for header, cells in zip(points.headers, points.columns, strict=True)
        },
        "outcomes": [{"norms": own.name} | outcome_columns(own) for own in study.outcomes],
        "verdict_changes": verdict_changes_record(study),
        "compared": compared,
        "changed": int(study.is_shifted.sum()),
        "changed_share": float(study.is_shifted.sum() / compared),
        "changed_by": [
            {
                "from": shift.before,
                "to": shift.after,
                "check": shift.check,
                "pack": shift.about.pack,
                "clause": in_language(shift.about.clause),
                "cause": shift.cause and _named(shift.cause.cause),
                "count": len(shift.rows),
                "share": len(shift.rows) / compared,
                "points": shift.rows,
            }
            for shift in study.shifts
        ],
        "differences": {
            name: {
                "kind": own.kind,
                "unit": own.unit.standard,
                "difference": at_every_point(study, own.difference),
            }
            for name, own in study.causes.items()
        },
        "causes": {
            name: [
                _named(cause) | {"contributions": at_every_point(study, shares)}
                for cause, shares in own.curves
            ]
            for name, own in study.causes.items()
        },
        "assumptions": assumptions_record(study.reference),
        "warnings": [*map(str, study.remarks)],
    }


def verdict_changes_record(study: RangeComparison) -> list[Json]:
    return [
        {
            "norms": change.stack,
            "value": change.value,
            "unit": study.points.ranges[0].unit.standard,
            "from": change.before,
            "to": change.after,
            "governing": change.governing,
        }
        | ({} if change.at is None else {"at": change.at})
        for change in study.verdict_changes
    ]


def outcome_columns(own: StackOutcomes) -> dict[str, list[Any]]:
    """The verdict and what governs it, then the columns of `batch`."""
    columns = {"verdict": own.verdicts, "unity": own.unity, "governing": own.governing}
    columns |= {h: own.words(h) if isinstance(cells, Coded) else cells for h, cells in own.table.items()}
    return {header: listed(cells) for header, cells in columns.items()}


def at_every_point(study: RangeComparison, values: Array) -> list[Any]:
    """None at the points where differences were not divided."""
    whole = np.full(len(study.points), np.nan)
    whole[study.divided_rows] = values
    return listed(whole)


def listed(cells: Any) -> list[Any]:
    values = cells.tolist() if isinstance(cells, np.ndarray) else list(cells)
    return [None if v is None or v != v else v if isinstance(v, int | float) else str(v) for v in values]


def _named(cause: Cause) -> Json:
    first, *others = cause.changes
    named = {"rule": first.rule, "title": in_language(first.title), "together_with": [c.rule for c in others]}
    return named | ({"unknown": in_language(cause.unknown)} if cause.unknown else {})
