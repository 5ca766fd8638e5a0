"""The Debug tool, tab by tab, and runs that fail."""

import json
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from tests.browser.harness import node_on_screen, running_app, show, step_of, visit
from tests.core.analysis.faults import waste_edges
from twoecss import example
from twoecss.algorithm.cases import CASES
from twoecss.graphs.files import read_file
from twoecss.graphs.running import trace_document

SLOW = {"timeout": 60_000}


@pytest.fixture
def tab(shared_page):
    """Opens an example with a tab of the panel, and returns the panel."""
    panel = shared_page.get_by_role("complementary", name="Debug")

    def open_tab(label, name="tour", step=0):
        show(shared_page, name, step)
        if not panel.is_visible():
            shared_page.get_by_role("button", name="Debug", exact=True).click()
        panel.locator(".tabs").get_by_role("button", name=label).click()
        expect(panel.locator(".drawer-body")).to_have_attribute("aria-busy", "false")
        return panel

    yield open_tab
    press(panel, "Close Debug")


def press(place, name):
    place.get_by_role("button", name=name).last.click()


def wait_for_case(page, case):
    page.wait_for_function("id => player.frame.case === id", arg=case)


def test_the_case_map_jumps_to_a_case_opens_examples_and_leads_back(tab, shared_page):
    panel = tab("Cases")
    expect(panel.locator('[data-case="L39.a"] > span')).to_have_text(
        ["L39.aClose through the whole 5-cycle", "1", "39/10"]
    )
    panel.locator('[data-case="L39.a"]').click()
    wait_for_case(shared_page, "L39.a")
    left_at = step_of(shared_page)
    panel.locator('[data-case="L39.c"]').click()
    expect(panel.locator(".case-card")).to_contain_text("which a 3-optimal H does not allow")
    expect(panel.locator(".case-row em")).to_have_count(
        sum(bool(case.unreachable) for case in CASES.values())
    )
    panel.locator('[data-case="L39.b"]').click()
    press(panel, "Open its example")
    wait_for_case(shared_page, "L39.b")
    expect(panel.locator("[aria-current]")).to_have_attribute("data-case", "L39.b")
    press(panel, "Back to From a cover to the verdict")
    assert shared_page.evaluate("[player.source.example, player.step]") == ["tour", left_at]


def test_why_lists_the_failed_tests_and_lights_their_nodes(tab, shared_page):
    panel = tab("Why", step="L39.a")
    lit = shared_page.locator("#underlay .lit circle")
    panel.get_by_text("has no neighbour outside").hover()
    expect(lit).to_have_count(5)
    panel.get_by_text("No 3-matching joins a 4-cycle").hover()
    expect(lit).to_have_count(8)
    shared_page.keyboard.press("ArrowRight")
    expect(panel).to_contain_text("This step carries out")


def test_why_leads_into_a_fold(tab, shared_page):
    panel = tab("Why", "reductions")
    first = shared_page.evaluate("player.film.timeline.folds[0].first")
    shared_page.evaluate("(step) => player.stepTo(step)", first)
    press(panel, f"Go to step {first}")
    assert shared_page.evaluate("[player.step, player.fold]") == [first, None]


def test_each_kind_of_breakpoint_runs_both_ways(tab, shared_page):
    panel, trace = tab("Breakpoints"), example("tour").trace()
    steps = trace["steps"]

    def stops(key):
        visited = [step_of(shared_page)]
        while shared_page.keyboard.press(key) or step_of(shared_page) != visited[-1]:
            visited.append(step_of(shared_page))
        return visited[1:]

    def add(kind, value):
        panel.get_by_label("Break at").select_option(kind)
        field = panel.locator("[aria-label=Value]:visible")
        (field.fill if kind in ("node", "slack") else field.select_option)(value)
        press(panel, "Add")

    for kind, value, meets in [
        ("case", "L27", lambda step: step.get("case") == "L27"),
        ("lemma", "L39", lambda step: step.get("case", "").startswith("L39")),
        ("kind", "candidate", lambda step: step["kind"] == "candidate"),
        (
            "slack",
            "0.5",
            lambda step: "of" in step and Fraction(step.get("ledger", {}).get("slack", 9)) <= 0.5,
        ),
    ]:
        add(kind, value)
        expected = [index for index, step in enumerate(steps) if meets(step)]
        shared_page.keyboard.press("Home")
        assert stops("n") == expected != []
        shared_page.keyboard.press("End")
        assert stops("b") == expected[::-1]
        press(panel, "Remove")

    add("node", "nobody")
    expect(panel.get_by_role("alert")).to_contain_text("no node named “nobody”")
    node = trace["graph"]["edges"][next(step["plan"]["add"][0] for step in steps if "plan" in step)][0]
    shared_page.mouse.click(*node_on_screen(shared_page, node))
    expect(panel.get_by_placeholder("Name, or click it")).to_have_value(
        trace["graph"]["nodes"][node]["label"]
    )
    press(panel, "Add")
    shared_page.keyboard.press("Home")
    visited = stops("n")
    assert next(index for index, step in enumerate(steps) if "plan" in step) in visited
    assert len(visited) < len(steps) / 2
    press(panel, "Remove")


