"""YAML as a tree of texts that know their place.

Scalars stay text, so `6.10`, `1:50`, `010` and `NO` arrive as they were typed.
"""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Place, error, quoted
from normwerk.language.messages import message
from normwerk.language.reading.text import plain

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INDENT_WITH_TABS = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
_OTHER_LINE_ENDS = re.compile("[\x85\u2028\u2029]")
_COLON = re.compile("[\"' ]*:")
_LONGEST_JOINED = 1000  # joining ever longer texts at their commas would take quadratic time
# The usual faults, in the words of libyaml and of PyYAML's own parser.
_CAUSES = {
    "colon": "mapping values are not allowed",
    "no_colon": "could not find expected ':'",
    "bracket": "expected ',' or",
    "quote": "unexpected end of stream",
    "backslash": "unknown escape character|hex.?decimal number",
    "indent": "expected key|expected '-' indicator|expected <block end>|sequence entries are not allowed",
    "first_character": "cannot start any token",
    "no_value": "expected (the )?node content",
}


class Text(str):
    place: Place


class Items(list["Tree"]):
    place: Place


class Entries(dict[Text, "Tree"]):
    place: Place


Tree = Text | Items | Entries


def text_at(value: str, place: Place) -> Text:
    text = Text(value)
    text.place = place
    return text


def place_of(value: object) -> Place | None:
    return value.place if isinstance(value, Text | Items | Entries) else None


def parse_yaml(source: str, file: str) -> Tree:
    source = _OTHER_LINE_ENDS.sub(" ", plain(source))
    if not (tab := _INDENT_WITH_TABS.search(source)):
        return _parse(source.replace("\t", " "), file)
    # Nobody knows how wide a tab was in the writer's editor, so it must not matter.
    readings: dict[int, Tree] = {}
    faults = []
    for width in (2, 4, 8):
        spaced = _with_spaces(source, width)
        try:
            tree = _parse(spaced, file)
            readings.setdefault(_fingerprint(spaced), tree)
        except NormwerkError as reason:
            faults.append(reason)
    if len(readings) > 1:
        line = source.count("\n", 0, tab.start())
        place = Place(file, line + 1, 1, source.split("\n")[line].expandtabs(4))
        raise error("reading.tab_width", place)
    if not readings:  # the width that got furthest is the likeliest
        raise max(faults, key=lambda fault: [place.line for place in fault.problems[0].places])
    return readings.popitem()[1]


def _with_spaces(source: str, width: int) -> str:
    return _INDENT_WITH_TABS.sub(lambda indent: indent[0].expandtabs(width), source).replace("\t", " ")


def _fingerprint(source: str) -> int:
    events = yaml.parse(source, Loader=_Loader)
    return hash(tuple((type(event), *getattr(event, "value", "").split()) for event in events))


def _parse(source: str, file: str) -> Tree:
    builder = _Builder(source, file)
    try:
        for event in yaml.parse(source, Loader=_Loader):
            builder.take(event)
    except yaml.MarkedYAMLError as reason:
        marks = [mark for mark in (reason.problem_mark, reason.context_mark) if mark]
        places = dict.fromkeys(map(builder.place, marks))
        said = str(reason.problem)
        causes = (message(f"reading.yaml_{key}") for key, words in _CAUSES.items() if re.search(words, said))
        raise error("reading.bad_yaml", *places, reason=next(causes, said)) from None
    except (yaml.YAMLError, UnicodeError):
        raise error("reading.bad_characters", file=file) from None
    return builder.root


@dataclass
class _Open:
    """A list or mapping whose end has not been read yet."""

    tree: Items | Entries
    in_brackets: bool
    anchor: str | None
    values_before: int
    key: Text | None = None


class _Builder:
    def __init__(self, source: str, file: str) -> None:
        self.file = file
        self.lines = source.split("\n")
        self.root: Tree = text_at("", Place(file, 1))
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.values = 0

    def place(self, mark: Any) -> Place:
        line = min(mark.line, len(self.lines) - 1)
        return Place(self.file, line + 1, mark.column + 1, self.lines[line])

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            closed = self.open.pop()
            self._add(closed.tree, closed.anchor, self.values - closed.values_before)
        elif isinstance(event, yaml.NodeEvent):
            self._start(event, self.place(event.start_mark))

    def _start(self, event: Any, place: Place) -> None:
        if getattr(event, "tag", None):
            raise error("reading.tag", place)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise error("reading.no_anchor", place, name=event.anchor)
            tree, size = self.anchors[event.anchor]
            self._count(size, place)
            self._add(tree, None, size)
            return
        self._count(1, place)
        if isinstance(event, yaml.ScalarEvent):
            self._add(text_at(event.value.strip(), place), event.anchor, 1)
            return
        if len(self.open) >= limits.YAML_DEPTH:
            raise error("reading.too_deep", place, limit=limits.YAML_DEPTH)
        opened = Entries() if isinstance(event, yaml.MappingStartEvent) else Items()
        opened.place = place
        self.open.append(_Open(opened, bool(event.flow_style), event.anchor, self.values - 1))

    def _count(self, values: int, place: Place) -> None:
        self.values += values
        if self.values > limits.YAML_VALUES:
            raise error("reading.too_many_values", place, limit=limits.YAML_VALUES)

    def _add(self, tree: Tree, anchor: str | None, size: int) -> None:
        if anchor:
            self.anchors[anchor] = tree, size
        if not self.open:
            if self.root and tree:
                raise error("reading.two_documents", tree.place)
            self.root = self.root or tree
            return
        parent = self.open[-1]
        if isinstance(parent.tree, Items):
            if parent.in_brackets and _follows_decimal_comma(tree):
                raise error("reading.comma_in_list", tree.place)
            parent.tree.append(tree)
        elif parent.key is not None:
            _put(parent.tree, parent.key, tree, parent.in_brackets)
            parent.key = None
        elif isinstance(tree, Text):
            parent.key = tree
        else:
            raise error("reading.bad_key", tree.place)


def _follows_decimal_comma(tree: Tree) -> bool:
    start = tree.place.column - 1
    return start >= 2 and bool(re.fullmatch(r"\d,\d", tree.place.snippet[start - 2 : start + 1]))


def _put(entries: Entries, key: Text, value: Tree, in_brackets: bool) -> None:
    if in_brackets and value == "" and entries and not _has_colon(key):
        last = next(reversed(entries))
        before = entries[last]
        if not (_follows_decimal_comma(key) and isinstance(before, Text) and len(before) < _LONGEST_JOINED):
            raise _cut_by_comma(key)
        entries[last] = text_at(f"{before},{key}", before.place)  # YAML split `{a: 0,9}` at the comma
    elif key in entries:
        first = next(other for other in entries if other == key)
        raise error("reading.key_twice", first.place, key.place, key=quoted(key))
    else:
        entries[key] = value


def _has_colon(key: Text) -> bool:
    snippet, start = key.place.snippet, key.place.column - 1
    return bool(_COLON.match(snippet, start + snippet.startswith(("'", '"'), start) + len(key)))


def _cut_by_comma(key: Text) -> NormwerkError:
    return error("reading.no_value", key.place, key=quoted(key))
