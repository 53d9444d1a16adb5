"""A review's checklist as text."""

from collections.abc import Sequence

from normwerk.core.derivation.reviews import RuleReview
from normwerk.frontends.text.layout import columns
from normwerk.language.messages import localized, say
from normwerk.tools.review.checklist import ChecklistItem


def doubts_text(item: ChecklistItem) -> str:
    return ", ".join(say(f"review.doubt_{doubt}") for doubt in item.doubts)


def review_text(review: RuleReview) -> str:
    if review.state == "open":
        return ""
    ticks = "; ".join(", ".join(filter(None, (tick.by, tick.date, tick.remark))) for tick in review.ticks)
    return f"{say(f'review.state_{review.state}')}: {ticks}"


def checklist_summary(items: Sequence[ChecklistItem]) -> str:
    return say(
        "review.summary",
        count=len(items),
        doubts=sum(bool(item.doubts) for item in items),
        held=sum(item.review.state in ("agrees", "wrong") for item in items),
    )


def checklist_text(items: Sequence[ChecklistItem]) -> str:
    rows = [
        [say(f"review.column_{name}") for name in ("rule", "norm", "clause", "effect", "doubt", "earlier")]
    ]
    for item in items:
        about, effect = item.about, "" if item.effect is None else f"{item.effect:.3f}"
        clause = localized(about.clause)[:40]
        rows.append([about.name, about.pack, clause, effect, doubts_text(item), review_text(item.review)])
    return "\n".join([checklist_summary(items), "", *columns(rows, right=[3])])
