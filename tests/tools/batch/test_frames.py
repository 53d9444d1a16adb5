"""`Calculation.batch` on arrays, pandas, polars and Dask."""

import pickle
import runpy

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import normwerk
from support import EXAMPLES, demo, refusal

ROWS = {"id": ["a", "b", "c", "d"], "length [cm]": [200, None, 1000, -1], "grade": ["c24", None, "", "C18"]}


@pytest.mark.parametrize("kind", [dict, pd.DataFrame, pl.DataFrame])
def test_the_same_kind_comes_back(plank, kind):
    found = normwerk.load_case(plank).batch(kind(ROWS))
    assert type(found) is kind and list(found["id"]) == ROWS["id"]
    assert list(found["verdict"]) == ["pass", "pass", "fail", "error"]
    assert list(found["unity.strength"])[:3] == pytest.approx([4 / 24, 6 / 18, 20 / 18])
    assert list(found["error"])[:3] == [""] * 3 and "lies outside its range" in found["error"][3]


def test_quantities_single_values_and_chosen_outputs(plank):
    lengths = pint.UnitRegistry().Quantity(np.array([1.0, 2.0]), "ft")
    found = normwerk.load_case(plank).batch({"length": lengths, "load": "10 kN/m2"}, ["line"])
    assert list(found) == ["length", "load", "error", "line [kN/m]"]
    assert found["line [kN/m]"] == pytest.approx([3.048, 6.096])


def test_nan_in_an_array_is_an_error_and_a_masked_value_is_empty(plank):
    lengths = np.ma.array([np.nan, 1.0, np.inf], mask=[False, True, False])
    found = normwerk.load_case(plank).batch({"length [m]": lengths})
    assert list(found["verdict"]) == ["error", "pass", "error"] and found["line [kN/m]"][1] == 6


def test_an_empty_frame_has_the_columns_and_types_of_a_full_one(plank):
    calculation, frame = normwerk.load_case(plank), pd.DataFrame(ROWS, index=[7, 5, 5, 1])
    assert calculation.batch(frame[:0]).dtypes.equals(calculation.batch(frame).dtypes)
    assert list(calculation.batch(frame).index) == [7, 5, 5, 1]


def test_partial_leaves_out_what_the_outputs_do_not_rest_on(tmp_path):
    body = "inputs: {a: {}, b: {}}\nrules:\n  twice: {formula: 2 * a}\n  other: {formula: b}"
    calculation = demo(tmp_path, body, ["twice", "other"])
    assert "'b' is missing" in calculation.batch({"a": [4]}, ["twice"])["error"][0]
    assert calculation.batch({"a": [4]}, ["twice"], partial=True)["twice"] == [8]
    assert "needs the whole" in refusal(calculation.batch, {"a": [4]}, ["verdict"], partial=True)


@pytest.mark.parametrize(
    ("columns", "outputs", "message"),
    [
        ({"length": [1.0]}, None, "Call it 'length [m]'"),
        ({"length [kN]": [1.0]}, None, "cannot be in 'kN'"),
        ({"lenght [m]": [1.0]}, None, "Did you mean 'length'?"),
        ({"length [m]": [1.0], "wet": [True, False]}, None, "differ in length"),
        ({"length [m]": np.ones((2, 2))}, None, "2 dimensions"),
        ({"length [m]": [1.0]}, ["lines"], "Did you mean 'line'?"),
        ({"id": [1]}, None, "no column names an input"),
        ([1.0], None, "cannot run a batch on a list"),
    ],
)
def test_refusals(plank, columns, outputs, message):
    assert message in refusal(normwerk.load_case(plank).batch, columns, outputs)


def test_a_pickled_calculation_needs_no_files(tmp_path):
    pickled = pickle.dumps(demo(tmp_path, "inputs: {a: {}}\nrules:\n  twice: {formula: 2 * a}", ["twice"]))
    next(tmp_path.rglob("pack.yaml")).unlink()
    assert list(pickle.loads(pickled).batch({"a": [1, 2]})["twice"]) == [2, 4]


def test_the_dask_example_on_two_workers(capsys):
    pytest.importorskip("distributed")
    example = runpy.run_path(str(EXAMPLES / "dask_study.py"))
    example["main"](400)
    floors, printed = example["random_floors"](400), capsys.readouterr().out
    for norms in ("nl,en-338:2009", "tgb-1955"):
        passing = (normwerk.load_case(example["CASE"], norms).batch(floors)["verdict"] == "pass").sum()
        assert 0 < passing < 400 and f"{norms}: {passing} of 400 floors pass" in printed
