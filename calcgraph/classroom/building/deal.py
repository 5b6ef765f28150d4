"""The handouts of one build: those that the class already holds, and new ones for the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from calcgraph.classroom.building.folder import Folder
from calcgraph.classroom.building.order import Order
from calcgraph.classroom.dealing import handouts as handing
from calcgraph.classroom.dealing.drawing import drawn
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.keeping import EarlierDeal
from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.key_tables import lists_students
from calcgraph.classroom.record import KEY_FILE, Issued, Record, changes, read_record
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message


class Deal:
    """`seed` is that of the class. `unconfirmed` pairs old names with the new ones that may be
    their corrections."""

    def __init__(self, engine: Engine, order: Order, folder: Folder) -> None:
        self._engine, self._order, self._faults = engine, order, folder.faults
        self.earlier = None if order.redeal else _earlier_record(engine, order, folder)
        self._dealt: Mapping[str, str] = {} if order.redeal else folder.dealt
        self._passed_on: Mapping[str, str] = {}
        self.seed = order.seed
        self.unconfirmed: list[tuple[str, str]] = []

    def handouts(self, language: str, progress: Callable[[int, int], None]) -> list[Handout]:
        spec, faults, record = self._engine.spec, self._faults, self.earlier
        wanted = self._wanted()
        sheets = (record.issued, record.former) if record else ((), ())
        present, former = ([sheet.handout for sheet in group] for group in sheets)
        if self.seed is not None:
            # A class that was given one sheet for all has been dealt nothing.
            present, former = ([h for h in group if h.label] for group in (present, former))
        earlier = EarlierDeal(present, former, self._order.renamed)
        self._passed_on = earlier.rename(wanted)
        self._pass_on_doubtful(earlier, wanted)
        kept = {n: held for n, h in enumerate(wanted) if (held := earlier.kept(h, faults))}
        if record and kept and self.seed != record.seed:
            self._keep_manner(record)
        if record and (kept or self.seed is None):
            found = changes(record, self._engine)
            faults += [fault for fault in found if fault.kind != "key.spec_changed"]
        new = {n: handout for n, handout in enumerate(wanted) if n not in kept}
        if self.seed is None:
            dealt = handing.dealt(spec, list((kept | new).values()), self._dealt)[len(kept) :]
            new = dict(zip(new, map(earlier.as_handed_out, dealt), strict=True))
        elif new:
            others = list(kept.values())
            new = drawn(self._engine, self.seed, language, new, others, faults, progress)
        handouts = [handout for _, handout in sorted((kept | new).items())]
        self._warn_of_one_sheet(handouts)
        return handouts

    def _wanted(self) -> list[Handout]:
        spec, order = self._engine.spec, self._order
        if order.roster is not None:
            self._faults += order.roster.warnings
            return handing.for_students(spec, order.roster.people, self._faults)
        if order.key and order.variants is None and self.earlier and self.earlier.students:
            students = (handout.student for handout in self.earlier.students)
            return [Handout(order.renamed.get(name, name)) for name in students]
        if order.seed is not None:
            return handing.numbered(spec, order.variants)
        return handing.for_variants(spec, order.variants, every_code=order.key_only)

    def _pass_on_doubtful(self, earlier: EarlierDeal, wanted: Sequence[Handout]) -> None:
        """Should like names be two people after all, the newcomer has data that nobody holds."""
        for old, new, is_alike in earlier.doubts(wanted):
            self.unconfirmed.append((old, new))
            if is_alike:
                earlier.by_name[identity(new)] = earlier.by_name[identity(old)]
                message = Message("dealing.taken_as_renamed", old=old, new=new)
            else:
                message = Message("dealing.maybe_renamed", old=old, new=new)
            self._faults.append(Fault(message, is_warning=True))

    def _keep_manner(self, record: Record) -> None:
        if record.seed is None:
            self._faults.append(Fault(Message("dealing.variants_kept"), is_warning=True))
        elif self.seed is not None or self._order.key is None:
            message = Message("dealing.seed_kept", seed=record.seed)
            self._faults.append(Fault(message, is_warning=True))
        self.seed = record.seed

    def _warn_of_one_sheet(self, handouts: Sequence[Handout]) -> None:
        counts = Counter(handout.label for handout in handouts if handout.student)
        if self.seed is None and len(counts) == 1 and counts.total() > 1:
            message = Message("dealing.same_for_all", count=counts.total())
            self._faults.append(Fault(message, is_warning=True))

    def former(self, built: Sequence[Handout]) -> list[Issued]:
        """The sheets of students who are no longer listed, should they come back or hand in."""
        if self.earlier is None:
            return []
        settled = {identity(handout.student) for handout in built} | {"", *self._passed_on}
        sheets = (*self.earlier.former, *self.earlier.issued)
        by_name = {identity(sheet.handout.student): sheet for sheet in sheets}
        return [
            replace(sheet, data=sheet.data or sheet.handout.inputs)
            for name, sheet in by_name.items()
            if name not in settled
        ]


def _earlier_record(engine: Engine, order: Order, folder: Folder) -> Record | None:
    if order.key is not None:
        return read_record(engine.spec, *order.key)
    if (data := folder.earlier_key()) is None:
        return None
    path = str(folder.path / KEY_FILE)
    try:
        return read_record(engine.spec, data, path)
    except CalcgraphError as error:
        if KEY_FILE not in folder.hashes:
            why = Message("building.not_ours")
            raise CalcgraphError(Message("building.key_in_the_way", path=path, why=why)) from None
        # An older key in the lecturer's own words leaves the manifest and the seed to go by.
        if error.faults[0].kind == "files.no_header" or not lists_students(data, path):
            return None
        reason = Message("random.cause", parts=[*error.faults[0].subjects, error.faults[0].message])
        raise CalcgraphError(Message("building.other_class", path=path, reason=reason)) from None
