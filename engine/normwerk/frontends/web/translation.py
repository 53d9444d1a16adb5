"""An example with its titles, its notes and the names that it gives in the page's language."""

import re
import tomllib
from collections.abc import Iterable
from typing import Any

from normwerk.core.packs import library
from normwerk.core.record.build import Json
from normwerk.tools.projects.project import CARRIES


def translated(document: Json, language: str) -> Json:
    file = library.EXAMPLES / f"{language}.toml"
    if not file.exists():
        return document
    texts, parts = tomllib.loads(file.read_text(encoding="utf-8")), document.get("parts", {})

    def reword(holder: Json, keys: Iterable[str]) -> None:
        holder |= {k: texts.get(" ".join(holder[k].split()), holder[k]) for k in keys if k in holder}

    for holder in (document, *parts.values()):
        reword(holder, ("title", "project", "text"))
        reword(holder.get("rests_on", {}), holder.get("rests_on", ()))
        lists = [(name, value) for name, value in holder["inputs"].items() if isinstance(value, list)]
        members = [(name, member) for name, value in lists for member in value if isinstance(member, dict)]
        names = {(name, member["name"]) for name, member in members if "name" in member}
        for own, member in members:
            referred_to = {name for other, name in names if other != own}
            referring = (key for key, text in member.items() if text in referred_to)
            reword(member, {"name", "note", CARRIES, *referring})
    return _with_names(document, texts) if parts else document


def _with_names(project: Json, texts: dict[str, str]) -> Json:
    """Its parts and its named values, also where arithmetic reads them."""
    values = project.get("values", {})

    def renamed(found: re.Match[str]) -> str:
        is_name = found[1] in (project["parts"] if found[2] else values)
        return texts.get(found[1], found[1]) + found[2] if is_name else found[0]

    def followed(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: part if key == "note" else followed(part) for key, part in value.items()}
        if isinstance(value, list):
            return [*map(followed, value)]
        value = re.sub(r"\w+\.\w+", lambda found: texts.get(found[0], found[0]), value)
        return re.sub(r"(\w+)(\.?)", renamed, value)

    for holder in (project, *project["parts"].values()):
        holder["inputs"] = followed(holder["inputs"])
    named = {"values": followed(values), "parts": project["parts"]}
    return project | {key: {texts.get(n, n): v for n, v in own.items()} for key, own in named.items() if own}
