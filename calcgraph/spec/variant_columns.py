"""What each column of a table of variants holds: labels, an input's values or notes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.cells import Cell, Sheet, is_notes_title
from calcgraph.files.nodes import Scalar
from calcgraph.files.sheets import match_name, split_header
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry
from calcgraph.spelling import fold, guessed, shape, suggest
from calcgraph.units import parse_unit
from calcgraph.units.numbers import DASHES

_NUMBER_SIGN = r"(?:№|#|n[or°º]?|номер|number|num)"
_VARIANT_TITLE = re.compile(
    rf"{_NUMBER_SIGN}?(?:вар|вариант[аыо]?в?|var|variants?){_NUMBER_SIGN}?", re.IGNORECASE
)
_COUNTER_TITLE = re.compile(rf"{_NUMBER_SIGN}+(?:п/?п)?", re.IGNORECASE)
_SYMBOL_MARKUP = str.maketrans("", "", "_{}$ .")


class InputTitles:
    """The inputs of a spec, by whatever may head their columns."""

    def __init__(self, entries: Mapping[str, Entry]) -> None:
        self.entries = entries
        self.symbols = {name: self._text(name, "symbol") or name for name in entries}

    def _text(self, name: str, key: str) -> str:
        node = self.entries[name].node.entries.get(key)
        return node.text if isinstance(node, Scalar) else ""

    def find(self, title: str, strictly: bool = False) -> str | None:
        """By its name, its printed symbol, its name in words, or such words and the symbol."""
        written = split_header(title)[0]
        if written in self.entries:
            return written
        if found := self._by_symbol(written, shape):
            return found
        if not strictly and (found := match_name(written, self.entries)):
            return found
        if not strictly and (found := self._by_symbol(written, fold)):
            return found
        words, _, last = written.rpartition(" ")
        by_words = [
            name for name in self.entries if fold(self._text(name, "name")) == fold(written)
        ]
        if written and len(by_words) == 1:
            return by_words[0]
        return self._by_symbol(last, shape) if len(words) > 3 and not is_label(title) else None

    def _by_symbol(self, written: str, key: Callable[[str], str]) -> str | None:
        wanted = key(_bare(written))
        fitting = [name for name, symbol in self.symbols.items() if key(_bare(symbol)) == wanted]
        return fitting[0] if len(fitting) == 1 else None

    def words(self, besides: Iterable[str]) -> list[str]:
        taken = set(besides)
        left = [name for name in self.entries if name not in taken]
        return [*left, *(self.symbols[name] for name in left)]


def _bare(symbol: str) -> str:
    return unicodedata.normalize("NFKC", symbol).translate(_SYMBOL_MARKUP)


def is_label(title: str) -> bool:
    return _is_titled(_VARIANT_TITLE, title) or _is_titled(_COUNTER_TITLE, title)


def _is_titled(pattern: re.Pattern[str], title: str) -> bool:
    return pattern.fullmatch(re.sub(r"[\s.]", "", title)) is not None


@dataclass
class Roles:
    """Columns by their index. With no column of labels, the rows are numbered from 1."""

    label: int | None = None
    inputs: dict[int, str] = field(default_factory=dict)
    notes: list[int] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)


def upright(sheet: Sheet, titles: InputTitles) -> Sheet:
    """The table with a row for each variant, if it was printed with a column for each."""
    if any(titles.find(cell.text) for cell in sheet.header[1:]) or len(sheet.header) < 2:
        return sheet
    if not is_label(sheet.header[0].text) or not any(titles.find(r[0].text) for r in sheet.rows):
        return sheet
    header, *rows = zip(sheet.header, *sheet.rows, strict=True)
    return Sheet(header, tuple(rows))


def with_units_in_header(sheet: Sheet) -> Sheet:
    """A row of units under the titles, beside an empty label, becomes part of them."""
    below = [cell.text.strip("[]") * (cell.text not in ("-", *DASHES)) for cell in sheet.rows[0]]
    if (
        len(sheet.rows) < 2
        or below[0]
        or not any(below)
        or not all(map(_is_unit, filter(None, below)))
    ):
        return sheet
    header = (
        replace(cell, text=f"{split_header(cell.text)[0]}, {unit}") if unit else cell
        for cell, unit in zip(sheet.header, below, strict=True)
    )
    return Sheet(tuple(header), sheet.rows[1:])


def assign_roles(sheet: Sheet, titles: InputTitles, has_code: bool) -> Roles:
    roles, header = Roles(), sheet.header
    for index, cell in enumerate(header[1:], 1):
        is_other = is_label(cell.text) or is_notes_title(cell.text)
        if name := titles.find(cell.text, strictly=is_other):
            roles.inputs[index] = name
    if has_code or not (first := _first_input(sheet, titles, roles)):
        roles.label = 0
    else:
        roles.inputs = {0: first, **roles.inputs}
    for index, cell in enumerate(header[1:], 1):
        if index in roles.inputs:
            continue
        if is_notes_title(cell.text):
            roles.notes.append(index)
        elif not is_label(cell.text):
            roles.warnings.append(_left_out(sheet, index, titles, roles))
        elif roles.label is None or _outranks(cell, header[roles.label]):
            roles.label = index
    return roles


def _outranks(cell: Cell, label: Cell) -> bool:
    return _is_titled(_VARIANT_TITLE, cell.text) and _is_titled(_COUNTER_TITLE, label.text)


def _first_input(sheet: Sheet, titles: InputTitles, roles: Roles) -> str | None:
    """The input in the first column, which otherwise holds the labels."""
    cell = sheet.header[0]
    written, unit = split_header(cell.text)
    name = titles.find(cell.text, strictly=is_label(cell.text))
    if name in roles.inputs.values():
        return None
    if name is None:
        guess = guessed(written, titles.words(besides=roles.inputs.values()))
        is_doubtful = not is_label(cell.text) and (guess or (unit and _is_unit(unit)))
    else:
        # An N above 1, 2, 3 is more often the number of the variant than a power.
        counts = all(row[0].text == str(n) for n, row in enumerate(sheet.rows, 1))
        has_default = "default" in titles.entries[name].node.entries
        guess, is_doubtful = None, is_label(cell.text) and counts and has_default
    if is_doubtful:
        cause = Message("tables.taken_for_labels", column=written)
        roles.warnings.append(Fault(cause, cell.place, guess, is_warning=True))
    return None if is_doubtful else name


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except CalcgraphError:
        return False


def _left_out(sheet: Sheet, index: int, titles: InputTitles, roles: Roles) -> Fault:
    """A warning for a column of words. Any other may be a misspelt input, and is refused."""
    cell = sheet.header[index]
    written, unit = split_header(cell.text)
    texts = [row[index].text for row in sheet.rows]
    unused = titles.words(besides=roles.inputs.values())
    has_numbers = any(re.match(r"\W{0,2}[0-9]", text) for text in texts)
    takes_words = any(
        "choices" in entry.node.entries and name in unused for name, entry in titles.entries.items()
    )
    if unit or has_numbers or takes_words or guessed(written, unused):
        advice = guessed(written, [*unused, *titles.entries])
        listing = suggest(written, titles.entries)
        advice = advice or (listing and Message("tables.input_or_notes", hint=listing))
        raise CalcgraphError(Message("tables.not_an_input", column=written), cell.place, advice)
    return Fault(Message("tables.left_out", column=written), cell.place, is_warning=True)
