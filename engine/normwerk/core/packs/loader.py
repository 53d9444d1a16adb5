"""A folder of YAML files to a pack. Problems are collected, so that one pass finds them all."""

import re
from pathlib import Path
from typing import Any

from normwerk.core.packs import library
from normwerk.core.packs.model import Definition, Pack, with_scopes
from normwerk.core.packs.schema import HEADER, KINDS, RULE_FILE
from normwerk.core.packs.table_text import Rows, read_table_file, refuse_doubtful_marks
from normwerk.core.plan.model import PLAIN_FIELD
from normwerk.language.errors import NormwerkError, Place, error, has_too_many, problem, quoted
from normwerk.language.messages import message
from normwerk.language.reading.sources import digest
from normwerk.language.reading.text import decode
from normwerk.language.reading.yaml_tree import Entries, Text, parse_yaml, place_of, text_at

_IDENTIFIER = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
RESERVED = ("if", "then", "else", "and", "or", "not", "true", "false", "pi")
_loaded: dict[Path, Pack] = {}


def load_pack(path: Path, root: Path = library.ROOT) -> Pack:
    """The pack in a folder, or in a single file. It counts as shipped if the library at `root` holds it."""
    path = path.resolve()
    known = _loaded.get(path)
    if known is None or known.problems or not known.sources.unchanged():
        known = _loaded[path] = _Loader(path, root).load()
    return known


class _Loader:
    def __init__(self, path: Path, root: Path) -> None:
        shipped = path.is_relative_to(root / "norms") or path.is_relative_to(root / "rules")
        self.folder = path if path.is_dir() else path.parent
        own = path.name if path.is_dir() else ""  # the folder that a single file lies in is no part of it
        label = self.folder.relative_to(root).as_posix() if shipped else own
        self.path = path
        self.pack = Pack(path.name if path.is_dir() else path.stem, str(path), label, shipped)
        self.texts = self.pack.texts

    def load(self) -> Pack:
        pack = self.pack
        names = pack.sources.names_in(self.path) if self.path.is_dir() else [self.path.name]
        files = [self._read_file(name) for name in names if not (self.folder / name).is_dir()]
        contents = [content for content in files if content is not None]
        if not contents and not pack.problems:
            pack.problems.append(problem("packs.no_files", folder=self.path))
        pack.id = str(pack.header.get("pack") or pack.id)
        for content in contents:
            self._collect(content)
        pack.hash = digest(repr(sorted(self.texts.items())).encode())
        return pack

    def _read_text(self, name: str) -> tuple[str, str]:
        shown = f"{self.pack.label}/{name}" if self.pack.shipped else str(self.folder / name)
        self.texts[name] = decode(self.pack.sources.read(self.folder / name), shown)
        return self.texts[name], shown

    def _read_file(self, name: str) -> dict[str, Any] | None:
        try:
            tree = parse_yaml(*self._read_text(name))
        except NormwerkError as reason:
            self.pack.problems.extend(reason.problems)
            self.pack.is_whole = False
            return None
        if isinstance(tree, Entries) and "calculation" in tree and "scope" not in tree:
            del self.texts[name]  # a case file kept beside the rules
            return None
        self.pack.trees[name] = tree
        content: dict[str, Any] = RULE_FILE.read(tree, self.pack.problems) or {}
        self.pack.is_whole &= not has_too_many(self.pack.problems)
        for key in (key for key in HEADER if key in content):
            if Path(name).stem.lower() == "pack" or name == self.path.name:
                self.pack.header[key] = content[key]
            else:
                self._report("packs.header_key", tree.place, key=key)
        return content

    def _report(self, code: str, place: Place, **values: Any) -> None:
        self.pack.problems.append(problem(code, place, **values))

    def _collect(self, content: dict[str, Any]) -> None:
        scope = content.get("scope")
        scopes = (str(scope or ""), *map(str, content.get("uses", ())))
        if scope and not self._is_identifier(scope):
            return
        for kind, (section, _) in KINDS.items():
            for name, fields in content.get(section, {}).items():
                if not scope:
                    self._report("packs.no_scope", name.place, name=quoted(name))
                elif self._is_identifier(name):
                    if content.get("mechanics") and kind in ("rule", "function"):
                        fields = {"mechanics": True} | fields
                    self._define(f"{scope}.{name}", kind, name.place, scopes, fields)
        for name, fields in content.get("replace", {}).items():
            self.pack.changes.append(self._definition(name, "replace", name.place, scopes, fields))
        for name, reason in content.get("withdraw", {}).items():
            fields = {"reason": reason} if any(reason.values()) else {}
            self.pack.changes.append(self._definition(name, "withdraw", name.place, scopes, fields))
        for kind in ("calculation", "cover"):
            for name, fields in content.get(f"{kind}s", {}).items():
                self.pack.calculations.append(self._definition(name, kind, name.place, scopes, fields))
        self.pack.words |= content.get("words", {})
        self.pack.reviews += content.get("reviews", ())

    def _is_identifier(self, name: Text) -> bool:
        if _IDENTIFIER.fullmatch(name) and name not in RESERVED:
            return True
        self._report("packs.bad_name", name.place, name=quoted(name), reserved=", ".join(RESERVED))
        return False

    def _define(self, name: str, kind: str, place: Place, scopes: tuple[str, ...], fields: Any) -> None:
        if kind == "input" and fields.get("type") == "list" and "fields" not in fields:
            fields = _with_one_field(fields, place)
        self.pack.definitions.append(self._definition(name, kind, place, scopes, fields))
        if kind == "input":
            for part, part_fields in fields.get("fields", {}).items():
                if self._is_identifier(part):
                    self._define(f"{name}.{part}", kind, part.place, scopes, part_fields)

    def _definition(
        self, name: str, kind: str, place: Place, scopes: tuple[str, ...], fields: Any
    ) -> Definition:
        fields = with_scopes(fields, scopes)
        if "value" in fields and "formula" in fields:
            self._report("packs.value_and_formula", place, name=name, hint=message("packs.keep_one"))
        if "value" in fields:
            fields["formula"] = fields.pop("value")
        try:
            refuse_doubtful_marks(fields.get("rows", {}) | fields.get("change_rows", {}))
            if "file" in fields:
                fields["columns"], fields["rows"], fields["corner"] = self._read_csv(fields["file"], fields)
        except NormwerkError as reason:
            self.pack.problems.extend(reason.placed(place_of(fields.get("file"))).problems)
        return Definition(str(name), kind, self.pack.id, place, scopes, fields)

    def _read_csv(self, name: Text, fields: dict[str, Any]) -> tuple[list[Text], Rows, str]:
        if "rows" in fields or "columns" in fields:
            raise error("packs.file_and_rows")
        if "\0" in name or not (self.folder / name).resolve().is_relative_to(self.folder):
            raise error("packs.outside_folder", file=quoted(name))
        return read_table_file(*self._read_text(str(name)), fields.get("keys", {}), fields.get("fields", ()))


def _with_one_field(fields: dict[str, Any], place: Place) -> dict[str, Any]:
    """A list of plain values is a list with one field, which takes what is said of the values."""
    moved = {
        key: fields[key] for key in ("unit", "range", "choices", "step", "aliases", "valid") if key in fields
    }
    shared = {key: fields[key] for key in ("title", "symbol", "clause") if key in fields}
    kept = {key: value for key, value in fields.items() if key not in moved}
    return kept | {"fields": {text_at(PLAIN_FIELD, place): shared | moved}}
