"""Rows as edges: which two columns hold the ends, and whether the other cells can be explained."""

import re
from collections.abc import Iterator
from itertools import chain, combinations

from twoecss.errors import InputError, shown
from twoecss.graphs.files.draft import WEIGHTS_IGNORED
from twoecss.graphs.files.messages import on_line
from twoecss.graphs.files.tables.model import CONFIRMED, Frame, Layout, Row, Table, is_number

_COLUMNS_TRIED = 5
_SAMPLE = 2000
_NO_END = re.compile(r"(?i)weight|cost|length|dist\w*|capacity|km|lat\w*|lon|longitude|type").fullmatch


def edge_layouts(table: Table, frame: Frame) -> Iterator[Layout]:
    if wanted := table.notes.options.get("columns"):
        found = re.fullmatch(r"([1-9]\d{0,3}), ?([1-9]\d{0,3})", wanted)
        if not found or found[1] == found[2]:
            raise InputError(f"columns must be two column numbers such as 2,3, not {shown(wanted)}")
        yield edges_in(table, frame, (int(found[1]) - 1, int(found[2]) - 1), 0)
    elif frame.ends:
        yield edges_in(table, frame, frame.ends, 0)
    else:
        for columns, merit in _likely_columns(table, frame):
            yield edges_in(table, frame, columns, merit)


def edges_in(table: Table, frame: Frame, columns: tuple[int, int], merit: int) -> Layout:
    layout = Layout("edge list" if table.separator else "list of pairs", "edges", [], merit, columns=columns)
    (first, second), needed = columns, max(columns) + 1
    literal = table.notes.literal
    declaring = set() if literal or not table.separator else _declaring_lines(frame.rows)
    for line, cells in frame.rows:
        if len(cells) >= needed and (literal or (cells[first] and cells[second])):
            layout.entries.append((cells[first], cells[second]))
        elif not line or line in declaring:
            layout.entries.append((cells[0],))
        elif len(cells) > needed and not (cells[first] or cells[second]):
            layout.notices.append("rows that name no node were skipped")
        elif not layout.fault:
            found = " ".join(cells[at] for at in columns if at < len(cells)).strip()
            has = f"only {shown(found)}" if found else "none"
            layout.fault = on_line(line, f"an edge needs two nodes, but this line has {has}")
    if declaring:
        layout.notices.append("a name alone on its line was read as a node")
    if not literal:
        _match_whole_numbers(layout)
    if wide := [row for row in frame.rows if len(row[1]) > 2]:
        _account_for_extras(table, frame, wide, layout, columns)
    return layout


def _declaring_lines(rows: list[Row]) -> set[int]:
    """A lone name declares a node before its first edge, or in a list above or below. Else it is half an edge."""
    lone = [at for at, (line, cells) in enumerate(rows) if line and cells and not any(cells[1:])]
    if not lone:
        return set()
    first_use = {
        cell: at for at, (_, cells) in reversed([*enumerate(rows)]) if any(cells[1:]) for cell in cells
    }
    if not first_use:
        return set()
    top, bottom = min(first_use.values()), max(set(range(len(rows))).difference(lone))
    return {
        rows[at][0]
        for at in lone
        if at < top
        or (len(rows[at][1]) == 1 and first_use.get(rows[at][1][0], -1) > at)
        or (at > bottom and (len(rows) - bottom > 2 or rows[at][1][0] not in first_use))
    }


def _match_whole_numbers(layout: Layout) -> None:
    """A data frame may write one column as 1 and the other as 1.0."""
    is_decimal = re.compile(r"\d+[.,]0+").fullmatch
    decimal = [all(len(ends) == 2 and is_decimal(ends[at]) for ends in layout.entries) for at in (0, 1)]
    if sum(decimal) == 1:
        layout.notices.append("names such as 1.0 were read as 1")
        layout.entries = [
            tuple(end.rstrip("0")[:-1] if cut else end for end, cut in zip(ends, decimal, strict=True))
            for ends in layout.entries
        ]


