"""The inputs of a case: what it gives, its lists, and the defaults that it rests on."""

from collections.abc import Container, Iterator

from normwerk.core.derivation.branches import members_in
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
    texts = dict.fromkeys(value_text(localizer, node, run.value(r), _DIGITS if is_typed else 4) for r in refs)
    title: Text = [Span(localizer.title(node.about), target=outline.target(spec.key, {}))]
    if spec.key not in run.usage.masks:
        title = [*title, Span(f" ({localizer.say('report.unused')})", "open")]
    elif not is_typed and node.about.clause:
        title = [*title, Span(f" ({localizer.citation(node.about)})", "muted")]
    unplaced = [ref for ref in refs if ref not in outline.anchors]
    anchor = outline.place(*unplaced) if unplaced else ""
    return Row([title, symbol_cell(localizer, node), ["; ".join(texts)]], anchor)


def _list_anchor(run: Run, outline: Outline, spec: Input) -> str:
    fields = (field.key for field in spec.fields.values() if field.key in run.plan.nodes)
    return outline.place(Ref(spec.key), *map(Ref, fields))


def _list(run: Run, localizer: Localizer, spec: Input, anchor: str) -> TableBlock:
    members = run.entry.typed[spec.name]
    assert isinstance(members, list)
    names = [name for name in spec.fields if any(name in member for member in members)]
    nodes = {name: run.plan.nodes.get(spec.fields[name].key) for name in names}

    def head(name: str) -> Text:
        node, title = nodes[name], localizer.title(spec.fields[name].about)
        return [f"{title} ", *symbol_cell(localizer, node)] if node else [title]

    def cell(name: str, position: int) -> Text:
        node, typed = nodes[name], members[position].get(name)
        if typed is None or node is None:
            return [typed or ""]
        ref = ref_at(node, dict.fromkeys(node.axes, 0) | {spec.key: position})
        return [value_text(localizer, node, run.value(ref), _DIGITS)]

    rows = [
        Row([[member], *(cell(name, position) for name in names)], "" if position else anchor)
        for position, member in enumerate(run.frame.members[spec.key])
    ]
    is_numbered = not any("name" in member for member in members)
    return TableBlock(
        ("l" if is_numbered else "w") + "w" * len(names),
        [[Span(localizer.title(spec.about), "strong")], *map(head, names)],
        rows,
    )
