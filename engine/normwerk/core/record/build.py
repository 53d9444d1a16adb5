"""A run as its JSON record. Nothing in it is of the machine or the moment: a case gives the same bytes."""

import json
from collections.abc import Mapping
from typing import Any, cast

from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.record.model import RunRecord
from normwerk.core.record.provenance import case_file_notes, definitions_digest, provenance_of
from normwerk.core.record.recorder import source_of as source_of
from normwerk.core.record.recorder import template_of
from normwerk.core.record.template import fitting
from normwerk.language.reading.sources import short_digest
from normwerk.version import __version__

Json = dict[str, Any]
FORMAT = 1
_SEALED: tuple[str, ...] = ("engine", "title", "project", "project_number", "part", "calculation", "norms")
_SEALED += ("client", "author", "checked_by", "date", "revision")
SEARCH = ("solution", "governing", "reason", "gaps", "other_end", "section")  # what `solve` adds
_CANONICAL = json.JSONEncoder(sort_keys=True)
_checksums: dict[tuple[str, str], str] = {}  # the packs and most inputs are the same from case to case
_MOST_KEPT = 1024


def to_json(content: object) -> str:
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def record_of(run: Run) -> RunRecord:
    record = _filled_in(run)
    # Keys that other modules of this package make are added here, ahead of the seal.
    record |= provenance_of(run)
    record["seal"] = seal_of(record)
    return cast(RunRecord, record)


def ref_of(run: Run, key: str, number: int) -> Ref:
    """The member that a working of the run's record stands for."""
    with watching():
        return fitting(run, template_of)[0].refs[key][number]


def _filled_in(run: Run) -> Json:
    with watching():
        template, numbers = fitting(run, template_of)
        record = {"format": FORMAT, "engine": __version__, **run.entry.heading, **template.make(numbers)}
    record["unused"] = [note["subject"] for note in record["notes"] if note["kind"] == "unused"]
    return record


def translated_record(run: Run, language: str) -> RunRecord:
    """To explain a run in another language. It has no seal, as only the English one is stored."""
    with watching():
        template = template_of(run, language)
        numbers = template.numbers(run)
        assert numbers is not None
        return cast(RunRecord, template.make(numbers))


def seal_of(record: Mapping[str, Any]) -> dict[str, str]:
    """A checksum of each part that a replay has to take on trust."""
    parts = {key: record[key] for key in _SEALED if key in record}
    # A program that only passes JSON on may write 3.0 as 3.
    parts |= {key: json.loads(json.dumps(record[key]), parse_int=float) for key in SEARCH if key in record}
    for section in ("inputs", "packs"):
        if isinstance(record.get(section), dict):
            parts |= {f"{section}.{name}": value for name, value in record[section].items()}
    if "definitions" in record:
        parts["definitions"] = definitions_digest(str(record["definitions"]))
        parts |= {"notes": notes} if (notes := case_file_notes(record)) else {}
    return {path: _checksum(path, value) for path, value in parts.items()}


def _checksum(path: str, value: object) -> str:
    if (known := _checksums.get(key := (path, repr(value)))) is None:
        if len(_checksums) >= _MOST_KEPT:
            _checksums.clear()
        known = _checksums[key] = short_digest(_CANONICAL.encode([path, value]))
    return known
