"""An invariant, compiled and tried on drawn data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.plan import Plan
from calcgraph.graph.runtime import WORK, Values
from calcgraph.messages import Message, Text
from calcgraph.solve.failures import FAILURES, failure
from calcgraph.solve.solver import Result
from calcgraph.spec.expectations import NEW, OTHER, Invariant
from calcgraph.spec.inputs import datum_of, describe
from calcgraph.spec.model import Datum
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, Unit, si_unit
from calcgraph.verify.testing.examples import variant_sample
from calcgraph.verify.testing.failures import Case, Failure, command
from calcgraph.verify.testing.other_assignment import Loader, counterpart, has_value, require_shape
from calcgraph.verify.testing.search import BUDGET, COSTLY, Effort, Skipped, Trial, search, try_each

DRAWS = 100
# An invariant is vacuous if fewer than this many draws, and less than this share, reach it.
_FEWEST_REACHED, _LEAST_SHARE = 5, 0.05
_MOST_SHOWN = 8


class CompiledInvariant:
    """Making one raises CalcgraphError for a fault in what it says of another assignment."""

    def __init__(self, plan: Plan, invariant: Invariant, load: Loader) -> None:
        self.plan, self.invariant = plan, invariant
        if invariant.over == "variants" and not plan.spec.variants.rows:
            raise CalcgraphError(Message("testing.no_variants"), invariant.place)
        for name, expr in invariant.change.items():
            require_shape(plan, plan.spec.inputs[name], expr)
        self.other = counterpart(plan, invariant.other, load) if invariant.other else None
        conditions = [c for c in (invariant.holds, invariant.when) if c is not None]
        mentions = [n for c in conditions for n in tree.walk(c) if isinstance(n, _MENTION)]
        for node in mentions:
            if node.name.startswith(OTHER):
                self._declare(node)
        self.holds = self._condition(invariant.holds)
        self.when = self._condition(invariant.when) if invariant.when else None
        names = dict.fromkeys(node.name for node in mentions)
        self.renewed = [name.removeprefix(NEW) for name in names if name.startswith(NEW)]
        self.foreign = [name.removeprefix(OTHER) for name in names if name.startswith(OTHER)]
        formulas = [
            *invariant.change.values(),
            *(self.other.bindings if self.other else {}).values(),
        ]
        self.own = [name for name in names if not name.startswith((NEW, OTHER))]
        self.own += [name for expr in formulas for name in tree.names_in(expr)]
        self._is_costly = False

    def _declare(self, node: tree.Name | tree.Apply) -> None:
        assert self.other is not None
        there, word = self.other.plan, node.name.removeprefix(OTHER)
        if not has_value(there, word):
            known = [name for name in there.graph if has_value(there, name)]
            raise CalcgraphError(
                Message("testing.no_value_there", id=there.spec.id, word=word),
                node.place,
                suggest(word, known),
            )
        self.plan.checker.names[node.name] = there.checker.names[word]

    def _condition(self, expr: Expr) -> Compiled:
        if self.plan.checker.expect_truth(expr).is_list:
            expr = tree.Call((expr,), function="all", place=expr.place)
        return self._compiled(expr)

    def _compiled(self, expr: Expr) -> Compiled:
        planner = self.plan.planner
        ready = planner.differentiated(expr)
        return planner.compiler.compile(ready, tolerance=self.invariant.tolerance)

    def run(self, trial: Trial, shrinks: bool, share: float = 1.0) -> None:
        from calcgraph.verify.testing.draws import Draws

        invariant, spec = self.invariant, self.plan.spec
        names = {*invariant.ranges, *(self._inputs_that_matter() * (invariant.over == "ranges"))}
        variants = variant_sample(spec) if invariant.over == "variants" else [None]
        draws = Draws(spec, names, invariant.ranges, invariant.inputs, variants)
        for name in invariant.ranges.keys() - draws.grids.keys():
            raise CalcgraphError(Message("testing.nothing_to_draw", name=name), invariant.place)
        self._is_costly = bool(trial.solutions)
        budget = BUDGET * share if invariant.draws is None else float("inf")
        if draws.grids:
            effort = Effort(invariant.draws or round(DRAWS * share), budget, shrinks)
            search(trial, self._test, draws, effort, invariant.name.text)
            is_rare = trial.reached < min(_FEWEST_REACHED, _LEAST_SHARE * trial.tried)
        else:
            cases = [Case(variant, invariant.inputs) for variant in variants]
            count = invariant.draws or len(cases)
            spread = dict.fromkeys(index * len(cases) // count for index in range(count))
            budget = budget if spec.variants.code else float("inf")
            try_each(trial, self._test, [cases[at] for at in spread], budget)
            is_rare = False
        if trial.failure is None and (is_rare or not trial.reached):
            trial.failure = self._vacuous(trial)

    def _inputs_that_matter(self) -> list[str]:
        """Those behind its values, and those that a requirement or a length ties to them."""
        plan = self.plan
        matter = set(plan.inputs_behind([*self.own, *self.renewed]))
        ties = [plan.inputs_behind(g.names) for guards in plan.guards.values() for g in guards]
        ties += [
            [name, i.length] for name, i in plan.spec.inputs.items() if isinstance(i.length, str)
        ]
        while joined := [t for t in ties if not matter.isdisjoint(t) and not matter.issuperset(t)]:
            matter.update(*joined)
        return list(matter)

    def _test(self, trial: Trial, case: Case) -> None:
        try:
            self._judge(trial, case, self._is_costly)
        except Failure:
            if not self._is_costly:
                raise
            # It is a failure only if the whole assignment accepts these data.
            self._judge(trial, case, False)

    def _judge(self, trial: Trial, case: Case, is_partial: bool) -> None:
        invariant, plan = self.invariant, self.plan
        solved: list[tuple[str, Plan, Case]] = []

        def solve(role: str, target: Plan, data: Case, needed: list[str]) -> Result:
            result = trial.solve(target, data, needed if is_partial else None)
            self._is_costly |= result.values[WORK].done > COSTLY
            solved.append((role, target, data))
            return result

        def commands() -> list[str]:
            return [role + command(target.spec, data) for role, target, data in solved]

        def evaluate(compiled: Compiled, expr: Expr) -> object:
            before = values[WORK].done
            try:
                return compiled(values)
            except KeyError as absent:
                raise Skipped(
                    Fault(Message("testing.step_left_out", name=absent.args[0]))
                ) from None
            except FAILURES as cause:
                error = failure(
                    plan,
                    cause,
                    Message("solve.this_condition"),
                    expr.place,
                    tree.names_in(expr),
                    values,
                )
                raise Failure.of(error, self._title, *commands()) from None
            finally:
                trial.work += values[WORK].done - before

        def bound(target: Plan, formulas: Mapping[str, Expr]) -> dict[str, Datum]:
            try:
                return {
                    name: datum_of(target.spec.inputs[name], evaluate(plan.compiled(expr), expr))  # type: ignore[arg-type]
                    for name, expr in formulas.items()
                }
            except CalcgraphError as error:
                raise Skipped(error.faults[0]) from None

        def require_when() -> None:
            if self.when and invariant.when and not evaluate(self.when, invariant.when):
                raise Skipped(Fault(Message("testing.when_is_false")))

        values = dict(solve("", plan, case, self.own).values)
        is_early = not invariant.when or set(tree.names_in(invariant.when)) <= set(self.own)
        if is_early:
            require_when()
        if invariant.change:
            changed = Case(case.variant, {**case.given, **bound(plan, invariant.change)})
            values |= _marked(NEW, self.renewed, solve("new: ", plan, changed, self.renewed))
        if self.other:
            there = Case(None, bound(self.other.plan, self.other.bindings))
            result = solve("other: ", self.other.plan, there, self.foreign)
            values |= _marked(OTHER, self.foreign, result)
        if not is_early:
            require_when()
        if not evaluate(self.holds, invariant.holds):
            details: list[Text] = [
                *self._sides(invariant.holds, values),
                *self._operands(values),
                *commands(),
            ]
            raise Failure(
                Message("testing.does_not_hold", title=self._title), invariant.holds.place, *details
            )

    @property
    def _title(self) -> Message:
        return Message("testing.invariant", name=self.invariant.name.text)

    def _sides(self, node: Expr, values: Values) -> Iterator[Message]:
        """The sides of each comparison that is false."""
        with suppress(*FAILURES, CalcgraphError):
            if isinstance(node, tree.Compare) and not self._condition(node)(values):
                unit = self._unit(node)
                sides = [_shown(self._compiled(arg)(values), unit) for arg in node.args]
                links = (f" {r} {side}" for r, side in zip(node.relations, sides[1:], strict=True))
                yield Message("testing.is_false", claim=sides[0] + "".join(links))
            elif isinstance(node, tree.Logic) or getattr(node, "function", "") in ("all", "any"):
                for arg in node.args:
                    yield from self._sides(arg, values)

    def _unit(self, node: tree.Compare) -> Unit:
        dimensions = (self.plan.checker.type_of(arg).dimension for arg in node.args)
        dimension = next(filter(None, dimensions), DIMENSIONLESS)
        sides = (arg for arg in node.args if isinstance(arg, _MENTION))
        if dimension != DIMENSIONLESS:
            sides = (part for part in tree.walk(node) if isinstance(part, _MENTION))
        units = (self._unit_of(side.name) for side in sides)
        fitting = (unit for unit in units if unit.dimension == dimension and not unit.offset)
        return next(fitting, si_unit(dimension))

    def _unit_of(self, name: str) -> Unit:
        if self.other and name.startswith(OTHER):
            return self.other.plan.checker.unit_of(name.removeprefix(OTHER))
        return self.plan.checker.unit_of(name)

    def _operands(self, values: Values) -> Iterator[Message]:
        shown = [
            (
                name.replace(":", "(") + ")" * (":" in name),
                _shown(values[name], self._unit_of(name)),
            )
            for name in tree.names_in(self.invariant.holds)
            if name in values and not callable(values[name])
        ]
        if shown:
            yield Message(
                "testing.with_values",
                values=[f"{name} = {value}" for name, value in shown[:_MOST_SHOWN]],
            )

    def _vacuous(self, trial: Trial) -> Failure:
        alike = {(fault.kind, fault.place): fault for fault in reversed(trial.reasons)}
        counts = Counter((fault.kind, fault.place) for fault in trial.reasons)
        return Failure(
            Message("testing.vacuous", title=self._title, reached=trial.reached, tried=trial.tried),
            self.invariant.place,
            *(
                Message("testing.skipped", count=count, reason=alike[key].cause)
                for key, count in counts.most_common(3)
            ),
        )


_MENTION = tree.Name | tree.Apply


def _marked(mark: str, names: list[str], result: Result) -> Values:
    return {mark + name: result.values[name] for name in names if name in result.values}


def _shown(value: object, unit: Unit) -> str:
    """Lists in full precision too, since their elements may differ in the tenth figure."""
    if isinstance(value, tuple):
        items = [_shown(item, unit).removesuffix(f" {unit.text}") for item in value[:_MOST_SHOWN]]
        return f"[{', '.join(items + ['…'] * (len(value) > _MOST_SHOWN))}] {unit.text}".strip()
    assert isinstance(value, float | int | str)
    return describe(value, unit)
