import json

import networkx as nx

import twoecss
from twoecss_visualizer.cli import showing
from twoecss_visualizer.cli.main import main


def written(graph, path):
    nx.write_edgelist(nx.convert_node_labels_to_integers(graph), path, data=False)
    return str(path)


def test_export_shows_the_move_and_says_what_was_given_up(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(showing, "_SECONDS", 600)
    graph = written(nx.dodecahedral_graph(), tmp_path / "graph.txt")
    assert main(["export", graph, "--show", "bridge-covering-path", "-o", str(tmp_path / "run.json")]) == 0
    assert "the cover is not minimum" in capsys.readouterr().err
    assert "bridge-covering-path" in twoecss.check(twoecss.load(tmp_path / "run.json")).kinds
    assert main(["check", str(tmp_path / "run.json")]) == 0
    assert "claims no more than that: " in capsys.readouterr().out
    flags = ["--show", "bridge-covering-path", "--without", "L28"]
    assert main(["export", graph, *flags, "-o", str(tmp_path / "step.svg")]) == 0
    assert "the search uses the paper's rules" in capsys.readouterr().err
    assert "Lemma 10" in (tmp_path / "step.svg").read_text()


def test_nothing_found_is_an_error_that_says_what_the_graph_lacks(tmp_path, capsys):
    graph = written(nx.cycle_graph(20), tmp_path / "graph.txt")
    assert main(["export", graph, "--show", "gluing-path", "-o", str(tmp_path / "run.json")]) == 1
    assert "disjoint cycles" in capsys.readouterr().err and not (tmp_path / "run.json").exists()


def test_polish(tmp_path, capsys):
    graph, sizes = written(nx.grid_2d_graph(5, 7), tmp_path / "graph.txt"), []
    for flags in ([], ["--polish"]):
        assert main(["solve", graph, "--json", *flags]) == 0
        sizes.append(json.loads(capsys.readouterr().out)["size"])
    assert sizes[0] > sizes[1] == 36
