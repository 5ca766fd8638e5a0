import json
from dataclasses import replace

import pytest

from twoecss.analysis.explore import explored
from twoecss.errors import InputError
from twoecss.examples import example
from twoecss.graphs.generators import generate
from twoecss.graphs.running import trace_document
from twoecss.lenses.editing import subject_at, without_edge
from twoecss_visualizer.app.comparing import compare_runs
from twoecss_visualizer.app.jobs import Jobs
from twoecss_visualizer.app.options import list_options
from twoecss_visualizer.app.served_rules import serve_rules_from
from twoecss_visualizer.app.sources import resolve
from twoecss_visualizer.app.variants import draw_variant
from twoecss_visualizer.exports.link import Link, link_text, read_link

TOUR = {"example": "tour"}
RULES_FILE = """
import twoecss

@twoecss.move("never", "Offers nothing")
def never(view):
    return None
"""


def work(job, **posted):
    return json.loads(json.dumps(job(posted, lambda _: None)))


def vary(source, **change):
    return work(draw_variant, source=source, change=change)


def another_option(source):
    plans = (index for index, step in enumerate(resolve(source).trace["steps"]) if "plan" in step)
    listings = (work(list_options, source=source, step=index) for index in plans)
    listing = next(each for each in listings if len(each["options"]) > 1)
    return {"step": listing["step"], **listing["options"][1]}


def test_a_branch_makes_the_option_with_its_slack_and_its_link_repeats_it():
    move = another_option(TOUR)
    branch = vary(TOUR, move=move)
    steps = resolve(read_link(link_text(Link(branch["source"], {}, {}))).source).trace["steps"]
    assert steps[move["step"]]["plan"] == {"add": move["add"], "remove": move["remove"]}
    assert steps[move["step"] + 1].get("ledger", {}).get("slack") == move["slack"]
    assert (len(steps), branch["film"]["chosen"]) == (len(branch["film"]["frames"]), [move["step"]])


def test_undoing_the_choice_gives_the_first_run_and_compares_at_that_step():
    move = another_option(TOUR)
    source = vary(TOUR, move=move)["source"]
    undone = resolve(vary(source, undo=True)["source"])
    assert (undone.title, undone.trace["steps"]) == (example("tour").title, example("tour").trace()["steps"])
    assert work(compare_runs, source=source, change={"undo": True})["parting"] == move["step"]


def test_other_rules_or_another_seed_drop_the_choices():
    source = vary(TOUR, move=another_option(TOUR))["source"]
    for change in ({"seed": 5}, {"rules": {"without": ["L21"]}}):
        assert "choices" not in vary(source, **change)["source"]["graph"]


def test_other_rules_keep_the_cover_that_a_search_chose():
    found = explored(generate("grid", {"rows": 4, "columns": 5}, 0), "merging-cycle", 120).trace
    (cover,) = (choice for choice in found["settings"]["choices"] if "cover" in choice)
    changed = vary({"trace": found}, rules={"without": ["L21"]})
    assert changed["source"]["graph"]["choices"] == [cover]
    assert "merging-cycle" in {frame["kind"] for frame in changed["film"]["frames"]}


def test_a_run_is_the_same_as_itself_and_differs_in_price_under_other_credits():
    assert work(compare_runs, source=TOUR, change={"other": TOUR})["parting"] is None
    richer = work(compare_runs, source=TOUR, change={"rules": {"credits": {"many.initial-other": "1"}}})
    step = example("tour").trace()["steps"][richer["parting"]]
    assert (richer["same_moves"], step["kind"], step["scheme"]) == (True, "credit-grant", "many")


def test_a_study_branches_only_while_it_has_the_graph_of_the_run():
    trace = example("tour").trace()
    subject = subject_at(trace, 4, {})
    copied = replace(subject, edges={"move": next(iter(subject.next_move.values()))})
    assert vary(TOUR, study={"step": 4, "subject": copied.to_json()}).keys() == {"step"}
    edited = without_edge(subject, 0).to_json()
    assert vary(TOUR, study={"step": 4, "subject": edited}) == {"unbranched": True}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({}, "needs one of the keys"),
        ({"move": {"step": 10**6}}, "from 0 to"),
        ({"move": {"step": 4, "add": ["a"]}}, "list of ids"),
        ({"undo": True}, "no choice to undo"),
        ({"rules": {"without": ["L99"]}}, "no case or lemma"),
        ({"seed": 0.5}, "whole number"),
        ({"other": {"example": "case-L28"}}, "another graph"),
        ({"other": {"example": "figure-3"}}, "not a run"),
    ],
)
def test_a_bad_change_names_its_cause(change, cause):
    with pytest.raises(InputError, match=cause):
        vary(TOUR, **change)


def test_a_worker_has_the_code_of_added_moves_only_from_the_served_file(tmp_path):
    (file := tmp_path / "mine.py").write_text(RULES_FILE)
    rules = {"moves": [{"id": "never", "title": "Offers nothing", "phase": "gluing"}], "file": str(file)}
    with pytest.raises(InputError, match="--rules"):
        vary(TOUR, rules=rules)
    jobs = Jobs()
    serve_rules_from(str(file))
    try:
        name = jobs.start(draw_variant, json.dumps({"source": TOUR, "change": {"rules": rules}}).encode())
        while (message := jobs.poll(name, 1))[0] == "progress":
            pass
    finally:
        serve_rules_from(None)
        jobs.close()
    answer = json.loads(message[1])
    assert "never is added" in answer["film"]["warning"]
    assert resolve(answer["source"]).trace["result"] == trace_document(example("tour").document)["result"]
