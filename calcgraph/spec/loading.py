"""From a file to a Spec."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from calcgraph.errors import CalcgraphError, gathering
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.assembly import Assembly
from calcgraph.spec.declarations import Sources
from calcgraph.spec.entries import as_mapping, as_scalar, items_of
from calcgraph.spec.errata import Erratum, read_erratum
from calcgraph.spec.expectations import read_example, read_invariant
from calcgraph.spec.library import identify
from calcgraph.spec.marking_rules import read_marking_rules
from calcgraph.spec.model import Conclusion, Remarks, Spec, Step
from calcgraph.spec.namespace import Namespace, Workspace
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spec.random_rules import read_random_rules
from calcgraph.spec.sheet import Sheet, read_instruction, read_section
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
    aim, statement, remarks = None, None, Remarks()
    with gathering(sources.faults):
        aim, statement = reader.phrase_at(root, "aim"), reader.phrase_at(root, "statement")
        remarks = reader.remarks(replace(root, entries=settings))
    sheet, shared_editorial = _sheet(names), _shared_editorial(names)
    assembly.finish()
    steps = assembly.ordered_steps()
    errata = records(tuple(declared.errata), lambda node: read_erratum(node, names, steps, True))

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
        steps=steps,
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
        shared_errata=tuple(_shared_errata(names, steps)),
        shared_editorial=shared_editorial,
        sheet=sheet,
        files=tuple(dict.fromkeys(sources.files)),
        phrases=tuple(item for item in space.phrases if isinstance(item, Phrase)),
        symbols=tuple(item for item in space.phrases if isinstance(item, Symbol)),
        faults=tuple(sources.faults),
        has_editorial=sources.has_editorial,
    )


def _solved_whole(names: Namespace) -> Iterator[Namespace]:
    """An assignment, and those that it uses with all their steps."""
    yield names
    for word, child in names.uses.items():
        is_whole = child.setting("take") != "needed" and not names.entries[word].borrowed
        if is_whole and child.parent is names:
            yield from _solved_whole(child)


def _sheet(root: Namespace) -> Sheet:
    faults, instructions, sections = root.space.sources.faults, [], []
    for names in _solved_whole(root):
        for node, conditions in names.declared.instructions.values():
            with gathering(faults):
                outer = names.outer_condition()
                instructions.append(read_instruction(node, conditions, names.reader, outer))
    for node, conditions in root.declared.sections.values():
        with gathering(faults):
            sections.append(read_section(as_mapping(node), conditions, root.reader))
    return Sheet(tuple(instructions), tuple(sections))


def _shared_editorial(root: Namespace) -> tuple[Remarks, ...]:
    own, found = root.declared.root.entries.get("editorial"), []
    for names in _solved_whole(root):
        for node in names.declared.editorial.values():
            with gathering(root.space.sources.faults):
                found += [] if node is own else [names.reader.editorial(node)]
    return tuple(found)


def _shared_errata(root: Namespace, steps: dict[str, Step]) -> Iterator[Erratum]:
    """Of a used assignment that is solved whole, all; of other files, those of the steps taken."""
    whole = list(_solved_whole(root))
    for names in root.space.namespaces:
        own = {node.place: node for node in names.declared.errata}
        for place, node in (names.declared.shared_errata | own).items():
            if names is not root or place not in own:
                erratum = read_erratum(as_mapping(node), names, steps, is_own=False)
                yield from [erratum] if erratum.steps or (place in own and names in whole) else []
