"""Nobody's data change when a class is built again."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.roster import identity
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message

_ALIKE = 0.85


class EarlierDeal:
    """The handouts of earlier builds. `renamed` gives the new name of each corrected one."""

    def __init__(
        self, present: Sequence[Handout], former: Sequence[Handout], renamed: Mapping[str, str]
    ) -> None:
        self._present = {identity(handout.student) for handout in present}
        everyone = (*former, *present)
        self.by_name = {identity(h.student): h for h in everyone if h.student}
        self._by_variant = {h.variant: h for h in everyone if not h.code}
        self._renamed = renamed

    def rename(self, roster: Sequence[Handout]) -> dict[str, str]:
        """Passes each old name's data to the new one, and gives the names that it has passed on."""
        listed = {identity(handout.student) for handout in roster}
        moved, passed = {}, {}
        for old, new in self._renamed.items():
            if identity(new) not in listed:
                raise CalcgraphError(Message("dealing.new_name_unlisted", name=new))
            if identity(old) in self.by_name:
                moved[identity(new)] = replace(self.by_name[identity(old)], student=new)
                passed[identity(old)] = new
            # The same command may be run again after the name has been passed on.
            elif identity(new) not in self.by_name:
                raise CalcgraphError(Message("dealing.old_name_unknown", name=old))
        self.by_name = {k: h for k, h in self.by_name.items() if k not in passed} | moved
        return passed

    def doubts(self, roster: Sequence[Handout]) -> list[tuple[str, str, bool]]:
        """Each name that has left the roster and the new one that may be its correction, and
        whether the two are alike. Unlike names pair up only where there is one of each."""
        left = self._present - {identity(handout.student) for handout in roster}
        gone = [h.student for k, h in self.by_name.items() if k in left]
        come = [h.student for h in roster if h.student and identity(h.student) not in self.by_name]
        scored = sorted(
            ((_likeness(old, new), old, new) for old in gone for new in come), reverse=True
        )
        pairs: list[tuple[str, str, bool]] = []
        for likeness, old, new in scored:
            is_free = all(old != pair[0] and new != pair[1] for pair in pairs)
            if is_free and (likeness >= _ALIKE or len(scored) == 1):
                pairs.append((old, new, likeness >= _ALIKE))
        return pairs

    def kept(self, handout: Handout, faults: list[Fault]) -> Handout | None:
        """What this student already holds, unless the roster now gives them another variant."""
        earlier = self.by_name.get(identity(handout.student))
        if earlier is None:
            return None
        has_base = earlier.variant is not None or not earlier.code
        if has_base and handout.variant not in (None, earlier.variant):
            message = Message(
                "dealing.variant_changed",
                student=handout.student,
                old=earlier.label or "—",
                new=handout.variant,
            )
            faults.append(Fault(message, is_warning=True))
            return None
        return replace(earlier, student=handout.student)

    def as_handed_out(self, handout: Handout) -> Handout:
        """A variant means the same data for a late student as for the rest of the class."""
        earlier = self._by_variant.get(handout.variant)
        return replace(handout, inputs=earlier.inputs) if earlier else handout


def _likeness(old: str, new: str) -> float:
    words, others = ([identity(w) for w in n.replace(".", " ").split()] for n in (old, new))
    # «Студент 1» and «Студент 2» are two people.
    if [sign for sign in old if sign.isdigit()] != [sign for sign in new if sign.isdigit()]:
        return 0.0
    # Initials spelt out, a patronymic added, or the parts in another order.
    pairs = list(zip(words, others, strict=False))
    is_filled_in = all(a.startswith(b) or b.startswith(a) for a, b in pairs)
    if sorted(words) == sorted(others) or (pairs and is_filled_in and words[0] == others[0]):
        return 0.95
    return SequenceMatcher(None, identity(old), identity(new)).ratio()
