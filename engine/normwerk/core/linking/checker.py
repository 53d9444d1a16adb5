"""Checks the kinds and units in a linked formula, and finds the axes along which it varies."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from fractions import Fraction

from normwerk.core.linking.types import DIMENSIONLESS, Type, describe_type, dimension_of
from normwerk.core.plan.model import Node
from normwerk.core.plan.tables import Table
from normwerk.language import limits
from normwerk.language.errors import quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.parser import FormulaError
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import Message, joined, message
from normwerk.language.units.unit import Unit, parse_unit

Locals = dict[str, Type]
Checked = tuple[Expr, Type]
_PURE, _FLAG = Type("number", DIMENSIONLESS), Type("flag")
_SAMPLES = "#"  # marks the pseudo-axis of a search's variable


@dataclass
class Checker:
    nodes: dict[str, Node]
    tables: dict[str, Table]
    glossary: frozenset[str] | None  # None lets any word pass
    unit_of_function: Callable[[str], Unit | None]
    types: dict[str, Type] = field(default_factory=dict)
    shapes: set[tuple[tuple[str, ...], int]] = field(default_factory=set)
    bodies: dict[object, tuple[Checked, set[tuple[tuple[str, ...], int]], Expr]] = field(default_factory=dict)

    def check(self, expr: Expr, local: Locals) -> Checked:
        """The type, and the formula with each number that stands for a word turned into one."""
        expr, found = self._infer(expr, local)
        if found.axes:
            self._note_shape(found.axes)
        return expr, found

    def _note_shape(self, axes: frozenset[str]) -> None:
        real = tuple(sorted(axis for axis in axes if not axis.startswith(_SAMPLES)))
        self.shapes.add((real, len(axes) - len(real)))

    def _infer(self, expr: Expr, local: Locals) -> Checked:
        match expr:
            case tree.Number(value=value, unit=unit):
                return expr, Type("number", dimension_of(unit) if value or unit.text else None)
            case tree.Word(text=text):
                return expr, Type("word", words=frozenset([text]))
            case tree.Truth():
                return expr, _FLAG
            case tree.Refusal():
                return expr, Type("any")
            case tree.Name(key=key):
                return expr, self.types[key]
            case tree.Local(name=name):
                return expr, local[name]
            case tree.Given(key=key):
                spec = self.nodes[key].input
                return expr, Type("flag", axes=frozenset([spec.member_of] if spec and spec.member_of else ()))
            case tree.InSubset(axis=key):
                axis = self.nodes[key].axis
                return expr, Type("flag", axes=frozenset((key, axis.base if axis else key)))
            case tree.Apply():
                return self._apply(expr, local)
            case tree.Search():
                return self._search(expr, local)
        is_fused = isinstance(expr, tree.Reduction) and bool(expr.factors)
        parts = [(self._infer if is_fused else self.check)(arg, local) for arg in expr.args]
        axes = frozenset().union(*(found.axes for _, found in parts))
        found = self._combine(expr, parts)
        if isinstance(expr, tree.Along):
            axes = (axes | {expr.axes[0]}) - set(expr.axes[1:])
        if isinstance(expr, tree.Reduction | tree.Pick):
            reduced = frozenset(expr.axes if isinstance(expr, tree.Reduction) else [expr.axis])
            if not is_fused:
                self._note_shape(axes | reduced)
            if isinstance(expr, tree.Pick) and expr.axis in parts[1][1].axes:
                raise FormulaError("checker.member_varies", expr.offset, axis=expr.name)
            axes -= reduced
        if any(new is not old for (new, _), old in zip(parts, expr.args, strict=True)):
            expr = expr.but(args=tuple(part for part, _ in parts))
        return expr, Type(found.kind, found.dimension, axes, found.words) if axes != found.axes else found

    def _combine(self, expr: Expr, parts: list[Checked]) -> Type:
        """The type of an operation on checked parts, which it may turn into words."""
        match expr:
            case tree.Operation(op="==" | "!=") | tree.OneOf():
                return self._equality(expr, parts)
            case tree.Operation(op="and" | "or" | "not"):
                _require("flag", parts)
                return _FLAG
            case tree.Operation(op=op):
                return _arithmetic(op, expr, parts)
            case tree.Conditional():
                _require("flag", parts[:1])
                parts[1:] = _as_words(parts[1:]) if _any_word(parts[1:]) else parts[1:]
                return _alike(expr, parts[1:], message("checker.arms_differ"))
            case tree.InUnit(unit=unit):
                wanted = tree.Word(unit.text), Type("number", dimension_of(unit))
                _alike(expr, [*parts, wanted], message("checker.cannot_express", unit=unit.text))
                return _PURE
            case tree.Call():
                return _built_in(expr, parts)
            case tree.Reduction(op=op):
                _require("flag", parts[1:])
                _require("flag" if op in ("any", "all") else "number", parts[:1] if op != "first" else [])
                return self.types[expr.axes[0]] if op in ("argmax", "argmin") else parts[0][1]
            case tree.Along():
                return self._along(expr, parts)
            case tree.Pick(axis=axis):
                parts[1:] = _as_words(parts[1:])
                _require("word", parts[1:])
                self._refuse_strange_word(parts[1][0], self.types[axis].words)
                return parts[0][1]
            case tree.Lookup() | tree.HasRow():
                return self._lookup(expr, parts)
        raise TypeError(expr)

    def _along(self, expr: tree.Along, parts: list[Checked]) -> Type:
        if expr.op in ("previous", "next"):
            parts[:] = _as_words(parts) if _any_word(parts) else parts
            return _alike(expr, parts, message("checker.arms_differ"))
        _require("number", parts)
        if expr.op != "linear_solution":
            return parts[0][1] if parts else _PURE
        columns = self.nodes[expr.axes[-1]].axis
        is_square = columns and (columns.kind, columns.base) == ("same_as", expr.axes[0])
        if not is_square or expr.axes[-1] in parts[1][1].axes:
            raise FormulaError("linking.not_square", expr.offset, rows=expr.names[0], columns=expr.names[1])
        return _arithmetic("/", expr, parts[::-1])

    def _equality(self, expr: Expr, parts: list[Checked]) -> Type:
        if _any_word(parts):
            parts[:] = [self._typed_word(part) for part in _as_words(parts)]
            for part, _ in parts[1:]:
                self._refuse_strange_word(part, parts[0][1].words)
            self._refuse_strange_word(parts[0][0], parts[1][1].words)
        _alike(expr, parts, message("checker.cannot_compare"))
        return _FLAG

    def _typed_word(self, part: Checked) -> Checked:
        expr, found = part
        if isinstance(expr, tree.Name) and (spec := self.nodes[expr.key].input) and spec.words:
            word = tree.TypedWord(expr.text, expr.key, offset=expr.offset)
            return word, Type("word", axes=found.axes, words=frozenset(spec.words))
        return part

    def _refuse_strange_word(self, expr: Expr, possible: frozenset[str] | None) -> None:
        if not isinstance(expr, tree.Word) or possible is None or self.glossary is None:
            return
        if expr.text not in possible and expr.text not in self.glossary:
            hint = suggest(expr.text, sorted(possible), message("checker.can_be"))
            raise FormulaError("checker.strange_word", expr.offset, word=quoted(expr.text), hint=hint)

    def _lookup(self, expr: tree.Lookup | tree.HasRow, parts: list[Checked]) -> Type:
        table = self.tables[expr.key]
        for position, key in enumerate(table.keys[: len(parts)]):
            if key.match == "word":
                [parts[position]] = _as_words([parts[position]])
                self._refuse_strange_word(parts[position][0], frozenset(key.labels))
            wanted = Type("word") if key.match == "word" else Type("number", dimension_of(key.unit))
            _alike(
                expr,
                [parts[position], (tree.Name(message("checker.the_key", name=key.name)), wanted)],
                message("checker.wrong_key"),
                message("checker.say_match"),
            )
        if isinstance(expr, tree.HasRow):
            return _FLAG
        if expr.field not in table.units:
            hint = suggest(expr.field, filter(None, table.units), message("checker.its_fields"))
            raise FormulaError(
                "checker.no_field", expr.offset, name=expr.name, field=quoted(expr.field), hint=hint
            )
        if unit := table.units[expr.field]:
            return Type("number", dimension_of(unit))
        return Type("word", words=frozenset(c for c in table.cells[expr.field] if isinstance(c, str)))

    def _apply(self, expr: tree.Apply, local: Locals) -> Checked:
        arguments = [self.check(argument, local) for argument in expr.args[1:]]
        inner = {name: found for name, (_, found) in zip(expr.parameters, arguments, strict=True)}
        try:
            body, found = self._body(expr.args[0], inner)
            if unit := self.unit_of_function(expr.key):
                wanted = tree.Name(message("checker.its_unit")), Type("number", dimension_of(unit))
                found = replace(
                    _alike(body, [(body, found), wanted], message("checker.wrong_unit")), axes=found.axes
                )
        except FormulaError as reason:
            raise FormulaError(
                "checker.in_function", expr.offset, name=expr.key, problem=reason.message, hint=reason.hint
            ) from None
        powers = None if found.dimension is None else sorted(found.dimension.items())
        dimension = None if powers is None else tuple((root, Fraction(str(power))) for root, power in powers)
        return expr.but(args=(body, *(argument for argument, _ in arguments)), dimension=dimension), found

    def _body(self, body: Expr, parameters: Locals) -> Checked:
        """A function's body is checked once for each set of types that it is called with."""
        if (call := (id(body), *parameters.values())) not in self.bodies:
            outer, self.shapes = self.shapes, set()
            self.bodies[call] = self.check(body, parameters), self.shapes, body
            self.shapes = outer
        checked, shapes, _ = self.bodies[call]
        self.shapes |= shapes
        return checked

    def _search(self, expr: tree.Search, local: Locals) -> Checked:
        points = [self.check(point, local) for point in expr.args[1:]]
        _require("number", points)
        along = _alike(expr, points, message("checker.ends_differ")).dimension or DIMENSIONLESS
        outer = {axis for found in local.values() for axis in found.axes if axis.startswith(_SAMPLES)}
        samples, ends = f"{max(outer, default='')}{_SAMPLES}", points[0][1].axes | points[1][1].axes
        body, found = self.check(
            expr.args[0], local | {expr.variable: Type("number", along, ends | {samples})}
        )
        _require("number", [(body, found)])
        dimension = along if expr.op in ("root", "argmax") else found.dimension
        if expr.op == "integral" and dimension is not None:
            dimension = dimension * along
        checked = expr.but(args=(body, *(point for point, _ in points)))
        return checked, Type("number", dimension, (found.axes | ends) - {samples})


