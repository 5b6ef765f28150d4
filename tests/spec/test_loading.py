import json

import pytest
from jsonschema import Draft202012Validator

import calcgraph
from calcgraph.spec.schema import SCHEMA
from tests.solutions import ROLL_CHECK, ROOT, refusal, si, text

CODES = """
    given: {a: {}, b: {}}
    steps: {y: {formula: a + b, ref: 3.10}}
    variants:
      code: [a, b]
      table: |
        digit | a | b
        0     | 1 | 10
        7     | 2 | 20
"""


def test_scalars_stay_text(load):
    spec = load("""
        given:
          n: {default: 2.1e5}
          y: {default: 8 000}
          no: {default: −3}
          on: {choices: [08, 1:12]}
        steps: {s: {formula: n + y + no, ref: 3.10}}
        variants:
          table: |
            variant | n
            1.10    | 2,1·10^5
            0017    | 1
    """)
    assert spec.variants == ["1.10", "0017"]
    values = spec.solve("1.10").to_dict()["values"]
    assert (values["s"]["si"], values["s"]["ref"], values["on"]["si"]) == (217997, "3.10", "08")


@pytest.mark.parametrize(
    "name", ["E", "I", "N", "S", "lambda", "gamma", "σ_в", "e", "if", "v", "c"]
)
def test_ordinary_names(load, name):
    spec = load(f"""
        given: {{{name}: {{default: 9}}}}
        steps: {{z: {{solve: z^2 >= {name}}}}}
    """)
    assert si(spec)["z"] == pytest.approx(3)
    assert "z ≥" in text(spec)


def test_digit_codes(load):
    spec = load(CODES)
    assert si(spec, "07")["y"] == 21
    assert si(spec)["y"] == 11
    assert spec.variants == ["00", "07", "70", "77"]
    for code in ("7", "007", "01", "७०"):
        assert "exactly 2 digits" in refusal(si, spec, code)


@pytest.mark.parametrize(
    ("body", "line", "said"),
    [
        ("given: {x: {default: 0,85}}\nsteps: {}", 3, "decimal comma"),
        ("given: {x: {default: [0,5, 1,2]}}\nsteps: {}", 3, "decimal comma"),
        ("given: {x: {}}\nsteps:\n  y:\n    formula: 0,1*x^3", 6, "decimal point"),
        ("given: {x: {}}\nsteps:\n  y:\n    formula: max(0,5*x, 1)", 6, "decimal point"),
        ("given:\n  x: {}\n  x: {}\nsteps: {}", 5, "twice"),
        ("given: {x: {}}\nsteps: {x: {formula: 1}}", 4, "already defined"),
        ("given: {P: {}}\nsteps: {y: {formula: 2*Р}}", 4, "only look alike"),
        ("given: {sigma: {}}\nsteps: {y: {formula: sigm}}", 4, "did you mean 'sigma'"),
        ("given: {x: {defalt: 1}}\nsteps: {}", 3, "did you mean 'default'"),
        ("given: {x: {unit: MPaa}}\nsteps: {}", 3, "MPa"),
        ("given: {x: {symbol: [n]}}\nsteps: {}", 3, "quotes"),
        ("given: {x: {choices: [left], default: lfet}}\nsteps: {}", 3, "left"),
        (
            "given: {}\nsteps: {a: {formula: b}, b: {formula: c}, c: {formula: a}}",
            4,
            "a → b → c → a",
        ),
        ("given: {}\nsteps: {a: {formula: a + 1}}", 4, "a → a"),
        ("given: {x: {}}\nsteps: {y: {formula: 2 x}}", 4, "write *"),
        ("given: {m: {}}\nsteps: {y: {formula: 2 m}}", 4, "both a unit and a name"),
        ("given: {x: {}}\nsteps: {y: {formula: tg(x)}}", 4, "write tan"),
        ("given: {x: {}}\nsteps: {y: {unit: m}}", 4, "computes nothing"),
        ("given: {x: {}}\nsteps: {y: 2*x}", 4, "{formula: …}"),
        ("given: {x: {}}\nsteps: {y: {formula: x, text: '{z}'}}", 4, "unknown name 'z'"),
        ("given: {x: {}}\nsteps: {}\nvariants:\n  table: |\n    N | x\n    1", 8, "cell"),
        ("steps: {}", 1, "'given' is missing"),
    ],
)
def test_a_fault_has_its_place_cause_and_fix(load, body, line, said):
    message = refusal(load, body)
    assert f"spec.yaml:{line}:" in message
    assert said in message
    assert "fix: " in message


def test_one_run_reports_every_fault_once(load):
    with pytest.raises(calcgraph.CalcgraphError) as caught:
        load("""
            given:
              F: {unit: kN, defalt: 1}
              d: {unit: mmm}
              l: {unit: m, default: 1}
            steps:
              A: {formula: pi * dd^2, unit: m^2}
              s: {formula: F / A, unit: m}
              M: {formula: F * l + s, unit: N*m}
              fine: {formula: 2 * d, unit: m}
        """)
    assert [fault.place.line for fault in caught.value.faults] == [4, 5, 8, 9, 10]


def test_an_unknown_format_is_refused(tmp_path):
    path = tmp_path / "future.yaml"
    path.write_text("format: 2\nnovelty: 1\n")
    assert "reads format 1" in refusal(calcgraph.load, path)


@pytest.mark.parametrize("encoding", ["cp1251", "utf-16", "utf-8-sig"])
def test_any_encoding_gives_the_same_solution(tmp_path, encoding):
    source = "format: 1\ntitle: Вал\ngiven:\n  d: {name: диаметр, unit: мм, default: 5}\n"
    source += "steps:\n  r: {text: Радиус, formula: d/2, unit: мм}\n"
    (tmp_path / "a.yaml").write_bytes(source.encode())
    (tmp_path / "b.yaml").write_bytes(source.replace("\n", "\r\n").encode(encoding))
    assert text(calcgraph.load(tmp_path / "a.yaml")) == text(calcgraph.load(tmp_path / "b.yaml"))


def test_the_published_schema_is_current_and_suits_an_editor():
    import yaml

    published = json.loads((ROOT / "docs" / "spec.schema.json").read_text(encoding="utf-8"))
    assert published == SCHEMA, "run: python tools/write_docs.py"
    Draft202012Validator.check_schema(published)
    Draft202012Validator(published).validate(yaml.safe_load(ROLL_CHECK.read_bytes()))


def test_every_key_of_the_schema_is_described():
    def undescribed(schema):
        if isinstance(schema, dict):
            for key, entry in schema.get("properties", {}).items():
                yield from [key] * (not entry.get("description"))
                yield from undescribed(entry)
            for key in ("items", "additionalProperties"):
                yield from undescribed(schema.get(key))

    assert list(undescribed(SCHEMA)) == []
