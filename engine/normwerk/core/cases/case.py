"""A case: a calculation, its norms and its inputs."""

import os
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from normwerk.core.cases.inputs import read_inputs, with_settings
from normwerk.core.cases.loading import Norms, known_inputs, load_program, names_of, own_packs
from normwerk.core.cases.names import Inputs, with_own_names
from normwerk.core.cases.slips import blank_inputs, cut_headings
from normwerk.core.derivation.run import Entry, Run
from normwerk.core.evaluation.program import Program
from normwerk.core.packs import library
from normwerk.core.packs.entries import StackEntry, shipped_names, stack_entries
from normwerk.core.packs.schema import INPUT_VALUES
from normwerk.core.plan.model import Notice, Plan
from normwerk.language.errors import Problem, error, quoted, raise_any, suggest
from normwerk.language.reading.shapes import SCALAR, SCALARS, Fields, FormatVersion, MapOf, Record
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import Entries, Tree, parse_yaml, place_of

HEADING: Fields = {
    "title": (SCALAR, "what the case is"),
    "project": (SCALAR, "the project's name"),
    "project_number": (SCALAR, "the project's number"),
    "part": (SCALAR, "the part of the project"),
    "client": (SCALAR, "whom it is for"),
    "author": (SCALAR, "who made it"),
    "checked_by": (SCALAR, "who checked it"),
    "date": (SCALAR, "when it was made"),
    "revision": (SCALAR, "its revision"),
}
_PACK_KEYS = {"pack", "scope", "rules", "replace"}
_EXPECT = Record(
    {
        "verdict": (SCALAR, "pass, fail or incomplete"),
        "results": (MapOf(SCALAR), "results, each with its value"),
        "checks": (MapOf(SCALAR), "checks, each with its unity or status"),
    }
)
CASE_FILE = Record(
    {"format": (FormatVersion(), "the version of the file format")}
    | HEADING
    | {
        "calculation": (SCALAR, "the calculation's name"),
        "norms": (SCALARS, "profiles, packs and folders"),
        "inputs": (INPUT_VALUES, "each input with its value"),
        "inputs_for": (MapOf(INPUT_VALUES), "inputs that hold only under the norms named"),
        "expect": (_EXPECT, "figures that `normwerk test` checks"),
        "tolerance": (SCALAR, "a wider margin for those figures"),
    },
    required=("calculation",),
)


@dataclass(frozen=True)
class Case:
    calculation: str
    norms: tuple[str, ...]
    inputs: Inputs
    folder: Path = field(default_factory=Path)  # that paths among the norms are relative to
    inputs_for: dict[str, Inputs] = field(default_factory=dict)
    settings: Inputs = field(default_factory=dict)  # these override all other inputs
    heading: dict[str, str] = field(default_factory=dict)
    expect: dict[str, Any] = field(default_factory=dict)
    tolerance: str = ""
    related: tuple[Path, ...] = ()  # users' packs of other stacks, whose inputs it may hold
    source: object = None  # the file's `inputs:` key, for its place
    home: Path | None = None  # that paths in `inputs_for` are relative to, where `folder` is another
    slips: tuple[Notice, ...] = ()  # warnings on how the file was written

    def under(self, norms: Norms | None, folder: Path | None = None) -> "Case":
        """The same case under other norms, whose paths are relative to the current folder."""
        if norms is None:
            return self
        related = (*self.related, *own_packs(self.norms, self.folder))
        home = self.home or self.folder
        return replace(self, norms=names_of(norms), folder=folder or Path(), related=related, home=home)

    @property
    def stack(self) -> tuple[StackEntry, ...]:
        return stack_entries(self.norms, self.folder)

    def setting(self, settings: Inputs) -> "Case":
        """The latest setting comes last, as another name may reach the same input."""
        earlier = {name: value for name, value in self.settings.items() if name not in settings}
        return replace(self, settings={**earlier, **settings})

    def program(self) -> Program:
        if not self.norms:
            raise error("cases.case_without_norms", place_of(self.calculation))
        return load_program(self.calculation, self.norms, self.folder)

    def with_own_names(self, plan: Plan) -> "Case":
        """The same case, with each input under its own name in place of a title, a symbol or an alias."""
        rename = partial(with_own_names, plan.inputs, elsewhere=self.known_elsewhere)
        return replace(
            self,
            inputs=rename(self.inputs),
            inputs_for=self.inputs_for | {key: rename(self.inputs_for[key]) for key in self.applying(plan)},
            settings=rename(self.settings, last_wins=True),
        )

    def typed(self, program: Program) -> dict[str, Any]:
        """The inputs that hold under the program's norms, by their own names."""
        rename = partial(with_own_names, program.plan.inputs, elsewhere=self.known_elsewhere)
        inputs, stated = dict(rename(self.inputs)), dict[tuple[str, int], str]()
        for norms, rank in self.applying(program.plan).items():
            for name, value in (further := rename(self.inputs_for[norms])).items():
                if (first := stated.setdefault((name, rank), norms)) != norms and inputs.get(name) != value:
                    places = place_of(first), place_of(norms)
                    raise error("cases.under_both", *places, name=name, first=first, second=norms)
            inputs = with_settings(inputs, further)
        return with_settings(inputs, rename(self.settings, last_wins=True))

    def applying(self, plan: Plan) -> dict[str, int]:
        """The keys of `inputs_for` that hold. Rank 2 is taken over from another profile, and yields to 1."""
        ranks = {}
        for norms in self.inputs_for:
            entries = stack_entries(library.split_names(norms), self.home or self.folder)
            found = [self._rank(entry, plan, norms) for entry in entries]
            if all(found):
                ranks[norms] = max(found, default=1)
        return dict(sorted(ranks.items(), key=lambda pair: -pair[1]))

    def _rank(self, entry: StackEntry, plan: Plan, key: str) -> int:
        if entry in self.stack or entry.typed in plan.packs:
            return 1
        if entry.exists:
            return 2 if entry.shipped in plan.inputs_of else 0
        if entry.typed in self.norms:  # written as on the command line, and not as seen from the file
            return 1
        if "/" in entry.typed or "\\" in entry.typed:
            raise error("cases.no_such_folder", place_of(key), name=quoted(entry.typed), folder=entry.folder)
        return 0

    def known_elsewhere(self) -> dict[str, tuple[str, ...]]:
        """The inputs of the calculation under any norms, each with its other names."""
        return known_inputs(self.calculation, (*self.related, *own_packs(self.norms, self.folder)))

    def entry(self, program: Program) -> Entry:
        typed = self.typed(program)
        entry = read_inputs(program, typed, self.known_elsewhere, place_of(self.source))
        entry.heading = self.heading
        if self.source is not None:
            entry.notices += [*self.slips, *blank_inputs(program.plan, typed)]
        return entry

    def run(self, program: Program | None = None) -> Run:
        """Passing the case's `program` saves checking that its packs are unchanged."""
        program = program or self.program()
        return Run(program, self.entry(program))


