"""The exported HTML file, opened from disk with the network blocked."""

import pytest
from playwright.sync_api import expect

import twoecss
from tests.browser.editing import drag
from tests.browser.harness import show, step_of, visit
from tests.visualizer.exports.runs import (
    HOSTILE,
    example_request,
    first_step,
    hostile_document,
    hostile_request,
)
from twoecss_visualizer.exports.formats import write


@pytest.fixture
def offline(context, problems):
    context.set_offline(True)
    local = ("file:", "data:", "blob:")
    context.on("request", lambda request: request.url.startswith(local) or problems.append(request.url))
    return context.new_page()


@pytest.fixture
def replay(offline, tmp_path):
    def opened(request):
        (path,) = write(request, tmp_path / "run.html")
        visit(offline, path.as_uri())
        return offline

    return opened


def centre(page, node):
    box = page.locator(f'#graph [data-node="{node}"]').bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_keys_and_words_are_those_of_the_app(replay, shared_page):
    page = replay(example_request("tour"))
    show(shared_page, "tour")
    seen = set()
    for key in ("ArrowRight", "]", "Shift+ArrowRight", "PageDown", "2", "[", "End", "ArrowLeft", "Home"):
        for each in (page, shared_page):
            each.keyboard.press(key)
        assert step_of(page) == step_of(shared_page)
        for part in ("#explanation h2", "#explanation .body", "#legend"):
            assert page.locator(part).inner_text() == shared_page.locator(part).inner_text()
        assert (
            page.locator("#overlay .badges").inner_html()
            == shared_page.locator("#overlay .badges").inner_html()
        )
        seen.add(step_of(page))
    assert len(seen) > 6


def test_the_chart_is_drawn_and_jumps(replay):
    page = replay(example_request("tour"))
    expect(page.locator("#plot")).to_contain_text("Gluing")
    expect(page.locator("#plot path")).to_have_count(3)
    page.locator("#chart").click()
    assert abs(step_of(page) - page.evaluate("player.lastStep") / 2) <= 0.5


def test_the_slider_the_ledger_and_dragging_work(replay):
    request = example_request("tour")
    page, step = replay(request), first_step(request.trace, "credit-change")
    page.locator("#slider").fill(str(step))
    expect(page.locator(".ledger")).to_contain_text("Paid by")
    expect(page.locator('#graph [data-mark="added"]')).to_have_count(1)
    (x, y), other = centre(page, 0), centre(page, 5)
    drag(page, (x, y), (x + 40, y + 90))
    assert centre(page, 0) == pytest.approx((x + 40, y + 90), abs=1)
    assert centre(page, 5) == other
    page.mouse.wheel(0, -300)
    page.wait_for_timeout(100)
    assert centre(page, 5) != other
    page.keyboard.press("f")
    assert centre(page, 5) == other


def test_a_range_of_a_figure_plays_only_its_steps(replay):
    page = replay(example_request("figure-4a", range(1, 3)))
    for key, step in (("ArrowLeft", 1), ("End", 2), ("ArrowRight", 2), ("Home", 1)):
        page.keyboard.press(key)
        assert step_of(page) == step


def test_hostile_labels_are_text_and_a_phone_shows_everything(replay, offline):
    offline.set_viewport_size({"width": 360, "height": 700})
    request = hostile_request(13)
    page = replay(request)
    assert set(HOSTILE) <= set(page.locator("#graph text").all_text_contents())
    assert page.locator("#title").text_content() == request.title
    assert "50%" in page.locator(".node-name").all_text_contents()
    assert (page.locator("b").count(), page.locator("script").count()) == (0, 2)
    for part in ("#graph > g", "#explanation h2", "#slider", "#transport", "#modes button"):
        expect(page.locator(part).last).to_be_in_viewport(ratio=0.99)
    assert page.locator(".body").evaluate("body => parseFloat(getComputedStyle(body).fontSize)") >= 14
    page.locator(".ledger").scroll_into_view_if_needed()
    expect(page.locator(".ledger")).to_be_in_viewport(ratio=0.9)


def test_two_runs_in_a_notebook_play_apart(offline):
    run = twoecss.solve(hostile_document().to_networkx())
    offline.set_content(run._repr_html_() + twoecss.example("figure-1").run()._repr_html_())
    first, second = (offline.frame_locator("iframe").nth(rank) for rank in (0, 1))
    first.locator("#counter").click()
    offline.keyboard.press("ArrowRight")
    expect(first.locator("#counter")).to_contain_text("Step 1 ")
    expect(second.locator("#counter")).to_contain_text("Step 0 ")
    assert set(HOSTILE) <= set(first.locator("#graph text").all_text_contents())
