"""One stored record, asked two questions: was it true to its rules, and does it still stand?"""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from normwerk.core.cases.loading import own_packs
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import joined, message
from normwerk.tools.projects.run import ProjectRun
from normwerk.tools.verify.agreement import ABSENT, Mismatch
from normwerk.tools.verify.as_made import as_finding, files_of, is_line_in, mismatches
from normwerk.tools.verify.figures import figures_of, recorded_figures
from normwerk.tools.verify.findings import (
    Finding,
    broken_seals,
    changed_packs,
    changed_rules,
    misdescribed_packs,
    other_rules,
    shown,
)
from normwerk.tools.verify.held import shipped_part, unpacked
from normwerk.tools.verify.own_packs import PackFinder
from normwerk.tools.verify.releases import releases
from normwerk.tools.verify.replay import Programs, Replay, in_short, replay
from normwerk.tools.verify.standing import Standing, standing_of
from normwerk.tools.verify.stored import StoredRecord, is_of_project
from normwerk.version import __version__


@dataclass
class Audit:
    """None stands for a question that was not asked, or could not be answered."""

    stored: StoredRecord
    findings: list[Finding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # on what is no fault
    is_true_as_made: bool | None = None
    origin: str | None = None  # whose shipped rules it holds: `installed`, a version, or empty for nobody's
    unshipped: list[str] = field(default_factory=list)  # if nobody's, the rules that are not as shipped
    standing: Standing | None = None
    verdict: str | None = None  # of the last replay
    run: Run | None = None  # the replay as made, where it agrees with the whole record
    program_of_today: Program | None = None
    project_run: ProjectRun | None = None  # the same as `run`, for a project


def audit(
    stored: StoredRecord, programs: Programs, only_as_made: bool = False, is_alone: bool = True
) -> Audit:
    """`is_alone` unless `programs` serves other records too."""
    outcome, record = Audit(stored), stored.content
    if is_of_project(record):
        from normwerk.tools.verify.projects import audit_project

        return audit_project(outcome, lambda part: audit(part, programs, only_as_made, is_alone))
    outcome.findings += broken_seals(record)
    if record.get("engine") != __version__:
        outcome.remarks.append(
            message("verify.other_engine", then=shown(record.get("engine")), now=__version__)
        )
    if "solution" in record:
        outcome.remarks.append(message("verify.solution"))
    if not _is_replayable(record):
        outcome.findings.append(Finding("not replayed", "case", message("verify.case_damaged")))
        return outcome
    try:
        auditor = _Auditor(outcome, programs, only_as_made, is_alone)
    except NormwerkError as reason:
        outcome.findings.append(Finding("not replayed", "case", in_short(reason)))
        return outcome
    made = auditor.as_made()
    if not only_as_made:
        auditor.today(made)
    outcome.findings = list(dict.fromkeys(outcome.findings))
    return outcome


def _is_replayable(record: dict[str, object]) -> bool:
    names = record.get("norms")
    return (
        isinstance(record.get("calculation"), str)
        and isinstance(record.get("inputs"), dict)
        and isinstance(record.get("definitions", ""), str)
        and isinstance(names, list)
        and all(isinstance(name, str) and name and name.isprintable() for name in names)
    )


class _Auditor:
    def __init__(self, outcome: Audit, programs: Programs, only_as_made: bool, is_alone: bool) -> None:
        self.outcome, self.programs, self.only_as_made = outcome, programs, only_as_made
        self.record = record = outcome.stored.content
        self.calculation, self.names = record["calculation"], tuple(record["norms"])
        self.release = releases().get(str(record.get("engine")))
        self.definitions: str | None = record.get("definitions")
        needs_no_pack = only_as_made and self.definitions is not None
        self.finder = None if needs_no_pack else PackFinder(outcome.stored, programs, is_alone)

    def as_made(self) -> Replay:
        """Its run is kept only where the rules were exactly the record's."""
        made = self._with_release() if self.definitions is None else self._with_definitions(self.definitions)
        if made.obstacle:
            self.outcome.findings.append(Finding("not replayed", "case", made.obstacle))
        if any(finding.kind == "edited" for finding in self.outcome.findings):
            self.outcome.is_true_as_made = False
        if self.outcome.is_true_as_made:
            self.outcome.run = made.run
        self.outcome.verdict = made.run.verdict if made.run else None
        return made

    def _compare(self, found: list[Mismatch]) -> None:
        # With all else as it was, only an edit can explain a difference.
        is_known_engine = self.release is not None or self.record.get("engine") == __version__
        kind = "edited" if is_known_engine and not self.outcome.findings else "differs"
        self.outcome.findings += [as_finding(kind, mismatch) for mismatch in found]
        self.outcome.is_true_as_made = not found

    def _with_definitions(self, definitions: str) -> Replay:
        installed = None
        if self.finder or not own_packs(self.names, Path()):
            with suppress(NormwerkError):
                installed = self._program_of_today()
        if installed and installed.plan.definitions == definitions and not self.programs.stated:
            made, self.outcome.origin, shifted = replay(self.record, lambda: installed), "installed", set()
        else:
            made = replay(self.record, lambda: self.programs.held(self.calculation, self.names, definitions))
            if not made.program:
                return made
            shifted = {file for pack in unpacked(definitions)["packs"] for file in pack["shifted"]}
            self._trace_origin(made.program.plan, definitions)
        if made.program:
            self.outcome.findings += misdescribed_packs(self.record, made.program.plan)
        if made.run:
            found = mismatches(self.record, made.run, {}, self.release)
            self._compare([m for m in found if not is_line_in(m, self.record, shifted)])
        return made

    def _trace_origin(self, plan: Plan, definitions: str) -> None:
        """Links the record's own packs on shipped ones. For a genuine record that gives the same rules."""
        self.outcome.origin, genuine = "", None
        for name in ("installed", *([self.release.version] if self.release else [])):
            with suppress(NormwerkError):
                genuine = self.programs.held(self.calculation, self.names, definitions, name).plan
                if shipped_part(genuine.definitions) == shipped_part(plan.definitions):
                    self.outcome.origin = name
                    return
                if not any(changed_packs(self.record, genuine, {}, shipped=True)):
                    self.outcome.findings.append(
                        Finding("edited", "definitions", message("verify.not_as_claimed"))
                    )
        self.outcome.unshipped = other_rules(plan, genuine) if genuine else []
        if self.release and not self.only_as_made:
            text = message("verify.not_of_release", version=self.release.version)
            self.outcome.findings.append(Finding("not shipped", "definitions", text))

    def _with_release(self) -> Replay:
        """Without definitions, it needs the archive of its release and the user's packs as they were."""
        assert self.finder is not None
        record, outcome, release = self.record, self.outcome, self.release
        packs = self.finder.as_recorded(release)
        if missing := [name for name, pack in packs.items() if not pack]:
            outcome.findings += [Finding("pack missing", name, message("verify.missing")) for name in missing]
            return Replay()
        names, moved = self.finder.stack_with(packs)
        link = partial(self.programs.released, release=release) if release else self.programs.installed
        made = replay(record, lambda: link(self.calculation, names))
        if not made.program:
            return made
        foreign = list(changed_packs(record, made.program.plan, moved, shipped=True))
        outcome.origin = "" if foreign else release.version if release else "installed"
        outcome.findings += foreign
        changed = foreign + list(changed_packs(record, made.program.plan, moved, shipped=False))
        files = files_of(record, {finding.subject for finding in changed})
        found = mismatches(record, made.run, moved, release) if made.run else []
        found = [mismatch for mismatch in found if not is_line_in(mismatch, record, files)]
        if changed and (found or not made.run):
            self._with_changed_packs(made.program.plan, changed, moved, found)
            return Replay(obstacle=made.obstacle * self.only_as_made)
        if made.run:
            self._compare(found)
        return made

    def _with_changed_packs(
        self, plan: Plan, changed: list[Finding], moved: dict[str, str], found: list[Mismatch]
    ) -> None:
        """The rules that it was made with are gone, so a difference cannot be told from an edit."""
        rules = list(changed_rules(self.record, plan, {finding.subject for finding in changed}, moved))
        if self.only_as_made:
            self.outcome.findings += [
                *changed,
                *rules,
                *(as_finding("differs", mismatch) for mismatch in found),
            ]
            return
        self.outcome.remarks.append(message("verify.not_as_made"))
        numbers = [m for m in found if m.path[0] == "trace" and isinstance(m.replayed, float) and not rules]
        self.outcome.findings += [as_finding("differs", m) for m in numbers if m.recorded is not ABSENT]

    def _program_of_today(self) -> Program:
        finder = self.finder
        if finder is None:
            return self.programs.installed(self.calculation, self.names)
        if finder.is_whole_stack:
            return self.programs.installed(self.calculation, self.programs.stated)
        if self.definitions is not None and not all(finder.found.values()):
            return self.programs.held(self.calculation, self.names, self.definitions, "installed")
        return self.programs.installed(self.calculation, finder.stack_with(finder.as_today(self.release))[0])

    def today(self, made: Replay) -> None:
        assert self.finder is not None
        record, outcome = self.record, self.outcome
        packs = self.finder.found if self.definitions is not None else self.finder.as_today(self.release)
        missing = [] if self.finder.is_whole_stack else [name for name, pack in packs.items() if not pack]
        if missing and self.definitions is None:
            return
        outcome.findings += [
            Finding("pack missing", name, message("verify.missing_but_held")) for name in missing
        ]
        now = replay(record, self._program_of_today, made)
        outcome.program_of_today = now.program
        own: list[Finding] = []
        if now.program and not missing:
            moved = self.finder.stack_with(packs)[1]
            own += changed_packs(record, now.program.plan, moved, shipped=False)
            own += changed_rules(record, now.program.plan, {finding.subject for finding in own}, moved)
        old = figures_of(made.run) if made.run else recorded_figures(record)
        standing = outcome.standing = standing_of(old, now, record, made.run)
        outcome.verdict = now.run.verdict if now.run else None
        if standing.findings:
            outcome.findings += [*own, *standing.findings]
        else:
            outcome.remarks += [joined((f.subject, f.text), ": ") for f in own]
        outcome.remarks += standing.remarks
