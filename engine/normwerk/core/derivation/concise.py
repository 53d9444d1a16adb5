"""A value's formula as an engineer would write it down for this case.

Functions are written out, factors of 1 and terms of 0 are left out, and a rule that only passes a value on
takes the formula of that value. What a pack marks as `mechanics` has no formula here.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from normwerk.core.derivation.parts import Deciding, Part, Summed, resolve
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Filler, Ref, Step, ref_at
from normwerk.core.derivation.written import Pruner, operands
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import About
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_ONE = tree.Number(1.0, "1")


@dataclass
class Concise:
    member: Member  # with that of each reduction that it was followed through
    formula: Expr | None = None  # None where only the value is shown
    reasons: list[Expr] = field(default_factory=list)  # the comparisons that chose its arms
    steps: list[Step] = field(default_factory=list)
    reads: list[Ref] = field(default_factory=list)
    sources: list[About] = field(default_factory=list)  # the rule, those that it passes on, and its tables


def concise(run: Run, ref: Ref, stands_alone: Callable[[Ref], bool]) -> Concise:
    """It is not followed into a value that `stands_alone`. Use it under `watching`."""
    start, plan = run.member(ref), run.plan
    found = Concise(start)
    while True:
        node, working = plan.nodes[ref.key], run.working(ref)
        found.sources.append(node.about)
        if node.expr is None or working.filled is None:
            return found
        is_shown = node.kind == "check" or not node.about.is_mechanics
        formula = _written(run, _opened(run, node.expr), found) if is_shown else None
        if formula is None or _is_numerical(formula):
            found.reads = [used for used in working.uses if used.key in plan.nodes]
            found.steps = [step for step in working.steps if step.kind == "position"]
            found.reasons, found.member = [], run.member(ref) | start
            return found
        if isinstance(formula, tree.Name):
            passed = ref_at(plan.nodes[formula.key], found.member)
            # The members of a list may all pass on one value, which then keeps its own line.
            is_shared = any(plan.nodes[axis].input for axis in {*node.axes} - {*plan.nodes[passed.key].axes})
            if not (plan.nodes[passed.key].axis or is_shared or stands_alone(passed)):
                ref = passed
                continue
        filler = Filler(run.reader)
        filler.fill(Part(formula, found.member))
        found.formula, found.steps = formula, list(filler.working.steps)
        tables = [used.key for used in filler.working.uses if used.key in plan.tables]
        found.sources += [plan.callables[key] for key in tables if key in plan.callables]
        found.reasons = [reason for reason in found.reasons if _fits(run, reason, found.member)]
        for reason in found.reasons:
            filler.fill(Part(reason, found.member))
        found.reads = [used for used in filler.working.uses if used.key in plan.nodes]
        return found


def _written(run: Run, expr: Expr, found: Concise) -> Expr:
    """A reduction that comes down to one member is its body at that member."""
    pruner = Pruner(run.reader)
    formula = _Trimmer(pruner).trimmed(pruner.prune(expr, found.member), found.member)
    # A bare number has nothing else to say where it comes from.
    words = (
        reason for reason in pruner.reasons if isinstance(formula, tree.Number) and _is_word(run, reason)
    )
    found.reasons += [*(reason for reason in pruner.reasons if _is_telling(run, reason)), *words]
    if not isinstance(formula, tree.Reduction | tree.Pick):
        return formula
    match outcome := resolve(run.reader, Part(formula, found.member)):
        case Deciding(taken=taken, word=""):
            terms = [taken]
        case Summed():
            terms = outcome.terms(run.reader, most=2)
        case _:
            terms = []
    if len(terms) != 1:
        return formula
    found.member = terms[0].member
    return _written(run, terms[0].written, found)


def _opened(run: Run, expr: Expr, arguments: dict[str, Expr] | None = None) -> Expr:
    """With the body of each function in place of its call."""
    if isinstance(expr, tree.Local):
        return (arguments or {}).get(expr.name, expr)
    if isinstance(expr, tree.Search):
        return expr
    if isinstance(expr, tree.Apply):
        given = [_opened(run, argument, arguments) for argument in expr.args[1:]]
        if run.plan.about(expr.key).is_mechanics or any(
            isinstance(p, tree.Search) for p in expr.args[0].walk()
        ):
            return replace(expr, args=(expr.args[0], *given))
        return _opened(run, expr.args[0], dict(zip(expr.parameters, given, strict=True)))
    return expr.map(lambda part: _opened(run, part, arguments))


def _is_numerical(expr: Expr) -> bool:
    return any(isinstance(part, tree.Apply | tree.Search | tree.Along) for part in expr.walk())


def _is_telling(run: Run, reason: Expr) -> bool:
    """A comparison with zero only says that something is absent."""
    if not isinstance(reason, tree.Operation) or reason.op in ("==", "!=") or _is_numerical(reason):
        return False
    names = (part.key for part in reason.walk() if isinstance(part, tree.Name))
    has_zero = any(isinstance(side, tree.Number) and not side.value for side in reason.args)
    return not has_zero and not any(run.plan.about(key).is_mechanics for key in names)


def _is_word(run: Run, reason: Expr) -> bool:
    node = run.plan.nodes[reason.key] if isinstance(reason, tree.Name) else None
    return node is not None and node.type == "word" and not node.axis and not node.about.is_mechanics


def _fits(run: Run, reason: Expr, member: Member) -> bool:
    return all(set(run.plan.nodes[key].axes) <= member.keys() for key in tree.values_read(reason))


class _Trimmer:
    def __init__(self, pruner: Pruner) -> None:
        self.pruner = pruner
        self.results = {output.key for output in pruner.plan.results.values()}

    def trimmed(self, expr: Expr, member: Member) -> Expr:
        if isinstance(expr, tree.Apply | tree.Search | tree.Along | tree.Conditional):
            return expr
        inner = self.pruner.within(expr, member)
        values = [self.pruner.single(part, inner) for part in operands(expr)]
        match expr, values:
            case tree.Operation(op="+" | "-"), [_, 0]:
                return self.trimmed(expr.args[0], member)
            case tree.Operation(op="+"), [0, _]:
                return self.trimmed(expr.args[1], member)
            case tree.Operation(op="neg", args=(tree.Number(value=size, text=text, unit=unit),)), _ if (
                text != "pi"
            ):
                return tree.Number(-size, f"-{text}", unit)
            case tree.Call(name="abs"), [float(value)] if value >= 0:
                return self.trimmed(expr.args[0], member)
            case tree.Call(name="max"), [float(first), float(second)] if min(first, second) == 0:
                return self.trimmed(expr.args[first < second], member)
        expr = expr.map(lambda part: self.trimmed(part, inner))
        match expr, values:
            case tree.Operation(op="*" | "/", args=(left, right)), [_, 1] if self._is_factor(right):
                return _ONE if values[0] == 1 and self._is_factor(left) else left
            case tree.Operation(op="*", args=(left, right)), [1, _] if self._is_factor(left):
                return right
        return expr

    def _is_factor(self, expr: Expr) -> bool:
        """A pure number. One that the calculation reports stays, as it must be shown why it is 1."""
        if isinstance(expr, tree.Name):
            return not self.pruner.plan.nodes[expr.key].unit.dimension and expr.key not in self.results
        return isinstance(expr, tree.Number) and not expr.unit.dimension
