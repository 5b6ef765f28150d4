import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcgraph.spelling import has_cyrillic
from calcgraph.web.editor import routes, workers
from calcgraph.web.editor.jobs import answer

COSTLY = "integral(integral(integral(sin(a * b * c), a, 0, 9), b, 0, 9), c, 0, 9)"
RUNAWAY = "format: 1\ntitle: x\ngiven: {}\nsteps:\n" + "".join(
    f'  y{n}: {{formula: "{n} + {COSTLY}"}}\n' for n in range(300)
)


@pytest.fixture
def draft(folder):
    def draft(old="", new="", name="rod.yaml", **more):
        text = (folder / name).read_text(encoding="utf-8").replace(old, new)
        usual = {"job": "preview", "language": "ru", "variant": "", "view": "", "value": ""}
        return answer({**usual, "path": folder / name, "folder": folder, "text": text, **more})

    return draft


def test_the_preview_is_of_the_text_and_knows_each_names_line(draft):
    reply = draft("240 MPa", "191 MPa", variant="2")
    assert (reply["faults"], reply["variants"]) == ([], ["1", "2", "3"])
    assert "2,00" in reply["document"]
    assert reply["outline"]["sigma"]["help"] == "напряжение, МПа"
    assert reply["outline"]["sigma"]["place"]["line"] == 20


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize(
    ("old", "new"),
    [("/ sigma}", "/ sigm}"), ("n: {name: з", "n: {nam: з"), ("/ sigma}", "/ sigma]")],
)
def test_a_fault_has_its_place_and_the_pages_language(draft, language, old, new):
    fault = draft(old, new, language=language)["faults"][0]
    assert (fault["place"]["file"], fault["place"]["line"]) == ("", 21)
    assert has_cyrillic(fault["cause"]) == (language == "ru")


def test_a_part_is_shown_through_its_assignment(draft, folder):
    assert "31,8" in draft("/ 4", "/ 2", "area.yaml")["document"]
    (fault,) = draft("pi *", "pie *", "area.yaml")["faults"]
    assert (fault["place"]["file"], fault["place"]["line"]) == ("", 5)
    (folder / "rod.yaml").unlink()
    assert draft(name="area.yaml")["faults"][0]["kind"] == "editor.lone_part"


def test_a_fault_in_another_file_names_it(draft, edit):
    edit("area.yaml", "pi *", "pie *")
    assert draft()["faults"][0]["place"].items() >= {"file": "area.yaml", "is_own": True}.items()


def test_the_graph_is_of_the_last_answer_unless_another_is_asked_for(draft):
    assert draft(view="graph")["graph"]["name"] == "n"
    assert draft(view="graph", value="A")["graph"]["name"] == "A"


def test_a_wrong_example_fails_at_its_line(draft):
    reply = draft("find:", "examples:\n  - expect: {sigma: 60 MPa}\nfind:", job="test")
    assert [failure["place"]["line"] for failure in reply["failures"]] == [23]
    assert reply["counts"].items() >= {"example": 1, "variant": 3}.items()


def test_a_runaway_draft_gives_way_or_is_stopped(client, folder, monkeypatch):
    def preview(text):
        own = client.application.test_client()
        return own.post("/edit/my/rod.yaml?lang=en", json={"action": "preview", "text": text}).json

    good, began = (folder / "rod.yaml").read_text(encoding="utf-8"), threading.Event()
    ask = workers._Worker.ask
    monkeypatch.setattr(workers._Worker, "ask", lambda *args: began.set() or ask(*args))
    monkeypatch.setattr(workers, "PATIENCE", 0.1)
    with ThreadPoolExecutor() as pool:
        endless = pool.submit(preview, RUNAWAY)
        began.wait()
        assert client.get("/edit/my/rod.yaml").status_code == 200
        assert "63.7" in preview(good)["document"]
        assert endless.result() == {"is_overtaken": True}
    monkeypatch.setitem(routes.SECONDS, "preview", 0.3)
    assert preview(RUNAWAY)["faults"][0]["cause"] == "the work was stopped after 0.3 s"
