"""A spec made ready to solve."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

import networkx as nx

from calcgraph.errors import CalcgraphError, Fault, Place, gathering
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph import ordering
from calcgraph.graph.checker import Checker
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.loops import with_loop_bodies
from calcgraph.graph.steps.kinds import LATE_CHECKS, PLANNERS
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import AlreadyReportedError, Type
from calcgraph.messages import Message
from calcgraph.spec.expectations import OTHER
from calcgraph.spec.model import Broken, Loop, Requirement, Spec, Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.pick import Pick
from calcgraph.spec.steps.system import Unknown


@dataclass(frozen=True, eq=False)
class Guard:
    """A requirement, compiled."""

    requirement: Requirement
    holds: Compiled
    names: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Plan:
    """`steps` stand in the order of computing. `guards` are keyed by the step after which they
    can be judged, or by "" where the inputs are enough. `warnings` hold whatever the data."""

    spec: Spec
    graph: nx.DiGraph[str]
    outline: tuple[tuple[str, bool], ...]
    steps: Mapping[str, PlannedStep[Step]]
    guards: Mapping[str, Sequence[Guard]]
    planner: StepPlanner
    warnings: tuple[Fault, ...]
    _compiled: dict[tuple[Expr, tuple[Variable, ...]], Compiled] = field(default_factory=dict)
    _conditions: dict[Expr, Expr] = field(default_factory=dict)

    @property
    def checker(self) -> Checker:
        return self.planner.checker

    def compiled(self, expr: Expr, variables: tuple[Variable, ...] = ()) -> Compiled:
        """Any checked tree of this spec, as a function of a solution's values."""
        key = expr, variables
        if key not in self._compiled:
            ready = self.planner.differentiated(expr)
            self._compiled[key] = self.planner.compiler.compile(ready, variables)
        return self._compiled[key]

    def condition(self, expr: Expr) -> Expr:
        """A condition as one truth value, even over lists."""
        if expr not in self._conditions:
            self._conditions[expr] = self.planner.condition(expr)
        return self._conditions[expr]

    def backwards(self) -> list[tuple[str, PlannedStep[Step]]]:
        """An order in which each step comes up after all that need it. A loop stands before the
        steps that its condition needs, so with loops the steps come up more than once."""
        return list(reversed(list(self.steps.items()))) * (2 if self.spec.steps_of(Loop) else 1)

    def inputs_behind(self, names: Sequence[str]) -> list[str]:
        ancestors = ordering.with_ancestors(self.graph, names)
        return [name for name in self.spec.inputs if name in ancestors]


@contextmanager
def _checking(faults: list[Fault]) -> Iterator[None]:
    with gathering(faults), suppress(AlreadyReportedError):
        yield


def make_plan(spec: Spec) -> Plan:
    """Raises one error with every fault of the spec."""
    faults = list(spec.faults)
    spec = with_loop_bodies(spec)
    graph = ordering.dependency_graph(spec)
    circular: set[str] = set()
    for group, fault in ordering.cycles(graph, spec):
        circular |= group
        faults.append(fault)
    outline = ordering.outline(spec)
    planner = StepPlanner(Checker(spec))
    for name in circular:
        _stand_in(spec.steps[name], planner.checker, graph)
    for step in (spec.steps[name] for name, opens in outline if not opens):
        if not isinstance(step, Broken):
            with _checking(faults):
                planner.plan(step, PLANNERS[type(step)])
        if step.name not in planner.planned:
            _stand_in(step, planner.checker, graph)

    position = {name: index for index, name in enumerate(planner.planned)}
    guards: dict[str, list[Guard]] = {}
    for requirement in spec.requirements:
        with _checking(faults):
            guard = make_guard(requirement, planner)
            last = max(
                (n for n in guard.names if n in position), key=position.__getitem__, default=""
            )
            guards.setdefault(last, []).append(guard)
    _check_the_rest(spec, planner, faults)
    faults += _marking_faults(spec, planner.checker)
    faults = sorted(dict.fromkeys([*faults, *planner.checker.warnings]), key=_reading_order)
    if not all(fault.is_warning for fault in faults):
        raise CalcgraphError.of(sorted(faults, key=lambda fault: fault.is_warning))
    steps = {name: planner.planned[name].step for name in spec.steps}
    spec = replace(spec, steps=steps, find=spec.find or _final_results(steps, graph))
    return Plan(spec, graph, tuple(outline), planner.planned, guards, planner, tuple(faults))


