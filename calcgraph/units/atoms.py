"""Single unit names: how they are spelt, and which unit a word means."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from calcgraph.errors import CalcgraphError
from calcgraph.spelling import has_cyrillic
from calcgraph.units.sizes import PREFIXES, Size, find_in_pint, size_of, table_lines

_PREFIX_NAMES = {symbol: name for name, (symbol, _, _) in PREFIXES.items()}
# Products that are commonly written with no sign between the two names.
_BASIC_PRODUCTS = (
    ("N kN MN Н кН МН", "m mm cm м мм см"),
    ("кГ", "м см"),
    ("W kW MW Вт кВт МВт", "h ч"),
)
_MORE_PRODUCTS = (
    ("mN daN kgf tf мН даН", "m м"),
    ("GW TW ГВт ТВт A mA А мА kVA kvar кВА квар Btu", "h ч"),
    ("Pa mPa Па мПа", "s с"),
)
_SAME_SIGN = str.maketrans(
    "\u03bc\u2126\u212a\u212b\u2206º˚", "\u00b5\u03a9K\u00c5\u0394°°", ". \u00a0"
)
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXacekmopxy", "АВСЕНКМОРТХасекморху")
_TO_LATIN = str.maketrans("АВСЕНКМОРТХасекморху", "ABCEHKMOPTXacekmopxy")
# No coil has thousands of henries: these are forces, typed with a Latin H for the Russian Н.
_FORCE_WITH_LATIN_H = re.compile("(?:da|k|M|G)H|[kM]?H(?:m|mm|cm)")


@dataclass(frozen=True, slots=True)
class Atom:
    """One unit name: its two display symbols, and Pint's names for it and for its prefix."""

    definition: str
    english: str
    russian: str
    prefix: str = ""

    @property
    def size(self) -> Size:
        return size_of(self.definition, self.prefix)


Spellings = dict[str, tuple[Atom, ...]]


@lru_cache(maxsize=4096)
def find_atoms(word: str) -> tuple[Atom, ...]:
    """The unit that a word names (two for `кНм`), or nothing.

    Look-alike letters are forgiven in a word that is no unit as it stands.
    """
    word = word.translate(_SAME_SIGN)
    if found := basic_spellings().get(word) or spellings().get(word):
        return found
    if _FORCE_WITH_LATIN_H.fullmatch(word):
        return spellings().get(word.replace("H", "N"), ())
    if not has_cyrillic(word):
        return _pint_atoms(word) or look_alike(word)
    is_mixed = re.search("[A-Za-z]", word)
    return look_alike(word) or _respelt(word, spellings() if is_mixed else {})


def look_alike(word: str) -> tuple[Atom, ...]:
    """The basic unit that a word would name in the other alphabet."""
    # An all-Latin word with an m was not typed as a Russian one.
    return _respelt(word, basic_spellings()) if has_cyrillic(word) or "m" not in word else ()


def _respelt(word: str, known: Spellings) -> tuple[Atom, ...]:
    return known.get(word.translate(_TO_CYRILLIC)) or known.get(word.translate(_TO_LATIN), ())


def _pint_atoms(word: str) -> tuple[Atom, ...]:
    if (found := find_in_pint(word)) is None:
        return ()
    name, prefix = found
    size_of(name)  # Refuses a unit that is not linear.
    common = {(atom.definition, atom.prefix): atom for atom, *_ in spellings().values()}
    if found in common:
        return (common[found],)
    if (name, "") in common and prefix in PREFIXES:
        return (_prefixed(common[name, ""], prefix),)
    return (Atom(name, word, word, prefix),)


def is_unit_name(word: str) -> bool:
    """Whether one word, with no operator or exponent, is a unit."""
    try:
        return bool(find_atoms(word))
    except CalcgraphError:
        # It names a unit that is refused, and reading it will say why.
        return True


def is_basic_unit_name(word: str) -> bool:
    return word.translate(_SAME_SIGN) in basic_spellings()


def is_common_unit_name(word: str) -> bool:
    return word.translate(_SAME_SIGN) in spellings()


@cache
def basic_spellings() -> Spellings:
    return _with_table({}, "names.txt", _BASIC_PRODUCTS)


@cache
def spellings() -> Spellings:
    """Every way to write a common unit, without dots and spaces."""
    return _with_table(dict(basic_spellings()), "more_names.txt", _MORE_PRODUCTS)


def _with_table(known: Spellings, file: str, products: tuple[tuple[str, str], ...]) -> Spellings:
    for line in table_lines(file):
        for name, atom in _spell(*(cell.strip() for cell in line.split("|"))):
            if "/" not in name and "·" not in name:
                known.setdefault(name.translate(_SAME_SIGN), (atom,))
    for firsts, seconds in products:
        for first in firsts.split():
            for second in seconds.split():
                if has_cyrillic(first) == has_cyrillic(second):
                    known[first + second] = known[first] + known[second]
    return known


def _spell(
    definition: str, english: str, russian: str, prefixes: str, others: str
) -> Iterator[tuple[str, Atom]]:
    names = [english, russian, *re.findall(r"[^,\s]+", others)]
    own_prefix, _, definition = definition.rpartition("-")
    plain = Atom(definition, english, russian, own_prefix)
    yield from ((name, plain) for name in names)
    for symbol in prefixes.split():
        prefix = _PREFIX_NAMES[symbol]
        atom = _prefixed(plain, prefix)
        yield atom.russian, atom
        for name in names:
            if has_cyrillic(name):
                if not name.islower() or name == "байт":
                    yield PREFIXES[prefix][1] + name, atom
            elif len(name) > 4:
                yield prefix + name, atom
            else:
                yield symbol + name, atom
                yield symbol.replace("µ", "u") + name, atom


def _prefixed(atom: Atom, prefix: str) -> Atom:
    english, russian, _ = PREFIXES[prefix]
    return Atom(atom.definition, english + atom.english, russian + atom.russian, prefix)
