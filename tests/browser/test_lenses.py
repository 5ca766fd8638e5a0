import re

import pytest
from playwright.sync_api import expect

import twoecss
from tests.browser import editing
from tests.browser.editing import PATIENCE
from tests.browser.harness import node_on_screen, running_app, show, step_of, visit
from twoecss.trace.storage import trace_bytes

_MIDDLE = """async (edge) => {
    const { liveCytoscape } = await import("/assets/js/app/cytoscape.js");
    const { x, y } = liveCytoscape().getElementById(`e${edge}`).renderedMidpoint();
    const box = player.shell.canvas.getBoundingClientRect();
    return [box.left + x, box.top + y];
}"""


def press(page, name):
    page.locator("#lens-bar").get_by_role("button", name=name, exact=True).click()


def open_lenses(page, example, step=0):
    show(page, example, step)
    page.get_by_role("button", name="Lenses").click()
    expect(page.locator("#lens-bar")).to_be_visible(**PATIENCE)


def settled(page):
    """The picture is fitted again a frame after the bar appears."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def tap_edges(page, edges):
    settled(page)
    for point in [page.evaluate(_MIDDLE, edge) for edge in edges]:
        page.mouse.click(*point)


def tap_nodes(page, example, labels):
    settled(page)
    for label in labels:
        page.mouse.click(*node_on_screen(page, twoecss.example(example).document.labels.index(label)))


def heading(page):
    return page.locator("#explanation h2")


def test_editing_a_figure_recomputes_it_and_can_be_undone(shared_page):
    page = shared_page
    open_lenses(page, "figure-11", "bridge-covering-path")
    expect(heading(page)).to_have_text("Two paths pay together")
    press(page, "Edit")
    press(page, "Add an edge")
    tap_nodes(page, "figure-11", ["b", "u₄"])
    expect(heading(page)).to_have_text("A cheap path")
    expect(page.locator("#title")).to_contain_text("edited")
    page.keyboard.press("Control+z")
    expect(heading(page)).to_have_text("Two paths pay together")

    press(page, "Delete an edge")
    tap_edges(page, twoecss.example("figure-11").figure.named_edges["P'"])
    expect(heading(page)).to_have_text("An expensive path")


def test_an_edit_of_s_survives_a_reload(page):
    open_lenses(page, "figure-7a")
    press(page, "Edit")
    tap_edges(page, [0])
    expect(page.locator("#explanation")).to_contain_text("not a 2-edge-cover")
    page.reload()
    expect(page.locator("#explanation")).to_contain_text("not a 2-edge-cover")


def test_picking_other_nodes_gives_other_nine_edges(shared_page):
    page = shared_page
    open_lenses(page, "figure-12")
    tap_nodes(page, "figure-12", ["2"])
    expect(page.locator("#explanation")).to_contain_text("from y to 2, it has no bridge")


def test_a_lens_looks_at_a_step_of_a_run_and_gives_the_run_back(shared_page):
    page = shared_page
    open_lenses(page, "bridge-covering", "credit-grant")
    expect(heading(page)).to_have_text("What b reaches")
    page.get_by_label("Lens", exact=True).select_option("gluing")
    expect(page.locator("#explanation")).to_contain_text("once every bridge is covered")
    press(page, "Back to the run")
    assert page.evaluate("[player.source.example, player.frame.kind]") == ["bridge-covering", "credit-grant"]
    page.get_by_role("button", name="Back to the lens").click()
    expect(page.get_by_label("Lens", exact=True)).to_have_value("gluing")


def test_a_move_is_priced_as_it_grows_then_applied_and_undone(shared_page):
    page, figure = shared_page, twoecss.example("figure-11").figure
    open_lenses(page, "figure-11")
    press(page, "Your move")
    yours = page.get_by_label("Yours")
    expect(yours).to_contain_text("No move yet")
    tap_edges(page, figure.named_edges["P"])
    expect(heading(page)).to_have_text("Valid, but it does not pay")
    expect(yours.locator("tfoot")).to_have_text("Drop in cost−1/4")
    tap_edges(page, figure.named_edges["P'"])
    expect(heading(page)).to_have_text("Valid, and it pays")
    press(page, "Apply")
    expect(yours).to_contain_text("No move yet")
    assert page.evaluate("player.frame.size") == len(figure.solution) + 4
    press(page, "Undo")
    expect(heading(page)).to_have_text("Valid, and it pays")
    assert page.evaluate("player.frame.size") == len(figure.solution)


def copy_the_move(page, example, step):
    open_lenses(page, example, step)
    press(page, "Your move")
    press(page, "Copy the move beside yours")
    expect(heading(page)).to_have_text("Valid, and it pays")


def test_continuing_from_the_algorithms_own_move_gives_the_same_run(shared_page):
    page = shared_page
    copy_the_move(page, "tour", 4)
    press(page, "Continue")
    expect(page.locator("#toasts")).to_contain_text("goes on as before", **PATIENCE)
    assert page.evaluate("[player.source, player.film.verdict.size]") == [{"example": "tour"}, 40]


def test_continuing_from_a_move_of_ones_own_branches_the_run(shared_page):
    page = shared_page
    trace = twoecss.example("case-L28").trace()
    index = next(index for index, step in enumerate(trace["steps"]) if step.get("case") == "L28")
    open_lenses(page, "case-L28", index)
    press(page, "Your move")
    expect(page.get_by_label("Yours")).to_contain_text("No move yet")
    tap_edges(page, trace["steps"][index]["plan"]["add"])
    press(page, "Continue")
    expect(page.locator("#title")).to_contain_text("branched", **PATIENCE)
    assert (step_of(page), page.evaluate("player.frame.kind")) == (index, "own-move")
    assert page.evaluate("player.film.verdict.size") > 0


def test_the_algorithm_continues_from_a_move_on_a_figure(shared_page):
    page = shared_page
    copy_the_move(page, "figure-3", 0)
    press(page, "Continue")
    expect(page.locator("#title")).to_contain_text("continued", **PATIENCE)


def test_a_figure_leads_to_a_whole_run_at_its_move(shared_page):
    page = shared_page
    show(page, "figure-3")
    page.get_by_role("button", name="See this in a whole run").click()
    expect(page.locator("#explanation code")).to_have_text("L10.cheap")
    assert step_of(page) > 0 and page.evaluate("player.film.verdict") is not None


def test_a_lens_looks_at_a_drawing_that_is_not_2_edge_connected(page):
    page.get_by_role("button", name="Graph", exact=True).click()
    page.get_by_label("Edge list").fill("a b\nb c\nc d\nd a\na c\nd tail")
    page.wait_for_function("player.drawing()?.graph.nodes.length === 5")
    page.get_by_role("button", name="Lenses").click()
    expect(page.locator("#explanation")).to_contain_text(
        re.compile("[ac]–[ac] joins the two nodes of a 2-cut"), **PATIENCE
    )
    expect(page.get_by_label("Lens", exact=True)).to_have_value("forbidden")


@pytest.mark.slow
def test_a_drawing_takes_a_cover_under_a_lens_and_is_given_back(page):
    editing.open_editor(page)
    editing.upload(page, "ears.txt", "a b\nb c\nc a\nd e\ne f\nf d\nc d\nf tail")
    editing.says(page, "2 bridges")
    editing.press(page, "Solve")
    editing.says(page, "is a bridge", "#toasts")
    editing.press(page, "Edit", "#editor .tabs")
    page.get_by_label("Edge list").fill("a b\nb c\nc a\nd e\ne f\nf d\nc d")
    editing.says(page, "1 bridge")
    expect(page.locator("#toasts")).to_be_empty()

    editing.press(page, "Lenses")
    page.get_by_label("Lens", exact=True).select_option("cover")
    editing.says(page, "S is empty", "#explanation")
    press(page, "Take a cover for S")
    page.wait_for_function("player.frame.size === 6")
    press(page, "Back to the drawing")
    editing.says(page, "6 nodes, 7 edges")


def test_the_editor_bends_an_edge_round_nodes_and_calls_a_changed_figure_edited(page):
    show(page, "figure-5")
    editing.open_editor(page)
    editing.press(page, "Erase")
    page.mouse.click(*editing.spot(page, "3", "16"))
    editing.says(page, "26 edges")
    assert page.locator("#board svg path[d*=Q]").count() > 0
    title = page.get_by_label("Title of the graph")
    expect(title).to_have_value("Figure 5: a gluing path")
    page.mouse.click(*editing.spot(page, "1"))
    expect(title).to_have_value("Figure 5: a gluing path, edited")


def test_a_saved_figure_opens_from_a_file(page, tmp_path):
    path = tmp_path / "saved.json"
    path.write_bytes(trace_bytes(twoecss.example("figure-5").trace()))
    page.get_by_role("button", name="Graph", exact=True).click()
    page.locator("#editor input[type=file]").first.set_input_files(path)
    expect(heading(page)).to_have_text("Figure 5: a gluing path")


@pytest.mark.slow
def test_a_slow_lens_on_a_served_file_can_be_cancelled(context):
    page = context.new_page()
    with running_app(("mine.txt", twoecss.example("bridge-covering").trace())) as address:
        visit(page, address)
        editing.press(page, "Lenses")
        expect(page.locator("#lens-bar")).to_be_visible(**PATIENCE)
        polls = re.compile("/api/jobs/[0-9a-f]{16}$")
        page.route(polls, lambda route: route.request.method == "GET" or route.continue_())
        page.get_by_label("Lens", exact=True).select_option("gluing")
        with page.expect_response(lambda response: response.request.method == "DELETE"):
            editing.press(page, "Cancel")
        expect(page.get_by_label("Lens", exact=True)).to_have_value("forbidden")
        expect(page.locator("#lens-bar").get_by_role("button", name="Undo")).to_be_disabled()
        page.close()
