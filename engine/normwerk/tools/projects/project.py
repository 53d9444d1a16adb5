"""A project file: its heading, its shared inputs and its parts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import CASE_FILE, HEADING, Case, case_text, is_project
from normwerk.core.cases.loading import Norms, names_of, own_packs
from normwerk.core.cases.names import Inputs
from normwerk.core.cases.slips import cut_headings
from normwerk.core.cases.values import as_text
from normwerk.core.plan.model import Notice
from normwerk.language.errors import Problem, error, problem, quoted, raise_any, suggest
from normwerk.language.reading.shapes import SCALAR, Fields, MapOf, Record
from normwerk.language.reading.yaml_tree import parse_yaml, place_of

CARRIES = "carries"
_TEXT: Fields = {"text": (SCALAR, "free text for the report")}
_HEADING = {key: shape for key, shape in HEADING.items() if key != "part"}


def _of_a_case(*keys: str) -> Fields:
    return {key: CASE_FILE.fields[key] for key in keys}


_PART = Record(
    _of_a_case("title", "calculation", "inputs", "inputs_for", "expect", "tolerance")
    | _TEXT
    | {"rests_on": (MapOf(SCALAR), "what carries it outside the project, by the place where it does")},
    required=("calculation",),
)
PROJECT_FILE = Record(
    _of_a_case("format", "norms", "inputs", "inputs_for")
    | _HEADING
    | _TEXT
    | {
        "logo": (SCALAR, "a PNG, JPEG or SVG file for the report's cover"),
        "values": (MapOf(SCALAR), "named values, for arithmetic in the inputs"),
        "parts": (MapOf(_PART), "each part by its name"),
        "expect": (Record({"verdict": (SCALAR, "pass, fail or incomplete")}), "what `normwerk test` checks"),
    },
    required=("parts",),
)


@dataclass(frozen=True)
class ProjectPart:
    name: str
    case: Case  # as typed: without norms, shared inputs or carried members
    text: str = ""
    rests_on: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Project:
    parts: dict[str, ProjectPart]
    norms: tuple[str, ...]
    folder: Path = field(default_factory=Path)  # that paths among the norms are relative to
    home: Path = field(default_factory=Path)  # the file's own folder
    inputs: Inputs = field(default_factory=dict)
    inputs_for: dict[str, Inputs] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)
    heading: dict[str, str] = field(default_factory=dict)
    text: str = ""
    logo: str = ""  # relative to `home`
    logo_content: bytes | None = None  # where it is not to be read from there
    expect: dict[str, Any] = field(default_factory=dict)
    related: tuple[Path, ...] = ()  # users' packs of other stacks
    slips: tuple[Notice, ...] = ()

    def under(self, norms: Norms | None, folder: Path | None = None) -> "Project":
        if norms is None:
            return self
        related = (*self.related, *own_packs(self.norms, self.folder))
        return replace(self, norms=names_of(norms), folder=folder or Path(), related=related)

    def setting(self, settings: Inputs) -> "Project":
        """`part.input` changes an input of one part. Any other name is a named value or a shared input."""
        parts, inputs, values = dict(self.parts), dict(self.inputs), dict(self.values)
        inputs_for = self.inputs_for
        for path, value in settings.items():
            name, rest = self.split(path)
            if name:
                parts[name] = replace(parts[name], case=parts[name].case.setting({rest: value}))
            elif "." in path:
                raise self.unknown_part(path.partition(".")[0])
            elif path in values:
                values[path] = as_text(value)
            else:
                inputs[path] = value
                inputs_for = {k: {n: v for n, v in own.items() if n != path} for k, own in inputs_for.items()}
        return replace(self, parts=parts, inputs=inputs, inputs_for=inputs_for, values=values)

    def split(self, path: str) -> tuple[str, str]:
        """The part that a path such as `part.input` starts with, if any, and the rest."""
        name = max((name for name in self.parts if path.startswith(f"{name}.")), key=len, default="")
        return name, path[len(name) + 1 :] if name else path

    def locate(self, path: str) -> tuple[str, str]:
        """As `split`, for a path that must name a part."""
        name, rest = self.split(path)
        if not name and "." in path:
            raise self.unknown_part(path.partition(".")[0])
        if not name:
            raise error("projects.name_a_part", name=quoted(path), example=f"{[*self.parts][-1]}.{path}")
        return name, rest

    def unknown_part(self, name: str) -> Exception:
        return error(
            "projects.unknown_part", place_of(name), hint=suggest(name, self.parts), name=quoted(name)
        )

    def case_of(self, name: str) -> Case:
        """A part under the project's norms and heading, with its own inputs only."""
        case = self.parts[name].case
        heading = {key: text for key, text in self.heading.items() if key != "title"}
        heading |= case.heading | {"part": name}
        return replace(
            case, norms=self.norms, folder=self.folder, home=self.home, related=self.related, heading=heading
        )

    def content(self) -> dict[str, Any]:
        """As plain data, from which `project_from` makes it again."""

        def part(found: ProjectPart) -> dict[str, Any]:
            case = found.case
            stated = {"calculation": case.calculation, "inputs": case.inputs, "inputs_for": case.inputs_for}
            return _plain(stated | case.heading | {"rests_on": found.rests_on, "settings": case.settings})

        shared = {"inputs": self.inputs, "inputs_for": self.inputs_for, "values": self.values}
        return _plain(shared) | {"parts": {name: part(found) for name, found in self.parts.items()}}


