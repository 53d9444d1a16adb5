"""Bytes to text, whatever editor saved them."""

import codecs
import errno
import os
import re
import unicodedata
from pathlib import Path

from normwerk.language import limits
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\u200b\ufeff\u00ad") | {"\u2212": "-"}
)
# Accents, signs and punctuation in UTF-8. No text in Windows-1252 holds these pairs.
_SURELY_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x88]")
_ACCENTED = "[àáâäçèéêëíîïñóôöúûüßÄÉÖÜ]"
_IN_A_WORD = re.compile(
    rf"(?<=[A-Za-z]){_ACCENTED}|{_ACCENTED}(?=[a-z])|[“„‘](?=\w)|(?<=\w)[”…](?!\w)|[€Ø×’]"
)
_IN_A_UNIT = re.compile(r"(?<=m)[²³](?![A-Za-z])|(?<=[\d\[(])°")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as reason:
        raise unreadable(path, reason) from None
    if len(content) > limit:
        raise error("reading.too_large", file=path, limit=limit // 1000000)
    return content


def unreadable(path: Path, reason: Exception) -> NormwerkError:
    is_folder = os.path.isdir(path)  # noqa: PTH112, as Path.is_dir raises for too long a name
    why = message("reading.is_folder") if is_folder else system_reason(reason)
    return error("reading.unreadable", file=path, reason=why)


def system_reason(reason: Exception) -> str:
    """The usual causes in words that can be translated, and any other in those of the system."""
    if isinstance(reason, FileNotFoundError):
        return message("reading.no_such_file")
    if isinstance(reason, PermissionError):
        return message("reading.no_permission")
    if isinstance(reason, NotADirectoryError):
        return message("reading.not_a_folder")
    if getattr(reason, "errno", None) == errno.ENOSPC:
        return message("reading.disk_full")
    return str(getattr(reason, "strerror", None) or reason)


def code_page(content: bytes) -> str:
    """Windows-1252, unless more of the text is plausible in code page 850, as Excel saves "CSV (MS-DOS)"."""
    windows, dos = (content.decode(page, "replace") for page in ("cp1252", "cp850"))
    return "cp850" if _plausibility(dos) > _plausibility(windows) else "cp1252"


def _plausibility(text: str) -> int:
    return len(_IN_A_WORD.findall(text)) + 2 * len(_IN_A_UNIT.findall(text))


def detect_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252" if _SURELY_UTF8.search(content) else code_page(content)
    return "utf-8"


def decode(content: bytes, name: str) -> str:
    """The text of a file, with `\\n` for every kind of line end."""
    encoding = detect_encoding(content)
    try:
        if encoding == "utf-8-sig" or (encoding == "cp1252" and _SURELY_UTF8.search(content)):
            text = content.decode("utf-8-sig", "surrogateescape").translate(_STRAY_BYTES)  # two editors' work
        else:
            text = content.decode(encoding)
    except UnicodeDecodeError:
        raise error("reading.not_text", file=name) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def plain(text: str) -> str:
    """The text with typographic spaces, minus signs and loose accents in their plain forms."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_LOOKALIKES))
