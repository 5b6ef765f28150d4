"""All the tests of one assignment, the cheapest first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from math import ceil, inf

from calcgraph.errors import CalcgraphError
from calcgraph.graph.loading import load_plan
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.spec.model import Spec
from calcgraph.verify.checking import expectation_faults
from calcgraph.verify.testing.draws import Draws
from calcgraph.verify.testing.examples import (
    case_of,
    example_failures,
    refused_variants,
    variant_sample,
)
from calcgraph.verify.testing.failures import Case, Failure, command
from calcgraph.verify.testing.invariants import CompiledInvariant
from calcgraph.verify.testing.other_assignment import Loader
from calcgraph.verify.testing.search import (
    BUDGET,
    Effort,
    Property,
    Skipped,
    Solutions,
    Trial,
    search,
    try_each,
)
from calcgraph.verify.testing.soundness import Soundness

_SOLVED_DRAWS = 100
_COMPARED_DRAWS = 8
_PRINTED_DRAWS = 5
_MOST_FAILED_VARIANTS = 3


class SpecTests:
    """`counts` says what has been run so far. A `share` below 1 makes only that part of the usual
    draws, and solves only the first variants of a very costly assignment."""

    def __init__(
        self, plan: Plan, load: Loader = load_plan, shrinks: bool = True, share: float = 1.0
    ) -> None:
        self._share = share
        self.plan, self.spec, self.load, self.shrinks = plan, plan.spec, cache(load), shrinks
        self.counts: Counter[str] = Counter()
        self.solutions = Solutions()
        errors = list(expectation_faults(plan, self.load))
        if errors:
            raise CalcgraphError.of(errors)

    def failures(self) -> Iterator[Failure]:
        """A fault that several tests meet is reported once."""
        seen = set()
        for stage in (
            self.examples,
            self.variants,
            self.invariants,
            self.drawn_data,
            self.built_in,
        ):
            for failure in stage():
                fault = failure.fault
                if (key := (fault.place or fault.message, fault.kind)) not in seen:
                    seen.add(key)
                    yield failure

    def tally(self) -> list[Message]:
        counts = self.counts
        said = (
            Message("testing.examples", count=counts["example"]),
            Message("testing.variants", count=counts["variant"]),
            Message("testing.invariants", count=counts["invariant"]),
            Message("testing.draws", count=counts["draw"]),
            Message("testing.printed_lines", count=counts["printed line"]),
        )
        return [message for message in said if message.fields["count"]]

    def examples(self) -> Iterator[Failure]:
        for example in self.spec.examples:
            self.counts["example"] += 1
            yield from example_failures(self.plan, example, self.solutions)

    def variants(self) -> Iterator[Failure]:
        """The defaults too, as `solve` takes them when no variant is named."""
        spec, trial, failed = self.spec, Trial(self.solutions), 0
        labels: list[str | None] = [*variant_sample(spec)]
        if _has_defaults(spec):
            labels.insert(0, None)
        refused = refused_variants(spec)
        budget = 3 * BUDGET if spec.variants.code or self._share < 1 else inf
        for label in (label for label in labels if label not in refused):
            if failed >= _MOST_FAILED_VARIANTS or trial.work > budget:
                return
            self.counts["variant"] += label is not None
            try:
                trial.solve(self.plan, Case(label))
                continue
            except Failure as failure:
                yield failure
            except Skipped as refusal:
                if label is None:
                    message = Message("testing.defaults_refused", reason=str(refusal))
                else:
                    message = Message("testing.variant_refused", label=label, reason=str(refusal))
                yield Failure(message, None, command(spec, Case(label)))
            failed += 1

    def invariants(self) -> Iterator[Failure]:
        for invariant in self.spec.invariants:
            trial = Trial(self.solutions)
            CompiledInvariant(self.plan, invariant, self.load).run(trial, self.shrinks, self._share)
            self.counts["invariant"] += 1
            yield from self._outcome(trial)

    def drawn_data(self) -> Iterator[Failure]:
        before = self.counts["draw"]
        failures = list(self._tried(Soundness(self.plan).is_finite, [], _SOLVED_DRAWS))
        if not failures and self.counts["draw"] == before:
            yield Failure(Message("testing.no_draws_accepted"), self.spec.title.place)
        yield from failures

    def built_in(self) -> Iterator[Failure]:
        spec, sound = self.spec, Soundness(self.plan)
        # Between them, the examples take the branches that a few draws would miss.
        known = [case_of(spec, example) for example in spec.examples if not example.refused]
        known = [Case(), *known] if _has_defaults(spec) else known
        yield from self._tried(sound.ignores_units, known, _COMPARED_DRAWS)
        yield from self._tried(sound.agrees_with_sympy, known, _COMPARED_DRAWS)
        with suppress(CalcgraphError):
            known.insert(1, sound.retyped(Trial(self.solutions).solved(self.plan, Case())))
        yield from self._tried(sound.prints_what_adds_up, known, _PRINTED_DRAWS)
        self.counts["printed line"] += sound.lines_read

    def _tried(self, test: Property, known: list[Case], count: int) -> Iterator[Failure]:
        """The known cases, then draws. All take the same draws, and so share costly solutions."""
        trial, budget = Trial(self.solutions), BUDGET * self._share
        try_each(trial, test, known, budget)
        if trial.failure is None and trial.work <= budget:
            draws = Draws(self.spec, self.spec.inputs, {}, {})
            effort = Effort(ceil(count * self._share), budget, self.shrinks)
            search(trial, test, draws, effort, "built in")
        yield from self._outcome(trial)

    def _outcome(self, trial: Trial) -> Iterator[Failure]:
        self.counts["draw"] += trial.reached
        if trial.failure:
            yield trial.failure


def _has_defaults(spec: Spec) -> bool:
    return all(definition.default is not None for definition in spec.inputs.values())
