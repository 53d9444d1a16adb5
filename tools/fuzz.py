"""Feeds normwerk damaged and random input. Anything but a result or a normwerk error is a fault.

python tools/fuzz.py quantity|formula|rule|case|pack|structure [--rounds 1000] [--seed 1]
"""

# ruff: noqa: SIM905

import argparse
import contextlib
import io
import json
import math
import os
import re
import shutil
import tempfile
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from typing import Any

import yaml

from normwerk.core.packs.schema import CHANGE, HEADER, KINDS
from normwerk.frontends.cli import main
from normwerk.language.errors import NormwerkError
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.formula.printer import to_text
from normwerk.language.units.interval import parse_interval
from normwerk.language.units.quantity import parse_fraction, parse_quantity
from normwerk.language.units.unit import PURE

SPECIMEN = Path(__file__).resolve().parents[1] / "tests" / "specimen"
ODD = [
    *"\0\t\n\r \u00a0\u2212\u2028\ufeff\udce9²½٣é€😀'\"\\#&*!|>%@`,.:;-?~^/=<()[]{}",
    *("1e100", "1e-100", "9" * 99, "0", "-1", "nan", "inf", "null", '""', "[]", "{}", "[[a]]", "{a: b}"),
    *('"\\ud800"', '"\\0"', '"a\\nb"', "&a ", "*a", "---\n", "..", "../base", "./", "x" * 300, "{0}"),
]
UNITS = "m mm kN N kNm kg kgf t s Hz Pa % ° deg rad degC dB octave count pi e in nan mm2 m-1 ² ' 1".split()
NUMBERS = ["0", "1", "2", "0.5", "1e100", "1e-100", "3 m", "0 m", "2 kN", "30 deg", "10 %", "pi"]
NAMES = "span width limit braced grade extra reach side other subset loads actions factor k M count x".split()
NAMES += ["loads.q", "loads.at", "loads.action", "actions.kind", "grades", "moment", "double", "bending"]
LEAVES = [*NUMBERS, *NAMES, "true", '"left"', '"none"', '"A"', '"dead"', "required()", 'refuse("no")']
FORMS = [
    *(f"(_ {sign} _)" for sign in "+ - * * / / ^ < <= == != and or".split()),
    *(f"{name}(_)" for name in "abs sign sqrt exp ln sin atan floor given chosen leads size moment".split()),
    *(f"{name}(_ over @)" for name in "sum min max any all first".split()),
    *(f"{name}(_ for x from _ to _)" for name in "maximum argmax integral root".split()),
    *("-_", "(not _)", "(if _ then _ else _)", "(_ in m)", "(_ in [_, _])", "min(_, _)", "clamp(_, _, _)"),
    *("grades(_).f", "curve(_, _)", "has(grades, _)", "_[double]", "(_)[@ = _]", "max(_ over @, @ where _)"),
    "maximum(_ for x from 0 to span breaks _)",
]
TOKEN = re.compile(r"[\w.]+|\s+|.", re.DOTALL)


def random_formula(random: Random, depth: int) -> str:
    def part(mark: re.Match[str]) -> str:
        axes = ["side", "loads", "actions", "other", "subset"]
        return random.choice(axes) if mark[0] == "@" else random_formula(random, depth - 1)

    is_leaf = depth <= 0 or random.random() < 0.2
    return random.choice(LEAVES) if is_leaf else re.sub("[_@]", part, random.choice(FORMS))


def damaged(random: Random, text: str) -> str:
    """The text with one or two of its tokens or lines changed, dropped or repeated."""
    for _ in range(random.choice((1, 1, 2))):
        by_line = "\n" in text and random.random() < 0.3
        parts = (text.splitlines(keepends=True) if by_line else TOKEN.findall(text)) or [""]
        words = [i for i, part in enumerate(parts) if part[:1].isalnum()]
        at = random.choice(words if words and random.random() < 0.8 else range(len(parts)))
        other = parts[random.choice(words)] if words and not by_line else random.choice(parts)
        odd = random.choice(ODD)
        if by_line:
            emptied = re.sub(r"(?<=: ).*", lambda _, odd=odd: odd, parts[at], count=1)
            parts[at] = random.choice(("", other, other + parts[at], emptied, emptied))
        else:
            parts[at] = random.choice(("", other, other, other, odd, parts[at] + odd))
        text = "".join(parts)
    return text


def command(*arguments: str) -> int:
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
        status = main(arguments)
    if status == 0 and "json" in arguments:
        json.dumps(json.loads(printed.getvalue()), allow_nan=False)
    return status


def use(folder: Path, *settings: str) -> bool:
    case = str(folder / "case.yaml")
    if command("run", case, "--format", "json", *settings):
        return False
    command("run", case, "--notes", *settings)
    command("explain", case, "bending", *settings)
    command("explain", case, "z", *settings)
    return True


@contextlib.contextmanager
def changed(file: Path, text: str) -> Iterator[None]:
    original = file.read_bytes()
    file.write_bytes(text.encode(errors="surrogateescape"))
    try:
        yield
    finally:
        file.write_bytes(original)


# Each target makes its input and gives the trial, which tells whether the input was accepted.
Trial = tuple[str, Callable[[], bool]]


def quantity(random: Random, folder: Path) -> Trial:
    units = random.choice("*/ .^").join(random.choices(UNITS, k=random.randint(0, 3)))
    text = damaged(random, f"{random.choice(['3,43', '-1.250,5', '1 000', '2e3', 'L/250', '0'])} {units}")

    def trial() -> bool:
        with contextlib.suppress(NormwerkError):
            assert math.isfinite(parse_fraction(text))
        with contextlib.suppress(NormwerkError):
            parse_interval(f"{text} < x", PURE)
        with contextlib.suppress(NormwerkError):
            assert math.isfinite(parse_quantity(text).si)
            return True
        return False

    return text, trial


