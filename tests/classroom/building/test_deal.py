import openpyxl
import pytest

from calcgraph.classroom.building.order import read_renames
from calcgraph.classroom.record import read_record
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import (
    BAR,
    PLAIN,
    bar_with,
    built,
    contents,
    engine_of,
    roster,
    written,
)

NAMES = ["Первый А. Б.", "Второй В. Г.", "Третий Д. Е."]
MANNERS = pytest.mark.parametrize("seed", [None, "1"])


def dealt(folder, names, engine=None, **order):
    """Each student's label and data, and the kinds of the warnings."""
    engine = engine or engine_of(BAR)
    made = built(engine, folder, roster=names and roster(*names), key_only=True, **order)
    record = read_record(engine.spec, (folder / "key.xlsx").read_bytes(), "key.xlsx")
    sheets = {s.handout.student: (s.handout.label, s.data) for s in record.issued}
    return sheets, [fault.kind for fault in made.faults]


@MANNERS
def test_students_come_and_go_and_keep_their_data(tmp_path, seed):
    before, _ = dealt(tmp_path, NAMES, seed=seed)
    dealt(tmp_path, NAMES[1:], seed=seed)
    after, kinds = dealt(tmp_path, ["Новый", *reversed(NAMES)], seed=seed)
    assert after.items() > before.items() and kinds == []


@MANNERS
@pytest.mark.parametrize("name", ["Первой А. Б.", "Первый Альфа Бета", "А. Б. Первый"])
def test_a_like_name_keeps_its_data_and_asks_to_be_confirmed(tmp_path, seed, name):
    before, _ = dealt(tmp_path, NAMES, seed=seed)
    after, kinds = dealt(tmp_path, ["Новый", *NAMES[1:], name], seed=seed)
    assert (after[name], kinds) == (before[NAMES[0]], ["dealing.taken_as_renamed"])


@MANNERS
def test_another_name_gets_the_data_once_confirmed(tmp_path, seed):
    before, _ = dealt(tmp_path, NAMES, seed=seed)
    names = ["Иная Ж. З.", *NAMES[1:]]
    assert dealt(tmp_path, names, seed=seed)[1] == ["dealing.maybe_renamed"]
    for _ in range(2):
        after, kinds = dealt(tmp_path, names, seed=seed, renamed={NAMES[0]: names[0]})
        assert (after[names[0]], kinds) == (before[NAMES[0]], [])


@pytest.mark.parametrize("text", ["Никто=Новый", "Первый А. Б.=Никто", "Первый А. Б.", "=Новый"])
def test_a_rename_that_fits_nobody_is_refused(tmp_path, text):
    dealt(tmp_path, NAMES)
    with pytest.raises(CalcgraphError):
        dealt(tmp_path, [*NAMES, "Новый"], renamed=read_renames([text]))


@pytest.mark.parametrize(
    ("first", "second", "kind"),
    [("1", "2", "seed_kept"), ("1", None, "seed_kept"), (None, "1", "variants_kept")],
)
def test_other_options_deal_anew_only_when_asked(tmp_path, first, second, kind):
    before, _ = dealt(tmp_path, NAMES, seed=first)
    after, kinds = dealt(tmp_path, [*NAMES, "Новый"], seed=second)
    assert after.items() > before.items() and kinds == [f"dealing.{kind}"]
    assert after["Новый"][0].startswith("R-") == bool(first)
    fresh, _ = dealt(tmp_path / "fresh", NAMES, seed=second)
    assert dealt(tmp_path, NAMES, seed=second, redeal=True)[0] == fresh != before


def test_one_sheet_for_all_is_pointed_out_and_gives_way_to_random_data(tmp_path):
    engine = written(tmp_path, PLAIN.replace("default: 3", "default: 300"))
    assert dealt(tmp_path, NAMES, engine)[1] == ["dealing.same_for_all"]
    after, kinds = dealt(tmp_path, NAMES, engine, seed="1")
    assert len({label for label, _ in after.values()}) == 3 and kinds == []


@MANNERS
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("| 20    |", "| 30    |"),
        ("range: 10 .. 90", "range: 5 .. 200"),
        ("degC, default: 20", "degC, default: 25"),
        ("    1       |", "    7       |"),
        ("unit: kN, default: 20, range: 10 .. 90", "unit: N, default: 9, range: 1 .. 1e6"),
    ],
)
def test_an_edited_spec_changes_nobodys_data(tmp_path, seed, old, new):
    before, _ = dealt(tmp_path, NAMES, bar_with(tmp_path), seed=seed)
    after, _ = dealt(tmp_path, [*NAMES, "Новый"], bar_with(tmp_path, "", old, new), seed=seed)
    assert after.items() > before.items()


@MANNERS
def test_the_key_alone_carries_the_deal_and_may_be_lost(tmp_path, seed):
    before, _ = dealt(tmp_path / "a", NAMES, seed=seed)
    key = (tmp_path / "a/key.xlsx").read_bytes(), "key.xlsx"
    assert dealt(tmp_path / "b", None, key=key) == (before, [])
    (tmp_path / "a/key.xlsx").unlink()
    assert dealt(tmp_path / "a", NAMES[::-1])[0] == before


def test_an_edited_key_or_another_class_is_never_replaced(tmp_path):
    folder = tmp_path / "out"
    dealt(folder, NAMES)
    with pytest.raises(CalcgraphError, match="--redeal"):
        dealt(folder, NAMES, written(tmp_path, PLAIN))
    book = openpyxl.load_workbook(folder / "key.xlsx")
    book.active["Z1"] = "mine"
    book.save(folder / "key.xlsx")
    before = contents(folder)
    with pytest.raises(CalcgraphError, match="has been changed"):
        built(engine_of(BAR), folder, roster=roster(*NAMES, "Новый"))
    assert contents(folder) == before


def test_the_points_that_the_lecturer_named_stay(tmp_path):
    for steps in ("sigma=2, A_min", None):
        dealt(tmp_path, NAMES, steps=steps)
        record = read_record(engine_of(BAR).spec, (tmp_path / "key.xlsx").read_bytes(), "key")
        assert record.asked == {"A_min": 1, "sigma": 2}


@pytest.mark.parametrize("words", ["report.yaml variant: Задание", "classroom.yaml student: Кто"])
def test_a_key_in_the_lecturers_own_words_keeps_the_deal(tmp_path, words):
    name, line = words.split(" ", 1)
    (tmp_path / "words/ru").mkdir(parents=True)
    (tmp_path / "words/ru" / name).write_text(line, encoding="utf-8")
    before, _ = dealt(tmp_path / "out", NAMES, seed="1", templates=tmp_path)
    assert dealt(tmp_path / "out", NAMES[::-1], templates=tmp_path)[0] == before
    assert list(before) == NAMES
