"""Telling whether two formulas are the same, by their values at one arbitrary point.

The arithmetic is modulo a large prime, so it is exact and never overflows. A value is a pair, equal
for a single number. For a list the two stand for its first element and for each of the others, and
under an integral for two points of the interval. A second pair follows the inputs' defaults.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from hashlib import blake2b
from typing import NamedTuple

_PRIME = 2**61 - 1


def _arbitrary(*key: object) -> int:
    return int.from_bytes(blake2b(repr(key).encode(), digest_size=8).digest()) % _PRIME


class Probe(NamedTuple):
    first: int
    rest: int
    default_first: int
    default_rest: int

    @classmethod
    @lru_cache(maxsize=1024)
    def of(cls, number: float) -> Probe:
        exact = Fraction(repr(number))
        return cls(*[exact.numerator * pow(exact.denominator, -1, _PRIME) % _PRIME] * 4)

    @classmethod
    def single(cls, *key: object) -> Probe:
        return cls(*[_arbitrary(*key)] * 4)

    @classmethod
    def varying(cls, *key: object) -> Probe:
        return cls(*[_arbitrary(1, *key), _arbitrary(2, *key)] * 2)

    @classmethod
    def function(cls, name: object, *args: Probe) -> Probe:
        """The value of a function of which nothing more is known."""
        firsts, rests = [arg.first for arg in args], [arg.rest for arg in args]
        first = _arbitrary(name, firsts)
        return cls(*[first, first if firsts == rests else _arbitrary(name, rests)] * 2)

    @classmethod
    def listed(cls, values: Sequence[Probe]) -> Probe:
        """A list with the same sum as these single numbers."""
        first, others = values[0], values[1:] or values
        rest = reduce(cls.plus, others).times(cls.of(len(others)), -1)
        return cls(first.first, rest.rest, first.default_first, rest.default_rest)

    def with_default(self, default: Probe) -> Probe:
        return Probe(*self[:2], *default[2:])

    @property
    def is_uniform(self) -> bool:
        return self.first == self.rest

    @property
    def is_one_by_default(self) -> bool:
        return self.default_first == self.default_rest == 1

    def plus(self, other: Probe, sign: int = 1) -> Probe:
        return Probe(*[(a + sign * b) % _PRIME for a, b in zip(self, other, strict=True)])

    def times(self, other: Probe, power: int = 1) -> Probe:
        """A quotient by zero is zero: the solver refuses it later."""
        if power == 1:
            return Probe(*[a * b % _PRIME for a, b in zip(self, other, strict=True)])
        raised = {value: pow(value, power, _PRIME) if value else 0 for value in set(other)}
        return Probe(*[a * raised[b] % _PRIME for a, b in zip(self, other, strict=True)])

    def total(self, length: Probe) -> Probe:
        value = (self.first + (length.first - 1) * self.rest) % _PRIME
        default = (self.default_first + (length.default_first - 1) * self.default_rest) % _PRIME
        return Probe(value, value, default, default)

    def mean(self, length: Probe) -> Probe:
        return self.total(length).times(length, -1)


ZERO, UNITY, TWO = map(Probe.of, range(3))
# The length of every list that the data give.
LENGTH_OF_DATA = Probe.single("length")
