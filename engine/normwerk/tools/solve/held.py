"""Given inputs that stand still in a search, although they would follow the varied ones if left out."""

from collections.abc import Collection, Iterable

from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.run import Run
from normwerk.language.formula import tree


def held_inputs(run: Run, varied: Collection[str]) -> list[str]:
    """A sentence on them, if there are any: the answer may hold only because they did not move."""
    plan = run.plan
    unused = {note.subject for note in notes_of(run) if note.kind == "unused"}
    given = {plan.inputs[name].key: name for name in run.entry.typed if name not in {*varied, *unused}}
    moving = {plan.inputs[name].key for name in varied if name in plan.inputs}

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
    names = ", ".join(name for key, name in given.items() if key in moving | held)
    sentence = f"Held as given: {names}. Leave an input out to have it follow {', '.join(varied)}."
    return [sentence] if names else []
