"""The exports without a picture: the solution, the ledger and the trace. They work at any size."""

import csv
import io
from dataclasses import replace
from fractions import Fraction
from xml.sax.saxutils import escape

from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument, edge_list_text, graphml_text
from twoecss.trace.names import node_names
from twoecss.trace.replay import Replay
from twoecss.trace.storage import trace_bytes
from twoecss_visualizer.explanations import plain_text
from twoecss_visualizer.exports.request import Request, with_positions
from twoecss_visualizer.scenes.credits import ledger_table
from twoecss_visualizer.scenes.model import Target
from twoecss_visualizer.scenes.warning import warning_of

_COLUMNS = ("step", "kind", "case", "scheme", "cost", "side", "entry", "at", "amount", "decimal")
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def solution_list(request: Request) -> str:
    text, warning = edge_list_text(_solution(request)), _warning(request)
    # Last, since a first line may say how the list is to be read.
    return f"{text}# {warning}\n" if warning else text


def solution_graphml(request: Request) -> str:
    text, warning = graphml_text(_solution(request)), _warning(request)
    return text.replace("  <key ", f"  <desc>{escape(warning)}</desc>\n  <key ", 1) if warning else text


def _warning(request: Request) -> str:
    """On one line: it may hold the user's own words."""
    return "".join(char if char.isprintable() else " " for char in warning_of(request.trace) or "")


def _solution(request: Request) -> GraphDocument:
    """The graph of the run's solution or, for one step, of S in the problem in hand after it."""
    trace = request.trace
    if isinstance(request.steps, range):
        raise InputError("a solution belongs to one step, not to a range")
    whole = GraphDocument.from_records(trace["graph"], {})
    positions = {**request.laid_out, **request.dragged} or whole.positions
    if request.steps is None:
        if trace["result"] is None:
            raise InputError(
                f"this run has no solution, since it stopped: {trace['steps'][-1]['facts']['message']}"
            )
        edges = tuple(whole.edges[edge] for edge in trace["result"]["edges"])
        return replace(whole, edges=edges, positions=positions)
    state, names = Replay(trace).seek(request.steps), node_names(trace)
    index = {node: rank for rank, node in enumerate(sorted(state.graph.adj))}
    return GraphDocument(
        tuple(names[node] for node in index),
        tuple((index[u], index[v]) for u, v in (state.graph.ends[edge] for edge in sorted(state.solution))),
        {rank: positions[node] for node, rank in index.items() if node in positions},
    )


def ledger_text(request: Request) -> str:
    """The rows of every ledger among the steps. The two sides of each step have the same sum."""
    names, replay, warning = node_names(request.trace), Replay(request.trace), _warning(request)

    def place(target: Target) -> str:
        edges = [target["edge"]] if "edge" in target else target.get("edges", [])
        if edges:
            return ", ".join("–".join(names[end] for end in replay.graph.ends[edge]) for edge in edges)
        return ", ".join(names[node] for node in target.get("nodes", ()))

    text = io.StringIO()
    text.write("\ufeff")  # without it, Excel does not read UTF-8
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow((*_COLUMNS, "warning") if warning else _COLUMNS)
    for index in request.span:
        step = request.trace["steps"][index]
        if "ledger" not in step:
            continue
        # A payment's case is that of the plan that it carries out.
        case = step.get("case") or request.trace["steps"][step.get("of", index)].get("case", "")
        for side in ledger_table(step, replay.seek(index)) or ():
            for row in side["rows"]:
                words = (side["title"], plain_text(row["label"]), place(row.get("target", {})))
                amounts = (row["amount"], round(float(Fraction(row["amount"])), 6))
                writer.writerow(
                    (
                        index,
                        step["kind"],
                        as_text(case),
                        step["scheme"],
                        step["cost"],
                        *map(as_text, words),
                        *amounts,
                        *filter(None, [warning]),
                    )
                )
    return text.getvalue()


def as_text(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(_FORMULA_STARTS) else cell


def trace_text(request: Request) -> str:
    """With the nodes where the user left them, if any was dragged."""
    if request.steps is not None:
        raise InputError("a trace holds the whole run; leave out the steps")
    trace = request.trace
    if request.dragged:
        trace = with_positions(trace, {**request.laid_out, **request.dragged})
    return trace_bytes(trace).decode()
