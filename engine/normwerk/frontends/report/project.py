"""A project as one document: its cover, contents, basis and members, and then each part's own pages."""

import hashlib
import re
from collections.abc import Iterator
from textwrap import wrap

from normwerk.core.cases.names import inputs_called
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import Plan
from normwerk.frontends.figures.carrying import Box, Connector, carrying_svg
from normwerk.frontends.report import front
from normwerk.frontends.report.calculation import member_report
from normwerk.frontends.report.document import (
    Block,
    Bullets,
    Contents,
    Cover,
    Document,
    FigureBlock,
    Heading,
    PageBreak,
    Paragraph,
    Row,
    Span,
    TableBlock,
    Text,
    UnityBar,
    in_two,
)
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.frontends.text.project import carried_text, verdict_text
from normwerk.language.errors import error, quoted
from normwerk.language.messages import localized, say, using_language
from normwerk.language.reading.text import read_bytes
from normwerk.language.reading.yaml_tree import place_of
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.run import PartRun, ProjectRun
from normwerk.version import __version__

_PICTURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}
_MOST_IN_DIAGRAM = 40  # boxes; the table of members says the same


def project_document(whole: ProjectRun, record: str, language: str = "en", is_full: bool = False) -> Document:
    """`record` is the JSON that is attached to it."""
    localizer = Localizer(Plan("", whole.project.norms), language)
    with using_language(language):
        return _ProjectWriter(whole, localizer, is_full).document(hashlib.sha256(record.encode()).hexdigest())


def _paragraphs(text: str) -> Iterator[Block]:
    yield from (Paragraph([" ".join(part.split())]) for part in re.split(r"\n\s*\n", text) if part.strip())


def _logo(project: Project) -> tuple[str, bytes]:
    if not project.logo:
        return "", b""
    if (content := project.logo_content) is None:
        content = read_bytes(project.home / project.logo.replace("\\", "/"))
    kind = next((kind for start, kind in _PICTURES.items() if content.startswith(start)), "")
    if not (kind := kind or "svg+xml" * (b"<svg" in content[:2000])):
        raise error("projects.bad_logo", place_of(project.logo), file=quoted(project.logo))
    return kind, content


