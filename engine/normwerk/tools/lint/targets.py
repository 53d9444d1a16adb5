"""The packs and case files that paths and names on the command line stand for."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.core.packs.stack import exists, resolve_stack
from normwerk.language.errors import NormwerkError, error
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import Entries, parse_yaml
from normwerk.tools.lint.own_stack import shipped_folders


@dataclass
class Targets:
    packs: dict[str, Pack] = field(default_factory=dict)  # by path
    cases: list[Path] = field(default_factory=list)
    stacks: list[list[str]] = field(default_factory=list)  # the targets that name several packs together

    def add_pack(self, path: Path) -> None:
        pack = load_pack(path)
        self.packs[pack.path] = pack


def find_targets(names: list[str]) -> Targets:
    """Without names: all that is shipped."""
    targets = Targets()
    for folder in () if names else shipped_folders():
        targets.add_pack(folder)
    parts = [part for text in names for part in ([text] if exists(Path(text)) else library.split_names(text))]
    targets.stacks = [library.split_names(text) for text in names if "," in text and not exists(Path(text))]
    for name in parts:
        if name in library.profiles() or not exists(Path(name)):
            stack = resolve_stack([name], Path())
            targets.packs |= {pack.path: pack for pack in stack.packs.values() if not pack.is_general}
        else:
            _add_path(targets, Path(name))
    if not names:
        _add_path(targets, library.EXAMPLES)
    if not targets.packs and not targets.cases:
        raise error("lint.no_targets", names=", ".join(names))
    return targets


def _add_path(targets: Targets, path: Path) -> None:
    for file in _yaml_files(path) if path.is_dir() else [path]:
        is_in_pack = any((file.parent / f"pack.{suffix}").exists() for suffix in ("yaml", "yml"))
        if file.resolve().parent == library.PROFILES:
            continue
        if _is_case(file, default=not is_in_pack):
            targets.cases.append(file)
        else:
            targets.add_pack(file.parent if is_in_pack or path.is_dir() else file)


def _yaml_files(folder: Path) -> Iterator[Path]:
    for parent, folders, files in os.walk(folder):
        inner = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in inner if not exists(Path(parent, name, "pyvenv.cfg")))
        names = (name for name in sorted(files) if name.lower().endswith((".yaml", ".yml")))
        yield from (Path(parent, name) for name in names if not name.startswith((".", "~")))


def _is_case(file: Path, default: bool) -> bool:
    try:
        tree = parse_yaml(decode(read_bytes(file), str(file)), str(file))
    except NormwerkError:
        return default  # whichever reads it reports the fault
    return (
        isinstance(tree, Entries)
        and "scope" not in tree
        and bool({"calculation", "norms", "parts"} & tree.keys())
    )
