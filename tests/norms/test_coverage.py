"""Every example in the shipped packs holds, and together with the cases they reach every row and branch."""

import csv

import numpy as np
import pytest

import normwerk
from norms.reach import Survey
from normwerk.core.cases.case import read_case
from normwerk.core.cases.loading import load_program
from normwerk.core.evaluation.words import code_of
from normwerk.core.packs.loader import load_pack
from normwerk.tools.lint.targets import find_targets
from support import CASES, ROOT, loaded, refusal, small_pack, write

MEMBERS = ROOT / "tests" / "norms" / "members"
# The pressure coefficients of pitched roofs are read cell by cell in test_surface_wind.py.
PITCHED_ROOFS = [
    *(
        f"envelope.{wind}_{area}"
        for wind in ("mono_0", "mono_90", "mono_180", "duo_0", "duo_90")
        for area in (1, 10)
    ),
    "envelope.mono_pressure",
    "envelope.duo_pressure",
]
# Tables in CSV files, and those that no formula reads, by pack. The last tests here read each of their rows.
LARGE_TABLES = {
    "en-1991-1-4-surfaces:2005": PITCHED_ROOFS,
    "en-1991-1-4-surfaces-nl:2005": PITCHED_ROOFS,
    "en-338:2009": ["material.solid_classes"],
    "en-338:2016": ["material.solid_classes"],
    "en-14080:2013": ["material.glulam_classes"],
    "en-1995-1-1:2004": ["vibration.k_f"],
    "hivoss:2008": ["hivoss.response_times_mass"],
    # test_national_tables.py reads these.
    **{
        f"en-1991-1-1-{country}:2002": ["imposed.floor_loads", "imposed.category_of"]
        for country in ("be", "de", "fr", "nl", "uk")
    },
    **{f"en-1995-1-1-{country}:2004": ["timber.duration_of"] for country in ("be", "de", "fr", "uk")},
    # test_steel.py reads these.
    "steel": [f"steel_section.{name}" for name in ("I_sections", "hot_boxes", "cold_boxes", "tubes")],
    "timber": [
        "stock.beam_sizes",
        "stock.post_sizes",
        "stock.planed_sizes",
        "stock.glulam_sizes",
        "build_up.weights",
    ],
}
TIP = {"end_left": "fixed", "end_right": "free", "loads": [{"action": "floor", "F": "2 kN", "at": "1.5 m"}]}
DEAD = {"name": "dead", "kind": "permanent"}
SEESAW = {
    "spans": ["1 m", "4 m"],
    "end_left": "free",
    "span": None,
    "end_right": "pinned",
    "actions": [DEAD, *({"name": name, "kind": "wind"} for name in "abcd")],
    "loads": [{"action": name, "q": "1 kN/m", "q_end": "-1 kN/m"} for name in ("dead", *"abcd")],
}
TOTAL = {
    "actions": [
        {"name": "first", "kind": "A", "level": "first"},
        {"name": "rest", "kind": "A"},
        {"name": "snow", "kind": "snow", "group": "snow", "level": "roof"},
    ],
    "loads": [
        {"action": "first", "others": "rest", "N": "15 kN", "N_momentary": "7.5 kN"},
        {"action": "snow", "N": "2 kN"},
    ],
}
EITHER = {
    "spans": ["3 m", "3 m"],
    "span": None,
    "end_left": "pinned",
    "end_right": "pinned",
    "actions": [DEAD, {"name": "floor", "kind": "A", "group": "floor"}],
}
# Members again, under other norms or with other inputs.
VARIATIONS = [
    ("cantilever", "uk", TIP),
    ("cantilever", "uk", SEESAW),
    ("cantilever", "uk", EITHER),
    ("cantilever", "tgb-1955", EITHER),
    ("cantilever", "nl", EITHER | {"bearing_length": "100 mm", "shear_reduction": True}),
    ("notched-trimmer", "tgb-1955", {}),
    ("purlin", "en", {}),
    ("roof", "nl", {"actions": [{"name": "use", "kind": "A"}], "loads": [{"action": "use", "q": "1 kN/m"}]}),
    ("beam", "nl", {"loads": [{"action": "floor", "q": "3 kN/m"}]}),
    ("storeys", "nl", TOTAL),
    ("floor", "nl", {"load_duration": "long", "point_load": "0 kN"}),
    ("floor", "de", {}),
    ("floor", "uk", {}),
    ("floor", "tgb-1955", {"use": "office"}),
    ("floor", "tgb-1955", {"category": "B"}),
    ("balcony-floor", "de", {"cantilever_left": "0.5 m"}),
    ("balcony-floor", "uk", {}),
    ("balcony-floor", "en-2025", {"cantilever_right": None}),
    ("balcony-floor", "tgb-proposal", {}),
]
QUOTED = ["din-1052", "ds-413", "nf-p-21-202", "ns-446", "onorm-b-4101", "sia-164"]
# These also with their figures, and with the quantities of a comparison.
DRAWN = [
    ("notched-trimmer", "nl", {}),
    ("floor", "nl", {}),
    *((name, f"tgb-1955,{pack}:as-quoted", {}) for pack in QUOTED for name in ("floor", "balcony-floor")),
    *(
        ("floor", f"tgb-1955,{pack}:as-quoted", {"brittle_finishes": brittle})
        for pack in ("csa-o86", "wood-handbook")
        for brittle in (True, False)
    ),
]


