"""One step of a derivation: the working as the report prints it, what it reads, and where it comes from."""

from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.model import About
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.output import working_html
from normwerk.frontends.web.markup import element_of
from normwerk.frontends.web.values import value_row
from normwerk.tools.projects.run import ProjectRun
from normwerk.tools.projects.tracing import also_giving


def derivation(run: Run, target: Json, language: str) -> Json:
    """`target` names a check or a result, whose governing member may move, or else holds a `ref`."""
    if (ref := _located(run, target)) is None:
        return {"gone": True}
    localizer, node, links = Localizer(run.plan, language), run.plan.nodes[ref.key], list[Ref]()

    def href(used: Ref) -> str:
        links.append(used)
        return f"#{len(links) - 1}"

    working = run.working(ref)
    values = [used for used in working.uses if used.key in run.plan.nodes]
    return value_row(run, localizer, ref) | {
        "working": element_of(working_html(run, ref, language, href)),
        "links": links,
        "uses": [value_row(run, localizer, used) for used in values if not run.plan.nodes[used.key].axis],
        "tables": [
            _source(localizer, run.plan.about(used.key)) for used in working.uses if used not in values
        ],
        "source": _source(localizer, node.about),
        "given": node.input.name if node.input and working.filled is None else "",
    }


def project_derivation(whole: ProjectRun, name: str, target: Json, language: str) -> Json:
    """A carried value leads on into the part that it came from."""
    run = whole.part(name)[1]
    if "ref" in target and _located(run, target) is None:  # only what carries this part reads it
        origins = (origin for part in whole.parts.values() for origin in part.origins.values())
        run = also_giving(run, sorted({origin.ref.key for origin in origins if origin.part == name}))
    answer = derivation(run, target, language)
    for path, origin in whole.parts[name].origins.items():
        listed, number, field = path.split(".")
        if answer.get("ref") == Ref(run.plan.inputs[listed].fields[field].key, (int(number) - 1,)):
            answer["origin"] = {"part": origin.part, "ref": origin.ref}
    return answer


def _located(run: Run, target: Json) -> Ref | None:
    match target:
        case {"check": str(name)} if name in run.checks:
            return run.checks[name].ref
        case {"result": str(name)} if name in run.results:
            return run.results[name]
        case {"ref": [str(key), list(positions)]} if key in run.traced.masks:
            sizes = [len(run.frame.members[axis]) for axis in run.plan.nodes[key].axes]
            positions = positions or [0] * len(sizes)
            fits = (type(at) is int and 0 <= at < size for at, size in zip(positions, sizes, strict=True))
            if len(positions) == len(sizes) and all(fits):
                ref = Ref(key, tuple(positions))
                return None if run.value(ref) is None else ref
    return None


def _source(localizer: Localizer, about: About) -> Json:
    return {
        "rule": about.name,
        "title": localizer.title(about),
        "pack": about.pack,
        "clause": localizer.prose(about.clause),
        "file": f"{about.file}:{about.place.line}",
        "evidence": about.evidence,
        "formula": about.formula,
        "reason": localizer.prose(about.reason),
        "assumption": localizer.prose(about.assumption),
        "errata": [
            {part: localizer.prose(text) for part, text in erratum.items()} for erratum in about.errata
        ],
        "replaces": [_source(localizer, older) for older in about.replaces if older.formula],
    }
