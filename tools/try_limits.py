"""Runs normwerk on a file past each limit, under a cap on memory and processor time. Needs Linux.

python tools/try_limits.py [TRIAL ...]
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

MEMORY_CAP = 2_000_000_000  # bytes of address space
SECONDS_CAP = 30
CASE = "calculation: trial\nnorms: ./pack\n"
Files = tuple[str, str]  # a rule file, and a case's inputs


def rule(formula: str, more: str = "", rules: str = "", inputs: str = "") -> Files:
    calculation = "calculations:\n  trial: {results: {y: y}}\n"
    return f"scope: t\n{calculation}{more}\nrules:\n  y:\n    formula: {formula}\n{rules}", inputs


def lines(template: str, count: int) -> str:
    """The template for n = 1 to count, with m = n - 1."""
    return "".join(template.replace("<n>", str(n)).replace("<m>", str(n - 1)) for n in range(1, count + 1))


def typed(value: str) -> Files:
    return rule("x / 1 m", "inputs:\n  x: {unit: m}", inputs=f"inputs:\n  x: {value}")


def listed(formula: str, axes: str, members: int) -> Files:
    more = f"inputs:\n  a: {{type: list, fields: {{v: {{}}}}}}\naxes:\n{axes}"
    return rule(formula, more, inputs="inputs:\n  a:\n" + "    - {v: 1}\n" * members)


def functions(body: str, count: int) -> Files:
    chain = lines(f"  f<n>: {{parameters: [x], formula: {body}}}\n", count)
    return rule(f"f{count}(1)", f"functions:\n  f0: {{parameters: [x], formula: x}}\n{chain}")


def variants(count: int, rules: int) -> Files:
    named = "variants:\n" + lines("  v<n>: {with: {r0: <n>}}\n", count)
    parts = lines("  s<n>: s<m> + r" + f"{rules}[v<n>]\n", count)
    return rule(f"s{count}", named, "  r0: 0\n  s0: 0\n" + parts + lines("  r<n>: r<m> + 1\n", rules))


def nested_variants(count: int) -> Files:
    named = "variants:\n" + lines("  v<n>: {with: {p<n>: 2}}\n", count)
    total = lines("p<n> + ", count)
    return rule(f"r{count}", named, f"  r0: {total}1\n" + lines("  p<n>: 1\n  r<n>: r<m>[v<n>]\n", count))


def unknown_names(levels: int) -> Files:
    """A tree of rules, each leaf of which reads a name that does not exist."""
    count = 2**levels
    inner = "".join(f"  r{n}: r{2 * n} + r{2 * n + 1}\n" for n in range(1, count))
    return rule("r1", rules=inner + "".join(f"  r{n}: rule{n}\n" for n in range(count, 2 * count)))


def hoard(count: int) -> Files:
    """Many values that each stay within the limit."""
    body = "sum(" + lines("v<n> + ", count) + "1 over a, b, c)"
    pack, inputs = listed(body, "  b: {same_as: a}\n  c: {same_as: a}", 380)
    return pack + lines("  v<n>: if a == b or b == c then <n> else 0\n", count), inputs


def searches(count: int) -> Files:
    return rule("integral(" * count + lines("x<n> + ", count) + "1" + lines(" for x<n> from 0 to 1)", count))


# Each trial, for a measure of how far to go, with a part of the refusal that it must get.
TRIALS: dict[str, tuple[Callable[[int], Files], str]] = {
    "file size": (lambda many: rule("1", "#" * 9_000_000), "limit of 8 MB"),
    "nesting": (lambda many: typed("[name, " * (5 * many)), "limit of 30 levels"),
    "aliases": (lambda many: rule("1", "a0: &a0 x\n" + lines("a<n>: &a<n> [*a<m>, *a<m>]\n", 60)), "aliases"),
    "values": (lambda many: typed("[" + "a, " * 10 * many + "]"), "the file passes the limit"),
    "commas": (lambda many: typed("{a: 0" + ",9" * 200_000 + "}"), "has no value"),
    "spaces": (lambda many: typed("1" + " " * (35 * many) + "m"), "limit of 100 characters"),
    "faults in a pack": (lambda many: rule("1", lines("key<n>: 1\n", many)), "limit of 200 problems"),
    "faults in a case": (
        lambda many: rule("1", inputs="inputs:\n" + lines("  x<n>: 1\n", many)),
        "200 problems",
    ),
    "unknown names": (lambda many: unknown_names(8), "200 problems"),
    "formula length": (lambda many: rule("1" + " + 1" * (5 * many)), "limit of 4000 characters"),
    "formula depth": (lambda many: rule("1" + "^1" * 1900), "limit of 100 operations"),
    "formula terms": (lambda many: functions("f<m>(x) + f<m>(x) + f<m>(x) + f<m>(x)", 11), "20000 terms"),
    "call depth": (lambda many: functions("f<m>(x)", 500), "limit of 12"),
    "quantity length": (lambda many: typed("1" * (5 * many) + " m"), "limit of 100 characters"),
    "decimal exponent": (lambda many: typed("1e999999999 m"), "limit of 100"),
    "unit exponent": (lambda many: typed("1 km^999999999"), "from 1 to 24"),
    "power of a unit": (lambda many: rule("(1 km)^1000000000"), "limit of 24"),
    "tower of powers": (lambda many: rule("9^9^9^9^9"), "t.y"),
    "list length": (lambda many: listed("sum(a.v over a)", "", many // 2), "limit of 1000 members"),
    "subsets": (
        lambda many: listed("sum(1 over s)", "  s: {subsets_of: a}", 60),
        "more subsets to try than the limit",
    ),
    "axes": (
        lambda many: listed(lines("sum(1 over b<n>) + ", 40) + "1", lines("  b<n>: {same_as: a}\n", 40), 1),
        "limit of 24",
    ),
    "values over axes": (
        lambda many: listed(
            "sum(if a == b or b == c then 1 else 0 over a, b, c)",
            "  b: {same_as: a}\n  c: {same_as: a}",
            1000,
        ),
        "limit of 60,000,000",
    ),
    "nested searches": (lambda many: searches(8), "limit of 60,000,000"),
    "variant depth": (lambda many: nested_variants(30), "limit of 4"),
    "linked values": (lambda many: variants(many // 200, many // 200), "more values than the limit"),
    "memory": (lambda many: hoard(20), "not enough memory"),
}


def write_trial(name: str, folder: Path, many: int = 200_000) -> Path:
    pack, inputs = TRIALS[name][0](many)
    (folder / "pack").mkdir()
    (folder / "pack" / "pack.yaml").write_text(pack, encoding="utf-8")
    (folder / "case.yaml").write_text(CASE + inputs, encoding="utf-8")
    return folder / "case.yaml"


def cap() -> None:
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_CAP, SECONDS_CAP))


def attempt(name: str) -> tuple[bool, str]:
    """Whether the trial is refused as it should be, and a line about it."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "normwerk", "run", write_trial(name, Path(folder))]
        environment = os.environ | {"NORMWERK_CACHE": folder, "OPENBLAS_NUM_THREADS": "1"}
        with subprocess.Popen(command, stderr=subprocess.PIPE, env=environment, preexec_fn=cap) as process:
            said = process.stderr.read().decode()
            _, status, usage = os.wait4(process.pid, 0)
    is_refused = os.waitstatus_to_exitcode(status) == 2 and TRIALS[name][1] in said
    cost = f"{usage.ru_utime + usage.ru_stime:5.1f} s {usage.ru_maxrss / 1000:5.0f} MB"
    return is_refused, f"{name:<18}{cost}  {'refused' if is_refused else f'WRONG: {said[-300:]}'}"


if __name__ == "__main__":
    outcomes = []
    for trial in sys.argv[1:] or TRIALS:
        outcomes.append(attempt(trial))
        print(outcomes[-1][1], flush=True)
    sys.exit(not all(is_refused for is_refused, _ in outcomes))
