"""The text of a new pack.yaml: an annex, an edition, an overlay, or a pack on a new subject."""

import re
from collections.abc import Iterator
from typing import Any

from normwerk.core.linking.about import clause_of
from normwerk.core.packs.loader import RESERVED
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.frontends.templates.explaining import comment, listed, scalar
from normwerk.language.messages import as_prose, current_language, message, say
from normwerk.tools.browse.contents import said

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
    clause: {sample}
    national: true  # {national}
    value: 2
  capacity:
    title: {{en: Capacity, nl: Capaciteit}}
    clause: {sample}
    unit: kN
    formula: 100 kN / factor
    examples:
      - {{given: {{factor: 4}}, expect: 25 kN}}
checks:
  enough:
    title: {{en: Enough capacity, nl: Voldoende capaciteit}}
    clause: {sample}
    require: demand <= capacity
calculations:
  {name}:
    title: {{en: {name}, nl: {name}}}
    checks: [enough]
    results: [capacity]
"""
_MOST_ROWS = 40


def subject_text(name: str, edition: str) -> str:
    scope = re.sub(r"^(?=\d)|\W", "_", name, flags=re.ASCII)
    scope = f"{scope}_" if scope in RESERVED else scope
    return _header(f"{name}:{edition}", name) + _SUBJECT.format(
        scope=scope, name=scalar(name), sample=say("new.sample"), national=say("new.annex_may_set")
    )


def overlay_text(name: str, norms: list[str]) -> str:
    return _header(name, name) + f"builds_on: {listed(norms)}\n" + say("new.overlay")


def annex_text(name: str, base: Pack, reference: str, book: Rulebook) -> str:
    """`reference` is how the new file names the base: by its name or by its folder."""
    national = [d for d in _stated_by(base, book) if d.fields.get("national")]
    lines = [f"annex_to: {scalar(reference)}", ""]
    if not national:
        lines += comment(say("new.nothing_national", pack=base.id))
        return _header(name, message("new.annex_title", pack=base.id)) + "\n".join(lines) + say("new.overlay")
    lines += comment(say("new.annex_steps"))
    keepable = [definition for definition in national if not _is_open(definition)]
    lines += ["keeps:", *(f"  # - {definition.name}" for definition in keepable), "", "replace:"]
    lines += [line for definition in national for line in _replacement(definition)]
    return _header(name, message("new.annex_title", pack=base.id)) + "\n".join(lines) + "\n"


def edition_text(name: str, base: Pack, reference: str, book: Rulebook) -> str:
    stated = _stated_by(base, book)
    lines = [f"extends: {scalar(reference)}", ""]
    lines += comment(say("new.edition_steps", pack=base.id))
    lines += ["replace:"]
    lines += [
        line for sample in [d for d in stated if "formula" in d.fields][:1] for line in _replacement(sample)
    ]
    lines += ["", "withdraw:", say("new.withdrawal"), ""]
    lines += comment(say("new.defined", pack=base.id))
    width = max((len(definition.name) for definition in stated), default=0)
    lines += [f"#   {definition.name:<{width}}  {_cited(definition)}".rstrip() for definition in stated]
    return _header(name, name) + "\n".join(lines) + "\n"


def _header(name: str, title: str) -> str:
    titles = ", ".join(f"{code}: {scalar(text, True)}" for code, text in as_prose(title).items())
    return f"pack: {scalar(name)}\ntitle: {{{titles}}}\n" + (say("new.source_and_evidence"))


def _stated_by(base: Pack, book: Rulebook) -> list[Definition]:
    """What is in force of an edition and of the older ones that it extends."""
    editions = {base.id, *(older.id for older in book.stack.older_editions(base))}
    return [d for d in book.definitions.values() if any(step.pack in editions for step in d.history)]


def _cited(definition: Definition) -> str:
    title, clause = (
        said(definition.fields.get("title"), current_language()),
        said(clause_of(definition.fields), current_language()),
    )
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
        yield say("new.no_default")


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
        about = say("new.by_keys", keys=", ".join(keys)) + (columns and f": {columns}")
        yield f"{'rows' if is_whole else 'change_rows'}:  # {about}"
        for label, cells in list(fields["rows"].items())[: None if is_whole else 3]:
            yield f"  {scalar(label)}: {scalar(cells[0]) if len(cells) == 1 else listed(cells)}"