def test_the_credit_lab_leads_from_a_lowered_value_to_the_broken_move(tab, shared_page):
    panel = tab("Credits")
    expect(panel.locator(".ratio strong")).to_have_text("118/89")
    expect(panel.locator(".result-line.good")).to_be_in_viewport()
    panel.get_by_label("Short cycle, per edge").fill("2/7")
    expect(panel.get_by_label("4-cycle")).to_have_attribute("placeholder", "8/7")
    panel.get_by_label("Bridge", exact=True).fill("1/5")
    expect(panel.locator(".failing .sketch-card").first).to_contain_text("L10")
    press(panel, "Use the least initial credits")
    expect(panel.locator(".ratio summary")).to_contain_text("86/65 ≈ 1.3231, better than 118/89")
    panel.locator(".failing .sketch-card", has_text="L26").first.click()
    wait_for_case(shared_page, "L26")
    expect(shared_page.locator(".lab-note")).to_contain_text("With your credits the slack is −1/7")
    tab_button = panel.locator(".tabs").get_by_role
    tab_button("button", name="Why").click()
    shared_page.keyboard.press("ArrowLeft")
    expect(shared_page.locator(".lab-note")).to_have_count(0)
    tab_button("button", name="Credits").click()
    expect(panel.locator(".lab-results")).to_have_attribute("aria-busy", "false")

    label = panel.locator("#slack-plot .ytick", has_text="L29")
    label.scroll_into_view_if_needed(**SLOW)
    box = label.bounding_box()
    shared_page.mouse.move(box["x"] + 150, box["y"] + box["height"] / 2, steps=3)
    expect(panel.locator("#slack-plot .hovertext")).to_contain_text("L29: 0")
    shared_page.mouse.down()
    shared_page.mouse.up()
    wait_for_case(shared_page, "L29")

    panel.get_by_label("Triangle", exact=True).fill("2")
    expect(panel).to_contain_text("A triangle (few): needs 2, gets 1 from 3 edges.")
    press(panel, "Paper's values")
    expect(panel.locator(".result-line.good")).to_contain_text("These credits suffice")


def test_optimise_names_the_tight_cases_and_answers_what_if(tab, shared_page):
    panel = tab("Credits")
    press(panel, "Optimise")
    dialog = shared_page.get_by_role("dialog")
    expect(dialog.locator(".best-ratio")).to_contain_text("allow is 118/89", **SLOW)
    expect(dialog.locator('[data-id="L27"] svg')).to_be_attached()
    press(dialog, "Avoid it: L8.cheap")
    expect(dialog.locator(".best-ratio")).to_contain_text("would be 38/29", **SLOW)
    expect(dialog).to_contain_text("It assumes a new move that always avoids L8.cheap")
    press(dialog, "Put these credits in the lab")
    expect(panel.locator(".ratio strong")).to_have_text("38/29")
    expect(panel.locator(".failing .sketch-card")).to_have_attribute("data-id", "L8.cheap")
    press(panel, "Paper's values")


def test_a_sheet_shows_every_case_is_exported_and_plays_one(tab, shared_page):
    press(tab("Cases"), "Sheet of Lemma 41")
    dialog = shared_page.get_by_role("dialog")
    expect(dialog.locator(".sketch-card svg")).to_have_count(16, **SLOW)
    expect(dialog.locator(".tight code")).to_have_text(["L41.a", "L41.d.2.4cycle"])
    expect(dialog.locator('[data-id="L41.a.remove"] .sign').first).to_be_attached()
    with shared_page.expect_download() as saving:
        press(dialog, "Export as TikZ")
    assert saving.value.path().read_text().count("\\begin{tikzpicture}") == 16
    dialog.locator('[data-id="L41.a"]').click()
    wait_for_case(shared_page, "L41.a")
    expect(shared_page.locator("#explanation")).to_contain_text("pay exactly")


