"""Reading data tables, standard series and variant tables."""

from __future__ import annotations

from collections.abc import Callable
from collections.abc import Mapping as Dictionary
from itertools import pairwise

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.files.sheets import Cell, Sheet, match_name, parse_grid, read_sheet, split_header
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, items_of
from calcgraph.spec.inputs import read_value
from calcgraph.spec.model import Column, Datum, Input, Key, Row, Series, Table, Variants
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spelling import suggest
from calcgraph.units import (
    Reading,
    Unit,
    convert_rule,
    is_number,
    parse_number,
    parse_unit,
    read_quantity,
)

LONGEST_CODE = 6

_EMPTY = ("", "-", "–", "—")
_MATCHES = ("exact", "interpolate", "up_to", "from")


def _sheet(node: Mapping, reader: Reader, is_header: Callable[[list[str]], bool]) -> Sheet:
    if ("table" in node.entries) == ("file" in node.entries):
        raise CalcgraphError(
            "the rows come from `table` or from `file`", node.place, "give exactly one of them"
        )
    if "file" in node.entries:
        sheet = read_sheet(reader.file(node.entries["file"]), is_header)
    else:
        sheet = parse_grid(as_scalar(node.entries["table"]))
    if not sheet.rows:
        raise CalcgraphError("the table has no rows", node.place, "add rows under the header")
    return sheet


def _text(cell: Cell) -> str:
    if cell.stored == "date":
        raise CalcgraphError(
            f"cell {cell.address} holds a date: the spreadsheet has changed what was typed",
            cell.place,
            "format the column as text and type the value again",
        )
    return cell.text.strip()


def read_table(name: str, entry: Entry, reader: Reader) -> Table:
    node = entry.node
    sheet = _sheet(node, reader, lambda texts: sum(map(bool, texts)) > 1)
    details = entries_of(node, "columns")
    declared = [*entries_of(node, "keys"), *details]
    names = [split_header(cell.text)[0] for cell in sheet.header]
    names = [match_name(name, declared) or name if name not in declared else name for name in names]
    _check_distinct(names, sheet)
    for section in ("keys", "columns"):
        for column in entries_of(node, section):
            if column not in names:
                place = as_mapping(node.entries[section]).key_places[column]
                raise CalcgraphError(
                    f"there is no column {column!r}", place, suggest(column, names)
                )
    keys = tuple(_key(column, rule) for column, rule in entries_of(node, "keys").items())
    keys = keys or (Key(names[0], "exact"),)
    exact = [key.column for key in keys if key.match == "exact"]
    columns = {}
    for index, column in enumerate(names):
        detail = as_mapping(details.get(column, Mapping({}, {}, node.place)))
        unit = parse_unit(split_header(sheet.header[index].text)[1], sheet.header[index].place)
        cells = [_text(row[index]) for row in sheet.rows]
        is_text = column == "label" or reader.flag(detail.entries.get("text"))
        if column in exact and not unit.text:
            is_text |= not all(is_number(cell) or cell in _EMPTY for cell in cells)
        symbol = reader.symbol(detail.entries.get("symbol"), column)
        columns[column] = Column(column, symbol, unit, reader.label_at(detail, "name"), is_text)
    rows = tuple(
        {c.name: _cell(cell, c, reader) for c, cell in zip(columns.values(), row, strict=True)}
        for row in sheet.rows
    )
    if any(key.match != "exact" and columns[key.column].is_text for key in keys):
        raise CalcgraphError("a column of words is matched exactly", node.place, "write `exact`")
    if "keys" in node.entries or columns[names[0]].is_text:
        _check_keys(keys, rows, sheet)
    title, ref = reader.label_at(node, "title"), reader.label_at(node, "ref")
    return Table(name, keys, columns, rows, title, ref, reader.remarks(node))


def _check_distinct(names: list[str], sheet: Sheet) -> None:
    for index, name in enumerate(names):
        if name in names[:index]:
            place = sheet.header[index].place
            raise CalcgraphError(f"the column {name!r} stands twice", place, "remove or rename one")


