"""The key as the record of a class: what each student got, was asked, and should have found.

The key's first worksheet says who holds which variant or code, so a name may be corrected there.
A hidden worksheet holds the rest. A key without one is read from its tables alone.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from calcgraph.classroom import key_tables, record_sheet
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.random_data import is_data_code
from calcgraph.classroom.dealing.roster import Person, identity, people
from calcgraph.classroom.dealing.variants import variant_in
from calcgraph.classroom.spreadsheets.columns import VARIANT, column_of
from calcgraph.classroom.spreadsheets.workbook import Worksheet
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Sheet, split_header
from calcgraph.messages import Message
from calcgraph.solve.data import variant_data, variant_label
from calcgraph.spec.inputs import read_value, typed
from calcgraph.spec.model import Datum, Input, Spec, Value, value_of

KEY_FILE = "key.xlsx"

_MOST_NAMED = 6
# A longer key of variants is a reference table, and nobody's class.
_MOST_UNNAMED = 1000


class ForeignKeyError(CalcgraphError):
    """The key holds no random data, and is not of this assignment."""


@dataclass(frozen=True)
class Issued:
    """One task sheet. Solving `handout` uses its data even if the spec's have changed since.
    `data` are as a user would type them, and `expected` are in SI. An older key, or one of more
    than a thousand variants, has only some of each."""

    handout: Handout
    data: Mapping[str, str] = field(default_factory=dict)
    expected: Mapping[str, Value] = field(default_factory=dict)


@dataclass(frozen=True)
class Record:
    """`asked` gives the points of each step that counts. `former` are the sheets of those who
    have left the roster. An older key has no `fingerprint` of the spec's files."""

    assignment: str
    asked: Mapping[str, float]
    issued: Sequence[Issued]
    former: Sequence[Issued] = ()
    seed: str | None = None
    fingerprint: str = ""
    is_asked_by_lecturer: bool = False

    @property
    def students(self) -> list[Handout]:
        return [sheet.handout for sheet in self.issued if sheet.handout.student]

    def sheet_of(self, handout: Handout) -> Issued | None:
        """The student's own sheet of that variant or code, or else anybody's."""
        alike = [s for s in (*self.issued, *self.former) if s.handout.label == handout.label]
        own = (s for s in alike if identity(s.handout.student) == identity(handout.student))
        return next(own, alike[0] if alike else None)


def fingerprint(spec: Spec) -> str:
    """Of the spec's files. Their names, places and line ends do not count."""
    digests = []
    for path in dict.fromkeys((spec.path, *spec.files)):
        with suppress(OSError):
            digests.append(hashlib.sha256(b"\n".join(path.read_bytes().splitlines())).digest())
    return hashlib.sha256(b"".join(sorted(digests))).hexdigest()[:16]


def record_worksheet(record: Record, title: str) -> Worksheet:
    def stored(sheet: Issued) -> list[object]:
        handout = sheet.handout
        who = [handout.student, handout.variant, handout.code, list(handout.inputs)]
        return [*who, dict(sheet.data), dict(sheet.expected)]

    is_small = len(record.issued) <= _MOST_UNNAMED
    content = {
        "assignment": record.assignment,
        "asked": dict(record.asked),
        "is_asked_by_lecturer": record.is_asked_by_lecturer,
        "seed": record.seed,
        "fingerprint": record.fingerprint,
        "issued": [stored(sheet) for sheet in record.issued if is_small or sheet.handout.student],
        "former": [stored(sheet) for sheet in record.former],
    }
    return record_sheet.packed(content, title)


def read_record(spec: Spec, data: bytes, name: str) -> Record:
    """A key of any release. `name` is the file's, for messages."""
    content = record_sheet.unpacked(data, name)
    if content is None:
        return _from_tables(spec, key_tables.first_table(data, name), data, name)
    try:
        _check_assignment(spec, content, name)
        issued, former = ([_restored(spec, *s) for s in content[k]] for k in ("issued", "former"))
        asked = {step: float(points) for step, points in content["asked"].items()}
        facts = content["assignment"], asked, issued, former, content["seed"]
        record = Record(*facts, content["fingerprint"], content["is_asked_by_lecturer"])
    except (LookupError, TypeError, ValueError, AttributeError):
        raise CalcgraphError(Message("key.damaged"), Place(name)) from None
    listed: Sequence[Person] = ()
    # A table headed in the lecturer's own words cannot be read, and the record serves alone.
    with suppress(CalcgraphError):
        listed = people(key_tables.first_table(data, name))
    if record.students and not any(person.name for person in listed):
        return record
    return replace(record, issued=_as_listed(spec, record, listed))


