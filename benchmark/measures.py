"""What is timed."""

import compileall
import contextlib
import io
import itertools
import os
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import psutil

import normwerk
from benchmark import beams, joist_floor, plain_joist, projects
from benchmark.measure import COMMAND, Measure, Ratio, agree
from benchmark.peers import Efficalc, OpenFisca, Zen
from normwerk.frontends.cli import main

HERE = Path(__file__).parent
EXAMPLE = str(HERE.parent / "examples" / "joist-floor.yaml")
_IMPORTS = "import yaml, lark, networkx, sympy, pint; pint.UnitRegistry()"
_TRACED_CASES = 50
_RECALLED = 1000


def plain_in_memory(count: int, scratch: Path) -> Measure:
    joist, columns = normwerk.load("plain-joist", HERE / "plain-joist"), plain_joist.random_joists(count)
    headed = {f"{k} [{plain_joist.UNITS[k]}]" if k in plain_joist.UNITS else k: v for k, v in columns.items()}
    contenders = {
        "normwerk": lambda: joist.batch(headed, ["uc"])["uc"],
        "normwerk on one thread": lambda: joist.batch(headed, ["uc"], threads=1)["uc"],
        "NumPy": partial(plain_joist.with_numpy, columns),
        "NumPy in chunks": partial(plain_joist.with_numpy_in_chunks, columns),
        "OpenFisca": partial(OpenFisca().batch, columns),
    }
    for name, contender in contenders.items():
        agree(contender(), plain_joist.with_numpy(columns), 1e-5 if name == "OpenFisca" else 1e-9)
    ratio = Ratio(f"27 formulas, {count:,} cases in memory", "normwerk", ("NumPy",))
    return Measure(contenders, [ratio], warm_up=True)


def floor_in_memory(count: int, scratch: Path) -> Measure:
    floor, columns = normwerk.load_case(EXAMPLE), joist_floor.random_floors(count)
    contenders = {
        "normwerk": partial(floor.batch, columns, ["unity.*"]),
        "normwerk on one thread": partial(floor.batch, columns, ["unity.*"], threads=1),
        "NumPy": partial(joist_floor.unities, columns),
    }
    found = contenders["normwerk"]()
    for name, expected in joist_floor.unities(columns).items():
        agree(found[name], expected)
    ratio = Ratio(f"The joist floor, {count:,} cases, all unities", "normwerk", ("NumPy",))
    return Measure(contenders, [ratio], warm_up=True)


def traced(count: int, scratch: Path) -> Measure:
    joist = normwerk.load("plain-joist", HERE / "plain-joist")
    columns = plain_joist.random_joists(_TRACED_CASES * 500)
    cases = pl.DataFrame(columns).to_dicts()

    def run(case: dict[str, Any]) -> normwerk.Result:
        return joist.run(
            **{name: f"{value} {plain_joist.UNITS.get(name, '')}" for name, value in case.items()}
        )

    ours = {
        "normwerk": lambda case: run(case).record["results"]["uc"]["value"],
        "normwerk without the trace": lambda case: run(case)["uc"],
    }

    def in_turn(engine: Callable[[dict[str, Any]], float]) -> Callable[[], list[float]]:
        fresh = itertools.cycle(cases)  # so that no cache has seen the case
        return lambda: [engine(case) for case in itertools.islice(fresh, _TRACED_CASES)]

    peers = {"ZEN": Zen().traced, "OpenFisca": OpenFisca().traced, "efficalc": Efficalc().traced}
    contenders = {name: in_turn(engine) for name, engine in (ours | peers).items()}
    for name, contender in contenders.items():
        expected = plain_joist.with_numpy(columns)[:_TRACED_CASES]
        agree(contender(), expected, 1e-9 if name in ours else 1e-5)
    ratios = [Ratio("27 formulas, one case with its full trace", "normwerk", (peer,)) for peer in peers]
    return Measure(dict(contenders), ratios, _TRACED_CASES)


def whole_process(count: int, scratch: Path) -> Measure:
    compileall.compile_dir(Path(normwerk.__file__).parent, quiet=1)  # as pip does when it installs
    empty = (scratch / f"cache-{number}" for number in itertools.count())

    def run(arguments: list[str], cache: Path = scratch / "warm") -> None:
        subprocess.run(
            arguments, env=os.environ | {"NORMWERK_CACHE": str(cache)}, check=True, capture_output=True
        )

    contenders: dict[str, Callable[[], object]] = {
        "cache warm": partial(run, [*COMMAND, "run", EXAMPLE]),
        "cache empty": lambda: run([*COMMAND, "run", EXAMPLE], next(empty)),
        "the imports": partial(run, [sys.executable, "-c", _IMPORTS]),
    }
    for contender in contenders.values():
        contender()
    *ours, imports = contenders
    return Measure(contenders, [Ratio(f"`normwerk run`, whole process, {k}", k, (imports,)) for k in ours])


