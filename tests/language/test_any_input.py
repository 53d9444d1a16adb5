"""Any input gives a result or a normwerk error, and the units in which a case is typed change nothing."""

import re
import runpy
import shutil
from decimal import Decimal
from random import Random

import pytest

from normwerk.core.cases.case import parse_case
from support import EXAMPLES, ROOT, cli, write

FUZZ = runpy.run_path(ROOT / "tools" / "fuzz.py")
# Each unit with others of its kind, and how many of those it holds.
UNITS = {
    "m": {"mm": "1000", "cm": "100", "km": "0.001"},
    "mm": {"m": "0.001", "cm": "0.1", "dm": "0.01"},
    "kN": {"N": "1000", "daN": "100", "MN": "0.001"},
    "kN/m": {"N/mm": "1", "N/m'": "1000", "daN/cm": "1"},
    "kN/m2": {"kPa": "1", "N/m²": "1000", "N/mm^2": "0.001"},
    "kN/m3": {"N/m³": "1000", "N/dm3": "1"},
    "N/mm2": {"MPa": "1", "kN/cm2": "0.1", "GPa": "0.001"},
    "kg/m2": {"t/m2": "0.001", "g/cm2": "0.1"},
    "kg/m3": {"t/m3": "0.001", "g/cm³": "0.001"},
    "m/s": {"km/h": "3.6", "cm/s": "100"},
    "%": {"": "0.01", "‰": "10"},
}
QUANTITY = re.compile(r"(?<=: )([\d.]+) ([\w/%]+)")


@pytest.mark.parametrize(
    ("target", "rounds"),
    [("quantity", 1500), ("formula", 1000), ("rule", 10), ("case", 20), ("pack", 5), ("structure", 4)],
)
def test_any_input_gives_a_result_or_an_error(tmp_path, target, rounds):
    accepted, faults = FUZZ["fuzz"](target, rounds, 1, tmp_path)
    assert faults == []
    assert 0 < accepted < rounds


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [
        ("base", "grades.csv", "x" * 400, "cannot read"),
        ("annex", "../base", "", "cannot be an annex"),
        ("annex", "replace:", "replace:\n  s.moment: {reason: r, rows: {a: 1}}", "keys do not fit"),
        (
            "annex",
            "replace:",
            "replace:\n  s.moment: {reason: r, keys: {a: word, b: word}, rows: {}}",
            "(a, b)",
        ),
    ],
    ids=["long file name", "annex to nothing", "table without keys", "table with other keys"],
)
def test_faults_once_found(tmp_path, file, old, new, says):
    folder = shutil.copytree(FUZZ["SPECIMEN"], tmp_path / "copy")
    pack = folder / file / "pack.yaml"
    write(pack, pack.read_text(encoding="utf-8").replace(old, new))
    status, _, err = cli("run", folder / "case.yaml")
    assert status == 2 and says in err


def retyped(text, random):
    def other(quantity):
        if quantity[2] not in UNITS:
            return quantity[0]
        unit, factor = random.choice(list(UNITS[quantity[2]].items()))
        number = f"{Decimal(quantity[1]) * Decimal(factor):f}".replace(".", random.choice(".,"))
        return number + random.choice(("", " ")) + unit

    return QUANTITY.sub(other, text)


@pytest.mark.parametrize("name", ["joist-floor", "beam", "column", "floor-vibration", "tower"])
def test_units_never_change_a_result(name):
    def figures(text):
        run = parse_case(text, name, EXAMPLES).run()
        results = {name: run.value(ref) for name, ref in run.results.items()}
        return results, {name: (check.status, check.unity) for name, check in run.checks.items()}

    text, random = (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), Random(1)
    expected = figures(text)
    for _ in range(2):
        assert (other := retyped(text, random)) != text
        assert figures(other) == expected, other
