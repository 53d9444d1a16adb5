"""The keys of a record that say what its rules were, and who held them against the print."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from normwerk.core.derivation.reviews import reviewers, reviews_of
from normwerk.core.derivation.run import Run
from normwerk.core.record.model import RecordedReview
from normwerk.language.reading.sources import short_digest

CASE_FILE_SUBJECT = "case file"
# Every record of a plan holds the same text.
definitions_digest = lru_cache(maxsize=64)(short_digest)


def provenance_of(run: Run) -> dict[str, Any]:
    keys: dict[str, Any] = {"review": _review(run)} if run.plan.ticks else {}
    return keys | ({"definitions": run.plan.definitions} if run.plan.definitions else {})


def case_file_notes(record: Mapping[str, Any]) -> list[Any]:
    """They are about how the file was written, so no replay can give them."""
    notes = record.get("notes")
    listed = notes if isinstance(notes, list) else ()
    return [note for note in listed if isinstance(note, dict) and note.get("subject") == CASE_FILE_SUBJECT]


def _review(run: Run) -> RecordedReview:
    reviews = reviews_of(run)
    return RecordedReview(
        rules=len(reviews),
        held=sum(review.state in ("agrees", "wrong") for review in reviews),
        by=[
            {"name": name, "date": date, "rules": count} for (name, date), count in reviewers(reviews).items()
        ],
        wrong=[review.about.name for review in reviews if review.state == "wrong"],
        lapsed=[review.about.name for review in reviews if review.state == "lapsed"],
    )
