"""What `verify` prints, for one record and for a recall."""

from collections import Counter
from itertools import groupby

from normwerk.frontends.text.layout import columns, paragraph, printable, unity_text
from normwerk.language.messages import localized, say
from normwerk.tools.verify.audit import Audit
from normwerk.tools.verify.figures import NamedCorrection, recorded_figures
from normwerk.tools.verify.findings import Finding
from normwerk.tools.verify.recall import GROUPS, Recalled
from normwerk.tools.verify.standing import status_text
from normwerk.tools.verify.stored import entries
from normwerk.version import __version__

_MOST_OF_A_KIND = 12  # one changed rule can move hundreds of values
_MOST_IN_RECALL = 3


def verification_text(found: Audit) -> str:
    lines = [_headline(found), *_finding_lines(found.findings)]
    lines += _correction_lines(found.standing.corrections if found.standing else [])
    if found.findings and found.is_true_as_made:
        lines.append(say("verify.true_as_made"))
    for text in (*_origin(found), *map(localized, found.remarks)):
        lines += paragraph(printable(text))
    return "\n".join([*lines, *_attachment(found)])


def _headline(found: Audit) -> str:
    verdict = localized(status_text(found.verdict)) if found.verdict else ""
    if not found.findings:
        if found.origin == "":
            return say(
                "verify.verified_own_rules" if found.standing is None else "verify.stands_only",
                verdict=verdict,
            )
        if found.standing is None:
            return say("verify.verified_as_made", verdict=verdict)
        return say("verify.verified" if found.is_true_as_made else "verify.stands", verdict=verdict)
    is_corrected = found.standing and found.standing.corrections and found.is_true_as_made is not False
    head = say("verify.corrected" if is_corrected else "verify.not_verified", count=len(found.findings))
    return f"{head} {say('verify.verdict_of_replay', verdict=verdict)}" if verdict else head


def _finding_lines(findings: list[Finding]) -> list[str]:
    lines, seen = [], Counter[str]()
    for finding in findings:
        section = finding.subject.partition(".")[0]
        seen[section] += 1
        if section not in ("trace", "results") or seen[section] <= _MOST_OF_A_KIND:
            lines.append(f"  {finding}")
    more = len(findings) - len(lines)
    return lines + [f"  {say('verify.more', count=more)}"] * bool(more)


def _correction_lines(corrections: list[NamedCorrection]) -> list[str]:
    rules: dict[tuple[str, str], dict[str, None]] = {}
    for rule, since, reason in corrections:
        rules.setdefault((since, localized(reason)), {})[rule] = None
    texts = (
        say("verify.correction", rule=", ".join(names), since=since, reason=reason)
        for (since, reason), names in rules.items()
    )
    lines = [line for text in texts for line in paragraph(printable(text), "  ", "    ")]
    return [say("verify.corrections"), *lines] if lines else []


def _origin(found: Audit) -> list[str]:
    if found.origin is None:
        return []
    if found.origin:
        code = "verify.origin_installed" if found.origin == "installed" else "verify.origin_release"
        texts = [say(code, version=__version__ if found.origin == "installed" else found.origin)]
    else:
        rules = ", ".join(found.unshipped[:_MOST_OF_A_KIND]) + ", ..." * (
            len(found.unshipped) > _MOST_OF_A_KIND
        )
        texts = [say("verify.origin_unknown"), *[say("verify.unshipped", rules=rules)] * bool(rules)]
    own = [id for id, pack in entries(found.stored.content, "packs").items() if not pack.get("shipped")]
    return [" ".join(texts + [say("verify.own_packs", packs=", ".join(own))] * bool(own))]


def _attachment(found: Audit) -> list[str]:
    """Only a person can tell whether the printed page is the one that the attachment belongs to."""
    if not found.stored.attachment:
        return []
    record = found.stored.content
    figures = recorded_figures(record)
    heading = [(key, record[key]) for key in ("title", "project", "project_number", "part") if key in record]
    inputs = record["inputs"].items() if isinstance(record.get("inputs"), dict) else ()
    rows = [[name, _typed(value)] for name, value in (*heading, *inputs)]
    rows.append([say("verify.verdict"), localized(status_text(figures.verdict))])
    for name, (unity, status) in figures.checks.items():
        number = unity_text(unity if type(unity) in (int, float) else None)
        rows.append([name, f"{number}  {localized(status_text(status))}"])
    for name, part in entries(record, "parts").items():
        unities = (
            unity for unity, _ in recorded_figures(part).checks.values() if type(unity) in (int, float)
        )
        verdict = localized(status_text(str(part.get("verdict"))))
        rows.append([name, f"{unity_text(max(unities, default=None))}  {verdict}"])
    rows.append(["SHA-256", found.stored.attachment])
    table = columns([[printable(cell) for cell in row] for row in rows], indent="  ")
    return ["", *paragraph(say("verify.attachment"), indent=""), *table]


def _typed(value: object) -> str:
    if isinstance(value, list):
        return "; ".join(map(_typed, value))
    return (
        ", ".join(f"{name} {part}" for name, part in value.items()) if isinstance(value, dict) else str(value)
    )


def recall_text(recalled: list[Recalled]) -> str:
    """The files must be in the order of their urgency."""
    counts = Counter(item.group for item in recalled)
    rows = [[str(counts[group]), say(f"verify.group_{group}")] for group in GROUPS if counts[group]]
    lines = [say("verify.files", count=len(recalled)), *columns(rows, right=[0], indent="  ")]
    for group, items in groupby(recalled, key=lambda item: item.group):
        listed = [line for item in items for line in _recalled_lines(item)]
        if listed:
            title = say(f"verify.group_{group}")
            lines += ["", title[0].upper() + title[1:], *listed]
    audits = [item.audit for item in recalled if item.audit]
    corrections = {str(c): c for found in audits if found.standing for c in found.standing.corrections}
    lines += ["", *_correction_lines(list(corrections.values()))] if corrections else []
    if any(found.stored.attachment for found in audits):
        lines += ["", *paragraph(say("verify.attachments"), indent="")]
    return "\n".join(lines)


def _recalled_lines(item: Recalled) -> list[str]:
    if item.audit is None:
        return [f"  {printable(localized(item.error))}"]
    findings = sorted(
        item.audit.findings, key=lambda finding: finding.kind in ("pack changed", "rule changed")
    )
    notes = [say("verify.origin_unknown")] * (item.audit.origin == "")
    notes += [str(finding) for finding in findings[:_MOST_IN_RECALL]]
    notes += [say("verify.more", count=len(findings) - _MOST_IN_RECALL)] * (len(findings) > _MOST_IN_RECALL)
    return [f"  {printable(item.file)}", *(f"    {note}" for note in notes)] if notes else []
