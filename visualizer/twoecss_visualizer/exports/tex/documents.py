"""Whole documents: one picture on a page of its own size, and a deck with a slide for each step."""

from collections.abc import Iterable
from string import Template

from twoecss_visualizer.exports.geometry import point_of
from twoecss_visualizer.exports.still import Still
from twoecss_visualizer.exports.tex.details import auxiliary_text, ledger_text
from twoecss_visualizer.exports.tex.picture import Picture
from twoecss_visualizer.exports.tex.styles import NARROW_TYPE, POINTS_PER_CM, definitions, number
from twoecss_visualizer.exports.tex.text import literal, rich
from twoecss_visualizer.scenes import Film

# The room for a picture and the largest layout unit, in centimetres.
_ON_PAPER, _ON_SLIDE, _LARGEST_UNIT = (15.0, 19.0), (9.7, 5.5), 1.4
_LEAST_WIDTH = 10.0
_FOR_AUXILIARY = (7.2, 5.0)
# Sizes of a node's label on a slide, in points. Below the least, a slide shows only the part that its step is about.
_WANTED_TYPE, _LEAST_TYPE = 8.0, 6.0
_MOST_GROWTH, _STEP_MARGIN, _WIDEST_CROPPED = 1.6, 1.0, 250

PACKAGES = r"""\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{tikz}
\usetikzlibrary{backgrounds, shapes.geometric}"""

WORDS_BOX = r"""% Words of this width. They shrink if they would not fit.
\newsavebox{\wordsbox}
\newenvironment{words}[1]
  {\begin{lrbox}{\wordsbox}\begin{minipage}[b]{#1}\footnotesize\raggedright\setlength{\parskip}{1ex}}
  {\end{minipage}\end{lrbox}%
   \ifdim\ht\wordsbox>6.4cm \resizebox{!}{6.4cm}{\usebox{\wordsbox}}\else\usebox{\wordsbox}\fi}"""

_FIGURE = Template(r"""% A step of twoecss. Compile it with pdflatex, or copy the marked parts into your own document.
\documentclass{article}

% ---- For your preamble
$packages
% ----

\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}\begin{minipage}{${width}cm}\centering

% ---- The picture. In a figure environment, its colours and styles stay its own.
$definitions
$picture

% ---- Its legend and caption
{\sffamily\footnotesize\color{ecssMuted}
$legend
\par\smallskip
{\normalsize\bfseries\color{ecssInk}$heading\par}
$byline\par$warning$note}$details
% ----

\end{minipage}\end{lrbox}
% A page of the figure's own size.
\pdfpagewidth=\dimexpr\wd\figurebox+4mm\relax
\pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox+4mm\relax
\hoffset=\dimexpr2mm-1in\relax \voffset=\hoffset
\shipout\vbox{\box\figurebox}
\end{document}
""")

_DECK = Template(r"""% Steps of twoecss, one on each slide. Compile it with pdflatex.
\documentclass[aspectratio=169, t]{beamer}
$packages
$definitions

\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=4mm, text margin right=4mm}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{normal text}{fg=ecssInk}
\setbeamercolor{structure}{fg=ecssBlue}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
\setbeamerfont{framesubtitle}{size=\scriptsize, series=\mdseries}
\setbeamercolor{framesubtitle}{fg=ecssMuted}

$words_box

\begin{document}
$slides
\end{document}
""")

_SLIDE = Template(r"""
\begin{frame}{$heading}{$byline}
\begin{columns}[onlytextwidth, T]
\begin{column}{9.7cm}\centering
$picture

{\fontsize{7}{8}\selectfont\color{ecssMuted}
$legend
\par{\scriptsize\color{ecssInk}$warning}}
\end{column}
\begin{column}{5.3cm}
\begin{words}{5.3cm}
$words
{\scriptsize\color{ecssMuted}$note}
\end{words}
\end{column}
\end{columns}
\end{frame}
""")

_DETAILS = Template(r"""
\begin{frame}{$heading}{$byline}
\footnotesize
\begin{columns}[onlytextwidth, T]
$columns
\end{columns}
{\scriptsize\centering$warning}
\end{frame}
""")


