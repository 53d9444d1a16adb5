"""`explain`: one value of a run or of a stored record, as its derivation, formula or sensitivity."""

from collections.abc import Callable
from dataclasses import dataclass, field

from normwerk.core.cases.loading import Norms
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import Json, ref_of, to_json
from normwerk.core.record.model import RunRecord
from normwerk.core.record.validation import validated
from normwerk.frontends.api.result import Result
from normwerk.frontends.api.verification import Stored
from normwerk.frontends.text import closed_form as form_texts
from normwerk.frontends.text import explain as derivations
from normwerk.frontends.text import graphs
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.tools.explain.sensitivity import sensitivity_of
from normwerk.tools.explain.taken import RunPieces
from normwerk.tools.explain.tracing import derivation, locate
from normwerk.tools.verify.audit import audit
from normwerk.tools.verify.replay import Programs
from normwerk.tools.verify.stored import load_record

VIEWS = ("derivation", "formula", "sensitivity")


@dataclass(frozen=True)
class Explanation:
    record: Json
    _text: str = field(repr=False)

    def to_json(self) -> str:
        return to_json(self.record)

    def to_dot(self) -> str:
        """What the value rests on, as a graph for Graphviz."""
        return graphs.as_dot(self._graph())

    def to_mermaid(self) -> str:
        return graphs.as_mermaid(self._graph())

    def _graph(self) -> list[Json]:
        if "values" not in self.record:
            raise error("explain.no_graph")
        return list(self.record["values"])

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
    if norms is not None and (view == "derivation" or isinstance(record, Result)):
        raise error("explain.own_norms")
    if isinstance(record, Result):
        own = record._record
        shown = derivations.in_current_language(own, record._run) if view == "derivation" else own
        return _explained(own, shown, str(name), view, depth, lambda: record._run)
    stored = load_record(record)
    content = validated(stored.content, stored.name)

    def run_behind() -> Run | str:
        found = audit(stored, Programs(norms), only_as_made=True)
        if found.run:
            return found.run
        faults = [finding for finding in found.findings if finding.kind != "pack changed"] or found.findings
        more = message("explain.more_findings", number=len(faults) - 1) if len(faults) > 1 else ""
        return joined((str(faults[0]), more))

    return _explained(content, content, str(name), view, depth, run_behind)


def _explained(
    record: RunRecord,
    shown: RunRecord,
    name: str,
    view: str,
    depth: int | None,
    run_behind: Callable[[], Run | str],
) -> Explanation:
    """`run_behind` gives the run that agrees with the record, or else why there is none."""
    if view == "derivation":
        return Explanation(derivation(record, name, depth), derivations.explain(shown, name, depth))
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
