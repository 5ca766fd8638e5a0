"""The user's graphs and runs are listed, and never lost or mixed up."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.editing import PATIENCE, lists, open_editor, press, says, solve, upload
from tests.browser.harness import show, visit

# What the first release left in a browser after two runs and two tabs of work.
RELEASED = json.loads(Path(__file__).with_name("storage-1.json").read_text(encoding="utf-8"))
RESTORE = """async ({ local, session, runs }) => {
    Object.assign(localStorage, local);
    Object.assign(sessionStorage, session);
    const opening = indexedDB.open("twoecss.runs", 1);
    opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("runs");
        for (const [name, source] of Object.entries(runs)) store.put(source, name);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
}"""


def draw(page, title, text):
    press(page, "Clear")
    lists(page, "")
    page.get_by_label("Title of the graph").fill(title)
    page.get_by_label("Edge list").fill(text)
    says(page, "Small")


def my_graphs(page, graphs, runs=()):
    press(page, "Gallery", "#tools")
    press(page, "My graphs", "dialog")
    for heading, titles in (("Graphs", graphs), ("Runs", runs)):
        expect(page.locator(f"dialog [aria-label={heading}] strong")).to_have_text(list(titles), **PATIENCE)


def card(page, heading, title):
    return page.locator(f"dialog [aria-label={heading}]").get_by_role("group", name=title, exact=True)


def test_a_drawing_outlives_another_graph_and_can_be_renamed_and_deleted(page):
    open_editor(page)
    draw(page, "<b>Mine", "a b\nb c\nc a")
    solve(page)
    show(page, "figure-3")
    figure = page.evaluate("player.film.title")
    open_editor(page)
    expect(page.get_by_label("Title of the graph")).to_have_value(figure)
    page.reload()
    page.wait_for_selector("#board")

    my_graphs(page, ["<b>Mine"], ["<b>Mine"])
    card(page, "Graphs", "<b>Mine").get_by_role("button", name="Rename").click()
    page.keyboard.type("Triangle\n")
    for action in ("Delete", "Undo"):
        card(page, "Graphs", "Triangle").get_by_role("button", name=action).click()
    card(page, "Runs", "<b>Mine").get_by_role("button", name="Delete").click()
    says(page, "is deleted", "dialog")
    card(page, "Graphs", "Triangle").locator(".face").click()
    lists(page, "a b\nb c\nc a")

    solve(page)
    open_editor(page)
    solve(page)
    my_graphs(page, ["Triangle"], ["Triangle"])


@pytest.mark.slow
def test_two_tabs_that_change_one_graph_keep_both_versions(page, context, server):
    open_editor(page)
    draw(page, "First", "a b\nb c\nc a")
    other = context.new_page()
    visit(other, server)
    my_graphs(other, ["First"])
    card(other, "Graphs", "First").locator(".face").click()
    other.get_by_label("Title of the graph").fill("Second")
    other.keyboard.press("Tab")
    my_graphs(other, ["Second"])
    page.get_by_label("Edge list").fill("a b\nb c\nc a\nc d")
    says(page, "keeps both versions", "#toasts")
    my_graphs(page, ["First", "Second"])


def test_solve_waits_for_a_file_and_a_second_click_does_nothing(page):
    open_editor(page)
    press(page, "Graph", "#tools")
    open_editor(page)  # a second click on the same button counts
    x, y = page.get_by_role("button", name="Solve").evaluate(
        "(solve) => { const { x, y } = solve.getBoundingClientRect(); return [x + 30, y + 12]; }"
    )
    held = []
    page.route("**/jobs/read-upload", lambda route: held.append(route))
    with page.expect_request("**/jobs/read-upload"):
        upload(page, "square.txt", "a b\nb c\nc d\nd a\n")
    page.mouse.click(x, y)
    held[0].continue_()
    page.wait_for_selector("#board", state="detached")
    page.evaluate("document.body.addEventListener('click', () => (window.clicked = true))")
    page.mouse.click(x, y)
    assert page.evaluate("[player.film.title, window.clicked]") == ["square.txt", None]
    press(page, "Present")
    assert page.evaluate("'present' in document.documentElement.dataset")


def test_what_the_first_release_kept_opens_whole(context, server):
    page = context.new_page()
    page.goto(f"{server}/assets/css/base.css")
    page.evaluate(RESTORE, RELEASED)
    name, source = next(iter(RELEASED["runs"].items()))
    visit(page, f"{server}/?own={name}&step=1")
    assert page.evaluate("[player.source, player.step]") == [source, 1]
    page.reload()
    page.wait_for_function("window.player?.scene")
    drafts = [json.loads(RELEASED[area]["twoecss.draft"])["state"] for area in ("session", "local")]
    titles = [state["title"] for state in drafts]
    my_graphs(page, titles, [run["title"] for run in reversed(RELEASED["runs"].values())])
    page.keyboard.press("Escape")
    for state in drafts:
        page.mouse.move(0, 0)
        press(page, "Gallery", "#tools")
        card(page, "Graphs", state["title"]).locator(".face").click()
        expect(page.get_by_label("Title of the graph")).to_have_value(state["title"])
        opened = page.evaluate("JSON.parse(JSON.stringify(player.drawing()))")
        assert {field: opened[field] for field in state} == state