def formula(random: Random, folder: Path) -> Trial:
    text = random_formula(random, 3)
    text = damaged(random, text) if random.random() < 0.7 else text

    def trial() -> bool:
        try:
            printed = to_text(parse_formula(text))
        except FormulaError:
            return False
        assert to_text(parse_formula(printed)) == printed
        return True

    return text, trial


def rule(random: Random, folder: Path) -> Trial:
    """A random formula, linked and evaluated. The comparison lets it have any unit."""
    text = random_formula(random, random.choice((1, 2, 2, 3)))
    text = random.choice((text, f"if {text} > 0 then 1 else 2"))
    file = folder / "base" / "pack.yaml"

    def trial() -> bool:
        with changed(file, re.sub(r"(?<=value: )42", lambda _: json.dumps(text), file.read_text("utf-8"))):
            return use(folder)

    return text, trial


def case(random: Random, folder: Path) -> Trial:
    file = folder / "case.yaml"
    text, settings = file.read_text("utf-8"), []
    if random.random() < 0.3:
        setting = random.choice(("span=3 m", "loads.2.F=1 kN", "loads=[{action: dead, q: 1 kN/m}]"))
        settings = [f"--set={damaged(random, setting)}"]
    else:
        text = damaged(random, text)

    def trial() -> bool:
        with changed(file, text):
            return use(folder, *settings) and (bool(settings) or command("test", str(file)) == 0)

    return str(settings or difference(file, text)), trial


def pack(random: Random, folder: Path) -> Trial:
    file = folder / random.choice([*["base/pack.yaml"] * 4, "annex/pack.yaml", "base/grades.csv"])
    text = damaged(random, file.read_text("utf-8"))

    return str(difference(file, text)), lambda: use_pack(file, text)


def structure(random: Random, folder: Path) -> Trial:
    """Valid YAML with known keys, in places and combinations that nobody meant."""
    files = [folder / name / "pack.yaml" for name in ("base", "annex")]
    base, annex = (yaml.load(file.read_text("utf-8"), yaml.BaseLoader) for file in files)
    stated = [pair for mapping in mappings(base) for pair in mapping.items()]
    kind, (section, shape) = random.choice(list(KINDS.items()))
    name = random.choice(list(base[section]))
    file, content, target, keys = files[0], base, base[section][name], list(shape.fields)
    match random.randrange(8):
        case 0:
            target = random.choice(list(mappings(base)))
            keys = list(target)
        case 1:
            file, content, target, keys = files[1], annex, annex, list(HEADER)
        case 2:
            file, content, keys = files[1], annex, []
            annex["withdraw"] = {f"s.{name}": "Gone"}
        case 3 | 4:
            file, content, keys = files[1], annex, [*keys, *CHANGE, "formula", "rows"]
            target = annex["replace"][f"s.{name}"] = {"reason": "Other"}
    edits = {}
    for key in random.choices(keys, k=random.choice((1, 2, 3))) if keys else ():
        fitting = [value for other, value in stated if other == key] or ["./", "../base", "true", "a"]
        odd = ["", [], {}, random.choice(LEAVES), random.choice(stated)[1]]
        edits[key] = target[key] = json.loads(
            json.dumps(random.choice(random.choice((fitting, fitting, odd))))
        )
        if random.random() < 0.2:
            edits[key] = None
            del target[key]
    return f"{file.parent.name}, {kind} {name}: {edits}", lambda: use_pack(file, json.dumps(content))


def mappings(value: Any) -> Iterator[dict[str, Any]]:
    if isinstance(value, dict):
        yield value
    for part in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from mappings(part)


def use_pack(file: Path, text: str) -> bool:
    with changed(file, text):
        command("lint", str(file.parent))
        command("test", str(file.parent))
        command("show", "specimen", "--norms", str(file.parent))
        command("report", str(file.parents[1] / "case.yaml"), "-o", str(file.parents[1] / "report.html"))
        return use(file.parents[1])


def difference(file: Path, text: str) -> list[str]:
    old, new = file.read_text("utf-8").split("\n"), text.split("\n")
    return [f"- {line}" for line in old if line not in new] + [f"+ {line}" for line in new if line not in old]


TARGETS = {target.__name__: target for target in (quantity, formula, rule, case, pack, structure)}


def fuzz(target: str, rounds: int, seed: int, scratch: Path) -> tuple[int, list[str]]:
    """How many inputs were accepted, and the first fault from each place in the code."""
    folder = shutil.copytree(SPECIMEN, scratch / "specimen")
    random, accepted, faults = Random(seed), 0, dict[str, str]()
    for _ in range(rounds):
        shown, trial = TARGETS[target](random, folder)
        try:
            accepted += trial()
        except Exception as fault:
            places = traceback.format_tb(fault.__traceback__)
            faults.setdefault(places[-1], ascii(shown) + f"\n{''.join(places[-3:])}{fault!a}"[:2000])
    return accepted, list(faults.values())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--rounds", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["NORMWERK_CACHE"] = scratch
        accepted, faults = fuzz(options.target, options.rounds, options.seed, Path(scratch))
    print(*faults, f"{options.rounds} inputs: {accepted} accepted, {len(faults)} kinds of fault", sep="\n\n")
    raise SystemExit(bool(faults))
