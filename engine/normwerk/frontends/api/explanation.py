"""`explain`: one value of a run or of a stored record, as its derivation, formula or sensitivity."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from normwerk.core.cases.loading import Norms
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json, ref_of, to_json
from normwerk.core.record.model import RunRecord
from normwerk.core.record.validation import validated
from normwerk.frontends.api.project import ProjectResult
from normwerk.frontends.api.result import Result
from normwerk.frontends.api.verification import Stored
from normwerk.frontends.text import closed_form as form_texts
from normwerk.frontends.text import explain as derivations
from normwerk.frontends.text import graphs
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import current_language, joined, message
from normwerk.tools.explain.sensitivity import sensitivity_of
from normwerk.tools.explain.taken import RunPieces
from normwerk.tools.explain.tracing import derivation, locate, own_name
from normwerk.tools.projects.run import ProjectRun
from normwerk.tools.projects.tracing import joined_record
from normwerk.tools.verify.audit import audit
from normwerk.tools.verify.replay import Programs
from normwerk.tools.verify.stored import StoredRecord, entries, is_of_project, load_record

VIEWS = ("derivation", "formula", "sensitivity")


@dataclass(frozen=True)
class Explanation:
    record: Json
    _text: str = field(repr=False)
    _shown: Json = field(repr=False, default_factory=dict)  # a derivation in the language of the text

    def to_json(self) -> str:
        return to_json(self.record)

    def to_dot(self) -> str:
        """What the value rests on, as a graph for Graphviz."""
        return graphs.as_dot(self._graph())

    def to_mermaid(self) -> str:
        return graphs.as_mermaid(self._graph())

    def _graph(self) -> list[Json]:
        if not self._shown:
            raise error("explain.no_graph")
        return list(self._shown["values"])

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Explanation of {self.record['key']}>"


def explain(
    record: Stored,
    name: str,
    *,
    view: str = "derivation",
    depth: int | None = None,
    norms: Norms | None = None,
) -> Explanation:
    """A check, a result or any value in the trace of a result, a record or a record's file.

    `view` is derivation, formula or sensitivity. `norms` says where a record's own packs are now.
    """
    if view not in VIEWS:
        raise error("explain.unknown_view", view=quoted(str(view)), hint=suggest(str(view), VIEWS))
    if depth is not None and (type(depth) is not int or depth < 0):
        raise error("explain.bad_depth")
    if depth is not None and view == "sensitivity":
        raise error("explain.no_depth")
    if norms is not None and (view == "derivation" or isinstance(record, Result | ProjectResult)):
        raise error("explain.own_norms")
    if isinstance(record, ProjectResult):
        return _in_project(record._whole, str(name), view, depth)
    if isinstance(record, Result):
        return _explained(record._record, str(name), view, depth, lambda: record._run)
    stored = load_record(record)
    if is_of_project(stored.content):
        found = audit(stored, Programs(norms), only_as_made=True)
        if found.project_run:
            return _in_project(found.project_run, str(name), view, depth)
        stored, name = _part_of(stored, str(name))
    content = validated(stored.content, stored.name)

    @cache
    def run_behind() -> Run | str:
        found = audit(stored, Programs(norms), only_as_made=True)
        if found.run:
            return found.run
        faults = [finding for finding in found.findings if finding.kind != "pack changed"] or found.findings
        more = message("explain.more_findings", number=len(faults) - 1) if len(faults) > 1 else ""
        return joined((str(faults[0]), more))

    return _explained(content, str(name), view, depth, run_behind)


def _in_project(whole: ProjectRun, path: str, view: str, depth: int | None) -> Explanation:
    """A formula and a sensitivity stay within the part, whose carried values are inputs to it."""
    part, name = whole.project.locate(path)
    result = Result(*whole.part(part))
    if view != "derivation":
        return explain(result, name, view=view, depth=depth)
    own = result._record
    name = own_name(derivations.in_current_language(own, result._run), name)
    name = name if name in own["checks"] or name in own["results"] else locate(own, name)[0]
    record, language = joined_record(whole, part), current_language()
    shown = record if language == "en" else joined_record(whole, part, language)
    return _derivation(record, shown, name, depth)


def _derivation(record: RunRecord, shown: RunRecord, name: str, depth: int | None) -> Explanation:
    text, content = derivations.explain(shown, name, depth), derivation(record, name, depth)
    return Explanation(content, text, content if shown is record else derivation(shown, name, depth))


def _part_of(stored: StoredRecord, path: str) -> tuple[StoredRecord, str]:
    parts = entries(stored.content, "parts")
    name = max((name for name in parts if path.startswith(f"{name}.")), key=len, default="")
    if not name:
        raise error("projects.unknown_part", name=quoted(path.partition(".")[0]), hint=suggest(path, parts))
    return stored._replace(content=parts[name]), path[len(name) + 1 :]


def _explained(
    record: RunRecord,
    name: str,
    view: str,
    depth: int | None,
    run_behind: Callable[[], Run | str],
) -> Explanation:
    """`run_behind` gives the run that agrees with the record, or else why there is none."""
    replay = run_behind() if current_language() != "en" else ""
    shown = derivations.in_current_language(record, replay) if isinstance(replay, Run) else record
    name = own_name(shown, name)
    if view == "derivation":
        return _derivation(record, shown, name, depth)
    key, number = locate(record, name)
    if number is None or type(record["trace"][key]["workings"][number]["value"]) not in (int, float):
        raise error("explain.no_number", name=name)
    run = run_behind()
    if view == "formula":
        content = _formula(record, key, number, depth, run)
        return Explanation(content, form_texts.formula_text(content))
    if isinstance(run, str):
        raise error("explain.needs_replay", reason=run)
    content = sensitivity_of(run, ref_of(run, key, number))
    return Explanation(content, form_texts.sensitivity_text(content))


def _formula(record: RunRecord, key: str, number: int, depth: int | None, run: Run | str) -> Json:
    from normwerk.tools.explain.closed_form import closed_form  # sympy takes long to import

    if isinstance(run, str):
        from normwerk.tools.explain.recorded import RecordPieces  # and so does lark

        recorded = RecordPieces(record)
        return closed_form(recorded.name((key, number)), recorded.piece, depth) | {"not_replayed": run}
    pieces = RunPieces(run)
    return closed_form(pieces.name(ref_of(run, key, number)), pieces.piece, depth)
