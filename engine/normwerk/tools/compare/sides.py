"""One stack's plan, searched by name and variants.

A plan holds a rule under a variant only where the variant matters to it. In a mixed stack it may matter
where it does in neither plan, so the merged graph holds each rule under every variant that reads it.
"""

from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from normwerk.core.derivation.notes import notes_of
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.frame import Feed
from normwerk.core.evaluation.typed_formulas import with_formulas_computed
from normwerk.core.plan.model import About, Node, Notice
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import Prose

Context = tuple[str, ...]  # the labels of the variants in force, outermost first


@lru_cache(maxsize=4096)
def split(key: str) -> tuple[str, Context]:
    name, *labels = key.replace("]", "").split("[")
    return name, tuple(labels)


def joined(name: str, context: Context) -> str:
    return name + "".join(f"[{label}]" for label in context)


def _is_within(part: Context, whole: Context) -> bool:
    rest = iter(whole)
    return all(label in rest for label in part)


class Body(NamedTuple):
    """What a call of a function or a table stands for."""

    parameters: tuple[str, ...]
    expr: Expr
    context: Context  # under which it was linked


def field_of(call: tree.Apply | tree.Lookup | tree.HasRow) -> str | None:
    """The field of a table that a call reads. None where it only asks whether there is a row."""
    if isinstance(call, tree.HasRow):
        return None
    waiting: list[Expr] = [call.args[0] if isinstance(call, tree.Apply) else call]
    while waiting:
        if isinstance(part := waiting.pop(), tree.Lookup) and part.key == call.key:
            return part.field
        waiting += part.args[isinstance(part, tree.Apply) :]  # not the bodies of other functions
    return ""


class Side:
    def __init__(self, run: Run, feed: Feed | None = None) -> None:
        """A `feed` of many cases takes the place of the run's own inputs."""
        self.run, self.plan = run, run.plan
        self.frame = replace(run.frame, feed=with_formulas_computed(feed)) if feed else run.frame
        self._instances: dict[str, dict[Context, Node]] = {}
        for key, node in self.plan.nodes.items():
            name, context = split(key)
            self._instances.setdefault(name, {})[context] = node

    @cached_property
    def _bodies(self) -> dict[tuple[str, str | None], dict[Context, Body]]:
        found: dict[tuple[str, str | None], dict[Context, Body]] = {}
        for key, node in self.plan.nodes.items():
            inner, waiting = self.formula_context(*split(key)), list(node.formulas)
            while waiting:
                parts = (call := waiting.pop()).args
                if isinstance(call, tree.Apply):
                    field = field_of(call) if call.key in self.plan.tables else ""
                    bodies = found.setdefault((call.key, field), {})
                    parts = parts[inner in bodies :]  # a body is searched once
                    bodies.setdefault(inner, Body(call.parameters, call.args[0], inner))
                waiting += reversed(parts)
        return found

    def replacing(self, name: str, context: Context) -> int | None:
        """The position of the innermost variant that gives the name a formula of its own."""
        found = (i for i, label in enumerate(context) if name in self.plan.variants.get(label, ()))
        return max(found, default=None) if context else None

    def formula_context(self, name: str, context: Context) -> Context:
        """A variant's own formulas are not under that variant."""
        return context[: self.replacing(name, context)]

    def find(self, name: str, context: Context) -> Node | None:
        instances = self._instances.get(name, {})
        fitting = [other for other in instances if _is_within(other, context)]
        if (last := self.replacing(name, context)) is not None:
            fitting = [other for other in fitting if other[-1:] == (context[last],)]
        return instances[max(fitting, key=len)] if fitting else None

    def body(self, name: str, field: str | None, context: Context) -> Body | None:
        if bodies := self._bodies.get((name, field)):
            return bodies[max(bodies, key=lambda other: len(other) if _is_within(other, context) else -1)]
        table = self.plan.tables.get(name)
        if table is None or (field is not None and field not in table.cells):
            return None
        parameters = tuple(map(str, range(1 if field is None else len(table.keys))))
        keys = tuple(map(tree.Local, parameters))
        call = (
            tree.HasRow(name, name, args=keys) if field is None else tree.Lookup(name, name, field, args=keys)
        )
        return Body(parameters, call, ())

    @cached_property
    def definitions(self) -> dict[str, About]:
        found = dict(self.plan.callables)
        for node in sorted(self.plan.nodes.values(), key=lambda node: -len(node.variants)):
            found |= {about.name: about for about in (*node.variants, node.about)}
        return found

    @cached_property
    def notes(self) -> list[Notice]:
        return notes_of(self.run)

    @cached_property
    def unknown(self) -> dict[str, Prose]:
        """The definitions that are absent, or stand in, only because the true ones are not known."""
        notes = self.notes if any(about.unset_by for about in self.definitions.values()) else ()
        fallbacks = {note.subject: note.text for note in notes if note.kind == "fallback"}
        return fallbacks | self.plan.comparing.unknown

    def typed(self, name: str) -> object:
        """What the case gives for the input of this full name."""
        typed = self.run.entry.typed
        return next((typed.get(short) for short, spec in self.plan.inputs.items() if spec.key == name), None)
