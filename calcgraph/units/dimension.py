"""Physical dimensions with exact exponents, and the SI units that they are shown in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

Parts = tuple[tuple[str, Fraction], ...]

BASE_SYMBOLS = ("kg", "m", "s", "K", "A", "mol", "cd")


@dataclass(frozen=True, slots=True)
class Dimension:
    """The exponents of mass, length, time, temperature, current, amount and luminous intensity."""

    exponents: tuple[int | Fraction, ...]

    @classmethod
    def of(cls, *exponents: int | Fraction) -> Dimension:
        # Whole exponents are kept as int, which is many times quicker than Fraction.
        given = tuple(power.numerator if power.denominator == 1 else power for power in exponents)
        return cls(given + (0,) * (len(BASE_SYMBOLS) - len(given)))

    def __mul__(self, other: Dimension) -> Dimension:
        return self.of(*(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self.of(*(a - b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: int | Fraction) -> Dimension:
        return self.of(*(exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        return unit_text(self.si_parts())

    def si_parts(self) -> Parts:
        """The symbols and exponents of the coherent SI unit that an engineer would write."""
        if self in _FAMILIAR:
            return tuple((symbol, Fraction(power)) for symbol, power in _FAMILIAR[self].items())
        mass = Fraction(self.exponents[0])
        options = [self._base_parts()]
        if mass:
            options += [
                ((symbol, mass), *(self / derived**mass)._base_parts())
                for symbol, derived in _DERIVED.items()
            ]
        best = min(options, key=lambda parts: (len(parts), sum(abs(power) for _, power in parts)))
        return tuple(sorted(best, key=lambda part: part[1] < 0))

    def _base_parts(self) -> Parts:
        pairs = zip(BASE_SYMBOLS, self.exponents, strict=True)
        return tuple((symbol, Fraction(power)) for symbol, power in pairs if power)


def unit_text(parts: Iterable[tuple[str, Fraction]]) -> str:
    """Symbols and exponents as a spec would write them: `J/(kg*K)`."""
    above: list[str] = []
    below: list[str] = []
    for symbol, power in parts:
        size = abs(power)
        exponent = "" if size == 1 else f"^{size}" if size.denominator == 1 else f"^({size})"
        (above if power > 0 else below).append(symbol + exponent)
    text = "*".join(above) or "1"
    if len(below) > 1:
        return f"{text}/({'*'.join(below)})"
    return "/".join([text, *below])


DIMENSIONLESS = Dimension.of()
LENGTH = Dimension.of(0, 1)
TIME = Dimension.of(0, 0, 1)
TEMPERATURE = Dimension.of(0, 0, 0, 1)

_DERIVED = {"N": Dimension.of(1, 1, -2), "W": Dimension.of(1, 2, -3), "Pa": Dimension.of(1, -1, -2)}
_FAMILIAR = {
    Dimension.of(1, -1, -1): {"Pa": 1, "s": 1},
    Dimension.of(1, 0, -2): {"N": 1, "m": -1},
    Dimension.of(1, -2, -2): {"N": 1, "m": -3},
    Dimension.of(1, 0, -3): {"W": 1, "m": -2},
    Dimension.of(1, -1, -3): {"W": 1, "m": -3},
    Dimension.of(1, 1, -3, -1): {"W": 1, "m": -1, "K": -1},
    Dimension.of(1, 0, -3, -1): {"W": 1, "m": -2, "K": -1},
    Dimension.of(1, 2, -2, -1): {"J": 1, "K": -1},
    Dimension.of(0, 2, -2, -1): {"J": 1, "kg": -1, "K": -1},
    Dimension.of(1, 2, -3, 0, -1): {"V": 1},
    Dimension.of(1, 2, -3, 0, -2): {"ohm": 1},
    Dimension.of(-1, -2, 3, 0, 2): {"S": 1},
    Dimension.of(1, 3, -3, 0, -2): {"ohm": 1, "m": 1},
    Dimension.of(1, 1, -3, 0, -1): {"V": 1, "m": -1},
    Dimension.of(0, 0, 1, 0, 1): {"C": 1},
    Dimension.of(-1, -2, 4, 0, 2): {"F": 1},
    Dimension.of(-1, -3, 4, 0, 2): {"F": 1, "m": -1},
    Dimension.of(1, 2, -2, 0, -2): {"H": 1},
    Dimension.of(1, 1, -2, 0, -2): {"H": 1, "m": -1},
    Dimension.of(1, 2, -2, 0, -1): {"Wb": 1},
    Dimension.of(1, 0, -2, 0, -1): {"T": 1},
    Dimension.of(1, 2, -2, 0, 0, -1): {"J": 1, "mol": -1},
    Dimension.of(1, 2, -2, -1, 0, -1): {"J": 1, "mol": -1, "K": -1},
}
