"""Why two stacks differ: the changed rules, numbered, and a waterfall for each difference."""

import math
from collections.abc import Iterator, Sequence

from normwerk.frontends.figures.study import cause_title
from normwerk.frontends.figures.waterfall import Bar, waterfall_svg
from normwerk.frontends.report.document import (
    Block,
    FigureBlock,
    Heading,
    Inline,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
)
from normwerk.frontends.report.front import result_title
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.notation import Notation
from normwerk.frontends.report.values import value_text
from normwerk.frontends.report.wrapping import formula, width
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference
from normwerk.tools.compare.sampling import ORDERS
from normwerk.tools.compare.versions import RuleChange, Version

_MOST_STEPS = 8
_MOST_NUMBERS = 4
_WIDEST_FORMULA = 32


class CauseWriter:
    def __init__(self, comparison: StackComparison, localizers: Sequence[Localizer], is_full: bool) -> None:
        self.comparison, self.localizers, self.is_full = comparison, localizers, is_full
        self.localizer = localizers[0]
        found = [*comparison.differences.values(), *comparison.concern_differences.values()]
        # Norms that share few rules may mean different things by one name.
        found = [d for d in found if d.method == "quantities" or not comparison.shares_few_rules]
        found.sort(key=lambda difference: difference.kind == "result")
        self.differences = {(difference.kind, difference.name): difference for difference in found}
        self.changes: dict[str, RuleChange] = {}
        for cause in (c for d in found if d.method != "quantities" for c in (*d.causes, *d.bearing)):
            for change in cause.changes:
                self.changes.setdefault(change.rule, change)
        self.number = {rule: position for position, rule in enumerate(self.changes, 1)}

    def change(self, kind: str, name: str) -> str:
        difference = self.differences.get((kind, name))
        return "" if difference is None or difference.amount is None else self._signed(difference.amount)

    def numbers(self, result: str) -> Text:
        """Of the rules that changed a result, the weightiest first."""
        difference = self.differences.get(("result", result))
        causes = (*difference.causes, *difference.bearing) if difference else ()
        numbers = [str(self.number[rule]) for cause in causes for rule in cause.rules]
        return [", ".join(numbers[:_MOST_NUMBERS] + ["…"] * bool(numbers[_MOST_NUMBERS:]))]

    def blocks(self) -> Iterator[Block]:
        say, stacks, differences = self.localizer.say, self.comparison.stacks[:2], self.differences.values()
        if self.comparison.shares_few_rules:
            yield Paragraph([say("compare.by_concern")])
            if not differences:
                return
        yield Heading(2, say("comparison_report.causes_between", first=stacks[0], second=stacks[1]), "causes")
        if not differences:
            yield Paragraph([say("comparison_report.nothing_differs")])
        if any(difference.causes for difference in differences):
            is_sampled = any(difference.method == "sampled" for difference in differences)
            estimated = f" {say('comparison_report.estimated', orders=ORDERS)}" * is_sampled
            yield Paragraph([say("comparison_report.shapley") + estimated], "lead")
        if rows := [Row([[str(self.number[r])], *self._cells(change)]) for r, change in self.changes.items()]:
            yield TableBlock("rwww", [[], [say("compare.changed")], *([stack] for stack in stacks)], rows)
        for reason in dict.fromkeys(
            self.localizer.prose(c.unknown) for d in differences for c in d.causes if c.unknown
        ):
            yield Paragraph([Span(say("compare.is_unknown", reason=reason), "strong")])
        for difference in differences:
            if difference.method == "quantities":
                yield self._quantities(difference)
            is_telling = difference.kind != "result" or self.is_full or difference.method != "quantities"
            if is_telling and len(difference.causes) > (difference.kind == "result" and not self.is_full):
                yield FigureBlock(self._waterfall(difference), "", is_wide=True)
        if undivided := [d for d in differences if d.amount is not None and not d.causes]:
            subjects = ", ".join(map(self._subject, undivided))
            yield Paragraph([say("comparison_report.not_divided", subjects=subjects)])

    def _signed(self, value: float) -> str:
        return "+" * (value > 0) + self.localizer.number(value, 3)

    def _cells(self, change: RuleChange) -> list[Text]:
        title = self.localizer.prose(change.title) or change.rule
        return [
            [title],
            *(self._version(change, *pair) for pair in zip(change.versions, self.localizers, strict=False)),
        ]

    def _version(self, change: RuleChange, version: Version | None, localizer: Localizer) -> Text:
        """As one stack has it: the arm in force if that is short, its value if it has one, and its clause."""
        if version is None:
            return ["–"]
        about, cell = version.about, list[Inline]()
        cell += [f"{localizer.title(about)}\n"] if about.name != change.rule and not change.kind else []
        if version.expr and width(written := Notation(localizer).of(version.expr)) <= _WIDEST_FORMULA:
            cell += [formula(written), "\n"]
        values = [value_text(localizer, version.node, value) for value in version.values if version.node]
        cell += [" … ".join(values), "\u2002"] if values else []
        cell += [f"({version.at})\u2002"] if version.at else []
        if version.typed:
            return [*cell, Span(localizer.say("report.given"), "muted")]
        cell.append(Span(", ".join(filter(None, (about.pack, localizer.prose(about.clause)))), "muted"))
        is_doubted = about.evidence == "unconfirmed"
        return [*cell, " ", Span(localizer.say("report.unconfirmed"), "open")] if is_doubted else cell

    def _quantities(self, difference: ValueDifference) -> Block:
        say, rows = self.localizer.say, []
        for cause in difference.causes:
            figures = (
                self.localizer.number(cause.factor or 0, 3),
                *map(self._signed, (cause.contribution, cause.alone)),
            )
            rows.append(Row([*self._cells(cause.changes[0]), *([figure] for figure in figures)]))
        head = self._subject(difference), *self.comparison.stacks[:2]
        further = (say(f"compare.{key}") for key in ("factor", "share", "alone"))
        return TableBlock("wwwrrr", [[text] for text in (*head, *further)], rows)

    def _subject(self, difference: ValueDifference) -> str:
        runs, localizer = self.comparison.runs, self.localizer
        if difference.kind == "result":
            unit = f" [{localizer.unit(difference.unit.text)}]" if difference.unit.text else ""
            return result_title(runs[0], localizer, difference.name) + unit
        names = zip(runs, difference.checks or [difference.name], strict=False)
        titles = (localizer.title(run.plan.about(run.plan.checks[name])) for run, name in names)
        return f"{localizer.say('report.unity')}: {' → '.join(titles)}"

    def _waterfall(self, difference: ValueDifference) -> str:
        localizer, is_unity, causes = self.localizer, difference.kind != "result", difference.causes
        start, end = (
            Bar(stack, value, localizer.unity(value, 3) if is_unity else localizer.number(value))
            for stack, value in zip(
                self.comparison.stacks, map(difference.unit.from_si, difference.ends or ()), strict=False
            )
        )
        shown = causes if self.is_full or len(causes) <= _MOST_STEPS else causes[: _MOST_STEPS - 1]
        steps = [self._step(cause) for cause in shown]
        if others := causes[len(shown) :]:
            rest = math.fsum(cause.contribution for cause in others)
            label = localizer.say("comparison_report.other_causes", number=len(others))
            steps.append(Bar(label, rest, self._signed(rest)))
        return waterfall_svg(self._subject(difference), start, steps, end, 1 if is_unity else None)

    def _step(self, cause: Cause) -> Bar:
        numbers = ", ".join(
            str(self.number[change.rule]) for change in cause.changes if change.rule in self.number
        )
        doubt = f" ± {self.localizer.number(cause.error, 1)}" if cause.error else ""
        label = ". ".join(filter(None, (numbers, cause_title(self.localizer, cause))))
        alone = self.localizer.say("comparison_report.alone", amount=self._signed(cause.alone))
        return Bar(label, cause.contribution, self._signed(cause.contribution) + doubt, alone)
