"""The rules that a result rests on, and how far reviewers held them against their printed source."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import is_anywhere
from normwerk.core.plan.model import About, Notice, Plan, Tick
from normwerk.language.messages import as_prose, in_language, joined, message
from normwerk.language.reading.sources import short_digest


class RuleReview(NamedTuple):
    about: About
    state: str  # open, agrees, wrong or lapsed
    ticks: tuple[Tick, ...]  # those that give it that state


def content_of(about: About) -> str:
    """What a tick is bound to: all that a reviewer compares with the print."""
    return short_digest(f"{about.hash} {in_language(about.clause)}")


def review_of(about: About, ticks: Iterable[Tick]) -> RuleReview:
    """Each reviewer's latest tick counts, and one that says wrong outweighs any that agree."""
    own = [tick for tick in ticks if (tick.rule, tick.pack) == (about.name, about.pack)]
    own.sort(key=lambda tick: tick.date)
    latest = {tick.by: tick for tick in own if tick.content == content_of(about)}
    for state in ("wrong", "agrees"):
        if found := tuple(tick for tick in latest.values() if tick.finding == state):
            return RuleReview(about, state, found)
    return RuleReview(about, "lapsed" if own else "open", tuple(own[-1:]))


def rules_used(run: Run) -> dict[str, About]:
    """By name. An input counts only where its default stands in for it."""
    plan, usage, found = run.plan, run.usage, dict[str, About]()
    for key in (*(key for key in plan.nodes if key in usage.masks), *sorted(usage.calls)):
        node = plan.nodes.get(key)
        spec = node.input if node else None
        if spec and not (spec.default and is_anywhere(usage.masks[key] & ~run.reader.is_typed(spec))):
            continue
        for about in (plan.about(key), *(node.variants if node else ())):
            if "#" not in about.name:
                found.setdefault(about.name, about)
    return found


def reviews_of(run: Run) -> list[RuleReview]:
    return [review_of(about, run.plan.ticks) for about in rules_used(run).values()]


def reviewers(reviews: Iterable[RuleReview]) -> Counter[tuple[str, str]]:
    """How many rules each reviewer held against the print, by name and date."""
    held = (review for review in reviews if review.state in ("agrees", "wrong"))
    return Counter(sorted((tick.by, tick.date) for review in held for tick in review.ticks))


def review_notes(run: Run) -> Iterator[Notice]:
    for review in reviews_of(run) if run.plan.ticks else ():
        yield from (Notice("warning", review.about.name, as_prose(text)) for text in _objections(review))


def wrong_rules(plan: Plan) -> list[str]:
    """For many cases at once: a warning on each rule that they can rest on and that was marked wrong."""
    keys = (*plan.nodes, *plan.callables) if plan.ticks else ()
    return [
        *dict.fromkeys(text for key in keys for text in _objections(review_of(plan.about(key), plan.ticks)))
    ]


def _objections(review: RuleReview) -> Iterator[str]:
    about = review.about
    for tick in review.ticks if review.state == "wrong" else ():
        remark = f": {tick.remark.rstrip('.')}" if tick.remark else ""
        title = about.title or about.name
        yield message(
            "review.marked_wrong", title=title, rule=about.name, by=tick.by, date=tick.date, remark=remark
        )


def review_statement(run: Run) -> str:
    """One message for a summary or a report. Empty where no tick bears on the result."""
    reviews = reviews_of(run) if run.plan.ticks else []
    states = Counter(review.state for review in reviews)
    if states["open"] == len(reviews):
        return ""
    names = ", ".join(f"{name} ({date})" for name, date in reviewers(reviews))
    held = states["agrees"] + states["wrong"]
    return joined(
        [
            message("review.held", held=held, rules=len(reviews), names=names) if held else "",
            *(
                message(f"review.{state}", count=states[state])
                for state in ("wrong", "lapsed")
                if states[state]
            ),
        ]
    )
