"""Installs a wheel, an sdist and a git URL outside the checkout; each must produce a PDF.

Run it where calcgraph's dependencies and `build` are installed. The git URL takes the last commit.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def python(*args: object, **options: object) -> str:
    done = subprocess.run([sys.executable, *args], capture_output=True, check=False, **options)
    if done.returncode:
        sys.exit((done.stdout + done.stderr).decode(errors="replace"))
    return done.stdout.decode()


def check(kind: str, source: object, folder: Path) -> None:
    target = folder / f"установка {kind}"
    python("-m", "pip", "install", "--no-deps", "--target", target, source)
    where = {"cwd": folder, "env": {**os.environ, "PYTHONPATH": str(target), "PYTHONUTF8": "1"}}
    specs = python("-c", "from calcgraph.resources import SPECS; print(SPECS)", **where).strip()
    pdf = folder / f"решение {kind}.pdf"
    python("-m", "calcgraph", "solve", "rolling-mill/sheet-roll", "-o", pdf, **where)
    if not Path(specs).is_relative_to(target) or not pdf.read_bytes().startswith(b"%PDF"):
        sys.exit(f"{kind}: the installed copy did not make the PDF")
    print(f"{kind}: installs and makes a PDF")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        python("-m", "build", "--outdir", folder, ROOT)
        check("wheel", next(folder.glob("*.whl")), folder)
        check("sdist", next(folder.glob("*.tar.gz")), folder)
        check("git", f"git+{ROOT.as_uri()}", folder)
