import pytest

from tests.classroom.classes import BAR


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--random"], "--seed"),
        (["--seed", "1"], "--random"),
        (["--format", "json"], "no document format"),
        (["--lang", "de"], "no language"),
        (["--merge", "--key-only"], "nothing to merge"),
        (["--roster", "absent.csv"], "no such file"),
        (["--variants", "4"], "no variant '4'"),
    ],
)
def test_a_refused_build_writes_nothing(run, tmp_path, options, message):
    status, _, error = run("build", BAR, "-o", "out", *options)
    assert status == 2 and message in error and not list(tmp_path.iterdir())


def test_variants_go_to_the_terminal_or_a_file_that_is_not_the_users(run, tmp_path):
    spec = BAR.with_name("class-roll.yaml")
    status, output, warnings = run("variants", spec, "--count", "3")
    assert (status, warnings, len(output.splitlines())) == (0, "", 6)
    assert output.startswith("variants:\n  table: |\n    variant | steel")
    assert run("variants", spec, "--count", "3", "-o", "v.csv")[:2] == (0, "v.csv: 3 variants\n")
    assert "your own file" in run("variants", spec, "--count", "3", "-o", "v.csv")[2]


def test_the_lecturers_remarks_reach_their_file_and_never_a_task_sheet(run, tmp_path):
    text = BAR.read_text("utf-8").replace("{name: сила,", "{name: сила, editorial: Восстановлено.,")
    (tmp_path / "bar.yaml").write_text(text, "utf-8")
    build = ("build", "bar.yaml", "-o", "out", "--variants", "1", "--format", "text")
    for options, expected in (([], []), (["--teacher"], ["solutions"])):
        status, output, _ = run(*build, *options)
        holders = [
            path.relative_to(tmp_path / "out").parts[0]
            for path in sorted(tmp_path.glob("out/**/*.txt"))
            if "Восстановлено" in path.read_text("utf-8")
        ]
        assert holders == ["notes-for-lecturer.txt", *expected]
        assert status == 0 and holders[0] in output.splitlines()[-1]
