"""Users' packs and programs know our definitions by name, so a released name stays."""

import pytest

from normwerk.core.packs.library import INSTALLED
from normwerk.core.packs.loader import load_pack
from normwerk.tools.verify.releases import releases


def names_in(library):
    """What its packs define, by kind and name, and what each calculation makes and gives."""
    names = {("profile", name) for name in library.profiles()}
    for folder in (*(library.root / "rules").iterdir(), *library.shipped_packs().values()):
        pack = load_pack(folder, library.root)
        assert not pack.problems
        names.add(("pack", pack.id))
        for definition in (*pack.definitions, *pack.changes):
            fields, name = definition.fields, definition.name
            if definition.kind not in ("replace", "withdraw"):
                # A value stays a value, and a call a call, however it is worked out.
                kind = {"need": "rule", "table": "function"}.get(definition.kind, definition.kind)
                arguments = (
                    (*fields.get("parameters", ()), *fields.get("keys", ())) if kind == "function" else ()
                )
                names.add((kind, name, *arguments))
            words = (*fields.get("choices", ()), *fields.get("aliases", ()), *fields.get("words", ()))
            names |= {
                ("word", name, word.casefold())
                for word in (*words, *fields.get("rows", ()))
                if word.isalnum()
            }
        for part in pack.calculations:
            names |= {("result", part.name, name) for name in part.fields.get("results", ())}
            names |= {
                ("check", part.name, name.text.rpartition(".")[2]) for name in part.fields.get("checks", ())
            }
    return names


@pytest.mark.parametrize("version", releases())
def test_every_released_name_still_exists(version):
    released = names_in(releases()[version].library)
    assert len(released) > 1000
    assert sorted(released - names_in(INSTALLED)) == []
