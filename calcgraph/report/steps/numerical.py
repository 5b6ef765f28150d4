"""What stands behind a number that no arithmetic on its line gives: an integral, a root, a call."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import opened
from calcgraph.report.mathematics.numbers import precision_of
from calcgraph.report.mathematics.operands import display_unit
from calcgraph.report.mathematics.substitution import partly_substituted, substitution
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.steps.march import marched_blocks
from calcgraph.report.steps.root import root_parts
from calcgraph.report.steps.samples import across, nodes, point_cells, sampled, titled, value_cells
from calcgraph.spec.model import Step
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.march import Marched
from calcgraph.units import ONE, Unit

_MOST_IN_A_STEP = 4
_LONGEST_TITLE = 24


def numerical_blocks(
    context: Context, step: Step, expr: Expr, is_stated: bool = True
) -> list[Part]:
    """For the line that has just printed `expr`; with `is_stated`, even a lone call in numbers."""
    if not _parts(context, expr):
        return []
    return _Working(context, step).behind(
        opened(context, expr, []) if is_stated else expr, is_stated
    )


def _parts(context: Context, expr: Expr) -> list[Expr]:
    """The calls and methods that give one number each."""
    fixed, type_of = context.reporter.fixed, context.plan.checker.type_of
    if (expr, "numerical") not in fixed:
        fixed[expr, "numerical"] = [
            node
            for node in _evaluated(expr)
            if isinstance(node, tree.Apply | tree.Over)
            and not tree.free_variables(node)
            and (type_of(node).kind, type_of(node).is_list) == ("number", False)
        ]
    found: list[Expr] = fixed[expr, "numerical"]
    return found


def _evaluated(expr: Expr) -> Iterator[Expr]:
    yield expr
    if not isinstance(expr, tree.Cases):
        for arg in expr.args:
            yield from _evaluated(arg)


class _Working:
    def __init__(self, context: Context, step: Step) -> None:
        self.context, self.step = context, step
        self._left, self._has_called = _MOST_IN_A_STEP, False

    def behind(self, expr: Expr, is_stated: bool = True) -> list[Part]:
        """With `is_stated`, a line has given `expr` itself with its numbers and its value."""
        blocks: list[Part] = []
        for node in _parts(self.context, expr):
            is_whole = is_stated and node is expr
            if not self._left or (is_whole and getattr(node, "method", "") == "root"):
                continue
            try:
                if isinstance(node, tree.Apply):
                    blocks += self._call(node)
                elif isinstance(node, tree.Over):
                    unit = display_unit(node, self.context.plan, self.step.unit)
                    blocks += self._method(node, unit, is_whole)
            except CalcgraphError:
                continue  # the solution never needed this value, as after a false `and`
        return blocks

    def _is_new(self, key: object) -> bool:
        is_new = self.context.is_first(("numerical", key))
        self._left -= is_new
        return is_new

    def _call(self, node: tree.Apply) -> list[Part]:
        context, reporter = self.context, self.context.reporter
        function = context.spec.steps[node.name]
        arguments = tuple(map(context.value, node.args))
        if isinstance(function, Marched):
            if context.page.is_collecting:
                return []
            return marched_blocks(context, self.step, function, arguments)
        if not isinstance(function, Formula) or not self._is_new((node.name, arguments)):
            return []
        if (node, "body") not in reporter.fixed:
            given = dict(zip(function.parameters, node.args, strict=True))
            reporter.fixed[node, "body"] = tree.bind(
                reporter.rewriter.derived(function.expr), given
            )
        body = opened(context, reporter.fixed[node, "body"], [])
        context.plan.checker.type_of(body)  # which types the variables of its methods
        value, unit, digits = context.value(node), function.unit, precision_of(function)
        called = None
        if node.name not in reporter.hidden.formulas:
            draft = partly_substituted(context, node, unit)
            called = draft.math() if draft else reporter.formula(node)
        result = context.amount(value, unit, digits=digits)
        if isinstance(body, tree.Over) and body.method == "root":
            self._has_called = False
            parts = root_parts(context, body, value, unit, self.step.name)
            parts["formula"] = None if parts["numbers"] else parts["formula"]
            symbol = called or symbol_math(body.variable.name)
            sentence = context.lexicon.fill("root_of", value=symbol)
            return context.lay_out(
                "root", self.step, sentence=sentence, tag="", symbol=symbol, result=result, **parts
            )
        if isinstance(body, tree.Over | tree.Apply):
            shown = reporter.hidden.written_out(body, values_too=False)
            numbers = partly_substituted(context, shown, unit)
        else:
            numbers = substitution(context, body, value, unit, digits)
        if numbers is None:
            return self.behind(body, is_stated=False)
        sentence = () if self._has_called else context.lexicon.fill("with_call")
        self._has_called = True
        line = context.lay_out(
            "call",
            self.step,
            sentence=sentence,
            symbol=called,
            numbers=numbers.math(),
            result=result,
        )
        return line + self.behind(body)

    def _method(self, node: tree.Over, unit: Unit, is_stated: bool) -> list[Part]:
        context, plan, name = self.context, self.context.plan, self.step.name
        formula = context.reporter.formula(node)
        known = (context.result.values.get(operand) for operand in tree.names_in(node))
        if not self._is_new((linear(formula), *known)):
            return []
        self._has_called = False
        own = _variable_unit(context, node, unit)
        if node.method == "root":
            value, symbol = context.value(node), symbol_math(node.variable.name)
            return context.lay_out(
                "root",
                self.step,
                sentence=context.lexicon.fill("root_of", value=symbol),
                tag="",
                symbol=symbol,
                result=context.amount(value, own),
                **root_parts(context, node, value, own, name),
            )
        if context.page.is_collecting:
            return []
        body, variable = node.args[0], node.variable
        points = nodes(*map(context.value, node.args[1:3]))
        values = sampled(lambda point: context.value(body, {variable: point}), points)
        body_unit = display_unit(body, plan, self.step.unit)
        math = context.reporter.formula(body)
        title = math if len(linear(math)) <= _LONGEST_TITLE else context.lexicon.words["value"]
        rows = [
            [titled(context, symbol_math(variable.name), own), *point_cells(context, points, own)],
            [titled(context, title, body_unit), *value_cells(context, values, body_unit)],
        ]
        return context.lay_out(
            "nodes",
            self.step,
            sentence=context.lexicon.fill(
                "integrated" if node.method == "integral" else "searched"
            ),
            values=across(rows, name),
            formula=None if is_stated else formula,
            result=None if is_stated else context.amount(context.value(node), unit),
        )


def _variable_unit(context: Context, node: tree.Over, preferred: Unit) -> Unit:
    units = (display_unit(limit, context.plan, preferred) for limit in node.args[1:3])
    return next((unit for unit in units if unit.text), ONE)
