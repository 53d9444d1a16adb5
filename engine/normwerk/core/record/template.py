"""A record without its numbers, kept for the next case that takes the same branches.

Nearly all the work of a record depends on the branches alone. A template holds the questions that decided
them (see `derivation.reader`) with their answers, and fits a case only if it gives the same answers.
"""

import secrets
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from normwerk.core.derivation.labels import Plain
from normwerk.core.derivation.reader import Question, Reader
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Filler, Leaf, Ref
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.words import word_of
from normwerk.language.errors import NormwerkError
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.units.quantity import format_number

_MOST_KINDS, _MOST_ALIKE = 32, 6  # kinds of case for each program, and templates for each kind
_MARK = f"\0{secrets.token_hex(8)}"  # around a number that is left open. No pack's text can hold it


@dataclass(slots=True)
class Numbers:
    """What one case fills in, for each leaf of the template."""

    run: Run
    values: list[float]
    plain: list[Plain]
    texts: list[str]  # a number's without its sign


Blank = Callable[[Numbers], Any]


@dataclass(slots=True)
class _Value:
    """The commonest blank, which `_maker` fills in without a call."""

    position: int

    def __call__(self, numbers: Numbers) -> Plain:
        return numbers.plain[self.position]


class Blanks:
    """The leaves that a template leaves open, as they are met."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.positions: dict[Hashable, int] = {}
        self.leaves: list[Leaf] = []
        self.signs: list[int | None] = []

    def position(self, leaf: Leaf) -> int:
        key = leaf.source if isinstance(leaf.source, Ref) else len(self.leaves)
        if key not in self.positions:
            self.positions[key] = len(self.leaves)
            self.leaves.append(leaf)
            self.signs.append(_sign(leaf.type, leaf.value(self.reader)))
        return self.positions[key]

    def value(self, leaf: Leaf) -> Blank:
        return _Value(self.position(leaf))


class BlankFiller(Filler):
    """Fills in a mark for each number and word."""

    def __init__(self, blanks: Blanks) -> None:
        super().__init__(blanks.reader)
        self.blanks = blanks

    def shown(self, leaf: Leaf) -> Expr | None:
        position = self.blanks.position(leaf)
        sign, mark = self.blanks.signs[position], f"{_MARK}{position}{_MARK}"
        if sign is None:
            return None
        if leaf.type == "number":
            return tree.Number(sign, f"-{mark}" if sign < 0 else mark, leaf.unit)
        return tree.Name(mark) if leaf.type == "word" else tree.Truth(sign == 1)


def marks_in(text: str) -> list[int]:
    return [int(position) for position in text.split(_MARK)[1::2]]


def unmarked(text: str) -> str:
    return "".join(text.split(_MARK)[::2])


def blank_text(text: str) -> Blank:
    form = "%s".join(text.replace("%", "%%").split(_MARK)[::2])
    if not (marks := marks_in(text)):
        return lambda numbers: text
    pick = itemgetter(*marks)
    return lambda numbers: form % pick(numbers.texts)


def _sign(kind: str, value: float) -> int | None:
    """It decides brackets, truths, and whether a name is filled in at all."""
    return None if value != value else 1 if kind == "word" else (value > 0) - (value < 0)


@lru_cache(maxsize=1024)
def _word_text(word: str) -> str:
    return to_text(tree.Word(word))


def _fingerprint(answer: Array) -> Hashable:
    return answer.shape, answer.dtype.char, answer.tobytes()


def _axis(key: str, reader: Reader) -> Hashable:
    """All that the labels of an axis follow from."""
    frame, axis = reader.frame, reader.plan.nodes[key].axis
    arrays = (*frame.layout(key), frame.values[axis.roles] if axis and axis.roles else None)
    return frame.members[key], *(array is None or _fingerprint(array) for array in arrays)


def _maker(content: Any) -> Blank:
    """Gives a fresh copy each time, with its blanks filled in. Flat lists spare a call for each level."""
    boxes, inner, values, blanks = [content], [], [], []
    for outer, box in enumerate(boxes):  # each list and mapping, as it is found
        for key, part in box.items() if isinstance(box, dict) else enumerate(box):
            if isinstance(part, _Value):
                values.append((outer, key, part.position))
            elif callable(part):
                blanks.append((outer, key, part))
            elif isinstance(part, dict | list):
                inner.append((outer, key, len(boxes)))
                boxes.append(part)

    def make(numbers: Numbers) -> Any:
        made = [box.copy() for box in boxes]
        for outer, key, position in inner:
            made[outer][key] = made[position]
        for outer, key, position in values:
            made[outer][key] = numbers.plain[position]
        for outer, key, blank in blanks:
            made[outer][key] = blank(numbers)
        return made[0]

    return make


class Template:
    def __init__(self, content: dict[str, Any], blanks: Blanks, refs: dict[str, list[Ref]]) -> None:
        """`content` is JSON in which a `Blank` may stand for any value."""
        reader = blanks.reader
        self.make, self.refs, self.signs = _maker(content), refs, blanks.signs
        self.axes = [(key, _axis(key, reader)) for key in reader.plan.axes if key in reader.frame.members]
        self.answers: list[tuple[Question, Hashable]] = [
            (q, _fingerprint(a)) for q, a in reader.asked.values()
        ]
        # Most leaves are a value without axes, which is read directly.
        self.leaves = [
            (leaf.source.key if isinstance(leaf.source, Ref) and not leaf.source.positions else "", leaf)
            for leaf in blanks.leaves
        ]

    def fits(self, reader: Reader) -> bool:
        try:
            return all(_axis(key, reader) == known for key, known in self.axes) and all(
                _fingerprint(question(reader)) == answer for question, answer in self.answers
            )
        except NormwerkError:  # it asked for something that this case does not read, and that is too large
            return False

    def numbers(self, run: Run) -> Numbers | None:
        """None if one of them has another sign."""
        reader, known, values = run.reader, run.frame.values, list[float]()
        plains, texts = list[Plain](), list[str]()
        for (key, leaf), sign in zip(self.leaves, self.signs, strict=True):
            value = known[key] if key else leaf.value(reader)
            values.append(value := float(value) if isinstance(value, float) else float(value.item()))
            if not (value > 0 and sign == 1) and _sign(leaf.type, value) != sign:
                return None
            if leaf.type == "number" and sign is not None:
                plains.append(size := leaf.unit.from_si(value) + 0.0)
                texts.append(format_number(abs(size)))
            elif leaf.type == "word" and sign is not None:
                plains.append(word := word_of(value))
                texts.append(_word_text(word))
            else:
                plains.append(None if sign is None else bool(sign))
                texts.append("")
        return Numbers(run, values, plains, texts)


_kept: WeakKeyDictionary[Program, dict[Hashable, tuple[Template, ...]]] = WeakKeyDictionary()


def fitting(run: Run, make: Callable[[Run], Template]) -> tuple[Template, Numbers]:
    """A kept template if one fits, else a fresh one. Use it under `watching`."""
    kinds, kind = _kept.setdefault(run.program, {}), _kind_of(run)
    alike = kinds.get(kind, ())
    for template in alike:
        if template.fits(run.reader) and (numbers := template.numbers(run)):
            return template, numbers
    template = make(run)
    if len(kinds) >= _MOST_KINDS and not alike:
        kinds.clear()
    kinds[kind] = (template, *alike[: _MOST_ALIKE - 1])
    numbers = template.numbers(run)
    assert numbers is not None
    return template, numbers


def _kind_of(run: Run) -> Hashable:
    """What is typed, and where the checks and results are taken. No question is asked about these."""
    feed, statuses = run.frame.feed, run.frame.statuses
    return (
        *[
            (key, np.isnan(value).tobytes() if value.ndim else bool(value != value))
            for key, value in feed.values.items()
        ],
        *[(key, word.tobytes()) for key, word in feed.words.items()],
        *feed.members.items(),
        *[(check.ref, _fingerprint(statuses[check.ref.key])) for check in run.checks.values()],
        *run.results.items(),
        *[(key, _fingerprint(mask)) for key, mask in run.roots],
    )
