import json

import pytest

import normwerk
from support import EXAMPLES, cli, refusal

FLOOR = EXAMPLES / "joist-floor.yaml"


@pytest.fixture(scope="module")
def floor():
    return normwerk.load_case(FLOOR)


def test_the_lightest_stock_size_is_the_first_that_is_stiff_enough():
    # The sheet's 71 x 196 has a unity of 1.51, so the floor needs 1.51 * 71 * 196^3 = 71 * 225^3.
    record = json.loads(cli("solve", FLOOR, "--lightest", "--set", "depth=", "--format", "json").out)
    assert record["solution"] == {"width": {"value": 71, "unit": "mm"}, "depth": {"value": 246, "unit": "mm"}}
    assert (record["verdict"], record["governing"], record["section"]) == ("pass", "stiffness", "71 x 246")


def test_self_weight_follows_the_section(floor):
    found = normwerk.solve(floor, lightest="96x271").result["G_k"] - floor.run()["G_k"]
    assert found.m_as("kN/m**2") == pytest.approx(5.5 * (0.096 * 0.271 - 0.071 * 0.196) / 0.6)


def test_a_column_has_its_own_stock_sizes_and_their_evidence_is_shown():
    column = normwerk.load_case(EXAMPLES / "column.yaml")
    solution = normwerk.solve(column, lightest=True)
    assert column.run(**solution.inputs).verdict == "pass"
    assert "stock.post_sizes" in str(solution)
    assert "unconfirmed" in str(solution)


@pytest.mark.parametrize(
    "sections",
    [
        "100x300, 75x250,50x150",
        "10 x 30 cm; 7,5 \u00d7 25 cm; 5 x 15 cm",
        ["100x300", "75 x 250 mm"],
        [{"width": "0.1 m", "depth": "0.3 m"}, {"name": "mine", "width": "75 mm", "depth": "250 mm"}],
    ],
)
def test_a_typed_list_is_tried_from_light_to_heavy(floor, sections):
    found = normwerk.solve(floor, lightest=sections).record["solution"]
    assert (found["width"]["value"], found["depth"]["value"]) == (75, 250)


@pytest.mark.parametrize(
    "content",
    [
        b"width,depth\n100,300\n75,250\n50,150\n",
        b"\xef\xbb\xbfdepth [cm],width [mm]\r\n30,100\r\n\r\n25 cm,75\r\n",
        "Eén lijst, 2 maten;;;\nNaam;Breedte (cm);Hoogte (cm);Prijs\nA;10;30;9,5\nB;7,5;25;8\n;;;".encode(
            "cp1252"
        ),
        "b\th\n100\t300\n75\t250\n".encode("utf-16"),
        b"100x300\n75x250\n",
        b"size\n100x300\n75x250\n",
        b"100;300\n75;250\n",
        b"width,depth\n1.0E+02,3E2\n7.5E+01,250\n",
        b"WIDTH [CM],DEPTH [MM]\n10,300\n7.5,250\n",
        b"name,width,depth [mm],price\n,(cm),mm,EUR\nA,10,300,9\nB,7.5,250,8\n",
    ],
)
def test_a_file_is_read_as_people_save_it(floor, tmp_path, content):
    (path := tmp_path / "sizes.csv").write_bytes(content)
    found = normwerk.solve(floor, lightest=path).record["solution"]
    assert (found["width"]["value"], found["depth"]["value"]) == (75, 250)


def test_a_section_may_set_any_input(floor, tmp_path):
    (path := tmp_path / "sizes.csv").write_text("width,depth,strength_class\n71,221,C18\n71,221,C24\n")
    assert normwerk.solve(floor, lightest=path).record["solution"]["strength_class"]["value"] == "C24"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("width,dept\n75,250\n", "Did you mean 'depth'?"),
        ("width,depth,strenght_class\n75,250,C14\n", "Did you mean 'strength_class'?"),
        ("width,depth\n75,\n", "the section has no depth"),
        ("width,depth\n75,250\n75,25o\n", "sizes.csv:3"),
        ("width,depth\n7,5,250\n", "more cells than the header"),
        ("width,b,depth\n75,75,250\n", "two columns give width"),
        ("width [mm],depth\ncm,cm\n7.5,25\n", "two units, mm and cm"),
        ("width,depth\n", "lists no sections"),
        ("", "no column that names an input"),
        ("75x250\n75\n", "cannot read the section '75'"),
    ],
)
def test_a_faulty_file_is_refused(floor, tmp_path, content, message):
    (path := tmp_path / "sizes.csv").write_text(content)
    assert message in refusal(normwerk.solve, floor, lightest=path)


def test_without_a_solution_the_nearest_section_is_named(floor):
    solution = normwerk.solve(floor, lightest="46x146,71x221,700x2000")
    assert not solution
    assert (solution.result, solution.inputs, solution.governing) == (None, {}, "stiffness")
    assert "The nearest is 71 x 221" in str(solution)
    assert "700 x 2000 (limit of validity)" in str(solution)


def test_a_missing_input_is_the_ordinary_error():
    status, _, err = cli("solve", FLOOR, "--lightest", "--set", "span=")
    assert status == 2
    assert "the input 'span' is missing" in err
