"""A stranger's spec gets a clear refusal, under a cap on memory and processor time."""

import json
import os
import subprocess
import sys

import pytest

from tests.solutions import ROOT

HEAD = "format: 1\ntitle: T\ngiven: {x: {default: 2}}\n"
DRIVER = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (90, 90))
import calcgraph
said = {}
for path in sys.argv[1:]:
    try:
        calcgraph.load(path).solve().render()
    except calcgraph.CalcgraphError as error:
        said[path] = str(error)
print(json.dumps(said))
"""


def formula(text):
    return HEAD + f"steps:\n  y:\n    formula: {text}\n"


def doubling(section):
    rows = "".join(f"  f{k}(a): {{formula: f{k - 1}(a) + f{k - 1}(a)}}\n" for k in range(1, 60))
    steps = "steps:\n" * (section != "steps")
    return HEAD + f"{section}:\n  f0(a): {{formula: a}}\n{rows}{steps}  y: {{formula: f59(x)}}\n"


def nested_integrals(depth):
    body = "sqrt(abs(" + " + ".join(f"z{k}" for k in range(depth)) + " - 1.3))"
    for k in range(depth):
        body = f"integral({body}, z{k}, 0, 1)"
    return body


BOMB = "a0: &a0 [x, x, x, x]\n" + "".join(
    f"a{k}: &a{k} [{', '.join([f'*a{k - 1}'] * 9)}]\n" for k in range(1, 12)
)
CASES = {
    "python tag": (HEAD + "steps: !!python/object/apply:os.getcwd []", "tag"),
    "attribute": (formula("x.__class__"), "unknown name"),
    "import": (formula("__import__('os')"), "unknown function"),
    "quote": (formula("""x == "') + 1 + ('" """), "a choice stands"),
    "alias bomb": (HEAD + BOMB, "alias"),
    "tower": (formula("9^9^9"), "too large"),
    "tower of units": (formula("(1 m)^9^9^9"), "exponent"),
    "long exponent": (formula("1e999999999"), "too large"),
    "deep brackets": (formula("(" * 5000 + "x" + ")" * 5000), "nested"),
    "deep signs": (formula("x*" + "-" * 5000 + "x"), "nested"),
    "deep yaml": (HEAD + "steps: " + "[" * 50_000 + "]" * 50_000, "deep"),
    "long formula": (formula("x" + " + x" * 100_000), "longer"),
    "recursion": (HEAD + "steps: {f(a): {formula: f(a)}, y: {formula: f(1)}}", "cycle"),
    "shared recursion": (
        HEAD + "functions: {f(a): {formula: f(a)}}\nsteps: {y: {formula: f(1)}}",
        "circle",
    ),
    "doubling steps": (doubling("steps"), "operations"),
    "doubling functions": (doubling("functions"), "too deep"),
    "huge grid": (formula("range(0, 1e12, 1)"), "1 to 10000"),
    "endless integral": (formula(nested_integrals(8)), "operations"),
    "huge degree": (HEAD + "steps: {y: {solve: y^99999 + y^7 + y >= x}}", "root("),
    "parent folder": (HEAD + "include: [../secret]\nsteps: {}", "outside the spec's folder"),
    "absolute path": (HEAD + "tables: {t: {file: /secret.csv}}\nsteps: {}", "outside"),
}


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    pytest.importorskip("resource", reason="the caps need POSIX")
    folder = tmp_path_factory.mktemp("hostile") / "specs"
    folder.mkdir()
    (folder.parent / "secret.yaml").write_text("format: 1\ntitle: S\npart: true\n")
    for name, (source, _) in CASES.items():
        (folder / f"{name}.yaml").write_text(source)
    command = [sys.executable, "-c", DRIVER, *(f"{name}.yaml" for name in CASES)]
    env = {**os.environ, "PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("name", CASES)
def test_it_is_refused(refusals, name):
    message = refusals[f"{name}.yaml"]
    assert message.startswith(f"{name}.yaml:")
    assert CASES[name][1] in message
