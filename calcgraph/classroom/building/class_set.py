"""Building a class set: task sheets, solutions, the key and a blank table of answers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from calcgraph.classroom.building.documents import KINDS, Printer
from calcgraph.classroom.building.file_names import distinct_stems
from calcgraph.classroom.building.folder import Folder
from calcgraph.classroom.building.key_workbook import (
    ANSWERS_FILE,
    KEY_FILE,
    Rows,
    blank_workbook,
    key_workbook,
)
from calcgraph.classroom.building.workers import run_jobs
from calcgraph.classroom.dealing import handouts as handing
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.dealing.random_data import FreshData
from calcgraph.classroom.dealing.roster import identity, students
from calcgraph.classroom.record import Issued, Record, fingerprint
from calcgraph.classroom.spreadsheets.columns import key_steps, shown_steps
from calcgraph.engine import Engine, templates_folder
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.sheets import Sheet
from calcgraph.render import FORMATS
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Value

# A merged PDF is typeset in memory all at once.
MOST_MERGED = 200

# Is told the stage, and how many of how many items it has done.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Order:
    """What to build. `variants` is a list such as `1-5,8`; a `seed` asks for random data."""

    variants: str | None = None
    roster: Sheet | None = None
    seed: str | None = None
    format: str = "pdf"
    language: str | None = None
    templates: Path | None = None
    merge: bool = False
    key_only: bool = False


@dataclass(frozen=True)
class ClassSet:
    """`files` are paths inside the folder. A fault that is no warning means something is absent."""

    handouts: Sequence[Handout]
    files: Sequence[str]
    faults: Sequence[Fault]


def build(
    engine: Engine, path: Path, order: Order, progress: Progress = lambda *_: None
) -> ClassSet:
    """Raises only where nothing can be built."""
    _check(order)
    lexicon = engine.reporter(order.language, templates_folder(order.templates)).lexicon
    builder = _Builder(engine, lexicon, Folder(path), order, progress)
    try:
        handouts = builder.build()
    finally:
        builder.folder.save()
    return ClassSet(handouts, builder.folder.current, list(dict.fromkeys(builder.folder.faults)))


def _check(order: Order) -> None:
    if order.format not in FORMATS:
        cause = f"there is no document format {order.format!r}"
        raise CalcgraphError(cause, fix=f"use one of {', '.join(FORMATS)}")
    if order.variants is not None and order.roster is not None:
        fix = "leave one out; a roster may have a `variant` column"
        raise CalcgraphError("--variants and --roster do not go together", fix=fix)
    if order.merge and order.key_only:
        raise CalcgraphError("--key-only leaves nothing to merge", fix="leave one of them out")


class _Builder:
    def __init__(
        self, engine: Engine, lexicon: Lexicon, folder: Folder, order: Order, progress: Progress
    ) -> None:
        self.engine, self.lexicon, self.folder = engine, lexicon, folder
        self.order, self.progress, self.faults = order, progress, folder.faults
        self.data: dict[str, Mapping[str, str]] = {}

    def build(self) -> list[Handout]:
        order, folder = self.order, self.folder
        handouts = self._handouts()
        if order.merge and len(handouts) > MOST_MERGED:
            cause = f"one PDF takes at most {MOST_MERGED} sheets, and these are {len(handouts)}"
            raise CalcgraphError(cause, fix="build each group apart, or leave --merge out")
        names = key_steps(self.engine.plan, len(handouts))
        kept = shown_steps(self.engine.plan)
        format = None if order.key_only else order.format
        printer = Printer(kept, format, self.lexicon.language, order.templates)
        rows = self._print(printer, handouts)
        if not rows:
            raise CalcgraphError.of(self.faults)
        if order.roster is not None and order.seed is None:
            folder.dealt |= {identity(h.student): h.variant for h in handouts if h.variant}
        built = [handout for handout, _ in rows]
        self.progress(KEY_FILE, 0, 1)
        earlier_key = folder.hashes.get(KEY_FILE)
        spec = self.engine.spec
        issued = [Issued(h, self.data[h.label], values) for h, values in rows]
        asked = dict.fromkeys(spec.find, 1.0)
        record = Record(spec.id, asked, issued, (), order.seed, fingerprint(spec))
        folder.write(KEY_FILE, key_workbook(self.lexicon, names, rows, record))
        if order.key_only:
            if len(folder.hashes) > 1 and earlier_key != folder.hashes.get(KEY_FILE):
                cause = f"the other files in {folder.path} were built with another key"
                self.faults.append(Fault(cause, advice="leave --key-only out", is_warning=True))
            return built
        folder.write(ANSWERS_FILE, blank_workbook(self.lexicon, rows, order.seed), is_form=True)
        for kind in KINDS if order.merge else ():
            self.progress(f"{kind}.pdf", 0, 1)
            try:
                folder.write(f"{kind}.pdf", printer.merged(self.engine, built, kind))
            except CalcgraphError as error:
                self.faults += error.faults
        folder.remove_the_rest()
        folder.report_withdrawn_tasks()
        return built

    def _handouts(self) -> list[Handout]:
        spec, order = self.engine.spec, self.order
        if order.roster is not None:
            handouts = handing.for_students(spec, students(order.roster, self.faults), self.faults)
        elif order.seed is not None:
            handouts = handing.numbered(spec, order.variants)
        else:
            return handing.for_variants(spec, order.variants, every_code=order.key_only)
        if order.seed is None:
            return handing.dealt(spec, handouts, self.folder.dealt)
        fresh = FreshData(self.engine.plan, order.seed, self.lexicon.language)
        drawn = []
        for handout in handing.drawn(fresh, handouts, self.faults):
            drawn.append(handout)
            self.progress("random data", len(drawn), len(handouts))
        return drawn

    def _print(self, printer: Printer, handouts: Sequence[Handout]) -> Rows:
        """Writes the documents, and gives the rows of the key."""
        stems = [] if self.order.key_only else distinct_stems(map(self._stem, handouts))
        values: dict[int, Mapping[str, Value]] = {}
        failures: dict[int, Sequence[Fault]] = {}
        warnings: dict[Fault, None] = {}
        for position, outcome in run_jobs(self.engine, printer, handouts):
            if outcome.values is None:
                failures[position] = outcome.faults
            else:
                values[position] = outcome.values
                self.data[handouts[position].label] = outcome.data
                warnings.update(dict.fromkeys(outcome.faults))
            for kind, content in outcome.files.items():
                self.folder.write(f"{kind}/{stems[position]}{FORMATS[self.order.format]}", content)
            self.progress("variants", len(values) + len(failures), len(handouts))
        self.faults += sorted(warnings, key=str)
        self.faults += handing.failure_faults(
            [(handouts[p], failures[p]) for p in sorted(failures)]
        )
        return [(handouts[position], values[position]) for position in sorted(values)]

    def _stem(self, handout: Handout) -> str:
        if handout.student or handout.variant is None:
            return handout.student or self.engine.spec.path.stem
        return f"variant-{handout.variant}"
