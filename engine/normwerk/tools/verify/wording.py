"""The engine's texts in a replay, put back into the words of the release that made the record.

A message keeps its code between releases. So a text that fits today's message is filled into the old one,
and the record's text is still compared in full.
"""

import re
from functools import cache
from string import Formatter

from normwerk.language.messages import catalogue
from normwerk.tools.verify.releases import Release


def as_worded_by(release: Release, text: str) -> set[str]:
    """The ways in which the release may have said it."""
    readings = {text}
    for pattern, old in _reworded(release):
        for reading in list(readings):
            if match := pattern.fullmatch(reading):
                readings.add(_filled(old, match.groupdict()))
    return readings


def is_later_message(release: Release, text: str) -> bool:
    """Whether it is a kind of note that the release did not have."""
    return any(pattern.fullmatch(text) for pattern in _added(release))


@cache
def _reworded(release: Release) -> list[tuple[re.Pattern[str], str]]:
    return [
        (_pattern(new), old[key])
        for area, old in release.wording.items()
        for key, new in catalogue("en", area).items()
        if old.get(key, new) != new
    ]


@cache
def _added(release: Release) -> list[re.Pattern[str]]:
    old = release.wording.get("notes", {})
    return [
        _pattern(new)
        for key, new in catalogue("en", "notes").items()
        # One that is little more than its parameters would fit any text.
        if key not in old and new not in old.values() and re.search(r"[a-z]{3}", re.sub(r"{.*?}", "", new))
    ]


def _pattern(template: str) -> re.Pattern[str]:
    parts, named = [], set[str]()
    for literal, name, _, _ in Formatter().parse(template):
        parts.append(re.escape(literal))
        if name:
            parts.append(f"(?P={name})" if name in named else f"(?P<{name}>.*?)")
            named.add(name)
    return re.compile("".join(parts))


def _filled(template: str, values: dict[str, str]) -> str:
    return "".join(
        literal + values.get(name or "", "") for literal, name, _, _ in Formatter().parse(template)
    )
