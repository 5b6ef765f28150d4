"""Building a class set: task sheets, solutions, the key and a blank table of answers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

from calcgraph.classroom.building.deal import Deal
from calcgraph.classroom.building.documents import KINDS, Printer, rendered
from calcgraph.classroom.building.file_names import distinct_stems
from calcgraph.classroom.building.folder import Folder
from calcgraph.classroom.building.key_workbook import ANSWERS_FILE, blank_workbook, key_workbook
from calcgraph.classroom.building.order import Order
from calcgraph.classroom.dealing.handouts import Handout, failure_faults
from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.marking.scoring import points_of
from calcgraph.classroom.record import KEY_FILE, Issued, Record, fingerprint
from calcgraph.classroom.spreadsheets.answer_form import answer_form
from calcgraph.classroom.spreadsheets.columns import key_steps, shown_steps
from calcgraph.engine import Engine, templates_folder
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.render import FORMATS
from calcgraph.report.page.editorial import editorial_document

__all__ = ["ClassSet", "Order", "Progress", "build"]

# A merged PDF is joined in memory all at once.
MOST_MERGED = 200
_NOTES_STEM = "notes-for-lecturer"

# Is told the stage, and how many of how many items it has done.
Progress = Callable[[Message, int, int], None]


@dataclass(frozen=True)
class ClassSet:
    """`files` are paths inside the folder. A fault that is no warning means something is absent.
    `unconfirmed` are old names with their likely corrections. `notes` is the lecturer's file."""

    handouts: Sequence[Handout]
    files: Sequence[str]
    faults: Sequence[Fault]
    unconfirmed: Sequence[tuple[str, str]] = ()
    notes: str = ""


def build(
    engine: Engine, path: Path, order: Order, progress: Progress = lambda *_: None
) -> ClassSet:
    """Where it raises, the folder is as it was."""
    order.check()
    # The system removes this file even if the process is killed.
    with TemporaryFile() as spool:
        folder = Folder(path, spool)
        builder = _Builder(engine, folder, order, progress)
        handouts = builder.build()
        folder.save()
    faults = list(dict.fromkeys(folder.faults))
    return ClassSet(handouts, folder.current, faults, builder.deal.unconfirmed, builder.notes)


