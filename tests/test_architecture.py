"""Imports flow one way, the engine knows no engineering, and the data holds no code."""

import ast
import re
from collections import Counter
from functools import cache

from support import ROOT

ENGINE = ROOT / "engine" / "normwerk"
SOURCES = sorted(ENGINE.rglob("*.py"))
# The tables in the manual are the rule: the four groups, and the packages of the first two.
MANUAL = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
GROUPS = ["version", "language", "core", "tools", "frontends", "cli", "__init__", "__main__"]
PACKAGES = re.findall(r"^\| `((?:language|core)\.\w+)` \|", MANUAL, re.MULTILINE)
ENGINEERING = re.compile(
    r"\b(timber|joists?|beams?|wind|hivoss|eurocodes?|tgb|deflection|bending|glulam|k_mod|en-\d{3,})\b",
    re.IGNORECASE,
)


def module_of(file):
    return file.relative_to(ENGINE).with_suffix("").parts


@cache
def nodes_of(file):
    return list(ast.walk(ast.parse(file.read_text(encoding="utf-8"))))


def imported(file):
    for node in nodes_of(file):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{file} has a relative import"
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = [(prefix + alias.name).split(".") for alias in node.names]
            yield from (name[1:] for name in names if name[0] == "normwerk")


def rank(module):
    package = ".".join(module[:2])
    has_order = module[0] in ("language", "core") and module[1:2] != ("__init__",)
    return GROUPS.index(module[0]), PACKAGES.index(package) if has_order else 0


def test_imports_flow_one_way():
    upstream = [
        f"{file.relative_to(ENGINE)} imports {'.'.join(module)}"
        for file in SOURCES
        for module in imported(file)
        if rank(module) > rank(module_of(file))
    ]
    assert upstream == []


def test_the_engine_knows_no_engineering():
    files = [file for file in ENGINE.rglob("*.*") if file.suffix in (".py", ".js", ".html", ".css", ".typ")]
    assert [
        (file.name, word) for file in files for word in ENGINEERING.findall(file.read_text("utf-8"))
    ] == []


def test_no_text_is_ever_executed():
    calls = {
        getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        for file in SOURCES
        for node in nodes_of(file)
        if isinstance(node, ast.Call)
    }
    assert "parse_formula" in calls
    assert not calls & {"eval", "exec", "sympify", "parse_expr", "lambdify"}


def test_no_two_classes_share_a_name():
    text = "\n".join(file.read_text(encoding="utf-8") for file in SOURCES)
    counts = Counter(re.findall(r"^class (\w+)", text, re.MULTILINE))
    assert [name for name, count in counts.items() if count > 1] == []


def test_the_data_holds_no_code():
    files = [file for folder in ("norms", "rules") for file in (ROOT / folder).rglob("*") if file.is_file()]
    assert {file.suffix for file in files} == {".yaml", ".csv"}
