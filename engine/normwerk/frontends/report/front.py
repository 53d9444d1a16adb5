"""The first page: what was calculated, under which norms, and how it came out."""

import hashlib
from collections.abc import Iterator

from normwerk.core.derivation.notes import not_checked
from normwerk.core.derivation.reviews import review_statement
from normwerk.core.derivation.run import Decision, Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import PackInfo
from normwerk.core.record.build import record_of, to_json
from normwerk.frontends.report.document import (
    Beside,
    Block,
    Heading,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
    UnityBar,
    in_two,
)
from normwerk.frontends.report.inputs import symbol_cell
from normwerk.frontends.report.localizer import TONES, Localizer
from normwerk.frontends.report.outline import Outline
from normwerk.frontends.report.values import value_text
from normwerk.language.messages import as_prose
from normwerk.language.phrases import within_sentence

VERDICT_TONES = {"pass": "pass", "fail": "fail", "incomplete": "open"}
_EVIDENCE = {
    "primary": "report.evidence_primary",
    "secondary": "report.evidence_secondary",
    "unconfirmed": "report.unconfirmed",
}
_PLACE, _SIGNED = (
    ("project", "project_number", "part", "client"),
    ("author", "checked_by", "date", "revision"),
)


def record_hash(run: Run) -> str:
    """Of the bytes that `normwerk run --format json` writes."""
    return hashlib.sha256(to_json(record_of(run)).encode()).hexdigest()


def hash_paragraph(localizer: Localizer, digest: str) -> Paragraph:
    return Paragraph(
        [Span(f"{localizer.say('report.record_hash')}. ", "strong"), Span(digest, "code")], "small"
    )


def calculation_title(run: Run, localizer: Localizer) -> str:
    return localizer.prose(run.plan.title) or run.plan.calculation


def running_header(run: Run, title: str) -> str:
    return " · ".join(filter(None, (*map(run.entry.heading.get, _PLACE[:3]), title)))


def particulars(run: Run, localizer: Localizer) -> Block:
    """What the case leaves out stays open, to be filled in on paper."""

    def table(keys: tuple[str, ...]) -> TableBlock:
        names = ([Span(localizer.say(f"report.{key}"), "muted")] for key in keys)
        rows = (Row([name, [run.entry.heading.get(key, "")]]) for name, key in zip(names, keys, strict=True))
        return TableBlock("lw", [], list(rows))

    return Beside([table(_PLACE), table(_SIGNED)])


def description(run: Run, localizer: Localizer) -> Paragraph:
    text = localizer.with_titles(run.plan.description)
    return Paragraph([Span(f"{calculation_title(run, localizer)}. ", "strong"), text], "small")


def not_checked_blocks(run: Run, localizer: Localizer) -> Iterator[Block]:
    if left_out := "; ".join(map(localizer.with_titles, not_checked(run))):
        yield Paragraph([Span(f"{localizer.say('summary.not_checked')}: ", "strong"), f"{left_out}."])


def verdict(run: Run, localizer: Localizer, cautions: list[str]) -> Paragraph:
    """`cautions` name the kinds of note that qualify it."""

    def titles(status: Status) -> str:
        checks = (run.plan.about(check.ref.key) for check in run.checks.values() if check.status == status)
        return ", ".join(within_sentence(localizer.title(about)) for about in checks)

    if all(check.status == Status.NOT_APPLICABLE for check in run.checks.values()):
        phrase = "report.no_check_applies" if run.checks else "report.no_checks"
        return Paragraph([localizer.say(phrase)], "none")
    causes = {"report.not_met": titles(Status.FAIL), "report.not_decided": titles(Status.INCONCLUSIVE)}
    said = " ".join(localizer.say(phrase, checks=names) for phrase, names in causes.items() if names)
    headline = Span(f"{localizer.say('report.verdict')}: {localizer.status(run.verdict)}.", "strong")
    said = said or localizer.say("report.all_met")
    said += (
        " " + localizer.say("report.see_below", notes=", ".join(map(within_sentence, cautions)))
        if cautions
        else ""
    )
    return Paragraph([headline, " ", said], VERDICT_TONES[run.verdict])


def status_cells(localizer: Localizer, check: Decision) -> list[Text]:
    tone = TONES[check.status]
    bar: Text = [] if check.unity is None else [UnityBar(check.unity, tone)]
    return [bar, [localizer.unity(check.unity)], [Span(localizer.status(check.status.text), tone)]]


