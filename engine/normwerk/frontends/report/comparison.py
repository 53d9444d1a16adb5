"""A comparison as a document: the stacks side by side, then why the first two differ."""

from collections.abc import Iterable, Iterator

from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.record.build import Json
from normwerk.frontends.report import front, remarks
from normwerk.frontends.report.causes import CauseWriter
from normwerk.frontends.report.document import (
    Block,
    Document,
    Heading,
    Inline,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
    UnityBar,
)
from normwerk.frontends.report.inputs import given_blocks, symbol_cell
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.outline import Outline
from normwerk.frontends.report.values import value_text
from normwerk.language.messages import localized
from normwerk.tools.compare.assumptions import assumptions_of
from normwerk.tools.compare.comparison import StackComparison
from normwerk.version import __version__

_MOST_WITH_BARS = 3


def comparison_document(comparison: StackComparison, language: str, is_full: bool) -> Document:
    sides = _SideBySide(comparison, language, is_full)
    blocks = [*sides.checks(), *assumption_blocks(comparison, sides.localizer), *sides.capacities()]
    return framed(comparison, language, [*blocks, *sides.results(), *sides.causes.blocks()])


def framed(comparison: StackComparison, language: str, findings: list[Block]) -> Document:
    """The findings, between the title and all that they rest on."""
    run = comparison.runs[0]
    localizer = Localizer(run.plan, language)
    title = run.entry.heading.get("title") or front.calculation_title(run, localizer)
    blocks = [
        Heading(1, f"{localizer.say('comparison_report.comparison_of_norms')}: {title}"),
        front.particulars(run, localizer),
        *findings,
        Heading(2, localizer.say("report.inputs")),
        *given_blocks(run, localizer, Outline(run), run.entry.typed),
    ]
    for stack, other in zip(comparison.stacks, comparison.runs, strict=True):
        blocks += _stack_blocks(stack, other, run, language)
    return Document(title, language, front.running_header(run, title), f"normwerk {__version__}", blocks)


def assumption_blocks(comparison: StackComparison, localizer: Localizer) -> Iterator[Block]:
    for stack, _, text in assumptions_of(comparison):
        yield Paragraph([Span(f"{stack}: " if stack else "", "strong"), localized(text, localizer.language)])
    for stack, run in zip(comparison.stacks, comparison.runs, strict=True):
        if left_out := "; ".join(map(localizer.prose, not_checked(run))):
            yield Paragraph(
                [Span(f"{stack}: ", "strong"), f"{localizer.say('compare.not_checked')}: {left_out}"]
            )


def _stack_blocks(stack: str, run: Run, first: Run, language: str) -> Iterator[Block]:
    localizer = Localizer(run.plan, language)
    yield Heading(2, localizer.say("comparison_report.under", norms=stack))
    yield front.norm_table(run, localizer)
    listed = {name: typed for name, typed in first.entry.typed.items() if name in first.plan.inputs}
    own = {name for name, typed in run.entry.typed.items() if listed.get(name) != typed}
    if tables := list(given_blocks(run, localizer, Outline(run), own)):
        yield from (Heading(3, localizer.say("comparison_report.own_inputs")), *tables)
    yield from remarks.remark_blocks(localizer, remarks.grouped(run, localizer, notes_of(run)))
    yield front.hash_paragraph(localizer, front.record_hash(run))


