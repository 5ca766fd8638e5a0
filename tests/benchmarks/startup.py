"""How soon a graph is on screen: python -m tests.benchmarks.startup [FAMILY ...]

First from typing `twoecss`, with the browser already running. Then from opening a graph of about 2,000 nodes.
"""

import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import replace
from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks.families import FAMILIES
from tests.browser.harness import launch, visit
from twoecss.graphs.files import GraphDocument
from twoecss.limits import MAX_DRAWN_NODES

COMMAND = [sys.executable, "-m", "twoecss_visualizer", "serve", "--no-browser"]
LARGE = ("cubic", "small-world", "clustered", "geometric", "planted", "grid", "hubs")
SCREEN = {"width": 1366, "height": 768}

# A message posted in an animation frame arrives once that frame is painted.
PAINTED = """() => new Promise((resolve) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
}))"""
OPEN = f"""async (graph) => {{
    const {{ openOwn }} = await import("/assets/js/own/runs.js");
    let loaded;
    player.on("load", () => (loaded = performance.now()));
    const started = performance.now();
    if (!(await openOwn(player, {{ graph, title: "Large" }}))) throw new Error("The graph did not open");
    await ({PAINTED})();
    return [player.lastStep + 1, (performance.now() - started) / 1000, (performance.now() - loaded) / 1000];
}}"""


@contextmanager
def started_app(browser):
    """Yields the page once its first graph is painted, and the seconds that this took."""
    page = browser.new_page(viewport=SCREEN)
    page.wait_for_timeout(1000)  # for the browser to finish opening its window
    started = time.perf_counter()
    with subprocess.Popen(COMMAND, stdout=subprocess.PIPE, text=True) as server:
        try:
            visit(page, re.search(r"http://\S+", server.stdout.readline()).group())
            page.evaluate(PAINTED)
            yield page, time.perf_counter() - started
        finally:
            page.close()
            server.terminate()


def seconds_to_first_graph(browser):
    with started_app(browser) as (_, seconds):
        return seconds


def largest_drawn(family):
    """As an edge list gives it, with no positions."""
    sizes = range(round(1.2 * MAX_DRAWN_NODES), 0, -50)
    graph, cover = next(made for made in map(FAMILIES[family], sizes) if len(made[0]) <= MAX_DRAWN_NODES)
    return replace(GraphDocument.from_networkx(graph, cover), positions={})


def report_on_opening(browser, family):
    document = largest_drawn(family)
    with started_app(browser) as (page, _):
        page.wait_for_timeout(4000)  # as a user takes to pick a file; Plotly and the worker start meanwhile
        steps, seconds, drawing = page.evaluate(OPEN, document.to_json())
    print(
        f"{family:12}{len(document.labels):5} nodes,{steps:5} steps: first step after {seconds:.1f} s, "
        f"{drawing:.1f} s of it to draw",
        flush=True,
    )


def main():
    with sync_playwright() as playwright:
        browser = launch(playwright)
        if not sys.argv[1:]:
            print(
                f"first drawn graph: {median(seconds_to_first_graph(browser) for _ in range(5)):.1f} s, median of 5"
            )
        for family in sys.argv[1:] or LARGE:
            report_on_opening(browser, family)


if __name__ == "__main__":
    main()
