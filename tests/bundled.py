"""The bundled assignments, loaded once for all the tests of a process."""

from functools import cache

from calcgraph.engine import Engine
from calcgraph.graph.loading import load_plan
from calcgraph.spec.library import bundled

plan_at = cache(load_plan)


@cache
def bundled_engine(assignment):
    return Engine(plan_at(bundled()[assignment]))
