"""Trying a property on drawn data: seeded, bounded in work, and shrunk when it fails."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.graph.plan import Plan
from calcgraph.graph.runtime import WORK
from calcgraph.messages import Message
from calcgraph.methods.work import progress
from calcgraph.solve.data import complete_data
from calcgraph.solve.solver import Result, solve
from calcgraph.verify.testing.failures import Case, Failure, command, is_breakdown

if TYPE_CHECKING:
    from calcgraph.verify.testing.draws import Draws

# Operations after which a property that does not state its `draws` has been tried enough.
BUDGET = 3_000_000
# Above this many operations a solution is worth keeping, and worth cutting short.
COSTLY = 20_000
_FEWEST_DRAWS = 2
_PATIENCE = 50
_TRIES_PER_DRAW = 10
_FEWEST_TRIES = 200
_MOST_SHRINKS = 400
_SHRINKING_BUDGET = 20 * BUDGET


class Skipped(Exception):
    """These data do not reach the property. The fault says why."""

    def __init__(self, reason: Fault) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return self.reason.cause


class _Enough(BaseException):
    """Ends a Hypothesis run, which would take an ordinary exception for a failure."""


class _Failed(Exception):
    """Tells Hypothesis that a draw failed; the trial keeps how."""


class Solutions(dict[object, tuple[Result, int]]):
    """Costly solutions with their operations, which the tests of one assignment share."""


class Trial:
    """The tally of one property. Work is counted in operations, so that every run is the same."""

    def __init__(self, solutions: Solutions) -> None:
        self.solutions = solutions
        self.work = self.tried = self.reached = 0
        self.reasons: list[Fault] = []
        self.failure: Failure | None = None
        self.failed: Case | None = None

    def solve(self, plan: Plan, case: Case, only: Collection[str] | None = None) -> Result:
        """A refusal skips the draw; a breakdown of the arithmetic fails it."""
        try:
            return self.solved(plan, case, only)
        except CalcgraphError as error:
            if not is_breakdown(error):
                raise Skipped(error.faults[0]) from None
            if only is not None:
                # A requirement on a step that was left out may yet refuse these data.
                return self.solve(plan, case)
            lead = Message("testing.unsolvable")
            raise Failure.of(error, lead, command(plan.spec, case)) from None

    def solved(self, plan: Plan, case: Case, only: Collection[str] | None = None) -> Result:
        data = complete_data(plan.spec, case.variant, case.given)
        key = plan, case.variant, tuple(data.values()), None if only is None else frozenset(only)
        if (known := self.solutions.get(key) if self.solutions else None) is None:
            result = self._metered(lambda: solve(plan, case.variant, case.given, only=only))
            known = result, result.values[WORK].done
            if known[1] > COSTLY:
                self.solutions[key] = known
        self.work += known[1]
        return known[0]

    def _metered(self, run: Callable[[], Result]) -> Result:
        """Counts the work of a solution that is refused near its end."""
        done = [0]
        token = progress.set(lambda _, operations: done.append(operations))
        try:
            return run()
        except CalcgraphError:
            self.work += done[-1]
            raise
        finally:
            progress.reset(token)

    def attempt(self, test: Property, case: Case) -> bool:
        """Whether the case reached the property."""
        self.tried += 1
        try:
            test(self, case)
        except Skipped as skipped:
            self.reasons.append(skipped.reason)
            return False
        except Failure as failure:
            self.failure, self.failed = failure, case
            raise
        self.reached += 1
        return True


Property = Callable[[Trial, Case], None]


@dataclass(frozen=True)
class Effort:
    """`draws` should reach the property, unless the `budget` of operations runs out first."""

    draws: int
    budget: float = BUDGET
    shrinks: bool = True

    def is_spent(self, trial: Trial) -> bool:
        if trial.tried >= max(_FEWEST_TRIES, _TRIES_PER_DRAW * self.draws):
            return True
        is_enough = trial.reached >= _FEWEST_DRAWS or trial.work > _PATIENCE * self.budget
        return is_enough and trial.work > self.budget


def try_each(trial: Trial, test: Property, cases: Iterable[Case], budget: float) -> None:
    with suppress(Failure):
        for case in cases:
            trial.attempt(test, case)
            if trial.work > budget and trial.reached:
                break


def search(trial: Trial, test: Property, draws: Draws, effort: Effort, name: str) -> None:
    """`name` seeds the draws."""
    import hypothesis

    limits: list[int] = []

    @hypothesis.seed(zlib.crc32(name.encode("utf-8", "replace")))
    @hypothesis.settings(
        max_examples=effort.draws,
        database=None,
        deadline=None,
        derandomize=False,
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(draws.strategy())
    def run(case: Case) -> None:
        if trial.failure is None:
            if effort.is_spent(trial):
                raise _Enough
        else:
            if not limits:
                limits.extend((trial.tried + _MOST_SHRINKS, trial.work + _SHRINKING_BUDGET))
            if not effort.shrinks or trial.tried > limits[0] or trial.work > limits[1]:
                raise _Enough
        try:
            hypothesis.assume(trial.attempt(test, case))
        except Failure:
            # Raised from one place, all failures count as one and shrink together.
            raise _Failed from None

    with suppress(_Failed, _Enough, hypothesis.errors.Unsatisfiable), _isolated():
        run()
    if trial.failed is not None and effort.shrinks:
        _restore_defaults(test, trial, trial.failed, draws)


def _restore_defaults(test: Property, trial: Trial, case: Case, draws: Draws) -> None:
    """Ends the shrinking, which may have been cut short, by unsetting what does not matter."""
    for name in draws.grids:
        if case.given[name] != draws.spec.inputs[name].default and draws.may_be_left_out(name):
            simpler = Case(case.variant, {n: d for n, d in case.given.items() if n != name})
            try:
                trial.attempt(test, simpler)
            except Failure:
                case = simpler


@contextmanager
def _isolated() -> Iterator[None]:
    """Keeps the caches of Hypothesis out of the current folder."""
    from hypothesis.configuration import set_hypothesis_home_dir

    with TemporaryDirectory(ignore_cleanup_errors=True) as home:
        set_hypothesis_home_dir(home)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
