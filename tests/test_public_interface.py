"""What programs may rely on. A released name stays: these lists only grow."""

import inspect
import re
import runpy

import pytest

import normwerk
from normwerk.frontends.cli import COMMANDS
from support import EXAMPLES, ROOT, cli

FUNCTIONS = {
    "load": "calculation, norms",
    "load_case": "path, norms=None",
    "load_project": "path, norms=None",
    "Calculation.run": "self, /, **inputs",
    "Calculation.batch": "self, columns, outputs=None, *, partial=False, threads=None",
    "Calculation.graph": "self",
    "Result.explain": "self, name, depth=None",
    "Comparison.explain": "self, name",
    "compare": "result, *norms, over=None, points=None",
    "diff": "before, after, *, calculation=None",
    "explain": "record, name, *, view='derivation', depth=None, norms=None",
    "report": "subject, path, lang='en', *, full=False",
    "solve": "result, *, max=None, min=None, lightest=False",
    "verify": "record, norms=None, *, as_made=False",
}
CLASSES = "Calculation Check Comparison Difference Explanation NormwerkError Result Solution Verification"
OPTIONS = {
    "run": "norms set format strict notes",
    "explain": "norms set format depth formula sensitivity",
    "compare": "set format explain over points sheet keep output",
    "diff": "format calculation",
    "verify": "norms format as-made strict",
    "review": "norms set output import by date",
    "solve": "norms set format strict max min lightest sections part",
    "batch": "norms set format strict output outputs keep sheet row",
    "table": "norms set format output max min sections columns",
    "report": "norms set output lang full compare",
    "serve": "norms pack review port no-browser",
    "list": "norms format",
    "show": "norms format",
    "new": "norms output",
    "lint": "norms format strict",
    "test": "norms format",
}


def test_the_package_offers_these_names_and_no_others():
    functions = [name for name in FUNCTIONS if "." not in name]
    assert set(normwerk.__all__) == {"__version__", *functions, *CLASSES.split()}
    assert set(COMMANDS) == set(OPTIONS)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_arguments(name):
    function = normwerk
    for part in name.split("."):
        function = getattr(function, part)
    parameters = inspect.signature(function).parameters.values()
    bare = inspect.Signature([parameter.replace(annotation=parameter.empty) for parameter in parameters])
    assert str(bare) == f"({FUNCTIONS[name]})"


@pytest.mark.parametrize("command", OPTIONS)
def test_a_command_keeps_its_options_and_the_manual_lists_them(command):
    offered = set(re.findall(r"--([a-z-]+)", cli(command, "--help").out)) - {"help"}
    assert offered >= set(OPTIONS[command].split())
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert offered <= set(re.findall(r"`--([a-z-]+)", page))


def test_the_example_script_runs(capsys):
    runpy.run_path(str(EXAMPLES / "script.py"))
    assert "nl: fail; spans up to 2.99 m (stiffness)" in capsys.readouterr().out.splitlines()
