"""A report carries its record, so that whoever is handed one can verify and explain it."""

import base64
import hashlib

import pytest

import normwerk
from shelf import reference, shelf
from support import cli


@pytest.fixture(params=["pdf", "html"])
def handed(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    normwerk.report(shelf().run(), file := tmp_path / f"shelf.{request.param}")
    return file


def test_a_report_is_verified_and_explained_without_its_packs(handed):
    status, out, _ = cli("verify", handed, "--as-made")
    text = " ".join(out.split())
    assert status == 0
    assert "attached to the report, and not the printed pages" in text
    assert f"strength {reference()['strength']:.2f} pass" in text
    assert hashlib.sha256(shelf().run().to_json().encode()).hexdigest() in text
    assert "1.852" in cli("explain", handed, "sagging", "--formula").out
    assert cli("verify", handed.parent, "--as-made").status == 0


def test_a_damaged_attachment_is_reported_and_not_skipped(handed):
    content = handed.read_bytes()
    at = content.index(b"/EmbeddedFile/" if handed.suffix == ".pdf" else b"record.json") + 600
    handed.write_bytes(content[:at] + b"?" * 40 + content[at + 40 :])
    assert "damaged" in cli("verify", handed).err
    assert cli("verify", handed.parent).status == 1


def test_an_edit_of_the_embedded_record_is_found(tmp_path):
    result, file = shelf().run(), tmp_path / "shelf.html"
    normwerk.report(result, file)
    true, false = (
        base64.b64encode(result.to_json().replace("fail", word).encode()) for word in ("fail", "pass")
    )
    file.write_bytes(file.read_bytes().replace(true, false))
    assert "edited: verdict" in cli("verify", file, "--as-made").out
    file.write_bytes(b"<html></html>")
    assert "carries no record" in cli("verify", file).err
