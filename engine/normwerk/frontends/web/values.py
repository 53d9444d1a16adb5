"""One value as a row that leads to its derivation."""

from normwerk.core.derivation.labels import Plain
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Node
from normwerk.core.record.build import Json
from normwerk.frontends.report.speech import Speech, within_sentence
from normwerk.frontends.report.values import value_text
from normwerk.frontends.web.markup import symbol_element


def figure_and_unit(speech: Speech, node: Node, value: Plain) -> tuple[str, str]:
    text = value_text(speech, node, value)
    unit = speech.unit(node.unit.text) if isinstance(value, float) else ""
    return text.removesuffix(unit).strip(), unit


def value_row(run: Run, speech: Speech, ref: Ref) -> Json:
    node = run.plan.nodes[ref.key]
    is_whole = len(ref.positions) == len(node.axes)
    figure, unit = figure_and_unit(speech, node, run.value(ref) if is_whole else None)
    variants = (within_sentence(speech.title(variant)) for variant in node.variants)
    return {
        "ref": ref,
        "title": ", ".join((speech.title(node.about), *variants)),
        "member": speech.member(run.frame, run.member(ref)),
        "symbol": symbol_element(speech, node),
        "figure": figure,
        "unit": unit,
    }
