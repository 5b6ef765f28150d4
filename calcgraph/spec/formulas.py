"""Reading the body of a step or function: a formula or its cases, empirical or not."""

from __future__ import annotations

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.entries import as_mapping, items_of
from calcgraph.spec.model import CaseLabel
from calcgraph.spec.reader import Reader
from calcgraph.units import Unit


def read_body(node: Mapping, reader: Reader, variables: tuple[Variable, ...], unit: Unit) -> Expr:
    if "cases" not in node.entries:
        return _single(node, node.entries.get("units"), reader, variables, unit)
    cases = [as_mapping(item) for item in items_of(node, "cases")]
    if not cases:
        raise CalcgraphError(Message("spec.no_cases"), node.place)
    args: list[Expr] = []
    for case in cases:
        if "when" in case.entries:
            args.append(reader.formula(case.entries["when"], variables))
        elif case is cases[-1]:
            args.append(tree.Otherwise(place=case.place))
        else:
            raise CalcgraphError(Message("spec.case_without_when"), case.place)
        units = case.entries.get("units", node.entries.get("units"))
        args.append(_single(case, units, reader, variables, unit))
    labels = tuple(
        CaseLabel(
            reader.phrase_at(case, "text"), reader.label_at(case, "ref"), reader.remarks(case)
        )
        for case in cases
    )
    return tree.Cases(tuple(args), labels=labels, place=node.entries["cases"].place)


def _single(
    node: Mapping, units: Node | None, reader: Reader, variables: tuple[Variable, ...], unit: Unit
) -> Expr:
    source = node.entries.get("formula", node.entries.get("equations"))
    if source is None:
        raise CalcgraphError(Message("spec.no_formula"), node.place)
    body = reader.formula(source, variables)
    if units is None:
        return body
    fixed: dict[str | Variable, Unit] = {}
    local = {variable.name: variable for variable in variables}
    for word, written in as_mapping(units).entries.items():
        place = as_mapping(units).key_places[word]
        fixed[local.get(word) or reader.name(Scalar(word, place)).name] = reader.unit(written)
    return tree.WithUnit((_as_numbers(body, fixed),), unit=unit, place=body.place)


def _as_numbers(expr: Expr, fixed: dict[str | Variable, Unit]) -> Expr:
    if isinstance(expr, tree.Name | tree.Local):
        key = expr.name if isinstance(expr, tree.Name) else expr.variable
        return tree.InUnit((expr,), unit=fixed[key], place=expr.place) if key in fixed else expr
    if isinstance(expr, tree.Apply | tree.Lookup):
        return expr
    return tree.rebuild(expr, lambda arg: _as_numbers(arg, fixed))
