"""The types of a record. Its validation and its JSON Schema follow from them; docs/record.md says what each
key means. A key that format 1 did not have from the start is not required."""

from typing import Any, NotRequired, TypedDict

Value = int | float | str | bool | None
Link = list[str | int | None]  # a name in the trace, and the position of one of its workings


class RecordedSource(TypedDict):
    rule: str
    pack: str
    clause: str
    file: str
    line: int
    evidence: str
    formula: str


class RecordedVariant(RecordedSource):
    title: str


class RecordedErratum(TypedDict):
    printed: str
    used: str
    reason: str


class RecordedWorking(TypedDict):
    value: Value
    member: NotRequired[dict[str, str]]
    origin: NotRequired[str]
    status: NotRequired[str]
    filled: NotRequired[str]
    steps: NotRequired[list[str]]
    uses: NotRequired[list[Link]]


class TraceEntry(RecordedSource):
    kind: str
    title: str
    hash: str
    replaces: NotRequired[list[RecordedSource]]
    reason: NotRequired[str]
    departure: NotRequired[bool]
    assumption: NotRequired[str]
    errata: NotRequired[list[RecordedErratum]]
    # A table or a function has none of the rest.
    unit: NotRequired[str]
    uses: NotRequired[list[str]]
    variants: NotRequired[list[RecordedVariant]]
    axes: NotRequired[list[str]]
    values: NotRequired[list[Any]]
    value: NotRequired[Value]
    overrides: NotRequired[Value]
    workings: NotRequired[list[RecordedWorking]]


class RecordedCheck(TypedDict):
    status: str
    unity: float | None
    clause: str
    pack: str
    title: str
    concern: str
    governing: str
    reason: str
    working: Link


class RecordedResult(TypedDict):
    value: Value
    unit: str
    working: Link


class RecordedNote(TypedDict):
    kind: str
    subject: str
    text: str


class RecordedPack(TypedDict):
    hash: str
    title: str
    shipped: bool


class RecordedReviewer(TypedDict):
    name: str
    date: str
    rules: int


class RecordedReview(TypedDict):
    rules: int
    held: int
    by: list[RecordedReviewer]
    wrong: list[str]
    lapsed: list[str]


class RunRecord(TypedDict):
    """The result of one case, with all that is needed to verify and explain it."""

    format: int
    engine: str
    title: NotRequired[str]
    project: NotRequired[str]
    project_number: NotRequired[str]
    part: NotRequired[str]
    client: NotRequired[str]
    author: NotRequired[str]
    checked_by: NotRequired[str]
    date: NotRequired[str]
    revision: NotRequired[str]
    calculation: str
    norms: list[str]
    verdict: str
    not_checked: NotRequired[list[str]]
    checks: dict[str, RecordedCheck]
    results: dict[str, RecordedResult]
    notes: list[RecordedNote]
    inputs: dict[str, Any]
    unused: list[str]
    packs: dict[str, RecordedPack]
    trace: dict[str, TraceEntry]
    review: NotRequired[RecordedReview]
    definitions: NotRequired[str]  # a HeldStack, as JSON in bzip2 in base64
    seal: dict[str, str]


class HeldPack(TypedDict):
    label: str  # its folder, as in a trace; empty for a pack in one file
    shipped: bool
    files: dict[str, str]
    hashes: dict[str, str]  # of the files that are too large to hold
    names: dict[str, int]  # the users' packs that its header names, by their position
    shifted: list[str]  # the files in which a text may stand on another line than it did


class HeldStack(TypedDict):
    profiles: dict[str, Any]
    packs: list[HeldPack]
    names: dict[str, int]
