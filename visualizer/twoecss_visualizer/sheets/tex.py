"""A sheet as a TeX document of TikZ pictures, for pdflatex with nothing beyond a basic installation."""

import re
from collections.abc import Iterator
from string import Template

from twoecss_visualizer.exports.geometry import sign_strokes
from twoecss_visualizer.exports.tex.styles import colour, number
from twoecss_visualizer.exports.tex.text import literal, symbol
from twoecss_visualizer.scenes.styles import STYLES
from twoecss_visualizer.sheets.sheet import Card, Fork, Sheet
from twoecss_visualizer.sheets.sketches import LEGEND, Sketch

_ROOM, _LARGEST_UNIT = (2.8, 1.8), 0.55  # centimetres
_POINTS_PER_UNIT = 13  # of the marks' widths and dashes
_SIGN_GROWTH = 1.7  # or else a small picture would hide its bars and crosses

_DOCUMENT = Template(r"""% A lemma of twoecss. Compile it with pdflatex, or copy the definitions and any picture.
\documentclass[a4paper, twocolumn]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage[margin=12mm]{geometry}
\usepackage{tikz}
$definitions
% The colour and width of the frame, the picture, and the words.
\newsavebox{\cardbox}
\newcommand{\card}[4]{%
  \sbox{\cardbox}{\parbox{2.9cm}{\centerline{#3}}\hspace{4pt}\parbox{4.2cm}{\scriptsize\raggedright #4\par}}%
  \tikz[baseline=(card.north)]{\node[draw=#1, line width=#2, rounded corners=3pt] (card) {\usebox{\cardbox}};}}
% A branch of the tree: how deep it lies, the test that leads to it, and its cards.
\newcommand{\branch}[3]{\par\medskip{\leftskip=#1\relax{\small #2\par}\nopagebreak\smallskip #3\par}}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\lineskip}{4pt}
\begin{document}
\sffamily\raggedright\raggedbottom\color{ecssInk}
{\large\bfseries $title\par}
\smallskip{\footnotesize $legend\par
A holder's name stands for its credit. A heavy frame marks a tight case.$changes\par}
$body
\end{document}
""")


def sheet_tex(sheet: Sheet) -> str:
    body = list(_branches(sheet["tree"], 0))
    if sheet["note"]:
        body.append(f"\\branch{{0pt}}{{{literal(sheet['note'])}}}{{}}")
    for group in sheet["groups"]:
        look = _frame(group["status"] == "gap", False)
        cards = (
            f"\\card{look}{{{_picture(each['sketch'])}}}{{{literal(each['caption'])}}}"
            for each in group["configurations"]
        )
        heading = f"\\textbf{{{literal(group['heading'])}}}"
        body.append("\n".join([f"\\branch{{0pt}}{{{heading}}}{{%", *cards, "}"]))
    samples = (
        f"\\mbox{{\\tikz[x=0.5cm, y=0.5cm, baseline=-0.6ex]{{{_edges(mark, [(0, 1)])}}} {literal(text)}}}"
        for mark, text in LEGEND.items()
    )
    changes = literal("; ".join(sheet["changes"]))
    return _DOCUMENT.substitute(
        definitions="\n".join(_definitions()),
        title=literal(sheet["title"]),
        legend="\\quad\n".join(samples),
        changes=f" \\textbf{{Changed rules: {changes}.}}" if changes else "",
        body="\n".join(body),
    )


def _definitions() -> Iterator[str]:
    for name, code in STYLES["palettes"]["light"].items():
        yield f"\\definecolor{{{colour(name)}}}{{HTML}}{{{code[1:].upper()}}}"
    for name in LEGEND:
        mark = STYLES["marks"][name]
        width, *dash = (
            f"{number(size * _POINTS_PER_UNIT)}pt" for size in (mark["width"], *mark.get("dash", ()))
        )
        dashes = f", dash pattern=on {dash[0]} off {dash[1]}" if dash else ""
        yield f"\\tikzset{{{name} edge/.style={{draw={colour(mark['colour'])}, line width={width}{dashes}}}}}"


def _branches(fork: Fork, depth: int) -> Iterator[str]:
    parts = re.split(r"\{(.+?)\}", fork["test"] or "")
    test = "".join(f"${symbol(part)}$" if rank % 2 else literal(part) for rank, part in enumerate(parts))
    lead = f"$\\hookrightarrow$ \\textbf{{Otherwise.}} {test}" if test else ""
    yield "\n".join([f"\\branch{{{6 * depth}mm}}{{{lead}}}{{%", *map(_card, fork["cards"]), "}"])
    for each in fork["forks"]:
        yield from _branches(each, depth + (each is not fork["forks"][-1]))


def _frame(is_bad: bool, is_tight: bool) -> str:
    return "{ecssRed}{1.6pt}" if is_bad else "{ecssOrange}{1.6pt}" if is_tight else "{ecssFaint}{0.4pt}"


def _card(card: Card) -> str:
    lines = [f"\\textbf{{{literal(card['id'])}}} {literal(card['when'])}"]
    slack = ""
    if worst := card.get("worst"):
        slack = worst["slack"]
        lines += [literal(worst["inequality"]), literal(worst["sum"])]
        lines.append(f"\\textbf{{Least slack {literal(slack.replace('-', '−').replace('inf', '∞'))}}}")
        lines += [] if worst["play"] else ["\\emph{This shape is not known to occur.}"]
    lines += (
        [f"\\emph{{Cannot occur in the paper.}} {literal(card['unreachable'])}"]
        if card["unreachable"]
        else []
    )
    lines += ["\\textbf{Switched off.}"] if card["off"] else []
    picture = _picture(card["sketch"]) if card["sketch"] else ""
    words = "\\par ".join(lines)
    return f"\\card{_frame(slack.startswith('-'), slack == '0')}{{{picture}}}{{{words}}}"


def _at(point: complex) -> str:
    return f"({number(point.real)},{number(point.imag)})"


def _edges(mark: str, ends: list[tuple[complex, complex]]) -> str:
    """With the bar or the cross that the player gives this mark."""
    sign = STYLES["marks"][mark].get("sign", [])
    strokes = [
        stroke
        for u, v in ends
        if u != v
        for stroke in sign_strokes(sign, (u + v) / 2, _SIGN_GROWTH * (v - u) / abs(v - u))
    ]
    edges, signs = (" ".join(f"{_at(u)} -- {_at(v)}" for u, v in lines) for lines in (ends, strokes))
    return f"\\draw[{mark} edge] {edges};" + (f" \\draw[{mark} edge, thin] {signs};" if signs else "")


def _picture(sketch: Sketch) -> str:
    sides = (max(side) or 1 for side in zip(*sketch["points"], strict=True))
    unit = number(min(_LARGEST_UNIT, *(room / side for room, side in zip(_ROOM, sides, strict=True))), 3)
    points = [complex(*point) for point in sketch["points"]]
    lines = [
        _edges(mark, [(points[u], points[v]) for u, v, own in sketch["edges"] if own == mark])
        for mark in dict.fromkeys(mark for _, _, mark in sketch["edges"])
    ]
    at = list(map(_at, points))
    lines.append("\\fill[ecssInk] " + " ".join(f"{point} circle[radius=0.9pt]" for point in at) + ";")
    lines += (f"\\fill[ecssPurple] {at[node]} circle[radius=2pt];" for node in sketch["named"])
    return "\n  ".join([f"\\begin{{tikzpicture}}[x={unit}cm, y={unit}cm]", *lines]) + "\n\\end{tikzpicture}"
