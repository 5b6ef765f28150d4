"""The dependency graph, and the order in which a solution goes through it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import networkx as nx

from calcgraph.errors import Fault
from calcgraph.expression import tree
from calcgraph.messages import Message
from calcgraph.spec.model import Spec, Step
from calcgraph.spec.steps.use import Binding, Use

_MOST_NAMED_IN_CYCLE = 20


def needs(step: Step) -> list[str]:
    """The names that must be known before the step, in order of mention."""
    if step.source:
        return [step.source]
    trees = (step.when, *step.expressions())
    names = dict.fromkeys(name for expr in trees if expr for name in tree.names_in(expr))
    sought = step.sought()
    return [name for name in {**names, **dict.fromkeys(step.also_needs())} if name not in sought]


def dependency_graph(spec: Spec) -> nx.DiGraph[str]:
    """An edge leads from a value to each step that needs it."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from((*spec.inputs, *spec.steps))
    for step in spec.steps.values():
        graph.add_edges_from((name, step.name) for name in needs(step) if name in graph)
    return graph


def cycles(graph: nx.DiGraph[str], spec: Spec) -> Iterator[tuple[set[str], Fault]]:
    position = {name: index for index, name in enumerate(spec.steps)}
    for group in nx.strongly_connected_components(graph):
        first = min(group, key=lambda name: position.get(name, 0))
        if len(group) > 1 or graph.has_edge(first, first):
            names = [edge[0] for edge in nx.find_cycle(graph.subgraph(group).reverse(), first)]
            shown = names[:_MOST_NAMED_IN_CYCLE] + ["…"] * (len(names) > _MOST_NAMED_IN_CYCLE)
            yield (
                group,
                Fault(
                    Message("solve.cycle", names=" → ".join([*shown, names[0]])),
                    spec.steps[names[0]].place,
                ),
            )


def outline(spec: Spec) -> list[tuple[str, bool]]:
    """Each step with False, after those it needs; and with True where its section opens.

    Steps keep the file's order, and one is brought forward when another needs it.
    """
    bindings: dict[str, list[str]] = {}
    for step in spec.steps.values():
        if isinstance(step, Binding):
            bindings.setdefault(step.owner, []).append(step.name)

    def before(name: str) -> Iterator[str]:
        step = spec.steps[name]
        return iter([*needs(step), *bindings.get(name, ()), *step.shows()])

    entries: list[tuple[str, bool]] = []
    seen: set[str] = set()
    for step in spec.steps.values():
        if not step.borrowed and (step.heading or isinstance(step, Use)):
            entries.append((step.name, True))
        # An explicit stack, because a chain of steps may be thousands deep.
        stack = [] if step.name in seen else [(step.name, before(step.name))]
        seen.add(step.name)
        while stack:
            name, waiting = stack[-1]
            following = next((n for n in waiting if n in spec.steps and n not in seen), None)
            if following is None:
                stack.pop()
                entries.append((name, False))
            else:
                seen.add(following)
                stack.append((following, before(following)))
    return entries


def with_ancestors(graph: nx.DiGraph[str], names: Iterable[str]) -> set[str]:
    found: set[str] = set()
    for name in names:
        if name not in found and name in graph:
            found |= {name} | nx.ancestors(graph, name)
    return found
