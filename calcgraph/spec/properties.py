"""`beam.W_x`: a column of a picked row, or of the row that an input chooses."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.tokens import is_word
from calcgraph.files.nodes import Mapping, Scalar
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry
from calcgraph.spec.model import Step
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.pick import Property
from calcgraph.spelling import suggest

if TYPE_CHECKING:
    from calcgraph.spec.namespace import Namespace

PROPERTY = "property"


def _table_of(entry: Entry) -> Scalar | None:
    named = entry.node.entries.get("choices" if entry.section == "given" else "pick")
    return named if isinstance(named, Scalar) else None


def property_entry(word: str, row: Entry, column: str, place: Place) -> Entry | None:
    """None unless `row`, which is named `word`, stands for a row of a table."""
    if _table_of(row) is None or not is_word(column):
        return None
    return Entry(PROPERTY, Mapping({}, {}, place), place, borrowed=True, source=word)


def read_property(names: Namespace, word: str, entry: Entry) -> Step:
    row, wanted = names.entries[entry.source], word.rpartition(".")[2]
    reference = _table_of(row)
    assert reference is not None
    if row.section != "given" and names.series(reference.text):
        raise CalcgraphError(Message("loops.size_has_no_columns", name=entry.source), entry.place)
    table = names.declarer_of(entry.source).table(reference)
    if wanted not in table.columns:
        message = Message("spec.no_column", head=reference.text, column=wanted)
        raise CalcgraphError(message, entry.place, suggest(wanted, table.columns))
    column, symbol = table.columns[wanted], table.columns[wanted].symbol
    if _table_is_shared(names, entry.source, reference):
        index = names.reader.symbol(row.node.entries.get("symbol"), entry.source)
        symbol = replace(symbol, indices=(index,))
    step = Step(
        name=names.global_name(word),
        place=entry.place,
        symbol=symbol,
        label=column.label,
        unit=column.unit,
        when=names.condition_of(entry.source),
    )
    source = names.take(entry.source)
    if row.section != "given":
        return step.as_kind(Property, of=source, column=column)
    key = tree.Name(name=source, place=entry.place)
    lookup = tree.Lookup((key,), table=table.name, column=wanted, place=entry.place)
    return step.as_kind(Formula, formula=lookup)


def _table_is_shared(names: Namespace, word: str, table: Scalar) -> bool:
    """Two rows of one table, such as the bearings of two supports, need different symbols."""
    others = (_table_of(entry) for other, entry in names.entries.items() if other != word)
    return any(other is not None and other.text == table.text for other in others)
