"""A user's own pack, with HTML in its texts, and the page's server on it."""

import pytest

from normwerk.frontends.web.app import create_app
from normwerk.frontends.web.served import OwnPack, ServedFiles
from support import write

PACK = """
scope: shelf
evidence: primary
title: Shelves <img src=x onerror=alert(1)>
inputs:
  length: {title: {en: Length, nl: Lengte}, symbol: L, unit: m, range: 0.1 m <= x <= 40 m}
  load: {title: {en: Load, nl: Last}, symbol: q, unit: kN/m2, default: 1 kN/m2}
  braced: {title: {en: Braced, nl: Geschoord}, type: flag, default: false}
  grade: {title: {en: Grade, nl: Klasse}, type: choice, choices: [C18, C24], default: C24}
  sag_limit: {title: {en: Sag allowed, nl: Toegestane zakking}, type: fraction, words: [none], optional: true}
  things:
    title: {en: Things, nl: Spullen}
    type: list
    optional: true
    fields:
      weight: {title: {en: Weight, nl: Gewicht}, unit: kN}
      owner: {title: {en: Owner, nl: Eigenaar}, type: word, optional: true}
rules:
  capacity:
    title: Capacity <script>alert(1)</script>
    clause: 1 <b>bold</b>
    unit: kN
    formula: (if braced then 20 kN else 10 kN) * (if grade == "C18" then 0.5 else 1)
  F:
    title: {en: Total force, nl: Totale kracht}
    clause: "2"
    unit: kN
    formula: load * length * 1 m + sum(things.weight over things)
checks:
  strength: {title: {en: Strength, nl: Sterkte}, clause: "3", concern: strength, require: F <= capacity}
  sag:
    title: {en: Sag, nl: Zakking}
    clause: "4"
    concern: deflection
    require: 0.002 <= sag_limit
    not_applicable: [{when: sag_limit == "none", because: No limit}]
    inconclusive:
      - when: not given(sag_limit)
        because: {en: No sag_limit was given, nl: Er is geen sag_limit opgegeven}
words:
  none: {en: none, nl: geen}
calculations:
  shelf:
    title: {en: Shelf, nl: Plank}
    results: {F: F}
    checks: [strength, sag]
    sizing: {capacities: [length]}
"""


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    write(folder / "shelves" / "pack.yaml", PACK)
    write(folder / "unnamed" / "pack.yaml", PACK)  # it lies beside the other, but was never given
    return ServedFiles((OwnPack("./shelves", folder),), review=OwnPack("./review", folder))


@pytest.fixture(scope="session")
def client(served):
    return create_app(served).test_client()
