"""Every row of the annexes' tables of imposed loads and load durations, read through a calculation."""

import re

import pytest
import yaml
from pytest import approx

from norms.test_annexes import beam, floor
from support import ROOT, refusal

# Each row with q_k in kN/m2 and Q_k in kN.
LOADS = {
    "nl": """A 1.75 3, A-stairs 2 3, A-balcony 2.5 3, A-shared 3 3, B 2.5 3, B-corridor 3 3, C1 4 3, C2 4 7,
        C3 5 7, C4 5 7, C5 5 7, D 4 7, D1 4 7, D2 4 7, E1 5 10, E1-shop 5 7, E1-library 2.5 3,
        E2 4 10, H 1 2""",
    "be": """A 2 2, A-stairs 3 2, A-balcony 4 2, B 3 3, C1 3 4, C2 4 4, C3 5 4, C4 5 7, C5 5 4.5, D1 5 4,
        D2 5 7, E1 7.5 7""",
    "de": """A 2 1, A1 1 1, A3 2 1, B 2 2, B1 2 2, B2 3 3, B3 5 4, C1 3 4, C2 4 4, C3 5 4, C4 5 7, C5 5 4,
        C6 7.5 10, D 5 4, D1 5 4, D1-small 2 2, D2 5 7, D3 5 7, E1 7.5 10, E1.1 5 4, E1.2 6 7, E2.1 7.5 10""",
    "fr": """A 1.5 2, A-stairs 2.5 2, A-balcony 3.5 2, B 2.5 4, C1 2.5 3, C2 4 4, C3 4 4, C4 5 7, C5 5 4.5,
        D1 5 5, D2 5 7, E1 7.5 7, H 0.8 1.5, H-other 0 1.5""",
    "uk": """A 1.5 2, A1 1.5 2, A3 2 2, hotel 2 2, B 2.5 2.7, B1 2.5 2.7, B2 3 2.7, C1 3 4, C11 2 3, C13 3 3,
        education 3 3, C2 4 3.6, C21 4 3.6, C3 7.5 4.5, C38 7.5 4.5, C4 5 7, C41 5 3.6, C42 5 7, C5 7.5 4.5,
        C51 5 3.6, C52 7.5 4.5, D 4 3.6, D1 4 3.6, D2 4 3.6, E1 15 9, H 0.6 0.9""",
}
PSI_2 = {"A": 0.3, "h": 0.3, "B": 0.3, "C": 0.6, "e": 0.6, "D": 0.6, "E": 0.8, "H": 0}


@pytest.mark.parametrize("norms", LOADS)
def test_each_row_gives_its_loads_and_the_creep_of_its_category(norms):
    rows = {name: (float(q), float(point)) for name, q, point in map(str.split, re.split(",", LOADS[norms]))}
    pack = yaml.safe_load((ROOT / f"norms/en-1991-1-1-{norms}/2002/pack.yaml").read_text(encoding="utf-8"))
    assert rows.keys() == pack["replace"]["imposed.floor_loads"]["rows"].keys()
    for name, (q, point) in rows.items():
        result = floor(norms, sub_category=name)
        typed = floor(norms, sub_category=name, imposed_load=f"{q} kN/m2", point_load=f"{point} kN")
        assert [result[u].m for u in ("u_imposed", "u_point")] == approx(
            [typed[u].m for u in ("u_imposed", "u_point")]
        )
        variable = max(result["u_imposed"].m, result["u_point"].m)
        assert result["u_creep"].m == approx(0.6 * (result["u_permanent"].m + PSI_2[name[0]] * variable)), (
            name
        )


def test_a_row_that_an_annex_lacks_is_refused():
    assert "A-balcony" in refusal(floor, "de", sub_category="A-balcony")
    assert "does not settle" in refusal(floor, "be", use="H")


@pytest.mark.parametrize(
    ("norms", "roof", "wind"), [("be", 0.8, 0.9), ("de", 0.8, 1.0), ("fr", 0.8, 1.1), ("uk", 0.9, 1.1)]
)
def test_each_kind_of_action_sets_its_k_mod(norms, roof, wind):
    def k_mod(kind, **changes):
        return beam(norms, {kind: 2}, **changes)["f_m_d"].m * 1.3 / 24

    expected = dict.fromkeys("ABCD", 0.8) | {"E": 0.7, "H": roof, "snow": 0.9, "wind": wind}
    assert {kind: k_mod(kind) for kind in expected} == approx(expected)
    assert k_mod("snow", altitude="1100 m") == approx(0.8)
