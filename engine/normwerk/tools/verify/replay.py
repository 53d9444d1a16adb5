"""From a record back to its case, under the packs as they are now."""

import os
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from normwerk.core.cases.case import HEADING
from normwerk.core.cases.inputs import read_inputs
from normwerk.core.cases.loading import Norms, load_program, names_of, own_packs
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.record.build import Json
from normwerk.language.errors import NormwerkError, Problem, error

WHERE_IT_IS = "Say where it is now with --norms"


@dataclass
class Replay:
    """As far as it got. `obstacle` or `missing` says why there is no run."""

    missing: list[str] = field(default_factory=list)  # users' packs, as the record's norms name them
    moved: dict[str, str] = field(default_factory=dict)  # the name that a pack has now, to its recorded one
    program: Program | None = None
    run: Run | None = None
    obstacle: str = ""


def entries(record: Json, section: str) -> dict[str, Json]:
    """Those entries of a section that are still objects."""
    content = record.get(section)
    return {k: v for k, v in content.items() if isinstance(v, dict)} if isinstance(content, dict) else {}


def replay(record: Json, folder: Path, norms: Norms | None = None) -> Replay:
    """`folder` is where the record lies. `norms` is the whole stack, or only the places of users' packs."""
    outcome, stated = Replay(), names_of(norms) if norms is not None else ()
    for path in own_packs(stated, Path()):
        if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on some names)
            raise error(f"there is no pack at {path}", hint="Give folders relative to the current folder.")
    calculation, names, inputs = (record.get(key) for key in ("calculation", "norms", "inputs"))
    if not (isinstance(calculation, str) and isinstance(inputs, dict) and _is_names(names)):
        outcome.obstacle = "its calculation, norms or inputs are damaged"
        return outcome
    try:
        stack = _Finder(record, folder, stated, outcome).stack()
        if not outcome.missing:
            outcome.program = load_program(calculation, stack, Path())
            # An input that only another stack knows was accepted when the record was made.
            entry = read_inputs(outcome.program, inputs, inputs.keys)
            entry.heading = {key: record[key] for key in HEADING if key in record}
            outcome.run = Run(outcome.program, entry)
    except NormwerkError as reason:
        outcome.obstacle = "; ".join(map(_in_short, reason.problems))
    return outcome


def _in_short(problem: Problem) -> str:
    return problem.message + "".join(f" ({place.file}:{place.line})" for place in problem.places[:1])


def _is_names(names: object) -> bool:
    return isinstance(names, list) and all(isinstance(n, str) and n and n.isprintable() for n in names)


class _Finder:
    """Finds each of the record's own packs: among those that were stated, beside the record, or here."""

    def __init__(self, record: Json, folder: Path, stated: tuple[str, ...], outcome: Replay) -> None:
        self.names, self.folder, self.stated, self.outcome = record["norms"], folder, stated, outcome
        self.own = [name for name in self.names if own_packs([name], Path())]
        self.hashes = {
            id: p.get("hash") for id, p in entries(record, "packs").items() if not p.get("shipped")
        }
        self.labels = {str(e.get("pack")): _first(e.get("file")) for e in entries(record, "trace").values()}
        self.offered = [load_pack(path) for path in own_packs(stated, Path())]

    def stack(self) -> list[str]:
        is_whole = len(self.offered) < len(self.stated)  # it names shipped norms too
        found = {name: self._offered_as(name) or self._nearby(name) for name in self.own}
        spare = [pack for pack in self.offered if not any(pack is other for other in found.values())]
        lacking = [name for name in self.own if not found[name] or len(self.own) == 1]
        if len(spare) == len(lacking) == 1:  # renamed and changed, but it can be no other
            found[lacking[0]] = spare.pop()
        for name, pack in found.items():
            if pack:
                self._note_names(name, pack)
        if is_whole:
            return list(self.stated)
        if spare:
            raise error(f"{spare[0].path} is none of the record's packs. Give the whole stack with --norms")
        self.outcome.missing = [name for name in self.own if not found[name]]
        return [pack.path if (pack := found.get(name)) else name for name in self.names]

    def _meant(self, name: str) -> list[str]:
        """The recorded packs that a name can have meant. A pack need not be called after its folder."""

        def called(name: str) -> list[str]:
            path = _written(name)
            return [id for id in self.hashes if {id, self.labels.get(id)} & {path.name, path.stem}]

        return called(name) or [id for id in self.hashes if not any(id in called(n) for n in self.own)]

    def _recorded_id(self, name: str, pack: Pack) -> str:
        """Empty unless the pack is still as it was recorded."""
        return next((id for id in self._meant(name) if self.hashes[id] == pack.hash), "")

    def _likeness(self, name: str, pack: Pack) -> tuple[bool, bool]:
        return bool(self._recorded_id(name, pack)), pack.id in self._meant(name)

    def _offered_as(self, name: str) -> Pack | None:
        packs = (pack for pack in self.offered if any(self._likeness(name, pack)))
        return max(packs, key=lambda pack: self._likeness(name, pack), default=None)

    def _nearby(self, name: str) -> Pack | None:
        written = _written(name)
        places = (base / part for part in (written, written.name) for base in (self.folder, Path()) if part)
        packs = (load_pack(place) for place in places if os.path.exists(place))  # noqa: PTH110
        return max(packs, key=lambda pack: self._likeness(name, pack), default=None)

    def _note_names(self, name: str, pack: Pack) -> None:
        meant, folder = self._meant(name), _written(name).name
        sole = meant[0] if len(meant) == 1 else pack.id
        self.outcome.moved[pack.id] = pack.id if pack.id in meant else self._recorded_id(name, pack) or sole
        if pack.label and pack.label != pack.id and folder not in ("", ".."):
            self.outcome.moved[pack.label] = folder


def _written(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def _first(file: object) -> str:
    return str(file).partition("/")[0]
