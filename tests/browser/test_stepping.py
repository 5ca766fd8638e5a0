"""Moving through a run."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.harness import node_on_screen, show, step_of
from twoecss import example
from twoecss_visualizer.scenes import build_film, scenes_of

# Presses a key at every step, and returns all that was drawn after each press.
WALK = """async ([key, count]) => {
    const cy = (await import("/assets/js/app/cytoscape.js")).liveCytoscape();
    const markup = (selector) => [...document.querySelectorAll(selector)].map((each) => each.outerHTML).join("");
    const picture = () => ({
        elements: Object.fromEntries(cy.elements().map((each) => [
            each.id(), { classes: each.classes(), data: { ...each.data() }, at: { ...each.position() } }])),
        rest: markup("#underlay, .badges, .labels, #legend li, #explanation, #detail, #readout"),
    });
    player.folds.enabled = false;
    const pictures = [picture()];
    for (let press = 0; press < count; press++) {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        await null; // lemmas are linked in a microtask
        pictures.push(picture());
    }
    player.folds.enabled = true;
    return JSON.stringify(pictures);
}"""


@pytest.mark.parametrize("name", ["tour", "reductions"])
def test_each_step_draws_its_scene_and_stepping_back_restores_it(shared_page, name):
    show(shared_page, name)
    scenes = list(scenes_of(build_film(example(name).trace())))
    forwards = json.loads(shared_page.evaluate(WALK, ["ArrowRight", len(scenes) - 1]))
    assert step_of(shared_page) == len(scenes) - 1
    assert json.loads(shared_page.evaluate(WALK, ["ArrowLeft", len(scenes) - 1]))[::-1] == forwards
    for scene, picture in zip(scenes, forwards, strict=True):
        marks = {f"n{node}": look["mark"] for node, look in scene["nodes"].items()}
        marks |= {f"e{edge}": look["mark"] for edge, look in scene["edges"].items()}
        assert {key: drawn["classes"][0] for key, drawn in picture["elements"].items()} == marks
        for edge, look in scene["edges"].items():
            data = picture["elements"][f"e{edge}"]["data"]
            assert (data["source"], data["target"]) == (f"n{look['u']}", f"n{look['v']}")
        assert picture["rest"].count('class="badge"') >= len(scene["badges"])


def test_keys_move_by_step_move_phase_and_branch(shared_page):
    show(shared_page, "tour")
    steps = example("tour").trace()["steps"]
    few, many = (index for index, step in enumerate(steps) if step["kind"] == "credit-grant")
    gluing = next(index for index, step in enumerate(steps) if step["phase"] == "gluing")
    plans = [index for index, step in enumerate(steps) if "plan" in step]
    last = len(steps) - 1
    for key, wanted in [
        *[("ArrowLeft", 0), ("PageDown", 1), ("PageUp", 0), ("End", last), ("ArrowRight", last), ("Home", 0)],
        *[("2", many), ("1", few), ("]", gluing), ("[", few)],
        *[("Shift+ArrowRight", plans[0]), ("Shift+ArrowRight", plans[1]), ("Shift+ArrowLeft", plans[0])],
    ]:
        shared_page.keyboard.press(key)
        assert step_of(shared_page) == wanted, key


def test_the_slider_and_the_chart_jump(shared_page):
    show(shared_page, "tour")
    shared_page.get_by_role("slider").fill("7")
    shared_page.keyboard.press("ArrowRight")
    assert step_of(shared_page) == 8
    expect(shared_page.locator("#plot .scatterlayer .trace")).to_have_count(3, timeout=30_000)
    chart = shared_page.locator("#chart")
    across = chart.bounding_box()["width"] * 12 / shared_page.evaluate("player.lastStep")
    chart.click(position={"x": across, "y": 30})
    assert step_of(shared_page) == 12


def test_playing_runs_to_the_end_and_a_key_pauses_it(shared_page):
    show(shared_page, "t-join", "connect")
    shared_page.get_by_label("Speed").select_option("16")
    shared_page.get_by_label("Play", exact=True).click()
    shared_page.wait_for_function("player.step === player.lastStep")
    shared_page.get_by_label("Speed").select_option("1")
    shared_page.get_by_label("Play", exact=True).click()
    expect(shared_page.get_by_label("Pause")).to_be_visible()
    shared_page.keyboard.press("ArrowRight")
    expect(shared_page.get_by_label("Play", exact=True)).to_be_visible()


def test_drags_and_zoom_survive_even_a_contraction(shared_page):
    page = shared_page
    show(page, "reductions")
    steps = example("reductions").trace()["steps"]
    merges = (step["graph"]["merge"] for step in steps if "merge" in step.get("graph", {}))
    node = min(next(merges)["nodes"])
    x, y = node_on_screen(page, node)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 30, y + 20, steps=3)
    page.mouse.up()
    assert node_on_screen(page, node) == pytest.approx([x + 30, y + 20], abs=2)
    transform = page.locator("#overlay > g").get_attribute("transform")
    page.mouse.wheel(0, 200)
    expect(page.locator("#overlay > g")).not_to_have_attribute("transform", transform)
    moved = node_on_screen(page, node)
    page.evaluate("player.goTo(player.film.frames.findIndex((frame) => frame.gather))")
    page.keyboard.press("Home")
    assert node_on_screen(page, node) == pytest.approx(moved)
    page.keyboard.press("f")
    assert node_on_screen(page, node) == pytest.approx([x + 30, y + 20], abs=2)


@pytest.mark.parametrize(
    ("name", "field", "moving"), [("tour", "ledger", ".coin"), ("reductions", "gather", ".gathered")]
)
def test_credits_travel_and_nodes_gather_unless_motion_is_reduced(shared_page, name, field, moving):
    show(shared_page, name)
    arrive = """async ([field, moving]) => {
        player.goTo(player.film.frames.findIndex((frame) => frame[field]) - 1);
        player.next();
        await new Promise((resolve) => setTimeout(resolve, 60)); // after the timers of the first coins
        return document.querySelectorAll(moving).length;
    }"""
    assert shared_page.evaluate(arrive, [field, moving]) > 1
    shared_page.emulate_media(reduced_motion="reduce")
    assert shared_page.evaluate(arrive, [field, moving]) == 0
    shared_page.emulate_media(reduced_motion="no-preference")
