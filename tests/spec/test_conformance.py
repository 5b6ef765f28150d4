import random

import pytest
import yaml
from jsonschema import Draft202012Validator

from calcgraph.files.nodes import parse_yaml, plain, read_yaml
from calcgraph.spec.conformance import surely_fits
from calcgraph.spec.library import locate
from calcgraph.spec.schema import SCHEMA

STRANGERS = ["word", [], ["word"], {}, {"colour": "red"}, [{"colour": "red"}]]


def slots(value):
    if not isinstance(value, str):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from slots(value[key])


@pytest.mark.parametrize("name", ["examples/oscillator", "joints/bolt-head"])
def test_it_agrees_with_jsonschema_on_damaged_specs(name):
    root, draw, verdicts = read_yaml(locate(name)), random.Random(1), set()
    assert surely_fits(root, SCHEMA)
    for _ in range(60):
        spec = plain(root)
        holder, key = draw.choice(list(slots(spec)))
        if draw.random() < 0.3:
            del holder[key]
        else:
            holder[key] = draw.choice(STRANGERS)
        text = yaml.dump(spec, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))
        verdict = surely_fits(parse_yaml(text, "spec.yaml"), SCHEMA)
        assert verdict == Draft202012Validator(SCHEMA).is_valid(spec), key
        verdicts.add(verdict)
    assert verdicts == {True, False}


def test_only_a_part_may_lack_steps():
    assert not surely_fits(parse_yaml("{format: 1, title: T}", "a.yaml"), SCHEMA)
    assert surely_fits(parse_yaml("{format: 1, title: T, part: true}", "a.yaml"), SCHEMA)


def test_a_keyword_that_it_does_not_know_is_left_to_jsonschema():
    assert not surely_fits(parse_yaml("word", "a.yaml"), {"type": "string", "minLength": 9})
