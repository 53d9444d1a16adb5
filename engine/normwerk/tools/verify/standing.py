"""Whether a record still stands: its changed figures as findings, which are never called edits."""

import math
from dataclasses import dataclass, field

from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import format_number
from normwerk.tools.verify.corrections import CorrectionFinder
from normwerk.tools.verify.figures import (
    FigureChange,
    NamedCorrection,
    StoredFigure,
    StoredFigures,
    figure_changes,
)
from normwerk.tools.verify.findings import Finding, other_rules, shown
from normwerk.tools.verify.replay import Replay

_STATUSES = ("pass", "fail", "incomplete", "inconclusive", "not applicable")
_MOST_NAMED = 6


@dataclass
class Standing:
    """It stands where there are no findings."""

    findings: list[Finding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    changes: list[FigureChange] = field(default_factory=list)
    corrections: list[NamedCorrection] = field(default_factory=list)


def standing_of(old: StoredFigures, now: Replay, record: Json, made: Run | None) -> Standing:
    finder = CorrectionFinder(now.program.plan, made, record.get("engine")) if now.program else None
    if not now.run or not finder:
        corrections = finder.behind_refusal(now.places) if finder else ()
        return Standing([Finding("not replayed", "case", now.obstacle)], corrections=list(corrections))
    changes = [] if now.run is made else figure_changes(old, now.run, made)
    standing = Standing(changes=[finder.explained(change, now.run) for change in changes])
    is_same_verdict = old.verdict == now.run.verdict
    for change in standing.changes:
        if change.old is None and (is_same_verdict or not _weighs(change)):
            standing.remarks.append(joined((change.name, _text(change)), ": "))
            continue
        part = "unity" if change.section == "checks" else "value"
        kind = "corrected" if change.corrections else "differs"
        rules = list(dict.fromkeys(correction.rule for correction in change.corrections))
        cause = message("verify.by_correction", rules=_some(rules)) if rules else ""
        text = joined((_text(change), cause), ", ")
        standing.findings.append(Finding(kind, f"{change.section}.{change.name}.{part}", text))
        standing.corrections += [c for c in change.corrections if c not in standing.corrections]
    if not is_same_verdict:
        text = message("verify.now_other", old=status_text(old.verdict), new=status_text(now.run.verdict))
        standing.findings.insert(
            0, Finding("corrected" if standing.corrections else "differs", "verdict", text)
        )
    unexplained = {key for c in standing.changes if c.old and not c.corrections for key in c.rests_on}
    if made and (rules := [name for name in other_rules(made.plan, now.run.plan) if name in unexplained]):
        standing.remarks.append(message("verify.other_rules", rules=_some(rules)))
    return standing


def status_text(status: str) -> str:
    return message("status." + status.replace(" ", "_")) if status in _STATUSES else shown(status)


def _weighs(change: FigureChange) -> bool:
    return change.new is not None and change.new.label in ("fail", "inconclusive")


def _some(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ", ..." * (len(names) > _MOST_NAMED)


def _text(change: FigureChange) -> str:
    old, new = (_figure(change, figure) for figure in (change.old, change.new))
    if old == new:  # they differ further on
        old, new = (_figure(change, figure, is_exact=True) for figure in (change.old, change.new))
    code = "verify.check_added" if not change.old else "verify.now_other" if change.new else "verify.now_gone"
    return message(code, old=old, new=new)


def _figure(change: FigureChange, figure: StoredFigure | None, is_exact: bool = False) -> str:
    if figure is None:
        return ""
    value = figure.value
    number = (
        format_number(value)
        if isinstance(value, float) and math.isfinite(value) and not is_exact
        else shown(value)
    )
    if change.section == "results":
        return f"{number} {figure.label.replace('**', '')}".rstrip()
    status = status_text(figure.label)
    return status if value is None else joined((number, " (", status, ")"), "")
