"""A formula with its numbers filled in, short enough to read: deep calls give way to their values."""

from fractions import Fraction

from normwerk.core.derivation.workings import Filler, Step, _Argument, number
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Plan
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import PURE, Unit, parse_unit

Powers = dict[str, Fraction]
Places = dict[tuple[int, tuple[bytes, ...]], Array]
_MOST_TERMS = 90
_DEEPEST_CALL = 5
_BASE_UNITS = ("kg", "m", "s", "rad", "K")


def filled_in(
    program: Program, frame: Frame, expr: Expr, member: Member, digits: int = 4
) -> tuple[Expr | None, list[Step]]:
    """None where no form of it is both complete and short. Use it under `watching`."""
    places: Places = {}
    for depth in range(_DEEPEST_CALL, -1, -1):
        filler = _ShortFiller(program, frame, digits, depth, places)
        filled = filler.fill(expr, member)
        parts = list(filled.walk())
        if len(parts) <= _MOST_TERMS and all(isinstance(part, _COMPUTABLE) for part in parts):
            return filled, filler.working.steps
        if not filler.has_called:
            break
    return None, filler.working.steps


_COMPUTABLE = (tree.Number, tree.Word, tree.Truth, tree.Operation, tree.Call, tree.InUnit, tree.OneOf)


class _ShortFiller(Filler):
    def __init__(self, program: Program, frame: Frame, digits: int, depth: int, places: Places) -> None:
        super().__init__(program, frame, digits)
        self.depth, self.has_called, self.places = depth, False, places

    def _place_of(self, expr: tree.Search) -> Array:
        """Each search is made once, however many depths are tried."""
        question = id(expr), tuple(value.tobytes() for value in self.frame.local.values())
        if question not in self.places:
            self.places[question] = super()._place_of(expr)
        return self.places[question]

    def _fill(self, expr: Expr, member: Member) -> Expr:
        filled = super()._fill(expr, member)
        match filled:
            case tree.InUnit(unit=unit, args=(tree.Number(value=value),)):
                return number(unit.from_si(value), PURE, self.digits)
            # The terms of a sum over members that do not apply to one member only get in the way.
            case tree.Operation(op="+", args=(left, right)) if self._sums:
                return right if _vanishes(left) else left if _vanishes(right) else filled
        return filled

    def _apply(self, call: tree.Apply, member: Member) -> Expr:
        self.has_called = True
        if self.depth <= 0 and (unit := self._unit_of(call)):
            return number(self._at(self.value(call), member), unit, self.digits)
        self.depth -= 1
        try:
            return super()._apply(call, member)
        finally:
            self.depth += 1

    def _unit_of(self, call: tree.Apply) -> Unit | None:
        powers = _dimension(self.plan, call, _local_dimensions(self.plan, self._arguments))
        if powers is None or any(power.denominator != 1 for power in powers.values()):
            return None
        dimension = tuple(sorted((root, power) for root, power in powers.items() if power))
        if len(dimension) > 1:  # a unit that the calculation itself uses reads better than base units
            for node in self.plan.nodes.values():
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


def _local_dimensions(plan: Plan, arguments: dict[str, _Argument]) -> dict[str, Powers | None]:
    return {
        name: _dimension(plan, given.expr, _local_dimensions(plan, given.arguments))
        for name, given in arguments.items()
    }


def _dimension(plan: Plan, expr: Expr, local: dict[str, Powers | None]) -> Powers | None:
    """Of a formula whose units were checked. None for a word, or for a zero that fits any unit."""

    def first(*parts: Expr) -> Powers | None:
        return next((found for part in parts if (found := _dimension(plan, part, local)) is not None), None)

    def product(*factors: tuple[Expr, Fraction | int]) -> Powers | None:
        total: Powers = {}
        for factor, exponent in factors:
            if (powers := first(factor)) is None:
                return None
            total |= {root: total.get(root, 0) + power * exponent for root, power in powers.items()}
        return total

    match expr:
        case tree.Number(value=value, unit=unit):
            return dict(unit.dimension) if value or unit.text else None
        case tree.Name(key=key):
            return dict(plan.nodes[key].unit.dimension) if plan.nodes[key].type == "number" else None
        case tree.Local(name=name):
            return local[name]
        case tree.Lookup(key=key, field=field):
            return dict(cell.dimension) if (cell := plan.tables[key].units[field]) else None
        case tree.Operation(op="*" | "/" as op, args=(left, right)):
            return product((left, 1), (right, 1 if op == "*" else -1))
        case tree.Operation(op="^", args=(base, tree.Number(value=value))):
            return product((base, Fraction(value).limit_denominator(1000)))
        case tree.Operation(op="^", args=(base, _)):
            return {} if first(base) == {} else None
        case tree.Call(name="sqrt", args=(operand,)):
            return product((operand, Fraction(1, 2)))
        case tree.Operation(op="+" | "-" | "neg", args=parts) | tree.Conditional(args=(_, *parts)):
            return first(*parts)
        case tree.Call(name=name, args=parts):
            units = BUILT_IN[name].units
            return first(*parts) if units == "same" else None if units.endswith("to angle") else {}
        case tree.Reduction(args=(body, *_)) | tree.Pick(args=(body, *_)):
            return first(body)
        case tree.Apply(parameters=names, args=(body, *given)):
            return _dimension(plan, body, dict(zip(names, map(first, given), strict=True)))
        case tree.Search(op="argmax" | "root", args=(_, *ends)):
            return first(*ends)
        case tree.Search(op="maximum", variable=variable, args=(body, *ends)):
            return _dimension(plan, body, local | {variable: first(*ends)})
    return {} if isinstance(expr, tree.InUnit) else None
