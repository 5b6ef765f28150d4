"""The measure of each kind of node. It raises nothing: the checker reports the faults it finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.errors import Fault
from calcgraph.expression import tree
from calcgraph.expression.functions import arguments_of, function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.measures import temperatures
from calcgraph.graph.measures.empirical import empirical_faults
from calcgraph.graph.measures.measure import Bare, Factor, Measure, is_marked
from calcgraph.graph.measures.operations import Operand, Operations
from calcgraph.graph.measures.probe import LENGTH_OF_DATA, TWO, UNITY, ZERO, Probe
from calcgraph.graph.measures.sources import column_measure
from calcgraph.graph.measures.terms import RADIAN, ROUGHLY, shared_reading
from calcgraph.graph.shapes import constant, elementwise_args
from calcgraph.messages import Message
from calcgraph.units import DIMENSIONLESS, ONE, TEMPERATURE, Dimension, Unit, parse_unit

if TYPE_CHECKING:
    from calcgraph.graph.checker import Checker
    from calcgraph.graph.types import Type

_CELSIUS = parse_unit("degC")
_LARGEST_POWER = 100


def operand(checker: Checker, node: Expr) -> Operand:
    found = checker.type_of(node)
    return Operand(found.measure, found.dimension or DIMENSIONLESS, node.place)


def variable_measure(limits: Sequence[Operand], dimension: Dimension, name: str) -> Measure:
    """Of a variable that runs between these limits."""
    ends = Operations(None, dimension).among(limits)
    found = shared_reading(ends.terms)
    is_own = found is not None and found.unit.dimension == dimension
    term = [Factor("variable", dimension, found.unit if found and is_own else ONE, name=name)]
    term += [ROUGHLY] * (is_own and dimension == DIMENSIONLESS)
    if found and found.closeness in ("mixed", "loose") and dimension == DIMENSIONLESS:
        term[0] = term[0]._replace(is_loose=True)
    bares = (b._replace(origin="variable", name=name) for b in ends.bares if b.origin != "input")
    sample = Probe.varying(*(limit.measure.value for limit in limits))
    return replace(ends, terms=(tuple(term),), bares=tuple(bares), sample=sample)


def argument_measure(unit: Unit) -> Measure:
    """Of an argument with no stated unit, in a call that gives it a value in this one."""
    return Measure(((Factor("variable", unit.dimension, unit), ROUGHLY),))


class Inference(Operations):
    def __init__(self, checker: Checker, node: Expr, found: Type) -> None:
        super().__init__(node.place, found.dimension or DIMENSIONLESS)
        self.checker, self.node, self.found = checker, node, found
        planned = node.args[:2] if isinstance(node, tree.Derivative) else node.args
        self.operands = [operand(checker, arg) for arg in planned]

    def measure(self) -> Measure:
        node, result = self.node, self._of_node()
        for at in elementwise_args(node) if self.found.is_list else ():
            if (found := self.checker.type_of(node.args[at])).is_list:
                return replace(result, length=found.measure.length)
        return result

    def _opaque(self, name: object) -> Probe:
        return Probe.function(name, *(each.measure.value for each in self.operands))

    def _of_node(self) -> Measure:
        node, operands = self.node, self.operands
        if isinstance(node, tree.Compare) and self.checker.type_of(node.args[0]).kind == "number":
            self.counted_in(
                Operand(replace(self.among(operands, "side"), bares=()), self.dimension, None)
            )
        if self.found.kind != "number" and not isinstance(node, tree.Apply | tree.Lookup):
            return Measure(sample=self._opaque((type(node).__name__, getattr(node, "name", ""))))
        match node:
            case tree.Number():
                return self._number(node)
            case tree.Pi():
                return Measure(((Factor("pi", place=node.place),),), sample=Probe.single("pi"))
            case tree.Name():
                return self._name(node)
            case tree.Local():
                measure = self._here(self.found.measure, node.variable.name)
                return replace(measure, sample=measure.sample or Probe.varying(node.variable.name))
            case tree.Negate():
                own = operands[0].measure
                return replace(own, level=ZERO.plus(own.level, -1), sample=ZERO.plus(own.value, -1))
            case tree.Sum():
                return self._sum(node)
            case tree.Product():
                return self.multiplied(operands, [1 if s == "*" else -1 for s in node.signs])
            case tree.Power():
                return self._power(node)
            case tree.ListOf():
                return self._list()
            case tree.Index():
                self.read_in(operands[1], ONE)
                return self._picked(
                    operands[0], _element(operands[0].measure, operands[1].measure.value)
                )
            case tree.Cases():
                return replace(self.among(operands[1::2]), sample=self._case_sample(node))
            case tree.Call():
                return self._call(node)
            case tree.Apply():
                return self._applied(node)
            case tree.Lookup():
                return self._lookup(node)
            case tree.Round():
                return self._rounded(node)
            case tree.Over():
                return self._over(node)
            case tree.Derivative():
                if not operands[0].measure.is_point:
                    self.off_scale(operands[0])
                rate = self.multiplied(list(map(self.distances, operands)), (1, -1))
                return replace(rate, bares=(), sample=self._opaque("diff"))
            case tree.InUnit():
                self.counted_in(operands[0], node.unit)
                if not operands[0].measure.is_point:
                    self.off_scale(operands[0])
                return self.computed(self._opaque(node.unit.text))
            case tree.WithUnit():
                self.read_in(operands[0], ONE)
                self.faults[:0] = empirical_faults(node, self.checker)
                measure = self._here(Measure.of(node.unit), "")
                return replace(measure, sample=self._opaque(node.unit.text))
        raise TypeError(node)

    def _here(self, measure: Measure, name: str) -> Measure:
        """The measure of a named value, as it stands at this place."""
        (first, *rest), *_ = measure.terms or ((Factor("named", self.dimension),),)
        if isinstance(self.node, tree.Local) and first.origin == "named":
            first = first._replace(origin="variable")
        term = (first._replace(place=self.place, name=name), *rest)
        bares = tuple(bare._replace(place=self.place) for bare in measure.bares)
        return replace(measure, terms=(term,), bares=bares)

    def _number(self, node: tree.Number) -> Measure:
        sample = Probe.of(node.value)
        if node.unit is not None:
            measure = self._here(Measure.of(node.unit), "")
            is_open = node.unit.dimension == TEMPERATURE and not node.unit.is_difference
            kelvins = temperatures.of_number(node.value) if is_open else measure.kelvins
            return replace(measure, kelvins=kelvins, sample=sample)
        if not node.value:
            return Measure(kelvins="difference", sample=sample)
        size = abs(node.value)
        factor = Factor("number", number=size, place=node.place)
        return Measure(((factor,),), (Bare("literal", size, node.place),), sample=sample)

    def _name(self, node: tree.Name) -> Measure:
        measure = self._here(self.found.measure, node.name)
        definition = self.checker.spec.inputs.get(node.name)
        if definition and measure.is_point and temperatures.called(definition) == "difference":
            cause = Message("measures.input_called_difference", name=node.name)
            self.faults.append(Fault(cause, definition.place, is_warning=True))
        make = Probe.varying if self.found.is_list else Probe.single
        return replace(measure, sample=measure.sample or make(node.name))

    def _sum(self, node: tree.Sum) -> Measure:
        for arg in node.args:
            is_kelvins = isinstance(arg, tree.Number) and arg.unit and not arg.unit.offset
            if (
                is_kelvins
                and self.dimension == TEMPERATURE
                and 273 <= getattr(arg, "value", 0) < 273.2
            ):
                self.faults.append(Fault(Message("measures.zero_matters"), node.place))
        result = self.added(self.operands, [1 if sign == "+" else -1 for sign in node.signs])
        return replace(result, has_minus="-" in node.signs)

    def _power(self, node: tree.Power) -> Measure:
        base, exponent = self.operands
        self.read_in(exponent, ONE)
        power = constant(node.args[1])
        if power and abs(power) <= _LARGEST_POWER:
            if constant(node.args[0]) == 10 and power.denominator == 1:
                return self._number(
                    tree.Number(value=10.0 ** int(power), text="", place=node.place)
                )
            return self.multiplied([base], [power])
        self.read_in(base, ONE)
        return self.computed(self._opaque("^"))

    def _list(self) -> Measure:
        sample = Probe.listed([each.measure.value for each in self.operands])
        return replace(
            self.among(self.operands), sample=sample, length=Probe.of(len(self.operands))
        )

    def _picked(self, values: Operand, sample: Probe) -> Measure:
        """Some of a list's values, whose levels must then be all alike."""
        if not values.measure.level.is_uniform:
            values = self.off_scale(values)
        return replace(values.measure, sample=sample)

    def _case_sample(self, node: tree.Cases) -> Probe:
        is_sure = isinstance(node.args[0], tree.Otherwise)
        return self.operands[1].measure.value if is_sure else self._opaque("cases")

    def _together(self, values: Sequence[Operand]) -> Operand:
        dimension = next((v.dimension for v in values if v.measure.terms), DIMENSIONLESS)
        return Operand(self.among(values), dimension, values[0].place)

    def _call(self, node: tree.Call) -> Measure:
        function, sorts, step = function_of(node), dict[str, list[Operand]](), None
        gives = function.gives
        for value, argument in zip(self.operands, arguments_of(node), strict=True):
            if argument.is_step:
                step = value
            elif argument.sort in ("x", "y", "temperature") or gives.rule == "whole":
                sorts.setdefault("y" if argument.sort == "y" else "x", []).append(value)
            elif argument.sort == "angle":
                self.read_in(value, RADIAN, "sine")
            else:
                self.read_in(value, ONE)
        groups = {sort: self._together(values) for sort, values in sorts.items()}
        if step is not None:
            groups["x"] = groups["x"]._replace(measure=self.stepped(groups["x"], step))
        whole = [each.measure.value for each in self.operands]
        if gives.is_list:
            result = self._result(node, groups, Probe.varying(function.name, whole))
            keeps_length = len(whole) == 1 and gives.rule != "spread"
            length = (
                self.operands[0].measure.length
                if keeps_length
                else Probe.single(function.name, whole)
            )
            return replace(result, length=length)
        is_each = len(elementwise_args(node)) == len(whole) or self.found.is_list
        sample = self._opaque(function.name) if is_each else Probe.single(function.name, whole)
        return self._result(node, groups, sample)

    def _result(self, node: tree.Call, groups: dict[str, Operand], sample: Probe) -> Measure:
        gives = function_of(node).gives
        if gives.rule in ("plain", "angle", "count"):
            for group in groups.values():
                self.counted_in(group if gives.rule == "count" else self.off_scale(group))
            length = self.operands[0].measure.length
            unit = RADIAN if gives.rule == "angle" else ONE
            return self.computed(length if gives.rule == "count" else sample, unit)
        x = groups["y" if gives.y and not gives.x else "x"]
        if gives.y and not gives.x:
            self.counted_in(self.distances(groups["x"]))
        match gives.rule:
            case "among":
                return self._picked(x, sample)
            case "size":
                return replace(self.off_scale(x).measure, sample=sample)
            case "total":
                own = replace(x.measure, is_blend=True)
                return replace(
                    own, level=own.level.total(own.length), sample=own.value.total(own.length)
                )
            case "spread":
                return replace(self.distances(x).measure, bares=(), sample=sample)
            case "whole":
                one = Measure(bares=(Bare("whole", 1.0, node.place, node.function),))
                rounded = self.stepped(self.off_scale(x), Operand(one, DIMENSIONLESS, node.place))
                return replace(rounded, sample=sample)
            case "absolute" | "point":
                return self._on_scale(x, gives.rule == "point", sample)
            case "area":
                ends = [_element(x.measure, Probe.of(at)) for at in (-1, 1)]
                return self._summed_along(groups["y"], self.distances(x), ends[0].plus(ends[1], -1))
        powers = [
            (groups[sort], power) for sort, power in (("x", gives.x), ("y", gives.y)) if power
        ]
        values = [self.distances(value) if gives.rule == "rate" else value for value, _ in powers]
        product = self.multiplied(values, [power for _, power in powers])
        return replace(product, bares=(), sample=sample)

    def _on_scale(self, value: Operand, is_point: bool, sample: Probe) -> Measure:
        if not value.measure.is_point:
            value = self.off_scale(value)
            if value.measure.kelvins == "difference" and value.measure.terms:
                cause = Message("measures.absolute_difference")
                self.faults.append(Fault(cause, value.place, is_warning=True))
        self.counted_in(value)
        result = replace(self.computed(sample), kelvins="absolute")
        return replace(result, level=UNITY, scale=_CELSIUS) if is_point else result

    def _summed_along(self, height: Operand, along: Operand, span: Probe) -> Measure:
        """An integral is the mean height times the span, which keeps a mean temperature a point."""
        own = height.measure
        mean = replace(own, level=own.level.mean(TWO), sample=own.value.mean(TWO))
        width = replace(along.measure, sample=span)
        product = self.multiplied(
            [height._replace(measure=mean), along._replace(measure=width)], (1, 1)
        )
        return replace(product, bares=())

    def _applied(self, node: tree.Apply) -> Measure:
        unstated = {}
        for parameter, value in zip(self.checker.parameters(node), self.operands, strict=True):
            unit = parameter.unit or ONE
            self.read_in(value, unit)
            if not is_marked(unit):
                unstated[parameter] = value
        self.faults += self.checker.faults_of_call(node, unstated)
        measure = self._here(self.found.measure, node.name.removesuffix("()"))
        return replace(measure, sample=self._opaque(node.name))

    def _lookup(self, node: tree.Lookup) -> Measure:
        table = self.checker.spec.tables[node.table]
        for key, value in zip(table.keys, self.operands, strict=False):
            unit = table.columns[key.column].unit
            self.read_in(value, unit)
            if not unit.text and shared_reading(value.measure.terms):
                cells = self._here(column_measure(table, key.column), "")
                self.among([value, Operand(cells, DIMENSIONLESS, node.place)], "side")
        name = f"{node.table}.{node.column}"
        measure = self._here(column_measure(table, node.column), name)
        sample = self._opaque(name) if node.args else Probe.varying(name)
        return replace(
            measure, sample=sample, length=LENGTH_OF_DATA.with_default(Probe.of(len(table.rows)))
        )

    def _rounded(self, node: tree.Round) -> Measure:
        value, sample = self.operands[0], self._opaque((node.direction, node.series))
        if not node.series:
            if value.measure.is_point:
                self.faults.append(Fault(Message("measures.rounded_point"), node.place))
                return replace(value.measure, sample=sample)
            return replace(self.stepped(self.off_scale(value), self.operands[1]), sample=sample)
        series = self.checker.spec.series[node.series]
        if series.unit.offset or is_marked(series.unit):
            self.read_in(value, series.unit)
            return replace(self._here(Measure.of(series.unit), ""), sample=sample)
        size = 10.0 if series.decades else max(series.values)
        bares = () if series.unit.text else (Bare("step", size, node.place, series.name),)
        sizes = Operand(Measure(bares=bares), DIMENSIONLESS, node.place)
        return replace(self.stepped(self.off_scale(value), sizes), sample=sample)

    def _over(self, node: tree.Over) -> Measure:
        body, low, high, *breaks = self.operands
        along = self._together([low, high, *breaks])
        if not along.measure.is_point:
            along = self.off_scale(along)
        sample = Probe.single(node.method, [each.measure.value for each in self.operands])
        if node.method in ("root", "argmax", "argmin"):
            self.counted_in(self.distances(body))
            return replace(along.measure, sample=sample)
        self.counted_in(along)
        if node.method != "integral":
            return self._picked(body, sample)
        variable = self.checker.variables[node.variable].measure
        across = self.distances(along._replace(measure=self._here(variable, node.variable.name)))
        return self._summed_along(body, across, high.measure.value.plus(low.measure.value, -1))


def _element(values: Measure, position: Probe) -> Probe:
    return Probe.function(values.value, position)
