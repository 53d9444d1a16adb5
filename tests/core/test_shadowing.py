"""A user's pack keeps its meaning beside shipped names that the first release did not have."""

import pytest

import normwerk
from normwerk.core.packs import shadowing
from support import EXAMPLES, refusal, write

OWN = """
pack: en-338:2016
scope: timber
uses: [mine]
inputs: {span: {unit: kg, default: 2 kg}}
rules:
  gamma_M: 7
  twice: {unit: kg, formula: gamma_M * k_h * span}
covers:
  timber-joist-floor: {results: {M_Ed: twice}, checks: [mine.bending]}
"""
MINE = "scope: mine\nrules: {k_h: 3}\nchecks: {bending: {require: 1 <= 4}}"


@pytest.fixture
def own(tmp_path):
    write(tmp_path / "own" / "mine.yaml", MINE)
    return write(tmp_path / "own" / "pack.yaml", OWN).parent


def test_a_name_of_the_first_release_cannot_be_taken(own):
    assert "two packs are called" in refusal(normwerk.load, "timber-joist-floor", ["nl", own])


def test_both_sides_keep_their_own_meaning(own, monkeypatch):
    floor = EXAMPLES / "joist-floor.yaml"
    plain = normwerk.load_case(floor, "nl").run()
    later = {"pack en-338", "timber.gamma_M", "timber.k_h", "common.span"}
    later |= {"timber-joist-floor checks bending", "timber-joist-floor gives M_Ed"}
    first = {line for line in shadowing._first_names() if not {line, line.rpartition(" ")[2]} & later}
    monkeypatch.setattr(shadowing, "_first_names", lambda: first)
    result = normwerk.load_case(floor, ["nl", own]).run(
        span="5 kg", shipped_span=plain.record["inputs"]["span"]
    )
    assert result["M_Ed"].magnitude == 7 * 3 * 5
    assert result.checks["bending"].unity == 0.25
    assert result.checks["shipped_bending"].unity == plain.checks["bending"].unity
