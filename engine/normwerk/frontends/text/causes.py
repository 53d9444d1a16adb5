"""Every cause of one difference, with both forms of each clause."""

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import paragraph
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.units.quantity import format_number
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import Comparison
from normwerk.tools.compare.wording import cells_of, method_text, place_text, signed, typed_text


def explanation(comparison: Comparison, name: str) -> str:
    runs = comparison.runs
    known = [*comparison.differences, *(other for run in runs for other in (*run.checks, *run.results))]
    if name not in known:
        raise error(f"there is no check or result {quoted(str(name))}", hint=suggest(str(name), known))
    first, second = comparison.stacks[:2]
    if (difference := comparison.differences.get(name)) is None:
        return f"{name} does not differ between {first} and {second}."
    start, end = cells_of(runs[:2], difference.kind, difference.name)
    lines = [f"{name}: {start} under {first}, {end} under {second}", ""]
    if difference.amount is not None:
        lines[0] += f" ({signed(difference.amount, 4)} {difference.unit.text}".rstrip() + ")"
    parts = [(_contribution(cause), cause.rules) for cause in difference.causes]
    if not parts:
        lines += paragraph(f"It is not divided over causes: {difference.reason.rstrip('.')}.")
        lines += ["These changes bear on it:"] if difference.rules else []
        parts = [("", [rule]) for rule in difference.rules]
    width = max((max(len(share), len("with") * (len(rules) > 1)) for share, rules in parts), default=0)
    margin = " " * (width + 2)
    for share, rules in parts:
        for position, change in enumerate(map(comparison.change, rules)):
            lead = f"{'with' if position else share:>{width}}  "
            lines += paragraph(f"{change['rule']}  {change['title']}", lead, margin)
            for side, word in enumerate(("was", "now")):
                lines += paragraph(_form(change, side), f"{margin}  {word}  ", f"{margin}       ")
    if difference.causes:
        lines += ["", *paragraph(method_text(comparison, [difference]))]
    return "\n".join(lines)


def _contribution(cause: Cause) -> str:
    return signed(cause.contribution, 4) + (f" ± {format_number(cause.error, 1)}" if cause.error else "")


def _form(change: Json, side: int) -> str:
    if not (source := change["sources"][side]):
        return "not read"
    doubt = ", unconfirmed" if source["evidence"] == "unconfirmed" else ""
    return typed_text(change, side) or f"{source['formula'] or 'no default'}  [{place_text(source)}{doubt}]"
