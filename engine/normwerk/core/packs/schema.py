"""What rule files and profiles may hold. The loader and the JSON Schemas both come from here."""

from dataclasses import dataclass
from typing import Any

from normwerk.language.errors import Place, Problem, error, quoted
from normwerk.language.reading.shapes import (
    FLAG,
    PROSE,
    SCALAR,
    SCALARS,
    Choice,
    Either,
    Fields,
    FormatVersion,
    ListOf,
    MapOf,
    Record,
    Scalar,
    Schema,
)
from normwerk.language.reading.yaml_tree import Items, Text, Tree, text_at


@dataclass(frozen=True)
class Formula:
    """A formula or a name as written, and the scopes in which its names are looked up, own scope first."""

    text: str
    place: Place
    scopes: tuple[str, ...] = ()

    def place_at(self, offset: int) -> Place:
        start = self.place.snippet.find(self.text, self.place.column - 1)
        return self.place if start < 0 else self.place.shifted(start + 1 - self.place.column + offset)


class _FormulaShape(Scalar):
    def _convert(self, tree: Tree, problems: list[Problem]) -> Formula:
        return Formula(" ".join(super()._convert(tree, problems).split()), tree.place)


FORMULA = _FormulaShape()
FORMULAS = ListOf(FORMULA)
EVIDENCE = Choice("primary", "secondary", "unconfirmed")
CONDITION_KEYS = ("valid", "not_applicable", "inconclusive", "cannot_pass", "warnings")
INPUT_VALUES = MapOf(Either(SCALAR, ListOf(Either(SCALAR, MapOf(SCALAR)))))


def _conditions(text_key: str) -> ListOf:
    fields: Fields = {"when": (FORMULA, "the condition"), text_key: (PROSE, "what the result then says")}
    return ListOf(Record(fields, required=("when", text_key)))


