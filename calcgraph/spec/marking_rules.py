"""The `marks` section: which steps a score counts, and what else is right for a step."""

from __future__ import annotations

from collections.abc import Mapping as Dictionary
from dataclasses import dataclass, field

from calcgraph.errors import CalcgraphError, Place, gathering
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message
from calcgraph.spec.entries import as_mapping, as_scalar, entries_of
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import list_of, named, or_scalar, record, scalar
from calcgraph.units import parse_number

MOST_POINTS = 1000
WIDEST_PERCENT = 50

MARKS_SCHEMA = named(
    "The steps that a score counts, with their points. Where no points are given, "
    "each of `find` earns one.",
    or_scalar(
        record(
            "The step's points, or its rules of marking.",
            {
                "points": scalar("What a right answer earns. Default: 1."),
                "tolerance": scalar("How far off is right for this step, such as 5%."),
                "accept": or_scalar(list_of("Other steps whose values are right here too.")),
            },
        )
    ),
)


@dataclass(frozen=True, eq=False)
class MarkingRules:
    """With no `weights`, `find` counts. `tolerances` are fractions. `places` are the entries'."""

    weights: Dictionary[str, float]
    tolerances: Dictionary[str, float] = field(default_factory=dict)
    accepted: Dictionary[str, tuple[str, ...]] = field(default_factory=dict)
    places: Dictionary[str, Place] = field(default_factory=dict)


def read_marking_rules(root: Mapping, reader: Reader) -> MarkingRules:
    points: dict[str, float] = {}
    tolerances: dict[str, float] = {}
    accepted: dict[str, tuple[str, ...]] = {}
    places: dict[str, Place] = {}
    for word, node in entries_of(root, "marks").items():
        with gathering(reader.sources.faults):
            place = as_mapping(root.entries["marks"]).key_places[word]
            name = reader.name(Scalar(word, place)).name
            places[name] = place
            rules: Dictionary[str, Node] = (
                node.entries if isinstance(node, Mapping) else {"points": node}
            )
            if given := rules.get("points"):
                points[name] = read_points(as_scalar(given).text, given.place)
            if given := rules.get("tolerance"):
                tolerances[name] = read_percentage(as_scalar(given).text, given.place)
            if given := rules.get("accept"):
                others = given.items if isinstance(given, Sequence) else (given,)
                accepted[name] = tuple(reader.name(other).name for other in others)
    weights = {name: points.get(name, 1.0) for name in places if points and points.get(name, 1.0)}
    if points and not weights:
        reader.sources.faults += CalcgraphError(Message("rules.no_points"), place).faults
    return MarkingRules(weights, tolerances, accepted, places)


def read_points(text: str, place: Place | None = None) -> float:
    points = _number(text)
    if points is None or not 0 <= points <= MOST_POINTS:
        raise CalcgraphError(Message("rules.points", text=text, most=MOST_POINTS), place)
    return points


def read_percentage(text: str, place: Place | None = None) -> float:
    """A tolerance as a fraction, from `2` or `0,5%`."""
    percent = _number(text.strip().removesuffix("%"))
    if percent is None or not 0 <= percent <= WIDEST_PERCENT:
        raise CalcgraphError(Message("rules.tolerance", text=text, most=WIDEST_PERCENT), place)
    if 0 < percent < 0.1 and "%" not in text:
        doubt = Message("rules.share_or_percent", text=text, large=100 * percent, small=percent)
        raise CalcgraphError(doubt, place)
    return percent / 100


def _number(text: str) -> float | None:
    try:
        return float(parse_number(text))
    except CalcgraphError:
        return None
