"""Stores what a release gave, as VERSION.tar.xz: its manual, its examples and records made with it.

Run it with that release's engine, and its checkout as the argument:

    PYTHONPATH=CHECKOUT/engine python tests/released/make.py CHECKOUT
"""

import os
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path

import normwerk

HERE = Path(__file__).resolve().parent
FLOOR, BEAM, COLUMN = "examples/joist-floor.yaml", "packs/beam.yaml", "examples/column.yaml"
# Each case also runs under its own norms.
OTHER_NORMS = {
    FLOOR: ["nl", "de", "uk", "fr", "nl-gen2", "tgb-1955", "tgb-proposal", "nl,../packs/joist-overlay"],
    BEAM: [
        "be",
        *(f"nl,./{name}" for name in ("beam-overlay", "statics-overlay", "loading-overlay", "later-names")),
    ],
    COLUMN: ["en", "nl,../packs/column-overlay"],
    "examples/tower.yaml": ["en"],
}


def make(checkout, folder):
    shutil.copytree(checkout / "examples", folder / "examples")
    shutil.copytree(checkout / "docs", folder / "docs", ignore=shutil.ignore_patterns("*.png", "norms.md"))
    shutil.copy(checkout / "README.md", folder / "docs")
    shutil.copytree(HERE / "packs", folder / "packs")
    for case in sorted(folder.glob("**/*.yaml")):
        if "\ncalculation:" not in "\n" + case.read_text(encoding="utf-8"):
            continue
        os.chdir(case.parent)
        for norms in (None, *OTHER_NORMS.get(case.relative_to(folder).as_posix(), ())):
            under = f"@{norms.rpartition('/')[2]}" if norms else ""
            record = normwerk.load_case(case, norms).run().to_json()
            Path(f"{case.stem}{under}.json").write_text(record, encoding="utf-8")
    if (project := folder / "examples/extension.yaml").exists():
        project.with_suffix(".json").write_text(normwerk.load_project(project).run().to_json(), "utf-8")
    os.chdir(HERE)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        make(Path(sys.argv[1]).resolve(), Path(name))
        with tarfile.open(HERE / f"{normwerk.__version__}.tar.xz", "w:xz") as archive:
            for file in sorted(Path(name).rglob("*.*")):
                if file.suffix == ".json" or not file.is_relative_to(Path(name, "packs")):
                    member = tarfile.TarInfo(file.relative_to(name).as_posix())
                    member.size = file.stat().st_size
                    with file.open("rb") as content:
                        archive.addfile(member, content)
