"""The routes. They serve the page's own scripts only, and keep no case between requests."""

import mimetypes
import threading

from flask import Flask, Response, abort, request
from flask.json.provider import DefaultJSONProvider
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from normwerk.core.record.build import Json
from normwerk.frontends.report.html import style_sheet
from normwerk.frontends.web.documents import uploaded
from normwerk.frontends.web.guards import guard
from normwerk.frontends.web.problems import problems_of
from normwerk.frontends.web.questions import ANSWERS, LANES, MALFORMED, Question, answer_to
from normwerk.frontends.web.served import ServedFiles
from normwerk.frontends.web.workers import Worker
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import LANGUAGES, Message, catalogue, is_known

# Linking fills caches and a unit registry that the whole process shares, so questions take turns.
_TURN = threading.Lock()


class _InOrder(DefaultJSONProvider):
    sort_keys = False


def create_app(served: ServedFiles, workers: dict[str, Worker] | None = None) -> Flask:
    """`workers` answer the slow questions, by lane. Without them all is answered in this process."""
    for suffix, kind in {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}.items():
        mimetypes.add_type(kind, suffix)  # the Windows registry may say otherwise, and modules then fail
    app, lanes = Flask(__name__), workers or {}
    app.json = _InOrder(app)
    guard(app)

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/report.css")
    def report_style() -> Response:
        return Response(style_sheet(), mimetype="text/css")

    @app.get("/words.json")
    def words() -> Json:
        return {language: catalogue(language, "web") for language in LANGUAGES}

    @app.post("/api/open")
    def open_file() -> Json:
        if request.mimetype != "application/octet-stream":  # no form on another site can send this type
            abort(415)
        return uploaded(request.get_data(), request.args.get("name", "case.yaml"))

    @app.post("/api/stop")
    def stop() -> Json:
        job = _question(served, "stop").part("job", str)
        for worker in lanes.values():
            worker.stop(job)
        return {}

    @app.post(f"/api/<any({', '.join(ANSWERS)}):topic>")
    def answer(topic: str) -> ResponseReturnValue:
        question = _question(served, topic)
        if worker := lanes.get(LANES.get(topic, "")):
            found = worker.answer(question, request.args.get("job", ""))
        else:
            with _TURN:
                found = answer_to(question)
        return Response(found, mimetype="application/octet-stream") if isinstance(found, bytes) else found

    @app.errorhandler(NormwerkError)
    def refused(refusal: NormwerkError) -> ResponseReturnValue:
        status = 400 if refusal.problems[0].code == MALFORMED else 422
        return {"problems": problems_of(refusal, _language())}, status

    @app.errorhandler(HTTPException)
    def failed(failure: HTTPException) -> ResponseReturnValue:
        code = f"web.http_{failure.code}" if is_known(f"web.http_{failure.code}") else "web.http_other"
        hint = failure.description if isinstance(failure.description, Message) else ""
        refusal = error(code, hint=hint, status=failure.code)
        return {"problems": problems_of(refusal, _language())}, failure.code or 500

    return app


def _question(served: ServedFiles, topic: str) -> Question:
    try:
        parts = request.get_json()
    except RecursionError:
        abort(400)
    return Question(served, topic, parts if isinstance(parts, dict) else {}, _language())


def _language() -> str:
    asked = request.args.get("language", "")
    return asked if asked in LANGUAGES else "en"
