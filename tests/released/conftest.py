import shutil
import tarfile
from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def released(tmp_path_factory):
    return unpacked("0.1.0", tmp_path_factory.mktemp("released"))


@pytest.fixture(params=["0.2.0"])
def later_release(request, tmp_path):
    return unpacked(request.param, tmp_path)


def unpacked(version, folder):
    """What a release left with its users: its manual, its examples, their packs and their records."""
    with tarfile.open(HERE / f"{version}.tar.xz") as archive:
        for member in archive:
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    shutil.copytree(HERE / "packs", folder / "packs", dirs_exist_ok=True)
    return folder
