import pytest

from support import small_pack, write

PLANK = """
inputs:
  length: {unit: m, range: 0.1 m <= x <= 40 m}
  load: {unit: kN/m2, range: 0 kN/m2 <= x <= 5000 kN/m2}
  share: {unit: '%', default: 100 %, range: 0 % < x <= 100 %}
  limit: {type: fraction, default: 0.004}
  grade: {type: choice, choices: [C18, C24], default: C18}
  wet: {type: flag, default: false}
rules:
  line: {unit: kN/m, formula: share * load * length}
  sag: {unit: mm, formula: limit * length}
  capacity:
    unit: kN/m
    formula: (if grade == "C18" then 18 kN/m else 24 kN/m) / (if wet then 2 else 1)
checks:
  strength: {require: line <= capacity}
"""


@pytest.fixture(scope="session")
def plank(tmp_path_factory):
    """A case of 3 m under 2 kN/m2, whose results can be worked out by head."""
    pack = small_pack(tmp_path_factory.mktemp("plank"), PLANK, ["line", "sag"], ["strength"])
    text = "calculation: demo\nnorms: ./demo\ninputs: {length: 3 m, load: 2 kN/m2}\n"
    return write(pack.parent / "plank.yaml", text)