def varied(name, norms, inputs, **options):
    case = read_case(MEMBERS / f"{name}.yaml").under(norms).setting(inputs)
    return case.run(load_program(case.calculation, case.norms, case.folder, **options))


def test_examples_and_cases_hold_and_reach_every_row_and_branch():
    shipped = find_targets([])
    packs = list(shipped.packs.values())
    survey = Survey(packs, [*shipped.cases, *sorted(CASES.glob("*.yaml")), *sorted(MEMBERS.glob("*.yaml"))])
    for variation in VARIATIONS:
        survey.add_run(varied(*variation))
    for variation in DRAWN:
        survey.add_run(varied(*variation, with_figures=True, with_quantities=True))
    assert "span" in refusal(survey.run, loaded("timber-joist-floor", "nl")._program, {})
    failures = [
        f"{problem.places[0].file}:{problem.places[0].line} {problem.one_line()}"
        for problem in survey.failures
    ]
    assert not failures, "\n".join(failures)
    large = {
        (table.place.file, table.place.line)
        for pack in packs
        for table in (*pack.definitions, *pack.changes)
        if table.name in LARGE_TABLES.get(pack.id, ())
    }
    gaps = [
        f"{spot.file}:{spot.line} {name}"
        for spot, name in survey.unreached().items()
        if spot[:2] not in large
    ]
    assert not gaps, "No example or case reaches:\n" + "\n".join(gaps)


GAPS = """
inputs:
  x: {}
  y: {default: if x > 0 then 1 else 2}
tables:
  size: {keys: {name: word}, rows: {small: 1, large: 2}}
functions:
  twice: {parameters: [a], formula: if a > 1 then 2 * a else 0}
rules:
  z:
    formula: if x > 5 then size("large") + twice(0) else size("small") + twice(2 * y)
    valid: [{require: if x < 9 then true else false, because: Too large}]
    warnings: [{when: if x == 3 then true else false, text: Odd}]
    examples: [{given: {x: 1}, expect: %s}]
"""


def test_the_survey_finds_each_kind_of_gap_and_a_wrong_example(tmp_path):
    survey = Survey([load_pack(small_pack(tmp_path, GAPS % 6))], [])
    assert [problem.message for problem in survey.failures] == ["d.z is 5, but 6 is expected"]
    assert set(survey.unreached().values()) == {
        "d.y: the else of 'if x > 0'",
        "d.size: row large",
        "d.twice: the else of 'if a > 1'",
        "d.z: the then of 'if x > 5'",
        "d.z: the else of 'if x < 9'",
        "d.z: the then of 'if x == 3'",
    }


def test_cases_close_the_gaps(tmp_path):
    pack = small_pack(tmp_path, GAPS % 5, results=["z"])
    cases = [
        write(pack.parent / f"{x}.yaml", f"calculation: demo\nnorms: ./demo\ninputs: {{x: {x}}}")
        for x in (-1, 3, 6)
    ]
    survey = Survey([load_pack(pack)], cases)
    assert not survey.failures
    assert list(survey.unreached().values()) == ["d.z: the else of 'if x < 9'"]


def reader(calculation, norms, pack):
    return normwerk.load(calculation, norms)._program.compiler.readers[LARGE_TABLES[pack][0]]


def classes(pack):
    """Each strength class with its properties in N/mm2 and kg/m3, as the engine reads them."""
    table = reader("timber-column", ["nl", pack], pack)
    for name in table.keys[0].key.labels:
        numbers = {field: unit for field, unit in table.table.units.items() if unit}
        yield name, {f: table.read(f, np.float64(code_of(name))) / unit.factor for f, unit in numbers.items()}


@pytest.mark.parametrize(("edition", "count"), [(2009, 20), (2016, 26)])
def test_each_class_of_solid_timber_follows_from_its_strength_stiffness_and_density(edition, count):
    """The relations by which the tables were drawn up hold within the tables' rounding."""
    rows = dict(classes(f"en-338:{edition}"))
    assert len(rows) == count
    for name, row in rows.items():
        f_m, modulus, density, is_soft = int(name[1:]), row["E_0_mean"], row["rho_k"], name[0] == "C"
        is_new = edition == 2016
        across = 0.007 if is_soft else 0.010 if is_new and density < 700 else 0.015
        expected = {
            "f_m_k": (f_m, 1e-9),
            "f_t_0_k": (0.73 * f_m - 3.07 if is_new and is_soft else 0.6 * f_m, 0.5),
            "f_t_90_k": (0.4 if is_soft else 0.6, 1e-9),
            "f_c_0_k": (4.3 * f_m**0.5 if is_new else 5 * f_m**0.45, 1),
            "f_c_90_k": (across * density, 0.07 if is_soft or is_new else 0.6),
            "f_v_k": (min(1.6 + 0.1 * f_m, 4), 1e-9)
            if is_soft
            else (min(3 + 0.03 * f_m, 5), 0.06 if is_new else 0.51),
            "E_0_05": ((0.67 if is_soft else 0.84) * modulus, 110),
            "E_90_mean": (modulus / (30 if is_soft else 15), 7),
            "G_mean": (modulus / 16, 5.1),
            "rho_mean": (1.2 * density, 8.1),
        }
        for field, (value, margin) in expected.items():
            assert row[field] == pytest.approx(value, abs=margin), (name, field)


