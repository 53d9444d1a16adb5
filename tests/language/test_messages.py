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
        assert parameters(catalogue(language, area)) == parameters(catalogue("en", area))


def test_every_code_in_the_source_is_in_the_catalogue():
    used = set(re.findall(r'\b(?:message|say|error|problem)\(\s*"([a-z_]+)\.([a-z0-9_]+)"', SOURCE))
    assert used
    assert [f"{area}.{key}" for area, key in sorted(used) if key not in catalogue("en", area)] == []


def test_an_error_is_worded_in_the_language_of_whoever_prints_it():
    raised = pickle.loads(pickle.dumps(error("errors.too_many", limit=3, hint=suggest("spam", ["span"], ""))))
    assert str(raised) == "the search stopped at the limit of 3 problems\n  Did you mean 'span'?"
    with using_language("nl"):
        assert str(raised) == "het zoeken is gestopt bij de grens van 3 problemen\n  Bedoelt u 'span'?"
    assert raised.problems[0].code == "errors.too_many"
    assert localized({"de": "Breite"}, "nl") == "Breite"
