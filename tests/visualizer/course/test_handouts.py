import re

import pytest

from tests.visualizer.cli.conftest import command  # noqa: F401
from tests.visualizer.course.lessons import FIXTURE, course, fixture
from tests.visualizer.exports.test_tex import pages  # noqa: F401
from twoecss_visualizer.app.course_page import serve_lesson_from
from twoecss_visualizer.app.server import create_app
from twoecss_visualizer.course.deck import deck_text
from twoecss_visualizer.course.lesson_file import course_path
from twoecss_visualizer.course.page import page_text
from twoecss_visualizer.course.worksheet import worksheet_texts


def test_the_whole_course_fits_in_3_mb_and_pdflatex_has_all_its_letters():
    assert len(page_text(course()).encode()) < 3_000_000
    assert "[U+" not in deck_text(course())


def test_the_course_asks_for_nothing_that_a_slide_cannot_do():
    assert not re.search(r"(?i)\b(click|press|slider|arrow key)", course_path().read_text(encoding="utf-8"))


def test_a_deck_compiles_and_prints_its_text_as_text(pages):  # noqa: F811
    title, first, *others = pages(deck_text(fixture()).encode())
    assert "Every setting of version 1" in title and "arXiv:2209.10265" in title
    assert "\\input{/etc/hostname} 100% $5 or $6" in " ".join(first.split())
    assert "118/89" in others[-1] and "118/89" not in others[-2]


def test_a_worksheet_follows_its_seed_and_keeps_its_answers_for_the_key(command, tmp_path, pages):  # noqa: F811
    sheet, key = worksheet_texts(1)
    assert "Price this move" in sheet and "The cost drops by" not in sheet
    assert "The cost drops by" in " ".join("".join(pages(key.encode())).split())
    assert command("course", "--worksheet", "-o", "w.tex")[0] == 0
    assert "key to worksheet 0" in (tmp_path / "w-key.tex").read_text()
    assert (tmp_path / "w.tex").read_text().partition("tikzpicture")[2] != sheet.partition("tikzpicture")[2]


def test_the_command_writes_each_kind_of_file(command, tmp_path):  # noqa: F811
    (tmp_path / "short.md").write_text("## Hello\n\nOne page.\n")
    for words in (
        ["-o", "all.md"],
        ["short.md", "-o", "a.html"],
        ["short.md", "-o", "a.tex"],
    ):
        assert command("course", *words)[0] == 0
    assert (tmp_path / "all.md").read_bytes() == course_path().read_bytes()
    assert (tmp_path / "a.html").stat().st_size < 300_000  # no plot, so no Plotly
    assert "{The ratio}" in (tmp_path / "a.tex").read_text()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["course", "-o", "a.pdf"], "must end in"),
        (["course", "-o", FIXTURE], "exists"),
        (["course", "gone.md", "-o", "a.html"], "cannot read"),
        (["course", "--seed", "3", "-o", "a.tex"], "add --worksheet"),
        (["course", "--worksheet", "-o", "a.html"], "is TeX"),
        (["serve", FIXTURE, "--seed", "0"], "a lesson names its own"),
    ],
)
def test_a_wrong_command_names_its_fault(command, words, cause):  # noqa: F811
    status, _, error = command(*words)
    assert status == 1 and cause in error


def test_a_served_lesson_opens_first_and_follows_its_file(tmp_path):
    (path := tmp_path / "mine.md").write_text("# First title\n## A page\n")
    client = create_app("tour", "/hub/").test_client()
    assert client.get("/hub/").status_code == 200
    serve_lesson_from(path)
    try:
        assert "<title>First title" in client.get("/hub/", follow_redirects=True).text
        assert client.get("/hub/?example=tour").status_code == 200
        path.write_text("## A page\nstpe: 3\n")
        assert "line 2: there is no setting" in client.get("/hub/course").text
    finally:
        serve_lesson_from(None)
