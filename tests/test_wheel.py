"""The wheel holds the norms, and runs away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from support import EXAMPLES, ROOT


def test_the_wheel_runs_the_example_from_another_folder(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    assert (tmp_path / "site" / "normwerk" / "frontends" / "web" / "static" / "index.html").exists()
    shutil.copy(EXAMPLES / "joist-floor.yaml", tmp_path)
    script = "import normwerk.frontends.cli as c, normwerk.core.packs.library as l; print(l.NORMS); c.main()"
    out = subprocess.check_output(
        [sys.executable, "-c", script, "run", "joist-floor.yaml"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
        encoding="utf-8",
    )
    assert out.splitlines()[0] == str((tmp_path / "site" / "normwerk" / "norms").resolve())
    assert "Verdict: FAIL (stiffness, velocity)" in out
