"""A value as a formula without branches, in other values: what a closed formula is put together from."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.compiler import Compiler
from normwerk.core.evaluation.frame import Feed, Frame
from normwerk.core.plan.model import Plan
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import Unit

BRANCHING = [name for name, function in BUILT_IN.items() if function.branch]


class Term(NamedTuple):
    """A number that a formula can name."""

    key: str  # in the trace
    member: tuple[str, ...]  # its label on each axis that leaves a choice
    si: float
    unit: Unit
    origin: str = ""  # given or default for an input; else why it has no formula, if it has none


@dataclass
class Piece:
    """`formula` holds only numbers, arithmetic, smooth functions and the names of terms."""

    term: Term
    formula: Expr | None = None
    conditions: list[str] = field(default_factory=list)


def terms_read(formula: Expr | None) -> list[str]:
    names = (part.key for part in formula.walk() if isinstance(part, tree.Name)) if formula else ()
    return list(dict.fromkeys(names))


def chosen_branch(call: tree.Call, values: list[float]) -> Expr:
    """What one of `BRANCHING` comes to, at these values of its arguments."""
    branch = BUILT_IN[call.name].branch
    assert branch is not None
    return branch(call, values)


def compute(formula: Expr, values: dict[str, float]) -> float:
    """By the evaluator that runs cases. Values are in SI, by the keys of the formula's names."""
    frame = Frame(Feed(), {}, {}, {key: np.float64(value) for key, value in values.items()})
    with watching():
        return float(Compiler(Plan("", ())).compile(formula)(frame))
