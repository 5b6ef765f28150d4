"""Times `calcgraph grade` from start to exit on a class of 300 with random data.

Run it on an idle machine: python benchmarks/marking.py.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from io import BytesIO
from pathlib import Path
from random import Random

import openpyxl

ASSIGNMENT = "rolling-mill/sheet-roll"
STUDENTS = 300
MOST_SECONDS = 10
SHARE_OF_SLIPS = 0.2


def calcgraph(*arguments: object) -> str:
    command = [sys.executable, "-m", "calcgraph", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def hand_in(folder: Path) -> None:
    """Writes the same answers as a table and as a ZIP of forms. One number in five is a slip."""
    _, _, header, *rows = openpyxl.load_workbook(folder / "key.xlsx").worksheets[0].values
    chance, table = Random(1), openpyxl.Workbook()
    table.active.append(header)
    with zipfile.ZipFile(folder / "forms.zip", "w") as archive:
        for student, code, *values in rows:
            typed = [student, code, *(answer(value, chance) for value in values)]
            table.active.append(typed)
            own = dict(zip(header, typed, strict=True))
            form, stream = openpyxl.load_workbook(folder / f"forms/{student}.xlsx"), BytesIO()
            for _, tag, cell in form.active.iter_rows(min_row=5):
                cell.value = own.get(tag.value, cell.value)
            form.save(stream)
            archive.writestr(f"{student}_1_assignsubmission_file/form.xlsx", stream.getvalue())
    table.save(folder / "table.xlsx")


def answer(value: object, chance: Random) -> object:
    if not isinstance(value, int | float):
        return value
    factor = chance.choice((10, 2, chance.uniform(0.3, 0.9)))
    return f"{value * (factor if chance.random() < SHARE_OF_SLIPS else 1):.4g}".replace(".", ",")


def timed(title: str, *arguments: object) -> float:
    start, before = time.perf_counter(), os.times()
    calcgraph("grade", ASSIGNMENT, *arguments)
    seconds, after = time.perf_counter() - start, os.times()
    processor = sum(after[2:4]) - sum(before[2:4])
    print(f"{title:<44}{seconds:6.1f} s ({processor:.1f} s of processor time)", flush=True)
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, roster = Path(name, "class"), Path(name, "roster.csv")
        names = (f"Студент {number}" for number in range(1, STUDENTS + 1))
        roster.write_text("\n".join(["student", *names]), encoding="utf-8")
        options = "--random", "--seed", 1, "--format", "text", "--forms"
        calcgraph("build", ASSIGNMENT, "-o", folder, "--roster", roster, *options)
        hand_in(folder)
        marks = folder / "marks.xlsx"
        times = [
            timed(f"{STUDENTS} students, from a table", folder / "table.xlsx", "-o", marks),
            timed(f"{STUDENTS} students, from a ZIP of forms", folder / "forms.zip", "-o", marks),
        ]
        papers = json.loads(
            calcgraph("grade", ASSIGNMENT, folder / "forms.zip", "--format", "json")
        )
        shares = [paper["score"] / paper["out_of"] for paper in papers["students"]]
        print(f"marked {len(shares)}, with a mean score of {sum(shares) / len(shares):.0%}")
    is_met = max(times) < MOST_SECONDS and len(shares) == STUDENTS
    print("met:   " if is_met else "MISSED:", f"{STUDENTS} students in under {MOST_SECONDS} s")
    sys.exit(0 if is_met else 1)


if __name__ == "__main__":
    main()
