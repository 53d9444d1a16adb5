"""Faults that do not stop a pack from linking: missing clauses, gaps, and keys without effect."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from normwerk.core.linking.drafts import comma_warnings
from normwerk.core.linking.tables import read_unit
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.language.errors import NormwerkError, Problem, problem, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.messages import message
from normwerk.language.reading.yaml_tree import place_of
from normwerk.language.units.interval import Interval, parse_interval


def missing_clauses(pack: Pack) -> Iterator[Problem]:
    for definition in pack.definitions:
        has_clause = any(definition.fields.get("clause", {}).values())
        if definition.kind in ("rule", "table", "function", "check") and not has_clause:
            yield problem("lint.no_clause", definition.place, name=definition.name)


def stray_keeps(book: Rulebook, pack: Pack) -> Iterator[Problem]:
    national = [name for name, definition in book.definitions.items() if definition.fields.get("national")]
    for name in pack.header.get("keeps", ()):
        definition = book.definitions.get(name)
        if "annex_to" not in pack.header:
            yield problem("lint.keeps_outside_annex", name.place)
        elif name not in national and name not in book.withdrawn:
            namesakes = [other for other in national if other.endswith(f".{name}")]
            nearest = (
                message("formula.write", form=namesakes[0]) if namesakes else suggest(name, national, "")
            )
            yield problem(
                "lint.keeps_unknown", name.place, name=quoted(name), hint=nearest or message("lint.remove_it")
            )
        elif definition and definition.pack == pack.id and "change_rows" not in definition.fields:
            yield problem("lint.kept_and_replaced", name.place, name=name)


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
                yield problem(
                    "lint.gap",
                    place_of(first),
                    place_of(second),
                    name=definition.name,
                    first=quoted(first),
                    second=quoted(second),
                )


def _within(bands: list[tuple[Interval, str]], low: float, high: float) -> bool:
    return any(band.holds((low + high) / 2) for band, _ in bands)


def stray_settings(definition: Definition) -> Iterator[Problem]:
    """Keys that have no effect where they stand, though their writer expects one."""
    fields, name = definition.fields, definition.name
    faults = [
        message("lint.word_key", key=key)
        for key, spec in fields.get("keys", {}).items()
        if spec.get("match", "word") == "word" and spec.keys() & {"outside", "unit"}
    ]
    if "range" in fields and fields.get("type", "number") not in ("number", "fraction"):
        faults.append(message("lint.needless_range", type=fields["type"]))
    if "roles" in fields and "subsets_of" not in fields:
        faults.append(message("lint.needless_roles"))
    for example in fields.get("examples", ()):
        if bool(example.get("expect")) == bool(example.get("refused")):
            faults.append(message("lint.bad_example"))
    yield from (problem("lint.in_definition", definition.place, name=name, problem=fault) for fault in faults)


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