def read_case(path: Path) -> Case:
    return parse_case(case_text(path), str(path), path.parent)


def is_project(tree: Tree) -> bool:
    return isinstance(tree, Entries) and "parts" in tree and "calculation" not in tree


def case_text(path: Path) -> str:
    shipped = library.ROOT / path
    if path.parts[:1] == ("examples",) and os.path.isfile(shipped) and not os.path.lexists(path):  # noqa: PTH113
        raise error("cases.example_elsewhere", file=path, folder=library.EXAMPLES)
    return decode(read_bytes(path), str(path))


def parse_case(text: str, name: str, folder: Path) -> Case:
    problems: list[Problem] = []
    tree = parse_yaml(text, name)
    if isinstance(tree, Entries) and "calculation" not in tree and tree.keys() & _PACK_KEYS:
        raise error("cases.not_a_case", file=name)
    if is_project(tree):
        raise error("projects.not_a_case", file=name)
    content = CASE_FILE.read(tree, problems)
    raise_any(problems)
    assert isinstance(tree, Entries)
    case = Case(
        calculation=content["calculation"],
        norms=names_of(content["norms"]) if content.get("norms") else (),
        inputs=content.get("inputs", {}),
        folder=folder,
        inputs_for=content.get("inputs_for", {}),
        heading={key: str(content[key]) for key in HEADING if content.get(key)},
        expect=content.get("expect", {}),
        tolerance=content.get("tolerance", ""),
        slips=tuple(cut_headings(content[key] for key in HEADING if key in content)),
        source=next((key for key in tree if key == "inputs"), content["calculation"]),
    )
    _refuse_unknown_norms(case)
    return case


def _refuse_unknown_norms(case: Case) -> None:
    """A misspelt key under `inputs_for` would never apply, and nobody would be told."""
    for norms in case.inputs_for:
        for entry in stack_entries(library.split_names(norms), case.folder):
            name, is_path = entry.typed, "/" in entry.typed or "\\" in entry.typed
            if not (entry.exists or is_path or name in case.norms or _is_own_pack(name, case)):
                hint = suggest(name, [*sorted(shipped_names()), *case.norms], "")
                raise error("cases.unknown_norms", place_of(norms), hint=hint, name=quoted(name))


def _is_own_pack(name: str, case: Case) -> bool:
    return bool(own_packs(case.norms, case.folder)) and name in case.program().plan.packs
