"""Load, solve and HTML times for a chain in which every step needs the one before it.

python benchmarks/scaling.py
"""

import gc
import math
import tempfile
import time
from itertools import product
from pathlib import Path
from statistics import median

import calcgraph

SIZES = (500, 1000, 2000, 5000)
RUNS = 5


def chain(size):
    lines = ["format: 1", "title: Chain", "given:", "  s0: {unit: m, default: 1}", "steps:"]
    # Last step first, so that ordering them is part of the work.
    for k in range(size, 0, -1):
        lines.append(f"  s{k}: {{formula: s{k - 1} * 1.0001 + s0 / {k}, unit: m}}")
    return "\n".join(lines)


def measure(path, size):
    start = time.perf_counter()
    assignment = calcgraph.load(path)
    loaded = time.perf_counter()
    solution = assignment.solve()
    solved = time.perf_counter()
    solution.render("html")
    rendered = time.perf_counter()
    expected = 1.0
    for k in range(1, size + 1):
        expected = expected * 1.0001 + 1 / k
    assert math.isclose(solution.to_dict()["values"][f"s{size}"]["si"], expected)
    return loaded - start, solved - loaded, rendered - solved


if __name__ == "__main__":
    runs = {size: [] for size in SIZES}
    with tempfile.TemporaryDirectory() as folder:
        # The sizes take turns, so that a slow spell of the machine falls on them alike.
        for run, size in product(range(RUNS), SIZES):
            # A new file each time, so that nothing read before is reused.
            path = Path(folder, f"chain-{size}-{run}.yaml")
            path.write_text(chain(size), encoding="utf-8")
            gc.collect()
            runs[size].append(measure(path, size))
    print("steps   load, s  solve, ms  HTML, s   µs a step: load  solve  HTML")
    for size, times in runs.items():
        load, solve, html = map(median, zip(*times, strict=True))
        each = [seconds / size * 1e6 for seconds in (load, solve, html)]
        print(
            f"{size:5} {load:9.2f} {solve * 1e3:10.2f} {html:8.2f} "
            f"{each[0]:17.0f} {each[1]:6.2f} {each[2]:5.0f}"
        )
