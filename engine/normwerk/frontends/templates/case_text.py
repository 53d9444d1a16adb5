"""The text of a new case, with every input explained. It holds no value that the user did not choose."""

from collections.abc import Iterator

from normwerk.core.plan.model import Input, Plan
from normwerk.frontends.templates.explaining import comment, explanation, fixed_default, listed, scalar
from normwerk.language.messages import localized, say


def case_text(plan: Plan, norms: list[str]) -> str:
    """`norms` are the plan's, as the new file must name them."""
    lines = [
        *comment(localized(plan.description)),
        f"title: {scalar(localized(plan.title) or plan.calculation)}",
        *("project:", "project_number:", "part:"),
        f"calculation: {scalar(plan.calculation)}",
        say("new.norms", norms=listed(norms)),
        "inputs:",
    ]
    for group in ("required", "sometimes", "default"):
        specs = [spec for spec in plan.inputs.values() if _group_of(spec) == group]
        lines += ["", f"  # --- {say(f'new.group_{group}')} ---"] if specs else []
        lines += [line for spec in specs for line in _entry(spec, group == "required")]
    return "\n".join(lines) + "\n"


def _group_of(spec: Input) -> str:
    if spec.default and "required()" not in spec.default:
        return "default"
    return "sometimes" if spec.optional or spec.default else "required"


def _entry(spec: Input, is_required: bool) -> Iterator[str]:
    yield ""
    yield from comment(explanation(spec), "  ")
    for name, field in spec.fields.items():
        yield from comment(say("new.field", name=name, text=explanation(field)), "  ")
    default = fixed_default(spec)
    yield f"  {'' if is_required else '# '}{spec.name}: {default and scalar(default)}".rstrip()
    in_forms = {name for form in spec.forms for name in form}
    always = ["name", *(name for name, f in spec.fields.items() if name not in in_forms and not f.default)]
    for form in (spec.forms or [()]) if spec.fields else ():
        fields = ", ".join(f"{name}: " for name in dict.fromkeys((*always, *form)))
        yield f"  #   - {{{fields}}}"
