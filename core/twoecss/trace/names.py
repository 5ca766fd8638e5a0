"""Display names for every node of a run."""

from twoecss.trace.model import Trace


def node_names(trace: Trace) -> dict[int, str]:
    """The input's labels; then c1, c2, ... for contracted nodes and w1, w2, ... for dummies."""
    names = {node: record["label"] for node, record in enumerate(trace["graph"]["nodes"])}
    taken = set(names.values())
    counts = {"c": 0, "w": 0}
    for step in trace["steps"]:
        change = step.get("graph", {})
        if "merge" in change:
            letter, node = "c", change["merge"]["into"]
        elif "dummy_node" in change:
            letter, node = "w", change["dummy_node"]
        else:
            continue
        counts[letter] += 1
        names[node] = unused_name(f"{letter}{counts[letter]}", taken)
    return names


def unused_name(name: str, taken: set[str]) -> str:
    """`name`, primed until it is new. It is added to `taken`."""
    while name in taken:
        name += "′"
    taken.add(name)
    return name
