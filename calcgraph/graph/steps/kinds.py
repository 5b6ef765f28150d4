"""How each kind of step is planned."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from calcgraph.graph.steps import design, formula, march, shown, system
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.spec.model import Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.march import Marched, Marching
from calcgraph.spec.steps.narrative import Narrative
from calcgraph.spec.steps.system import System, Unknown
from calcgraph.spec.steps.table import ResultTable
from calcgraph.spec.steps.use import Binding, Use

PLANNERS: dict[type[Step], Callable[[Any, StepPlanner], PlannedStep[Step]]] = {
    Formula: formula.plan_formula,
    Check: formula.plan_check,
    Binding: formula.plan_binding,
    Design: design.plan_design,
    System: system.plan_system,
    Unknown: system.plan_unknown,
    Marching: march.plan_march,
    Marched: march.plan_marched,
    Use: shown.plan_shown,
    Narrative: shown.plan_shown,
    ResultTable: shown.plan_shown,
    Illustration: shown.plan_shown,
}
# These run after all steps are planned, since what they print may stand later in the file.
LATE_CHECKS: dict[type[Step], Callable[[Any, StepPlanner], None]] = {
    Narrative: shown.check_narrative,
    ResultTable: shown.check_table,
    Illustration: shown.check_illustration,
}
