"""Numbers as students type them. A spec's author is held to stricter forms."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import Cell
from calcgraph.messages import LANGUAGES
from calcgraph.units import Reading, Unit, read_list, read_quantity

_LONGEST_TIDIED = 300
_SIGNS = str.maketrans(
    "０１２３４５６７８９．，＋＝⁄‐‑‒–—―−－\u00a0\u2007\u2009\u202f",
    "0123456789.,+=/--------    ",
)
_TIDYING = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        # The working may stand before the value: σ = F/A = 39,8.
        (r"^.*[=≈≅]", ""),
        (r"^\s*(?:ответ|answer|около|примерно|приблизительно|about|approx\w*|ca)\b[.:]?", ""),
        (r"^\s*(?:[^\W\d]\w*:|[α-ω]\w* (?=[-+0-9]))", ""),
        (r"^\(([^();]*)\)$|(?<=[^\d\s]) \([^\W\d]{7,}(?: [^\W\d]+)*\)$", r"\1"),
        # The keys of the point and the comma, in the Russian layout.
        (r"(?<=[0-9])[юб](?=[0-9])", "."),
        (r"^\s*['~Øø⌀∅]?\s*|[\s.,;!]+$", ""),
        (r"\s*(?:±|\+/?-)\s*[0-9.,]+(?:\s*%$)?", ""),
        (r"(?<=[0-9])\s*(?:шт|штук[аи]?|раза?|pcs|pieces|times)$", ""),
        (r"^([^()\[\]]*[0-9])\s*[(\[]([^()\[\]0-9-][^()\[\]]*)[)\]]$", r"\1 \2"),
        (r"(?<=[0-9])\s*[eе]\s*([-+]?)\s*(?=[0-9])", r"e\1"),
        (r"(?<=[0-9])\s*[*xх×·]\s*10\s*\^\s*\{?\s*([-+]?)\s*([0-9]+)\}?", r"*10^\1\2"),
        (r"(?<=[0-9]) ?[*xх×·] ?10(?=$| [^\W\d])", "e1"),
        (r"(?<=[0-9])['’](?=[0-9]{3}(?![0-9]))", " "),
    )
)
_SPACED_MARK = re.compile(r"^([-+]?[0-9]+) ?([.,]) ?(?=[0-9]+(?![0-9.,]))")
_GROUPED_DECIMALS = re.compile(r"(?<=[.,])[0-9]{3}(?: [0-9]{3})*(?: [0-9]{1,3})(?![0-9/^.,])")
_THOUSANDS = re.compile(r"([-+]?[1-9][0-9]{0,2})((?:([.,])[0-9]{3})(?:\3[0-9]{3})*)(?![0-9])(.*)")
_FRACTION = re.compile(
    r"([-+]?)(?:([0-9]+) )?([0-9]+(?:[.,][0-9]+)?) ?/ ?([0-9]+(?:[.,][0-9]+)?)(.*)"
)
_MINUTES = re.compile(r"([-+]?)([0-9]+) ?° ?([0-9]+(?:[.,][0-9]+)?) ?['′’](?: ?([0-9]+) ?[\"″])?")
_DECIMAL = re.compile(r"(?<![0-9.,])(?:0|[0-9]{4,})([.,])[0-9]|[0-9]([.,])(?![0-9]{3}\b)[0-9]")
_UNIT_TEXT = re.compile(r"(?<=[0-9⁰¹²³⁴⁵⁶⁷⁸⁹\]]) ?(?![eе][-+]?[0-9])([^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹].*)$")
# Units whose letter case students neglect. A spelling that is a unit as typed stays that unit.
_USUAL_UNITS = {
    unit.casefold(): unit
    for group in (
        "Pa kPa MPa GPa N kN MN W kW MW J kJ MJ Hz kHz m mm cm km kg s K rpm rad deg min",
        "Па кПа МПа ГПа Н кН МН Вт кВт МВт Дж кДж МДж Гц кГц м мм см км кг с К об мин рад",
    )
    for unit in group.split()
}


@dataclass(frozen=True)
class Habits:
    """The decimal signs that a student has used beyond doubt. Classmates' rows do not count."""

    decimal_signs: frozenset[str] = frozenset()

    @classmethod
    def of(cls, cells: Iterable[Cell]) -> Habits:
        texts = (cell.text[:_LONGEST_TIDIED] for cell in cells if cell.stored == "text")
        found = (match for text in texts for match in _DECIMAL.finditer(text))
        return cls(frozenset(match[1] or match[2] for match in found))


def read_numbers(
    cell: Cell, unit: Unit, is_list: bool, habits: Habits
) -> list[tuple[Reading, ...]]:
    """Each thing that the cell may mean, the likeliest first: `11,310` may be two numbers."""
    text = cell.text
    if len(text) <= _LONGEST_TIDIED:
        text = text.translate(_SIGNS)
        for pattern, replacement in _TIDYING:
            text = pattern.sub(replacement, text)
    text = text or cell.text
    if is_list:
        text = re.sub(r"^[({]([^(){}]*)[)}]", r"[\1]", text)
        return [_in_any_case(text, unit, is_list)]
    is_typed = cell.stored == "text" and len(text) <= _LONGEST_TIDIED
    return [
        _in_any_case(t, unit, is_list) for t in (_spellings(text, habits) if is_typed else [text])
    ]


def _spellings(text: str, habits: Habits) -> Iterator[str]:
    text = _GROUPED_DECIMALS.sub(lambda digits: digits[0].replace(" ", ""), text)
    text = _SPACED_MARK.sub(r"\1\2", text)
    if angle := _MINUTES.fullmatch(text):
        degrees = int(angle[2]) + _float(angle[3]) / 60 + int(angle[4] or 0) / 3600
        yield f"{angle[1]}{degrees:.8g}°"
    elif (fraction := _FRACTION.fullmatch(text)) and _float(fraction[4]):
        value = int(fraction[2] or 0) + _float(fraction[3]) / _float(fraction[4])
        yield f"{fraction[1]}{value:.10g}{fraction[5]}"
    elif grouped := _THOUSANDS.fullmatch(text):
        lead, groups, mark, rest = grouped.groups()
        other, whole = ",."[mark == ","], lead + groups.replace(mark, "") + rest
        if groups.count(mark) > 1 or re.match(rf"\{other}[0-9]", rest):
            yield whole
            return
        yield text
        signs = habits.decimal_signs
        # A point parts thousands only for one who writes decimal commas.
        if mark not in signs and (mark == "," or other in signs) and rest[:1] != mark:
            yield whole
    else:
        yield text


def _float(text: str) -> float:
    return float(text.replace(",", "."))


def _in_any_case(text: str, unit: Unit, is_list: bool) -> tuple[Reading, ...]:
    def read(spelling: str) -> tuple[Reading, ...]:
        return read_list(spelling, unit) if is_list else (read_quantity(spelling, unit),)

    try:
        return read(text)
    except CalcgraphError as refusal:
        typed = _UNIT_TEXT.search(text[:_LONGEST_TIDIED])
        if typed is None:
            raise
        own = [unit.text, *map(unit.label, LANGUAGES)]
        meant = next(
            (label for label in own if label.casefold() == typed[1].casefold().replace(" ", "")),
            None,
        )
        meant = meant or re.sub(
            r"[^\W\d²³]+", lambda word: _USUAL_UNITS.get(word[0].casefold(), word[0]), typed[1]
        )
        try:
            return read(text[: typed.start(1)] + meant)
        except CalcgraphError:
            raise refusal from None
