"""The inputs of a case: what it gives, its lists, and the defaults that it rests on."""

import re
from collections.abc import Container, Iterator

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import Plain
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, ref_at
from normwerk.core.plan.model import Input, Node
from normwerk.frontends.report.document import (
    Beside,
    Block,
    Heading,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
    in_two,
)
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.outline import Outline
from normwerk.frontends.report.symbols import has_symbol, node_symbol
from normwerk.frontends.report.values import value_text
from normwerk.frontends.report.wrapping import formula
from normwerk.language.errors import NormwerkError
from normwerk.language.units.quantity import parse_quantity

_NARROW = 3  # columns of a list that shares its row
_DIGITS = 7  # so that a typed number is not rounded


def symbol_cell(localizer: Localizer, node: Node) -> Text:
    return [formula(node_symbol(localizer, node))] if has_symbol(localizer, node) else []


def input_blocks(
    run: Run, localizer: Localizer, outline: Outline, sketches: list[Block], is_full: bool
) -> Iterator[Block]:
    """Call it after the sections are outlined: a default that they work out is not listed again."""
    given = list(given_blocks(run, localizer, outline, run.entry.typed))
    left = (s for s in run.plan.inputs.values() if s.type != "list" and s.name not in run.entry.typed)
    read = [spec for spec in left if spec.key in run.usage.masks and not outline.target(spec.key, {})]
    if given or read or sketches:
        yield from (Heading(2, localizer.say("report.inputs"), f"{outline.prefix}inputs"), *sketches, *given)
    if read and not is_full:
        yield Heading(4, localizer.say("report.defaults"), outline.place(*(Ref(spec.key) for spec in read)))
        yield Paragraph(
            [part for spec in read for part in ("; ", *_default(run, localizer, spec))][1:], "small"
        )
    elif read:
        yield Heading(3, localizer.say("report.defaults"))
        yield in_two(TableBlock("wlr", [], [_row(run, localizer, outline, spec) for spec in read]))


def given_blocks(run: Run, localizer: Localizer, outline: Outline, names: Container[str]) -> Iterator[Block]:
    specs = [spec for spec in run.plan.inputs.values() if spec.name in names]
    if rows := [_row(run, localizer, outline, spec) for spec in specs if spec.type != "list"]:
        yield in_two(TableBlock("wlr", [], rows))
    lists = (spec for spec in specs if spec.type == "list" and run.entry.typed[spec.name])
    tables = [_list(run, localizer, spec, _list_anchor(run, outline, spec)) for spec in lists]
    narrow = [table for table in tables if len(table.columns) <= _NARROW]
    yield from (Beside(narrow[start : start + 2]) for start in range(0, len(narrow), 2))
    yield from (table for table in tables if len(table.columns) > _NARROW)


def _default(run: Run, localizer: Localizer, spec: Input) -> Text:
    node = run.plan.nodes[spec.key]
    symbol, title = symbol_cell(localizer, node), localizer.title(node.about)
    value = ", ".join(dict.fromkeys(value_text(localizer, node, run.value(ref)) for ref in _refs(run, node)))
    return [f"{title} ", *symbol, f" = {value}"] if symbol else [f"{title}: {value}"]


def _refs(run: Run, node: Node) -> list[Ref]:
    mask = run.usage.masks[node.key] if node.key in run.usage.masks else run.frame.values[node.key] != 0
    return [ref_at(node, member) for member in members_in(run.frame, mask, node.axes, 50)] or [Ref(node.key)]


def _row(run: Run, localizer: Localizer, outline: Outline, spec: Input) -> Row:
    node, is_typed = run.plan.nodes[spec.key], spec.name in run.entry.typed
    refs = _refs(run, node)
    typed = str(run.entry.typed.get(spec.name, ""))
    texts = dict.fromkeys(_as_typed(localizer, node, run.value(ref), typed) for ref in refs)
    title: Text = [Span(localizer.title(node.about), target=outline.target(spec.key, {}))]
    if spec.key not in run.usage.masks:
        title = [*title, Span(f" ({localizer.say('report.unused')})", "open")]
    elif not is_typed and node.about.clause:
        title = [*title, Span(f" ({localizer.citation(node.about)})", "muted")]
    unplaced = [ref for ref in refs if ref not in outline.anchors]
    anchor = outline.place(*unplaced) if unplaced else ""
    return Row([title, symbol_cell(localizer, node), ["; ".join(texts)]], anchor)


def _as_typed(localizer: Localizer, node: Node, value: Plain, typed: str) -> str:
    """A typed number keeps its digits, unless a program wrote them. Arithmetic stands before its value."""
    if not typed or not isinstance(value, float) or (node.input and node.input.type == "fraction"):
        return value_text(localizer, node, value)
    try:
        digits = len(parse_quantity(typed).number.normalize().as_tuple().digits)
    except NormwerkError:
        written = re.sub(r"(?<=\d)[.,](?=\d)", localizer.say("notation.decimal_sign"), typed)
        return f"{localizer.unit(written)} = {value_text(localizer, node, value)}"
    return value_text(localizer, node, value, _DIGITS if digits <= _DIGITS else 4)


def _remark(localizer: Localizer, member: dict[str, str]) -> Text:
    part, _, outlet = member.get("origin", "").rpartition(", ")
    origin = ", ".join(filter(None, (part, localizer.word(outlet) if part else outlet)))
    return [
        "; ".join(
            filter(None, (member.get("note"), origin and localizer.say("report.origin", origin=origin)))
        )
    ]


def _list_anchor(run: Run, outline: Outline, spec: Input) -> str:
    fields = (field.key for field in spec.fields.values() if field.key in run.plan.nodes)
    return outline.place(Ref(spec.key), *map(Ref, fields))


def _list(run: Run, localizer: Localizer, spec: Input, anchor: str) -> TableBlock:
    members = run.entry.typed[spec.name]
    assert isinstance(members, list)
    shown = (name for name, field in spec.fields.items() if not field.about.is_mechanics)
    names = [name for name in shown if any(name in member for member in members)]
    has_remarks = any(
        key in member and key not in spec.fields for member in members for key in ("note", "origin")
    )
    nodes = {name: run.plan.nodes.get(spec.fields[name].key) for name in names}

    def head(name: str) -> Text:
        node, title = nodes[name], localizer.title(spec.fields[name].about)
        return [f"{title} ", *symbol_cell(localizer, node)] if node else [title]

    def cell(name: str, position: int, typed: str | None) -> Text:
        if typed is None or (node := nodes[name]) is None:
            return [typed or ""]
        if spec.fields[name].refers_to and typed in run.frame.feed.handed_on:
            return [localizer.word(typed)]
        ref = ref_at(node, dict.fromkeys(node.axes, 0) | {spec.key: position})
        return [_as_typed(localizer, node, run.value(ref), typed)]

    own = [(at, label) for at, label in enumerate(run.frame.members[spec.key]) if label not in spec.added]
    rows: list[Row] = []
    for (position, label), member in zip(own, members, strict=False):
        label = localizer.word(label) if label in run.frame.feed.handed_on else label
        cells = [[label], *(cell(name, position, member.get(name)) for name in names)]
        rows.append(Row([*cells, *[_remark(localizer, member)] * has_remarks], "" if rows else anchor))
    title, remarks = (
        [Span(localizer.title(spec.about), "strong")],
        [[localizer.say("report.note")]] * has_remarks,
    )
    first = "w" if any("name" in member for member in members) else "l"
    return TableBlock(first + "w" * (len(names) + has_remarks), [title, *map(head, names), *remarks], rows)