def _any_word(parts: list[Checked]) -> bool:
    return any(found.kind == "word" for _, found in parts)


def _as_words(parts: list[Checked]) -> list[Checked]:
    """Where a word is wanted, `3` means the word "3"."""
    return [
        (tree.Word(expr.text, offset=expr.offset), Type("word", words=frozenset([expr.text])))
        if isinstance(expr, tree.Number) and not expr.unit.text
        else (expr, found)
        for expr, found in parts
    ]


def _is(part: Checked) -> str:
    text = getattr(part[0], "text", "")  # a message where the part only stands for what is wanted
    shown = joined(("'", text, "'"), "") if isinstance(text, Message) else quoted(to_text(part[0]))
    return message("checker.is", formula=shown, type=describe_type(part[1]))


def _require(kind: str, parts: list[Checked]) -> None:
    for part in parts:
        if part[1].kind not in (kind, "any"):
            wanted = message(f"checker.type_{kind}")
            raise FormulaError("checker.wrong_type", part[0].offset, found=_is(part), wanted=wanted)


def _alike(expr: Expr, parts: list[Checked], fault: str, hint: str = "") -> Type:
    """The type that all parts share."""
    known = [part for part in parts if part[1].kind != "any"]
    first = next((part for part in known if part[1].dimension is not None), known[0] if known else parts[0])
    for part in known:
        if part[1].kind != first[1].kind or part[1].dimension not in (None, first[1].dimension):
            is_bare = any(isinstance(e, tree.Number) and not e.unit.text for e, _ in (first, part))
            lacks_unit = message("checker.lacks_unit") if is_bare and part[1].kind == first[1].kind else ""
            hint = hint or joined((lacks_unit, message("checker.empirical")))
            raise FormulaError(
                "checker.unlike", expr.offset, fault=fault, first=_is(first), second=_is(part), hint=hint
            )
    words = [found.words for _, found in known]
    kind, dimension, axes = first[1].kind, first[1].dimension, first[1].axes
    return Type(kind, dimension, axes, None if None in words else frozenset().union(*filter(None, words)))


