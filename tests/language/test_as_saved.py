"""Files as people save and type them give the clean file's result, or a message that names the cause."""

import json
import re
import shutil
import unicodedata

import pytest

import normwerk
from normwerk.core.packs.table_text import read_table_file
from normwerk.language.reading.yaml_tree import parse_yaml
from support import ROOT, cli, demo, refusal, write

SPECIMEN = ROOT / "tests" / "specimen"
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "two encodings": lambda text: text.encode().replace("é".encode(), b"\xe9", 1),
    "loose accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "a tab a level": lambda text: text.replace("  ", "\t").encode(),
    "a tab among spaces": lambda text: text.replace("    file:", "\tfile:").encode(),
    "tabs after colons": lambda text: text.replace(": ", ":\t").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "Unicode minus": lambda text: re.sub(r"(?<=\S )-(?=[ \d])", "\u2212", text).encode(),
}


def outcome(case, *settings):
    status, out, err = cli("run", case, "--format", "json", *(f"--set={text}" for text in settings))
    assert status == 0, err
    return {key: json.loads(out)[key] for key in ("verdict", "results", "checks")}


def refused(*settings):
    status, _, err = cli("run", SPECIMEN / "case.yaml", *(f"--set={text}" for text in settings))
    assert status == 2
    return err


@pytest.mark.parametrize("way", SAVED)
def test_a_case_its_packs_and_their_table_however_saved(tmp_path, way):
    folder = shutil.copytree(SPECIMEN, tmp_path / "copy")
    for file in folder.rglob("*.*"):
        file.write_bytes(SAVED[way](file.read_text(encoding="utf-8")))
    assert outcome(folder / "case.yaml") == outcome(SPECIMEN / "case.yaml")
    assert cli("run", folder / "case.yaml").out.startswith("Proefstuk één ")


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        *(("span: 3.43 m", f"span: {text}") for text in ("3,43 m", "343cm", "3 430 mm", "'3.430,0 mm'")),
        *(("limit: L/250", f"limit: {text}") for text in ("1:250", "l / 250", "0,004")),
        *(("q: 1.5 kN/m", f"q: {text}") for text in ("1,5 kN/m'", "1.5 KN/m¹", "1,5N/mm", "1.5 kNm/m²")),
        ("F: -0.5 kN", "F: \u22120,5\u00a0kN"),
        ("braced: false", "braced: Nee"),
        ("grade: B", "grade: b"),
    ],
)
def test_a_value_however_typed_in_a_case_or_after_set(tmp_path, clean, typed):
    text = (SPECIMEN / "case.yaml").read_text(encoding="utf-8")
    assert clean in text
    text = re.sub(r"\./(\w+)", lambda name: json.dumps(str(SPECIMEN / name[1])), text.replace(clean, typed))
    setting = {"q": "loads.1.", "F": "loads.2."}.get(typed[0], "") + typed.replace(": ", " = ")
    expected = outcome(SPECIMEN / "case.yaml")
    assert outcome(write(tmp_path / "case.yaml", text)) == expected
    assert outcome(SPECIMEN / "case.yaml", setting) == expected


def test_ja_is_true():
    assert outcome(SPECIMEN / "case.yaml", "braced=ja")["checks"]["bending"]["status"] == "not applicable"


