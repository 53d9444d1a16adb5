"""A comparison on one screen."""

from collections import Counter
from collections.abc import Iterable

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import WIDTH, columns, flowed, paragraph, recorded_value
from normwerk.language.messages import in_language
from normwerk.tools.compare.causes import Difference
from normwerk.tools.compare.caveats import caveats
from normwerk.tools.compare.comparison import Comparison
from normwerk.tools.compare.wording import cells_of, check_text, method_text, place_text, signed, typed_text

_LEAST_ROOM = 40  # for causes beside the values; with less they go below them
_MORE = "For every cause of one check or result, add --explain NAME."
_SHORT = 12  # a formula of this length stands in the list of changes


def overview(comparison: Comparison) -> str:
    run = comparison.runs[0]
    title = run.entry.heading.get("title") or in_language(run.plan.title) or run.plan.calculation
    *tables, closing = _by_concerns(comparison) if comparison.shares_few_rules else _by_clauses(comparison)
    blocks = [[f"{title} ({run.plan.calculation})"], *tables, caveats(comparison), closing]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _by_clauses(comparison: Comparison) -> list[list[str]]:
    differences, (first, second) = comparison.differences.values(), comparison.stacks[:2]
    rules = {rule for difference in differences for rule in difference.all_rules}
    closing = [] if differences else paragraph(f"No check or result differs between {first} and {second}.")
    if explained := [difference for difference in differences if difference.causes]:
        closing = [*paragraph(method_text(comparison, explained)), _MORE]
    table = _side_by_side(comparison, _short_names(rules))
    return [table, _others(comparison), _changes(comparison, rules), closing]


def _by_concerns(comparison: Comparison) -> list[list[str]]:
    closing = [
        "These norms share few rules, so their checks are lined up by concern.",
        "Results of one name may be defined differently.",
        _MORE,
    ]
    return [_concerns(comparison), _capacities(comparison), _shared_results(comparison), closing]


def _verdicts(comparison: Comparison) -> list[list[str]]:
    has_checks = any(run.checks for run in comparison.runs)
    return [["Verdict", *(r.verdict.upper() if r.checks else "-" for r in comparison.runs)]] * has_checks


def _shared(comparison: Comparison) -> list[str]:
    """The results that two or more stacks give."""
    counts = Counter(name for run in comparison.runs for name in run.results)
    return [name for name, count in counts.items() if count > 1]


def _results(comparison: Comparison) -> tuple[list[str], list[str]]:
    """Of the shared results: those that differ, and those that do not."""
    runs = comparison.runs
    differing = {d.name for d in comparison.differences.values() if d.kind == "result"}
    shared = _shared(comparison)
    same = [name for name in shared if name not in differing and len({*cells_of(runs, "result", name)}) == 1]
    return [name for name in shared if name not in same], same


def _side_by_side(comparison: Comparison, short: dict[str, str]) -> list[str]:
    runs = comparison.runs
    by_name = {(d.kind, d.name): d for d in comparison.differences.values()}
    names = [("check", name) for name in dict.fromkeys(name for run in runs for name in run.checks)]
    names += [("result", name) for name in _results(comparison)[0]]
    heading = "Change" if len(runs) == 2 else "First to second"
    is_changed = any(difference.amount is not None for difference in by_name.values())
    rows = [["", *comparison.stacks, heading * is_changed], *([*row, ""] for row in _verdicts(comparison))]
    differences = [None] * len(rows) + [by_name.get(name) for name in names]
    for kind, name in names:
        amount = by_name[kind, name].amount if (kind, name) in by_name else None
        rows.append([name, *cells_of(runs, kind, name), "" if amount is None else signed(amount)])
    if len(rows) == 1:
        return []
    table = columns(rows)
    start = max(map(len, table)) + 2
    is_beside = WIDTH - start >= _LEAST_ROOM
    lines = [f"{table[0]:<{start}}Causes" if is_beside and comparison.causes else table[0]]
    for line, difference in zip(table[1:], differences[1:], strict=True):
        remark = _remark(difference, short, WIDTH - 4) if difference else ""
        if is_beside and len(remark) <= WIDTH - start:
            lines.append(f"{line:<{start}}{remark}".rstrip())
        else:
            lines += [line, *paragraph(remark, "    ", "    ")]
    return lines


