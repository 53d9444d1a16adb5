"""normwerk: a rule engine in which building norms are data.

The names in `__all__` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from normwerk.version import __version__

if TYPE_CHECKING:
    from normwerk.frontends.api.calculation import Calculation, load, load_case
    from normwerk.frontends.api.comparison import Comparison, compare
    from normwerk.frontends.api.difference import Difference, diff
    from normwerk.frontends.api.explanation import Explanation, explain
    from normwerk.frontends.api.project import load_project
    from normwerk.frontends.api.result import Check, Result
    from normwerk.frontends.api.solution import Solution, solve
    from normwerk.frontends.api.verification import Verification, verify
    from normwerk.frontends.report.output import report
    from normwerk.language.errors import NormwerkError

# Each is imported when it is first used, so that a command loads only what it needs.
_HOMES = {
    "Calculation": "frontends.api.calculation",
    "Check": "frontends.api.result",
    "Comparison": "frontends.api.comparison",
    "Difference": "frontends.api.difference",
    "Explanation": "frontends.api.explanation",
    "NormwerkError": "language.errors",
    "Result": "frontends.api.result",
    "Solution": "frontends.api.solution",
    "Verification": "frontends.api.verification",
    "compare": "frontends.api.comparison",
    "diff": "frontends.api.difference",
    "explain": "frontends.api.explanation",
    "load": "frontends.api.calculation",
    "load_case": "frontends.api.calculation",
    "load_project": "frontends.api.project",
    "report": "frontends.report.output",
    "solve": "frontends.api.solution",
    "verify": "frontends.api.verification",
}
__all__ = [
    "Calculation",
    "Check",
    "Comparison",
    "Difference",
    "Explanation",
    "NormwerkError",
    "Result",
    "Solution",
    "Verification",
    "__version__",
    "compare",
    "diff",
    "explain",
    "load",
    "load_case",
    "load_project",
    "report",
    "solve",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'normwerk' has no attribute {name!r}")
    return getattr(import_module(f"normwerk.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
