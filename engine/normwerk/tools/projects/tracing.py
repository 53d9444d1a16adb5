"""One part's record, in which each carried value goes on into the trace of the part that it came from."""

from dataclasses import replace
from typing import Any, cast

from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Output
from normwerk.core.record.build import Json, translated_record
from normwerk.core.record.model import RunRecord
from normwerk.tools.projects.run import ProjectRun

Address = list[Any]  # a key of the trace, and the number of one of its workings


def joined_record(whole: ProjectRun, name: str, language: str = "") -> RunRecord:
    """The keys of other parts start with their name, as in `part: scope.value`."""
    names = whole.above(name)
    origins = [origin for part in names for origin in whole.parts[part].origins.values()]
    records: dict[str, Json] = {}
    starts: dict[object, Address] = {}
    for part in names:
        refs = {origin.ref for origin in origins if origin.part == part}
        run = also_giving(whole.part(part)[1], sorted({ref.key for ref in refs}))
        record = records[part] = cast(Json, translated_record(run, language))
        for result, ref in run.results.items():
            key, number = record["results"][result]["working"]
            starts[part, ref] = [f"{part}: {key}", number]
    trace: Json = {}
    for part, record in records.items():
        prefix = "" if part == name else f"{part}: "
        own = {key: _renamed(entry, prefix) for key, entry in record["trace"].items()}
        run = whole.part(part)[1]
        for path, origin in whole.parts[part].origins.items():
            listed, number, field = path.split(".")
            spec = run.plan.inputs[listed]
            member = run.frame.members[spec.key][int(number) - 1]
            for working in own.get(spec.fields[field].key, {}).get("workings", ()):
                if working.get("member", {}).get(spec.key) == member:
                    working["uses"] = [starts[origin.part, origin.ref]]
        trace |= {prefix + key: entry for key, entry in own.items()}
    return cast(RunRecord, records[name] | {"trace": trace})


def also_giving(run: Run, keys: list[str]) -> Run:
    """A run traces only what its checks and results rest on."""
    if not keys:
        return run
    results = {key: Output(key) for key in keys}
    return Run(Program(replace(run.plan, results=results, checks={}, extras=())), run.entry)


def _renamed(entry: Json, prefix: str) -> Json:
    def working(found: Json) -> Json:
        return found | {"uses": [[prefix + key, number] for key, number in found.get("uses", ())]}

    return entry | ({"workings": [*map(working, entry["workings"])]} if "workings" in entry else {})
