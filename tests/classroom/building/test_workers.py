import multiprocessing
import os

import pytest

from calcgraph.classroom.building import workers
from tests.classroom import jobs
from tests.classroom.classes import BAR, built, engine_of, errors, roster, students


@pytest.fixture
def eager(monkeypatch):
    monkeypatch.setattr(workers, "core_count", lambda: 2)
    monkeypatch.setattr(workers, "WORTHWHILE_SECONDS", 1e-9)
    monkeypatch.setattr(workers, "_SAMPLE_SECONDS", 1e-9)
    monkeypatch.setattr(workers, "_BATCH_SECONDS", 1e-9)


def run(work):
    return sorted(workers.run_jobs(engine_of(BAR), work, range(20)))


def test_quick_jobs_start_no_process():
    assert {process for _, (_, process) in run(jobs.process_of)} == {os.getpid()}


def test_long_jobs_are_shared_and_each_is_done_once(eager):
    outcomes = run(jobs.process_of)
    assert [(position, job) for position, (job, _) in outcomes] == [(n, n) for n in range(20)]
    assert len({process for _, (_, process) in outcomes}) == 2
    assert not multiprocessing.active_children()


def test_the_jobs_of_a_process_that_dies_are_not_lost(eager):
    assert run(jobs.dying_in_a_worker) == [(n, n) for n in range(20)]


def test_shared_work_gives_the_same_files(tmp_path, request):
    order = {"roster": roster(*students(8)), "seed": "1"}
    alone = built(engine_of(BAR), tmp_path / "a", **order)
    request.getfixturevalue("eager")
    shared = built(engine_of(BAR), tmp_path / "b", **order)
    assert sorted(alone.files) == sorted(shared.files) and not errors(shared.faults)
    for name in alone.files:
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()


def test_drafts_are_finished_in_order_and_only_a_few_wait():
    made = []

    def drafts():
        for position in range(40):
            made.append(position)
            yield position, position

    for count, finished in enumerate(workers.finish_in_threads(str, drafts())):
        assert finished == (count, str(count))
        assert len(made) - count <= 2 * workers.MOST_PROCESSES + 1
    assert count == 39
