"""Values as the page shows them: a row that leads to its derivation, and an input's range."""

import re

from normwerk.core.derivation.labels import Plain
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Node
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.frontends.web.markup import symbol_element
from normwerk.language.phrases import within_sentence


def figure_and_unit(localizer: Localizer, node: Node, value: Plain) -> tuple[str, str]:
    text = value_text(localizer, node, value)
    unit = localizer.unit(node.unit.text) if isinstance(value, float) else ""
    return text.removesuffix(unit).strip(), unit


def value_row(run: Run, localizer: Localizer, ref: Ref) -> Json:
    node = run.plan.nodes[ref.key]
    is_whole = len(ref.positions) == len(node.axes)
    figure, unit = figure_and_unit(localizer, node, run.value(ref) if is_whole else None)
    variants = (within_sentence(localizer.title(variant)) for variant in node.variants)
    return {
        "ref": ref,
        "title": ", ".join((localizer.title(node.about), *variants)),
        "member": localizer.member(run.frame, run.member(ref)),
        "symbol": symbol_element(localizer, node),
        "figure": figure,
        "unit": unit,
    }


def entry_title(localizer: Localizer, name: str) -> str:
    """Of a field of an entry that carries another part."""
    plan = localizer.plan
    if spec := plan.inputs[plan.carrying.into].fields.get(name):
        return localizer.title(spec.about)
    return localizer.prose(plan.words.get(f"{plan.carrying.into}: {name}", {})) or name


def range_text(text: str, name: str, language: str) -> str:
    """`0.1 m <= span` as `0,1 m ≤ …`, to stand beside the field that it is about."""
    text = re.sub(rf"\b{re.escape(name)}\b", "…", text).replace("<=", "≤").replace(">=", "≥")
    return text.replace(".", ",") if language == "nl" else text
