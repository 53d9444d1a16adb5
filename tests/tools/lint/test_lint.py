"""`normwerk lint`: what fails, what only advises, and that all which ships is clean."""

import json

import pytest

from support import cli, small_pack, write

ABOUT = "title: {en: A, nl: A}, clause: '1'"


def lint(*arguments):
    status, out, err = cli("lint", *arguments, "--format", "json")
    assert not err
    found = json.loads(out)
    return status, *([item["message"] for item in found[kind]] for kind in ("problems", "advice"))


def problems(folder, body, results=("a",)):
    status, found, _ = lint(small_pack(folder, body.replace("ABOUT", ABOUT), results))
    assert status == int(bool(found))
    return found


@pytest.mark.slow
def test_all_that_ships_is_clean():
    assert lint("--strict") == (0, [], [])


def test_one_pass_finds_every_kind_of_problem(tmp_path):
    body = """
    inputs:
      x: {ABOUT, unit: m}
      idle: {ABOUT, unit: m}
    rules:
      a: {ABOUT, unit: m, formula: x * steps(1) * twice(1) * b * c}
      b: {ABOUT, formula: 1 + 1 m}
      c: {title: C, formula: typo, untit: m}
      forgotten: {ABOUT, value: 2}
    tables:
      steps: {ABOUT, keys: {k: band}, rows: {x < 1: 1, 1 < x <= 2: 2}}
      twice: {ABOUT, keys: {k: band}, rows: {x <= 1: 1, 1 <= x <= 2: 2}}
    checks:
      never_made: {ABOUT, require: x <= 1 m}
    """
    found = "\n".join(problems(tmp_path, body))
    for expected in (
        "unknown key 'untit'",
        "units do not match",
        "unknown name 'typo'",
        "d.c has no clause",
        "the rule d.forgotten is unused",
        "the input d.idle is unused",
        "the check d.never_made is unused",
        "d.steps has a gap between 'x < 1' and '1 < x <= 2'",
        "'x <= 1' and '1 <= x <= 2' overlap",
    ):
        assert found.count(expected) == 1
    assert len(found.splitlines()) == 9


@pytest.mark.parametrize(
    ("rows", "gaps"),
    [
        ("{x <= 1 m: 1, 1000 mm < x < 2 m: 2, x >= 2 m: 3}", 0),
        ("{x > 3: 3, x <= 1: 1, 1 < x <= 3: '-'}", 0),
        ("{x <= 1: 1, 1.1 <= x <= 2: 2, x > 3: 3}", 2),
    ],
)
def test_gaps_between_bands(tmp_path, rows, gaps):
    body = f"rules:\n  a: {{ABOUT, by: 1 m, keys: {{k: {{match: band, unit: m}}}}, rows: {rows}}}"
    assert ["has a gap" in message for message in problems(tmp_path, body)] == [True] * gaps


def test_a_gap_between_columns(tmp_path):
    body = "rules:\n  a: {ABOUT, by: [1, 1], keys: {k: word, n: band},"
    body += " columns: [x < 2, x > 3], rows: {1: [1, 2]}}"
    assert problems(tmp_path, body) == ["the table d.a has a gap between 'x < 2' and 'x > 3'"]


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("p * (1 m + 1 s)", "units do not match"),
        ("p + typo", "unknown name 'typo'"),
        ("1 kN", "wrong unit"),
        ("p^2 / p + 1 m", ""),
        ("integral(x / 1 m for x from 0 to p)", ""),
        ("if p == 'big' then 2 m else 1 m", ""),
    ],
)
def test_a_function_that_nothing_calls_is_checked_too(tmp_path, formula, fault):
    body = "rules:\n  a: {ABOUT, value: 1}\n"
    body += f'functions:\n  f: {{ABOUT, parameters: p, unit: m, formula: "{formula}"}}'
    *faults, unused = problems(tmp_path, body)
    assert unused == "the function d.f is unused"
    assert [fault in message for message in faults] == ([True] if fault else [])


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("variants:\n  v: {with: {typo: 1}}", "unknown name 'typo'"),
        ("needs:\n  n: {unit: metrs}", "unknown unit"),
        ("inputs:\n  i: {type: flag, range: x > 0}", "a flag has no 'range'"),
        ("tables:\n  t: {keys: {k: {outside: clamp}}, rows: {1: 1}}", "matches by word"),
        ("axes:\n  n: {members: [p], roles: p}", "only an axis of subsets"),
        ("checks:\n  c: {require: a < 2, examples: [{given: {a: 1}}]}", "needs either 'expect'"),
        ("keeps: [d.a]", "only an annex can keep"),
    ],
)
def test_what_is_said_in_vain(tmp_path, body, fault):
    assert any(
        fault in message for message in problems(tmp_path, f"rules:\n  a: {{ABOUT, value: 1}}\n{body}")
    )


