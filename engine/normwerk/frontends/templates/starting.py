"""Writes starting files, each with its schema beside it. No file is ever overwritten."""

import json
import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from normwerk.core.cases.loading import known_inputs, load_program, own_packs
from normwerk.core.linking.calculation import load_rulebook
from normwerk.core.packs import library
from normwerk.core.packs.model import Pack, standard_of
from normwerk.core.packs.shadowing import is_later
from normwerk.core.packs.stack import exists, path_from, resolve_stack
from normwerk.core.plan.model import Plan
from normwerk.frontends.templates.case_text import case_text
from normwerk.frontends.templates.pack_texts import annex_text, edition_text, overlay_text, subject_text
from normwerk.frontends.templates.schemas import case_schema, pack_schema, project_schema
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import message, say
from normwerk.language.reading.shapes import Schema
from normwerk.tools.browse.contents import contents
from normwerk.tools.browse.details import details
from normwerk.tools.lint.own_stack import own_stack


class Started(NamedTuple):
    file: Path
    next_step: str


def start_case(calculation: str, path: Path | None, norms: Sequence[str]) -> Started:
    plan, schema = _plan_and_schema(calculation, norms)
    name = _file_name(calculation)
    path = path / f"{name}.yaml" if path and exists(path) and path.is_dir() else path or Path(name)
    path = path if path.suffix.lower() in (".yaml", ".yml") else path.with_name(f"{path.name}.yaml")
    _write(path, case_text(plan, [_seen_from(path.parent, n) for n in plan.norms]), name, schema)
    return Started(path, say("new.next_run", file=_typed(path)))


def start_annex(name: str, folder: Path | None) -> Started:
    base = _edition(name)
    folder = folder or Path(f"{_file_name(base.standard)}-annex")
    book = load_rulebook(own_stack(base), Path())
    text = annex_text(_name_of(folder), base, _reference(base, folder), book)
    return _start_pack(folder, text, say("new.next_annex"))


def start_edition(name: str, folder: Path | None) -> Started:
    base = _edition(name)
    folder = folder or Path(f"{_file_name(base.standard)}-next")
    edition = f"{base.standard}:{_name_of(folder).removeprefix(f'{base.standard}-')}"
    if edition == base.id or edition in library.shipped_packs():
        raise error("new.edition_exists", name=edition)
    text = edition_text(edition, base, _reference(base, folder), load_rulebook(own_stack(base), Path()))
    return _start_pack(folder, text, say("new.next_edition"))


def start_pack(name: str, folder: Path | None, norms: Sequence[str]) -> Started:
    """With norms, an overlay on them. Without, a small working pack on a new subject."""
    edition = "1"
    if named := re.fullmatch(r"([\w.-]+):([\w.-]+)", name):  # no folder on Windows may hold a colon
        name, edition = named.groups()
    folder = folder or Path(name)
    name = _name_of(Path(name))
    if norms:
        resolve_stack(norms, Path())
        return _start_pack(
            folder, overlay_text(name, [_seen_from(folder, n) for n in norms]), say("new.next_overlay")
        )
    if name in contents()["calculations"]:
        raise error("new.is_calculation", name=name)
    return _start_pack(folder, subject_text(name, edition), say("new.next_pack"))


def start_schema(name: str, path: Path | None, norms: Sequence[str]) -> Started:
    general = {"pack": pack_schema, "case": case_schema, "project": project_schema}
    schema = general[name]() if name in general else _plan_and_schema(name, norms)[1]
    path = path or Path(f"{_file_name(name)}.schema.json")
    _create(path, _json(schema))
    return Started(path, say("new.next_schema", line=_link(path)))


def _plan_and_schema(calculation: str, norms: Sequence[str]) -> tuple[Plan, Schema]:
    if not norms and calculation not in (known := contents()["calculations"]):
        raise error(
            "linking.unknown_calculation",
            name=quoted(calculation),
            hint=message("new.add_own", nearest=suggest(calculation, known)),
        )
    norms = norms or details(calculation)["norms"]
    plan = load_program(calculation, norms, Path()).plan
    return plan, case_schema(plan, known_inputs(calculation, own_packs(norms, Path())))


def _edition(name: str) -> Pack:
    editions = [pack for pack in library.shipped_packs() if standard_of(pack) == name]
    name = editions[0] if len(editions) == 1 and not exists(Path(name)) else name
    if name in library.profiles():
        packs = ", ".join(pack for pack in details(name)["packs"])
        raise error("new.is_profile", name=name, packs=packs)
    return list(resolve_stack([name], Path()).packs.values())[-1]


def _name_of(folder: Path) -> str:
    name = _file_name(folder.resolve().name)
    # A shipped pack that came after the first release makes way for a user's pack of its name.
    if name in library.profiles() or not is_later(f"pack {name}"):
        raise error("new.name_taken", name=quoted(name))
    return name


def _file_name(name: str) -> str:
    return re.sub(r"[^\w.-]+", "-", name).strip("-.") or "new"


def _reference(base: Pack, folder: Path) -> str:
    return base.id if base.shipped else _seen_from(folder, base.path)


def _seen_from(folder: Path, name: str) -> str:
    """One of the norms, as a file in that folder must name it."""
    paths = own_packs([name], Path())
    return path_from(folder, paths[0]) if paths else name


def _typed(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def _start_pack(folder: Path, text: str, step: str) -> Started:
    if exists(folder / "pack.yml"):
        raise error("new.exists", file=folder / "pack.yml", hint=message("new.elsewhere"))
    _write(folder / "pack.yaml", text, "pack", pack_schema())
    return Started(folder / "pack.yaml", say("new.next_lint", step=step, folder=_typed(folder)))


def _write(path: Path, text: str, schema_name: str, schema: Schema) -> None:
    """An equal schema that is there already is shared, and another one is left alone."""
    content = _json(schema)
    beside = (path.with_name(f"{schema_name}{f'-{n}' if n > 1 else ''}.schema.json") for n in count(1))
    chosen = next(file for file in beside if not exists(file) or _holds(file, content))
    _create(path, f"{_link(chosen)}\n{text}")
    if not exists(chosen):
        _create(chosen, content)


def _holds(file: Path, content: str) -> bool:
    try:
        return file.read_text(encoding="utf-8", errors="replace") == content
    except OSError:
        return False


def _link(schema: Path) -> str:
    return f"# yaml-language-server: $schema={schema.name}"


def _json(schema: Schema) -> str:
    return json.dumps(schema, indent=1) + "\n"


def _create(path: Path, text: str) -> None:
    if exists(path):
        raise error("new.left_alone", file=path, hint=message("new.elsewhere"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", errors="replace") as file:
            file.write(text)
    except OSError as reason:
        raise error(
            "new.cannot_write", file=path, reason=reason.strerror, hint=message("new.elsewhere")
        ) from None
