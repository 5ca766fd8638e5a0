"""The values that the paper's figures show, as the lenses compute them."""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise

import networkx as nx
import pytest

import twoecss
from tests.core.lenses.support import FIGURES, figure, named, node, views
from twoecss.lenses import Subject, lens_trace
from twoecss.trace.replay import Replay

each_figure = pytest.mark.parametrize("entry", FIGURES, ids=lambda entry: entry.name)


def drops(number):
    steps = twoecss.example(f"figure-{number}").run().steps
    return [before.cost - after.cost for before, after in pairwise(steps) if after.kind == "credit-change"]


def test_the_gallery_has_the_fifteen_figures_in_order():
    numbers = "1 2 3 4a 4b 5 6a 6b 7a 7b 8 9 10 11 12"
    assert [entry.name for entry in FIGURES] == [f"figure-{number}" for number in numbers.split()]


@each_figure
def test_a_figure_plays_a_few_steps_to_its_end_and_claims_only_the_degree_bound(entry):
    run = entry.run()
    assert 3 <= len(run.steps) <= 12
    assert not views(entry.figure, "stuck")
    assert run.lower_bound == len(entry.graph) == len(entry.document.positions)
    assert sorted(run.edges) == sorted(run.steps[-1].solution)
    assert run.steps[0].solution == (entry.cover or [])


@each_figure
def test_a_figure_links_to_a_whole_run_in_which_its_case_happens(entry):
    linked = twoecss.example(entry.figure.texts["see"])
    kinds = {step.case for step in linked.run().steps}
    assert linked.name.removeprefix("case-") in kinds


def test_figure_1_has_two_cuts_an_irrelevant_edge_and_a_contractible_cycle():
    subject, entry = figure(1), twoecss.example("figure-1")
    assert (len(entry.graph), entry.graph.size(), len(entry.run().edges)) == (11, 21, 11)
    assert [cut["facts"]["is_isolating"] for cut in views(subject, "two-cut")] == [False, True]
    assert views(subject, "irrelevant")[0]["witnesses"]["e"]["edges"] == subject.named_edges["e"]
    facts = views(subject, "contractible")[0]["facts"]
    assert (facts["forced"], facts["size"], facts["contractible"]) == (4, 5, True)


def test_figure_2_shows_each_type():
    assert [step["facts"]["type"] for step in views(figure(2), "type")] == ["A", "B", "C"]


def test_figure_3_has_a_cheap_path_that_saves_more_than_it_promises():
    facts = views(figure(3), "one-path")[0]["facts"]
    assert (facts["br"], facts["bl"], facts["drop"]) == (2, 2, "1/2")
    assert drops(3) == [Fraction(3, 2)]


def test_figure_4a_is_a_cheap_merging_cycle():
    (step,) = views(figure("4a"), "merging-cycle")
    assert (step["case"], step["facts"]["heavy"], step["facts"]["light"]) == ("L8.cheap", 3, 1)
    assert named(figure("4a"), step["plan"]["remove"]) == {"uv"}
    assert drops("4a") == [Fraction(3, 2)]


def test_figure_4b_is_core_triangle_and_ends_feasible():
    steps = {step["kind"]: step for step in lens_trace(figure("4b"))["steps"]}
    assert steps["core-triangle"]["facts"]["k"] == 3
    assert named(figure("4b"), steps["attach"]["plan"]["add"]) >= {"ux", "vy"}
    assert nx.is_k_edge_connected(nx.Graph(twoecss.example("figure-4b").run().edges), 2)


def test_figure_5_prices_its_three_closing_edges():
    assert drops(5) == [Fraction(9, 10), Fraction(19, 10), Fraction(29, 10)]