@pytest.mark.slow
def test_a_bad_credit_is_named_and_edits_outlast_a_reload(page, problems):
    page.keyboard.press("d")
    press(page, "Credits")
    page.get_by_label("Block").fill("1/0")
    expect(page.get_by_role("alert")).to_contain_text("few.block must be a number")
    page.reload()
    expect(page.get_by_label("Block")).to_have_value("1/0", **SLOW)
    page.get_by_label("Block").fill("1/2")
    expect(page.locator(".failing .sketch-card").first).to_contain_text("L10")
    problems[:] = [problem for problem in problems if "422" not in problem]


def test_dropping_lemma_4_stops_the_argument_or_fires_an_excluded_case(tab, shared_page):
    panel = tab("Assumptions", "case-L4.4.b")
    press(panel, "From the first cover")
    expect(panel).to_contain_text("The missing property is “no short block”.", **SLOW)
    expect(shared_page.locator("#explanation h2")).to_have_text("An assumption is missing")
    press(panel, "Splice a triangle")
    wait_for_case(shared_page, "L34.a")
    expect(panel).to_contain_text("The excluded case L34.a fires")
    panel.get_by_text("The proof assumes: 3-optimal").hover()
    expect(shared_page.locator("#underlay .lit path").first).to_be_attached()


@pytest.mark.slow
def test_a_hunt_shows_progress_is_cancelled_and_its_find_is_opened_and_saved(tab, shared_page):
    panel = tab("Hunt")
    panel.get_by_label("Look for").select_option("many")
    press(panel, "Hunt")
    expect(panel).to_contain_text("Searching:", **SLOW)
    press(panel, "Cancel")
    expect(panel).to_contain_text("Cancelled.")
    panel.get_by_label("Look for").select_option("A1.parallel")
    press(panel, "Hunt")
    expect(panel.locator(".finds")).to_contain_text("reach A1.parallel", **SLOW)
    press(panel, "Open")
    wait_for_case(shared_page, "A1.parallel")
    with shared_page.expect_download() as saving:
        press(panel, "Save")
    steps = trace_document(read_file(saving.value.path()).document)["steps"]
    assert steps[step_of(shared_page)]["case"] == "A1.parallel"


@pytest.mark.slow
def test_a_hunted_move_opens_with_what_it_lacks(tab, shared_page):
    panel = tab("Credits")
    press(panel, "Few triangles")
    panel.get_by_label("Large component").fill("5")
    expect(panel.locator(".result-line.bad")).to_contain_text("can fail to pay")
    panel.locator(".tabs").get_by_role("button", name="Hunt").click()
    panel.get_by_label("Look for").select_option("few")
    press(panel, "Hunt")
    panel.locator(".finds li", has_text="short by").get_by_role("button", name="Open").click(**SLOW)
    expect(shared_page.locator(".lab-note.error")).to_contain_text("With your credits the slack is −", **SLOW)
    press(panel, "Paper's values")


def test_a_broken_invariant_opens_at_its_step_marked_and_its_saved_trace_reopens(context, monkeypatch):
    waste_edges(monkeypatch)
    trace, page = example("case-L10.cheap").trace(), context.new_page()
    with running_app(("graph.txt", trace)) as address:
        visit(page, address)
        assert step_of(page) == len(trace["steps"]) - 1
        expect(page.locator("#explanation .error")).to_contain_text("L10.cheap would raise the cost")
        marked = page.evaluate(
            "Object.keys(player.scene.edges).filter(e => player.scene.edges[e].mark === 'add')"
        )
        assert sorted(map(int, marked)) == sorted(trace["steps"][-2]["plan"]["add"])
        with page.expect_download() as saving:
            press(page, "Save the trace")
        saved = json.loads(saving.value.path().read_text())
        assert saved == json.loads(json.dumps(trace))
        reopened = page.request.post(f"{address}/api/film", data={"source": {"trace": saved}})
        assert reopened.json()["opening"] == step_of(page)
