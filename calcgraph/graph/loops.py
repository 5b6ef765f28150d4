"""Finding the body of each loop: the steps on a path from it to its own condition."""

from __future__ import annotations

from dataclasses import replace

import networkx as nx

from calcgraph.expression import tree
from calcgraph.graph.ordering import dependency_graph
from calcgraph.spec.model import Loop, Spec


def with_loop_bodies(spec: Spec) -> Spec:
    """Each loop then needs only what its body takes from outside, so it closes no cycle."""
    if not spec.steps_of(Loop):
        return spec
    steps, graph = dict(spec.steps), dependency_graph(spec)
    position = {name: index for index, name in enumerate(graph)}
    pending = [set(graph)]
    while pending:
        for group in list(nx.strongly_connected_components(graph.subgraph(pending.pop()))):
            loops = (step for name in group if isinstance(step := steps.get(name), Loop))
            heads = [loop for loop in loops if group.isdisjoint(_needed_first(loop))]
            if len(group) > 1 and heads:
                head = min(heads, key=lambda loop: (loop.rank, position[loop.name]))
                body = group - {head.name}
                outside = {name for member in body for name in graph.pred[member]} - group
                steps[head.name] = replace(
                    head,
                    body=tuple(sorted(body, key=position.__getitem__)),
                    outside=tuple(sorted(outside, key=position.__getitem__)),
                )
                pending.append(body)
    return replace(spec, steps=steps)


def _needed_first(loop: Loop) -> list[str]:
    return [name for expr in (loop.beginning(), loop.when) if expr for name in tree.names_in(expr)]