def _plain(stated: Mapping[str, Any]) -> dict[str, Any]:
    def plain(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {str(key): plain(item) for key, item in value.items()}
        return [plain(item) for item in value] if isinstance(value, list | tuple) else as_text(value)

    return {key: plain(value) for key, value in stated.items() if value}


def read_project(path: Path) -> Project:
    return parse_project(case_text(path), str(path), path.parent)


def parse_project(text: str, name: str, folder: Path) -> Project:
    problems: list[Problem] = []
    if not is_project(tree := parse_yaml(text, name)):
        raise error("projects.not_a_project", file=name)
    content = PROJECT_FILE.read(tree, problems)
    raise_any(problems)
    if not content["parts"]:
        raise error("projects.no_parts", place_of(tree))
    return project_from(content, folder)


def project_from(content: Mapping[str, Any], folder: Path) -> Project:
    def part(name: str, stated: Mapping[str, Any]) -> ProjectPart:
        case = Case(
            calculation=stated["calculation"],
            norms=(),
            inputs=stated.get("inputs", {}),
            inputs_for=stated.get("inputs_for", {}),
            settings=stated.get("settings", {}),
            heading={"title": str(stated["title"])} if stated.get("title") else {},
            expect=stated.get("expect", {}),
            tolerance=stated.get("tolerance", ""),
            source=name,
        )
        return ProjectPart(str(name), case, str(stated.get("text", "")), dict(stated.get("rests_on", {})))

    return Project(
        parts={str(name): part(name, stated) for name, stated in content["parts"].items()},
        norms=names_of(content["norms"]) if content.get("norms") else (),
        folder=folder,
        home=folder,
        inputs=content.get("inputs", {}),
        inputs_for=content.get("inputs_for", {}),
        values=content.get("values", {}),
        heading={key: str(content[key]) for key in _HEADING if content.get(key)},
        text=str(content.get("text", "")),
        logo=content.get("logo", ""),
        expect=content.get("expect", {}),
        slips=tuple(cut_headings(content[key] for key in _HEADING if place_of(content.get(key)))),
    )


def entries_in(inputs: Inputs) -> Iterator[tuple[str, int, Inputs]]:
    """Each member that names a part to carry, with its list and its number there."""
    for name, members in inputs.items():
        for number, member in enumerate(members if isinstance(members, list | tuple) else (), 1):
            if isinstance(member, Mapping) and CARRIES in member:
                yield name, number, member


def in_order(project: Project, inputs: Mapping[str, Inputs]) -> list[str]:
    """The parts, each after those that it carries, and otherwise as in the file."""
    graph, problems = dict[str, list[str]](), list[Problem]()
    for name, typed in inputs.items():
        graph[name] = []
        for listed, number, entry in entries_in(typed):
            if (source := as_text(entry[CARRIES])) in project.parts:
                graph[name].append(source)
                continue
            place, path = place_of(entry[CARRIES]), f"{name}.{listed}.{number}.{CARRIES}"
            hint = suggest(source, (other for other in project.parts if other != name))
            problems.append(
                problem("projects.unknown_part", place, hint=hint, input=path, name=quoted(source))
            )
    raise_any(problems)
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as reason:
        circle = reason.args[1][::-1]
        entry = next(e for _, _, e in entries_in(inputs[circle[0]]) if as_text(e[CARRIES]) == circle[1])
        raise error("projects.circle", place_of(entry[CARRIES]), circle=" -> ".join(circle)) from None
    order, waiting = dict[str, None](), list(reversed(graph))
    while waiting:
        if first := [source for source in graph[waiting[-1]] if source not in order]:
            waiting += reversed(first)
        else:
            order[waiting.pop()] = None
    return list(order)
