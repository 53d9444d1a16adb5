"""A filled formula that is short enough to read: deep calls give way to their values."""

from normwerk.core.derivation.parts import Part
from normwerk.core.derivation.reader import Reader
from normwerk.core.derivation.workings import Filler, Leaf, Step, number
from normwerk.core.evaluation.frame import Member
from normwerk.core.plan.model import Plan
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.units.atoms import Dimension
from normwerk.language.units.unit import PURE, Unit, parse_unit

_MOST_TERMS = 90
_DEEPEST_CALL = 5
_BASE_UNITS = ("kg", "m", "s", "rad", "K")
_COMPUTABLE = (tree.Number, tree.Word, tree.Truth, tree.Operation, tree.Call, tree.InUnit, tree.OneOf)


def filled_in(reader: Reader, expr: Expr, member: Member, digits: int = 4) -> tuple[Expr | None, list[Step]]:
    """None where no form of it is both complete and short. Use it under `watching`."""
    for depth in range(_DEEPEST_CALL, -1, -1):
        filler = _ShortFiller(reader, digits, depth)
        filled = filler.fill(Part(expr, member))
        parts = list(filled.walk())
        if len(parts) <= _MOST_TERMS and all(isinstance(part, _COMPUTABLE) for part in parts):
            return filled, filler.working.steps
        if not filler.has_called:
            break
    return None, filler.working.steps


class _ShortFiller(Filler):
    def __init__(self, reader: Reader, digits: int, depth: int) -> None:
        super().__init__(reader, digits)
        self.depth, self.has_called = depth, False

    def filled(self, part: Part) -> Expr:
        if isinstance(call := part.written, tree.Apply):
            self.has_called = True
            if part.scope.calls >= self.depth and (unit := unit_for(self.plan, call.dimension)):
                return self.shown(Leaf(part.value, unit=unit)) or call
        match filled := super().filled(part):
            case tree.InUnit(unit=unit, args=(tree.Number(value=value),)):
                return number(unit.from_si(value), PURE, self.digits)
            # The terms of a sum over members that do not apply to one member only get in the way.
            case tree.Operation(op="+", args=(left, right)) if self._sums:
                return right if _vanishes(left) else left if _vanishes(right) else filled
        return filled


def unit_for(plan: Plan, dimension: Dimension | None) -> Unit | None:
    """A unit that the calculation itself uses reads better than base units."""
    if dimension is None or any(power.denominator != 1 for _, power in dimension):
        return None
    for node in plan.nodes.values() if len(dimension) > 1 else ():
        if node.unit.dimension == dimension and node.unit.text:
            return node.unit
    names = {unit.dimension[0][0]: unit.text for unit in map(parse_unit, _BASE_UNITS) if unit.dimension}
    if any(root not in names for root, _ in dimension):
        return None
    return parse_unit("*".join(names[root] + ("" if p == 1 else f"^{p}") for root, p in dimension))


def _vanishes(expr: Expr) -> bool:
    if isinstance(expr, tree.Operation):
        return expr.op in ("*", "/") and any(map(_vanishes, expr.args if expr.op == "*" else expr.args[:1]))
    return isinstance(expr, tree.Number) and expr.value == 0
