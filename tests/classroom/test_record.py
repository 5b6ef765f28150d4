import math

import openpyxl
import pytest

from calcgraph.classroom.record import ForeignKeyError, changes, read_record
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, PLAIN, bar_with, built, engine_of, roster, written


def recorded(engine, folder):
    return read_record(engine.spec, (folder / "key.xlsx").read_bytes(), "key.xlsx")


def edit_key(folder, change):
    book = openpyxl.load_workbook(folder / "key.xlsx")
    change(book)
    book.save(folder / "key.xlsx")


@pytest.mark.parametrize("seed", [None, "7"])
def test_the_key_gives_back_what_was_handed_out(tmp_path, seed):
    engine = engine_of(BAR)
    made = built(engine, tmp_path, roster=roster("А;1", "Б;2"), seed=seed)
    record = recorded(engine, tmp_path)
    assert (record.students, record.seed) == (list(made.handouts), seed)
    assert record.asked == dict.fromkeys(engine.spec.find, 1)
    for sheet in record.issued:
        values = engine.solve(None, sheet.data).values
        assert sheet.expected == {name: values[name] for name in sheet.expected}
        assert {"sigma", "M", "thick", "used"} <= sheet.expected.keys()
    assert changes(record, engine) == []


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("default: 2,", "default: 5,", "key.data_changed"),
        ("a * b", "a + b", "key.answers_changed"),
        ("Plain", "Simple", "key.spec_changed"),
    ],
)
def test_an_edited_spec_is_noticed_and_changes_nobodys_data(tmp_path, old, new, kind):
    built(written(tmp_path, PLAIN), tmp_path, roster=roster("А"))
    engine = written(tmp_path, PLAIN.replace(old, new))
    record = recorded(engine, tmp_path)
    [sheet] = record.issued
    assert [fault.kind for fault in changes(record, engine)] == [kind]
    assert (engine.solve(None, sheet.handout.inputs).values["a"], sheet.expected) == (2, {"s": 6})


@pytest.mark.parametrize("seed", [None, "7"])
def test_a_key_of_tables_alone_is_read(tmp_path, seed):
    engine = engine_of(BAR)
    made = built(engine, tmp_path, roster=roster("А;1", "Б;2"), seed=seed)
    whole = recorded(engine, tmp_path)
    edit_key(tmp_path, lambda book: book.remove(book["calcgraph"]))
    record = recorded(engine, tmp_path)
    assert [(h.student, h.label) for h in record.students] == [
        (h.student, h.label) for h in made.handouts
    ]
    assert math.isclose(record.issued[1].expected["sigma"], whole.issued[1].expected["sigma"])
    assert (record.seed, changes(record, engine)) == (seed, [])


def test_a_name_may_be_corrected_in_the_key(tmp_path):
    engine = bar_with(tmp_path)
    [handout] = built(engine, tmp_path, roster=roster("А"), seed="1").handouts
    edit_key(tmp_path, lambda book: book.active.cell(4, 1, "Б"))
    [read] = recorded(engine, tmp_path).students
    assert (read.student, read.inputs) == ("Б", handout.inputs)


def test_a_foreign_or_damaged_key_is_refused(tmp_path):
    built(engine_of(BAR), tmp_path, key_only=True)
    with pytest.raises(ForeignKeyError):
        recorded(written(tmp_path, PLAIN), tmp_path)
    edit_key(tmp_path, lambda book: book["calcgraph"].cell(3, 1, "#AAAA"))
    with pytest.raises(CalcgraphError, match="damaged"):
        recorded(engine_of(BAR), tmp_path)
