"""What the workings of a pick and of an iteration share."""

from __future__ import annotations

from dataclasses import replace

from calcgraph.document import math as m
from calcgraph.document.blocks import Line, Table
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.trials import Trial
from calcgraph.report.context import Context
from calcgraph.units import Unit

_MOST_ROWS = 9
_GAP = ("…",)


def in_trial(context: Context, trial: Trial) -> Context:
    return context.on(replace(context.result, values=trial.values))


def condition_of(context: Context, expr: Expr) -> Expr:
    """A loop's condition, with the checks that it names written out."""
    plan, fixed = context.plan, context.reporter.fixed

    def written_out(node: Expr) -> Expr:
        if isinstance(node, tree.Logic):
            return tree.rebuild(node, written_out)
        planned = plan.steps.get(node.name) if isinstance(node, tree.Name) else None
        if planned is None or planned.closed is None or planned.when or planned.type.is_list:
            return node
        return written_out(planned.closed)

    if (expr, "loop") not in fixed:
        fixed[expr, "loop"] = written_out(plan.condition(expr))
    found: Expr = fixed[expr, "loop"]
    return found


def heading(context: Context, symbol: m.Math, unit: Unit) -> Line:
    return (symbol, *[", " + unit.label(context.language)] * bool(unit.text))


def abridged(count: int, kept: int) -> list[int | None]:
    """The positions of a short table that has the one `kept`; None stands for those left out."""
    if count <= _MOST_ROWS:
        return list(range(count))
    shown = sorted({0, 1, 2, *range(max(kept - 3, 0), min(kept + 2, count)), count - 1})
    positions: list[int | None] = []
    for before, position in zip([-1, *shown], shown, strict=False):
        skipped = range(before + 1, position)
        positions += [*skipped, position] if len(skipped) < 2 else [None, position]
    return positions


def trial_table(
    context: Context, caption: str, header: list[Line], rows: list[list[Line] | None], step: str
) -> list[Part]:
    cells = tuple(tuple(row or [_GAP] * len(header)) for row in rows)
    title = context.table_caption((context.words("loops")[caption],))
    return [Table(title, tuple(header), cells, "c" * len(header), step)]
