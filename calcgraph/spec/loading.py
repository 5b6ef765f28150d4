"""From a file to a Spec."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from calcgraph.errors import CalcgraphError, gathering
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.assembly import Assembly
from calcgraph.spec.declarations import Sources
from calcgraph.spec.entries import as_mapping, as_scalar, items_of
from calcgraph.spec.expectations import read_erratum, read_example, read_invariant
from calcgraph.spec.library import identify
from calcgraph.spec.marking_rules import read_marking_rules
from calcgraph.spec.model import Conclusion, Remarks, Spec
from calcgraph.spec.namespace import Namespace, Workspace
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spec.random_rules import read_random_rules
from calcgraph.spelling import has_cyrillic

_Item = TypeVar("_Item")


def read_spec(path: Path, text: str | None = None) -> Spec:
    """The spec with the faults found so far; raises only where reading cannot go on.

    `text` stands in for what the file holds.
    """
    sources = Sources(path.parent)
    try:
        return _read(path, text, sources)
    except CalcgraphError as error:
        raise CalcgraphError.of([*sources.faults, *error.faults]) from None


def _read(path: Path, text: str | None, sources: Sources) -> Spec:
    declared = sources.read(path, text)
    root = declared.root
    settings = {**declared.inherited, **root.entries}

    def setting(key: str, default: str) -> str:
        return as_scalar(settings[key]).text if key in settings else default

    sources.language = setting("language", "ru" if has_cyrillic(setting("title", "")) else "en")
    space = Workspace(sources)
    names = Namespace(space, declared)
    reader = names.reader
    assembly = Assembly(space, names)
    if reader.flag(root.entries.get("part")):
        raise CalcgraphError(Message("spec.is_a_part"), root.key_places["part"])

    def each(nodes: tuple[Node, ...], read: Callable[[Node], _Item]) -> tuple[_Item, ...]:
        found = []
        for node in nodes:
            with gathering(sources.faults):
                found.append(read(node))
        return tuple(found)

    def records(nodes: tuple[Node, ...], read: Callable[[Mapping], _Item]) -> tuple[_Item, ...]:
        return each(nodes, lambda node: read(as_mapping(node)))

    def conclusion(node: Mapping) -> Conclusion:
        when = reader.formula(node.entries["when"]) if "when" in node.entries else None
        return Conclusion(reader.phrase(node.entries["text"]), when)

    assembly.take_own(names)
    for word, entry in declared.tables.items():
        if not entry.borrowed:
            with gathering(sources.faults):
                names.table(Scalar(word, entry.place))
    variants = assembly.variants(names)
    for word in variants.columns:
        names.take(word)
    find = each(items_of(root, "find"), lambda node: reader.name(node).name)
    conclusions = records(tuple(declared.conclusions), conclusion)
    find_input = assembly.find_input
    random = read_random_rules(root, reader, find_input)
    marking = read_marking_rules(root, reader)
    examples = records(items_of(root, "examples"), lambda n: read_example(n, reader, find_input))
    invariants = records(
        items_of(root, "invariants"), lambda node: read_invariant(node, reader, find_input)
    )
    errata = records(tuple(declared.errata), lambda node: read_erratum(node, reader))
    aim, statement, remarks = None, None, Remarks()
    with gathering(sources.faults):
        aim, statement = reader.phrase_at(root, "aim"), reader.phrase_at(root, "statement")
        remarks = reader.remarks(replace(root, entries=declared.inherited))
    assembly.finish()

    title = reader.label(root.entries["title"])

    return Spec(
        id=identify(path),
        path=path,
        title=title,
        language=sources.language,
        layout=setting("layout", "problem"),
        manual=reader.label(settings["manual"]) if "manual" in settings else None,
        section=reader.label_at(root, "section"),
        aim=aim,
        statement=statement,
        remarks=remarks,
        inputs=assembly.inputs(),
        steps=assembly.ordered_steps(),
        requirements=tuple(assembly.requirements),
        tables=space.tables,
        series=space.series,
        find=find,
        conclusions=conclusions,
        variants=variants,
        random=random,
        marking=marking,
        examples=examples,
        invariants=invariants,
        errata=errata,
        files=tuple(dict.fromkeys(sources.files)),
        phrases=tuple(item for item in space.phrases if isinstance(item, Phrase)),
        symbols=tuple(item for item in space.phrases if isinstance(item, Symbol)),
        faults=tuple(sources.faults),
        has_editorial=sources.has_editorial,
    )
