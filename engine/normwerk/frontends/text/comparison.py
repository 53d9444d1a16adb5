"""A comparison on one screen."""

from collections import Counter
from collections.abc import Iterable, Iterator

from normwerk.core.derivation.labels import input_name
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json
from normwerk.frontends.text.causes import (
    cause_name,
    cells_of,
    check_text,
    citations,
    methods_text,
    quantity_table,
    shown_name,
    signed,
    status_text,
    step_text,
)
from normwerk.frontends.text.caveats import caveats, concern_text
from normwerk.frontends.text.layout import WIDTH, columns, flowed, paragraph, recorded_value
from normwerk.language.messages import localized, say
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference
from normwerk.tools.solve.solution import worded

_LEAST_ROOM = 40  # for causes beside the values; with less they go below them


def title_of(run: Run) -> str:
    title = run.entry.heading.get("title") or localized(run.plan.title) or run.plan.calculation
    return f"{title} ({run.plan.calculation})"


def overview(comparison: StackComparison) -> Iterator[str]:
    """In blocks, each computed when it is asked for, so that the slow search for limits holds up nothing."""
    return ("\n".join(block) for block in _blocks(comparison) if block)


def _blocks(comparison: StackComparison) -> Iterator[list[str]]:
    yield [title_of(comparison.runs[0])]
    is_apart = comparison.shares_few_rules
    yield _concerns(comparison) if is_apart else _side_by_side(comparison)
    differences = [*comparison.differences.values(), *comparison.concern_differences.values()]
    for difference in differences:
        if difference.method == "quantities" and difference.kind != "result":
            name = concern_text(comparison, difference.name) if difference.checks else difference.name
            yield quantity_table(comparison, name, difference)
    yield _side_by_side(comparison) if is_apart else _others(comparison)
    yield _changes(differences)
    yield _unknowns(comparison)
    yield caveats(comparison)
    yield _capacities(comparison)
    first, second = comparison.stacks[:2]
    closing = [say("compare.by_concern"), say("compare.same_name")] if is_apart else []
    closing += [] if differences else paragraph(say("compare.nothing_differs", first=first, second=second))
    methods = methods_text(comparison, differences)
    yield [*closing, *methods, *[say("compare.more")] * bool(methods)]


def _verdicts(comparison: StackComparison) -> list[list[str]]:
    verdicts = [status_text(run.verdict).upper() if run.checks else "-" for run in comparison.runs]
    return [[say("compare.verdict"), *verdicts]] * any(run.checks for run in comparison.runs)


def _results(comparison: StackComparison) -> tuple[list[str], list[str]]:
    """Of the results that two or more stacks give: those that differ, and those that do not."""
    runs = comparison.runs
    differing = {d.name for d in comparison.differences.values() if d.kind == "result"}
    shared = [name for name, count in Counter(n for run in runs for n in run.results).items() if count > 1]
    same = [name for name in shared if name not in differing and len({*cells_of(runs, "result", name)}) == 1]
    return [name for name in shared if name not in same], same


def _side_by_side(comparison: StackComparison) -> list[str]:
    """Where the checks are lined up by concern, this holds the results alone."""
    runs, (differing, same) = comparison.runs, _results(comparison)
    by_name = {(d.kind, d.name): d for d in comparison.differences.values()}
    is_changed = any(difference.amount is not None for difference in by_name.values())
    change = say("compare.change" if len(runs) == 2 else "compare.first_to_second") * is_changed
    if comparison.shares_few_rules:
        rows, names = [[say("compare.results"), *comparison.stacks, change]], [("result", n) for n in same]
    else:
        rows = [["", *comparison.stacks, change], *([*row, ""] for row in _verdicts(comparison))]
        names = [("check", name) for name in dict.fromkeys(name for run in runs for name in run.checks)]
    names += [("result", name) for name in differing]
    differences = [None] * len(rows) + [by_name.get(name) for name in names]
    for kind, name in names:
        amount = by_name[kind, name].amount if (kind, name) in by_name else None
        label = shown_name(runs, name) if kind == "check" else name
        rows.append([label, *cells_of(runs, kind, name), "" if amount is None else signed(amount)])
    if len(rows) == 1:
        return []
    table = columns(rows)
    start = max(map(len, table)) + 2
    is_beside, has_causes = WIDTH - start >= _LEAST_ROOM, any(d and d.causes for d in differences)
    lines = [f"{table[0]:<{start}}{say('compare.causes')}" if is_beside and has_causes else table[0]]
    for line, difference in zip(table[1:], differences[1:], strict=True):
        remark = _remark(difference, WIDTH - 4) if difference else ""
        if is_beside and len(remark) <= WIDTH - start:
            lines.append(f"{line:<{start}}{remark}".rstrip())
        else:
            lines += [line, *paragraph(remark, "    ", "    ")]
    return lines


