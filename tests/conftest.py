import gc
from textwrap import dedent

import pytest

import calcgraph
from calcgraph.messages import speaking


def pytest_configure():
    # The loaded plans are millions of objects, which a frequent collection would walk each time.
    gc.set_threshold(100_000, 50)


def pytest_addoption(parser):
    meaning = "try the bundled assignments on all their draws, variants and answers"
    parser.addoption("--thorough", action="store_true", help=meaning)


@pytest.fixture(autouse=True)
def english_messages(monkeypatch):
    """Whatever the system speaks, and whatever a command in an earlier test chose."""
    monkeypatch.setenv("LANGUAGE", "en")
    with speaking("en"):
        yield


@pytest.fixture
def write(tmp_path):
    """Writes a spec, given all of it but `format` and `title`."""

    def write(body, name="spec.yaml", title="Задача"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(
            f"format: 1\ntitle: {title}\n" + dedent(body).lstrip("\n"), encoding="utf-8"
        )
        return path

    return write


@pytest.fixture
def load(write):
    return lambda body, **options: calcgraph.load(write(body, **options))


@pytest.fixture
def formula(load):
    """A spec whose one step, y, is on line 6. An input is its default, or its keys."""

    def formula(text, unit="", more="", **given):
        inputs = ", ".join(
            f"{name}: " + (keys if str(keys).startswith("{") else f'{{default: "{keys}"}}')
            for name, keys in given.items()
        )
        step = f"    formula: {text}\n" + f"    unit: {unit}\n" * bool(unit) + f"    {more}\n"
        return load(f"given: {{{inputs}}}\nsteps:\n  y:\n{step}")

    return formula
