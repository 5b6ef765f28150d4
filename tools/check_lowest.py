"""Installs the lowest declared version of every dependency, and tries each command on them.

    python tools/check_lowest.py [FOLDER]

Run it with the lowest declared Python, since old releases have no wheels for new ones. The virtual
environment is made in FOLDER and kept, or else in a temporary folder.
"""

import ast
import json
import os
import re
import subprocess
import sys
import tempfile
import tomllib
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ROLL = "rolling-mill/sheet-roll"
# Between them they reach NumPy, each part of SciPy that is used, and SymPy.
NUMERICAL = (
    *("examples/oscillator", "examples/measurement", "examples/pipeline"),
    *("polymer-rolls/nonisothermal-nip", "crank-press/kinematics"),
)
_PACKAGE_OF_MODULE = {"PIL": "pillow", "docx": "python-docx", "yaml": "pyyaml"}


def lowest_versions() -> dict[str, str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    bounds = [re.match(r"([\w-]+)>=([\w.]+)", line) for line in project["dependencies"]]
    if not all(bounds):
        sys.exit("Every dependency needs a lower bound, written as name>=version.")
    return {bound[1]: bound[2] for bound in bounds}


def imported_packages() -> set[str]:
    modules = set()
    for path in (ROOT / "calcgraph").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                modules |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules.add(node.module.partition(".")[0])
    modules -= {"calcgraph", *sys.stdlib_module_names}
    return {_PACKAGE_OF_MODULE.get(module, module.lower()) for module in modules}


class Trial:
    def __init__(self, python: Path, folder: Path) -> None:
        self.python, self.folder, self.failures = python, folder, 0
        self.environment = {**os.environ, "PYTHONUTF8": "1"}
        self.environment.pop("PYTHONPATH", None)

    def report(self, what: str, is_sound: bool, details: str = "") -> None:
        print("ok    " if is_sound else "FAILED", what, flush=True)
        if not is_sound:
            self.failures += 1
            print(details[-2000:])

    def run(self, *arguments: str, makes: str = "", status: int = 0) -> None:
        """`makes` is a pattern of the files that must appear."""
        done = subprocess.run(
            [self.python, *arguments],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
        )
        is_made = not makes or any(path.stat().st_size for path in self.folder.glob(makes))
        is_sound = done.returncode == status and is_made and "Traceback" not in done.stderr
        self.report(" ".join(arguments[2:]), is_sound, done.stdout + done.stderr)

    def calcgraph(self, line: str, **expected) -> None:
        self.run("-m", "calcgraph", *line.split(), **expected)

    def commands(self) -> None:
        self.calcgraph("--version")
        self.calcgraph("--help")
        for language in ("en", "ru"):
            self.calcgraph(f"solve --no-such-option --lang {language}", status=2)
        for ending in ("txt", "json", "md", "html", "tex", "pdf", "docx"):
            self.calcgraph(f"solve {ROLL} -o roll.{ending}", makes=f"roll.{ending}")
        self.calcgraph(f"solve {ROLL} --style gost -o gost.docx", makes="gost.docx")
        # Only Pint knows this unit.
        self.calcgraph(f"solve {ROLL} --set P=2000kip")
        for name in NUMERICAL:
            self.calcgraph(f"solve {name} --format html")
        self.calcgraph("new own.yaml", makes="own.yaml")
        # Only a faulty spec reaches jsonschema.
        (self.folder / "faulty.txt").write_text("format: 1\ntitel: A\n", encoding="utf-8")
        self.calcgraph("solve faulty.txt", status=2)
        self.calcgraph(f"check own.yaml {ROLL}")
        self.calcgraph(f"test own.yaml {ROLL}")
        self.calcgraph(f"explain {ROLL} n_neck -o graph.png", makes="graph.png")
        self.classroom()

    def classroom(self) -> None:
        (self.folder / "roster.csv").write_text("student\nСтудент 1\nСтудент 2\n", encoding="utf-8")
        build = f"build {ROLL} --roster roster.csv --random --seed 1 --merge --forms -o class"
        self.calcgraph(build, makes="class/solutions.pdf")
        (self.folder / "answers.csv").write_text("student,n_neck\nСтудент 1,5\n", encoding="utf-8")
        grade = f"grade {ROLL} --key class/key.xlsx"
        self.calcgraph(f"{grade} answers.csv --feedback feedback", makes="feedback/*.pdf")
        self.calcgraph(f"{grade} class/forms -o marks.xlsx", makes="marks.xlsx")
        self.calcgraph(f"moodle {ROLL} --variants 1-2 -o quiz.xml", makes="quiz.xml")

    def workbench(self) -> None:
        command = [self.python, "-m", "calcgraph", "serve", ".", "--port", "0", "--no-browser"]
        where = {"cwd": self.folder, "env": self.environment, "encoding": "utf-8"}
        text = (self.folder / "own.yaml").read_text(encoding="utf-8")
        with subprocess.Popen(command, stdout=subprocess.PIPE, **where) as server:
            try:
                address = server.stdout.readline().strip()
                self.page(address, "?q=rolls", "sheet-roll")
                self.page(address, f"assignment/{ROLL}", "<math")
                self.page(address, "edit/my/own.yaml", "<script")
                self.page(address, "edit/my/own.yaml", "<math", {"action": "preview", "text": text})
            finally:
                server.terminate()

    def page(self, address: str, path: str, holds: str, sent: dict | None = None) -> None:
        body = sent and json.dumps(sent).encode()
        request = urllib.request.Request(address + path, body, {"Content-Type": "application/json"})
        directly = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with directly.open(request, timeout=120) as reply:
                content = reply.read().decode()
        except (OSError, ValueError) as error:
            content = str(error)
        self.report(f"{request.get_method()} /{path}", holds in content, content)


def main() -> None:
    versions = lowest_versions()
    if undeclared := imported_packages() - versions.keys():
        sys.exit(f"Imported, but not in pyproject.toml: {', '.join(sorted(undeclared))}")
    with tempfile.TemporaryDirectory() as folder:
        home = Path(sys.argv[1] if sys.argv[1:] else f"{folder}/environment").resolve()
        venv.create(home, with_pip=True)
        python = home / ("Scripts" if os.name == "nt" else "bin") / "python"
        Path(folder, "work").mkdir()
        trial = Trial(python, Path(folder, "work"))
        pins = [f"{name}=={version}" for name, version in versions.items()]
        install = [python, "-m", "pip", "install", "--quiet", "--only-binary", ":all:", *pins, ROOT]
        if subprocess.run(install, env=trial.environment).returncode:
            sys.exit("The lowest versions cannot be installed together.")
        trial.commands()
        trial.workbench()
    sys.exit(f"{trial.failures} failed" if trial.failures else 0)


if __name__ == "__main__":
    main()
