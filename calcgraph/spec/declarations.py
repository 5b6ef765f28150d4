"""What a file declares once its includes are merged in. Nothing is interpreted yet."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.expression.functions import BUILTINS, METHODS, ROUNDINGS
from calcgraph.expression.parser import RESERVED
from calcgraph.expression.tokens import WORD
from calcgraph.files.nodes import Mapping, Node, Scalar, plain
from calcgraph.files.text import read_text
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, items_of
from calcgraph.spec.library import locate_spec
from calcgraph.spec.steps import COMPUTING_KEYS, DEFINING_KEYS
from calcgraph.spec.validation import BROKEN, validated

DEEPEST_INCLUDE = 12
MOST_FILES = 200

_QUANTITY_KEYS = ("default", "range", "min", "max", "above", "below")
_INHERITED = ("manual", "layout")
_INHERITED_FROM_PARTS = ("variants", "note", "assumed", "warning")
# What a step keeps of the included one whose formula it replaces.
_DESCRIBING_KEYS = ("text", "name", "symbol", "unit", "args", "digits", "decimals")
# Older specs define functions of these names, so a spec's own takes the built-in's place.
_REPLACEABLE = {"mean", "stdev", "student", "slope", "intercept", "atan2", "mod"}
_BUILT_IN = {*BUILTINS, *METHODS, *ROUNDINGS, "diff", "new", "other", "passed"} - _REPLACEABLE
_KEY = re.compile(rf"({WORD})\s*(?:\(\s*({WORD}(?:\s*,\s*{WORD})*)\s*\))?")


@dataclass
class Declarations:
    """`names` holds inputs, steps and functions (whose keys end in `()`) in solution order.
    `instructions` and `sections` pair each with the conditions of the `include` steps that brought
    it. `shared_errata` are those of every included file."""

    path: Path
    root: Mapping
    names: dict[str, Entry] = field(default_factory=dict)
    tables: dict[str, Entry] = field(default_factory=dict)
    series: dict[str, Entry] = field(default_factory=dict)
    requirements: dict[Place, Entry] = field(default_factory=dict)
    errata: list[Node] = field(default_factory=list)
    shared_errata: dict[Place, Node] = field(default_factory=dict)
    editorial: dict[Place, Node] = field(default_factory=dict)
    conclusions: list[Node] = field(default_factory=list)
    instructions: dict[Place, tuple[Node, tuple[Node, ...]]] = field(default_factory=dict)
    sections: dict[Place, tuple[Node, tuple[Node, ...]]] = field(default_factory=dict)
    inherited: dict[str, Node] = field(default_factory=dict)


def _counts_in_unit(key: str, node: Node) -> bool:
    """Whether the value of this key would change with its entry's `unit`."""
    if key == "cases":
        return any("units" in as_mapping(case).entries for case in getattr(node, "items", ()))
    text = str(plain(node))
    is_fixed = text == "0" or re.search(r"[^\W\deE]|[°%]", text)
    return key == "units" or (key in _QUANTITY_KEYS and not is_fixed)


def overlaid(under: Mapping, over: Mapping) -> Mapping:
    old, new = (node.entries.get("unit") for node in (under, over))
    if old is not None and new is not None and plain(old) != plain(new):
        inherited = (item for item in under.entries.items() if item[0] not in over.entries)
        if stale := [f"`{key}`" for key, node in inherited if _counts_in_unit(key, node)]:
            raise CalcgraphError(
                Message("spec.unit_of_included", stale=list(stale), old=plain(old), new=plain(new)),
                new.place,
            )
    places = {**under.key_places, **over.key_places}
    return Mapping({**under.entries, **over.entries}, places, over.place)


