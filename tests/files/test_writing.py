from pathlib import Path

import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.files.writing import write_atomically


def test_writes_utf8_in_new_folders_with_ordinary_permissions(tmp_path):
    path = tmp_path / "группа" / "1" / "a.txt"
    write_atomically(path, b"old")
    write_atomically(path, "σ = 5 МПа\n")
    (tmp_path / "ordinary").touch()
    assert path.read_bytes() == "σ = 5 МПа\n".encode()
    assert path.stat().st_mode == (tmp_path / "ordinary").stat().st_mode
    assert list(path.parent.iterdir()) == [path]


def test_a_file_held_open_is_left_as_it_was(tmp_path, monkeypatch):
    def locked(self, target):
        raise PermissionError

    path = tmp_path / "a.docx"
    path.write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(CalcgraphError, match="close it in Word"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("name", [".", "file/a.txt", "x" * 300, "a\0b"], ids=range(4))
def test_impossible_paths_are_refused(tmp_path, name):
    (tmp_path / "file").touch()
    with pytest.raises(CalcgraphError, match="cannot write"):
        write_atomically(tmp_path / name, "text")
