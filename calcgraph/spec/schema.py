"""The JSON Schema of spec format 1."""

from calcgraph.spec.figure import FIGURE_SCHEMA
from calcgraph.spec.march import MARCH_SCHEMA
from calcgraph.spec.schema_terms import (
    SCALAR,
    flag,
    list_of,
    named,
    one_of,
    or_scalar,
    record,
    scalar,
)

_VALUE = {"type": [*SCALAR, "array"], "items": {"type": SCALAR}}
_VALUES = named("Inputs and their values, as for --set.", _VALUE)
_REF = scalar("The place in the manual: an equation number in brackets, a section or a table.")
_SYMBOL = scalar('How it is printed, such as σ_в or "[n]". Left out, it comes from the name.')
_UNIT = scalar("The unit, such as kN*m or МПа. Left out, the value is a plain number.")
_UNITS = named("Marks an empirical formula: each name is taken as a number in the stated unit.")
_FORMULA = scalar("The formula. Use a decimal point, and * between factors.")
_WHEN = scalar("A condition. Where it is false, this entry is left out.")
_REMARKS = {
    "note": scalar("A note that the solution prints."),
    "assumed": scalar("What is assumed here and not taken from the manual. It is printed."),
    "warning": scalar("A warning that the solution prints."),
}
_SOURCE = {
    "table": scalar("The rows, after a | sign: cells parted by |, and `name, unit` in the header."),
    "file": scalar("A CSV or XLSX file in the spec's folder, in place of `table`."),
}

_INPUT = record(
    "An input.",
    {
        "name": scalar("What it is, in words."),
        "symbol": _SYMBOL,
        "unit": _UNIT,
        "default": {**_VALUE, "description": "Its value with no variant; else the first row's."},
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
        "ref": _REF,
        **_REMARKS,
    },
)

_CASE = {
    "when": scalar("The condition of this case. The last case may go without."),
    "formula": _FORMULA,
    "units": _UNITS,
    "text": scalar("What this case is, in words."),
    **_REMARKS,
    "ref": _REF,
}
_EQUATIONS = list_of("Equations, each linear in the unknowns, such as a*X1 + b*X2 == c.")
_CASES = list_of(
    "Alternatives. The first whose condition holds is taken.",
    record("One alternative.", {**_CASE, "equations": _EQUATIONS}),
)

_RESULT = {
    "name": scalar("What it is, in a few words, for tables and answers. Default: its text."),
    "symbol": _SYMBOL,
    "unit": _UNIT,
    "digits": scalar("Significant figures shown. Default: 3."),
}

_STEP = record(
    "A step. A name with arguments, such as S(alpha), makes it a function.",
    {
        "heading": scalar("Starts a section of the solution."),
        "text": scalar("The sentence before it. {d} prints the symbol of d, {d=} also its value."),
        "formula": _FORMULA,
        "cases": _CASES,
        "solve": scalar("A condition to rearrange for this step's own name."),
        "unknown": scalar("With `solve`: the symbol of the size in the condition."),
        "check": scalar("A condition whose truth is a verdict."),
        "pass": scalar("Printed when the condition holds."),
        "fail": scalar("Printed when the condition does not hold."),
        "equations": _EQUATIONS,
        "unknowns": named("The unknowns of the equations.", record("An unknown.", _RESULT)),
        **_RESULT,
        "units": _UNITS,
        "args": named("For a function: the unit of each argument that has one."),
        "tabulate": list_of("For a costly function of one argument: the two ends of its table."),
        "integer": flag("The result is a count or a standard value, shown without padding."),
        "when": _WHEN,
        "else": scalar("The reason to give when the step cannot be computed."),
        "labels": list_of("For a list: a label for each value, in place of 1, 2, 3…"),
        "hide": flag("Compute it, but leave it out of the printed solution."),
        "ref": _REF,
        **_REMARKS,
        "items": list_of("A bulleted list after the text."),
        "states": scalar("Prints here, in symbols, the condition of the named `solve` step."),
        "table": record(
            "A table of results, or of data.",
            {
                "caption": scalar("Its caption."),
                "columns": list_of("The inputs and steps to show."),
                "source": scalar("In place of `columns`: an entry of `tables` to print whole."),
                "variants": one_of(
                    "A row per variant: all, or those that share this one's label up to its dot.",
                    ("all", "group"),
                ),
            },
        ),
        "figure": FIGURE_SCHEMA,
        "march": MARCH_SCHEMA,
        "include": scalar("A file whose steps all stand here and share this spec's names."),
        "use": scalar("Another assignment, solved here with its own names."),
        "with": named("With `use`: formulas or choices for its inputs.", _VALUE),
        "same": or_scalar(list_of("With `use`: inputs that keep their name here, or `all`.")),
        "results": {
            **named("With `use`: the results to take, or a name here for each of them."),
            "type": ["object", "array"],
            "items": {"type": SCALAR},
        },
        "names": named("With `use`: other words for its steps, as their `name`."),
        "symbols": named("With `use`: other symbols for its steps."),
        "index": scalar("With `use`: added to the subscript of its other steps."),
        "take": one_of("With `use`: all its steps, or only those needed.", ("all", "needed")),
    },
)

