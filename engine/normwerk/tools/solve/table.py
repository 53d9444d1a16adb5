"""The limit of one input for each section, in columns over other inputs, under one or several stacks."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from normwerk.core.cases.case import Case
from normwerk.core.cases.names import own_path
from normwerk.core.derivation.notes import not_checked, notes_of
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Notice, Plan
from normwerk.language.errors import error, quoted
from normwerk.language.messages import Prose, as_prose, in_language, joined, message
from normwerk.tools.solve.held import held_inputs, refuse_unread
from normwerk.tools.solve.limit import AlwaysRefused, find_limit
from normwerk.tools.solve.obstacles import obstacle
from normwerk.tools.solve.sections import Section, Sections, own_sections
from normwerk.tools.solve.solution import RANGE, VALIDITY, End, Gap
from normwerk.tools.solve.unknown import numeric_input

Columns = Mapping[str, Sequence[str]]  # inputs, each with its values as typed
MOST_CELLS = 10_000


class Cell(NamedTuple):
    section: Section
    column: dict[str, str]
    limit: str  # as typed; empty where nothing passes
    other_end: End | None
    governing: str
    reason: str
    gaps: tuple[Gap, ...]

    @property
    def exceptions(self) -> str:
        """Where the case does not pass, although its value is within the limit."""
        end = self.other_end
        by_check = [end] if end and end.governing not in (RANGE, VALIDITY) else []
        return joined([*(gap.text for gap in self.gaps), *(end.text for end in by_check)], "; ")


@dataclass(frozen=True)
class StackTable:
    """The cells under one stack, row after row."""

    case: Case
    plan: Plan
    cells: tuple[Cell, ...]
    notes: tuple[Notice, ...]  # of the runs at all its limits
    not_checked: tuple[Prose, ...]


@dataclass(frozen=True)
class LimitTable:
    name: str
    largest: bool
    sections: Sections
    columns: tuple[dict[str, str], ...]
    sheets: tuple[StackTable, ...]


def make_table(
    cases: Sequence[Case],
    name: str | None = None,
    largest: bool = True,
    sections: Sections | None = None,
    columns: Columns | None = None,
) -> LimitTable:
    """`cases` is one case under each stack. What is left out comes from the first stack's `sizing`."""
    programs = [case.program() for case in cases]
    plan = programs[0].plan
    if name is None and not plan.sizing.capacities:
        raise error("solve.no_goal", calculation=plan.calculation)
    name = plan.sizing.capacities[0] if name is None else own_path(plan.inputs, name)
    for program in programs:
        numeric_input(program.plan, name)
    if sections is None:
        has_list = plan.sizing.series or (plan.sizing.sections and name not in plan.sizing.sections.cells)
        sections = own_sections(plan) if has_list else Sections((Section(message("solve.as_given"), {}),))
    sized = {key for section in sections.members for key in section.settings}
    if columns is None:
        taken = {name, *sized}
        settings = cases[0].with_own_names(plan).settings
        given = {key: [text] for key, text in settings.items() if text and isinstance(text, str)}
        columns = {key: given.get(key, values) for key, values in plan.sizing.columns if key not in taken}
    else:
        columns = {own_path(plan.inputs, key): values for key, values in columns.items()}
    if twice := [key for key in columns if key in sized] + [key for key in (*sized, *columns) if key == name]:
        raise error("solve.two_parts", name=quoted(twice[0]))
    if len(cases) * len(sections.members) * math.prod(map(len, columns.values())) > MOST_CELLS:
        raise error("solve.many_cells", limit=f"{MOST_CELLS:,}")
    heads = tuple(dict(zip(columns, values, strict=True)) for values in product(*columns.values()))
    grid = list(product(sections.members, heads))
    sheets = (
        _sheet(case, program, name, largest, grid) for case, program in zip(cases, programs, strict=True)
    )
    return LimitTable(name, largest, sections, heads, tuple(sheets))


def _sheet(
    case: Case, program: Program, name: str, largest: bool, grid: list[tuple[Section, dict[str, str]]]
) -> StackTable:
    cells, refusals, notes = [], [], dict[tuple[str, str, str], Notice]()
    left_out: dict[str, Prose] = {}
    for section, column in grid:
        try:
            found = find_limit(case.setting(section.settings | column), name, largest, program)
        except AlwaysRefused as refusal:  # this section does not go with this column
            refusals.append(refusal)
            cells.append(Cell(section, column, "", None, *obstacle(refusal), ()))
            continue
        limit = found.settings.get(name, "")
        cells.append(Cell(section, column, limit, found.other_end, found.governing, found.reason, found.gaps))
        for note in notes_of(found.run) if found.run else ():
            notes[note.kind, note.subject, in_language(note.text)] = note
        for text in held_inputs(found.run, [name, *section.settings, *column]) if found.run else ():
            notes["warning", name, text] = Notice("warning", name, as_prose(text))
        if found.run:
            left_out |= {in_language(text): text for text in not_checked(found.run)}
            refuse_unread(found.run, section.settings, section.label)
    if len(refusals) == len(grid):
        raise refusals[0]
    return StackTable(case, program.plan, tuple(cells), tuple(notes.values()), tuple(left_out.values()))
