"""What can be wrong with a stored record, and how its packs and rules differ from those in a plan."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normwerk.core.plan.model import Plan
from normwerk.core.record.build import Json, seal_of
from normwerk.language.messages import localized, message, say
from normwerk.tools.verify.agreement import ABSENT
from normwerk.tools.verify.stored import entries

_LONGEST_VALUE = 70


@dataclass(frozen=True)
class Finding:
    # edited, corrected, differs, rule changed, pack changed, pack missing, not shipped or not replayed
    kind: str
    subject: str  # a path in the record, a rule or a pack
    text: str

    def __str__(self) -> str:
        """On one line, so that a record's own text cannot pose as a line of a report."""
        kind = say(f"verify.kind_{self.kind}".replace(" ", "_"))
        line = f"{kind}: {self.subject}: {localized(self.text)}"
        return "".join(letter if letter.isprintable() else " " for letter in line)


def broken_seals(record: Json) -> Iterator[Finding]:
    return seal_findings(record.get("seal"), seal_of(record))


def seal_findings(stored: object, now: dict[str, str]) -> Iterator[Finding]:
    if not isinstance(stored, dict):
        yield Finding("edited", "seal", message("verify.seal_removed"))
        return
    for path in now | stored:
        if stored.get(path, ABSENT) != now.get(path):
            how = "removed" if path not in now else "changed" if path in stored else "added"
            yield Finding("edited", path, message(f"verify.{how}_later"))


def changed_packs(record: Json, plan: Plan, moved: dict[str, str], shipped: bool) -> Iterator[Finding]:
    """Among the shipped packs, or among the user's."""
    recorded = entries(record, "packs")
    then = {id: pack.get("hash") for id, pack in recorded.items() if bool(pack.get("shipped")) == shipped}
    now = {
        id if shipped else moved.get(id, id): p.hash for id, p in plan.packs.items() if p.shipped == shipped
    }
    for id in then | now:
        if then.get(id) != now.get(id) and not (shipped and _is_idle(id, record, plan)):
            how = "gone" if id not in now else "other_files" if id in then else "added"
            yield Finding("pack changed", id, message(f"verify.pack_{how}"))


def _is_idle(id: str, record: Json, plan: Plan) -> bool:
    """General packs lie under every stack, whatever the calculation. A norm has an edition in its name."""
    is_general = plan.packs[id].is_general if id in plan.packs else ":" not in id
    return is_general and all(entry.get("pack") != id for entry in entries(record, "trace").values())


def changed_rules(record: Json, plan: Plan, packs: set[str], moved: dict[str, str]) -> Iterator[Finding]:
    """Of these packs. From the plan and not from a run, as a changed rule may now refuse the case."""
    for key, entry in entries(record, "trace").items() if packs else ():
        now = plan.about(key) if key in plan.nodes or key in plan.callables else None
        if not packs & {str(entry.get("pack")), moved.get(now.pack, now.pack) if now else ""}:
            continue
        if now is None:
            yield Finding("rule changed", key, message("verify.rule_gone"))
        elif now.hash != entry.get("hash"):
            code = "verify.rule_settings" if entry.get("formula") == now.formula else "verify.rule_formula"
            place = f"{now.file}:{now.place.line}"
            text = message(code, old=shown(entry.get("formula")), new=shown(now.formula), place=place)
            yield Finding("rule changed", key, text)


def misdescribed_packs(record: Json, plan: Plan) -> Iterator[Finding]:
    """Where the list of packs does not fit the definitions, as when a user's pack is called shipped."""
    recorded = entries(record, "packs")
    for id in recorded | plan.packs:
        if id not in plan.packs or recorded.get(id, {}).get("shipped") is not plan.packs[id].shipped:
            yield Finding("edited", f"packs.{id}", message("verify.changed_later"))


def other_rules(plan: Plan, genuine: Plan) -> list[str]:
    """The definitions that the two do not state alike."""
    first, second = (
        {
            about.name: (about.hash, about.pack, about.clause, about.evidence, about.title)
            for about in map(each.about, (*each.nodes, *each.callables))
            if "#" not in about.name
        }
        for each in (plan, genuine)
    )
    return [name for name in first | second if first.get(name) != second.get(name)]


def shown(value: Any) -> str:
    text = f"{value:.11g}" if isinstance(value, float) else repr(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[: _LONGEST_VALUE - 3]}..."
