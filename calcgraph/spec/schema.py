"""The JSON Schema of spec format 1."""

from calcgraph.spec.marking_rules import MARKS_SCHEMA
from calcgraph.spec.random_rules import RANDOM_SCHEMA
from calcgraph.spec.schema_terms import (
    FORMULA,
    REF,
    REMARKS,
    REQUIREMENTS,
    SCALAR,
    SYMBOL,
    UNIT,
    UNITS,
    VALUE,
    VALUES,
    WHEN,
    flag,
    list_of,
    named,
    one_of,
    or_scalar,
    record,
    scalar,
)
from calcgraph.spec.sheet import INSTRUCTIONS_SCHEMA, SECTIONS_SCHEMA
from calcgraph.spec.steps import KINDS
from calcgraph.spec.steps.formula import CASE
from calcgraph.spec.steps.kind import STEP_KEYS

_SOURCE = {
    "table": scalar("The rows, after a | sign: cells parted by |, and `name, unit` in the header."),
    "file": scalar("A CSV or XLSX file in the spec's folder, in place of `table`."),
}

_INPUT = record(
    "An input.",
    {
        "name": scalar("What it is, in words."),
        "symbol": SYMBOL,
        "unit": UNIT,
        "default": {**VALUE, "description": "Its value with no variant; else the first row's."},
        "range": scalar("The usual values, such as 3000 .. 9000. Others get a warning."),
        "min": scalar("A smaller value is refused."),
        "max": scalar("A larger value is refused."),
        "above": scalar("The value must be greater than this: `above: 0` for a size."),
        "below": scalar("The value must be less than this."),
        "integer": flag("Only whole numbers are accepted."),
        "length": scalar(
            "Makes it a list: its usual length (1 .. 6), or the list that it matches."
        ),
        "choices": {
            "description": "The options: a list, options with their labels, or a table's name.",
            "type": ["object", "array", "string"],
            "items": {"type": SCALAR},
            "additionalProperties": {"type": SCALAR},
        },
        "ref": REF,
        **REMARKS,
    },
)

_STEP = record(
    "A step. A name with arguments, such as S(alpha), makes it a function.",
    STEP_KEYS | {key: schema for kind in KINDS for key, schema in kind.keys.items()},
)

_FUNCTION = record(
    "A shared formula, named with its arguments and written out wherever it is called.",
    {
        "formula": FORMULA,
        "cases": list_of("Alternatives, as in a step.", record("One alternative.", CASE)),
        "units": UNITS,
        "unit": scalar("With `units`: the unit that the result counts in."),
        "ref": REF,
    },
)

_OUTSIDE = ("refuse", "hold")
_TABLE = record(
    "A table. A formula reads it as table.column(keys), or table.column for a whole column.",
    {
        "title": scalar("Its title."),
        "ref": REF,
        **_SOURCE,
        "keys": named(
            "The key columns in order, and how each is matched. Default: the first, exactly.",
            or_scalar(
                record(
                    "exact, interpolate, up_to or from; or that with the rule outside the table.",
                    {
                        "match": one_of(
                            "up_to takes the first row at or above the value, from the last "
                            "row at or below it.",
                            ("exact", "interpolate", "up_to", "from"),
                        ),
                        "below": one_of("Below the first row. Default: refuse.", _OUTSIDE),
                        "above": one_of("Above the last row. Default: refuse.", _OUTSIDE),
                    },
                    ["match"],
                )
            ),
        ),
        "columns": named(
            "How the columns are printed.",
            record(
                "A column.",
                {
                    "name": scalar("What it is, in words."),
                    "symbol": SYMBOL,
                    "text": flag("It holds words and not numbers."),
                },
            ),
        ),
        **REMARKS,
    },
)

_SERIES = record(
    "A series of standard sizes, for round_up, round_down and round_nearest.",
    {
        "title": scalar("Its name in the solution."),
        "values": list_of("The sizes, rising."),
        "unit": UNIT,
        "decades": flag("The sizes repeat, multiplied by every power of ten."),
        **REMARKS,
    },
    ["values"],
)

_VARIANTS = record(
    "The variants. The first column names each; the others are inputs.",
    {
        **_SOURCE,
        "code": list_of("For digit codes: the input, or inputs, that each digit picks.", VALUE),
        "notes": named("A note for each variant that needs one."),
        "ref": REF,
        **REMARKS,
    },
)

