import pytest
import yaml

from calcgraph.errors import CalcgraphError
from calcgraph.files import nodes
from calcgraph.files.nodes import parse_yaml, plain, yaml_warnings


@pytest.fixture(autouse=True, params=["BaseLoader", "CBaseLoader"])
def either_parser(request, monkeypatch):
    monkeypatch.setattr(nodes, "_LOADER", getattr(yaml, request.param, yaml.BaseLoader))


@pytest.mark.parametrize(
    "text", ["3.10", "0017", "1.10", "08", "1:12", "n", "y", "no", "on", "null", "2.1e5", "0,85"]
)
def test_every_scalar_stays_text(text):
    assert plain(parse_yaml(f"{text}: {text}", "a")) == {text: text}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("", ""),
        ("a:\nb: {c: }", {"a": "", "b": {"c": ""}}),
        ("a: [0.5,1.2, 3]", {"a": ["0.5", "1.2", "3"]}),
        ('a: {b: "max(a, b)", c: 1,d: "0,85"}', {"a": {"b": "max(a, b)", "c": "1", "d": "0,85"}}),
        ("a: &x {b: 1}\nc: *x", {"a": {"b": "1"}, "c": {"b": "1"}}),
        ("\ufeff---\r\na: 1\r\n---\r\n", {"a": "1"}),
        ("a:\n\u00a0\u00a0b:\u00a01", {"a": {"b": "1"}}),
    ],
)
def test_values(text, value):
    assert plain(parse_yaml(text, "a")) == value


@pytest.mark.parametrize(
    "written",
    [
        "σ_в + Q",
        "σ_в +\n    2 * Q",
        "&anchor a + Q",
        "'it''s  Q'",
        r'"\"a\"\n\u03c3\x20 \\ Q"',
        '"a \\\n   b\n\n   Q"',
        "|  # Quite a comment\n    a | b\n\n      c | Q\n",
        ">-\n    a\n    bQ\n",
    ],
)
def test_a_character_of_a_scalar_has_its_true_place(written):
    text = f"шаг:\n  формула: {written}\nnext: 1"
    scalar = parse_yaml(text, "a").entries["шаг"].entries["формула"]
    place = scalar.place_at(scalar.text.index("Q"))
    before = text[: text.rindex("Q")].split("\n")
    assert (place.line, place.column) == (len(before), len(before[-1]) + 1)
    assert place.source_line[place.column - 1] == "Q"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a:\n\tb: 1", 2, "tab"),
        ("a: 1\ntext: Note: this", 2, 'text: "Note: this"'),
        ("symbol: [n]_1", 1, 'symbol: "[n]_1"'),
        ("a:\n  default: [0.21, 0.46] m", 2, 'default: "[0.21, 0.46] m"'),
        ("a:\n  check: [n] < 5\n  b: 1", 2, 'check: "[n] < 5"'),
        ('name: "Ст3" steel', 1, """name: '"Ст3" steel'"""),
        ("unit: %", 1, 'unit: "%"'),
        ("a: {unit: %, b: 1}", 1, "put that value in quotes"),
        ("a: {default: [1, 2] m}", 1, "in quotes"),
        ("a: {formula: x[1]}", 1, "in quotes"),
        ('a: "open\nb: 1\n', 1, "never closed"),
        ("a: {b: 1\nc: 2\n", 1, "{ is not closed"),
        ("a: [1, 2\n", 1, "[ is not closed"),
        (r'a: "\sigma"', 1, "backslash"),
        ("a: 1\nb:2\nc: 3", 2, "space after the colon"),
        ("a:\n  b:2\n  c: 3", 3, "no space after its colon"),
        ("a: {b:2}", 1, "write b: 2"),
        ("a: 1\n  b: 2", 2, "indented"),
        ("a:\n    b: 1\n  c: 2", 3, "does not line up"),
        ("a: 1\nb: 2\na: 3", 3, "twice, first on line 1"),
        ("a: {default: 0,85}", 1, "decimal comma splits 0,85"),
        ("a: {range: 0,5..0,9}", 1, "decimal comma"),
        ("a: {range: 1..2,5}", 1, "decimal comma"),
        ("a: [0,5, 1,2]", 1, "decimal comma"),
        ("a: {formula: max(a, b)}", 1, "whole value in quotes"),
        ("a: [max(a, b)]", 1, "whole value in quotes"),
        ("a: {name: длина, ширина}", 1, "whole value in quotes"),
        ("a: {x}", 1, "has no value"),
        ("[n]: 1", 1, "key must be plain text"),
        ("a: !!python/name:math.pi", 1, "tags are not allowed"),
        ("a: 1\n---\nb: 2", 2, "second YAML document"),
        ("a: &x [*x]", 1, "alias"),
        ("a: 1\nb: \x07", 2, "control character"),
    ],
)
def test_errors_teach(text, line, words):
    with pytest.raises(CalcgraphError) as refusal:
        parse_yaml(text, "a.yaml")
    assert str(refusal.value).startswith(f"a.yaml:{line}:")
    assert words in str(refusal.value)


def chain(links, copies):
    aliases = (f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * copies)}]" for n in range(links))
    return "\n".join(["a0: &a0 x", *aliases])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (chain(9, 9), "aliases repeat"),
        (f"a: &a {'x' * 10_000}\nb: [{'*a, ' * 1000}]", "aliases repeat"),
        (chain(100, 1), "nested"),
        ("- " * 10_000, "nested"),
        ("[" * 10_000, "nested"),
    ],
    ids=["many aliases", "long aliases", "deep aliases", "deep lists", "deep brackets"],
)
def test_oversized_structures_are_refused(text, words):
    with pytest.raises(CalcgraphError, match=words):
        parse_yaml(text, "a")


def test_too_many_nodes_are_refused(monkeypatch):
    monkeypatch.setattr(nodes, "MAX_NODES", 100)
    with pytest.raises(CalcgraphError, match="more than 100 keys"):
        parse_yaml("- a\n" * 100, "a")


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("text: The force in bar #2 of the truss", "#2 of the truss"),
        ("title: Задача # 3", "# 3"),
        ("a:\n  name: The # of bolts", "# of bolts"),
        ("name: # of bolts", "# of bolts"),
        ("note: See the\n  drawing  #12", "#12"),
        ("choices:\n  a: Bar #A", "#A"),
        ("conclusion:\n  - Take beam #20", "#20"),
    ],
)
def test_a_sentence_cut_short_at_a_hash_is_warned_of(text, lost):
    (warning,) = yaml_warnings(text, "a.yaml")
    assert (warning.kind, warning.is_warning) == ("yaml.cut_at_hash", True)
    assert warning.place.source_line[warning.place.column - 1 :] == lost


@pytest.mark.parametrize(
    "text",
    [
        "default: 5 #2 was printed\nunit: kN #note\nformula: a * b #3",
        "title: Beam  # to be checked\nname: Force # see the manual",
        'text: "Bar #2" #3',
        "text: |\n  Bar #2",
        "text: >\n  Bar #2\n  holds",
        "steps: #1\n  a: {name: Force} #2",
    ],
)
def test_an_ordinary_comment_is_not_warned_of(text):
    assert yaml_warnings(text, "a.yaml") == []
