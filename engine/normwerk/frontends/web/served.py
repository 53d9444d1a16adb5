"""All that the page may read: what is shipped, and what the command line named.

A name in a request is only ever compared with the names here. It never reaches the file system.
"""

import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from normwerk.core.cases.case import Case, is_project, parse_case
from normwerk.core.cases.loading import own_packs
from normwerk.core.packs import library
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import parse_yaml
from normwerk.tools.projects.project import Project, parse_project


class OwnPack(NamedTuple):
    name: str  # as the command line or its case file writes it
    folder: Path  # that the name is relative to

    @property
    def path(self) -> Path:
        return Path(os.path.normpath(own_packs([self.name], self.folder)[0]))


class CaseFile(NamedTuple):
    name: str
    text: str
    case: Case | Project


def parse_file(text: str, name: str, folder: Path) -> Case | Project:
    return (parse_project if is_project(parse_yaml(text, name)) else parse_case)(text, name, folder)


def read_case_file(path: Path) -> CaseFile:
    text = decode(read_bytes(path), str(path))
    return CaseFile(path.name, text, parse_file(text, str(path), path.parent))


def packs_among(names: Iterable[str], folder: Path) -> list[OwnPack]:
    return [OwnPack(str(name), folder) for name in names if own_packs([name], folder)]


@cache
def examples() -> dict[str, CaseFile]:
    found = {}
    for path in sorted(library.EXAMPLES.rglob("*.yaml"), key=lambda path: (len(path.parts), path.stem)):
        with suppress(NormwerkError):  # rule files lie among them
            found[path.relative_to(library.EXAMPLES).as_posix()] = read_case_file(path)
    return found


def examples_of(calculation: str) -> list[Case]:
    cases = (file.case for file in examples().values())
    return [case for case in cases if isinstance(case, Case) and case.calculation == calculation]


@cache
def _example_packs() -> tuple[OwnPack, ...]:
    cases = (example.case for example in examples().values())
    return tuple(pack for case in cases for pack in packs_among(case.norms, case.folder))


@dataclass
class ServedFiles:
    given: tuple[OwnPack, ...] = ()
    first: CaseFile | None = None  # the case that the page starts with
    norms: tuple[str, ...] = ()  # in place of that case's, and for every new one
    review: OwnPack | None = None  # the folder for ticks: all that the page writes
    logos: tuple[Path, ...] = ()  # of the project that the page starts with

    def without_cases(self) -> "ServedFiles":
        """Small enough to hand to another process with each question."""
        return replace(self, first=None)

    @property
    def named(self) -> tuple[OwnPack, ...]:
        has_ticks = self.review and (self.review.path / "pack.yaml").exists()
        return (*self.given, self.review) if self.review and has_ticks else self.given

    @property
    def own(self) -> list[OwnPack]:
        """Each pack once, without those of the examples that a given pack hides."""
        hidden = {pack.path.name for pack in self.given}
        packs = (*self.named, *(pack for pack in _example_packs() if pack.path.name not in hidden))
        return list({pack.path: pack for pack in reversed(packs)}.values())[::-1]

    def find(self, name: str) -> OwnPack | None:
        """A browser does not tell where an opened file lies, so the last part of a path has to do."""
        if not own_packs([name], Path()):
            return None
        last = PureWindowsPath(name).name  # it splits at both kinds of slash
        for packs in (self.named, _example_packs()):
            found = [p for p in packs if p.name == name] or [p for p in packs if p.path.name == last]
            if len(paths := list(dict.fromkeys(str(pack.path) for pack in found))) > 1:
                raise error("web.two_packs", input="#norms", name=quoted(name), paths=", ".join(paths))
            if found:
                return found[0]
        return None

    def bound(self, case: Case) -> Case:
        """The case, with each of its folders exchanged for the one that is served."""
        packs = {name: self._required(name) for name in case.norms if own_packs([name], Path())}
        folders = {pack.folder for pack in packs.values()}
        spelt = {name: pack.name if len(folders) == 1 else str(pack.path) for name, pack in packs.items()}
        by_path = {pack.path: spelt[name] for name, pack in packs.items()}

        def respelt(norms: str) -> str:
            found = ((name, self.find(name)) for name in library.split_names(norms))
            return ",".join(by_path.get(pack.path, str(pack.path)) if pack else name for name, pack in found)

        inputs_for = {respelt(norms): inputs for norms, inputs in case.inputs_for.items()}
        if len(inputs_for) < len(case.inputs_for):
            raise error("web.same_norms")
        return replace(
            case,
            norms=tuple(spelt.get(name, name) for name in case.norms),
            folder=folders.pop() if len(folders) == 1 else Path(),
            inputs_for=inputs_for,
            related=tuple(pack.path for pack in self.own if pack != self.review),
        )

    def bound_project(self, project: Project) -> Project:
        """The same for a project. Its logo is read only if the command line named the project."""
        shared = self.bound(Case("", project.norms, {}, inputs_for=project.inputs_for))
        parts = {
            name: replace(part, case=self.bound(replace(part.case, norms=project.norms)))
            for name, part in project.parts.items()
        }
        logos = (str(path) for path in self.logos if path.name == PureWindowsPath(project.logo).name)
        stack = {
            "norms": shared.norms,
            "folder": shared.folder,
            "home": shared.folder,
            "related": shared.related,
        }
        return replace(project, parts=parts, inputs_for=shared.inputs_for, logo=next(logos, ""), **stack)  # type: ignore[arg-type]

    def _required(self, name: str) -> OwnPack:
        if pack := self.find(name):
            return pack
        near = suggest(name, [*library.profiles(), *library.shipped_packs()], "")
        hint = joined((near, message("web.start_with_pack")))
        raise error("web.unknown_norms", hint=hint, input="#norms", name=quoted(name))
