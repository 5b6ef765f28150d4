"""The names of one assignment, and of each assignment that it uses."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Container
from dataclasses import dataclass, field, replace

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.functions import BUILTINS, METHODS, ROUNDINGS
from calcgraph.expression.parser import require_count
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping, Scalar
from calcgraph.messages import Message
from calcgraph.spec.declarations import Declarations, Sources, overlaid
from calcgraph.spec.entries import Entry, as_scalar, entries_of, items_of, results_of
from calcgraph.spec.formulas import read_body
from calcgraph.spec.model import CaseLabel, Series, Table
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spec.properties import property_entry
from calcgraph.spec.reader import Reader, checked_size
from calcgraph.spec.steps import kind_of
from calcgraph.spec.tables import read_series, read_table
from calcgraph.spec.validation import BROKEN
from calcgraph.spelling import suggest

DEEPEST_USE = 6
MOST_USES = 100
DEEPEST_FUNCTIONS = 12

_OTHER_SPELLINGS = {
    **{"tg": "tan", "ctg": "cot", "arctg": "atan", "arctan": "atan", "arcsin": "asin"},
    **{
        "arccos": "acos",
        "log10": "lg",
        "round": "round_nearest",
        "len": "count",
        "avg": "mean",
        "average": "mean",
        "std": "stdev",
    },
}


@dataclass
class Workspace:
    """What all the namespaces of one assignment share while it is read."""

    sources: Sources
    phrases: list[Phrase | Symbol] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    renames: dict[str, str] = field(default_factory=dict)
    namespaces: list[Namespace] = field(default_factory=list)
    # Definitions are read only once something mentions them.
    wanted: deque[tuple[Namespace, str]] = field(default_factory=deque)


class Namespace:
    """Resolves words to the global names of the merged spec."""

    def __init__(
        self,
        space: Workspace,
        declared: Declarations,
        parent: Namespace | None = None,
        use: str = "",
    ) -> None:
        self.space, self.declared, self.parent, self.use = space, declared, parent, use
        self.prefix: str = f"{parent.prefix}{use}." if parent else ""
        self.use_node: Mapping | None = parent.entries[use].node if parent else None
        self.reader = Reader(self, space.sources, space.phrases, self.table, self._series)
        self.entries: dict[str, Entry] = dict(declared.names)
        self.taken: set[str] = set()
        self.uses: dict[str, Namespace] = {}
        self.results: dict[str, tuple[Namespace, Scalar]] = {}
        self._functions: dict[str, tuple[tuple[Variable, ...], Expr]] = {}
        self._lenders: dict[str, Namespace] = {}
        self._expanding: list[str] = []
        space.namespaces.append(self)
        for word, entry in declared.names.items():
            if entry.section == "steps" and "use" in entry.node.entries:
                self._open_use(word, entry)
            elif entry.section == "steps":
                self._declare_results(word, entry)

    def setting(self, key: str) -> str:
        """A plain key of the `use` step that opened this namespace."""
        node = self.use_node.entries.get(key) if self.use_node else None
        return node.text if isinstance(node, Scalar) else ""

    def _declare_results(self, step: str, entry: Entry) -> None:
        results = kind_of(entry).results
        for word, (node, parameters) in results.declare(entry).items() if results else ():
            self._require_free(word, node.place)
            self.entries[word] = Entry("results", node, node.place, parameters, True, source=step)

    def _require_free(self, word: str, place: Place) -> None:
        if word in self.results or (word in self.entries and not self.entries[word].borrowed):
            raise CalcgraphError(Message("spec.already_defined", word=word), place)
        self.entries.pop(word, None)

    def _open_use(self, word: str, entry: Entry) -> None:
        reference = entry.node.entries["use"]
        if self.prefix.count(".") >= DEEPEST_USE or len(self.space.namespaces) > MOST_USES:
            raise CalcgraphError(
                Message("spec.too_many_uses", limit=DEEPEST_USE, most=MOST_USES), reference.place
            )
        declared = self.space.sources.referenced(reference)
        child = self.uses[word] = self._handed_in(word, declared) or Namespace(
            self.space, declared, self, word
        )
        same = entry.node.entries.get("same")
        if isinstance(same, Scalar) and same.text == "all":
            self._adopt_inputs(child, entries_of(entry.node, "with").keys())
        for here, there in results_of(entry.node).items():
            self._require_free(here, there.place)
            self.results[here] = child, as_scalar(there)
            if child.parent is self:
                owner, inner = child.locate(as_scalar(there).text, there.place)
                self.space.renames[owner.global_name(inner)] = self.prefix + here

    def _handed_in(self, word: str, declared: Declarations) -> Namespace | None:
        """`with` may replace an inner `use` by one that the outer assignment already has."""
        given = entries_of(self.use_node, "with").get(word) if self.use_node else None
        if given is None or self.parent is None:
            return None
        existing = self.parent.uses.get(as_scalar(given).text)
        if existing is None or existing.declared is not declared:
            raise CalcgraphError(
                Message("spec.other_use", word=word, stem=declared.path.stem), given.place
            )
        return existing

    def _adopt_inputs(self, child: Namespace, bound: Container[str]) -> None:
        for word, entry in child.entries.items():
            if entry.section != "given" or word in bound or word in self.results:
                continue
            own = self.entries.get(word)
            if own is None or "choices" not in own.node.entries:
                self._lenders.setdefault(word, child)
            if own is None:
                self.entries[word] = replace(entry, borrowed=True)
            elif own.section == "given":
                self.entries[word] = replace(own, node=overlaid(entry.node, own.node))

    def declarer_of(self, word: str) -> Namespace:
        """Whose tables an input's `choices` name: an adopted input keeps its first owner's."""
        return self._lenders[word].declarer_of(word) if word in self._lenders else self

    def same_inputs(self) -> set[str] | None:
        """The inputs that the `use` step passes on by name; None for all."""
        if self.setting("same") == "all":
            return None
        listed = items_of(self.use_node, "same") if self.use_node else ()
        return {as_scalar(item).text for item in listed} | ({self.setting("same")} - {""})

    def global_name(self, word: str) -> str:
        name = self.prefix + word
        while name in self.space.renames:
            name = self.space.renames[name]
        return name

    def locate(self, word: str, place: Place) -> tuple[Namespace, str]:
        """The namespace that defines a word, and its key there."""
        head, _, rest = word.partition(".")
        if rest and head in self.uses:
            return self.uses[head].locate(rest, place)
        if word in self.results:
            child, there = self.results[word]
            return child.locate(there.text, there.place)
        if rest and word not in self.entries and self.declares(head):
            owner, row = self.locate(head, place)
            if (entry := property_entry(row, owner.entries[row], rest, place)) is not None:
                owner.entries.setdefault(f"{row}.{rest}", entry)
                return owner, f"{row}.{rest}"
        if word not in self.entries:
            raise self._unknown(word, place)
        return self, word

    def _unknown(self, word: str, place: Place) -> CalcgraphError:
        if word.endswith("()"):
            word = word.removesuffix("()")
            known = [key[:-2] for key in self.entries if key.endswith("()")]
            fix = suggest(word, [*known, *BUILTINS, *METHODS, *ROUNDINGS])
            if word == "log":
                fix = Message("spec.which_logarithm")
            elif word in _OTHER_SPELLINGS:
                fix = Message("spec.write_instead", name=_OTHER_SPELLINGS[word])
            elif word in self.entries:
                fix = Message("spec.is_a_value", word=word)
            return CalcgraphError(Message("spec.unknown_function", word=word), place, fix)
        known = [key for key in (*self.entries, *self.results) if not key.endswith("()")]
        fix = suggest(word, known)
        if word == "e":
            fix = Message("spec.power_of_e")
        elif word + "()" in self.entries:
            fix = Message("spec.is_a_function", word=word)
        elif any(word in _choice_words(entry) for entry in self.entries.values()):
            fix = Message("spec.quote_choice", word=word)
        return CalcgraphError(Message("spec.unknown_name", word=word), place, fix)

    def take(self, word: str) -> str:
        if word not in self.taken:
            self.taken.add(word)
            self.space.wanted.append((self, word))
        return self.global_name(word)

    def declares(self, word: str) -> bool:
        entry = self.entries.get(word)
        return word in self.results or (entry is not None and _has_value(entry))

    def value(self, word: str, place: Place) -> Expr:
        if (lookup := self._lookup(word, (), place)) is not None:
            return lookup
        owner, key = self.locate(word, place)
        if not _has_value(owner.entries[key]):
            raise CalcgraphError(Message("spec.no_value", word=word), place)
        return tree.Name(name=owner.take(key), place=place)

    def call(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr:
        if (lookup := self._lookup(word, args, place)) is not None:
            return lookup
        owner, key = self.locate(word + "()", place)
        entry = owner.entries[key]
        require_count(word, args, len(entry.parameters), len(entry.parameters), place)
        if not _has_value(entry):
            raise CalcgraphError(Message("spec.no_value", word=word), place)
        if entry.section != "functions":
            return tree.Apply(args, name=owner.take(key), place=place)
        variables, body = owner._function(key, place)
        written_out = tree.bind(body, dict(zip(variables, args, strict=True)))
        return checked_size(replace(written_out, place=place))

    def _function(self, key: str, place: Place) -> tuple[tuple[Variable, ...], Expr]:
        if key not in self._functions:
            entry = self.entries[key]
            if key in self._expanding or len(self._expanding) >= DEEPEST_FUNCTIONS:
                chain = " → ".join([*self._expanding, key])
                raise CalcgraphError(Message("spec.function_cycle", chain=chain), place)
            _require_sound(entry, key)
            variables = tuple(map(Variable, entry.parameters))
            self._expanding.append(key)
            try:
                unit = self.reader.unit(entry.node.entries.get("unit"))
                body = read_body(entry.node, self.reader, variables, unit)
            finally:
                self._expanding.pop()
            if (ref := self.reader.label_at(entry.node, "ref")) and not isinstance(
                body, tree.Cases
            ):
                body = tree.Cases((tree.Otherwise(), body), labels=(CaseLabel(ref=ref),))
            self._functions[key] = variables, body
        return self._functions[key]

    def table(self, reference: Scalar) -> Table:
        word, name = reference.text, self.prefix + reference.text
        if word not in self.declared.tables:
            raise CalcgraphError(
                Message("spec.no_table", word=word),
                reference.place,
                suggest(word, self.declared.tables),
            )
        if name not in self.space.tables:
            _require_sound(self.declared.tables[word], word)
            self.space.tables[name] = read_table(name, self.declared.tables[word], self.reader)
        return self.space.tables[name]

    def _lookup(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr | None:
        head, _, column = word.partition(".")
        if not column or head not in self.declared.tables:
            return None
        if not args and head in self.entries and "pick" in self.entries[head].node.entries:
            return None  # a pick may have the name of its table
        table = self.table(Scalar(head, place))
        if column not in table.columns:
            raise CalcgraphError(
                Message("spec.no_column", head=head, column=column),
                place,
                suggest(column, table.columns),
            )
        if args:
            require_count(word, args, len(table.keys), len(table.keys), place)
        return tree.Lookup(args, table=table.name, column=column, place=place)

    def series(self, word: str) -> str | None:
        if word not in self.declared.series:
            return None
        name = self.prefix + word
        if name not in self.space.series:
            _require_sound(self.declared.series[word], word)
            self.space.series[name] = read_series(name, self.declared.series[word], self.reader)
        return name

    def _series(self, word: str) -> Series | None:
        name = self.series(word)
        return None if name is None else self.space.series[name]

    def quoting(self, function: str) -> Callable[[str, Place], Expr] | None:
        return self._passed if function == "passed" else None

    def _passed(self, word: str, place: Place) -> Expr:
        if word not in self.uses:
            raise CalcgraphError(
                Message("spec.not_a_use", word=word), place, suggest(word, self.uses)
            )
        verdicts = tuple(self.uses[word]._verdicts(place))
        if not verdicts:
            raise CalcgraphError(Message("spec.no_checks", word=word), place)
        return tree.Call((tree.ListOf(verdicts, place=place),), function="all", place=place)

    def _verdicts(self, place: Place) -> list[Expr]:
        found: list[Expr] = []
        for word, entry in list(self.entries.items()):
            if word in self.uses and self.uses[word].parent is self:
                found += self.uses[word]._verdicts(place)
            elif "check" in entry.node.entries and not entry.borrowed:
                verdict = self.value(word, place)
                if (when := self.condition_of(word)) is not None:
                    skipped = tree.Logic((when,), word="not", place=place)
                    verdict = tree.Logic((skipped, verdict), word="or", place=place)
                found.append(verdict)
        return found

    def outer_condition(self) -> Expr | None:
        return self.parent.condition_of(self.use) if self.parent else None

    def condition_of(self, word: str) -> Expr | None:
        entry = self.entries[word]
        return self.reader.condition(entry.all_conditions, self.outer_condition())


def _has_value(entry: Entry) -> bool:
    if entry.section != "steps" or BROKEN in entry.node.entries:
        return True
    kind = kind_of(entry)
    return kind.has_value or (not kind.marks and "unit" in entry.node.entries)


def _choice_words(entry: Entry) -> list[str]:
    listed = [item.text for item in items_of(entry.node, "choices") if isinstance(item, Scalar)]
    return [*listed, *entries_of(entry.node, "choices")]


def _require_sound(entry: Entry, word: str) -> None:
    if BROKEN in entry.node.entries:
        raise CalcgraphError(Message("spec.unusable", word=word), entry.place)
