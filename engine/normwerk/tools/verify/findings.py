"""All that is wrong with a stored record: edits, changed packs and rules, and values that no longer agree."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normwerk.core.plan.model import Plan
from normwerk.core.record.build import SEARCH, Json, record_of, seal_of
from normwerk.frontends.text.layout import printable
from normwerk.tools.verify.agreement import ABSENT, Matcher, Mismatch
from normwerk.tools.verify.replay import WHERE_IT_IS, Replay, entries
from normwerk.version import __version__

CHANGES = ("pack changed", "rule changed")
_LONGEST_VALUE = 70
_TAKEN_ON_TRUST = ("engine", "norms", "packs", "seal", *SEARCH)  # the seal answers for these


@dataclass(frozen=True)
class Finding:
    kind: str  # edited, differs, rule changed, pack changed, pack missing or not replayed
    subject: str  # a path in the record, a rule or a pack
    text: str

    def __str__(self) -> str:
        """On one line, so that a record's own text cannot pose as a line of a report."""
        return printable(f"{self.kind}: {self.subject}: {self.text}")


def findings_of(record: Json, replayed: Replay) -> tuple[list[Finding], list[str]]:
    """The findings, and remarks on what is no fault."""
    found, remarks = list(_broken_seals(record)), []
    for name in replayed.missing:
        text = f"not found beside the record or in the current folder, so nothing was replayed. {WHERE_IT_IS}"
        found.append(Finding("pack missing", name, text))
    is_same_engine = record.get("engine") == __version__
    if not is_same_engine:
        remarks.append(f"It was made by normwerk {_shown(record.get('engine'))}; this is {__version__}.")
    if "solution" in record:
        remarks.append("The case at the solution is what a replay checks, and not the search that found it.")
    if replayed.program:
        plan = replayed.program.plan
        packs = dict(_changed_packs(record, plan, replayed.moved))
        if idle := [id for id in packs if _is_idle(id, record, plan)]:
            remarks.append(f"General packs that it does not rest on have changed: {', '.join(idle)}.")
        found += [Finding("pack changed", id, text) for id, text in packs.items() if id not in idle]
        found += _changed_rules(record, plan, set(packs), replayed.moved)
    if replayed.obstacle:
        found.append(Finding("not replayed", "case", replayed.obstacle))
    if replayed.run:
        # With all else as it was, only an edit can explain a difference.
        kind = "edited" if is_same_engine and not found else "differs"
        changed = {finding.subject for finding in found if finding.kind in CHANGES}
        found += [
            Finding(kind, _path_text(mismatch.path), _contrast(mismatch))
            for mismatch in _mismatches(record, record_of(replayed.run), replayed.moved)
            if not (changed and _follows_from_change(mismatch.path, changed))
        ]
    return found, remarks


def _broken_seals(record: Json) -> Iterator[Finding]:
    stored, now = record.get("seal"), seal_of(record)
    if not isinstance(stored, dict):
        yield Finding("edited", "seal", "it was removed")
        return
    for path in now | stored:
        if stored.get(path, ABSENT) != now.get(path):
            how = "removed" if path not in now else "changed" if path in stored else "added"
            yield Finding("edited", path, f"{how} after the record was made")


def _changed_packs(record: Json, plan: Plan, moved: dict[str, str]) -> Iterator[tuple[str, str]]:
    then = {id: pack.get("hash") for id, pack in entries(record, "packs").items()}
    now = {id if pack.shipped else moved.get(id, id): pack.hash for id, pack in plan.packs.items()}
    for id in then | now:
        if id not in now:
            yield id, "it is no longer among the norms"
        elif then.get(id) != now[id]:
            yield id, "its files are not as they were" if id in then else "it was not among the norms"


def _is_idle(id: str, record: Json, plan: Plan) -> bool:
    """General packs lie under every stack, whatever the calculation."""
    if id in plan.packs:
        is_general = plan.packs[id].is_general
    else:  # every shipped norm has an edition in its name
        is_general = ":" not in id and entries(record, "packs")[id].get("shipped") is True
    return is_general and all(entry.get("pack") != id for entry in entries(record, "trace").values())


def _changed_rules(record: Json, plan: Plan, packs: set[str], moved: dict[str, str]) -> Iterator[Finding]:
    """From the plan and not from the run, as a changed rule may now refuse the case."""
    for key, entry in entries(record, "trace").items():
        now = plan.about(key) if key in plan.nodes or key in plan.callables else None
        if not packs & {str(entry.get("pack")), moved.get(now.pack, now.pack) if now else ""}:
            continue
        if now is None:
            yield Finding("rule changed", key, "it is no longer part of the calculation")
        elif now.hash != entry.get("hash"):
            text = f"was {_shown(entry.get('formula'))}, is now {_shown(now.formula)}"
            text = "its cells, limits or settings changed" if entry.get("formula") == now.formula else text
            yield Finding("rule changed", key, f"{text} ({now.file}:{now.place.line})")


def _mismatches(record: Json, fresh: Json, moved: dict[str, str]) -> Iterator[Mismatch]:
    matcher = Matcher(fresh, moved)
    for key in fresh | record:
        if key not in _TAKEN_ON_TRUST:
            yield from matcher.mismatches(record.get(key, ABSENT), fresh.get(key, ABSENT), (key,))


def _follows_from_change(path: tuple[str | int, ...], changed: set[str]) -> bool:
    """Where a rule stands in its files, and the formula of one that is already named as changed."""
    if path[0] != "trace" or len(path) < 3:
        return False
    return path[-1] in ("file", "line") or (path[1] in changed and path[2:] in (("formula",), ("hash",)))


def _path_text(path: tuple[str | int, ...]) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)[1:]


def _contrast(mismatch: Mismatch) -> str:
    if mismatch.recorded is ABSENT:
        return f"missing from the record; the replay gives {_shown(mismatch.replayed)}"
    now = "has no such thing" if mismatch.replayed is ABSENT else f"gives {_shown(mismatch.replayed)}"
    return f"the record says {_shown(mismatch.recorded)}, the replay {now}"


def _shown(value: Any) -> str:
    text = f"{value:.11g}" if isinstance(value, float) else repr(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[: _LONGEST_VALUE - 3]}..."