def check_blocks(run: Run, localizer: Localizer, is_full: bool = True, prefix: str = "") -> Iterator[Block]:
    rows = []
    for name, check in run.checks.items():
        about, is_made = run.plan.about(check.ref.key), check.status != Status.NOT_APPLICABLE
        if not (is_made or is_full):
            continue
        title = [Span(localizer.title(about), target=f"#{prefix}check-{name}" if is_made else "")]
        title += [Span(f" ({localizer.aside(check.reason)})", "muted")] if check.reason else []
        rows.append(Row([title, [Span(localizer.citation(about), "muted")], *status_cells(localizer, check)]))
    if rows:
        head = [
            localizer.say("report.check"),
            localizer.say("report.clause"),
            "",
            localizer.say("report.unity"),
            localizer.say("report.status"),
        ]
        yield TableBlock("wwlrl", [[text] for text in head], rows)


def result_title(run: Run, localizer: Localizer, name: str) -> str:
    ref = run.results[name]
    title = (
        name if "#" in ref.key else localizer.title(run.plan.about(ref.key))
    )  # a formula has no title of its own
    own = {axis: at for axis, at in run.member(ref).items() if axis not in _governed_axes(run, name)}
    member = localizer.member(run.frame, own) if name.endswith("]") else ""
    return f"{title} ({member})" if member else title


def result_blocks(
    run: Run, localizer: Localizer, outline: Outline, heading: str, names: list[str]
) -> Iterator[Block]:
    rows = []
    for name in names:
        node = run.plan.nodes[(ref := run.results[name]).key]
        title = Span(result_title(run, localizer, name), target=outline.target(ref.key, run.member(ref)))
        rows.append(
            Row([[title], symbol_cell(localizer, node), [value_text(localizer, node, run.value(ref))]])
        )
    if rows:
        yield Heading(2, localizer.say(heading), f"{outline.prefix}results")
        yield in_two(TableBlock("wlr", [], rows))


def _governed_axes(run: Run, result: str) -> set[str]:
    checks = run.plan.results[result.partition("[")[0]].at
    return {axis for name in checks for axis in run.plan.nodes[run.plan.checks[name]].axes}


def packs_used(run: Run) -> list[PackInfo]:
    """Those that the outcome rests on or that they changed, and all of the user's own."""
    abouts = [run.plan.about(key) for key in (*run.usage.masks, *run.usage.calls)]
    used = {step.pack for about in abouts for step in (about, *about.replaces[-1:])}
    replaced = {older.pack for about in abouts for older in about.replaces}
    packs = (pack for pack in run.plan.packs.values() if not pack.is_general)
    return [pack for pack in packs if pack.id in used | replaced or not pack.shipped]


def origin_text(pack: PackInfo, localizer: Localizer) -> str:
    return localizer.say(_EVIDENCE[pack.evidence] if pack.shipped else "report.own_pack")


def norm_table(run: Run, localizer: Localizer) -> TableBlock:
    def origin(pack: PackInfo) -> Span:
        is_notable = not pack.shipped or pack.evidence == "unconfirmed"
        return Span(origin_text(pack, localizer), "open" if is_notable else "muted")

    rows = [Row([[pack.id], [localizer.prose(pack.title)], [origin(pack)]]) for pack in packs_used(run)]
    return TableBlock("lwr", [], rows)


def norm_blocks(run: Run, localizer: Localizer, is_full: bool) -> Iterator[Block]:
    """Unless in full, by their titles, and together where they are known equally well."""
    if is_full:
        yield norm_table(run, localizer)
        return
    groups: dict[str, list[str]] = {}
    for pack in packs_used(run):
        title = localizer.prose(pack.title)
        groups.setdefault(pack.evidence if pack.shipped else "own", []).append(
            title if pack.shipped and title else ": ".join(filter(None, (pack.id, title)))
        )
    for kind, titles in groups.items():
        lead = Span(
            f"{localizer.say(f'report.norms_{kind}')}. ",
            "open" if kind in ("own", "unconfirmed") else "strong",
        )
        yield Paragraph([lead, "; ".join(titles)], "small")


def review_blocks(run: Run, localizer: Localizer) -> Iterator[Block]:
    if statement := review_statement(run):
        yield Paragraph([localizer.prose(as_prose(statement))], "small")
