"""Everything that can be said of a spec without solving it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.expression import tree
from calcgraph.files.text import read_text
from calcgraph.graph.loading import load_plan
from calcgraph.graph.plan import Plan
from calcgraph.messages import LANGUAGES, Message
from calcgraph.solve.data import range_warnings
from calcgraph.spec.catalogue import Catalogues, catalogue_file
from calcgraph.spec.model import CaseLabel, Spec, Step
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.validation import validated
from calcgraph.verify.sheet_statements import unstated_changes
from calcgraph.verify.targets import is_readable_part
from calcgraph.verify.testing.claims import read_claim
from calcgraph.verify.testing.examples import case_of
from calcgraph.verify.testing.invariants import CompiledInvariant
from calcgraph.verify.testing.other_assignment import Loader


def check_files(paths: list[Path], load: Loader = load_plan) -> list[Fault]:
    """Errors and warnings in reading order. One in a shared part is reported once."""
    load = cache(load)
    faults: dict[object, Fault] = {}
    for path in paths:
        for fault in _file_faults(path, load):
            place = fault.place and replace(fault.place, file=str(Path(fault.place.file).resolve()))
            faults.setdefault((place, fault.subjects, fault.message), fault)
    places = {fault: fault.place or Place("") for fault in faults.values()}
    return sorted(places, key=lambda f: (places[f].file, places[f].line, places[f].column))


def faults_as_data(faults: list[Fault]) -> dict[str, list[dict[str, object]]]:
    """What `check --format json` prints."""
    return {
        "faults": [
            {
                "kind": fault.kind,
                "file": fault.place and fault.place.file,
                "line": fault.place and fault.place.line,
                "column": fault.place and fault.place.column,
                "message": fault.cause,
                "fix": fault.fix,
                "level": "warning" if fault.is_warning else "error",
            }
            for fault in faults
        ]
    }


def _file_faults(path: Path, load: Loader) -> Iterator[Fault]:
    try:
        if is_readable_part(path):
            # Its formulas may use an includer's names, so they are checked where it is included.
            yield from validated(read_text(path), str(path))[1]
            return
        plan = load(path)
        yield from plan.warnings
        yield from expectation_faults(plan, load)
        yield from _unused_inputs(plan)
        yield from _missing_references(plan.spec)
        yield from _unusual_data(plan.spec)
        yield from unstated_changes(plan.spec)
        for language in LANGUAGES:
            if catalogue_file(path.parent, language).is_file():
                yield from Catalogues(plan.spec, language).missing()
    except CalcgraphError as error:
        yield from error.faults


def expectation_faults(plan: Plan, load: Loader) -> Iterator[Fault]:
    """Errors in examples and invariants, which solving alone does not read."""
    spec = plan.spec
    readings: list[Callable[[], object]] = [partial(case_of, spec, e) for e in spec.examples]
    claims = (claim for e in spec.examples for claim in (*e.printed, *e.expected))
    readings += [partial(read_claim, plan, claim) for claim in claims]
    readings += [partial(CompiledInvariant, plan, each, load) for each in spec.invariants]
    for read in readings:
        try:
            read()
        except CalcgraphError as error:
            yield from error.faults


def _unused_inputs(plan: Plan) -> Iterator[Fault]:
    spec = plan.spec
    used = {name.name for phrase in spec.phrases for name in phrase.mentions.values()}
    used.update(name for guards in plan.guards.values() for g in guards for name in g.names)
    trees = [conclusion.when for conclusion in spec.conclusions if conclusion.when]
    trees += spec.sheet.conditions()
    for step in spec.steps.values():
        used.update(step.shows())
        trees += step.figure.expressions() if isinstance(step, Illustration) else ()
    used.update(name for expr in trees for name in tree.names_in(expr))
    for name, definition in spec.inputs.items():
        if name not in used and not plan.graph.succ[name]:
            yield Fault(
                Message("testing.unused_input", name=name), definition.place, is_warning=True
            )


def _missing_references(spec: Spec) -> Iterator[Fault]:
    for step in spec.steps.values():
        if step.expressions() and not (step.hidden or step.owner or _is_cited(spec, step)):
            yield Fault(
                Message("testing.no_reference", name=step.name.removesuffix("()")),
                step.place,
                is_warning=True,
            )


def _is_cited(spec: Spec, step: Step) -> bool:
    def cites(node: tree.Expr) -> bool:
        if isinstance(node, tree.Cases):
            labels = node.labels or [None] * len(node.branches)
            return all(
                (isinstance(label, CaseLabel) and label.ref is not None) or cites(value)
                for label, (_, value) in zip(labels, node.branches, strict=True)
            )
        if isinstance(node, tree.Lookup):
            return spec.tables[node.table].ref is not None
        return any(map(cites, node.args))

    if step.remarks.changes_method:
        return True  # the manual has no place for it
    return step.ref is not None or (step.expr is not None and cites(step.expr))


def _unusual_data(spec: Spec) -> Iterator[Fault]:
    for name, definition in spec.inputs.items():
        alone = replace(spec, inputs={name: definition})
        sources = {
            Message("testing.in_default"): definition.default,
            **{
                Message("testing.in_variant", label=label): row.get(name)
                for label, row in spec.variants.rows.items()
            },
        }
        outside = [
            (source, fault)
            for source, datum in sources.items()
            if datum is not None
            for fault in range_warnings(alone, {name: datum})
        ]
        if outside:
            source, fault = outside[0]
            if len(outside) > 1:
                source = Message("testing.and_in_more", source=source, count=len(outside) - 1)
            yield replace(fault.about(source), advice=Message("testing.widen_range"))
