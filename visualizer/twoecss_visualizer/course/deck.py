"""A book as a Beamer deck: a title, a slide for each picture of each page, and the plot of the ratio."""

from collections.abc import Iterator
from fractions import Fraction
from string import Template

from twoecss.algorithm.credits import RATIO, SCHEMES
from twoecss.analysis.ratio import ratio_of
from twoecss_visualizer.course.book import CITATION, Book, Leaf
from twoecss_visualizer.course.exercises import Exercise
from twoecss_visualizer.course.prose import words_of
from twoecss_visualizer.course.typesetting import edge_names, set_blocks, set_picture, set_words
from twoecss_visualizer.exports.still import Still
from twoecss_visualizer.exports.tex.documents import PACKAGES, WORDS_BOX
from twoecss_visualizer.exports.tex.text import literal

_ROOM = (7.2, 5.4)  # for a picture, in centimetres
# By kind of exercise: the marks of an answer's edges outside S and in it, and of the other edges of S.
_ANSWER_MARKS = {
    "bridge": ("removed", "removed", None),
    "solution": ("solution", "solution", "unused"),
    "cover": ("solution", "solution", "unused"),
    "matching": ("chosen", "chosen", None),
    "move": ("add", "remove", None),
}
_LOW, _HIGH = 1.24, 1.42  # the ratios that the plot spans

_DECK = Template(r"""% A lesson of twoecss. Compile it with pdflatex.
\documentclass[aspectratio=169]{beamer}
$packages
\definecolor{fewColour}{HTML}{0068A8}
\definecolor{manyColour}{HTML}{CC4B00}

\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=5mm, text margin right=5mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\color{gray}\insertframenumber\hspace{3mm}\vspace{2mm}}
\setbeamercolor{structure}{fg=fewColour}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
\setbeamerfont{framesubtitle}{size=\scriptsize, series=\mdseries}
\setbeamerfont{itemize/enumerate body}{size=\footnotesize}

$words_box

\title{$title}
\author{\footnotesize After $citation}
\date{}

\begin{document}
\begin{frame}\titlepage\end{frame}
$slides
\end{document}
""")

_BESIDE = Template(r"""\begin{columns}[onlytextwidth]
\begin{column}{7.3cm}
$picture
\end{column}
\begin{column}{7.4cm}
\begin{words}{7.4cm}
$words
\end{words}
\end{column}
\end{columns}""")

_PLOT = Template(r"""\begin{tikzpicture}[x=6cm, y=28cm, font=\scriptsize]
  \draw[gray] (0,$high) -- (0,$low) -- (1,$low);
  \foreach \t in {0, 0.5, 1} \node[below] at (\t,$low) {\t};
  \foreach \y in {1.25, 1.30, 1.35, 1.40} \node[left] at (0,\y) {\y};
  \node[below=4mm] at (0.5,$low) {$$t$$, the share of $$H$$ in triangles, at $$b=0$$};
  \draw[gray, dotted] (0,1.33333) node[above right] {4/3} -- (1,1.33333);
  \begin{scope}
    \clip (0,$low) rectangle (1,$high);
    \draw[fewColour, very thick] (0,$few_start) -- (1,$few_end);
    \draw[manyColour, very thick, dashed] (0,$many_start) -- (1,$many_end);
  \end{scope}
  \node[fewColour, below right] at (0,$few_start) {few triangles};
  \node[manyColour, right] at (0.55,1.405) {many triangles};
$worst\end{tikzpicture}""")
_WORST = Template(r"""  \fill ($t,$ratio) circle[radius=2pt]
    node[below left=1mm, align=right] {$exact\\at $$t=$share$$};
""")


def deck_text(book: Book) -> str:
    slides = [slide for title, leaves in book.lessons for leaf in leaves for slide in _slides(leaf, title)]
    if not any(leaf.has_plot for leaf in book.leaves):
        told = f"The smaller of the two guarantees counts. It is at most {RATIO}, for every cover."
        slides.append(_slide("The ratio", book.title, _plot(is_marked=True), set_words(words_of(told))))
    return _DECK.substitute(
        packages=PACKAGES,
        words_box=WORDS_BOX,
        title=literal(book.title),
        citation=literal(CITATION),
        slides="".join(slides),
    )


