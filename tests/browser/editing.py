"""Driving the Graph tool."""

import json
from pathlib import Path

from playwright.sync_api import expect

PATIENCE = {"timeout": 30_000}


def press(page, name, within="#player"):
    page.locator(within).get_by_role("button", name=name, exact=True).click()


def open_editor(page):
    press(page, "Graph", "#tools")
    page.wait_for_selector("#board")


def upload(page, name, content):
    data = content.encode() if isinstance(content, str) else content
    page.get_by_label("Graph file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def says(page, text, within="#findings"):
    expect(page.locator(within)).to_contain_text(text, **PATIENCE)


def lists(page, text):
    expect(page.get_by_label("Edge list")).to_have_value(text, **PATIENCE)


def spot(page, *labels):
    """The pixel of a node on the board, or the one halfway between two."""
    boxes = [
        page.locator(f"#board [data-label={json.dumps(label)}] circle").bounding_box() for label in labels
    ]
    return [
        sum(box[start] + box[length] / 2 for box in boxes) / len(boxes)
        for start, length in (("x", "width"), ("y", "height"))
    ]


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def saved(page, name="Save", within="#player"):
    with page.expect_download() as download:
        press(page, name, within)
    return Path(download.value.path()).read_bytes()


def solve(page):
    press(page, "Solve")
    page.wait_for_selector("#board", state="detached")
