"""Who gets which data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calcgraph.classroom.dealing.random_data import FreshData, data_code
from calcgraph.classroom.dealing.roster import Person, identity
from calcgraph.classroom.dealing.variants import deal, listed_numbers, listed_variants, variant_in
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.solve.data import variant_label
from calcgraph.spec.inputs import typed
from calcgraph.spec.model import Spec

_MOST_REPORTED = 20


@dataclass(frozen=True)
class Handout:
    """One task sheet's data. Random `inputs` are as a user would type them, and have a `code`."""

    student: str = ""
    variant: str | None = None
    inputs: Mapping[str, str] = field(default_factory=dict)
    code: str = ""

    @property
    def label(self) -> str:
        """What the sheet and the tables give as its variant."""
        return self.code or self.variant or ""

    def blamed(self, faults: Iterable[Fault]) -> list[Fault]:
        """The faults, saying whose they are."""
        who = ", ".join(filter(None, (self.student, self.label and f"variant {self.label}")))
        return [fault.about(who) if who else fault for fault in faults]


def failure_faults(failures: Sequence[tuple[Handout, Sequence[Fault]]]) -> list[Fault]:
    """The first failures in full, and the rest by name."""
    faults = [f for handout, found in failures[:_MOST_REPORTED] for f in handout.blamed(found)]
    if rest := [handout.student or handout.label for handout, _ in failures[_MOST_REPORTED:]]:
        cause = f"{len(rest)} more failed: {', '.join(rest)}"
        faults.append(Fault(cause, advice="correct the faults above and run the command again"))
    return faults


def for_variants(spec: Spec, listing: str | None, every_code: bool = False) -> list[Handout]:
    if listing is None and not spec.variants.rows:
        return [Handout()]
    return [Handout("", label) for label in listed_variants(spec, listing, every_code)]


def numbered(spec: Spec, listing: str | None) -> list[Handout]:
    """Stand-ins for students, where random data are wanted without a roster."""
    if spec.variants.rows:
        return [Handout(f"№ {label}", label) for label in listed_variants(spec, listing)]
    if listing is None:
        raise CalcgraphError(
            f"{spec.id} has no variants, so it is not known how many sheets to draw",
            fix="add --roster FILE, or --variants 1-30 for thirty numbered sheets",
        )
    return [Handout(f"№ {number}") for number in listed_numbers(listing)]


def for_students(spec: Spec, roster: Sequence[Person], faults: list[Fault]) -> list[Handout]:
    """Each student with the variant that the roster gives, if it gives one."""
    if not spec.variants.rows:
        if cell := next((person.variant for person in roster if person.variant), None):
            cause = f"{spec.id} has no variants, so those of the roster are not used"
            fix = "add --random --seed 1 to give each student other data"
            faults.append(Fault(cause, cell.place, fix, is_warning=True))
        return [Handout(person.name) for person in roster]
    handouts = []
    for person in roster:
        try:
            variant = variant_in(spec, person.variant) if person.variant else None
            handouts.append(Handout(person.name, variant))
        except CalcgraphError as error:
            faults += Handout(person.name).blamed(error.faults)
    return handouts


def dealt(spec: Spec, handouts: Sequence[Handout], earlier: Mapping[str, str]) -> list[Handout]:
    """Those without a variant keep the one that an `earlier` build gave them, or are dealt one."""
    if not spec.variants.rows:
        return list(handouts)
    held = [h.variant or _known(spec, earlier.get(identity(h.student))) for h in handouts]
    deck = deal(spec, filter(None, held))
    pairs = zip(handouts, held, strict=True)
    return [replace(handout, variant=variant or next(deck)) for handout, variant in pairs]


def _known(spec: Spec, variant: str | None) -> str | None:
    try:
        return variant and variant_label(spec, variant)
    except CalcgraphError:
        return None


def drawn(fresh: FreshData, handouts: Iterable[Handout], faults: list[Fault]) -> Iterator[Handout]:
    holders: dict[str, str] = {}
    hopeless: set[str] = set()
    for handout in handouts:
        if handout.variant in hopeless:
            cause = "no random data were found for this variant"
            faults += handout.blamed([Fault(cause, advice="see the first error about it")])
            continue
        try:
            result = fresh.draw(handout.student, handout.variant)
        except CalcgraphError as error:
            if handout.variant is None and not holders:
                raise
            hopeless.update(filter(None, [handout.variant]))
            faults += handout.blamed(error.faults)
            continue
        code = data_code(result.data)
        if (twin := holders.setdefault(code, handout.student)) != handout.student:
            cause = f"{handout.student} has drawn the same data as {twin}"
            faults.append(
                Fault(cause, advice="vary more inputs, or change --seed", is_warning=True)
            )
        inputs = {name: typed(datum) for name, datum in result.given.items()}
        yield replace(handout, inputs=inputs, code=code)
