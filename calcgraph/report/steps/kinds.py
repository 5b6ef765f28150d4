"""How each kind of step is shown."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from calcgraph.document.layout_cache import Part
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.steps import design, formula, iteration, march, ode, pick, shown, system, use
from calcgraph.spec.model import Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.iteration import Iteration
from calcgraph.spec.steps.march import Marched, Marching
from calcgraph.spec.steps.narrative import Narrative
from calcgraph.spec.steps.ode import Ode, OdeFunction
from calcgraph.spec.steps.pick import Pick, Property
from calcgraph.spec.steps.system import System, Unknown
from calcgraph.spec.steps.table import ResultTable
from calcgraph.spec.steps.use import Binding, Use


def _with_its_source(context: Context, planned: PlannedStep[Step]) -> list[Part]:
    return []


BLOCKS: dict[type[Step], Callable[[Context, PlannedStep[Any]], list[Part]]] = {
    Formula: formula.formula_blocks,
    Check: formula.formula_blocks,
    Binding: use.binding_blocks,
    Design: design.design_blocks,
    System: system.system_blocks,
    Unknown: _with_its_source,
    Pick: pick.pick_blocks,
    Property: _with_its_source,
    Iteration: iteration.iteration_blocks,
    Ode: ode.ode_blocks,
    OdeFunction: _with_its_source,
    Marching: march.march_blocks,
    Marched: _with_its_source,
    Use: use.use_blocks,
    Narrative: shown.narrative_blocks,
    ResultTable: shown.table_blocks,
    Illustration: shown.illustration_blocks,
}
# The kinds whose lines may need more figures of a value than its own step asks for.
WITH_NUMBERS = frozenset({Formula, Check, Binding, Design, System, Iteration})
# The steps that one of this kind prints itself, through `context.working`.
HELD_BACK: dict[type[Step], Callable[[Context, PlannedStep[Any]], Iterable[str]]] = {
    Iteration: iteration.held_back
}