class _Builder:
    def __init__(self, engine: Engine, folder: Folder, order: Order, progress: Progress) -> None:
        self.engine, self.folder, self.faults = engine, folder, folder.faults
        self.order, self.progress = order, progress
        self.reporter = engine.reporter(order.language, templates_folder(order.templates))
        self.lexicon = self.reporter.lexicon
        self.deal = Deal(engine, order, folder)
        self.asked, self._is_asked_by_lecturer = self._asked()
        self.notes = ""
        self._pages: dict[tuple[str, int], tuple[int, int]] = {}

    def _asked(self) -> tuple[Mapping[str, float], bool]:
        """The points, and whether the lecturer named them. Those stay until others are named."""
        plan, earlier, named = self.engine.plan, self.deal.earlier, self.order.steps
        is_kept = named is None and earlier and earlier.is_asked_by_lecturer
        if earlier and is_kept and earlier.asked.keys() <= plan.steps.keys():
            return earlier.asked, True
        return points_of(plan, None, named, self.faults), named is not None

    def build(self) -> list[Handout]:
        order, folder, stage = self.order, self.folder, Message("building.stage_data")
        handouts = self.deal.handouts(
            self.lexicon.language, lambda done, total: self.progress(stage, done, total)
        )
        if order.merge and len(handouts) > MOST_MERGED:
            message = Message("building.too_many_merged", most=MOST_MERGED, count=len(handouts))
            raise CalcgraphError(message)
        issued = self._print(handouts)
        if not issued:
            raise CalcgraphError.of(self.faults)
        earlier_key = folder.hashes.get(KEY_FILE)
        record = self._write_key(list(issued.values()))
        built = [sheet.handout for sheet in record.issued]
        if order.key_only:
            if len(folder.hashes) > 1 and earlier_key != folder.hashes.get(KEY_FILE):
                message = Message("building.other_key", path=str(folder.path))
                self.faults.append(Fault(message, is_warning=True))
            return built
        folder.write(ANSWERS_FILE, blank_workbook(self.lexicon, record), is_form=True)
        self._write_notes()
        for kind in KINDS if order.merge else ():
            self._merge(kind, issued)
        folder.remove_the_rest()
        folder.report_withdrawn_tasks()
        return built

    def _print(self, handouts: Sequence[Handout]) -> dict[int, Issued]:
        """Writes the documents, and gives the sheets that were made, by position."""
        order = self.order
        formats = [] if order.key_only else sorted({order.format, *["pdf"] * order.merge})
        names = list(dict.fromkeys([*shown_steps(self.engine.plan), *self.asked]))
        printer = Printer(names, formats, self.lexicon.language, order.templates, order.edition)
        stems = [] if order.key_only else distinct_stems(map(self._stem, handouts))
        issued: dict[int, Issued] = {}
        failures: dict[int, Sequence[Fault]] = {}
        warnings: dict[Fault, None] = {}
        stage = Message("building.stage_sheets")
        for position, outcome in printer.outcomes(self.engine, handouts):
            if outcome.values is None:
                failures[position] = outcome.faults
            else:
                issued[position] = Issued(handouts[position], outcome.data, outcome.values)
                warnings.update(dict.fromkeys(outcome.faults))
            for (kind, format), content in outcome.files.items():
                if format == order.format:
                    self.folder.write(f"{kind}/{stems[position]}{FORMATS[format]}", content)
                if format == "pdf" and order.merge:
                    self._pages[kind, position] = self.folder.hold(content)
            if order.forms and position in issued:
                self._write_form(issued[position], stems[position])
            self.progress(stage, len(issued) + len(failures), len(handouts))
        self.faults += sorted(warnings, key=str)
        self.faults += failure_faults([(handouts[p], failures[p]) for p in sorted(failures)])
        return dict(sorted(issued.items()))

    def _write_form(self, sheet: Issued, stem: str) -> None:
        # Every form asks the same, since leaving a step out would tell which way a check went.
        handout = sheet.handout
        form = answer_form(self.lexicon, handout.student, handout.label, list(self.asked))
        self.folder.write(f"forms/{stem}.xlsx", form, is_form=True)

    def _write_notes(self) -> None:
        if (document := editorial_document(self.reporter)) is not None:
            self.notes = _NOTES_STEM + FORMATS[self.order.format]
            content = rendered(document, self.order.format, self.order.templates)
            self.folder.write(self.notes, content, is_form=True)

    def _write_key(self, issued: Sequence[Issued]) -> Record:
        spec, folder, deal = self.engine.spec, self.folder, self.deal
        self.progress(Message("building.stage_file", name=KEY_FILE), 0, 1)
        built = [sheet.handout for sheet in issued]
        facts = spec.id, self.asked, issued, deal.former(built), deal.seed
        record = Record(*facts, fingerprint(spec), self._is_asked_by_lecturer)
        names = list(dict.fromkeys([*key_steps(self.engine.plan, len(issued)), *self.asked]))
        folder.write(KEY_FILE, key_workbook(self.lexicon, names, record))
        folder.dealt = {} if self.order.redeal else folder.dealt
        folder.dealt |= {
            identity(h.student): h.variant for h in built if h.student and h.variant and not h.code
        }
        return record

    def _merge(self, kind: str, issued: Mapping[int, Issued]) -> None:
        from calcgraph.classroom.building.joining import joined_pdf

        self.progress(Message("building.stage_file", name=f"{kind}.pdf"), 0, 1)
        title, variant = self.lexicon.text(self.engine.spec.title), self.lexicon.words["variant"]

        def bookmark(handout: Handout) -> str:
            return handout.student or (f"{variant} {handout.label}" if handout.label else title)

        parts = (
            (bookmark(sheet.handout), self.folder.held(self._pages[kind, position]))
            for position, sheet in issued.items()
        )
        self.folder.write(f"{kind}.pdf", joined_pdf(parts, title))

    def _stem(self, handout: Handout) -> str:
        if handout.student or not handout.label:
            return handout.student or self.engine.spec.path.stem
        return f"variant-{handout.label}"
