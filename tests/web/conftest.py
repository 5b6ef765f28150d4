import threading

import pytest
from werkzeug.serving import make_server

from calcgraph.web.app import create_app

ROD = """\
format: 1
title: Растяжение стержня
include: [area]
given:
  F: {name: сила, unit: kN, default: 20, range: 5 .. 80, above: 0}
  shape: {name: сечение, choices: {round: круг, square: квадрат}}
  d: {name: диаметр, unit: mm, default: 20, range: 10 .. 40, above: 0}
  a: {name: сторона, unit: mm, default: 10}
  shares: {name: доли, default: [0.5, 0.5]}
require:
  - {that: d < 500 mm, else: стержень слишком толст}
variants: {file: variants.csv}
steps:
  A:
    name: площадь
    unit: mm^2
    cases:
      - {when: shape == "round", formula: circle(d)}
      - {formula: a^2}
  sigma: {name: напряжение, formula: F * sum(shares) / A, unit: MPa, ref: (2.1)}
  n: {name: запас, formula: 240 MPa / sigma}
find: [sigma, n]
"""
AREA = "format: 1\ntitle: Круг\npart: true\nfunctions:\n  circle(x): {formula: pi * x^2 / 4}\n"


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "specs"
    (folder / "lang").mkdir(parents=True)
    files = {
        "rod.yaml": ROD,
        "area.yaml": AREA,
        "variants.csv": "variant;F, kN\n1;10\n2;30\n3;40\n",
        "lang/en.yaml": "phrases:\n  Растяжение стержня: A rod in tension\n",
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def edit(folder):
    """Saves as careful editors do, by a rename over the file."""

    def edit(name, old, new):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / "draft.tmp").write_text(text.replace(old, new), encoding="utf-8")
        (folder / "draft.tmp").replace(folder / name)

    return edit


@pytest.fixture
def client(folder):
    return create_app(folder).test_client()


@pytest.fixture
def site(folder):
    server = make_server("127.0.0.1", 0, create_app(folder), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()
    server.server_close()
