import signal
from pathlib import Path

import pytest

from calcgraph.classroom.building.class_set import Order, build
from calcgraph.classroom.building.replacing import recover, replace_all
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, built, contents, engine_of

OLD = {"key": b"1", "tasks/a": b"2", "tasks/b": b"3"}
CHANGES = {"key": b"4", "tasks/a": None, "tasks/b": b"5", "forms/c": b"6"}
NEW = {name: content for name, content in CHANGES.items() if content}
MOVES = range(6)


class Killed(BaseException):
    pass


def disturbed(folder, monkeypatch, move, disturb):
    replace_all(folder, OLD.items())
    usual, moves = Path.replace, iter(MOVES)

    def replace(path, target):
        if next(moves) == move:
            disturb()
        return usual(path, target)

    monkeypatch.setattr(Path, "replace", replace)
    replace_all(folder, CHANGES.items())


def raising(error):
    def disturb():
        raise error

    return disturb


@pytest.mark.parametrize("move", MOVES)
def test_a_file_that_cannot_be_moved_leaves_the_old_set(tmp_path, monkeypatch, move):
    with pytest.raises(CalcgraphError, match="open in another program"):
        disturbed(tmp_path, monkeypatch, move, raising(PermissionError))
    assert contents(tmp_path) == OLD and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("move", MOVES)
def test_the_next_build_undoes_half_a_change(tmp_path, monkeypatch, move):
    with pytest.raises(Killed):
        disturbed(tmp_path, monkeypatch, move, raising(Killed))
    recover(tmp_path, lambda name: True)
    assert contents(tmp_path) == OLD


def test_ctrl_c_waits_for_the_new_set(tmp_path, monkeypatch):
    with pytest.raises(KeyboardInterrupt):
        disturbed(tmp_path, monkeypatch, 2, lambda: signal.raise_signal(signal.SIGINT))
    assert contents(tmp_path) == NEW


def test_nothing_changes_while_the_sheets_are_made(tmp_path):
    built(engine_of(BAR), tmp_path, variants="1")
    before, seen = contents(tmp_path), []
    order = Order(format="md")
    build(engine_of(BAR), tmp_path, order, lambda *_: seen.append(contents(tmp_path)))
    assert seen == [before] * 4 and contents(tmp_path) != before


@pytest.mark.parametrize(
    "lock", [lambda key: key.with_name("~$key.xlsx").touch(), lambda key: key.chmod(0o444)]
)
def test_a_locked_key_leaves_the_old_set(tmp_path, lock):
    built(engine_of(BAR), tmp_path, variants="1")
    lock(tmp_path / "key.xlsx")
    before = contents(tmp_path)
    with pytest.raises(CalcgraphError, match=r"key\.xlsx: it is open"):
        built(engine_of(BAR), tmp_path, variants="2")
    assert contents(tmp_path) == before
