import json
import subprocess
import sys

import pytest

from calcgraph.spec.schema import SCHEMA
from tests.solutions import ROLL_CHECK, run
from tests.verify.commands import cli, replayed, roll_check


def test_the_roll_check_passes_and_leaves_no_files(tmp_path):
    done = run("test", ROLL_CHECK, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"1 example, 3 variants, 2 invariants" in done.stdout
    assert list(tmp_path.iterdir()) == []


def test_a_wrong_constant_exits_1(tmp_path):
    done = cli("test", roll_check(tmp_path, "0.0706", "0.0708"))
    assert done.status == 1
    assert "n_tail = 5.7116" in done.err
    assert "the manual prints 5.70" in done.err


def test_a_false_invariant_exits_1_with_a_shrunk_line_that_shows_it(tmp_path):
    path = roll_check(tmp_path, "sigma_eq >= sigma_neck", "sigma_eq < 300 MPa")
    done = cli("test", path)
    assert done.status == 1
    [values] = replayed(done.err)
    assert values["sigma_eq"] >= 300e6
    assert f"{values['sigma_eq'] / 1e6:.10g} MPa < 300 MPa" in done.err
    assert 1 <= done.err.count("--set") <= 3
    assert cli("test", path) == done


def test_one_broken_spec_does_not_stop_the_others(tmp_path, write):
    roll_check(tmp_path)
    write("given: {}\nsteps: {y: {formula: x}}", "a.yaml")
    write("part: true\nsteps: {y: {formula: x}}", "parts/b.yaml")
    done = cli("test", tmp_path)
    assert done.status == 2
    assert "1 of 2 assignments pass" in done.out


def test_new_writes_a_spec_that_passes_and_overwrites_nothing(tmp_path):
    path, schema = tmp_path / "стержень.yaml", tmp_path / "spec.schema.json"
    assert cli("new", path).status == 0
    assert path.read_text(encoding="utf-8").startswith(
        f"# yaml-language-server: $schema={schema.name}"
    )
    assert json.loads(schema.read_text(encoding="utf-8")) == SCHEMA
    for command in ("check", "test", "solve", "audit"):
        assert cli(command, path)[::2] == (0, "")
    path.write_text("mine")
    schema.write_text("mine")
    assert cli("new", path).status == 2
    assert cli("new", tmp_path / "second.yaml").status == 0
    assert path.read_text() == schema.read_text() == "mine"


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (["check", "nowhere.yaml"], "there is no file"),
        (["test", "sheet-roll"], "did you mean 'rolling-mill/sheet-roll'"),
        (["test", "common/series"], "there is no assignment"),
        (["test", "common"], "a shared part"),
        (["test", "."], "there is no YAML file"),
        (["audit", ROLL_CHECK, "--format", "json"], "use one of text"),
        (["audit", ROLL_CHECK, "--lang", "de"], "ru, en"),
        (["explain", ROLL_CHECK, "n_nek"], "n_neck"),
        (["explain", ROLL_CHECK, "n_neck", "-o", "graph.docx"], ".svg"),
        (["new", "rod.docx"], ".yaml"),
    ],
)
def test_a_refusal_exits_2(args, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = cli(*args)
    assert done.status == 2
    assert said in done.err
    assert list(tmp_path.iterdir()) == []


def test_a_slow_explanation_counts_the_inputs(tmp_path, monkeypatch):
    monkeypatch.setattr("calcgraph.cli.progress._SECONDS_BETWEEN_LINES", 0)
    done = cli("explain", roll_check(tmp_path), "n_neck")
    assert done.err.splitlines() == [f"varying the inputs: {n} of 5" for n in range(5)]
    assert "varying" not in done.out


def test_hypothesis_leaves_no_files(tmp_path):
    path = roll_check(tmp_path, "sigma_eq >= sigma_neck", "sigma_eq < sigma_neck")
    command = [sys.executable, "-X", "utf8", "-m", "calcgraph", "test", path]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert done.returncode == 1
    assert b"does not hold" in done.stderr
    assert list(tmp_path.iterdir()) == [path]


def test_check_gives_faults_as_json_in_the_chosen_language(write):
    path = write("given: {a: {default: 1}}\nsteps: {y: {formula: 2 * b}}")
    english, russian = (
        json.loads(cli("check", path, "--format", "json", *more).out)["faults"]
        for more in ((), ("--lang", "ru"))
    )
    place = {"kind": "spec.unknown_name", "file": str(path), "line": 4, "column": 26}
    assert english[0].items() >= {**place, "message": "unknown name 'b'"}.items()
    assert russian[0].items() >= {**place, "message": "неизвестное имя «b»"}.items()
    missing = cli("check", path.with_name("none.yaml"), "--format", "json")
    assert (missing.status, json.loads(missing.out)["faults"][0]["kind"]) == (2, "spec.no_file")


def test_errors_follow_the_language_of_the_system(write):
    path = write("given: {a: {default: 0}}\nsteps: {y: {formula: 1 / a}}", title="A task")
    russian = {"LANGUAGE": "", "LC_ALL": "ru_RU.UTF-8"}
    assert "деление на нуль" in run("solve", path, env=russian).stderr.decode()
    assert b"division by zero" in run("solve", path, "--lang", "en", env=russian).stderr
