"""A check or a value at all its members, as a table."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import label
from normwerk.core.derivation.run import Decision, Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import Node
from normwerk.frontends.report.document import Block, Paragraph, Row, Span, TableBlock, Text, UnityBar
from normwerk.frontends.report.inputs import symbol_cell
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.notation import Notation
from normwerk.frontends.report.values import value_text
from normwerk.frontends.report.wrapping import formula, width
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import Unit

_MOST_ROWS = _MOST_COLUMNS = 8
_MOST_ROWS_IN_FULL_TRACE = 200
_WIDEST_HEAD = 20


class _Outcome(NamedTuple):
    member: Member
    status: Status
    unity: float
    sides: tuple[float, ...]


def member_blocks(run: Run, localizer: Localizer, check: Decision, is_full: bool) -> Iterator[Block]:
    node, governing = run.plan.nodes[check.ref.key], run.member(check.ref)
    outcomes = _outcomes(run, localizer, node, governing)
    if len(outcomes) < 2 or check.unity is None:
        return
    most, left_out = _MOST_ROWS_IN_FULL_TRACE if is_full else _MOST_ROWS, []
    if len(outcomes) > most:
        outcomes.sort(key=lambda o: (o.member != governing, -o.status, -o.unity))
        distinct = list({outcome.sides: outcome for outcome in reversed(outcomes)}.values())
        kept = [outcome for outcome in outcomes if outcome in distinct][: most - 2]
        outcomes, left_out = kept, [outcome for outcome in outcomes if outcome not in kept]
    assert node.expr is not None
    unit = _shared_unit(run, node.expr)
    heads = [
        _head(localizer, side, name)
        for side, name in zip(node.expr.args, ("report.demand", "report.limit"), strict=True)
    ]

    def cells(outcome: _Outcome) -> Iterator[Text]:
        yield [localizer.member(run.frame, outcome.member)]
        is_made, tone = not math.isnan(outcome.unity), TONES[outcome.status]
        for side in outcome.sides if unit else ():
            yield [localizer.quantity(unit.from_si(side), unit.text)] if unit and is_made else []
        yield (
            [UnityBar(outcome.unity, tone)]
            if is_made
            else [Span(localizer.status(outcome.status.text), tone)]
        )
        yield [localizer.unity(outcome.unity)] if is_made else []

    head: list[Text] = [
        [localizer.say("report.combination")],
        *(heads if unit else ()),
        [],
        [localizer.say("report.unity")],
    ]
    rows = [Row(list(cells(outcome)), strong=outcome.member == governing) for outcome in outcomes]
    yield TableBlock("wrrlr" if unit else "wlr", head, rows)
    if left_out:
        shown = {outcome.sides for outcome in outcomes}
        unities = [
            other.unity for other in left_out if other.sides not in shown and not math.isnan(other.unity)
        ]
        text = localizer.say("report.more_equal", number=len(left_out))
        text += localizer.say("report.more_below", unity=localizer.unity(max(unities))) if unities else ""
        unmade = any(other.status == Status.INCONCLUSIVE for other in left_out)
        text += localizer.say("report.more_inconclusive") if unmade else ""
        yield Paragraph([Span(text, "muted")])


def value_grid(run: Run, localizer: Localizer, refs: list[Ref], anchor: str) -> TableBlock | None:
    """A value that varies along two axes, with a column for each member of the shorter one."""
    node, members = run.plan.nodes[refs[0].key], [run.member(ref) for ref in refs]
    along = {axis: sorted({member[axis] for member in members}) for axis in node.axes}
    varying = sorted((axis for axis in along if len(along[axis]) > 1), key=lambda axis: len(along[axis]))
    if (
        len(varying) != 2
        or len(along[varying[0]]) > _MOST_COLUMNS
        or len(refs) < math.prod(map(len, along.values())) * 0.6
    ):
        return None
    across, down = varying
    values = {
        (m[down], m[across]): value_text(localizer, node, run.value(r))
        for m, r in zip(members, refs, strict=True)
    }

    def name(axis: str, at: int) -> Text:
        return [label(run.plan, run.frame, axis, at, localizer.language)]

    head = [
        [f"{localizer.title(node.about)} ", *symbol_cell(localizer, node)],
        *(name(across, at) for at in along[across]),
    ]
    rows = [
        Row(
            [name(down, row), *([values.get((row, at), "")] for at in along[across])],
            anchor * (row == along[down][0]),
        )
        for row in along[down]
    ]
    return TableBlock("w" + "r" * len(along[across]), head, rows)


def _outcomes(run: Run, localizer: Localizer, node: Node, governing: Member) -> list[_Outcome]:
    """Of the members that apply. Two that go by one name are one combination."""
    frame, statuses = run.frame, run.frame.statuses[node.key]
    assert node.expr is not None
    with watching():
        sides = [run.program.compiler.compile(side)(frame) for side in node.expr.args]
    found: dict[tuple[str, str], _Outcome] = {}
    for member in members_in(frame, statuses != Status.NOT_APPLICABLE, node.axes):
        status, unity = (
            Status(int(frame.element(statuses, member))),
            frame.element(frame.values[node.key], member),
        )
        name = localizer.member(frame, member), f"{unity:.9g}"
        if name not in found or member == governing:
            found[name] = _Outcome(
                member, status, unity, tuple(frame.element(side, member) for side in sides)
            )
    return list(found.values())


def _shared_unit(run: Run, comparison: Expr) -> Unit | None:
    """None where the sides say no more than the unity does, or have no evident unit."""
    limit = comparison.args[1]
    if isinstance(limit, tree.Number):
        return limit.unit if limit.unit.text or limit.value != 1 else None
    return next((run.plan.nodes[s.key].unit for s in comparison.args if isinstance(s, tree.Name)), None)


def _head(localizer: Localizer, side: Expr, name: str) -> Text:
    math_ = Notation(localizer).of(side)
    return [formula(math_)] if width(math_) <= _WIDEST_HEAD else [localizer.say(name)]
