"""Showing where a table's value came from: the row, or the rows and the interpolation."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.document import blocks
from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear_line
from calcgraph.expression import tree
from calcgraph.graph.lookup import Found, Interpolated, look_up
from calcgraph.methods.arithmetic import holds
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import fact
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.notation import EQUALS
from calcgraph.report.mathematics.numbers import MOST_SHOWN, Precision, precision_of
from calcgraph.report.mathematics.operands import Known
from calcgraph.report.mathematics.rewriting import Choice, interpolation
from calcgraph.report.mathematics.substitution import substitution
from calcgraph.report.page.tables import data_cell, data_table
from calcgraph.report.prose.lexicon import capitalized, ended, joined, rounded
from calcgraph.report.prose.references import source
from calcgraph.report.prose.sentences import lead
from calcgraph.spec.model import Column, Step, Table
from calcgraph.units import Reading, Unit


class LookupReport:
    def __init__(self, context: Context, node: tree.Lookup, step: str) -> None:
        self.context, self.node, self.step = context, node, step
        self.table: Table = context.spec.tables[node.table]
        self.column = self.table.columns[node.column]
        self.keys = [context.value(arg) for arg in node.args]
        self.found = look_up(self.table, node.column, self.keys)

    def sentence(self) -> Line:
        """Which table was entered with what."""
        context, lexicon, table = self.context, self.context.lexicon, self.table
        rows = list(_rows(self.found))
        facts = joined(list(map(self._key_fact, range(len(self.keys)))), ", ")
        lines = []
        for index, key in enumerate(table.keys):
            column, cell = table.columns[key.column], rows[0].row[key.column]
            if isinstance(cell, Reading) and key.match != "exact":
                held = next((row.row[key.column] for row in rows if key.column in row.held), None)
                edge = held if isinstance(held, Reading) else cell
                fields = {
                    "key": self._key_symbol(index),
                    "edge": lexicon.written(edge.text, column.unit),
                }
                if held or key.match != "interpolate":
                    lines.append(lexicon.fill("held" if held else key.match, **fields))
        word = "interpolated" if isinstance(self.found, Interpolated) else "looked_up"
        return lexicon.fill(
            word, table=table_name(context, table), facts=joined([facts, *lines], "; ")
        )

    def rows(self) -> Part:
        """The rows between which it interpolates."""
        columns = [*(self.table.columns[key.column] for key in self.table.keys), self.column]
        rows = [found.row for found in _rows(self.found)]
        return data_table(self.context, self.table, columns, rows, (), self.step)

    def interpolation(self, symbol: m.Math, digits: Precision) -> list[dict[str, m.Math | None]]:
        """Each line's symbol, numbers and result. The last gives the value."""
        return self._equations(self.found, symbol, digits)

    def _key_symbol(self, index: int) -> m.Math:
        arg = self.node.args[index]
        if isinstance(arg, tree.Number):
            return self.context.symbol_math(
                self.table.columns[self.table.keys[index].column].symbol
            )
        return self.context.reporter.formula(arg)

    def _key_fact(self, index: int) -> Line:
        arg, value = self.node.args[index], self.keys[index]
        column = self._key_column(index)
        if isinstance(arg, tree.Name) and self.table.keys[index].match not in ("up_to", "from"):
            return fact(self.context, arg.name)
        if isinstance(value, str):
            return data_cell(self.context, self.table, next(_rows(self.found)).row, column)
        exact = self.context.plan.planner.is_exact(arg)
        amount = self.context.amount(value, column.unit, exact, self._telling_digits(index))
        return (m.Row((self._key_symbol(index), EQUALS, amount)),)

    def _telling_digits(self, index: int) -> int:
        """10.0004 is not shown as 10.0 beside a row for 10."""
        column, value = self._key_column(index), self.keys[index]
        cells = (row[column.name] for row in self.table.rows)
        edges = [c.si for c in cells if isinstance(c, Reading) and not holds(c.si, "==", value)]
        for digits in range(3, MOST_SHOWN + 1):
            shown = column.unit.to_si(float(rounded(value, column.unit, False, digits)))
            if not any(
                holds(shown, "==", edge) or (shown < edge) != (value < edge) for edge in edges
            ):
                break
        self.context.page.need(value, digits)
        return digits

    def _key_column(self, index: int) -> Column:
        return self.table.columns[self.table.keys[index].column]

    def _end(self, end: Found | Interpolated) -> Known:
        cell = end.row[self.column.name] if isinstance(end, Found) else None
        if isinstance(cell, Reading):
            return _as_printed(cell, self.column.unit)
        return Known(value=float(end.value), unit=self.column.unit, exact=False)

    def _equations(
        self, found: Found | Interpolated, symbol: m.Math, digits: Precision
    ) -> list[dict[str, m.Math | None]]:
        if isinstance(found, Found):
            return []
        context, unit, key_unit = (
            self.context,
            self.column.unit,
            self._key_column(found.position).unit,
        )
        inner = []
        for key, end in zip(found.keys, found.ends, strict=True):
            at = m.Row((symbol, m.Fenced(context.lexicon.written(key.text, key_unit))))
            inner += self._equations(end, at, digits)
        is_exact = context.plan.planner.is_exact(self.node.args[found.position])
        formula = interpolation(
            Known(value=self.keys[found.position], unit=key_unit, exact=is_exact),
            *(_as_printed(key, key_unit) for key in found.keys),
            *map(self._end, found.ends),
        )
        numbers = substitution(context, formula, found.value, unit, digits)
        result = context.amount(found.value, unit, digits=digits)
        return [*inner, {"symbol": symbol, "numbers": numbers and numbers.math(), "result": result}]


