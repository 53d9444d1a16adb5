"""The text of a new pack.yaml: an annex, an edition, an overlay, or a pack on a new subject."""

import re
from collections.abc import Iterator
from typing import Any

from normwerk.core.packs.loader import RESERVED
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.frontends.templates.explaining import comment, listed, scalar
from normwerk.tools.browse.contents import english

_SUBJECT = """
scope: {scope}
inputs:
  demand:
    title: {{en: Demand, nl: Vraag}}
    unit: kN
    range: 0 kN <= x <= 1000 kN
rules:
  factor:
    title: {{en: Factor, nl: Factor}}
    clause: Sample, to be replaced
    national: true  # an annex may set it
    value: 2
  capacity:
    title: {{en: Capacity, nl: Capaciteit}}
    clause: Sample, to be replaced
    unit: kN
    formula: 100 kN / factor
    examples:
      - {{given: {{factor: 4}}, expect: 25 kN}}
checks:
  enough:
    title: {{en: Enough capacity, nl: Voldoende capaciteit}}
    clause: Sample, to be replaced
    require: demand <= capacity
calculations:
  {name}:
    title: {{en: {name}, nl: {name}}}
    checks: [enough]
    results: [capacity]
"""
_OVERLAY = """
# Name each definition in full, as `normwerk explain` and `normwerk show` print it.
replace:
  # scope.name:
  #   value: 1.0
  #   reason: Why it departs from the source. Results show this.
"""
_MOST_ROWS = 40


def subject_text(name: str, edition: str) -> str:
    scope = re.sub(r"^(?=\d)|\W", "_", name, flags=re.ASCII)
    scope = f"{scope}_" if scope in RESERVED else scope
    return _header(f"{name}:{edition}", name, name) + _SUBJECT.format(scope=scope, name=scalar(name))


def overlay_text(name: str, norms: list[str]) -> str:
    return _header(name, name, name) + f"builds_on: {listed(norms)}\n" + _OVERLAY


def annex_text(name: str, base: Pack, reference: str, book: Rulebook) -> str:
    """`reference` is how the new file names the base: by its name or by its folder."""
    national = [d for d in _stated_by(base, book) if d.fields.get("national")]
    lines = [f"annex_to: {scalar(reference)}", ""]
    if not national:
        lines += comment(f"{base.id} marks nothing as national, so each change needs a 'reason'.")
        return _header(name, f"Annex to {base.id}", f"Bijlage bij {base.id}") + "\n".join(lines) + _OVERLAY
    lines += comment(
        "The national parameters stand below. Remove the # under 'keeps' where the annex keeps the"
        " recommended value, or under 'replace' to set it. Results flag any parameter that is in neither."
    )
    keepable = [definition for definition in national if not _is_open(definition)]
    lines += ["keeps:", *(f"  # - {definition.name}" for definition in keepable), "", "replace:"]
    lines += [line for definition in national for line in _replacement(definition)]
    return _header(name, f"Annex to {base.id}", f"Bijlage bij {base.id}") + "\n".join(lines) + "\n"


def edition_text(name: str, base: Pack, reference: str, book: Rulebook) -> str:
    stated = _stated_by(base, book)
    lines = [f"extends: {scalar(reference)}", ""]
    lines += comment(f"State only what differs from {base.id}. Put new rules in a file of their own.")
    lines += ["replace:"]
    lines += [
        line for sample in [d for d in stated if "formula" in d.fields][:1] for line in _replacement(sample)
    ]
    lines += ["", "withdraw:", "  # scope.name: Why it no longer holds", ""]
    lines += comment(f"What {base.id} defines. See one in full with: normwerk show NAME --norms ...")
    width = max((len(definition.name) for definition in stated), default=0)
    lines += [f"#   {definition.name:<{width}}  {_cited(definition)}".rstrip() for definition in stated]
    return _header(name, name, name) + "\n".join(lines) + "\n"


def _header(name: str, english_title: str, dutch_title: str) -> str:
    return (
        f"pack: {scalar(name)}\n"
        f"title: {{en: {scalar(english_title, True)}, nl: {scalar(dutch_title, True)}}}\n"
        "source:  # what you read to write this\n"
        "evidence: unconfirmed  # primary if you read the publication itself, secondary for a transcription\n"
    )


def _stated_by(base: Pack, book: Rulebook) -> list[Definition]:
    """What is in force of an edition and of the older ones that it extends."""
    editions = {base.id, *(older.id for older in book.stack.older_editions(base))}
    return [d for d in book.definitions.values() if any(step.pack in editions for step in d.history)]


def _cited(definition: Definition) -> str:
    title, clause = english(definition.fields.get("title")), english(definition.fields.get("clause"))
    return f"{title} ({clause})" if title and clause else title or clause


def _replacement(definition: Definition) -> Iterator[str]:
    """A replacement that changes nothing yet, as comment lines."""
    unit = definition.fields.get("unit", "")
    yield ""
    about = f"{_cited(definition) or definition.name}{f', in {unit}' if unit not in ('', 'word') else ''}"
    yield from (f"  ##{line[3:]}" for line in comment(about, "  "))
    yield f"  # {definition.name}:"
    yield from (f"  #   {line}" for line in _body(definition.fields))
    if _is_open(definition):
        yield "  #   default:  # nothing is recommended"


def _is_open(definition: Definition) -> bool:
    return definition.kind == "input" and "default" not in definition.fields


def _body(fields: dict[str, Any]) -> Iterator[str]:
    for key in ("formula", "require", "default", "same_as", "subsets_of"):
        if key in fields:
            yield f"{key}: {scalar(fields[key].text)}"
    if "members" in fields:
        yield f"members: {listed(fields['members'])}"
    if "with" in fields:
        yield "with:"
        yield from (f"  {name}: {scalar(formula.text)}" for name, formula in fields["with"].items())
    if "rows" in fields:
        keys = [formula.text for formula in fields.get("by", ())] or fields.get("keys", ())
        columns = ", ".join(fields.get("columns") or fields.get("fields", ()))
        # A long table is changed row by row, and the first rows show how.
        is_whole = "file" not in fields and len(fields["rows"]) <= _MOST_ROWS
        yield f"{'rows' if is_whole else 'change_rows'}:  # by {', '.join(keys)}{columns and f': {columns}'}"
        for label, cells in list(fields["rows"].items())[: None if is_whole else 3]:
            yield f"  {scalar(label)}: {scalar(cells[0]) if len(cells) == 1 else listed(cells)}"
