"""Placing a dependency graph in columns, with the value that it leads to at the right."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from statistics import fmean
from typing import TypeAlias

import networkx as nx

# A value's name, and its column. In a later column than its own, it is a line passing through.
Spot: TypeAlias = tuple[str, int]

_SWEEPS = 12
_GAP, _LINE_GAP = 3.0, 1.2


def spread_out(graph: nx.DiGraph[str]) -> tuple[nx.DiGraph[Spot], dict[str, int]]:
    """The graph with every edge one column long, and each value's own column.
    A value stands as far right as it can, next to the first that needs it."""
    generations = list(nx.topological_generations(graph.reverse()))[::-1]
    column = {name: index for index, names in enumerate(generations) for name in names}
    layered: nx.DiGraph[Spot] = nx.DiGraph()
    layered.add_nodes_from(column.items())
    for source, target in graph.edges:
        passing = [(source, index) for index in range(column[source], column[target])]
        layered.add_edges_from(pairwise([*passing, (target, column[target])]))
    return layered, column


def heights(layered: nx.DiGraph[Spot], sizes: Mapping[Spot, float]) -> dict[Spot, float]:
    """The centre of each spot: level with its neighbours, as far as there is room."""
    columns: dict[int, list[Spot]] = {}
    for spot in sorted(layered, key=lambda spot: -spot[1]):
        columns.setdefault(spot[1], []).append(spot)
    level = dict.fromkeys(layered, 0.0)
    for sweep in range(2 * _SWEEPS + 1):
        leftwards = sweep % 2 == 0
        for spots in list(columns.values())[:: 1 if leftwards else -1]:
            near = layered.succ if leftwards else layered.pred
            wish = {s: fmean([level[n] for n in near[s]] or [level[s]]) for s in spots}
            spots.sort(key=wish.__getitem__)
            level |= _without_overlap(spots, wish, sizes)
    return level


def _without_overlap(
    spots: list[Spot], wish: Mapping[Spot, float], sizes: Mapping[Spot, float]
) -> dict[Spot, float]:
    """Spots that would overlap move as one block, centred on their wishes."""
    offsets = [0.0]
    for above, below in pairwise(spots):
        first, second = sizes.get(above, 0.0), sizes.get(below, 0.0)
        offsets.append(
            offsets[-1] + (first + second) / 2 + (_GAP if first or second else _LINE_GAP)
        )
    blocks: list[list[float]] = []
    for spot, offset in zip(spots, offsets, strict=True):
        blocks.append([wish[spot] - offset])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [fmean(block) for block in blocks for _ in block]
    return {
        spot: shift + offset for spot, shift, offset in zip(spots, shifts, offsets, strict=True)
    }
