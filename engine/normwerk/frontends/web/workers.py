"""A process for slow questions, so that they do not hold up typing and can be stopped."""

import multiprocessing
import signal
import threading
from collections import deque
from contextlib import suppress
from typing import Any

from normwerk.core.record.build import Json
from normwerk.frontends.web.questions import Question, answer_to
from normwerk.language.errors import NormwerkError, error


class Worker:
    """It answers one question at a time. Its process starts at the first, and again after a stop."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._state = threading.Lock()  # over the four below
        self._process: Any = None
        self._pipe: Any = None
        self._job = ""
        self._stopped = deque[str](maxlen=64)  # a stop can overtake its question

    def answer(self, question: Question, job: str) -> Json | bytes:
        with self._turn:
            with self._state:
                if job in self._stopped:
                    raise error("web.stopped")
                if self._process is None or not self._process.is_alive():
                    self._start()
                self._job, pipe = job, self._pipe
            try:
                pipe.send(question._replace(served=question.served.without_cases()))
                found: Json | bytes | NormwerkError = pipe.recv()
            except (EOFError, OSError):
                self.close()
                raise error("web.stopped" if job in self._stopped else "web.http_500") from None
            finally:
                with self._state:
                    self._job = ""
        if isinstance(found, NormwerkError):
            raise found
        return found

    def stop(self, job: str) -> None:
        with self._state:
            self._stopped.extend(filter(None, [job]))
            if job and job == self._job:
                self._end()

    def close(self) -> None:
        with self._state:
            self._end()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")  # a fork would copy the locks of the server's threads
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_work, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()

    def _end(self) -> None:
        if self._process is not None:
            self._process.terminate()
            self._process.join()
            self._process = None


def _work(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then ends this process
    with suppress(EOFError, BrokenPipeError):
        while True:
            question = pipe.recv()
            try:
                pipe.send(answer_to(question))
            except NormwerkError as refusal:
                pipe.send(refusal)
