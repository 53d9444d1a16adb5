"""`diff`: what changed between two stacks, without a case."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from normwerk.core.cases.loading import Norms, names_of
from normwerk.core.record.build import FORMAT, Json, to_json
from normwerk.frontends.text.layout import WIDTH, paragraph
from normwerk.tools.diff.changes import changes_between
from normwerk.tools.diff.editions import Edition

_HEADINGS = {
    "changed": "Changed",
    "undecided": "Undecided: treat these as changed",
    "added": "Added",
    "withdrawn": "Withdrawn",
    "rewritten": "Rewritten, with the same meaning",
    "renumbered": "Renumbered, with the same meaning",
    "reworded": "Reworded, with the same meaning",
}


@dataclass(frozen=True)
class Difference:
    record: Json

    def to_json(self) -> str:
        return to_json(self.record)

    def __repr__(self) -> str:
        return f"<Difference {_headline(self.record)}>"

    def __str__(self) -> str:
        lines = [_headline(self.record)]
        for side, word in (("before", "Packs left out"), ("after", "Packs taken in")):
            lines += paragraph(", ".join(self.record["packs"][f"only_{side}"]), f"{word}: ")
        for status, changes in groupby(self.record["changes"], lambda change: change["status"]):
            lines += ["", _HEADINGS[status]]
            lines += [line for change in changes for line in _lines(change)]
        return "\n".join(lines)


def diff(before: Norms, after: Norms) -> Difference:
    """The definitions that were added, withdrawn and changed, and the checks that each reaches."""
    old, new = Edition(names_of(before)), Edition(names_of(after))
    first, second = old.book.stack.packs, new.book.stack.packs
    return Difference(
        {
            "format": FORMAT,
            "before": [*map(str, old.names)],
            "after": [*map(str, new.names)],
            "packs": {
                "only_before": [id for id in first if id not in second],
                "only_after": [id for id in second if id not in first],
            },
            "changes": changes_between(old, new),
        }
    )


def _headline(record: Json) -> str:
    counts = Counter(change["status"] for change in record["changes"])
    summary = ", ".join(f"{count} {status}" for status, count in counts.items()) or "no rule differs"
    return f"{','.join(record['before'])} -> {','.join(record['after'])}: {summary}"


def _lines(change: Json) -> Iterator[str]:
    sources = [source for source in (change["before"], change["after"]) if source]
    cited = dict.fromkeys(", ".join(filter(None, (source["pack"], source["clause"]))) for source in sources)
    yield f"  {change['name']}" + (f"  [{change['title']}]" if change["title"] else "")
    yield f"    {' -> '.join(cited)}"
    if len(sources) == 1:
        yield from paragraph(sources[0]["formula"], "    ", "      ")
    for part in change["parts"]:
        yield from _part_lines(part, change["status"]) if part["part"] != "clause" else ()
    yield from paragraph(change["reason"], "    reason: ", "      ")
    if change["status"] not in ("rewritten", "renumbered", "reworded"):
        for calculation, reached in change["reaches"].items():
            names = ", ".join(reached["checks"]) or f"no check, but {', '.join(reached['results'])}"
            yield from paragraph(names, f"    reaches {calculation}: ", "      ")
        yield from () if change["reaches"] else ["    reaches no check or result"]


def _part_lines(part: Json, status: str) -> list[str]:
    remark = part["remark"] or ("same meaning" if part["status"] == "rewritten" != status else "")
    label = f"    {part['part']}{f' ({remark})' if remark else ''}"
    if part["before"] is None or part["after"] is None:
        how = "added" if part["before"] is None else "removed"
        return paragraph(part["before"] or part["after"] or "-", f"{label} {how}: ", "      ")
    if len(line := f"{label}: {part['before']} -> {part['after']}") <= WIDTH:
        return [line]
    old, new = (
        paragraph(part[side], f"      {mark} ", " " * 8) for side, mark in (("before", "-"), ("after", "+"))
    )
    return [f"{label}:", *old, *new]