def _slide(title: str, subtitle: str, picture: str | None, words: str) -> str:
    alone = f"\\centering\\begin{{words}}{{13cm}}\n{words}\n\\end{{words}}"
    body = _BESIDE.substitute(picture=picture, words=words) if picture else alone
    return f"\n\\begin{{frame}}{{{literal(title)}}}{{{literal(subtitle)}}}\n{body}\n\\end{{frame}}\n"


def _slides(leaf: Leaf, lesson: str) -> Iterator[str]:
    exercise, picture, words = leaf.exercise, leaf.picture, set_blocks(leaf.blocks)
    pictures: list[tuple[str, str | None]] = [(lesson, _plot(not exercise) if leaf.has_plot else None)]
    if picture:
        stills = list(map(picture.still, picture.steps[: 1 if exercise and "edges" in exercise else None]))
        is_told = picture.is_run and not exercise
        pictures = [
            (f"{lesson} · {still.heading()}" if is_told else lesson, set_picture(still, *_ROOM))
            for still in stills
        ]
    if exercise and exercise["kind"] == "choice":
        words += "\n" + set_blocks({"kind": "item", "words": each["answer"]} for each in exercise["options"])
    yield from (_slide(leaf.title, subtitle, drawn, words) for subtitle, drawn in pictures)
    if exercise:
        drawn = _plot(is_marked=True) if leaf.has_plot else None
        if picture:
            drawn = set_picture(_answered(picture.still(picture.steps[0]), exercise), *_ROOM)
        yield _slide(f"{leaf.title}: an answer", lesson, drawn, _answer(leaf, exercise))


def _answered(still: Still, exercise: Exercise) -> Still:
    if exercise["kind"] not in _ANSWER_MARKS:
        return still
    outside, inside, other = _ANSWER_MARKS[exercise["kind"]]
    marks = dict.fromkeys(exercise["chosen"], other) if other else {}
    marks |= {edge: inside if edge in exercise["chosen"] else outside for edge in exercise["edges"]}
    scene = still.scene.copy()
    scene["edges"] = {
        key: look | {"mark": marks.get(int(key), look["mark"])} for key, look in scene["edges"].items()
    }
    used = {look["mark"] for look in scene["edges"].values()}
    kept = {name for name in scene["legend"] if still.marks[name]["role"] != "edge"}
    scene["legend"] = [name for name in still.marks if name in used | kept]
    if exercise["kind"] == "bridge":
        scene["meanings"] = scene["meanings"] | {outside: "fails"}
    return Still(still.film, scene)


def _answer(leaf: Leaf, exercise: Exercise) -> str:
    told = []
    if leaf.picture and "edges" in exercise and exercise["kind"] != "slack":
        still, edges = leaf.picture.still(leaf.picture.steps[0]), set(exercise["edges"])
        remove = edges & set(exercise["chosen"]) if exercise["kind"] == "move" else set()
        verb = {"move": "Add", "bridge": "Fail"}.get(exercise["kind"], "Take")
        parts = ((verb, edges - remove), ("Remove", remove))
        told += [literal(f"{word} {edge_names(still, some)}.") for word, some in parts if some]
    if "slack" in exercise:
        told.append(set_words(words_of(f"The drop in cost is {exercise['slack'].replace('-', '−')}.")))
    if exercise["kind"] == "worst":
        told.append(set_words(words_of(f"The worst cover lies at the crossing: {RATIO}.")))
    for option in exercise["options"]:
        if option["is_right"]:
            told += [f"\\textbf{{{set_words(option['answer'])}}}", set_words(option["reason"])]
    return "\n\n".join(["\\normalsize", *told])


def _plot(is_marked: bool) -> str:
    ratio, none = ratio_of(SCHEMES), Fraction(0)
    few, many = ratio.few, ratio.many
    t = (many.constant - few.constant) / (few.t - many.t)
    worst = _WORST.substitute(
        t=f"{float(t):.4f}", ratio=f"{float(ratio.value):.5f}", exact=ratio.value, share=t
    )
    ends = {
        f"{name}_{end}": f"{float(line.at(Fraction(share), none)):.5f}"
        for name, line in (("few", few), ("many", many))
        for share, end in enumerate(("start", "end"))
    }
    return _PLOT.substitute(ends, low=_LOW, high=_HIGH, worst=worst if is_marked else "")
