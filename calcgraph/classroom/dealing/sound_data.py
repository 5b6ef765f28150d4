"""Random data that pass the checks, raise no warning, and give each sheet its own answers."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import islice
from random import Random

from calcgraph.classroom.dealing.random_data import (
    MOST_DRAWS,
    Refusals,
    data_code,
    stream,
    with_random_rules,
)
from calcgraph.classroom.dealing.recipe import Data, Recipe
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.graph import ordering
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.solve.data import input_warnings
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.steps.check import Check

# How many sound draws are compared in the search for answers that nobody else has.
_MOST_CANDIDATES = 25
# An answer with fewer values than this share of the draws, such as a standard size, must repeat.
_LEAST_VARIETY = 0.25
_FEWEST_TO_COMPARE = 5


class SoundData:
    """Each draw takes account of the sheets that `accept` has been told of."""

    def __init__(self, plan: Plan, seed: str, language: str | None = None) -> None:
        self._plan, self._seed, self._language = with_random_rules(plan), seed, language
        self.recipe = Recipe(plan)
        spec, rules = plan.spec, plan.spec.random
        ignored = {name.name for name in rules.ignored}
        self._checks = [
            name
            for name, step in spec.steps.items()
            if isinstance(step, Check) and step.has_value and not step.hidden
            if name not in ignored
        ]
        self._failable = [name.name for name in rules.may_fail] or self._checks
        if rules.failing and not self._failable:
            raise CalcgraphError(Message("random.nothing_to_fail", assignment=spec.id))
        # A verdict that sums up a failed check fails with it.
        self._excused = {
            name
            for name in self._checks
            if not ordering.with_ancestors(plan.graph, [name]).isdisjoint(self._failable)
        }
        self._sheets = self._failed = self._candidates = 0
        self._codes: set[str] = set()
        self._held: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._seen: defaultdict[str, set[str]] = defaultdict(set)

    def draw(self, student: str, variant: str | None) -> Result:
        return self.best(stream(self._seed, student, ""), variant, {}, MOST_DRAWS)

    def best(
        self,
        random: Random,
        variant: str | None,
        fixed: Data,
        most_draws: int,
        also: Callable[[Result], object] = lambda _: None,
    ) -> Result:
        """`also` may refuse a draw by raising."""
        refusals, found = Refusals(self._plan, self.recipe.names), []
        is_settled = all(name in fixed for name in self.recipe.names)
        sound = self._sound(random, variant, fixed, refusals, 1 if is_settled else most_draws, also)
        for result in islice(sound, _MOST_CANDIDATES):
            found.append(result)
            self._candidates += 1
            for name, answer in self._answers(result).items():
                self._seen[name].add(answer)
            if not any(self._repeats(result)[:2]):
                break
        if not found:
            raise refusals.error()
        return min(found, key=self._repeats)

    def _sound(
        self,
        random: Random,
        variant: str | None,
        fixed: Data,
        refusals: Refusals,
        most_draws: int,
        also: Callable[[Result], object],
    ) -> Iterator[Result]:
        for _ in refusals.draws(most_draws):
            try:
                result = self.judged(variant, self.recipe.draw(random, variant, fixed))
                also(result)
            except CalcgraphError as error:
                refusals.add(error)
            else:
                yield result

    def judged(self, variant: str | None, given: Data) -> Result:
        """Raises unless these data suit the next sheet."""
        spec = self._plan.spec
        result = solve(self._plan, variant, given, language=self._language)
        warnings = input_warnings(spec, result.data)
        if unusual := [fault for fault in warnings if not given.keys().isdisjoint(fault.inputs)]:
            raise CalcgraphError.of(unusual)
        must_fail = self._failed < int(spec.random.failing * (self._sheets + 1) + 0.5)
        for name in self._checks:
            if _fails(result, name) and not (must_fail and name in self._excused):
                message = Message("random.check_fails", name=name)
                advice = Message("random.ignore_check", name=name)
                inputs = self._plan.inputs_behind([name])
                raise CalcgraphError(message, spec.steps[name].place, advice, inputs)
        if must_fail and not any(_fails(result, name) for name in self._failable):
            raise CalcgraphError(Message("random.none_fails", names=self._failable))
        return result

    def accept(self, result: Result) -> None:
        self._sheets += 1
        self._failed += any(_fails(result, name) for name in self._failable)
        self._codes.add(data_code(result.data))
        for name, answer in self._answers(result).items():
            self._held[name][answer] += 1

    def warnings(self) -> list[Fault]:
        """Of the answers that no drawn input reaches."""
        same = [
            name
            for name, counts in self._held.items()
            if len(counts) == 1 and counts.total() >= _FEWEST_TO_COMPARE
        ]
        message = Message("random.same_answer", names=same, assignment=self._plan.spec.id)
        return [Fault(message, is_warning=True)] if same else []

    def _answers(self, result: Result) -> dict[str, str]:
        """The numbers of `find`, roughly as the solution prints them."""
        answers = {}
        for name in self._plan.spec.find:
            value, unit = result.values.get(name), self._plan.spec.definition(name).unit
            items = value if isinstance(value, tuple) else (value,)
            if items and all(isinstance(item, float) for item in items):
                answers[name] = " ".join(f"{unit.from_si(item):.3g}" for item in items)
        return answers

    def _repeats(self, result: Result) -> tuple[bool, int, int]:
        """Whether the data are someone's already, how many answers needlessly are, and how many
        sheets share any answer."""
        shared = {name: self._held[name][text] for name, text in self._answers(result).items()}
        is_early = self._candidates < _MOST_CANDIDATES
        needless = sum(
            is_early
            or len(self._seen[name]) > len(self._held[name])
            or len(self._seen[name]) > _LEAST_VARIETY * self._candidates
            for name, count in shared.items()
            if count
        )
        return data_code(result.data) in self._codes, needless, sum(shared.values())


def _fails(result: Result, name: str) -> bool:
    verdict = result.values.get(name, True)
    return not (all(verdict) if isinstance(verdict, tuple) else verdict)
