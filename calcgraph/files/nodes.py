"""YAML as text, lists and mappings that know their place. No scalar is given a type here."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.spans import Span
from calcgraph.files.text import check_size, place_in, read_text
from calcgraph.files.yaml_hints import explain, lost_words, quoted
from calcgraph.messages import Message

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
_TRAILING_COMMENT = re.compile(r"^[ \t]*[^\s#].*[ \t]#", re.MULTILINE)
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
    text = _with_plain_spaces(text)
    if sign := _UNPRINTABLE.search(text):
        cause = Message("yaml.control_character", code=f"{ord(sign[0]):04X}")
        raise CalcgraphError(cause, place_in(text, sign.start(), file))
    reader = _Reader(text, file)
    try:
        return reader.document()
    except yaml.MarkedYAMLError as error:
        raise reader.syntax_error(error) from None
    except (yaml.YAMLError, ValueError, OverflowError):
        raise CalcgraphError(Message("yaml.invalid"), Place(file)) from None


def yaml_warnings(text: str, file: str, root: Node | None = None) -> list[Fault]:
    """The sentences of a valid YAML text that a ` #` cuts short. `root` is the text, if parsed."""
    if not _TRAILING_COMMENT.search(text):
        return []
    warnings = []
    for keys, scalar in _scalars(root or parse_yaml(text, file), ()):
        if scalar.span and scalar.span.style:
            continue
        end = scalar.place_at(max(len(scalar.text) - 1, 0))
        after = end.source_line[end.column - (not scalar.text) :]
        if lost := lost_words(keys, scalar.text, after):
            place = replace(end, column=len(end.source_line) - len(after.lstrip()) + 1)
            whole = quoted(f"{scalar.text} {lost}".strip())
            cause = Message("yaml.cut_at_hash", lost=lost, quoted=whole)
            warnings.append(Fault(cause, place, is_warning=True))
    return list(dict.fromkeys(warnings))


def _scalars(node: Node, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Scalar]]:
    if isinstance(node, Scalar):
        yield keys, node
    elif isinstance(node, Sequence):
        for item in node.items:
            yield from _scalars(item, keys)
    else:
        for key, value in node.entries.items():
            yield from _scalars(value, (*keys, key))


def _with_plain_spaces(text: str) -> str:
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    return _ODD_SPACE.sub(lambda spaces: " " * len(spaces[0]), text)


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
                        Message("yaml.second_document"), self._place(event.start_mark)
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
        return CalcgraphError(explain(problem, place.source_line, column, above), place)

    def _place(self, mark: Any) -> Place:
        line = min(mark.line, len(self.lines) - 1)
        return Place(self.file, line + 1, mark.column + 1, self.lines[line])

    def _node(self, event: Any, depth: int, in_flow: bool) -> Node:
        place = self._place(event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), depth, place)
        if event.tag is not None:
            raise CalcgraphError(Message("yaml.tag"), place)
        self.count += 1
        if self.count > MAX_NODES:
            raise CalcgraphError(Message("yaml.too_many_values", limit=MAX_NODES), place)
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
            raise CalcgraphError(Message("yaml.too_deep", limit=MAX_DEPTH), place)

    def _alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            raise CalcgraphError(Message("yaml.unknown_alias", anchor=anchor), place)
        node, weight, height = self.anchors[anchor]
        self._check_depth(depth + height, place)
        self.deepest = max(self.deepest, depth + height)
        self.weight += weight
        self.aliased_weight += weight
        if self.aliased_weight > MAX_ALIASED_NODES:
            raise CalcgraphError(Message("yaml.too_many_aliases", limit=MAX_ALIASED_NODES), place)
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
            cause = Message("yaml.decimal_comma", number=number, pointed=number.replace(",", "."))
            raise CalcgraphError(cause, self._place(end))
        if text.count("(") > text.count(")"):
            raise self._split_by_comma(text, self._place(end))

    def _split_by_comma(self, text: str, place: Place) -> CalcgraphError:
        return CalcgraphError(Message("yaml.comma_ends_value", value=quoted(text)), place)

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
                raise CalcgraphError(Message("yaml.compound_key"), key.place)
            if in_flow and not _COLON.match(self.lines[event.end_mark.line], event.end_mark.column):
                raise self._key_without_value(key, value)
            if key.text in entries:
                cause = Message("yaml.key_twice", key=key.text, line=key_places[key.text].line)
                raise CalcgraphError(cause, self._place(event.start_mark))
            value = entries[key.text] = self._node(next(self.events), depth, in_flow)
            key_places[key.text] = key.place
        return Mapping(entries, key_places, place)

    def _key_without_value(self, key: Scalar, previous: Node | None) -> CalcgraphError:
        if re.match(r"\w+:\S", key.text):
            cause = Message("yaml.no_space_after_colon", spaced=key.text.replace(":", ": ", 1))
            return CalcgraphError(cause, key.place)
        if isinstance(previous, Scalar):
            return self._split_by_comma(previous.text, key.place)
        return CalcgraphError(Message("yaml.key_without_value", key=key.text), key.place)
