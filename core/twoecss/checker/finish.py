"""APX and APX' from a core-triangle cover, and the choice among the three candidates."""

from twoecss.checker.components import Components
from twoecss.checker.connectivity import is_feasible, rank
from twoecss.checker.outcome import require
from twoecss.checker.state import SOLVED, Next, Replay
from twoecss.checker.values import Step, show

# The candidates in their order, and what follows each.
CANDIDATES: dict[str, Next] = {"few": ("credit-grant",), "APX": ("connect",), "APX'": ("best",)}


def attach(run: Replay, step: Step) -> Next:
    phases, plan = run.phases, run.announce(step)
    require(step.edges("Q") == phases.attachments, "Q is not that of the pseudo-edges")
    require(run.component(step, "C").edges == phases.core, "C is not the core")
    require(
        (run.solution - plan.remove) | plan.add == phases.core | phases.attachments,
        "APX is not the core and Q",
    )
    step.facts.confirm(k=len(phases.satellites))
    return ("apply",)


def connect(run: Replay, step: Step) -> Next:
    run.move(step)
    phases, links = run.phases, step.edges("F")
    require(step.edges("Q") == phases.attachments, "Q is not that of the pseudo-edges")
    require(run.solution == phases.attachments | links, "S is not the union of Q and F")
    require(len(links) == phases.alpha - 1, "F does not have alpha − 1 edges")
    require(
        rank(run.graph.pairs(run.solution)) == len(run.graph.at) - 1, "Q and F are not connected and spanning"
    )
    return ("t-join",)


def t_join(run: Replay, step: Step) -> Next:
    def odd_nodes(edges: set[int]) -> set[int]:
        return {node for node, degree in run.graph.degrees(edges).items() if degree % 2}

    join = step.edges("J")
    require(step.nodes("T") == odd_nodes(run.solution), "T is not the set of nodes of odd degree")
    require(odd_nodes(join) == step.nodes("T"), "J is not a T-join")
    doubled = run.phases.doubled = join & run.solution
    require(step.edges_if_any("doubled") == doubled, "doubled is not the part of J that is already in S")
    require(run.move(step)[0] == join - doubled, "it does not add just the new edges of J")
    if doubled:
        run.phases.components = Components(run.graph, run.solution)
    return ("repair", "candidate")


def repair(run: Replay, step: Step) -> Next:
    edge = step.edge("f")
    require(edge in run.phases.doubled, "f is not a doubled edge")
    run.phases.doubled.remove(edge)
    components, node = run.phases.components, run.graph.ends[edge][0]
    require(edge in components.of[node].bridges, "f is not a bridge of S")
    add, _ = run.move(step)
    require(add == {step.edge("g'")}, "it does not add just g'")
    components.refresh(add)
    require(edge not in components.of[node].bridges, "g' does not cover the bridge f")
    return ("repair", "candidate")


def candidate(run: Replay, step: Step) -> Next:
    phases, size = run.phases, len(run.solution)
    name = list(CANDIDATES)[len(phases.candidates)]
    step.confirm(phase="gluing" if name == "few" else "finish")
    require(is_feasible(run.graph, run.solution), "the candidate is not 2-edge-connected and spanning")
    step.facts.confirm(name=name, size=size, bound=phases.bounds[name])
    require(size <= phases.bounds[name], f"{size} edges exceed the bound of {phases.bounds[name]}")
    join_wins = name == "APX'" and size < len(phases.candidates["APX"])
    require(join_wins == bool(step.case), "the case L43.join marks just an APX' that is smaller than APX")
    phases.candidates[name] = frozenset(run.solution)
    return CANDIDATES[name]


def best(run: Replay, step: Step) -> Next:
    run.move(step)
    phases, name = run.phases, step.facts.text("name")
    sizes = {each: len(edges) for each, edges in phases.candidates.items()}
    require(sizes.get(name) == min(sizes.values()), f"{show(name)} is not a smallest candidate")
    require(run.solution == phases.candidates[name], f"S is not the candidate {name}")
    k = len(phases.satellites)
    lower_bound = run.problem.lower_bound = max(phases.minimum, 4 * k + phases.alpha - 1)
    step.facts.confirm(sizes=sizes, minimum=phases.minimum, k=k, alpha=phases.alpha, **phases.shares())
    step.facts.confirm(lower_bound=lower_bound)
    run.problem.graph = run.reduced
    return SOLVED
