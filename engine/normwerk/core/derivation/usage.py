"""What one case's outcome rests on: values, tables, rows and functions."""

from dataclasses import dataclass, field

import numpy as np

from normwerk.core.derivation.branches import Walker, onto
from normwerk.core.derivation.reader import Reader
from normwerk.core.evaluation.arithmetic import Array, is_anywhere, watching
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_SMALL, _HUGE = 256, 20_000


@dataclass
class Usage:
    masks: dict[str, Array] = field(default_factory=dict)  # for each value, the members that count
    calls: dict[str, Array] = field(default_factory=dict)  # the same for each table and function
    reads: dict[str, dict[str, None]] = field(default_factory=dict)  # what each value reads, in order
    rows: dict[str, set[str]] = field(default_factory=dict)  # by table


class UsageWalker(Walker):
    def __init__(self, reader: Reader) -> None:
        super().__init__(reader)
        self.usage = Usage()
        self._owner = ""

    def trace(self, roots: list[tuple[str, Array]], known: Usage | None = None) -> Usage:
        """With `known`, it gives both together, and walks only what the roots add."""
        earlier = known.masks if known else {}
        if known:
            rows = {table: set(found) for table, found in known.rows.items()}
            self.usage = Usage(dict(earlier), dict(known.calls), dict(known.reads) | {"": {}}, rows)
        for key, mask in roots:
            self._need(key, mask)
        with watching():
            for key, node in reversed(self.plan.nodes.items()):
                if (mask := self.usage.masks.get(key)) is None:
                    continue
                if key in earlier and (mask is earlier[key] or not is_anywhere(mask & ~earlier[key])):
                    continue
                self._owner = key
                self.usage.reads[key] = {}
                for read in node.axis.reads if node.axis else ():
                    self._need(read, np.True_)
                    if "#" in read:  # a part of the axis's own definition has no entry in a trace
                        self.usage.reads[key].pop(read, None)
                for formula, where in self.formulas(node, mask):
                    self.visit(formula, where)
        return self.usage

    def visit(self, expr: Expr, mask: Array) -> None:
        if not is_anywhere(mask):
            return
        # A mask grows with every axis that is reduced. Along a search, a huge one gives way to all members.
        if (mask.size > _HUGE and self.scope.searches) or (mask.size > _SMALL and mask.all()):
            mask = np.True_
        match expr:
            case tree.Name(key=key):
                self._need(key, mask)
            case tree.Given(key=key) | tree.TypedWord(key=key):
                spec = self.plan.nodes[key].input
                assert spec is not None
                self._need(key, mask if spec.default_word else mask & self.reader.is_typed(spec))
            case tree.InSubset(axis=axis) | tree.Along(axes=(axis, *_)):
                self._need(axis, np.True_)
            case tree.Lookup(key=key) | tree.Apply(key=key) | tree.HasRow(key=key):
                self._call(key, mask)
                if isinstance(expr, tree.Lookup):
                    self._rows(expr, mask)
        for part, where in self.parts(expr, mask) if expr.args or isinstance(expr, tree.Local) else ():
            self.visit(part, where)

    def _need(self, key: str, mask: Array) -> None:
        if key == self._owner or not is_anywhere(mask):
            return
        node, masks = self.plan.nodes[key], self.usage.masks
        mask = onto(self.frame, mask, node.axes)
        masks[key] = masks[key] | mask if key in masks else mask
        self.usage.reads.setdefault(self._owner, {})[key] = None
        for axis in node.axes:
            masks.setdefault(axis, np.True_)

    def _call(self, key: str, mask: Array) -> None:
        if key in self.plan.callables:  # a rule that is a table stands for itself
            calls = self.usage.calls
            calls[key] = calls.get(key, np.False_) | onto(self.frame, mask, self.plan.axes)
            self.usage.reads.setdefault(self._owner, {})[key] = None

    def _rows(self, lookup: tree.Lookup, mask: Array) -> None:
        table, key, scope = self.reader.program.compiler.readers[lookup.key], lookup.args[0], self.scope
        finder = table.keys[0]

        def positions(reader: Reader) -> Array:
            return np.array(
                np.broadcast_arrays(*(found for found, _ in finder.find(reader.value(key, scope))))
            )

        # The row that is read changes a record only where rows differ in their evidence or their source.
        is_telling = table.table.unconfirmed or table.table.inherited
        rows = self.usage.rows.setdefault(lookup.key, set())
        for found in self.reader.ask(positions) if is_telling else positions(self.reader):
            hits = set(np.where(mask, found, finder.outside).ravel().tolist())
            rows.update(finder.key.labels[hit] for hit in hits if hit != finder.outside)
