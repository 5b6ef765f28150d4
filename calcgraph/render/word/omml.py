"""Mathematics as Office Math (OMML), which Word's equation editor can edit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import assert_never

from docx.oxml.ns import qn

from calcgraph.document.math import (
    RELATIONS,
    SEPARATORS,
    SIGNS,
    Accent,
    Amount,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Letter,
    Math,
    Named,
    Operator,
    Piecewise,
    Radical,
    Row,
    Scripts,
    Word,
)
from calcgraph.document.rows import flatten
from calcgraph.render.word.markup import Element, element, text_element

_FONT = "Cambria Math"
_THIN_SPACE = "\u2009"
_WIDE_SPACE = "\u2003"
_NO_SPACE = "\u200b"
_MARKS = {"\u0304": "\u0305"}
_OPERATORS = {"−": "-", "·": "⋅"}


def inline_math(math: Math) -> Element:
    return element("m:oMath", *_sequence(math))


def display_math(math: Math, align: str = "center") -> Element:
    properties = element("m:oMathParaPr", element("m:jc", val=align))
    return element("m:oMathPara", properties, inline_math(math))


def _slot(tag: str, math: Math | None) -> Element:
    return element(tag) if math is None else element(tag, *_sequence(math))


def _storey(tag: str, math: Math) -> Element:
    slot = _slot(tag, math)
    # LibreOffice sets a numerator or denominator flush left if it starts with ordinary text.
    first = next(slot.iter(qn("m:r")))
    if first.find(qn("m:rPr")) is not None:
        slot.insert(0, _run(_NO_SPACE))
    return slot


def _leaves(math: Math) -> Iterator[Math]:
    """The items side by side, with all that is set as ordinary text turned into a `Word`."""
    for item in flatten(math):
        match item:
            case Amount(number, unit, tight):
                yield from _leaves(Row((number, Word("" if tight else _THIN_SPACE), unit)))
            # As ordinary text a decimal comma gets no gap after it, in any program.
            case Digits(text) | Operator("/" | "…" | "." as text):
                yield Word(text)
            case Operator(text) if text in SEPARATORS:
                yield Word(text + _THIN_SPACE)
            case Gap(wide):
                yield Word(_WIDE_SPACE if wide else _THIN_SPACE)
            case _:
                yield item


def _sequence(math: Math) -> list[Element]:
    items: list[Math] = []
    for item in _leaves(math):
        # LibreOffice adds a space between runs.
        if items and isinstance(last := items[-1], Word) and isinstance(item, Word):
            items[-1] = Word(last.text + item.text)
        elif isinstance(item, Fraction) and _binds_tightly(items):
            # With nothing between them, LibreOffice lifts the sign or factor into the numerator.
            items += [Word(""), item]
        else:
            items.append(item)
    # Word marks an empty slot with a dotted box, and LibreOffice a missing operand with a red ¿.
    if not items or isinstance(items[-1], Operator):
        items.append(Word(""))
    if isinstance(first := items[0], Operator) and first.text not in SIGNS:
        items.insert(0, Word(""))
    return [part for item in items for part in _convert(item)]


def _binds_tightly(items: list[Math]) -> bool:
    """Whether the items end with a multiplication sign or a unary sign."""
    if not items or not isinstance(last := items[-1], Operator) or last.text in RELATIONS:
        return False
    return last.text not in SIGNS or len(items) == 1 or isinstance(items[-2], Operator)


def _convert(math: Math) -> list[Element]:
    match math:
        case Word(text):
            return [_upright(text or _NO_SPACE)]
        case Letter(text):
            return [_run(text)]
        case Operator(text):
            return [_run(_OPERATORS.get(text, text))]
        case Row() | Named() | Amount() | Digits() | Gap():
            return _sequence(math)
        case Fraction(numerator, denominator):
            return [element("m:f", _storey("m:num", numerator), _storey("m:den", denominator))]
        case Radical(body, degree):
            hidden = element("m:radPr", *_hidden(degHide=degree))
            return [element("m:rad", hidden, _slot("m:deg", degree), _slot("m:e", body))]
        case Scripts():
            return _scripts(math)
        case Accent(base, mark):
            properties = element("m:accPr", element("m:chr", val=_MARKS.get(mark, mark)))
            return [element("m:acc", properties, _slot("m:e", base))]
        case Fenced(body, left, right):
            return [_fenced(_slot("m:e", body), left, right)]
        case Large():
            return [_large(math)]
        case Piecewise(rows):
            return [_fenced(element("m:e", _cases(rows)), "{", "")]
        case _:
            assert_never(math)


def _run(text: str) -> Element:
    font = element("w:rPr", element("w:rFonts", ascii=_FONT, hAnsi=_FONT))
    return element("m:r", font, text_element("m:t", text))


def _upright(text: str) -> Element:
    # A straight quotation mark would end the text in LibreOffice's formula language.
    content = text_element("m:t", text.replace('"', "″"))
    return element("m:r", element("m:rPr", element("m:nor")), content)


def _hidden(**slots: Math | None) -> list[Element]:
    return [element(f"m:{flag}", val=1) for flag, slot in slots.items() if slot is None]


def _scripts(math: Scripts) -> list[Element]:
    scripts = {"Sub": math.sub, "Sup": math.sup}
    present = {name: script for name, script in scripts.items() if script is not None}
    if not present:
        return _sequence(math.base)
    slots = [_slot(f"m:{name.lower()}", script) for name, script in present.items()]
    return [element("m:s" + "".join(present), _slot("m:e", math.base), *slots)]


def _fenced(body: Element, left: str, right: str) -> Element:
    signs = element("m:dPr", element("m:begChr", val=left), element("m:endChr", val=right))
    return element("m:d", signs, body)


def _large(math: Large) -> Element:
    properties = element(
        "m:naryPr",
        element("m:chr", val=math.sign),
        element("m:limLoc", val="undOvr"),
        *_hidden(subHide=math.lower, supHide=math.upper),
    )
    limits = _slot("m:sub", math.lower), _slot("m:sup", math.upper)
    return element("m:nary", properties, *limits, _slot("m:e", math.body))


def _cases(rows: tuple[tuple[Math, Math], ...]) -> Element:
    columns = element("m:mcPr", element("m:count", val=2), element("m:mcJc", val="left"))
    properties = element("m:mPr", element("m:mcs", element("m:mc", columns)))
    lines = [element("m:mr", _slot("m:e", value), _slot("m:e", when)) for value, when in rows]
    return element("m:m", properties, *lines)
