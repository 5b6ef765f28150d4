"""calcgraph beside handcalcs and efficalc, on the ten formulas of the roll check.

    pip install handcalcs efficalc
    python benchmarks/speed.py

Every solution gets new values for all nine inputs. The tools take turns, and must agree.
"""

import math
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from rivals import with_efficalc, with_handcalcs

import calcgraph

HERE = Path(__file__).parent
SPEC = HERE.parent / "tests" / "fixtures" / "roll-check.yaml"
ROUNDS = 30
SOLUTIONS_A_ROUND = 30
COLD_RUNS = 9

# Each input's range in its own unit, and that unit in SI.
RANGES = {
    "P": (3000, 9000, 1e3),
    "M_torque": (100, 500, 1e3),
    "A": (1.9, 2.5, 1),
    "B": (0.9, 1.8, 1),
    "D": (0.71, 0.9, 1),
    "d": (0.3, 0.7, 1),
    "l": (0.4, 0.8, 1),
    "d_tail": (0.25, 0.5, 1),
    "sigma_u": (400, 1000, 1e6),
}


def draw(generator):
    return {name: f"{generator.uniform(low, high):.4g}" for name, (low, high, _) in RANGES.items()}


def timed(times, action, *args):
    start = time.perf_counter()
    result = action(*args)
    times.append(time.perf_counter() - start)
    return result


def warm():
    assignment, generator = calcgraph.load(SPEC), random.Random(1)
    times = {"calcgraph": [], "handcalcs": [], "efficalc": []}
    for _ in range(ROUNDS):
        for _ in range(SOLUTIONS_A_ROUND):
            inputs = draw(generator)
            timed(times["calcgraph"], lambda i: assignment.solve(inputs=i).render("html"), inputs)
        values = assignment.solve(inputs=inputs).to_dict()["values"]
        ours = [values[name]["si"] for name in ("n_barrel", "n_neck", "n_tail")]
        data = {name: float(text) * RANGES[name][2] for name, text in inputs.items()}
        _, first = timed(times["handcalcs"], with_handcalcs.worked, data)
        _, second = timed(times["efficalc"], with_efficalc.worked, data)
        for theirs in (first, [factor.result() for factor in second]):
            assert all(map(math.isclose, ours, theirs)), (ours, theirs)
    return {tool: median(samples) for tool, samples in times.items()}


def cold():
    commands = {
        "calcgraph": [sys.executable, "-m", "calcgraph", "solve", SPEC, "--format", "html"],
        "handcalcs": [sys.executable, HERE / "rivals" / "with_handcalcs.py"],
    }
    times = {tool: [] for tool in commands}
    for _ in range(COLD_RUNS):
        for tool, command in commands.items():
            timed(
                times[tool], lambda c: subprocess.run(c, check=True, capture_output=True), command
            )
    return {tool: median(samples) for tool, samples in times.items()}


if __name__ == "__main__":
    for title, medians in (("A worked solution", warm()), ("A cold start", cold())):
        print(f"{title}, median:")
        for tool, seconds in medians.items():
            print(f"  {tool:10} {seconds * 1e3:8.2f} ms  {seconds / medians['calcgraph']:7.2f} ×")
