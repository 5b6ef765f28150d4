"""Reading data tables, standard series and variant tables."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from collections.abc import Mapping as Dictionary
from itertools import pairwise
from typing import Protocol, cast

from calcgraph.errors import CalcgraphError, Fault, gathering
from calcgraph.files.cells import is_notes_title
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.files.sheets import Cell, Sheet, match_name, parse_grid, read_sheet, split_header
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, items_of
from calcgraph.spec.inputs import read_value, warn_of_thousands
from calcgraph.spec.model import Column, Datum, Input, Key, Row, Series, Table, Variants
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.variant_columns import (
    InputTitles,
    assign_roles,
    is_label,
    upright,
    with_units_in_header,
)
from calcgraph.spelling import suggest
from calcgraph.units import (
    ONE,
    Reading,
    Unit,
    convert_rule,
    is_number,
    parse_number,
    parse_unit,
    read_quantity,
)
from calcgraph.units.numbers import DASHES

LONGEST_CODE = 6

_EMPTY = ("", "-", *DASHES)
_DECIMAL_COMMA = re.compile(r"(?<![0-9])0,[0-9]|[0-9],(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])")
_MATCHES = ("exact", "interpolate", "up_to", "from")


def _sheet(node: Mapping, reader: Reader, is_header: Callable[[list[str]], bool]) -> Sheet:
    if ("table" in node.entries) == ("file" in node.entries):
        raise CalcgraphError(Message("tables.table_or_file"), node.place)
    if "file" in node.entries:
        sheet = read_sheet(reader.file(node.entries["file"]), is_header)
    else:
        sheet = parse_grid(as_scalar(node.entries["table"]))
    if not sheet.rows:
        raise CalcgraphError(Message("tables.no_rows"), node.place)
    return sheet


def _text(cell: Cell) -> str:
    if cell.stored == "date":
        raise CalcgraphError(Message("tables.date", cell=cell.address), cell.place)
    return cell.text.strip()


def read_table(name: str, entry: Entry, reader: Reader) -> Table:
    node = entry.node
    sheet = _sheet(node, reader, lambda texts: sum(map(bool, texts)) > 1)
    details = entries_of(node, "columns")
    declared = [*entries_of(node, "keys"), *details]
    names = [split_header(cell.text)[0] for cell in sheet.header]
    names = [match_name(name, declared) or name if name not in declared else name for name in names]
    _check_distinct(names, sheet.header)
    for section in ("keys", "columns"):
        for column in entries_of(node, section):
            if column not in names:
                place = as_mapping(node.entries[section]).key_places[column]
                raise CalcgraphError(
                    Message("tables.no_column", column=column), place, suggest(column, names)
                )
    keys = tuple(_key(column, rule) for column, rule in entries_of(node, "keys").items())
    keys = keys or (Key(names[0], "exact"),)
    exact = [key.column for key in keys if key.match == "exact"]
    columns = {}
    for index, column in enumerate(names):
        detail = as_mapping(details.get(column, Mapping({}, {}, node.place)))
        unit = parse_unit(split_header(sheet.header[index].text)[1], sheet.header[index].place)
        texts = [_text(row[index]) for row in sheet.rows]
        is_text = column == "label" or reader.flag(detail.entries.get("text"))
        if (column in exact or is_notes_title(column)) and not unit.text:
            is_text |= not all(is_number(text) or text in _EMPTY for text in texts)
        symbol = reader.symbol(detail.entries.get("symbol"), column)
        columns[column] = Column(column, symbol, unit, reader.label_at(detail, "name"), is_text)
    rows = tuple(
        {c.name: _cell(cell, c, reader) for c, cell in zip(columns.values(), row, strict=True)}
        for row in sheet.rows
    )
    if any(key.match != "exact" and columns[key.column].is_text for key in keys):
        raise CalcgraphError(Message("tables.words_match_exactly"), node.place)
    if "keys" in node.entries or columns[names[0]].is_text:
        _check_keys(keys, rows, sheet)
    cells_read = zip(rows, sheet.rows, strict=True)
    data = [pair for row, cells in cells_read for pair in zip(row.values(), cells, strict=True)]
    _warn_of_thousands(data, reader)
    title, ref = reader.label_at(node, "title"), reader.label_at(node, "ref")
    return Table(name, keys, columns, rows, title, ref, reader.remarks(node))


def _warn_of_thousands(data: Collection[tuple[object, Cell]], reader: Reader) -> None:
    """One warning is enough, and none is due where other cells show decimal commas."""
    doubtful = [
        (datum, cell.place)
        for datum, cell in data
        if isinstance(datum, Reading) and datum.may_be_thousands
    ]
    if doubtful and not any(_DECIMAL_COMMA.search(cell.text) for _, cell in data):
        warn_of_thousands(doubtful[:1], reader)


def _check_distinct(names: list[str], header: tuple[Cell, ...]) -> None:
    for index, name in enumerate(names):
        if name in names[:index]:
            raise CalcgraphError(Message("tables.column_twice", column=name), header[index].place)


def _key(column: str, rule: Node) -> Key:
    rules = rule.entries if isinstance(rule, Mapping) else {"match": rule}
    texts = {key: as_scalar(value).text for key, value in rules.items()}
    if texts["match"] not in _MATCHES:
        cause = Message("tables.unknown_match", rule=texts["match"])
        raise CalcgraphError(cause, rule.place, suggest(texts["match"], _MATCHES))
    return Key(column, texts["match"], texts.get("below") == "hold", texts.get("above") == "hold")


def _cell(cell: Cell, column: Column, reader: Reader) -> Reading | Phrase | None:
    text = _text(cell)
    if text in _EMPTY:
        return None
    if column.is_text:
        return reader.label(Scalar(text, cell.place))
    return read_quantity(text, column.unit, cell.place)


def _check_keys(keys: tuple[Key, ...], rows: tuple[Row, ...], sheet: Sheet) -> None:
    seen = set()
    for row, cells in zip(rows, sheet.rows, strict=True):
        values = (row[key.column] for key in keys)
        identity = tuple(v.si if isinstance(v, Reading) else v and v.text for v in values)
        if identity in seen:
            raise CalcgraphError(Message("tables.same_keys"), cells[0].place)
        seen.add(identity)


def read_series(name: str, entry: Entry, reader: Reader) -> Series:
    node = entry.node
    sizes = [Cell(as_scalar(item).text, item.place) for item in items_of(node, "values")]
    values = tuple(float(parse_number(size.text, size.place)) for size in sizes)
    _warn_of_thousands([(read_quantity(size.text, ONE), size) for size in sizes], reader)
    decades = reader.flag(node.entries.get("decades"))
    place = node.entries["values"].place
    if not values or any(low >= high for low, high in pairwise(values)):
        raise CalcgraphError(Message("tables.sizes_must_rise"), place)
    if decades and not 0 < values[-1] <= 10 * values[0]:
        raise CalcgraphError(Message("tables.one_decade"), place)
    title = reader.label_at(node, "title") or Phrase(name.rpartition(".")[2], entry.place)
    unit = reader.unit(node.entries.get("unit"))
    return Series(name, values, unit, decades, title, reader.remarks(node))


class _Declaring(Protocol):
    """A spec's own scope, whose entries tell an input's symbol without making it used."""

    entries: Dictionary[str, Entry]


def read_variants(
    node: Mapping, reader: Reader, find_input: Callable[[str], Input], known: list[str]
) -> Variants:
    titles = InputTitles({name: cast(_Declaring, reader.scope).entries[name] for name in known})

    def is_header(texts: list[str]) -> bool:
        is_sideways = len(texts) > 2 and is_label(texts[0]) and all(map(is_number, texts[1:]))
        # A title above the table may name one input, as `Force F` does.
        return (
            is_sideways
            or any(map(titles.find, texts[1:]))
            or (len(texts) == 1 and split_header(texts[0])[0] in known)
        )

    sheet = with_units_in_header(upright(_sheet(node, reader, is_header), titles))
    roles = assign_roles(sheet, titles, has_code="code" in node.entries)
    reader.sources.faults += roles.warnings
    names = list(roles.inputs.values())
    _check_distinct(names, tuple(sheet.header[index] for index in roles.inputs))
    faults: list[Fault] = []
    labels = _labels(sheet, roles.label, faults)
    rows: dict[str, dict[str, Datum]] = {label: {} for label in labels}
    data = []
    for index, name in roles.inputs.items():
        definition = find_input(name)
        unit = _column_unit(sheet.header[index], definition)
        for label, cells in zip(labels, sheet.rows, strict=True):
            with gathering(faults):
                cell = cells[index]
                if _text(cell) not in _EMPTY[1:] or definition.default is None:
                    rows[label][name] = read_value(definition, cell.text, cell.place, unit)
                    data.append((rows[label][name], cell))
    if faults:
        raise CalcgraphError.of(
            sorted(faults, key=lambda fault: fault.place.line if fault.place else 0)
        )
    _warn_of_thousands(data, reader)
    code = _code(node, names, labels)
    notes = {
        label: reader.label(Scalar(cells[index].text, cells[index].place))
        for index in ([] if code else roles.notes[:1])
        for label, cells in zip(labels, sheet.rows, strict=True)
        if cells[index].text not in _EMPTY
    }
    notes |= {label: reader.phrase(note) for label, note in entries_of(node, "notes").items()}
    for label in notes.keys() - rows.keys():
        cause = Message("tables.no_variant", label=label)
        raise CalcgraphError(cause, node.place, suggest(label, rows))
    return Variants(rows, code, reader.label_at(node, "ref"), reader.remarks(node), notes)


def _labels(sheet: Sheet, column: int | None, faults: list[Fault]) -> list[str]:
    if column is None:
        return [str(number) for number in range(1, len(sheet.rows) + 1)]
    labels, seen = [], set()
    for cell in (row[column] for row in sheet.rows):
        label = _text(cell)
        label = label.replace(",", ".") if is_number(label) else label
        if not label:
            faults.append(Fault(Message("tables.no_label"), cell.place))
        elif label in seen:
            faults.append(Fault(Message("tables.variant_twice", label=label), cell.place))
        labels.append(label)
        seen.add(label)
    return labels


def _column_unit(title: Cell, definition: Input) -> Unit:
    unit = split_header(title.text)[1]
    if not unit:
        return definition.unit
    return convert_rule(parse_unit(unit, title.place), definition.unit, title.place)


def _code(node: Mapping, columns: list[str], labels: list[str]) -> tuple[tuple[str, ...], ...]:
    code = tuple(
        tuple(
            as_scalar(name).text for name in (item.items if isinstance(item, Sequence) else [item])
        )
        for item in items_of(node, "code")
    )
    if not code:
        return ()
    place = node.entries["code"].place
    if sorted(name for names in code for name in names) != sorted(columns):
        raise CalcgraphError(Message("tables.code_columns", columns=columns), place)
    if len(code) > LONGEST_CODE or not set(labels) <= set("0123456789"):
        raise CalcgraphError(Message("tables.code_digits", limit=LONGEST_CODE), place)
    return code