def test_an_extension_is_worth_the_best_closing_of_the_longer_path():
    whole = figure(5)
    *first, last = whole.edges["path"]
    best = max(views(whole, "ways")[0]["facts"]["closings"], key=lambda closing: Fraction(closing[1]))
    shorter = views(replace(whole, edges={"path": first}), "ways")[0]["facts"]
    assert (shorter["l"], shorter["extensions"], best[1]) == (3, [[last, best]], "29/10")
    shortest = views(replace(whole, edges={"path": first[:2]}), "ways")[0]["facts"]
    assert shortest["extensions"] == [[first[2], None]]


@pytest.mark.parametrize(
    ("number", "case", "add", "remove"),
    [
        ("6a", "L4.3.a", "v₁v₃", "uv₁ uv₃"),
        ("6a", "L4.2", "v₁w", "uv₁"),
        ("6b", "L4.3.b", "w₁w₂", "v₂w₁ v₁w₂"),
        ("6b", "L4.2", "uw₁", "v₂w₁"),
        ("7a", "L4.4.a", "v₂w", "v₁v₂"),
        ("7b", "L4.4.b", "v₂v₅ v₃w", "v₂v₃ v₁v₅"),
    ],
)
def test_figures_6_and_7_make_the_exchanges_of_lemma_4(number, case, add, remove):
    subject = figure(number)
    (plan,) = (step["plan"] for step in views(subject, "exchange") if step["case"] == case)
    assert (named(subject, plan["add"]), named(subject, plan["remove"])) == (
        {*add.split()},
        {*remove.split()},
    )


def test_figure_8_routes_its_nice_cycle_through_e():
    subject = figure(8)
    assert views(subject, "forest")[0]["facts"]["parts"] == 5
    (step,) = views(subject, "merging-cycle")
    assert step["case"] == "L8.cheap"
    assert {*step["plan"]["add"]} == {*subject.named_edges["N"], *subject.named_edges["e"]}


def test_figure_9_takes_cases_2b_and_2c():
    subject = figure(9)
    edges = {int(name[2:]): edge for name, (edge,) in subject.named_edges.items()}
    assert views(subject, "partition")[0]["facts"]["parts"] == 6
    assert views(subject, "almost-nice")[0]["facts"]["parts"] == 4
    mended, grown = views(subject, "induction")
    assert (mended["case"], grown["case"]) == ("L23.2.b", "L23.2.c")
    assert {*mended["witnesses"]["N"]["edges"]} == {edges[5], edges[7], edges[8]}
    assert {*grown["witnesses"]["A"]["edges"]} == {edges[number] for number in range(1, 7)}


def test_figure_10_reaches_two_lonely_nodes_by_its_3_matching():
    (step,) = views(figure(10), "across-bridge")
    assert {*step["witnesses"]["M"]["edges"]} == {*figure(10).named_edges["M"]}
    assert len(step["witnesses"]["X"]["nodes"]) == 11
    assert (step["facts"]["blocks"], step["facts"]["lonely"]) == (0, 2)


def test_figure_11_combines_two_expensive_paths():
    ((first, second),) = views(figure(11), "two-paths")[0]["facts"]["pairs"]
    assert (first["to"], second["to"]) == (node(figure(11), "u₃"), node(figure(11), "u₁"))
    assert first["drop"] == second["drop"] == "-1/4"
    facts = views(figure(11), "made")[0]["facts"]
    assert [facts["before"][what] - facts["after"][what] for what in ("bridges", "blocks")] == [4, 1]
    assert drops(11) == [0]


@pytest.mark.parametrize(("x", "y"), list(combinations(range(5), 2)))
def test_figure_12_has_nine_edges_for_any_x_and_y(x, y):
    trace = lens_trace(Subject(figure(12).document, "nine-edges", {"ends": [x, y]}))
    replay = Replay(trace).seek(len(trace["steps"]) - 1)
    with_xy = nx.MultiGraph([*(replay.graph.ends[edge] for edge in replay.solution), (x, y)])
    assert (len(with_xy), with_xy.size()) == (9, 10)
    assert nx.is_connected(with_xy) and not nx.has_bridges(with_xy)
