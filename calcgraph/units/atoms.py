"""Single unit names: how they are spelt (names.txt) and how large they are (definitions.txt)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from calcgraph.spelling import has_cyrillic
from calcgraph.units.dimension import Dimension

_FOLDER = Path(__file__).parent
_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]")
# English symbol: the name in definitions.txt and the Russian symbol.
_PREFIXES = {
    "n": ("nano", "н"),
    "µ": ("micro", "мк"),
    "m": ("milli", "м"),
    "c": ("centi", "с"),
    "d": ("deci", "д"),
    "da": ("deca", "да"),
    "h": ("hecto", "г"),
    "k": ("kilo", "к"),
    "M": ("mega", "М"),
    "G": ("giga", "Г"),
}
# Products that are commonly written with no sign between the two names.
_JOINED = (
    ("N kN MN Н кН МН", "m mm cm м мм см"),
    ("кГ", "м см"),
    ("W kW MW Вт кВт МВт", "h ч"),
)
_SAME_SIGN = str.maketrans("\u03bc\u2126º˚", "\u00b5\u03a9°°", ". \u00a0")
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXacekmopxy", "АВСЕНКМОРТХасекморху")
_TO_LATIN = str.maketrans("АВСЕНКМОРТХасекморху", "ABCEHKMOPTXacekmopxy")


@dataclass(frozen=True, slots=True)
class Atom:
    """One unit name with its prefix: its name for Pint and its two display symbols."""

    definition: str
    english: str
    russian: str


@dataclass(frozen=True, slots=True)
class Size:
    """What an atom is worth in coherent SI."""

    factor: Fraction
    offset: Fraction
    dimension: Dimension
    angle_power: int


def find_atoms(word: str) -> tuple[Atom, ...]:
    """The unit that a word names (two for `кНм`), or nothing. Look-alike letters are forgiven."""
    word = word.translate(_SAME_SIGN)
    known = spellings()
    candidates = [word, word.translate(_TO_CYRILLIC), word.translate(_TO_LATIN)]
    if not has_cyrillic(word) and "m" in word:
        # An all-Latin word with an m was not typed as a Russian one.
        candidates = [word, word.replace("H", "N")]
    return next((known[candidate] for candidate in candidates if candidate in known), ())


def is_unit_name(word: str) -> bool:
    """Whether one word, with no operator or exponent, is a unit."""
    return bool(find_atoms(word))


@cache
def spellings() -> dict[str, tuple[Atom, ...]]:
    """Every way to write a unit name, without dots and spaces."""
    known: dict[str, tuple[Atom, ...]] = {}
    for line in (_FOLDER / "names.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            known.update(_spell(*(cell.strip() for cell in line.split("|"))))
    for firsts, seconds in _JOINED:
        for first in firsts.split():
            for second in seconds.split():
                if has_cyrillic(first) == has_cyrillic(second):
                    known[first + second] = known[first] + known[second]
    return known


def _spell(
    definition: str, english: str, russian: str, prefixes: str, others: str
) -> dict[str, tuple[Atom, ...]]:
    names = [english, russian, *re.findall(r"[^,\s]+", others)]
    plain = Atom(definition, english, russian)
    found = {name.translate(_SAME_SIGN): plain for name in names if "/" not in name}
    for prefix in prefixes.split():
        full_prefix, russian_prefix = _PREFIXES[prefix]
        atom = Atom(full_prefix + definition, prefix + english, russian_prefix + russian)
        found[atom.russian] = atom
        for name in names:
            if not has_cyrillic(name):
                spelt_out = len(name) > 4
                found[(full_prefix if spelt_out else prefix) + name] = atom
                if prefix == "µ" and not spelt_out:
                    found["u" + name] = atom
    return {name: (atom,) for name, atom in found.items()}


@cache
def size_of(atom: Atom) -> Size:
    registry = _registry()
    zero, one = (
        registry.Quantity(Fraction(number), atom.definition).to_root_units() for number in (0, 1)
    )
    powers = dict(one.dimensionality)
    return Size(
        factor=Fraction(one.magnitude - zero.magnitude),
        offset=Fraction(zero.magnitude),
        dimension=Dimension.of(*(Fraction(powers.get(base, 0)) for base in _BASES)),
        angle_power=int(powers.get("[angle]", 0)),
    )


@cache
def _registry() -> Any:
    import pint

    # Fractions keep mm^3 at exactly 1e-9.
    return pint.UnitRegistry(str(_FOLDER / "definitions.txt"), non_int_type=Fraction)
