import re

from playwright.sync_api import expect

from tests.browser import editing
from tests.browser.editing import PATIENCE, press
from tests.browser.harness import show, step_of, visit
from tests.visualizer.explanations.departing import with_added_move
from twoecss.trace.storage import trace_bytes
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.request import Request

_TO_ADD = """async () => {
    const { liveCytoscape } = await import("/assets/js/app/cytoscape.js");
    return liveCytoscape().edges(".add").map((edge) => edge.id()).sort();
}"""
_VIEW = "[document.querySelector('#underlay > g').getAttribute('transform'), player.positions()]"


def open_choices(page):
    show(page, "tour", "bridge-covering-path")
    page.keyboard.press("o")
    rows = page.locator(".choices .move")
    expect(rows.nth(1)).to_be_visible(**PATIENCE)
    return rows


def test_an_option_is_previewed_taken_linked_compared_and_left(page, context):
    rows = open_choices(page)
    page.evaluate("player.moveNode(0, { x: 1, y: 1 })")
    page.keyboard.press("z")
    step, made, view = step_of(page), page.evaluate(_TO_ADD), page.evaluate(_VIEW)
    rows.nth(1).hover()
    expect(page.locator("#preview")).to_contain_text("slack")
    previewed = page.evaluate(_TO_ADD)
    page.mouse.move(0, 0)
    assert page.evaluate(_TO_ADD) == made != previewed

    rows.nth(1).click()
    expect(page.locator("#title")).to_contain_text("branched", **PATIENCE)
    expect(rows.nth(1)).to_be_visible(**PATIENCE)
    assert (step_of(page), page.evaluate(_TO_ADD), page.evaluate(_VIEW)) == (step, previewed, view)
    expect(page).to_have_url(re.compile("#link="), **PATIENCE)
    other = context.new_page()
    visit(other, page.url.replace("?own=", "?elsewhere="))
    assert other.evaluate(_TO_ADD) == previewed
    press(other, f"Undo the choice at step {step}")
    expect(other.locator("#title")).not_to_contain_text("branched", **PATIENCE)
    assert other.evaluate(_TO_ADD) == made

    press(page, "Compare")
    expect(page.get_by_role("dialog")).to_contain_text(f"They part at step {step}", **PATIENCE)
    page.keyboard.press("Escape")
    press(page, "Back to the run before")
    assert (page.evaluate("player.source"), page.evaluate(_TO_ADD)) == ({"example": "tour"}, made)


def test_the_editor_keeps_choices_until_a_setting_changes(page):
    open_choices(page).nth(1).click()
    expect(page.locator("#title")).to_contain_text("branched", **PATIENCE)
    editing.open_editor(page)
    assert b'"choices"' in editing.saved(page)
    page.get_by_label("Seed of the run").fill("7")
    assert b'"choices"' not in editing.saved(page)


def test_a_lemma_is_switched_off_and_credits_are_set_in_the_debugger(page):
    show(page, "case-L28")
    press(page, "Debug")
    page.locator('[data-case="L28"]').click()
    press(page, "Switch Lemma 28 off")
    strip = page.locator("#departures")
    expect(strip).to_contain_text("L28 is switched off", **PATIENCE)
    press(page, "Credits")
    page.locator('[name="few.initial-other"]').fill("1/2")
    press(page, "Run with these credits")
    expect(strip).to_contain_text("L28 is switched off; few.initial-other is 1/2", **PATIENCE)
    expect(page.locator("#player")).not_to_contain_text("118/89")
    page.keyboard.press("p")
    expect(strip).to_be_visible()


def test_other_rules_say_that_a_choice_went_and_my_graphs_tells_the_runs_apart(page):
    open_choices(page).nth(1).click()
    expect(page.locator("#title")).to_contain_text("branched", **PATIENCE)
    press(page, "Debug")
    page.locator('[data-case="L39.a"]').click()
    press(page, "Switch this case off")
    editing.says(page, "1 choice of the run before had to go", "#toasts")
    strip, toast = (page.locator(part).bounding_box() for part in ("#departures", "#toasts .toast"))
    assert toast["y"] >= strip["y"] + strip["height"]
    page.keyboard.press("v")
    expect(page.get_by_role("dialog")).to_contain_text("They part at step", **PATIENCE)
    page.keyboard.press("Escape")
    press(page, "Gallery")
    expect(page.locator(".kept")).to_contain_text(["L39.a is switched off", "1 choice"], **PATIENCE)


def test_a_saved_trace_of_another_graph_is_refused_by_name(shared_page):
    page = shared_page
    show(page, "tour")
    page.keyboard.press("v")
    press(page, "A saved trace", "dialog")
    file = {"name": "theirs.json", "mimeType": "application/json", "buffer": trace_bytes(with_added_move())}
    page.get_by_label("Saved trace").set_input_files(file)
    expect(page.get_by_role("alert")).to_contain_text("theirs.json is a run of another graph", **PATIENCE)


def test_the_offline_replay_names_the_changed_rules(context, tmp_path):
    (file := tmp_path / "run.html").write_bytes(render(Request(with_added_move(), "Mine"), ".html"))
    page = context.new_page()
    visit(page, file.as_uri())
    expect(page.locator("#departures")).to_contain_text("the move mine is added")
