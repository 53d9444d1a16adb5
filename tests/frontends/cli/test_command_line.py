"""The first things that a user does, and the mistakes that they make."""

import json
import pickle

import pint
import pytest

import normwerk
from support import EXAMPLES, cli, write

JOISTS = EXAMPLES / "joist-floor.yaml"


def test_run_fits_on_a_screen():
    status, out, _ = cli("run", JOISTS)
    lines = out.splitlines()
    assert status == 0 and len(lines) <= 40 and max(map(len, lines)) <= 120
    assert lines[1] == "Verdict: FAIL (stiffness, velocity)"
    bending = next(line for line in lines if line.startswith("bending"))
    assert bending.split()[:3] == ["bending", "0.69", "pass"] and "6.10b, uniform load" in bending


def test_strict():
    assert cli("run", JOISTS, "--strict").status == 1
    assert cli("run", JOISTS, "--strict", "--set", "span=2.5 m").status == 0
    assert cli("run", JOISTS, "--strict", "--set", "span=2.5 m", "--set", "bearing_length=").status == 1


def test_json():
    record = json.loads(cli("run", JOISTS, "--format", "json").out)
    assert (record["format"], record["verdict"]) == (1, "fail")
    assert record["results"]["M_Ed"]["unit"] == "kN*m"
    assert record["results"]["M_Ed"]["value"] == pytest.approx(3.4746, abs=5e-5)
    assert record["trace"]["member.unit_weight"]["overrides"] == pytest.approx(3.8)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("span: 3.43 m", "span: 3.43", "has no unit"),
        ("span: 3.43 m", "span: 3.43 kN", "cannot be expressed in m"),
        ("span: 3.43 m", "span: -3.43 m", "outside its range"),
        ("span: 3.43 m", "span: 3430 m", "outside its range"),
        ("span: 3.43 m", "span: 3.430 mm", "thousands separator, write 3430 mm"),
        ("span: 3.43 m", "spam: 3.43 m", "Did you mean 'span'"),
        ("service_class: 1", "colour: 3 m", "unknown input 'colour'"),
        ("service_class: 1", "width: 80 mm", "given twice"),
        ("strength_class: C18", "strength_class: C81", "Did you mean"),
        ("partitions: 0.8 kN/m2", "partitions: 80 kg/m2", "kgf/m2"),
        ("spacing: 600 mm", "spacing: 60 mm", "overlap"),
        ("timber-joist-floor", "timber-joist-flor", "Did you mean 'timber-joist-floor'"),
        ("[nl, en-338:2009]", "[nl, en-338:2010]", "en-338:2016"),
        ("expect:", "inputs_for: {nll: {span: 3 m}}\nexpect:", "Did you mean 'nl'"),
    ],
)
def test_bad_input_shows_its_line(tmp_path, old, new, says):
    case = write(tmp_path / "case.yaml", JOISTS.read_text(encoding="utf-8").replace(old, new))
    status, out, err = cli("run", case)
    assert (status, out) == (2, "")
    assert says in err and "case.yaml:" in err and new.splitlines()[0] in err


def test_all_missing_inputs_at_once(tmp_path):
    case = write(tmp_path / "case.yaml", "calculation: timber-joist-floor\nnorms: nl\ninputs: {span: 3}")
    err = cli("run", case).err
    for name in ("spacing", "width", "depth", "strength_class", "dead_load", "floor_width", "deck_modulus"):
        assert f"the input '{name}' is missing" in err
    assert "has no unit" in err and "'span' is missing" not in err and "f_m_k" not in err


def test_an_input_of_other_norms_is_listed_as_unused():
    assert (
        "deck_modulus"
        in json.loads(cli("run", JOISTS, "--norms", "tgb-1955", "--format", "json").out)["unused"]
    )


def test_an_overlay_outside_the_checkout(tmp_path):
    overlay = "builds_on: [nl]\nreplace:\n  timber.gamma_M:\n    value: 1.4\n    reason: Reclaimed timber\n"
    folder = write(tmp_path / "office" / "pack.yaml", overlay).parent
    out = cli("explain", JOISTS, "f_m_d", "--norms", f"nl,{folder}").out
    assert "18 N/mm2 / 1.4 = 10.29 N/mm2" in out
    assert "office/pack.yaml:3" in out and "Reclaimed timber" in out and "solid: 1.3" in out


def test_explain_to_a_depth():
    shallow, deep = (cli("explain", JOISTS, "bending", *depth).out for depth in (["--depth", "1"], []))
    assert "common.span = 3.43 m" in deep and "common.span" not in shallow
    assert "Did you mean 'f_m_d'" in cli("explain", JOISTS, "f_md").err


def test_a_wrong_expectation_is_found(tmp_path):
    assert cli("test", JOISTS).status == 0
    case = write(tmp_path / "case.yaml", JOISTS.read_text(encoding="utf-8").replace("0.69", "0.68"))
    status, out, _ = cli("test", case)
    assert status == 1 and "but 0.68 is expected" in out


def test_list_and_show():
    assert "timber-joist-floor" in cli("list").out
    assert "Default: 9.81 m/s2" in cli("show", "timber-joist-floor").out
    chain = cli("show", "k_cr", "--norms", "nl").out
    assert chain.index("In force: en-1995-1-1-nl:2004") < chain.index("Replaces: en-1995-1-1:2004")
    assert "6.1.6" in cli("show", "en-1995-1-1:2004").out
    assert cli("show", "nothing-at-all").status == 2
    assert cli("--version").out == f"normwerk {normwerk.__version__}\n"


def test_python_takes_quantities_of_any_registry_and_pickles():
    floor = pickle.loads(pickle.dumps(normwerk.load_case(JOISTS)))
    units = pint.UnitRegistry()
    result = floor.run(span=343 * units.cm, partitions=800 * units.newton / units.meter**2)
    assert result["M_Ed"].m_as("kN*m") == pytest.approx(3.4746, abs=5e-5)
    assert result.checks["bending"].unity == pytest.approx(0.69, abs=0.005)


def test_show_finds_the_general_packs_and_a_scope():
    assert "\n  statics " in cli("list").out
    assert " function " in cli("show", "statics").out
    rows = cli("show", "layout").out.splitlines()[2:]
    assert rows and all(row.startswith("layout.") for row in rows)
