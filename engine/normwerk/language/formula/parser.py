"""Formula text to a syntax tree, through lark."""

import math
import re
from dataclasses import replace
from functools import cache, lru_cache, reduce
from pathlib import Path

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from normwerk.language import limits
from normwerk.language.errors import NormwerkError, problem, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.commas import doubtful_commas
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import parse_quantity
from normwerk.language.units.unit import parse_unit

_TYPOGRAPHY = str.maketrans("“”‘’×·–", "\"\"''**-")
_DIGITS = re.compile(r"[0-9.]+(?:[eE][-+]?[0-9]+)?")
_ELSE_IF = ("elif", "elseif")


class FormulaError(Exception):
    """A fault at an offset in a formula. Whoever knows the formula's place reports it."""

    def __init__(self, code: str, offset: int, /, hint: str = "", **values: object) -> None:
        found = problem(code, hint=hint, input="", **values)
        super().__init__(found.message)
        self.message, self.offset, self.hint = found.message, offset, found.hint


@lru_cache(maxsize=16384)
def parse_formula(text: str) -> Expr:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(
            "formula.too_long", 0, limit=limits.FORMULA_CHARACTERS, hint=message("formula.split")
        )
    for comma in doubtful_commas(text):
        if comma.is_decimal:
            meant = comma.text.replace(",", ".")
            raise FormulaError(
                "formula.decimal_comma",
                comma.offset,
                text=comma.text,
                hint=message("formula.comma_hint", meant=meant, apart=comma.text.replace(",", ", ")),
            )
    try:
        expr = _parser().parse(text.translate(_TYPOGRAPHY))
    except UnexpectedInput as reason:
        raise _syntax_error(text, reason) from None
    assert isinstance(expr, Expr)
    if tree.depth(expr) > limits.FORMULA_DEPTH:
        raise FormulaError("formula.too_deep", 0, limit=limits.FORMULA_DEPTH, hint=message("formula.split"))
    return expr


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", transformer=_FormulaBuilder())


def _syntax_error(text: str, reason: UnexpectedInput) -> FormulaError:
    if isinstance(reason, UnexpectedToken) and reason.token.type == "$END":
        return FormulaError("formula.ends_early", len(text))
    offset = reason.pos_in_stream or 0
    found, before = text[offset:].split(maxsplit=1)[0], text[:offset].rstrip()
    if found.startswith("*") and before.endswith("*"):
        hint = message("formula.write_power")
    elif found.startswith(",") and before[-1:].isdigit():
        hint = message("formula.write_point")
    elif found.startswith("="):
        hint = message("formula.write_equals")
    elif found in _ELSE_IF or before.endswith(_ELSE_IF):
        hint = message("formula.write_else_if")
    elif found.startswith("if"):
        hint = message("formula.write_brackets")
    else:
        hint = message("formula.write_product")
    return FormulaError("formula.unexpected", offset, text=quoted(found), hint=hint)


def _start(token: Token) -> int:
    return token.start_pos or 0


def _one_of(token: Token, options: tuple[str, ...], keyword: str) -> str:
    if token not in options:
        raise FormulaError(
            "formula.wrong_keyword", _start(token), name=token, keyword=keyword, hint=suggest(token, options)
        )
    return str(token)


def _misused(op: Token) -> FormulaError:
    form = "linear_solution(a, b over rows, columns)" if op == "linear_solution" else f"{op}(x over axis)"
    return FormulaError("formula.misused", _start(op), name=str(op), hint=message("formula.write", form=form))


def _unit_error(reason: NormwerkError, token: Token) -> FormulaError:
    first = reason.problems[0]
    return FormulaError(first.message, _start(token), joined((first.hint, message("formula.spacing"))))


