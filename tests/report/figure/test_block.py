import re
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import pytest

from calcgraph.document.linear import linear_line
from calcgraph.drawing.model import Sketch
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.methods import work
from calcgraph.report.figure import curves
from calcgraph.spec.figure.kinds import SHAPES
from calcgraph.spec.steps.illustration import Illustration
from tests.figure_specs import figures_of, key_values, load_figure

ROOT = Path(__file__).parents[3]
GALLERY = Path(__file__).with_name("gallery.yaml")
OVER = "over: {variable: x, unit: m, from: 0, to: L}\n"


@pytest.fixture
def draw(tmp_path):
    return lambda figure, **options: figures_of(load_figure(tmp_path, figure), **options)[0]


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    """The manual's examples, which together are one spec, and the gallery."""
    manual = (ROOT / "docs" / "figures.md").read_text(encoding="utf-8")
    path = tmp_path_factory.mktemp("docs") / "figures.yaml"
    path.write_text("".join(re.findall(r"```yaml\n(.*?)```", manual, re.S)), encoding="utf-8")
    return [Engine.load(path), Engine.load(GALLERY)]


def panel_of(block):
    return block.picture.drawing.panels[0]


def test_the_examples_use_every_part_and_no_labels_overlap(examples):
    panels = [p for e in examples for s in e.spec.steps_of(Illustration) for p in s.figure.panels]
    assert {shape.kind for panel in panels for shape in panel.shapes} == SHAPES.keys()
    for block in (block for engine in examples for block in figures_of(engine)):
        boxes = [label.box.grown(-0.1) for label in block.picture.sheet.labels]
        for a, b in combinations(boxes, 2):
            assert not b.holds(a.nearest(b.centre)), block.step
        assert block.picture.svg().startswith(b"<svg")


def test_a_diagram_marks_its_true_peak_even_between_grid_points(draw):
    block = draw(OVER + "plot: [{diagram: M(x)}]", inputs={"a": "0.4321"})
    (note,) = panel_of(block).series[0].notes
    assert note.at == pytest.approx(complex(0.4321, 12 * 0.4321 * (1.2 - 0.4321) / 1.2), rel=1e-5)
    assert linear_line(note.label) == "3,32"


def test_key_values_follow_the_language(tmp_path):
    engine = load_figure(tmp_path, OVER + "plot: [{diagram: M(x), at: a}]")
    russian, english = (key_values(figures_of(engine, language=lang)[0]) for lang in ("ru", "en"))
    assert russian == ["M: 0 кН·м при x = 0 м; 3,20 кН·м при x = 0,4 м; 0 кН·м при x = 1,2 м"]
    assert english == ["M: 0 kN·m at x = 0 m; 3.20 kN·m at x = 0.4 m; 0 kN·m at x = 1.2 m"]


def test_a_sweep_solves_again_and_leaves_a_gap_where_it_is_refused(draw):
    block = draw("over: {input: L, from: 0.2, to: 0.8, points: 4}\nplot: [{curve: R}]")
    (run,) = panel_of(block).series[0].runs
    assert run == pytest.approx([0.6 + 4j, 0.8 + 6j])
    assert key_values(block)[0].endswith("точек без решения: 2")


def test_a_sweep_over_a_count_takes_whole_values(draw):
    block = draw("over: {input: n, from: 1, to: 3}\nplot: [{curve: n^2}]")
    assert panel_of(block).series[0].runs == ((1 + 1j, 2 + 4j, 3 + 9j),)


def test_one_result_can_be_plotted_against_another(draw):
    block = draw("over: {input: L, from: 1, to: 2, points: 2}\nplot: [{curve: R, x: b}]")
    assert panel_of(block).series[0].runs[0] == pytest.approx([0.777 + 7.2j, 1.554 + 9.6j])
    assert linear_line(block.picture.drawing.x.title) == "b, м"


