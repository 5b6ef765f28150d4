"""The formula language's real functions, where SymPy's own would go complex or split a radical."""

from __future__ import annotations

from typing import Any, TypeAlias

import sympy

from calcgraph.expression import functions

Sym: TypeAlias = Any  # SymPy has no type annotations

_LARGEST_EXPONENT = 100
_LARGEST_BITS = 64


def power(base: Sym, exponent: Sym) -> Sym:
    """SymPy's power where that is safe and readable, else one that it leaves alone."""
    if exponent == 1 or base == 1:
        return base
    if exponent.is_Rational and abs(exponent) <= _LARGEST_EXPONENT:
        if exponent.is_Integer:
            number = base.as_coeff_Mul()[0]
            bits = max(abs(number.p), number.q).bit_length() if number.is_Rational else 1
            if (bits - 1) * abs(exponent) <= _LARGEST_BITS:
                return base**exponent
        elif base.is_Symbol or base.is_Add:
            return base**exponent
    if exponent.is_Rational and exponent < 0:
        return 1 / Raised(base, -exponent)
    return Raised(base, exponent)


class Real(sympy.Function):  # type: ignore[misc]
    """A function that SymPy knows only by its derivative."""

    @property
    def is_number(self) -> bool:
        # SymPy would try to evaluate a number, however large, to learn its sign.
        return False


class Raised(Real):
    @classmethod
    def eval(cls, base: Sym, exponent: Sym) -> Sym:
        return base if base == 1 else None

    def fdiff(self, argindex: int = 1) -> Sym:
        base, exponent = self.args
        if argindex == 1:
            return exponent * power(base, exponent - 1)
        return self * (Ln(base) if base.is_number else sympy.log(base))

    def _eval_power(self, exponent: Sym) -> Sym:
        base, own = self.args
        if exponent.is_Integer and not own.is_Integer and (own * exponent).is_Integer:
            return power(base, own * exponent)
        return None


class Cbrt(Real):
    def fdiff(self, argindex: int = 1) -> Sym:
        return 1 / (3 * self**2)

    def _eval_power(self, exponent: Sym) -> Sym:
        return power(self.args[0], exponent / 3) if (exponent / 3).is_Integer else None


class Magnitude(Real):
    def fdiff(self, argindex: int = 1) -> Sym:
        return Sign(self.args[0])


class Sign(Real):
    def fdiff(self, argindex: int = 1) -> Sym:
        return sympy.S.Zero


class Spow(Real):
    def fdiff(self, argindex: int = 1) -> Sym:
        base, exponent = self.args
        if argindex == 1:
            return exponent * power(Magnitude(base), exponent - 1)
        return self * sympy.log(Magnitude(base))


class Ln(Real):
    """The logarithm of a plain number, which stays as written."""


class Lg(Real):
    def fdiff(self, argindex: int = 1) -> Sym:
        return 1 / (self.args[0] * Ln(10))


class Least(Real):
    pass


class Greatest(Real):
    pass


class Counted(Real):
    """args: a quantity, and the symbol of one unit in which it is counted."""

    def fdiff(self, argindex: int = 1) -> Sym:
        return 1 / self.args[1]


class Measured(Real):
    """args: a plain number, and the symbol of one unit that it counts."""

    def fdiff(self, argindex: int = 1) -> Sym:
        return self.args[1]


def absolute(temperature: Sym) -> Sym:
    """Counted with no unit, so that solving for the temperature brings it back to its scale."""
    return Counted(temperature, 1)


def on_scale(kelvins: Sym) -> Sym:
    return Measured(kelvins, 1)


def square_root(value: Sym) -> Sym:
    return power(value, sympy.S.Half)


FUNCTIONS: dict[str, Sym] = {
    name: globals().get(function.sympy) or getattr(sympy, function.sympy)
    for name, function in functions.FUNCTIONS.items()
    if function.sympy
}
