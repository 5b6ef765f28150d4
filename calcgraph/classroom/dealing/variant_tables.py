"""Tables of sound variants, for one assignment or for a family that shares its inputs."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from random import Random

from calcgraph.classroom.dealing.random_data import MOST_DRAWS, data_code, stream
from calcgraph.classroom.dealing.recipe import Data
from calcgraph.classroom.dealing.sound_data import SoundData
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.solve.data import complete_data
from calcgraph.solve.solver import Result
from calcgraph.spec.inputs import read_value, typed
from calcgraph.spec.model import Datum, Input, Spec
from calcgraph.spelling import fold, suggest

# In a family, an assignment that cannot suit those before it has the whole variant drawn again.
_DRAWS_FOR_A_MEMBER = 300
_MOST_RESTARTS = 60


@dataclass(frozen=True)
class VariantTable:
    spec: Spec
    rows: Mapping[str, Data]


@dataclass(frozen=True)
class VariantTables:
    """`apart` are the names that mean different inputs in different tables."""

    tables: Sequence[VariantTable]
    apart: Sequence[str]
    warnings: Sequence[Fault]


def variant_tables(
    plans: Sequence[Plan],
    count: int | None,
    seed: str,
    like: Spec | None = None,
    shared: Collection[str] = (),
    progress: Callable[[int, int], None] = lambda *_: None,
) -> VariantTables:
    """Inputs of the same name and wording are one input, and so are those named in `shared`.
    The variants of `like` lend their labels and values."""
    family = _Family(plans, seed, like, shared)
    labels = [str(number) for number in range(1, (count or 30) + 1)]
    if like is not None:
        if not like.variants.rows or like.variants.code:
            raise CalcgraphError(Message("random.like_no_table", assignment=like.id))
        labels = list(like.variants.rows)[:count]
    drawn = {}
    # Shuffled, so that a variant's number does not tell whether it fails.
    for label in sorted(labels, key=lambda label: stream(seed, label, "order").random()):
        try:
            drawn[label] = family.variant(stream(seed, label, ""), label)
        except CalcgraphError as error:
            subject = Message("dealing.variant", label=label)
            raise CalcgraphError.of(fault.about(subject) for fault in error.faults) from None
        progress(len(drawn), len(labels))
    tables, warnings = [], family.warnings()
    for index, plan in enumerate(plans):
        results = [drawn[label][index] for label in labels]
        names = [name for name in plan.spec.inputs if any(name in r.given for r in results)]
        rows = [{name: result.data[name] for name in names} for result in results]
        tables.append(VariantTable(plan.spec, dict(zip(labels, rows, strict=True))))
        if (distinct := len(set(map(data_code, rows)))) < len(rows):
            message = Message("random.repeats", assignment=plan.spec.id, count=distinct)
            warnings.append(Fault(message, is_warning=True))
    return VariantTables(tables, family.apart, warnings)


class _Family:
    def __init__(
        self, plans: Sequence[Plan], seed: str, like: Spec | None, shared: Collection[str]
    ) -> None:
        self._like, self._shared = like, shared
        self._members = [(plan.spec, SoundData(plan, seed)) for plan in plans]
        specs = [*(plan.spec for plan in plans), *([like] if like else [])]
        meanings: dict[str, set[Hashable]] = {}
        for definition in (definition for spec in specs for definition in spec.inputs.values()):
            meanings.setdefault(definition.name, set()).add(self._meaning(definition))
        for name in shared:
            if name not in meanings:
                message = Message("random.unknown_shared", name=name)
                raise CalcgraphError(message, fix=suggest(name, meanings))
            if len(meanings[name]) > 1:
                raise CalcgraphError(Message("random.cannot_share", name=name))
        varied = {name for _, drawer in self._members for name in drawer.recipe.names}
        varied |= set(like.variants.columns if like else ())
        self.apart = [name for name in meanings if len(meanings[name]) > 1 and name in varied]

    def _meaning(self, definition: Input) -> Hashable:
        is_worded = definition.label and definition.name not in self._shared
        wording = fold(definition.label.text) if definition.label and is_worded else ""
        kind = definition.unit.dimension, definition.is_list, definition.is_choice
        return definition.name, kind, wording

    def warnings(self) -> list[Fault]:
        found = [fault for _, drawer in self._members for fault in drawer.warnings()]
        apart = Fault(Message("random.drawn_apart", names=self.apart), is_warning=True)
        return found + [apart] * bool(self.apart)

    def variant(self, random: Random, label: str) -> list[Result]:
        lent: dict[Hashable, Datum] = {}
        if like := self._like:
            data = complete_data(like, label, {})
            lent = {self._meaning(like.inputs[name]): datum for name, datum in data.items()}
        for restarts_left in reversed(range(_MOST_RESTARTS)):
            settled = dict(lent)
            for index, (spec, drawer) in enumerate(self._members):
                most = _DRAWS_FOR_A_MEMBER if index else MOST_DRAWS
                earlier = partial(self._judge_earlier, index, settled)
                try:
                    result = drawer.best(random, None, self._own(spec, settled), most, earlier)
                except CalcgraphError as error:
                    if index and restarts_left:
                        break
                    raise CalcgraphError.of(f.about(spec.id) for f in error.faults) from None
                settled |= self._common(result)
            else:
                break
        results = [drawer.judged(None, self._own(spec, settled)) for spec, drawer in self._members]
        for (_, drawer), result in zip(self._members, results, strict=True):
            drawer.accept(result)
        return results

    def _judge_earlier(self, index: int, settled: Mapping[Hashable, Datum], result: Result) -> None:
        """An assignment may draw an input that one before it takes, and does not draw."""
        fresh = {key: datum for key, datum in self._common(result).items() if key not in settled}
        for spec, drawer in self._members[:index]:
            if self._own(spec, fresh):
                drawer.judged(None, self._own(spec, {**settled, **fresh}))

    def _common(self, result: Result) -> dict[Hashable, Datum]:
        inputs = result.plan.spec.inputs
        return {self._meaning(inputs[name]): datum for name, datum in result.given.items()}

    def _own(self, spec: Spec, settled: Mapping[Hashable, Datum]) -> dict[str, Datum]:
        return {
            name: read_value(definition, typed(settled[key]), definition.place)
            for name, definition in spec.inputs.items()
            if (key := self._meaning(definition)) in settled
        }
