"""Finds a value in a record, and what it rests on."""

from collections import deque

from normwerk.core.record.build import FORMAT, Json
from normwerk.core.record.model import Link, RecordedWorking, RunRecord
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import joined, message

Address = tuple[str, int | None]  # a key of the trace, and the number of one of its workings


def short_name(key: str) -> str:
    name, bracket, variants = key.partition("[")
    return name.rpartition("#" if "#" in name else ".")[2] + bracket + variants


def address_of(link: Link) -> Address:
    key, number = link
    assert isinstance(key, str) and not isinstance(number, str)
    return key, number


def working_at(record: RunRecord, address: Address) -> RecordedWorking | None:
    key, number = address
    return None if number is None else record["trace"][key]["workings"][number]


def used_by(record: RunRecord, address: Address) -> list[Address]:
    """Without the axes."""
    working = working_at(record, address)
    uses = map(address_of, working.get("uses", ()) if working else ())
    return [used for used in uses if record["trace"][used[0]]["kind"] != "axis"]


def own_name(record: RunRecord, typed: str) -> str:
    """A value also goes by its title, as that is what other languages than English print."""
    trace = record["trace"]
    if typed in record["checks"] or typed in record["results"] or typed in map(short_name, trace):
        return typed
    keys = [key for key, entry in trace.items() if entry["title"].casefold() == typed.casefold() != ""]
    checks = [name for name, check in record["checks"].items() if check["working"][0] in keys]
    if len(found := checks or keys) > 1:
        raise error("explain.ambiguous", name=quoted(typed), names=joined(found, message("explain.or")))
    return found[0] if found else typed


def locate(record: RunRecord, name: str) -> Address:
    """A check, a result, or a value of the trace by its full or its last name."""
    trace = record["trace"]
    if found := record["checks"].get(name) or record["results"].get(name):
        return address_of(found["working"])
    keys = [name] if name in trace else [key for key in trace if key.partition(".")[2] == name]
    keys = keys or [key for key in trace if short_name(key) == name]
    inputs = [key for key in keys if trace[key]["kind"] == "input"]
    if len(keys) == 1 or len(inputs) == 1:
        key = (inputs or keys)[0]
        return key, 0 if trace[key].get("workings") else None
    if keys:
        raise error("explain.ambiguous", name=quoted(name), names=joined(keys, message("explain.or")))
    known = [
        *record["checks"],
        *record["results"],
        *(key if "." in name else short_name(key) for key in trace),
    ]
    hint = joined((suggest(name, known, ""), message("explain.only_what_is_read")))
    raise error("explain.no_value", name=quoted(name), hint=hint)


def derivation(record: RunRecord, name: str, depth: int | None) -> Json:
    """Each working once, nearest first. Those at `depth` have no `uses`."""
    root = locate(record, name)
    numbers: dict[Address, int] = {root: 0}
    waiting, values = deque([(root, 0)]), []
    while waiting:
        address, level = waiting.popleft()
        uses = used_by(record, address) if depth is None or level <= depth else []
        for used in uses:
            if used not in numbers:
                numbers[used] = len(numbers)
                waiting.append((used, level + 1))
        entry = record["trace"][address[0]]
        about = {k: v for k, v in entry.items() if k not in ("uses", "workings", "values", "value", "axes")}
        links = [numbers[used] for used in uses]
        values.append({**about, **(working_at(record, address) or {}), "key": address[0], "uses": links})
    return {"format": FORMAT, "key": root[0], "values": values}
