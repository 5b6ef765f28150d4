"""The `random` section: how fresh data are drawn."""

from __future__ import annotations

from collections.abc import Callable
from collections.abc import Mapping as Dictionary
from dataclasses import dataclass, field

from calcgraph.errors import CalcgraphError, Place, gathering
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.files.sheets import parse_grid, read_sheet, split_header
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, items_of
from calcgraph.spec.inputs import read_value
from calcgraph.spec.model import Datum, Input, Requirement
from calcgraph.spec.random_draws import DRAW_SCHEMA, Draw, read_draw, read_share
from calcgraph.spec.reader import Reader
from calcgraph.spec.requirements import read_requirement
from calcgraph.spec.schema_terms import REQUIREMENTS, list_of, named, or_scalar, record, scalar
from calcgraph.units import convert_rule, parse_unit

_ROWS = record(
    "A table of which one whole row is drawn.",
    {
        "table": scalar("Its rows, with an input's name above each column."),
        "file": scalar("A CSV or XLSX file in place of `table`."),
        "from": scalar("The word `variants`, or the name of one of `tables`."),
        "take": {
            **named("With `from: TABLE`: the inputs to take, or the column for each."),
            "type": ["object", "array"],
        },
        "spread": scalar("How far its numbers may move either way, such as 10 %."),
    },
)
RANDOM_SCHEMA = record(
    "Rules for drawing fresh data for each student.",
    {
        "vary": list_of("The inputs to draw from their own ranges."),
        "rows": list_of("Tables that each give several inputs at once.", _ROWS),
        "draw": named("How each input is drawn.", DRAW_SCHEMA),
        "require": REQUIREMENTS,
        "ignore": list_of("Checks that may come out either way."),
        "failing": or_scalar(
            record(
                "The share of sheets that fail a check, such as 20 %.",
                {"share": scalar("Such as 20 %."), "checks": list_of("Those that may fail.")},
                ["share"],
            )
        ),
    },
)
_REMARK_COLUMNS = ("label", "variant")

_FindInput = Callable[[str, Place], Input]


@dataclass(frozen=True, eq=False)
class RowSource:
    """Its own `rows`, or the `columns` of one of the spec's tables, or else the variants."""

    place: Place
    spread: float
    rows: tuple[Dictionary[str, Datum], ...] = ()
    columns: Dictionary[str, tree.Lookup] = field(default_factory=dict)
    # The inputs that take a choice, and so have no unit to check.
    choices: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class RandomRules:
    """A section with no key but `vary` and `require` `is_plain`: its data may fail checks, and a
    seed gives them for all time."""

    vary: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    rows: tuple[RowSource, ...] = ()
    draws: tuple[Draw, ...] = ()
    ignored: tuple[tree.Name, ...] = ()
    failing: float = 0.0
    may_fail: tuple[tree.Name, ...] = ()
    is_plain: bool = True

    def conditions(self) -> list[Expr]:
        """Planning checks that each is a condition."""
        return [*(rule.condition for rule in self.requirements), *self.ignored, *self.may_fail]

    def formulas(self) -> list[tuple[str, Expr]]:
        """Planning checks that each gives a value for the named input."""
        found = [(draw.name, expr) for draw in self.draws for expr in draw.expressions()]
        for source in self.rows:
            found += [pair for pair in source.columns.items() if pair[0] not in source.choices]
        return found


def read_random_rules(root: Mapping, reader: Reader, find_input: _FindInput) -> RandomRules:
    rules = as_mapping(root.entries.get("random", Mapping({}, {}, root.place)))
    faults = reader.sources.faults
    vary, requirements, rows, draws = [], [], [], []
    for node in items_of(rules, "vary"):
        with gathering(faults):
            vary.append(find_input(as_scalar(node).text, node.place).name)
    for node in items_of(rules, "require"):
        with gathering(faults):
            entry = Entry("require", as_mapping(node), node.place)
            requirements.append(read_requirement(entry, reader))
    for node in items_of(rules, "rows"):
        with gathering(faults):
            rows.append(_row_source(as_mapping(node), reader, find_input))
    for word, node in entries_of(rules, "draw").items():
        with gathering(faults):
            place = as_mapping(rules.entries["draw"]).key_places[word]
            draws.append(read_draw(find_input(word, place), node, reader))
    ignored, share = _names(rules, "ignore", reader), 0.0
    may_fail: tuple[tree.Name, ...] = ()
    with gathering(faults):
        if isinstance(failing := rules.entries.get("failing"), Mapping):
            may_fail, failing = _names(failing, "checks", reader), failing.entries["share"]
        share = read_share(failing)
    is_plain = rules.entries.keys() <= {"vary", "require"}
    parts = tuple(vary), tuple(requirements), tuple(rows), tuple(draws)
    return RandomRules(*parts, ignored, share, may_fail, is_plain)


def _names(node: Mapping, key: str, reader: Reader) -> tuple[tree.Name, ...]:
    names = []
    for item in items_of(node, key):
        with gathering(reader.sources.faults):
            names.append(reader.name(item))
    return tuple(names)


def _row_source(node: Mapping, reader: Reader, find_input: _FindInput) -> RowSource:
    keys, spread = node.entries, read_share(node.entries.get("spread"))
    if sum(key in keys for key in ("table", "file", "from")) != 1:
        raise CalcgraphError(Message("random.one_source"), node.place)
    if "from" not in keys:
        return RowSource(node.place, spread, _own_rows(node, reader, find_input))
    table = as_scalar(keys["from"])
    if table.text == "variants":
        return RowSource(node.place, spread)
    taken: dict[str, Node] = {as_scalar(item).text: item for item in items_of(node, "take")}
    columns, choices = {}, set()
    for word, column in (taken | dict(entries_of(node, "take"))).items():
        target = find_input(word, column.place)
        lookup = reader.scope.value(f"{table.text}.{as_scalar(column).text}", column.place)
        if not isinstance(lookup, tree.Lookup):
            raise CalcgraphError(Message("random.not_a_table", name=table.text), table.place)
        columns[target.name] = lookup
        choices |= {target.name} if target.is_choice else set()
    if not columns:
        raise CalcgraphError(Message("random.nothing_taken", name=table.text), table.place)
    return RowSource(node.place, spread, (), columns, frozenset(choices))


def _own_rows(
    node: Mapping, reader: Reader, find_input: _FindInput
) -> tuple[Dictionary[str, Datum], ...]:
    if isinstance(grid := node.entries.get("table"), Scalar):
        sheet = parse_grid(grid)
    else:
        sheet = read_sheet(reader.file(node.entries["file"]), lambda texts: len(texts) > 1)
    columns = {}
    for index, cell in enumerate(sheet.header):
        word, written = split_header(cell.text)
        if word in _REMARK_COLUMNS and not reader.scope.declares(word):
            continue
        target = find_input(word, cell.place)
        if target.name in columns:
            raise CalcgraphError(Message("random.column_twice", name=word), cell.place)
        unit = target.unit
        if written:
            unit = convert_rule(parse_unit(written, cell.place), unit, cell.place)
        columns[target.name] = index, target, unit
    if not sheet.rows or not columns:
        raise CalcgraphError(Message("random.no_rows"), node.place)
    if dated := next((c for row in sheet.rows for c in row if c.stored == "date"), None):
        raise CalcgraphError(Message("random.date", cell=dated.address), dated.place)
    return tuple(
        {
            name: read_value(target, row[index].text, row[index].place, unit)
            for name, (index, target, unit) in columns.items()
        }
        for row in sheet.rows
    )
