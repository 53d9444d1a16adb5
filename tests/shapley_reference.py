"""Shapley values by their definition, and two stacks to hold against them."""

import json
import math
from itertools import permutations

import normwerk
from support import small_pack, write


def shapley(changes, value):
    """Each change's mean step over every order. `value` takes the set of changes that are taken."""
    steps = {change: [] for change in changes}
    for order in permutations(changes):
        for position, change in enumerate(order):
            steps[change].append(value({*order[: position + 1]}) - value({*order[:position]}))
    return {change: math.fsum(own) / len(own) for change, own in steps.items()}


def contributions(comparison, name):
    """By the last names of each cause's rules, joined by `&`."""
    return {
        "&".join(sorted(part["rule"].partition(".")[2] for part in [cause, *cause["together_with"]])): cause[
            "contribution"
        ]
        for cause in comparison.causes.get(name, [])
    }


def overlay(base, name, replace, further=""):
    """A pack beside `base` that replaces its definitions, each given as a formula or as its keys."""
    entries = {
        f"d.{rule}": {"reason": "A test"} | (new if isinstance(new, dict) else {"formula": new})
        for rule, new in replace.items()
    }
    text = f"scope: d\nbuilds_on: [../demo]\nreplace: {json.dumps(entries)}\n{further}"
    return write(base.parent / name / "pack.yaml", text).parent


def compared(folder, body, replace, results=(), checks=(), further="", **inputs):
    """A small pack against the same with one overlay."""
    base = small_pack(folder, body, results, checks)
    result = normwerk.load("demo", base).run(**inputs)
    return normwerk.compare(result, base, [base, overlay(base, "new", replace, further)])