_VALID = ListOf(
    Record(
        {
            "require": (FORMULA, "the condition that must hold"),
            "because": (PROSE, "the message when it does not, naming the limit"),
            "clause": (PROSE, "where the source sets the limit"),
        },
        required=("require", "because"),
    )
)
_ERRATUM = Record(
    {
        "printed": (PROSE, "what the source prints"),
        "used": (PROSE, "what is used in its place"),
        "reason": (PROSE, "why the printed form is wrong"),
    },
    required=("printed", "used", "reason"),
)
_CORRECTION = Record(
    {
        "since": (SCALAR, "the first release that has it"),
        "reason": (PROSE, "what was wrong or missing before"),
    },
    required=("since", "reason"),
)
_CORRECTIONS: Fields = {"corrections": (ListOf(_CORRECTION), "changes to it that can alter a stored result")}
_NOT_CHECKED = Record(
    {"when": (FORMULA, "the condition, if any"), "text": (PROSE, "what is left out, in a few words")},
    required=("text",),
    shorthand="text",
)
_EXAMPLE = Record(
    {
        "given": (INPUT_VALUES, "values for inputs, rules, needs, axes, parameters or keys"),
        "expect": (SCALAR, "the quantity, word or status"),
        "refused": (SCALAR, "a part of the expected error message"),
        "tolerance": (SCALAR, "a wider margin, relative or absolute"),
        "formula": (FORMULA, "what to evaluate in place of the definition"),
        "norms": (SCALARS, "further packs for the stack"),
        "calculation": (SCALAR, "the calculation that supplies the needs"),
        "source": (SCALAR, "where the figure comes from"),
    }
)
_ABOUT: Fields = {
    "title": (PROSE, "what it is"),
    "clause": (PROSE, "where the source says it"),
    "symbol": (SCALAR, "how reports print it"),
    "source": (PROSE, "what was read, if not the pack's source"),
    "evidence": (EVIDENCE, "how well it is confirmed"),
    "national": (FLAG, "whether an annex may set it"),
    "assumption": (PROSE, "a text that results resting on it list"),
    "warnings": (_conditions("text"), "texts that results list under a condition"),
    "errata": (ListOf(_ERRATUM), "misprints in the source"),
    "valid": (_VALID, "limits outside which a case is refused"),
    "examples": (ListOf(_EXAMPLE), "figures that `normwerk test` checks"),
    "mechanics": (FLAG, "whether it is mere mechanics, which only a full report shows"),
} | _CORRECTIONS
_UNIT: Fields = {"unit": (SCALAR, "the unit in which it is shown")}
_FORMULA: Fields = {"formula": (FORMULA, "how it is computed"), "value": (FORMULA, "its constant value")}
_KEY = Record(
    {
        "match": (Choice("word", "band", "linear", "log"), "how a value finds its row or column"),
        "unit": (SCALAR, "the unit of the keys"),
        "outside": (Choice("refuse", "clamp"), "what happens beyond the first or last key"),
    },
    shorthand="match",
)
_CELLS: Fields = {
    "keys": (MapOf(_KEY), "one or two keys, each with the way it matches"),
    "columns": (SCALARS, "the values of the second key"),
    "rows": (MapOf(SCALARS), "each value of the first key, with its cells"),
    "file": (SCALAR, "a CSV file in the pack's folder, in place of rows"),
    "log_values": (FLAG, "whether to interpolate the logarithm of the cells"),
    "unconfirmed": (SCALARS, "rows with weaker evidence than the table"),
}
_RULE = _ABOUT | _UNIT | _FORMULA | _CELLS | {"by": (FORMULAS, "the values at which its table is read")}
_TABLE = _ABOUT | _UNIT | _CELLS | {"fields": (MapOf(SCALAR), "the named columns, each with its unit")}
_FUNCTION = _ABOUT | _UNIT | _FORMULA | {"parameters": (SCALARS, "the names of its arguments")}
_COMBINED = Record(
    {
        "as": (SCALARS, "the name, in each of its spellings"),
        "with": (SCALARS, "the inputs that follow this one"),
    },
    required=("as", "with"),
)
_FIELD: Fields = (
    _ABOUT
    | _UNIT
    | {
        "type": (Choice("number", "fraction", "flag", "choice", "word", "list"), "what kind of value it is"),
        "range": (SCALAR, "what is plausible, as 0.1 m <= x <= 40 m"),
        "choices": (SCALARS, "the words allowed"),
        "choices_from": (FORMULAS, "tables whose row keys are allowed"),
        "aliases": (MapOf(SCALAR), "other spellings of a choice"),
        "also_called": (SCALARS, "other names under which a case or a spreadsheet may give it"),
        "combined": (_COMBINED, "a name that gives it together with other inputs, as in 20x30"),
        "step": (SCALAR, "what it must be a multiple of, such as 1 for a whole number"),
        "words": (SCALARS, "words allowed in place of a number"),
        "refers_to": (FORMULA, "the list of which it names a member"),
        "default": (FORMULA, "its value when the case gives none"),
        "optional": (FLAG, "whether many cases never read it"),
        "help": (PROSE, "a sentence for forms"),
    }
)
_INPUT = _FIELD | {
    "fields": (MapOf(Record(_FIELD)), "the inputs of each member of a list"),
    "forms": (ListOf(SCALARS), "the sets of fields that may occur together"),
}
_AXIS = _ABOUT | {
    "members": (SCALARS, "its members"),
    "same_as": (FORMULA, "the axis whose members it repeats"),
    "subsets_of": (FORMULA, "the axis whose subsets are its members"),
    "from": (FORMULA, "the first whole number of a range; 1 without it"),
    "to": (FORMULA, "the last whole number of a range"),
    "first_name": (FORMULA, "the word that the first member of a range goes by, unless it is empty"),
    "last_name": (FORMULA, "the same for the last member"),
    "noun": (SCALAR, "the word to print before a member's number"),
    "can_lead": (FORMULA, "whether a member can lead a subset, which then always has a leader if it can"),
    "exclusive": (
        FORMULA,
        "words, parted by commas; of the members that share one, a subset holds one at most",
    ),
    "together": (FORMULAS, "values; members that agree in all of them are chosen together"),
    "roles": (FORMULA, "the word to print after each member of a subset"),
    "usual": (SCALAR, "the member or role that goes without saying"),
}
_CHECK = _ABOUT | {
    "require": (FORMULA, "the comparison that must hold"),
    "concern": (SCALAR, "what it guards against"),
    "not_applicable": (_conditions("because"), "when it does not apply"),
    "inconclusive": (_conditions("because"), "when it cannot be decided"),
    "cannot_pass": (_conditions("because"), "when it can fail but not pass"),
}
_VARIANT = _ABOUT | {"with": (MapOf(FORMULA), "the names to replace, each with its formula")}
_NEED = (
    _ABOUT
    | _UNIT
    | {
        "type": (Choice("number", "word", "flag"), "what kind of value it is"),
        "default": (FORMULA, "its value in a calculation that does not supply it"),
    }
)
_TITLE: Fields = {"title": _ABOUT["title"]}
_ENDS: Fields = {"from": (FORMULA, "where it starts"), "to": (FORMULA, "where it ends")}
_SCALE = _TITLE | _UNIT | _ENDS | {"log": (FLAG, "whether the scale is logarithmic")}
_WHEN: Fields = {"when": (FORMULA, "the condition under which it is drawn")}
_PLACE: Fields = _WHEN | {"at": (FORMULA, "its place along the figure")}
_DRAWN = _TITLE | {"value": (FORMULA, "the value that is drawn")}
_LABEL: Fields = {"label": (FORMULA, "a word to print")}
_CURVE: Fields = {
    "filled": (FLAG, "whether to fill it and mark its extremes"),
    "envelope": (FLAG, "whether to draw only the highest and the lowest over its members"),
}
_ARROW: Fields = _LABEL | {
    "to": (FORMULA, "where a row of arrows ends"),
    "end_value": (FORMULA, "the value at the end of that row, if it differs"),
    "lengthwise": (FLAG, "whether it points along the bar"),
    "turning": (FLAG, "whether it turns the bar, clockwise if positive"),
}
_SUPPORT: Fields = {"clamped": (FORMULA, "the condition under which the bar cannot turn there")}
MARKS: Fields = {
    "curves": (ListOf(Record(_DRAWN | _CURVE | _WHEN, required=("value",), shorthand="value")), "lines"),
    "zones": (ListOf(Record(_TITLE | _ENDS)), "areas between two lines, or between one and the edge"),
    "points": (ListOf(Record(_DRAWN | _PLACE, required=("at", "value"))), "dots, each with its two values"),
    "arrows": (ListOf(Record(_DRAWN | _PLACE | _UNIT | _ARROW, required=("at", "value"))), "arrows on a bar"),
    "supports": (ListOf(Record(_PLACE | _SUPPORT, required=("at",), shorthand="at")), "where that bar rests"),
}
_SPOT: Fields = {"x": (FORMULA, "its place to the right"), "y": (FORMULA, "its place upward")}
_SHAPE = _SPOT | _WHEN | _TITLE | _LABEL | _UNIT | {"value": (FORMULA, "a number to print")}
_STRETCH = _SHAPE | {"to_x": (FORMULA, "x at its other end"), "to_y": (FORMULA, "y at its other end")}
_DASHED: Fields = {"dashed": (FLAG, "whether its line is dashed")}
_RECTANGLE: Fields = {
    "width": (FORMULA, "its size to the right"),
    "height": (FORMULA, "its size upward"),
    "shade": (FORMULA, "from 0 for white to 1 for dark"),
}
SHAPES: Fields = {
    "rectangles": (ListOf(Record(_SHAPE | _RECTANGLE | _DASHED, required=("width", "height"))), "rectangles"),
    "lines": (ListOf(Record(_STRETCH | _DASHED | {"arrow": (FLAG, "whether it ends in an arrow")})), "lines"),
    "dots": (ListOf(Record(_SHAPE | {"diameter": (FORMULA, "its size")})), "dots"),
    "dimensions": (ListOf(Record(_STRETCH)), "distances, each printed below or beside the drawing"),
    "labels": (ListOf(Record(_SHAPE)), "texts"),
}
_DRAWING = _UNIT | SHAPES | {"small": (FLAG, "whether it is a detail, to stand beside a sketch")}
_PANEL: Fields = {
    "at": (SCALARS, "the check whose governing members to draw"),
    "downward": (FLAG, "whether its scale is reversed"),
    "unities": (FLAG, "whether to draw the unity of every check"),
}
_ALONG: Fields = {
    "name": (SCALAR, "the variable that its curves read"),
    "input": (FORMULA, "the input to vary, in place of a variable"),
    "breaks": (FORMULAS, "where its curves have a kink or a jump"),
    "upright": (FLAG, "whether it runs upward"),
}
_FIGURE = (
    _TITLE
    | _WHEN
    | {
        "mechanics": (FLAG, "whether only a full report shows it"),
        "along": (Record(_SCALE | _ALONG, required=("from", "to")), "the scale that its panels share"),
        "panels": (ListOf(Record(_SCALE | _PANEL | MARKS)), "what is drawn, each with a scale of its own"),
        "drawing": (Record(_DRAWING), "shapes to scale, in place of 'along' and 'panels'"),
    }
)
_RESULT = Record(
    {
        "value": (FORMULA, "a name or a formula"),
        "at": (SCALARS, "the check whose governing members to take"),
        "when": (FORMULA, "the condition under which it is given"),
        "unit": (SCALAR, "the unit of a formula"),
    },
    required=("value",),
    shorthand="value",
)


