"""Planning a `march` step, and the functions that it records."""

from __future__ import annotations

from functools import partial

from calcgraph.graph.compiler import Compiled
from calcgraph.graph.steps.formula import remembering
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import AlreadyReportedError, Type
from calcgraph.spec.steps.march import Marched, Marching


def plan_march(step: Marching, planner: StepPlanner) -> PlannedStep[Marching]:
    from calcgraph.graph.sections import check_march, compile_march

    planner.checker.declare(step.parameters)
    check_march(step.march, planner.compiler)
    for expr in step.expressions():
        planner.ready(expr)
    march = compile_march(step.march, step.parameters, planner.compiler)
    return PlannedStep(step, run=lambda values: remembering(partial(march, values)), costly=True)


def plan_marched(step: Marched, planner: StepPlanner) -> PlannedStep[Marched]:
    from calcgraph.graph.sections import compile_result

    source = planner.checker.steps[step.of]
    if not isinstance(source, Marching) or step.of not in planner.planned:
        raise AlreadyReportedError
    read = compile_result(step.of, step.name, source.march.results[step.name])
    run: Compiled = (lambda values: partial(read, values)) if step.parameters else read
    return PlannedStep(step, Type.of(step.unit), run)
