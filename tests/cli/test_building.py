import sys

import pytest

from calcgraph import cli
from tests.classroom.classes import BAR


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["calcgraph", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return stop.value.code, *capsys.readouterr()

    return command


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--random"], "--seed"),
        (["--seed", "1"], "--random"),
        (["--format", "json"], "no document format"),
        (["--lang", "de"], "no language"),
        (["--merge", "--key-only"], "nothing to merge"),
        (["--roster", "absent.csv"], "no such file"),
        (["--variants", "4"], "no variant '4'"),
    ],
)
def test_a_refused_build_writes_nothing(run, tmp_path, options, message):
    status, _, error = run("build", BAR, "-o", "out", *options)
    assert status == 2 and message in error and not list(tmp_path.iterdir())
