"""The derivation of a value, from a record alone."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from normwerk.core.derivation.run import Run
from normwerk.core.record.build import translated_record
from normwerk.core.record.model import RecordedSource, RecordedWorking, RunRecord, TraceEntry
from normwerk.frontends.text.layout import columns, recorded_value, status_text, unity_text
from normwerk.language.messages import current_language, say
from normwerk.tools.explain.tracing import Address, locate, used_by, working_at

_DEEPEST_INDENT = 20
_MOST_ROWS = 24
_LONGEST_FILLED = 400


def in_current_language(record: RunRecord, run: Run) -> RunRecord:
    """A record is in English. With its run at hand, its titles and steps can be translated."""
    return record if current_language() == "en" else translated_record(run, current_language())


def explain_all(record: RunRecord) -> str:
    """Every check and result, with each value worked out once."""
    shown: set[Address] = set()
    names = (*record["checks"], *record["results"])
    return "\n\n".join(explain(record, n, None, shown) for n in names if locate(record, n) not in shown)


def explain(record: RunRecord, name: str, depth: int | None = None, shown: set[Address] | None = None) -> str:
    """Down to the inputs, or `depth` levels below the value."""
    lines: list[str] = []
    shown = set() if shown is None else shown
    waiting = [(locate(record, name), 0)]
    while waiting:
        address, level = waiting.pop()
        key, indent = address[0], "  " * min(level, _DEEPEST_INDENT)
        entry, working = record["trace"][key], working_at(record, address)
        if address in shown or (depth is not None and level > depth):
            above = f" ({say('explain.see_above')})" if address in shown else ""
            lines.append(f"{indent}{headline(key, entry, working)}{above}")
            continue
        shown.add(address)
        first, *rest = _block(key, entry, working)
        lines += [indent + first, *(f"{indent}  | {line}" for line in rest)]
        if not level:
            reasons = (check["reason"] for check in record["checks"].values() if check["working"][0] == key)
            lines += [f"  | {line}" for line in (*filter(None, reasons), *_all_members(record, entry))]
        waiting += [(used, level + 1) for used in reversed(used_by(record, address))]
    return "\n".join(lines)


def _value(entry: TraceEntry, working: RecordedWorking) -> str:
    value = working["value"]
    if entry["kind"] == "check" and not isinstance(value, str):
        return f"{unity_text(value, 3)} ({status_text(working.get('status', 'not applicable'))})"
    return recorded_value(value, entry.get("unit", ""))


def headline(key: str, entry: TraceEntry, working: RecordedWorking | None) -> str:
    if working is None:
        return key
    text, at = f"{key} = {_value(entry, working)}", ", ".join(working.get("member", {}).values())
    return say("explain.value_at", value=text, member=at) if at else text


def cited(source: RecordedSource) -> str:
    return (
        f"{', '.join(filter(None, (source['pack'], source['clause'])))} ({source['file']}:{source['line']})"
    )


def _block(key: str, entry: TraceEntry, found: RecordedWorking | None) -> Iterator[str]:
    working: RecordedWorking = found or {"value": None}
    origin = working.get("origin", "")
    kind = say("explain.input") if origin == "given" else say("explain.default") if origin else ""
    title = "; ".join(filter(None, (entry["title"], kind)))
    yield headline(key, entry, found) + (f"  [{title}]" if title else "")
    if origin == "given":
        if "overrides" in entry:
            default = recorded_value(entry["overrides"], entry["unit"])
            yield say("explain.overrides", default=default, source=cited(entry))
        return
    value, filled = _value(entry, working), working.get("filled", "")
    if entry["formula"] and entry["formula"] != value:
        yield entry["formula"] if entry["kind"] in ("check", "table", "function") else f"= {entry['formula']}"
    yield from working.get("steps", ())
    if len(filled) > _LONGEST_FILLED:
        filled = say("explain.cut_short", start=filled[:_LONGEST_FILLED])
    if filled and filled.strip('"') not in (entry["formula"], value):
        yield filled if entry["kind"] == "check" else f"= {filled} = {value}"
    yield cited(entry) + (f", {say('report.unconfirmed')}" if entry["evidence"] == "unconfirmed" else "")
    for variant in entry.get("variants", ()):
        yield say("explain.under", variant=variant["title"] or variant["rule"], source=cited(variant))
    for older in entry.get("replaces", ()):
        if older["formula"]:
            yield say("explain.replaces", formula=older["formula"], source=cited(older))
    if entry.get("reason"):
        yield say("explain.departs" if entry.get("departure") else "explain.reason", reason=entry["reason"])
    if entry.get("assumption"):
        yield say("explain.assumes", assumption=entry["assumption"])
    for erratum in entry.get("errata", ()):
        yield say(
            "explain.erratum", printed=erratum["printed"], used=erratum["used"], reason=erratum["reason"]
        )


def _all_members(record: RunRecord, entry: TraceEntry) -> list[str]:
    trace = record["trace"]
    axes = [trace[axis].get("values", []) if axis in trace else [] for axis in entry.get("axes", ())]
    if "values" not in entry or not all(axes):
        return []
    values = {}
    for member in product(*map(enumerate, axes)):
        value: Any = entry["values"]
        for position, _ in member:
            value = value[position]
        if value is not None:
            values[", ".join(label for _, label in member)] = value
    names = list(values)
    if len(names) > _MOST_ROWS:  # the highest must not be among those that are cut off
        names.sort(key=lambda name: -abs(values[name]) if isinstance(values[name], float) else 0)
    rows = [[recorded_value(values[name], entry["unit"]), name] for name in names]
    more = (
        [f"  {say('explain.more_members', number=len(rows) - _MOST_ROWS)}"] if len(rows) > _MOST_ROWS else []
    )
    return (
        [say("explain.every_member"), *columns(rows[:_MOST_ROWS], indent="  "), *more]
        if len(rows) > 1
        else []
    )
