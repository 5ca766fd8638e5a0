"""Lines as people type them: `a b`, `a - b - c`, `a-b`, `a,b` and `a: b c`."""

import json
import re
from itertools import pairwise

from twoecss.graphs.files.draft import WEIGHTS_IGNORED, Draft
from twoecss.graphs.files.messages import on_line
from twoecss.graphs.files.tables.model import Line, Row

_Token = tuple[str, bool]  # with whether it was quoted

LINK = r"<?-{1,3}>|-{1,3}|[–—−→↔]"
GROUP = r"\([^()]*\)|\{[^{}]*\}"
_QUOTED = r""""(?:[^"\\]|\\.)*+"|“[^”]*”|'[^']*'(?![^\s:,;])|‘[^’]*’"""
_TOKEN = re.compile(rf"({_QUOTED})|((?:#|//)(?:\s.*|$))|((?:{GROUP})(?!\S)|\S+)")
_IS_LINK = re.compile(LINK).fullmatch
_NEEDS_CARE = re.compile(r"""["'“‘({#/:;,–—−→↔-]""").search
_HYPHENATED_WORDS = re.compile(r"\w[\w.-]*+(?:[ \t]++\w[\w.-]*+)++").fullmatch
_PLAIN_EDGE = re.compile(r"(\w+)( ?)(--?>?)\2(\w+)").fullmatch
_WITH_WEIGHT = re.compile(r"(.+) [(\[]?[\d.,]+[)\]]?").fullmatch


def typed_rows(lines: list[Line], draft: Draft) -> list[Row]:
    rows = []
    for number, line in lines:
        if not _NEEDS_CARE(line) or _HYPHENATED_WORDS(line):
            rows.append((number, line.split()))
        elif plain := _PLAIN_EDGE(line):
            rows.append((number, [plain[1], plain[4]]))
            draft.directed |= ">" in plain[3]
        else:
            rows += typed_line(number, line, draft)
            draft.expect(0, len(rows))
    return rows if draft.literal else _without_weights(rows, draft)


def typed_line(number: int, line: str, draft: Draft) -> list[Row]:
    tokens = _tokens(number, line)
    if not tokens:
        return []
    (first, is_quoted), rest = tokens[0], tokens[1:]
    if rest[:1] == [(":", False)]:
        return _neighbours(number, first, rest[1:])
    if first.endswith(":") and not is_quoted:
        return _neighbours(number, first[:-1], rest)
    if not rest and not is_quoted:
        if re.search("[,;]", first):
            return [(number, re.split("[,;]", first))]
        parts = re.split(f"({LINK})", first)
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
    return _chain(number, [" ".join(group) for group in groups], [names[at] for at in links], draft)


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


def _tokens(number: int, line: str) -> list[_Token]:
    tokens = []
    for quoted, comment, bare in _TOKEN.findall(line.rstrip().rstrip(";,")):
        if bare.startswith('"'):
            raise on_line(number, "a quotation mark is never closed")
        if not comment:
            tokens.append((unquote(quoted), True) if quoted else (bare, False))
    return tokens


def _neighbours(number: int, node: str, listed: list[_Token]) -> list[Row]:
    others = [part for name, quoted in listed for part in ([name] if quoted else name.split(",")) if part]
    return [(number, [node, other]) for other in others] or [(0, [node])]


def _chain(number: int, names: list[str], links: list[str], draft: Draft) -> list[Row]:
    draft.directed |= any(link in ("->", "-->", "→") for link in links)
    return [(number, [u, v]) for u, v in pairwise(names)]


def _without_weights(rows: list[Row], draft: Draft) -> list[Row]:
    """In "a - b 2.5" the number is a weight, unless names on the left end in numbers too."""
    if not rows or not all(len(cells) == 2 and _WITH_WEIGHT(cells[1]) for _, cells in rows):
        return rows
    lefts = {cells[0] for _, cells in rows}
    bare = [(line, [u, v.rpartition(" ")[0]]) for line, (u, v) in rows]
    if any(map(_WITH_WEIGHT, lefts)) or lefts.isdisjoint(cells[1] for _, cells in bare):
        return rows
    draft.notice(WEIGHTS_IGNORED)
    return bare
