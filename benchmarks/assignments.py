"""The time and peak memory of each bundled assignment, in a process of its own (POSIX only).

python benchmarks/assignments.py [ID-PREFIX...]
"""

import resource
import subprocess
import sys
import time

import calcgraph
from calcgraph.spec.library import bundled


def measure(name):
    start = time.perf_counter()
    assignment = calcgraph.load(name)
    loaded = time.perf_counter()
    solution = assignment.solve()
    solved = time.perf_counter()
    solution.render("pdf")
    rendered = time.perf_counter()
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{name:42} {loaded - start:7.2f} {solved - loaded:8.3f} {rendered - solved:7.2f} "
        f"{megabytes:7.0f}"
    )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--one"]:
        measure(sys.argv[2])
    else:
        print(f"{'imports are included':42} load, s solve, s  PDF, s peak, MB", flush=True)
        for name in bundled():
            if name.startswith(tuple(sys.argv[1:]) or ""):
                subprocess.run([sys.executable, __file__, "--one", name], check=True)