def _others(comparison: Comparison) -> list[str]:
    runs, (differing, same) = comparison.runs, _results(comparison)

    def listed(names: Iterable[str], position: int, lead: str) -> list[str]:
        return flowed((f"{name} = {cells_of(runs, 'result', name)[position]}" for name in names), lead)

    lines = listed(same, 0, "The same: ")
    for position, stack in enumerate(comparison.stacks):
        own = (name for name in runs[position].results if name not in differing + same)
        lines += listed(own, position, f"Only under {stack}: ")
    return lines


def _remark(difference: Difference, short: dict[str, str], room: int) -> str:
    """The largest causes that fit, and the sum of the others."""
    if not (causes := difference.causes):
        bearing = ", ".join(short[rule] for rule in difference.rules)
        return f"through {bearing}" if bearing else difference.reason
    named = [f"{' & '.join(short[rule] for rule in c.rules)} {signed(c.contribution)}" for c in causes]
    for count in range(len(causes), 0, -1):
        rest = [f"{len(causes) - count} more {signed(sum(c.contribution for c in causes[count:]))}"]
        if len(text := "; ".join(named[:count] + (rest if count < len(causes) else []))) <= room:
            break
    return text


def _short_names(rules: Iterable[str]) -> dict[str, str]:
    last = {rule: rule.rpartition(".")[2] for rule in rules}
    counts = Counter(last.values())
    return {rule: name if counts[name] == 1 else rule for rule, name in last.items()}


def _changes(comparison: Comparison, rules: set[str]) -> list[str]:
    rows = [[c["rule"], _source(c, 0), _source(c, 1)] for c in map(comparison.change, sorted(rules))]
    room = max(30, (WIDTH - max(map(len, [*rules, "Changed"])) - 4) // 2)
    cut = [[rule, *(_cut(place, room) for place in places)] for rule, *places in rows]
    return columns([["Changed", *comparison.stacks[:2]], *cut]) if rows else []


def _source(change: Json, side: int) -> str:
    if not (source := change["sources"][side]):
        return "-"
    is_short = all(other and 0 < len(other["formula"]) <= _SHORT for other in change["sources"])
    return typed_text(change, side) or f"{source['formula']} in " * is_short + place_text(source)


def _cut(text: str, room: int) -> str:
    return text if len(text) <= room else f"{text[: room - 3].rstrip()}..."


def _concerns(comparison: Comparison) -> list[str]:
    rows = [["", *comparison.stacks], *_verdicts(comparison)]
    for concern, names in comparison.concerns.items():
        cells = [
            [f"{name} {check_text(run, name)}" for name in checks] or ["never checked"]
            for run, checks in zip(comparison.runs, names, strict=True)
        ]
        for i in range(max(map(len, cells))):
            rows.append(["" if i else concern, *(column[i] if i < len(column) else "" for column in cells)])
    return columns(rows) if len(rows) > 1 else []


def _shared_results(comparison: Comparison) -> list[str]:
    rows = [[name, *cells_of(comparison.runs, "result", name)] for name in _shared(comparison)]
    return columns([["Results", *comparison.stacks], *rows]) if rows else []


def _capacities(comparison: Comparison) -> list[str]:
    rows, remarks = [["Largest that passes", *comparison.stacks]], list[str]()
    for name, limits in comparison.capacities.items():
        rows.append([name, *map(_limit, limits)])
        for stack, limit in zip(comparison.stacks, limits, strict=True):
            said = [f"it does not pass {_gap(gap)}." for gap in limit["gaps"]]
            said += [limit["reason"]] if limit["governing"] is None else []
            remarks += [line for text in said for line in paragraph(text, f"{name} under {stack}: ")]
    return [*columns(rows), *remarks] if comparison.capacities else []


def _limit(limit: Json) -> str:
    if limit["governing"] is None:
        return "unknown"
    value = "none" if limit["value"] is None else _exact(limit["value"], limit["unit"])
    return f"{value} ({limit['governing']})"


def _gap(gap: Json) -> str:
    low, high = (_exact(gap[end], gap["unit"]) for end in ("from", "to"))
    return f"between {low} and {high} ({gap['governing']})"


def _exact(value: float, unit: str) -> str:
    """With every digit, as a limit that is rounded again may no longer pass."""
    return f"{value:.15g} {recorded_value(1, unit).partition(' ')[2]}".rstrip()
