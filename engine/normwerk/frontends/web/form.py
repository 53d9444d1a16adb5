"""The form of a calculation, from what its packs declare."""

import math
from contextlib import suppress
from functools import lru_cache

from normwerk.core.cases.case import Case
from normwerk.core.cases.inputs import read_in
from normwerk.core.derivation.labels import plain
from normwerk.core.derivation.reader import Reader
from normwerk.core.derivation.run import Entry, Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.frame import Frame
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Input, Plan
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.web.markup import symbol_element
from normwerk.frontends.web.served import ServedFiles, examples_of
from normwerk.frontends.web.values import figure_and_unit, range_text
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import in_language

_FEW_INPUTS = 12  # a form this short has nothing to fold away


def form_of(served: ServedFiles, case: Case, program: Program, language: str) -> Json:
    plan = program.plan
    # No pack says which inputs are rarely used or which belong together, but the examples show both.
    usual = [name for each in examples_of(plan.calculation) for name in each.inputs if name in plan.inputs]
    ranks = case.applying(plan)
    return {
        "title": in_language(plan.title, language) or plan.calculation,
        "description": in_language(plan.description, language),
        "inputs": [
            fields_of(program, language)[name] | {"usual": name in usual or len(plan.inputs) <= _FEW_INPUTS}
            for name in dict.fromkeys((*usual, *plan.inputs))
        ],
        "applying": [ranks.get(norms, 0) for norms in case.inputs_for],
        "folders": [str(pack.path) for name in case.norms if (pack := served.find(name))],
        "capacities": list(plan.sizing.capacities) if plan.checks else [],
        "has_sections": bool(
            plan.checks and plan.sizing.minimise and (plan.sizing.sections or plan.sizing.series)
        ),
        "columns": [[name, "; ".join(values)] for name, values in plan.sizing.columns],
    }


@lru_cache(maxsize=32)
def fields_of(program: Program, language: str) -> dict[str, Json]:
    """By name. They are kept, as wording them takes longer than running the case."""
    localizer = Localizer(program.plan, language)
    return {name: _field(localizer, spec) for name, spec in program.plan.inputs.items()}


def _field(localizer: Localizer, spec: Input) -> Json:
    node = localizer.plan.nodes.get(spec.key)
    return {
        "name": spec.name,
        "title": localizer.title(spec.about),
        "symbol": node and symbol_element(localizer, node),
        "help": localizer.with_titles(spec.help),
        "type": spec.type,
        "unit": spec.unit.text,
        "shown_unit": localizer.unit(spec.unit.text),
        "range": range_text(spec.range.text, "x", localizer.language) if spec.range else "",
        "choices": [[word, localizer.word(word)] for word in (*spec.choices, *spec.words)],
        "required": not spec.optional and spec.default in ("", "required()"),
        "refers_to": spec.refers_to.rpartition(".")[2],
        "fields": [_field(localizer, field) for field in spec.fields.values()],
        "forms": spec.forms,
        "form_titles": [_form_title(localizer, spec, form) for form in spec.forms],
        "is_plain_list": spec.is_plain_list,
        "added": [[name, localizer.word(name)] for name in spec.added],
    }


def _form_title(localizer: Localizer, spec: Input, form: tuple[str, ...]) -> str:
    """A pack can name a form among its `words`, by its fields. Otherwise all their titles do."""
    titles = " · ".join(localizer.title(spec.fields[name].about) for name in form)
    return localizer.prose(localizer.plan.words.get(f"{spec.name}: {', '.join(form)}", {})) or titles


def renamed_inputs(case: Case, plan: Plan) -> Json:
    """A file may call an input by its title or its symbol, but a field has only its own name."""
    own = case.with_own_names(plan)
    parts = {"inputs": (case.inputs, own.inputs), "inputs_for": (case.inputs_for, own.inputs_for)}
    return {key: after for key, (before, after) in parts.items() if after != before}


def choices_meant(plan: Plan, entry: Entry) -> Json:
    """By path, each choice or flag as it was typed and as its list spells it: `ja` is `true`."""
    typed = []
    for name, value in entry.typed.items():
        if name in plan.inputs and isinstance(value, list):
            for part, field in plan.inputs[name].fields.items():
                typed += [(f"{name}.{n}.{part}", field, m[part]) for n, m in enumerate(value, 1) if part in m]
        elif name in plan.inputs:
            typed.append((name, plan.inputs[name], str(value)))
    found = {}
    for path, spec, text in (row for row in typed if row[1].type in ("choice", "flag")):
        with suppress(NormwerkError):
            reading = read_in(entry.feed, spec, text)
            found[path] = [text, reading.word or ("true" if reading.number else "false")]
    return found


def numbers_read(run: Run, language: str) -> dict[str, str]:
    """By path, what each number came to. The page shows it under arithmetic."""
    localizer, found = Localizer(run.plan, language), {}
    for owner in (spec for name, spec in run.plan.inputs.items() if name in run.entry.typed):
        for spec in owner.fields.values() or [owner]:
            node = run.plan.nodes.get(spec.key)
            if node is None or spec.type != "number" or len(node.axes) != bool(spec.member_of):
                continue
            for at in range(len(run.frame.members[spec.member_of]) if spec.member_of else 1):
                path = f"{owner.name}.{at + 1}.{spec.name}" if spec.member_of else spec.name
                if isinstance(value := run.value(Ref(spec.key, (at,) * len(node.axes))), float):
                    found[path] = localizer.quantity(value, node.unit.text)
    return found


def defaults_of(program: Program, frame: Frame, language: str) -> dict[str, str]:
    """By path, the value that each input takes in this case if it is left empty, without its unit."""
    plan, found = program.plan, {}
    for owner in plan.inputs.values():
        for spec in owner.fields.values() or [owner]:
            node = plan.nodes.get(spec.key)
            if node is None or node.expr is None or not spec.default:
                continue
            with watching():
                value = Reader(program, frame).value(node.expr)
            count = len(frame.members[spec.member_of]) if spec.member_of else 1
            for at, row in enumerate(frame.grid(value, node.axes).reshape(count, -1) if count else ()):
                numbers = set(row.tolist())
                if not spec.default_word and (len(numbers) != 1 or math.isnan(min(numbers))):
                    continue
                shown = spec.default_word or plain(node, min(numbers))
                path = f"{owner.name}.{at + 1}.{spec.name}" if spec.member_of else spec.name
                found[path] = figure_and_unit(Localizer(plan, language), node, shown)[0]
    return found
