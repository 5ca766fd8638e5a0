"""A short tour in Firefox and in WebKit, and what WebKit needs of the styles."""

import os
import re

import pytest

from tests.browser.other_browsers import firefox, firefox_command, webkit, webkit_command
from twoecss.resources import assets_directory

ESCAPE, RIGHT = "\ue00c", "\ue014"
LISTEN = """window.errors = [],
    ["error", "unhandledrejection"].forEach((name) =>
        addEventListener(name, (event) => errors.push(String(event.message ?? event.reason))))"""


@pytest.fixture(params=[(firefox, firefox_command), (webkit, webkit_command)], ids=["firefox", "webkit"])
def tab(request, tmp_path):
    start, command = request.param
    if not command():
        (pytest.fail if os.environ.get("TWOECSS_ALL_BROWSERS") else pytest.skip)(
            f"{start.__name__} is not installed; see docs/hosting.md"
        )
    with start(tmp_path) as started:
        yield started


def height_of(tab, selector):
    return tab.wait_for(f"document.querySelector('{selector}')?.getBoundingClientRect().height")


def style_of(tab, selector, name):
    return tab.evaluate(f"getComputedStyle(document.querySelector('{selector}')).{name}")


def test_the_player_and_each_tool_work(tab, server):
    tab.goto(f"{server}/?example=t-join&step=2")
    tab.wait_for("Boolean(window.player?.scene)")
    tab.evaluate(LISTEN)
    tab.press(RIGHT)
    tab.wait_for("player.step === 3")
    assert height_of(tab, "#canvas canvas:not([hidden])") > 400
    assert style_of(tab, "#explanation .term", "textDecorationLine") == "underline"

    for key, part in [
        ("x", "dialog"),
        ("?", "dialog"),
        ("g", "dialog"),
        ("d", "#debug"),
        ("e", "#board > svg"),
    ]:
        tab.press(key)
        assert height_of(tab, part) > 300, key
        if part == "dialog":
            tab.press(ESCAPE)
            tab.wait_for("!document.querySelector('dialog')")
    assert style_of(tab, "#board > svg", "webkitUserSelect") == "none"
    tab.press("l")
    tab.wait_for("Boolean(player.film.lens)")
    assert tab.evaluate("errors") == []


def test_no_style_is_one_that_webkit_drops():
    """It knows `user-select` only by its prefix, and `text-decoration` only as a single word."""
    assert [
        f"{path.name}: {rule}"
        for path in assets_directory().glob("css/*.css")
        for rule in re.findall(r"\{[^{}]*\}", path.read_text(encoding="utf-8"))
        if ("user-select" in rule and "-webkit-user-select" not in rule)
        or re.search(r"text-decoration: [\w-]+ [^!}]", rule)
    ] == []


def test_no_dot_is_a_line_of_no_length():
    """WebKit scales its round ends in spite of `non-scaling-stroke`, and they cover the picture."""
    scripts = assets_directory().glob("js/**/*.js")
    assert [path.name for path in scripts if re.search(r"\}[hv]0`", path.read_text(encoding="utf-8"))] == []
