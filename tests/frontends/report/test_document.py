import functools
import hashlib
import json
import re

import pytest
import typst

import normwerk
from normwerk.frontends.report.calculation import calculation_document
from normwerk.frontends.report.output import working_html
from normwerk.frontends.report.pdf import typst_arguments
from printed import page, text_of, with_class
from support import EXAMPLES, cli, demo, refusal, write

JOISTS = EXAMPLES / "joist-floor.yaml"
MARKUP = '<b id="x">&amp; ]]> #panic("no") $x$ *y* _z_ \\ {} @a // `'
SMALL = """
inputs:
  x: {title: Length, unit: m, default: 2 m}
  parts: {type: list, optional: true, fields: {y: {unit: m}}}
rules:
  z: {title: Reach, clause: "1.2", unit: m, formula: x + sum(parts.y over parts)}
  spare: {title: Twice the reach, unit: m, formula: 2 * z}
checks:
  short: {title: Shortness, require: z <= 3 m}
"""


@functools.cache
def joists():
    return normwerk.load_case(JOISTS).run()


def written(subject, folder, lang="en", **options):
    normwerk.report(subject, folder / "report.html", lang, **options)
    return (folder / "report.html").read_text(encoding="utf-8")


def rows(tree):
    return [[text_of(cell).strip() for cell in row] for row in tree.iter("tr")]


def test_the_joist_floor_in_dutch(tmp_path):
    source = written(joists(), tmp_path, "nl")
    tree = page(source)
    # The sheet's unity checks.
    assert ["Buiging", "EN 1995-1-1, 6.1.6, vgl. 6.11", "", "0,69", "voldoet"] in rows(tree)
    assert {"0,22", "0,74", "0,86"} <= {cell for row in rows(tree) for cell in row}
    assert "Eindoordeel: voldoet niet." in text_of(tree)
    assert "Valversnelling: 10 m/s² in plaats van 9,81 m/s²" in text_of(tree)
    assert hashlib.sha256(joists().to_json().encode()).hexdigest() in source
    assert not [number.text for number in tree.iter("mn") if "." in number.text]
    assert not re.findall(r"\b(?:the|and|with|load|table|eq)\b", text_of(tree))
    assert re.findall(r"<script|<link|<img|src=|url\(|https?:(?!//www\.w3\.org/2000/svg)", source) == []

    anchors = [element.get("id") for element in tree.iter() if element.get("id")]
    assert len(set(anchors)) == len(anchors)
    assert {link.get("href")[1:] for link in tree.iter("a")} <= set(anchors)
    (stress,) = (line for line in with_class(tree, "line") if text_of(line[0]).endswith("buigspanning"))
    assert [text_of(link) for link in stress.iter("a")] == ["MEd", "Wy"]
    assert text_of(stress[2]) == "EN 1995-1-1, 6.1.6"
    headings = [text_of(heading[0]) for heading in tree.iter("h2")]
    assert headings[1:5] == ["Invoer", "Belastingen", "Krachtsverdeling", "Buiging"]
    assert text_of(tree).index("Niet getoetst: brand") < text_of(tree).index("Voor de controleur")
    assert "′" not in source  # no symbol needs a prime


@pytest.mark.parametrize("case", ["joist-floor", "beam"])
def test_the_examples_fit_four_pages_in_the_longer_language(case, tmp_path):
    status, out, _ = cli("report", EXAMPLES / f"{case}.yaml", "-o", tmp_path / "a.pdf", "--lang", "nl")
    assert status == 0 and "eindoordeel: voldoet" in out
    assert 3 <= len(re.findall(rb"/Type\s*/Page\b", (tmp_path / "a.pdf").read_bytes())) <= 4


CONCISE = """
inputs:
  clear_length: {title: Clear length, symbol: b, unit: m}
  k: {title: Factor, default: 1}
  e: {title: Offset, unit: m, default: 0 m}
functions:
  twice: {title: Doubling, parameters: [t], formula: 2 * t}
rules:
  c: {title: Hidden step, unit: m, formula: clear_length / 4, mechanics: true}
  d: {title: Outcome of mechanics, unit: m, formula: 2 * c, mechanics: true}
  p: {title: Passed on, symbol: b, unit: m, formula: r}
  r: {title: Sum, unit: m, formula: k * twice(d) + e, assumption: The clear_length is measured.}
checks:
  short: {title: Shortness, require: p <= 5 m}
  other: {title: Never made, require: p <= 1 m, not_applicable: [{when: k > 0, because: No}]}
"""


def formulas(tree):
    return {text_of(line[0]): "".join(text_of(line[1][0]).split()) for line in with_class(tree, "line")}


