"""The page, driven in headless Chromium."""

import json
import os
import re
import shutil
import threading

import pytest

from normwerk.frontends.web.server import listening
from support import EXAMPLES, cli, write

playwright = pytest.importorskip("playwright.sync_api", reason="the page's tests need playwright")
expect = playwright.expect

NAMES = (os.environ.get("NORMWERK_BROWSER", "chromium"), "chromium-browser", "google-chrome")
BROWSER = next(filter(None, map(shutil.which, NAMES)), None)
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not BROWSER, reason="no Chromium: install it, or set NORMWERK_BROWSER to its path"),
]

PATIENCE = 60_000  # ms; only a failing test waits this long
MARKUP = "<img src=x onerror=alert(1)> & <b>"
# The texts and controls that stick out of their card or of the window, or that do not fit their own box.
CLIPPED = """() => {
  const boxes = "th, dt, p, button, .badge";
  function isClipped(element) {
    const edge = element.closest(".card")?.getBoundingClientRect().right ?? innerWidth;
    const overflows = element.matches(boxes) && element.scrollWidth > element.clientWidth + 1;
    return overflows || element.getBoundingClientRect().right > edge + 1;
  }
  return [...document.querySelectorAll(`#bar *, .stack > *, .card :is(${boxes}, label, input, select)`)]
    .filter((element) => element.checkVisibility() && isClipped(element))
    .map((element) => element.outerHTML.slice(0, 120))
    .concat(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []);
}"""


@pytest.fixture(scope="module")
def tab(served):
    expect.set_options(timeout=PATIENCE)
    with listening(served, 0) as server, playwright.sync_playwright() as driver:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = driver.chromium.launch(executable_path=BROWSER, args=["--disable-gpu", "--disable-quic"])
        tab = browser.new_page(locale="en")
        tab.set_default_timeout(PATIENCE)
        tab.faults = []
        tab.on("pageerror", lambda fault: tab.faults.append(fault))
        tab.on("request", lambda r: r.url.startswith((server.url, "data:", "blob:")) or tab.faults.append(r))
        tab.on("dialog", lambda box: (box.type == "alert" and tab.faults.append(box), box.accept()))
        tab.goto(server.url)
        yield tab
        browser.close()
        server.shutdown()


@pytest.fixture
def page(tab):
    """One tab serves all tests, as starting another costs more than most of them."""
    tab.set_viewport_size({"width": 1366, "height": 768})
    speak(tab, "en")
    yield tab
    faults, tab.faults = tab.faults, []
    assert faults == []


def at(page, name):
    return page.locator(f'[id="{name}"]')


def press(page, name):
    at(page, name).dispatch_event("click")


def settle(page):
    page.wait_for_selector("#work:not(.stale) #answers[aria-busy=false]")


def speak(page, language):
    if at(page, f"language-{language}").get_attribute("aria-pressed") != "true":
        press(page, f"language-{language}")
        page.wait_for_selector(f"#language-{language}[aria-pressed=true]")


def start(page, button):
    press(page, "to-start")
    press(page, button)
    settle(page)


def enter(page, **texts):
    for name, text in texts.items():
        at(page, f"input-{name}").fill(text)
    settle(page)


def open_file(page, path):
    with page.expect_file_chooser() as chooser:
        at(page, "open").click()
    chooser.value.set_files(path)


def downloaded(page, button):
    with page.expect_download() as download:
        press(page, button)
    return download.value.path()


def test_the_checks_follow_the_form_and_a_fault_stands_at_its_field(page):
    start(page, "example-joist-floor.yaml")
    assert at(page, "verdict").get_attribute("class") == "fail"
    assert at(page, "check-bending").inner_text() == "0.69"  # the joist sheet's
    enter(page, span="2,5")
    assert at(page, "verdict").get_attribute("class") == "pass"
    enter(page, span="3430")
    assert "lies outside its range" in at(page, "input-span-message").inner_text()
    assert at(page, "verdict").get_attribute("class") == "refused"
    assert page.locator("[data-check]").count() == 0
    enter(page, span="343cm", partitions="800\u00a0N/m²")
    assert at(page, "check-bending").inner_text() == "0.69"
    assert at(page, "input-span-message").inner_text() == ""


