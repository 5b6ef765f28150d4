"""Mathematics as Office Math (OMML), which Word's equation editor can edit."""

from __future__ import annotations

from typing import assert_never

from calcgraph.document.math import (
    SEPARATORS,
    SIGNS,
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
from calcgraph.render.word.markup import Element, element, text_element

_FONT = "Cambria Math"
_THIN_SPACE = "\u2009"
_WIDE_SPACE = "\u2003"
_NO_SPACE = "\u200b"
_OPERATORS = {"−": "-", "·": "⋅"}


def inline_math(math: Math) -> Element:
    return element("m:oMath", *_sequence(math))


def display_math(math: Math, align: str = "center") -> Element:
    properties = element("m:oMathParaPr", element("m:jc", val=align))
    return element("m:oMathPara", properties, inline_math(math))


def _slot(tag: str, math: Math | None) -> Element:
    return element(tag) if math is None else element(tag, *_sequence(math))


def _flat(math: Math) -> list[Math]:
    match math:
        case Row(items):
            return [leaf for item in items for leaf in _flat(item)]
        case Named(_, body):
            return _flat(body)
        case Amount(number, unit, tight):
            return [*_flat(number), *([] if tight else [Gap()]), *_flat(unit)]
    return [math]


def _is_infix(math: Math) -> bool:
    return isinstance(math, Operator) and math.text not in SEPARATORS and math.text != "…"


def _sequence(math: Math) -> list[Element]:
    items = _flat(math)
    made = [part for item in items for part in _convert(item)]
    # Word marks an empty slot with a dotted box, and LibreOffice a missing operand with a red ¿.
    if not items or _is_infix(items[-1]):
        made.append(_upright(_NO_SPACE))
    if items and isinstance(first := items[0], Operator) and first.text not in SIGNS:
        made.insert(0, _upright(_NO_SPACE))
    return made


def _convert(math: Math) -> list[Element]:
    match math:
        case Letter(text):
            return [_run(text)]
        case Word(text) | Digits(text):
            # As ordinary text a decimal comma gets no gap after it, in any program.
            return [_upright(text or _NO_SPACE)]
        case Operator(text) if text in SEPARATORS:
            return [_upright(text + _THIN_SPACE)]
        case Operator("/" | "…" as text):
            return [_upright(text)]
        case Operator(text):
            return [_run(_OPERATORS.get(text, text))]
        case Gap(wide):
            return [_upright(_WIDE_SPACE if wide else _THIN_SPACE)]
        case Row() | Named() | Amount():
            return _sequence(math)
        case Fraction(numerator, denominator):
            return [element("m:f", _slot("m:num", numerator), _slot("m:den", denominator))]
        case Radical(body, degree):
            hidden = element("m:radPr", *_hidden(degHide=degree))
            return [element("m:rad", hidden, _slot("m:deg", degree), _slot("m:e", body))]
        case Scripts():
            return _scripts(math)
        case Fenced(body, left, right):
            return [_fenced(_slot("m:e", body), left, right)]
        case Large():
            return [_large(math)]
        case Piecewise(rows):
            return [_fenced(element("m:e", _cases(rows)), "{", "")]
        case _:
            assert_never(math)


def _run(text: str, *properties: Element) -> Element:
    font = element("w:rPr", element("w:rFonts", ascii=_FONT, hAnsi=_FONT))
    return element("m:r", *properties, font, text_element("m:t", text))


def _upright(text: str) -> Element:
    # A straight quotation mark would end the text in LibreOffice's formula language.
    return _run(text.replace('"', "″"), element("m:rPr", element("m:nor")))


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
