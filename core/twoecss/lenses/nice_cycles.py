"""Figures 8 and 9: nice and almost-nice cycles of a partition, and the merging cycle that a nice one gives."""

from collections.abc import Iterable, Iterator
from random import Random

from twoecss.algorithm.merging.forest import ExpensiveForest
from twoecss.algorithm.merging.nice_cycle import AlmostNice, NiceCycleSearch, starting_at, use_coarser_cycle
from twoecss.algorithm.merging.partition import Part, Partition
from twoecss.algorithm.moves import StuckError
from twoecss.lenses.merging import merge_along, start_merging
from twoecss.lenses.study import Study
from twoecss.lenses.walks import as_cycle, pinches
from twoecss.structures.graph import Graph, Link
from twoecss.trace import witnesses as w

_PARTS_NAMED = 8


def nice_cycles(study: Study) -> None:
    """The parts are those picked, or else the trees of the forest of expensive cycles."""
    if parts := study.node_series("part"):
        partition = _picked_partition(study.graph, parts)
        order = [*(node for nodes in parts for node in nodes), *study.graph.adj]
        study.show("partition", _parts_named(dict.fromkeys(order), partition), parts=partition.count)
        _nice_cycle(study, partition)
        return
    study.need_solution()
    pricing = start_merging(study)
    forest = ExpensiveForest(study.anatomy, pricing)
    cycles = _plant(forest, study.edges("forest"))
    partition = forest.partition()
    study.show("forest", _parts_named(study.graph.adj, partition), parts=partition.count, cycles=len(cycles))
    if cycles:
        study.recorder.steps[-1]["forest"] = {"add": cycles, "drop": []}
    if nice := _nice_cycle(study, partition):
        cycle = forest.routed(nice)
        if extra := [link for link in cycle if link not in nice]:
            study.show("routed", {"N": w.edges(nice), "e": w.edges(extra)})
        merge_along(study, pricing, cycle)
        if cycles:
            # The step that merges ends the forest's cycles, as it does in a run.
            left = ExpensiveForest(study.anatomy, pricing)
            spent = [pair for pair in cycles if not _replant(left, pair)]
            study.recorder.steps[-1]["forest"] = {"add": [], "drop": spent}


def _nice_cycle(study: Study, partition: Partition) -> list[Link] | None:
    if partition.count < 2:
        raise StuckError("There is only one part, and a cycle needs two")
    search, graph = NiceCycleSearch(Random(0), lambda *_: None), study.graph
    picked = study.edges("cycle")
    cycle = as_cycle(graph, picked, partition.part_of, "part") if picked else search.find(partition)
    pinched = _pinched(partition, cycle)
    if not pinched:
        study.show("nice", {"N": w.edges(cycle)})
        return cycle
    if len(pinched) > 1:
        message = "This cycle is not even almost nice: it enters and leaves several parts at a single node"
        raise StuckError(message, {"N": w.edges(cycle), "W": w.nodes(cycle[index].near for index in pinched)})

    def almost_nice() -> AlmostNice:
        turned = cycle[pinched[0] :] + cycle[: pinched[0]]
        almost = AlmostNice(partition.part_of(turned[0].near), turned[0].near, {})
        almost.absorb(partition, turned)
        return almost

    almost = almost_nice()
    coarser = partition.with_union([almost.base_part, *almost.paths])
    union = {"U'": w.nodes(node for node in graph.adj if coarser.part_of(node) is coarser.start)}
    study.show("almost-nice", almost.named() | union, parts=coarser.count)
    if coarser.count == 1:
        return None
    found = None
    for outer in [
        as_cycle(graph, edges, coarser.part_of, "part") for edges in study.edge_series("coarser")
    ] or [search.find(coarser)]:
        if _pinched(coarser, outer):
            raise StuckError(
                "This cycle of the coarser partition is not nice", {"N'": w.edges(outer), **union}
            )
        almost = almost_nice()
        study.show("coarser", {"N'": w.edges(outer), "u_0": w.node(almost.base), **union})
        case, closed = use_coarser_cycle(almost, partition, starting_at(outer, coarser))
        witnesses = {"N": w.edges(closed), "u_0": w.node(almost.base)} if closed else almost.named()
        study.recorder.emit("lens", case, witnesses, {"view": "induction", "parts": len(almost.paths) + 1})
        found = found or closed
    return found


def _pinched(partition: Partition, cycle: list[Link]) -> list[int]:
    return [index for index in pinches(cycle) if not partition.part_of(cycle[index].near).singleton]


def _picked_partition(graph: Graph, picked: list[list[int]]) -> Partition:
    """A node picked twice counts for its last part, and one not picked is a part by itself."""
    index = {node: ~node for node in graph.adj} | {
        node: n for n, nodes in enumerate(picked) for node in nodes
    }
    members: dict[int, list[int]] = {}
    for node, number in index.items():
        members.setdefault(number, []).append(node)

    def part(nodes: list[int]) -> Part:
        def links() -> Iterator[Link]:
            return (link for node in nodes for link in graph.links(node))

        return Part(len(nodes) == 1, links)

    parts = {number: part(nodes) for number, nodes in members.items()}
    return Partition(len(parts), lambda node: parts[index[node]], parts[index[picked[0][0]]])


def _parts_named(nodes: Iterable[int], partition: Partition) -> w.Witnesses:
    members: dict[Part, list[int]] = {}
    for node in nodes:
        members.setdefault(partition.part_of(node), []).append(node)
    if len(members) > _PARTS_NAMED:
        return {}
    return {f"U_{number}": w.nodes(part) for number, part in enumerate(members.values())}


def _plant(forest: ExpensiveForest, edges: list[int]) -> list[list[int]]:
    """Sorts the picked edges into pairs by the components that they join, and adds each pair to the forest."""
    anatomy = forest.anatomy
    pairs: dict[frozenset[int], list[int]] = {}
    for edge in edges:
        pairs.setdefault(frozenset(part.least for part in anatomy.components_at([edge])), []).append(edge)
    for pair in pairs.values():
        if not _replant(forest, pair):
            raise StuckError(
                "The forest takes pairs of edges from two nodes of a light triangle to one heavy component, "
                "and no cycle of such pairs",
                {"picked": w.edges(pair)},
            )
    return list(pairs.values())


def _replant(forest: ExpensiveForest, pair: list[int]) -> bool:
    def is_light(node: int) -> bool:
        return forest.pricing.is_light(forest.anatomy.component_of(node))

    links = [Link(edge, *forest.anatomy.graph.ends[edge]) for edge in pair]
    links = [link if is_light(link.near) else link.reversed() for link in links]
    if len({link.near for link in links}) != 2 or len(links) != 2:
        return False
    return is_light(links[0].near) and not is_light(links[0].far) and forest.add((links[0], links[1]))
