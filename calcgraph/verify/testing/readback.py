"""Reading printed mathematics back, as a student with a calculator would.

It sees only what stands on the page, and shares only the built-in functions with the solver.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from calcgraph.document import math as m
from calcgraph.document.linear import linear
from calcgraph.document.rows import flatten, is_operator
from calcgraph.document.words import words as bundled_words
from calcgraph.errors import CalcgraphError
from calcgraph.expression.functions import BUILTINS
from calcgraph.report.mathematics.numbers import Places, last_place
from calcgraph.units import ONE, Unit, parse_unit

# A line that cancels to zero may be off by this share of its terms, as they are rounded.
_CANCELLED = 1e-4
# The same after ≈, where they keep their own three figures.
_NEARLY_CANCELLED = 0.02
_SLACK = 1e-9


_ROUNDINGS: dict[str, Callable[[float], float]] = {
    "⌈": lambda x: math.ceil(x - _SLACK * abs(x)),
    "⌊": lambda x: math.floor(x + _SLACK * abs(x)),
    "[": lambda x: math.copysign(math.floor(abs(x) + 0.5 + _SLACK * abs(x)), x),
}


class _NotNumbersError(Exception):
    """The piece holds a symbol, an integral or something else that a calculator does not take."""


class _Number(NamedTuple):
    """`size` is what the value would be if no terms cancelled."""

    value: float
    size: float


@dataclass(frozen=True)
class Claimed:
    """`working = result` as printed. `value` is the working's in SI, or NaN if it has none."""

    working: m.Math
    result: m.Math
    value: float
    size: float
    figure: str
    unit: Unit
    # The value with °C keyed in as it stands, which is how a difference in °C reads.
    on_scale: float
    # It stands after ≈.
    is_approximate: bool = False

    def adds_up(
        self, digits: int, is_empirical: bool, places: int | None = None, share: float = 0.0
    ) -> bool:
        """Zeros that fill a whole number out beyond `digits` figures are not significant.
        The numbers of an empirical formula give a number that counts in the result's unit.
        After ≈ it may miss by a unit of the last of `digits` figures or `places`, or by a `share`.
        """
        mantissa, _, exponent = self.figure.lstrip("-").partition("e")
        whole, _, decimals = mantissa.partition(".")
        last = -len(decimals) or len(whole) - max(len(whole.rstrip("0")), digits)
        printed = float(self.figure)
        half = 10.0 ** (last + int(exponent or 0)) / 2 if printed else 0.0
        half = half if places is None else 10.0**-places / 2
        if self.is_approximate:
            unit = last_place(digits if places is None else Places(places), printed)
            half = max(unit, share * abs(printed))
        cancelled = 0.0 if printed else _NEARLY_CANCELLED if self.is_approximate else _CANCELLED
        for value, size in (
            (self.unit.from_si(self.value), self.size / self.unit.factor),
            (self.on_scale / self.unit.factor, self.size / self.unit.factor),
            (self.value / self.unit.factor, self.size / self.unit.factor),
            *[(self.value, self.size)] * is_empirical,
        ):
            allowed = max(half, cancelled * size)
            if abs(value - printed) <= allowed + _SLACK * abs(printed):
                return True
        return False