def _account_for_extras(
    table: Table, frame: Frame, wide: list[Row], layout: Layout, columns: tuple[int, int]
) -> None:
    extras = [
        (line, [cell for at, cell in enumerate(cells) if at not in columns and cell not in ("", "{}")])
        for line, cells in wide[:_SAMPLE]
    ]
    values = {cell for _, cells in extras for cell in cells}
    weights = {cell for cell in values if "weight" in cell or (is_number(cell) and columns[0] == 0)}
    layout.notices += [WEIGHTS_IGNORED] * bool(weights) + ["extra columns are ignored"] * (values != weights)
    if columns != (0, 1) and not frame.ends:
        layout.notices.append(f"the ends were taken from columns {columns[0] + 1} and {columns[1] + 1}")
    line, most = max(extras, key=lambda row: len(row[1]))
    if (
        not most
        or table.notes.literal
        or (frame.ends and max(len(row[1]) for row in wide) <= len(frame.header))
    ):
        return
    nodes = set(chain.from_iterable(layout.entries))
    after = {cell for _, cells in wide[:_SAMPLE] for cell in cells[max(columns) + 1 :] if cell}
    named = after & nodes
    widths = {sum(map(bool, cells)) for line, cells in frame.rows[:_SAMPLE] if line and any(cells[1:])}
    are_nodes = 2 * len(named) >= len(after) > 0
    if (
        (are_nodes and not all(map(is_number, named)))
        or (are_nodes and len(widths) > 1 and (len(widths) > 2 or len(most) > 1))
        or (len(widths) > 2 and not table.delimited and (table.loose or all(map(is_number, after))))
        or (len(most) > 2 and len(most) + 2 >= len(frame.rows) and not frame.header)
        or (table.loose and (table.chained or table.paired or table.headed) and columns == (0, 1))
    ):
        layout.sign = f"line {line} has cells left over, such as {shown(most[-1])}"
    elif are_nodes and any(len(ends) == 1 for ends in layout.entries) and len(wide) < 3:
        layout.merit -= 2
    elif len(widths) > 1 and (are_nodes or (table.loose and not all(map(is_number, after)))):
        layout.merit -= 2
        layout.doubt = f"line {line} has a cell that other lines lack, {shown(most[-1])}, and it was ignored"


def _likely_columns(table: Table, frame: Frame) -> Iterator[tuple[tuple[int, int], int]]:
    """The first two that hold anything; then, at a price, those behind a column that is no end."""
    rows = [cells for _, cells in frame.rows[:_SAMPLE] if any(cells[1:])]
    width = min(10, *map(len, rows), 10)
    values = {at: [cells[at] for cells in rows] for at in range(width)}
    filled = [at for at in values if any(values[at])][:_COLUMNS_TRIED]
    if len(rows) < 3 or len(filled) < 3:
        yield (filled[0], filled[1]) if len(rows) > 2 and len(filled) == 2 else (0, 1), 0
        return
    kinds = {at: _kind(values[at]) for at in filled}
    for a, b in combinations(filled, 2):
        ends = {*values[a], *values[b]}
        merit = -2 * (kinds[a] != kinds[b]) - 2 * ("decimal" in (kinds[a], kinds[b]))
        merit -= 3 * any(len(frame.header) == len(rows[0]) and _NO_END(frame.header[at]) for at in (a, b))
        # A column without a repeat only numbers the rows, unless the edges form one cycle.
        merit -= (
            2 * any(len(set(values[at])) == len(rows) for at in (a, b)) * (set(values[a]) != set(values[b]))
        )
        skipped = [values[at] for at in filled if at < b and at != a]
        if not skipped:
            yield (a, b), merit
        elif kinds[a] == kinds[b] != "decimal":
            labels = [_is_label(column, ends) for column in skipped]
            merit -= 2 * any(re.search("->|→|: ", column[0]) for column in skipped)
            if table.headed and (a, b) == (1, 2) and labels[0]:
                merit += CONFIRMED if _is_serial(skipped[0]) else CONFIRMED - 1
            yield (a, b), merit - sum(1 if is_label else 2 for is_label in labels)


def _kind(column: list[str]) -> str:
    if not all(map(is_number, column)):
        return "word"
    return "whole" if all(re.fullmatch(r"-?\d+([.,]0*)?", cell) for cell in column) else "decimal"


def _is_label(column: list[str], ends: set[str]) -> bool:
    """It names each row, or says the same of all."""
    distinct = set(column)
    if len(distinct) == len(column):
        return distinct.isdisjoint(ends) or (_is_serial(column) and not distinct <= ends)
    return len(distinct) == 1


def _is_serial(column: list[str]) -> bool:
    parts = [re.fullmatch(r"(\D*)([0-9]{1,9})", cell) for cell in column]
    return all(parts) and len({(part[1], int(part[2]) - at) for at, part in enumerate(parts) if part}) == 1
