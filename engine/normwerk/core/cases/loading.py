"""A calculation under a stack, from the cache where possible. Linking is imported only on a miss."""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from normwerk.core.cases.cache import cached
from normwerk.core.evaluation.program import Program
from normwerk.core.packs import library
from normwerk.core.plan.model import Plan
from normwerk.language.errors import error
from normwerk.language.reading.sources import Sources
from normwerk.language.reading.yaml_tree import place_of, text_at

Norms = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]
_programs: dict[object, Program] = {}
_MOST_PROGRAMS = 64


def names_of(norms: Norms) -> tuple[str, ...]:
    """A stack as its names, each with its place if it came from a file. A `Path` is never split."""
    names: list[str] = []
    for part in [norms] if isinstance(norms, str | os.PathLike) else norms:
        split = library.split_names(part) if isinstance(part, str) else [os.fspath(part)]
        names += [text_at(name, place) for name in split] if (place := place_of(part)) else split
    if not names:
        raise error("no norms are named", hint="Name a profile, such as en. See: normwerk list")
    return tuple(names)


def own_packs(names: Iterable[str], folder: Path) -> tuple[Path, ...]:
    """Where the names that are not shipped point."""
    shipped = _shipped_names()
    return tuple((folder / name.replace("\\", "/")).absolute() for name in names if name not in shipped)


@lru_cache(maxsize=1)
def _shipped_names() -> frozenset[str]:
    return frozenset((*library.profiles(), *library.shipped_packs()))


def load_program(
    calculation: str,
    names: Sequence[str],
    folder: Path,
    with_figures: bool = False,
    with_quantities: bool = False,
) -> Program:
    def link() -> tuple[Plan, Sources]:
        from normwerk.core.linking.calculation import link_calculation, load_rulebook

        plan = link_calculation(
            load_rulebook(names, folder), calculation, None, with_figures, with_quantities
        )
        return plan, plan.sources

    question = (
        "plan",
        with_figures,
        with_quantities,
        str(calculation),
        tuple(map(str, names)),
        _resolved(own_packs(names, folder)),
    )
    program = _programs.get(question)
    if program is None or not program.plan.sources.unchanged():
        if len(_programs) >= _MOST_PROGRAMS:
            _programs.clear()
        program = _programs[question] = Program(cached(question, link)[0])
    return program


@lru_cache(maxsize=64)
def known_inputs(calculation: str, packs: tuple[Path, ...]) -> frozenset[str]:
    """The inputs of a calculation under any shipped norms, or under these packs of the user's."""

    def gather() -> tuple[frozenset[str], Sources]:
        from normwerk.core.packs.catalog import inputs_under_any_norms

        sources = Sources()
        return inputs_under_any_norms(calculation, filter(os.path.exists, packs), sources), sources

    return cached(("inputs", str(calculation), sorted(_shipped_names()), _resolved(packs)), gather)[0]


def _resolved(paths: Iterable[Path]) -> tuple[str, ...]:
    return tuple(os.path.realpath(path) if "\0" not in str(path) else "" for path in paths)