class _SideBySide:
    def __init__(self, comparison: StackComparison, language: str, is_full: bool) -> None:
        self.comparison, self.runs = comparison, comparison.runs
        self.localizers = [Localizer(run.plan, language) for run in self.runs]
        self.localizer = self.localizers[0]
        self.causes = CauseWriter(comparison, self.localizers, is_full)

    def _sides(self) -> Iterable[tuple[Run, Localizer]]:
        return zip(self.runs, self.localizers, strict=True)

    def _table(self, heading: str, rows: list[Row], columns: str, *further: str) -> Iterator[Block]:
        stacks = self.comparison.stacks
        between = f"\n{stacks[0]} → {stacks[1]}" if stacks[2:] else ""
        head = ["", *stacks, *(self.localizer.say(name) + between for name in further)]
        if rows:
            yield Heading(2, self.localizer.say(heading))
            yield TableBlock(
                "w" + columns * len(self.runs) + "r" * len(further), [[text] for text in head], rows
            )

    def checks(self) -> Iterator[Block]:
        say, is_apart = self.localizer.say, self.comparison.shares_few_rules
        verdicts = (
            [Span(self.localizer.status(run.verdict), front.VERDICT_TONES[run.verdict])] for run in self.runs
        )
        rows = [Row([[say("report.verdict")], *verdicts, *([] if is_apart else [[]])], strong=True)]
        if any(run.checks for run in self.runs):
            rows += self._by_concern() if is_apart else self._by_name()
            yield from self._table("report.checks", rows, "w", *([] if is_apart else ["compare.change"]))

    def _by_name(self) -> Iterator[Row]:
        titles = {
            n: s.title(run.plan.about(c.ref.key)) for run, s in self._sides() for n, c in run.checks.items()
        }
        for name, title in titles.items():
            cells = (self._check(run, localizer, name) for run, localizer in self._sides())
            yield Row([[title], *cells, [self.causes.change("check", name)]])

    def _by_concern(self) -> Iterator[Row]:
        for concern, names in self.comparison.concerns.items():
            columns: list[list[Text]] = [
                [
                    [
                        f"{localizer.title(run.plan.about(run.plan.checks[n]))}\n",
                        *self._check(run, localizer, n),
                    ]
                    for n in own
                ]
                or [[Span(localizer.say("compare.never_checked"), "open")]]
                for (run, localizer), own in zip(self._sides(), names, strict=True)
            ]
            for i in range(max(map(len, columns))):
                label = "" if i else self.localizer.word(concern).capitalize()
                yield Row([[label], *(column[i] if i < len(column) else [] for column in columns)])

    def _check(self, run: Run, localizer: Localizer, name: str) -> Text:
        if (check := run.checks.get(name)) is None:
            return [Span(localizer.say("comparison_report.no_such_check"), "none")]
        tone, has_bar = TONES[check.status], len(self.runs) <= _MOST_WITH_BARS
        cell: list[Inline] = [UnityBar(check.unity, tone), " "] if has_bar and check.unity is not None else []
        cell += [localizer.unity(check.unity, 3), " "] if check.unity is not None else []
        cell += [] if check.status == Status.PASS else [Span(localizer.status(check.status.text), tone)]
        is_open = check.status == Status.INCONCLUSIVE and check.reason
        return [*cell, Span(f" ({localizer.aside(check.reason)})", "muted")] if is_open else cell

    def capacities(self) -> Iterator[Block]:
        rows = []
        for name, limits in self.comparison.capacities.items():
            title = next(
                s.title(run.plan.inputs[name].about) for run, s in self._sides() if name in run.plan.inputs
            )
            cells = (
                _limit(run, s, name, limit) for (run, s), limit in zip(self._sides(), limits, strict=True)
            )
            rows.append(Row([[title], *cells]))
        yield from self._table("compare.largest_that_passes", rows, "w")

    def results(self) -> Iterator[Block]:
        """None for norms that share few rules: they may mean different things by one name."""
        if self.comparison.shares_few_rules:
            return
        rows, homes = [], {name: (run, s) for run, s in reversed(list(self._sides())) for name in run.results}
        for name in dict.fromkeys(name for run in self.runs for name in run.results):
            run, localizer = homes[name]
            node = run.plan.nodes[run.results[name].key]
            title = [front.result_title(run, localizer, name), " ", *symbol_cell(localizer, node)]
            values = (_result(other, s, name) for other, s in self._sides())
            rows.append(
                Row([title, *values, [self.causes.change("result", name)], self.causes.numbers(name)])
            )
        yield from self._table("report.results", rows, "r", "compare.change", "compare.causes")


def _result(run: Run, localizer: Localizer, name: str) -> Text:
    ref = run.results.get(name)
    return [value_text(localizer, run.plan.nodes[ref.key], run.value(ref)) if ref else "–"]


def _limit(run: Run, localizer: Localizer, name: str, limit: Json) -> Text:
    check = run.plan.checks.get(limit["governing"])
    figure = localizer.say("compare.unknown" if limit["governing"] is None else "compare.none")
    if limit["value"] is not None:
        figure = localizer.quantity(limit["value"], run.plan.inputs[name].unit.text)
    remarks_ = [localizer.title(run.plan.about(check))] if check else []
    remarks_ += [localizer.say("comparison_report.has_gaps")] if limit["gaps"] else []
    return [figure, Span(f" ({'; '.join(remarks_)})" if remarks_ else "", "muted")]
