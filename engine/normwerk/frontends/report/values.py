"""A single value as text."""

from normwerk.core.derivation.labels import Plain
from normwerk.core.plan.model import Node
from normwerk.frontends.report.speech import Speech


def value_text(speech: Speech, node: Node, value: Plain, digits: int = 4) -> str:
    if isinstance(value, bool):
        return speech.say("yes" if value else "no")
    if isinstance(value, float):
        if node.input and node.input.type == "fraction" and value > 0:
            return f"1/{speech.number(1 / value)}"
        return speech.quantity(value, node.unit.text, digits)
    if value is None:
        return "–"
    return value if node.input and node.input.refers_to else speech.word(value)  # that is the user's own name
