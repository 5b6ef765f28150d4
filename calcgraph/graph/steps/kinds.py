"""How each kind of step is planned."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from calcgraph.graph.steps import design, formula, iteration, march, ode, pick, shown, system
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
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

PLANNERS: dict[type[Step], Callable[[Any, StepPlanner], PlannedStep[Step]]] = {
    Formula: formula.plan_formula,
    Check: formula.plan_check,
    Binding: formula.plan_binding,
    Design: design.plan_design,
    System: system.plan_system,
    Unknown: system.plan_unknown,
    Pick: pick.plan_pick,
    Property: pick.plan_property,
    Iteration: iteration.plan_iteration,
    Ode: ode.plan_ode,
    OdeFunction: ode.plan_ode_function,
    Marching: march.plan_march,
    Marched: march.plan_marched,
    Use: shown.plan_shown,
    Narrative: shown.plan_shown,
    ResultTable: shown.plan_shown,
    Illustration: shown.plan_shown,
}
# These run after all steps are planned, since they mention steps that may be planned later.
LATE_CHECKS: dict[type[Step], Callable[[Any, StepPlanner], None]] = {
    Pick: pick.finish_pick,
    Iteration: iteration.finish_iteration,
    Narrative: shown.check_narrative,
    ResultTable: shown.check_table,
    Illustration: shown.check_illustration,
}
