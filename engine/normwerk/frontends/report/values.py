"""A single value as text."""

from normwerk.core.derivation.labels import Plain
from normwerk.core.plan.model import Node
from normwerk.frontends.report.localizer import Localizer


def value_text(localizer: Localizer, node: Node, value: Plain, digits: int = 4) -> str:
    if isinstance(value, bool):
        return localizer.say("report.yes" if value else "report.no")
    if isinstance(value, float):
        if node.input and node.input.type == "fraction" and value > 0:
            return f"1/{localizer.number(1 / value)}"
        return localizer.quantity(value, node.unit.text, digits)
    if value is None:
        return "–"
    return (
        value if node.input and node.input.refers_to else localizer.word(value)
    )  # that is the user's own name
