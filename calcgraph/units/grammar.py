"""Reading a unit's text: `кН·м`, `Н/мм2`, `J/(kg*K)`, `мин⁻¹`."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache

from calcgraph.errors import CalcgraphError, Place
from calcgraph.spelling import has_cyrillic, nearest
from calcgraph.units.atoms import find_atoms, spellings
from calcgraph.units.unit import ONE, Terms, Unit, compose

MAX_UNIT_LENGTH = 100
MAX_UNIT_EXPONENT = 100

_EXAMPLES = "write a unit such as mm, kN*m, N/mm^2, J/(kg*K), кН·м or об/мин"
_SAME_SIGN = str.maketrans("·⋅∙•×−–º˚", "*****--°°")
_LOWERED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_RAISED_RUN = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NAME = re.compile(
    r"(?:л\. ?[сc]|мм[. ]*(?:рт|вод)[. ]*ст|mmH[2₂]O|° ?[CС](?![^\W\d])|[°%‰′″℃]|[^\W\d_]+)\.?"
)
_SIGNED = r"[-+]?[0-9]+(?:[.,][0-9]+)?"
_EXPONENT = re.compile(
    rf" ?(?:\^|\*\*) ?(?:({_SIGNED})|\( ?({_SIGNED})(?: ?/ ?([1-9][0-9]*))? ?\))|(-?[1-9])(?![0-9])"
)
_MEANT = {"C": "°C", "С": "°С", "oC": "°C", "оС": "°С", "кгм": "кгс·м", "кгсм": "кгс·м"}


def parse_unit(text: str, place: Place | None = None) -> Unit:
    """The unit that a text names. An empty text or `1` is a plain number."""
    try:
        return _parse(text.strip())
    except CalcgraphError as error:
        raise CalcgraphError(error.faults[0].cause, place, error.faults[0].fix) from None


@lru_cache(maxsize=4096)
def _parse(text: str) -> Unit:
    if text in ("", "1"):
        return ONE
    if len(text) > MAX_UNIT_LENGTH:
        raise CalcgraphError(f"a unit is longer than {MAX_UNIT_LENGTH} characters", fix=_EXAMPLES)
    terms = _Parser(text).read()
    if any(abs(power) > MAX_UNIT_EXPONENT for _, power in terms):
        cause = f"the unit '{text}' has an exponent above {MAX_UNIT_EXPONENT}"
        raise CalcgraphError(cause, fix="check its exponents")
    try:
        return compose(text, terms)
    except OverflowError:
        cause = f"the unit '{text}' is too large or too small to compute with"
        raise CalcgraphError(cause, fix="check its exponents") from None


class _Parser:
    def __init__(self, text: str) -> None:
        self.typed = text
        plain = " ".join(text.translate(_SAME_SIGN).split())
        self.text = _RAISED_RUN.sub(lambda run: "^" + run[0].translate(_LOWERED), plain)
        self.position = 0

    def read(self) -> Terms:
        terms = self._quotient()
        if self._peek():
            raise self._unreadable()
        return terms

    def _quotient(self) -> Terms:
        terms = self._power()
        while self._peek() not in ("", "/", ")"):
            self._take("*")
            terms += self._power()
        while self._take("/"):
            divisor_start = self.position
            terms += _raised(self._power(), Fraction(-1))
            if self._peek() not in ("", "/", ")"):
                raise self._ambiguous(divisor_start)
        return terms

    def _power(self) -> Terms:
        if self._take("("):
            terms = self._quotient()
            if not self._take(")"):
                raise self._unreadable()
            return _raised(terms, self._exponent())
        if self._take("1"):
            if self._peek() != "/":
                raise self._unreadable()
            return ()
        name = _NAME.match(self.text, self.position)
        if name is None:
            raise self._unreadable()
        self.position = name.end()
        atoms = find_atoms(name[0])
        if not atoms:
            raise self._unknown(name[0])
        return (*((atom, Fraction(1)) for atom in atoms[:-1]), (atoms[-1], self._exponent()))

    def _exponent(self) -> Fraction:
        found = _EXPONENT.match(self.text, self.position)
        if found is None:
            return Fraction(1)
        numerator = Fraction((found[1] or found[2] or found[4]).replace(",", "."))
        if not numerator:
            raise self._unreadable()
        self.position = found.end()
        return numerator / int(found[3] or 1)

    def _peek(self) -> str:
        if self.text.startswith(" ", self.position):
            self.position += 1
        return self.text[self.position : self.position + 1]

    def _take(self, sign: str) -> bool:
        if self._peek() != sign:
            return False
        self.position += 1
        self._peek()
        return True

    def _unreadable(self) -> CalcgraphError:
        return CalcgraphError(f"cannot read the unit '{self.typed}'", fix=_EXAMPLES)

    def _ambiguous(self, divisor_start: int) -> CalcgraphError:
        factor_start = self.position
        self._take("*")
        self._power()
        times = "*" if "*" in self.typed else "·"
        above = self.text[:divisor_start].replace("*", times)
        below = self.text[divisor_start:].replace("*", times)
        last = self.text[factor_start:].lstrip("* ")
        return CalcgraphError(
            f"the unit '{self.typed}' is ambiguous: is '{last}' above the line or below it?",
            fix=f"write {above}({below}), or put what multiplies before the slash",
        )

    def _unknown(self, name: str) -> CalcgraphError:
        same_alphabet = (word for word in spellings() if has_cyrillic(word) == has_cyrillic(name))
        meant = [_MEANT[name]] if name in _MEANT else nearest(name, same_alphabet)
        options = " or ".join(f"'{word}'" for word in meant)
        where = "" if name == self.typed else f" in '{self.typed}'"
        return CalcgraphError(
            f"unknown unit '{name}'{where}", fix=f"did you mean {options}?" if meant else _EXAMPLES
        )


def _raised(terms: Terms, exponent: Fraction) -> Terms:
    return tuple((atom, power * exponent) for atom, power in terms)
