"""Beams: against PyCBA, against the first release, and with many actions."""

import io
import itertools
import os
import subprocess
import sys
import tarfile
from functools import partial
from pathlib import Path

import numpy as np
import yaml

import normwerk
from benchmark.measure import COMMAND, ROOT, Measure, Ratio, agree

FIRST_RELEASE = "35ceced"
_SPANS, _LOADS = [4.0, 3.0, 4.5, 3.5], {"dead": 2.0, "floor": 3.0, "snow": 1.0}  # m and kN/m
_SECTION = {"width": "95 mm", "depth": "245 mm", "strength_class": "C24", "bearing_length": "100 mm"}
# The factors on dead, floor and snow under `en`: eq. 6.10, then the characteristic combinations.
_VARIABLE = [(0, 0), (1, 0), (0, 1), (1, 0.5), (0.7, 1)]
_DESIGN = [(g, 1.5 * q, 1.5 * s) for g in (1.35, 1) for q, s in _VARIABLE]
_SERVICE = [(1, q, s) for q, s in _VARIABLE]
_TIMED = """
import sys, time, normwerk
beam = normwerk.load_case("examples/beam.yaml")
jobs = {
    "run": lambda: [beam.run() for _ in range(10)],
    "solve": lambda: normwerk.solve(beam.run(), max="span"),
    "compare nl de": lambda: str(normwerk.compare(beam.run(), "nl", "de")),
    "compare nl tgb-1955": lambda: str(normwerk.compare(beam.run(), "nl", "tgb-1955")),
    "report": lambda: normwerk.report(beam.run(), sys.argv[2]),
}
jobs[sys.argv[1]]()
start = time.perf_counter()
jobs[sys.argv[1]]()
print((time.perf_counter() - start) / (10 if sys.argv[1] == "run" else 1))
"""


def four_spans(count: int, scratch: Path) -> Measure:
    import pycba

    beam = normwerk.load("timber-beam", "en")
    inputs = _SECTION | {
        "spans": [f"{span} m" for span in _SPANS],
        "unit_weight": "0 kN/m3",
        "actions": [{"name": n, "kind": k} for n, k in zip(_LOADS, ("permanent", "A", "snow"), strict=True)],
        "loads": [{"action": name, "q": f"{q} kN/m"} for name, q in _LOADS.items()],
    }

    def with_pycba() -> float:
        analysis, hogging = pycba.BeamAnalysis(_SPANS, 1281.0, [-1, 0] * (len(_SPANS) + 1)), 0.0
        for factors in _DESIGN + _SERVICE:
            dead, floor, snow = np.multiply(factors, list(_LOADS.values()))
            for pattern in itertools.product((0, 1) if floor else (0,), repeat=len(_SPANS)):
                analysis.set_loads(
                    [[i, 1, dead + snow + on * floor, 0, 0] for i, on in enumerate(pattern, 1)]
                )
                analysis.analyze()
                hogging = max(hogging, -analysis.beam_results.results.M.min())
        return hogging

    agree(beam.run(**inputs)["M_hogging"].magnitude, with_pycba(), 1e-6)
    contenders = {"normwerk": partial(beam.run, **inputs), "PyCBA": with_pycba}
    return Measure(contenders, [Ratio("Four spans, fully checked", "normwerk", ("PyCBA",))], warm_up=True)


def against_first_release(count: int, scratch: Path) -> Measure:
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(first := scratch / "first", filter="data")

    def seconds(tree: Path, job: str) -> float:
        command = [sys.executable, "-c", _TIMED, job, str(scratch / "beam.html")]
        return float(subprocess.check_output(command, cwd=tree, env=os.environ | {"PYTHONPATH": "engine"}))

    jobs = ("run", "solve", "compare nl de", "compare nl tgb-1955", "report")
    trees = {"": ROOT, " in 0.1.0": first}
    contenders = {job + name: partial(seconds, tree, job) for job in jobs for name, tree in trees.items()}
    ratios = [Ratio(f"The example beam, `{job}`", job, (f"{job} in 0.1.0",)) for job in jobs]
    return Measure(contenders, ratios, times_itself=True)


def many_actions(count: int, scratch: Path) -> Measure:
    contenders, ratios = {}, []
    for name, spans in (("one span", [6.0]), ("four spans", _SPANS)):
        for actions in (2, 20):
            case = scratch / f"{name} {actions}.yaml"
            case.write_text(yaml.safe_dump(beam_with(actions, spans)), encoding="utf-8")
            run = partial(subprocess.run, [*COMMAND, "run", str(case)], capture_output=True, check=True)
            contenders[f"{actions} actions on {name}"] = run
        against = (f"2 actions on {name}",)
        ratios.append(Ratio(f"20 actions on {name}, whole process", f"20 actions on {name}", against))
    return Measure(contenders, ratios, warm_up=True)


def beam_with(count: int, spans: list[float]) -> dict[str, object]:
    """Actions of every duration, each with a load of its own. Wind lifts."""
    kinds = itertools.islice(itertools.cycle(["permanent", "A", "snow", "B", "wind", "E", "C"]), count)
    actions = [{"name": f"action {i}", "kind": kind} for i, kind in enumerate(kinds)]
    loads = []
    for i, action in enumerate(actions):
        size = -0.3 if action["kind"] == "wind" else 0.3
        at = f"{sum(spans) * (i + 0.5) / count:.2f} m"
        loads.append(
            {"action": action["name"]} | ({"F": f"{size} kN", "at": at} if i % 2 else {"q": f"{size} kN/m"})
        )
    inputs = _SECTION | {"spans": [f"{span} m" for span in spans], "actions": actions, "loads": loads}
    return {"calculation": "timber-beam", "norms": "nl", "inputs": inputs}
