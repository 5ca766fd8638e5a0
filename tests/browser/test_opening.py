"""Opening files, and long work."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.editing import PATIENCE, open_editor, press, saved, says, solve, upload
from twoecss import example
from twoecss.limits import MAX_FILE_BYTES
from twoecss.trace.storage import trace_bytes

NETWORK = "from;to;km\nKöln;Bonn;30\nBonn;Trier;9\nTrier;Köln;7\nKöln;Bonn;31\nBonn;Ulm;4\n"

DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""
PASTE = """(text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""


def test_upload_recover_switch_and_keep_the_largest_piece(page):
    open_editor(page)
    upload(page, "roads.csv", NETWORK.encode("utf-16"))
    says(page, "Weights are ignored", "#editor")
    says(page, "1 bridge")
    assert page.locator("#board .obstacle path").count() == 1
    page.get_by_label("Parallel edges are").select_option("merged")
    says(page, "4 nodes, 4 edges")

    upload(page, "bad.csv", "a,b\nb,c\nc,\n")
    says(page, "bad.csv: line 3: an edge needs two nodes", "#editor")
    page.evaluate(f"(drop) => eval(drop)(['huge.txt', new Uint8Array({MAX_FILE_BYTES + 1})])", DROP)
    says(page, "huge.txt is larger than 20 MB", "#editor")
    says(page, "4 nodes, 4 edges")

    press(page, "Keep the largest piece (3 nodes)")
    says(page, "3 nodes, 3 edges")
    solve(page)
    labels = page.evaluate("Object.values(player.film.places).map(({ label }) => label)")
    assert labels == ["Köln", "Bonn", "Trier"]


def test_a_file_that_was_misread_without_a_doubt_can_be_read_another_way(page):
    open_editor(page)
    upload(page, "ends.txt", "a z\na b\nb c\nc a\n")
    says(page, "Read as edge list")
    page.get_by_text("Read it another way").click()
    page.get_by_label("The first line is").select_option("header")
    says(page, "3 nodes, 3 edges")
    expect(page.locator("#findings")).not_to_contain_text("Read as")


def test_paste_and_drop_work_anywhere(page):
    page.evaluate(PASTE, "[(1, 2), (2, 3)")
    says(page, "never closed", "#editor")
    expect(page.get_by_label("Text to open")).to_have_value("[(1, 2), (2, 3)")
    page.get_by_label("Text to open").fill("[(1, 2), (2, 3), (3, 1)]")
    press(page, "Read")
    says(page, "3 nodes, 3 edges")

    trace = example("t-join").trace()
    page.evaluate(DROP, ["forged.json", json.dumps({**trace, "steps": trace["steps"][:-2]})])
    says(page, "not a valid trace", "#toasts")
    page.evaluate(DROP, ["run.json", trace_bytes(trace).decode()])
    page.wait_for_selector("#board", state="detached")
    assert page.evaluate("[player.film.title, player.lastStep + 1]") == ["run.json", len(trace["steps"])]


@pytest.mark.slow
def test_cancel_long_work_and_solve_a_graph_too_large_to_draw(page):
    open_editor(page)
    press(page, "Generate", "#editor .tabs")
    page.get_by_label("Family").select_option("regular")
    page.get_by_label("Nodes", exact=True).fill("20000")
    press(page, "Generate", "#editor form")
    says(page, "too many to draw", "#board")
    press(page, "Solve")
    with page.expect_response(lambda response: response.request.method == "DELETE"):
        press(page, "Cancel")
    expect(page.locator(".job")).to_have_count(0)

    upload(page, "ring.txt", "".join(f"n{node} n{(node + 1) % 2001}\n" for node in range(2001)))
    says(page, "2,001 nodes")
    press(page, "Solve")
    expect(page.locator("dialog")).to_contain_text("2,001edges", **PATIENCE)
    assert len(json.loads(saved(page, "Save the trace", "dialog"))["result"]["edges"]) == 2001


def test_two_plausible_readings_are_offered_as_pictures(page):
    page.evaluate(PASTE, "0,1\n0,2\n2,3\n3,1\n1,4\n4,2\n2,5\n5,0")
    says(page, "6 nodes, 8 edges")
    other = page.get_by_role("button", name="An edge list with 6 nodes and 7 edges")
    expect(other.locator("line")).to_have_count(7)
    other.click()
    says(page, "6 nodes, 7 edges")
    expect(other).to_have_attribute("aria-pressed", "true")

    page.evaluate(PASTE, "a b\nc d\ne f\ng h")
    says(page, "no reading accounts for the whole file", "#editor")
    page.get_by_label("The rows are").select_option("edges")
    says(page, "8 nodes, 4 edges")
