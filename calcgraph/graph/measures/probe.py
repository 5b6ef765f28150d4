"""Telling whether two formulas are the same, by their values at one arbitrary point.

The arithmetic is modulo a large prime, so it is exact and never overflows. A value has two
components. They are equal for a single number. For a list they stand for its first element and for
each of the others, and under an integral for two points of the interval.
"""

from __future__ import annotations

from fractions import Fraction
from hashlib import blake2b
from typing import NamedTuple

_PRIME = 2**61 - 1


def _arbitrary(*key: object) -> int:
    return int.from_bytes(blake2b(repr(key).encode(), digest_size=8).digest()) % _PRIME


class Probe(NamedTuple):
    first: int
    rest: int

    @classmethod
    def of(cls, number: float) -> Probe:
        exact = Fraction(repr(number))
        value = exact.numerator * pow(exact.denominator, -1, _PRIME) % _PRIME
        return cls(value, value)

    @classmethod
    def single(cls, *key: object) -> Probe:
        value = _arbitrary(*key)
        return cls(value, value)

    @classmethod
    def varying(cls, *key: object) -> Probe:
        return cls(_arbitrary(1, *key), _arbitrary(2, *key))

    @classmethod
    def function(cls, name: object, *args: Probe) -> Probe:
        """The value of a function of which nothing more is known."""
        firsts, rests = [arg.first for arg in args], [arg.rest for arg in args]
        first = _arbitrary(name, firsts)
        return cls(first, first if firsts == rests else _arbitrary(name, rests))

    @property
    def is_uniform(self) -> bool:
        return self.first == self.rest

    def plus(self, other: Probe, sign: int = 1) -> Probe:
        first, rest = self.first + sign * other.first, self.rest + sign * other.rest
        return Probe(first % _PRIME, rest % _PRIME)

    def times(self, other: Probe, power: int = 1) -> Probe:
        """A quotient by zero is zero: the solver refuses it later."""
        first, rest = (pow(value, power, _PRIME) if value else 0 for value in other)
        return Probe(self.first * first % _PRIME, self.rest * rest % _PRIME)

    def total(self, length: Probe) -> Probe:
        value = (self.first + (length.first - 1) * self.rest) % _PRIME
        return Probe(value, value)

    def mean(self, length: Probe) -> Probe:
        return self.total(length).times(length, -1)


ZERO, UNITY, TWO = Probe(0, 0), Probe(1, 1), Probe(2, 2)
# The length of every list that the data give.
LENGTH_OF_DATA = Probe.single("length")
