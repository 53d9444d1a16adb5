"""The first page: what was calculated, under which norms, and how it came out."""

import hashlib
from collections.abc import Iterator

from normwerk.core.derivation.run import Decision, Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import PackInfo
from normwerk.core.record.build import record_of, to_json
from normwerk.frontends.report.document import Bar, Block, Heading, Paragraph, Row, Span, Table, Text, in_two
from normwerk.frontends.report.inputs import symbol_cell
from normwerk.frontends.report.outline import Outline
from normwerk.frontends.report.speech import TONES, Speech, within_sentence
from normwerk.frontends.report.values import value_text

VERDICT_TONES = {"pass": "pass", "fail": "fail", "incomplete": "open"}
_EVIDENCE = {
    "primary": "from the publication itself",
    "secondary": "from secondary sources",
    "unconfirmed": "unconfirmed",
}
_HEADING = {"project": "Project", "project_number": "Project number", "part": "Part"}


def record_hash(run: Run) -> str:
    """Of the bytes that `normwerk run --format json` writes."""
    return hashlib.sha256(to_json(record_of(run)).encode()).hexdigest()


def hash_paragraph(speech: Speech, digest: str) -> Paragraph:
    return Paragraph([Span(f"{speech.say('SHA-256 of the record')}. ", "strong"), Span(digest, "code")])


def calculation_title(run: Run, speech: Speech) -> str:
    return speech.prose(run.plan.title) or run.plan.calculation


def running_header(run: Run, title: str) -> str:
    return " · ".join(filter(None, (*map(run.entry.heading.get, _HEADING), title)))


def particulars(run: Run, speech: Speech) -> Table:
    """What the case leaves out stays open, to be filled in on paper."""
    rows: list[tuple[str, Text]] = [
        (name, [run.entry.heading.get(key, "")]) for key, name in _HEADING.items()
    ]
    description = speech.prose(run.plan.description)
    rows.append(
        ("Calculation", [calculation_title(run, speech) + (f". {description}" if description else "")])
    )
    return Table("lw", [], [Row([[Span(speech.say(name), "muted")], text]) for name, text in rows])


def verdict(run: Run, speech: Speech, cautions: list[str]) -> Paragraph:
    """`cautions` name the kinds of note that qualify it."""

    def titles(status: Status) -> str:
        checks = (run.plan.about(check.ref.key) for check in run.checks.values() if check.status == status)
        return ", ".join(within_sentence(speech.title(about)) for about in checks)

    if all(check.status == Status.NOT_APPLICABLE for check in run.checks.values()):
        phrase = "No check applies." if run.checks else "This calculation makes no checks."
        return Paragraph([speech.say(phrase)], "none")
    causes = {"Not met: {}.": titles(Status.FAIL), "Not decided: {}.": titles(Status.INCONCLUSIVE)}
    said = " ".join(speech.say(phrase, names) for phrase, names in causes.items() if names)
    headline = Span(f"{speech.say('Verdict')}: {speech.say(run.verdict)}.", "strong")
    said = said or speech.say("Every check that applies is met.")
    said += " " + speech.say("See below: {}.", ", ".join(map(within_sentence, cautions))) if cautions else ""
    return Paragraph([headline, " ", said], VERDICT_TONES[run.verdict])


def status_cells(speech: Speech, check: Decision) -> list[Text]:
    tone = TONES[check.status]
    bar: Text = [] if check.unity is None else [Bar(check.unity, tone)]
    return [bar, [speech.unity(check.unity)], [Span(speech.say(check.status.text), tone)]]


def check_blocks(run: Run, speech: Speech) -> Iterator[Block]:
    rows = []
    for name, check in run.checks.items():
        about, is_made = run.plan.about(check.ref.key), check.status != Status.NOT_APPLICABLE
        title = [Span(speech.title(about), target=f"#check-{name}" if is_made else "")]
        title += [Span(f" ({speech.aside(check.reason)})", "muted")] if check.reason else []
        rows.append(Row([title, [Span(speech.citation(about), "muted")], *status_cells(speech, check)]))
    if rows:
        head = [speech.say("Check"), speech.say("Clause"), "", speech.say("Unity"), speech.say("Status")]
        yield Table("wwlrl", [[text] for text in head], rows)


def result_title(run: Run, speech: Speech, name: str) -> str:
    ref = run.results[name]
    title = (
        name if "#" in ref.key else speech.title(run.plan.about(ref.key))
    )  # a formula has no title of its own
    own = {axis: at for axis, at in run.member(ref).items() if axis not in _governed_axes(run, name)}
    member = speech.member(run.frame, own) if name.endswith("]") else ""
    return f"{title} ({member})" if member else title


def result_blocks(run: Run, speech: Speech, outline: Outline) -> Iterator[Block]:
    rows = []
    for name, ref in run.results.items():
        node = run.plan.nodes[ref.key]
        title = Span(result_title(run, speech, name), target=outline.target(ref.key, run.member(ref)))
        rows.append(Row([[title], symbol_cell(speech, node), [value_text(speech, node, run.value(ref))]]))
    if rows:
        yield Heading(2, speech.say("Results"), "results")
        yield in_two(Table("wlr", [], rows))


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


def norm_table(run: Run, speech: Speech) -> Table:
    def origin(pack: PackInfo) -> Span:
        is_notable = not pack.shipped or pack.evidence == "unconfirmed"
        return Span(
            speech.say(_EVIDENCE[pack.evidence] if pack.shipped else "own pack"),
            "open" if is_notable else "muted",
        )

    rows = [Row([[pack.id], [speech.prose(pack.title)], [origin(pack)]]) for pack in packs_used(run)]
    return Table("lwr", [], rows)
