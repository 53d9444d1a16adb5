"""A case: a calculation, its norms and its inputs."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from normwerk.core.cases.inputs import Inputs, read_inputs, with_settings
from normwerk.core.cases.loading import Norms, known_inputs, load_program, names_of, own_packs
from normwerk.core.derivation.run import Entry, Run
from normwerk.core.evaluation.program import Program
from normwerk.core.packs import library
from normwerk.core.packs.schema import INPUT_VALUES
from normwerk.core.plan.model import Plan
from normwerk.language.errors import Problem, error, quoted, raise_any, suggest
from normwerk.language.reading.shapes import SCALAR, SCALARS, Fields, FormatVersion, MapOf, Record
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import Entries, parse_yaml, place_of

HEADING: Fields = {
    "title": (SCALAR, "what the case is"),
    "project": (SCALAR, "the project's name"),
    "project_number": (SCALAR, "the project's number"),
    "part": (SCALAR, "the part of the project"),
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

    def under(self, norms: Norms | None, folder: Path | None = None) -> "Case":
        """The same case under other norms, whose paths are relative to the current folder."""
        if norms is None:
            return self
        related = (*self.related, *own_packs(self.norms, self.folder))
        return replace(self, norms=names_of(norms), folder=folder or Path(), related=related)

    def setting(self, settings: Inputs) -> "Case":
        return replace(self, settings={**self.settings, **settings})

    def program(self) -> Program:
        if not self.norms:
            raise error(
                "the case names no norms", place_of(self.calculation), hint="Add 'norms: en', or use --norms."
            )
        return load_program(self.calculation, self.norms, self.folder)

    def typed(self, program: Program) -> dict[str, Any]:
        """The inputs that hold under the program's norms."""
        inputs, stated = dict(self.inputs), dict[tuple[str, int], str]()
        for norms, rank in self.applying(program.plan).items():
            for name, value in self.inputs_for[norms].items():
                if (first := stated.setdefault((name, rank), norms)) != norms and inputs.get(name) != value:
                    message = f"inputs_for gives {name} under both {first} and {norms}"
                    raise error(message, place_of(first), place_of(norms), hint="Keep one.")
            inputs = with_settings(inputs, self.inputs_for[norms])
        return with_settings(inputs, self.settings)

    def applying(self, plan: Plan) -> dict[str, int]:
        """The keys of `inputs_for` that hold. Rank 2 is taken over from another profile, and yields to 1."""
        ranks, own = {}, {*self.norms, *plan.packs}
        for norms in self.inputs_for:
            if (names := set(library.split_names(norms))) <= {*own, *plan.inputs_of}:
                ranks[norms] = 1 if names <= own else 2
        return dict(sorted(ranks.items(), key=lambda pair: -pair[1]))

    def known_elsewhere(self) -> frozenset[str]:
        """The inputs of the calculation under any norms."""
        return known_inputs(self.calculation, (*self.related, *own_packs(self.norms, self.folder)))

    def entry(self, program: Program) -> Entry:
        entry = read_inputs(program, self.typed(program), self.known_elsewhere, place_of(self.source))
        entry.heading = self.heading
        return entry

    def run(self, program: Program | None = None) -> Run:
        """Passing the case's `program` saves checking that its packs are unchanged."""
        program = program or self.program()
        return Run(program, self.entry(program))


def read_case(path: Path) -> Case:
    shipped = library.ROOT / path
    if path.parts[:1] == ("examples",) and os.path.isfile(shipped) and not os.path.lexists(path):  # noqa: PTH113
        hint = f"The shipped examples are in {library.EXAMPLES}. Copy that folder here."
        raise error(f"cannot read {path}: there is no such file", hint=hint)
    return parse_case(decode(read_bytes(path), str(path)), str(path), path.parent)


def parse_case(text: str, name: str, folder: Path) -> Case:
    problems: list[Problem] = []
    tree = parse_yaml(text, name)
    if isinstance(tree, Entries) and "calculation" not in tree and tree.keys() & _PACK_KEYS:
        hint = "Name its folder under 'norms' in a case. To check the pack itself, use lint or test."
        raise error(f"{name} is part of a pack, not a case", hint=hint)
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
        source=next((key for key in tree if key == "inputs"), content["calculation"]),
    )
    _refuse_unknown_norms(case)
    return case


def _refuse_unknown_norms(case: Case) -> None:
    """A misspelt key under `inputs_for` would never apply, and nobody would be told."""
    for norms in case.inputs_for:
        known = [*library.profiles(), *library.shipped_packs(), *case.norms]
        for name in library.split_names(norms):
            if name not in known and not any(mark in name for mark in "/\\") and not _is_own_pack(name, case):
                hint = suggest(name, known, "") or "Write a folder as a path, as it stands among the norms."
                raise error(f"inputs_for names the unknown norms {quoted(name)}", place_of(norms), hint=hint)


def _is_own_pack(name: str, case: Case) -> bool:
    return bool(own_packs(case.norms, case.folder)) and name in case.program().plan.packs
