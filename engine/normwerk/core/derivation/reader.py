"""Reads any part of a formula in one evaluated case, and keeps the answers that decided a branch.

A question holds no number of the case, so it can be put to another case too. Two cases that answer all
questions alike have the same derivation, apart from its numbers.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass

import numpy as np

from normwerk.core.evaluation import searches
from normwerk.core.evaluation.arithmetic import NAN, Array, finite
from normwerk.core.evaluation.compiler import Code, binding, is_given, is_member
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.reductions import first_member, spread
from normwerk.core.plan.model import Input
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

Question = Callable[["Reader"], Array]


@dataclass(frozen=True, eq=False)
class Scope:
    """Where a part of a formula stands: in a call, in a search, or in neither."""

    owner: tree.Apply | tree.Search | None = None
    outer: "Scope | None" = None
    member: Member | None = None  # whose place a search's variable has. Without one it runs along samples
    searches: int = 0  # how many searches around it run along samples
    calls: int = 0


TOP = Scope()


def axes_of(expr: tree.Reduction | tree.Pick) -> tuple[str, ...]:
    return (expr.axis,) if isinstance(expr, tree.Pick) else expr.axes


class Reader:
    """Use it under `watching`."""

    def __init__(self, program: Program, frame: Frame) -> None:
        self.program, self.plan, self.frame = program, program.plan, frame
        self.asked: dict[Hashable, tuple[Question, Array]] = {}
        self._values: dict[tuple[int, Scope], Array] = {}
        self._locals: dict[Scope, dict[str, Array]] = {TOP: {}}
        self._scopes: dict[Hashable, Scope] = {}

    def ask(self, question: Question, *name: Hashable) -> Array:
        """Everything that decides the form of a derivation goes through here. `name` saves asking twice."""
        if (key := name or question) not in self.asked:
            self.asked[key] = question, question(self)
        return self.asked[key][1]

    def value(self, expr: Expr, scope: Scope = TOP) -> Array:
        if isinstance(expr, tree.Name):
            return self.frame.values[expr.key]
        if (key := (id(expr), scope)) not in self._values:  # the compiler keeps the id in use
            self._values[key] = self._run(self.program.compiler.compile(expr), scope)
        return self._values[key]

    def decided(self, condition: Expr, scope: Scope = TOP) -> Array:
        return self.ask(lambda reader: reader.value(condition, scope), id(condition), scope)

    def known(self, expr: Expr, scope: Scope = TOP) -> Array:
        return self.ask(lambda reader: ~np.isnan(reader.value(expr, scope)), "known", id(expr), scope)

    def is_typed(self, spec: Input) -> Array:
        """Where the case gives the input a number or a word."""
        return is_given(spec, self.frame) | ~np.isnan(self.frame.feed.words.get(spec.key, NAN))

    def candidates(self, expr: tree.Reduction | tree.Pick, scope: Scope = TOP) -> Array:
        """The members whose body a reduction reads."""
        if isinstance(expr, tree.Reduction) and len(expr.args) == 1 and expr.op != "first":
            return np.True_
        return self.ask(lambda reader: reader._candidates(expr, scope), "candidates", id(expr), scope)

    def _candidates(self, expr: tree.Reduction | tree.Pick, scope: Scope) -> Array:
        where = self.value(expr.args[1], scope) if len(expr.args) > 1 else np.True_
        if isinstance(expr, tree.Pick):
            word = where
            where = is_member(expr.axis, lambda frame: word, self.frame)
        extent = self.frame.extent(axes_of(expr))
        taken = spread(where == 1, extent)
        return (
            taken & first_member(where, extent)
            if isinstance(expr, tree.Pick) or expr.op == "first"
            else taken
        )

    def inside(self, scope: Scope, owner: tree.Apply | tree.Search, member: Member | None = None) -> Scope:
        key = scope, id(owner), member is None or tuple(member.items())
        if key not in self._scopes:
            is_sampled = isinstance(owner, tree.Search) and member is None
            self._scopes[key] = Scope(
                owner, scope, member, scope.searches + is_sampled, scope.calls + isinstance(owner, tree.Apply)
            )
        return self._scopes[key]

    def local(self, scope: Scope) -> dict[str, Array]:
        """The values of the parameters and variables that hold there."""
        if scope not in self._locals:
            owner, outer = scope.owner, scope.outer
            assert owner is not None and outer is not None
            if isinstance(owner, tree.Apply):
                values = (self.value(argument, outer) for argument in owner.args[1:])
                self._locals[scope] = dict(zip(owner.parameters, values, strict=True))
            else:
                self._locals[scope] = self.local(outer) | {
                    owner.variable: self._variable(owner, outer, scope.member)
                }
        return self._locals[scope]

    def _variable(self, search: tree.Search, scope: Scope, member: Member | None) -> Array:
        if member is not None:
            if (key := (-id(search), scope)) not in self._values:
                find = self.program.compiler.search(search, "root" if search.op == "root" else "argmax")
                self._values[key] = self._run(find, scope)
            return np.float64(self.frame.element(self._values[key], member))
        low, high, *breaks = (self.value(part, scope) for part in search.args[1:])
        ends = finite(searches.knots, low, high, breaks, self.frame.sample_ndim + scope.searches)
        return np.concatenate([ends, (ends[1:] + ends[:-1]) / 2])

    def _run(self, code: Code, scope: Scope) -> Array:
        if scope is TOP:
            return code(self.frame)
        with binding(self.frame, self.local(scope), scope.searches):
            return code(self.frame)