def write_floors(path: Path, count: int) -> None:
    with path.open("wb") as file:
        for start in range(0, count, 500_000):
            part = pl.DataFrame(joist_floor.random_floors(min(500_000, count - start), start))
            part = part.with_columns(pl.col(part.columns[1:]).cast(int)).with_row_index("id", start + 1)
            part.write_csv(file, include_header=not start)


def csv_to_csv(count: int, scratch: Path) -> Measure:
    rows, out = scratch / "rows.csv", scratch / "out.csv"
    arguments = ["batch", EXAMPLE, str(rows), "-o", str(out)]
    write_floors(rows, count)

    def ours() -> None:
        with contextlib.redirect_stdout(io.StringIO()):
            assert main(arguments) == 0

    ours()
    results = pl.read_csv(out)
    agree(
        results["unity.bending"],
        joist_floor.unities({c.name: c.to_numpy() for c in results})["unity.bending"],
    )
    contenders: dict[str, Callable[[], object]] = {
        "normwerk": ours,
        "normwerk, whole process": partial(
            subprocess.run, COMMAND + arguments, check=True, capture_output=True
        ),
        "polars": lambda: (pl.read_csv(rows), results.write_csv(scratch / "polars.csv")),
    }
    return Measure(contenders, [Ratio(f"CSV to CSV, {count:,} rows", "normwerk", ("polars",))])


def linking(count: int, scratch: Path) -> Measure:
    def seconds(length: int) -> float:
        return float(subprocess.check_output([sys.executable, str(HERE / "chain.py"), str(length)]))

    lengths = {f"{length:,} rules": length for length in (1_000, 10_000)}
    short, long = lengths
    ratio = Ratio(f"Linking a chain of {long}", long, (short,))
    return Measure({name: partial(seconds, n) for name, n in lengths.items()}, [ratio], times_itself=True)


def recall(count: int, scratch: Path) -> Measure:
    """Whole processes. The single calls are timed on a sample, and scaled up."""
    folder, floor = scratch / "records", normwerk.load_case(EXAMPLE)
    folder.mkdir()
    files = [folder / f"{number}.json" for number in range(_RECALLED)]
    for file, span in zip(files, np.linspace(2, 5, _RECALLED), strict=True):
        file.write_text(floor.run(span=f"{span:.4f} m").to_json(), encoding="utf-8")

    def seconds(paths: list[Path], scale: int = 1) -> float:
        start = time.perf_counter()
        for path in paths:
            subprocess.run([*COMMAND, "verify", str(path)], check=True, capture_output=True)
        return (time.perf_counter() - start) * scale

    contenders = {"one call": partial(seconds, [folder]), "a call each": partial(seconds, files[::100], 100)}
    ratio = Ratio(f"Verifying {_RECALLED:,} records", "one call", ("a call each",))
    return Measure(contenders, [ratio], times_itself=True)


def over_a_range(count: int, scratch: Path) -> Measure:
    contenders: dict[str, Callable[[], object]] = {}
    ratios = []
    for name, other, over in (("joist-floor", "nl-gen2", "span=2..6 m"), ("beam", "de", "span=2.3..5 m")):
        case = normwerk.load_case(HERE.parent / "examples" / f"{name}.yaml")
        one, many = f"{name}, one case", f"{name}, 200 points"
        contenders[one] = partial(_comparison_text, case, other)
        contenders[many] = partial(_comparison_text, case, other, over=over, points=200)
        ratios.append(Ratio(f"Comparing {name} at 200 points", many, (one,)))
    return Measure(contenders, ratios, warm_up=True)


def _comparison_text(case: normwerk.Calculation, other: str, **over: Any) -> str:
    return str(normwerk.compare(case, "nl", other, **over))


def peak_memory(count: int, scratch: Path) -> int:
    """In bytes, of `normwerk batch` from CSV to CSV, sampled every 5 ms."""
    rows, out, peak = scratch / "long.csv", scratch / "long-out.csv", 0
    write_floors(rows, count)
    process = psutil.Popen([*COMMAND, "batch", EXAMPLE, str(rows), "-o", str(out)], stdout=subprocess.PIPE)
    while process.poll() is None:
        with contextlib.suppress(psutil.NoSuchProcess):
            peak = max(peak, process.memory_info().rss)
        time.sleep(0.005)
    assert process.stdout.read().startswith(f"{count} rows".encode())
    out.unlink()
    return peak


MEASURES = {
    "formulas": plain_in_memory,
    "floor": floor_in_memory,
    "trace": traced,
    "start": whole_process,
    "csv": csv_to_csv,
    "linking": linking,
    "beam": beams.four_spans,
    "release": beams.against_first_release,
    "actions": beams.many_actions,
    "compare": over_a_range,
    "recall": recall,
    "project": projects.many_parts,
}
