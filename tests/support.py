"""What tests share: the command line in this process, and small packs."""

import contextlib
import functools
import io
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import normwerk
from normwerk.core.cases.case import Case
from normwerk.frontends.cli import main
from normwerk.tools.projects.checking import read_case_or_project, whole_run

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
CASES = ROOT / "tests" / "cases"
# These two hold no pack that nl-gen2 and en-2025 lack. Lint links every calculation under them too.
PROFILES = sorted({path.stem for path in ROOT.glob("norms/profiles/*.yaml")} - {"en-gen2", "nl-2025"})


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def cli(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Outcome(status, out.getvalue(), err.getvalue())


@functools.cache
def loaded(calculation, norms):
    return normwerk.load(calculation, norms)


@functools.cache
def runs_of(path):
    """A case file's case with its run, or those of each part of a project."""
    subject = read_case_or_project(path)
    if isinstance(subject, Case):
        return [(subject, subject.run())]
    whole = whole_run(subject)
    return [whole.part(name) for name in whole.parts]


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def small_pack(folder, body, results=(), checks=()):
    """A pack in a new folder `demo`, with the scope `d` and the calculation `demo`. Gives that folder."""
    pack = Path(tempfile.mkdtemp(dir=folder)) / "demo"
    listed = ", ".join(f"{name}: {name}" for name in results)
    calculation = f"calculations:\n  demo: {{results: {{{listed}}}, checks: [{', '.join(checks)}]}}\n"
    write(pack / "pack.yaml", f"scope: d\nevidence: primary\n{textwrap.dedent(body).strip()}\n{calculation}")
    return pack


def demo(folder, body, results=(), checks=()):
    return normwerk.load("demo", small_pack(folder, body, results, checks))


def refusal(function, *arguments, **keywords):
    """The text of the error that the call must raise."""
    with pytest.raises(normwerk.NormwerkError) as raised:
        function(*arguments, **keywords)
    return str(raised.value)
