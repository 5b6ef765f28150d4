import json
import re
import shutil
from urllib.parse import unquote

import pytest

from calcgraph.spec.library import bundled
from tests.solutions import ROLL_CHECK, run


def test_solve_prints_json():
    done = run("solve", ROLL_CHECK, "--variant", "2", "--set", "P=9,5 МН", "--format", "json")
    content = json.loads(done.stdout)
    assert (done.returncode, content["variant"], content["values"]["P"]["si"]) == (0, "2", 9.5e6)
    assert b"warning: P = 9.5" in done.stderr


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (["sheet-roll"], "did you mean 'rolling-mill/sheet-roll'"),
        ([ROLL_CHECK, "--set", "P"], "P=9 MN"),
        ([ROLL_CHECK, "--set", "D=5 kg"], "kg"),
        ([ROLL_CHECK, "--format", "rtf"], "docx"),
        ([ROLL_CHECK, "--lang", "de"], "ru, en"),
    ],
)
def test_a_refusal_exits_2_with_no_traceback(args, said):
    done = run("solve", *args)
    assert (done.returncode, done.stdout) == (2, b"")
    assert said in done.stderr.decode()
    assert b"Traceback" not in done.stderr


def test_paths_may_hold_cyrillic_and_spaces_and_the_spec_is_never_overwritten(tmp_path):
    folder = tmp_path / "Мои задачи"
    folder.mkdir()
    spec = shutil.copy(ROLL_CHECK, folder / "валок 1.yaml")
    assert run("solve", spec, "-o", folder / "решение 1.pdf").returncode == 0
    assert (folder / "решение 1.pdf").read_bytes().startswith(b"%PDF")
    assert run("solve", spec, "--format", "text", "-o", spec).returncode == 2
    assert spec.read_bytes() == ROLL_CHECK.read_bytes()


@pytest.mark.parametrize(
    ("encoding", "unit"), [("cp1251", "МПа"), ("cp866", "МПа"), ("ascii", "MPa")]
)
def test_text_survives_a_narrow_terminal(encoding, unit):
    done = run("solve", ROLL_CHECK, env={"PYTHONIOENCODING": encoding})
    page = done.stdout.decode(encoding)
    assert f"= 53,7 {unit}" in page
    assert "D^3" in page
    assert "sigma_" in page
    assert "?" not in page


def test_list_names_all_the_bundled_assignments():
    lines = run("list").stdout.decode().splitlines()
    assert [line.split()[0] for line in lines] == list(bundled())
    assert any(line.startswith("rolling-mill/sheet-roll ") for line in lines)


def test_markdown_keeps_its_pictures_beside_the_page(tmp_path):
    page = tmp_path / "валок (1).md"
    assert run("solve", "joints/bolt-head", "-o", page).returncode == 0
    (address,) = re.findall(r"!\[.*\]\((\S+)\)", page.read_text(encoding="utf-8"))
    assert (tmp_path / unquote(address)).read_bytes().startswith(b"\x89PNG")


def test_remarks_for_the_lecturer_are_announced_unless_they_are_shown(tmp_path):
    spec = tmp_path / "a.yaml"
    source = "format: 1\ntitle: A\ngiven: {a: {default: 1}}\nsteps: {b: {formula: a, editorial: C}}"
    spec.write_text(source, encoding="utf-8")
    (line,) = run("solve", spec, "--lang", "en").stderr.splitlines()
    assert b"--teacher" in line
    done = run("solve", spec, "--lang", "en", "--teacher", "--style", "gost")
    assert done.stderr == b"" and b"Instructor" in done.stdout
