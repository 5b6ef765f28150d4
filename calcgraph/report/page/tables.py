"""Tables of data and of results."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document import math as m
from calcgraph.document.blocks import Line, Paragraph, Table
from calcgraph.document.layout_cache import Part
from calcgraph.errors import CalcgraphError
from calcgraph.report.context import Context
from calcgraph.report.prose.lexicon import capitalized
from calcgraph.solve.solver import solve
from calcgraph.spec import model
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.steps.table import ResultTable

MOST_ROWS = 41
_WIDEST = 8
_NONE = ("—",)


def label_of(context: Context, name: str) -> Line:
    label = context.lexicon.label(name)
    return capitalized(context.line(label)) if label else ()


def value_row(context: Context, name: str) -> tuple[Line, ...]:
    """What a value is, its symbol and its value."""
    value, label = context.result.values[name], label_of(context, name)
    if isinstance(value, str):
        return label or (context.symbol(name),), _NONE, (context.choice(name, value),)
    symbol = _NONE if isinstance(value, bool) else (context.symbol(name),)
    return label, symbol, (context.shown(name), *option(context, name))


def rows_table(
    context: Context, rows: Sequence[tuple[Line, ...]], caption: Line, step: str = ""
) -> Table:
    header = tuple((context.lexicon.words[key],) for key in ("quantity", "symbol", "value"))
    return Table(context.table_caption(caption), header, tuple(rows), "lcc", step)


def values_table(context: Context, names: Sequence[str], caption: Line, step: str = "") -> Table:
    return rows_table(context, [value_row(context, name) for name in names], caption, step)


def option(context: Context, name: str) -> Line:
    """The label of a numbered option, after its number."""
    definition = context.spec.input_of(name)
    value = context.result.values[name]
    if definition is None or not definition.choices or not isinstance(value, float):
        return ()
    key, label = next(item for item in definition.choices.items() if float(item[0]) == round(value))
    return (f" ({context.lexicon.text(label)})",) if label.text != key else ()


def _heading(context: Context, name: str) -> Line:
    if context.plan.checker.names[name].kind != "number":
        return label_of(context, name) or (context.symbol(name),)
    unit = context.unit_of(name)
    return (context.symbol(name), *([", " + unit.label(context.language)] if unit.text else []))


def lists_table(context: Context, names: Sequence[str], caption: Line, step: str) -> list[Part]:
    """A column for each list. Of a long list, every k-th row is shown."""
    lengths = [len(context.result.values[name]) for name in names]
    count = max(lengths)
    labelled = next((name for name in names if context.lexicon.labels(name)), "")
    stride = 1 if count <= MOST_ROWS else -(-(count - 1) // (MOST_ROWS // 2))
    rows = tuple(
        (
            (context.lexicon.position(labelled, position + 1),),
            *(
                (context.shown(name, False, position),) if position < length else _NONE
                for name, length in zip(names, lengths, strict=True)
            ),
        )
        for position in sorted({*range(0, count, stride), count - 1})
    )
    header = ((m.Letter("i"),), *(_heading(context, name) for name in names))
    table = Table(context.table_caption(caption), header, rows, "c" * len(header), step)
    if stride == 1:
        return [table]
    return [
        table,
        Paragraph(context.lexicon.fill("rows_shown", shown=str(len(rows)), count=str(count)), step),
    ]


def data_cell(context: Context, table: model.Table, row: model.Row, column: model.Column) -> Line:
    """A row's label stands for its first key, unless that is a size."""
    is_replaced = column.name == table.keys[0].column and not column.unit.text
    label = row.get("label") if is_replaced else None
    cell = label or row[column.name]
    if isinstance(cell, Phrase):
        return (context.lexicon.text(cell),)
    return (context.lexicon.written(cell.text),) if cell else _NONE


def data_table(
    context: Context,
    table: model.Table,
    columns: Sequence[model.Column],
    rows: Sequence[model.Row],
    caption: Line,
    step: str,
) -> Table:
    """With a caption it stands on its own, so its headings say in words what the columns are."""
    lexicon, header = context.lexicon, []
    if "label" in table.columns and table.columns[table.keys[0].column].unit.text and caption:
        columns = [table.columns["label"], *columns]
    for column in columns:
        label = capitalized((lexicon.text(column.label),)) if column.label else ()
        if column.name == "label" and not label:
            label = (lexicon.words["symbol"],)
        unit = (", " + column.unit.label(lexicon.language),) if column.unit.text else ()
        if column.is_text or (caption and label and column.symbol.place is None):
            header.append((*label, *unit))
        else:
            words = (*label, " ") if caption and label else ()
            header.append((*words, lexicon.symbol_math(column.symbol), *unit))
    cells = tuple(
        tuple(data_cell(context, table, row, column) for column in columns) for row in rows
    )
    align = "".join("l" if column.is_text else "c" for column in columns)
    return Table(caption, tuple(header), cells, align, step)


def result_table(context: Context, table: ResultTable, step: str) -> list[Part]:
    if source := table.data:
        title = table.caption or source.title
        caption = context.table_caption(context.line(title) if title else ())
        columns = [column for column in source.columns.values() if column.name != "label"]
        whole = data_table(context, source, columns, source.rows, caption, step)
        return [whole, *context.remarks(source.remarks, step)]
    names = [name for name in table.columns if name in context.result.values]
    caption = context.line(table.caption) if table.caption else ()
    if not names:
        return []
    if isinstance(context.result.values[names[0]], tuple):
        return lists_table(context, names, caption, step)
    labels = _sibling_variants(context, table.variants)
    if not labels:
        return [values_table(context, names, caption, step)]
    header = ((context.lexicon.words["variant"],), *(_heading(context, name) for name in names))
    rows = [((label,), *_variant_cells(context, label, names)) for label in labels]
    if len(header) > _WIDEST + 1 and len(rows) < len(names):
        header, *rows = zip(header, *rows, strict=True)
    return [Table(context.table_caption(caption), header, tuple(rows), "c" * len(header), step)]


def _sibling_variants(context: Context, which: str) -> list[str]:
    """None where the data are the user's own, and so belong to no series of variants."""
    variants, result = context.spec.variants, context.result
    if not which or variants.code or not result.given.keys().isdisjoint(variants.columns):
        return []
    group = (result.variant or next(iter(variants.rows), "")).partition(".")[0]
    return [label for label in variants.rows if which == "all" or label.partition(".")[0] == group]


def _variant_cells(context: Context, label: str, names: list[str]) -> list[Line]:
    try:
        other = Context(context.reporter, solve(context.plan, label, context.result.given))
    except CalcgraphError:
        return [_NONE] * len(names)
    return [(other.shown(name, False),) if name in other.result.values else _NONE for name in names]