def _check_assignment(spec: Spec, content: Mapping[str, Any], name: str) -> None:
    """A spec may have been renamed or edited, but not both."""
    known = [step in spec.steps or step in spec.inputs for step in content["asked"]]
    if content["assignment"] == spec.id and (any(known) or not known):
        return
    if all(known) and all(stored[4].keys() == spec.inputs.keys() for stored in content["issued"]):
        return
    kind = ForeignKeyError if content["seed"] is None else CalcgraphError
    raise kind(Message("key.foreign", assignment=spec.id), Place(name))


def _as_listed(spec: Spec, record: Record, listed: Sequence[Person]) -> list[Issued]:
    by_label = {sheet.handout.label: sheet for sheet in (*record.former, *record.issued)}
    by_name = {(identity(s.handout.student), s.handout.label): s for s in record.issued}
    issued = []
    for person in listed:
        label = person.variant.text if person.variant else ""
        if person.variant and label not in by_label:
            label = variant_in(spec, person.variant)
        sheet = by_name.get((identity(person.name), label)) or by_label.get(label)
        sheet = sheet or Issued(Handout("", label or None))
        issued.append(replace(sheet, handout=replace(sheet.handout, student=person.name)))
    # A table shows no row for the one sheet of a class with no names and no variants.
    return issued or list(record.issued)


def _restored(
    spec: Spec,
    student: str,
    variant: str | None,
    code: str,
    drawn: Sequence[str],
    data: Mapping[str, str],
    expected: Mapping[str, Any],
) -> Issued:
    row: Mapping[str, Datum] = {}
    try:
        row = {} if variant is None else variant_data(spec, variant_label(spec, variant))
    except CalcgraphError:
        # The variant has left the spec, and its label now only names these data.
        variant, code = None, code or variant or ""
    inputs = {
        name: data[name]
        for name, wanted in spec.inputs.items()
        if name in data
        and (
            (code and name in drawn) or _differs(wanted, data[name], row.get(name, wanted.default))
        )
    }
    values = {name: tuple(v) if isinstance(v, list) else v for name, v in expected.items()}
    return Issued(Handout(str(student), variant, inputs, str(code)), dict(data), values)


def _differs(definition: Input, text: str, datum: Datum | None) -> bool:
    if datum is not None and typed(datum) == text:
        return False
    try:
        return datum is None or not agree(value_of(read_value(definition, text)), value_of(datum))
    except CalcgraphError:
        return True


def _from_tables(spec: Spec, table: Sheet, data: bytes, name: str) -> Record:
    listed, seed = people(table), None
    first = (column_of(table.header, VARIANT) or 0) + 1
    names = {split_header(cell.text)[0] for cell in table.header[first:]}
    # `find` may have grown since.
    asked = dict.fromkeys([step for step in spec.find if step in names] or spec.find, 1.0)
    if any(person.variant and is_data_code(person.variant.text) for person in listed):
        handouts, seed = key_tables.random_handouts(spec, data, name)
    elif not (names >= set(spec.find) or (names & set(spec.find) and names <= set(spec.steps))):
        raise ForeignKeyError(Message("key.foreign", assignment=spec.id), Place(name))
    else:
        variants = [variant_in(spec, p.variant) if p.variant else None for p in listed]
        handouts = [Handout(p.name, v) for p, v in zip(listed, variants, strict=True)]
    labels = (person.variant.text if person.variant else "" for person in listed)
    numbers = dict(zip(labels, key_tables.numbers(spec, table, listed), strict=True))
    issued = [Issued(h, h.inputs, numbers.get(h.label, {})) for h in handouts]
    return Record(spec.id, asked, issued, seed=seed)


def agree(one: object, other: object) -> bool:
    """Whether two values are the same but for the noise of arithmetic and of storing."""
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(agree, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-7, abs_tol=1e-25)
    return one == other


def changes(record: Record, engine: Engine) -> list[Fault]:
    """Warnings of how the spec has changed since the key was written."""
    spec = engine.spec
    if record.fingerprint == fingerprint(spec):
        return []
    steps: dict[str, None] = {}
    for sheet in {sheet.handout.label: sheet for sheet in record.issued if sheet.expected}.values():
        values: Mapping[str, Value] = {}
        with suppress(CalcgraphError):
            values = engine.solve(sheet.handout.variant, sheet.handout.inputs).values
        steps |= {n: None for n, old in sheet.expected.items() if not agree(old, values.get(n))}
    handouts = (sheet.handout for sheet in record.issued if not sheet.handout.code)
    inputs = dict.fromkeys(name for handout in handouts for name in handout.inputs)
    messages = []
    if inputs:
        messages.append(Message("key.data_changed", names=some(list(inputs))))
    if steps:
        messages.append(Message("key.answers_changed", names=some(list(steps))))
    if record.fingerprint and not messages:
        messages.append(Message("key.spec_changed"))
    return [Fault(message, Place(str(spec.path)), is_warning=True) for message in messages]


def some(names: Sequence[str]) -> list[str]:
    """As many as a message has room for."""
    return [*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)]
