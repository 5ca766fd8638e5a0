"""The manual's examples run, and print what their comments say."""

import re
from pathlib import Path

DOCS = Path(__file__).parents[1] / "docs"


def test_the_worked_examples_of_choices_and_rules(capsys):
    blocks, names = re.findall(r"```python\n(.*?)```", (DOCS / "rules.md").read_text(), re.DOTALL), {}
    printed = []
    for block in blocks:
        exec(block, names)
        printed.append(capsys.readouterr().out)
    choosing, switching, crediting, adding = printed
    assert choosing.count("L10.cheap") > 1
    assert "L28 (Lemma 28) is switched off, which leaves the marked configuration uncovered" in switching
    assert all(f"'{name}'" in switching for name in ("C_1", "C_2", "M"))
    assert (crediting, adding) == ("('few.bridge is 1/5, not 1/4',)\n", "1\n")


def test_the_example_of_exploring(capsys):
    (block,) = re.findall(r"```python\n(.*?)```", (DOCS / "exploring.md").read_text(), re.DOTALL)
    exec(block.replace('"gluing-path")', '"gluing-path", time_limit=600)'), {})
    assert capsys.readouterr().out == "('the cover is not made canonical',)\n"


def test_every_link_of_the_manual_leads_to_a_page_and_a_heading():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}

    for page in [DOCS.parent / "README.md", *DOCS.glob("*.md")]:
        for path, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            assert target.exists() and (not anchor or anchor in anchors(target)), (page.name, path, anchor)
