"""Runs every contender of every measure once per round, and prints the tables of docs/speed.md."""

import argparse
import gc
import os
import platform
import tempfile
import time
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path
from statistics import median

from benchmark.measure import Measure
from benchmark.measures import MEASURES, peak_memory

_LIBRARIES = ("numpy", "polars", "zen-engine", "openfisca-core", "efficalc", "pycba")
_GIGABYTE = 10**9
Times = dict[tuple[str, str], list[float]]  # by measure and contender, one for each round


def main() -> None:
    names = [*MEASURES, "memory"]
    parser = argparse.ArgumentParser(prog="python -m benchmark", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=names, default=names, help="default: all")
    parser.add_argument("--cases", type=int, default=1_000_000, help="default: 1000000")
    parser.add_argument("--rounds", type=int, default=7, help="default: 7")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["NORMWERK_CACHE"] = str((scratch := Path(folder)) / "cache")
        measures = {
            name: make(options.cases, scratch) for name, make in MEASURES.items() if name in options.only
        }
        times = timed(measures, options.rounds)
        counts = (options.cases, options.cases * 10) if "memory" in options.only else ()
        peaks = {count: peak_memory(count, scratch) for count in counts}
    libraries = ", ".join(f"{name} {version(name)}" for name in _LIBRARIES)
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(
        f"{machine}, Python {platform.python_version()}, {libraries}. Medians of {options.rounds} rounds.\n"
    )
    print(*ratio_table(measures, times, peaks), "", *time_table(measures, times), sep="\n")


def timed(measures: dict[str, Measure], rounds: int) -> Times:
    times: Times = defaultdict(list)
    for _ in range(rounds):
        for name, measure in measures.items():
            for who, contender in measure.contenders.items():
                gc.collect()
                if measure.warm_up:
                    contender()
                start = time.perf_counter()
                outcome = contender()
                seconds = outcome if measure.times_itself else time.perf_counter() - start
                times[name, who].append(seconds / measure.repeats)
                del outcome
    return times


def ratio_table(measures: dict[str, Measure], times: Times, peaks: dict[int, int]) -> list[str]:
    lines = ["| Measure | Against | Ratio (lowest to highest) |", "|---|---|---|"]
    for name, measure in measures.items():
        for title, ours, others in measure.ratios:
            _, rival = min((median(times[name, other]), other) for other in others)
            ratios = [a / b for a, b in zip(times[name, ours], times[name, rival], strict=True)]
            lines.append(
                f"| {title} | {rival} | {median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}) |"
            )
    for count, peak in peaks.items():
        lines.append(f"| CSV to CSV, {count:,} rows, peak memory | | {peak / _GIGABYTE:.2f} GB |")
    return lines


def time_table(measures: dict[str, Measure], times: Times) -> list[str]:
    lines = ["| Measure | Times |", "|---|---|"]
    for name, measure in measures.items():
        each = "; ".join(f"{who} {_duration(median(times[name, who]))}" for who in measure.contenders)
        lines.append(f"| {name} | {each} |")
    return lines


def _duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


if __name__ == "__main__":
    main()
