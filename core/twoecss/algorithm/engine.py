"""From a graph and its settings to a trace."""

from collections.abc import Hashable, Sequence
from fractions import Fraction
from itertools import chain
from random import Random

from twoecss.algorithm.added_moves import AddedMoves
from twoecss.algorithm.credits import RATIO
from twoecss.algorithm.moves import SLIPS, StuckError, internal_error
from twoecss.algorithm.obstacles import Names, Obstacle, infeasibilities, uncanonical, unstructured
from twoecss.algorithm.polish import polish_solution
from twoecss.algorithm.reduction.driver import Reducer
from twoecss.algorithm.rules import Rules
from twoecss.algorithm.steering import Chooser, GuardedRecorder, Steering, SwitchedOffError
from twoecss.algorithm.structured import solve_structured
from twoecss.algorithm.workspace import Workspace
from twoecss.errors import InputError, NotTwoEdgeConnectedError
from twoecss.limits import check_solvable
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.collector import rare_collections
from twoecss.structures.graph import Graph
from twoecss.trace.model import FORMAT, VERSION, ChoiceRecord, GraphRecord, Result, Settings, Trace
from twoecss.trace.names import node_labels
from twoecss.trace.recorder import Progress, Recorder

DEFAULT_EPSILON = Fraction(1, 24)
LARGEST_EPSILON = Fraction(1, 5)
PAPERS_RULES = "the paper's rules"  # what a run lacks that stops under changed ones
_UNCHANGED = Rules()


@rare_collections()
def compute_trace(
    record: GraphRecord,
    cover: list[int] | None = None,
    epsilon: Fraction = DEFAULT_EPSILON,
    seed: int = 0,
    *,
    make_canonical: bool = True,
    progress: Progress | None = None,
    polish: bool = False,
    rules: Rules | None = None,
    choices: Sequence[ChoiceRecord] | None = None,
    chooser: Chooser | None = None,
    labels: Sequence[Hashable] | None = None,
) -> Trace:
    """Run the algorithm. Bad input raises InputError; a run that cannot go on ends in a `stop` step.

    `choices` repeats recorded choices, `chooser` makes new ones, and `labels` are the nodes as added moves see them.
    """
    rules = rules or _UNCHANGED
    if choices is None:
        rules.need_code()
    check_solvable(len(record["nodes"]), len(record["edges"]))
    if not 0 < epsilon <= LARGEST_EPSILON:
        raise InputError(f"epsilon must be above 0 and at most {LARGEST_EPSILON}, not {epsilon}")
    names = {node: entry["label"] for node, entry in enumerate(record["nodes"])}
    graph = Graph.from_pairs(len(names), record["edges"])
    validate(graph, cover, names)
    random = Random(seed)
    if seed:
        graph = _shuffled(graph, random)
    settings: Settings = {
        "epsilon": str(epsilon),
        "seed": seed,
        "cover": cover,
        "make_canonical": make_canonical or cover is None,
        "schemes": {name: scheme.record() for name, scheme in rules.schemes.items()},
    }
    if polish:
        settings["polish"] = True
    ids = len(graph), len(graph.ends)
    recorder = GuardedRecorder(*ids, progress, rules.off) if rules.off else Recorder(*ids, progress)
    trace: Trace = {
        "format": FORMAT,
        "version": VERSION,
        "graph": record,
        "settings": settings,
        "steps": recorder.steps,
        "result": None,
    }
    added = AddedMoves(rules.moves, lambda: node_labels(trace, labels or list(names.values())))
    steering = Steering(recorder, rules, added, choices or (), chooser)
    recorder.emit("start")
    try:
        trace["result"] = _run(graph, settings, steering, random)
    except StuckError as stuck:
        _stop(steering, stuck, _obstacle(graph, settings, names))
    except InputError:
        raise
    except SLIPS as slip:
        _stop(steering, internal_error(slip), None)
    steering.need_all_choices_made()
    if rules:
        settings["rules"] = rules.record()
    if steering.made or rules.moves:
        settings["choices"] = steering.made
    return trace