class _ProjectWriter:
    def __init__(self, whole: ProjectRun, localizer: Localizer, is_full: bool) -> None:
        self.whole, self.project, self.localizer, self.is_full = whole, whole.project, localizer, is_full
        self.numbers = {name: number for number, name in enumerate(whole.parts, 3)}
        self.runs = {name: part.run for name, part in whole.parts.items() if part.run}

    def document(self, digest: str) -> Document:
        heading = self.project.heading
        title = heading.get("project") or heading.get("title") or say("projects.project")
        chapters = [(f"1  {say('projects.basis')}", "basis"), (f"2  {say('projects.members')}", "members")]
        chapters += [
            (f"{self.numbers[n]}  {self._title(p)}", f"p{self.numbers[n]}")
            for n, p in self.whole.parts.items()
        ]
        keys = ("project_number", "client", "author", "checked_by", "date", "revision")
        facts = [(say(f"report.{key}"), heading.get(key, "")) for key in keys]
        origins = (
            front.origin_text(p, self.localizer) for r in self.runs.values() for p in front.packs_used(r)
        )
        facts += [(say("report.norms"), "; ".join(sorted(set(origins))))] if self.runs else []
        kind = heading.get("title") if "project" in heading else ""
        blocks: list[Block] = [
            Cover(kind or say("projects.calculation"), title, facts, *_logo(self.project)),
            Heading(1, say("projects.contents")),
            Contents([Span(text, target=f"#{anchor}") for text, anchor in chapters]),
            Heading(1, *chapters[0]),
            *self._basis(digest),
            PageBreak(),
            Heading(1, *chapters[1]),
            *self._members(),
        ]
        for part, chapter in zip(self.whole.parts.values(), chapters[2:], strict=True):
            blocks += [PageBreak(), Heading(1, *chapter), *self._part(part)]
        header = " · ".join(filter(None, (title, heading.get("project_number"))))
        signed = (f"{say(f'report.{key}')} {heading[key]}" for key in keys[4:] if key in heading)
        footer = " · ".join((*signed, f"normwerk {__version__}", f"{say('report.record')} {digest[:16]}"))
        return Document(title, self.localizer.language, header, footer, blocks)

    def _title(self, part: PartRun) -> str:
        own = part.case.heading.get("title", "")
        return own if own.casefold() == part.name.casefold() else f"{own} ({part.name})" if own else part.name

    def _kind(self, part: PartRun) -> str:
        return (localized(part.program.plan.title) if part.program else "") or part.case.calculation

    def _basis(self, digest: str) -> Iterator[Block]:
        yield from _paragraphs(self.project.text)
        yield Heading(2, say("report.norms"))
        tables = [front.norm_table(run, self._localizer(run)) for run in self.runs.values()]
        rows = {str(row.cells[0]): row for table in tables for row in table.rows}
        yield from [TableBlock("lwr", [], [rows[key] for key in sorted(rows)])] if rows else ()
        if shared := list(self._shared_rows()):
            yield from (Heading(2, say("projects.shared")), in_two(TableBlock("wr", [], shared)))
        if values := [Row([[name], [self._typed(text)]]) for name, text in self.project.values.items()]:
            yield from (Heading(2, say("projects.values")), in_two(TableBlock("lw", [], values)))
        yield Paragraph([say("projects.method")], "small")
        yield front.hash_paragraph(self.localizer, digest)

    def _localizer(self, run: Run) -> Localizer:
        return Localizer(run.plan, self.localizer.language)

    def _typed(self, text: str) -> str:
        return self.localizer.unit(self.localizer.digits(text).replace(" * ", " × "))

    def _shared_rows(self) -> Iterator[Row]:
        """Each as the first part that takes it reads it."""
        for name, typed in self.project.inputs.items():
            for part, run in self.runs.items():
                found = inputs_called(run.plan.inputs, name)
                spec = run.plan.inputs[found[0]] if len(found) == 1 else None
                node = run.plan.nodes.get(spec.key) if spec and not spec.fields else None
                if spec and node and not node.axes and not self._states(part, spec.name):
                    own = self._localizer(self.runs[part])
                    yield Row([[own.title(spec.about)], [value_text(own, node, run.value(Ref(spec.key)))]])
                    break
            else:
                if isinstance(typed, str):
                    yield Row([[name], [self._typed(typed)]])

    def _states(self, part: str, name: str) -> bool:
        return name in self.project.case_of(part).typed(self.runs[part].program)

    def _members(self) -> Iterator[Block]:
        whole = self.whole
        names = ", ".join(name for name, part in whole.parts.items() if part.verdict != "pass")
        said = say("projects.not_all_pass", parts=names) if names else say("projects.all_pass")
        headline = Span(f"{say('report.verdict')}: {self.localizer.status(whole.verdict)}.", "strong")
        yield Paragraph([headline, " ", said], front.VERDICT_TONES[whole.verdict])
        heads = ("part", "section", "carries", "check", "", "unity", "verdict")
        rows = [self._member_row(part) for part in whole.parts.values()]
        yield TableBlock(
            "wwwwlrl", [[say(f"projects.column_{head}") if head else ""] for head in heads], rows
        )
        if whole.warnings:
            texts: list[Text] = [
                [Span(f"{n.subject}: " * bool(n.subject), "strong"), localized(n.text)]
                for n in whole.warnings
            ]
            yield from (Heading(3, say("report.notes_warning")), Bullets(texts))
        yield from self._diagram()

    def _member_row(self, part: PartRun) -> Row:
        tone, (check, unity), run = front.VERDICT_TONES.get(part.verdict, "open"), part.highest, part.run
        name = Span(f"{self.numbers[part.name]}  {part.name}", "strong", f"#p{self.numbers[part.name]}")
        governing = (
            self._localizer(run).title(run.plan.about(run.checks[check].ref.key)) if run and check else ""
        )
        bar: Text = [] if unity is None else [UnityBar(unity, tone)]
        return Row(
            [
                [name, Span(f"\n{self._kind(part)}", "muted")],
                [self._section(run) if run else ""],
                [carried_text(self.whole, part)],
                [governing],
                bar,
                [self.localizer.unity(unity)],
                [Span(verdict_text(part.verdict), tone)],
            ]
        )

    def _section(self, run: Run) -> str:
        """The inputs that its calculation names it by."""
        own, texts = self._localizer(run), []
        for template in run.plan.carrying.label:
            specs = {name: run.plan.inputs.get(name) for name in re.findall(r"\{(\w+)\}", template)}
            nodes = {name: run.plan.nodes.get(spec.key) if spec else None for name, spec in specs.items()}
            values = {
                n: (node, run.value(Ref(node.key))) for n, node in nodes.items() if node and not node.axes
            }
            if len(values) == len(specs) and all(value is not None for _, value in values.values()):
                shown = {name: value_text(own, node, value) for name, (node, value) in values.items()}
                text = re.sub(r"\{(\w+)\}", lambda found, shown=shown: shown[found[1]], template)  # type: ignore[misc]
                texts.append(re.sub(r"\s(\w+)( × [\d.,]+\s\1)", r"\2", text))
        return ", ".join(texts).replace(", @ ", " @\u00a0")

    def _diagram(self) -> Iterator[Block]:
        parts = self.whole.parts
        places = {name: position for position, name in enumerate(parts)}
        boxes, arrows = list[Box](), list[Connector]()
        for name, part in parts.items():
            unity = part.highest[1]
            text = (
                f"{say('report.unity')} {self.localizer.unity(unity)}"
                if unity is not None
                else verdict_text(part.verdict)
            )
            boxes.append(Box(name, text, front.VERDICT_TONES.get(part.verdict, "open")))
            links = dict.fromkeys(
                (c.part, localized(parts[c.part].outlet_name(c.outlet))) for c in part.carried
            )
            arrows += [
                Connector(places[source], places[name], at)
                for source, at in links or ((s, "") for s in part.sources)
            ]
        for name, part in parts.items():
            for outlet, text in part.rests_on.items():
                arrows.append(Connector(places[name], len(boxes), localized(part.outlet_name(outlet))))
                boxes.append(Box(*(wrap(text, 20, max_lines=2, placeholder="…") or [""])))
        if arrows and len(boxes) <= _MOST_IN_DIAGRAM:
            caption = say("projects.diagram_caption")
            yield Heading(2, say("projects.diagram"))
            yield FigureBlock(carrying_svg(boxes, arrows, caption), caption, is_wide=True)

    def _part(self, part: PartRun) -> Iterator[Block]:
        yield from _paragraphs(self.project.parts[part.name].text)
        if not part.run:
            reasons = [found.one_line() for found in part.problems]
            said = " ".join(reasons) or say("projects.blocked_by", parts=", ".join(part.blocked_by))
            yield Paragraph(
                [Span(f"{say('report.verdict')}: {verdict_text(part.verdict)}.", "strong"), f" {said}"],
                "open",
            )
            return
        prefix = f"p{self.numbers[part.name]}-"
        report = member_report(part.case, part.run, self.localizer.language, self.is_full, prefix)
        own = self._localizer(part.run)
        # The norms and the checksum are given once, for the whole project.
        given = [*front.norm_blocks(part.run, own, self.is_full), front.hash_paragraph(own, report.digest)]
        yield from (*report.outcome, *(block for block in report.basis if block not in given), *report.body)
