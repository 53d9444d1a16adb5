"""Numbers, units, words and citations in a report's language."""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field

from normwerk.core.derivation.labels import member_text, translated
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.plan.model import About, Plan
from normwerk.frontends.text.layout import unity_text
from normwerk.language.errors import error, quoted
from normwerk.language.messages import LANGUAGES, Prose, catalogue, in_language, localized, message
from normwerk.language.phrases import within_sentence
from normwerk.language.units.quantity import format_number

TONES = {Status.PASS: "pass", Status.FAIL: "fail", Status.INCONCLUSIVE: "open", Status.NOT_APPLICABLE: "none"}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "^")
_EXPONENT = re.compile(r"(?<=[^\W\d])\^?-?\d+")
_WORD = re.compile(r"(?<![\w(-])[^\W\d][\w-]*")  # not one in brackets, which explains the words before it
_SYMBOL = re.compile(r"[^\W\d](_\w{1,4})*")
_OTHER_PUBLICATION = re.compile(r"[A-Z]{2,} \d")


@dataclass(frozen=True)
class Localizer:
    plan: Plan
    language: str
    meanings: dict[Hashable, list[set[str]]] = field(
        default_factory=dict
    )  # by symbol, in the order of printing

    def __post_init__(self) -> None:
        if self.language not in LANGUAGES:
            raise error(
                "report.unknown_language", language=quoted(str(self.language)), known=", ".join(LANGUAGES)
            )

    @property
    def separator(self) -> str:
        """Between numbers, so that it cannot be taken for a decimal sign."""
        return self.say("notation.separator")

    def say(self, code: str, /, **parameters: object) -> str:
        return localized(message(code, **parameters), self.language)

    def status(self, status: str) -> str:
        """A check's status or a verdict."""
        return self.say(f"status.{status.replace(' ', '_')}")

    def prose(self, prose: Prose) -> str:
        return in_language(prose, self.language)

    def with_titles(self, prose: Prose) -> str:
        """A pack's texts name inputs and choices as a case file spells them. A reader gets their titles."""
        specs = self.plan.inputs.values()
        specs_ = [*(part for spec in specs for part in spec.fields.values()), *specs]
        shown = {word: self.word(word) for spec in specs for word in (*spec.choices, *spec.words)}
        choices = set(shown)
        # A name that is the input's symbol needs no other.
        shown = {s.name: self.title(s.about) for s in specs_ if not _SYMBOL.fullmatch(s.name)} | shown
        checks = {
            name: self.title(self.plan.about(key)) for name, key in self.plan.checks.items() if "_" in name
        }
        shown = checks | shown
        text, english = self.prose(prose), in_language(prose)
        # A word that its translator left as it was is a name, unless it follows an article.
        kept = set(re.findall(r"[\w-]+", english)) if text != english else set()
        articles = self.say("notation.articles").split()

        def respelt(found: re.Match[str]) -> str:
            word, before = found[0], text[: found.start()].lower().split()[-1:]
            is_kept = word in kept and not any(article in before for article in articles)
            is_name = "_" in word or is_kept or ("-" in word and word in choices)
            return f"‘{shown[word]}’" if is_name and shown.get(word, word) != word else word

        return _WORD.sub(respelt, text)

    def in_text(self, text: str) -> str:
        """With the language's decimal sign in each quantity that follows an equals sign."""
        return re.sub(r"(?<== )-?\d+\.\d+", lambda found: self.digits(found[0]), text)

    def aside(self, prose: Prose) -> str:
        """A sentence, to stand in brackets."""
        return within_sentence(self.with_titles(prose)).rstrip(".")

    def word(self, word: str) -> str:
        return translated(self.plan, word, self.language)

    def digits(self, text: str) -> str:
        return text.replace(".", self.say("notation.decimal_sign")).replace("-", "−")

    def number(self, value: float, digits: int = 4) -> str:
        mantissa, _, exponent = format_number(value, digits).partition("e")
        return self.digits(mantissa) + (f"×10{exponent.translate(_RAISED)}" if exponent else "")

    def unity(self, unity: float | None, decimals: int = 2) -> str:
        return "" if unity is None else self.digits(unity_text(unity, decimals))

    def unit(self, text: str) -> str:
        text = _EXPONENT.sub(lambda found: found[0].translate(_RAISED), text.replace("**", "^"))
        words = catalogue(self.language, "unit_words")
        text = re.sub("[a-z]+", lambda found: words.get(found[0], found[0]), text)
        return "°" if text == "deg" else text.replace("*", "·")

    def quantity(self, value: float, unit: str, digits: int = 4) -> str:
        return f"{self.number(value, digits)}\u00a0{self.unit(unit)}".rstrip().replace(
            "\u00a0°", "°", unit == "deg"
        )

    def title(self, about: About) -> str:
        return self.prose(about.title) or re.split("[.#]", about.name)[-1].replace("_", " ")

    def member(self, frame: Frame, member: Member) -> str:
        """The labels on the axes that leave a choice, apart from the usual members."""
        names = (member_text(self.plan, frame, {axis: at}, self.language) for axis, at in member.items())
        return ", ".join(
            self.say("report.numbered", number=name) if name.isdigit() else name for name in names if name
        )

    def pack(self, pack_id: str) -> str:
        """A shipped pack as it is cited: `ab-12:2000` is `AB 12`, with its year among two editions."""
        info = self.plan.packs.get(pack_id)
        if info is None or not info.shipped:
            return pack_id
        standard = pack_id.partition(":")[0]
        has_twin = any(other != pack_id and other.startswith(f"{standard}:") for other in self.plan.packs)
        # A word after the number only says which part of the publication the pack holds.
        name = re.sub(r"-[a-z]{4,}", "", pack_id) if re.search(r"-\d", standard) else pack_id
        return re.sub(r"-(?=\d)", " ", (name if has_twin else name.partition(":")[0]).upper(), count=1)

    def citation(self, about: About) -> str:
        clause, pack = self.prose(about.clause), self.plan.packs[about.pack]
        is_common_name = bool(clause) and not any(map(str.isdigit, clause)) and about.kind == "rule"
        stands_alone = is_common_name or _OTHER_PUBLICATION.match(clause)
        if pack.is_general or (stands_alone and pack.shipped and not about.replaces):
            return clause
        return ", ".join(filter(None, (self.pack(about.pack), clause)))
