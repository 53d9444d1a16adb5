"""What someone who writes a first pack and its annex gets wrong, and what they are told."""

import pytest

import normwerk
from support import EXAMPLES, cli, demo, refusal, small_pack, write

COVER = EXAMPLES / "cover"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_tutorial_packs_are_clean_and_give_their_figures():
    assert cli("lint", COVER, "--strict").status == 0
    assert cli("test", COVER).out == "Checked 9 examples, 1 case, 2 expected figures: no problems.\n"


@pytest.mark.parametrize("require", ["load / capacity <= 1", "1 >= load / capacity"])
def test_a_negative_capacity_does_not_pass_as_a_ratio(tmp_path, require):
    body = f"inputs: {{load: {{unit: kN}}, capacity: {{unit: kN}}}}\nchecks:\n  c: {{require: {require}}}"
    calculation = demo(tmp_path, body, checks=["c"])
    assert calculation.run(load="3 kN", capacity="4 kN").checks["c"].unity == 0.75
    assert "not positive" in refusal(calculation.run, load="3 kN", capacity="-4 kN")


def test_the_unit_of_a_value_holds_for_what_replaces_it(tmp_path):
    body = """
    inputs: {z: {unit: mm}, kind: {choices: [a], default: a}}
    rules: {top: {value: 200 m, national: true}}
    """
    base = small_pack(tmp_path, body, ["top", "z"])

    def replaced(change):
        overlay = write(tmp_path / "overlay/pack.yaml", f"replace: {{d.top: {{{change}}}}}").parent
        return normwerk.load("demo", [base, overlay]).run(z="3000 mm")

    assert "top = 6 m" in str(replaced("formula: 2 * z"))
    assert "top = 7 m" in str(replaced("by: kind, rows: {a: 7}"))
    assert "top = 50 cm" in str(replaced("value: 50 cm"))
    assert "should be in m" in refusal(replaced, "value: 150")


def test_the_unit_of_a_value_holds_in_a_variant(tmp_path):
    body = "rules: {top: 200 m, y: {unit: m, formula: 'top[low]'}}\nvariants: {low: {with: {top: 2 * 3 m}}}"
    assert demo(tmp_path, body, ["y"]).run()["y"].m_as("m") == 6


def test_results_may_be_a_list_of_names(tmp_path):
    def results(listed):
        text = f"scope: d\nrules: {{a: 2, b: 3}}\ncalculations: {{demo: {{results: {listed}}}}}"
        return normwerk.load("demo", write(tmp_path / "p/pack.yaml", text).parent).run()

    result = results("[a, d.b]")
    assert (result["a"], result["b"]) == (2, 3)
    assert "needs a name of its own" in refusal(results, "[a, d.a]")
    assert "needs a name of its own" in refusal(results, "[a + b]")


@pytest.mark.parametrize(
    ("formula", "told"),
    [
        ("if pitch < 30 then 1 else 0", "'pitch' is an angle"),
        ("if pitch < 30 then 1 else 0", "Does a number lack its unit"),
        ("if pitch < 30 deg then 1 elif pitch < 60 deg then 2 else 0", "Write 'else if'"),
        ("if pitch < 30 deg then pitch elif true then pitch else 0", "Write 'else if'"),
    ],
)
def test_a_slip_in_a_formula_is_named(tmp_path, formula, told):
    assert told in refusal(demo, tmp_path, f"inputs: {{pitch: {{unit: deg}}}}\nrules:\n  y: {formula}", ["y"])


def test_a_new_pack_takes_its_edition_from_its_name(tmp_path):
    assert cli("new", "pack", "en-1996-1-1:2005").status == 0
    assert "\npack: en-1996-1-1:2005\n" in (tmp_path / "en-1996-1-1/pack.yaml").read_text(encoding="utf-8")


def test_a_new_annex_asks_for_what_has_no_recommended_value(tmp_path):
    body = "inputs: {load: {unit: kN, national: true}}\nrules: {factor: {value: 1, national: true}}"
    assert cli("new", "annex", small_pack(tmp_path, body, ["load", "factor"]), "-o", "annex").status == 0
    text = (tmp_path / "annex/pack.yaml").read_text(encoding="utf-8")
    assert "# d.load:\n  #   default:" in text
    assert "- d.factor" in text and "- d.load" not in text


def test_an_annex_alone_names_its_norm_as_it_must_be_typed(tmp_path):
    write(tmp_path / "norm/pack.yaml", "scope: d\nrules: {a: 2}\ncalculations: {demo: {results: [a]}}")
    write(tmp_path / "annex/pack.yaml", "annex_to: ../norm")
    assert "annex builds on ./norm: add that" in refusal(normwerk.load, "demo", "./annex")
    write(tmp_path / "annex/pack.yaml", "annex_to: norm:2003")
    assert "a pack of your own by its folder" in cli("lint", "annex").out


def test_an_input_is_not_replaced_by_a_value(tmp_path):
    annex = write(tmp_path / "annex/pack.yaml", "replace: {concrete.tolerance: {value: 1 mm}}").parent
    told = refusal(normwerk.load, "concrete-cover", [COVER / "cover-en", annex])
    assert "concrete.tolerance is an input" in told and "'default'" in told


def test_running_a_pack_or_an_absent_example_gives_one_message():
    told = cli("run", COVER / "cover-en/pack.yaml").err
    assert told.count("error:") == 1 and "not a case" in told
    assert f"are in {EXAMPLES}" in cli("run", "examples/joist-floor.yaml").err


def test_a_case_without_figures_is_not_called_tested(tmp_path):
    base = small_pack(tmp_path, "rules: {a: 2}", ["a"])
    case = write(base.parent / "case.yaml", "calculation: demo\nnorms: ./demo")
    write(base.parent / "venv/pyvenv.cfg", "")
    write(base.parent / "venv/lib/other.yaml", "- no pack")
    assert cli("test", case.parent).out == "Checked 1 case without 'expect': no problems.\n"


def test_a_faulty_example_shows_its_line_once(tmp_path):
    body = "inputs: {x: {unit: m}}\nrules:\n  y: {formula: x, examples: [{given: {x: 4}, expect: 4 m}]}"
    assert cli("test", small_pack(tmp_path, body, ["y"])).out.count("-->") == 1
