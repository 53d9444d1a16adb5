"""A calculation under a stack, from the cache where possible. Linking is imported only on a miss."""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from normwerk.core.cases.cache import cached
from normwerk.core.evaluation.program import Program
from normwerk.core.packs import library
from normwerk.core.packs.entries import shipped_names, stack_entries
from normwerk.core.plan.model import Plan
from normwerk.language.errors import error
from normwerk.language.reading.sources import Sources
from normwerk.language.reading.yaml_tree import place_of, text_at

Norms = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]
_programs: dict[object, Program] = {}
_MOST_PROGRAMS = 64


class _WholeName(str):
    """The text of a `Path`, in which a comma separates nothing."""


def names_of(norms: Norms) -> tuple[str, ...]:
    """A stack as its names, each with its place if it came from a file. A `Path` is never split."""
    names: list[str] = []
    for part in [norms] if isinstance(norms, str | os.PathLike) else norms:
        is_whole = isinstance(part, os.PathLike | _WholeName)
        split = [_WholeName(os.fspath(part))] if is_whole else library.split_names(os.fspath(part))
        names += [text_at(name, place) for name in split] if (place := place_of(part)) else split
    if not names:
        raise error("cases.no_norms")
    return tuple(names)


def own_packs(names: Iterable[str], folder: Path) -> tuple[Path, ...]:
    """Where the names that are not shipped point."""
    return tuple(entry.folder for entry in stack_entries(names, folder) if entry.folder)


def load_program(
    calculation: str,
    names: Sequence[str],
    folder: Path,
    with_figures: bool = False,
    with_quantities: bool = False,
) -> Program:
    def link() -> tuple[Plan, Sources]:
        from normwerk.core.record.definitions import link_for_records

        plan = link_for_records(
            calculation, names, folder, with_figures=with_figures, with_quantities=with_quantities
        )
        return plan, plan.sources

    question = (
        "plan",
        with_figures,
        with_quantities,
        str(calculation),
        tuple(map(str, names)),
        own_packs(names, folder),
    )
    program = _programs.get(question)
    if program is None or not program.plan.sources.unchanged():
        program = Program(cached(question, link)[0])
    _programs.pop(question, None)
    _programs[question] = program
    for used_longest_ago in list(_programs)[:-_MOST_PROGRAMS]:
        _programs.pop(used_longest_ago, None)
    return program


@lru_cache(maxsize=64)
def known_inputs(calculation: str, packs: tuple[Path, ...]) -> dict[str, tuple[str, ...]]:
    """A calculation's inputs under any shipped norms or these packs of the user's, with their other names."""

    def gather() -> tuple[dict[str, tuple[str, ...]], Sources]:
        from normwerk.core.packs.catalog import inputs_under_any_norms

        sources = Sources()
        return inputs_under_any_norms(calculation, filter(os.path.exists, packs), sources), sources

    return cached(("inputs", str(calculation), sorted(shipped_names()), packs), gather)[0]
