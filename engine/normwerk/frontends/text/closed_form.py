"""A closed formula and a sensitivity, as text."""

from collections.abc import Iterator

from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import columns, paragraph, recorded_value
from normwerk.language.messages import localized, say
from normwerk.language.units.quantity import format_number

_MOST_CONDITIONS = 40


def _value(entry: Json) -> str:
    return recorded_value(entry["value"], entry["unit"])


def formula_text(content: Json) -> str:
    lines = paragraph(f"{content['symbol']} = {content['formula']} = {_value(content)}", "", "    ")
    if content["parts"]:
        lines += ["", say("explain.where")]
    for part in content["parts"]:
        lines += paragraph(f"{part['symbol']} = {part['formula']} = {_value(part)}", "  ", "      ")
    if rows := [[s["symbol"], f"= {_value(s)}", localized(s["origin"])] for s in content["symbols"]]:
        lines += ["", say("explain.with"), *columns(rows, indent="  ")]
    conditions = content["conditions"]
    lines += ["", say("explain.holds_while")] if conditions else []
    for condition in conditions[:_MOST_CONDITIONS]:
        lines += paragraph(f"{condition['rule']}: {localized(condition['text'])}", "  ", "      ")
    if len(conditions) > _MOST_CONDITIONS:
        lines.append("  " + say("explain.more_conditions", number=len(conditions) - _MOST_CONDITIONS))
    if "not_replayed" in content:
        lines += ["", *paragraph(say("explain.record_alone", reason=content["not_replayed"]))]
    return "\n".join(lines)


def sensitivity_text(content: Json) -> str:
    head = f"{content['key']} = {_value(content)}"
    head = say("explain.value_at", value=head, member=content["member"]) if content["member"] else head
    idle = [row for row in content["inputs"] if row["derivative"] == 0]
    rows = [cells for row in content["inputs"] if row not in idle for cells in _rows(row, content["unit"])]
    lines = [head, ""]
    if rows:
        lines += columns(
            [
                [*(say(f"explain.{name}") for name in ("input", "value", "elasticity", "derivative")), ""],
                *rows,
            ],
            right=(2,),
        )
        lines += ["", say("explain.elasticity_is")]
    lines += paragraph(", ".join(localized(row["input"]) for row in idle), say("explain.no_effect") + ": ")
    return "\n".join(lines if content["inputs"] else [*lines, say("explain.no_numeric_input")])


def _rows(row: Json, unit: str) -> Iterator[list[str]]:
    per = recorded_value(1.0, row["unit"]).partition(" ")[2]

    def measures(side: Json) -> list[str]:
        elasticity = "-" if side["elasticity"] is None else format_number(side["elasticity"], 3)
        has_unit = per and side["derivative"] is not None
        return [elasticity, recorded_value(side["derivative"], unit) + (f" per {per}" if has_unit else "")]

    start = [
        localized(row["input"]),
        _value(row) + (f" ({say('explain.default')})" if row["origin"] == "default" else ""),
    ]
    if row["shape"] == "smooth":
        yield [*start, *measures(row), ""]
        return
    for name in ("below", "above"):
        side, near = row[name], say(f"explain.just_{name}")
        note = say("explain.kink", side=near) if row["shape"] == "kink" else near
        if side["jump"]:
            note = say("explain.jumps", side=near, jump=recorded_value(side["jump"], unit))
        elif side["derivative"] is None:
            note = say("explain.undefined", side=near)
        yield [*start, *measures(side), note]
        start = ["", ""]
