"""Contents and details as text."""

import re
from collections.abc import Iterator

from normwerk.core.record.build import Json
from normwerk.frontends.text.explain import cited
from normwerk.frontends.text.layout import columns, flowed, paragraph
from normwerk.language.errors import either
from normwerk.language.messages import say

_MOST_ROWS = 40
_LONGEST_DEFAULT = 30


def contents_text(contents: Json) -> str:
    sections = {
        say("browse.calculations"): [
            [name, entry["title"], ", ".join(entry["profiles"] or entry["packs"])]
            for name, entry in contents["calculations"].items()
        ],
        say("browse.profiles"): [[name, entry["title"]] for name, entry in contents["profiles"].items()],
        say("browse.packs"): [
            [name, _evidence(entry), entry["title"]] for name, entry in contents["packs"].items()
        ],
        say("browse.general"): [[name, entry["title"]] for name, entry in contents["general"].items()],
    }
    return "\n\n".join(
        "\n".join([f"{title}:", *columns(rows, indent="  ")]) for title, rows in sections.items() if rows
    )


def details_text(details: Json) -> str:
    title = ": ".join(filter(None, (details["name"], details["title"])))
    norms = say("browse.under", norms=", ".join(details["norms"])) if details.get("norms") else ""
    body = {
        "profile": _profile,
        "calculation": _calculation,
        "pack": _pack,
        "scope": _definitions,
        "rule": _rule,
    }[details["kind"]]
    return "\n".join([title + norms, *body(details)]).rstrip()


def _evidence(entry: Json) -> str:
    return say(f"browse.evidence_{entry['evidence']}")


def _profile(details: Json) -> list[str]:
    return ["", contents_text(details)]


def _calculation(details: Json) -> Iterator[str]:
    yield from paragraph(details["description"], indent="")
    groups: dict[str, Json] = {
        say("browse.required"): {},
        say("browse.sometimes"): {},
        say("browse.with_default"): {},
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
        yield from ("", say("browse.checks"), *columns(rows, indent="  "))
    if rows := [[name, result["unit"], result["title"]] for name, result in details["results"].items()]:
        yield from ("", say("browse.results"), *columns(rows, indent="  "))


def _inputs(specs: Json, indent: str) -> Iterator[str]:
    width = max(map(len, specs)) + 2
    for name, spec in specs.items():
        below = indent + " " * width
        yield from paragraph(". ".join(filter(None, _facts(name, spec))), f"{indent}{name:<{width}}", below)
        yield from _inputs(spec["fields"], below) if spec["fields"] else ()


def _facts(name: str, spec: Json) -> Iterator[str]:
    kind = (
        say(f"browse.type_{spec['type']}") if spec["type"] in ("flag", "fraction", "list") else spec["unit"]
    )
    yield (spec["title"] or name) + (f" [{kind}]" if kind else "")
    yield spec["help"].rstrip(".")
    if spec["choices"]:
        yield say(
            "browse.one_of" if spec["type"] == "choice" else "browse.or_word",
            words=", ".join(spec["choices"]),
        )
    if spec["forms"]:
        yield say("browse.forms", forms=either(f"{{{', '.join(form)}}}" for form in spec["forms"]))
    yield re.sub(r"\bx\b", name, spec["range"])
    if default := spec["default"]:
        yield (
            say("browse.default", value=default)
            if len(default) <= _LONGEST_DEFAULT
            else say("browse.default_rule", rule=spec["rule"])
        )


def _pack(details: Json) -> Iterator[str]:
    for key in ("source", "evidence", "extends", "annex_to", "scope_note", "leaves_out", "notice"):
        text = _evidence(details) if key == "evidence" else details[key]
        yield from paragraph(text, say(f"browse.header_{key}") + ": ")
    yield from _definitions(details)


def _definitions(details: Json) -> Iterator[str]:
    rows = [
        [
            r["rule"],
            say(f"kinds.{r['kind']}") + (say("browse.is_national") if r["national"] else ""),
            r["clause"][:40],
            (r["title"] or r["formula"])[:60],
        ]
        for r in details["rules"]
    ]
    yield from ("", *columns(rows))


def _rule(details: Json) -> Iterator[str]:
    yield from filter(
        None,
        [
            details["unit"] and say("browse.unit", unit=details["unit"]),
            details["national"] and say("browse.national"),
        ],
    )
    for number, version in enumerate(details["history"]):
        verb = (
            say("browse.replaces")
            if number
            else say("browse.withdrawn_by")
            if version["kind"] == "withdraw"
            else say("browse.in_force")
        )
        yield from ("", f"{verb}: {cited(version)}")
        has_table = details["rows"] and not number
        yield from paragraph(
            version["formula"].partition(" (")[0] if has_table else version["formula"], "  ", "    "
        )
        yield from _table(details) if has_table else ()
        for condition in () if number else details["conditions"]:
            role = say(f"browse.role_{condition['role']}")
            yield from paragraph(f"{condition['formula']}: {condition['text']}", f"  {role} ", "    ")
        yield from paragraph(version["reason"], say("browse.reason"), "    ")
        yield from paragraph(version["assumption"], say("browse.assumes"), "    ")
        for erratum in version["errata"]:
            text = say(
                "browse.misprint", printed=erratum["printed"], used=erratum["used"], reason=erratum["reason"]
            )
            yield from paragraph(text, say("browse.erratum"), "    ")
        yield from paragraph(
            f"{_evidence(version)}. {version['source']}".strip(), say("browse.evidence"), "    "
        )
    if others := details.get("also_changed_by"):
        yield from ("", *flowed(others, say("browse.also_changed")))


def _table(details: Json) -> list[str]:
    rows = [[key, *cells] for key, cells in details["rows"].items()]
    rows = [["", *details["columns"]], *rows] if details["columns"] else rows
    width = max(map(len, rows))
    lines = columns([row + [""] * (width - len(row)) for row in rows[:_MOST_ROWS]], indent="    ")
    return lines + ([say("browse.more_rows", rows=len(rows) - _MOST_ROWS)] if len(rows) > _MOST_ROWS else [])
