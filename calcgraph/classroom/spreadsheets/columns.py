"""The columns of class tables: whose row it is, and the header and caption of each value."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from calcgraph.document.blocks import Line
from calcgraph.document.linear import linear, linear_line
from calcgraph.files.sheets import Cell
from calcgraph.graph.plan import Plan
from calcgraph.report.prose.lexicon import Lexicon, capitalized, ended
from calcgraph.spec.model import Spec
from calcgraph.spec.phrases import MENTION
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.use import Binding
from calcgraph.spelling import fold

# Where a table has several of these, the earlier one wins.
STUDENT = (
    *("student", "ФИО", "студент", "ФИО студента", "фамилия, имя, отчество", "фамилия и имя"),
    *("фамилия, имя", "фамилия И. О.", "student name", "full name", "фамилия", "name"),
)
VARIANT = ("variant", "вариант", "№ варианта", "номер варианта", "вариант №", "вар.", "шифр")

MOST_STEP_COLUMNS = 24
MOST_ROWS_WITH_STEPS = 1000

_LONGEST_LABEL = 80


def _plain(title: str) -> str:
    return fold(title.replace(",", " ").replace("_", " ").rstrip(":"))


def has_title(texts: Sequence[str], titles: Sequence[str]) -> bool:
    return not set(map(_plain, titles)).isdisjoint(map(_plain, texts))


def column_of(header: Sequence[Cell], titles: Sequence[str]) -> int | None:
    present = [_plain(cell.text) for cell in header]
    return next((present.index(title) for title in map(_plain, titles) if title in present), None)


def shown_steps(plan: Plan) -> list[str]:
    """The values that a student works out, in the order of the solution."""
    return [
        name
        for name, planned in plan.steps.items()
        if name in plan.spec.find
        or (
            (step := planned.step).has_value
            and not (step.hidden or step.borrowed or isinstance(step, Binding))
        )
    ]


def key_steps(plan: Plan, rows: int) -> list[str]:
    """`find` and the final verdicts, then the other steps if the key stays of a handy size."""
    steps, shown = plan.spec.steps, shown_steps(plan)
    final = [n for n in shown if isinstance(steps[n], Check) and not plan.graph.succ[n]]
    is_handy = len(shown) <= MOST_STEP_COLUMNS and rows <= MOST_ROWS_WITH_STEPS
    rest = shown if is_handy else []
    return list(dict.fromkeys([*plan.spec.find, *(n for n in final if not steps[n].owner), *rest]))


def header(spec: Spec, name: str) -> str:
    """The column name that `grade` reads."""
    unit = spec.definition(name).unit.text
    return f"{name}, {unit}" if unit else name


def label(lexicon: Lexicon, name: str, longest: int | None = _LONGEST_LABEL) -> str:
    """What a value is, in a few plain words. It may be empty."""
    step = lexicon.spec.steps.get(name)
    phrase = lexicon.label(name) or (step.verdict(True) if step else None)
    if phrase is None:
        return ""
    text = MENTION.sub(
        lambda match: linear(lexicon.symbol(phrase.mentions[match[1]].name)), lexicon.text(phrase)
    )
    text = linear_line(ended((text,), ""))
    return text if longest is None else textwrap.shorten(text, longest, placeholder="…")


def caption(lexicon: Lexicon, name: str, with_unit: bool = True) -> Line:
    """A value as the solution calls it: its words, symbol and unit."""
    words = label(lexicon, name)
    if words and lexicon.plan.checker.names[name].kind != "number":
        return capitalized((words,))
    unit = lexicon.spec.definition(name).unit.label(lexicon.language)
    line: Line = (*capitalized((f"{words} ",) if words else ()), lexicon.symbol(name))
    return (*line, f", {unit}") if unit and with_unit else line
