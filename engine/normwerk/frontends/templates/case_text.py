"""The text of a new case, with every input explained. It holds no value that the user did not choose."""

from collections.abc import Iterator

from normwerk.core.plan.model import Input, Plan
from normwerk.frontends.templates.explaining import comment, explanation, fixed_default, listed, scalar
from normwerk.language.messages import in_language

_REQUIRED = "Required: give each value with its unit"
_SOMETIMES = "Needed by some cases only: remove the # to give one"
_DEFAULTED = "With a default: remove the # to change one"


def case_text(plan: Plan, norms: list[str]) -> str:
    """`norms` are the plan's, as the new file must name them."""
    lines = [
        *comment(in_language(plan.description)),
        f"title: {scalar(in_language(plan.title) or plan.calculation)}",
        *("project:", "project_number:", "part:"),
        f"calculation: {scalar(plan.calculation)}",
        f"norms: {listed(norms)}  # see the others with: normwerk list",
        "inputs:",
    ]
    for group in (_REQUIRED, _SOMETIMES, _DEFAULTED):
        specs = [spec for spec in plan.inputs.values() if _group_of(spec) == group]
        lines += ["", f"  # --- {group} ---"] if specs else []
        lines += [line for spec in specs for line in _entry(spec, group == _REQUIRED)]
    return "\n".join(lines) + "\n"


def _group_of(spec: Input) -> str:
    if spec.default and "required()" not in spec.default:
        return _DEFAULTED
    return _SOMETIMES if spec.optional or spec.default else _REQUIRED


def _entry(spec: Input, is_required: bool) -> Iterator[str]:
    yield ""
    yield from comment(explanation(spec), "  ")
    for name, field in spec.fields.items():
        yield from comment(f"Its {name}: {explanation(field)}", "  ")
    default = fixed_default(spec)
    yield f"  {'' if is_required else '# '}{spec.name}: {default and scalar(default)}".rstrip()
    in_forms = {name for form in spec.forms for name in form}
    always = ["name", *(name for name, f in spec.fields.items() if name not in in_forms and not f.default)]
    for form in (spec.forms or [()]) if spec.fields else ():
        fields = ", ".join(f"{name}: " for name in dict.fromkeys((*always, *form)))
        yield f"  #   - {{{fields}}}"
