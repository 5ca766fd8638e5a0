import json

import pytest

import twoecss
from twoecss_visualizer.exports.formats import FORMATS


@pytest.mark.parametrize("source", ["tutte.txt", "figure-4a"])
def test_every_format_is_written(command, tmp_path, source):
    for suffix in FORMATS:
        assert command("export", source, "-o", f"out{suffix.upper()}")[:2] == (0, "")
        assert (tmp_path / f"out{suffix.upper()}").stat().st_size > 50


def test_a_picture_shows_the_last_step_unless_one_is_named(command, tmp_path):
    last = len(twoecss.example("tour").run().steps) - 1
    for flags, step in (((), last), (("--step", 0), 0)):
        command("export", "tour", "-o", "out.svg", *flags)
        assert f"<title>Step {step}: " in (tmp_path / "out.svg").read_text(encoding="utf-8")


def test_a_range_gives_a_deck_or_numbered_pictures(command, tmp_path):
    count = len(twoecss.example("tour").run().steps)
    command("export", "tour", "-o", "deck.tex", "--steps", "30-")
    assert (tmp_path / "deck.tex").read_text().count(r"\begin{frame}") == count - 30
    command("export", "tour", "-o", "out.svg", "--steps", "9-10")
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["out-09.svg", "out-10.svg"]


def test_the_run_flags_apply_and_a_saved_trace_is_a_source(command, tmp_path):
    command("export", "tutte.txt", "-o", "run.json", "--seed", 3)
    assert json.loads((tmp_path / "run.json").read_text())["settings"]["seed"] == 3
    command("export", "run.json", "-o", "again.json")
    assert (tmp_path / "again.json").read_bytes() == (tmp_path / "run.json").read_bytes()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["tutte.txt"], "is an input file"),
        (["out.png"], "only the app makes PNG"),
        (["out.pdf"], "no format '.pdf'; use one of .svg"),
        (["missing/out.svg"], "cannot write"),
        (["out.svg", "--step", 999], "no step 999"),
        (["out.tex", "--steps", "999-"], "no step 999"),
        (["out.tex", "--steps", "3-1"], "must go upwards"),
        (["out.tex", "--steps", "three"], "such as 3-12"),
        (["out.graphml", "--steps", "1-2"], "not to a range"),
        (["out.json", "--step", 1], "the whole run"),
    ],
)
def test_a_refusal_is_one_line_and_changes_no_file(command, tmp_path, words, message):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    status, _, error = command("export", "tutte.txt", "-o", *words)
    assert status == 1 and message in error.splitlines()[-1]
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
