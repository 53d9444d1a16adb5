"""One value as an engineer writes it: symbol, formula, numbers, result, and the clause in the margin."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from normwerk.core.derivation.concise import Concise
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, Step, number, ref_at
from normwerk.core.derivation.written import Pruner
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import Node
from normwerk.frontends.report.document import Equation, Inline, Line, Math, Span, Text, joined, operator, row
from normwerk.frontends.report.filling import filled_in
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.notation import SIGNS, Notation
from normwerk.frontends.report.outline import Item
from normwerk.frontends.report.sources import Margin
from normwerk.frontends.report.symbols import node_symbol
from normwerk.frontends.report.values import value_text
from normwerk.frontends.report.wrapping import formula, width
from normwerk.frontends.text.layout import unity_text
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.phrases import within_sentence

_MOST_ALIKE, _MOST_NAMED = 18, 3
_LONGEST_BY_TITLE, _SHORT = 30, 24  # characters


@dataclass
class LineWriter:
    run: Run
    localizer: Localizer
    target: Callable[[str, Member], str]
    is_full: bool = False

    def __post_init__(self) -> None:
        self.margin = Margin(self.run, self.localizer, self.is_full)

    def notation(self, member: Member) -> Notation:
        return Notation(self.localizer, lambda key: self.target(key, member))

    def line(self, item: Item, known: Member) -> Line:
        """`known` holds the members that the heading names."""
        if item.call:
            return self.function(item.call, item.anchor)
        if item.form is None:
            return self.value(item.refs, known, item.anchor)
        with watching():
            return self._concise(item, item.form, known)

    def _concise(self, item: Item, form: Concise, known: Member) -> Line:
        run, localizer, (ref, *others) = self.run, self.localizer, item.refs
        node, member, tone = run.plan.nodes[ref.key], form.member, ""
        title, notes = (
            self._title(node),
            list(self._reasons(form.reasons, form.steps, member, item.is_compact)),
        )
        members = [run.member(each) for each in item.refs]
        shared = {axis: at for axis, at in members[0].items() if all(other[axis] == at for other in members)}
        if others:
            shown = self._listed(node, item.refs, shared)
        elif node.kind == "check" and form.formula:
            shown, tone = self._check(node, form.formula, member)
        elif node.kind == "check":
            shown = [localizer.status(self._status(node, member).text)]
        elif node.type == "number":
            result = number(run.frame.element(run.frame.values[node.key], member), node.unit)
            shown = [self._equation(node, form.formula or result, member, notes)]
            notes += [] if form.formula else self._choices(form.steps, member)
        else:
            shown = [value_text(localizer, node, run.value(ref))]
        if at := self._at(shared, known):
            title.append(Span(f" ({at})", "muted"))
        is_short = sum(map(_length, shown)) <= _SHORT
        return Line(title, shown, notes, self.margin.of_concise(form), item.anchor, tone, is_short)

    def _listed(self, node: Node, refs: list[Ref], shared: Member) -> Text:
        """Each value, with what tells its member from the others."""
        run, names = self.run, dict[str, list[str]]()
        for ref in sorted(refs):
            names.setdefault(value_text(self.localizer, node, run.value(ref)), []).append(
                self._at(run.member(ref), shared)
            )
        texts = [f"{value} ({', '.join(at)})" if len(names) > 1 else value for value, at in names.items()]
        start: Text = [formula(node_symbol(self.localizer, node)), " = "] if node.type == "number" else []
        return [*start, "; ".join(texts)]

    def value(self, refs: Sequence[Ref], known: Member, anchor: str = "") -> Line:
        """The first member that is not zero in full, and the others by their value."""
        run = self.run
        ref = next((ref for ref in refs if run.value(ref) not in (0, False)), refs[0])
        node, member, working = run.plan.nodes[ref.key], run.member(ref), run.working(ref)
        shown: Text = [value_text(self.localizer, node, run.value(ref), 6 if node.input else 4)]
        notes: list[Text] = []
        tone = ""
        with watching():
            pruner = Pruner(run.reader)
            if node.expr and working.filled is not None:
                written = pruner.prune(node.expr, member)
                if node.kind == "check":
                    shown, tone = self._check(node, written, member)
                elif node.type == "number":
                    shown = [self._equation(node, written, member, notes)]
                elif node.type == "flag":
                    pruner.explain(written, member)
                elif isinstance(written, tree.Name):
                    pruner.reasons.append(written)
            elif node.kind == "check":
                shown = [self.localizer.status(self._status(node, member).text)]
            notes = [*self._reasons(pruner.reasons, working.steps, member), *notes]
        notes += self._alike(ref, [other for other in refs if other != ref], known)
        notes += self.margin.history(node.about)
        sources = self.margin.of_value(node, working)
        title, at = self._title(node), self._at(member, known)
        if len(at) > _LONGEST_BY_TITLE:
            notes.insert(0, [self.localizer.say("report.for_member", member=at)])
        elif at:
            title.append(Span(f" ({at})", "muted"))
        return Line(title, shown, notes, sources, anchor, tone, sum(map(_length, shown)) <= _SHORT)

    def function(self, call: tree.Apply, anchor: str = "") -> Line:
        about, notation = self.run.plan.about(call.key), self.notation({})
        with watching():
            body = Pruner(self.run.reader).prune(call.args[0], {}, explains=False)
        parameters = tuple(tree.Local(name) for name in call.parameters)
        head = Notation(self.localizer).of(tree.Apply(call.name, call.key, (), args=(body, *parameters)))
        shown = formula(head, operator("="), notation.of(body))
        return Line(
            [self.localizer.title(about)], [shown], self.margin.history(about), self.margin.of(about), anchor
        )

    def _title(self, node: Node) -> list[Inline]:
        variants = (within_sentence(self.localizer.title(variant)) for variant in node.variants)
        is_formula = "#" in node.key  # it has its owner's title
        title = (
            node.key.rpartition("#")[2].replace("_", " ") if is_formula else self.localizer.title(node.about)
        )
        return [", ".join((title, *variants))]

    def _at(self, member: Member, known: Member) -> str:
        return self.localizer.member(
            self.run.frame, {a: at for a, at in member.items() if known.get(a) != at}
        )

    def _filled(self, expr: Expr, member: Member, digits: int = 4) -> tuple[Expr | None, list[Step]]:
        return filled_in(self.run.reader, expr, member, digits)

    def _equation(self, node: Node, written: Expr, member: Member, notes: list[Text]) -> Equation:
        notation, symbol = self.notation(member), node_symbol(self.localizer, node)
        result = number(self.run.frame.element(self.run.frame.values[node.key], member), node.unit)
        filled, steps = self._filled(written, member)
        sides = [symbol]
        if not isinstance(written, tree.Lookup) and not _is_constant(written, result):
            if Notation(self.localizer).of(written) != symbol:
                sides.append(notation.of(written))
            if filled is not None and filled != written and not _is_constant(filled, result):
                sides.append(notation.of(filled))
        notes += self._choices(steps, member)
        return formula(joined([*sides, notation.of(result)], "="))

    def _status(self, node: Node, member: Member) -> Status:
        return Status(int(self.run.frame.element(self.run.frame.statuses[node.key], member)))

    def _check(self, node: Node, written: Expr, member: Member) -> tuple[Text, str]:
        assert isinstance(written, tree.Operation)
        notation, status = self.notation(member), self._status(node, member)
        unity = self.run.frame.element(self.run.frame.values[node.key], member)
        digits = 4 if abs(unity - 1) > 1e-3 else 7  # or the two sides would look the same
        limit = written.args[1]
        is_ratio = isinstance(limit, tree.Number) and limit.value == 1 and not limit.unit.text
        ratio = written.args[0] if is_ratio else tree.Operation("/", args=written.args)
        filled = self._filled(ratio, member, digits)[0]
        sides = [notation.of(side) for side in (ratio, filled) if side and not isinstance(side, tree.Number)]
        result = notation.of(tree.Number(unity, unity_text(unity)))
        sign = {"<=": ">", "<": "≥"}[written.op] if status == Status.FAIL else SIGNS[written.op]
        shown = formula(joined([*sides, result], "="), operator(sign), Math("number", "1"))
        return [shown, "\u2003", Span(self.localizer.status(status.text), TONES[status])], TONES[status]

    def _reasons(
        self, reasons: list[Expr], steps: list[Step], member: Member, is_bare: bool = False
    ) -> Iterator[Text]:
        """Why this arm and this cell: the comparisons that hold, the words read and the tables' keys."""
        said = [text for reason in reasons if (text := self._reason(reason, member))]
        said += [
            self._cell(step, member)[2 * is_bare :]
            for step in steps
            if step.kind == "lookup" and not _keeps_word(step)
        ]
        parts: list[Inline] = [part for text in dict.fromkeys(map(tuple, said)) for part in ("; ", *text)]
        if parts:
            yield parts[1:]

    def _reason(self, reason: Expr, member: Member) -> Text:
        run, notation = self.run, self.notation(member)
        if isinstance(reason, tree.Name | tree.TypedWord):
            node = run.plan.nodes[reason.key]
            if node.axis or not set(node.axes) <= member.keys():
                return []
            value = value_text(self.localizer, node, run.value(ref_at(node, member)))
            return [
                Span(self.localizer.title(node.about), target=self.target(node.key, member)),
                f": {value}",
            ]
        assert isinstance(reason, tree.Operation)
        sides = []
        for side in reason.args:
            filled = self._filled(side, member)[0]
            sides.append(joined([notation.of(form) for form in dict.fromkeys((side, filled)) if form], "="))
        return [formula(sides[0], operator(SIGNS[reason.op]), sides[1])]

    def _cell(self, step: Step, member: Member) -> Text:
        assert isinstance(step.written, tree.Lookup) and step.filled is not None
        localizer, plan, notation = self.localizer, self.run.plan, self.notation(member)
        about = plan.callables.get(step.written.key)
        text: list[Inline] = [localizer.title(about) if about else localizer.say("report.table")]
        for position, (key, value) in enumerate(zip(step.written.args, step.filled.args, strict=True)):
            text.append(", " if position else ": ")
            name = key.key if isinstance(key, tree.Name) else ""
            is_named, target = bool(name), self.target(name, member)
            if isinstance(value, tree.Word):
                word = localizer.word(value.text)
                if is_named and word.isdigit():  # a bare number would say nothing
                    word = f"{within_sentence(localizer.title(plan.about(name)))} {word}"
                text.append(Span(word, target=target))
            else:
                text.append(formula(joined([notation.of(key)] * is_named + [notation.of(value)], "=")))
        return text

    def _choices(self, steps: list[Step], member: Member) -> Iterator[Text]:
        """The member that decided a reduction, and the place that a search found."""
        notation = self.notation(member)
        places: dict[Math, None] = {}
        for step in steps:
            if isinstance(step.written, tree.Reduction) and step.written.op in ("min", "max", "first"):
                if at := self.localizer.member(self.run.frame, step.member or {}):
                    yield [self.localizer.say("report.governing", member=at)]
            elif isinstance(step.written, tree.Search) and step.outcome and step.written.op == "maximum":
                variable = notation.of(tree.Local(step.written.variable))
                places[row(variable, operator("="), notation.of(step.outcome))] = None
        for place in places:
            yield [self.localizer.say("report.at_place"), formula(place)]

    def _alike(self, shown: Ref, others: list[Ref], known: Member) -> Iterator[Text]:
        run, localizer, node = self.run, self.localizer, self.run.plan.nodes[shown.key]
        names = {ref: self._at(run.member(ref), known) for ref in others}
        if others and all(run.value(ref) == run.value(shown) for ref in others):
            is_few = len(others) <= _MOST_NAMED and all(names.values())
            yield [
                localizer.say(
                    "report.same_for",
                    members="; ".join(names.values())
                    if is_few
                    else localizer.say("report.others", number=len(others)),
                )
            ]
            return
        counting = [ref for ref in others if run.value(ref) != 0 or isinstance(run.value(ref), bool)]
        parts = [
            f"{value_text(localizer, node, run.value(ref))} ({names[ref]})" for ref in counting[:_MOST_ALIKE]
        ]
        parts += (
            [localizer.say("report.and_more", number=len(counting) - _MOST_ALIKE)]
            if counting[_MOST_ALIKE:]
            else []
        )
        parts += [localizer.say("report.others_zero")] if len(counting) < len(others) else []
        if parts:
            yield [
                (localizer.say("report.likewise") if counting else "") + "; ".join(parts).replace(" ()", "")
            ]


def _length(inline: Inline) -> float:
    return (
        sum(map(width, inline.pieces))
        if isinstance(inline, Equation)
        else len(str(getattr(inline, "text", inline)))
    )


def _is_constant(expr: Expr, result: tree.Number) -> bool:
    """Whether printing it would only repeat the result."""
    return (
        isinstance(expr, tree.Number) and expr.text != "pi" and (expr.unit == result.unit or not expr.value)
    )


def _keeps_word(step: Step) -> bool:
    """A table that gives back the word that it was read at has decided nothing."""
    return (
        step.filled is not None
        and isinstance(step.outcome, tree.Word)
        and step.filled.args == (step.outcome,)
    )