def test_a_pass_is_withdrawn_until_the_latest_keystroke_has_its_answer(page):
    start(page, "new-shelf")
    enter(page, length="2", sag_limit="L/250")
    held = []
    page.route("**/api/run*", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/run*"):
        at(page, "input-length").fill("3")
    at(page, "input-length").fill("30")
    assert at(page, "verdict").get_attribute("class") == "waiting"
    held[0].continue_()
    settle(page)
    assert at(page, "check-strength").inner_text() == "3.00"


def test_a_form_is_filled_in_as_the_dutch_type(page):
    speak(page, "nl")
    start(page, "new-shelf")
    assert at(page, "input-length").get_attribute("placeholder") == "verplicht"
    enter(page, length="2,5", load="2\u00a0kN/m²")
    assert at(page, "check-strength").inner_text() == "0,50"  # 5 kN of 10
    assert at(page, "verdict").locator("strong").inner_text() == "Onvolledig"
    page.get_by_text("Invullen: Toegestane zakking").click()
    page.keyboard.type("L/250")
    settle(page)
    assert at(page, "check-sag").inner_text() == "0,50"
    enter(page, sag_limit="1:400")
    assert at(page, "check-sag").inner_text() == "0,80"
    enter(page, sag_limit="Geen", load="1,250")
    assert page.locator("[data-check=sag] .badge").inner_text() == "n.v.t."
    assert "gelezen als 1,25 kN/m2, niet als 1250" in at(page, "input-load-message").inner_text()


def test_an_opened_file_is_shown_as_it_is_read_and_its_text_stays_text(page, tmp_path):
    inputs = f"{{length: 200cm, braced: ja, grade: c18, things: [{{name: '{MARKUP}', weight: −1 kN}}]}}"
    text = f"title: '{MARKUP}'\ncalculation: shelf\nnorms: ../lib/shelves\ninputs: {inputs}\n"
    (tmp_path / "mine.yaml").write_bytes(text.encode("utf-16"))
    open_file(page, tmp_path / "mine.yaml")
    expect(page.locator("#stacks h1")).to_have_text(MARKUP)
    settle(page)
    assert [at(page, f"input-{name}").input_value() for name in ("braced", "grade")] == ["true", "C18"]
    assert at(page, "check-strength").inner_text() == "0.10"  # 2 kN less 1, of 20 kN halved
    press(page, "check-strength")
    press(page, "use-1")
    expect(page.locator("#derivation h2")).to_have_text("Capacity <script>alert(1)</script>")
    assert page.locator("main :is(script, b, img[src=x])").count() == 0
    page.get_by_role("link", name="1 <b>bold</b>").click()
    expect(page.locator("#pack h1")).to_have_text("Shelves <img src=x onerror=alert(1)>")
    expect(page.locator("#pack .rule[open] pre")).to_contain_text("if braced then 20 kN")
    open_file(page, write(tmp_path / "bad.yaml", f"calculation: shelf\n'{MARKUP}': 1\n"))
    expect(at(page, "alert")).to_contain_text(MARKUP)


def test_a_list_is_edited_and_the_saved_case_runs_to_the_same_result(page, served):
    start(page, "new-shelf")
    for _ in range(3):
        at(page, "input-things").click()
    enter(page, length="2", **{f"things.{n}.weight": text for n, text in enumerate(("1,5", "9", "500 N"), 1)})
    page.get_by_label("Remove Things 2").click()
    settle(page)
    assert at(page, "result-F").inner_text() == "4"
    page.reload()
    settle(page)
    path = shutil.copy(downloaded(page, "save"), served.given[0].folder / "saved.yaml")
    record = json.loads(cli("run", path, "--format", "json").out)
    assert record["results"]["F"]["value"] == pytest.approx(4)
    assert json.loads(downloaded(page, "record").read_bytes()) == record
    assert downloaded(page, "report_pdf").read_bytes().startswith(b"%PDF")
    assert '<html lang="en">' in downloaded(page, "report_html").read_text("utf-8")


def test_loads_follow_their_action_when_it_is_renamed(page):
    start(page, "example-column.yaml")
    before, name = at(page, "check-buckling_z").inner_text(), at(page, "input-actions.1.name").input_value()
    assert at(page, "input-loads.1.action").input_value() == name
    enter(page, **{"actions.1.name": MARKUP})
    assert at(page, "input-loads.1.action").input_value() == MARKUP
    assert at(page, "check-buckling_z").inner_text() == before
    assert MARKUP in page.locator("[data-check=buckling_z]").inner_text()


def test_a_number_leads_to_its_derivation_and_a_search_to_a_case_that_passes(page):
    start(page, "example-joist-floor.yaml")
    at(page, "check-bending").click()
    page.locator("#derivation math a").nth(1).click()
    expect(page.locator("#derivation h2")).to_have_text("Design bending strength")
    assert "11.08" in page.locator("#derivation .equation").text_content()  # 0.8 * 18 / 1.3
    page.keyboard.press("Escape")
    for search, found in (("search-span", "Largest span: 2.9"), ("search-", "Lightest section")):
        enter(page, span="3.43")
        press(page, search)
        expect(at(page, "solution")).to_contain_text(found)
        press(page, "apply")
        settle(page)
        assert at(page, "verdict").get_attribute("class") == "pass"


def test_norms_are_switched_and_compared(page):
    open_file(page, EXAMPLES / "tower.yaml")
    expect(at(page, "result-c_s_c_d")).to_have_text("0.9307")
    page.wait_for_function("() => document.querySelector('#figures img')?.naturalWidth > 0")
    press(page, "compare")
    expect(at(page, "result-c_s_c_d-1")).to_contain_text("0.910")  # the article has 0.931 and 0.910
    assert page.locator(".causes li").count() > 0
    assert "nl-gen2" in downloaded(page, "comparison_html").read_text("utf-8")
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate(CLIPPED) == []
    page.get_by_label("Stop comparing").click()
    at(page, "norms").select_option("nl-gen2")
    settle(page)
    assert at(page, "result-c_s_c_d").inner_text().startswith("0.910")


def test_a_pack_is_left_behind_where_the_other_profile_cannot_take_it(page, tmp_path):
    text = (
        (EXAMPLES / "joist-floor.yaml").read_text("utf-8").replace("en-338:2009", "nen-8700-alteration:2011")
    )
    open_file(page, write(tmp_path / "old.yaml", text))
    expect(page.locator(".chip")).to_contain_text("nen-8700")
    expect(at(page, "left-out")).to_contain_text("fire")
    press(page, "compare")
    expect(page.locator(".chip")).to_have_count(2)
    at(page, "other").select_option("tgb-1955")
    expect(page.locator("#comparison:not(.stale) .concerns")).to_contain_text("Load factor")
    expect(at(page, "stacks")).to_contain_text("nen-8700-alteration:2011 is left out")
    at(page, "range-0-from").fill("2")
    at(page, "range-0-to").fill("5,5")
    press(page, "run-study")
    expect(at(page, "findings")).to_contain_text("pass → fail")
    page.wait_for_function("() => document.querySelector('#findings img')?.naturalWidth > 0")


def test_typing_goes_on_during_a_search_and_a_spreadsheet_is_run(page, tmp_path):
    start(page, "new-shelf")
    enter(page, length="2", sag_limit="L/250")
    press(page, "fold-limit_table")
    at(page, "table-column").select_option("load")
    at(page, "table-values").fill("; ".join(str(1 + number / 9000) for number in range(9000)))
    press(page, "make-table")  # this would take minutes
    expect(at(page, "limits")).to_contain_text("Searching")
    enter(page, length="4")
    assert (at(page, "check-strength").inner_text(), at(page, "limits").inner_text()) == ("0.40", "")
    at(page, "table-values").fill("2; 4")
    press(page, "make-table")
    expect(page.locator("#limits td strong")).to_have_text(["5.000", "2.500"])
    press(page, "fold-spreadsheet")
    with page.expect_file_chooser() as chooser:
        at(page, "choose-sheet").click()
    chooser.value.set_files(write(tmp_path / "rows.csv", "id,length [m]\nA,5\nB,20\n"))
    expect(page.locator("#rows .badge")).to_have_text(["pass", "fail"])
    assert downloaded(page, "rows-xlsx").read_bytes().startswith(b"PK")


def test_rules_are_ticked_off_and_the_verdict_then_says_so(page, served):
    start(page, "new-shelf")
    enter(page, length="2", sag_limit="L/250")
    press(page, "to-review")
    press(page, "agrees-0")
    expect(page.locator("#review .message").first).to_contain_text("name is missing")
    at(page, "reviewer").fill("AB")
    press(page, "agrees-0")
    at(page, "remark-1").fill("It says 12 kN")
    press(page, "wrong-1")
    expect(at(page, "reviewed")).to_contain_text("2 of")
    press(page, "to-work")
    expect(at(page, "left-out")).to_contain_text("held against the printed norm, by AB")
    expect(at(page, "problems")).to_contain_text("It says 12 kN")
    saved = shutil.copy(downloaded(page, "save"), served.given[0].folder / "reviewed.yaml")
    assert "marked wrong by AB" in " ".join(cli("run", saved).out.split())


def test_a_beam_over_two_spans_is_drawn_while_it_is_typed(page):
    start(page, "example-beam.yaml")
    enter(page, span="", width="")
    for _ in range(2):
        press(page, "input-spans")
    page.evaluate("document.querySelectorAll('#form details').forEach((part) => (part.open = true))")
    enter(page, **{"spans.1.value": "2,75", "spans.2.value": "310 cm", "loads.2.at": "anywhere"})
    assert "may stand anywhere" in at(page, "problems").inner_text()  # but not in a permanent action
    expect(page.locator("#sketch:not(.stale) img")).to_have_attribute(
        "src", re.compile(r"%3E2\.75.*%3E3\.1", re.S)
    )
    enter(page, width="71", **{"loads.2.at": "1", "actions.2.group": "floors", "actions.3.group": "Floors"})
    assert at(page, "check-bending").inner_text() != "–"
    saved = downloaded(page, "save").read_text("utf-8")
    assert "spans: ['2,75 m', 310 cm]" in saved
    assert "# the permanent load includes it" in saved


def test_a_project_is_built_and_a_change_shows_downstream(page, tmp_path):
    def state_of(name):
        return at(page, f"part-{name}").locator(".state").inner_text()

    def choose(**words):
        for name, word in words.items():
            at(page, f"input-{name}").select_option(word)
            settle(page)

    start(page, "example-joist-floor.yaml")
    press(page, "add-part")
    at(page, "first-part").fill("floor")
    at(page, "new-part").fill("trimmer")
    at(page, "new-calculation").select_option("timber-beam")
    press(page, "create-part")
    settle(page)
    assert (state_of("floor"), state_of("trimmer")) == ("1.51 fail", "no result")
    press(page, "carry")
    settle(page)
    choose(**{"loads.1.carries": "floor", "loads.1.support": "left", "strength_class": "C24"})
    enter(page, span="2", width="71", depth="221", bearing_length="100")
    assert state_of("trimmer").endswith("pass")
    before = state_of("trimmer")
    press(page, "part-floor")
    settle(page)
    enter(page, span="")
    assert (state_of("trimmer"), page.locator("#project-verdict .state").inner_text()) == (
        "waits",
        "Incomplete",
    )
    enter(page, span="2 * 1,4 m")
    assert float(state_of("trimmer").split()[0]) < float(before.split()[0])
    press(page, "fold-this_part")
    at(page, "part-name").fill("attic")
    at(page, "part-name").press("Enter")
    settle(page)
    assert "carries attic" in at(page, "part-trimmer").inner_text()
    page.reload()
    settle(page)
    saved = shutil.copy(downloaded(page, "save"), tmp_path / "job.yaml")
    assert "# A Dutch calculation sheet's floor" in saved.read_text("utf-8")
    record = json.loads(cli("run", saved, "--format", "json").out)
    highest = max(check["unity"] or 0 for check in record["parts"]["trimmer"]["checks"].values())
    assert state_of("trimmer") == f"{highest:.2f} pass"
    assert json.loads(downloaded(page, "record").read_bytes())["verdict"] == record["verdict"]


def test_a_shared_list_is_edited_for_all_parts_or_for_one_and_saved(page, served):
    def unities():
        settle(page)
        return [at(page, f"part-{name}").locator(".state").inner_text()[:4] for name in ("top", "low")]

    text = """\
norms: ./shelves
values: {bay: 2 m}  # measured
inputs:
  Things:
    - {name: books, weight: 1 kN}  # estimated
inputs_for:
  ./shelves: {load: 1 kN/m2}
parts:
  top: {calculation: shelf, inputs: {length: bay, sag_limit: none}}
  low: {calculation: shelf, inputs: {length: bay / 2, sag_limit: none}}
"""
    folder = served.given[0].folder
    open_file(page, write(folder / "shared.yaml", text))
    expect(at(page, "input-length-message")).to_have_text("= 2 m")
    enter(page, **{"things.1.weight": "3"})
    assert unities() == ["0.50", "0.40"]  # 2 + 3 and 1 + 3 kN, of 10
    press(page, "to-shared")
    at(page, "values-bay").fill("3 m")
    at(page, "inputs-./shelves-load").fill("2")
    assert unities() == ["0.90", "0.60"]
    press(page, "owner-things")
    page.get_by_label("Remove Things 1").click()
    assert unities() == ["0.60", "0.60"]
    saved = shutil.copy(downloaded(page, "save"), folder / "shared.yaml")
    assert re.findall("# .*", saved.read_text("utf-8")) == ["# measured", "# estimated"]
    parts = json.loads(cli("run", saved, "--format", "json").out)["parts"]
    assert [part["results"]["F"]["value"] for part in parts.values()] == pytest.approx([6, 6])
    press(page, "owner-things")
    assert unities() == ["0.90", "0.60"]


def test_nothing_is_clipped_on_a_laptop_or_a_phone(page):
    speak(page, "nl")  # its words are the longer ones
    for name in ("floor-vibration", "column", "joist-floor"):
        start(page, f"example-{name}.yaml")
        page.evaluate("document.querySelectorAll('#work details').forEach((part) => (part.open = true))")
        for width in (1366, 360):
            page.set_viewport_size({"width": width, "height": 768})
            assert (name, width, page.evaluate(CLIPPED)) == (name, width, [])
