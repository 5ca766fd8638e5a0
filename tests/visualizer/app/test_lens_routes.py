from fractions import Fraction
from random import Random

import pytest

import twoecss
from tests.core.lenses.support import FIGURES, figure, random_subject
from twoecss.lenses import LENSES
from twoecss_visualizer.app.server import create_app
from twoecss_visualizer.scenes import build_film, scenes_of


@pytest.fixture(scope="module")
def client():
    return create_app("tour").test_client()


@pytest.mark.parametrize("entry", FIGURES, ids=lambda entry: entry.name)
def test_a_figure_is_drawn_at_its_own_coordinates_up_to_scale(entry):
    film = build_film(entry.trace())
    drawn = [complex(place["x"], place["y"]) for place in film["places"].values()]
    given = [complex(*point) for point in entry.document.positions.values()]
    scale = max(map(abs, drawn)) / max(map(abs, given))
    assert drawn == pytest.approx([scale * point for point in given], abs=0.01)
    assert film["verdict"] is None


def test_the_badges_of_a_lens_always_add_up_to_its_cost():
    priced = [scene for scene in scenes_of(build_film(twoecss.example("figure-5").trace())) if scene["cost"]]
    assert len(priced) == 10
    for scene in priced:
        credits = sum(Fraction(badge["text"]) for badge in scene["badges"].values())
        assert scene["size"] + credits == Fraction(scene["cost"])


@pytest.mark.parametrize("lens", LENSES)
def test_any_subject_gets_a_film(client, lens):
    for seed in range(8):
        subject = random_subject(Random(seed), lens)
        grid = {node: [node % 5, node // 5] for node in range(len(subject.document.labels))}
        answer = client.post("/api/lens", json={"subject": subject.to_json(), "positions": grid}).json
        assert len(answer["film"]["frames"]) == len(answer["views"]) > 1
        assert (answer["comparison"] is not None) == (lens == "move")


def test_every_step_of_a_run_with_reductions_can_be_looked_at(client):
    source = {"example": "reductions"}
    film = client.post("/api/film", json={"source": source}).json
    positions = {node: [place["x"], place["y"]] for node, place in film["places"].items()}
    for scene in scenes_of(film):
        posted = {"source": source, "step": scene["index"], "positions": positions}
        subject = client.post("/api/lens/subject", json=posted).json["subject"]
        assert (
            client.post("/api/lens", json={"subject": subject}).json["film"]["frames"][0]["size"]
            == scene["size"]
        )


def test_a_saved_figure_reopens(client):
    source = {"trace": twoecss.example("figure-3").trace()}
    assert client.post("/api/film", json={"source": source}).json["frames"][-1]["cost"] == "189/4"


@pytest.mark.parametrize(
    ("edit", "message"),
    [({"toggle": [99]}, "no edge 99"), ({"join": [1, 1]}, "two different"), ({"delete": []}, "list of 1")],
)
def test_a_bad_edit_is_refused_in_one_line(client, edit, message):
    response = client.post("/api/lens", json={"subject": figure(3).to_json(), **edit})
    assert response.status_code == 422 and message in response.json["error"]