def _arithmetic(op: str, expr: Expr, parts: list[Checked]) -> Type:
    _require("number", parts)
    left, right = parts[0][1].dimension, parts[-1][1].dimension
    if op in ("*", "/"):
        return Type(
            "number", None if left is None or right is None else left * right if op == "*" else left / right
        )
    if op == "^":
        _alike(
            expr,
            [parts[1], (tree.Name(message("checker.an_exponent")), _PURE)],
            message("checker.wrong_exponent"),
        )
        return _power(expr, parts[0], _constant(parts[1][0])) if left else _PURE
    found = _alike(expr, parts, message("checker.units_differ"))
    return _FLAG if op in tree.COMPARISONS else Type("number", found.dimension, found.axes, found.words)


def _power(expr: Expr, base: Checked, exponent: Fraction | None) -> Type:
    if exponent is None:
        raise FormulaError(
            "checker.varying_exponent", expr.offset, found=_is(base), hint=message("checker.empirical")
        )
    dimension = base[1].dimension
    raised = dimension**exponent if dimension and exponent else DIMENSIONLESS
    if any(abs(power) > limits.UNIT_EXPONENT for power in raised.values()):
        raise FormulaError("checker.large_exponent", expr.offset, limit=limits.UNIT_EXPONENT)
    return Type("number", None if dimension is None else raised)


