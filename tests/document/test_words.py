import pytest

from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.messages import LANGUAGES
from calcgraph.resources import TEMPLATES

# The English help on keys comes from the schema, so only its translation is a file.
TOPICS = sorted({path.stem for path in TEMPLATES.glob("words/*/*.yaml")} - {"key-help"})


def folder_with(tmp_path, text, topic="render", encoding="utf-8"):
    path = tmp_path / "words" / "ru" / f"{topic}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding=encoding)
    return tmp_path


@pytest.mark.parametrize("topic", TOPICS)
def test_every_language_has_the_same_keys(topic):
    assert len({frozenset(words(language, topic)) for language in LANGUAGES}) == 1


def test_a_user_replaces_one_word_and_keeps_the_rest(tmp_path):
    bundled = dict(words("ru", "figures"))
    key = next(iter(bundled))
    folder = folder_with(tmp_path, f"{key}: своё слово", "figures", "cp1251")
    assert words("ru", "figures", folder) == bundled | {key: "своё слово"}
    assert words("ru", "figures") == bundled


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\ntable_continud: x", r"(?s)render.yaml:2:1: .*table_continued"),
        ("table_continued: [a]", "must be text"),
        ("- a", "not a list of words"),
        ("table_continued: a {0.__class__}", "nothing can fill in"),
    ],
)
def test_a_bad_file_of_words_is_refused(tmp_path, text, message):
    with pytest.raises(CalcgraphError, match=message):
        words("ru", "render", folder_with(tmp_path, text))


def test_an_unknown_language_is_refused():
    with pytest.raises(CalcgraphError, match="ru, en"):
        words("de", "render")
