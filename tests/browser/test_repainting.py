"""A step redoes only what it changes, and the result is as if all had been redone."""

import json

import pytest

from tests.browser.harness import show

# For each step: whether it was patched, and how many pixels then differ plainly from Cytoscape's own picture.
COMPARE = """async () => {
    const cy = (await import("/assets/js/app/cytoscape.js")).liveCytoscape();
    const renderer = cy.renderer();
    const ours = renderer.drawLayeredElements;
    const canvas = renderer.data.canvases[renderer.NODE];
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d", { willReadFrequently: true });
    const pixels = () => {
        copy.fillStyle = "white";
        copy.fillRect(0, 0, canvas.width, canvas.height);
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(0, 0, canvas.width, canvas.height).data;
    };
    const paintIfDue = () => {
        if (!renderer.requestedFrame) return false;
        renderer.flushRenderedStyleQueue();
        renderer.render();
        renderer.requestedFrame = false;
        return true;
    };
    // The film comes again, so that new elements take the ids of old ones within one frame.
    player.load(player.film, { step: 0 });
    const shown = player.film.frames.map((_, step) => {
        player.goTo(step);
        return { isPatched: !paintIfDue(), pixels: pixels() };
    });
    renderer.drawLayeredElements = renderer.drawCachedElements;
    const found = shown.map(({ isPatched, pixels: got }, step) => {
        cy.forceRender();
        player.goTo(step);
        paintIfDue();
        const wanted = pixels();
        let wrong = 0;
        for (let at = 0; at < got.length; at++) wrong += Math.abs(got[at] - wanted[at]) > 64;
        return { step, isPatched, wrong };
    });
    renderer.drawLayeredElements = ours;
    cy.forceRender();
    return found;
}"""


@pytest.mark.parametrize("name", ["tour", "reductions"])
def test_a_patched_picture_equals_one_painted_whole(shared_page, name):
    show(shared_page, name)
    steps = shared_page.evaluate(COMPARE)
    assert sum(step["isPatched"] for step in steps) > len(steps) / 2
    assert [step for step in steps if step["wrong"]] == []


def test_a_step_styles_little_of_the_page_again(browser, shared_page):
    """One `:has()` rule whose subject names no id, class or tag makes Chromium style the whole page at each step."""
    show(shared_page, "tour", 6)
    painted = "new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))"
    shared_page.evaluate(painted)
    browser.start_tracing(page=shared_page, categories=["devtools.timeline"])
    shared_page.evaluate(f"player.next(), {painted}")
    events = json.loads(browser.stop_tracing())["traceEvents"]
    styled = max(
        event["args"].get("elementCount", 0) for event in events if event["name"] == "UpdateLayoutTree"
    )
    assert 0 < styled < shared_page.locator("#player *").count() / 3
