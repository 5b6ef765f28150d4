"""Times `calcgraph build` from start to exit, with the peak memory of all its processes.

Run it on an idle machine: python benchmarks/classroom.py [OLDER-CHECKOUT]. Memory is read from
Linux's /proc.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

MOST_SECONDS = 10
MOST_MEGABYTES = 500
# The second half of the work may cost this much more than the first, for each variant.
MOST_GROWTH = 1.5
LEAST_GAIN = 2.5

ROLL, RIVETS = "rolling-mill/sheet-roll", "joints/rivet-assignment"


def megabytes(process: int) -> float:
    """What a process and its descendants hold now, with shared libraries counted once."""
    total = 0.0
    with suppress(OSError):
        for line in Path(f"/proc/{process}/smaps_rollup").read_text().splitlines():
            if line.startswith("Pss:"):
                total += int(line.split()[1]) / 1024
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            total += sum(megabytes(int(child)) for child in children.read_text().split())
    return total


def timed(
    title: str, assignment: str, *options: str, students: int = 0, home: str | None = None
) -> tuple[float, float]:
    """Seconds and peak megabytes of one build into a new folder, by the checkout in `home`."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "calcgraph", "build", assignment, "-o", f"{folder}/out"]
        if students:
            names = (f"Студент {number}\n" for number in range(1, students + 1))
            Path(folder, "roster.csv").write_text("".join(["student\n", *names]), encoding="utf-8")
            command += ["--roster", f"{folder}/roster.csv"]
        log = Path(folder, "log")
        with log.open("wb") as stream:
            start, peak = time.perf_counter(), 0.0
            process = subprocess.Popen([*command, *options], stdout=stream, stderr=stream, cwd=home)
            while process.poll() is None:
                peak = max(peak, megabytes(process.pid))
                time.sleep(0.02)
            seconds = time.perf_counter() - start
        if process.returncode:
            sys.exit(log.read_text(errors="replace"))
    print(f"{title:<48}{seconds:6.1f} s" + (f"{peak:6.0f} MB" if peak else ""), flush=True)
    return seconds, peak


def growth(counts: tuple[int, int, int], runs: list[tuple[float, float]]) -> float:
    """The cost of one more variant late in a build, over its cost early on; 1 is linear."""
    (first, _), (middle, _), (last, _) = runs
    early = (middle - first) / (counts[1] - counts[0])
    late = (last - middle) / (counts[2] - counts[1])
    print(f"  each further one: {1000 * early:.2f} ms, then {1000 * late:.2f} ms")
    # A cost that is not positive is noise, and proves nothing.
    return late / early if early > 0 else float("inf")


def main() -> None:
    classes, codes = (1, 30, 90), (1, 5000, 10_000)
    pdfs = [timed(f"PDFs of {ROLL}, {n} students", ROLL, students=n) for n in classes]
    pdf_growth = growth(classes, pdfs)
    random = timed("30 students, random data", ROLL, "--random", "--seed", "1", students=30)
    everything = ("--random", "--seed", "1", "--merge")
    merged = timed("30 students, random data, merged too", ROLL, *everything, students=30)
    keys = [
        timed(f"key of {RIVETS}, {n} codes", RIVETS, "--key-only", "--variants", f"0000-{n - 1:04}")
        for n in codes
    ]
    key_growth = growth(codes, keys)
    peaks = [peak for _, peak in (*pdfs, random, merged, *keys)]
    targets = {
        f"30 students' PDFs in under {MOST_SECONDS} s": pdfs[1][0] < MOST_SECONDS,
        f"10 000 codes in under {MOST_SECONDS} s": keys[2][0] < MOST_SECONDS,
        "time linear in the number of variants": max(pdf_growth, key_growth) < MOST_GROWTH,
    }
    if all(peaks):
        targets[f"memory under {MOST_MEGABYTES} MB"] = max(peaks) < MOST_MEGABYTES
    if len(sys.argv) > 1:
        older = timed(
            "the same, by the older checkout", ROLL, *everything, students=30, home=sys.argv[1]
        )
        print(f"  {older[0] / merged[0]:.2f} times as fast")
        targets[f"{LEAST_GAIN} times as fast as the older"] = older[0] >= LEAST_GAIN * merged[0]
        targets["no more memory than the older"] = merged[1] <= older[1]
    for target, is_met in targets.items():
        print("met:   " if is_met else "MISSED:", target)
    sys.exit(0 if all(targets.values()) else 1)


if __name__ == "__main__":
    main()
