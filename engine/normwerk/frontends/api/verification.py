"""`verify`: a stored record, replayed."""

from dataclasses import asdict, dataclass

from normwerk.core.cases.loading import Norms
from normwerk.core.record.build import FORMAT, Json, to_json
from normwerk.tools.verify.findings import CHANGES, Finding, findings_of
from normwerk.tools.verify.replay import replay
from normwerk.tools.verify.stored import Stored, load_record

_MOST_IN_TRACE = 12  # in the text; one changed rule can move hundreds of values


@dataclass(frozen=True)
class Verification:
    """It is true when nothing was found."""

    findings: tuple[Finding, ...]
    _remarks: tuple[str, ...]
    _verdict: str | None  # of the replay

    def __bool__(self) -> bool:
        return not self.findings

    @property
    def record(self) -> Json:
        return {
            "format": FORMAT,
            "verified": bool(self),
            "replayed_verdict": self._verdict,
            "findings": [asdict(finding) for finding in self.findings],
            "remarks": list(self._remarks),
        }

    def to_json(self) -> str:
        return to_json(self.record)

    def __str__(self) -> str:
        if not self.findings:
            head = f"Verified: the replay agrees with the whole record. Its verdict is {self._verdict}."
            return "\n".join([head, *self._remarks])
        count = f"{len(self.findings)} finding{'s' * (len(self.findings) > 1)}"
        lines = [
            f"NOT VERIFIED: {count}." + (f" The replay's verdict is {self._verdict}." * bool(self._verdict))
        ]
        deep = [f for f in self.findings if f.subject.startswith("trace.") and f.kind != "rule changed"]
        left_out = set(deep[_MOST_IN_TRACE:])
        lines += [f"  {f}" for f in self.findings if f not in left_out]
        lines += (
            [f"  and {len(left_out)} more in the trace; --format json lists them all"] if left_out else []
        )
        if self._verdict and all(finding.kind in CHANGES for finding in self.findings):
            lines.append("Every value still agrees.")
        return "\n".join([*lines, *self._remarks])


def verify(record: Stored, norms: Norms | None = None) -> Verification:
    """Replays a result, a record or a record's file. `norms` says where users' packs are now."""
    content, _, folder = load_record(record)
    replayed = replay(content, folder, norms)
    findings, remarks = findings_of(content, replayed)
    return Verification(tuple(findings), tuple(remarks), replayed.run.verdict if replayed.run else None)
