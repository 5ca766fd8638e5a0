"""Drawing and typing a graph, and choosing its cover."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.editing import drag, lists, open_editor, press, saved, says, solve, spot
from tests.browser.harness import show, step_of, visit


def blank(page):
    open_editor(page)
    press(page, "Clear")
    lists(page, "")


def test_draw_rename_delete_and_undo_with_the_mouse(page):
    blank(page)
    for point in ((300, 200), (500, 200), (500, 400)):
        page.mouse.click(*point)
    for label in "12":
        page.mouse.click(*spot(page, label))
    drag(page, spot(page, "2"), spot(page, "3"))
    says(page, "2 bridges")
    page.mouse.click(*spot(page, "3"))
    page.mouse.click(300, 400)
    page.mouse.click(*spot(page, "1"))
    lists(page, "1 2\n2 3\n3 4\n4 1\n")
    assert spot(page, "2") == pytest.approx([500, 200], abs=1)

    drag(page, spot(page, "4"), (220, 480))
    assert spot(page, "4") == pytest.approx([220, 480], abs=1)
    page.mouse.dblclick(*spot(page, "4"))
    page.keyboard.type("1\n")
    expect(page.get_by_label("Name of the node")).to_be_focused()
    page.get_by_label("Name of the node").fill("<b>x")
    page.keyboard.press("Enter")
    square = '1 2\n2 3\n3 "<b>x"\n"<b>x" 1\n'
    lists(page, square)

    page.mouse.click(*spot(page, "1", "2"), button="right")
    press(page, "Erase")
    page.mouse.click(*spot(page, "2"))
    says(page, "3 nodes, 2 edges")
    page.keyboard.press("Control+z")
    press(page, "Undo")
    lists(page, square)
    page.keyboard.press("Control+Shift+z")
    says(page, "4 nodes, 3 edges")
    press(page, "Undo")
    solve(page)
    assert page.evaluate("[player.film.verdict.size, player.film.places[3].label]") == [4, "<b>x"]
    says(page, "solved by reductions alone", "#side")


def test_the_keyboard_draws_and_leaves_the_player_alone(page):
    blank(page)
    for key in ["n", "n", "j", "ArrowLeft", "j", "j", "ArrowRight", "j", "ArrowDown", "h", "End", "p"]:
        page.keyboard.press(key)
    says(page, "2 nodes, 2 edges, 1 in H")
    says(page, "H is not a 2-edge-cover")
    page.keyboard.press("Delete")
    lists(page, "1 2\n")
    assert step_of(page) == 0
    page.keyboard.press("Escape")
    page.keyboard.press("ArrowRight")
    assert step_of(page) == 1


def test_text_and_work_survive_errors_reloads_and_other_tabs(page, context, server):
    blank(page)
    box = page.get_by_label("Edge list")
    box.fill("a b\nb c\nc a")
    says(page, "3 nodes, 3 edges")
    drag(page, spot(page, "a"), (200, 150))
    box.fill("c b\nb a\na c\nc d\nd a")
    says(page, "4 nodes, 5 edges")
    assert spot(page, "a") == pytest.approx([200, 150], abs=1)
    broken = 'c b\nb a\na c\nc d\nd "a'
    box.fill(broken)
    says(page, "line 5", "#editor")
    says(page, "4 nodes, 5 edges")

    other = context.new_page()
    visit(other, server)
    open_editor(other)
    says(other, "canonical")
    press(other, "Edit “Your graph” instead")
    lists(other, broken)
    other.close()

    page.reload()
    lists(page, broken)
    box.fill("a b\nb c\nc a")
    solve(page)
    page.keyboard.press("End")
    last = step_of(page)
    page.reload()
    page.wait_for_function("window.player?.scene")
    assert (step_of(page), page.evaluate("player.film.verdict.size")) == (last, 3)


def test_a_run_from_a_marked_cover_stops_at_its_obstacle(page):
    blank(page)
    page.get_by_label("Edge list").fill("a-b-c-a, d-e-f-d, a-d, a-e")
    says(page, "1 cut node")
    press(page, "Mark H")
    for pair in ("ab", "bc", "ca", "de", "ef"):
        page.mouse.click(*spot(page, *pair))
    says(page, "2 nodes with under two edges of H")
    assert page.locator("#board .flaw circle").count() == 2
    page.mouse.click(*spot(page, "f", "d"))
    says(page, "6 in H")
    page.get_by_label("Epsilon").fill("1/10")
    graph = json.loads(saved(page))
    assert (graph["cover"], graph["epsilon"]) == ([0, 1, 2, 3, 4, 5], "1/10")
    assert all(len(node["position"]) == 2 for node in graph["nodes"])
    solve(page)
    assert page.evaluate("player.frame.kind") == "stop"
    says(page, "cut node", "#side")


def test_lenses_take_the_drawing(page):
    blank(page)
    page.get_by_label("Edge list").fill("a-b-c-a, c-d-e-c")
    says(page, "1 cut node")
    press(page, "Lenses", "#tools")
    page.wait_for_selector("#board", state="detached")
    assert page.evaluate("player.source.lens.nodes.map(({ label }) => label)") == list("abcde")


def test_a_planted_graph_starts_from_its_cover(page):
    show(page, "figure-3")
    open_editor(page)
    expect(page.get_by_label("Title of the graph")).to_have_value(page.evaluate("player.film.title"))
    press(page, "Generate", "#editor .tabs")
    for label in ("4-cycles", "5-cycles", "6-cycles", "Bridged components"):
        page.get_by_label(label).fill("0")
    press(page, "Generate", "#editor form")
    says(page, "add some", "#editor form")
    page.get_by_label("Triangles").fill("6")
    press(page, "Another")
    says(page, "18 in H")
    says(page, "H is a canonical 2-edge-cover")
    solve(page)
    assert page.evaluate("[player.film.title, player.film.verdict.pieces.length]") == [
        "Planted cover, seed 1",
        1,
    ]
