"""Where the shipped packs, profiles and examples are."""

from dataclasses import dataclass, field
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel holds the data inside the package; a checkout has it at its root.
ROOT = _PACKAGE if (_PACKAGE / "norms").is_dir() else _PACKAGE.parents[1]
NORMS = ROOT / "norms"
RULES = ROOT / "rules"
PROFILES = NORMS / "profiles"
EXAMPLES = ROOT / "examples"
RELEASES = ROOT / "releases"


@dataclass(frozen=True)
class Library:
    """A set of shipped packs: the installed ones, those of an earlier release, or those in a record."""

    root: Path
    # Users' packs that are not where their name points, by the folder that names them and that name.
    moved: dict[tuple[Path, str], Path] = field(default_factory=dict)

    def shipped_packs(self) -> dict[str, Path]:
        """Every edition of every standard, by its `standard:edition`."""
        folders = sorted(header.parent for header in self.root.glob("norms/*/*/pack.yaml"))
        return {f"{folder.parent.name}:{folder.name}": folder for folder in folders}

    def profiles(self) -> dict[str, Path]:
        return {file.stem: file for file in sorted(self.root.glob("norms/profiles/*.yaml"))}


INSTALLED = Library(ROOT)
shipped_packs, profiles = INSTALLED.shipped_packs, INSTALLED.profiles


def split_names(norms: str) -> list[str]:
    return [name.strip() for name in norms.split(",") if name.strip()]
