"""Checking and compiling one step."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.checker import Checker
from calcgraph.graph.compiler import COSTLIEST_FORMULA, Compiled, Compiler
from calcgraph.graph.conversions import check_conversions
from calcgraph.graph.systems import coefficients
from calcgraph.graph.temperatures import fitting_unit
from calcgraph.graph.types import PLAIN, TRUTH, AlreadyReportedError, Type, input_type
from calcgraph.spec.model import Step
from calcgraph.spec.reader import checked_size
from calcgraph.units import ONE, Unit

_PASSES_ON = ("min", "max", "abs", "join", "sort", "slice", "range", "kelvin")
_ALWAYS_EXACT = ("count", "position", "sign", "floor", "ceil")


@dataclass(frozen=True, eq=False)
class Design:
    """A `solve` step: its condition, and the sizes at which the condition may just hold."""

    condition: tree.Compare
    sides: tuple[Compiled, Compiled]
    candidates: tuple[tuple[Expr, Compiled], ...]


@dataclass(frozen=True, eq=False)
class PlannedStep:
    """`step` has its derivatives worked out and its display unit settled. An `exact` value is a
    table entry, count or standard size. A `costly` function holds a numerical method.
    A system's `equations` pair each case's condition with its rows of coefficients."""

    step: Step
    type: Type
    run: Compiled | None = None
    when: Compiled | None = None
    exact: bool = False
    costly: bool = False
    design: Design | None = None
    tabulate: Compiled | None = None
    equations: tuple[tuple[Compiled, tuple[tuple[Compiled, ...], ...]], ...] = ()


class StepPlanner:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.compiler = Compiler(checker)
        self.planned: dict[str, PlannedStep] = {}

    def condition(self, expr: Expr) -> Expr:
        """A checked condition with one truth value: over lists, it must hold in every element."""
        expr = self.prepared(expr, ONE)[0]
        if self.checker.expect_truth(expr).is_list:
            return tree.Call((expr,), function="all", place=expr.place)
        return expr

    def prepared(self, expr: Expr, unit: Unit) -> tuple[Expr, Unit]:
        """A tree that is ready to compile, and the unit to show its result in."""
        self.checker.type_of(expr)
        expr = self.differentiated(expr)
        check_conversions(expr, unit, self.checker)
        if self.compiler.cost(expr) > COSTLIEST_FORMULA:
            raise CalcgraphError(
                f"with the functions that it calls, this takes over {COSTLIEST_FORMULA} operations",
                expr.place,
                "call the functions fewer times",
            )
        return expr, fitting_unit(expr, unit, self.checker)

    def definition(self, name: str) -> tuple[tuple[Variable, ...], Expr] | None:
        """What the symbolic methods know of a step."""
        planned = self.planned.get(name)
        if planned is None or planned.step.expr is None:
            return None
        if planned.design and len(planned.design.candidates) == 1:
            return (), planned.design.candidates[0][0]
        return planned.step.parameters, planned.step.expr

    def plan(self, step: Step) -> None:
        when = self.condition(step.when) if step.when else None
        step = replace(step, when=when)
        if step.march or step.kind == "marched":
            planned = self._march(step)
        elif step.expr is None:
            planned = PlannedStep(step, PLAIN)
        elif step.kind == "solve":
            planned = self._design(step, step.expr)
        elif step.system:
            planned = self._system(step, step.expr, step.system.unknowns)
        elif step.kind == "unknown":
            planned = PlannedStep(step, Type.of(step.unit), self.compiler.compile(step.expr))
        else:
            planned = self._formula(step, step.expr)
        self.planned[step.name] = replace(
            planned, when=self.compiler.compile(when) if when else None
        )
        self.checker.names[step.name] = planned.type
        self.checker.steps[step.name] = planned.step

    def _formula(self, step: Step, expr: Expr) -> PlannedStep:
        checker = self.checker
        checker.declare(step.parameters)
        found = checker.type_of(expr)
        if step.kind == "check":
            expr, unit, found = self.condition(expr), ONE, TRUTH
        else:
            if step.input and step.input.is_choice:
                checker.expect_choice(expr, step.input.choices)
            elif found.kind == "number" or step.unit.text or step.input:
                found = replace(checker.expect(expr, step.unit), dimension=step.unit.dimension)
            expr, unit = self.prepared(expr, step.unit)
        if step.input:
            if found.is_list != step.input.is_list:
                wanted = "a list" if step.input.is_list else "a single value"
                raise CalcgraphError(f"{step.name} takes {wanted}", expr.place, f"give it {wanted}")
            if unit != step.unit:
                cause = f"{step.name} is a temperature in °C, and this is a difference"
                raise CalcgraphError(cause, expr.place, "give it a temperature")
            found = input_type(step.input)
        if step.parameters and found.is_list:
            raise CalcgraphError(
                "a function gives one value, and this gives a list",
                expr.place,
                "use sum, min or max",
            )
        costly = any(
            isinstance(node, tree.Over)
            or (isinstance(node, tree.Apply) and self._costly(node.name))
            for node in tree.walk(expr)
        )
        ends = None
        if step.tabulate:
            for end in step.tabulate:
                checker.expect(end, step.parameters[0].unit or ONE)
            ends = self.compiler.compile(tree.ListOf(step.tabulate, place=step.place))
        elif step.parameters:
            self.compiler.function_costs[step.name] = self.compiler.cost(expr)
        return PlannedStep(
            replace(step, expr=expr, unit=unit),
            found,
            self.compiler.compile(expr, step.parameters),
            exact=step.integer or self.is_exact(expr),
            costly=costly and not ends,
            tabulate=ends,
        )

    def _march(self, step: Step) -> PlannedStep:
        from calcgraph.graph import march

        if step.march is None:
            spec = self.checker.steps[step.source].march
            if spec is None or step.source not in self.planned:
                raise AlreadyReportedError
            run = march.compile_result(step.source, step.name, spec.results[step.name])
            return PlannedStep(step, Type.of(step.unit), run)
        self.checker.declare(step.parameters)
        march.check_march(step.march, self.compiler)
        for expr in step.expressions():
            self.prepared(expr, ONE)
        run = march.compile_march(step.march, step.parameters, self.compiler)
        return PlannedStep(step, PLAIN, run, costly=True)

    def _costly(self, name: str) -> bool:
        return name in self.planned and self.planned[name].costly

    def _design(self, step: Step, condition: Expr) -> PlannedStep:
        from calcgraph.graph.symbolic import rearrange

        self.checker.names[step.name] = Type.of(step.unit)
        condition = _unlabelled(self.prepared(condition, ONE)[0])
        if (
            not isinstance(condition, tree.Compare)
            or len(condition.args) != 2
            or condition.relations == ("!=",)
            or step.name not in tree.names_in(condition)
            or self.checker.type_of(condition).is_list
        ):
            word = step.name.rpartition(".")[2]
            raise CalcgraphError(
                f"`solve` takes one relation of single values that mentions {word}",
                condition.place,
                f"write it as F / {word}^2 <= sigma_allow",
            )
        candidates = rearrange(condition, step.name)
        for candidate in candidates:
            check_conversions(replace(candidate, place=condition.place), step.unit, self.checker)
        left, right = map(self.compiler.compile, condition.args)
        compiled = tuple((expr, self.compiler.compile(expr)) for expr in candidates)
        design = Design(condition, (left, right), compiled)
        return PlannedStep(replace(step, expr=condition), Type.of(step.unit), design=design)

    def _system(self, step: Step, body: Expr, unknowns: tuple[str, ...]) -> PlannedStep:
        for name in unknowns:
            self.checker.names[name] = Type.of(self.checker.unit_of(name))
        body = self.prepared(body, ONE)[0]

        cases = body.branches if isinstance(body, tree.Cases) else [(tree.Otherwise(), body)]
        compile_ = self.compiler.compile
        options = tuple(
            (
                compile_(self.condition(condition)),
                tuple(tuple(map(compile_, coefficients(row, unknowns))) for row in equations.args),
            )
            for condition, equations in cases
        )
        found = Type("number", None, is_list=True)
        return PlannedStep(replace(step, expr=body), found, equations=options)

    def differentiated(self, expr: Expr) -> Expr:
        expr = tree.rebuild(expr, self.differentiated)
        if not isinstance(expr, tree.Derivative) or len(expr.args) == 3:
            return expr
        from calcgraph.graph.symbolic import differentiate

        body, by = expr.args
        assert isinstance(by, tree.Name | tree.Local)
        result = checked_size(differentiate(body, by, self.definition))
        return replace(expr, args=(body, by, result))

    def is_exact(self, node: Expr) -> bool:
        match node:
            case tree.Number() | tree.Round():
                return True
            case tree.Name() | tree.Apply():
                return node.name not in self.planned or self.planned[node.name].exact
            case tree.Lookup():
                keys = self.checker.spec.tables[node.table].keys
                return not node.args or all(key.match != "interpolate" for key in keys)
            case tree.Cases():
                return all(map(self.is_exact, node.args[1::2]))
            case tree.Index():
                return self.is_exact(node.args[0])
            case tree.Call() if node.function not in _PASSES_ON:
                return node.function in _ALWAYS_EXACT
            case tree.Call() | tree.ListOf() | tree.Negate():
                return all(map(self.is_exact, node.args))
        return False


def _unlabelled(expr: Expr) -> Expr:
    """A shared formula with a reference is a single case; SymPy needs only the formula."""
    if isinstance(expr, tree.Cases) and isinstance(expr.args[0], tree.Otherwise):
        return _unlabelled(expr.args[1])
    return tree.rebuild(expr, _unlabelled)