class PageReader:
    """`words` are the language's names for functions."""

    def __init__(self, words: Mapping[str, str], offsets: bool = True) -> None:
        self.offsets, self._met_scale = offsets, False
        self._without_offsets = PageReader(words, False) if offsets else self
        words = {**bundled_words("en", "functions"), **words}
        self.functions = {
            words.get(name, name): _of_several(function.compute)
            if function.folds
            else function.compute
            for name, function in BUILTINS.items()
            if all(argument.shape == "each" for argument in function.takes)
        }

    def claims(self, equation: m.Math) -> Iterator[Claimed]:
        """Each place where plain numbers are said to equal a figure."""
        sides, signs = _split(flatten(equation), m.RELATIONS)
        for working, sign, result in zip(sides, signs, sides[1:], strict=False):
            if sign not in "=≈" or (stated := _figure(result)) is None:
                continue
            self._met_scale = False
            try:
                value, size = self._sum(working)
                on_scale = self._without_offsets._sum(working).value if self._met_scale else value
            except _NotNumbersError:
                continue
            except (ArithmeticError, ValueError):
                value = size = on_scale = math.nan
            yield Claimed(
                m.Row(tuple(working)),
                m.Row(tuple(result)),
                value,
                size,
                *stated,
                on_scale,
                sign == "≈",
            )

    def _counted(self, number: _Number, unit: Unit) -> _Number:
        if unit.offset:
            self._met_scale = True
            unit = unit if self.offsets else replace(unit, offset=0.0)
        return _Number(unit.to_si(number.value), unit.to_si(number.size))

    def _whole(self, piece: m.Math) -> _Number:
        return self._sum(flatten(piece))

    def _sum(self, items: list[m.Math]) -> _Number:
        terms, signs = _split(items, m.SIGNS)
        signed = list(zip(["+", *signs], terms, strict=True))[bool(signs) and not terms[0] :]
        numbers = [(sign, self._product(term)) for sign, term in signed]
        value = math.fsum(n.value if sign == "+" else -n.value for sign, n in numbers)
        size = sum(n.size for _, n in numbers)
        return _Number(
            0.0 if abs(value) < 1e-14 * max(abs(n.value) for _, n in numbers) else value, size
        )

    def _product(self, items: list[m.Math]) -> _Number:
        factors, signs = _split(items, frozenset("·/"))
        result = self._factor(factors[0])
        for sign, factor in zip(signs, map(self._factor, factors[1:]), strict=True):
            if sign == "·":
                result = _Number(result.value * factor.value, result.size * factor.size)
            else:
                result = _divided(result, factor)
        return result

    def _factor(self, items: list[m.Math]) -> _Number:
        match items:
            case [item]:
                return self._atom(item)
            case [m.Word(name), m.Fenced(body, "(")] if name in self.functions:
                args = list(map(self._sum, _split(flatten(body), m.SEPARATORS)[0]))
                value = self.functions[name](*(arg.value for arg in args))
                return _Number(value, max(abs(value), *(arg.size for arg in args)))
            case [m.Scripts(m.Word() as name, None, power), m.Fenced() as body] if power:
                return _raised(self._factor([name, body]), self._whole(power).value)
            case [m.Amount() as degrees, m.Amount(), *_] if linear(degrees.unit) == "°":
                parts = [self._whole(getattr(item, "number", item)).value for item in items]
                size = sum(abs(part) / 60**at for at, part in enumerate(parts))
                sign = -1 if linear(degrees).startswith("−") else 1
                return _Number(math.radians(sign * size), math.radians(size))
            case [body, m.Gap(), *unit]:
                return self._counted(self._atom(body), _unit(linear(m.Row(tuple(unit)))))
        raise _NotNumbersError

    def _atom(self, item: m.Math) -> _Number:
        match item:
            case m.Digits(text):
                return _Number(*[float(text.replace(",", "."))] * 2)
            case m.Letter("π"):
                return _Number(math.pi, math.pi)
            case m.Amount():
                return self._counted(self._whole(item.number), _unit(linear(item.unit)))
            case m.Fraction():
                return _divided(self._whole(item.numerator), self._whole(item.denominator))
            case m.Radical(body, None):
                return _raised(self._whole(body), 0.5)
            case m.Radical(body, m.Digits("3")):
                return _Number(*map(math.cbrt, self._whole(body)))
            case m.Scripts(base, None, power) if power:
                return _raised(self._whole(base), self._whole(power).value)
            case m.Scripts(m.Fenced(body, left), step, power) if step and left in _ROUNDINGS:
                size = self._whole(step).value
                value = _ROUNDINGS[left](self._whole(body).value / size) * size
                return _raised(_Number(value, abs(value)), self._whole(power).value if power else 1)
            case m.Fenced(body, "("):
                return self._whole(body)
            case m.Fenced(body, "|" | "⌈" | "⌊" as left):
                inner = self._whole(body)
                return _Number(_ROUNDINGS.get(left, abs)(inner.value), inner.size)
        raise _NotNumbersError


def _of_several(function: Callable[..., float]) -> Callable[..., float]:
    return lambda *values: function(values)


def _split(items: list[m.Math], signs: frozenset[str]) -> tuple[list[list[m.Math]], list[str]]:
    pieces: list[list[m.Math]] = [[]]
    found = []
    for item in items:
        if isinstance(item, m.Operator) and item.text in signs:
            found.append(item.text)
            pieces.append([])
        else:
            pieces[-1].append(item)
    return pieces, found


def _divided(above: _Number, below: _Number) -> _Number:
    return _Number(above.value / below.value, above.size / abs(below.value))


def _raised(base: _Number, power: float) -> _Number:
    value = math.pow(base.value, power)
    return _Number(value, math.pow(base.size, power) if 0 < power <= 4 else abs(value))


@lru_cache(maxsize=512)
def _unit(text: str) -> Unit:
    try:
        return parse_unit(text)
    except CalcgraphError:
        raise _NotNumbersError from None


def _figure(items: list[m.Math]) -> tuple[str, Unit] | None:
    """A lone printed number, as text that float() reads, and its unit."""
    unit, sign = ONE, ""
    if len(items) == 1 and isinstance(items[0], m.Amount):
        try:
            unit, items = _unit(linear(items[0].unit)), flatten(items[0].number)
        except _NotNumbersError:
            return None
    if items and is_operator(items[0], "−"):
        sign, items = "-", items[1:]
    match items:
        case [m.Digits(text)]:
            exponent = ""
        case [m.Scripts(m.Digits("10"), None, power)] if power:
            text, exponent = "1", "e" + linear(power)
        case [m.Digits(text), m.Operator("·"), m.Scripts(m.Digits("10"), None, power)] if power:
            exponent = "e" + linear(power)
        case _:
            return None
    figure = sign + text.replace(",", ".") + exponent.replace("−", "-")
    return (
        (figure, unit) if not exponent or figure.partition("e")[2].lstrip("-").isdigit() else None
    )
