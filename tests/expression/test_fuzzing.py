"""Whatever is typed as a formula or put in a spec, only CalcgraphError may come out."""

import copy
import json
import re
from contextlib import suppress

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import calcgraph
from calcgraph.expression.functions import BUILTINS, METHODS, ROUNDINGS
from tests.solutions import ROLL_CHECK, ROOT

SEEDED = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=list(HealthCheck),
)
LEAVES = ["x", "d", "xs", "t", "kind", '"a"', "0", "2", "0.5", "pi", "3 mm", "20 degC", "z", "T.k"]
SIGNS = ["+", "-", "*", "/", "^", "<", "==", "and", "or", "in"]
CALLS = [*BUILTINS, *METHODS, *ROUNDINGS, "diff", "f", "T.k"]

tokens = st.lists(st.sampled_from([*LEAVES, *SIGNS, *CALLS, *"()[],²°'", "not"]), max_size=10)
trees = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(SIGNS[:5] + SIGNS), inner),
        st.builds(
            "{}({})".format,
            st.sampled_from(CALLS),
            st.lists(inner, min_size=1, max_size=3).map(", ".join),
        ),
        st.builds("{}({}, z, {}, {})".format, st.sampled_from(METHODS), inner, inner, inner),
        st.builds("[{}, {}]".format, inner, inner),
        st.builds("{}[{}]".format, inner, inner),
    ),
    max_leaves=5,
)


def attempt(path, spec):
    path.write_text(json.dumps(spec, ensure_ascii=False, indent=1), encoding="utf-8")
    with suppress(calcgraph.CalcgraphError):
        return calcgraph.load(path).solve().render()
    return None


def with_step(step):
    return {
        "format": 1,
        "title": "T",
        "tables": {"T": {"keys": {"a": "interpolate"}, "table": "a | k\n0 | 1\n5 | 3"}},
        "given": {
            "x": {"default": 2},
            "d": {"unit": "m", "default": 3},
            "xs": {"default": [1, 2]},
            "t": {"unit": "degC", "default": 5},
            "kind": {"choices": ["a", "b"]},
        },
        "steps": {"f(u)": {"formula": "u + x"}, "y": step},
    }


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "spec.yaml"


def test_the_frame_of_the_fuzzing_is_a_sound_spec(path):
    assert "= 4.00" in attempt(path, with_step({"formula": "f(x)"}))


@SEEDED
@given(
    st.one_of(trees, trees, tokens.map(" ".join), st.text(max_size=12)),
    st.sampled_from(["formula", "formula", "check"]),
)
def test_any_formula(path, written, key):
    attempt(path, with_step({key: written}))


def documented_specs():
    pages = (page.read_text(encoding="utf-8") for page in sorted(ROOT.glob("docs/*.md")))
    sources = [s for page in pages for s in re.findall(r"```yaml\n(format: 1.*?)```", page, re.S)]
    sources = [s for s in sources if "use:" not in s and "figure:" not in s]
    return [yaml.load(s, yaml.BaseLoader) for s in (ROLL_CHECK.read_bytes(), *sources)]


def places(node):
    for key in range(len(node)) if isinstance(node, list) else node:
        yield node, key
        if not isinstance(node[key], str):
            yield from places(node[key])


SPECS = documented_specs()
JUNK = [
    "",
    "x",
    "-1",
    "0",
    "1e400",
    "a b",
    "{d}",
    [],
    {},
    ["1"],
    [[]],
    {"a": "1"},
    {"when": "1"},
    None,
]


@SEEDED
@given(st.randoms(use_true_random=False))
def test_any_damage_to_a_spec(path, random):
    spec = copy.deepcopy(random.choice(SPECS))
    everywhere = list(places(spec))
    (node, key), (other, other_key) = random.choice(everywhere), random.choice(everywhere)
    junk = random.choice([*JUNK, *[other[other_key]] * 5])
    if junk is None:
        del node[key]
    else:
        node[key] = copy.deepcopy(junk)
    attempt(path, spec)
