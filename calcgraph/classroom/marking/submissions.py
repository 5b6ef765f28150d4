"""What each student handed in, from tables, worksheets and forms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from calcgraph.classroom.marking.answers import AnswerColumn, is_blank
from calcgraph.classroom.marking.collecting import HandedIn
from calcgraph.classroom.marking.headings import Headings, names_a_student
from calcgraph.classroom.record import KEY_FILE
from calcgraph.classroom.spreadsheets.answer_form import assignment_name, read_form
from calcgraph.classroom.spreadsheets.columns import header
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell, Sheet, Worksheet, parse_sheet, parse_worksheets
from calcgraph.messages import LANGUAGES, Message
from calcgraph.report.prose.lexicon import Lexicon

_SUMMARY = re.compile(
    r"(итого|всего|среднее|средний балл|total|average)\b[^a-zа-я]*(чел\w*\.?)?", re.I
)
_NOT_ANSWERS = ("answers.no_columns", "answers.no_student_column")


@dataclass(frozen=True)
class Written:
    """`problem` is why the spreadsheet has no value in the cell."""

    column: AnswerColumn
    cell: Cell
    problem: Fault | None = None

    @property
    def is_blank(self) -> bool:
        return self.problem is None and is_blank(self.cell)


@dataclass(frozen=True)
class Submission:
    """A row of a table, or a form. `variant` is None where it is not filled in."""

    name: str
    variant: Cell | None
    place: Place
    answers: Mapping[str, Written]
    uploader: str = ""
    is_form: bool = False

    @property
    def is_blank(self) -> bool:
        return all(written.is_blank for written in self.answers.values())


def read_submissions(
    lexicon: Lexicon, files: Sequence[HandedIn], faults: list[Fault]
) -> list[Submission]:
    """Among several files, one that cannot be read costs only itself."""
    reader, found = _Reader(lexicon, faults), []
    for file in files:
        try:
            found += reader.read(file)
        except CalcgraphError as error:
            is_stray = file.is_one_of_many and error.faults[-1].kind in _NOT_ANSWERS
            faults += [replace(error.faults[-1], is_warning=True)] if is_stray else error.faults
    if not found:
        place = Place(files[0].name) if files else None
        is_explained = not all(fault.is_warning for fault in faults)
        nobody = [] if is_explained else [Fault(Message("answers.nobody"), place)]
        raise CalcgraphError.of([*faults, *nobody])
    return found


def is_marks_workbook(worksheets: Sequence[Worksheet]) -> bool:
    titles = [worksheet.title for worksheet in worksheets[:2]]
    own = (words(language, "classroom") for language in LANGUAGES)
    return any(titles == [phrases["marks"], phrases["feedback"]] for phrases in own)


def _is_key(file: HandedIn, worksheets: Sequence[Worksheet]) -> bool:
    has_record = any(w.title == "calcgraph" and not w.is_visible for w in worksheets)
    return not file.uploader and (has_record or PurePath(file.name).name == KEY_FILE)


class _Reader:
    def __init__(self, lexicon: Lexicon, faults: list[Fault]) -> None:
        self._spec, self._headings, self._faults = lexicon.spec, Headings(lexicon), faults

    def read(self, file: HandedIn) -> list[Submission]:
        worksheets = parse_worksheets(file.data, file.name)
        if file.is_one_of_many and (_is_key(file, worksheets) or is_marks_workbook(worksheets)):
            return []
        found: list[Submission] = []
        refusals: list[Fault] = []
        has_answers = False
        for sheet, unusable, assignment, title in self._tables(file, worksheets):
            warnings: list[Fault] = []
            try:
                rows = list(self._rows(sheet, unusable, assignment, warnings))
            except CalcgraphError as error:
                warnings += error.faults
                if error.faults[0].kind == "answers.no_columns":
                    refusals += warnings
                    continue
                raise CalcgraphError.of(_on_worksheet(warnings, title)) from None
            has_answers = True
            self._faults += _on_worksheet(warnings, title)
            found += rows
        if not has_answers:
            no_student = Fault(Message("answers.no_student_column"), Place(file.name))
            raise CalcgraphError.of(refusals or [no_student])
        # Moodle vouches for the owner of a form, and not for the rows of a table.
        return [replace(row, uploader=file.uploader) for row in found] if len(found) == 1 else found

    def _tables(
        self, file: HandedIn, worksheets: Sequence[Worksheet]
    ) -> Iterator[tuple[Sheet, list[Fault], str | None, str]]:
        """Each table, its unusable cells, the assignment if it is a form, and its worksheet."""
        if not worksheets:
            try:
                yield parse_sheet(file.data, file.name, names_a_student, []), [], None, ""
            except CalcgraphError as error:
                if error.faults[0].kind != "files.no_header":
                    raise
        is_found = False
        for worksheet in worksheets:
            if is_found and not worksheet.is_visible:
                return
            unusable = list(worksheet.unusable.values())
            title = worksheet.title if is_found else ""
            if form := read_form(worksheet):
                yield form[1], unusable, form[0], title
            elif row := worksheet.find_header(names_a_student):
                yield worksheet.table(row, []), unusable, None, title
            else:
                continue
            is_found = True

    def _rows(
        self, sheet: Sheet, unusable: Sequence[Fault], assignment: str | None, warnings: list[Fault]
    ) -> Iterator[Submission]:
        spec, place, is_form = self._spec, sheet.header[0].place, assignment is not None
        sheet = sheet if is_form else self._headings.with_units(sheet)
        layout = self._headings.layout(sheet.header, warnings)
        if assignment and PurePath(assignment).name != PurePath(assignment_name(spec)).name:
            foreign = Message("answers.foreign_form", found=assignment, assignment=spec.id)
            # The spec may only have been renamed.
            if warnings:
                warnings.clear()
                raise CalcgraphError(foreign, place)
            warnings.append(Fault(foreign, is_warning=True))
        if not layout.answers:
            example = header(spec, next(iter(spec.find or spec.steps or spec.inputs)))
            cause = Message("answers.no_columns", assignment=spec.id, example=example)
            raise CalcgraphError(cause, place)
        problems = {fault.place: fault for fault in unusable}
        for row in sheet.rows:
            # A long list may repeat its header on each page.
            if all(cell.text == title.text for cell, title in zip(row, sheet.header, strict=True)):
                continue
            names = (" ".join(row[i].text for i in group if row[i].text) for group in layout.names)
            name = next((text for text in names if any(map(str.isalnum, text))), "")
            variant = None if layout.variant is None else row[layout.variant]
            answers = {
                c.name: Written(c, row[i], problems.get(row[i].place)) for i, c in layout.answers
            }
            variant = None if variant is None or is_blank(variant) else variant
            submission = Submission(name, variant, row[0].place, answers, is_form=is_form)
            if (name or is_form or not submission.is_blank) and not _SUMMARY.fullmatch(name):
                yield submission


def _on_worksheet(faults: Sequence[Fault], title: str) -> list[Fault]:
    where = Message("answers.worksheet", title=title)
    return [fault.about(where) if title else fault for fault in faults]
