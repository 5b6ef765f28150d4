"""Reading a unit's text: `кН·м`, `Н/мм2`, `J/(kg*K)`, `мин⁻¹`."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.spelling import has_cyrillic, nearest, unquoted
from calcgraph.units.atoms import Atom, find_atoms, is_basic_unit_name, look_alike, spellings
from calcgraph.units.look_alikes import as_meant
from calcgraph.units.numbers import DASHES
from calcgraph.units.unit import ONE, Terms, Unit, compose

MAX_UNIT_LENGTH = 100
MAX_UNIT_EXPONENT = 100

_SAME_SIGN = str.maketrans("·⋅∙•×º˚'’\"”\u2206" + DASHES, "*****°°′′″″Δ" + "-" * len(DASHES))
_LOWERED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_RAISED_RUN = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# One unit name. A formula finds the end of a unit by it too.
NAME = r"""(?:
    л\.\ ?[сc](?![^\W\d])
  | [мс]?м[.\ ]*(?:рт|вод)[.\ ]*ст
  | (?:mm|cm|in|ft)\ (?:Hg|H[2₂]O)
  | [a-z_]*H[2₂]O(?:_[0-9]+[CF])?
  | [Δ\u2206]?(?:[°º˚]\ ?|deg\ |град\.?\ )(?:Re|[CСFKКR])(?![^\W\d⁰¹²³⁴-⁹])
  | [°º˚%‰′″℃℉]
  | [^\W\d_⁰¹²³⁴-⁹]+(?:_[^\W_⁰¹²³⁴-⁹]+)*
)"""
_NAME = re.compile(rf"{NAME}\.?", re.VERBOSE)
_POWER_WORD = re.compile(r"(?:(кв|sq)|куб|cu)(?:\. ?| )(?=[^\W\d])")
# As in kip-ft.
_JOINING_HYPHEN = re.compile(r"(?<=[^\W\d])-(?=[^\W\d])")
# A henry is never multiplied by a length or divided by an area: this H is the Russian newton.
_FORCE_WITH_LATIN_H = re.compile(r"H(?:[* .][cm]?m|[* .]s/[cm]?m|/[cm]?m\^?[23])(?![^\W\d])")
_SIGNED = r"[-+]?[0-9]+(?:[.,][0-9]+)?"
_EXPONENT = re.compile(
    rf" ?(?:\^|\*\*) ?(?:({_SIGNED})|\( ?({_SIGNED})(?: ?/ ?([1-9][0-9]*))? ?\))|(-?[1-9])(?![0-9])"
)
_MEANT = {"С": "°С", "oC": "°C", "оС": "°С", "кгм": "кгс·м", "кгсм": "кгс·м", "Т": "тс"}
_LOGARITHMIC = ("дБ", "дБА", "дБм", "дБВт", "Нп", "dB", "dBA", "dBV", "dBi")


def parse_unit(text: str, place: Place | None = None) -> Unit:
    """The unit that a text names. An empty text or `1` is a plain number."""
    try:
        text = as_meant(text, place)
        return _parse(unquoted(text).strip(), has_cyrillic(text))
    except CalcgraphError as error:
        raise CalcgraphError.of(fault.at(place) for fault in error.faults) from None


def parse_as_russian(text: str) -> Unit:
    """The unit, with Latin letters taken for the Russian ones that they look like."""
    return _parse(text, True)


@lru_cache(maxsize=4096)
def _parse(text: str, is_russian: bool) -> Unit:
    if text in ("", "1"):
        return ONE
    if len(text) > MAX_UNIT_LENGTH:
        raise CalcgraphError(Message("units.too_long", limit=MAX_UNIT_LENGTH), fix=_examples())
    terms = _Parser(text, is_russian).read()
    if any(abs(power) > MAX_UNIT_EXPONENT for _, power in terms):
        raise CalcgraphError(Message("units.high_exponent", text=text, limit=MAX_UNIT_EXPONENT))
    try:
        return compose(text, terms)
    except OverflowError:
        raise CalcgraphError(Message("units.out_of_scale", text=text)) from None


def _examples() -> Message:
    return Message("units.examples")


class _Parser:
    def __init__(self, text: str, is_russian: bool) -> None:
        self.typed = text
        plain = _JOINING_HYPHEN.sub("*", " ".join(text.translate(_SAME_SIGN).split()))
        self.text = _RAISED_RUN.sub(lambda run: "^" + run[0].translate(_LOWERED), plain)
        self.is_russian = is_russian or _FORCE_WITH_LATIN_H.match(self.text) is not None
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
        if power_word := _POWER_WORD.match(self.text, self.position):
            self.position = power_word.end()
            return tuple((atom, Fraction(2 if power_word[1] else 3)) for atom in self._atoms())
        *first, last = self._atoms()
        return (*((atom, Fraction(1)) for atom in first), (last, self._exponent()))

    def _atoms(self) -> tuple[Atom, ...]:
        found = _NAME.match(self.text, self.position)
        if found is None:
            raise self._unreadable()
        self.position, name = found.end(), found[0]
        if name in _LOGARITHMIC:
            raise CalcgraphError(Message("units.logarithmic", name=name))
        is_doubtful = self.is_russian and name.isascii() and not is_basic_unit_name(name)
        if atoms := (is_doubtful and look_alike(name.rstrip("."))) or find_atoms(name):
            return atoms
        raise self._unknown(name)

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
        return CalcgraphError(Message("units.unreadable", text=self.typed), fix=_examples())

    def _ambiguous(self, divisor_start: int) -> CalcgraphError:
        factor_start = self.position
        self._take("*")
        self._power()
        times = "*" if "*" in self.typed else "·"
        above = self.text[:divisor_start].replace("*", times)
        below = self.text[divisor_start:].replace("*", times)
        last = self.text[factor_start:].lstrip("* ")
        return CalcgraphError(
            Message("units.ambiguous", text=self.typed, last=last, bracketed=f"{above}({below})")
        )

    def _unknown(self, name: str) -> CalcgraphError:
        same_alphabet = (word for word in spellings() if has_cyrillic(word) == has_cyrillic(name))
        meant = [_MEANT[name]] if name in _MEANT else nearest(name, same_alphabet)
        fix = Message("general.did_you_mean", names=meant) if meant else _examples()
        if name == self.typed:
            return CalcgraphError(Message("units.unknown", name=name), fix=fix)
        return CalcgraphError(Message("units.unknown_part", name=name, text=self.typed), fix=fix)


def _raised(terms: Terms, exponent: Fraction) -> Terms:
    return tuple((atom, power * exponent) for atom, power in terms)