_FUNCTION = record(
    "A shared formula, named with its arguments and written out wherever it is called.",
    {
        "formula": _FORMULA,
        "cases": list_of("Alternatives, as in a step.", record("One alternative.", _CASE)),
        "units": _UNITS,
        "unit": scalar("With `units`: the unit that the result counts in."),
        "ref": _REF,
    },
)

_OUTSIDE = ("refuse", "hold")
_TABLE = record(
    "A table. A formula reads it as table.column(keys), or table.column for a whole column.",
    {
        "title": scalar("Its title."),
        "ref": _REF,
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
                    "symbol": _SYMBOL,
                    "text": flag("It holds words and not numbers."),
                },
            ),
        ),
        **_REMARKS,
    },
)

_SERIES = record(
    "A series of standard sizes, for round_up, round_down and round_nearest.",
    {
        "title": scalar("Its name in the solution."),
        "values": list_of("The sizes, rising."),
        "unit": _UNIT,
        "decades": flag("The sizes repeat, multiplied by every power of ten."),
        **_REMARKS,
    },
    ["values"],
)

_REQUIREMENTS = list_of(
    "Conditions that the data must meet.",
    record(
        "A condition.",
        {
            "that": scalar("What must hold; for lists, in every element."),
            "else": scalar("The reason to give when it does not."),
            "when": _WHEN,
        },
        ["that"],
    ),
)

_VARIANTS = record(
    "The variants. The first column names each; the others are inputs.",
    {
        **_SOURCE,
        "code": list_of("For digit codes: the input, or inputs, that each digit picks.", _VALUE),
        "notes": named("A note for each variant that needs one."),
        "ref": _REF,
        **_REMARKS,
    },
)

_EXAMPLE = record(
    "A worked example that `calcgraph test` checks.",
    {
        "name": scalar("What it is."),
        "variant": scalar("Its variant."),
        "set": _VALUES,
        "printed": named(
            "Figures as the manual prints them, judged at their printed precision.",
            {
                **record(
                    "A figure, or a wrong figure with its correction.",
                    {
                        "value": {**_VALUE, "description": "What is printed."},
                        "right": {**_VALUE, "description": "What it should be."},
                        "why": scalar("Why they differ."),
                    },
                    ["value", "right", "why"],
                ),
                "type": ["object", "array", *SCALAR],
                "items": {"type": SCALAR},
            },
        ),
        "expect": named("Figures worked out apart from this spec, to their precision.", _VALUE),
        "refused": flag("These data must be refused."),
        "ref": _REF,
    },
)

_INVARIANT = record(
    "A property that `calcgraph test` tries on many drawn inputs.",
    {
        "name": scalar("What it says, in words."),
        "holds": scalar("The condition. new(x) is x after `change`; other(x) is x in `other`."),
        "when": scalar("Only inputs that meet this condition count."),
        "set": _VALUES,
        "ranges": named("Ranges to draw from, in place of the inputs' own."),
        "over": one_of(
            "What is drawn: every range (the default), the variants, or only `ranges`.",
            ("ranges", "variants", "defaults"),
        ),
        "change": named("New values for a second solution, as formulas or choices.", _VALUE),
        "other": record(
            "Another assignment to compare with.",
            {
                "use": scalar("Its id or file."),
                "with": named("Formulas or choices for its inputs.", _VALUE),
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
        "ref": _REF,
        "printed": scalar("What the manual has."),
        "right": scalar("What this spec uses. Left out, the printed form is kept."),
        "why": scalar("The evidence."),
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
            **_REMARKS,
            "include": list_of("Files whose definitions are taken as far as they are needed."),
            "given": named("The inputs, by name.", _INPUT),
            "require": _REQUIREMENTS,
            "tables": named("Tables, by name.", _TABLE),
            "series": named("Standard series, by name.", _SERIES),
            "functions": named("Shared formulas, such as area(d).", _FUNCTION),
            "steps": named("The steps, by name, in the order of the solution.", _STEP),
            "find": list_of("The steps that a student has to find."),
            "conclusion": list_of(
                "The closing sentences.",
                record("A sentence.", {"text": scalar("Its text."), "when": _WHEN}, ["text"]),
            ),
            "variants": _VARIANTS,
            "random": record(
                "Rules for drawing fresh data for each student.",
                {"vary": list_of("The inputs to draw."), "require": _REQUIREMENTS},
            ),
            "examples": list_of("Worked examples.", _EXAMPLE),
            "invariants": list_of("Properties of every solution.", _INVARIANT),
            "errata": list_of("Faults found in the manual.", _ERRATUM),
        },
        ["format", "title"],
    ),
    "if": {"required": ["part"]},
    "else": {"required": ["given", "steps"]},
}
