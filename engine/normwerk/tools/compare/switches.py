"""Formulas that hold the forms of two stacks at once.

A change is a definition that can be taken from either stack. It is called by its full name,
or as `a|b` where one definition takes the place of another.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr


@dataclass(frozen=True)
class Switch(Expr):
    """args: the form under the first stack, and that under the second."""

    change: str


Substitute = Callable[[tree.Name, tree.Name], Expr | None]


def change_named(*names: str) -> str:
    return "|".join(sorted(set(names)))


def names_of(changes: Iterable[str]) -> list[str]:
    return sorted({name for change in changes for name in change.split("|")})


def changes_in(formulas: Iterable[Expr]) -> set[str]:
    return {part.change for formula in formulas for part in formula.walk() if isinstance(part, Switch)}


def overlaid(first: Expr, second: Expr, substitute: Substitute) -> Expr | None:
    """One formula for two that are written alike, or None if they are not."""
    if first is second:
        return first
    if isinstance(first, tree.Name) and isinstance(second, tree.Name):
        return first if first.key == second.key else substitute(first, second)
    if len(first.args) != len(second.args) or _meaning(first) != _meaning(second):
        return None
    parts = []
    for pair in zip(first.args, second.args, strict=True):
        if (part := overlaid(*pair, substitute)) is None:
            return None
        parts.append(part)
    return first.but(args=tuple(parts))


def _meaning(expr: Expr) -> object:
    match expr:
        case tree.Number(value=value, unit=unit):
            return value, unit.dimension
        case tree.Refusal():
            return tree.Refusal
    return expr.but(args=())


def settled(expr: Expr, decide: Callable[[str], bool | Expr], bodies: dict[int, Expr]) -> Expr:
    """The formula without switches. `decide` says whether to take the second form, or gives a condition.

    `bodies` keeps those of functions by their identity, as many calls share one.
    """
    if isinstance(expr, tree.Apply):
        body, *arguments = expr.args
        if id(body) not in bodies:
            bodies[id(body)] = settled(body, decide, bodies)
        return expr.but(args=(bodies[id(body)], *(settled(part, decide, bodies) for part in arguments)))
    if not isinstance(expr, Switch):
        return expr.map(lambda part: settled(part, decide, bodies))
    decision = decide(expr.change)
    if isinstance(decision, bool):
        return settled(expr.args[decision], decide, bodies)
    first, second = (settled(form, decide, bodies) for form in expr.args)
    return tree.Conditional(args=(decision, second, first))