_EXAMPLE = record(
    "A worked example that `calcgraph test` checks.",
    {
        "name": scalar("What it is."),
        "variant": scalar("Its variant."),
        "set": VALUES,
        "printed": named(
            "Figures as the manual prints them, judged at their printed precision.",
            {
                **record(
                    "A figure, or a wrong figure with its correction.",
                    {
                        "value": {**VALUE, "description": "What is printed."},
                        "right": {**VALUE, "description": "What it should be."},
                        "why": scalar("Why they differ."),
                    },
                    ["value", "right", "why"],
                ),
                "type": ["object", "array", *SCALAR],
                "items": {"type": SCALAR},
            },
        ),
        "expect": named("Figures worked out apart from this spec, to their precision.", VALUE),
        "refused": flag("These data must be refused."),
        "ref": REF,
    },
)

_INVARIANT = record(
    "A property that `calcgraph test` tries on many drawn inputs.",
    {
        "name": scalar("What it says, in words."),
        "holds": scalar("The condition. new(x) is x after `change`; other(x) is x in `other`."),
        "when": scalar("Only inputs that meet this condition count."),
        "set": VALUES,
        "ranges": named("Ranges to draw from, in place of the inputs' own."),
        "over": one_of(
            "What is drawn: every range (the default), the variants, or only `ranges`.",
            ("ranges", "variants", "defaults"),
        ),
        "change": named("New values for a second solution, as formulas or choices.", VALUE),
        "other": record(
            "Another assignment to compare with.",
            {
                "use": scalar("Its id or file."),
                "with": named("Formulas or choices for its inputs.", VALUE),
                "same": or_scalar(list_of("Inputs that keep their name, or `all`.")),
            },
            ["use"],
        ),
        "tolerance": scalar("The relative tolerance of its comparisons. Default: 1e-9."),
        "draws": scalar("How many inputs to draw, where each solution is costly."),
    },
    ["name", "holds"],
)

_ERRATUM = record(
    "A fault in the manual's formulas, tables or text.",
    {
        "ref": REF,
        "printed": scalar("What the manual has."),
        "right": scalar("What this spec uses. Left out, the printed form is kept."),
        "why": scalar("The evidence."),
        "steps": list_of("The steps that it concerns. Default: those that cite its equation."),
    },
    ["ref", "printed", "why"],
)

SCHEMA = {
    "$schema": "https://json-schema.org/draft/2020-12/schema",
    "title": "calcgraph spec, format 1",
    **record(
        "An assignment, or a part that assignments share.",
        {
            "format": scalar("The version of the spec format: 1."),
            "title": scalar("The title."),
            "part": flag("This file is a shared part and not an assignment."),
            "language": one_of("The language of its texts. Default: the title's.", ("ru", "en")),
            "manual": scalar("The manual that it comes from."),
            "section": scalar("The section of that manual."),
            "ref": scalar("The reference of each computing step in this file that states none."),
            "layout": one_of(
                "problem: given, find, solution, answer. practical: aim, data, solution, "
                "conclusion. project: contents, chapters and a summary of checks.",
                ("problem", "practical", "project"),
            ),
            "aim": scalar("The aim of the work."),
            "statement": scalar("The problem in words. It is also on the task sheet."),
            **REMARKS,
            "include": list_of("Files whose definitions are taken as far as they are needed."),
            "given": named("The inputs, by name.", _INPUT),
            "require": REQUIREMENTS,
            "tables": named("Tables, by name.", _TABLE),
            "series": named("Standard series, by name.", _SERIES),
            "functions": named("Shared formulas, such as area(d).", _FUNCTION),
            "steps": named("The steps, by name, in the order of the solution.", _STEP),
            "find": list_of("The steps that a student has to find."),
            "conclusion": list_of(
                "The closing sentences.",
                record("A sentence.", {"text": scalar("Its text."), "when": WHEN}, ["text"]),
            ),
            "instructions": INSTRUCTIONS_SCHEMA,
            "sheet": SECTIONS_SCHEMA,
            "variants": _VARIANTS,
            "random": RANDOM_SCHEMA,
            "marks": MARKS_SCHEMA,
            "examples": list_of("Worked examples.", _EXAMPLE),
            "invariants": list_of("Properties of every solution.", _INVARIANT),
            "errata": list_of("Faults found in the manual.", _ERRATUM),
        },
        ["format", "title"],
    ),
    "if": {"required": ["part"]},
    "else": {"required": ["given", "steps"]},
}
