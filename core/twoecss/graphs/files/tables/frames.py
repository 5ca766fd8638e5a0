"""What may stand above and below the rows of a graph: titles, a header, counts, a table of nodes, an end mark."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from twoecss.errors import InputError, shown
from twoecss.graphs.files.document import as_point
from twoecss.graphs.files.tables.model import CONFIRMED, Counts, Frame, Row, Table, is_number, is_whole

_MOST_ROWS_ABOVE = 8
_MANY_ROWS = 1000  # from here on, counts that are far too small are not worth a try
_NOUN = "(?:node|vertex|id|name|label|bus|city|station|no|number)"
_END_COLUMNS = [
    (re.compile(f"{_NOUN}?(?:{first}){_NOUN}*"), re.compile(f"{_NOUN}?(?:{second}){_NOUN}*"))
    for first, second in (
        (
            "source|src|from|origin|start|tail|von|quelle|fbus",
            "target|tgt|dst|dest|destination|to|end|head|nach|ziel|tbus",
        ),
        ("u", "v"),
        ("i", "j"),
        (r"[a-z]{2,}[1a]", r"[a-z]{2,}[2b]"),
    )
]
_NAMES_A_FIRST_END = re.compile("|".join(first.pattern for first, _ in _END_COLUMNS)).fullmatch
_PUNCTUATION = re.compile(r"[\W_]")
_COLUMN_NAME = re.compile(r"(?i)nodes?|vertex|neighbou?rs?|edges?|links?|list|weight|graph|network").fullmatch
_END_MARK = re.compile(r"(?i)-1|0|eof|end").fullmatch
_TOTAL = re.compile(r"(?i)(?:grand )?totals?:?|sum").fullmatch


def frames(table: Table) -> Iterator[Frame]:
    """The likeliest first. With the option `first-line`, only those that agree with it."""
    wanted = table.notes.options.get("first-line")
    rows, notices = table.rows, list[str]()
    uses = Counter(chain.from_iterable(cells for _, cells in rows))
    if table.separator and len(rows) > 3 and _is_closing(rows, uses):
        rows, notices = rows[:-1], [f"line {rows[-1][0]} only closes the list, and was skipped"]
    found = [frame for frame in _tops(table, rows, uses, wanted) if wanted in (None, frame.first_line)]
    if not found and wanted == "counts":
        raise InputError("the first line does not hold node and edge counts")
    for frame in found:
        frame.notices += notices
        yield frame
        if table.separator and not frame.nodes and (listing := _below_node_list(frame, uses)):
            yield listing


def _tops(table: Table, rows: list[Row], uses: Counter[str], wanted: str | None) -> Iterator[Frame]:
    above, ends = _rows_above(table, rows, uses)
    if wanted == "edge" or not (table.separator or ends or wanted):
        yield Frame(rows)
        return
    plain = _below_header(rows, max(above, wanted == "header"), ends)
    rest = rows[above:]
    counted = [*_below_counts(rest, uses)] if len(rest) > 2 or wanted else []
    if counted and _looks_like_counts(rest, uses):
        plain.sign = f"line {rest[0][0]} looks like counts that do not fit the rest"
        plain.merit -= 1
    yield plain
    if len(rest) > _MANY_ROWS and not (wanted or plain.sign):
        counted = [
            frame for frame in counted if max(count or 0 for count in frame.counts or ()) > len(rest) / 3
        ]
    for frame in counted:
        frame.notices += ["the title was skipped"] * bool(above)
        yield frame
    if len(rest) < 4 or ends:
        return
    first = rest[0][1]
    is_numbering = first == [str(at) for at in range(len(first))] and len(first) == len(rest[-1][1]) > 1
    if table.delimited and not above and is_numbering:
        yield replace(
            _below_header(rows, 1, None), merit=-1 if uses["0"] > 1 else 0
        )  # as pandas numbers them
        if any(cells[:2] == first[:2] for _, cells in rest[1:]):
            plain.merit -= 1
            yield _below_header(rows, 1, None)
    elif _is_prose(first, rest, uses):
        yield replace(_below_header(rows, above + 1, None), merit=-1)


def _below_header(rows: list[Row], above: int, ends: tuple[int, int] | None) -> Frame:
    if not above:
        return Frame(rows)
    line, header = rows[above - 1]
    notice = f"the header on line {line}{' and the title above it were' if above > 1 else ' was'} skipped"
    body = [row for row in rows[above:] if row[1] != header or is_number(header[0])]
    if all(len(cells) == len(header) + 1 for _, cells in body):
        ends = None  # R and pandas print no name above the row numbers
    return Frame(body, "header", notices=[notice], header=header, ends=ends)


def _is_prose(cells: list[str], rows: list[Row], uses: Counter[str]) -> bool:
    """A title may happen to hold the name of a node."""
    words = [cell for cell in cells if uses[cell] == 1 and len(cell) > 1 and not is_number(cell)]
    is_numeric = all(is_number(cell) for _, cells in rows[-3:] for cell in cells if cell)
    return bool(words) and (is_numeric or len(words) > 1 or any(map(_COLUMN_NAME, words)))


def _is_closing(rows: list[Row], uses: Counter[str]) -> bool:
    line, filled = rows[-1][0], [cell for cell in rows[-1][1] if cell]
    if not line or not filled:
        return False
    if _TOTAL(filled[0]):
        return uses[filled[0]] == 1
    if len(set(filled)) == 1 and _END_MARK(filled[0]):
        return len(filled) > 1 or uses[filled[0]] == 1
    is_foreign = all(uses[cell] == 1 and not is_number(cell) for cell in filled[:2])
    return (
        is_foreign and len(filled) > 1 and all(is_number(cell) for row in rows[-4:-1] for cell in row[1][:2])
    )


def _rows_above(table: Table, rows: list[Row], uses: Counter[str]) -> tuple[int, tuple[int, int] | None]:
    """How many rows are titles or a header, and the columns that the header names as ends."""
    width = Counter(sum(map(bool, cells)) for _, cells in rows[-50:]).most_common(1)[0][0]
    numeric = all(is_number(cell) for _, cells in rows[-2:] for cell in cells[:2])
    above = 0
    for at, (line, cells) in enumerate(rows[:_MOST_ROWS_ABOVE]):
        is_edge_above = at > above and all(uses[cell] > 1 for cell in rows[at - 1][1][:2])
        if (columns := named_ends(cells)) and _is_header(cells, columns, rows, uses) and not is_edge_above:
            return at + 1, columns
        if len(cells) > 2 and not cells[0] and all(cells[1:3]) and _is_indexed(rows[at + 1 : at + 2]):
            return at + 1, (1, 2) if len(cells) == 3 or is_number(cells[1]) else None  # a data frame's index
        filled = [cell for cell in cells if cell]
        # A row whose names occur nowhere else is no part of a connected graph.
        foreign = (
            (line or (at == 0 and rows[-1][0]))
            and all(uses[cell] == 1 for cell in filled[:2])
            and not all(map(is_number, filled))
        )
        stands_apart = len(rows) > at + 3 and rows[at + 1][0] - line > 1 >= rows[at + 3][0] - rows[at + 2][0]
        unlike = (
            table.delimited
            or numeric
            or stands_apart
            or len(filled) != width
            or any(map(_COLUMN_NAME, filled))
        )
        unlike |= not any(map(is_number, filled)) and all(any(map(is_number, row[1])) for row in rows[-3:])
        if above == at and foreign and unlike and len(rows) - at > 3:
            above += 1
            if len(filled) == width and (table.delimited or not numeric) and not stands_apart:
                break
    return above, None


def _is_indexed(rows: list[Row]) -> bool:
    return any(cells[:1] in (["0"], ["1"]) for _, cells in rows)


def _is_header(cells: list[str], ends: tuple[int, int], rows: list[Row], uses: Counter[str]) -> bool:
    """Column names are not the names of nodes."""
    # Files joined end to end repeat their header.
    is_certain = cells[ends[0]].lower() in ("source", "from")
    repeats = sum(other == cells for _, other in rows) if is_certain else 1
    return all(uses[cells[end]] == repeats for end in ends) and (is_certain or len(rows) > 3)


def named_ends(cells: list[str]) -> tuple[int, int] | None:
    words = [_PUNCTUATION.sub("", cell.lower()) for cell in cells[:50]]
    if not any(map(_NAMES_A_FIRST_END, words)):
        return None
    for patterns in _END_COLUMNS:
        u, v = (
            next((at for at, word in enumerate(words) if is_end.fullmatch(word)), None) for is_end in patterns
        )
        if (
            u is not None
            and v is not None
            and (patterns != _END_COLUMNS[-1] or words[u][:-1] == words[v][:-1])
        ):
            return u, v
    return None


def _numbers(row: Row) -> list[int]:
    filled = [cell for cell in row[1] if cell]
    return [int(cell) for cell in filled] if row[0] and all(map(is_whole, filled)) else []


def _below_counts(rows: list[Row], uses: Counter[str]) -> Iterator[Frame]:
    """Below `n`, `m`, `n m`, `m n`, Matrix Market's `n n m` or METIS's `n m fmt`, on one line or two."""
    readings: list[tuple[int, Counts]] = []
    match _numbers(rows[0]) if rows else []:
        case [count]:
            readings = [(1, (count, None)), (1, (None, count))]
            if len(rows) > 3 and len(second := _numbers(rows[1])) in (1, 2):
                pair = (count, second[0]) if len(second) == 1 else (second[0], second[1])
                readings += [(2, pair)] * (len(second) == 1 or count == 1)  # 1 is the number of graphs
        case [nodes, edges]:
            readings = [(1, (nodes, edges))]
            if nodes > edges and uses[str(nodes)] == 1:
                readings.append((1, (edges, nodes)))
        case [nodes, again, edges] if nodes == again and edges > 1:
            readings = [(1, (nodes, edges))]
        case [nodes, edges, code, *more] if len(more) < 2 and set(str(code)) <= {"0", "1"}:
            readings = [(1, (nodes, edges))]
    for skipped, counts in readings:
        what = "a count" if None in counts else "node and edge counts"
        yield Frame(rows[skipped:], "counts", notices=[f"the first line was read as {what}"], counts=counts)


def _looks_like_counts(rows: list[Row], uses: Counter[str]) -> bool:
    """One of two numbers is right, and the other is not the name of a node."""
    numbers = _numbers(rows[0])
    if len(numbers) != 2 or numbers[1] < numbers[0] or uses[str(numbers[1])] > 1:
        return False
    nodes, edges = numbers
    named = len({cell for _, cells in rows[1:] for cell in cells[:2]})
    is_narrower = all(len(cells) > 2 for _, cells in rows[1:])
    return is_narrower or nodes == named or (named < nodes and len(rows) - 1 in (edges, 2 * edges))


def _below_node_list(frame: Frame, uses: Counter[str]) -> Frame | None:
    """The nodes come first: on one line, or each on its own with a name or coordinates."""
    rows = frame.rows
    if len(rows) < 4 or not all(cells and cells[0] for _, cells in rows) or uses[rows[0][1][0]] == 1:
        return None
    first = [cell for cell in rows[0][1] if cell]
    if (
        len(first) > 2
        and len(set(first)) == len(first)
        and all(len(cells) < len(first) for _, cells in rows[1:])
    ):
        if set(first) == {cell for _, cells in rows[1:] for cell in cells[:2]}:
            notices = [*frame.notices, f"line {rows[0][0]} was read as the list of nodes"]
            nodes = dict.fromkeys(first, (None, None))
            return replace(frame, rows=rows[1:], merit=frame.merit - 1, notices=notices, nodes=dict(nodes))
        return None
    listed: dict[str, list[str]] = {}
    for _, cells in rows:
        if cells[0] in listed or (listed and named_ends(cells)):
            break
        listed[cells[0]] = [cell for cell in cells[1:] if cell]
    rest = rows[len(listed) :]
    ends = named_ends(rest[0][1]) if rest else None
    rest = rest[1:] if ends else rest
    described = [more for node, more in listed.items() if more and (more[0] == node or more[0] not in listed)]
    is_wider = bool(rest) and all(len(more) >= len(rest[-1][1]) for more in listed.values())
    if len(rest) < 3 or not (2 * len(described) > len(listed) or is_wider):
        return None
    if {cells[at] for _, cells in rest for at in ends or (0, 1) if at < len(cells)} != listed.keys():
        return None
    told = f"the lines up to {rows[len(listed) - 1][0]} were read as nodes, such as {shown(rows[0][1][0])}"
    return replace(
        frame,
        rows=rest,
        merit=frame.merit + CONFIRMED,
        notices=[*frame.notices, told],
        header=rows[len(listed)][1] if ends else [],
        ends=ends,
        nodes={
            node: (" ".join(cell for cell in more if not is_number(cell)) or None, as_point(more[-2:]))
            for node, more in listed.items()
        },
    )
