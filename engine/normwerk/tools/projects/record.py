"""A project's run as JSON: each part's own record, and the project as it was typed."""

import json

from normwerk.core.cases.cache import no_collection
from normwerk.core.record.build import FORMAT, Json, record_of
from normwerk.language.messages import in_language, using_language
from normwerk.language.reading.sources import short_digest
from normwerk.tools.projects.run import PartRun, ProjectRun
from normwerk.version import __version__


def project_record(whole: ProjectRun) -> Json:
    project = whole.project
    with no_collection():
        parts = {name: _part(whole.parts[name]) for name in project.parts}
    record = {
        "format": FORMAT,
        "engine": __version__,
        **project.heading,
        "norms": [str(name) for name in project.norms],
        "verdict": whole.verdict,
        "notes": [
            {"kind": n.kind, "subject": n.subject, "text": in_language(n.text)} for n in whole.warnings
        ],
        "carries": {
            name: [{"part": carried.part, "at": carried.outlet} for carried in part.carried]
            for name, part in whole.parts.items()
            if part.carried
        },
        "typed": project.content(),
        "parts": parts,
    }
    return record | {"seal": project_seal(record)}


def _part(part: PartRun) -> Json:
    if part.run:
        return dict(record_of(part.run))
    with using_language("en"):
        errors = [found.one_line() for found in part.problems]
    why = {"blocked_by": list(part.blocked_by)} if part.blocked_by else {"error": " | ".join(errors)}
    return {"calculation": str(part.case.calculation), "verdict": part.verdict} | why


def project_seal(record: Json) -> dict[str, str]:
    """A checksum of all that the parts' own seals leave open, and of those seals."""
    sealed = {key: value for key, value in record.items() if key not in ("seal", "parts")}
    sealed |= {f"parts.{name}": part.get("seal", part) for name, part in record["parts"].items()}
    # A program that only passes JSON on may write 3.0 as 3.
    sealed = json.loads(json.dumps(sealed), parse_int=float)
    return {key: short_digest(json.dumps([key, value], sort_keys=True)) for key, value in sealed.items()}