def test_each_class_of_glulam_follows_from_its_strength_and_stiffness():
    rows = dict(classes("en-14080:2013"))
    assert len(rows) == 14
    for name, row in rows.items():
        f_m = int(name[2:4])
        shared = {
            "f_t_90_k": 0.5,
            "f_c_90_k": 2.5,
            "f_v_k": 3.5,
            "E_90_mean": 300,
            "G_mean": 650,
            "G_05": 540,
        }
        assert {field: row[field] for field in ("f_m_k", *shared)} == pytest.approx(
            {"f_m_k": f_m} | shared
        ), name
        assert row["E_0_05"] == pytest.approx(row["E_0_mean"] * 5 / 6, abs=70), name
        assert row["rho_mean"] == pytest.approx(1.1 * row["rho_k"], abs=10), name
        along, homogeneous = (row["f_t_0_k"], row["f_c_0_k"]), (0.8 * f_m, f_m)
        if name.endswith("h"):
            assert along == pytest.approx(homogeneous, abs=0.11), name
        else:
            assert all(0.75 * full < part < full for part, full in zip(along, homogeneous, strict=True)), name


def test_each_row_of_the_floor_response_is_read_as_written_and_falls_with_damping():
    with (ROOT / "norms/hivoss/2008/os-rms-90.csv").open(encoding="utf-8", newline="") as file:
        (_, *dampings), *rows = csv.reader(file)
    frequencies, written = np.hsplit(np.array(rows, dtype=float), [1])
    table = reader("floor-vibration", "hivoss:2008", "hivoss:2008")
    read = table.read("", frequencies, np.array(dampings, dtype=float) / 100)
    np.testing.assert_allclose(read, written, rtol=1e-9)
    # Far from resonance damping hardly matters, and the response may rise a little with it.
    assert (read[:, 1:] < 1.02 * read[:, :-1]).all()


def test_each_factor_for_two_spans_is_the_lowest_root_of_the_frequency_equation():
    """The slopes of both spans meet over the middle support. The long span is 1."""
    table = reader("timber-joist-floor", "nl", "en-1995-1-1:2004")
    ratios = np.array(table.keys[0].key.points)
    waves = np.linspace(3, 3.93, 8000)[:, None]
    kink = sum(1 / np.tanh(waves * span) - 1 / np.tan(waves * span) for span in (1, ratios))
    determinant = kink * np.sin(waves) * np.sin(waves * ratios)
    roots = (waves[(determinant * determinant[0] < 0).argmax(axis=0), 0] / np.pi) ** 2
    assert len(ratios) == 10
    assert table.read("", ratios) == pytest.approx(roots, abs=0.01)


def test_each_stock_size_is_the_section_that_it_is_named_after():
    lists = normwerk.load("timber-column", "nl")._program.plan.sizing.lists
    assert len(lists) == 4
    for sizes, _ in lists:
        sections = zip(sizes.cells["width"], sizes.cells["depth"], strict=True)
        assert sizes.keys[0].labels == tuple(f"{1000 * b:.0f} x {1000 * h:.0f}" for b, h in sections)


@pytest.mark.parametrize(("sizes", "lightest"), [(True, "96 x 171"), ("glulam", "85 x 180")])
def test_a_list_of_stock_sizes_is_picked_by_its_name(sizes, lightest):
    """Stocky and centrally loaded: 1.35 x 130 kN at 0.6 x 24 / 1.25 N/mm2 needs 152.4 cm2."""
    post = normwerk.load("timber-column", "nl").run(
        length="0.3 m",
        width="100 mm",
        depth="100 mm",
        strength_class="GL24h",
        actions=[{"name": "dead", "kind": "permanent"}],
        loads=[{"action": "dead", "N": "130 kN"}],
    )
    assert normwerk.solve(post, lightest=sizes).record["section"] == lightest


def test_each_build_up_weighs_what_its_source_gives():
    """In the order of the table, in N/m2. Where the source has a range, its top."""
    floor = normwerk.load_case(MEMBERS / "floor.yaml")
    names = floor._program.plan.inputs["layers"].fields["build_up"].choices
    weights = [300, 360, 450, 1050, 600, 650, 500, 150, 250, 150, 180, 200, 70, 100, 20]
    for name, weight in zip(names, weights, strict=True):
        result = floor.run(layers=[{"build_up": name}], dead_load=None, unit_weight="0 kN/m3")
        assert result["G_k"].to("Pa").magnitude == pytest.approx(weight), name
