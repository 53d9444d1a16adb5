"""A syntax tree as mathematics, with every bracket that its meaning needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from normwerk.frontends.report.document import Math, fenced, is_tall, joined, operator, row
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.symbols import node_symbol, symbol_for, symbol_or_word
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.printer import binding
from normwerk.language.formula.tree import Expr
from normwerk.language.phrases import within_sentence

SIGNS = {"+": "+", "-": "−", "*": "⋅", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_REDUCTIONS = {"sum": "Σ"} | {name: name for name in ("min", "max", "argmin", "argmax")}


@dataclass(frozen=True)
class Notation:
    localizer: Localizer
    target: Callable[[str], str] = lambda key: ""  # where a value's derivation is, if anywhere

    def of(self, expr: Expr) -> Math:
        match expr:
            case tree.Number():
                return self._number(expr)
            case tree.Word(text=text):
                return Math("text", self.localizer.word(text))
            case tree.Truth(value=value):
                return self._said("yes" if value else "no")
            case tree.Name(key=key) | tree.TypedWord(key=key):
                return self._value(key)
            case tree.Local(name=name):
                return symbol_or_word(self.localizer, name)
            case tree.Operation():
                return self._operation(expr)
            case tree.Conditional():
                return Math("cases", parts=self._cases(expr))
            case tree.InUnit(unit=unit, args=(operand,)):
                return Math("fraction", parts=(self.of(operand), self._number(tree.Number(1, "1", unit))))
            case tree.Call():
                return self._built_in(expr)
            case tree.Apply(key=key) | tree.Lookup(key=key):
                return self._call(expr, key)
            case tree.Reduction():
                return self._reduction(expr)
            case tree.Along(op=op):
                return row(Math("name", op.replace("_", " ")), self._arguments(expr.args))
            case tree.Search():
                return self._search(expr)
            case tree.Pick(args=(body, member)):
                return row(self._tight(body), fenced(self.of(member), "[]"))
        return self._condition(expr)

    def _said(self, phrase: str, before: str = "", after: str = "") -> Math:
        return Math("text", before + self.localizer.say(f"notation.{phrase}") + after)

    def _linked(self, key: str, math: Math) -> Math:
        return Math("link", target, (math,)) if (target := self.target(key)) else math

    def _value(self, key: str) -> Math:
        return self._linked(key, node_symbol(self.localizer, self.localizer.plan.nodes[key]))

    def _number(self, number: tree.Number) -> Math:
        if number.text == "pi":
            return Math("letter", "π")
        mantissa, _, exponent = number.text.lower().partition("e")
        parts = [Math("number", self.localizer.digits(mantissa))]
        if exponent:
            power = Math("number", "10"), Math("number", self.localizer.digits(str(int(exponent))))
            parts += [Math("sign", "×"), Math("sup", parts=power)]
        return row(
            *parts, *([Math("unit", self.localizer.unit(number.unit.text))] if number.unit.text else [])
        )

    def _operation(self, expr: tree.Operation) -> Math:
        op, args = expr.op, expr.args
        if op == "/":
            return self._fraction(*args)
        if op == "^":
            return Math("sup", parts=(self._tight(args[0]), self.of(args[1])))
        parts = [fenced(self.of(a)) if _is_loose(expr, i) else self.of(a) for i, a in enumerate(args)]
        if len(parts) == 1:
            return row(Math("sign", "−") if op == "neg" else self._said("not", after=" "), parts[0])
        return row(parts[0], operator(SIGNS[op]) if op in SIGNS else self._said(op, " ", " "), parts[1])

    def _fraction(self, above: Expr, below: Expr) -> Math:
        """A factor that is tall itself stands before the fraction and not in it."""
        if isinstance(above, tree.Operation) and above.op == "*":
            first, last = map(self.of, above.args)
            if is_tall(first) and not is_tall(last):
                factor = fenced(first) if _is_loose(above, 0) else first
                return row(factor, operator(SIGNS["*"]), Math("fraction", parts=(last, self.of(below))))
        return Math("fraction", parts=(self.of(above), self.of(below)))

    def _tight(self, expr: Expr) -> Math:
        """In brackets, unless it is one symbol or one positive number."""
        math = self.of(expr)
        inner = math.parts[0] if math.kind == "link" else math
        is_atom = inner.kind in ("letter", "name", "text", "sub", "fence", "number")
        return math if is_atom and not inner.text.startswith("−") else fenced(math)

    def _cases(self, expr: Expr) -> tuple[Math, ...]:
        if not isinstance(expr, tree.Conditional):
            return self.of(expr), self._said("otherwise")
        condition, chosen, otherwise = expr.args
        return self.of(chosen), row(self._said("if", after=" "), self.of(condition)), *self._cases(otherwise)

    def _arguments(self, args: Sequence[Expr], brackets: str = "()") -> Math:
        return fenced(joined([self.of(arg) for arg in args], self.localizer.separator), brackets)

    def _built_in(self, call: tree.Call) -> Math:
        if call.name == "clamp":
            value, low, high = call.args
            return self.of(tree.Call("min", args=(tree.Call("max", args=(value, low)), high)))
        notation = BUILT_IN[call.name].notation or call.name
        if notation == "√":
            return Math("root", parts=(self.of(call.args[0]),))
        if not notation[0].isalpha():
            return self._arguments(call.args, notation)
        text, _, below = notation.partition("_")
        name = Math("sub", parts=(Math("name", text), Math("number", below))) if below else Math("name", text)
        return row(name, self._arguments(call.args))

    def _call(self, expr: Expr, key: str) -> Math:
        localizer = self.localizer
        if isinstance(expr, tree.Lookup) and expr.field:
            name = symbol_or_word(localizer, expr.field)
        else:
            name = symbol_for(localizer, localizer.plan.about(key))
        args = expr.args[1:] if isinstance(expr, tree.Apply) else expr.args
        return row(self._linked(key, name), self._arguments(args))

    def _reduction(self, expr: tree.Reduction) -> Math:
        localizer, (body, *where) = self.localizer, expr.args
        titles = (within_sentence(localizer.title(localizer.plan.about(axis))) for axis in expr.axes)
        name = _REDUCTIONS.get(expr.op) or localizer.say(f"notation.{expr.op}")
        inner = row(self.of(body), *(row(self._said("where", " ", " "), self.of(c)) for c in where))
        return row(Math("sub", parts=(Math("name", name), Math("name", ", ".join(titles)))), fenced(inner))

    def _search(self, expr: tree.Search) -> Math:
        body, low, high = (self.of(part) for part in expr.args[:3])
        variable = symbol_or_word(self.localizer, expr.variable)
        if expr.op == "integral":
            sign = Math("limits", parts=(operator("∫"), low, high))
            return row(sign, self._tight(expr.args[0]), Math("unit", "d"), variable)
        name = self.localizer.say("notation.root") if expr.op == "root" else expr.op.removesuffix("imum")
        return row(Math("sub", parts=(Math("name", name), joined([low, variable, high], "≤"))), fenced(body))

    def _condition(self, expr: Expr) -> Math:
        match expr:
            case tree.OneOf(args=(subject, *options)):
                return row(self.of(subject), operator("∈"), self._arguments(options, "{}"))
            case tree.Given(key=key):
                return row(self._value(key), self._said("is_given", " "))
            case tree.HasRow(args=(subject,)):
                return row(self.of(subject), self._said("is_in_the_table", " "))
            case tree.InSubset(op=op):
                return self._said(op)
        return self._said("refused")


def _is_loose(parent: tree.Operation, position: int) -> bool:
    """Whether an operand needs brackets. A fraction holds together by its bar."""
    operand = parent.args[position]
    inner, outer = binding(operand), binding(parent)
    op = operand.op if isinstance(operand, tree.Operation) else ""
    is_last = position == len(parent.args) - 1
    if (op == "/" or op == parent.op == "*") and not _starts_negative(operand):
        return False
    if is_last and parent.op in ("+", "-", "*", "neg") and _starts_negative(operand):
        return True
    return inner <= outer if is_last else inner < outer


def _starts_negative(expr: Expr) -> bool:
    if isinstance(expr, tree.Operation) and expr.op in ("+", "-", "*", "/"):
        return _starts_negative(expr.args[0])
    is_sign = isinstance(expr, tree.Operation) and expr.op == "neg"
    return is_sign or (isinstance(expr, tree.Number) and expr.text.startswith("-"))
