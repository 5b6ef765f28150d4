"""Numbers as people type them: `0,85`, `8 000`, `2,1·10^5`, `−3`."""

from __future__ import annotations

import math
import re

from calcgraph.errors import CalcgraphError, Place

MAX_NUMBER_LENGTH = 100

_GAP = "[ \u00a0\u2007\u2009\u202f]"
_TEN_TO = rf"""10(?:
    {_GAP}?(?:\^|\*\*){_GAP}?(?:[-+−–]?[0-9]+|\([-+−–]?[0-9]+\))
  | [⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+
)"""
_NUMBER = re.compile(
    rf"""(?:(?P<sign>[-+−–]){_GAP}?)?(?:
        (?P<bare_power>{_TEN_TO})
      | (?=[.,]?[0-9])
        (?P<whole>[1-9][0-9]{{0,2}}(?:{_GAP}[0-9]{{3}}(?![0-9]))+|[0-9]*)
        (?:[.,](?P<decimals>[0-9]+)|\.(?![.0-9]))?
        (?:[eEеЕ](?P<exponent>[-+−–]?[0-9]+)|{_GAP}?[·⋅∙•×*xх]{_GAP}?(?P<power>{_TEN_TO}))?
    )""",
    re.VERBOSE,
)
_PLAIN_DIGITS = str.maketrans("−–⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "---0123456789")
_MORE_DIGITS = re.compile(rf"[0-9_.,'’]|{_GAP}+(?!1 ?/)[0-9]")
_FORMS = "write a number such as 0.85, 0,85, 8000, 2.1e5 or 2,1·10^5"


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
    text = text.strip()
    found = _NUMBER.match(text)
    if found is None or _MORE_DIGITS.match(text, found.end()):
        raise _not_a_number(text, place)
    if found.end() > MAX_NUMBER_LENGTH:
        raise CalcgraphError(
            f"a number is longer than {MAX_NUMBER_LENGTH} characters", place, _FORMS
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
        cause = f"the number {found[0]} is too large or too small to compute with"
        raise CalcgraphError(cause, place, "check its exponent")
    return number, text[found.end() :].strip()


def shorten(text: str) -> str:
    """A typed text, cut to a length that fits in a message."""
    text = " ".join(text.split())
    return text if len(text) <= 60 else text[:57] + "..."


def _not_a_number(text: str, place: Place | None) -> CalcgraphError:
    if not text.strip():
        return CalcgraphError("a number is missing", place, _FORMS)
    fix = _FORMS
    if re.search("[0-9][.,'’][0-9]+[.,]", text):
        fix = "use one decimal point or comma, and only spaces between thousands: 1 234,5"
    return CalcgraphError(f"'{shorten(text)}' is not a number", place, fix)
