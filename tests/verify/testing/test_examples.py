import pytest

from calcgraph.graph.loading import load_plan
from calcgraph.verify.testing.runner import SpecTests

SPEC = """
given:
  x: {unit: mm, default: 100, above: 0}
  side: {choices: {near: ближняя, far: дальняя}}
require: [{that: x < 1 m, else: слишком длинно}]
steps:
  y: {formula: x / 3, unit: mm}
  both: {formula: "[y, 2 * y]", unit: mm}
  ratio: {formula: x / (x - 5 mm)}
  extra: {formula: y, unit: mm, when: side == "far"}
  ok: {check: y < 50 mm}
"""


@pytest.fixture
def failures(write):
    def failures(more, stage="examples"):
        return "\n".join(map(str, getattr(SpecTests(load_plan(write(SPEC + more))), stage)()))

    return failures


@pytest.mark.parametrize(
    "example",
    [
        "printed: {y: 33 mm}",
        "printed: {y: '33,33'}",
        "printed: {y: 3.3e-2 m}",
        "printed: {y: {value: 35, right: 33.3, why: описка}}",
        "expect: {both: '[33.3, 66.7] mm', ok: true, side: ближняя}",
        "set: {x: 7.5}, expect: {y: 3}",
        "set: {x: 7.5}, expect: {y: 2}",
        "set: {x: 2 m}, refused: true",
        "set: {x: 0}, refused: true",
    ],
)
def test_an_example_passes(failures, example):
    assert failures(f"examples: [{{{example}}}]") == ""


@pytest.mark.parametrize(
    ("example", "said"),
    [
        ("printed: {y: 33.0 mm}", "y = 33.33333333 mm, but the manual prints 33.0 mm"),
        ("printed: {y: 30 mm}", "the manual prints 30 mm"),
        ("printed: {y: {value: 35, right: 33.4, why: описка}}", "the erratum corrects it to 33.4"),
        (
            "printed: {y: {value: 33, right: 33.3, why: описка}}",
            "marked as an erratum, but 33 agrees",
        ),
        ("expect: {both: [33.3, 66.6]}", "the example expects [33.3; 66.6]"),
        ("expect: {both: [33.3]}", "the example expects [33.3]"),
        ("expect: {ok: false}", "ok = true"),
        ("expect: {extra: 33}", "extra is not computed"),
        ("set: {x: 2 m}, expect: {y: 667}", "слишком длинно"),
        ("set: {x: 0.2 m}, refused: true", "--set x=200"),
        ("set: {x: 5}, refused: true", "breaks down instead of being refused"),
    ],
)
def test_an_example_fails(failures, example, said):
    assert said in failures(f"examples: [{{{example}}}]")


def test_every_variant_must_solve_unless_an_example_says_that_it_is_refused(failures):
    variants = 'variants: {table: "variant | x\\n1 | 10\\n2 | 2000\\n3 | 3000"}\n'
    assert failures(variants, "variants").count("is refused: слишком длинно") == 2
    said = failures(variants + "examples: [{variant: 2, refused: true}]", "variants")
    assert said.count("is refused") == 1
    assert said.endswith("--variant 3")
