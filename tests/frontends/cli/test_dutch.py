"""With `--lang nl`, no command prints a piece of the English catalogue."""

import re
from string import Formatter

import pytest

from normwerk.frontends.cli import COMMANDS
from normwerk.language.messages import CATALOGUE, catalogue
from support import EXAMPLES, cli, write

CASE = EXAMPLES / "joist-floor.yaml"
FAULTY_PACK = """
scope: d
inputs:
  lengte: {unit: m, colour: rood}
  soort: {choices: [a, b], range: x > 0}
rules:
  som: {unit: m, formula: lengte + 3}
  macht: lengte ^ lengte
  vaag: lente * 2
  half: (1 +
  kring: kring + 1
  zonder: 2 * lengte
  tabel: {by: lengte, keys: {lengte: {match: band, unit: m}}, rows: {x < 1: 1, x > 2: 2}}
checks:
  toets: {concern: sterkte}
replace:
  d.niets: {value: 1}
"""


def pieces(language):
    texts = (text for file in CATALOGUE.glob("en/*.toml") for text in catalogue(language, file.stem).values())
    return {piece.strip(" .,:;") for text in texts for piece, *_ in Formatter().parse(text)}


DUTCH = " ".join(pieces("nl"))
ENGLISH = [p for p in pieces("en") if re.search("[a-z]{2,} [a-z]{2,} [a-z]{2,}", p) and p not in DUTCH]


def english_in(*arguments):
    _, out, err = cli(*arguments)
    printed = " ".join((out + err).split())
    assert printed
    return [piece for piece in ENGLISH if piece in printed]


@pytest.mark.parametrize("command", COMMANDS)
def test_help(command):
    assert english_in(command, "--help", "--lang", "nl") == []


@pytest.mark.parametrize(
    "arguments",
    [
        ["run"],
        ["run", CASE],
        ["run", CASE, "--set", "span=3 kg", "--set", "spam=1"],
        ["run", CASE, "--norms", "nergens"],
        ["run", CASE, "--norms", "hivoss:2008"],
        ["explain", CASE, "bending"],
        ["compare", CASE, "--norms", "nl,en-338:2009", "--norms", "nl"],
        ["diff", "en-338:2009", "en-338:2016"],
        ["verify", "faulty/pack.yaml"],
        ["review", "en-338:2016"],
        ["solve", CASE, "--max", "span"],
        ["batch", CASE, "faulty/rijen.csv"],
        ["table", CASE, "--sections", "71x196"],
        ["report", CASE, "-o", "rapport.html"],
        ["list"],
        ["show", "timber-joist-floor", "--norms", "nl"],
        ["show", "niets"],
        ["new"],
        ["new", "pack", "eigen"],
        ["lint", "faulty"],
        ["test", "faulty"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_commands_and_their_errors(arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "faulty" / "pack.yaml", FAULTY_PACK)
    write(tmp_path / "faulty" / "rijen.csv", "span\n3 m\nlang\n")
    assert english_in(*arguments, "--lang", "nl") == []


def test_english_is_noticed(tmp_path):
    write(tmp_path / "pack.yaml", FAULTY_PACK)
    assert len(english_in("lint", tmp_path)) > 10
    assert "usage: " in cli("run").err


def dutch(*arguments):
    _, out, err = cli(*arguments, "--lang", "nl")
    return " ".join((out + err).split())


@pytest.mark.parametrize(
    "arguments",
    [
        ["run", CASE, "--notes"],
        ["solve", CASE, "--max", "span"],
        ["solve", CASE, "--lightest", "--sections", "71x196,71x246"],
        ["table", CASE, "--sections", "71x196", "--columns", "spacing=600 mm"],
        ["compare", CASE, "nl", "tgb-1955"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_checks_inputs_and_clauses_are_named_in_dutch(arguments):
    printed = dutch(*arguments)
    assert "stijfheid onder een voetstap" in printed and "50 jaar" in printed
    assert re.findall(r"\b(?:stiffness|span\b|design_life|false|year|eq\.|table \d)", printed) == []


def test_a_span_table_with_long_titles_gets_a_legend():
    printed = dutch("table", CASE, "--sections", "71x196")
    assert "2.990 (1) (1) stijfheid onder een voetstap" in printed


def test_a_stored_record_is_explained_in_dutch_by_the_name_that_was_printed(tmp_path):
    write(stored := tmp_path / "vloer.json", cli("run", CASE, "--format", "json").out)
    printed = dutch("explain", stored, "buiging", "--depth", "0")
    assert printed == dutch("explain", CASE, "bending", "--depth", "0")
    assert "verdeelde belasting [Buiging]" in printed and "vgl. 6.11" in printed
    assert "bij verdeelde belasting" in dutch("explain", stored, "f_m_d", "--format", "mermaid")
    assert "tabel naar" in dutch("explain", stored, "k_mod", "--depth", "0")
    assert "bij 6.10b, verdeelde belasting" in dutch("explain", stored, "buiging", "--formula")
    as_json = ("explain", stored, "f_m_d", "--format", "json")
    assert cli(*as_json, "--lang", "nl").out == cli(*as_json).out


def test_an_edited_record_is_shown_as_it_stands(tmp_path):
    record = cli("run", CASE, "--format", "json").out.replace('"title": "Bending"', '"title": "Edited"')
    write(stored := tmp_path / "vloer.json", record)
    assert "[Edited]" in dutch("explain", stored, "bending", "--depth", "0")


def test_placeholders_in_the_help_are_dutch():
    assert "[--set NAAM=WAARDE] [--depth DIEPTE]" in dutch("explain", "--help")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a: b\n  c: d\n", "er staat een ':' in een waarde"),
        ("a: [b\n", "een haakje is niet gesloten"),
        ('a: "b\n', "een aanhalingsteken is niet gesloten"),
        ('a: "C:\\Users"\n', "backslash"),
        ("a:\n    b: 1\n  c: 2\n", "niet recht onder"),
        ("a: 1\nb\nc: 2\n", "ontbreekt ': '"),
        ("a: %\n", "niet met dit teken beginnen"),
        ("a: [1, , 2]\n", "hier ontbreekt een waarde"),
    ],
)
def test_a_fault_in_yaml_is_named_in_dutch(text, says, tmp_path):
    write(tmp_path / "geval.yaml", text)
    assert says in dutch("run", tmp_path / "geval.yaml")
