"""Tags leave the edges in sight, and do not crowd round a node."""

import numpy as np

from tests.visualizer.scenes.test_film import every_scene
from twoecss_visualizer.exports.geometry import anchor_points, control_point, point_of
from twoecss_visualizer.scenes.styles import MARKS, TAG_HEIGHT

SHARES = np.linspace(0, 1, 120)


def courses(film, edges):
    """Points along the edges that are no loops."""
    curves = [
        (1 - SHARES) ** 2 * point_of(film, edge["u"])
        + 2 * SHARES * (1 - SHARES) * control_point(film, edge)
        + SHARES**2 * point_of(film, edge["v"])
        for edge in edges
        if edge["u"] != edge["v"]
    ]
    return np.array(curves).ravel()


def covers(film, tag, points):
    apart = points - anchor_points(film, tag["anchor"])[1]
    return bool(((np.abs(apart.real) < tag["width"] / 2) & (np.abs(apart.imag) < TAG_HEIGHT / 2)).any())


def standing_out(scene):
    return [edge for edge in scene["edges"].values() if MARKS[edge["mark"]]["width"] > 0.05]


def largest_crowd(film, scene):
    tags = [*scene["badges"].values(), *scene["payers"], *scene["labels"]]
    spots = np.array([anchor_points(film, tag["anchor"])[1] for tag in tags if tag["anchor"]["tied"]])
    return max(int((np.abs(spots - point_of(film, node)) < 0.9).sum()) for node in scene["nodes"])


def test_no_long_payer_tag_covers_an_edge_that_stands_out():
    seen = 0
    for film, scene, _, _ in every_scene():
        for tag in scene["payers"]:
            if tag["width"] > 0.9:
                seen += 1
                assert not covers(film, tag, courses(film, standing_out(scene))), (film["title"], tag)
    assert seen > 40


def test_a_badge_is_not_in_the_way_of_the_edge_that_it_will_buy():
    seen = 0
    for film, scene, _, _ in every_scene():
        if scene["badges"] and (
            planned := [edge for edge in scene["edges"].values() if edge["mark"] == "add"]
        ):
            seen += 1
            points = courses(film, planned)
            assert not [badge for badge in scene["badges"].values() if covers(film, badge, points)]
    assert seen > 100


def test_at_most_four_tags_stand_round_a_node():
    crowds = [
        largest_crowd(film, scene) for film, scene, _, _ in every_scene() if "bridge" in scene["legend"]
    ]
    assert len(crowds) > 50 and max(crowds) <= 4
