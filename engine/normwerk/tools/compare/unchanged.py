"""The values that are the same in every mix of two stacks, and the branches that those decide."""

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, is_everywhere, watching
from normwerk.core.plan.model import Node
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.tools.compare.sides import Side


class Unchanged:
    def __init__(self, sides: tuple[Side, Side]) -> None:
        self.sides = sides
        self._replaced = {name for side in sides for names in side.plan.variants.values() for name in names}
        self._known: dict[str, bool] = {}

    def truth_of(self, condition: Expr) -> bool | None:
        """None unless the condition holds, or fails, at every member in every mix."""
        is_closed = not any(isinstance(part, tree.Local) for part in condition.walk())
        keys = tree.values_read(condition)
        if not is_closed or not all(map(self._is_unchanged, keys)) or not self._reads_same_tables(condition):
            return None
        run = self.sides[0].run
        with watching():
            value = run.program.compiler.compile(condition)(run.frame)
        return next((truth for truth in (True, False) if value.size and is_everywhere(value, truth)), None)

    def _is_unchanged(self, key: str) -> bool:
        nodes, waiting = self.sides[0].plan.nodes, [key]
        while waiting:  # without recursion, as rules may form a long chain
            if (last := waiting[-1]) in self._known:
                waiting.pop()
                continue
            uses = [used for used in nodes[last].uses if used != last] if last in nodes else []
            is_possible = last in nodes and all(self._known.get(used, True) for used in uses)
            if is_possible and (unknown := [used for used in uses if used not in self._known]):
                waiting.append(unknown[0])
            else:
                self._known[last] = is_possible and self._is_alike(nodes[last])
        return self._known[key]

    def _is_alike(self, node: Node) -> bool:
        other = self.sides[1].plan.nodes.get(node.key)
        if other is None or node.variants or "[" in node.key or node.key in self._replaced:
            return False
        if node.input:
            feeds = [self.sides[0].run.frame.feed, *(side.frame.feed for side in self.sides)]
            given = [[own.get(node.key, NAN) for own in (feed.values, feed.words)] for feed in feeds]
            pairs = (pair for own in given[1:] for pair in zip(given[0], own, strict=True))
            if len({feed.members.get(node.key) for feed in feeds}) > 1:
                return False
            if not all(np.array_equal(*pair, equal_nan=True) for pair in pairs):
                return False
        defaults = {own.input and own.input.default_word for own in (node, other)}
        is_alike = (node.formulas, node.axis) == (other.formulas, other.axis) and len(defaults) == 1
        return is_alike and all(map(self._reads_same_tables, node.formulas))

    def _reads_same_tables(self, formula: Expr) -> bool:
        first, second = (side.plan.tables for side in self.sides)
        keys = (part.key for part in formula.walk() if isinstance(part, tree.Lookup | tree.HasRow))
        return all(first.get(key) == second.get(key) for key in keys)
