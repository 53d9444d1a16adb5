"""Where a record's own packs are now: among those that were stated, beside the record, or here."""

import os
from pathlib import Path, PurePosixPath

from normwerk.core.cases.loading import own_packs
from normwerk.core.packs.model import Pack
from normwerk.language.errors import error
from normwerk.tools.verify.releases import Release
from normwerk.tools.verify.replay import Names, Programs
from normwerk.tools.verify.stored import StoredRecord, entries

Found = dict[str, Pack | None]  # by the name in the record's norms


class PackFinder:
    def __init__(self, stored: StoredRecord, programs: Programs, is_alone: bool) -> None:
        """`is_alone` unless the stated packs are meant for other records as well."""
        record, self.folder, self.load = stored.content, stored.folder, programs.pack
        self.names: list[str] = record["norms"]
        self.own = [name for name in self.names if own_packs([name], Path())]
        self.hashes = {
            id: p.get("hash") for id, p in entries(record, "packs").items() if not p.get("shipped")
        }
        trace = entries(record, "trace").values() if self.own else ()
        self.labels = {str(entry.get("pack")): str(entry.get("file")).partition("/")[0] for entry in trace}
        self.offered = [self.load(path) for path in own_packs(programs.stated, Path())]
        self.is_whole_stack = len(self.offered) < len(programs.stated)  # it names shipped norms too
        self.found: Found = {name: self._offered_as(name) or self._nearby(name) for name in self.own}
        spare = [pack for pack in self.offered if not any(pack is other for other in self.found.values())]
        lacking = [name for name in self.own if not self.found[name] or len(self.own) == 1]
        if is_alone and len(spare) == len(lacking) == 1:  # renamed and changed, but it can be no other
            self.found[lacking[0]] = spare.pop()
        if is_alone and spare and not self.is_whole_stack:
            raise error("verify.not_its_pack", path=spare[0].path)

    def as_recorded(self, release: Release | None) -> Found:
        """Where a pack changed or is gone, the release's example of it stands in."""
        return {
            name: pack if pack and self._recorded_id(name, pack) else self._example(name, release) or pack
            for name, pack in self.found.items()
        }

    def as_today(self, release: Release | None) -> Found:
        return {name: pack or self._example(name, release) for name, pack in self.found.items()}

    def stack_with(self, packs: Found) -> tuple[Names, dict[str, str]]:
        """The norms, and each name that a pack has now with its recorded one."""
        moved: dict[str, str] = {}
        for name, pack in packs.items():
            if pack:
                meant, folder = self._meant(name), _written(name).name
                sole = meant[0] if len(meant) == 1 else pack.id
                moved[pack.id] = pack.id if pack.id in meant else self._recorded_id(name, pack) or sole
                if pack.label and pack.label != pack.id and folder not in ("", ".."):
                    moved[pack.label] = folder
        return tuple(pack.path if (pack := packs.get(name)) else name for name in self.names), moved

    def _example(self, name: str, release: Release | None) -> Pack | None:
        return next((p for p in (release.examples if release else ()) if self._recorded_id(name, p)), None)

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
        packs = (self.load(place) for place in places if os.path.exists(place))  # noqa: PTH110
        return max(packs, key=lambda pack: self._likeness(name, pack), default=None)


def _written(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))