def _run(graph: Graph, settings: Settings, steering: Steering, random: Random) -> Result:
    epsilon, nodes = Fraction(settings["epsilon"]), len(graph)
    if settings["cover"] is None:
        solved = Reducer(steering, epsilon, random).solve(graph)
    else:
        given = set(settings["cover"])
        cover = [edge for edge in graph.ends if edge in given]
        solved = solve_structured(Workspace(graph, steering), random, cover, settings["make_canonical"])
    guaranteed = steering.keeps_guarantee
    size, guarantee = (
        len(solved.edges),
        RATIO * solved.lower_bound + max(Fraction(0), 2 * epsilon * nodes - 2),
    )
    if guaranteed and size > guarantee:
        raise StuckError(f"the solution has {size} edges, above {guarantee}")
    facts = {
        "size": size,
        "lower_bound": solved.lower_bound,
        "guarantee": str(guarantee) if guaranteed else None,
    }
    edges = solved.edges
    if settings.get("polish"):
        edges = polish_solution(graph, edges, solved.lower_bound, steering.recorder)
        facts |= {"size": len(edges), "unpolished": size}
    steering.recorder.phase = "verdict"
    steering.recorder.emit("verdict", facts=facts)
    return {"edges": sorted(edges), "lower_bound": solved.lower_bound}


def validate(graph: Graph, cover: list[int] | None, names: Names) -> None:
    if obstacle := next(infeasibilities(graph, names), None):
        consequence = ", so no subgraph is spanning and 2-edge-connected" if graph else ""
        raise NotTwoEdgeConnectedError(obstacle.message + consequence)
    if cover is None:
        return
    chosen = graph.spanning(cover)
    for node in graph.adj:
        if node in chosen.neighbours(node):
            raise InputError(f"the cover is not a 2-edge-cover: it holds the loop at {names[node]}")
        if chosen.degree(node) < 2:
            count = "only one edge" if chosen.degree(node) else "no edge"
            raise InputError(f"the cover is not a 2-edge-cover: node {names[node]} has {count} in it")


def _shuffled(graph: Graph, random: Random) -> Graph:
    """The same graph in another order. Free choices take the first option, so this varies all of them."""
    return graph.subgraph(
        random.sample(list(graph.ends), len(graph.ends)), random.sample(list(graph.adj), len(graph))
    )


def _obstacle(graph: Graph, settings: Settings, names: Names) -> Obstacle | None:
    """The assumption that a run from a given cover skipped. Without one, a stop is a bug."""
    if settings["cover"] is None:
        return None
    skipped = () if settings["make_canonical"] else uncanonical(Anatomy(graph, settings["cover"]), names)
    return next(chain(skipped, unstructured(graph, names)), None)


def _stop(steering: Steering, stuck: StuckError, obstacle: Obstacle | None) -> None:
    message = f"{stuck}: {obstacle.message}" if obstacle else str(stuck)
    witnesses = {**stuck.witnesses, **(obstacle.witnesses if obstacle else {})}
    missing = obstacle and obstacle.missing
    if not missing and any("as_is" in choice for choice in steering.made):
        missing, message = "a canonical cover", f"{message}: the cover was not made canonical"
    if steering.rules:
        missing = PAPERS_RULES
        if isinstance(stuck, SwitchedOffError):
            message, witnesses = str(stuck), stuck.witnesses
        elif steering.passed_over:
            uncovered = SwitchedOffError(*steering.passed_over, str(stuck))
            message, witnesses = str(uncovered), uncovered.witnesses
        else:
            message = f"{message} (in this run {'; '.join(steering.rules.changes())})"
    steering.recorder.emit("stop", stuck.case, witnesses, {"message": message, "missing": missing})
