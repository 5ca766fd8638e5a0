"""The app behind a proxy, and a page that cannot start."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import running_app, step_of, visit
from tests.browser.proxy import HUB, running_proxy

PREFIX = "/user/ann%40uni/proxy/8050/"


@pytest.mark.parametrize("strips", [True, False])
def test_requests_addresses_and_links_stay_under_the_prefix(context, strips):
    page = context.new_page()
    # A page on plain HTTP has no clipboard, unless it is on loopback.
    page.add_init_script("delete Navigator.prototype.clipboard")
    with running_app("t-join", PREFIX, [HUB]) as app, running_proxy(app, PREFIX, strips) as address:
        visit(page, f"{address}?step=2")
        page.keyboard.press("ArrowRight")
        expect(page).to_have_url(f"{address}?example=t-join&step=3")
        page.keyboard.press("x")
        page.get_by_role("button", name="Copy link").click()
        expect(page.locator("dialog")).to_contain_text("Copy the selected link", timeout=30_000)
        expect(page.get_by_label("Link")).to_have_value(re.compile(f"^{re.escape(address)}#link="))
        page.get_by_label("Link").press("Enter")
        page.wait_for_function("player.link")
        assert page.url.startswith(address) and step_of(page) == 3
        page.close()


def test_without_its_base_path_the_page_names_the_flag(context, problems):
    page = context.new_page()
    with running_app("tour", None, [HUB]) as app, running_proxy(app, PREFIX, strips=True) as address:
        page.goto(address)
        expect(page.get_by_role("alert")).to_contain_text(f"--base-path {PREFIX}")
        page.close()
    problems.clear()


@pytest.mark.parametrize(
    ("lost", "cause"),
    [("**/bundle.js", "bundle.js, or a file that it needs"), ("**/_dash-layout", "Error loading layout")],
)
def test_a_page_that_cannot_start_says_why(context, server, problems, lost, cause):
    page = context.new_page()
    page.route(lost, lambda route: route.fulfill(status=502))
    page.goto(server)
    expect(page.get_by_role("alert")).to_contain_text(cause, timeout=15_000)
    page.close()
    problems.clear()
