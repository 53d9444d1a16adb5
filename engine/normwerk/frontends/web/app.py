"""The routes. They serve the page's own scripts only, and keep nothing between requests."""

import mimetypes
import threading
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, abort, request
from flask.json.provider import DefaultJSONProvider
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json, record_of, to_json
from normwerk.frontends.report.html import style_sheet
from normwerk.frontends.report.output import comparison_bytes, report_bytes
from normwerk.frontends.web.catalog import catalog, pack_page, rule_page
from normwerk.frontends.web.comparison import side_by_side
from normwerk.frontends.web.derivation import derivation
from normwerk.frontends.web.documents import case_of, uploaded
from normwerk.frontends.web.figures import figures
from normwerk.frontends.web.guards import guard
from normwerk.frontends.web.outcome import answer_for
from normwerk.frontends.web.problems import problems_of
from normwerk.frontends.web.saving import case_text
from normwerk.frontends.web.shelf import Shelf
from normwerk.frontends.web.sizing import sizing
from normwerk.language.errors import NormwerkError, error
from normwerk.tools.compare.comparison import StackComparison

# Linking fills caches and a unit registry that the whole process shares, so questions take turns.
_TURN = threading.Lock()


class Question:
    """A request's JSON, each part checked for its type when it is read."""

    def __init__(self, shelf: Shelf) -> None:
        self.shelf, self.language = shelf, _language()
        try:
            self.parts = request.get_json()
        except RecursionError:
            abort(400, "The request is nested too deeply.")

    def part(self, name: str, kind: type) -> Any:
        if not isinstance(self.parts, dict) or not isinstance(self.parts.get(name), kind):
            abort(400, f"The request has no {kind.__name__} '{name}'.")
        return self.parts[name]

    def names(self, name: str) -> list[str]:
        if not all(isinstance(item, str) for item in self.part(name, list)):
            abort(400, f"The request's '{name}' is not a list of names.")
        return list(self.parts[name])

    def case(self) -> Case:
        return case_of(self.shelf, self.part("case", dict))

    def other(self) -> Case:
        """The same case under the norms to compare with."""
        return case_of(self.shelf, self.part("case", dict), self.names("other"))

    def side(self) -> Case:
        return self.other() if self.has("other") else self.case()

    def has(self, name: str) -> bool:
        return isinstance(self.parts, dict) and self.parts.get(name) is not None


def _report(question: Question) -> bytes:
    case, form = question.case(), "pdf" if question.part("format", str) == "pdf" else "html"
    if question.has("other"):
        return comparison_bytes(StackComparison([case, question.other()]), form, question.language)
    return report_bytes(case, case.run(), form, question.language)


_ANSWERS: dict[str, Callable[[Question], Json | bytes]] = {
    "catalog": lambda q: catalog(q.shelf, q.language),
    "pack": lambda q: pack_page(q.shelf, q.part("pack", str), q.language),
    "rule": lambda q: rule_page(q.shelf, q.part("pack", str), q.part("rule", str), q.language),
    "run": lambda q: answer_for(q.shelf, q.case(), q.language),
    "derivation": lambda q: derivation(q.side().run(), q.part("target", dict), q.language),
    "comparison": lambda q: side_by_side(q.shelf, q.case(), q.other(), q.language),
    "sizing": lambda q: sizing(q.side(), q.part("input", str), q.language),
    "figures": lambda q: figures(q.case(), q.language, q.part("is_phone", bool)),
    "report": _report,
    "save": lambda q: case_text(q.part("case", dict), q.part("source", str)).encode(),
    "record": lambda q: to_json(record_of(q.case().run())).encode(),
}


class _InOrder(DefaultJSONProvider):
    sort_keys = False


def create_app(shelf: Shelf) -> Flask:
    for suffix, kind in {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}.items():
        mimetypes.add_type(kind, suffix)  # the Windows registry may say otherwise, and modules then fail
    app = Flask(__name__)
    app.json = _InOrder(app)
    guard(app)

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/report.css")
    def report_style() -> Response:
        return Response(style_sheet(), mimetype="text/css")

    @app.post("/api/open")
    def open_file() -> Json:
        if request.mimetype != "application/octet-stream":  # no form on another site can send this type
            abort(415)
        return uploaded(request.get_data(), request.args.get("name", "case.yaml"))

    @app.post(f"/api/<any({', '.join(_ANSWERS)}):topic>")
    def answer(topic: str) -> ResponseReturnValue:
        question = Question(shelf)
        with _TURN:
            found = _ANSWERS[topic](question)
        return Response(found, mimetype="application/octet-stream") if isinstance(found, bytes) else found

    @app.errorhandler(NormwerkError)
    def refused(refusal: NormwerkError) -> ResponseReturnValue:
        return {"problems": problems_of(refusal, _language())}, 422

    @app.errorhandler(HTTPException)
    def failed(failure: HTTPException) -> ResponseReturnValue:
        refusal = error(failure.name, hint=failure.description or "")
        return {"problems": problems_of(refusal, "en")}, failure.code or 500

    return app


def _language() -> str:
    return "nl" if request.args.get("language") == "nl" else "en"
