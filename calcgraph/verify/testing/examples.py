"""Running a spec's examples and its variants."""

from __future__ import annotations

import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcgraph.errors import CalcgraphError
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.solve.data import variant_label, variant_labels
from calcgraph.solve.solver import Result
from calcgraph.spec.expectations import Claim, Example
from calcgraph.spec.inputs import check_limits, describe
from calcgraph.spec.model import Spec, Value, value_of
from calcgraph.units import Reading
from calcgraph.verify.testing.claims import Figure, read_claim
from calcgraph.verify.testing.failures import Case, Failure, command, is_breakdown
from calcgraph.verify.testing.search import Solutions, Trial

SAMPLED_CODES = 200

# `needless` marks an erratum whose printed figure is in fact right.
Verdict = Literal["agrees", "erratum", "unexplained", "needless"]


@dataclass(frozen=True)
class Finding:
    """One figure beside the computed value, which is None if these data leave its step out."""

    claim: Claim
    stated: Figure
    right: Figure | None
    value: Value | None

    @property
    def verdict(self) -> Verdict:
        if self.value is None:
            return "unexplained"
        if self.stated.agrees_with(self.value):
            return "needless" if self.right else "agrees"
        return "erratum" if self.right and self.right.agrees_with(self.value) else "unexplained"


def case_of(spec: Spec, example: Example) -> Case:
    if example.variant is None:
        return Case(None, example.inputs)
    try:
        return Case(variant_label(spec, example.variant.text), example.inputs)
    except CalcgraphError as error:
        raise CalcgraphError.of([error.faults[0].at(example.variant.place)]) from None


def solve_example(plan: Plan, example: Example, solutions: Solutions) -> Result:
    case = case_of(plan.spec, example)
    for name, datum in case.given.items():
        check_limits(plan.spec.inputs[name], value_of(datum), example.place)
    return Trial(solutions).solved(plan, case)


def findings(result: Result, claims: tuple[Claim, ...]) -> list[Finding]:
    return [
        Finding(claim, *read_claim(result.plan, claim), result.values.get(claim.name))
        for claim in claims
    ]


def example_failures(plan: Plan, example: Example, solutions: Solutions) -> Iterator[Failure]:
    line = command(plan.spec, case_of(plan.spec, example))
    try:
        result = solve_example(plan, example, solutions)
    except CalcgraphError as error:
        if not example.refused:
            yield Failure.of(error, Message("testing.example_stops", line=example.place.line), line)
        elif is_breakdown(error):
            lead = Message("testing.example_breaks_down", line=example.place.line)
            yield Failure.of(error, lead, line)
        return
    if example.refused:
        yield Failure(Message("testing.not_refused"), example.place, line)
    for finding in findings(result, example.printed):
        yield from _disagreement(plan, finding, line, is_printed=True)
    for finding in findings(result, example.expected):
        yield from _disagreement(plan, finding, line, is_printed=False)


def _disagreement(plan: Plan, finding: Finding, line: str, is_printed: bool) -> Iterator[Failure]:
    name, figure = finding.claim.name, finding.right or finding.stated
    if finding.value is None:
        yield Failure(Message("testing.claim_left_out", name=name), figure.place, line)
        return
    units = (item.unit for item in figure.items if isinstance(item, Reading))
    computed = f"{name} = {describe(finding.value, next(units, plan.checker.unit_of(name)))}"
    if finding.verdict == "needless":
        yield Failure(
            Message("testing.needless_erratum", written=finding.stated.written, computed=computed),
            finding.stated.place,
            line,
        )
    elif finding.verdict == "unexplained":
        if finding.right:
            message = Message("testing.erratum_differs", computed=computed, figure=figure.written)
        elif is_printed:
            message = Message("testing.manual_differs", computed=computed, figure=figure.written)
        else:
            message = Message("testing.example_differs", computed=computed, figure=figure.written)
        yield Failure(message, figure.place, line)


def variant_sample(spec: Spec, codes: int = SAMPLED_CODES) -> list[str]:
    """Every variant. Of many digit codes, a seeded sample that starts with each row's own."""
    digits, length = list(spec.variants.rows), len(spec.variants.code)
    if not length or len(digits) ** length <= codes:
        return list(variant_labels(spec))
    sample, generator = dict.fromkeys(digit * length for digit in digits), random.Random(0)
    while len(sample) < codes:
        sample["".join(generator.choices(digits, k=length))] = None
    return list(sample)


def refused_variants(spec: Spec) -> set[str | None]:
    """The variants that an example declares to have no solution."""
    return {case_of(spec, e).variant for e in spec.examples if e.refused and not e.inputs}
