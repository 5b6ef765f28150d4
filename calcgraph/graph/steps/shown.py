"""The steps that only show something. They are checked once every value has its type."""

from __future__ import annotations

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.graph.figure import check_figure
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.messages import Message
from calcgraph.spec.model import Broken, Step
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.narrative import Narrative
from calcgraph.spec.steps.table import ResultTable


def plan_shown(step: Step, planner: StepPlanner) -> PlannedStep[Step]:
    return PlannedStep(step)


def check_illustration(step: Illustration, planner: StepPlanner) -> None:
    check_figure(step.figure, planner.checker)


def check_narrative(step: Narrative, planner: StepPlanner) -> None:
    if step.states and not isinstance(planner.checker.steps.get(step.states), Design | Broken):
        raise CalcgraphError(Message("formulas.not_a_solve_step", name=step.states), step.place)


def check_table(step: ResultTable, planner: StepPlanner) -> None:
    lists = {planner.checker.type_of(tree.Name(name=name)).is_list for name in step.columns}
    if len(lists) > 1 or (step.variants and True in lists):
        raise CalcgraphError(Message("formulas.mixed_table"), step.place)
