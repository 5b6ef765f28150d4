"""A step with `formula` or `cases`: a number, a list, a choice or a function."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, items_of
from calcgraph.spec.formulas import read_body
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import FORMULA, REF, REMARKS, UNITS, flag, list_of, record, scalar
from calcgraph.spec.steps.kind import ARGS, ELSE, RESULT, Kind

CASE = {
    "when": scalar("The condition of this case. The last case may go without."),
    "formula": FORMULA,
    "units": UNITS,
    "text": scalar("What this case is, in words."),
    **REMARKS,
    "ref": REF,
}
EQUATIONS = list_of("Equations in the unknowns, such as a*X1 + b*X2 == c.")
CASES = list_of(
    "Alternatives. The first whose condition holds is taken.",
    record("One alternative.", {**CASE, "equations": EQUATIONS}),
)
VERDICTS = {
    "pass": scalar("Printed when the condition holds."),
    "fail": scalar("Printed when the condition does not hold."),
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Formula(Step):
    formula: Expr
    integer: bool = False
    labels: tuple[Phrase, ...] = ()
    tabulate: tuple[Expr, Expr] | None = None
    passed: Phrase | None = None
    failed: Phrase | None = None

    @property
    def expr(self) -> Expr:
        return self.formula

    @property
    def has_value(self) -> bool:
        return not self.parameters

    def expressions(self) -> list[Expr]:
        return [self.formula, *(self.tabulate or ())]

    def verdict(self, is_met: bool) -> Phrase | None:
        return self.passed if is_met else self.failed

    def phrases(self) -> list[Phrase]:
        return [*super().phrases(), *filter(None, (self.passed, self.failed))]


def _read(step: Step, entry: Entry, reader: Reader) -> Formula:
    node = entry.node
    return step.as_kind(
        Formula,
        passed=reader.phrase_at(node, "pass"),
        failed=reader.phrase_at(node, "fail"),
        integer=reader.flag(node.entries.get("integer")),
        labels=tuple(map(reader.label, items_of(node, "labels"))),
        formula=read_body(node, reader, step.parameters, step.unit),
        tabulate=_tabulate(entry, reader),
    )


def _tabulate(entry: Entry, reader: Reader) -> tuple[Expr, Expr] | None:
    if "tabulate" not in entry.node.entries:
        return None
    ends = items_of(entry.node, "tabulate")
    if len(ends) != 2 or len(entry.parameters) != 1:
        raise CalcgraphError(Message("spec.bad_tabulate"), entry.node.entries["tabulate"].place)
    return reader.formula(ends[0]), reader.formula(ends[1])


KIND = Kind(
    ("formula", "cases"),
    {
        "formula": FORMULA,
        "cases": CASES,
        **RESULT,
        "units": UNITS,
        **ARGS,
        "tabulate": list_of("For a costly function of one argument: the two ends of its table."),
        "integer": flag("The result is a count or a standard value, shown without padding."),
        "labels": list_of("For a list: a label for each value, in place of 1, 2, 3…"),
        **VERDICTS,
        **ELSE,
    },
    _read,
    has_value=True,
)
