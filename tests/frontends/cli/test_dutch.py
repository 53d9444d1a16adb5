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
