"""A formula in symbols with only the arms that were taken, and the reasons why they were."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from normwerk.core.derivation.branches import only
from normwerk.core.derivation.reader import Reader, axes_of
from normwerk.core.evaluation.frame import Member
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def operands(expr: Expr) -> tuple[Expr, ...]:
    """The parts that stand in the formula itself, so not the body of a function that it calls."""
    return expr.args[1:] if isinstance(expr, tree.Apply) else expr.args


def is_open(expr: Expr, bound: frozenset[str] = frozenset()) -> bool:
    """Whether it reads a parameter or a variable of the formula around it."""
    if isinstance(expr, tree.Local):
        return expr.name not in bound
    inner = bound | {expr.variable} if isinstance(expr, tree.Search) else bound
    return any(is_open(part, inner) for part in operands(expr))


class Pruner:
    """Use it under `watching`."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.plan, self.frame = reader, reader.plan, reader.frame
        self.reasons: list[Expr] = []  # comparisons of numbers that hold, and the words and flags read

    def prune(self, expr: Expr, member: Member, explains: bool = True) -> Expr:
        match expr:
            case tree.Conditional(args=(condition, chosen, otherwise)):
                holds = True if isinstance(otherwise, tree.Refusal) else self._outcome(condition, member)
                if holds is not None:
                    if explains and not isinstance(otherwise, tree.Refusal):
                        self.explain(condition, member)
                    return self.prune(chosen if holds else otherwise, member, explains)
                explains = False
            case tree.Apply(args=(body, *given)):
                return replace(expr, args=(body, *(self.prune(part, member, explains) for part in given)))
            case tree.Reduction() | tree.Pick() | tree.Along():
                explains = False
        inner = self.within(expr, member)
        return expr.map(lambda part: self.prune(part, inner, explains))

    def within(self, expr: Expr, member: Member) -> Member:
        """The member as its operands see it: without the axes that it runs along."""
        if not isinstance(expr, tree.Reduction | tree.Pick | tree.Along):
            return member
        axes = expr.axes if isinstance(expr, tree.Along) else axes_of(expr)
        return {axis: at for axis, at in member.items() if axis not in axes}

    def explain(self, condition: Expr, member: Member) -> None:
        self.reasons += [found for found in self._reasons_for(condition, member) if found not in self.reasons]

    def single(self, expr: Expr, member: Member) -> float | None:
        """Its value. None where that differs between members, or with a parameter."""
        if is_open(expr):
            return None
        values = np.where(only(self.frame, member), self.reader.value(expr), np.nan)
        known = np.unique(values[~np.isnan(values)])
        return float(known[0]) if len(known) == 1 else None

    def _outcome(self, condition: Expr, member: Member) -> bool | None:
        return None if (value := self.single(condition, member)) is None else bool(value)

    def _reasons_for(self, condition: Expr, member: Member) -> Iterator[Expr]:
        holds = self._outcome(condition, member)
        match condition:
            case tree.Operation(op="not", args=(inner,)):
                yield from self._reasons_for(inner, member)
            case tree.Operation(op="and" | "or" as op, args=sides) if holds is not None:
                deciding = [side for side in sides if self._outcome(side, member) == holds]
                for side in deciding if holds == (op == "and") else deciding[:1]:
                    yield from self._reasons_for(side, member)
            case tree.Operation(op=op, args=sides) if holds is not None and all(map(self._is_number, sides)):
                stated = replace(condition, op=op if holds else _OPPOSITES[op])
                yield self.prune(stated, member, explains=False)
            case tree.Operation() | tree.OneOf():
                yield from (side for side in condition.args if isinstance(side, tree.Name | tree.TypedWord))
            case tree.Name():
                yield condition

    def _is_number(self, expr: Expr) -> bool:
        if isinstance(expr, tree.Name):
            return self.plan.nodes[expr.key].type == "number"
        return not isinstance(expr, tree.Word | tree.TypedWord | tree.Truth | tree.Lookup | tree.Pick)
