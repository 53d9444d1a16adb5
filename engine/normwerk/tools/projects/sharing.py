"""Each part's inputs with the project's shared inputs added, and its named values written out.

A part's record then holds all that it needs, and arithmetic in the part's own inputs stays arithmetic.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from normwerk.core.cases.arithmetic import looks_like_arithmetic, parse_arithmetic, tidied
from normwerk.core.cases.case import Case
from normwerk.core.cases.names import Inputs, inputs_called, own_path
from normwerk.core.cases.values import as_text
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import PLAIN_FIELD, Input
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Problem, error, problem, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.reading.yaml_tree import place_of, text_at
from normwerk.tools.projects.project import Project

_NAME = re.compile(r"[A-Za-z_]\w*(\.[A-Za-z_]\w*)*")


class Sharing:
    def __init__(self, project: Project, known: Mapping[str, Program]) -> None:
        self.project = project
        self.programs: dict[str, Program] = {}  # by part
        self.typed: dict[str, dict[str, Any]] = {}  # by part, under the inputs' own names
        self.used: set[str] = set()  # the project's names that some part reads
        self._by_calculation = dict(known)

    def load(self, name: str) -> None:
        case = self.project.case_of(name)
        if case.calculation not in self._by_calculation:
            self._by_calculation[case.calculation] = case.program()
        self.programs[name] = self._by_calculation[case.calculation]

    def add(self, name: str) -> None:
        """Call it when all parts are loaded."""
        case, program = self.project.case_of(name), self.programs[name]
        stated = self._shared(self.project.inputs, program)
        under = {norms: self._shared(own, program) for norms, own in self.project.inputs_for.items()}
        shared = replace(case, inputs=stated, inputs_for=under, settings={}).typed(program)
        own = replace(case, settings={}).typed(program)
        self.typed[name] = replace(case, inputs=shared | own, inputs_for={}).typed(program)

    def _shared(self, inputs: Inputs, program: Program) -> Inputs:
        """A name that is some input's own is not taken for a title or an alias of another."""
        specs, own = program.plan.inputs, [other.plan.inputs for other in self._by_calculation.values()]
        read = {
            name: value
            for name, value in inputs.items()
            if name in specs or (not any(name in other for other in own) and inputs_called(specs, name))
        }
        self.used.update(read)
        return read

    def case_of(self, name: str) -> Case:
        specs = self.programs[name].plan.inputs
        inputs = {key: self._value(name, specs.get(key), value) for key, value in self.typed[name].items()}
        return replace(self.project.case_of(name), inputs=inputs, inputs_for={}, settings={})

    def _value(self, part: str, spec: Input | None, value: Any) -> Any:
        if spec is None:
            return value
        if isinstance(value, list | tuple):
            return [self._member(part, spec, member) for member in value]
        is_number = spec.type in ("number", "fraction")
        if isinstance(value, str) and (is_number or value in self.project.values) and value not in spec.words:
            return self._written_out(value, part, () if spec.member_of else (f"{part}.{spec.name}",))
        return value

    def _member(self, part: str, spec: Input, member: Any) -> Any:
        if not isinstance(member, Mapping):
            return self._value(part, spec.fields.get(PLAIN_FIELD), member)
        carrying = self.programs[part].plan.carrying
        further = {field for intake in carrying.intakes for field in (*intake.required, *intake.allowed)}
        return {
            key: self._written_out(value, part, ())
            if key in further - spec.fields.keys() and isinstance(value, str)
            else self._value(part, spec.fields.get(key), value)
            for key, value in member.items()
        }

    def _written_out(self, text: str, part: str, within: tuple[str, ...], is_foreign: bool = False) -> str:
        """A `foreign` text moves to another part, so the inputs of its own part are written out as well."""
        if _NAME.fullmatch(text):
            return self._meaning(text, part, within, is_foreign) or text
        try:
            parts = parse_arithmetic(text).walk() if looks_like_arithmetic(text) else ()
        except NormwerkError:  # whoever reads the input says what is wrong with it
            return text
        changed = tidied(text)
        for name in sorted((p for p in parts if isinstance(p, tree.Name)), key=lambda p: -p.offset):
            if meant := self._meaning(text_like(name.text, text), part, within, is_foreign):
                before, after = changed[: name.offset], changed[name.offset + len(name.text) :]
                is_bare = (
                    not looks_like_arithmetic(meant) and meant[0] != "-" and after.lstrip()[:1] in ("", ")")
                )
                is_spaced = not looks_like_arithmetic(meant) and meant[0] != "-" and after[:3] in _SPACED
                changed = before + (meant if is_bare or is_spaced else f"({meant})") + after
        if len(changed) > limits.FORMULA_CHARACTERS:
            raise error("projects.long_value", place_of(text), limit=limits.FORMULA_CHARACTERS)
        return text if changed == tidied(text) else text_like(changed, text)

    def _meaning(self, name: str, part: str, within: tuple[str, ...], is_foreign: bool) -> str:
        """Empty for a name that stays: an input of the part itself, or one that is unknown."""
        project = self.project
        owner, rest = project.split(name)
        if not owner and name in self.typed.get(part, {}) and f"{part}.{name}" not in within[-1:]:
            if not is_foreign:
                return ""
            owner = part
        if owner:
            rest = own_path(self.programs[owner].plan.inputs, rest) if owner in self.programs else rest
            path, value = f"{owner}.{rest}", self.typed.get(owner, {}).get(rest)
            if not value or isinstance(value, list | tuple):
                raise error("projects.not_given", place_of(name), part=owner, name=quoted(rest))
        elif (value := project.values.get(name, project.inputs.get(name))) and not isinstance(value, list):
            path = name
            self.used.add(name)
        else:
            return ""
        if path in within or len(within) > limits.YAML_DEPTH:
            raise error("arithmetic.circle", place_of(name), circle=" -> ".join((*within, path)))
        text = text_like(as_text(value), value)
        return text_like(self._written_out(text, owner, (*within, path), is_foreign=True), name)

    def unread(self) -> list[Problem]:
        """Shared inputs that no part has under any norms. Ask when all parts have their case."""
        project, problems = self.project, []
        stated = [*project.inputs, *(name for own in project.inputs_for.values() for name in own)]
        for name in (name for name in stated if name not in self.used):
            cases = {project.parts[part].case.calculation: project.case_of(part) for part in self.programs}
            if not any(name in case.known_elsewhere() for case in cases.values()):
                known = (own for program in self._by_calculation.values() for own in program.plan.inputs)
                hint = suggest(name, [*known, *project.values], "")
                problems.append(
                    problem("projects.unread", place_of(name), hint=hint, input=name, name=quoted(name))
                )
        return problems


_SPACED = (" * ", " / ", " + ", " - ")


def text_like(text: str, source: object) -> str:
    return text_at(text, place) if (place := place_of(source)) else text
