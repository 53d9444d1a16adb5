"""A project, run part by part. A part that is refused blocks only those that carry it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from normwerk.core.cases.case import Case
from normwerk.core.cases.values import as_text
from normwerk.core.derivation.labels import check_name, translated
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Notice
from normwerk.language.errors import NormwerkError, Problem, error, raise_any
from normwerk.language.messages import LANGUAGES, Prose, as_prose, message
from normwerk.language.reading.yaml_tree import place_of
from normwerk.tools.projects.handing import outlet_called, outlets_of
from normwerk.tools.projects.project import CARRIES, Project, entries_in, in_order
from normwerk.tools.projects.sharing import Sharing
from normwerk.tools.projects.taking import Carried, Origin, as_typed, take_in


@dataclass
class PartRun:
    name: str
    case: Case  # with its shared inputs and carried members, as far as those are known
    program: Program | None = None
    run: Run | None = None
    problems: tuple[Problem, ...] = ()  # why it is refused
    blocked_by: tuple[str, ...] = ()  # the refused parts above it
    sources: tuple[str, ...] = ()  # the parts that it carries
    carried: list[Carried] = field(default_factory=list)
    origins: dict[str, Origin] = field(default_factory=dict)
    numbers: list[int] = field(default_factory=list)  # for each member, the one that was typed for it
    rests_on: dict[str, str] = field(default_factory=dict)  # by outlet

    @property
    def verdict(self) -> str:
        return self.run.verdict if self.run else "blocked" if self.blocked_by else "refused"

    @property
    def highest(self) -> tuple[str, float | None]:
        """The check with the highest unity, and that unity."""
        checks = self.run.checks.items() if self.run else ()
        unities = [(name, check.unity) for name, check in checks if check.unity is not None]
        name, unity = max(unities, key=lambda pair: pair[1], default=("", None))
        return check_name(self.run.plan, name) if self.run else name, unity

    @property
    def hands_on(self) -> bool:
        return bool(self.program and self.program.plan.carrying.gifts)

    def outlet_name(self, outlet: str) -> Prose:
        plan = self.program.plan if self.program else None
        return {language: translated(plan, outlet, language) if plan else outlet for language in LANGUAGES}


@dataclass
class ProjectRun:
    project: Project
    parts: dict[str, PartRun]  # each after those that it carries
    unused_values: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        verdicts = {part.verdict for part in self.parts.values()}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @property
    def problems(self) -> list[Problem]:
        """Of all parts that are refused, each under its part's name."""
        return [
            replace(found, input=f"{name}.{found.input}".rstrip("."))
            for name, part in self.parts.items()
            for found in NormwerkError(*part.problems)
            .placed(place_of(part.case.source), f"{name}: ")
            .problems
        ]

    def part(self, name: str) -> tuple[Case, Run]:
        """Raises why it has no run."""
        if name not in self.parts:
            raise self.project.unknown_part(name)
        if (found := self.parts[name]).run is None:
            refused = found.blocked_by or (name,)
            raise NormwerkError(
                *(p for p in self.problems if self.project.split(f"{p.input}.")[0] in refused)
            )
        return found.case, found.run

    def below(self, name: str) -> list[str]:
        """A part, and all that carry it directly or through others."""
        found = {name: None}
        for other, part in self.parts.items():
            if not found.keys().isdisjoint(part.sources):
                found[other] = None
        return list(found)

    def above(self, name: str) -> list[str]:
        """A part, and all that it carries directly or through others."""
        found = {name: None}
        for other, part in reversed(self.parts.items()):
            found |= dict.fromkeys(part.sources if other in found else ())
        return list(found)

    @cached_property
    def warnings(self) -> list[Notice]:
        """On how the parts fit together, each with its part as the subject."""
        carriers: dict[str, list[tuple[PartRun, Carried]]] = {name: [] for name in self.parts}
        for part in self.parts.values():
            for carried in part.carried:
                carriers[carried.part].append((part, carried))
        unknown = {source for part in self.parts.values() if not part.run for source in part.sources}
        found = [
            Notice("warning", "", as_prose(message("projects.unused_value", name=n)))
            for n in self.unused_values
        ]
        for name, part in self.parts.items():
            texts = _misfits(part, carriers[name], name not in unknown) if part.run else ()
            found += [Notice("warning", name, text) for text in {t["en"]: t for t in texts}.values()]
        return [*(slip._replace(subject="") for slip in self.project.slips), *found]


