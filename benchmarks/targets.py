"""Times real work beside the first release and beside handcalcs, in one run (Linux only).

    pip install handcalcs efficalc
    python benchmarks/targets.py [class pages nip cold warm bundled large] [--runs N]

Run it on an idle machine. The two sides take turns, and the medians are printed.
"""

import argparse
import json
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, mkdtemp

from processes import ROOT, Run, run, unpack

FIRST_RELEASE = "8282bae"
WORKLOADS = ROOT / "benchmarks" / "workloads.py"
STUDENTS = 30


class Bench:
    def __init__(self, scratch: Path, runs: int | None) -> None:
        self.scratch, self.runs = scratch, runs
        self.older = unpack(FIRST_RELEASE, scratch)
        self.missed: list[str] = []

    def judge(self, target: str, is_met: bool) -> None:
        print(f"  {'met' if is_met else 'MISSED'}: {target}", flush=True)
        self.missed += [] if is_met else [target]

    def in_turns(self, sides: dict, runs: int, warm_up=None) -> list[Run]:
        """The medians of each side. An untimed run first compiles the bytecode, as pip does."""
        for side in sides.values():
            (warm_up or (lambda start: start()))(side)
        rounds = [[side() for side in sides.values()] for _ in range(self.runs or runs)]
        medians = []
        for name, done in zip(sides, zip(*rounds, strict=True), strict=True):
            wall, cpu, megabytes = (median(it[field] for it in done) for field in range(3))
            print(f"  {name:10}{wall:7.2f} s{cpu:7.2f} s of CPU{megabytes:6.0f} MB")
            medians.append(Run(wall, cpu, megabytes, done[-1].output))
        return medians

    def beside_release(self, arguments, gain: float, runs: int, warm_up=None) -> list[Run]:
        def side(checkout: Path):
            return lambda *given: run(checkout, self.scratch, *arguments(*given))

        sides = {"calcgraph": side(ROOT), FIRST_RELEASE: side(self.older)}
        new, old = self.in_turns(sides, runs, warm_up)
        print(f"  {old.wall / new.wall:.2f} times as fast; {old.cpu / new.cpu:.2f} by CPU time")
        self.judge(f"{gain} times as fast", old.wall >= gain * new.wall)
        return [new, old]

    def found(self, *arguments: str):
        return json.loads(run(ROOT, self.scratch, WORKLOADS, *arguments).output)


def build_command(bench: Bench, options: str, students: int = 0) -> list[object]:
    folder = Path(mkdtemp(dir=bench.scratch))
    names = "".join(f"Студент {number + 1}\n" for number in range(students))
    (folder / "roster.csv").write_text(f"student\n{names}", encoding="utf-8")
    roster = ["--roster", folder / "roster.csv"] if students else []
    return ["-m", "calcgraph", "build", *options.split(), *roster, "-o", folder / "out"]


def a_class(bench: Bench) -> None:
    """30 students of sheet-roll, random data, merged PDFs"""

    def arguments(students: int = STUDENTS) -> list[object]:
        return build_command(bench, "rolling-mill/sheet-roll --random --seed 1 --merge", students)

    new, old = bench.beside_release(arguments, 2.5, 3, warm_up=lambda start: start(2))
    bench.judge("no more memory", new.megabytes <= old.megabytes)


def pages(bench: Bench) -> None:
    """HTML for ten variants each of sheet-roll, grooved-roll and closed-housing"""
    new, old = bench.beside_release(lambda: [WORKLOADS, "pages"], 2.5, 3)
    print(f"  {new.output.strip()} figures; {old.output.strip()} in {FIRST_RELEASE}")


def nip(bench: Bench) -> None:
    """Solving nonisothermal-nip four times"""
    runs = bench.beside_release(lambda: [WORKLOADS, "nip"], 3, 3)
    new, old = (json.loads(done.output) for done in runs)
    apart = {name: abs(new[name] / old[name] - 1) for name in new if old.get(name)}
    worst = max(apart, key=apart.get)
    print(f"  of {len(apart)} numbers, {worst} differs most: by {apart[worst]:.1e} of itself")


def cold(bench: Bench) -> None:
    """A cold `solve` of roll-check"""
    solve = ("-m", "calcgraph", "solve", "tests/fixtures/roll-check.yaml")
    sides = {
        "calcgraph": lambda: run(ROOT, bench.scratch, *solve),
        "handcalcs": lambda: run(ROOT, bench.scratch, "benchmarks/rivals/one_formula.py"),
        FIRST_RELEASE: lambda: run(bench.older, bench.scratch, *solve),
    }
    ours, theirs, _ = bench.in_turns(sides, 9)
    print(f"  {ours.wall / theirs.wall:.2f} times as long; {ours.cpu / theirs.cpu:.2f} by CPU time")
    bench.judge("at most twice as long as handcalcs", ours.wall <= 2 * theirs.wall)


def warm(bench: Bench) -> None:
    """roll-check as HTML, warm"""
    seconds = bench.found("beside_rivals")
    ours = seconds["calcgraph"]
    for tool, theirs in seconds.items():
        print(f"  {tool:10}{theirs * 1e3:7.2f} ms{theirs / ours:7.0f} ×")
    bench.judge("100 times as fast as handcalcs", seconds["handcalcs"] >= 100 * ours)


def bundled(bench: Bench) -> None:
    """Each bundled assignment solved and written out, warm"""
    listing = run(ROOT, bench.scratch, "-m", "calcgraph", "list").output
    names = [line.split()[0] for line in listing.splitlines()]
    for format, seconds in bench.found("bundled", *names).items():
        slowest = max(seconds, key=seconds.get)
        print(
            f"  {format:5}median of {len(seconds)}: {median(seconds.values()) * 1e3:4.0f} ms; "
            f"slowest: {seconds[slowest]:.2f} s, {slowest}"
        )


def large(bench: Bench) -> None:
    """Large builds, once each"""
    builds = {
        "PDFs of sheet-roll for 90 students": ("rolling-mill/sheet-roll", 90),
        "the key of 10 000 codes": ("joints/rivet-assignment --key-only", 0),
    }
    for title, order in builds.items():
        done = run(ROOT, bench.scratch, *build_command(bench, *order))
        print(f"  {title:36}{done.wall:6.1f} s{done.megabytes:6.0f} MB")


ROWS = {"class": a_class} | {row.__name__: row for row in (pages, nip, cold, warm, bundled, large)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("rows", nargs="*", help=f"any of {', '.join(ROWS)}; all by default")
    parser.add_argument("--runs", type=int, help="how many times each side is timed")
    asked = parser.parse_args()
    if unknown := set(asked.rows) - set(ROWS):
        parser.error(f"no such row: {', '.join(sorted(unknown))}")
    with TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), asked.runs)
        for name in asked.rows or ROWS:
            print(ROWS[name].__doc__, flush=True)
            ROWS[name](bench)
    sys.exit(1 if bench.missed else 0)


if __name__ == "__main__":
    main()
