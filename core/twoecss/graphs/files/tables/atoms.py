"""Cutting lines at all their punctuation, so that `e1 = (a, b)`, `a-b: 5` or `a: b (5)` become plain rows.

Names recur and punctuation does not belong to them: that alone decides where a space or a hyphen cuts.
"""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from twoecss.graphs.files.draft import WEIGHTS_IGNORED, Draft
from twoecss.graphs.files.tables.model import Line, Table, is_number
from twoecss.graphs.files.tables.typed import unquote

_WORD = r"""(?:(?<![\w)\]>-])[-−](?=\d|inf))?[\w∞](?:[\w∞'’#+]|\.(?=\w)|(?<=\d)\.(?=[\s\]])|-(?=\w))*+"""
_PHRASE = re.compile(rf"""("[^",;]*"|“[^”]*”|(?<!\w)'[^']*'|‘[^’]*’|{_WORD}(?: {_WORD})*+)""")
_LIST_NUMBER = re.compile(r"\A\s*(\d+)[.)]\s+")
_WEIGHT_ON_LINK = re.compile(r"\s<?-+[\[(]?[\d.]+[\])]?-+(>?)\s")
_COMMENT = re.compile(r"\s(?:#|//)\s.*")
_IS_LINK = re.compile(r"[-–—−→↔~]|=>").search
_LONE_NUMBER = re.compile(r"(?<!\S)(-?\d[\d.]*)(?!\S)")
_INNER_HYPHEN = re.compile("(?<=.)-")
_IS_HEAD = re.compile(r"[:=|](?!>)").search
_MOST = 0.8


class _Cut(NamedTuple):
    line: int
    cells: list[str]
    joints: tuple[str, ...]  # joints[i] stands before cells[i]


def loose_table(lines: list[Line], notes: Draft) -> Table:
    if _mostly(bool(_LIST_NUMBER.match(line)) for _, line in lines[1:]):
        lines = [(number, _LIST_NUMBER.sub(r"\1: ", line)) for number, line in lines]
    cuts = [cut for number, line in lines if (cut := _cut(number, line, notes)).cells]
    cuts = _without_fillers(_items(_split_hyphens(_split_phrases(cuts))), notes)
    links = {
        joints: [at for at, joint in enumerate(joints) if at and _IS_LINK(joint)]
        for joints in _patterns(cuts)
    }
    chained = any(len(found) > 1 for found in links.values())
    notes.directed |= any(re.search("(?<![<-])-*[>→]", joint) for cut in cuts[-9:] for joint in cut.joints)
    starts = {joints: found[0] - 1 if found else 0 for joints, found in links.items()}
    if not chained and _mostly(starts[cut.joints] > 0 for cut in cuts):
        notes.notice("what stands before each edge was read as its name")
        cuts = [_part(cut, starts[cut.joints], len(cut.cells)) for cut in cuts]
    stripped = {joints: [joint.strip() for joint in joints[:5]] for joints in _patterns(cuts)}
    joints = [stripped[cut.joints] for cut in cuts]
    return Table(
        [(cut.line, cut.cells) for cut in cuts],
        notes,
        "punctuation",
        loose=True,
        headed=_mostly(bool(_IS_HEAD(each[1])) for each in joints if len(each) > 1),
        chained=chained,
        paired=_mostly(each[2] == each[4] != each[3] for each in joints if len(each) > 4),
    )


def _patterns(cuts: list[_Cut]) -> set[tuple[str, ...]]:
    """Most lines share their punctuation, so it is looked at once for all of them."""
    return {cut.joints for cut in cuts}


def _mostly(truths: Iterable[bool]) -> bool:
    counted = Counter(truths)
    return counted[True] >= _MOST * counted.total() > 0


def _cut(number: int, line: str, notes: Draft) -> _Cut:
    line, weights = _WEIGHT_ON_LINK.subn(r" -\1 ", _COMMENT.sub("", line))
    if weights:
        notes.notice(WEIGHTS_IGNORED)
    parts = _PHRASE.split(line)
    return _Cut(number, parts[1::2], tuple(parts[:-1:2]))


def _part(cut: _Cut, start: int, end: int) -> _Cut:
    return _Cut(cut.line, cut.cells[start:end], cut.joints[start:end])


def _split(cuts: list[_Cut], pieces: dict[str, list[str]], between: str) -> list[_Cut]:
    if not pieces:
        return cuts
    split = []
    for line, cells, joints in cuts:
        all_parts: list[str] = []
        all_joints: list[str] = []
        for cell, joint in zip(cells, joints, strict=True):
            parts = pieces.get(cell, (cell,))
            all_parts += parts
            all_joints += (joint,) + (between,) * (len(parts) - 1)
        split.append(_Cut(line, all_parts, tuple(all_joints)))
    return split