class _Results(MapOf):
    """A list of names reports each under its last name."""

    def _convert(self, tree: Tree, problems: list[Problem]) -> dict[Text, Any]:
        if not isinstance(tree, Items):
            return super()._convert(tree, problems)
        results: dict[Text, Any] = {}
        for name in SCALARS.read(tree, problems) or ():
            last = text_at(name.rpartition(".")[2], name.place)
            if last in results or not last.isidentifier():
                raise error("packs.unnamed_result", name.place, name=quoted(name))
            results[last] = self.value.read(name, problems)
        return results

    def schema(self) -> Schema:
        return super().schema() | {"type": ["object", "array", "null"], "items": SCALAR.schema()}


_SIZING = Record(
    {
        "sections": (FORMULA, "a table whose fields are inputs"),
        "series": (SCALARS, "in its place, series among the choices of an input"),
        "minimise": (FORMULA, "what makes one section lighter than another"),
        "capacities": (SCALARS, "the inputs whose largest passing value `compare` gives"),
        "columns": (MapOf(SCALARS), "the inputs that `table` varies, each with its values"),
    }
)
_SHARED = Record(
    _TITLE | _UNIT | {"divides": (FLAG, "whether a unity falls as it grows")}, required=("title",)
)
_FACTOR = Record(
    {"value": (FORMULA, "a name or a formula"), "clause": _ABOUT["clause"]},
    required=("value",),
    shorthand="value",
)
_COMPARE = Record(
    {
        "quantities": (MapOf(_SHARED), "the quantities in which any two norms can be set side by side"),
        "checks": (MapOf(MapOf(_FACTOR)), "for each check, the quantities that its unity is made of"),
        "results": (MapOf(MapOf(_FACTOR)), "the same for results"),
        "assumes": (MapOf(PROSE), "values that a comparison must name, each with the reason"),
        "unknown": (MapOf(PROSE), "definitions that are absent or stand in only because they are not known"),
    }
)
_SECTION = Record(
    _TITLE
    | {
        "show": (SCALARS, "names of results and inputs; those that the norms do not have are left out"),
        "figures": (FLAG, "whether the charts stand here"),
    },
    required=("title",),
)
_HANDED = Record({"value": (FORMULA, "a name or a formula")} | _UNIT, required=("value",), shorthand="value")
_GIFT = Record(
    {"when": (FORMULA, "where they are handed on"), "values": (MapOf(_HANDED), "each value by its name")},
    required=("when", "values"),
)
_HANDS_ON: Fields = {
    "by": (SCALAR, "the field of a 'carries' entry that picks an outlet"),
    "axis": (FORMULA, "the axis whose members are its outlets"),
    "outlets": (SCALARS, "in its place, the names of outlets that all hand on the same"),
    "gives": (ListOf(_GIFT), "sets of values, one for each member of the axes that they span"),
    "refused": (_conditions("because"), "when an outlet cannot be carried"),
    "warnings": (_conditions("text"), "what the project then says"),
}
_INTAKE: Fields = {
    "value": (SCALAR, "the value that a set must have"),
    "with": (SCALARS, "the fields that the entry must have"),
    "may_have": (SCALARS, "those that it may have"),
    "member": (MapOf(SCALAR), "the member to add, in which {name} stands for a value or a field"),
    "once": (FLAG, "whether equal members count as one"),
    "shared": (FLAG, "whether other parts may carry the same outlet"),
}
_TAKES_IN: Fields = {
    "list": (SCALAR, "the list that may hold 'carries' entries"),
    "forms": (ListOf(Record(_INTAKE, required=("value", "member"))), "how an entry becomes members"),
    "named": (MapOf(MapOf(SCALAR)), "lists that get one member for each name"),
    "unites": (
        MapOf(SCALAR),
        "fields whose words become one where they meet, each with the word that does not",
    ),
}
_CARRYING: Fields = {
    "label": (SCALARS, "how the table of parts describes it, with {name} for an input"),
    "hands_on": (Record(_HANDS_ON, required=("by", "gives")), "what other parts can take from it"),
    "takes_in": (Record(_TAKES_IN, required=("list", "forms")), "how it takes what other parts hand on"),
}
_COVER: Fields = {
    "carrying": (Record(_CARRYING), "how it feeds other parts of a project, and is fed by them"),
    "supply": (MapOf(FORMULA), "each need, with its name or formula"),
    "defaults": (MapOf(FORMULA), "inputs that have another default in this calculation"),
    "checks": (FORMULAS, "the checks to make"),
    "results": (_Results(_RESULT), "the values to report"),
    "extras": (FORMULAS, "further values for the trace"),
    "valid": (_VALID, "limits on the case as a whole"),
    "sizing": (_SIZING, "what `solve`, `table` and `compare` vary"),
    "compare": (_COMPARE, "how `compare` sets it beside other norms"),
    "figures": (FORMULAS, "the figures of its report"),
    "sections": (ListOf(_SECTION), "what its report works out ahead of the checks"),
    "adds": (MapOf(ListOf(MapOf(FORMULA))), "members that it adds to lists, each with its name and formulas"),
    "governing": (MapOf(FORMULAS), "for a check, further values that say where it is governed"),
    "not_checked": (ListOf(_NOT_CHECKED), "what its verdict leaves out"),
    "warnings": _ABOUT["warnings"],
} | _CORRECTIONS
_CALCULATION = _COVER | {
    "title": (PROSE, "what it is"),
    "description": (PROSE, "what it covers"),
    "based_on": (SCALAR, "a calculation that it takes over, with all its covers"),
}

