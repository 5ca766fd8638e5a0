"""Addresses, tabs, files and failures."""

import networkx as nx
from playwright.sync_api import expect

from tests.browser.harness import running_app, show, step_of, visit
from twoecss.algorithm.engine import compute_trace


def test_the_address_names_the_step_and_tabs_keep_to_themselves(page, context, server):
    show(page, "gluing-path")
    for _ in range(9):
        page.keyboard.press("ArrowRight")
    expect(page).to_have_url(f"{server}/?example=gluing-path&step=9")
    second = context.new_page()
    visit(second, page.url)
    assert second.locator("#explanation").inner_text() == page.locator("#explanation").inner_text()
    second.keyboard.press("Home")
    assert step_of(page) == 9
    page.go_back()
    page.wait_for_function("player.source.example === 'tour'")


def test_an_error_stays_until_the_user_opens_something_else(shared_page):
    shared_page.evaluate("void player.shell.toast('No such file', { error: true })")
    show(shared_page, "tour")
    expect(shared_page.locator(".toast.error")).to_be_visible()
    shared_page.keyboard.press("ArrowRight")
    show(shared_page, "t-join")
    expect(shared_page.locator(".toast.error")).to_have_count(0)


def test_a_stopped_run_opens_at_its_stop_and_plays_on_without_the_server(context, problems):
    label = "<img src=x>"
    graph = nx.cycle_graph(3)
    nx.add_cycle(graph, [3, 4, 5])
    nx.add_cycle(graph, [6, 7, 8])
    cover = [set(edge) for edge in graph.edges]
    graph.add_edges_from([(0, 3), (0, 4), (0, 6), (0, 7)])
    edges = [list(edge) for edge in graph.edges]
    record = {"nodes": [{"label": f"{label}{node}"} for node in graph], "edges": edges}
    trace = compute_trace(record, [index for index, edge in enumerate(edges) if set(edge) in cover])
    context.clear_cookies()  # so that this run is plotted
    page = context.new_page()
    with running_app((f"{label}.txt", trace)) as address:
        visit(page, f"{address}/?example=tuor")
        expect(page.locator(".toast.error")).to_contain_text("did you mean tour")
        expect(page.locator("#plot .main-svg").first).to_be_attached(timeout=30_000)
    assert step_of(page) == len(trace["steps"]) - 1
    expect(page.locator("#explanation .error")).to_contain_text(f"{label}0")
    expect(page.locator("#title")).to_have_text(f"{label}.txt")
    assert page.locator(".glows circle").count() > 0
    assert page.locator("img").count() == 0

    page.keyboard.press("g")
    page.locator(".card").first.click()
    expect(page.locator(".toast.error")).to_contain_text("The server does not answer")
    page.keyboard.press("Home")
    assert step_of(page) == 0
    page.close()  # thumbnails may still be failing to load
    problems[:] = [problem for problem in problems if not problem.startswith("Failed to load resource")]
