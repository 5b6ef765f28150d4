"""Catching a product that converts turns, degrees or shares by hand, as π·n/30 and x·100 do."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcgraph.errors import Fault
from calcgraph.graph.measures.measure import Factor, Term, is_marked, is_share
from calcgraph.graph.measures.terms import (
    FOR_DEGREES,
    FOR_RPM,
    PER_TIME,
    TORQUE,
    is_near,
    is_one_of,
    is_per_right_angle,
    is_plain,
    shared_reading,
    turns,
)
from calcgraph.messages import Message
from calcgraph.units import DIMENSIONLESS, LENGTH, TIME, Dimension, Unit

# A volume or mass times a speed is a delivery per revolution, never per radian.
_DELIVERIES = (LENGTH**3 / TIME, Dimension.of(1, 0, -1))
_MILLIMETRES_A_MINUTE = 1e-3 / 60


def conversion_faults(terms: Sequence[Term], target: Unit) -> Iterator[Fault]:
    """`target` is the unit that the value is read in; without one, that of the other terms."""
    if not target.text and len(terms) > 1:
        shared = shared_reading(terms)
        target = shared.unit if shared and shared.closeness != "loose" else target
    for term in terms:
        is_suspect = is_marked(target) or any(is_marked(factor.unit) for factor in term)
        if is_suspect and (len(term) > 1 or target.text):
            product = _Product(term, target)
            if fault := product.converted() or product.turned() or product.in_two_steps():
                yield fault


class _Product:
    def __init__(self, term: Term, target: Unit) -> None:
        self.target = target
        self.own = [f for f in term if not f.via]
        self.earlier = [f for f in term if f.via]
        # The result counts as a divisor.
        self.result = Factor("named", target.dimension, target, -1, place=self.own[0].place)
        self.all = [*(f for f in self.own if not f.is_loose), self.result]
        self.turns = turns(self.own)
        self.by_hand = any(is_one_of(f, FOR_RPM) for f in self.own)
        self.counting = [f for f in self.all if f.unit.angle == "rev"]
        self.revolutions = sum(f.side * f.unit.angle_power for f in self.counting)

    def converted(self) -> Fault | None:
        for number in (f for f in (*self.own, *self.earlier) if f.origin == "number"):
            for unit in (f.unit for f in self.all):
                if is_share(unit) and is_one_of(number, self._conversions(unit)):
                    cause = Message("measures.share_again", unit=unit.text, number=number.number)
                elif unit.angle == "deg" and is_one_of(number, FOR_DEGREES):
                    cause = Message("measures.degrees_again", number=number.number)
                elif unit.angle == "deg" and is_per_right_angle(number) and not self.target.angle:
                    cause = Message("measures.degrees_again", number=number.number)
                    return Fault(cause, number.place, is_warning=True)
                else:
                    continue
                if number.via or self._is_weaker(number, unit) or self._only_counts(number):
                    return Fault(cause, number.place, is_warning=True)
                return Fault(cause, number.place)
        return None

    def _conversions(self, share: Unit) -> list[float]:
        """To a fraction and, as from ‰ to %, to the unit of the result."""
        others = {1.0, self.target.factor if is_share(self.target) else 1.0} - {share.factor}
        return [(share.factor / other) ** side for other in others for side in (1, -1)]

    def _only_counts(self, number: Factor) -> bool:
        """With no unit stated, φ·180/π and w·100 are rightly the number of degrees or per cent."""
        is_plain_result = not self.target.text and self.target.dimension == DIMENSIONLESS
        return is_plain_result and (number.number > 1) == (number.side > 0)

    def _is_weaker(self, number: Factor, unit: Unit) -> bool:
        """1000·ε may be a stiffness times a strain, while ε/1000 can only be a conversion."""
        undoes = (number.number > 1) == (number.side < 0)
        return is_share(unit) and unit.factor != 0.01 and unit is not self.target and not undoes

    def turned(self) -> Fault | None:
        revolutions, target = self.revolutions, self.target
        if not revolutions:
            return self._frequencies()
        if self.turns * revolutions > 0 or self.by_hand:
            return self._angular(Message("measures.converts_again"))
        if self.turns or any(f.unit.angle in ("deg", "rad") for f in self.all):
            return None
        if any(factor.unit.is_frequency for factor in self.all):
            return self._angular(Message("measures.as_frequency"))
        rest = [f for f in self.own if f not in self.counting and not is_plain(f)]
        powers = [(f.dimension, f.side) for f in rest]
        is_feed = is_near(target.factor, [_MILLIMETRES_A_MINUTE])
        counts = target.dimension in _DELIVERIES or is_feed or powers == [(TIME, 1)]
        if any(f.dimension == LENGTH**3 for f in rest) or (revolutions == 1 and counts):
            return self._angular(Message("measures.counts_revolutions"))
        is_result = self._speed() is self.result
        if revolutions == -1 and (powers == [(TIME, -1)] if is_result else self._is_inverse(rest)):
            return self._angular(Message("measures.time_of_radian"))
        return None

    def _is_inverse(self, rest: list[Factor]) -> bool:
        return not rest and self._speed().side < 0

    def in_two_steps(self) -> Fault | None:
        """Half of the conversion stands in an earlier step, where it may have another reason."""
        source = None
        if self.revolutions:
            is_path = (self.turns + turns(self.earlier)) * self.revolutions > 0
            signs = (f for f in self.earlier if is_one_of(f, FOR_RPM) or (is_path and turns([f])))
            source = next(signs, None)
        elif speeds := [f for f in self.earlier if f.unit.angle == "rev"]:
            side = sum(f.side * f.unit.angle_power for f in speeds)
            is_alone = sum(not is_plain(f) and f.origin != "pi" for f in self.own) <= 1
            is_path = self.turns * side > 0 and speeds[0].dimension == PER_TIME and is_alone
            source = speeds[0] if side and (self.by_hand or is_path) else None
        if source is None:
            return None
        cause = Message("measures.in_two_steps", step=source.via)
        return Fault(cause, self.result.place, is_warning=True)

    def _frequencies(self) -> Fault | None:
        """A speed written as 1/min counts cycles, so it is 2π times less than an angular one."""
        cycles, target = [f for f in self.all if f.unit.is_frequency], self.target
        if not sum(factor.side for factor in cycles):
            return None
        is_torque = target.dimension == TORQUE and "J" not in target.label("en")
        is_angular = any(f.unit.angle and f.dimension == PER_TIME for f in self.all)
        per_minute = any(factor.unit.factor < 1 for factor in cycles)
        is_rim_speed = per_minute and target.dimension == LENGTH / TIME and target.factor == 1
        has_turn = self.turns or turns(self.earlier)
        if (self.by_hand and per_minute) or (
            not has_turn and (is_torque or is_angular or is_rim_speed)
        ):
            return Fault(Message("measures.cycles", unit=cycles[0].unit.text), cycles[0].place)
        return None

    def _speed(self) -> Factor:
        return next(f for f in self.counting if f.side * f.unit.angle_power * self.revolutions > 0)

    def _angular(self, fault: Message) -> Fault:
        speed = self._speed()
        if speed is self.result:
            cause = Message("measures.result_is_angular", unit=speed.unit.text, fault=fault)
        else:
            name = speed.name or "n"
            cause = Message("measures.is_angular", name=name, unit=speed.unit.text, fault=fault)
        return Fault(cause, speed.place)
