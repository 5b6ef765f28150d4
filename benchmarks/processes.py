"""Running a whole process of a checkout, with its wall time, CPU time and memory (Linux only)."""

import os
import subprocess
import sys
import tarfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
_LOOK_EVERY_SECONDS = 0.1


class Run(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    output: str


def unpack(commit: str, folder: Path) -> Path:
    archive = folder / "commit.tar"
    subprocess.run(["git", "-C", ROOT, "archive", "-o", archive, commit], check=True)
    with tarfile.open(archive) as files:
        files.extractall(folder / commit, filter="data")
    return folder / commit


def megabytes(process: int) -> float:
    """What a process and its descendants hold now, with the pages they share counted once."""
    total = 0.0
    with suppress(OSError):
        for line in Path(f"/proc/{process}/smaps_rollup").read_text().splitlines():
            if line.startswith("Pss:"):
                total += int(line.split()[1]) / 1024
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            total += sum(megabytes(int(child)) for child in children.read_text().split())
    return total


def run(checkout: Path, scratch: Path, *arguments: object) -> Run:
    """Python with these arguments and that checkout's calcgraph. Bytecode is kept in `scratch`."""
    environment = {**os.environ, "PYTHONPATH": str(checkout)}
    environment["PYTHONPYCACHEPREFIX"] = str(scratch / "bytecode")
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command, ended, seen = [sys.executable, *map(str, arguments)], threading.Event(), [0.0]

    def watch() -> None:
        while not ended.wait(_LOOK_EVERY_SECONDS):
            seen.append(megabytes(process.pid))

    with TemporaryFile() as output, TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=output, stderr=errors, cwd=checkout, env=environment
        )
        threading.Thread(target=watch, daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        wall, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        ended.set()
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(command)} failed in {checkout}:\n{errors.read().decode()}")
        return Run(wall, usage.ru_utime + usage.ru_stime, max(seen), output.read().decode())
