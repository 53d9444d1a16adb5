"""The record that a report carries: attached to a PDF, or embedded in HTML."""

import base64
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress

from normwerk.language import limits
from normwerk.language.errors import error

_HTML = re.compile(rb"(?:\xef\xbb\xbf)?\s*<(?:!|html)", re.IGNORECASE)
_EMBEDDED = re.compile(rb'id="record\.json" value="([A-Za-z0-9+/=]+)"')
# An attachment is a stream of its own, also after another program has signed, merged or saved the file.
_ATTACHED = re.compile(rb"/EmbeddedFile\b.{0,1000}?stream\r?\n", re.DOTALL)
_MOST_ATTACHMENTS = 50


def is_report(content: bytes) -> bool:
    return content.startswith(b"%PDF-") or bool(_HTML.match(content))


def attached_record(content: bytes, name: str) -> bytes:
    found = _in_pdf(content) if content.startswith(b"%PDF-") else _in_html(content)
    records = {part for part in found if part.lstrip().startswith(b"{") and b'"seal"' in part}
    if len(records) > 1:
        raise error("verify.several_attached", name=name)
    if not records:
        is_damaged = b"record.json" in content
        raise error("verify.attachment_damaged" if is_damaged else "verify.nothing_attached", name=name)
    return records.pop()


def _in_html(content: bytes) -> Iterator[bytes]:
    for encoded in _EMBEDDED.findall(content):
        with suppress(ValueError):
            yield base64.b64decode(encoded)


def _in_pdf(content: bytes) -> Iterator[bytes]:
    room = limits.RECORD_BYTES
    for _, head in zip(range(_MOST_ATTACHMENTS), _ATTACHED.finditer(content), strict=False):
        try:
            part = zlib.decompressobj().decompress(memoryview(content)[head.end() :], max(room, 1))
        except zlib.error:  # stored as it is
            part = content[head.end() : content.find(b"endstream", head.end())][: max(room, 1)]
        room -= len(part)
        yield part
