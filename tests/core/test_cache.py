"""The cache may cost time, but never changes a result."""

import os
import pickle
import subprocess
import sys

import pytest

import normwerk
from normwerk.core.cases import cache, loading
from normwerk.language.reading.sources import Sources, digest
from support import EXAMPLES, ROOT, small_pack, write


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMWERK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(pack):
    loading._programs.clear()  # as in a new process
    return normwerk.load("demo", pack).run()["y"]


def test_an_edit_shows_even_at_the_same_size_and_time(tmp_path, folder):
    file = small_pack(tmp_path, "rules: {y: 1}", ["y"]) / "pack.yaml"
    before = file.stat()
    assert value(file.parent) == 1
    write(file, file.read_text(encoding="utf-8").replace("y: 1", "y: 2"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert value(file.parent) == 2


def test_a_new_file_shows(tmp_path, folder):
    pack = small_pack(tmp_path, "rules: {y: 1}", ["y"])
    assert value(pack) == 1
    write(pack / "more.yaml", "scope: d\nrules: {y: 2}")
    with pytest.raises(normwerk.NormwerkError, match="defined twice"):
        value(pack)


def test_a_damaged_entry_is_made_again(tmp_path, folder):
    pack = small_pack(tmp_path, "rules: {y: 1.5}", ["y"])
    value(pack)
    [entry] = folder.iterdir()
    content = entry.read_bytes()
    for damaged in (b"", content[:200], content.replace(b"G?\xf8", b"G?\xf9")):
        assert damaged != content
        entry.write_bytes(damaged)
        assert value(pack) == 1.5


def test_an_unwritable_cache(tmp_path, folder):
    folder.write_text("a file stands where the folder should be", encoding="utf-8")
    assert value(small_pack(tmp_path, "rules: {y: 1}", ["y"])) == 1


def test_a_full_cache_keeps_what_was_used_last(folder, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_ENTRIES", 5)

    def answer(question, made):
        return cache.cached(question, lambda: (made, Sources()))[0]

    for question in range(5):
        answer(question, "kept")
        for entry in folder.iterdir():
            os.utime(entry, (0, entry.stat().st_mtime - 10))
    answer(0, "made again"), answer(5, "kept")
    assert [answer(question, "made again") for question in (0, 5, 1)] == ["kept", "kept", "made again"]


def test_an_entry_holds_only_the_plans_classes(folder):
    cache.cached("question", lambda: ("first", Sources()))
    [entry] = folder.iterdir()
    content = pickle.dumps((sorted, Sources()))
    entry.write_bytes(digest(entry.name.encode() + content).encode() + content)
    assert cache.cached("question", lambda: ("made again", Sources()))[0] == "made again"


def test_a_warm_run_imports_no_heavy_library():
    script = (
        "import sys; from normwerk.frontends.cli import main; main(['run', sys.argv[1]]);"
        "print('loaded:', {'pint', 'sympy', 'networkx', 'lark', 'polars'} & sys.modules.keys() or None)"
    )
    command = [sys.executable, "-c", script, str(EXAMPLES / "joist-floor.yaml")]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    first, second = (subprocess.check_output(command, env=environment, text=True) for _ in range(2))
    assert second.endswith("loaded: None\n")
    assert first.partition("loaded:")[0] == second.partition("loaded:")[0]