def tikz_text(still: Still) -> str:
    unit = _unit(still.film, _ON_PAPER)
    picture = Picture(still, unit)
    parts = _parts(still, picture)
    left, _, right, _ = still.film["bounds"]
    details = _details(still, unit, picture.used)
    return _FIGURE.substitute(
        parts,
        details="".join(f"\n\\medskip{{\\sffamily\\small\n{text}}}" for text in details),
        packages=PACKAGES,
        definitions="\n".join(definitions(still, picture.used, unit)),
        width=number(max(_LEAST_WIDTH, (right - left) * unit + 0.1)),
    )


def growth_on_slide(film: Film) -> float:
    """By what factor nodes and tags should grow to be read from the back row."""
    return min(_MOST_GROWTH, _unit_for_type(film, _WANTED_TYPE) / _unit(film, _ON_SLIDE))


def beamer_text(stills: Iterable[Still]) -> str:
    slides: list[str] = []
    used: set[str] = set()
    for still in stills:
        unit, window = _view_on_slide(still)
        picture, explanation = Picture(still, unit, window), still.scene["explanation"]
        sums = [f"{{\\scriptsize {rich(row, still.film)}\\par}}" for row in explanation["inequality"]]
        words = "\n\n".join([rich(explanation["body"], still.film), *sums])
        parts = _parts(still, picture)
        if window:
            parts["picture"] = f"\\resizebox{{{_ON_SLIDE[0]}cm}}{{!}}{{%\n{parts['picture']}}}"
        slides.append(_SLIDE.substitute(parts, words=words))
        used |= picture.used
        if details := _details(still, unit, used):
            columns = (
                f"\\begin{{column}}{{{1 / len(details):g}\\textwidth}}\\centering\n{text}\n\\end{{column}}"
                for text in details
            )
            slides.append(_DETAILS.substitute(parts, columns="\n".join(columns)))
    styles = "\n".join(definitions(still, used, unit))
    return _DECK.substitute(
        packages=PACKAGES, definitions=styles, words_box=WORDS_BOX, slides="".join(slides)
    )


def _details(still: Still, unit: float, used: set[str]) -> list[str]:
    return list(filter(None, [auxiliary_text(still, unit, _FOR_AUXILIARY, used), ledger_text(still)]))


def _unit(film: Film, room: tuple[float, float]) -> float:
    left, bottom, right, top = film["bounds"]
    return float(f"{min(_LARGEST_UNIT, room[0] / (right - left), room[1] / (top - bottom)):.3g}")


def _unit_for_type(film: Film, points: float) -> float:
    return round(points / (NARROW_TYPE * film["styles"]["sizes"]["node_text"] * POINTS_PER_CM), 3)


def _view_on_slide(still: Still) -> tuple[float, list[float] | None]:
    """The unit, which is the same for a whole deck, and the part to show unless all of it is legible."""
    film = still.film
    whole, unit = _unit(film, _ON_SLIDE), _unit_for_type(film, _WANTED_TYPE)
    # TeX cannot measure a picture that is metres wide.
    if whole >= _unit_for_type(film, _LEAST_TYPE) or _ON_SLIDE[0] * unit / whole > _WIDEST_CROPPED:
        return whole, None
    left, bottom, right, top = film["bounds"]
    if points := [point_of(film, node) for node in still.subject()]:
        xs, ys = [point.real for point in points], [point.imag for point in points]
        left, bottom = max(left, min(xs) - _STEP_MARGIN), max(bottom, min(ys) - _STEP_MARGIN)
        right, top = min(right, max(xs) + _STEP_MARGIN), min(top, max(ys) + _STEP_MARGIN)
    shown = min(unit, _ON_SLIDE[0] / (right - left), _ON_SLIDE[1] / (top - bottom))
    x, y, across, up = (left + right) / 2, (bottom + top) / 2, *(side / shown / 2 for side in _ON_SLIDE)
    return unit, [x - across, y - up, x + across, y + up]


def _parts(still: Still, picture: Picture) -> dict[str, str]:
    warning, note = still.film["warning"], still.film["note"]
    return {
        "picture": "\n".join(picture.lines()),
        "legend": "\n".join(picture.legend()),
        "heading": literal(still.heading()),
        "byline": literal(still.byline()),
        "warning": f"\n{{\\bfseries {literal(warning)}\\par}}" if warning else "",
        "note": f"\\par {literal(note)}\\par" if note else "",
    }
