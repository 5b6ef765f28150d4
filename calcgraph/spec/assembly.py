"""Reading every definition that an assignment needs, and gathering the faults."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

from calcgraph.errors import CalcgraphError, Place, gathering
from calcgraph.expression.tokens import DOTTED_WORD
from calcgraph.messages import Message
from calcgraph.spec.bindings import default_of, read_binding
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, results_of
from calcgraph.spec.inputs import read_input, read_value
from calcgraph.spec.model import Broken, Input, Requirement, Step, StepResult, Variants
from calcgraph.spec.namespace import Namespace, Workspace
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spec.properties import PROPERTY, read_property
from calcgraph.spec.requirements import read_requirement
from calcgraph.spec.steps import kind_of, read_step
from calcgraph.spec.steps.kind import read_result
from calcgraph.spec.steps.use import Binding
from calcgraph.spec.tables import read_variants
from calcgraph.spec.validation import BROKEN
from calcgraph.spelling import suggest
from calcgraph.units import ONE

MOST_STEPS = 20_000


class Assembly:
    def __init__(self, space: Workspace, root: Namespace) -> None:
        self.space, self.root = space, root
        self.faults = space.sources.faults
        self.steps: dict[str, Step] = {}
        self.requirements: list[Requirement] = []
        self._inputs: dict[tuple[Namespace, str], Input] = {}
        self._variants: dict[Namespace, Variants] = {}
        self._order: list[tuple[Namespace, str]] = []

    def take_own(self, names: Namespace) -> None:
        """Marks all that an assignment declares itself, in the order of its solution."""
        for word, entry in list(names.entries.items()):
            child = names.uses.get(word)
            if entry.borrowed or entry.section == "functions":
                continue
            if child is not None and child.parent is not names:
                continue
            names.take(word)
            self._order.append((names, word))
            if child is not None:
                with gathering(self.faults):
                    _check_use(child)
                if child.setting("take") != "needed":
                    self.take_own(child)
                for result, there in results_of(entry.node).items():
                    with gathering(self.faults):
                        names.value(result, there.place)
                        self._order.append(names.locate(result, there.place))

    def finish(self) -> None:
        """Reads what has been mentioned, until nothing new is."""
        waiting = [
            (names, entry)
            for names in self.space.namespaces
            for entry in names.declared.requirements.values()
        ]
        while True:
            while self.space.wanted:
                self._read(*self.space.wanted.popleft())
            due = [item for item in waiting if _applies(*item)]
            if not due:
                return
            waiting = [item for item in waiting if item not in due]
            for names, entry in due:
                with gathering(self.faults):
                    outer = names.outer_condition()
                    self.requirements.append(read_requirement(entry, names.reader, outer))

    def inputs(self) -> dict[str, Input]:
        words = [word for word in self.root.entries if (self.root, word) in self._inputs]
        return {word: self._with_default(self.root, word) for word in words}

    def ordered_steps(self) -> dict[str, Step]:
        placed = [names.global_name(word) for names, word in self._order]
        own = {name: self.steps[name] for name in placed if name in self.steps}
        rest = {n: replace(step, borrowed=True) for n, step in self.steps.items() if n not in own}
        return own | rest

    def find_input(self, word: str, place: Place) -> Input:
        known = _input_words(self.root)
        if word not in known:
            raise CalcgraphError(
                Message("spec.not_an_input", word=word), place, suggest(word, known)
            )
        self.root.take(word)
        return self._with_default(self.root, word)

    def variants(self, names: Namespace) -> Variants:
        if names not in self._variants:
            self._variants[names] = Variants()
            if (node := names.declared.inherited.get("variants")) is not None:
                with gathering(self.faults):
                    self._variants[names] = read_variants(
                        as_mapping(node),
                        names.reader,
                        lambda word: self._input(names, word),
                        _input_words(names),
                    )
        return self._variants[names]

    def _input(self, names: Namespace, word: str) -> Input:
        if (names, word) not in self._inputs:
            entry = names.entries[word]
            if BROKEN in entry.node.entries:
                raise CalcgraphError.of(self.faults)
            self._inputs[names, word] = read_input(
                word, entry, names.reader, names.declarer_of(word).table
            )
        return self._inputs[names, word]

    def _with_default(self, names: Namespace, word: str) -> Input:
        definition = self._input(names, word)
        if definition.default is not None:
            return definition
        first_row = next(iter(self.variants(names).rows.values()), {})
        first = next(iter(definition.choices), None)
        first_choice = None if first is None else read_value(definition, first)
        return replace(definition, default=first_row.get(word, first_choice))

    def _read(self, names: Namespace, word: str) -> None:
        entry, name = names.entries[word], names.global_name(word)
        if len(self.steps) > MOST_STEPS:
            raise CalcgraphError(Message("spec.too_many_steps", limit=MOST_STEPS), entry.place)
        if BROKEN not in entry.node.entries:
            with gathering(self.faults):
                if entry.section == "given" and names.parent is None:
                    self._input(names, word)
                else:
                    step = self._step(names, word, entry)
                    self.steps[name] = replace(step, owner=names.prefix.removesuffix("."))
                return
        # A stand-in with the declared unit lets the steps that follow be checked all the same.
        unit = ONE
        with suppress(CalcgraphError):
            unit = names.reader.unit(entry.node.entries.get("unit"))
        self.steps[name] = Broken(
            name=name, place=entry.place, symbol=Symbol(word, word), unit=unit
        )

    def _step(self, names: Namespace, word: str, entry: Entry) -> Step:
        name = names.global_name(word)
        if entry.section == "given":
            step = self._binding(names, word)
        elif entry.section == PROPERTY:
            step = read_property(names, word, entry)
        elif entry.source:
            source = names.entries[entry.source]
            result = read_result(name, word.removesuffix("()"), entry.node, names.reader).as_kind(
                StepResult, of=names.take(entry.source), when=names.condition_of(entry.source)
            )
            results = kind_of(source).results
            assert results is not None
            step = results.read(result, entry, source, names.reader)
        else:
            step = read_step(name, word, entry, names.reader, names.outer_condition())
            if word in names.uses and step.heading is None:
                child = names.uses[word]
                if child.setting("take") != "needed":
                    title = child.reader.label(child.declared.root.entries["title"])
                    step = replace(step, heading=title)
        label = _relabelled(step.label, names, word)
        return replace(step, symbol=_restyled(step.symbol, names, word, name), label=label)

    def _binding(self, names: Namespace, word: str) -> Step:
        parent, use = names.parent, names.use_node
        assert parent is not None and use is not None
        target = self._with_default(names, word)
        same = names.same_inputs()
        place = use.entries["use"].place
        if (node := entries_of(use, "with").get(word)) is not None:
            expr, place = read_binding(target, node, parent.reader), node.place
        elif same is None or word in same:
            expr = parent.value(word, place)
        else:
            expr = default_of(target, place)
        return Binding(
            name=names.global_name(word),
            place=place,
            symbol=target.symbol,
            formula=expr,
            when=names.outer_condition(),
            unit=target.unit,
            label=target.label,
            ref=target.ref,
            integer=target.integer,
            is_default=node is None and same is not None and word not in same,
            input=replace(target, name=names.global_name(word)),
        )


def _input_words(names: Namespace) -> list[str]:
    return [word for word, entry in names.entries.items() if entry.section == "given"]


def _restyled(symbol: Symbol, names: Namespace, word: str, name: str) -> Symbol:
    """The symbol as the `use` steps above it want it."""
    own = name.removesuffix("()") if "." not in name and names.parent else symbol.name
    word = word.removesuffix("()")
    while names.parent is not None and names.use_node is not None:
        if (chosen := entries_of(names.use_node, "symbols").get(word)) is not None:
            symbol = names.reader.symbol(chosen, own)
        elif (index := names.use_node.entries.get("index")) is not None:
            symbol = replace(
                symbol, indices=(*symbol.indices, names.reader.symbol(index, names.use))
            )
        names, word = names.parent, f"{names.use}.{word}"
    return symbol


def _relabelled(label: Phrase | None, names: Namespace, word: str) -> Phrase | None:
    while names.parent is not None and names.use_node is not None:
        if (chosen := entries_of(names.use_node, "names").get(word)) is not None:
            label = names.reader.label(chosen)
        names, word = names.parent, f"{names.use}.{word}"
    return label


def _check_use(child: Namespace) -> None:
    node = child.use_node
    assert node is not None
    inputs = _input_words(child)
    for word, value in entries_of(node, "with").items():
        if word not in inputs and word not in child.uses:
            raise CalcgraphError(
                Message("spec.not_an_input_there", word=word, stem=child.declared.path.stem),
                value.place,
                suggest(word, inputs),
            )
    for word in sorted((child.same_inputs() or set()).difference(inputs)):
        raise CalcgraphError(
            Message("spec.not_an_input_there", word=word, stem=child.declared.path.stem),
            node.entries["same"].place,
            suggest(word, inputs),
        )
    for word, value in (entries_of(node, "symbols") | entries_of(node, "names")).items():
        child.locate(word + "()" if word + "()" in child.entries else word, value.place)


def _applies(names: Namespace, entry: Entry) -> bool:
    """A borrowed requirement applies once all that it mentions has been taken."""
    if not entry.borrowed and not _only_needed(names):
        return True
    text = " ".join(
        as_scalar(node).text for node in (entry.node.entries["that"], *entry.all_conditions)
    )
    words = re.findall(DOTTED_WORD, re.sub(r"\"[^\"]*\"|'[^']*'", "", text))
    return bool(names.taken) and all(word in names.taken for word in words if word in names.entries)


def _only_needed(names: Namespace) -> bool:
    if names.parent is None:
        return False
    borrowed = names.parent.entries[names.use].borrowed
    return borrowed or names.setting("take") == "needed" or _only_needed(names.parent)