@pytest.mark.parametrize(
    ("keys", "labels", "ends"),
    [
        ("with: {F: [3, 6000 N]}", ["F = 3 кН", "F = 6 кН"], [0.4, 0.8]),
        ("with: {ends: [pinned, fixed]}", ["шарниры", "заделки"], [1.6, 1.2]),
        (
            'with: {F: [3, 6]}, label: "{R=}"',
            ["R = 2,00 кН, F = 3 кН", "R = 4,00 кН, F = 6 кН"],
            [0.4, 0.8],
        ),
        ("with: {F: [3, 6]}, label: [мало, много]", ["мало", "много"], [0.4, 0.8]),
    ],
)
def test_changed_inputs_make_a_family(draw, keys, labels, ends):
    family = panel_of(draw(OVER + f"plot: [{{curve: M(x), to: 0.2, {keys}}}]")).series
    assert [" ".join(linear_line(series.label).split()) for series in family] == labels
    assert [series.runs[0][-1].imag for series in family] == pytest.approx(ends)


def test_a_sweep_works_inside_a_used_assignment(tmp_path):
    load_figure(tmp_path, "over: {input: F, from: 3, to: 6, points: 2}\nplot: [{curve: R}]")
    outer = "given: {Q: {unit: kN, default: 1}}\nsteps: {part: {use: beam.yaml, with: {F: 2 * Q}}}"
    (tmp_path / "outer.yaml").write_text(f"format: 1\ntitle: Узел\n{outer}", encoding="utf-8")
    (block,) = figures_of(Engine.load(tmp_path / "outer.yaml"))
    assert panel_of(block).series[0].runs[0] == pytest.approx([3 + 2j, 6 + 4j])


def test_each_value_of_a_jump_stands_on_its_own_side(draw):
    block = draw("plot: [{diagram: [0, 175, 191, 0], x: [0, 1, 1, 2]}]")
    assert [note.lean for note in panel_of(block).series[0].notes] == [-1, 1]
    before, after = (label.box for label in block.picture.sheet.labels[-2:])
    assert before.right < after.left


def test_a_list_is_marked_between_its_points(draw):
    block = draw("plot: [{curve: [0, 10], x: [0, 4], at: 1}]")
    assert [note.at for note in panel_of(block).series[0].notes] == [1 + 2.5j]


def test_a_part_repeats_for_each_element_that_meets_its_condition(draw):
    block = draw('sketch: [{force: [s, 0], when: s > a, sign: s - 0.8 m, label: "{s=}"}]')
    assert [(s.points, s.direction) for s in panel_of(block).shapes] == [((0.6,), 1j), ((1,), -1j)]
    assert key_values(block) == ["s₂ = 0,6 м; s₃ = 1,0 м"]


def test_equal_ordinates_of_a_frame_are_listed_once(draw):
    block = draw("sketch: [{frame: {x: [0, s], y: 0}, values: [R, R, R, F], unit: kN}]")
    assert key_values(block) == ["кН: 8,00 в узлах 1–3; 12,0 в узле 4"]


def test_a_level_prints_its_value_as_the_solution_does(draw):
    assert key_values(draw("plot: [{curve: s, x: s}, {level: b}]"))[-1] == "b = 0,932 м"


def test_a_coordinate_may_be_a_list(draw):
    shapes = panel_of(draw("sketch: [{support: [[0, L], 0]}]")).shapes
    assert [shape.points for shape in shapes] == [(0,), (1.2,)]


def test_a_sketch_is_drawn_in_the_unit_of_the_axis_that_it_shares(draw):
    panels = "panels: [{sketch: [{shaft: [0, L], diameter: a}]}, {plot: [{diagram: M(x)}]}]"
    sketch, plot = draw(OVER + "x: {unit: mm}\n" + panels).picture.drawing.panels
    assert sketch.shapes[0].points == pytest.approx([-200j, 1200 + 200j])
    assert plot.series[0].runs[0][-1] == pytest.approx(1200)