def test_a_rule_that_only_reads_itself_is_unused(tmp_path):
    body = "rules:\n  a: {ABOUT, value: 1}\n  b: {ABOUT, value: 1, valid: {require: b > 0, because: So}}"
    assert problems(tmp_path, body) == ["the rule d.b is unused"]


def test_a_list_of_plain_values_is_used_or_unused_as_a_whole(tmp_path):
    lists = "inputs:\n  xs: {ABOUT, type: list}\n  ys: {ABOUT, type: list}\n"
    body = lists + "rules:\n  a: {ABOUT, formula: sum(xs over xs)}"
    assert problems(tmp_path, body) == ["the input d.ys is unused"]


def test_an_unreadable_file_is_the_only_problem(tmp_path):
    pack = small_pack(tmp_path, f"rules:\n  a: {{{ABOUT}, formula: b}}", ["a"])
    write(pack / "more.yaml", "scope: d\nrules: {b: 1")
    assert ["not valid YAML" in message for message in lint(pack)[1]] == [True]


def test_titles_and_translations_only_advise(tmp_path):
    body = "rules:\n  a: {title: {en: A, nl: A}, clause: '1', formula: b, assumption: So}\n"
    body += "  b: {clause: '2', value: 1}"
    pack = small_pack(tmp_path, body, ["a"])
    advice = ["d.b has no title", "demo has no title", "the 'assumption' of d.a has no Dutch translation"]
    assert lint(pack) == (0, [], advice)
    assert lint(pack, "--strict")[0] == 1
    assert cli("lint", pack).out.endswith("Checked 1 pack: no problems, 3 points of advice.\n")


def test_a_pack_in_one_language_is_told_so_once(tmp_path):
    pack = small_pack(tmp_path, "rules:\n  a: {title: A, formula: b}\n  b: {title: B, value: 1}", ["a"])
    assert sum("translation" in message for message in lint(pack)[2]) == 1


@pytest.mark.parametrize("first_line", ["builds_on: [en-1990:2002]", "title: Office"])
def test_a_five_line_overlay_is_clean(tmp_path, first_line):
    overlay = f"{first_line}\nreplace:\n  basis.xi:\n    value: 0.9\n    reason: Office policy\n"
    assert lint(write(tmp_path / "office" / "pack.yaml", overlay).parent, "--strict") == (0, [], [])


@pytest.fixture
def base(tmp_path):
    body = f"pack: demo:1\nrules:\n  a: {{{ABOUT}, formula: b}}\n  b: {{{ABOUT}, national: true, value: 1}}"
    return small_pack(tmp_path, body, ["a"])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("keeps: [d.b]", []),
        ("keeps: [b, d.a]", [f"'keeps' names '{n}', which is no national parameter" for n in ("b", "d.a")]),
        ("keeps: [d.b]\nreplace: {d.b: {value: 2}}", ["d.b is both kept and replaced"]),
    ],
)
@pytest.mark.parametrize("header", ["annex_to: ../demo", "annex_to: demo:1\nbuilds_on: ../demo"])
def test_what_an_annex_keeps(base, header, body, expected):
    assert lint(write(base.parent / "annex" / "pack.yaml", f"{header}\n{body}").parent)[1] == expected


def test_a_stack_is_also_checked_as_a_whole(base):
    change = "builds_on: ../demo\nreplace: {d.b: {value: 2}}"
    one, two = (write(base.parent / name / "pack.yaml", change).parent for name in ("one", "two"))
    assert lint(base, one, two)[1] == []
    assert lint(f"{base},{one},{two}")[1] == ["one and two both change d.b, and neither builds on the other"]


def test_unknown_norms_are_bad_input(base):
    assert cli("lint", base, "--norms", "nowhere").status == 2
