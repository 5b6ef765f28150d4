import ast
import pickle
import re
from string import Formatter

import pytest

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.messages import LANGUAGES, Message, speaking, system_language, topic_words
from calcgraph.spelling import has_cyrillic, suggest
from tests.solutions import ROOT

TOPICS = sorted({path.stem for path in ROOT.glob("templates/words/*/errors/*.yaml")})
CALLS = [
    (f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node)
    for path in sorted(ROOT.glob("calcgraph/**/*.py"))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
]
OWN_ERRORS = ("CalcgraphError", "MathError", "OutsideTableError", "GridError", "RefusedError")
MESSAGES = [(place, call) for place, call in CALLS if call.func.id == "Message"]


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def shape(language, topic):
    return {
        name: {part: fields(template) for part, template in entry.items()}
        for name, entry in topic_words(language, topic).items()
    }


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_have_every_kind_with_the_same_fields(topic):
    russian, english = (shape(language, topic) for language in LANGUAGES)
    assert russian == english
    assert [name for name, parts in english.items() if parts.keys() - {"fix"} != {"cause"}] == []


@pytest.mark.parametrize("topic", TOPICS)
def test_russian_words_are_russian(topic):
    def is_prose(template):
        return len("".join(text for text, *_ in Formatter().parse(template)).split()) > 3

    texts = [text for entry in topic_words("ru", topic).values() for text in entry.values()]
    assert [text for text in texts if is_prose(text) and not has_cyrillic(text)] == []


def test_the_code_gives_each_kind_its_fields_and_uses_every_kind():
    known = {f"{t}.{name}": parts for t in TOPICS for name, parts in shape("en", t).items()}
    assert [place for place, call in MESSAGES if not isinstance(call.args[0], ast.Constant)] == []
    assert {call.args[0].value for _, call in MESSAGES} ^ known.keys() == set()
    lacking = [
        place
        for place, call in MESSAGES
        if set().union(*known[call.args[0].value].values()) - {key.arg for key in call.keywords}
    ]
    assert lacking == []


def test_no_error_is_worded_in_the_code():
    worded = [
        place
        for place, call in CALLS
        if call.func.id in ("Fault", "Failure") or call.func.id in OWN_ERRORS
        for value in (*call.args, *(keyword.value for keyword in call.keywords))
        for part in (value.values if isinstance(value, ast.JoinedStr) else [value])
        if isinstance(part, ast.Constant) and re.search("[a-z]{2} [a-z]", str(part.value))
    ]
    assert worded == []


def test_a_count_takes_the_form_of_its_noun():
    with speaking("ru"):
        said = [str(Message("testing.variants", count=count)) for count in (1, 3, 11, 22, 101)]
    assert said == ["1 вариант", "3 варианта", "11 вариантов", "22 варианта", "101 вариант"]


def test_a_fault_is_put_into_words_when_it_is_shown():
    fault = Fault(Message("general.use_one_of", names=[0.5, "b"]), Place("a.yaml", 2, 3))
    error = CalcgraphError.of([fault.about("F"), Fault("own text", advice=suggest("Р", ["P"]))])
    error = pickle.loads(pickle.dumps(error))
    assert str(error).startswith("a.yaml:2:3: error: F: use one of: 0.5, b\n")
    with speaking("ru"):
        assert str(error).splitlines() == [
            "a.yaml:2:3: ошибка: F: выберите одно из: 0,5, b",
            "ошибка: own text",
            "  как исправить: возможно, нужно «P»? Буквы только похожи: "
            "набрана русская «Р», а нужна латинская «P»",
        ]


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({"LANG": "ru_RU.UTF-8"}, "ru"),
        ({"LANG": "ru_RU.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "ru:en"}, "ru"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
    ],
)
def test_the_language_of_the_system(monkeypatch, variables, language):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert system_language() == language
