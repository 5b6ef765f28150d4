"""What one value of a solution rests on, along the branches that its data took."""

from __future__ import annotations

import networkx as nx

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.ordering import needs
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.references import cited_place
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.march import Marching
from calcgraph.spec.steps.system import System


class Dependencies:
    """In `graph` an edge leads from a value to one that needs it. It leaves out what has no value
    of its own, such as a system of equations or an input that is only passed on."""

    def __init__(self, context: Context, name: str) -> None:
        self.context, self.name = context, name
        self.trees: dict[str, Expr] = {}
        self.choices: dict[str, list[Choice]] = {}
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.graph.add_node(name)
        pending = [name]
        while pending:
            current = pending.pop()
            for source in self._sources(current):
                pending += [source] * (source not in self.graph)
                self.graph.add_edge(source, current)
        self.everything = set(self.graph)
        self.inputs = [n for n in context.spec.inputs if n in self.graph]
        for step in (context.spec.steps[n] for n in context.plan.steps if n in self.everything):
            if step.name != name and (step.passes_on or isinstance(step, System | Marching)):
                before, after = self.graph.pred[step.name], self.graph.succ[step.name]
                self.graph.add_edges_from([(a, b) for a in before for b in after])
                self.graph.remove_node(step.name)
        self.steps = [n for n in context.plan.steps if n in self.graph]

    def _sources(self, name: str) -> list[str]:
        step, result = self.context.spec.steps.get(name), self.context.result
        if step is None:
            return []
        trees = step.expressions()
        if step.expr is not None:
            choices = self.choices[name] = []
            expr = result.working(name).root if isinstance(step, Design) else step.expr
            self.trees[name] = self.context.reporter.rewriter.chosen(expr, result, choices)
            trees = [self.trees[name], *trees[1:], *(c for ch in choices for c in ch.conditions)]
        mentioned = {source for expr in trees for source in tree.names_in(expr)} | {step.source}
        return [source for source in needs(step) if source in mentioned and source in result.values]

    def reference(self, name: str) -> Phrase | None:
        definition = self.context.spec.definition(name)
        if not isinstance(definition, Step):
            return definition.ref
        if definition.source:
            return definition.ref or self.reference(definition.source)
        tables = self.context.spec.tables
        read = (tables[n.table].ref for n in self._nodes(name) if isinstance(n, tree.Lookup))
        return cited_place(definition, self.choices.get(name, ())) or next(read, None)

    def _nodes(self, name: str) -> list[Expr]:
        return list(tree.walk(self.trees[name])) if name in self.trees else []

    @property
    def has_branches(self) -> bool:
        taken = (choice for choices in self.choices.values() for choice in choices)
        return any(not isinstance(c, tree.Otherwise) for choice in taken for c in choice.conditions)

    @property
    def is_stepwise(self) -> bool:
        return self.has_branches or any(
            isinstance(node, tree.Round | tree.Lookup | tree.Cases)
            or (isinstance(node, tree.Call) and function_of(node).jumps)
            for name in self.trees
            for node in self._nodes(name)
        )

    def closed_form(self) -> Expr | None:
        """In the inputs, and in those steps that are no algebra: table values, sizes, roots."""
        from calcgraph.graph.symbolic import closed_form

        steps = self.context.plan.steps

        def alone(name: str) -> Expr | None:
            if name not in self.trees or steps[name].step.source or steps[name].type.is_list:
                return None
            if any(isinstance(n, tree.Round | tree.Lookup | tree.Over) for n in self._nodes(name)):
                return None
            expr = self.context.reporter.rewriter.derived(self.trees[name])
            has_lists = any(self._is_list(node) for node in tree.walk(expr))
            return (
                None
                if has_lists or steps[name].costly or getattr(steps[name].step, "tabulate", None)
                else expr
            )

        def definition(name: str) -> tuple[tuple[Variable, ...], Expr] | None:
            expr = alone(name)
            return None if expr is None else (steps[name].step.parameters, expr)

        own = alone(self.name)
        return None if own is None else closed_form(own, definition)

    def _is_list(self, node: Expr) -> bool:
        try:
            return self.context.plan.checker.type_of(node).is_list
        except CalcgraphError:
            return False
