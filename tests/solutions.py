"""Reading solutions and refusals in tests."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from calcgraph import CalcgraphError

ROOT = Path(__file__).parent.parent
ROLL_CHECK = ROOT / "tests" / "fixtures" / "roll-check.yaml"


def si(assignment, variant=None, **inputs):
    values = assignment.solve(variant, inputs).to_dict()["values"]
    return {name: entry["si"] for name, entry in values.items()}


def text(assignment, variant=None, lang=None, **inputs):
    """The text solution on one line."""
    return " ".join(assignment.solve(variant, inputs).render(lang=lang).split())


def refusal(action, *args, **options):
    with pytest.raises(CalcgraphError) as caught:
        action(*args, **options)
    return str(caught.value)


def run(*args, env=None, **options):
    """The command line in a process of its own."""
    command = [sys.executable, "-m", "calcgraph", *map(str, args)]
    env = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "utf-8", **(env or {})}
    return subprocess.run(command, capture_output=True, env=env, check=False, **options)
