"""A program cut down to what differs between the cases of a batch."""

from collections.abc import Collection

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array, finite, has_nan, is_everywhere, watching
from normwerk.core.evaluation.compiler import Code, Compiler
from normwerk.core.evaluation.frame import Feed, Frame
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Node, Plan
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_SOME_NUMBER = np.float64(0)
_IN_PLACE = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_NEW = (*_IN_PLACE, "^")  # these give an array that nothing else holds


class Kernel:
    """Computes what `plan` checks and reports. All that no column reaches is taken from the case's frame.

    A result that is not `wanted` matters only where it is unknown, as that refuses the case.
    """

    def __init__(
        self, program: Program, plan: Plan, case: Frame, columns: Collection[str], wanted: Collection[str]
    ) -> None:
        self.program, self.case = program, case
        kept = {
            *plan.limits,
            *plan.checks.values(),
            *wanted,
            *(r.when for r in plan.results.values() if r.when),
        }
        watched = {result.key for result in plan.results.values()} - kept
        folder = _Folder(program, case, columns)
        with watching():
            for key in program.needed_for(kept | watched):
                folder.add(plan.nodes[key])
            given = {r.key for r in plan.results.values() if not (r.when and folder.is_never(r.when))}
        watched &= given
        kept -= set(wanted) - given
        needed = kept | watched
        self.steps: list[tuple[str, Code, list[str], list[str]]] = []
        alive = set(kept)
        for key, (step, reads) in reversed(folder.varying.items()):
            if key in needed:
                needed |= reads
                spent = sorted({key, *reads} - alive - set(plan.axes))  # no later step reads these
                alive.update(spent)
                self.steps.append(
                    (key, step, [k for k in spent if k not in watched], [k for k in spent if k in watched])
                )
        self.steps.reverse()
        self.varying = set(folder.varying)

    def run(self, feed: Feed) -> Frame:
        frame = self.program.start(feed, self.case, self.varying)
        values = frame.values
        with watching():
            for key, step, spent, watched in self.steps:
                values[key] = step(frame)
                for old in spent:  # the next array then reuses memory that is still in the cache
                    del values[old]
                for old in watched:
                    if not has_nan(values[old]):
                        values[old] = _SOME_NUMBER
        return frame


class _Folder(Compiler):
    """Compiles each part of a formula that no column reaches to its value, and drops arms never taken."""

    def __init__(self, program: Program, case: Frame, columns: Collection[str]) -> None:
        self.program, self.plan, self.readers = program, program.plan, program.compiler.readers
        self.case, self.columns, self.curves = case, columns, program.compiler.curves
        self.varying: dict[str, tuple[Code, set[str]]] = {}  # each with the varying values that it reads
        self._key, self._reads, self._is_fed = "", set[str](), False
        self._bodies: dict[int, tuple[Code, set[str], bool]] = {}  # of functions, which many calls share

    def add(self, node: Node) -> None:
        self._key, self._reads, self._is_fed = node.key, set(), self._has_column(node.key)
        if self._is_fed or any(used in self.varying for used in node.uses):
            step = self.program.step(node, self)
            self._reads |= self.varying.keys() & (node.axis.reads if node.axis else node.axes)
            if (self._is_fed or self._reads - {node.key}) and not self._is_never_made(node):
                self.varying[node.key] = step, self._reads

    def is_never(self, condition: str) -> bool:
        return condition not in self.varying and is_everywhere(self.case.values[condition], False)

    def compile(self, expr: Expr) -> Code:
        if not self._varies(expr):
            value = self._value(expr)
            return lambda frame: value
        match expr:
            case tree.Conditional(args=(condition, chosen, otherwise)) if not self._varies(condition):
                for truth, arm in ((True, chosen), (False, otherwise)):
                    if is_everywhere(self._value(condition), truth):
                        return self.compile(arm)
            case tree.Operation(op="and" | "or" as op, args=(left, _)) if not self._varies(left):
                if is_everywhere(self._value(left), op == "or"):
                    return self.compile(left)
            case tree.Operation(op=op, args=(left, right)) if op in _IN_PLACE:
                for position, operand in enumerate(expr.args):
                    if isinstance(operand, tree.Operation) and operand.op in _NEW and self._varies(operand):
                        return _in_place(_IN_PLACE[op], self.compile(left), self.compile(right), position)
            case tree.Name(key=key):
                self._reads.add(key)
            case tree.Given() | tree.TypedWord():
                self._is_fed = True
        self._reads |= self.varying.keys() & _axes_of(expr)
        return self._leaf(expr) or self._branch(expr)

    def body(self, expr: Expr) -> Code:
        if id(expr) not in self._bodies:
            outer, self._reads, self._is_fed = (self._reads, self._is_fed), set(), False
            self._bodies[id(expr)] = self.compile(expr), self._reads, self._is_fed
            self._reads, self._is_fed = outer
        code, reads, is_fed = self._bodies[id(expr)]
        self._reads |= reads
        self._is_fed |= is_fed
        return code

    def _value(self, expr: Expr) -> Array:
        return self.program.compiler.compile(expr)(self.case)

    def _has_column(self, key: str) -> bool:
        spec = self.plan.nodes[key].input
        return spec is not None and spec.key in self.columns

    def _varies(self, expr: Expr) -> bool:
        match expr:
            case tree.Name(key=key):
                return key in self.varying or key == self._key
            case tree.Given(key=key) | tree.TypedWord(key=key):
                return self._has_column(key)
        is_on_varying_axis = any(axis in self.varying for axis in _axes_of(expr))
        return is_on_varying_axis or isinstance(expr, tree.Local) or any(map(self._varies, expr.args))

    def _is_never_made(self, check: Node) -> bool:
        for condition in (c for c in check.conditions if c.role != "valid"):
            if condition.role == "cannot_pass" or self._varies(condition.expr):
                break
            if is_everywhere(self._value(condition.expr), True):
                return True
        return False


def _axes_of(expr: Expr) -> tuple[str, ...]:
    if isinstance(expr, tree.Pick | tree.InSubset):
        return (expr.axis,)
    return expr.axes if isinstance(expr, tree.Reduction | tree.Along) else ()


def _in_place(operation: np.ufunc, left: Code, right: Code, position: int) -> Code:
    """Writes over the operand at `position` where the outcome fits in it, which spares the cache."""

    def run(frame: Frame) -> Array:
        operands = left(frame), right(frame)
        spare, other = operands[position], operands[1 - position]
        if not spare.ndim or spare.shape[spare.ndim - other.ndim :] != other.shape:
            return finite(operation, *operands)
        try:
            operation(*operands, out=spare)
        except FloatingPointError:  # raised when all of it has been written
            spare[np.isinf(spare)] = NAN
        return spare

    return run
