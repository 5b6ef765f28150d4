"""YAML as text, lists and mappings that know their place. No scalar is given a type here."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.spans import Span
from calcgraph.files.text import check_size, place_in, read_text
from calcgraph.files.yaml_hints import explain, quoted

MAX_DEPTH = 50
MAX_NODES = 500_000
MAX_ALIASED_NODES = 100_000
# An alias of a long text weighs as much as many short ones.
_CHARACTERS_PER_NODE = 50

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# Text pasted from Word brings breaks that editors do not count as lines, and no-break indents.
_ODD_SPACE = re.compile("[\x0b\x0c\x85\u2028\u2029]|^[ \u00a0]+|(?<=:)\u00a0", re.MULTILINE)
_DECIMALS = re.compile(r",[0-9]+(?![0-9]|\.[0-9])")
_WHOLE_PART = re.compile(r"(?<![0-9])(?<![0-9]\.)[0-9]+$")
_COLON = re.compile(r"\s*:")


@dataclass(frozen=True, slots=True)
class Scalar:
    text: str
    place: Place
    span: Span | None = field(default=None, compare=False, repr=False)

    def place_at(self, offset: int) -> Place:
        """Where `text[offset]` stands in the file."""
        place = self.place
        if self.span is None:
            return Place(place.file, place.line, place.column + offset, place.source_line)
        line, column = self.span.locate(offset)
        return Place(place.file, line + 1, column + 1, self.span.lines[line])


@dataclass(frozen=True, slots=True)
class Sequence:
    items: tuple[Node, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Mapping:
    entries: dict[str, Node]
    key_places: dict[str, Place]
    place: Place


Node = Scalar | Sequence | Mapping


def plain(node: Node) -> Any:
    """The node as ordinary strings, lists and dicts."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Sequence):
        return [plain(item) for item in node.items]
    return {key: plain(value) for key, value in node.entries.items()}


def read_yaml(path: str | Path) -> Node:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Node:
    """The one document of a YAML text. An empty one is an empty scalar."""
    check_size(len(text), file)
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    text = _ODD_SPACE.sub(lambda spaces: " " * len(spaces[0]), text)
    if sign := _UNPRINTABLE.search(text):
        cause = f"there is an invisible control character (U+{ord(sign[0]):04X}) here"
        raise CalcgraphError(cause, place_in(text, sign.start(), file), "retype this line")
    reader = _Reader(text, file)
    try:
        return reader.document()
    except yaml.MarkedYAMLError as error:
        raise reader.syntax_error(error) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise CalcgraphError(f"this is not valid YAML ({error})", Place(file)) from None


