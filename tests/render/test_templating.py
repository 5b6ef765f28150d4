import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.render import render
from calcgraph.render.templating import render_template
from tests.render.documents import document


def run(folder, source, name="a.txt", **context):
    (folder / name).write_text(source, encoding="utf-8")
    return render_template(name, folder, **context)


@pytest.mark.parametrize(
    ("name", "escaped"),
    [
        ("a.txt", "<&#$"),
        ("a.html", "&lt;&amp;#$"),
        ("a.xml", "&lt;&amp;#$"),
        ("a.md", r"&lt;&amp;\#\$"),
        ("a.tex", r"\textless{}\&\#\$"),
        ("a.typ", '#"<&#$";'),
    ],
)
def test_values_are_escaped_once_for_their_format(tmp_path, name, escaped):
    source = '{% macro m(v) %}{{ v }}{% endmacro %}{{ x }} {{ m(x) }} {{ "<&#$" }}'
    assert run(tmp_path, source, name, x="<&#$") == " ".join([escaped] * 3)


def test_tex_parameters_are_not_comments(tmp_path):
    assert run(tmp_path, r"{{# note #}}\def\a#1{#1}", "a.tex") == r"\def\a#1{#1}"


def test_ordinary_templates_work(tmp_path):
    source = (
        "{% set ns = namespace(n=0) %}{% for k, v in d.items() %}{% set ns.n = ns.n + v * 2 %}"
        "{{ loop.index ~ k.upper() }}{% endfor %} {{ ns.n }} {{ [1, 2] | join('-') }} {{ '_' * 3 }}"
        "{{ 'a b' | replace(' ', '') | title }} {{ 7 % 4 + 2 ** 3 }} {{ d | list | sort | last }}"
    )
    assert run(tmp_path, source, d={"a": 1, "b": 2}) == "1A2B 6 1-2 ___Ab 11 b"


@pytest.mark.parametrize(
    ("format", "name"),
    [
        ("text", "text/title.txt"),
        ("md", "markdown/title.md"),
        ("html", "html/title.html"),
    ],
)
def test_a_title_block_is_picked_up_when_made_edited_and_removed(tmp_path, format, name):
    path = tmp_path / name
    path.parent.mkdir()
    bundled = render(document(), format, tmp_path)
    for department in ("Кафедра А", "Кафедра Б"):
        path.write_text(department + ": {{ document.title }}\n", encoding="cp1251")
        assert f"{department}: Проверка валка" in render(document(), format, tmp_path)
    path.unlink()
    assert render(document(), format, tmp_path) == bundled == render(document(), format)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("{{ document.titel }}", "titel"),
        ("{% if %}", "cannot be read"),
        ("{{ 1 / 0 }}", "division by zero"),
        ('{% include "none.html" %}', "no template 'none.html'"),
    ],
)
def test_a_fault_names_the_users_file_and_line(tmp_path, source, message):
    path = tmp_path / "html" / "title.html"
    path.parent.mkdir()
    path.write_text(f"<p>\n{source}\n", encoding="utf-8")
    with pytest.raises(CalcgraphError, match=message) as raised:
        render(document(), "html", tmp_path)
    assert str(raised.value).startswith(f"{path}:2:")


def doubling(first, next_value):
    return f"{{% set a = {first} %}}" + f"{{% set a = {next_value} %}}" * 60 + "{{ a }}"


HOSTILE_TEMPLATES = {
    "class": "{{ x.__class__ }}",
    "class by key": "{{ x['__class__'] }}",
    "class by filter": "{{ x | attr('__class__') }}",
    "class by format": "{{ '{0.__class__}'.format(x) }}",
    "padding": "{{ x.ljust(10000000000) }}",
    "padding filter": "{{ x | center(10000000000) }}",
    "percent": "{{ '%9999999999s' % x }}",
    "power": "{{ 9 ** (9 ** 9) }}",
    "squaring": doubling("9", "a * a"),
    "repeat": "{{ 'a' * 10000000000 }}",
    "list repeat": "{{ [[]] * 10000000000 }}",
    "range": "{% for i in range(10000000000) %}{% endfor %}",
    "loops": "{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}",
    "output": "{% for i in range(99999) %}" + "a" * 10000 + "{% endfor %}",
    "recursion": "{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}",
    "branching": "{% macro m(n) %}{{ m(n - 1) ~ m(n - 1) if n }}{% endmacro %}{{ m(40) }}",
    "self include": "{% include 'a.txt' %}",
    "self extend": "{% extends 'a.txt' %}",
    "tilde": doubling("'a'", "a ~ a"),
    "plus": doubling("'a'", "a + a"),
    "nested lists": doubling("[]", "[a, a]"),
    "replace": doubling("'aa'", "a | replace('a', a)"),
    "join": doubling("'aa'", "a | join(a)"),
    "block set": "{% set a = 'a' %}" + "{% set a %}{{ a }}{{ a }}{% endset %}" * 60,
    "nesting": "{{ " + "(" * 5000 + "1" + ")" * 5000 + " }}",
    "parent folder": "{% include '../outside.txt' %}",
    "windows path": "{% include '..\\\\outside.txt' %}",
    "absolute path": "{% include outside %}",
    "size": "a" * 1_000_001,
}


@pytest.mark.parametrize("kind", HOSTILE_TEMPLATES)
def test_a_hostile_template_is_refused(tmp_path, kind):
    outside, folder = tmp_path / "outside.txt", tmp_path / "templates"
    outside.write_text("private", encoding="utf-8")
    folder.mkdir()
    with pytest.raises(CalcgraphError, match=r"a\.txt:1:.*(refused|No filter|larger)"):
        run(folder, HOSTILE_TEMPLATES[kind], x="text", outside=str(outside))


def test_a_link_out_of_the_folder_is_refused(tmp_path):
    folder = tmp_path / "templates"
    folder.mkdir()
    (tmp_path / "outside.txt").write_text("private", encoding="utf-8")
    try:
        (folder / "a.txt").symlink_to(tmp_path / "outside.txt")
    except OSError:
        pytest.skip("this account cannot make links")
    with pytest.raises(CalcgraphError, match="leaves the templates folder"):
        render_template("a.txt", folder)


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(CalcgraphError, match="no templates folder"):
        render(document(), "text", tmp_path / "none")
