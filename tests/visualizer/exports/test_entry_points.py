"""From Python and through the app's routes."""

import re
import subprocess
import sys
from xml.etree import ElementTree

import networkx as nx
import pytest

import twoecss
from tests.visualizer.exports.runs import example_request, hostile_trace
from twoecss_visualizer import export
from twoecss_visualizer.app.server import create_app
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.link import read_link


@pytest.fixture(scope="module")
def run():
    return twoecss.solve(nx.grid_2d_graph(3, 4))


def test_export_and_the_notebook_load_no_dash(tmp_path):
    script = """import sys, twoecss, twoecss_visualizer
run = twoecss.example("figure-1").run()
twoecss_visualizer.export(run, "run.html")
assert run._repr_html_().startswith("<iframe")
print(sorted({"dash", "flask", "plotly"} & set(sys.modules)))"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).strip() == "[]"


def test_positions_are_keyed_by_the_callers_nodes_and_kept_up_to_scale(run, tmp_path):
    given = {(row, column): (100 * column + 30 * row, 100 * row) for row in range(3) for column in range(4)}
    export(run, tmp_path / "grid.svg", step=0, positions=given)
    nodes = [part for part in ElementTree.parse(tmp_path / "grid.svg").getroot() if part.get("id")]
    drawn = [
        complex(*map(float, re.findall(r"[-\d.]+", node.get("transform")))).conjugate() for node in nodes
    ]
    scale = (drawn[1] - drawn[0]).real / 100
    assert [(point - drawn[0]) / scale for point in drawn] == pytest.approx(
        [complex(*at) for at in given.values()], abs=1
    )


def test_steps_are_indices_as_in_python(run, tmp_path):
    export(run, tmp_path / "last.svg")
    export(run, tmp_path / "minus.svg", step=-1)
    assert (tmp_path / "last.svg").read_bytes() == (tmp_path / "minus.svg").read_bytes()
    export(run, tmp_path / "deck.tex", step=range(2))
    assert re.findall(r"begin\{frame\}\{Step (\d+)", (tmp_path / "deck.tex").read_text()) == ["0", "1"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"step": "3"}, "whole number or a range"),
        ({"step": -99}, "no step -99"),
        ({"step": range(0, 3, 2)}, "leave none out"),
        ({"positions": {"x": (0, 0)}}, "not a node"),
        ({"positions": {(0, 0): (0, float("nan"))}}, "two finite numbers"),
    ],
)
def test_bad_arguments_write_nothing(run, tmp_path, arguments, message):
    with pytest.raises(twoecss.InputError, match=message):
        export(run, tmp_path / "out.svg", **arguments)
    assert not list(tmp_path.iterdir())


def test_the_file_that_a_graph_was_read_from_is_not_overwritten(tmp_path):
    (path := tmp_path / "graph.txt").write_text("a b\nb c\nc a\na b\n")
    with pytest.raises(twoecss.InputError, match="is an input file"):
        export(twoecss.solve(twoecss.read_graph(path)), path)
    assert path.read_text() == "a b\nb c\nc a\na b\n"


def test_a_replay_is_small_and_names_no_other_file():
    page = render(example_request("tour"), ".html").decode()
    assert len(page) < 300_000
    assert not re.search(r"^(import|export) |\bimport\(|@import|url\(", page, re.MULTILINE)
    assert page.count("</script") == 2


def test_the_app_exports_and_links_the_file_that_it_was_started_on():
    client, source = create_app(("mine.txt", hostile_trace())).test_client(), {"file": "mine.txt"}
    deck = client.post("/api/export", json={"source": source, "suffix": ".tex", "steps": [2, 4]}).json["text"]
    assert deck.count(r"\begin{frame}") == 3
    link = read_link(client.post("/api/link", json={"source": source}).json["link"])
    assert link.source["graph"]["edges"] == hostile_trace()["graph"]["edges"]
    for steps, message in (([None, 2], "whole numbers"), ([4, 2], "go upwards"), (99, "no step 99")):
        refusal = client.post("/api/export", json={"source": source, "suffix": ".tex", "steps": steps})
        assert refusal.status_code == 422 and message in refusal.json["error"]
