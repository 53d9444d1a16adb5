"""What a pack can leave out or say in vain, and still link."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from normwerk.core.linking.drafts import comma_warnings
from normwerk.core.linking.tables import read_unit
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.language.errors import NormwerkError, Problem, error, problem, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.reading.yaml_tree import place_of
from normwerk.language.units.interval import Interval, parse_interval


def missing_clauses(pack: Pack) -> Iterator[Problem]:
    for definition in pack.definitions:
        has_clause = any(definition.fields.get("clause", {}).values())
        if definition.kind in ("rule", "table", "function", "check") and not has_clause:
            hint = "Add 'clause: ...': where the source says it, or the rule's common name."
            yield Problem(f"{definition.name} has no clause", hint, (definition.place,))


def stray_keeps(book: Rulebook, pack: Pack) -> Iterator[Problem]:
    national = [name for name, definition in book.definitions.items() if definition.fields.get("national")]
    for name in pack.header.get("keeps", ()):
        definition = book.definitions.get(name)
        if "annex_to" not in pack.header:
            message, hint = "only an annex can keep a parameter", "Add 'annex_to: ...', or remove 'keeps'."
        elif name not in national and name not in book.withdrawn:
            namesakes = [other for other in national if other.endswith(f".{name}")]
            message = f"'keeps' names {quoted(name)}, which is no national parameter"
            hint = f"Write {namesakes[0]}." if namesakes else suggest(name, national, "") or "Remove it."
        elif definition and definition.pack == pack.id and "change_rows" not in definition.fields:
            message, hint = f"{name} is both kept and replaced", "Remove it from 'keeps'."
        else:
            continue
        yield Problem(message, hint, (name.place,))


def band_gaps(definition: Definition) -> Iterator[Problem]:
    """Overlaps are refused when the table is built."""
    fields = definition.fields
    sides = (fields.get("rows", ()), fields.get("columns", ()))
    for key, labels in zip(fields.get("keys", {}).values(), sides, strict=False):
        bands: list[tuple[Interval, str]] = []
        with suppress(NormwerkError):  # building the table reports a band that cannot be read
            unit = read_unit(key.get("unit", ""))
            bands = [(parse_interval(label, unit), label) for label in labels if key.get("match") == "band"]
        bands.sort(key=lambda band: (band[0].low, band[0].high))
        for (below, first), (above, second) in pairwise(bands):
            is_joined = below.high == above.low and (below.includes_high or above.includes_low)
            if below.high <= above.low and not is_joined and not _within(bands, below.high, above.low):
                message = (
                    f"the table {definition.name} has a gap between {quoted(first)} and {quoted(second)}"
                )
                hint = "Let the bands meet. Where the source gives no value, add a band with - as its cell."
                yield from error(message, place_of(first), place_of(second), hint=hint).problems


def _within(bands: list[tuple[Interval, str]], low: float, high: float) -> bool:
    return any(band.holds((low + high) / 2) for band, _ in bands)


def stray_settings(definition: Definition) -> Iterator[Problem]:
    """Keys that have no effect where they stand, though their writer expects one."""
    fields, name = definition.fields, definition.name
    faults = [
        f"the key {key} matches by word, so 'outside' and 'unit' do nothing"
        for key, spec in fields.get("keys", {}).items()
        if spec.get("match", "word") == "word" and spec.keys() & {"outside", "unit"}
    ]
    if "range" in fields and fields.get("type", "number") not in ("number", "fraction"):
        faults.append(f"a {fields['type']} has no 'range'")
    if "roles" in fields and "subsets_of" not in fields:
        faults.append("only an axis of subsets has 'roles'")
    for example in fields.get("examples", ()):
        if bool(example.get("expect")) == bool(example.get("refused")):
            faults.append("an example needs either 'expect' or 'refused'")
    yield from (Problem(f"in {name}: {fault}", "", (definition.place,)) for fault in faults)


def doubtful_formulas(pack: Pack) -> Iterator[Problem]:
    for definition in (*pack.definitions, *pack.changes):
        yield from (problem(text, place) for text, place in comma_warnings(definition))
        formula = definition.fields.get("formula")
        if formula and definition.fields.get("unit") == "Hz" and _is_bare_root(formula.text):
            yield problem("formula.bare_root", formula.place, name=definition.name)


def _is_bare_root(text: str) -> bool:
    with suppress(FormulaError):  # reported where the formula is linked
        match parse_formula(text):
            case tree.Call(name="sqrt") | tree.Operation(op="^", args=(_, tree.Number(value=0.5))):
                return not re.search(r"\bpi\b", text)
    return False
