"""Whether a table entry or a standard size is still a round number in the unit of its step."""

from __future__ import annotations

import math
from functools import lru_cache

from calcgraph.expression import tree
from calcgraph.graph.plan import Plan
from calcgraph.report.mathematics.numbers import USUAL_MOST, figure_count, is_round
from calcgraph.report.prose.lexicon import rounded


def stays_round(plan: Plan, name: str, value: object) -> bool:
    """1 in is 25.4 mm, but 1450 rpm is no exact number of rad/s."""
    unit, is_converted = plan.steps[name].step.unit, name in _converted(plan)
    numbers = value if isinstance(value, tuple) else (value,)
    texts = (rounded(x, unit, True, 0) for x in numbers if isinstance(x, float))
    return all(figure_count(t) <= USUAL_MOST if is_converted else is_round(t) for t in texts)


@lru_cache(maxsize=64)
def _converted(plan: Plan) -> set[str]:
    """The exact steps whose value came in a unit that is no decimal multiple of theirs."""
    found: set[str] = set()
    for name, planned in plan.steps.items():
        own, expr = planned.step.unit, planned.step.expr
        if not planned.exact or expr is None or isinstance(expr, tree.Round):
            continue
        units = filter(None, map(plan.checker.declared_unit, tree.walk(expr)))
        powers = (math.log10(u.factor / own.factor) for u in units if u.dimension == own.dimension)
        if any(abs(p - round(p)) > 1e-9 for p in powers) or found & set(tree.names_in(expr)):
            found.add(name)
    return found
