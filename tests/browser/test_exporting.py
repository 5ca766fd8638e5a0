"""The Export tool and links."""

import json
import re
from xml.etree import ElementTree

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.editing import PATIENCE, drag, press, saved
from tests.browser.harness import node_on_screen, running_app, show, step_of, visit
from tests.graphs import DATA
from tests.visualizer.exports.runs import HOSTILE, hostile_document
from twoecss.graphs.files import GraphDocument


def open_own(page, document):
    script = "async (graph) => (await import('/assets/js/own/runs.js')).openOwn(player, { graph, title: '<b>x</b>' })"
    assert page.evaluate(script, document.to_json())


def drag_node(page, node):
    x, y = node_on_screen(page, node)
    drag(page, (x, y), (x + 30, y + 120))
    assert page.evaluate("Object.keys(player.dragged)") == [str(node)]


def coordinates(transform):
    return [float(number) for number in re.findall(r"[-\d.]+", transform)]


def state(page):
    script = """() => [player.step, player.film.frames, player.film.title,
        Object.values(player.positions()).flat().map((length) => Math.round(length * 1000) || 0)]"""
    return page.evaluate(script)


def test_pictures_have_the_positions_and_tags_on_screen(shared_page):
    page = shared_page
    show(page, "tour", 12)
    drag_node(page, 9)
    press(page, "Export")
    root = ElementTree.fromstring(saved(page, "SVG", "dialog"))
    points = page.evaluate("Object.keys(player.scene.nodes).map(player.pointOf)")
    on_screen = {"node": [[point["x"], point["y"]] for point in points]}
    for role in ("badge", "label"):
        tags = page.locator(f"#overlay .{role}s > g").all()
        on_screen[role] = [coordinates(tag.get_attribute("transform")) for tag in tags]
    for role, wanted in on_screen.items():
        drawn = [
            coordinates(part.get("transform")) for part in root if part.get("class", "").startswith(role)
        ]
        assert wanted and drawn == [pytest.approx(point, abs=0.2) for point in wanted]

    png = saved(page, "PNG", "dialog")
    assert png.startswith(b"\x89PNG") and int.from_bytes(png[16:20]) == pytest.approx(2400, abs=1)
    assert len(png) > 150_000, "a blank picture packs smaller"


def test_every_other_button_saves_its_format(shared_page):
    page = shared_page
    show(page, "figure-4a", 2)
    page.keyboard.press("x")
    page.get_by_label("First slide").fill("2")
    for name, sign in {
        "TikZ": b"Step 2: ",
        "Beamer": b"\\begin{frame}{Step 3",
        "One HTML file": b"<title>Figure 4a",
        "Edge list": b"u 14",
        "GraphML": b"<graphml",
        "Ledger as CSV": b'"slack","","3/2",1.5',
        "Trace": b'"twoecss-trace"',
    }.items():
        assert sign in saved(page, name, "dialog"), name


def test_a_link_and_the_address_bar_carry_an_own_graph_elsewhere(page, context):
    open_own(page, hostile_document())
    page.wait_for_url("**#link=*")
    undragged = page.evaluate("location.hash")
    page.evaluate("player.goTo(13)")
    drag_node(page, 3)
    page.wait_for_function(
        "(old) => location.hash !== old && location.search.includes('step=13')", arg=undragged
    )
    wanted = state(page)
    labels = "document.getElementById('graph')._cyreg.cy.nodes().map((node) => node.style('label'))"
    assert set(HOSTILE) <= set(page.evaluate(labels))
    assert "50%" in page.locator(".node-name").all_text_contents()
    assert page.locator("b", has_text="x").count() == 0

    page.reload()
    page.wait_for_function("window.player?.scene")
    assert state(page) == wanted
    press(page, "Export")
    press(page, "Copy link", "dialog")
    expect(page.get_by_label("Link")).to_have_value(re.compile("#link=1.*&step=13"))
    with running_app("figure-1") as elsewhere:
        other = context.new_page()
        visit(other, elsewhere)
        press(other, "Export")
        other.get_by_label("Link").fill(page.get_by_label("Link").input_value())
        other.keyboard.press("Enter")
        other.wait_for_function("player.step === 13")
        assert state(other) == wanted
        other.go_back()
        expect(other.locator("#title")).to_contain_text("Figure 1", **PATIENCE)
        assert "link" not in other.url
        other.close()


def test_a_link_pasted_into_the_page_opens(shared_page):
    script = """(link) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", link);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }"""
    shared_page.evaluate(script, (DATA / "formats" / "link-v1.txt").read_text())
    expect(shared_page.locator("#title")).to_have_text("Square", **PATIENCE)
    assert shared_page.evaluate("[player.step, player.positions()[2]]") == [1, [2.25, 3]]
    assert shared_page.locator("#board").count() == 0


def test_a_damaged_link_says_so_and_a_long_one_offers_the_file(context, server, problems):
    page = context.new_page()
    visit(page, f"{server}/#link=1.eNpNkt&step=3")
    expect(page.locator(".toast.error")).to_contain_text("damaged or was cut short")
    assert step_of(page) == 0

    names = [f"{pow(3, node + 400, 10**90 + 1):x}" for node in range(150)]
    open_own(page, GraphDocument.from_networkx(nx.cycle_graph(names)))
    press(page, "Export")
    press(page, "Copy link", "dialog")
    expect(page.locator("dialog .error")).to_contain_text("too large for a link")
    assert json.loads(saved(page, "Save the trace", "dialog"))["graph"]["nodes"][0]["label"] == names[0]
    assert "link" not in page.url
    assert "422" in problems.pop()
