"""From a record back to its case: under the rules that it was made with, and under those of today."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from normwerk.core.cases.cache import cached
from normwerk.core.cases.case import HEADING
from normwerk.core.cases.inputs import read_inputs
from normwerk.core.cases.loading import Norms, load_program, names_of, own_packs
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.packs.library import INSTALLED, Library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.plan.model import Plan
from normwerk.core.record.build import Json
from normwerk.language.errors import NormwerkError, Place, error
from normwerk.language.messages import joined
from normwerk.language.reading.sources import Sources, digest
from normwerk.tools.verify.held import library_of
from normwerk.tools.verify.releases import Release, releases

Names = tuple[str, ...]


@dataclass
class Replay:
    """As far as it got. `obstacle` says why there is no run."""

    program: Program | None = None
    run: Run | None = None
    obstacle: str = ""
    places: tuple[Place, ...] = ()  # that the obstacle cites


def replay(record: Json, link: Callable[[], Program], earlier: Replay | None = None) -> Replay:
    """An `earlier` replay is given back if it had the same program."""
    outcome = Replay()
    try:
        outcome.program = link()
        if earlier and earlier.program is outcome.program:
            return earlier
        # An input that only another stack knows was accepted when the record was made.
        entry = read_inputs(outcome.program, record["inputs"], record["inputs"].keys)
        entry.heading = {key: record[key] for key in HEADING if key in record}
        outcome.run = Run(outcome.program, entry)
    except NormwerkError as reason:
        outcome.obstacle = in_short(reason)
        outcome.places = tuple(place for problem in reason.problems for place in problem.places)
    return outcome


def in_short(reason: NormwerkError) -> str:
    places = ("".join(f"({at.file}:{at.line})" for at in problem.places[:1]) for problem in reason.problems)
    return joined((joined((p.message, at)) for p, at in zip(reason.problems, places, strict=True)), "; ")


class Programs:
    """Links each calculation and reads each pack once, however many records ask for it."""

    def __init__(self, norms: Norms | None = None) -> None:
        """`norms` is the whole stack, or only the places of users' packs."""
        self.stated = names_of(norms) if norms is not None else ()
        for path in own_packs(self.stated, Path()):
            if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on some names)
                raise error("verify.no_pack_there", path=path)
        self.pack: Callable[[Path], Pack] = cache(load_pack)
        self.installed = lru_cache(maxsize=128)(self._installed)
        self.released = lru_cache(maxsize=128)(self._released)
        self.held = lru_cache(maxsize=128)(self._held)

    def _installed(self, calculation: str, names: Names) -> Program:
        return load_program(calculation, names, Path())

    def _released(self, calculation: str, names: Names, release: Release) -> Program:
        """Users' packs are named by their absolute path."""

        def link() -> Plan:
            plan = _link(calculation, names, release.library.root, release.library)
            plan.as_first_release = release.version == "0.1.0"  # which found its maxima in that way alone
            return plan

        return _program((calculation, [*map(release.lasting_name, names)], release.hash), link)

    def _held(self, calculation: str, names: Names, definitions: str, shipped: str = "record") -> Program:
        """`shipped` says whose shipped packs to take: the record's, the installed ones or a release's."""
        release = releases().get(shipped)

        def link() -> Plan:
            library = release.library if release else INSTALLED if shipped == "installed" else None
            with library_of(definitions, library) as (held, folder):
                return _link(calculation, names, folder, held)

        return _program(
            (calculation, names, digest(definitions.encode()), release.hash if release else shipped), link
        )


def _link(calculation: str, names: Names, folder: Path, library: Library) -> Plan:
    from normwerk.core.record.definitions import link_for_records  # which imports the linker

    plan = link_for_records(calculation, names, folder, library)
    # What was unpacked cannot change, and is gone by the time that the cache is asked again.
    passing = (str(folder),) if library.root == INSTALLED.root else (str(folder), str(library.root))
    plan.sources = Sources(
        {path: hash for path, hash in plan.sources.files.items() if not path.startswith(passing)},
        {path: listed for path, listed in plan.sources.folders.items() if not path.startswith(passing)},
    )
    return plan


def _program(question: tuple[object, ...], link: Callable[[], Plan]) -> Program:
    def make() -> tuple[Plan, Sources]:
        plan = link()
        return plan, plan.sources

    return Program(cached(("replay", *question), make)[0])