def test_a_report_leaves_out_mechanics_and_what_counts_for_nothing(tmp_path):
    calculation = demo(tmp_path, CONCISE, checks=["short", "other"])
    result = calculation.run(clear_length="4 m")
    short, full = (page(written(result, tmp_path, full=full)) for full in (False, True))
    assert formulas(short) == {
        "Outcome of mechanics": "d=2m",
        "Passed on": "b′=2⋅d=2⋅2m=4m",
        "Shortness": "b′5m=4m5m=0.80≤1pass",
    }
    assert "The ‘Clear length’ is measured." in text_of(short) and "Never made" not in text_of(short)
    assert {"Hidden step", "Doubling", "Sum"} < formulas(full).keys() and "Never made" in text_of(full)
    counted = page(written(calculation.run(clear_length="4 m", k=1.1, e="0.1 m"), tmp_path))
    assert formulas(counted)["Passed on"] == "b′=k⋅2⋅d+e=1.1⋅2⋅2m+0.1m=4.5m"


def test_a_list_of_factors_names_every_member(tmp_path):
    body = """
inputs:
  parts: {type: list, fields: {y: {unit: m}}}
rules:
  found: {formula: 2 * parts.y / (1 m), mechanics: true}
  f: {title: Share, formula: if parts.y > 1 m then found else 1.5 * 3}
  z: {unit: m, formula: sum(f * parts.y over parts), mechanics: true}
"""
    result = demo(tmp_path, body, ["z"]).run(parts=[{"name": "a", "y": "1 m"}, {"name": "b", "y": "2 m"}])
    assert formulas(page(written(result, tmp_path)))["Share"] == "f=4.5(a);4(b)"


def test_the_heading_and_what_is_not_checked_stand_in_front_of_any_report(tmp_path):
    pack = demo(tmp_path, SMALL + "covers:\n  demo: {not_checked: [{text: ice}]}", ["z"])._case.norms[0]
    case = {"calculation": "demo", "norms": [pack], "author": "AB", "date": "2026-03-01"}
    result = normwerk.load_case(write(tmp_path / "case.yaml", json.dumps(case))).run()
    tree = page(written(result, tmp_path))
    assert rows(tree)[4:7] == [["Author", "AB"], ["Checked by", ""], ["Date", "2026-03-01"]]
    assert "Not checked: ice." in text_of(tree)
    assert normwerk.verify(result.record) and not normwerk.verify(result.record | {"author": "CD"})


def test_errata_and_unconfirmed_rules_stand_in_front_and_in_the_margin(tmp_path):
    tree = page(written(normwerk.load_case(EXAMPLES / "tower.yaml").run(), tmp_path))
    front = text_of(tree).partition("SHA-256")[0]
    assert all(words in front for words in ("Errata", "Unconfirmed rules.", "1.54 in place of 1.505"))
    flags = {text_of(flag) for source in with_class(tree, "source") for flag in with_class(source, "open")}
    assert {"erratum", "unconfirmed"} <= flags


def test_an_overlay_qualifies_the_verdict(tmp_path):
    base = demo(tmp_path, SMALL, checks=["short"])._case.norms[0]
    overlay = write(
        tmp_path / "office" / "pack.yaml", "replace:\n  d.z: {formula: x, reason: Parts do not count}"
    )
    text = text_of(page(written(normwerk.load("demo", [base, overlay.parent]).run(), tmp_path)))
    assert re.search(r"Verdict: pass\..*See below: departures from the norms", text)
    assert "Reach, changed by office: Parts do not count" in text
    assert "departs from the norm" in text


def test_a_near_miss_is_never_printed_as_equal(tmp_path):
    result = demo(tmp_path, SMALL, checks=["short"]).run(x="3.00002 m")
    (check,) = with_class(page(written(result, tmp_path)), "line")[-1:]
    assert re.search(r"3\.00002m3m=1\.0+1>1\sfail", text_of(check))


def test_a_long_table_keeps_the_highest_and_bounds_the_rest(tmp_path):
    body = SMALL.replace("z <= 3 m", "parts.y <= 10 m")
    parts = [{"y": f"{y} m"} for y in (1, 9, 2, 3, 4, 5, 6, 7, 8, 9)]
    run = demo(tmp_path, body, checks=["short"]).run(parts=parts)._run
    tree = page(f"<html><body>{working_html(run, run.checks['short'].ref)}</body></html>")
    assert [row[-1] for row in rows(tree)[-6:]] == ["0.90", "0.80", "0.70", "0.60", "0.50", "0.40"]
    assert "4 more, each equal to one of these or with a unity of at most 0.30" in text_of(tree)


def test_the_full_trace_adds_extras_and_places(tmp_path):
    body = SMALL + "covers:\n  demo: {extras: [spare]}"
    result = demo(tmp_path, body, checks=["short"]).run()
    short, full = written(result, tmp_path), written(result, tmp_path, full=True)
    assert ["Twice the reach" in short, "Twice the reach" in full, "pack.yaml:7" in full] == [
        False,
        True,
        True,
    ]


