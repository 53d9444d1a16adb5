"""A closed formula and a sensitivity, as text."""

from collections.abc import Iterator

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import columns, paragraph, recorded_value
from normwerk.language.units.quantity import format_number

_MOST_CONDITIONS = 40


def _value(entry: Json) -> str:
    return recorded_value(entry["value"], entry["unit"])


def formula_text(content: Json) -> str:
    lines = paragraph(f"{content['symbol']} = {content['formula']} = {_value(content)}", "", "    ")
    if content["parts"]:
        lines += ["", "where"]
    for part in content["parts"]:
        lines += paragraph(f"{part['symbol']} = {part['formula']} = {_value(part)}", "  ", "      ")
    if rows := [[s["symbol"], f"= {_value(s)}", s["origin"]] for s in content["symbols"]]:
        lines += ["", "with", *columns(rows, indent="  ")]
    conditions = content["conditions"]
    lines += ["", "It holds while"] if conditions else []
    for condition in conditions[:_MOST_CONDITIONS]:
        lines += paragraph(f"{condition['rule']}: {condition['text']}", "  ", "      ")
    if len(conditions) > _MOST_CONDITIONS:
        lines.append(f"  and {len(conditions) - _MOST_CONDITIONS} more; --format json lists them all")
    if "not_replayed" in content:
        lines += ["", *paragraph(f"Written out as far as the record alone allows. {content['not_replayed']}")]
    return "\n".join(lines)


def sensitivity_text(content: Json) -> str:
    head = f"{content['key']} = {_value(content)}" + (f" at {content['member']}" if content["member"] else "")
    idle = [row for row in content["inputs"] if row["derivative"] == 0]
    rows = [cells for row in content["inputs"] if row not in idle for cells in _rows(row, content["unit"])]
    lines = [head, ""]
    if rows:
        lines += columns([["input", "value", "elasticity", "derivative", ""], *rows], right=(2,))
        lines += ["", "Elasticity: the change of the value in %, for 1 % more of the input."]
    lines += paragraph(", ".join(row["input"] for row in idle), "No effect here: ")
    return "\n".join(lines if content["inputs"] else [*lines, "It rests on no numeric input."])


def _rows(row: Json, unit: str) -> Iterator[list[str]]:
    per = recorded_value(1.0, row["unit"]).partition(" ")[2]

    def measures(side: Json) -> list[str]:
        elasticity = "-" if side["elasticity"] is None else format_number(side["elasticity"], 3)
        has_unit = per and side["derivative"] is not None
        return [elasticity, recorded_value(side["derivative"], unit) + (f" per {per}" if has_unit else "")]

    start = [row["input"], _value(row) + (" (default)" if row["origin"] == "default" else "")]
    if row["shape"] == "smooth":
        yield [*start, *measures(row), ""]
        return
    for name in ("below", "above"):
        side = row[name]
        note = f"just {name}" + (" a kink" if row["shape"] == "kink" else "")
        if side["jump"]:
            note = f"just {name}, it jumps by {recorded_value(side['jump'], unit)}"
        elif side["derivative"] is None:
            note = f"just {name}, it has no value"
        yield [*start, *measures(side), note]
        start = ["", ""]
