"""Where the shipped packs, profiles and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel holds the data inside the package; a checkout has it at its root.
ROOT = _PACKAGE if (_PACKAGE / "norms").is_dir() else _PACKAGE.parents[1]
NORMS = ROOT / "norms"
RULES = ROOT / "rules"
PROFILES = NORMS / "profiles"
EXAMPLES = ROOT / "examples"


def shipped_packs() -> dict[str, Path]:
    """Every edition of every standard, by its `standard:edition`."""
    folders = sorted(header.parent for header in NORMS.glob("*/*/pack.yaml"))
    return {f"{folder.parent.name}:{folder.name}": folder for folder in folders}


def profiles() -> dict[str, Path]:
    return {file.stem: file for file in sorted(PROFILES.glob("*.yaml"))}


def split_names(norms: str) -> list[str]:
    return [name.strip() for name in norms.split(",") if name.strip()]
