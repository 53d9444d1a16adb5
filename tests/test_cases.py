"""Every case gives its expected figures, and every value in a trace leads to a source."""

from functools import cache

import pytest

from normwerk.core.cases.case import Case
from normwerk.core.record.build import record_of
from normwerk.tools.browse.contents import contents
from normwerk.tools.lint.expectations import unmet
from normwerk.tools.lint.targets import find_targets
from normwerk.tools.projects.checking import read_case_or_project
from support import CASES, EXAMPLES, PROFILES, ROOT, runs_of

FILES = find_targets([str(CASES), str(EXAMPLES)]).cases
# The wind annexes each have their own words for the terrain.
PLACE = {"wind_area": None, "basic_wind_speed": "26 m/s", "terrain": "II"}
# What only the Dutch annexes settle for a roof.
SITE = {
    "ground_snow": "0.7 kN/m2",
    "altitude": "100 m",
    "maintenance_load": "0.4 kN/m2",
    "maintenance_point_load": "1 kN",
}
COVERED = [
    (name, norms)
    for name, entry in contents()["calculations"].items()
    for norms in [profile for profile in entry["profiles"] if profile in PROFILES] or entry["packs"][:1]
]


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.relative_to(ROOT).as_posix())
def test_expected_figures(file):
    for case, run in runs_of(file):
        assert [str(problem) for problem in unmet(run, case.expect, case.tolerance)] == []
        assert_leads_to_sources(record_of(run))


@pytest.mark.slow
@pytest.mark.parametrize(("calculation", "norms"), COVERED)
def test_every_calculation_under_every_profile(calculation, norms):
    case = first_cases()[calculation].under(norms)
    if "terrain" in case.inputs and not norms.startswith("nl"):
        case = case.setting(PLACE)
    if calculation == "timber-roof" and not norms.startswith("nl"):
        case = case.setting(SITE)
    assert_leads_to_sources(record_of(case.run()))


@cache
def first_cases():
    found = map(read_case_or_project, reversed(FILES))
    return {case.calculation: case for case in found if isinstance(case, Case)}


@cache
def lines_of(file):
    folder = next(folder for folder in (ROOT, EXAMPLES, EXAMPLES / "cover") if (folder / file).exists())
    return (folder / file).read_text(encoding="utf-8").splitlines()


def assert_leads_to_sources(record):
    trace = record["trace"]
    for outcome in (*record["checks"].values(), *record["results"].values()):
        assert outcome["working"][0] in trace
    for key, entry in trace.items():
        assert entry["pack"] in record["packs"] and ":" in lines_of(entry["file"])[entry["line"] - 1], key
        assert entry["kind"] == "input" or entry["clause"], f"{key} has no clause"
        assert set(entry.get("uses", ())) <= trace.keys(), key
        for working in entry.get("workings", ()):
            assert {used for used, _ in working.get("uses", ())} <= trace.keys(), key
            assert working["value"] is not None or entry["kind"] == "check", key
