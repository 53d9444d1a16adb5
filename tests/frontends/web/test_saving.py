"""Saving keeps what a file had: its comments, its spelling and whatever the form does not show."""

import re

import pytest
import yaml

from normwerk.frontends.web.documents import document_of
from normwerk.frontends.web.saving import saved_text

SOURCE = """\
# Checked on site
title: "Shelf #3"  # by the door
project_number: 007
calculation: shelf
norms: ./shelves
inputs:
  # Measured twice
  length: 2 m   # between the walls
  grade: C18  # stamped
  # What stands on it
  things:
    - {name: books, weight: 1.10 kN}  # estimated
    # The heavy one
    - name: safe  # bolted down
      weight: 2 kN
    - {name: lamp, weight: 0.1 kN}  # may go
  gaps: [1 m, 2 m]  # from the left
expect: {verdict: pass}
# The end
"""
EDITS = {
    "a value": lambda inputs: inputs.update(length="2,5 m"),
    "the first input": lambda inputs: inputs.pop("length"),
    "an input before a comment": lambda inputs: inputs.pop("grade"),
    "a whole list": lambda inputs: inputs.pop("things"),
    "the first member": lambda inputs: inputs["things"].pop(0),
    "the last member": lambda inputs: inputs["things"].pop(),
    "a member's field": lambda inputs: inputs["things"][1].pop("name"),
    "a new member": lambda inputs: inputs["things"].insert(1, {"weight": "0,5 kN"}),
    "a plain value": lambda inputs: inputs["gaps"].append("3,5 m"),
    "every input": lambda inputs: (inputs.clear(), inputs.update(load="1 kN/m2")),
}


def comments(text):
    return sorted(re.findall("# .*", text))


@pytest.mark.parametrize("source", [SOURCE, SOURCE.replace("\n", "\r\n")], ids=["unix", "windows"])
@pytest.mark.parametrize("edit", EDITS)
def test_no_edit_loses_a_comment_or_an_input(edit, source):
    case = document_of(source)
    EDITS[edit](case["inputs"])
    saved = saved_text(case, source)
    assert document_of(saved) == case
    assert comments(saved.replace("\r", "")) == comments(SOURCE)
    assert 'title: "Shelf #3"  # by the door\nproject_number: 007\n' in saved.replace("\r", "")


def test_a_comment_stays_with_its_member_when_another_is_removed():
    case = document_of(SOURCE)
    del case["inputs"]["things"][0]
    saved = saved_text(case, SOURCE)
    assert re.search(r"# The heavy one\n +- name: safe +# bolted down\n", saved)
    assert re.search(r"lamp, weight: 0.1 kN} +# may go\n", saved)


@pytest.mark.parametrize("title", ["a: b # c", "- {x}", "*it", "'q' \"q\"", "no", "1:50", "Ø 😀", "a\nb"])
def test_any_title_survives(title):
    for source in ("", SOURCE):
        saved = saved_text(document_of(SOURCE) | {"title": title}, source)
        assert yaml.load(saved, yaml.BaseLoader)["title"] == title


def test_a_renamed_part_keeps_its_place_and_an_anchor_serves_those_that_stay():
    source = """\
norms: ./shelves
parts:
  top:  # by the window
    calculation: shelf
    inputs:
      things: &usual
        - {name: books, weight: 1 kN}  # estimated
  bottom:
    calculation: shelf
    inputs: {things: *usual}
"""
    project = document_of(source)
    project["parts"] = {"upper": project["parts"]["top"], "bottom": project["parts"]["bottom"]}
    project["parts"]["upper"]["inputs"]["things"][0]["weight"] = "2 kN"
    saved = saved_text(project, source)
    assert document_of(saved) == project
    assert re.search(r"parts:\n  upper: +# by the window\n", saved)
    assert comments(saved) == comments(source)
