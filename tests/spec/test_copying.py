import pytest
from PIL import Image

import calcgraph
from calcgraph import CalcgraphError
from calcgraph.messages import speaking
from calcgraph.resources import SPECS
from calcgraph.spec.copying import copy_assignment
from calcgraph.spec.library import bundled
from calcgraph.spec.loading import read_spec
from calcgraph.spec.starter import starter_text
from tests.verify.commands import cli

# Between them: nested parts, a part that is used, common series, digit codes and an invariant
# that names another assignment.
SAMPLE = (
    "rolling-mill/sheet-roll",
    "joints/rivet-assignment",
    "polymer-rolls/lab-mill-frame",
    "crank-press/shaft-sizing",
)


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("id", SAMPLE)
def test_a_moved_copy_prints_what_its_original_does(tmp_path, id):
    assert cli("new", tmp_path / "a" / "мой, #1.yaml", "--from", id).status == 0
    path = (tmp_path / "a").rename(tmp_path / "b") / "мой, #1.yaml"
    original, copy = (calcgraph.load(name).solve() for name in (id, path))
    for language in ("ru", "en"):
        assert copy.render(lang=language) == original.render(lang=language)
    borrowed = (file for file in read_spec(path).files if not file.is_relative_to(path.parent))
    assert {file.stem for file in borrowed if file.parent != SPECS / "common"} <= {
        "manual",
        "press",
    }
    assert not (path.parent / "lang").exists()


def test_two_copies_in_one_folder_share_nothing(tmp_path):
    first, second = (
        copy_assignment(bundled()["rolling-mill/sheet-roll"], tmp_path / name)
        for name in ("roll.yaml", "roll.yml")
    )
    third = copy_assignment(first[0], tmp_path / "again.yaml")
    assert sorted([*first, *second, *third]) == sorted(files(tmp_path))
    assert set(third) >= {file for file in read_spec(third[0]).files if tmp_path in file.parents}


@pytest.fixture
def own(write, tmp_path):
    part = "part: true\ngiven: {F: {name: сила, unit: kN}}\nvariants: {file: ../data/v.csv}\n"
    write(part, "from/parts/force.yaml")
    for name, text in {
        "data/v.csv": "N;F, kN\n1;12,5\n",
        "lang/en.yaml": "phrases:\n  Задача: A problem\n  сила: pull\n  чужое: foreign\n",
    }.items():
        (tmp_path / "from" / name).parent.mkdir()
        (tmp_path / "from" / name).write_text(text, encoding="utf-8")
    Image.new("RGB", (40, 30)).save(tmp_path / "from" / "my sketch.png")
    body = """
        include: ['parts/force.yaml']  # kept
        given: {}
        steps:
          sketch: {figure: {image: my sketch.png, caption: "Эскиз"}}
          y: {formula: 2 * F, unit: kN}
    """
    return write(body, "from/own.yaml")


def test_pictures_tables_and_translations_come_along(own, tmp_path):
    target = tmp_path / "to" / "copy.yaml"
    before = calcgraph.load(own).solve().render("html", lang="en")
    copy_assignment(own, target)
    own.parent.rename(tmp_path / "gone")
    assert calcgraph.load(target).solve().render("html", lang="en") == before
    assert "A problem" in before
    assert "# kept" in target.read_text(encoding="utf-8")


def test_a_catalogue_keeps_all_that_it_had(own, tmp_path):
    catalogue = tmp_path / "to" / "lang" / "en.yaml"
    catalogue.parent.mkdir(parents=True)
    catalogue.write_text("phrases:\n    # mine\n    сила: load\n", encoding="utf-8")
    copy_assignment(own, tmp_path / "to" / "copy.yaml")
    text = calcgraph.load(tmp_path / "to" / "copy.yaml").solve().render(lang="en")
    assert "A problem" in text
    assert "load" in text.lower()
    assert catalogue.read_text(encoding="utf-8").endswith("    # mine\n    сила: load\n")


def test_a_refused_copy_writes_nothing(own, tmp_path):
    before = files(tmp_path)
    with pytest.raises(CalcgraphError, match="already exists"):
        copy_assignment(own, own)
    assert cli("new", tmp_path / "x.yaml", "--from", "joints/absent").status == 2
    assert files(tmp_path) == before


def test_the_starters_differ_only_in_their_comments():
    def lines(language):
        with speaking(language):
            return [line for line in starter_text().split("\n") if not line.startswith("#")]

    assert lines("ru") == lines("en")
