"""A `march` step as mathematics: the equation, its coefficients, its conditions and results."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.notation import TIMES, Notation
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import ended, joined
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.samples import down, nodes, point_cells, sampled, titled, value_cells
from calcgraph.spec.model import Step
from calcgraph.spec.steps.march import March, Marched, Marching
from calcgraph.units import ONE

_PARTIAL, _PLUS, _ZERO = m.Word("∂"), m.Operator("+"), m.Digits("0")
_LETTERS = {"capacity": "C_θ", "flow": "w_x", "conduction": "Λ_θ", "source": "q_θ"}


def _slope(of: m.Math | None, by: Variable) -> m.Math:
    above = _PARTIAL if of is None else m.Row((_PARTIAL, of))
    return m.Fraction(above, m.Row((_PARTIAL, symbol_math(by.name))))


def _equations(spec: March) -> tuple[m.Math, m.Math]:
    capacity, flow, conduction, source = map(symbol_math, _LETTERS.values())
    field, cross = symbol_math(spec.field.name), symbol_math("w_y")
    x, y = spec.along.variable, spec.across.variable
    carried = m.Row((flow, TIMES, _slope(field, x), _PLUS, cross, TIMES, _slope(field, y)))
    conducted = m.Row((_slope(None, y), m.Fenced(m.Row((conduction, TIMES, _slope(field, y))))))
    balance = chain(m.Row((capacity, TIMES, m.Fenced(carried))), m.Row((conducted, _PLUS, source)))
    return balance, chain(m.Row((_slope(flow, x), _PLUS, _slope(cross, y))), _ZERO)


def march_blocks(context: Context, planned: PlannedStep[Marching]) -> list[Part]:
    step, spec = planned.step, planned.step.march
    words, formula = context.lexicon.words, context.reporter.formula
    field, x, y = symbol_math(spec.field.name), spec.along, spec.across

    def condition(left: m.Math, value: Expr, variable: Variable, at: Expr) -> m.Math:
        where = (m.Gap(wide=True), m.Word(words["at"]), m.Gap(wide=True))
        place = chain(symbol_math(variable.name), formula(at))
        return chain(left, m.Row((formula(value), *where, place)))

    conditions = [condition(field, spec.initial, x.variable, x.low)]
    for (kind, value), at in zip(spec.sides, (y.low, y.high), strict=True):
        left = field if kind == "value" else _slope(field, y.variable)
        conditions.append(condition(left, value, y.variable, at))
    sentence, tag = lead(context, step, word="")
    balance, continuity = _equations(spec)
    ends = {"low": formula(x.low), "high": formula(x.high)}
    blocks = context.lay_out(
        "march",
        step,
        sentence=sentence,
        tag=tag,
        balance=balance,
        continuity=continuity,
        coefficients=[
            chain(symbol_math(_LETTERS[k]), formula(e)) for k, e in spec.coefficients.items()
        ],
        where=[chain(symbol_math(v.name), formula(expr)) for v, expr in spec.where.items()],
        conditions=conditions,
        method=context.lexicon.fill("marched", variable=symbol_math(x.variable.name), **ends),
        results=[_result(context, spec, name) for name, r in spec.results.items() if r.expr],
    )
    return blocks if step.parameters else blocks + _sections(context, step, step, ())


def marched_blocks(
    context: Context, step: Step, result: Marched, arguments: tuple[float, ...]
) -> list[Part]:
    """For a step that reads a result: the march with these arguments, once on a page."""
    march = context.spec.steps[result.of]
    assert isinstance(march, Marching)
    return _sections(context, step, march, arguments[len(arguments) - len(march.parameters) :])


def _sections(
    context: Context, step: Step, march: Marching, arguments: tuple[float, ...]
) -> list[Part]:
    values, x = context.result.values, march.march.along
    names = [name for name, result in march.march.results.items() if result.expr and name in values]
    if context.is_task or not names or not context.is_first((march, arguments)):
        return []
    given = dict(zip(march.parameters, arguments, strict=True))
    points, unit = (
        nodes(*(context.value(end, given) for end in (x.low, x.high))),
        x.variable.unit or ONE,
    )
    columns = [
        [titled(context, symbol_math(x.variable.name), unit), *point_cells(context, points, unit)]
    ]
    for name in names:
        own, function = context.unit_of(name), values[name]
        found = sampled(partial(_at, function, arguments), points)
        columns.append(
            [titled(context, context.symbol(name), own), *value_cells(context, found, own)]
        )
    stated = [
        chain(symbol_math(p.name), context.amount(value, p.unit or ONE))
        for p, value in given.items()
    ]
    sentence = context.lexicon.fill(
        "marched_values_at" if stated else "marched_values",
        values=joined([(s,) for s in stated], ", "),
    )
    return context.lay_out(
        "nodes", step, sentence=sentence, values=down(columns, step.name), formula=None, result=None
    )


def _at(function: Callable[..., float], arguments: tuple[float, ...], x: float) -> float:
    return function(x, *arguments)


def _result(context: Context, spec: March, name: str) -> dict[str, m.Math | Line]:
    result, x = spec.results[name], spec.along
    arguments = [symbol_math(p.name) for p in context.spec.steps[name].parameters]
    body, label = result.expr, label_of(context, name)
    assert body is not None
    if result.kind == "running":
        limits = x.low, tree.Local(variable=x.variable)
        inner = Variable(x.variable.name + "'")
        body = tree.bind(body, {x.variable: tree.Local(variable=inner)})
        body = tree.Over((body, *limits), method="integral", variable=inner)
    return {
        "sentence": ended(label, ":") if label else (),
        "symbol": m.Row((context.symbol(name), m.Fenced(context.lexicon.listed(arguments)))),
        "formula": Notation(context.lexicon).math(context.reporter.hidden.written_out(body)),
    }