# Each kind of definition, with its section in a rule file and its shape.
KINDS: dict[str, tuple[str, Record]] = {
    "input": ("inputs", Record(_INPUT)),
    "rule": ("rules", Record(_RULE, shorthand="formula")),
    "table": ("tables", Record(_TABLE, required=("keys",))),
    "function": ("functions", Record(_FUNCTION, required=("parameters",))),
    "axis": ("axes", Record(_AXIS)),
    "check": ("checks", Record(_CHECK, required=("require",))),
    "variant": ("variants", Record(_VARIANT, required=("with",))),
    "need": ("needs", Record(_NEED)),
    "figure": ("figures", Record(_FIGURE)),
}
CHANGE: Fields = {
    "reason": (PROSE, "why it departs from the source"),
    "change_rows": (MapOf(SCALARS), "the rows to change or add; the others stay"),
}
_REPLACEMENT = Record(
    {key: field for _, shape in KINDS.values() for key, field in shape.fields.items()}
    | {"fields": (MapOf(Either(SCALAR, Record(_FIELD))), "the named columns, each with its unit")}
    | CHANGE
)
HEADER: Fields = {
    "pack": (SCALAR, "standard:edition"),
    "title": (PROSE, "what the pack is"),
    "source": (PROSE, "what was read to write it"),
    "evidence": (EVIDENCE, "how well it is confirmed"),
    "builds_on": (SCALARS, "packs, profiles or folders whose changes it may change again"),
    "extends": (SCALAR, "the older edition of which it holds the differences"),
    "annex_to": (SCALAR, "the edition whose national parameters it sets"),
    "keeps": (SCALARS, "national parameters known to keep their recommended value"),
    "notice": (PROSE, "a text that results resting on it list"),
    "scope_note": (PROSE, "what it covers"),
    "leaves_out": (PROSE, "what it does not cover"),
}
_REVIEW = Record(
    {
        "rule": (SCALAR, "the full name of the definition"),
        "pack": (SCALAR, "the pack that states it"),
        "content": (SCALAR, "the checksum of its clause, formulas, cells and limits when it was reviewed"),
        "finding": (Choice("agrees", "wrong"), "how it compares with the printed source"),
        "by": (SCALAR, "the reviewer's name"),
        "date": (SCALAR, "when, as 2026-12-31"),
        "remark": (SCALAR, "what the reviewer noted"),
    },
    required=("rule", "pack", "content", "finding", "by", "date"),
)
_FORMAT: Fields = {"format": (FormatVersion(), "the version of the file format")}
RULE_FILE = Record(
    _FORMAT
    | HEADER
    | {
        "scope": (SCALAR, "the prefix of this file's names"),
        "uses": (SCALARS, "scopes read without a prefix"),
        "mechanics": (FLAG, "whether its rules and functions are mere mechanics, unless they say otherwise"),
    }
    | {section: (MapOf(shape), f"{section}, by name") for section, shape in KINDS.values()}
    | {
        "replace": (MapOf(_REPLACEMENT), "changes to other packs' definitions, by full name"),
        "withdraw": (MapOf(PROSE), "other packs' definitions to remove, each with the reason"),
        "calculations": (MapOf(Record(_CALCULATION)), "calculations, by name"),
        "covers": (MapOf(Record(_COVER)), "what this pack adds to calculations defined elsewhere"),
        "words": (MapOf(PROSE), "translations of words"),
        "reviews": (ListOf(_REVIEW), "definitions that were held against their printed source"),
    }
)
PROFILE = Record(
    _FORMAT
    | {
        "title": (PROSE, "what the profile is"),
        "packs": (SCALARS, "its packs and profiles"),
        "inputs_of": (SCALARS, "profiles whose inputs under 'inputs_for' hold for this one too"),
        "not_covered": (MapOf(SCALAR), "calculations that it refuses, each with the reason"),
    },
    required=("packs",),
)
