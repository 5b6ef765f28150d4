"""The work that targets.py times, each in a process of its own. It prints its findings as JSON.

Only the public API is used, so that the same code runs against the first release.
"""

import json
import math
import random
import sys
import time
from pathlib import Path
from statistics import median

import calcgraph

ROLL_CHECK = Path("tests", "fixtures", "roll-check.yaml")
ROUNDS = 20
SOLUTIONS_A_ROUND = 30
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


def timed(times, action, *args):
    start = time.perf_counter()
    result = action(*args)
    times.append(time.perf_counter() - start)
    return result


def pages():
    """How many figures the pages have."""
    figures = 0
    for name in ("sheet-roll", "grooved-roll", "closed-housing"):
        assignment = calcgraph.load(f"rolling-mill/{name}")
        for variant in assignment.variants[:10]:
            figures += assignment.solve(variant).render("html").count("<figure")
    return figures


def nip():
    """The numbers of the last solution."""
    assignment = calcgraph.load("polymer-rolls/nonisothermal-nip")
    for _ in range(4):
        solution = assignment.solve()
    values = solution.to_dict()["values"]
    return {name: it["si"] for name, it in values.items() if isinstance(it.get("si"), float)}


def beside_rivals():
    """Median seconds by tool. They take turns, on new values of all nine inputs, and must agree."""
    from rivals import with_efficalc, with_handcalcs

    assignment, draw = calcgraph.load(ROLL_CHECK), random.Random(1).uniform
    times = {"calcgraph": [], "handcalcs": [], "efficalc": []}
    for _ in range(ROUNDS):
        for _ in range(SOLUTIONS_A_ROUND):
            inputs = {name: f"{draw(low, high):.4g}" for name, (low, high, _) in RANGES.items()}
            timed(times["calcgraph"], lambda i: assignment.solve(inputs=i).render("html"), inputs)
        values = assignment.solve(inputs=inputs).to_dict()["values"]
        ours = [values[name]["si"] for name in ("n_barrel", "n_neck", "n_tail")]
        data = {name: float(text) * RANGES[name][2] for name, text in inputs.items()}
        _, first = timed(times["handcalcs"], with_handcalcs.worked, data)
        _, second = timed(times["efficalc"], with_efficalc.worked, data)
        for theirs in (first, [factor.result() for factor in second]):
            assert all(map(math.isclose, ours, theirs)), (ours, theirs)
    return {tool: median(samples) for tool, samples in times.items()}


def bundled(*names):
    """Seconds to solve each and write it out, by format, after one page of it has been written.

    No PDF of it has been set before, since Typst would remember its layout.
    """
    calcgraph.load(ROLL_CHECK).solve().render("pdf")
    seconds = {"html": {}, "pdf": {}}
    for name in names:
        assignment = calcgraph.load(name)
        assignment.solve().render("html")
        for format, by_name in seconds.items():
            start = time.perf_counter()
            assignment.solve().render(format)
            by_name[name] = time.perf_counter() - start
    return seconds


if __name__ == "__main__":
    work = {job.__name__: job for job in (pages, nip, beside_rivals, bundled)}[sys.argv[1]]
    print(json.dumps(work(*sys.argv[2:])))
