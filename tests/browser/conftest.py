"""Pages of the running app. A console error, or a request that leaves this machine, fails the test."""

import os
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.harness import WITHOUT_PLOTLY, find_browser, launch, running_app, visit
from twoecss.examples import DEFAULT_EXAMPLE

SCREEN = {"width": 1366, "height": 768}

# Cytoscape asks for every frame, so an unused tab would take a tenth of a core.
_RESTING = """{
    const ask = requestAnimationFrame.bind(window);
    let held = null;
    window.requestAnimationFrame = (draw) => ask((time) => (held ? held.push(draw) : draw(time)));
    window.rest = () => void (held ??= []);
    window.wake = () => {
        for (const draw of held ?? []) requestAnimationFrame(draw);
        held = null;
    };
}"""
_FORGET = """async () => {
    localStorage.clear();
    for (const { name } of await indexedDB.databases()) {
        await new Promise((resolve) => (indexedDB.deleteDatabase(name).onsuccess = resolve));
    }
}"""


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if find_browser(playwright, light=True) is None:
            message = "BROWSER TESTS NOT RUN: install Chromium or Chrome, or name one in TWOECSS_BROWSER"
            (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
        launched = launch(playwright, light=True)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def server():
    with running_app(DEFAULT_EXAMPLE) as address:
        yield address


@pytest.fixture
def problems():
    """What went wrong in this test's pages. A test that provokes an error removes it from here."""
    found = []
    yield found
    assert not found


def _watched_context(browser, report):
    def check(request):
        address = urlsplit(request.url)
        if address.scheme not in ("data", "blob", "file") and address.hostname != "127.0.0.1":
            report(f"request to {request.url}")

    context = browser.new_context(viewport=SCREEN, color_scheme="light")
    context.set_default_timeout(30_000)
    context.on("console", lambda message: report(message.text) if message.type == "error" else None)
    context.on("weberror", lambda error: report(str(error.error)))
    context.on("request", check)
    return context


@pytest.fixture(scope="session")
def _warm(browser, server):
    """A tab that keeps a process alive, with the app's scripts compiled in it."""
    warm = SimpleNamespace(problems=[])
    warm.tab = _watched_context(browser, lambda problem: warm.problems.append(problem)).new_page()
    warm.tab.goto(f"{server}/assets/icon.svg")
    return warm


@pytest.fixture
def context(request, browser, problems):
    """A browser profile with nothing stored. Its app gets no Plotly until `clear_cookies` is called.

    Tests that use `page` take turns with one profile, so they must change only their tabs' settings.
    """
    if "page" not in request.fixturenames:
        with _watched_context(browser, problems.append) as watched:
            watched.add_cookies([WITHOUT_PLOTLY])
            yield watched
        return
    warm = request.getfixturevalue("_warm")
    warm.problems, profile = problems, warm.tab.context
    warm.tab.evaluate(_FORGET)
    profile.add_cookies([WITHOUT_PLOTLY])
    yield profile
    for tab in profile.pages:
        if tab is not warm.tab:
            tab.close()


@pytest.fixture
def page(context, server):
    """A fresh tab on the default example."""
    tab = context.new_page()
    visit(tab, server)
    return tab


@pytest.fixture(scope="session")
def _shared(browser, server):
    found = []
    tab = _watched_context(browser, found.append).new_page()
    tab.add_init_script(_RESTING)
    visit(tab, server)
    return tab, found


@pytest.fixture
def shared_page(_shared, problems):
    """One tab for all tests, which saves seconds each. Start with `show`, and leave modes as they were."""
    tab, found = _shared
    tab.evaluate("wake()")
    yield tab
    tab.keyboard.press("Escape")
    tab.mouse.move(0, 0)
    tab.evaluate("document.activeElement.blur(), rest()")
    problems.extend(found)
    found.clear()
