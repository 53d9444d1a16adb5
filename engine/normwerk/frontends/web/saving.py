"""The page's case as the text of a file. What did not change keeps its lines and its comments."""

import re
from contextlib import suppress
from typing import Any

import yaml

from normwerk.core.cases.case import CASE_FILE
from normwerk.core.record.build import Json
from normwerk.frontends.web.documents import as_yaml, document_of
from normwerk.language.errors import NormwerkError

_COMMENT = re.compile(r"\s+#.*")


class _Dumper(yaml.SafeDumper):
    """Every scalar is read as text, so `1` and `true` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def case_text(document: Json, source: str = "") -> str:
    """`source` is the text that the case was opened from."""
    document = _tidied(document_of(as_yaml(document)))
    with suppress(NormwerkError, yaml.YAMLError):
        before = _tidied(document_of(source))
        lines, root = source.rstrip("\n").split("\n"), yaml.compose(source, yaml.BaseLoader)
        assert root is not None
        text = "\n".join(_merged(lines, 0, root, before, document)) + "\n"
        if _tidied(document_of(text)) == document:  # anchors and the like can defeat an edit by lines
            return text
    return "".join(f"{line}\n" for key, value in document.items() for line in _written(key, value, 0))


def _tidied(document: Json) -> Json:
    """In the usual order, without the fields that the form left empty."""

    def filled(value: Any) -> Any:
        return (
            [{k: text for k, text in m.items() if text} for m in value] if isinstance(value, list) else value
        )

    inputs = {name: filled(value) for name, value in document["inputs"].items() if value}
    whole = document | {"inputs": inputs}
    return {key: whole[key] for key in CASE_FILE.fields if whole.get(key)}


def _written(key: str, value: Any, indent: int) -> list[str]:
    node = _Dumper(None, sort_keys=False).represent_data({key: value})  # type: ignore[arg-type]
    _lay_out(node)
    text = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=10**6)
    return [" " * indent + line for line in text.rstrip("\n").split("\n")]


def _lay_out(node: yaml.Node) -> None:
    """A list of names on one line, and a list of members with a member on each line."""
    if isinstance(node, yaml.MappingNode):
        node.flow_style = False
        for _, value in node.value:
            _lay_out(value)
    elif isinstance(node, yaml.SequenceNode):
        node.flow_style = all(isinstance(item, yaml.ScalarNode) for item in node.value)
        for item in node.value:
            item.flow_style = True


def _merged(lines: list[str], start: int, mapping: yaml.Node, before: Json, after: Json) -> list[str]:
    """The lines from `start` on, which hold this mapping, changed from `before` to `after`."""
    indent, tops = mapping.value[0][0].start_mark.column, [key.start_mark.line for key, _ in mapping.value]
    merged = lines[start : tops[0]]
    for (key, node), top, bottom in zip(mapping.value, tops, [*tops[1:], len(lines)], strict=True):
        end = bottom
        while end > top + 1 and lines[end - 1].strip()[:1] in ("", "#"):  # these belong to what follows
            end -= 1
        old, new = before.get(key.value), after.get(key.value)
        if old == new:
            merged += lines[top:end]
        elif old and new and isinstance(node, yaml.MappingNode) and not node.flow_style:
            merged += _merged(lines[:end], top, node, old, new)
        elif new is not None:
            merged += _rewritten(lines[top:end], top, node, old, _written(key.value, new, indent), new)
        if bottom == len(lines):
            stated = {other.value for other, _ in mapping.value}
            merged += [line for k, v in after.items() if k not in stated for line in _written(k, v, indent)]
        merged += lines[end:bottom]
    return merged


def _rewritten(
    lines: list[str], top: int, node: yaml.Node, old: Any, fresh: list[str], new: Any
) -> list[str]:
    """One entry's fresh lines, with the comments that it had."""
    if len(lines) == len(fresh) == 1:
        comment = _COMMENT.match(lines[0], node.end_mark.column)
        return [fresh[0] + (comment[0] if comment else "")]
    comments = [line for line in lines[1:] if line.lstrip().startswith("#")]
    is_list = isinstance(node, yaml.SequenceNode) and not node.flow_style and isinstance(old, list)
    if not is_list or not isinstance(new, list) or not len(fresh) - 1 == len(new) >= len(old):
        return [*fresh[:1], *comments, *fresh[1:]]
    if any(item.end_mark.line != item.start_mark.line for item in node.value):
        return [*fresh[:1], *comments, *fresh[1:]]
    kept, margin = list(lines), lines[node.start_mark.line - top][: node.start_mark.column]
    for item, was, now, line in zip(node.value, old, new, fresh[1:], strict=False):
        if was != now:
            comment = _COMMENT.match(kept[item.start_mark.line - top], item.end_mark.column)
            kept[item.start_mark.line - top] = margin + line.lstrip() + (comment[0] if comment else "")
    return kept + [margin + line.lstrip() for line in fresh[1 + len(old) :]]