class Sources:
    """The files of one assignment, each read once, and the faults found in them."""

    def __init__(self, home: Path) -> None:
        self.home = home
        # That of the assignment, once its file is read.
        self.language = "en"
        self.has_editorial = False
        self.faults: list[Fault] = []
        self.files: list[Path] = []
        self._read: dict[Path, Declarations] = {}
        self._open: list[Path] = []

    def referenced(self, reference: Node) -> Declarations:
        path = locate_spec(as_scalar(reference), self.home)
        if path.resolve() in self._open:
            chain = " → ".join(file.name for file in [*self._open, path])
            raise CalcgraphError(Message("spec.include_cycle", chain=chain), reference.place)
        if len(self._open) >= DEEPEST_INCLUDE or len(self._read) >= MOST_FILES:
            raise CalcgraphError(
                Message("spec.too_many_includes", limit=DEEPEST_INCLUDE, most=MOST_FILES),
                reference.place,
            )
        return self.read(path)

    def read(self, path: Path, text: str | None = None) -> Declarations:
        """`text` stands in for what the file holds."""
        key = path.resolve()
        if key not in self._read:
            self.files.append(path)
            root, faults = validated(read_text(path) if text is None else text, str(path))
            self.faults += faults
            self._open.append(key)
            try:
                self._read[key] = self._collect(Declarations(path, root))
            finally:
                self._open.pop()
        return self._read[key]

    def _collect(self, found: Declarations) -> Declarations:
        root = found.root
        for reference in items_of(root, "include"):
            self._merge(found, self.referenced(reference), None)
        own: list[tuple[str, Entry]] = []
        for section in ("given", "functions", "steps"):
            own += self._own(root, section)
        order: dict[str, None] = {}
        for name, entry in own:
            if "include" in entry.node.entries:
                included = self.referenced(entry.node.entries["include"])
                self._merge(found, included, entry.node)
                order[name] = None
                order |= {key: None for key, item in included.names.items() if not item.borrowed}
            else:
                if entry.section == "steps":
                    order.pop(name, None)
                order[name] = None
        for name, entry in own:
            found.names[name] = _override(found.names.get(name), entry)
        found.names = {name: found.names[name] for name in {**order, **found.names}}
        found.tables |= self._own(root, "tables")
        found.series |= self._own(root, "series")
        for node in items_of(root, "require"):
            found.requirements[node.place] = Entry("require", as_mapping(node), node.place)
        found.errata += items_of(root, "errata")
        found.conclusions += items_of(root, "conclusion")
        found.instructions |= {node.place: (node, ()) for node in items_of(root, "instructions")}
        sections = items_of(root, "sheet")
        replaced = set(map(_heading, sections)) - {""}
        found.sections = {k: v for k, v in found.sections.items() if _heading(v[0]) not in replaced}
        found.sections |= {node.place: (node, ()) for node in sections}
        if (editorial := root.entries.get("editorial")) is not None:
            found.editorial[editorial.place] = editorial
        found.inherited |= {
            key: node
            for key, node in root.entries.items()
            if key in (*_INHERITED, *_INHERITED_FROM_PARTS)
        }
        self._check_distinct(own)
        return found

    def _own(self, root: Mapping, section: str) -> list[tuple[str, Entry]]:
        found = []
        for key, node in entries_of(root, section).items():
            place = as_mapping(root.entries[section]).key_places[key]
            try:
                name, parameters = _split_key(key, section, place)
            except CalcgraphError as error:
                self.faults += error.faults
                continue
            if section == "steps" and not as_mapping(node).entries.keys().isdisjoint(
                COMPUTING_KEYS
            ):
                node = overlaid(_only(root, ("ref",)), as_mapping(node))
            entry = Entry(section, as_mapping(node), place, parameters, origins=frozenset([place]))
            found.append((name, entry))
        return found

    def _check_distinct(self, own: list[tuple[str, Entry]]) -> None:
        seen: dict[str, Entry] = {}
        for name, entry in own:
            if (first := seen.setdefault(name, entry)) is not entry:
                self.faults.append(
                    Fault(
                        Message(
                            "spec.defined_twice",
                            name=name,
                            section=first.section,
                            line=first.place.line,
                        ),
                        entry.place,
                    )
                )

    def _merge(self, found: Declarations, other: Declarations, step: Mapping | None) -> None:
        """Take in another file: whole at an `include` step, otherwise only as it is needed."""
        when = (step.entries["when"],) if step and "when" in step.entries else ()

        def brought(entry: Entry) -> Entry:
            if step is None or entry.borrowed:
                return replace(entry, borrowed=True)
            return replace(entry, conditions=(*when, *entry.conditions))

        own_names = {
            key.partition("(")[0].strip() + "()" * ("(" in key)
            for section in ("given", "steps", "functions", "tables", "series")
            for key in entries_of(found.root, section)
        }
        for target, source in (
            (found.names, other.names),
            (found.tables, other.tables),
            (found.series, other.series),
        ):
            for name, entry in source.items():
                present, entry = target.get(name), brought(entry)
                if present is None or entry.origins > present.origins:
                    target[name] = entry
                elif entry.origins == present.origins:
                    target[name] = present if entry.borrowed else entry
                elif not entry.origins < present.origins and name not in own_names:
                    self.faults.append(
                        Fault(
                            Message("spec.defined_in_both", name=name, place=present.place),
                            entry.place,
                        )
                    )
        for place, entry in other.requirements.items():
            if step is not None or place not in found.requirements:
                found.requirements[place] = brought(entry)
        is_part = "part" in other.root.entries
        found.shared_errata |= other.shared_errata | {node.place: node for node in other.errata}
        if is_part or step is not None:
            found.editorial |= other.editorial
            found.instructions |= {k: (n, (*when, *c)) for k, (n, c) in other.instructions.items()}
        if is_part:
            found.sections |= {k: (n, (*when, *c)) for k, (n, c) in other.sections.items()}
        if step is not None and is_part:
            found.errata += other.errata
            found.conclusions += other.conclusions
        found.inherited |= {k: v for k, v in other.inherited.items() if is_part or k in _INHERITED}