class _Reader:
    """Builds nodes from the parser's events, which run no constructor and resolve no type."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.lines = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.weight = 0
        self.aliased_weight = 0
        self.deepest = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self.events), 0, in_flow=False)
                if root is None:
                    root = node
                elif not isinstance(node, Scalar) or node.text:
                    raise CalcgraphError(
                        "a second YAML document starts here",
                        self._place(event.start_mark),
                        "remove the '---' line, or move what follows to a file of its own",
                    )
        return root or Scalar("", Place(self.file))

    def syntax_error(self, error: yaml.MarkedYAMLError) -> CalcgraphError:
        problem = f"{error.context or ''} {error.problem}".strip()
        place = start = self._place(error.problem_mark)
        if error.context_mark is not None:
            start = self._place(error.context_mark)
        if "simple key" in problem or ("quoted scalar" in problem and "escape" not in problem):
            place = start
        above = self.lines[place.line - 2] if place.line > 1 else ""
        column = place.column - 1
        if "flow" in problem and start.line != place.line:
            closing = "}" if "mapping" in problem else "]"
            if closing not in "".join(self.lines[start.line - 1 : place.line]):
                place, column = start, 0
        cause, fix = explain(problem, place.source_line, column, above)
        return CalcgraphError(cause, place, fix)

    def _place(self, mark: Any) -> Place:
        line = min(mark.line, len(self.lines) - 1)
        return Place(self.file, line + 1, mark.column + 1, self.lines[line])

    def _node(self, event: Any, depth: int, in_flow: bool) -> Node:
        place = self._place(event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), depth, place)
        if event.tag is not None:
            cause = "a value that starts with ! is a YAML tag, and tags are not allowed"
            raise CalcgraphError(cause, place, "remove the tag, or put the value in quotes")
        self.count += 1
        if self.count > MAX_NODES:
            cause = f"the file holds more than {MAX_NODES} keys and values"
            raise CalcgraphError(cause, place, "split it, or move long tables to CSV files")
        self._check_depth(depth, place)
        weight_before, deepest_before = self.weight, self.deepest
        self.weight += 1
        self.deepest = depth
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, place, in_flow)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(place, depth + 1, bool(event.flow_style))
        else:
            node = self._mapping(place, depth + 1, bool(event.flow_style))
        if event.anchor is not None:
            self.anchors[event.anchor] = (node, self.weight - weight_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def _check_depth(self, depth: int, place: Place) -> None:
        if depth > MAX_DEPTH:
            cause = f"lists and blocks are nested more than {MAX_DEPTH} deep"
            raise CalcgraphError(cause, place, "make the structure flatter")

    def _alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            raise CalcgraphError(
                f"*{anchor} is a YAML alias, and no complete &{anchor} stands above it",
                place,
                "if the star is part of the text, put the value in quotes",
            )
        node, weight, height = self.anchors[anchor]
        self._check_depth(depth + height, place)
        self.deepest = max(self.deepest, depth + height)
        self.weight += weight
        self.aliased_weight += weight
        if self.aliased_weight > MAX_ALIASED_NODES:
            cause = f"aliases repeat more than {MAX_ALIASED_NODES} keys and values"
            raise CalcgraphError(cause, place, "use fewer aliases of aliases")
        return node

    def _scalar(self, event: Any, place: Place, in_flow: bool) -> Scalar:
        text, start, end = event.value, event.start_mark, event.end_mark
        self.weight += len(text) // _CHARACTERS_PER_NODE
        if in_flow and not event.style and text:
            self._check_comma_after(text, end)
        if not event.style and start.line == end.line and event.anchor is None:
            return Scalar(text, place)
        first, last = (place.line - 1, start.column), (end.line, end.column)
        return Scalar(text, place, Span(text, event.style or "", self.lines, first, last))

    def _check_comma_after(self, text: str, end: Any) -> None:
        line = self.lines[end.line]
        if not line.startswith(",", end.column):
            return
        decimals = _DECIMALS.match(line, end.column)
        if decimals and (whole := _WHOLE_PART.search(text[-40:])):
            number = whole[0] + decimals[0]
            raise CalcgraphError(
                f"inside [...] or {{...}} a comma separates values, so the decimal comma "
                f"splits {number} in two",
                self._place(end),
                f"write {number.replace(',', '.')}, or put the whole value in quotes; "
                "if these are two values, add a space after the comma",
            )
        if text.count("(") > text.count(")"):
            raise self._split_by_comma(text, self._place(end))

    def _split_by_comma(self, text: str, place: Place) -> CalcgraphError:
        return CalcgraphError(
            f"inside [...] or {{...}} a comma ends the value, here after {quoted(text)}",
            place,
            "put the whole value in quotes",
        )

    def _sequence(self, place: Place, depth: int, in_flow: bool) -> Sequence:
        items = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._node(event, depth, in_flow))
        return Sequence(tuple(items), place)

    def _mapping(self, place: Place, depth: int, in_flow: bool) -> Mapping:
        entries: dict[str, Node] = {}
        key_places: dict[str, Place] = {}
        value: Node | None = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self._node(event, depth, in_flow)
            if not isinstance(key, Scalar):
                cause = "a key must be plain text, not [...] or {...}"
                raise CalcgraphError(cause, key.place, "put it in quotes")
            if in_flow and not _COLON.match(self.lines[event.end_mark.line], event.end_mark.column):
                raise self._key_without_value(key, value)
            if key.text in entries:
                raise CalcgraphError(
                    f"the key '{key.text}' is given twice, first on line "
                    f"{key_places[key.text].line}",
                    self._place(event.start_mark),
                    "remove or rename one of the two",
                )
            value = entries[key.text] = self._node(next(self.events), depth, in_flow)
            key_places[key.text] = key.place
        return Mapping(entries, key_places, place)

    def _key_without_value(self, key: Scalar, previous: Node | None) -> CalcgraphError:
        if re.match(r"\w+:\S", key.text):
            fix = f"write {key.text.replace(':', ': ', 1)}"
            return CalcgraphError("there is no space after the colon", key.place, fix)
        if isinstance(previous, Scalar):
            return self._split_by_comma(previous.text, key.place)
        return CalcgraphError(
            f"'{key.text}' inside {{...}} has no value",
            key.place,
            "write {key: value}; if the braces are part of the text, put the value in quotes",
        )
