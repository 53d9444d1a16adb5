"""What changed between two stacks, as text."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import WIDTH, paragraph
from normwerk.language.messages import localized, say


def difference_text(record: Json) -> str:
    lines = [headline(record)]
    for side in ("before", "after"):
        lines += paragraph(", ".join(record["packs"][f"only_{side}"]), f"{say(f'diff.only_{side}')}: ")
    for status, changes in groupby(record["changes"], lambda change: change["status"]):
        lines += ["", say(f"diff.{status}_heading")]
        lines += [line for change in changes for line in _lines(change)]
    return "\n".join(lines)


def headline(record: Json) -> str:
    counts = Counter(change["status"] for change in record["changes"])
    summary = ", ".join(f"{count} {say(f'diff.{status}')}" for status, count in counts.items())
    within = say("diff.within", calculation=record["calculation"]) if "calculation" in record else ""
    stacks = " -> ".join(",".join(record[side]) for side in ("before", "after"))
    return f"{stacks}{within}: {summary or say('diff.nothing')}"


def _lines(change: Json) -> Iterator[str]:
    sources = [source for source in (change["before"], change["after"]) if source]
    cited = dict.fromkeys(
        ", ".join(filter(None, (source["pack"], localized(source["clause"])))) for source in sources
    )
    yield f"  {change['name']}" + (f"  [{localized(change['title'])}]" if change["title"] else "")
    yield f"    {' -> '.join(cited)}"
    if len(sources) == 1:
        yield from paragraph(localized(sources[0]["formula"]), "    ", "      ")
    for part in change["parts"]:
        yield from _part_lines(part, change["status"]) if part["part"] != "clause" else ()
    yield from paragraph(localized(change["reason"]), f"    {say('diff.reason')}: ", "      ")
    if change["status"] not in ("rewritten", "renumbered", "reworded"):
        for calculation, reached in change["reaches"].items():
            names = ", ".join(reached["checks"]) or say(
                "diff.results_only", names=", ".join(reached["results"])
            )
            yield from paragraph(names, f"    {say('diff.reaches', calculation=calculation)}: ", "      ")
        yield from () if change["reaches"] else [f"    {say('diff.reaches_nothing')}"]


def _part_lines(part: Json, status: str) -> list[str]:
    remark = localized(part["remark"]) or (
        say("diff.same_meaning") if part["status"] == "rewritten" != status else ""
    )
    label = f"    {localized(part['part'])}{f' ({remark})' if remark else ''}"
    before, after = (localized(part[side] or "") for side in ("before", "after"))
    if part["before"] is None or part["after"] is None:
        how = say("diff.added" if part["before"] is None else "diff.removed")
        return paragraph(before or after or "-", f"{label} {how}: ", "      ")
    if len(line := f"{label}: {before} -> {after}") <= WIDTH:
        return [line]
    old, new = (paragraph(text, f"      {mark} ", " " * 8) for text, mark in ((before, "-"), (after, "+")))
    return [f"{label}:", *old, *new]
