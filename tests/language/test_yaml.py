"""The traps of PyYAML."""

from normwerk.language.reading.yaml_tree import parse_yaml
from support import refusal


def test_scalars_stay_as_typed():
    tree = parse_yaml("6.1: 1:50\n6.10: 010\nNO: 1.1e4\n", "file")
    assert tree == {"6.1": "1:50", "6.10": "010", "NO": "1.1e4"}


def test_a_value_knows_its_line_and_column():
    place = parse_yaml("a:\n  b: 3 m\n", "file")["a"]["b"].place
    assert (place.file, place.line, place.column) == ("file", 2, 6)


def test_a_duplicate_key_shows_both_places():
    message = refusal(parse_yaml, "a: 1\nb: 2\na: 3\n", "file")
    assert "given twice" in message and "file:1:1" in message and "file:3:1" in message


def test_a_decimal_comma_in_braces_is_kept():
    assert parse_yaml("x: {a: 0,9, b: 1,25 m}", "file")["x"] == {"a": "0,9", "b": "1,25 m"}


def test_a_comma_that_cuts_a_value_is_refused():
    assert "has no value" in refusal(parse_yaml, "x: {a: min(b, c)}", "file")
    assert "ambiguous" in refusal(parse_yaml, "x: [0,9, 1]", "file")


def test_aliases_cannot_blow_up():
    lines = ["a0: &a0 [x, x]", *(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]" for i in range(1, 60))]
    assert "limit" in refusal(parse_yaml, "\n".join(lines), "file")


def test_tags_are_refused():
    assert "tags" in refusal(parse_yaml, "a: !!python/name:print", "file")
