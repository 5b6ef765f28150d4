"""Running the command line in this process, and editing a copy of the roll check."""

import io
import json
import shlex
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest.mock import patch

from calcgraph.cli import main
from tests.solutions import ROLL_CHECK


class Done(NamedTuple):
    status: int
    out: str
    err: str


def cli(*args):
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", newline="") for _ in range(2))
    argv = ["calcgraph", *map(str, args)]
    with patch.object(sys, "argv", argv), redirect_stdout(out), redirect_stderr(err):
        try:
            main()
        except SystemExit as stop:
            status = stop.code
    out.seek(0)
    err.seek(0)
    return Done(status, out.read(), err.read())


def replayed(report):
    """The SI values that each `calcgraph solve` line of a report gives."""
    lines = [line.partition("calcgraph ")[2] for line in report.splitlines()]
    runs = [
        cli(*shlex.split(line), "--format", "json") for line in lines if line.startswith("solve")
    ]
    return [{n: v["si"] for n, v in json.loads(run.out)["values"].items()} for run in runs]


def roll_check(folder, old="", new=""):
    source = ROLL_CHECK.read_text(encoding="utf-8")
    assert old in source
    path = folder / "мой валок.yaml"
    path.write_text(source.replace(old, new), encoding="utf-8")
    return path
