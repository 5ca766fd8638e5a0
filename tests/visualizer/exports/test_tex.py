import re
import shutil
import subprocess
from dataclasses import replace
from random import Random

import pytest

import twoecss
from tests.visualizer.exports.runs import HOSTILE, example_request, first_step, hostile_request, relabelled
from twoecss.graphs.generators import planted
from twoecss.graphs.running import trace_document
from twoecss.lenses import lens_trace
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.request import Request
from twoecss_visualizer.exports.tex import beamer_text
from twoecss_visualizer.exports.tex.text import literal, symbol


@pytest.fixture
def pages(tmp_path):
    """Compiles a document, and gives the text of each page."""
    packages = ("beamer.cls", "tikz.sty", "lmodern.sty")
    if not all(map(shutil.which, ("pdflatex", "kpsewhich", "pdftotext"))):
        pytest.skip("pdflatex or pdftotext is not installed")
    if subprocess.run(["kpsewhich", *packages], capture_output=True).returncode:
        pytest.skip(f"TeX lacks one of {packages}")

    def compiled(source):
        assert source.isascii()
        (tmp_path / "out.tex").write_bytes(source)
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "out.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True)
        log = (tmp_path / "out.log").read_text(errors="replace")
        assert done.returncode == 0, log[-1500:]
        assert "Overfull \\vbox" not in log and "Missing character" not in log
        text = subprocess.check_output(["pdftotext", "-raw", "-enc", "UTF-8", "out.pdf", "-"], cwd=tmp_path)
        return text.decode().split("\f")[:-1]

    return compiled


def test_tikz_has_named_nodes_named_styles_and_short_numbers():
    request = example_request("tour", 12, dragged={0: (-7.123456, 1.98765)})
    text, scene = render(request, ".tex").decode(), request.still().scene
    nodes = re.findall(r"\\node\[([a-z ]+),.* label.*\((\w+)\) at", text)
    edges = re.findall(r"\\draw\[([a-z ]+ edge)\] \((\w+)\) -- \((\w+)\);", text)
    assert {name for _, name in nodes} == {f"v{label}" for label in twoecss.example("tour").graph}
    assert len(edges) == len(scene["edges"])
    assert all(f"  {style}/.style=" in text for style, *_ in nodes + edges)
    assert not re.search(r"[(,]-?\d+\.\d{3}", text)


def test_a_picture_is_one_page_on_which_hostile_labels_are_text(pages):
    (page,) = pages(render(hostile_request(), ".tex"))
    assert [label for label in HOSTILE if label not in page.split()] == []


def test_a_deck_has_a_page_for_each_step_with_its_words(pages):
    request = hostile_request(range(12, 15))
    slides = pages(render(request, ".tex"))
    for slide, still in zip(slides, request.stills(), strict=True):
        assert still.heading() in slide
        assert [label for label in HOSTILE if label not in slide] == []
    words = "".join(slides[1].split())
    assert "Thecostfallsbytheslack" in words
    assert words.count("50%") > 2, "the picture, the byline and the explanation each name this node"


@pytest.mark.slow
def test_a_deck_of_many_kinds_of_mark_compiles(pages):
    wanted, stills = set(example_request("tour").still().marks), []
    for name in ("tour", "reductions", "case-A1.dummy-edge", "t-join", "figure-5", "figure-7a", "figure-9"):
        for still in example_request(name).stills():
            if new := wanted.intersection(still.scene["legend"]):
                wanted -= new
                stills.append(still)
    assert not wanted & {"bridge", "light-node", "contracted", "dummy", "shared-credit", "second-witness"}
    assert len(pages(beamer_text(stills).encode())) == len(stills)


def test_any_unicode_label_or_symbol_compiles(pages):
    random = Random(7)
    blocks = [(0, 0x80), (0x20, 0x80), (0x80, 0x250), (0x300, 0x500), (0x2000, 0x2300), (0x3000, 0x110000)]
    noise = ["".join(chr(random.randrange(*random.choice(blocks))) for _ in range(12)) for _ in range(40)]
    figure = twoecss.example("figure-4a").figure
    names = [*HOSTILE, "a_b_c^d", "}", "'", "_", "₁′²_′′", *noise[20:]]
    subject = replace(
        figure,
        document=replace(figure.document, labels=tuple(noise[:20])),
        named_nodes={name: [rank % 20] for rank, name in enumerate(names)},
        texts={"title": "".join(HOSTILE), "caption": " ".join(noise + [chr(code) for code in range(0x180)])},
    )
    assert len(pages(render(Request(lens_trace(subject), "\n\n#1 %", range(2)), ".tex"))) == 2


def test_loops_parallels_and_nodes_on_one_spot_compile(pages):
    document = relabelled([], "reductions")
    u, v = document.edges[0]
    trace = trace_document(replace(document, edges=(*document.edges, (u, v), (v, u), (u, u))))
    request = Request(trace, "", 0, dragged={u: (0, 0), v: (0, 0), len(document.labels) - 1: (4000, -4000)})
    assert len(pages(render(request, ".tex"))) == 1


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        ("São", r"S\~{a}o"),
        ("α₁", r"$\alpha$${}_1$"),
        ("中", "{[U+4E2D]}"),
        ("a--b", "a-{}-b"),
        ("a\n\nb", "a  b"),
    ],
)
def test_text_is_translated(text, tex):
    assert literal(text) == tex


def test_symbols_are_set_as_the_paper_sets_them():
    assert symbol("C'_l-1") == r"C'_{{\ell}{-}1}"
    assert symbol("out_2") == r"\mathit{out}_{2}"


def type_sizes(deck):
    return [
        float(size)
        for size in re.findall(r"(?:inside|credit badge)/.style=.*?fontsize{([\d.]+)pt", deck.decode())
    ]


def test_slides_have_legible_type_and_details_get_a_slide_of_their_own(pages):
    deck = render(example_request("tour", range(5, 6), details=True), ".tex")
    assert min(type_sizes(deck)) >= 7 and b"\\clip" not in deck
    picture, details = pages(deck)
    assert "Paid by" in details and "Component graph" in details and "Paid by" not in picture


@pytest.mark.slow
def test_a_slide_of_a_large_graph_shows_the_part_that_moves(pages):
    trace = trace_document(planted(6, 6, 6, 6))
    step = first_step(trace, "credit-change")
    deck = render(Request(trace, "", range(step, step + 1)), ".tex")
    assert min(type_sizes(deck)) >= 7 and b"\\clip" in deck
    assert len(pages(deck)) == 1