def _compounds(cuts: list[_Cut], mark: str, *, numbered: bool | None = None) -> list[str]:
    """The cells with `mark` inside, unless they are names: those recur, and their parts do not stand alone."""
    uses = Counter(chain.from_iterable(cut.cells for cut in cuts))
    found = [
        cell
        for cell in uses
        if mark in cell[1:]
        and cell == unquote(cell)
        and not is_number(cell)
        and (numbered is None or numbered == any(map(is_number, cell.split())))
    ]
    as_names = sum(
        uses[cell]
        for cell in found
        if uses[cell] > 1 and (first := cell.split(mark)[0]) not in uses and not is_number(first)
    )
    return [] if as_names >= 0.7 * sum(map(uses.__getitem__, found)) else found


def _split_phrases(cuts: list[_Cut]) -> list[_Cut]:
    numbers = {
        cell: [part.strip() for part in _LONE_NUMBER.split(cell) if part.strip()]
        for cell in _compounds(cuts, " ", numbered=True)
    }
    cuts = _split(cuts, numbers, " ")
    return _split(cuts, {cell: cell.split() for cell in _compounds(cuts, " ", numbered=False)}, " ")


def _split_hyphens(cuts: list[_Cut]) -> list[_Cut]:
    linked = {joints for joints in _patterns(cuts) if any(map(_IS_LINK, joints[1:]))}
    if not _mostly(cut.joints in linked for cut in cuts):
        cuts = _split(cuts, {cell: _INNER_HYPHEN.split(cell) for cell in _compounds(cuts, "-")}, "-")
    cells = set(chain.from_iterable(cut.cells for cut in cuts))
    return _split(cuts, {cell: [bare] for cell in cells if (bare := unquote(cell)) != cell}, "")


def _items(cuts: list[_Cut]) -> list[_Cut]:
    """Lines that repeat one pattern, as `a-b 1, b-c 2` does, give a row for each repeat."""
    longest = max(cuts, key=lambda cut: len(cut.cells), default=None)
    if longest is None:
        return cuts
    for size in range(2, min(6, len(longest.cells) // 2 + 1)):
        pattern, between = longest.joints[1:size], longest.joints[size]
        if _squeezed(between) in map(_squeezed, pattern):
            continue
        fitting = [_repeats(cut, pattern) for cut in cuts]
        if all(fitting[2:]) and _repeats(longest, pattern):
            return [
                item
                for cut, fits in zip(cuts, fitting, strict=True)
                for item in (
                    [_part(cut, at, at + size) for at in range(0, len(cut.cells), size)] if fits else [cut]
                )
            ]
    return cuts


def _squeezed(joint: str) -> str:
    return joint.strip() or ("  " if len(joint) > 1 else joint)


def _repeats(cut: _Cut, pattern: tuple[str, ...]) -> bool:
    size = len(pattern) + 1
    return len(cut.cells) % size == 0 and all(
        _squeezed(joint) == _squeezed(pattern[at % size - 1])
        for at, joint in enumerate(cut.joints)
        if at % size
    )


def _is_head(word: str, cuts: list[_Cut]) -> bool:
    """A node that is joined to all others is on every line too, but on its own line it comes first."""
    places = [cut.cells.index(word) for cut in cuts if word in cut.cells]
    return (
        places.count(min(places)) == 1 and min(places) < 2 and not _mostly(map(is_number, cuts[-1].cells[:1]))
    )


def _without_fillers(cuts: list[_Cut], notes: Draft) -> list[_Cut]:
    """A word in the same place on every line, as in `edge a b` or `a to b, 5 km`, is no node."""
    long = [cut.cells for cut in cuts[1:] if len(cut.cells) > 2]
    if len(long) < max(2, len(cuts) / 4):
        return cuts
    fillers = set()
    for word in {*long[0][:12], *long[len(long) // 2][:12], long[0][-1]}:
        having = [cells for cells in long if word in cells]
        places = {cells.index(word) for cells in having}, {cells[::-1].index(word) for cells in having}
        is_word = word.isalpha() and (len(word) > 1 or places[0] == {0})
        if (
            is_word
            and min(map(len, places)) == 1
            and len(having) >= _MOST * len(long)
            and not _is_head(word, cuts)
        ):
            fillers.add(word)
    if not fillers:
        return cuts
    notes.notice(f"words that every line repeats were skipped: {', '.join(sorted(fillers))}")
    kept = []
    for line, cells, joints in cuts:
        kept_cells, kept_joints, carried = [], [], ""
        for at, (cell, joint) in enumerate(zip(cells, joints, strict=True)):
            if cell in fillers and (len(cell) > 1 or not at):
                carried = carried or joint
            else:
                kept_cells.append(cell)
                kept_joints.append(carried + joint)
                carried = ""
        kept += [_Cut(line, kept_cells, tuple(kept_joints))] if kept_cells else []
    return kept
