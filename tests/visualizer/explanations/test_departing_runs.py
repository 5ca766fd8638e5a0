import json
import re
from fractions import Fraction
from functools import cache

import pytest

from tests.visualizer.explanations.departing import HOSTILE_TITLE, departing_runs, under, with_added_move
from tests.visualizer.explanations.runs import explained
from tests.visualizer.explanations.test_arithmetic import last_value, relations
from twoecss.algorithm.rules import Rules
from twoecss.examples import example
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations import plain_text, untried
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.request import Request
from twoecss_visualizer.scenes import build_film


@cache
def runs():
    stand_in = under(example("canonical-cover").document, Rules(["L4.2"]))
    return [*departing_runs(seed=0, count=6), with_added_move(), stand_in]


def film_of(trace):
    """On a grid, since the layout is the slow part and plays no role here."""
    return build_film(
        trace, "", {node: (node % 9, node // 9) for node in range(4 * len(trace["graph"]["nodes"]))}
    )


def check_film(trace):
    film = film_of(trace)
    for frame, following in zip(film["frames"], [*trace["steps"][1:], {}], strict=True):
        lines = frame["explanation"]["inequality"]
        assert all(holds for line in lines for holds in relations(line)), [*map(plain_text, lines)]
        if frame["ledger"]:
            assert frame["ledger"][0]["total"] == frame["ledger"][1]["total"]
        if following.get("kind") == "credit-change":
            slack = Fraction(following["ledger"]["slack"])
            assert last_value([plain_text(lines[1]).removesuffix(" < 0")]) == slack
            assert all(0 <= last_value(worst) <= slack for worst in lines[2:])
    is_unpaid = any(Fraction(step["ledger"]["slack"]) < 0 for step in trace["steps"] if "ledger" in step)
    if is_unpaid or "rules" in trace["settings"]:
        assert "guarantee" in film["warning"]
        assert "118/89" not in json.dumps(film)


def check_reasons(trace):
    off = Rules.from_record(trace["settings"].get("rules", {})).off
    for told in explained(trace):
        facts = told.step.get("facts", {})
        assert not off.intersection(case for tried in told.tried for case in tried["cases"])
        if facts.get("chosen") is True or "instead_of" in facts:
            assert told.tried == []


def test_the_runs_leave_the_default_in_every_way():
    steps = [step for trace in runs() for step in trace["steps"]]
    assert {"own-move", "added-move", "stop"} <= {step["kind"] for step in steps}
    assert any("instead_of" in step.get("facts", {}) for step in steps)
    assert any(Fraction(step["ledger"]["slack"]) < 0 for step in steps if "ledger" in step)
    assert any(trace["result"] and trace["settings"].get("rules", {}).get("credits") for trace in runs())


def test_every_run_has_a_film_with_true_sums_and_no_false_guarantee():
    for trace in runs():
        check_film(trace)


def test_nothing_is_said_to_be_ruled_out_that_was_not_tried():
    for trace in runs():
        check_reasons(trace)


def test_the_words_use_the_credits_of_the_run():
    credits = {"many.light": "3/5", "many.initial-triangle": "1/5"}
    film = film_of(under(example("case-L8.expensive").document, Rules(credits=credits)))
    words = {frame["case"]: plain_text(frame["explanation"]["body"]) for frame in film["frames"]}
    assert "fall 2/5 short" in words["L8.expensive"]
    assert "holds 3/5 credit" in film["glossary"]["light"]["meaning"]


def test_an_added_move_keeps_its_title_as_text_and_says_what_it_is():
    trace = with_added_move()
    index = next(index for index, step in enumerate(trace["steps"]) if step["kind"] == "added-move")
    assert film_of(trace)["frames"][index]["explanation"]["title"] == HOSTILE_TITLE
    assert "rules add this move" in untried(Replay(trace).seek(index))
    assert b"<b>" not in render(Request(trace, "", index), ".svg")
    assert b"& %" not in render(Request(trace, "", index), ".tex")


@pytest.mark.parametrize(
    ("suffix", "steps", "pictures"), [(".svg", 2, 1), (".tex", 2, 1), (".tex", range(3), 3)]
)
def test_every_exported_picture_names_the_changed_rules(suffix, steps, pictures):
    text = render(Request(with_added_move(), "", steps), suffix).decode()
    assert len(re.findall("Changed rules, so no guarantee: L28", text)) == pictures


def test_the_legend_of_a_stuck_step_names_its_nodes_together():
    trace = under(example("case-L28").document, Rules(without=["L28"]))
    assert "node of the obstacle" in build_film(trace)["frames"][-1]["meanings"].values()
