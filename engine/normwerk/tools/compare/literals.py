"""What a case typed, as formulas, so that an input switches between two stacks as a rule does."""

import math

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.compiler import is_given, typed_word
from normwerk.core.evaluation.frame import Frame
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import Input, Node
from normwerk.core.plan.tables import Table, TableKey
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.reading.sources import digest
from normwerk.language.units.unit import PURE, Unit

COLUMN = "%"  # in the key of an input's values for many cases, after the list that it belongs to


class Tables:
    """The tables of both stacks. Equal tables get one key, so formulas that read them are equal too."""

    def __init__(self) -> None:
        self.by_key: dict[str, Table] = {}
        self.columns: dict[str, Array] = {}  # each by member and case

    def column_key(self, axis: str, values: Array) -> str:
        key = f"{axis}{COLUMN}{digest(values.tobytes())}"
        self.columns[key] = values
        return key

    def key_of(self, name: str, table: Table) -> str:
        bare = Table(table.keys, table.cells, table.units, table.log_values)
        number = 0
        while self.by_key.setdefault(f"{name}@{number}", bare) != bare:
            number += 1
        return f"{name}@{number}"


class Literals:
    def __init__(self, spec: Input, frame: Frame, tables: Tables) -> None:
        self.spec, self.frame, self.tables = spec, frame, tables

    def given(self) -> Expr:
        return self._literal(is_given(self.spec, self.frame), "flag")

    def word(self) -> Expr:
        return self._literal(typed_word(self.spec, self.frame), "word")

    def value(self, node: Node, default: Expr) -> Expr:
        feed, key = self.frame.feed, self.spec.key
        word = feed.words.get(key, NAN)
        untyped = _chosen(self._literal(word == word, "flag"), tree.Refusal(), default)
        return _chosen(self.given(), self._literal(feed.values.get(key, NAN), node.type, node.unit), untyped)

    def _literal(self, values: Array, kind: str, unit: Unit = PURE) -> Expr:
        axis = self.spec.member_of
        if values.ndim and values.shape[-1] > 1:
            by_case = values.reshape(-1, values.shape[-1]) * 1.0
            if not np.array_equal(by_case[:, 1:], by_case[:, :-1], equal_nan=True):
                column = tree.Name("", self.tables.column_key(axis, by_case))
                return _is_set(column) if kind == "flag" else column
            values = by_case[:, 0]
        numbers = [float(number) for number in values.ravel()]
        cells = tuple(None if math.isnan(n) else word_of(n) if kind == "word" else n for n in numbers)
        if len(set(cells)) <= 1:
            cell = cells[0] if cells else None
            if cell is None:
                return tree.Refusal()
            if isinstance(cell, str):
                return tree.Word(cell)
            return tree.Truth(bool(cell)) if kind == "flag" else tree.Number(cell, "", unit)
        by_member = TableKey(axis, "word", self.frame.members[axis])
        table = Table((by_member,), {"": cells}, {"": None if kind == "word" else unit})
        cell_at = tree.Lookup("", self.tables.key_of(self.spec.key, table), args=(tree.Name(axis, axis),))
        return _is_set(cell_at) if kind == "flag" else cell_at


def _is_set(number: Expr) -> Expr:
    return tree.Operation("==", args=(number, tree.Number(1, "1")))


def _chosen(condition: Expr, chosen: Expr, otherwise: Expr) -> Expr:
    if isinstance(condition, tree.Truth):
        return chosen if condition.value else otherwise
    return tree.Conditional(args=(condition, chosen, otherwise))