def _final_results(steps: Mapping[str, Step], graph: nx.DiGraph[str]) -> tuple[str, ...]:
    """What to find where the spec does not say: the values that no other value needs, and
    what is picked. The steps of a loop's body only serve the loop."""
    shown = {n for n, s in steps.items() if s.has_value and not (s.hidden or s.borrowed or s.owner)}
    values = {name for name in shown if not isinstance(steps[name], Check)} or shown
    loops = [step for step in steps.values() if isinstance(step, Loop)]
    serving = {name for loop in loops for name in loop.body}
    picked = {loop.name for loop in loops if isinstance(loop, Pick)}

    def is_final(name: str) -> bool:
        step = steps[name]
        own = step.body if isinstance(step, Loop) else ()
        users = {user for used in (name, *own) for user in graph.successors(used)}.difference(own)
        return name not in serving and values.isdisjoint(users)

    final = [n for n in steps if n in values and (n in picked or is_final(n))]
    unknowns = (n for n, step in steps.items() if isinstance(step, Unknown) and not step.owner)
    return tuple(final or unknowns)


def make_guard(requirement: Requirement, planner: StepPlanner) -> Guard:
    condition = planner.condition(requirement.condition)
    return Guard(requirement, planner.compiler.compile(condition), tuple(tree.names_in(condition)))


def _reading_order(fault: Fault) -> tuple[str, int, int]:
    place = fault.place or Place("")
    return place.file, place.line, place.column


def _stand_in(step: Step, checker: Checker, graph: nx.DiGraph[str]) -> None:
    """A faulty step with a stated unit still lets the steps after it be checked."""
    needed = (checker.names.get(name) for name in graph.predecessors(step.name))
    near_lists = any(found is not None and found.is_list for found in needed)
    if (
        step.unit.text
        and not near_lists
        and not (isinstance(step, Broken) and step.name.endswith("()"))
    ):
        checker.names[step.name] = Type.of(step.unit)


def _check_the_rest(spec: Spec, planner: StepPlanner, faults: list[Fault]) -> None:
    """What is not computed in a solution: figures, tables, conclusions and invariants."""
    for step in spec.steps.values():
        if step.name in planner.planned and (check := LATE_CHECKS.get(type(step))):
            with _checking(faults):
                check(step, planner)
    conditions = [conclusion.when for conclusion in spec.conclusions]
    conditions += [*spec.random.conditions(), *spec.sheet.conditions()]
    changes = spec.random.formulas()
    for invariant in spec.invariants:
        conditions += [invariant.holds, invariant.when]
        changes += invariant.change.items()
    for name, expr in changes:
        with _checking(faults):
            if (target := spec.inputs[name]).is_choice:
                planner.checker.expect_choice(expr, target.choices)
            else:
                planner.checker.expect(expr, target.unit)
    for condition in conditions:
        if condition and not any(name.startswith(OTHER) for name in tree.names_in(condition)):
            with _checking(faults):
                planner.condition(condition)


def _marking_faults(spec: Spec, checker: Checker) -> Iterator[Fault]:
    types = checker.names
    for name, place in spec.marking.places.items():
        if name in spec.inputs:
            yield Fault(Message("marking.not_a_step", name=name), place)
        for other in spec.marking.accepted.get(name, ()):
            known = (types[each] for each in (name, other) if each in types)
            if len({(found.kind, found.dimension, found.is_list) for found in known}) > 1:
                yield Fault(Message("marking.unlike", name=name, other=other), place)
