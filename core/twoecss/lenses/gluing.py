"""Figure 5: a gluing path, the ways to extend or close it, and the price of each."""

from contextlib import suppress
from fractions import Fraction

from twoecss.algorithm.gluing.component_graph import SHORT, ComponentGraph
from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.gluing.phase import follow
from twoecss.algorithm.moves import Move, StuckError
from twoecss.lenses.study import Study
from twoecss.structures.graph import Link
from twoecss.trace import witnesses as w

_CLOSINGS_PLAYED = 3
_CLOSINGS_PRICED = 24
_EXTENSIONS_PRICED = 6


def gluing_paths(study: Study) -> None:
    study.need_solution()
    anatomy = study.anatomy
    if bridges := [edge for component in anatomy.components for edge in component.bridges]:
        raise StuckError(
            "Gluing starts once every bridge is covered, and S has some", {"e": w.edges(bridges)}
        )
    if len(anatomy.components) == 1:
        raise StuckError("S has one component, so there is nothing to glue")
    study.price("few")
    if study.pricing is None:
        odd = [part.least for part in anatomy.components if part.shape in ("lonely", "small")]
        raise StuckError(
            "Gluing needs each component to be a short cycle or large", {"C": {"component": odd[0]}}
        )
    path = GluingPath(ComponentGraph(anatomy))
    change = path.change(0, _picked_path(study) if study.edges("path") else _own_path(path.graph))
    facts = {"view": "gluing-path", "action": "start", "l": path.length}
    study.recorder.emit("gluing-path", None, path.named(), facts, path=change)

    onward, back = _ways_on(path)
    picked = [link for edge in study.edges("closing") for link in back if link.edge == edge]
    priced = list(dict.fromkeys([*picked, *back]))[:_CLOSINGS_PRICED]
    moves = {link: _closing(path, link) for link in priced}
    drops = {link: _drop(study, move) for link, move in moves.items()}
    ways = {"extend": w.edges(onward), "close": w.edges(back)}
    facts = {"view": "ways", "action": "choose", "l": path.length}
    facts["closings"] = [[link.edge, str(drops[link])] for link in priced]
    facts["extensions"] = [
        [link.edge, _best_closing_after(study, path, link)] for link in onward[:_EXTENSIONS_PRICED]
    ]
    study.recorder.emit("gluing-path", None, {name: way for name, way in ways.items() if way["edges"]}, facts)

    for number, link in enumerate(picked or sorted(priced, key=drops.__getitem__)[-_CLOSINGS_PLAYED:]):
        if number:
            study.show_as(study.given, "back")
        study.make(moves[link], "closing", drop=str(drops[link]))


def _ways_on(path: GluingPath) -> tuple[list[Link], list[Link]]:
    """The edges that extend the path, and those that close it."""
    exits = [link for link in path.last.boundary.values() if link.edge != path.links[-1].edge]
    onward = [
        link for link in exits if path.index_of(link.far) is None and _passes(path, path.entry, link.near)
    ]
    return onward, [link for link in exits if path.index_of(link.far) is not None]


def _best_closing_after(study: Study, path: GluingPath, extension: Link) -> list[int | str] | None:
    """An extension leaves S as it is, so it is worth what the longer path can be closed for."""
    path.change(path.length, [extension])
    drops = {link.edge: _drop(study, _closing(path, link)) for link in _ways_on(path)[1][:_CLOSINGS_PRICED]}
    path.change(path.length - 1, [])
    best = max(drops, key=drops.__getitem__, default=None)
    return None if best is None else [best, str(drops[best])]


def _passes(path: GluingPath, entry: int, out: int) -> bool:
    return path.anatomy.component_of(entry).shape not in SHORT or path.anatomy.adjacent(entry, out)


def _closing(path: GluingPath, link: Link) -> Move:
    """At either end of the cycle, the edge between its two ends there can go too."""
    anatomy = path.anatomy
    spare = [anatomy.edge(path.entry, link.near)] if anatomy.adjacent(path.entry, link.near) else []
    spare += [path.edge_beside_out(link)] if path.lands_beside_out(link) else []
    return path.close(None, link, spare)


def _drop(study: Study, move: Move) -> Fraction:
    ledger = study.ledger_of(move.add, move.remove)
    assert ledger
    return Fraction(ledger["slack"])


def _own_path(graph: ComponentGraph) -> list[Link]:
    """The path that the algorithm grows, as far as it gets."""
    if not graph.star:
        raise StuckError("The component graph has no cycle, so the algorithm grows no path here; pick one")
    path = GluingPath(graph)
    # Its cases rest on a structured graph and on the local merges, and neither is certain here.
    with suppress(StuckError, LookupError, StopIteration, ValueError):
        follow(path)
    return path.links


def _picked_path(study: Study) -> list[Link]:
    """It starts at the end nearer to the edge that was picked first."""
    anatomy, edges = study.anatomy, study.edges("path")
    named = {"picked": w.edges(edges)}
    ways = [
        way
        for edge in edges
        for link in [Link(edge, *study.graph.ends[edge])]
        for way in (link, link.reversed())
    ]
    at = [anatomy.component_of(way.near) for way in ways]
    links = [way for way, component in zip(ways, at, strict=True) if at.count(component) == 1][:1]
    while links and len(links) < len(edges):
        last = anatomy.component_of(links[-1].far)
        onward = [
            way for way in ways if anatomy.component_of(way.near) is last and way.edge != links[-1].edge
        ]
        if len(onward) != 1:
            break
        if last.shape in SHORT and not anatomy.adjacent(links[-1].far, onward[0].near):
            message = "A gluing path must enter and leave a triangle or 4-cycle at adjacent nodes"
            raise StuckError(message, named | {"C": w.component(last)})
        links += onward
    if len(links) < len(edges) or len(set(at)) != len(edges) + 1:
        raise StuckError("The picked edges do not form one path through different components", named)
    return links
