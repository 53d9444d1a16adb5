"""Words as numbers, so that they travel through NumPy like any other value.

Codes hold within one process only. Plans and records keep the words themselves.
"""

import threading

_words: list[str] = []
_codes: dict[str, int] = {}
_lock = threading.Lock()


def code_of(word: str) -> float:
    if word not in _codes:
        with _lock:
            if word not in _codes:
                _words.append(str(word))
                _codes[_words[-1]] = len(_words) - 1
    return float(_codes[word])


def known_words() -> tuple[str, ...]:
    """Every word so far, each at the position of its code."""
    return tuple(_words)


def word_of(code: float) -> str:
    return _words[int(code)]
