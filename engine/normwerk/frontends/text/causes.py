"""Causes as text: in a few words, as a table of quantities, and in full for one difference."""

import re
from collections.abc import Sequence

from normwerk.core.derivation.labels import Plain, check_name, titled, value_text
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Node
from normwerk.frontends.text.layout import columns, paragraph, unity_text
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import localized, say
from normwerk.language.units.quantity import format_number, format_quantity
from normwerk.tools.compare.assumptions import assumptions_of
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference
from normwerk.tools.compare.record import METHODS, method_text
from normwerk.tools.compare.versions import RuleChange, Version

_OTHER_PUBLICATION = re.compile(r"[A-Z]{2,} \d")


def signed(value: float, digits: int = 3) -> str:
    return ("+" if value > 0 else "") + format_number(value, digits)


def status_text(status: str) -> str:
    return say(f"status.{status.replace(' ', '_')}")


def check_text(run: Run, name: str) -> str:
    if (check := run.checks.get(name)) is None:
        return "-"
    status = status_text(check.status.text)
    status = status.upper() if check.status > Status.PASS else status
    if check.unity is None:
        return status
    return unity_text(check.unity, 3) + ("" if check.status == Status.PASS else f" {status}")


def shown_name(runs: Sequence[Run], name: str) -> str:
    """A check as the current language calls it. Any other name stays."""
    return next((localized(check_name(run.plan, name)) for run in runs if name in run.plan.checks), name)


def cells_of(runs: Sequence[Run], kind: str, name: str) -> list[str]:
    """Results of one dimension are all shown in the first one's unit."""
    if kind == "check":
        return [check_text(run, name) for run in runs]
    found = [(run.plan.nodes[r.key], run.value(r)) if (r := run.results.get(name)) else None for run in runs]
    unit = next(filter(None, found))[0].unit

    def text(node: Node, value: Plain) -> str:
        is_converted = node.unit != unit and node.unit.dimension == unit.dimension
        if isinstance(value, float) and is_converted:
            return format_quantity(value * node.unit.factor, unit)
        return value_text(node, value)

    return [text(*own) if own else "-" for own in found]


def short_name(change: RuleChange) -> str:
    name = change.rule.rpartition(".")[2]
    if change.kind == "quantity":
        return localized(titled(name, change.title))
    return say("compare.part_of", name=name) if change.kind == "part" else name


def other_name(change: RuleChange, version: Version | None) -> str:
    """The name under one stack, where the change goes by that under the other."""
    is_other = version and version.about.name != change.rule and version.about.kind != "check"
    return version.about.name.rpartition(".")[2] if version and is_other else ""


def step_text(change: RuleChange) -> str:
    """The old and the new value in this case, or "" where neither has one."""
    if not any(version and version.values for version in change.versions):
        return ""
    values = ((other_name(change, v), value_of(v) or (v.formula if v else "")) for v in change.versions)
    return " -> ".join(" ".join(filter(None, parts)) for parts in values)


def citations(change: RuleChange) -> list[str]:
    return paragraph(" -> ".join(dict.fromkeys(filter(None, map(citation, change.versions)))), "    ", "    ")


def cause_name(cause: Cause) -> str:
    name = " & ".join(map(short_name, cause.changes))
    return say("compare.marked_unknown", name=name) if cause.unknown else name


def value_of(version: Version | None) -> str:
    """A version's value in this case, or "" if it has none."""
    if version is None:
        return say("compare.absent")
    if isinstance(version.typed, list):
        return say("compare.list_of", count=len(version.typed))
    values = (value_text(version.node, value) for value in version.values if version.node)
    text = str(version.typed or "") or say("compare.to").join(values)
    return f"{text} ({version.at})".lstrip() if version.at else text


def citation(version: Version | None) -> str:
    if version is None:
        return ""
    if version.typed:
        return say("compare.given")
    about = version.about
    doubt = f", {say('compare.unconfirmed')}" * (about.evidence == "unconfirmed")
    clause = localized(about.clause)
    return (clause if _OTHER_PUBLICATION.match(clause) else f"{about.pack} {clause}".rstrip()) + doubt


def heading(comparison: StackComparison, label: str, difference: ValueDifference) -> str:
    runs, (first, second) = comparison.runs[:2], comparison.stacks[:2]
    if difference.checks:
        start, end = (
            f"{shown_name([run], n)} {check_text(run, n)}"
            for run, n in zip(runs, difference.checks, strict=True)
        )
    else:
        start, end = cells_of(runs, difference.kind, difference.name)
    text = say(
        "compare.from_to", name=shown_name(runs, label), start=start, first=first, end=end, second=second
    )
    if difference.amount is None:
        return text
    return f"{text} ({signed(difference.amount, 4)} {difference.unit.text}".rstrip() + ")"