def _others(comparison: StackComparison) -> list[str]:
    runs, (differing, same) = comparison.runs, _results(comparison)

    def listed(names: Iterable[str], position: int, lead: str) -> list[str]:
        return flowed((f"{name} = {cells_of(runs, 'result', name)[position]}" for name in names), f"{lead}: ")

    lines = listed(same, 0, say("compare.the_same"))
    for position, stack in enumerate(comparison.stacks):
        own = (name for name in runs[position].results if name not in differing + same)
        lines += listed(own, position, say("compare.only_under", stack=stack))
    return lines


def _remark(difference: ValueDifference, room: int) -> str:
    """The largest causes that fit, and the sum of the others."""
    if not (causes := difference.causes):
        bearing = ", ".join(map(cause_name, difference.bearing))
        return f"{say('compare.through')} {bearing}" if bearing else localized(difference.reason)
    named = [f"{_with_values(cause)} {signed(cause.contribution)}" for cause in causes]
    for count in range(len(causes), 0, -1):
        rest = signed(sum(cause.contribution for cause in causes[count:]))
        more = [say("compare.further", count=len(causes) - count, amount=rest)] * (count < len(causes))
        if len(text := "; ".join(named[:count] + more)) <= room:
            break
    return text


def _with_values(cause: Cause) -> str:
    """A quantity has other values in each row, so the list of changes cannot give them."""
    values = step_text(cause.changes[0]) if cause.factor is not None else ""
    return f"{cause_name(cause)} ({values})" if values else cause_name(cause)


def _changes(differences: list[ValueDifference]) -> list[str]:
    """Each changed rule once, with its values where it is first a cause."""
    causes = [cause for d in differences if d.method != "quantities" for cause in (*d.causes, *d.bearing)]
    changes = {c.rule: c for cause in reversed(causes) for c in cause.changes}
    lines = [say("compare.changed")] if changes else []
    for rule, change in sorted(changes.items()):
        text = ": ".join(filter(None, (f"{rule}  {localized(change.title)}", step_text(change))))
        lines += [*paragraph(text, "  ", "    "), *citations(change)]
    return lines


def _unknowns(comparison: StackComparison) -> list[str]:
    shares: dict[str, list[str]] = {}
    for label, difference in comparison.differences.items():
        for cause in difference.causes:
            if cause.unknown and difference.amount:
                share, alone = (
                    f"{part / difference.amount * 100:z.0f}" for part in (cause.contribution, cause.alone)
                )
                text = say(
                    "compare.percentages", name=shown_name(comparison.runs, label), share=share, alone=alone
                )
                shares.setdefault(localized(cause.unknown).rstrip("."), []).append(text)
    return [
        line
        for reason, texts in shares.items()
        for line in paragraph(say("compare.unknown_accounts", reason=reason, shares="; ".join(texts)))
    ]


def _concerns(comparison: StackComparison) -> list[str]:
    rows = [["", *comparison.stacks], *_verdicts(comparison)]
    for concern, names in comparison.concerns.items():
        cells = [
            [f"{shown_name([run], name)} {check_text(run, name)}" for name in checks]
            or [say("compare.never_checked")]
            for run, checks in zip(comparison.runs, names, strict=True)
        ]
        for i in range(max(map(len, cells))):
            label = "" if i else concern_text(comparison, concern)
            rows.append([label, *(column[i] if i < len(column) else "" for column in cells)])
    return columns(rows) if len(rows) > 1 else []


def _capacities(comparison: StackComparison) -> list[str]:
    rows, remarks = [[say("compare.largest_that_passes"), *comparison.stacks]], list[str]()
    for name, limits in comparison.capacities.items():
        label = localized(input_name(comparison.runs[0].plan, name))
        rows.append([label, *map(_limit, limits)])
        for stack, limit in zip(comparison.stacks, limits, strict=True):
            said = [*map(_gap, limit["gaps"]), *[localized(limit["reason"])] * (limit["governing"] is None)]
            lead = say("compare.input_under", name=label, stack=stack)
            remarks += [line for text in said for line in paragraph(text, f"{lead}: ")]
    return [*columns(rows), *remarks] if comparison.capacities else []


def _limit(limit: Json) -> str:
    if limit["governing"] is None:
        return say("compare.unknown")
    value = say("compare.none") if limit["value"] is None else exact(limit["value"], limit["unit"])
    return f"{value} ({localized(worded(limit['governing']))})"


def _gap(gap: Json) -> str:
    low, high = (exact(gap[end], gap["unit"]) for end in ("from", "to"))
    return say("compare.gap", low=low, high=high, governing=gap["governing"])


def exact(value: float, unit: str) -> str:
    """With every digit, as a limit that is rounded again may no longer pass."""
    return f"{value:.15g} {recorded_value(1, unit).partition(' ')[2]}".rstrip()