@v_args(inline=True)
class _FormulaBuilder(Transformer[Token, Expr]):
    def number(self, token: Token) -> Expr:
        digits = _DIGITS.findall(token)[0]
        try:
            quantity = parse_quantity(str(token))
        except NormwerkError as reason:
            raise _unit_error(reason, token) from None
        return tree.Number(quantity.si, digits, quantity.unit, offset=_start(token))

    def word(self, token: Token) -> Expr:
        return tree.Word(" ".join(token[1:-1].split()), offset=_start(token))

    def name(self, token: Token) -> Expr:
        if token in ("true", "false"):
            return tree.Truth(token == "true", offset=_start(token))
        if token == "pi":
            return tree.Number(math.pi, "pi", offset=_start(token))
        return tree.Name(str(token), offset=_start(token))

    def infix(self, left: Expr, op: Token, right: Expr) -> Expr:
        return tree.Operation(str(op), args=(left, right), offset=_start(op))

    def prefix(self, op: Token, operand: Expr) -> Expr:
        return tree.Operation("neg" if op == "-" else "not", args=(operand,), offset=_start(op))

    def chain(self, *parts: Expr | Token) -> Expr:
        sides = [part for part in parts if isinstance(part, Expr)]
        signs = [part for part in parts if isinstance(part, Token)]
        links = map(self.infix, sides, signs, sides[1:])
        return reduce(lambda a, b: tree.Operation("and", args=(a, b), offset=b.offset), links)

    def conditional(self, *parts: Expr) -> Expr:
        return tree.Conditional(args=parts, offset=parts[0].offset)

    def in_unit(self, operand: Expr, token: Token) -> Expr:
        try:
            return tree.InUnit(parse_unit(token[2:].strip()), args=(operand,), offset=_start(token))
        except NormwerkError as reason:
            raise _unit_error(reason, token) from None

    def one_of(self, subject: Expr, options: tuple[Expr, ...]) -> Expr:
        return tree.OneOf(args=(subject, *options), offset=subject.offset)

    def variant(self, subject: Expr, variant: Token) -> Expr:
        if not isinstance(subject, tree.Name):
            raise FormulaError("formula.variant_of_formula", _start(variant))
        return replace(subject, variants=(*subject.variants, str(variant)))

    def pick(self, body: Expr, axis: Token, member: Expr) -> Expr:
        return tree.Pick(str(axis), args=(body, member), offset=_start(axis))

    def call(self, name: Token, arguments: tuple[Expr, ...] | None, field: Token | None) -> Expr:
        return tree.Call(str(name), (field or ".")[1:], args=arguments or (), offset=_start(name))

    def reduction(
        self, op: Token, parts: tuple[Expr, ...], names: tuple[str, ...], where: Expr | None
    ) -> Expr:
        _one_of(op, (*tree.REDUCTIONS, *tree.ALONG, "linear_solution"), "over")
        count = 2 if op == "linear_solution" else 1
        takes_any_axes = op in tree.REDUCTIONS and not op.startswith("arg")
        if len(parts) != count or not (takes_any_axes or len(names) == count):
            raise _misused(op)
        if op in tree.REDUCTIONS:
            return tree.Reduction(str(op), names, args=(*parts, where) if where else parts, offset=_start(op))
        if where:
            raise _misused(op)
        return tree.Along(str(op), names, args=parts, offset=_start(op))

    def neighbour(self, op: Token, parts: tuple[Expr, ...], names: tuple[str, ...], otherwise: Expr) -> Expr:
        _one_of(op, ("previous", "next"), "else")
        return replace(self.reduction(op, parts, names, None), args=(*parts, otherwise))

    def search(
        self, op: Token, body: Expr, variable: Token, low: Expr, high: Expr, breaks: tuple[Expr, ...] | None
    ) -> Expr:
        args = (body, low, high, *(breaks or ()))
        return tree.Search(_one_of(op, tree.SEARCHES, "for"), str(variable), args=args, offset=_start(op))

    def arguments(self, *parts: Expr) -> tuple[Expr, ...]:
        return parts

    def names(self, *tokens: Token) -> tuple[str, ...]:
        return tuple(map(str, tokens))
