"""Whose a submission is, and which data it is marked against."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.random_data import is_data_code
from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.dealing.variants import variant_in
from calcgraph.classroom.marking.submissions import Submission
from calcgraph.classroom.record import Record
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell
from calcgraph.messages import Message
from calcgraph.spec.model import Spec
from calcgraph.spelling import fold, nearest

_NAMESAKE = re.compile(r" \([0-9]+\)$")
_LONGEST_NAME = 5


class Owners:
    """Never lets a student with random data fall back on a variant or on the defaults."""

    def __init__(self, spec: Spec, record: Record | None, everyone: Sequence[Submission]) -> None:
        self._spec, self._record = spec, record
        handouts = [s.handout for s in (*record.former, *record.issued)] if record else []
        self._by_name = {identity(h.student): h for h in handouts if h.student}
        self._by_label = {fold(h.label): h for h in handouts}
        self._words = [(_words(h.student), h) for h in self._by_name.values()]
        self._is_random = any(is_data_code(h.code) for h in handouts)
        self._answering = {identity(submission.name) for submission in everyone}
        self.warnings: list[Fault] = []

    def name_of(self, submission: Submission) -> str:
        """As the key spells it, where the key knows the student."""
        own, uploader = self._listed(submission.name), self._listed(submission.uploader)
        if uploader and not (own and _base(own.student) == _base(uploader.student)):
            return uploader.student
        return own.student if own else submission.name or submission.uploader

    def find(self, submission: Submission) -> Handout:
        """The key's word stands above the student's. An older key yields to the table."""
        name, cell = self.name_of(submission), submission.variant
        listed = self._by_name.get(identity(name))
        if (
            listed
            and submission.name
            and (own := self._listed(submission.name)) not in (None, listed)
        ):
            assert own is not None
            self._warn(
                Message("marking.others_form", student=name, other=own.student), submission.place
            )
            return listed
        is_recorded = bool(self._record and self._record.fingerprint)
        namesakes = self._namesakes(listed)
        if listed and len(namesakes) < 2 and (is_recorded or submission.is_form):
            if (
                cell
                and listed.label
                and self._label_in(cell) not in {listed.label, listed.variant or listed.label}
            ):
                other = Message(
                    "marking.key_stands", student=name, typed=cell.text, key=listed.label
                )
                self._warn(other, cell.place)
            return listed
        found = self._claimed(submission, listed, len(namesakes) > 1)
        twins = [handout for handout in namesakes if handout.label == found.label]
        if listed and not twins and cell:
            differs = Message(
                "marking.not_as_key", student=name, typed=found.label, key=listed.label
            )
            self._warn(differs, cell.place)
        if twins:
            return twins[0]
        if listed is None and found.code and _is_misspelling(name, found.student):
            return found
        return replace(found, student=name)

    def _claimed(self, submission: Submission, listed: Handout | None, has_twin: bool) -> Handout:
        spec, cell, place = self._spec, submission.variant, submission.place
        if cell and cell.text not in spec.variants.rows:
            if found := self._by_label.get(fold(cell.text)):
                return found
            if is_data_code(cell.text):
                if self._record is None:
                    cause = Message("marking.code_without_key", cell=cell.address, code=cell.text)
                else:
                    cause = Message("marking.code_not_in_key", cell=cell.address, code=cell.text)
                raise CalcgraphError(cause, cell.place)
        if cell and spec.variants.rows and not self._is_random:
            variant = variant_in(spec, cell)
            return self._by_label.get(fold(variant), Handout("", variant))
        if listed is None:
            return self._unlisted(place)
        second = identity(f"{listed.student} (2)")
        if listed.label and has_twin and second not in self._answering:
            raise CalcgraphError(Message("marking.namesakes"), place)
        if cell and spec.variants.rows and variant_in(spec, cell) != listed.variant:
            cause = Message("marking.variant_for_code", cell=cell.address, code=listed.code)
            raise CalcgraphError(cause, cell.place)
        return listed

    def _unlisted(self, place: Place) -> Handout:
        if self._is_random:
            raise CalcgraphError(Message("marking.not_in_key"), place)
        if self._spec.variants.rows:
            raise CalcgraphError(Message("marking.no_variant"), place)
        if self._record is None:
            self._warn(Message("marking.default_data", assignment=self._spec.id), None)
        return self._by_label.get("", Handout())

    def _label_in(self, cell: Cell) -> str | None:
        if found := self._by_label.get(fold(cell.text)):
            return found.label
        try:
            return variant_in(self._spec, cell)
        except CalcgraphError:
            return None

    def _listed(self, name: str) -> Handout | None:
        """A student may put their given name first, shorten it, or leave the patronymic out."""
        if found := self._by_name.get(identity(name)):
            return found
        words = _words(name)
        fitting = [handout for listed, handout in self._words if _is_same_name(words, listed)]
        exact = [h for h in fitting if sorted(_words(h.student)) == sorted(words)]
        bases = {_base(handout.student) for handout in exact or fitting}
        return (exact or fitting)[0] if len(bases) == 1 else None

    def _namesakes(self, listed: Handout | None) -> list[Handout]:
        """Those whom the name may mean. `Name (2)` means only one."""
        found = [listed] if listed else []
        while listed and (
            twin := self._by_name.get(identity(f"{listed.student} ({len(found) + 1})"))
        ):
            found.append(twin)
        return found

    def _warn(self, message: Message, place: Place | None) -> None:
        self.warnings.append(Fault(message, place, is_warning=True))


def _base(name: str) -> str:
    return identity(_NAMESAKE.sub("", name))


def _words(name: str) -> tuple[str, ...]:
    return tuple(map(fold, re.findall(r"[^\W_]+", _NAMESAKE.sub("", name))))


def _is_same_name(one: Sequence[str], other: Sequence[str]) -> bool:
    short, long = sorted((one, other), key=len)
    shared = set(short) & set(long)
    if len(short) < 2 or len(long) > _LONGEST_NAME or all(len(word) < 2 for word in shared):
        return False

    def fit(a: str, b: str) -> bool:
        return a == b or (a[0] == b[0] and a[0].isalpha() and min(len(a), len(b)) == 1)

    return any(all(map(fit, short, order)) for order in permutations(long, len(short)))


def _is_misspelling(typed: str, listed: str) -> bool:
    """A code is one student's, so a row that has it is theirs unless it clearly names another."""
    return not typed or bool(listed and nearest(typed, [listed]) and not re.search("[0-9]", typed))
