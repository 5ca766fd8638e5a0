"""What stands beside the graph, and the modes."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import node_on_screen, show, step_of
from tests.graphs import optimum_size
from twoecss import example


def test_terms_explain_themselves_and_names_light_the_picture(shared_page):
    show(shared_page, "tour", "bridge-covering-path")
    shared_page.locator("#explanation [data-term=block]").first.hover()
    expect(shared_page.get_by_role("tooltip")).to_contain_text(
        shared_page.evaluate("player.film.glossary.block.meaning")
    )
    shared_page.locator("#explanation .node-name").first.hover()
    expect(shared_page.get_by_role("tooltip")).to_be_hidden()
    expect(shared_page.locator("#underlay .lit circle")).to_have_count(1)


def test_the_auxiliary_graph_and_g_light_each_other(shared_page):
    show(shared_page, "tour", "gluing-path")
    part = shared_page.locator(".aux-node").first
    part.hover()
    expect(shared_page.locator("#underlay .lit circle")).to_have_count(
        int(part.text_content().removeprefix("×"))
    )
    shared_page.mouse.move(*node_on_screen(shared_page, 0), steps=3)
    expect(shared_page.locator(".aux-node.lit")).to_have_count(1)


@pytest.mark.parametrize(
    ("kind", "title"),
    [("bridge-covering-path", "Bridge tree"), ("L8.expensive", "Forest"), ("pseudo-edges", "Pseudo-edges")],
)
def test_each_proof_has_its_auxiliary_graph(shared_page, kind, title):
    show(shared_page, "tour", kind)
    expect(shared_page.locator(".auxiliary figcaption")).to_contain_text(title)
    assert shared_page.locator(".aux-edge").count() > 0


def test_the_ledger_balances(shared_page):
    show(shared_page, "tour", "credit-change")
    paid, spent = shared_page.locator(".ledger tfoot td:last-child").all_inner_texts()
    assert paid == spent != "0"


def test_a_total_reads_as_a_mixed_number_and_keeps_its_fraction(shared_page):
    show(shared_page, "tour", "L39.a")
    cost = shared_page.locator("#readout .cost .amount")
    expect(cost).to_have_text("45 9/10")
    expect(cost).to_have_attribute("title", shared_page.evaluate("player.scene.cost"))


@pytest.mark.parametrize("step", ["credit-grant", "L39.a", "credit-change", "verdict"])
def test_the_words_and_the_ledger_are_not_cut_off(shared_page, step):
    show(shared_page, "tour", step)
    for pane in ("#explanation", "#detail"):
        assert shared_page.locator(pane).evaluate("(each) => each.scrollHeight - each.clientHeight") <= 1


def test_a_move_shows_from_afar_and_z_goes_to_it(shared_page):
    page = shared_page
    show(page, "tour", "local-merge")
    expect(page.locator(".beacons path")).to_have_count(0)
    page.evaluate("player.emit('frame', { x: 300, y: 300, zoom: 0.2 })")
    expect(page.locator(".beacons path")).to_have_count(3)
    page.keyboard.press("z")
    expect(page.locator(".beacons path")).to_have_count(0)
    x, y = node_on_screen(page, 1)
    assert 0 < x < 950 and 50 < y < 620


def test_the_outlines_mark_the_step_fold_and_jump(shared_page):
    page = shared_page
    show(page, "reductions", "exact")
    page.get_by_role("button", name="Algorithm", exact=True).click()
    expect(page.locator(".algorithm [aria-current]")).to_contain_text("exactly")
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.locator(".run [aria-current] small")).to_have_text(str(step_of(page)))
    page.get_by_label("Fold Piece 1 of").first.click()
    expect(page.locator(".run [aria-current]")).to_be_hidden()
    page.locator(".run > li > div > .jump", has_text="Verdict").click()
    assert page.evaluate("player.frame.kind") == "verdict"
    page.get_by_role("button", name="Verdict", exact=True).click()


def test_the_verdict_adds_the_optimum_on_request(shared_page):
    show(shared_page, "t-join", "verdict")
    run = example("t-join").run()
    assert shared_page.locator(".figure strong").all_inner_texts()[:2] == [
        str(len(run.edges)),
        str(run.lower_bound),
    ]
    expect(shared_page.locator(".piece .kept")).to_contain_text("APX′")
    expect(shared_page.locator(".guarantees")).to_contain_text("118/89")
    shared_page.get_by_text("Find the optimum").click()
    expect(shared_page.locator("#optimum strong")).to_have_text(
        str(optimum_size(example("t-join").graph)), timeout=30_000
    )


def test_presenter_mode_themes_and_help(shared_page):
    page = shared_page
    show(page, "tour", 1)

    def style(selector, name):
        return page.locator(selector).evaluate("(each, name) => getComputedStyle(each)[name]", name)

    size, ground = float(style(".body", "fontSize")[:-2]), style("body", "backgroundColor")
    page.keyboard.type("pt")
    assert float(style(".body", "fontSize")[:-2]) > 1.25 * size
    assert style("body", "backgroundColor") != ground
    expect(page.locator("#header")).to_be_hidden()
    page.keyboard.type("pt?")
    expect(page.get_by_role("dialog")).to_contain_text("PageDown")


def test_the_gallery_opens_examples(shared_page):
    show(shared_page, "tour")
    shared_page.keyboard.press("g")
    card = shared_page.locator(".card", has_text=example("gluing-path").title)
    expect(card.locator(".thumbnail svg")).to_be_visible(timeout=30_000)
    card.click()
    expect(shared_page.locator("#title")).to_have_text(example("gluing-path").title)


def test_a_drawer_replaces_the_side_panel_and_typing_in_it_does_not_step(shared_page):
    show(shared_page, "tour", 2)
    shared_page.evaluate(
        "void player.shell.openDrawer({ title: 'Notes', content: document.createElement('textarea') })"
    )
    expect(shared_page.locator("#explanation")).to_be_hidden()
    shared_page.locator(".drawer textarea").press("Home")
    assert step_of(shared_page) == 2
    shared_page.keyboard.press("Escape")
    expect(shared_page.locator("#explanation")).to_be_visible()


@pytest.mark.parametrize(("width", "height"), [(420, 800), (1024, 640), (1366, 768)])
def test_one_screen_with_the_graph_largest_and_every_control_named(shared_page, width, height):
    shared_page.set_viewport_size({"width": width, "height": height})
    show(shared_page, "tour", "verdict")
    boxes = {
        name: shared_page.locator(f"#{name}").bounding_box() for name in ("stage", "side", "header", "footer")
    }
    assert max(boxes, key=lambda name: boxes[name]["width"] * boxes[name]["height"]) == "stage"
    faults = """() => [...document.querySelectorAll("#header button, #footer :is(button, input, select)")]
        .filter((each) => {
            const { right, bottom } = each.getBoundingClientRect();
            return right > innerWidth || bottom > innerHeight || !(each.ariaLabel || each.textContent);
        }).map((each) => each.outerHTML)"""
    assert shared_page.evaluate(faults) == []
    assert shared_page.evaluate("document.documentElement.scrollHeight") == height


# The ends of all lines of the words, at every step and at several widths of the panel.
LINE_ENDS = """async () => {
    const [ends, range] = [new Set(), new Range()];
    for (let step = 0; step <= player.lastStep; step++) {
        player.goTo(step);
        for (const width of [17, 19.5, 22, 25, 27.5]) {
            player.root.style.setProperty("--side-width", `${width}rem`);
            for (const paragraph of document.querySelectorAll("#explanation :is(.body, .inequality) p")) {
                const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
                let [text, before] = ["", null];
                while (walker.nextNode()) {
                    const node = walker.currentNode;
                    const stacked = node.parentElement.closest(".fraction");
                    for (const { 0: word, index } of node.data.matchAll(/\\w+|\\S/g)) {
                        range.setStart(node, index);
                        range.setEnd(node, index + word.length);
                        const box = (stacked ?? range).getBoundingClientRect();
                        if (before && box.right < before.left) ends.add(text);
                        [text, before] = [text.slice(-8) + word, box];
                    }
                }
            }
        }
    }
    player.root.style.removeProperty("--side-width");
    return [...ends];
}"""


def test_no_line_ends_in_a_sign_or_within_an_edge(shared_page):
    show(shared_page, "tour")
    ends = shared_page.evaluate(LINE_ENDS)
    assert len(ends) > 100
    assert [end for end in ends if re.search(r"([−+×=<≥≤(]|\d[–-])$", end)] == []


def test_enter_checks_a_price_and_does_not_yet_make_the_move(shared_page):
    show(shared_page, "tour", 4)
    shared_page.evaluate("player.goTo(4, { veiled: true })")
    shared_page.get_by_role("button", name="Edge 14–19").press("Enter")
    shared_page.get_by_role("button", name="Check").click()
    shared_page.keyboard.type("1/2\n")
    expect(shared_page.locator(".turn .feedback")).to_contain_text("Right.")
    expect(shared_page.get_by_role("button", name="Make this move")).to_be_focused()
