"""Reports as bytes and files, and their parts for the web page."""

import base64
import os
from collections.abc import Callable
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.evaluation.frame import Member
from normwerk.core.record.build import record_of, to_json
from normwerk.frontends.api import comparison as public
from normwerk.frontends.api.project import ProjectResult
from normwerk.frontends.api.result import Result
from normwerk.frontends.api.study import Study
from normwerk.frontends.report.calculation import calculation_document
from normwerk.frontends.report.comparison import comparison_document
from normwerk.frontends.report.document import Document, Lines
from normwerk.frontends.report.html import blocks_html, to_html
from normwerk.frontends.report.lines import LineWriter
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.members import member_blocks
from normwerk.frontends.report.pdf import to_pdf
from normwerk.frontends.report.project import project_document
from normwerk.frontends.report.study import study_document
from normwerk.frontends.spreadsheets.writing import replacing
from normwerk.language.errors import error, quoted
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.projects.record import project_record
from normwerk.tools.projects.run import ProjectRun

_FORMATS = {".html": "html", ".htm": "html", ".pdf": "pdf"}


def report(
    subject: Result | ProjectResult | public.Comparison | Study,
    path: str | os.PathLike[str],
    lang: str = "en",
    *,
    full: bool = False,
) -> None:
    """Writes a result's calculation report, or that of a comparison, as HTML or PDF by the path's suffix."""
    form = format_of(Path(path))
    if isinstance(subject, Result):
        content = report_bytes(subject._case, subject._run, form, lang, full)
    elif isinstance(subject, ProjectResult):
        content = project_bytes(subject._whole, form, lang, full)
    elif isinstance(subject, public.Comparison):
        content = comparison_bytes(subject._compared, form, lang, full)
    elif isinstance(subject, Study):
        content = rendered(study_document(subject._compared, lang), form)
    else:
        raise error("report.wrong_subject")
    write_file(Path(path), content)


def format_of(path: Path) -> str:
    if path.suffix.lower() not in _FORMATS:
        raise error("report.unknown_format", path=quoted(str(path)))
    return _FORMATS[path.suffix.lower()]


def report_bytes(case: Case, run: Run, form: str, language: str = "en", is_full: bool = False) -> bytes:
    """`form` is html or pdf."""
    return rendered(calculation_document(case, run, language, is_full), form, to_json(record_of(run)))


def project_bytes(whole: ProjectRun, form: str, language: str = "en", is_full: bool = False) -> bytes:
    record = to_json(project_record(whole))
    return rendered(project_document(whole, record, language, is_full), form, record)


def comparison_bytes(
    comparison: StackComparison, form: str, language: str = "en", is_full: bool = False
) -> bytes:
    return rendered(comparison_document(comparison, language, is_full), form)


def rendered(document: Document, form: str, record: str = "") -> bytes:
    """The file carries `record`, which is JSON."""
    if form == "pdf":
        return to_pdf(document, record)
    page, end, rest = to_html(document).rpartition("</body>")
    data = (
        f'<data id="record.json" value="{base64.b64encode(record.encode()).decode()}"></data>\n'
        if record
        else ""
    )
    return f"{page}{data}{end}{rest}".encode(errors="replace")


def working_html(run: Run, ref: Ref, language: str = "en", href: Callable[[Ref], str] | None = None) -> str:
    """One value's line; for a check, with the table of its members. `html.style_sheet` styles it.

    `href` gives the address of the working of each value that it reads.
    """
    uses = [used for used in run.working(ref).uses if used.key in run.plan.nodes]

    def target(key: str, member: Member) -> str:
        found = [used for used in uses if used.key == key and not run.plan.nodes[key].axis]
        exact = [used for used in found if run.member(used).items() <= member.items()]
        return href((exact or found)[0]) if href and found else ""

    localizer = Localizer(run.plan, language)
    checks = (check for check in run.checks.values() if check.ref.key == ref.key)
    tables = [block for check in checks for block in member_blocks(run, localizer, check, is_full=False)]
    line = LineWriter(run, localizer, target).value([ref], {})
    return f'<div class="report">{blocks_html([Lines([line]), *tables])}</div>'


def write_file(path: Path, content: bytes) -> None:
    """All or nothing, so that an earlier report survives a failure."""
    with replacing(path) as file:
        file.write(content)
