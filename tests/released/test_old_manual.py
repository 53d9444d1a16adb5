"""The commands and snippets in the manual of release 0.1.0 still run. Their figures: see test_records.py.

What today's manual still shows is left to test_manual.py, unless later commands need its output.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from support import ROOT, cli, write

PAGES = (
    "README audit authoring batch cases commands compare python record report solve tgb timber tutorial wind"
)
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FILE = re.compile(r"# ([\w./-]+\.(?:yaml|csv))\n")
TODAY = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")))


def run_commands(block):
    for part in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = part.partition("\n")
        arguments = shlex.split(command, comments=True)[1:]
        if f"$ {command}\n" in TODAY and not {"-o", ">"} & set(arguments):
            continue
        target = arguments[-1] if arguments[-2:-1] == [">"] else None
        status, out, err = cli(*(arguments[:-2] if target else arguments))
        if target:
            Path(target).write_text(out, encoding="utf-8")
        assert (status == 2) == ("error: " in shown), f"{command}\n{out}{err}"
        assert status == 0 or shown.strip(), f"{command}\n{out}{err}"


@pytest.mark.parametrize("page", PAGES.split())
def test_a_page_still_runs(page, released, tmp_path, monkeypatch):
    shutil.copytree(released / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("*.json"))
    monkeypatch.chdir(tmp_path)
    blocks, names = (
        BLOCK.findall((released / "docs" / f"{page}.md").read_text("utf-8")),
        {"__name__": "manual"},
    )
    assert {"console", "python"} & {kind for kind, _ in blocks}
    has_old_snippets = any(kind == "python" and block not in TODAY for kind, block in blocks)
    for kind, block in blocks:
        if kind in ("yaml", "csv") and (file := FILE.match(block)):
            write(tmp_path / file[1], block if kind == "yaml" else block[file.end() :])
        elif kind == "console":
            run_commands(block)
        elif kind == "python" and has_old_snippets:
            exec(compile(block, page, "exec"), names)
