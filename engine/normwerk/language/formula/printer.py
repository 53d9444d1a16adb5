"""A syntax tree back to formula text, with every bracket that its meaning needs."""

from typing import assert_never, cast

from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_COMPARISON, _ATOM = 4, 9


def binding(expr: Expr) -> int:
    """How tightly an expression holds together; the higher, the fewer brackets it needs."""
    match expr:
        case tree.Operation(op=op):
            return _BINDING.get(op, _COMPARISON)
        case tree.Conditional():
            return 0
        case tree.OneOf():
            return _COMPARISON
        case tree.Number(text=text) if text.startswith("-"):
            return _BINDING["neg"]
    return _ATOM


def needs_brackets(parent: tree.Operation, position: int) -> bool:
    operand, outer = parent.args[position], binding(parent)
    inner = binding(operand)
    on_the_right = position == 1 or len(parent.args) == 1
    # `1 / 2 m` and `2 m^3` would be misread, and so would `a - -b`.
    if (
        isinstance(operand, tree.Number)
        and operand.unit.text
        and (parent.op, position) in (("/", 1), ("^", 0))
    ):
        return True
    if inner == _BINDING["neg"] and on_the_right and outer > _COMPARISON:
        return True
    return inner <= outer if on_the_right or parent.op == "^" or outer == _COMPARISON else inner < outer


def to_text(expr: Expr) -> str:
    expr = cast(tree.AnyExpr, expr)
    match expr:
        case tree.Number(text=text, unit=unit):
            return f"{text} {unit.text}" if unit.text else text
        case tree.Operation(op=op, args=args):
            parts = [f"({to_text(a)})" if needs_brackets(expr, i) else to_text(a) for i, a in enumerate(args)]
            if len(parts) == 1:
                return f"-{parts[0]}" if op == "neg" else f"not {parts[0]}"
            return ("^" if op == "^" else f" {op} ").join(parts)
        case tree.Name(text=text, variants=variants):
            return text + "".join(f"[{variant}]" for variant in variants)
        case tree.Word(text=text):
            return f"'{text}'" if '"' in text else f'"{text}"'
        case tree.Truth(value=value):
            return "true" if value else "false"
        case tree.Local(name=name) | tree.TypedWord(name=name):
            return name
        case tree.Conditional():
            condition, chosen, otherwise = expr.args
            return f"if {to_text(condition)} then {to_text(chosen)} else {to_text(otherwise)}"
        case tree.InUnit(unit=unit):
            (operand,) = expr.args
            return f"({_above(operand, _COMPARISON)} in {unit.text})"
        case tree.OneOf():
            subject, *options = expr.args
            return f"{_above(subject, _COMPARISON)} in [{_listed(options)}]"
        case tree.Pick(name=name):
            body, member = expr.args
            return f"{_above(body, _ATOM - 1)}[{name} = {to_text(member)}]"
        case tree.Call(name=name, field=field) | tree.Lookup(name=name, field=field):
            return f"{name}({_listed(expr.args)})" + (f".{field}" if field else "")
        case tree.Apply(name=name):
            return f"{name}({_listed(expr.args[1:])})"
        case tree.HasRow(name=name):
            return f"has({name}, {_listed(expr.args)})"
        case tree.Given(name=name):
            return f"given({name})"
        case tree.InSubset(op=op, name=name):
            return f"{op}({name})"
        case tree.Refusal(message=message):
            return f"refuse({to_text(tree.Word(message))})" if message else "required()"
        case tree.Reduction(op=op, names=names):
            body, *where = expr.args
            return f"{op}({to_text(body)} over {', '.join(names)}{_listed(where, ' where ')})"
        case tree.Along(op="position", names=(name,)):
            return f"position({name})"
        case tree.Along(op="previous" | "next" as op, names=(name,), args=(body, *otherwise)):
            return f"{op}({to_text(body)} over {name}{_listed(otherwise, ' else ')})"
        case tree.Along(op=op, names=names):
            return f"{op}({_listed(expr.args)} over {', '.join(names)})"
        case tree.Search(op=op, variable=variable):
            body, low, high, *breaks = expr.args
            interval = f"{variable} from {to_text(low)} to {to_text(high)}"
            return f"{op}({to_text(body)} for {interval}{_listed(breaks, ' breaks ')})"
        case _:
            assert_never(expr)


def _above(expr: Expr, level: int) -> str:
    return to_text(expr) if binding(expr) > level else f"({to_text(expr)})"


def _listed(parts: tuple[Expr, ...] | list[Expr], keyword: str = "") -> str:
    return keyword + ", ".join(map(to_text, parts)) if parts else ""
