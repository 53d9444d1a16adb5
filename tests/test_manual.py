"""Every command and snippet in the manual runs, and prints what the manual shows.

In shown output, `...` stands for any text, and alone on a line for any lines. A `yaml` or `csv` block
that starts with `# path` is saved there first; one that starts with `# from path` is part of that file.
`sh` blocks are not run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT, cli, write

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FILE = re.compile(r"# ([\w./-]+\.(?:yaml|csv))\n")


def matches(shown, printed):
    lines = [
        r"(?:.*\n)*?"
        if line.strip() == "..."
        else ".*".join(map(re.escape, line.rstrip().split("..."))) + "\n"
        for line in shown.strip("\n").splitlines()
    ]
    return bool(
        re.fullmatch("".join(lines), "".join(f"{line.rstrip()}\n" for line in printed.rstrip().splitlines()))
    )


def run_commands(block):
    for part in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = part.partition("\n")
        program, *arguments = shlex.split(command, comments=True)
        assert program == "normwerk", f"only normwerk can stand in a console block: {command}"
        target = arguments[-1] if arguments[-2:-1] == [">"] else None
        status, out, err = cli(*(arguments[:-2] if target else arguments))
        if target:
            Path(target).write_text(out, encoding="utf-8")
        printed = err if target else out + err
        assert (status == 2) == ("error: " in shown), f"{command}\n{printed}"
        assert matches(shown, printed) if shown.strip() else status == 0, f"{command}\n{printed}"


def runnable(page):
    return any(kind in ("console", "python") for kind, _ in BLOCK.findall(page.read_text(encoding="utf-8")))


@pytest.mark.slow
@pytest.mark.parametrize("page", [*filter(runnable, PAGES)], ids=lambda page: page.name)
def test_page_is_true(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "manual"}
    for kind, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if kind in ("yaml", "csv") and (file := FILE.match(block)):
            write(tmp_path / file[1], block if kind == "yaml" else block[file.end() :])
        elif kind == "console":
            run_commands(block)
        elif kind == "python":
            exec(compile(block, page.name, "exec"), names)


def test_the_tutorial_shows_parts_of_the_example_files():
    blocks = BLOCK.findall((ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8"))
    excerpts = [block.partition("\n") for kind, block in blocks if kind == "yaml"]
    assert excerpts
    for head, _, shown in excerpts:
        text = (ROOT / head.removeprefix("# from ")).read_text(encoding="utf-8")
        assert matches(f"...\n{shown}...", text), shown


def test_matching_can_fail():
    assert matches("a ... c\n...\nz", "a b c\n1\n2\nz\n")
    assert not matches("a\nz", "a\nb\nz\n")
    assert not matches("unity 0.69", "unity 0.70\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"`[^`]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    assert [target for target in targets if not (page.parent / target).exists()] == []
