"""The derivation of a value, from a record alone."""

from collections.abc import Iterator
from itertools import product

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import columns, recorded_value, unity_text
from normwerk.language.errors import error, quoted, suggest

Link = tuple[str, int | None]  # a key of the trace, and the number of one of its workings
_DEEPEST_INDENT = 20
_MOST_ROWS = 24
_LONGEST_FILLED = 400


def short_name(key: str) -> str:
    name, bracket, variants = key.partition("[")
    return name.rpartition("#" if "#" in name else ".")[2] + bracket + variants


def locate(record: Json, name: str) -> Link:
    """A check, a result, or a value of the trace by its full or its last name."""
    trace = record["trace"]
    for section in ("checks", "results"):
        if name in record[section]:
            key, number = record[section][name]["working"]
            return key, number
    keys = [name] if name in trace else [key for key in trace if key.partition(".")[2] == name]
    keys = keys or [key for key in trace if short_name(key) == name]
    inputs = [key for key in keys if trace[key]["kind"] == "input"]
    if len(keys) == 1 or len(inputs) == 1:
        key = (inputs or keys)[0]
        return key, 0 if trace[key].get("workings") else None
    if keys:
        raise error(f"the name {quoted(name)} is ambiguous", hint=f"Write {' or '.join(keys)}.")
    known = [
        *record["checks"],
        *record["results"],
        *(key if "." in name else short_name(key) for key in trace),
    ]
    hint = f"{suggest(name, known, '')} The trace holds only what this case reads.".strip()
    raise error(f"this result has no value {quoted(name)}", hint=hint)


def explain_all(record: Json) -> str:
    """Every check and result, with each value worked out once."""
    shown: set[Link] = set()
    names = (*record["checks"], *record["results"])
    return "\n\n".join(explain(record, n, None, shown) for n in names if locate(record, n) not in shown)


def explain(record: Json, name: str, depth: int | None = None, shown: set[Link] | None = None) -> str:
    """Down to the inputs, or `depth` levels below the value."""
    trace, root = record["trace"], locate(record, name)
    lines: list[str] = []
    shown = set() if shown is None else shown
    waiting = [(root, 0)]
    while waiting:
        link, level = waiting.pop()
        (key, number), indent = link, "  " * min(level, _DEEPEST_INDENT)
        entry = trace[key]
        working = {} if number is None else entry["workings"][number]
        if link in shown or (depth is not None and level > depth):
            lines.append(f"{indent}{headline(key, entry, working)}{' (see above)' if link in shown else ''}")
            continue
        shown.add(link)
        first, *rest = _block(key, entry, working)
        lines += [indent + first, *(f"{indent}  | {line}" for line in rest)]
        if not level:
            lines += [f"  | {line}" for line in (*_reason(record, key), *_all_members(trace, entry))]
        uses = [(used, at) for used, at in working.get("uses", ()) if trace[used]["kind"] != "axis"]
        waiting += [(used, level + 1) for used in reversed(uses)]
    return "\n".join(lines)


def _value(entry: Json, working: Json) -> str:
    if entry["kind"] == "check":
        return f"{unity_text(working.get('value'), 3)} ({working.get('status', 'not applicable')})"
    return recorded_value(working.get("value"), entry.get("unit", ""))


def headline(key: str, entry: Json, working: Json) -> str:
    at = ", ".join(working.get("member", {}).values())
    return (f"{key} = {_value(entry, working)}" if working else key) + (f" at {at}" if at else "")


def cited(source: Json) -> str:
    return (
        f"{', '.join(filter(None, (source['pack'], source['clause'])))} ({source['file']}:{source['line']})"
    )


def _block(key: str, entry: Json, working: Json) -> Iterator[str]:
    origin = working.get("origin")
    title = "; ".join(
        filter(None, (entry["title"], {"given": "input", "default": "default"}.get(origin or "")))
    )
    yield headline(key, entry, working) + (f"  [{title}]" if title else "")
    if origin == "given":
        if "overrides" in entry:
            default = recorded_value(entry["overrides"], entry["unit"])
            yield f"overrides the default {default} of {cited(entry)}"
        return
    value, filled = _value(entry, working), working.get("filled", "")
    if entry["formula"] and entry["formula"] != value:
        yield entry["formula"] if entry["kind"] in ("check", "table", "function") else f"= {entry['formula']}"
    yield from working.get("steps", ())
    if len(filled) > _LONGEST_FILLED:
        filled = f"{filled[:_LONGEST_FILLED]} ... (in full in the record)"
    if filled and filled.strip('"') not in (entry["formula"], value):
        yield filled if entry["kind"] == "check" else f"= {filled} = {value}"
    yield cited(entry) + (", unconfirmed" if entry["evidence"] == "unconfirmed" else "")
    for variant in entry.get("variants", ()):
        yield f"under {variant['title'] or variant['rule']}: {cited(variant)}"
    for older in entry.get("replaces", ()):
        if older["formula"]:
            yield f"replaces {older['formula']} of {cited(older)}"
    if entry.get("reason"):
        yield f"{'departs from the norm' if entry.get('departure') else 'reason'}: {entry['reason']}"
    if entry.get("assumption"):
        yield f"assumes: {entry['assumption']}"
    for erratum in entry.get("errata", ()):
        yield f"erratum: printed {erratum['printed']}; used {erratum['used']}. {erratum['reason']}"


def _reason(record: Json, key: str) -> list[str]:
    return [
        check["reason"]
        for check in record["checks"].values()
        if check["working"][0] == key and check["reason"]
    ]


def _all_members(trace: Json, entry: Json) -> list[str]:
    axes = [trace.get(axis, {}).get("values") for axis in entry.get("axes", ())]
    if "values" not in entry or not all(axes):
        return []
    values = {}
    for member in product(*map(enumerate, axes)):
        value = entry["values"]
        for position, _ in member:
            value = value[position]
        if value is not None:
            values[", ".join(label for _, label in member)] = value
    names = list(values)
    if len(names) > _MOST_ROWS:  # the highest must not be among those that are cut off
        names.sort(key=lambda name: -abs(values[name]) if isinstance(values[name], float) else 0)
    rows = [[recorded_value(values[name], entry["unit"]), name] for name in names]
    more = [f"  and {len(rows) - _MOST_ROWS} more in the record"] if len(rows) > _MOST_ROWS else []
    return ["every member:", *columns(rows[:_MOST_ROWS], indent="  "), *more] if len(rows) > 1 else []
