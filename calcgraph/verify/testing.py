"""All the tests of one assignment, the cheapest first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from calcgraph.errors import CalcgraphError
from calcgraph.graph.plan import Plan
from calcgraph.verify.checking import proof_faults
from calcgraph.verify.draws import Draws
from calcgraph.verify.examples import case_of, example_failures, refused_variants, variant_sample
from calcgraph.verify.failures import Case, Failure, command
from calcgraph.verify.invariants import CompiledInvariant
from calcgraph.verify.others import Loader, load_plan
from calcgraph.verify.search import BUDGET, Effort, Skipped, Trial, search, try_each
from calcgraph.verify.soundness import Soundness

_SOLVED_DRAWS = 100
_COMPARED_DRAWS = 8
_PRINTED_DRAWS = 5
_MOST_FAILED_VARIANTS = 3


class SpecTests:
    """`counts` says what has been run so far."""

    def __init__(self, plan: Plan, load: Loader = load_plan, shrinks: bool = True) -> None:
        self.plan, self.spec, self.load, self.shrinks = plan, plan.spec, cache(load), shrinks
        self.counts: Counter[str] = Counter()
        errors = list(proof_faults(plan, self.load))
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
                if (key := (fault.place or fault.cause, fault.fix)) not in seen:
                    seen.add(key)
                    yield failure

    def examples(self) -> Iterator[Failure]:
        for example in self.spec.examples:
            self.counts["example"] += 1
            yield from example_failures(self.plan, example)

    def variants(self) -> Iterator[Failure]:
        """The defaults too, as `solve` takes them when no variant is named."""
        spec, trial, failed = self.spec, Trial(), 0
        labels: list[str | None] = [*variant_sample(spec)]
        if all(definition.default is not None for definition in spec.inputs.values()):
            labels.insert(0, None)
        refused = refused_variants(spec)
        for label in (label for label in labels if label not in refused):
            if failed >= _MOST_FAILED_VARIANTS or (spec.variants.code and trial.work > 3 * BUDGET):
                return
            self.counts["variant"] += label is not None
            try:
                trial.solve(self.plan, Case(label))
                continue
            except Failure as failure:
                yield failure
            except Skipped as refusal:
                subject = "the defaults are" if label is None else f"variant {label} is"
                fix = "correct the data, or add an example of them with `refused: true`"
                line = command(spec, Case(label))
                yield Failure(f"{subject} refused: {refusal}", None, line, fix=fix)
            failed += 1

    def invariants(self) -> Iterator[Failure]:
        for invariant in self.spec.invariants:
            trial = CompiledInvariant(self.plan, invariant, self.load).run(self.shrinks)
            self.counts["invariant"] += 1
            yield from self._outcome(trial)

    def drawn_data(self) -> Iterator[Failure]:
        draws = Draws(self.spec, self.spec.inputs, {}, {})
        effort = Effort(_SOLVED_DRAWS, BUDGET, self.shrinks)
        yield from self._outcome(search(Soundness(self.plan).is_finite, draws, effort, "data"))

    def built_in(self) -> Iterator[Failure]:
        spec, sound = self.spec, Soundness(self.plan)
        draws = Draws(spec, spec.inputs, {}, {})
        # Between them, the examples take the branches that a few draws would miss.
        known = [case_of(spec, example) for example in spec.examples if not example.refused]
        retyped = []
        with suppress(Skipped, Failure):
            retyped.append(sound.retyped(Trial().solve(self.plan, Case())))
        for test, count, cases in (
            (sound.ignores_units, _COMPARED_DRAWS, known),
            (sound.agrees_with_sympy, _COMPARED_DRAWS, known),
            (sound.prints_what_adds_up, _PRINTED_DRAWS, [*retyped, *known]),
        ):
            trial = try_each(test, cases, BUDGET)
            if trial.failure is None:
                trial = search(test, draws, Effort(count, BUDGET, self.shrinks), test.__name__)
            yield from self._outcome(trial)
        self.counts["printed line"] += sound.lines_read

    def _outcome(self, trial: Trial) -> Iterator[Failure]:
        self.counts["draw"] += trial.reached
        if trial.failure:
            yield trial.failure