def _constant(expr: Expr) -> Fraction | None:
    values = [value for value in map(_constant, expr.args) if value is not None]
    match expr, values:
        case tree.Number(value=value), _:
            return Fraction(repr(value))
        case tree.Operation(op="neg"), [value]:
            return -value
        case tree.Operation(op="+" | "-" | "*" as op), [a, b]:
            return a * b if op == "*" else a + b if op == "+" else a - b
        case tree.Operation(op="/"), [a, b] if b:
            return a / b
    return None


def _built_in(call: tree.Call, parts: list[Checked]) -> Type:
    _require("number", parts)
    count, units = BUILT_IN[call.name].arguments, BUILT_IN[call.name].units
    if len(parts) != count if count else len(parts) < 2:
        hint = "" if count else message("checker.write_over", name=call.name)
        wanted = count or message("checker.two_or_more")
        raise FormulaError("checker.arguments", call.offset, name=call.name, number=wanted, hint=hint)
    angle = Type("number", dimension_of(parse_unit("rad")))
    if units.startswith("same"):
        same = replace(
            _alike(call, parts, message("checker.arguments_differ", name=call.name)), kind="number"
        )
        return same if units == "same" else angle
    if units == "root":
        return _power(call, parts[0], Fraction(1, 2))
    if units != "any" and not (units == "from angle" and parts[0][1].dimension == angle.dimension):
        _alike(
            call,
            [*parts, (tree.Name(message("checker.what_it_takes", name=call.name)), _PURE)],
            message("checker.wrong_argument"),
        )
    return angle if units == "to angle" else _PURE
