"""What each kind of operation makes of the measures of its operands."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from calcgraph.errors import Fault, Place
from calcgraph.graph.measures import temperatures
from calcgraph.graph.measures.bare_numbers import FULL_TURN, Role, bare_faults, in_product
from calcgraph.graph.measures.measure import Bare, Factor, Kelvins, Measure, Term, is_marked
from calcgraph.graph.measures.probe import UNITY, ZERO, Probe
from calcgraph.graph.measures.products import conversion_faults
from calcgraph.graph.measures.terms import (
    ROUGHLY,
    Reading,
    merged,
    one_term,
    raised,
    reading_of,
    shared_reading,
)
from calcgraph.units import DIMENSIONLESS, ONE, TEMPERATURE, Dimension, Unit

_MOST_TERMS = 24
_MOST_BARES = 8


class Operand(NamedTuple):
    measure: Measure
    dimension: Dimension
    place: Place | None


def _distinct(bares: Iterable[Bare]) -> tuple[Bare, ...]:
    found = {(bare.origin, bare.size): bare for bare in reversed(list(bares))}
    return tuple(sorted(found.values(), key=lambda bare: -bare.size)[:_MOST_BARES])


def _points_of(measures: Sequence[Measure], result: Measure) -> Measure:
    """The result, with the scale of the points among its operands."""
    points = [measure for measure in measures if measure.scale.offset]
    if not points:
        return result
    live = [measure.was_absolute for measure in points if measure.level != ZERO]
    is_blend = result.is_blend or any(measure.is_blend for measure in points)
    return replace(result, scale=points[0].scale, was_absolute=any(live), is_blend=is_blend)


class Operations:
    """Those of one node, with the faults that they find."""

    def __init__(self, place: Place | None, dimension: Dimension) -> None:
        self.place, self.dimension = place, dimension
        self.faults: list[Fault] = []

    def computed(self, sample: Probe, unit: Unit = ONE) -> Measure:
        """A value that keeps nothing of its operands."""
        factor = Factor("computed", self.dimension, unit, place=self.place)
        return Measure(((factor,),), sample=sample)

    def read_in(
        self, value: Operand, unit: Unit, role: Role = "stated", is_result: bool = False
    ) -> None:
        """The value is taken as a quantity in this unit."""
        self.counted_in(value, unit, role)
        self.faults += temperatures.scale_faults(value.measure, unit, value.place, is_result)

    def counted_in(self, value: Operand, unit: Unit = ONE, role: Role = "stated") -> None:
        """The same, whatever the zero of its scale."""
        self.faults += conversion_faults(value.measure.terms, unit)
        if value.measure.bares:
            self.faults += bare_faults(value.measure.bares, Reading(unit), role)

    def off_scale(self, value: Operand) -> Operand:
        """A value that must not depend on the zero of a scale."""
        if value.measure.level == ZERO:
            return value
        self.faults.append(temperatures.zero_matters(value.measure, value.place))
        return value._replace(measure=replace(value.measure, level=ZERO, kelvins="absolute"))

    def distances(self, values: Operand) -> Operand:
        """How far the values of a list, or of a function, lie from each other."""
        if not values.measure.level.is_uniform:
            values = self.off_scale(values)
        return values._replace(measure=replace(values.measure, level=ZERO, kelvins="difference"))

    def _met(self, measures: Sequence[Measure], role: Role) -> Measure:
        terms = tuple(term for measure in measures for term in measure.terms)
        bares = [bare for measure in measures for bare in measure.bares]
        for position, measure in enumerate(measures):
            # Beside an angle or a share of its own, a number has been judged already.
            if measure.bares and not _has_met(measure):
                others = (t for at, m in enumerate(measures) if at != position for t in m.terms)
                self.faults += bare_faults(measure.bares, shared_reading(others), role)
        if len(terms) > _MOST_TERMS:
            self.faults += conversion_faults(terms[_MOST_TERMS:], _unit_of(terms))
        return Measure(terms[:_MOST_TERMS], _distinct(bares))

    def among(self, values: Sequence[Operand], role: Role = "peer") -> Measure:
        """One of the values, or one between them."""
        if len(values) == 1:
            return values[0].measure
        measures = temperatures.beside_points([value.measure for value in values])
        met, level = self._met(measures, role), measures[0].level
        if any(measure.level != level for measure in measures):
            self.faults.append(temperatures.zero_matters(_points_of(measures, met), self.place))
            level = ZERO
        kelvins = temperatures.of_peers([m.kelvins for m in measures if m.terms] or ["difference"])
        return _points_of(measures, replace(met, level=level, kelvins=kelvins))

    def stepped(self, values: Operand, step: Operand) -> Measure:
        """Values that lie a whole number of steps apart."""
        met = self._met([values.measure, self.off_scale(step).measure], "step")
        return replace(values.measure, terms=met.terms, bares=met.bares)

    def added(self, values: Sequence[Operand], signs: Sequence[int]) -> Measure:
        measures = [value.measure for value in values]
        level = _signed_sum((m.level for m in measures), signs)
        as_points = temperatures.beside_points(measures)
        # t - T is a difference, but in t + T the kelvins can only be one.
        if _signed_sum((m.level for m in as_points), signs) in (ZERO, UNITY):
            measures, level = as_points, _signed_sum((m.level for m in as_points), signs)
        met = self._met(measures, "term")
        bares = (b._replace(origin="term") if b.origin == "literal" else b for b in met.bares)
        is_thermal = temperatures.is_thermal(self.dimension)
        result = Measure(
            _as_summed(met.terms),
            tuple(bares),
            level,
            kelvins=temperatures.of_sum(measures, signs) if is_thermal else "unknown",
            is_blend=sum(measure.level != ZERO for measure in measures) > 1,
            sample=_signed_sum((m.value for m in measures), signs),
        )
        return _points_of(measures, result)

    def multiplied(self, values: Sequence[Operand], powers: Sequence[Fraction | int]) -> Measure:
        values = list(values)
        carriers = [at for at, value in enumerate(values) if value.measure.level != ZERO]
        if len(carriers) > 1 or any(powers[at] != 1 for at in carriers):
            values, carriers = list(map(self.off_scale, values)), []
        term: Term = ()
        sample, level = UNITY, UNITY if carriers else ZERO
        for at, (value, power) in enumerate(zip(values, powers, strict=True)):
            term += raised(self._as_factors(value, power), power)
            own = value.measure.value
            if power % 1:
                own, power = Probe.function(power, own), 1
            sample = sample.times(own, int(power))
            if carriers:
                level = level.times(value.measure.level if at in carriers else own, int(power))
        above = [value for value, power in zip(values, powers, strict=True) if power > 0]
        bares = [bare for value in above for bare in value.measure.bares]
        result = Measure(
            (term,),
            _distinct(in_product(bares, term)) if bares and set(powers) <= {1, -1} else (),
            level,
            kelvins=self._kelvins(above, values),
            sample=sample,
        )
        return _points_of([values[at].measure for at in carriers], result)

    def _as_factors(self, value: Operand, power: Fraction | int) -> Term:
        """A bracket, or a root of more than a speed or an angle, is judged by itself."""
        terms = value.measure.terms
        term = one_term(terms)
        if term is not None and (power % 1 == 0 or _is_one_quantity(term)):
            return term
        self.faults += conversion_faults(terms, ONE)
        if terms and all(map(_is_one_quantity, terms)) and value.dimension != DIMENSIONLESS:
            return terms[0]
        first, *rest = merged(terms, value.dimension)
        return first._replace(place=first.place or value.place), *rest

    def _kelvins(self, above: Sequence[Operand], values: Sequence[Operand]) -> Kelvins:
        if not temperatures.is_thermal(self.dimension):
            return "unknown"
        sorts = [v.measure.kelvins for v in above if temperatures.is_thermal(v.dimension)]
        if not sorts and self.dimension == TEMPERATURE:
            factors = (f for value in values for term in value.measure.terms for f in term)
            return temperatures.from_coefficients([factor.dimension for factor in factors])
        found = temperatures.of_peers(sorts) if sorts else "unknown"
        # T·(r - 1) may be a rise, and T·(1 - k) a temperature.
        has_bracket = any(v.dimension == DIMENSIONLESS and v.measure.has_minus for v in above)
        return "unknown" if found == "absolute" and has_bracket else found


def _has_met(measure: Measure) -> bool:
    is_small = all(bare.size <= FULL_TURN for bare in measure.bares)
    return is_small and shared_reading(measure.terms) is not None


def _unit_of(terms: Sequence[Term]) -> Unit:
    found = shared_reading(terms)
    return found.unit if found else ONE


def _signed_sum(probes: Iterable[Probe], signs: Sequence[int]) -> Probe:
    return reduce(lambda total, pair: total.plus(*pair), zip(probes, signs, strict=True), ZERO)


def _is_one_quantity(term: Term) -> bool:
    """Whether it holds only marked factors, as n² does."""
    return all(is_marked(factor.unit) for factor in term)


def _as_summed(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """In tan φ - φ the angle is a plain number, and 1 - w is a share only roughly."""
    unmarked = [term for term in terms if reading_of(term) is None]
    if len(unmarked) in (0, len(terms)):
        return terms
    factors = [factor for term in unmarked for factor in term]
    if any(f.origin == "computed" for f in factors) and all(
        f.dimension == DIMENSIONLESS for f in factors
    ):
        return tuple(tuple(f._replace(is_loose=is_marked(f.unit)) for f in term) for term in terms)
    if all(factor.origin == "number" for factor in factors):
        return tuple(t if t in unmarked else (*t, ROUGHLY) for t in terms)
    return terms
