"""Who gets which data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calcgraph.classroom.dealing.roster import Person, identity
from calcgraph.classroom.dealing.variants import deal, listed_numbers, listed_variants, variant_in
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.solve.data import variant_label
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
        variant = Message("dealing.variant", label=self.label)
        names = [*[self.student] * bool(self.student), *[variant] * bool(self.label)]
        who = Message("dealing.who", names=names)
        return [fault.about(who) if names else fault for fault in faults]


def failure_faults(failures: Sequence[tuple[Handout, Sequence[Fault]]]) -> list[Fault]:
    """The first failures in full, and the rest by name."""
    faults = [f for handout, found in failures[:_MOST_REPORTED] for f in handout.blamed(found)]
    if rest := [handout.student or handout.label for handout, _ in failures[_MOST_REPORTED:]]:
        faults.append(Fault(Message("dealing.more_failed", count=len(rest), names=rest)))
    return faults


def for_variants(spec: Spec, listing: str | None, every_code: bool = False) -> list[Handout]:
    if listing is None and not spec.variants.rows:
        return [Handout()]
    return [Handout("", label) for label in listed_variants(spec, listing, every_code)]


def numbered(spec: Spec, listing: str | None) -> list[Handout]:
    """Stand-ins for students, where random data are wanted without a roster."""
    rows = spec.variants.rows
    if rows:
        try:
            return [Handout(f"№ {label}", label) for label in listed_variants(spec, listing)]
        except CalcgraphError:
            # There may be more sheets than variants.
            if spec.variants.code or not re.fullmatch(r"[0-9,; -]+", listing or ""):
                raise
    if listing is None:
        raise CalcgraphError(Message("dealing.how_many", assignment=spec.id))
    return [Handout(f"№ {n}", n if n in rows else None) for n in listed_numbers(listing)]


def for_students(spec: Spec, roster: Sequence[Person], faults: list[Fault]) -> list[Handout]:
    """Each student with the variant that the roster gives, if it gives one."""
    if not spec.variants.rows:
        if cell := next((person.variant for person in roster if person.variant), None):
            message = Message("dealing.variants_unused", assignment=spec.id)
            faults.append(Fault(message, cell.place, is_warning=True))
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
    held = [h.label or _known(spec, earlier.get(identity(h.student))) for h in handouts]
    deck = deal(spec, filter(None, held))
    pairs = zip(handouts, held, strict=True)
    return [h if h.label else replace(h, variant=variant or next(deck)) for h, variant in pairs]


def _known(spec: Spec, variant: str | None) -> str | None:
    try:
        return variant and variant_label(spec, variant)
    except CalcgraphError:
        return None
