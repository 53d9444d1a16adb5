"""Problems as the page shows them. The engine words them in English, so the usual ones are translated."""

import re

from normwerk.core.plan.model import Plan
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.web.documents import FORM
from normwerk.frontends.web.wording import for_form, range_text
from normwerk.language.errors import NormwerkError, Problem
from normwerk.language.messages import in_language

_DUTCH = {
    r"lies outside its range": "ligt buiten het bereik",
    r"Check the number and its unit": "Controleer het getal en de eenheid",
    r"is not a number": "is geen getal",
    r"is not a pure number": "is geen getal zonder eenheid",
    r"Leave the unit out": "Laat de eenheid weg",
    r"is not a fraction": "is geen breuk",
    r"Write it as (.*) or ": r"Schrijf het als \1 of ",
    r"Write a number and its unit, as in": "Schrijf een getal met zijn eenheid, zoals",
    r"has no unit": "heeft geen eenheid",
    r"Write it with its unit, as in": "Schrijf de eenheid erbij, zoals",
    r"cannot be expressed in": "is niet uit te drukken in",
    r"Give it in (.*) or a like unit": r"Geef het in \1 of een verwante eenheid",
    r"A mass is not a force": "Een massa is geen kracht",
    r"A lone dot or comma is decimal. For a thousands separator, write": (
        "Een losse punt of komma is een decimaalteken. Schrijf voor duizendtallen"
    ),
    r"^cannot read the (?:number in|number) ": "onleesbaar getal: ",
    r"Write it with one decimal point or comma": "Schrijf het met één decimale punt of komma",
    r"Write one number, without spaces": "Schrijf één getal, zonder spaties",
    r"^cannot read the unit": "onleesbare eenheid:",
    r"^unknown unit": "onbekende eenheid",
    r"Write units as (.*) or ": r"Schrijf eenheden als \1 of ",
    r"Give a number, or": "Geef een getal, of",
    r"is not one of its choices": "is geen van de keuzes",
    r"is not among the": "staat niet in de lijst",
    r"^two members of (\w+) are called": r"twee leden van \1 heten",
    r"Give each its own name": "Geef elk een eigen naam",
    r"^to try a larger (\S+), ": r"om een grotere \1 te proberen: ",
    r"the input ('.*') is missing": r"de invoer \1 ontbreekt",
    r"is not yes or no": "is geen ja of nee",
    r"Write true or false \(or ja, nee\)": "Kies ja of nee",
    r"is longer than the limit of (\d+) characters": r"is langer dan de grens van \1 tekens",
    r"^(\S+) is ('.*'), but these norms need its number": r"\2 kan hier niet: deze normen vragen een getal",
    r"^its fields (.*) do not go together": r"de velden \1 horen niet bij elkaar",
    r"^Give (\{.*\})\.$": r"Geef een van deze: \1.",
    r"(?<=\}) or (?=\{)": " of ",
    r"List it under": "Voeg het toe aan",
    r"^Its (\S+) runs from (.*) to ": r"\1 loopt van \2 tot ",
    r"The source gives no value there": "De bron geeft daar geen waarde",
    r"cannot be computed": "kan niet worden berekend",
    r"a division by zero": "een deling door nul",
    r"Check the inputs that it rests on": "Controleer de invoer waarop het berust",
    r"^unknown input": "onbekende invoer",
    r"^unknown norms": "onbekende normen",
    r"^the case names no norms": "er zijn geen normen gekozen",
    r"^the norms (\S+) do not cover (\S+)": r"de normen \1 dekken \2 niet",
    r"The page reads a folder only if it was started with": "De pagina leest een map alleen na starten met",
    r"^the table (\S+) has no value for": r"de tabel \1 heeft geen waarde voor",
    r"^At (.*?): ": r"Bij \1: ",
    r"It needs": "Vereist is",
    r", but here that is": ", maar hier is dat",
    r"Did you mean": "Bedoelt u",
    r"Choose from": "Kies uit",
}


def problems_of(refusal: NormwerkError, language: str, plan: Plan | None = None) -> list[Json]:
    return [_shown(problem, language, plan) for problem in refusal.problems]


def _refusal_in_words(localizer: Localizer, message: str) -> str:
    """The message of a limit of validity is its pack's English text, and then its clause in brackets."""
    plan = localizer.plan
    limits = [
        (c.text, c.clause or node.about.clause) for node in plan.nodes.values() for c in node.conditions
    ]
    limits += [(text, about.clause) for about in plan.callables.values() for text in about.refusals]
    for text, clause in limits:
        if message.startswith(english := f"{in_language(text)} ("):
            citation = message.removeprefix(english).replace(in_language(clause), localizer.clause(clause))
            return f"{for_form(localizer, text)} ({localizer.clause_words(citation)}"
    return message


def _shown(problem: Problem, language: str, plan: Plan | None) -> Json:
    message, hint = problem.message.removeprefix(f"{problem.input}: "), problem.hint
    if plan:
        message = _refusal_in_words(Localizer(plan, language), message)
    if is_missing := message.endswith(f"the input '{problem.input}' is missing"):
        hint = ""  # its field shows how to give it
    if outside := re.fullmatch(r"(.* lies outside its range), (.*)", message):
        message = f"{outside[1]}: {range_text(outside[2], problem.input.rpartition('.')[2], language)}"
    if language == "nl":
        for pattern, dutch in _DUTCH.items():
            message, hint = re.sub(pattern, dutch, message), re.sub(pattern, dutch, hint)
    return {
        "input": problem.input,
        "missing": is_missing,
        "message": message,
        "hint": hint,
        "places": [f"{place.file}:{place.line}" for place in problem.places if place.file != FORM],
    }