@pytest.mark.parametrize(
    ("setting", "says"),
    [
        ("span=3.430 mm", "For a thousands separator, write 3430 mm"),
        ("limit=L/1.000", "For a thousands separator, write L/1000"),
        ("span=3430 m", "outside its range, 0.1 m <= span <= 40 m"),
        ("span=3.43", "has no unit"),
        ("span=3430 MM", "Did you mean 3430 mm?"),
        ("loads.1.q=2 kn/m", "Did you mean 2 kN/m?"),
        ("loads.1.q=200 kg/m", "Did you mean kgf/m?"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(setting, says):
    assert says in refused(setting)


def test_a_load_that_is_plausible_both_ways_is_echoed_as_read():
    case = SPECIMEN / "case.yaml"
    assert outcome(case, "loads.2.F=1,250 kN") == outcome(case, "loads.2.F=1250 N")
    assert "'1,250 kN' is read as 1.25 kN" in cli("run", case, "--set", "loads.2.F=1,250 kN").out
    assert "is read as" not in cli("run", case, "--set", "span=6.527 m").out


def test_a_tab_whose_width_decides_the_meaning_is_refused():
    message = refusal(parse_yaml, "a:\n  b:\n    c: 1\n\td: 2\n", "file")
    assert "width of a tab" in message and "file:4:1" in message


@pytest.mark.parametrize(
    "text",
    [
        "grade;f;E\nA;18,5;9000\nB;24;11500\n",
        "sep=;\ngrade;f;E\nA;18,5;9000\nB;24;11500\n",
        "Table 1; strengths\n\ngrade, f, E\nA, 18.5, 9000\n,,\nB, 24, 11500\n\n",
        'grade,f,E\n"A","18,5","9000"\nB,24,11500',
        "grade\tf\tE\t\nA\t18,5\t9000\t\nB\t24\t11500\t\n",
        "Table 1;;;\n;grade;f;E\n;A;18,5;9000\n;B;24;11500\n",
        "f,E,grade\n18.5,9000,A\n24,11500,B\n",
    ],
)
def test_a_table_however_laid_out(text):
    columns, rows, _ = read_table_file(text, "t.csv", ["grade"])
    assert columns == ["f", "E"]
    assert {key: [cell.replace(",", ".") for cell in row] for key, row in rows.items()} == {
        "A": ["18.5", "9000"],
        "B": ["24", "11500"],
    }


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("grade;f;E\nA;18,5;9000\nB;24;11.500\n", "'11.500' may hold a thousands separator"),
        ("grade;E\nB;11.500\n", "thousands separator"),
        ('grade,E\nB,"11,500"\n', "thousands separator"),
        ("grade\tf\tE\nA\t1,125\t11.500\n", "thousands separator"),
        ("grade,f,E\nA,18,5,9000\n", "decimal commas"),
        ("grade,f,E\nA,,9000\n", "Write - for an empty cell"),
        ("0,0.8\n30,0.8\n60,0\n", "starts with values"),
        ("grade,f\nA,1\nA,2\n", "given twice"),
        ("grade,f\n", "holds no table"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(text, says):
    assert says in refusal(read_table_file, text, "t.csv", ["grade"])


@pytest.mark.parametrize("text", ["k,v\nA,1.125\n", "k;v\nA;1,125\n", "k;v\nA;1.125\nB;0.5\n"])
def test_three_decimals_with_the_table_s_own_mark_are_decimals(text):
    assert read_table_file(text, "t.csv", ["k"])[1]["A"][0].replace(",", ".") == "1.125"


def test_a_table_in_a_rule_file_keeps_to_one_mark(tmp_path):
    body = "tables:\n  t:\n    keys: {k: word}\n    rows:\n      A: 0.5\n      B: 11,500"
    assert "thousands separator" in refusal(demo, tmp_path, body)


ONE_VALUE = "{keys: {size: {match: linear, unit: m}}, unit: kN, file: t.csv}"
FIELDS = "{keys: {size: {match: linear, unit: m}}, fields: {F: kN, k: ''}, file: t.csv}"


def looked_up(folder, table, text):
    write(folder / "p" / "t.csv", text)
    formula = "t(1.5 m)" + ".F" * (table == FIELDS)
    rules = f"rules: {{F: {{unit: kN, formula: {formula}}}}}\ncalculations: {{c: {{results: [F]}}}}"
    write(folder / "p" / "pack.yaml", f"scope: s\ntables: {{t: {table}}}\n{rules}")
    return normwerk.load("c", [folder / "p"]).run()


@pytest.mark.parametrize(
    ("table", "text"),
    [
        (ONE_VALUE, "size [m],force [kN]\n1,10\n2,20\n"),
        (ONE_VALUE, "force (measured),size [m]\n10,1\n20,2\n"),
        (FIELDS, "size [m],k [-],F (kN),remark\n1,0.5,10,\n2,0.5,20,tested\n"),
    ],
)
def test_a_table_s_headings_may_state_its_units(tmp_path, table, text):
    result = looked_up(tmp_path, table, text)
    assert result["F"].magnitude == pytest.approx(15)
    assert "are read in" not in str(result)


@pytest.mark.parametrize(
    ("header", "says"), [("size [cm],force", "'size [cm]' are read in m"), ("size,F [N]", "are read in kN")]
)
def test_a_heading_in_another_unit_draws_a_warning(tmp_path, header, says):
    """Such a pack opened in the first release, so it must open still."""
    assert says in str(looked_up(tmp_path, ONE_VALUE, f"{header}\n1,10\n2,20\n"))


@pytest.mark.parametrize(
    ("table", "text", "says"),
    [
        (FIELDS, "size,k,F [N]\n1,1,10\n2,1,20\n", "needs exactly one column 'F'"),
        (FIELDS, "size,k [%],F\n1,1,10\n2,1,20\n", "needs exactly one column 'k'"),
        (FIELDS, "size,k,F [kNm]\n1,1,10\n2,1,20\n", "needs exactly one column 'F'"),
        (FIELDS, "size,k,F,remark\n1,1,,a\n2,1,20,b\n", "Write - for an empty cell"),
    ],
)
def test_a_heading_in_another_unit_is_not_read_past(tmp_path, table, text, says):
    assert says in refusal(looked_up, tmp_path, table, text)
