"""Numbers as people type them: `0,85`, `8 000`, `2,1·10^5`, `−3`."""

from __future__ import annotations

import math
import re

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

MAX_NUMBER_LENGTH = 100
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d"

_GAP = "[ \u00a0\u2007\u2009\u202f]"
_TEN_TO = rf"""10(?:
    {_GAP}?(?:\^|\*\*){_GAP}?(?:[-+]?[0-9]+|\([-+]?[0-9]+\))
  | [⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+
)"""
_NUMBER = re.compile(
    rf"""(?:(?P<sign>[-+]){_GAP}?)?(?:
        (?P<bare_power>{_TEN_TO})
      | (?=[.,]?[0-9])
        (?P<whole>[1-9][0-9]{{0,2}}(?:{_GAP}[0-9]{{3}}(?![0-9]))+|[0-9]*)
        (?:[.,](?P<decimals>[0-9]+)|\.(?![.0-9]))?
        (?:[eEеЕ](?P<exponent>[-+]?[0-9]+)|{_GAP}?[·⋅∙•×*xх]{_GAP}?(?P<power>{_TEN_TO}))?
    )""",
    re.VERBOSE,
)
_PLAIN_SIGNS = str.maketrans(
    "０１２３４５６７８９．，＋" + DASHES,
    "0123456789.,+" + "-" * len(DASHES),
    "\u200b\u200e\u200f\u2060\ufeff",
)
_PLAIN_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_MAYBE_THOUSANDS = re.compile(r"[-+]? ?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")
_MORE_DIGITS = re.compile(rf"[0-9_.,]|['’][0-9]|{_GAP}+(?!1 ?/)[0-9]")


def parse_number(text: str, place: Place | None = None) -> str:
    """The number with its typed digits, in the form that `float` reads."""
    number, rest = split_number(text, place)
    if rest:
        raise _not_a_number(text, place)
    return number


def is_number(text: str) -> bool:
    try:
        parse_number(text)
    except CalcgraphError:
        return False
    return True


def split_number(text: str, place: Place | None = None) -> tuple[str, str]:
    """The normalised number that starts a text, and what follows it."""
    text = plain_signs(text).strip()
    found = _NUMBER.match(text)
    if found is None or _MORE_DIGITS.match(text, found.end()):
        raise _not_a_number(text, place)
    if found.end() > MAX_NUMBER_LENGTH:
        raise CalcgraphError(
            Message("units.long_number", limit=MAX_NUMBER_LENGTH),
            place,
            Message("units.number_forms"),
        )
    digits = re.sub(_GAP, "", found["whole"] or "").lstrip("0") or "0"
    if found["bare_power"]:
        digits = "1"
    if found["decimals"]:
        digits += "." + found["decimals"]
    exponent = found["exponent"] or (found["power"] or found["bare_power"] or "")[2:]
    exponent = re.sub("[^-0-9]", "", exponent.translate(_PLAIN_DIGITS))
    sign = "" if found["sign"] in (None, "+") else "-"
    number = sign + digits + (f"e{int(exponent)}" if exponent else "")
    size = abs(float(number))
    if size == math.inf or (size == 0 and float(digits)) or abs(int(exponent or 0)) > 400:
        raise CalcgraphError(Message("units.number_out_of_scale", number=found[0]), place)
    return number, text[found.end() :].strip()


def plain_signs(text: str) -> str:
    """The text with a hyphen for every dash, and with ordinary digits for full-width ones."""
    return text if text.isascii() else text.translate(_PLAIN_SIGNS)


def may_be_thousands(text: str) -> bool:
    """Whether an English reader would take the comma of the first number for thousands."""
    return _MAYBE_THOUSANDS.match(plain_signs(text).strip()) is not None


def shorten(text: str) -> str:
    """A typed text, cut to a length that fits in a message."""
    text = " ".join(text.split())
    return text if len(text) <= 60 else text[:57] + "..."


def _not_a_number(text: str, place: Place | None) -> CalcgraphError:
    fix = Message("units.number_forms")
    if not text.strip():
        return CalcgraphError(Message("units.no_number"), place, fix)
    if re.search("[0-9][.,'’][0-9]+[.,]", text):
        fix = Message("units.one_decimal_mark")
    return CalcgraphError(Message("units.not_a_number", text=shorten(text)), place, fix)
