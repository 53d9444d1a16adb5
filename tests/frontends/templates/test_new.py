"""`normwerk new`: what it writes loads, explains itself, and never takes the place of a file."""

import json
import re
from pathlib import Path

import pytest
import yaml

import normwerk
from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from support import EXAMPLES, cli, write

FLOOR = EXAMPLES / "joist-floor.yaml"
TIMBER = "en-1995-1-1:2004"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def new(*words):
    status, out, err = cli("new", *words)
    assert status == 0, err
    return Path(out.splitlines()[0].removeprefix("Wrote "))


def edit(file, pattern, replacement):
    text, count = re.subn(pattern, replacement, file.read_text(encoding="utf-8"), flags=re.MULTILINE)
    assert count
    file.write_text(text, encoding="utf-8")


def unities(case, *arguments):
    status, out, err = cli("run", case, "--format", "json", *arguments)
    assert status == 0, err
    return {name: check["unity"] for name, check in json.loads(out)["checks"].items()}


@pytest.mark.parametrize("calculation", ["timber-beam", "floor-vibration", "wind-pressure"])
def test_a_new_case_explains_every_input_and_asks_only_for_values(calculation):
    file = new("case", calculation)
    text = file.read_text(encoding="utf-8")
    shown = cli("show", calculation, "--format", "json").out
    for name, spec in json.loads(shown)["inputs"].items():
        assert re.search(rf"^  (# )?{name}:", text, re.MULTILINE)
        assert f"# {spec['title']}" in text
    status, _, err = cli("run", file)
    assert status == 2
    assert all(re.fullmatch(r"the input '\w+' is missing", m) for m in re.findall(r"error: (.*)", err))


def test_a_new_case_starts_under_the_recommended_values():
    assert yaml.safe_load(new("timber-beam").read_text(encoding="utf-8"))["norms"] == ["en"]


def test_the_defaults_that_a_new_case_shows_are_the_real_ones():
    file = new("timber-joist-floor", "floor", "--norms", "nl")
    values = {"span": "3.4 m", "spacing": "600 mm", "width": "71 mm", "depth": "196 mm", "dead_load": "1 kPa"}
    values |= {"strength_class": "C18", "deck_thickness": "25 mm", "deck_modulus": "5 GPa"}
    for name, value in (values | {"floor_width": "4 m"}).items():
        edit(file, rf"^  (# )?{name}:$", f"  {name}: {value}")
    before = unities(file)
    edit(file, r"^  # ([a-z]\w*: \S.*)$", r"  \1")
    assert "\n  service_class: 1\n" in file.read_text(encoding="utf-8")
    assert unities(file) == before


def test_a_new_annex_lists_each_parameter_at_its_recommended_value():
    file = new("annex", TIMBER, "-o", "xx")
    base = load_pack(library.shipped_packs()[TIMBER])
    national = {d.name for d in (*base.definitions, *base.changes) if d.fields.get("national")}
    assert set(re.findall(r"^  # - (\S+)", file.read_text(encoding="utf-8"), re.MULTILINE)) == national
    edit(file, r"^  # (?!- )", "  ")
    assert {change.name for change in load_pack(file.parent).changes} == national
    recommended = unities(FLOOR, "--norms", "en")
    assert unities(FLOOR, "--norms", "en,./xx") == recommended
    edit(file, "solid: 1.3$", "solid: 2.6")
    assert unities(FLOOR, "--norms", "en,./xx")["bending"] == pytest.approx(2 * recommended["bending"])


def test_a_new_subject_takes_an_annex_an_edition_and_a_case_in_another_folder():
    new("pack", "snow")
    edit(new("annex", "./snow", "packs/xx"), r"^  # (snow.factor:)\n  # .*", r"  \1 {value: 4}")
    edit(new("edition", "./snow", "-o", "snow-2030"), r"^  # (snow.factor:)\n  # .*", r"  \1 {value: 5}")
    case = new("snow", "cases/first.yaml", "--norms", "./snow")
    assert cli("lint", "--strict", "snow", "packs", "snow-2030").status == 0
    assert cli("test", "snow").out == "Checked 1 example: no problems.\n"
    assert load_pack(Path("snow-2030")).id == "snow:2030"
    assert unities(case, "--set", "demand=10 kN") == {"enough": 0.2}
    assert unities(case, "--set", "demand=10 kN", "--norms", "./snow,./packs/xx") == {"enough": 0.4}
    assert unities(case, "--set", "demand=10 kN", "--norms", "./snow-2030") == {"enough": 0.5}


def test_an_annex_named_by_folder_flags_what_it_leaves_open():
    new("pack", "snow")
    file = new("annex", "snow")
    flagged = "National value unknown"
    assert flagged in str(normwerk.load("snow", "./snow,./snow-annex").run(demand="1 kN"))
    edit(file, "# - snow", "- snow")
    assert flagged not in str(normwerk.load("snow", "./snow,./snow-annex").run(demand="1 kN"))


@pytest.mark.parametrize(
    "words", [("edition", "en-338:2016"), ("annex", "en-14080"), ("pack", "office", "--norms", "hivoss:2008")]
)
def test_a_new_pack_loads_as_it_is(words):
    assert load_pack(new(*words).parent).problems == []


@pytest.mark.parametrize("name", ["2nd storey", "if", "sneeuw, nat"])
def test_any_name_gives_a_working_pack(name):
    assert cli("lint", new("pack", name).parent).status == 0


@pytest.mark.parametrize(
    ("words", "existing"),
    [
        (("wind-pressure",), "wind-pressure.yaml"),
        (("pack", "mine"), "mine/pack.yaml"),
        (("pack", "mine"), "mine/pack.yml"),
        (("schema", "pack"), "pack.schema.json"),
        (("schema", "project"), "project.schema.json"),
    ],
)
def test_no_file_is_overwritten(words, existing):
    file = write(Path(existing), "mine")
    status, _, err = cli("new", *words)
    assert (status, "exists already" in err) == (2, True)
    assert [path for path in Path().rglob("*") if path.is_file()] == [file]
    assert file.read_text(encoding="utf-8") == "mine"


def test_cases_share_an_equal_schema_and_leave_another_alone():
    mine = write(Path("wind-pressure.schema.json"), "mine")
    for name in ("a", "b"):
        first_line = new("wind-pressure", name).read_text(encoding="utf-8").splitlines()[0]
        assert first_line == "# yaml-language-server: $schema=wind-pressure-2.schema.json"
    assert mine.read_text(encoding="utf-8") == "mine"
    assert "height" in Path("wind-pressure-2.schema.json").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ((), "normwerk new annex PACK"),
        (("case",), "timber-beam"),
        (("timber-baem",), "Did you mean 'timber-beam'?"),
        (("case", "timber-baem"), "Did you mean 'timber-beam'?"),
        ((TIMBER,), f"normwerk new annex {TIMBER}"),
        (("annex", "nl"), "is a profile"),
        (("annex", "en-338"), "en-338:2009, en-338:2016"),
        (("edition", "en-338:2009", "2016"), "an edition en-338:2016 already"),
        (("pack", "nl"), "shipped"),
        (("pack", "timber-beam"), "normwerk new case timber-beam"),
        (("overlay", "office"), "--norms"),
        (("wind-pressure", "a", "-o", "b"), "more than one place"),
    ],
)
def test_an_unclear_request_writes_nothing(words, said):
    status, _, err = cli("new", *words)
    assert status == 2
    assert said in err
    assert list(Path().iterdir()) == []
