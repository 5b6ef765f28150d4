"""Reading one entry of `steps`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping, Scalar
from calcgraph.spec.declarations import (
    DEFINING_KEYS,
    Entry,
    as_mapping,
    as_scalar,
    entries_of,
    items_of,
)
from calcgraph.spec.figure import read_figure
from calcgraph.spec.formulas import read_body
from calcgraph.spec.march import read_march
from calcgraph.spec.model import ResultTable, Step, StepKind, System, Table
from calcgraph.spec.reader import Reader
from calcgraph.spelling import suggest

_KINDS: dict[str, StepKind] = {
    "formula": "formula",
    "cases": "formula",
    "solve": "solve",
    "check": "check",
    "equations": "system",
    "march": "march",
    "table": "table",
    "figure": "figure",
    "use": "use",
}
_ANYWHERE = {"heading", "text", "when", "ref", "note", "assumed", "warning", "hide"}
_RESULT = {"name", "symbol", "unit", "digits", "else"}
_KEYS: dict[StepKind, set[str]] = {
    "formula": {
        "formula",
        "cases",
        "units",
        "args",
        "tabulate",
        "labels",
        "integer",
        "pass",
        "fail",
    }
    | _RESULT,
    "solve": {"solve", "unknown"} | _RESULT,
    "check": {"check", "pass", "fail", "name"},
    "system": {"equations", "cases", "unknowns", "else"},
    "march": {"march", "args"},
    "table": {"table"},
    "figure": {"figure"},
    "use": {"use", "with", "same", "results", "symbols", "names", "index", "take"},
    "text": {"items", "states", "include"},
}


def kind_of(entry: Entry) -> StepKind:
    keys = entry.node.entries
    if "unknowns" in keys:
        return "system"
    return next((_KINDS[key] for key in DEFINING_KEYS if key in keys), "text")


def read_step(
    name: str,
    word: str,
    entry: Entry,
    reader: Reader,
    tables: Callable[[Scalar], Table],
    outer: Expr | None,
) -> Step:
    """`word` is its name in its own file; `outer` is the condition of the `use` above it."""
    node, keys, kind = entry.node, entry.node.entries, kind_of(entry)
    _check_keys(entry, kind)
    own_name = word.removesuffix("()")
    step = replace(
        read_result(name, own_name, node, reader),
        kind=kind,
        place=entry.place,
        when=reader.condition(entry.all_conditions, outer),
        parameters=_parameters(entry, reader),
        heading=reader.label_at(node, "heading"),
        text=reader.phrase_at(node, "text", entry.parameters),
        ref=reader.label_at(node, "ref"),
        remarks=reader.remarks(node),
        passed=reader.phrase_at(node, "pass"),
        failed=reader.phrase_at(node, "fail"),
        refusal=reader.phrase_at(node, "else"),
        integer=reader.flag(keys.get("integer")),
        hidden=reader.flag(keys.get("hide")),
        items=tuple(map(reader.phrase, items_of(node, "items"))),
        labels=tuple(map(reader.label, items_of(node, "labels"))),
        states=reader.name(keys["states"]).name if "states" in keys else "",
    )
    match kind:
        case "formula":
            body = read_body(node, reader, step.parameters, step.unit)
            return replace(step, expr=body, tabulate=_tabulate(entry, reader))
        case "check":
            return replace(step, expr=reader.formula(keys["check"]))
        case "solve":
            unknown = reader.symbol(keys["unknown"], own_name) if "unknown" in keys else None
            return replace(step, expr=reader.formula(keys["solve"]), unknown=unknown)
        case "system":
            return _system(step, node, reader)
        case "march":
            return replace(
                step, march=read_march(as_mapping(keys["march"]), reader, step.parameters)
            )
        case "table":
            return replace(step, table=_table(as_mapping(keys["table"]), reader, tables))
        case "figure":
            return replace(step, figure=read_figure(as_mapping(keys["figure"]), reader))
    return step


def read_result(name: str, own_name: str, node: Mapping, reader: Reader) -> Step:
    """What every value has: its symbol, unit and precision."""
    keys = node.entries
    return Step(
        name,
        "unknown",
        node.place,
        reader.symbol(keys.get("symbol"), own_name),
        unit=reader.unit(keys.get("unit")),
        label=reader.label_at(node, "name"),
        digits=reader.whole(keys["digits"], 1, 12) if "digits" in keys else 3,
    )


def read_marched(name: str, word: str, result: Entry, source: Entry, reader: Reader) -> Step:
    """A result of the `march` step `source`."""
    parameters = _parameters(source, reader)
    if len(result.parameters) > len(parameters):
        along = entries_of(as_mapping(source.node.entries["march"]), "along")
        parameters = (Variable(result.parameters[0], reader.unit(along.get("unit"))), *parameters)
    step = read_result(name, word.removesuffix("()"), result.node, reader)
    return replace(step, kind="marched", parameters=parameters)


def _check_keys(entry: Entry, kind: StepKind) -> None:
    keys, places = entry.node.entries, entry.node.key_places
    defining = [key for key in keys if key in DEFINING_KEYS]
    if len(defining) > 1:
        raise CalcgraphError(
            f"a step has `{defining[0]}` or `{defining[1]}`, not both",
            places[defining[1]],
            "make two steps of it",
        )
    misplaced = [key for key in keys if key not in _ANYWHERE | _KEYS[kind]]
    if kind == "text" and (misplaced or entry.parameters or not keys):
        raise CalcgraphError(
            "this step computes nothing", entry.place, "add `formula`, `cases`, `solve` or `check`"
        )
    if misplaced:
        cause = f"`{misplaced[0]}` has no meaning in a step with `{(defining or ['unknowns'])[0]}`"
        raise CalcgraphError(cause, places[misplaced[0]], "remove it")
    if entry.parameters and kind not in ("formula", "march"):
        raise CalcgraphError(
            "only a step with `formula` or `cases` takes arguments", entry.place, "remove them"
        )


def _parameters(entry: Entry, reader: Reader) -> tuple[Variable, ...]:
    units = entries_of(entry.node, "args")
    for word, unit in units.items():
        if word not in entry.parameters:
            cause = f"{word!r} is not an argument of this step"
            fix = suggest(word, entry.parameters) if entry.parameters else f"name it as f({word})"
            raise CalcgraphError(cause, unit.place, fix)
    return tuple(Variable(word, reader.unit(units.get(word))) for word in entry.parameters)


def _tabulate(entry: Entry, reader: Reader) -> tuple[Expr, Expr] | None:
    if "tabulate" not in entry.node.entries:
        return None
    ends = items_of(entry.node, "tabulate")
    if len(ends) != 2 or len(entry.parameters) != 1:
        raise CalcgraphError(
            "`tabulate` takes two ends, for a function of one argument",
            entry.node.entries["tabulate"].place,
            "write tabulate: [0, 10]",
        )
    return reader.formula(ends[0]), reader.formula(ends[1])


def _system(step: Step, node: Mapping, reader: Reader) -> Step:
    places = as_mapping(node.entries["unknowns"]).key_places if "unknowns" in node.entries else {}
    unknowns = tuple(reader.name(Scalar(word, place)).name for word, place in places.items())
    body = read_body(node, reader, (), step.unit)
    for equations in body.args[1::2] if isinstance(body, tree.Cases) else (body,):
        if not isinstance(equations, tree.ListOf) or len(equations.args) != len(unknowns):
            raise CalcgraphError(
                f"there are {len(unknowns)} `unknowns`, so as many `equations` are needed",
                equations.place,
                "list one equation for each unknown",
            )
    return replace(step, expr=body, system=System(unknowns))


def _table(node: Mapping, reader: Reader, tables: Callable[[Scalar], Table]) -> ResultTable:
    columns = tuple(reader.name(item).name for item in items_of(node, "columns"))
    source = tables(as_scalar(node.entries["source"])) if "source" in node.entries else None
    if bool(columns) == bool(source):
        raise CalcgraphError(
            "a table shows `columns` or a `source`", node.place, "give exactly one"
        )
    variants = as_scalar(node.entries["variants"]).text if "variants" in node.entries else ""
    return ResultTable(reader.phrase_at(node, "caption"), columns, variants, source)