def _heading(section: Node) -> str:
    return str(plain(as_mapping(section).entries.get("heading", Scalar("", section.place))))


def _only(node: Mapping, keys: tuple[str, ...]) -> Mapping:
    return replace(node, entries={key: node.entries[key] for key in keys if key in node.entries})


def _override(included: Entry | None, own: Entry) -> Entry:
    if included is None:
        return own
    own = replace(own, origins=own.origins | included.origins)
    redefines = any(key in own.node.entries for key in (*DEFINING_KEYS, BROKEN))
    if included.section != own.section or own.section == "functions":
        return own
    if redefines:
        both = (included.node.entries.keys(), own.node.entries.keys())
        if any(keys.isdisjoint(("formula", "cases")) for keys in both):
            return own
        return replace(own, node=overlaid(_only(included.node, _DESCRIBING_KEYS), own.node))
    return replace(
        own,
        node=overlaid(included.node, own.node),
        parameters=included.parameters,
        conditions=included.conditions,
    )


def _split_key(key: str, section: str, place: Place) -> tuple[str, tuple[str, ...]]:
    match = _KEY.fullmatch(key)
    if match is None or (match[2] and section not in ("steps", "functions")):
        raise CalcgraphError(Message("spec.bad_name", key=key), place)
    word = match[1]
    if word in RESERVED or (match[2] and word in _BUILT_IN):
        raise CalcgraphError(Message("spec.reserved_name", word=word), place)
    if not match[2]:
        if section == "functions":
            raise CalcgraphError(Message("spec.no_arguments", key=key), place)
        return match[1], ()
    parameters = tuple(word.strip() for word in match[2].split(","))
    if len(set(parameters)) < len(parameters):
        raise CalcgraphError(Message("spec.argument_twice", key=key), place)
    return match[1] + "()", parameters