def test_users_text_stays_text(tmp_path):
    quoted = json.dumps(MARKUP)
    figure = f"""
figures:
  bar:
    title: {quoted}
    along: {{name: t, title: {quoted}, unit: m, from: 0 m, to: x}}
    panels: [{{title: {quoted}, unit: m, curves: [t * parts.y / x]}}]
covers:
  demo: {{figures: [bar]}}"""
    pack = demo(tmp_path, SMALL.replace("Reach", quoted) + figure, ["z"], ["short"])._case.norms[0]
    inputs = {"parts": [{"name": MARKUP, "y": "1 m"}, {"name": "b", "y": "2 m"}]}
    case = {"title": MARKUP, "project": MARKUP, "calculation": "demo", "norms": [pack], "inputs": inputs}
    result = normwerk.load_case(write(tmp_path / "case.yaml", json.dumps(case))).run()

    tree = page(written(result, tmp_path))
    assert tree.find(".//b") is None
    assert text_of(tree.find(".//h1")) == text_of(tree.find(".//figcaption")) == MARKUP
    assert [text.text for text in tree.iter("{http://www.w3.org/2000/svg}text")].count(MARKUP + " [m]") == 2

    arguments = typst_arguments(calculation_document(result._case, result._run))
    headings = json.loads(typst.query(selector="heading", field="body", **arguments))
    assert headings[0] == {"func": "text", "text": MARKUP}


def test_the_same_case_gives_the_same_pdf(tmp_path):
    calculation = demo(tmp_path, SMALL, ["z"])
    for name in ("a.pdf", "b.PDF"):
        normwerk.report(calculation.run(), tmp_path / name)
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.PDF").read_bytes()


def test_what_cannot_be_written_is_refused(tmp_path):
    result = demo(tmp_path, SMALL, ["z"]).run()
    assert "End its name in .html or .pdf" in refusal(normwerk.report, result, tmp_path / "a.docx")
    assert "cannot write" in refusal(normwerk.report, result, tmp_path / "no" / "a.html")
    assert "unknown language" in refusal(normwerk.report, result, tmp_path / "a.html", "de")
    assert "takes a result" in refusal(normwerk.report, "case.yaml", tmp_path / "a.html")
    earlier = write(tmp_path / "a.html", "earlier")
    assert cli("report", JOISTS, "--set", "span=-1 m", "-o", earlier).status == 2
    assert earlier.read_text() == "earlier"


def test_a_comparison_draws_each_step_from_one_stack_to_the_other(tmp_path):
    status, out, _ = cli(
        "report", EXAMPLES / "tower.yaml", "--compare", "nl", "nl-gen2", "-o", tmp_path / "c.html"
    )
    assert (status, out.split(" (")[-1]) == (0, "nl: pass; nl-gen2: pass)\n")
    tree = page((tmp_path / "c.html").read_text(encoding="utf-8"))
    (drawing,) = (
        figure[0] for figure in tree.iter("figure") if figure[0].get("aria-label") == "Structural factor"
    )
    start, *steps, end = (float(t.text.replace("−", "-")) for t in drawing if t.get("text-anchor") == "end")
    assert [start, end] == pytest.approx([0.931, 0.910], abs=5e-4)  # the article's
    assert start + sum(steps) == pytest.approx(end, abs=2e-4)
    first, last = (float(shape.get("cx")) for shape in drawing if shape.get("cx"))
    bars = [
        re.findall(r"([\d.]+),", shape.get("points"))[:2]
        for shape in drawing
        if shape.tag.endswith("polygon")
    ]
    lengths = [(float(after) - float(before)) * (end - start) / (last - first) for before, after in bars]
    assert lengths == pytest.approx(steps, abs=3e-4)


def test_a_comparison_lists_the_inputs_that_only_one_stack_has(tmp_path):
    first, second = (demo(tmp_path, SMALL, ["z"], ["short"])._case.norms[0] for _ in range(2))
    case = {"calculation": "demo", "norms": [first], "inputs_for": {second: {"x": "4 m"}}}
    result = normwerk.load_case(write(tmp_path / "case.yaml", json.dumps(case))).run()
    comparison = normwerk.compare(result, first, second)
    tree = page(written(comparison, tmp_path))
    assert ["Shortness", "0.667", "1.333 fail", "+0.667"] in rows(tree)
    assert re.search(r"Inputs under these norms alone\s*Lengthx4 m", text_of(tree))
    normwerk.report(comparison, tmp_path / "c.pdf", "nl")
    assert (tmp_path / "c.pdf").read_bytes().startswith(b"%PDF")
