"""Whether a record is true to the rules that it was made with: every number and text, against a replay."""

from collections.abc import Iterator

from normwerk.core.derivation.run import Run
from normwerk.core.record.build import SEARCH, Json, record_of
from normwerk.core.record.provenance import case_file_notes
from normwerk.language.messages import message
from normwerk.tools.verify.agreement import ABSENT, Matcher, Mismatch
from normwerk.tools.verify.findings import Finding, shown
from normwerk.tools.verify.releases import Release
from normwerk.tools.verify.stored import entries
from normwerk.tools.verify.wording import as_worded_by, is_later_message

_TAKEN_ON_TRUST = ("engine", "norms", "packs", "seal", "definitions", *SEARCH)  # the seal answers for these


def mismatches(record: Json, run: Run, moved: dict[str, str], release: Release | None) -> list[Mismatch]:
    """`release` is the one that made the record. What only later ones write is not missed in it."""
    fresh: Json = dict(record_of(run))
    if fresh["notes"] != (notes := record.get("notes")) and isinstance(notes, list):
        if "definitions" in record:  # its seal answers for the notes on the case file, which a replay lacks
            record = record | {"notes": [note for note in notes if note not in case_file_notes(record)]}
        if release:
            fresh["notes"] = list(_notes_of_release(fresh["notes"], notes, release))
    matcher = Matcher(fresh, moved)
    found = (
        mismatch
        for key in fresh | record
        if key not in _TAKEN_ON_TRUST
        for mismatch in matcher.mismatches(record.get(key, ABSENT), fresh.get(key, ABSENT), (key,))
    )
    return [mismatch for mismatch in found if not (release and _is_of_later_release(mismatch, release))]


def _notes_of_release(replayed: list[Json], recorded: list[object], release: Release) -> Iterator[Json]:
    for note in replayed:
        readings = (note | {"text": text} for text in as_worded_by(release, note["text"]))
        if same := next((reading for reading in readings if reading in recorded), None):
            yield same
        elif not (is_later_message(release, note["text"]) or _is_later_note(note, release)):
            yield note


def _is_later_note(note: Json, release: Release) -> bool:
    """The first release did not list the fields of a list that depart from their default."""
    return release.version == "0.1.0" and note["kind"] == "overridden" and "." in note["subject"]


def _is_of_later_release(mismatch: Mismatch, release: Release) -> bool:
    path, recorded, replayed = mismatch
    if recorded is ABSENT:
        is_named_by_a_pack = len(path) == 2 or path[-2:-1] == ("member",)
        return isinstance(path[-1], str) and not is_named_by_a_pack and path[-1] not in release.record_keys
    return (
        isinstance(recorded, str)
        and isinstance(replayed, str)
        and recorded in as_worded_by(release, replayed)
    )


def is_line_in(mismatch: Mismatch, record: Json, files: set[str]) -> bool:
    """Whether it is only where a definition stands in one of these files."""
    if mismatch.path[0] != "trace" or mismatch.path[-1] != "line" or mismatch.recorded is ABSENT:
        return False
    source = record
    for part in mismatch.path[:-1]:
        source = source[part]  # type: ignore[index]
    return str(source.get("file")) in files


def files_of(record: Json, packs: set[str]) -> set[str]:
    """The files of these packs that its trace cites."""
    trace = list(entries(record, "trace").values())
    lists = (entry.get(key) for entry in trace for key in ("replaces", "variants"))
    sources = [*trace, *(source for listed in lists if isinstance(listed, list) for source in listed)]
    return {str(s.get("file")) for s in sources if isinstance(s, dict) and str(s.get("pack")) in packs}


def as_finding(kind: str, mismatch: Mismatch) -> Finding:
    path = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in mismatch.path)[1:]
    how = "missing" if mismatch.recorded is ABSENT else "extra" if mismatch.replayed is ABSENT else "other"
    old, new = shown(mismatch.recorded), shown(mismatch.replayed)
    return Finding(kind, path, message(f"verify.value_{how}", old=old, new=new))
