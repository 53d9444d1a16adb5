"""Past each limit comes a refusal that names it. tools/try_limits.py measures what that costs."""

import runpy
import sys

import numpy as np
import pytest

from normwerk.core.evaluation.program import Program
from normwerk.language import limits
from support import ROOT, cli

TOOL = runpy.run_path(ROOT / "tools" / "try_limits.py")
LOWERED = {"values": "YAML_VALUES", "linked values": "LINKED_VALUES"}  # their bounds take seconds to reach


@pytest.mark.parametrize("trial", [name for name in TOOL["TRIALS"] if name != "memory"])
def test_a_file_past_a_limit_is_refused(tmp_path, monkeypatch, trial):
    case = TOOL["write_trial"](trial, tmp_path, many=4000)
    if trial in LOWERED:
        monkeypatch.setattr(limits, LOWERED[trial], 300)
    status, _, err = cli("run", case)
    assert status == 2 and TOOL["TRIALS"][trial][1] in err
    assert len(err) < 200_000


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory needs Linux")
def test_a_refusal_stays_under_the_caps():
    is_refused, line = TOOL["attempt"]("nesting")
    assert is_refused, line


def test_running_out_of_memory_is_a_message(tmp_path, monkeypatch):
    monkeypatch.setattr(Program, "run", lambda *_: np.empty(2**58))
    status, _, err = cli("run", TOOL["write_trial"]("memory", tmp_path))
    assert status == 2 and "not enough memory" in err


def test_the_manual_states_every_limit():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            stated = f"{value // 1_000_000} MB" if name.endswith("BYTES") else f"{value:,}".replace(",", " ")
            assert f"| {stated} " in page, name