def _key(column: str, rule: Node) -> Key:
    rules = rule.entries if isinstance(rule, Mapping) else {"match": rule}
    texts = {key: as_scalar(value).text for key, value in rules.items()}
    if texts["match"] not in _MATCHES:
        cause = f"a key cannot be matched by {texts['match']!r}"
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
            raise CalcgraphError(
                "this row has the same keys as an earlier one",
                cells[0].place,
                "correct one of them",
            )
        seen.add(identity)


def read_series(name: str, entry: Entry, reader: Reader) -> Series:
    node = entry.node
    values = tuple(
        float(parse_number(as_scalar(item).text, item.place)) for item in items_of(node, "values")
    )
    decades = reader.flag(node.entries.get("decades"))
    place = node.entries["values"].place
    if not values or any(low >= high for low, high in pairwise(values)):
        raise CalcgraphError("the sizes of a series must rise", place, "sort them")
    if decades and not 0 < values[-1] <= 10 * values[0]:
        raise CalcgraphError(
            "with `decades`, the sizes cover one decade", place, "list those from 1 to 10"
        )
    title = reader.label_at(node, "title") or Phrase(name.rpartition(".")[2], entry.place)
    unit = reader.unit(node.entries.get("unit"))
    return Series(name, values, unit, decades, title, reader.remarks(node))


def read_variants(
    node: Mapping, reader: Reader, find_input: Callable[[str], Input], known: list[str]
) -> Variants:
    def is_header(texts: list[str]) -> bool:
        return any(match_name(split_header(text)[0], known) for text in texts[1:])

    sheet = _sheet(node, reader, is_header)
    columns = [_variant_column(cell, find_input, known) for cell in sheet.header[1:]]
    _check_distinct(["", *(definition.name for definition, _ in columns)], sheet)
    rows: dict[str, Dictionary[str, Datum]] = {}
    faults: list[Fault] = []
    for first, *cells in sheet.rows:
        label = _text(first)
        label = label.replace(",", ".") if is_number(label) else label
        if not label or label in rows:
            cause = f"variant {label} stands twice" if label else "this row names no variant"
            faults.append(Fault(cause, first.place, "give each row its own label"))
        row = rows[label] = {}
        for (definition, unit), cell in zip(columns, cells, strict=True):
            try:
                if _text(cell) not in _EMPTY[1:] or definition.default is None:
                    row[definition.name] = read_value(definition, cell.text, cell.place, unit)
            except CalcgraphError as error:
                faults += error.faults
    if faults:
        raise CalcgraphError.of(faults)
    notes = {label: reader.phrase(note) for label, note in entries_of(node, "notes").items()}
    for label in notes.keys() - rows.keys():
        raise CalcgraphError(f"there is no variant {label!r}", node.place, suggest(label, rows))
    code = _code(node, [definition.name for definition, _ in columns], list(rows))
    return Variants(rows, code, reader.label_at(node, "ref"), reader.remarks(node), notes)


def _variant_column(
    cell: Cell, find_input: Callable[[str], Input], known: list[str]
) -> tuple[Input, Unit]:
    written, unit = split_header(cell.text)
    name = match_name(written, known)
    if name is None:
        cause = f"the column {written!r} is not an input"
        raise CalcgraphError(cause, cell.place, suggest(written, known))
    definition = find_input(name)
    if not unit:
        return definition, definition.unit
    return definition, convert_rule(parse_unit(unit, cell.place), definition.unit, cell.place)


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
        fix = f"list {', '.join(columns)} in the order of the digits"
        raise CalcgraphError("`code` must name each column of the table once", place, fix)
    if len(code) > LONGEST_CODE or not set(labels) <= set("0123456789"):
        raise CalcgraphError(
            f"a code has at most {LONGEST_CODE} digits, and its rows are labelled 0 to 9",
            place,
            "correct the first column, or remove `code`",
        )
    return code
