"""`twoecss cases` on a run, and `twoecss hunt`."""

import json
import multiprocessing
import re
import signal
from pathlib import Path

import pytest

from twoecss.algorithm.credit_values import edited_schemes
from twoecss.analysis.hunt.targets import progress_text
from twoecss.analysis.repricing import priced_run
from twoecss.graphs.files import read_file
from twoecss.graphs.running import trace_document
from twoecss_visualizer.cli import hunt


@pytest.fixture(autouse=True)
def one_core(monkeypatch):
    monkeypatch.setattr("os.cpu_count", lambda: 1)


@pytest.fixture
def press_control_c(monkeypatch):
    """At the first progress of a stage."""

    def at(stage):
        def text(progress):
            if progress.stage == stage:
                signal.raise_signal(signal.SIGINT)
            return progress_text(progress)

        monkeypatch.setattr(hunt, "progress_text", text)

    return at


def test_cases_counts_a_run_in_the_tree_and_in_json(command):
    rows = {row["id"]: row for row in json.loads(command("cases", "case-L26", "--json")[1])}
    assert (rows["L26"]["count"], rows["L26"]["least_slack"], rows["L29"]["count"]) == (1, "1/5", 0)
    assert rows["L26"]["example"] == "case-L26" and "3-optimal" in rows["L34.a"]["unreachable"]
    assert re.search(r"^ +1 +1/5 +L26 +Absorb a 4-cycle", command("cases", "case-L26")[1], re.MULTILINE)
    assert "count" not in json.loads(command("cases", "--json")[1])[0]


def test_a_hunt_saves_a_graph_that_reaches_the_case_and_keeps_an_earlier_file(command):
    Path("hunt-A1.parallel.json").write_text("mine")
    status, out, _ = command("hunt", "A1.parallel", "--seed", 1)
    assert status == 0 and out.endswith("twoecss serve hunt-A1.parallel-2.json\n")
    assert Path("hunt-A1.parallel.json").read_text() == "mine"
    steps = trace_document(read_file("hunt-A1.parallel-2.json").document)["steps"]
    assert steps[int(re.search(r"step (\d+)", out)[1])]["case"] == "A1.parallel"


def test_control_c_keeps_the_unpaid_move_found_so_far(command, press_control_c):
    press_control_c("shrinking")
    status, out, err = command("hunt", "--credit", "few.cycle-edge=1/10", "-o", "found.json")
    assert status == 0 and "interrupted while shrinking" in err
    trace = trace_document(read_file("found.json").document)
    worst = min(move.slack for move in priced_run(trace, edited_schemes({"few.cycle-edge": "1/10"})))
    assert worst < 0 and f"short by {-worst} " in out


def test_control_c_keeps_the_worst_ratio_so_far(command, press_control_c):
    press_control_c("searching")
    status, out, err = command("hunt", "--worst-ratio")
    size = len(trace_document(read_file("hunt-worst-ratio.json").document)["result"]["edges"])
    assert status == 0 and f"give {size}/" in out and "the worst graph so far" in err


def test_a_killed_worker_costs_one_line_and_not_the_find(command, monkeypatch):
    def text(progress):
        for worker in multiprocessing.active_children() if progress.find else ():
            worker.kill()
        return ""

    monkeypatch.setattr("os.cpu_count", lambda: 2)
    monkeypatch.setattr(hunt, "progress_text", text)
    status, out, err = command("hunt", "A1.cut-node")
    assert status == 0 and "reach A1.cut-node" in out
    assert err.splitlines()[-1].startswith("note: a worker process was killed") and "Traceback" not in err


def test_control_c_before_a_find_writes_nothing(command, press_control_c):
    press_control_c("searching")
    before = signal.getsignal(signal.SIGINT)
    assert command("hunt", "--credit", "few.cycle-edge=3/10", "-o", "found.json")[0] == 130
    assert not Path("found.json").exists() and signal.getsignal(signal.SIGINT) is before


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["L41.c"], "did you mean L41.c.1"),
        (["L34.a"], "cannot occur"),
        (["L26", "-o", "nowhere/found.json"], "a folder that exists"),
        (["L26", "--time-limit", "0"], "more than 0 seconds"),
        (["--credit", "few.block"], "must be a number"),
        (["--credit", "few.block=1", "--time-limit", "0.2"], "nothing found in 0.2 s"),
    ],
)
def test_a_hunt_that_fails_says_why_in_one_line(command, words, cause):
    status, out, err = command("hunt", *words)
    assert (status, out, err.count("\n")) == (1, "", 1) and cause in err
