"""Asking for a move on one's own graph."""

import pytest
from playwright.sync_api import expect

from tests.browser.editing import PATIENCE, open_editor, press, says, solve, upload
from tests.browser.harness import running_app, step_of, visit
from twoecss.analysis.explore import explored
from twoecss.graphs.files import edge_list_text
from twoecss.graphs.generators import generate

GRID = generate("grid", {"rows": 4, "columns": 5}, 0)
PLACES = "Object.values(player.positions()).slice(0, 20)"


def arrives_at(page, kind):
    page.wait_for_function("(kind) => player.frame.kind === kind", arg=kind)


def test_from_the_editor_and_from_the_end_of_a_run(page, context):
    open_editor(page)
    upload(page, "grid.txt", edge_list_text(GRID))
    press(page, "Show me")
    page.get_by_role("button", name="A merging cycle").click()
    arrives_at(page, "merging-cycle")
    says(page, "has no need of a merging cycle", "#departures")
    page.wait_for_function("player.link")
    line, step = page.inner_text("#departures"), step_of(page)
    other = context.new_page()
    visit(other, page.url)
    assert (other.inner_text("#departures"), step_of(other)) == (line, step)

    press(other, "Go to the usual run")
    expect(other.locator("#departures")).to_be_hidden(**PATIENCE)
    other.keyboard.press("End")
    other.evaluate("player.moveNode(0, { x: -9, y: 4 })")
    places = other.evaluate(PLACES)
    press(other, "Show me a merging cycle")
    arrives_at(other, "merging-cycle")
    assert other.evaluate(PLACES) == places


@pytest.mark.slow
def test_a_lens_and_a_case_offer_the_search_and_a_planted_graph(page):
    open_editor(page)
    upload(page, "ring.txt", "a b\nb c\nc d\nd a\n")
    solve(page)
    press(page, "Debug", "#tools")
    page.locator("summary", has_text="Lemma 28").click()
    page.locator('[data-case="L28"]').click()
    press(page, "Show me on this graph")
    says(page, "case L28", "dialog")
    press(page, "Close", "dialog")
    press(page, "Close Debug")
    press(page, "Lenses", "#tools")
    page.get_by_label("Lens", exact=True).select_option("gluing")
    press(page, "Show me a gluing path")
    says(page, "3 disjoint cycles", "dialog")
    press(page, "Open a planted graph that has it", "dialog")
    arrives_at(page, "gluing-path")


def test_a_served_find_opens_at_its_step_with_its_line(context):
    found = explored(GRID, "merging-cycle", 120)
    with running_app(("grid.txt", found.trace)) as address:
        page = context.new_page()
        visit(page, f"{address}/?step={found.step}")
        assert (step_of(page), page.inner_text("#departures span")) == (found.step, found.text)
        page.close()