def test_the_task_sheet_gives_no_answer(draw):
    figure = (
        OVER
        + """task: true
task_caption: Балка
panels:
  - sketch:
      - {force: [a, 0], label: "{F=}"}
      - {force: [0, 0], label: "{R=}"}
      - {dimension: [[0, 0], [b, 0]], unit: mm}
      - {dimension: [[0, 0], [L, 0]], unit: mm}
      - {point: [b, 0], only: solution}
      - {frame: [[0, 0], [L, 0]], values: [0, R], unit: kN}
  - plot: [{diagram: M(x)}]"""
    )
    task = draw(figure, task=True)
    (sketch,) = task.picture.drawing.panels
    assert isinstance(sketch, Sketch) and not sketch.frames
    labels = [" ".join(linear_line(shape.label).split()) for shape in sketch.shapes]
    assert labels == ["F = 12 кН", "R", "", "1200 мм"]
    assert key_values(task) == ["F = 12 кН; 1200 мм"]
    assert linear_line(task.caption).endswith("Балка")
    assert "F = 12 кН; R = 8,00 кН; 932,4 мм; 1200 мм" in key_values(draw(figure))


def test_an_attached_picture_reaches_the_document(tmp_path, draw):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><path d="M0 0h9v9z"/></svg>'
    (tmp_path / "scheme.svg").write_text(svg, encoding="utf-8")
    assert draw("image: scheme.svg\nwidth: 80\ntask: true", task=True).picture.size_mm() == (80, 40)


MANY = "points(0, 1, 900)"


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("plot: [{curve: s, x: [1, 2]}]", "3 values, and x has 2"),
        ("plot: [{steps: s, x: s}]", "4 in all"),
        ("sketch: [{point: [s, 'slice(s, 1, 2)']}]", "differ in length: 2 and 3"),
        ("sketch: [{point: [s, 0], label: [A, B]}]", "2 labels for 3"),
        ("sketch: [{frame: {x: s, y: 0}, values: [1, 2]}]", "3 nodes and 2 values"),
        ("sketch: [{point: [0, 0], when: n > 5}]", "empty"),
        ("sketch: [{point: [1e200, 0]}]", "cannot be drawn"),
        ("plot: [{curve: s, x: s}]\ny: {from: 2, to: 1}", "not above"),
        ("plot: [{curve: s, x: s}]\ny: {from: 0, log: true}", "only positive"),
        ("over: {input: a, from: 2, to: 3}\nplot: [{curve: R}]", "сила вне пролёта"),
        (f"sketch: [{{point: ['{MANY}', 0]}}, {{point: ['{MANY}', 1]}}]", "1000 parts"),
        (f"plot: [{{curve: s, x: s}}, {{level: '{MANY} * L'}}]", "400 marks"),
        (OVER + f"plot: [{{curve: M(x), with: {{F: '{MANY} * F'}}}}]", "12 at most"),
        (
            "over: {input: F, from: 1, to: 2, points: 100}\n"
            "plot: [{curve: R, with: {n: 'range(1, 7, 1)'}}]",
            "600 solutions",
        ),
    ],
)
def test_what_cannot_be_drawn_is_an_error_with_a_place(draw, figure, message):
    with pytest.raises(CalcgraphError, match=rf"beam\.yaml:\d+:\d+: (?s:.*){message}"):
        draw(figure)


def test_running_out_of_work_is_an_error_and_not_a_gap(draw, monkeypatch):
    monkeypatch.setattr(work, "_REPORT_EVERY", 10)
    monkeypatch.setattr(curves, "MAX_OPERATIONS", 20)
    with pytest.raises(CalcgraphError, match="million operations"):
        draw(OVER + "plot: [{curve: 'integral(exp(t / L) / L, t, 0, x)'}]")


def test_only_png_needs_matplotlib():
    script = (
        "import calcgraph, sys; solution = calcgraph.load(sys.argv[1]).solve();"
        "text = solution.render('text'); solution.render('html');"
        "sys.exit('matplotlib' in sys.modules or '56,1' not in text)"
    )
    assert subprocess.run([sys.executable, "-c", script, GALLERY], cwd=ROOT).returncode == 0
