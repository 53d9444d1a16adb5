import shutil
import tarfile
from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def released(tmp_path_factory):
    """What release 0.1.0 left with its users: its manual, its examples, their packs and their records."""
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(HERE / "0.1.0.tar.xz") as archive:
        for member in archive:
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    shutil.copytree(HERE / "packs", folder / "packs", dirs_exist_ok=True)
    return folder