def quantity_table(comparison: StackComparison, label: str, difference: ValueDifference) -> list[str]:
    rows = [["", *comparison.stacks[:2], *(say(f"compare.{key}") for key in ("factor", "share", "alone"))]]
    for cause in difference.causes:
        (change,) = cause.changes
        values = (value_of(version) if version else "" for version in change.versions)
        figures = format_number(cause.factor or 0, 3), signed(cause.contribution), signed(cause.alone)
        rows.append([localized(change.title), *values, *figures])
    lines = columns(rows, indent="  ")
    for position, cause in reversed(list(enumerate(difference.causes, 2))):
        lines[position:position] = citations(cause.changes[0])
    return [*paragraph(heading(comparison, label, difference)), *lines]


def methods_text(comparison: StackComparison, differences: Sequence[ValueDifference]) -> list[str]:
    names = {method: [d.name for d in differences if d.method == method] for method in METHODS}
    texts = [
        say("compare.method_for", names=", ".join(own), method=method_text(method))
        if method == "sampled"
        else localized(method_text(method))
        for method, own in names.items()
        if own
    ]
    first, second = comparison.stacks[:2]
    return (
        paragraph(say("compare.methods", first=first, second=second, methods=". ".join(texts)))
        if texts
        else []
    )


def explanation(comparison: StackComparison, name: str) -> str:
    differences = comparison.differences
    checks = (check for run in comparison.runs for check in run.checks)
    name = next((check for check in checks if shown_name(comparison.runs, check) == name), name)
    known = [*differences, *(other for run in comparison.runs for other in (*run.checks, *run.results))]
    if name not in known:
        differences = comparison.concern_differences
        if name not in differences:
            hint = suggest(str(name), [*known, *differences])
            raise error("compare.no_such_value", name=quoted(str(name)), hint=hint)
    first, second = comparison.stacks[:2]
    if (difference := differences.get(name)) is None:
        return say("compare.same_value", name=name, first=first, second=second)
    if difference.method == "quantities":
        lines = quantity_table(comparison, name, difference)
    else:
        lines = [heading(comparison, name, difference), "", *_in_full(difference)]
    notes = [localized(a.text) for a in assumptions_of(comparison)]
    closing = [*(line for note in notes for line in paragraph(note)), *methods_text(comparison, [difference])]
    return "\n".join([*lines, "", *closing]).rstrip()


def _in_full(difference: ValueDifference) -> list[str]:
    if not difference.causes:
        lines = paragraph(say("compare.not_divided", reason=localized(difference.reason).rstrip(".")))
        lines += [say("compare.bearing")] if difference.bearing else []
        return lines + [line for cause in difference.bearing for line in _cause_lines(cause, "  ")]
    rows = [[say("compare.share"), say("compare.alone"), ""]]
    for cause in difference.causes:
        doubt = f" ± {format_number(cause.error, 1)}" if cause.error else ""
        rows.append([signed(cause.contribution, 4) + doubt, signed(cause.alone, 4), ""])
    head, *leads = columns(rows, right=[0, 1])
    pairs = zip(leads, difference.causes, strict=True)
    return [head, *(line for lead, cause in pairs for line in _cause_lines(cause, f"{lead}  "))]


def _cause_lines(cause: Cause, lead: str) -> list[str]:
    margin, lines = " " * len(lead), list[str]()
    words = [say("compare.was"), say("compare.now")]
    for position, change in enumerate((*cause.changes, *cause.through)):
        link = say("compare.with" if position < len(cause.changes) else "compare.through")
        start = f"{margin}{link} " if position else lead
        lines += paragraph(f"{change.rule}  {localized(change.title)}", start, margin)
        for word, version in zip(words, change.versions, strict=True):
            form = " = ".join(
                filter(None, (other_name(change, version), version and version.formula, value_of(version)))
            )
            cited = f"{form}  [{citation(version)}]".lstrip() if version else form
            cited = f"{citation(version)}: {value_of(version)}" if version and version.typed else cited
            lines += paragraph(cited, f"{margin}  {word:<3}  ", f"{margin}       ")
    if cause.unknown:
        lines += paragraph(say("compare.is_unknown", reason=cause.unknown), margin, margin)
    return lines