def _as_printed(cell: Reading, unit: Unit) -> Known:
    return Known(value=cell.si, unit=unit, exact=True, text=cell.text * (cell.unit == unit))


def lookup_blocks(
    context: Context, step: Step, expr: tree.Lookup, choices: list[Choice]
) -> list[Part]:
    report, symbol = LookupReport(context, expr, step.name), context.symbol(step.name)
    sentence, _ = lead(context, step, choices, word="", more=[report.sentence()], has_margin=False)
    lines = report.interpolation(symbol, precision_of(step))
    return context.lay_out(
        "lookup",
        step,
        sentence=sentence,
        rows=report.rows() if lines else None,
        interpolation=lines,
        symbol=symbol,
        result=context.shown(step.name),
    ) + context.remarks(report.table.remarks, step.name)


def asides(context: Context, step: str, expr: tree.Expr, after: bool = False) -> list[Part]:
    """The look-ups that a formula makes on its way. Those of one row share a sentence."""
    rows: dict[str, tuple[Line, dict[str, Line]]] = {}
    rest: list[Part] = []
    for node in context.reporter.rewriter.lookups(expr):
        report = LookupReport(context, node, step)
        symbol = context.symbol_math(report.column.symbol)
        said = report.sentence()
        said = context.lexicon.fill("here", sentence=said) if after else capitalized(said)
        if isinstance(report.found, Interpolated):
            rest.append(blocks.Paragraph(ended(said, ":"), step, keep_with_next=True))
            lines = report.interpolation(symbol, 3)
            rest += report.rows(), *(blocks.Equation(chain(*at.values()), "", step) for at in lines)
        elif isinstance(cell := report.found.row[node.column], Reading):
            value = m.Row((symbol, EQUALS, context.lexicon.written(cell.text, cell.unit)))
            rows.setdefault(linear_line(said), (said, {}))[1][node.column] = (value,)
        rest += context.remarks(report.table.remarks, step)
    sentences = (
        (*ended(said, ": "), *joined(list(found.values()), "; "), ".")
        for said, found in rows.values()
    )
    return [*(blocks.Paragraph(line, step) for line in sentences), *rest]


def table_name(context: Context, table: Table) -> str:
    lexicon = context.lexicon
    if cited := source(lexicon, table.ref):
        return cited
    return lexicon.words["titled_table"].format(
        title=lexicon.text(table.title) if table.title else table.name
    )


def _rows(found: Found | Interpolated) -> Iterator[Found]:
    if isinstance(found, Found):
        yield found
    else:
        for end in found.ends:
            yield from _rows(end)
