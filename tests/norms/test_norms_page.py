import runpy

import pytest

from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from support import ROOT

PAGE = (ROOT / "docs" / "norms.md").read_text(encoding="utf-8")


def test_the_page_is_current():
    assert runpy.run_path(ROOT / "tools" / "norms_page.py")["page"]() == PAGE, "Run tools/norms_page.py"


@pytest.mark.parametrize("key", ["source", "scope_note", "leaves_out"])
def test_every_shipped_pack_states_its_bounds(key):
    packs = map(load_pack, library.shipped_packs().values())
    assert [pack.id for pack in packs if not pack.header.get(key)] == []
