"""The catalogues hold the same messages, and exactly those that the engine uses."""

import pickle
import re
from string import Formatter

import pytest

from normwerk.language.errors import error, suggest
from normwerk.language.messages import CATALOGUE, LANGUAGES, catalogue, localized, using_language
from support import ROOT

AREAS = sorted({file.stem for file in CATALOGUE.glob("*/*.toml")})
ENGINE = ROOT / "engine" / "normwerk"
SOURCE = "\n".join(file.read_text(encoding="utf-8") for file in ENGINE.rglob("*.py"))


def parameters(texts):
    return {key: {name for _, name, _, _ in Formatter().parse(text) if name} for key, text in texts.items()}


@pytest.mark.parametrize("area", AREAS)
def test_every_language_has_the_same_messages_and_parameters(area):
    for language in LANGUAGES:
        own, english = (parameters(catalogue(code, area)) for code in (language, "en"))
        if area == "shapes":  # the description of a key exists in English only
            own["add"].add("what")
        assert own == english


def test_every_code_in_the_source_is_in_the_catalogue():
    used = set(re.findall(r'\b(?:message|say|error|problem)\(\s*"([a-z_]+)\.([a-z0-9_]*[a-z0-9])"', SOURCE))
    assert used
    assert [f"{area}.{key}" for area, key in sorted(used) if key not in catalogue("en", area)] == []


def test_no_error_is_written_as_plain_text():
    assert (
        re.findall(r"""(?:\b(?:error|problem|Problem|FormulaError)\(\s*|\bhint=)f?"[^"{]* .*""", SOURCE) == []
    )


def test_every_message_is_used():
    """A code is written out, or put together from a written start."""
    written = set(re.findall(r"""["']([a-z_]+\.[a-z0-9_]+)["']""", SOURCE))
    starts = re.findall(r"""f["']([a-z_]+\.[a-z0-9_]*)\{""", SOURCE)
    starts += [code for code in written if code.endswith("_")]
    starts += [f"{area}." for area in re.findall(r'catalogue\([^,]+, "(\w+)"\)', SOURCE)]
    codes = (f"{area}.{key}" for area in AREAS for key in catalogue("en", area))
    unused = [code for code in codes if not {code, re.sub("_(hint|one)$", "", code)} & written]
    assert [code for code in unused if not code.startswith(tuple(starts))] == []


def test_an_error_is_worded_in_the_language_of_whoever_prints_it():
    raised = pickle.loads(pickle.dumps(error("errors.too_many", limit=3, hint=suggest("spam", ["span"], ""))))
    assert str(raised) == "the search stopped at the limit of 3 problems\n  Did you mean 'span'?"
    with using_language("nl"):
        assert str(raised) == "het zoeken is gestopt bij de grens van 3 problemen\n  Bedoelt u 'span'?"
    assert raised.problems[0].code == "errors.too_many"
    assert localized({"de": "Breite"}, "nl") == "Breite"
