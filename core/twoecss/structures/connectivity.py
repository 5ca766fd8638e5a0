"""Components, bridges and 2-connected blocks. No search here recurses, so depth is no limit."""

from collections.abc import Collection, Iterable, Iterator

from twoecss.structures.graph import Graph, Link


def reach(graph: Graph, starts: Iterable[int], avoiding: Iterable[int] = ()) -> list[int]:
    """The nodes connected to `starts` once `avoiding` is deleted, nearest first."""
    found = list(starts)
    seen = {*found, *avoiding}
    for node in found:
        for far in graph.adj[node].values():
            if far not in seen:
                seen.add(far)
                found.append(far)
    return found


def components(graph: Graph) -> list[list[int]]:
    seen: set[int] = set()
    found = []
    for node in graph.adj:
        if node not in seen:
            found.append(reach(graph, [node]))
            seen.update(found[-1])
    return found


def search_tree(graph: Graph, root: int) -> dict[int, Link | None]:
    """For each node, nearest first, its link towards `root` on a shortest path."""
    towards: dict[int, Link | None] = {root: None}
    queue = [root]
    for node in queue:
        for edge, far in graph.adj[node].items():
            if far not in towards:
                towards[far] = Link(edge, far, node)
                queue.append(far)
    return towards


def pieces_and_bridges(graph: Graph) -> tuple[list[list[int]], list[int]]:
    """The node sets that stay connected when every bridge is deleted, and the bridges."""
    adj = graph.adj
    number: dict[int, int] = {}
    waiting: list[int] = []
    pieces, bridges = [], []
    for root in adj:
        if root in number:
            continue
        low = number[root] = len(number)
        node, entry, height, rest, above = root, -1, 0, iter(adj[root].items()), []
        waiting.append(root)
        while True:
            for edge, far in rest:
                if far not in number:
                    above.append((node, entry, height, rest, low))
                    low = number[far] = len(number)
                    node, entry, height, rest = far, edge, len(waiting), iter(adj[far].items())
                    waiting.append(far)
                    break
                if number[far] < low and edge != entry:
                    low = number[far]
            else:
                if low == number[node]:
                    pieces.append(waiting[height:])
                    del waiting[height:]
                    if not above:
                        break
                    bridges.append(entry)
                node, entry, height, rest, own_low = above.pop()
                if own_low < low:
                    low = own_low
    return pieces, bridges


def is_two_edge_connected(graph: Graph) -> bool:
    return len(pieces_and_bridges(graph)[0]) == 1


def blocks_and_cut_nodes(graph: Graph) -> tuple[list[list[int]], list[int]]:
    """The edge sets of the 2-connected blocks, and the cut nodes. Loops are in no block."""
    adj = graph.adj
    number: dict[int, int] = {}
    waiting: list[int] = []
    blocks = []
    blocks_at: dict[int, int] = {}
    for root in adj:
        if root in number:
            continue
        own = low = number[root] = len(number)
        blocks_at[root] = 0
        node, entry, height, rest, above = root, -1, 0, iter(adj[root].items()), []
        while True:
            for edge, far in rest:
                if far not in number:
                    above.append((node, own, entry, height, rest, low))
                    own = low = number[far] = len(number)
                    node, entry, height, rest = far, edge, len(waiting), iter(adj[far].items())
                    waiting.append(edge)
                    break
                if (reached := number[far]) < own and edge != entry:
                    waiting.append(edge)
                    if reached < low:
                        low = reached
            else:
                if not above:
                    break
                start, child_low = height, low
                node, own, entry, height, rest, low = above.pop()
                if child_low >= own:
                    blocks.append(waiting[start:])
                    del waiting[start:]
                    blocks_at[node] = blocks_at.get(node, 1) + 1
                elif child_low < low:
                    low = child_low
    return blocks, [node for node, count in blocks_at.items() if count > 1]


def has_two_disjoint_paths(graph: Graph, source: int, target: int, avoiding: Collection[int] = ()) -> bool:
    """Whether two edge-disjoint paths join two distinct nodes, by two rounds of augmenting a flow."""
    first = _augmenting_path(graph, source, target, avoiding, {})
    return bool(first and _augmenting_path(graph, source, target, avoiding, first))


def _augmenting_path(
    graph: Graph, source: int, target: int, avoiding: Collection[int], full: dict[int, int]
) -> dict[int, int] | None:
    """A path maps each edge to the node from which it is taken. This one takes no edge as `full` does.

    Searching from both ends keeps it short in a well-connected graph.
    """
    adj, avoided = graph.adj, set(avoiding)
    entered_by: list[dict[int, int]] = [{source: -1}, {target: -1}]
    rims = [[source], [target]]
    while all(rims):
        side = len(rims[1]) < len(rims[0])
        tree, other_tree, rim, rims[side] = entered_by[side], entered_by[not side], rims[side], []
        for node in rim:
            for edge, far in adj[node].items():
                if far not in tree and far not in avoided and full.get(edge) != (far if side else node):
                    tree[far] = edge
                    if far in other_tree:
                        path = {edge: far for edge, _, far in climb(graph, entered_by[0], far, source)}
                        return path | {
                            edge: near for edge, near, _ in climb(graph, entered_by[1], far, target)
                        }
                    rims[side].append(far)
    return None


def climb(graph: Graph, entered_by: dict[int, int], node: int, root: int) -> Iterator[tuple[int, int, int]]:
    """Each edge with its near and far end, from `node` to the root of a search that entered nodes by these edges."""
    while node != root:
        edge, near = entered_by[node], node
        yield edge, near, (node := graph.adj[node][edge])
