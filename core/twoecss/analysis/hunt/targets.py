"""What a hunt is after, and where its find shows that."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from twoecss.algorithm.credit_values import VALUES, edited_schemes
from twoecss.algorithm.rules import Rules
from twoecss.analysis.hunt import HuntProgress
from twoecss.analysis.hunt.trials import WORST_RATIO, shows_a_bug
from twoecss.analysis.repricing import priced_run
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss.graphs.generators.documents import as_graph
from twoecss.graphs.running import trace_document
from twoecss.structures.exact import optimum
from twoecss.trace.pricing import Scheme


class Sighted(NamedTuple):
    step: int
    text: str


def scheme_to_break(edits: Mapping[str, object], rules: Rules | None = None) -> Scheme:
    schemes = edited_schemes({**(rules.credits if rules else {}), **edits})
    names = {VALUES[name].scheme for name in edits if VALUES[name].holders}
    if not names:
        raise InputError("the edges' initial credits change no move; give the credit of a holder")
    if len(names) > 1:
        raise InputError("a hunt attacks one scheme at a time; give credits of few or of many, not both")
    return schemes[names.pop()]


def sighted(find: GraphDocument, target: str | Scheme) -> Sighted:
    trace = trace_document(find)
    # A move that does not pay is found even if the run gets stuck later.
    if shows_a_bug(trace) or (trace["result"] is None and isinstance(target, str)):
        step, message = len(trace["steps"]) - 1, trace["steps"][-1]["facts"]["message"]
        what = f"{'show a bug instead' if shows_a_bug(trace) else 'get stuck'} ({message})"
    elif target == WORST_RATIO and trace["result"]:
        step, size = len(trace["steps"]) - 1, len(trace["result"]["edges"])
        what = f"give {_against_optimum(size, len(optimum(as_graph(find))))}"
    elif isinstance(target, str):
        step = next(index for index, step in enumerate(trace["steps"]) if step.get("case") == target)
        what = f"reach {target}"
    else:
        worst = min(priced_run(trace, {target.name: target}), key=lambda move: move.slack)
        step, what = worst.step, f"leave {worst.case} short by {-worst.slack}"
    return Sighted(step, f"{len(find.labels)} nodes and {len(find.edges)} edges {what} at step {step}")


def with_its_moves(find: GraphDocument) -> GraphDocument:
    """A saved graph holds no code, so it lists what the added moves did. It cannot where one of them failed."""
    trace = trace_document(find)
    if not find.rules or "choices" not in trace["settings"]:
        return find
    listed = replace(
        find, rules=Rules.from_record(find.rules.record()), choices=tuple(trace["settings"]["choices"])
    )
    return listed if trace_document(listed)["steps"] == trace["steps"] else find


def progress_text(progress: HuntProgress) -> str:
    if progress.size and progress.against_optimum:
        return f"Worst so far: {_against_optimum(*progress.against_optimum)}, on {progress.size[0]} nodes"
    if progress.size:
        return f"Found one; shrinking it: {progress.size[0]} nodes, {progress.size[1]} edges"
    stuck = f", {progress.stuck:,} runs stuck" if progress.stuck else ""
    return f"Searching: {progress.runs:,} runs, {progress.cases_seen} cases seen{stuck}"


def _against_optimum(size: int, least: int) -> str:
    return f"{size}/{least} = {size / least:.3f} times the optimum"
