"""`verify`: a stored record, replayed."""

import math
import os
from collections.abc import Mapping
from typing import Any

from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import FORMAT, Json, to_json
from normwerk.frontends.api.project import ProjectResult
from normwerk.frontends.api.result import Result
from normwerk.frontends.text.verification import verification_text
from normwerk.language.messages import in_language
from normwerk.tools.verify.audit import Audit, audit
from normwerk.tools.verify.figures import FigureChange, StoredFigure
from normwerk.tools.verify.findings import Finding
from normwerk.tools.verify.replay import Programs
from normwerk.tools.verify.stored import StoredRecord, load_record

Stored = Result | Mapping[str, Any] | str | os.PathLike[str]


class Verification:
    """It is true when nothing was found."""

    def __init__(self, found: Audit) -> None:
        self._audit = found
        self.findings: tuple[Finding, ...] = tuple(found.findings)

    def __bool__(self) -> bool:
        return not self.findings

    @property
    def record(self) -> Json:
        found, standing = self._audit, self._audit.standing
        return {
            "format": FORMAT,
            "verified": bool(self),
            "recorded_verdict": str(found.stored.content.get("verdict")),
            "replayed_verdict": found.verdict,
            "true_as_made": found.is_true_as_made,
            "genuine": None if found.origin is None else bool(found.origin),
            "origin": found.origin or None,
            "stands": not standing.findings if standing else None,
            "findings": [{"kind": f.kind, "subject": f.subject, "text": str(f.text)} for f in self.findings],
            "changes": [*map(_change, standing.changes if standing else ())],
            "corrections": [
                {"rule": rule, "since": since, "reason": in_language(reason)}
                for rule, since, reason in (standing.corrections if standing else ())
            ],
            "remarks": [*map(str, found.remarks)],
        }

    def to_json(self) -> str:
        return to_json(self.record)

    def __str__(self) -> str:
        return verification_text(self._audit)

    def __repr__(self) -> str:
        return f"<Verification with {len(self.findings)} findings>"


def _change(change: FigureChange) -> Json:
    def side(figure: StoredFigure | None) -> Json | None:
        if figure is None:
            return None
        is_plain = isinstance(figure.value, str | int) or (
            isinstance(figure.value, float) and math.isfinite(figure.value)
        )
        names = ("unity", "status") if change.section == "checks" else ("value", "unit")
        return dict(zip(names, (figure.value if is_plain else None, figure.label), strict=True))

    return {
        change.section.removesuffix("s"): change.name,
        "old": side(change.old),
        "new": side(change.new),
        "corrected_rules": list(dict.fromkeys(correction.rule for correction in change.corrections)),
    }


def stored_record(record: Stored) -> StoredRecord:
    if isinstance(record, ProjectResult):
        return load_record(record.record, record._project.folder)
    return (
        load_record(record.record, record._case.folder) if isinstance(record, Result) else load_record(record)
    )


def verify(record: Stored, norms: Norms | None = None, *, as_made: bool = False) -> Verification:
    """Replays a result, a record, a record's file or a report. `norms` says where users' packs are now.

    With `as_made`, it asks only whether the record is true to the rules that it was made with.
    """
    return Verification(audit(stored_record(record), Programs(norms), as_made))
