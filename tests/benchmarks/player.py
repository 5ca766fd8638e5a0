"""Time from key press to paint in the player: python -m tests.benchmarks.player [NODES ...]"""

import json
import sys
import time
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

from tests.browser.harness import launch, running_app, visit
from twoecss.graphs.generators import planted
from twoecss.graphs.running import trace_document
from twoecss_visualizer.scenes import build_film

MOST_PRESSES = 120

# A message posted in an animation frame arrives once that frame is painted. It must show the new step.
STOPWATCH = """() => {
    const renderer = document.getElementById("graph")._cyreg.cy.renderer();
    addEventListener("keydown", ({ timeStamp }) => {
        const { requestedFrame, redrawCount } = renderer;
        window.painted = new Promise((resolve, reject) => requestAnimationFrame(() => {
            const hasPicture = !requestedFrame || renderer.redrawCount > redrawCount;
            const hasWords = document.querySelector("#explanation h2").textContent === player.frame.explanation.title;
            const channel = new MessageChannel();
            channel.port1.onmessage = () => resolve(performance.now() - timeStamp);
            if (hasPicture && hasWords) channel.port2.postMessage(null);
            else reject(new Error(`The frame after the key does not show step ${player.step}`));
        }));
    });
    // The browser's own figure runs on until the frame is on screen. It gives multiples of 8 ms, from 16 up.
    window.presented = [];
    const keep = ({ name, duration }) => name === "keydown" && presented.push(duration);
    const observer = new PerformanceObserver((list) => list.getEntries().forEach(keep));
    observer.observe({ type: "event", durationThreshold: 16 });
}"""


def measure(browser, nodes):
    each = max(1, round(nodes / 30))
    trace = trace_document(planted(each, each, each, each, large=each // 2, bridged=each // 2))
    started = time.perf_counter()
    film = build_film(trace)
    built = time.perf_counter() - started
    with running_app(("planted", trace)) as address:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(300_000)
        visit(page, address)
        page.wait_for_selector("#plot svg")
        page.evaluate(STOPWATCH)
        times = []
        while len(times) < MOST_PRESSES and page.evaluate("player.span.last < player.lastStep"):
            page.wait_for_timeout(60)
            page.keyboard.press("ArrowRight")
            times.append(page.evaluate("painted"))
        page.wait_for_timeout(200)
        presented = page.evaluate("presented")
        presented += [8] * (len(times) - len(presented))
        page.close()
    print(
        f"{len(trace['graph']['nodes']):5} nodes, {len(trace['steps']):4} steps: median {median(times):.0f} ms, "
        f"9th decile {quantiles(times, n=10)[-1]:.0f} ms, median to the screen {median(presented):.0f} ms; "
        f"film {len(json.dumps(film)) / 1e6:.1f} MB in {built:.1f} s"
    )


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = launch(playwright)
        for size in map(int, sys.argv[1:] or (60, 500)):
            measure(chromium, size)
        chromium.close()
