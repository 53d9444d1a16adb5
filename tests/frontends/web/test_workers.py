"""Slow questions in a process of their own."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from normwerk.frontends.web.questions import Question
from normwerk.frontends.web.workers import Worker
from normwerk.language.errors import NormwerkError

CASE = {"calculation": "shelf", "norms": ["./shelves"], "inputs": {"length": "2 m", "sag_limit": "L/250"}}


def test_a_search_is_stopped_and_the_next_one_answered(served):
    values = "; ".join(f"{1 + number / 9000}" for number in range(9000)) + " kN/m2"
    endless = Question(served, "table", {"case": CASE, "column": "load", "values": values}, "en")
    worker, search = Worker(), Question(served, "sizing", {"case": CASE, "input": "length"}, "nl")
    try:
        with ThreadPoolExecutor(1) as thread:
            waiting = thread.submit(worker.answer, endless, "first")
            while worker._job != "first" and not waiting.done():
                time.sleep(0.01)
            worker.stop("first")
            assert waiting.exception().problems[0].code == "web.stopped"
        assert worker.answer(search, "second")["settings"] == {"length": "10 m"}  # 10 kN at 1 kN/m
        with pytest.raises(NormwerkError, match="input"):
            worker.answer(search._replace(parts={"case": CASE}), "third")
    finally:
        worker.close()
