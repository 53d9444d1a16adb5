"""Given inputs that stand still in a search, although they would follow the varied ones if left out."""

from collections.abc import Collection, Iterable

from normwerk.core.derivation.labels import input_name
from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.run import Run
from normwerk.core.plan.model import Input, Plan
from normwerk.language.errors import NormwerkError, error
from normwerk.language.formula import tree
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import parse_quantity


def held_inputs(run: Run, varied: Collection[str]) -> list[str]:
    """A sentence on them, if there are any: the answer may hold only because they did not move."""
    plan = run.plan
    unused = {note.subject for note in notes_of(run) if note.kind == "unused"}
    given = {plan.inputs[name].key: name for name in run.entry.typed if name not in {*varied, *unused}}
    moving = {plan.inputs[name].key for name in varied if name in plan.inputs}
    positions = _held_positions(run, varied)

    def moves(parts: Iterable[tree.Expr]) -> bool:
        return any(isinstance(part, tree.Name) and part.key in moving for part in parts)

    held = set()
    for key, node in plan.nodes.items():
        parts = list(node.expr.walk()) if node.expr else []
        if moves(parts):
            moving.add(key)
        for part in parts:
            match part:  # if given(x) then ... else what stands in for x
                case tree.Conditional(args=(tree.Given(key=asked), _, otherwise)) if moves(otherwise.walk()):
                    held.add(asked)
    names = joined((input_name(plan, name) for key, name in given.items() if key in moving | held), ", ")
    others = joined((input_name(plan, name) for name in varied), ", ")
    sentences = [message("solve.held", names=names, varied=others)] if names else []
    return [
        *sentences,
        *([message("solve.held_positions", positions=", ".join(positions))] if positions else []),
    ]


def _held_positions(run: Run, varied: Collection[str]) -> list[str]:
    """Members' fields that are measured along a varied input: some formula compares or subtracts the two."""
    plan, found = run.plan, []
    for along in (plan.inputs[name] for name in varied if name in plan.inputs):
        lengths = _carrying(plan, along) if along.unit.dimension and not along.fields else set()
        for name, members in run.entry.typed.items() if lengths else ():
            for field in plan.inputs[name].fields.values() if name in plan.inputs else ():
                given = {
                    f"{name}.{number}.{field.name}": member[field.name]
                    for number, member in enumerate(members, 1)
                    if isinstance(member, dict) and _is_fixed(member.get(field.name, ""))
                }
                if given and field.unit == along.unit and _meet(plan, lengths, _carrying(plan, field)):
                    found += [f"{path} = {text}" for path, text in given.items()]
    return found


def _is_fixed(text: str) -> bool:
    try:
        return parse_quantity(text).si != 0
    except NormwerkError:
        return False


def _carrying(plan: Plan, spec: Input) -> set[str]:
    """The input, and the values of its dimension that follow from it."""
    keys = {spec.key}
    for key, node in plan.nodes.items():
        if node.unit.dimension == spec.unit.dimension and not keys.isdisjoint(node.uses):
            keys.add(key)
    return keys


def _meet(plan: Plan, first: set[str], second: set[str]) -> bool:
    parts = (part for node in plan.nodes.values() for formula in node.formulas for part in formula.walk())
    for part in parts:
        if isinstance(part, tree.Operation) and part.op[0] in "<>-" and len(part.args) == 2:
            left, right = (set(tree.values_read(side)) for side in part.args)
            if (left & first and right & second) or (left & second and right & first):
                return True
    return False


def refuse_unread(run: Run, section: Collection[str], label: str) -> None:
    """Where nothing reads what a section sets, each section would get the answer of the case's own."""
    if section and {note.subject for note in notes_of(run) if note.kind == "unused"} >= set(section):
        raise error("solve.section_unread", label=label, names=", ".join(section))
