"""Running a spec's examples and its variants."""

from __future__ import annotations

import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcgraph.errors import CalcgraphError
from calcgraph.graph.plan import Plan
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
        fault = error.faults[0]
        raise CalcgraphError(fault.cause, example.variant.place, fault.fix) from None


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
            yield Failure.of(error, f"the example at line {example.place.line} stops", line)
        elif is_breakdown(error):
            lead = f"the example at line {example.place.line} breaks down instead of being refused"
            yield Failure.of(error, lead, line)
        return
    if example.refused:
        fix = "add a `require` or a limit that refuses them"
        yield Failure("these data must be refused, but are solved", example.place, line, fix=fix)
    for finding in findings(result, example.printed):
        yield from _disagreement(plan, finding, line, "the manual prints")
    for finding in findings(result, example.expected):
        yield from _disagreement(plan, finding, line, "the example expects")


def _disagreement(plan: Plan, finding: Finding, line: str, source: str) -> Iterator[Failure]:
    name, figure = finding.claim.name, finding.right or finding.stated
    if finding.value is None:
        cause = f"{name} is not computed: its `when` leaves it out for these data"
        yield Failure(cause, figure.place, line)
        return
    units = (item.unit for item in figure.items if isinstance(item, Reading))
    computed = f"{name} = {describe(finding.value, next(units, plan.checker.unit_of(name)))}"
    if finding.verdict == "needless":
        cause = f"this is marked as an erratum, but {finding.stated.written} agrees with {computed}"
        yield Failure(cause, finding.stated.place, line, fix="give the printed figure alone")
    elif finding.verdict == "unexplained":
        fix = "correct the formula or the figure"
        if finding.right:
            source = "the erratum corrects it to"
        elif "manual" in source:
            fix += "; if the manual is wrong, write {value: …, right: …, why: …}"
        yield Failure(f"{computed}, but {source} {figure.written}", figure.place, line, fix=fix)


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
