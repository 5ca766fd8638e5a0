"""Splitting delimited or typed text into rows of cells."""

import csv
import json
import re
from collections.abc import Iterator
from itertools import islice, pairwise

from twoecss.files.draft import MAX_LISTED_EDGES, Draft
from twoecss.files.messages import on_line

Row = tuple[int, list[str]]  # a line number and its cells

SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
_SAMPLE_LINES = 200
_QUOTED = r""""(?:[^"\\]|\\.)*+"|“[^”]*”|'[^']*'(?![^\s:])|‘[^’]*’"""
_GROUP = r"\([^()]*\)|\{[^{}]*\}"
_LINK = r"<?-{1,3}>|-{1,3}|[–—−→↔]"
_TOKEN = re.compile(rf"({_QUOTED})|((?:#|//)(?:\s.*|$))|((?:{_GROUP})(?!\S)|\S+)")
_OPAQUE = re.compile(rf"""(?<![^\s,;|])(?:"(?:[^"\\]|\\.)*+"|{_GROUP})|\s#\s.*""")
_IS_LINK = re.compile(_LINK).fullmatch
_NEEDS_CARE = re.compile(r"""["'“‘({#/:;,–—−→↔-]""").search
_COMMENT = re.compile(r"\s*(?:#(?![^\s#,;]+[,;\t]#)|%|//)").match


def split_rows(text: str, draft: Draft) -> tuple[list[Row], bool]:
    """The rows that hold anything, and whether a separator other than space made them."""
    hint = re.match(r'"?sep=(.)"?\n', text)  # Excel's own hint
    lines = list(islice(_content_lines(text, skip_first=bool(hint)), MAX_LISTED_EDGES + 100))
    draft.expect(0, len(lines) - 99)
    guess, plausible = ("space", ()) if draft.literal else _guess_separator(lines)
    if hint:
        guess = next((name for name, mark in SEPARATORS.items() if mark == hint[1]), guess)
    separator = draft.decide("separator", guess, (*plausible, "space"), sure=len(plausible) < 2)
    if separator == "space":
        return _typed_rows(lines, draft), False
    return _delimited_rows(lines, SEPARATORS[separator], draft), True


def _content_lines(text: str, skip_first: bool) -> Iterator[tuple[int, str]]:
    number, offset = 1, 0
    for found in re.finditer(r"(?m)^[^\S\n]*+\S.*", text):
        number += text.count("\n", offset, found.start())
        offset = found.start()
        if not _COMMENT(found[0]) and not (skip_first and number == 1):
            yield number, found[0]


def _guess_separator(lines: list[tuple[int, str]]) -> tuple[str, tuple[str, ...]]:
    """The likeliest separator, and all that split at least half of the lines."""
    sample = [_OPAQUE.sub("x", line).strip() for _, line in lines[:_SAMPLE_LINES]]
    sample = [line.rstrip(";,|") for line in sample if line.strip(";,| \t")]
    # "a: b, c" lists neighbours, and in "a b 1,5" the comma is part of a weight.
    typed = re.compile(r"[^\s,;|]+: .*|[^\s,;|]+ +[^\s,;|]+ +-?\d+,\d+").fullmatch
    scores = {
        name: sum(mark in line and not typed(line) for line in sample) for name, mark in SEPARATORS.items()
    }
    plausible = tuple(name for name, score in scores.items() if score and 2 * score >= len(sample))
    return max(plausible, key=scores.__getitem__, default="space"), plausible


def _delimited_rows(lines: list[tuple[int, str]], mark: str, draft: Draft) -> list[Row]:
    rows = []
    remaining = iter(lines)
    for number, line in remaining:
        if '"' in line:
            cells = _csv_cells(number, line, remaining, mark)
        else:
            cells = (re.sub(r"\s#\s.*", "", line) if " # " in line else line).split(mark)
        cells = [cell.strip() for cell in cells]
        if any(cells):
            rows.append((number, cells))
    if any("'" in line or "“" in line or "‘" in line for _, line in lines):
        rows = [
            (number, [cell if cell[:1] == '"' else unquote(cell) for cell in cells]) for number, cells in rows
        ]
    if len(rows) == 1 and all(re.search(_LINK, cell) for cell in rows[0][1] if cell):
        return _typed_rows([(rows[0][0], cell) for cell in rows[0][1] if cell], draft)  # "a-b, b-c, c-a"
    if any(len(cells) == 1 for _, cells in rows[1:]):
        return _with_typed_lines(rows, draft)
    return rows


