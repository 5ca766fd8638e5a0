import json
import socket
import subprocess
import sys

import pytest

from tests.visualizer.app import works
from twoecss.errors import InputError
from twoecss_visualizer.app import jobs as jobs_module
from twoecss_visualizer.app.jobs import Jobs


@pytest.fixture
def jobs():
    jobs = Jobs()
    yield jobs
    jobs.close()


@pytest.fixture
def listener():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(30)
        yield listener


def posted(listener, **more):
    return json.dumps({"port": listener.getsockname()[1], **more}).encode()


def both_processes(listener):
    return [listener.accept()[0] for _ in range(2)]


def have_ended(connections):
    answers = []
    for connection in connections:
        with connection:
            connection.settimeout(20)
            answers.append(connection.recv(1))
    return answers == [b"", b""]


def outcome(jobs, work, given=b"{}"):
    name = jobs.start(work, given)
    while (message := jobs.poll(name, 1))[0] == "progress":
        pass
    return message[0], json.loads(message[1])


def test_one_warm_worker_outlives_refusals_and_bugs(jobs):
    first = outcome(jobs, works.process_id)
    assert first[0] == "result"
    assert outcome(jobs, works.refuse) == ("error", "no such graph")
    assert outcome(jobs, works.process_id, b"[") == ("error", "the request must be a JSON object")
    assert "ZeroDivisionError" in outcome(jobs, works.fail)[1]
    assert outcome(jobs, works.process_id) == first


@pytest.mark.parametrize("closing", [False, True])
def test_cancelling_ends_the_worker_and_its_child(jobs, listener, closing):
    name = jobs.start(works.wait_with_a_child, posted(listener))
    processes = both_processes(listener)
    while (progress := json.loads(jobs.poll(name, 0.02)[1])) is None:
        pass
    assert progress == {"text": "waiting", "tried": 3}
    jobs.close() if closing else jobs.cancel(name)
    assert have_ended(processes)
    with pytest.raises(InputError, match="has ended"):
        jobs.poll(name, 0)


def test_a_crash_is_reported_and_takes_the_child_along(jobs, listener):
    kind, message = outcome(jobs, works.wait_with_a_child, posted(listener, crash=True))
    assert kind == "error" and "crashed (status 7)" in message
    assert have_ended(both_processes(listener))
    assert outcome(jobs, works.process_id)[0] == "result"


def test_a_job_ends_once_nobody_asks(listener):
    jobs = Jobs(abandoned_seconds=1)
    name = jobs.start(works.wait_with_a_child, posted(listener))
    while jobs.poll(name, 0.02)[1] == b"null":
        pass
    assert have_ended(both_processes(listener))


def test_workers_end_with_a_server_that_is_killed(listener):
    code = (
        "import time; from tests.visualizer.app import works; from twoecss_visualizer.app.jobs import Jobs;"
        f"Jobs().start(works.wait_with_a_child, {posted(listener)}); time.sleep(60)"
    )
    with subprocess.Popen([sys.executable, "-c", f"import sys; sys.path = {sys.path}; {code}"]) as server:
        try:
            processes = both_processes(listener)
        finally:
            server.kill()
    assert have_ended(processes)


def test_the_number_of_jobs_is_bounded(jobs, monkeypatch):
    monkeypatch.setattr(jobs_module, "MOST_JOBS", 1)
    name = jobs.start(works.process_id, b"{}")
    with pytest.raises(InputError, match="running already"):
        jobs.start(works.process_id, b"{}")
    jobs.cancel(name)
    assert outcome(jobs, works.process_id)[0] == "result"
