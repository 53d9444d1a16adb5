"""The one error that users see, with the place and the remedy of each problem."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from normwerk.language import limits
from normwerk.language.messages import Message, is_known, joined, localized, message

_SNIPPET_WIDTH = 140


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file, with the text of its line. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    snippet: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def shifted(self, columns: int) -> "Place":
        return replace(self, column=self.column + columns)

    def show(self) -> str:
        if not self.snippet:
            return f"  --> {self}"
        start = max(0, self.column - _SNIPPET_WIDTH + 20)
        gutter = f"{self.line:>6} | "
        caret = " " * (len(gutter) + self.column - 1 - start) + "^"
        return f"  --> {self}\n{gutter}{self.snippet[start : start + _SNIPPET_WIDTH]}\n{caret}"


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    hint: str = ""
    places: tuple[Place, ...] = ()
    input: str = ""  # the input at fault, as `span` or `loads.2.q`

    @property
    def code(self) -> str:
        """What logic reads, as the wording may change."""
        return str(getattr(self.message, "code", ""))

    @property
    def values(self) -> dict[str, Any]:
        return getattr(self.message, "parameters", {})

    def __str__(self) -> str:
        lines = [localized(self.message), *(place.show() for place in self.places)]
        return "\n".join([*lines, f"  {localized(self.hint)}"] if self.hint else lines)

    def one_line(self) -> str:
        return localized(joined((self.message, self.hint), ". "))


class NormwerkError(Exception):
    """Bad input of any kind: a case, a pack or an argument. It holds every problem found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))

    def placed(self, place: Place | None, prefix: str = "", input: str = "") -> "NormwerkError":
        """The same error, as seen by a caller that knows where the text came from."""
        return NormwerkError(
            *(
                Problem(
                    joined((prefix, p.message), "") if prefix else p.message,
                    p.hint,
                    p.places or ((place,) if place else ()),
                    p.input or input,
                )
                for p in self.problems
            )
        )


def problem(code: str, /, *places: Place | None, hint: str = "", input: str = "", **values: Any) -> Problem:
    """`code` may also be a ready message. Without a hint, it takes the catalogue's `<code>_hint` if any."""
    text = code
    if not isinstance(code, Message):
        text = message(code, **values)
        hint = hint or (message(f"{code}_hint", **values) if is_known(f"{code}_hint") else "")
    return Problem(text, hint, tuple(place for place in places if place), input)


def error(
    code: str, /, *places: Place | None, hint: str = "", input: str = "", **values: Any
) -> NormwerkError:
    return NormwerkError(problem(code, *places, hint=hint, input=input, **values))


def raise_any(problems: Iterable[Problem]) -> None:
    if found := tuple(problems):
        raise NormwerkError(*found)


def has_too_many(problems: list[Problem]) -> bool:
    """Whether to stop looking for more. The list then ends by saying so."""
    if len(problems) < limits.PROBLEMS:
        return False
    enough = problem("errors.too_many", limit=limits.PROBLEMS)
    problems += [] if problems[-1] == enough else [enough]
    return True


def suggest(word: str, known: Iterable[str], listing: str | None = None) -> str:
    """A hint that names the nearest of the known words, and all of them if they are few.

    `listing` introduces that list. If it is empty, there is no list.
    """
    options = list(dict.fromkeys(known))
    folded = {option.casefold(): option for option in options}
    nearest = difflib.get_close_matches(word.casefold()[:100], folded, n=1, cutoff=0.55)
    parts = [message("errors.did_you_mean", word=folded[nearest[0]])] if nearest else []
    if listing != "" and 0 < len(options) <= (12 if nearest else 60):
        lead = listing or message("errors.choose_from")
        parts.append(message("errors.listing", lead=lead, options=", ".join(options)))
    return joined(parts)


def either(options: Iterable[str]) -> str:
    return joined(options, message("errors.or"))


def quoted(text: str) -> str:
    """A user's text for a message, cut short if it is long."""
    return f"'{text}'" if len(text) <= 80 else f"'{text[:77]}...'"