def _with_typed_lines(rows: list[Row], draft: Draft) -> list[Row]:
    """Someone who types may change separators halfway. That is safe to follow if no name has a space."""
    first = next((at for at, (_, cells) in enumerate(rows) if len(cells) > 1), 0)
    if any(" " in cell for _, cells in rows if len(cells) > 1 for cell in cells[:2]):
        return rows
    mixed = rows[:first]
    for number, cells in rows[first:]:
        mixed += [(number, cells)] if len(cells) > 1 else _typed_line(number, cells[0], draft)
    return mixed


def _csv_cells(number: int, line: str, remaining: Iterator[tuple[int, str]], mark: str) -> list[str]:
    def record() -> Iterator[str]:
        yield line + "\n"
        yield from (more + "\n" for _, more in remaining)
        raise on_line(number, "a quotation mark is never closed")

    try:
        return next(csv.reader(record(), delimiter=mark, skipinitialspace=True))
    except csv.Error:
        raise on_line(number, "a quoted name is never closed, or is too long") from None


def _typed_rows(lines: list[tuple[int, str]], draft: Draft) -> list[Row]:
    rows = []
    for number, line in lines:
        if _NEEDS_CARE(line):
            rows += _typed_line(number, line, draft)
            draft.expect(0, len(rows))
        else:
            rows.append((number, line.split()))
    return rows


def _typed_line(number: int, line: str, draft: Draft) -> list[Row]:
    """Reads `a b`, `a - b - c`, `a-b`, `a,b` and `a: b c`. A node without edges is a row of no line, 0."""
    tokens: list[tuple[str, bool]] = []  # each with whether it was quoted
    for quoted, comment, bare in _TOKEN.findall(line.rstrip().rstrip(";,")):
        if bare.startswith('"'):
            raise on_line(number, "a quotation mark is never closed")
        if not comment:
            tokens.append((unquote(quoted), True) if quoted else (bare, False))
    if not tokens:
        return []
    names = [name for name, _ in tokens]
    if tokens[1:2] == [(":", False)] or (names[0].endswith(":") and not tokens[0][1]):
        head = names[0] if tokens[0][1] else names[0].removesuffix(":")
        listed = tokens[2:] if tokens[1:2] == [(":", False)] else tokens[1:]
        others = [part for name, quoted in listed for part in ([name] if quoted else name.split(",")) if part]
        return [(number, [head, other]) for other in others] or [(0, [head])]
    if len(tokens) == 1 and not tokens[0][1]:
        parts = re.split(r"([,;])" if re.search("[,;]", names[0]) else f"({_LINK})", names[0])
        if len(parts) > 1 and all(parts):
            return _chain(number, parts[::2], parts[1::2], draft)
    tokens = [(name if quoted else name.rstrip(",;"), quoted) for name, quoted in tokens]
    tokens = [(name, quoted) for name, quoted in tokens if name or quoted]
    links = [at for at, (name, quoted) in enumerate(tokens) if not quoted and _IS_LINK(name)]
    names = [name for name, _ in tokens]
    if not links:
        return [(number, names)] if names else []
    groups = [names[start + 1 : end] for start, end in pairwise([-1, *links, len(names)])]
    if not all(groups):
        raise on_line(number, "an edge needs two nodes, one on each side of the dash")
    # In "a - b 2.5" the number is a weight, but in "Gate 1 - Gate 2" it is part of a name.
    last = groups[-1]
    if len(groups[0]) == 1 and len(last) == 2 and re.fullmatch(r"[(\[]?[\d.,]+[)\]]?", last[1]):
        draft.notice("a number after the second name was ignored as a weight; quote names that end in one")
        last.pop()
    return _chain(number, [" ".join(group) for group in groups], [names[at] for at in links], draft)


def _chain(number: int, names: list[str], links: list[str], draft: Draft) -> list[Row]:
    if links[0] in ",;":
        return [(number, names)]
    draft.directed |= any(link in ("->", "-->", "→") for link in links)
    return [(number, [u, v]) for u, v in pairwise(names)]


def unquote(token: str) -> str:
    if len(token) < 2 or token[0] + token[-1] not in ('""', "''", "“”", "‘’"):
        return token
    inner = token[1:-1]
    if "\\" in inner:
        try:
            return str(json.loads('"' + (inner.replace("\\'", "'") if token[0] == "'" else inner) + '"'))
        except ValueError:
            pass  # backslashes that are not escapes stand for themselves
    return inner
