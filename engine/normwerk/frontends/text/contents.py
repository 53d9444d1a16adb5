"""Contents and details as text."""

import re
from collections.abc import Iterator

from normwerk.core.record.build import Json
from normwerk.frontends.text.explain import cited
from normwerk.frontends.text.layout import columns, flowed, paragraph

_MOST_ROWS = 40
_LONGEST_DEFAULT = 30


def contents_text(contents: Json) -> str:
    sections = {
        "Calculations": [
            [name, entry["title"], ", ".join(entry["profiles"] or entry["packs"])]
            for name, entry in contents["calculations"].items()
        ],
        "Profiles": [[name, entry["title"]] for name, entry in contents["profiles"].items()],
        "Packs": [[name, entry["evidence"], entry["title"]] for name, entry in contents["packs"].items()],
    }
    return "\n\n".join(
        "\n".join([f"{title}:", *columns(rows, indent="  ")]) for title, rows in sections.items() if rows
    )


def details_text(details: Json) -> str:
    title = ": ".join(filter(None, (details["name"], details["title"])))
    norms = f" (under {', '.join(details['norms'])})" if details.get("norms") else ""
    body = {"profile": _profile, "calculation": _calculation, "pack": _pack, "rule": _rule}[details["kind"]]
    return "\n".join([title + norms, *body(details)]).rstrip()


def _profile(details: Json) -> list[str]:
    return ["", contents_text(details)]


def _calculation(details: Json) -> Iterator[str]:
    yield from paragraph(details["description"], indent="")
    groups: dict[str, Json] = {
        "Required inputs": {},
        "Inputs that only some cases need": {},
        "Inputs with a default": {},
    }
    for name, spec in details["inputs"].items():
        group = (
            2
            if spec["default"] and "required()" not in spec["default"]
            else int(bool(spec["optional"] or spec["default"]))
        )
        list(groups.values())[group][name] = spec
    for title, specs in groups.items():
        yield from ("", f"{title}:", *_inputs(specs, "  ")) if specs else ()
    if rows := [[name, c["concern"], f"{c['pack']} {c['clause']}"] for name, c in details["checks"].items()]:
        yield from ("", "Checks:", *columns(rows, indent="  "))
    if rows := [[name, result["unit"], result["title"]] for name, result in details["results"].items()]:
        yield from ("", "Results:", *columns(rows, indent="  "))


def _inputs(specs: Json, indent: str) -> Iterator[str]:
    width = max(map(len, specs)) + 2
    for name, spec in specs.items():
        below = indent + " " * width
        yield from paragraph(". ".join(filter(None, _facts(name, spec))), f"{indent}{name:<{width}}", below)
        yield from _inputs(spec["fields"], below) if spec["fields"] else ()


def _facts(name: str, spec: Json) -> Iterator[str]:
    kind = {"flag": "true or false", "fraction": "as L/250", "list": "a list"}.get(spec["type"], spec["unit"])
    yield (spec["title"] or name) + (f" [{kind}]" if kind else "")
    yield spec["help"].rstrip(".")
    if spec["choices"]:
        yield f"{'One of' if spec['type'] == 'choice' else 'Or'}: {', '.join(spec['choices'])}"
    if spec["forms"]:
        yield "Each has " + " or ".join(f"{{{', '.join(form)}}}" for form in spec["forms"])
    yield re.sub(r"\bx\b", name, spec["range"])
    if default := spec["default"]:
        yield (
            f"Default: {default}"
            if len(default) <= _LONGEST_DEFAULT
            else f"Default: by the rule {spec['rule']}"
        )


def _pack(details: Json) -> Iterator[str]:
    labels = {
        "source": "Source",
        "evidence": "Evidence",
        "extends": "Extends",
        "annex_to": "Annex to",
        "scope_note": "Covers",
        "leaves_out": "Leaves out",
        "notice": "Notice",
    }
    for key, label in labels.items():
        yield from paragraph(details[key], f"{label}: ")
    rows = [
        [
            r["rule"],
            r["kind"] + (", national" if r["national"] else ""),
            r["clause"][:40],
            (r["title"] or r["formula"])[:60],
        ]
        for r in details["rules"]
    ]
    yield from ("", *columns(rows))


def _rule(details: Json) -> Iterator[str]:
    yield from filter(
        None, [details["unit"] and f"Unit: {details['unit']}", details["national"] and "A national parameter"]
    )
    for number, version in enumerate(details["history"]):
        verb = "Replaces" if number else "Withdrawn by" if version["kind"] == "withdraw" else "In force"
        yield from ("", f"{verb}: {cited(version)}")
        has_table = details["rows"] and not number
        yield from paragraph(
            version["formula"].partition(" (")[0] if has_table else version["formula"], "  ", "    "
        )
        yield from _table(details) if has_table else ()
        for condition in () if number else details["conditions"]:
            role = {"valid": "Needs", "warnings": "Warns where"}.get(condition["role"])
            role = role or f"{condition['role'].replace('_', ' ').capitalize()} where"
            yield from paragraph(f"{condition['formula']}: {condition['text']}", f"  {role} ", "    ")
        yield from paragraph(version["reason"], "  Reason: ", "    ")
        yield from paragraph(version["assumption"], "  Assumes: ", "    ")
        for erratum in version["errata"]:
            text = f"printed {erratum['printed']}; used {erratum['used']}. {erratum['reason']}"
            yield from paragraph(text, "  Erratum: ", "    ")
        yield from paragraph(f"{version['evidence']}. {version['source']}".strip(), "  Evidence: ", "    ")
    if others := details.get("also_changed_by"):
        yield from ("", *flowed(others, "Also changed by: "))


def _table(details: Json) -> list[str]:
    rows = [[key, *cells] for key, cells in details["rows"].items()]
    rows = [["", *details["columns"]], *rows] if details["columns"] else rows
    width = max(map(len, rows))
    lines = columns([row + [""] * (width - len(row)) for row in rows[:_MOST_ROWS]], indent="    ")
    return lines + ([f"    and {len(rows) - _MOST_ROWS} more rows"] if len(rows) > _MOST_ROWS else [])
