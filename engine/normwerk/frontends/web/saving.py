"""The page's case as the text of a file, with every comment that the file had."""

import io
import json
import re
from collections import Counter
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from normwerk.core.record.build import Json
from normwerk.frontends.web.documents import as_yaml, document_of, in_usual_order
from normwerk.language.errors import NormwerkError
from normwerk.tools.projects.project import CARRIES


class _AllText(VersionedResolver):
    """Every scalar is text, so `1` and `true` need no quotes and `1.10` stays as it is."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def saved_text(document: Json, source: str = "") -> str:
    """`source` is the text that the case was opened from."""
    document, comments = _read(as_yaml(document)), list[tuple[int, str]]()
    with suppress(NormwerkError, YAMLError, yaml.YAMLError):
        comments = _comments(source)
        if (before := _read(source)) == document:
            return source
        edited = _dumped(_edited(_editor().load(source), before, document))
        if _read(text := _with_comments(edited, comments, source)) == document:
            return text
    return _with_comments(_dumped(_new(in_usual_order(document))), comments, "")


def _editor() -> YAML:
    editor = YAML()
    editor.Resolver, editor.preserve_quotes, editor.width = _AllText, True, 10**6
    editor.indent(mapping=2, sequence=4, offset=2)
    return editor


def _dumped(tree: Any) -> str:
    _editor().dump(tree, text := io.StringIO())
    return text.getvalue()


def _read(text: str) -> Json:
    return dict(_filled(document_of(text)))


def _filled(value: Any) -> Any:
    """Without the fields that were left empty. Any list stays, as an empty one overrides a shared one."""
    if isinstance(value, dict):
        parts = ((key, _filled(part)) for key, part in value.items())
        return {key: part for key, part in parts if part or key == CARRIES or (part == [] and key != "norms")}
    return [*map(_filled, value)] if isinstance(value, list) else value


def _new(value: Any) -> Any:
    """A list of values goes on one line, and a list of members has a member on each line."""
    if isinstance(value, dict):
        return CommentedMap({key: _new(part) for key, part in value.items()})
    if not isinstance(value, list):
        return value
    listed = CommentedSeq(map(_member, value))
    if not any(isinstance(item, dict) for item in value):
        listed.fa.set_flow_style()
    return listed


def _member(value: Any) -> Any:
    if isinstance(node := _new(value), CommentedMap):
        node.fa.set_flow_style()
    return node


def _edited(node: Any, before: Any, after: Any) -> Any:
    """The node that holds `before`, changed to hold `after`. One with an anchor may stand elsewhere too."""
    if before == after:
        return node
    is_own = isinstance(node, CommentedMap | CommentedSeq) and not node.anchor.value
    if not is_own or type(before) is not type(after):
        return _new(after)
    (_edit_mapping if isinstance(after, dict) else _edit_list)(node, before, after)
    return node


def _edit_mapping(node: Any, before: Json, after: Json) -> None:
    for old, new in zip(list(before), after, strict=False):
        if old not in after and new not in before and _is_renamed(before[old], after[new]):
            node.insert(list(node).index(old), new, node[old])
            node.ca.items.update({new: node.ca.items.pop(old)} if old in node.ca.items else {})
            before = before | {new: before[old]}
    for key in before.keys() - after.keys():
        node.pop(key, None)
    for key, value in after.items():
        node[key] = _edited(node.get(key), before.get(key), value)


def _edit_list(node: Any, before: list[Any], after: list[Any]) -> None:
    if len(node) != len(before):  # norms, several of which the file wrote in one text
        node[:] = after
        return
    were, are = ([json.dumps(item, sort_keys=True) for item in items] for items in (before, after))
    for _, start, end, first, last in reversed(SequenceMatcher(None, were, are, False).get_opcodes()):
        paired = min(end - start, last - first)
        for at in reversed(range(start + paired, end)):
            del node[at]
        for at in range(paired):
            node[start + at] = _edited(node[start + at], before[start + at], after[first + at])
        for at in range(paired, last - first):
            node.insert(start + at, _member(after[first + at]))


def _is_renamed(before: Any, after: Any) -> bool:
    """Of two values that stand at one place under different keys."""
    return bool(before == after or (isinstance(before, dict) and isinstance(after, dict)))


def _comments(text: str) -> list[tuple[int, str]]:
    """Each with where it ends. They are what stands between the tokens."""
    found, comment = list[tuple[int, str]](), re.compile(r"#[^\r\n]*")
    for token, following in pairwise(yaml.scan(text, yaml.BaseLoader)):
        between = comment.finditer(text, token.end_mark.index, following.start_mark.index)
        found += [(match.end(), match[0].rstrip()) for match in between]
    return found


def _with_comments(text: str, comments: list[tuple[int, str]], source: str) -> str:
    """A comment goes with a line that is removed. It is put back above the next line that stayed."""
    lines, kept = text.removesuffix("\n").split("\n"), Counter(said for _, said in _comments(text))
    for end, comment in comments:
        kept[comment] -= 1
        if kept[comment] < 0:
            following = (line for line in source[end:].splitlines() if line and lines.count(line) == 1)
            line = next(following, "")
            margin = line[: len(line) - len(line.lstrip())]
            lines.insert(lines.index(line) if line else len(lines), margin + comment)
    return "\n".join(lines) + "\n"
