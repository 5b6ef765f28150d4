import re

import pytest

import calcgraph
from tests.solutions import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLES = [
    pytest.param(source, id=f"{page.stem}-{index}")
    for page in PAGES
    if page.stem in ("README", "format", "formulas", "loops", "sharing", "marching")
    for index, source in enumerate(
        re.findall(r"```yaml\n(format: 1.*?)```", page.read_text(encoding="utf-8"), re.S)
    )
]


@pytest.mark.parametrize("source", EXAMPLES)
def test_a_documented_spec_solves(tmp_path, source):
    path = tmp_path / "example.yaml"
    path.write_text(source, encoding="utf-8")
    solution = calcgraph.load(path).solve()
    assert " = " in solution.render()
    assert solution.to_dict()["warnings"] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_name_headings_that_exist(page):
    def anchors(path):
        headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\(([\w./-]*)#([\w-]+)\)", page.read_text(encoding="utf-8"))
    lost = [(to, at) for to, at in links if at not in anchors(page.parent / to if to else page)]
    assert lost == []


def test_the_python_example_runs():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.S)[1], names)
    assert "<math" in names["page"]


def test_the_public_api_is_what_the_docs_describe():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    members = [*vars(calcgraph.Assignment), *vars(calcgraph.Solution)]
    public = [*calcgraph.__all__, *(name for name in members if not name.startswith("_"))]
    assert [name for name in public if not re.search(rf"[`.]{name}[`(.]", page)] == []
