"""Finding each student's data for marking: in the answers table, or in the key."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcgraph.classroom.building.key_workbook import BASE_COLUMN, KEY_FILE, SEED_COLUMN
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.random_data import data_code, is_data_code
from calcgraph.classroom.dealing.roster import Person, identity, people
from calcgraph.classroom.dealing.variants import variant_in
from calcgraph.classroom.spreadsheets.columns import VARIANT, column_of, has_title
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell, Sheet, parse_sheet, split_header
from calcgraph.solve.data import complete_data, read_inputs
from calcgraph.spec.inputs import read_value, typed
from calcgraph.spec.model import Spec
from calcgraph.spelling import fold
from calcgraph.units import parse_unit

_GIVE_KEY = f"put the {KEY_FILE} of that build beside the answers, or name it with --key"


class ForeignKeyError(CalcgraphError):
    """The key holds no random data, and is not of this assignment."""


def read_key(spec: Spec, data: bytes, name: str) -> list[Handout]:
    """The students that a key lists, each with a variant or with random data."""
    sheet = parse_sheet(data, name, lambda texts: has_title(texts, VARIANT), [])
    listed = people(sheet)
    if any(person.variant and is_data_code(person.variant.text) for person in listed):
        try:
            drawn = parse_sheet(data, name, lambda texts: SEED_COLUMN in texts)
        except CalcgraphError as error:
            if "column names" not in error.faults[0].cause:
                raise
            cause = "this is not a key: it names random data, but does not hold them"
            raise CalcgraphError(cause, Place(name), _GIVE_KEY) from None
        return _random_handouts(spec, drawn)
    if not {split_header(cell.text)[0] for cell in sheet.header}.issuperset(spec.find):
        raise ForeignKeyError(f"this is not a key of {spec.id}", Place(name), _GIVE_KEY)
    return [
        Handout(person.name, variant_in(spec, person.variant) if person.variant else None)
        for person in listed
        if person.name
    ]


def _random_handouts(spec: Spec, sheet: Sheet) -> list[Handout]:
    base = column_of(sheet.header, [BASE_COLUMN])
    first = (column_of(sheet.header, VARIANT) or 0) + 1
    last = max(i for i, cell in enumerate(sheet.header) if cell.text == SEED_COLUMN)
    inputs = []
    for index, title in enumerate(sheet.header[first : base or last], first):
        name, unit = split_header(title.text)
        if name not in spec.inputs:
            cause = f"cell {title.address} of the key names {name!r}, which {spec.id} does not take"
            raise CalcgraphError(cause, title.place, _GIVE_KEY)
        inputs.append((index, spec.inputs[name], f" {parse_unit(unit, title.place)}" * bool(unit)))
    handouts = []
    for person in people(sheet):
        cells = person.cells
        given = {
            wanted.name: typed(read_value(wanted, cells[index].text + unit, cells[index].place))
            for index, wanted, unit in inputs
        }
        variant = variant_in(spec, cells[base]) if base and cells[base].text else None
        handouts.append(Handout(person.name, variant, given, cells[first - 1].text))
    return handouts


class DataFinder:
    """Never lets a student with random data fall back on a variant or on the defaults."""

    def __init__(
        self, spec: Spec, key: Sequence[Handout] | None, everyone: Sequence[Person]
    ) -> None:
        self._spec, self._has_key = spec, key is not None
        self._by_name = {identity(handout.student): handout for handout in key or ()}
        self._by_code = {fold(handout.code): handout for handout in key or () if handout.code}
        self._answering = {identity(person.name) for person in everyone}
        self.warnings: list[Fault] = []

    def find(self, person: Person) -> Handout:
        cell, listed = person.variant, self._by_name.get(identity(person.name))
        if cell and is_data_code(cell.text) and cell.text not in self._spec.variants.rows:
            found = self._coded(cell)
        elif self._by_code or not (cell and self._spec.variants.rows):
            found = self._named(person, listed)
        else:
            found = Handout(person.name, variant_in(self._spec, cell))
        if cell and listed and found.label != listed.label and not self._has_namesake(person):
            cause = f"{person.name} is marked on variant {found.label}; the key has {listed.label}"
            self._warn(cause, cell.place, f"check cell {cell.address}")
        if found.code:
            self._check_code(found)
        return replace(found, student=person.name)

    def _coded(self, cell: Cell) -> Handout:
        if found := self._by_code.get(fold(cell.text)):
            return found
        where = "this key does not hold them" if self._has_key else "there is no key"
        cause = f"cell {cell.address} names the random data {cell.text}, and {where}"
        raise CalcgraphError(cause, cell.place, _GIVE_KEY)

    def _named(self, person: Person, listed: Handout | None) -> Handout:
        spec, cell, place = self._spec, person.variant, person.cells[0].place
        if listed is None and self._by_code:
            cause = "the key gives everyone random data, and does not list this name"
            fix = "spell it as in the key, or put the code from the task sheet under `variant`"
            raise CalcgraphError(cause, place, fix)
        if listed is None and spec.variants.rows:
            fix = f"fill in the `variant` column, or {_GIVE_KEY}"
            raise CalcgraphError("the variant is not given", place, fix)
        if listed is None:
            if not self._has_key:
                cause = f"the answers are marked against the default data of {spec.id}"
                self._warn(cause, None, f"if the class had random data, {_GIVE_KEY}")
            return Handout()
        second = identity(f"{person.name} (2)")
        if listed.label and self._has_namesake(person) and second not in self._answering:
            fix = "fill in the `variant` column from the task sheet"
            raise CalcgraphError("the key lists two students of this name", place, fix)
        if cell and spec.variants.rows and variant_in(spec, cell) != listed.variant:
            cause = f"cell {cell.address} names a variant, but the key has the random data"
            fix = "clear the cell; if the class had no random data, move that key away"
            raise CalcgraphError(f"{cause} {listed.code}", cell.place, fix)
        return listed

    def _has_namesake(self, person: Person) -> bool:
        return identity(f"{person.name} (2)") in self._by_name

    def _check_code(self, handout: Handout) -> None:
        data = complete_data(self._spec, handout.variant, read_inputs(self._spec, handout.inputs))
        if fold(data_code(data)) != fold(handout.code):
            cause = "the key's data or the spec's inputs have changed since the sheets were built"
            self._warn(cause, None, "compare a task sheet with the key before you trust the marks")

    def _warn(self, cause: str, place: Place | None, fix: str) -> None:
        self.warnings.append(Fault(cause, place, fix, is_warning=True))
