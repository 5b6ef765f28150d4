"""What can be read from the visible tables of a key, which are all that an older key has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.roster import Person, people
from calcgraph.classroom.dealing.variants import variant_in
from calcgraph.classroom.spreadsheets.columns import VARIANT, column_of, has_title
from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.sheets import Sheet, parse_sheet, split_header
from calcgraph.messages import Message
from calcgraph.spec.inputs import read_value, typed
from calcgraph.spec.model import Spec, Value
from calcgraph.units import parse_unit

SEED_COLUMN = "seed"
BASE_COLUMN = "base variant"


def first_table(data: bytes, name: str) -> Sheet:
    return parse_sheet(data, name, lambda texts: has_title(texts, VARIANT), [])


def random_handouts(spec: Spec, data: bytes, name: str) -> tuple[list[Handout], str]:
    """Those of the worksheet of random data, and their seed."""
    found = False

    def is_header(texts: list[str]) -> bool:
        nonlocal found
        found = found or SEED_COLUMN in texts
        return found

    try:
        sheet = parse_sheet(data, name, is_header)
    except CalcgraphError:
        if found:
            raise
        raise CalcgraphError(Message("key.no_random_data"), Place(name)) from None
    base = column_of(sheet.header, [BASE_COLUMN])
    first = (column_of(sheet.header, VARIANT) or 0) + 1
    last = max(i for i, cell in enumerate(sheet.header) if cell.text == SEED_COLUMN)
    inputs = []
    for index, title in enumerate(sheet.header[first : base or last], first):
        input_name, unit = split_header(title.text)
        if input_name not in spec.inputs:
            message = Message(
                "key.unknown_input", cell=title.address, name=input_name, assignment=spec.id
            )
            raise CalcgraphError(message, title.place)
        suffix = f" {parse_unit(unit, title.place)}" * bool(unit)
        inputs.append((index, spec.inputs[input_name], suffix))
    handouts = []
    for person in people(sheet):
        cells = person.cells
        given = {
            wanted.name: typed(read_value(wanted, cells[index].text + unit, cells[index].place))
            for index, wanted, unit in inputs
        }
        variant = variant_in(spec, cells[base]) if base and cells[base].text else None
        handouts.append(Handout(person.name, variant, given, cells[first - 1].text))
    return handouts, sheet.rows[0][last].text if sheet.rows else ""


def numbers(spec: Spec, table: Sheet, listed: Sequence[Person]) -> Iterator[dict[str, Value]]:
    """For each row, its single numbers in SI. Lists and verdicts are there only as printed."""
    columns = []
    for index, title in enumerate(table.header):
        name, unit = split_header(title.text)
        if name in spec.steps:
            with suppress(CalcgraphError):
                own = spec.steps[name].unit
                columns.append((index, name, own if unit == own.text else parse_unit(unit)))
    for person in listed:
        values: dict[str, Value] = {}
        for index, name, measure in columns:
            if person.cells[index].stored == "number":
                with suppress(ValueError):
                    values[name] = measure.to_si(float(person.cells[index].text))
        yield values


def lists_students(data: bytes, name: str) -> bool:
    """Whether a key of any assignment names people. One that cannot be read may have."""
    try:
        table = first_table(data, name)
    except CalcgraphError:
        return True
    return column_of(table.header, VARIANT) != 0
