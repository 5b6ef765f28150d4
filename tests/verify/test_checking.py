import pytest

from tests.verify.commands import cli

SOUND = "given: {x: {unit: m, default: 2}}\nsteps: {y: {formula: 2 * x, unit: m, ref: (1)}}\n"


def test_all_errors_come_in_one_run_with_a_caret(write):
    path = write("""
        given: {x: {unit: m, default: 2}}
        steps:
          y: {formula: x + 1 kg, unit: m}
          z: {formula: 2 * xx, unit: m}
    """)
    done = cli("check", path)
    assert (done.status, done.out) == (2, "1 file checked: 2 errors, 0 warnings\n")
    lines = done.err.splitlines()
    assert lines[4].startswith(f"{path}:6:20: error: unknown name 'xx'")
    assert lines[6].index("^") == lines[5].index("xx")


def test_warnings_alone_exit_0(write):
    path = write("""
        statement: Дано {told}.
        given:
          x: {name: длина, default: 20, range: 1 .. 10}
          w: {default: 2, range: 1 .. 10}
          spare: {default: 1}
          told: {default: 1}
        variants: {table: "variant | w\\n1 | 3\\n2 | 30"}
        steps:
          y: {formula: x * w}
          cited: {cases: [{when: y > 1, formula: y, ref: (1)}, {formula: x, ref: (2)}]}
          unseen: {formula: y, hide: true}
    """)
    (path.parent / "lang").mkdir()
    catalogue = 'phrases:\n  Задача: Problem\n  "Дано {told}.": "Given {told}."\n'
    (path.parent / "lang" / "en.yaml").write_text(catalogue, encoding="utf-8")
    done = cli("check", path.parent)
    causes = {line.partition("warning: ")[2] for line in done.err.splitlines()} - {""}
    assert done.status == 0
    assert causes == {
        "in the default: x = 20 is outside its usual range, 1 to 10",
        "'длина' has no translation",
        "in variant 2: w = 30 is outside its usual range, 1 to 10",
        "the input 'spare' is not used",
        "the step 'y' has no reference",
    }


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("examples: [{expect: {y: 4 kg}}]", "'kg' does not convert to 'm'"),
        ("examples: [{expect: {y: [4, 5]}}]", "y is a single value"),
        ("examples: [{variant: 7, expect: {y: 4}}]", "has no variants"),
        ("invariants: [{name: a, over: variants, holds: y > x}]", "has no variants"),
        ("invariants: [{name: a, other: {use: lost}, holds: other(y) == y}]", "no spec 'lost'"),
        ("invariants: [{name: a, other: {use: twin}, holds: other(q) == y}]", "no value 'q'"),
        (
            "invariants: [{name: a, other: {use: twin}, holds: other(y) == 1}]",
            "differ in dimension",
        ),
        ("invariants: [{name: a, other: {use: twin, with: {q: 1}}, holds: y > x}]", "not an input"),
        ("invariants: [{name: a, other: {use: twin, with: {x: 1 kg}}, holds: y > x}]", "in kg"),
    ],
)
def test_unreadable_examples_and_invariants_are_errors(write, more, said):
    write(SOUND, "twin.yaml")
    path = write(SOUND + more)
    for command in ("check", "test"):
        done = cli(command, path)
        assert done.status == 2
        assert done.err.startswith(f"{path}:5:")
        assert said in done.err


def test_a_part_is_checked_alone_and_once_through_its_includers(write):
    part = write("part: true\nsteps: {z: {formula: x + 1 kg, unit: m, ref: (1)}}", "parts/z.yaml")
    assert cli("check", part).status == 0
    for name in ("a.yaml", "b.yaml"):
        write("given: {x: {unit: m, default: 2}}\nsteps: {all: {include: parts/z}}", name)
    write("part: true\nstep: {}", "parts/misspelt.yaml")
    assert cli("check", part.parent.parent).out == "4 files checked: 2 errors, 0 warnings\n"
