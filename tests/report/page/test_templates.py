import io
import re
import shutil
import zipfile

import pytest

import calcgraph
from calcgraph.engine import Engine
from calcgraph.report.steps import kinds
from calcgraph.resources import TEMPLATES
from calcgraph.spec.steps.check import Check
from tests.solutions import ROLL_CHECK, ROOT, refusal

DOCS = (ROOT / "docs" / "templates.md").read_text(encoding="utf-8")
EXAMPLES = dict(re.findall(r"`([\w/]+\.jinja)`:\n\n```jinja\n(.*?)```", DOCS, re.DOTALL))
ENGINE = Engine.load(ROLL_CHECK)


@pytest.fixture
def page(tmp_path):
    def rendered(files, format="text", engine=ENGINE, **options):
        for name, source in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(source, encoding="utf-8")
        return engine.render(engine.solve(None, {}), format, templates=tmp_path, **options)

    return rendered


def test_the_documented_layout_puts_the_answer_first(page):
    text = page({"layouts/problem.jinja": EXAMPLES["layouts/problem.jinja"]}).lower()
    assert text.index("ответ") < text.index("дано") < text.index("ход решения")
    assert "определить" not in text
    assert text.rstrip().endswith("работу проверил: ______________")


@pytest.mark.parametrize("format", ["text", "md", "html", "tex", "docx"])
def test_the_documented_step_reaches_every_format(page, format):
    made = page({"steps/formula.jinja": EXAMPLES["steps/formula.jinja"]}, format)
    if format == "docx":
        made = zipfile.ZipFile(io.BytesIO(made)).read("word/document.xml").decode()
    assert made.count("Подставляем числа:") == 10


def test_a_copy_of_the_bundled_templates_changes_nothing(page, tmp_path):
    engine = Engine.load("crank-press/press-design")
    for folder in ("layouts", "steps"):
        shutil.copytree(TEMPLATES / folder, tmp_path / folder)
    assert page({}, engine=engine) == engine.render(engine.solve(None, {}), "text")


def test_text_stays_text(page):
    student = "<b>{{ 7*7 }}</b>\n\n\U000f0000"
    layout = {"layouts/problem.jinja": "<i>Автор</i> {{ student }}.\n\n{{ value('D') }}"}
    body = page(layout, "html", student=student).partition("&lt;i&gt;Автор")[2]
    assert "&lt;b&gt;{{ 7*7 }}&lt;/b&gt;" in body.partition("</p>")[0]
    assert body.count("<p") == 1


def test_a_task_template_cannot_print_a_result(page):
    layout = {"layouts/task.jinja": "[{{ value('n_neck') }}] {{ value('D') }}"}
    assert "[] D = 0,85 м" in page(layout, task=True)
    assert "steps" in refusal(page, {"layouts/task.jinja": "{{ steps }}"}, task=True)


def test_tables_are_numbered_in_the_order_of_the_page(page):
    layout = (
        "{% set late = table(['a'], [[1]], 'вторая') %}{{ table(['b'], [], 'первая') }}{{ late }}"
    )
    text = page({"layouts/problem.jinja": layout})
    assert text.index("Таблица 1 — Первая") < text.index("Таблица 2 — Вторая")


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("\n{{ sentense }}", "formula.jinja:2"),
        ("{{ equation.__self__ }}", "closed to templates"),
        ("{{ equation }}", "brackets"),
        ("{{ heading(equation(symbol)) }}", "inside a line"),
        ("{{ figure('sketch') }}", "does not have"),
        ("{% for i in range(9000) %}{{ result }}{% endfor %}", "pieces"),
        ("{{ table(range(9000), [[]] * 9000) }}", "steps"),
        (
            "{% set n = namespace(x=symbol) %}{% for i in range(60) %}"
            "{% set n.x = chain(n.x, n.x) %}{% endfor %}",
            "more than",
        ),
    ],
)
def test_a_faulty_or_endless_step_is_refused(page, source, said):
    assert said in refusal(page, {"steps/formula.jinja": source})


def test_a_step_may_print_others_in_its_own_place(monkeypatch):
    def check(context, planned):
        other = context.on(ENGINE.solve(None, {"P": "4000"}))
        return [*usual(context, planned), *other.working(["M_bend"])()]

    usual = kinds.BLOCKS[Check]
    monkeypatch.setitem(kinds.BLOCKS, Check, check)
    monkeypatch.setitem(kinds.HELD_BACK, Check, lambda context, planned: ["M_bend"])
    text = calcgraph.load(ROLL_CHECK).solve().render()
    assert text.count("изгибающий момент") == 1
    assert text.index("достаточна") < text.index("изгибающий момент") < text.index("1,65 МН·м")
