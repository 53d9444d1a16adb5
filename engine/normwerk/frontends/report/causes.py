"""Why two stacks differ: the changed rules, numbered, and a waterfall for each difference."""

import math
from collections.abc import Iterator, Sequence

from normwerk.core.derivation.workings import Ref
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
from normwerk.language.formula import tree
from normwerk.tools.compare.causes import Cause, Difference
from normwerk.tools.compare.comparison import Comparison
from normwerk.tools.compare.sampling import ORDERS

_MOST_STEPS = 8
_MOST_NUMBERS = 4
_WIDEST_FORMULA = 32


class CauseWriter:
    def __init__(self, comparison: Comparison, speeches: Sequence[Localizer], is_full: bool) -> None:
        self.comparison, self.speeches, self.localizer, self.is_full = (
            comparison,
            speeches,
            speeches[0],
            is_full,
        )
        found = () if comparison.shares_few_rules else comparison.differences.values()
        self.differences = {(difference.kind, difference.name): difference for difference in found}
        rules = dict.fromkeys(rule for difference in found for rule in difference.all_rules)
        self.number = {rule: position for position, rule in enumerate(rules, 1)}

    def change(self, kind: str, name: str) -> str:
        difference = self.differences.get((kind, name))
        return "" if difference is None or difference.amount is None else self._signed(difference.amount)

    def numbers(self, result: str) -> Text:
        """Of the rules that changed a result, the weightiest first."""
        difference = self.differences.get(("result", result))
        numbers = [str(self.number[rule]) for rule in difference.all_rules] if difference else []
        return [", ".join(numbers[:_MOST_NUMBERS] + ["…"] * bool(numbers[_MOST_NUMBERS:]))]

    def blocks(self) -> Iterator[Block]:
        say, stacks = self.localizer.say, self.comparison.stacks[:2]
        if self.comparison.shares_few_rules:
            yield Paragraph([say("comparison_report.by_concern")])
            return
        yield Heading(2, say("comparison_report.causes_between", first=stacks[0], second=stacks[1]), "causes")
        if not self.differences:
            yield Paragraph([say("comparison_report.nothing_differs")])
        if self.number:
            yield Paragraph([self._method()], "lead")
            rows = [
                Row([[str(number)], [self._title(rule)], self._form(rule, 0), self._form(rule, 1)])
                for rule, number in self.number.items()
            ]
            yield TableBlock(
                "rwww", [[], [say("comparison_report.changed")], *([stack] for stack in stacks)], rows
            )
        for difference in self.differences.values():
            if len(difference.causes) > (0 if difference.kind == "check" or self.is_full else 1):
                yield FigureBlock(self._waterfall(difference), "", is_wide=True)
        undivided = [d for d in self.differences.values() if d.amount is not None and not d.causes]
        if undivided:
            yield Paragraph(
                [say("comparison_report.not_divided", subjects=", ".join(map(self._subject, undivided)))]
            )

    def _method(self) -> str:
        text = self.localizer.say("comparison_report.shapley")
        is_sampled = any(difference.method == "sampled" for difference in self.differences.values())
        further = self.localizer.say("comparison_report.estimated", orders=ORDERS)
        return f"{text} {further}" if is_sampled else text

    def _signed(self, value: float) -> str:
        return "+" * (value > 0) + self.localizer.number(value, 3)

    def _title(self, rule: str) -> str:
        first, second = (side.definitions.get(rule) for side in self.comparison.sides)
        about = second or first
        assert about is not None
        return self.localizer.title(about)

    def _form(self, rule: str, position: int) -> Text:
        """As one stack has it: its formula if that is short, its value if it has one, and its clause."""
        side, localizer = self.comparison.sides[position], self.speeches[position]
        if (about := side.definitions.get(rule)) is None:
            return ["–"]
        node, is_typed, cell = side.plan.nodes.get(rule), side.typed(rule) is not None, list[Inline]()
        if (
            node
            and node.expr
            and not is_typed
            and not isinstance(node.expr, tree.Number | tree.Word | tree.Truth | tree.Lookup)
        ):
            written = Notation(localizer).of(node.expr)
            cell += [formula(written), "\n"] if width(written) <= _WIDEST_FORMULA else []
        if node and not node.axes and not node.axis and node.kind != "check" and rule in side.run.usage.masks:
            cell += [value_text(localizer, node, side.run.value(Ref(rule))), "\u2002"]
        source = (
            localizer.say("report.given")
            if is_typed
            else ", ".join(filter(None, (about.pack, localizer.clause(about.clause))))
        )
        cell.append(Span(source, "muted"))
        is_doubted = about.evidence == "unconfirmed" and not is_typed
        return [*cell, " ", Span(localizer.say("report.unconfirmed"), "open")] if is_doubted else cell

    def _subject(self, difference: Difference) -> str:
        run = self.comparison.runs[0]
        if difference.kind == "check":
            about = run.plan.about(run.plan.checks[difference.name])
            return f"{self.localizer.say('report.unity')}: {self.localizer.title(about)}"
        unit = f" [{self.localizer.unit(difference.unit.text)}]" if difference.unit.text else ""
        return result_title(run, self.localizer, difference.name) + unit

    def _waterfall(self, difference: Difference) -> str:
        run, localizer, is_check = self.comparison.runs[0], self.localizer, difference.kind == "check"
        first = run.checks[difference.name].unity if is_check else run.value(run.results[difference.name])
        assert isinstance(first, float) and difference.amount is not None
        start, end = (
            Bar(stack, value, localizer.unity(value, 3) if is_check else localizer.number(value))
            for stack, value in zip(self.comparison.stacks, (first, first + difference.amount), strict=False)
        )
        causes = difference.causes
        shown = causes if self.is_full or len(causes) <= _MOST_STEPS else causes[: _MOST_STEPS - 1]
        steps = [self._step(cause) for cause in shown]
        if others := causes[len(shown) :]:
            rest = math.fsum(cause.contribution for cause in others)
            steps.append(
                Bar(
                    localizer.say("comparison_report.other_causes", number=len(others)),
                    rest,
                    self._signed(rest),
                )
            )
        return waterfall_svg(self._subject(difference), start, steps, end, 1 if is_check else None)

    def _step(self, cause: Cause) -> Bar:
        numbers = ", ".join(str(self.number[rule]) for rule in cause.rules)
        doubt = f" ± {self.localizer.number(cause.error, 1)}" if cause.error else ""
        label = f"{numbers}. {'; '.join(dict.fromkeys(map(self._title, cause.rules)))}"
        return Bar(label, cause.contribution, self._signed(cause.contribution) + doubt)