def _misfits(part: PartRun, carriers: list[tuple[PartRun, Carried]], is_known: bool) -> Iterator[Prose]:
    assert part.run is not None
    yield from (text for _, carried in carriers for text in carried.warnings)
    for outlet in outlets_of(part.run):
        # A load that ends in a part which hands nothing on has yet to go down.
        here = [(by.name, c) for by, c in carriers if c.outlet == outlet and by.hands_on]
        whole, named = [name for name, carried in here if not carried.is_shared], part.outlet_name(outlet)
        if len(whole) > 1:
            yield as_prose(message("projects.carried_twice", outlet=named, parts=", ".join(whole)))
        elif whole or not is_known or outlet in part.rests_on:
            continue
        elif here:
            names = ", ".join(dict.fromkeys(name for name, _ in here))
            yield as_prose(message("projects.carried_in_pieces", outlet=named, parts=names))
        else:
            yield as_prose(message("projects.not_carried", outlet=named))


def run_project(
    project: Project, earlier: ProjectRun | None = None, *, programs: Mapping[str, Program] | None = None
) -> ProjectRun:
    """Parts whose inputs are as in an `earlier` run are not run again. `programs` go by calculation."""
    if not project.norms:
        raise error("projects.without_norms")
    sharing, parts = (
        Sharing(project, programs or {}),
        {name: PartRun(name, project.case_of(name)) for name in project.parts},
    )
    for step in (sharing.load, sharing.add, lambda name: setattr(parts[name], "case", sharing.case_of(name))):
        for name in [name for name, part in parts.items() if not part.problems]:
            try:
                step(name)
            except NormwerkError as reason:
                parts[name].problems = reason.problems
    if not sharing.programs and len({part.problems for part in parts.values()}) == 1:
        raise_any(next(iter(parts.values())).problems)  # the norms are at fault, and no part is
    is_whole = not any(part.problems for part in parts.values())
    raise_any(sharing.unread() if is_whole else ())
    order = in_order(project, {name: part.case.inputs for name, part in parts.items()})
    unused = tuple(name for name in project.values if is_whole and name not in sharing.used)
    whole = ProjectRun(project, {name: parts[name] for name in order}, unused)
    for name, part in whole.parts.items():
        part.program = sharing.programs.get(name)
        part.sources = tuple(dict.fromkeys(as_text(e[CARRIES]) for _, _, e in entries_in(part.case.inputs)))
        stopped = (parts[source] for source in part.sources if not parts[source].run and not part.problems)
        part.blocked_by = tuple(
            dict.fromkeys(n for other in stopped for n in other.blocked_by or (other.name,))
        )
        if not part.problems and not part.blocked_by:
            _run(part, whole, earlier.parts.get(name) if earlier else None)
    return whole


def _run(part: PartRun, whole: ProjectRun, earlier: PartRun | None) -> None:
    assert part.program is not None
    plan = part.program.plan
    taken = take_in(part.name, plan, part.case.inputs, lambda name: whole.part(name)[1])
    part.carried, part.origins, part.problems = taken.carried, taken.origins, tuple(taken.problems)
    part.case, part.numbers = replace(part.case, inputs=taken.inputs), taken.numbers
    if part.problems:
        return
    try:
        is_same = earlier and earlier.program is part.program and earlier.case == part.case
        run = earlier.run if earlier and earlier.run and is_same else part.case.run(part.program)
        for outlet, text in whole.project.parts[part.name].rests_on.items():
            try:
                part.rests_on[outlet_called(run, part.name, outlet)] = str(text)
            except NormwerkError as reason:
                raise reason.placed(place_of(outlet), "rests_on: ") from None
        part.run = run
    except NormwerkError as reason:
        part.problems = tuple(as_typed(found, plan.carrying.into, taken.numbers) for found in reason.problems)
