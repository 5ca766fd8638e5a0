"""What each named thing is in its step, in the few words that a legend has room for."""

from twoecss.trace.model import StepRecord, Witness
from twoecss_visualizer.explanations.rich import split_symbol

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NOUNS = {
    "piece": "lonely node",
    "node": "node",
    "nodes": "nodes",
    "edge": "edge",
    "edges": "edges",
}


def _each(names: str, role: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), role)


# A name is looked up whole, and then without its subscript.
_EVERYWHERE = {
    **_each("in out", "where the path enters or leaves"),
    "N": "nice cycle",
    "M": "3-matching",
    "N'": "nice cycle of the united parts",
    "U'": "united parts",
    "u_0": "entered and left at one node",
    "V_1": "one side of the cut",
    "OPT_1": "optimum of that side",
    **{f"OPT_1{kind}": f"cheapest of type {kind}" for kind in "ABC"},
    **_each("cut 2-cut", "2-cut"),
    **{kind: f"{kind} 2-cut" for kind in ("isolating", "non-isolating")},
    "T_C": "bridges of the tree",
    **_each("R(b) R(X)", "reached by a path"),
    **_each("P P' paths", "bridge-covering path"),
    "close": "could close the path",
    "dashed": "edge of the figure",
}
_CUT = _each("u v", "2-cut")
_TREE = _each("b b' u u' v", "on the bridge tree")
_NINE = _each("x y", "joined by a path outside") | {"F": "the nine edges", "v": "node of the 5-cycle"}
_ENDS = _each("u v", "end of a matching edge")
_START = {"b": "where paths start"}
_CHOSEN = {"Q": "edges of the chosen pseudo-edges", "F": "edges that connect the rest"}
_ALMOST = {"A": "almost-nice cycle"}
# By the view of a lens, and then by the kind of step.
_ROLES = {
    "reduction": _CUT
    | {"C": "contractible subgraph", "W": "no neighbour outside it", "twin": "its parallel edge"},
    "A1.cut-node": {"v": "cut node"},
    "cut-nodes": {"v": "cut node"},
    "contractible": {"C": "subgraph to contract"},
    **dict.fromkeys(("sides", "no-such-type", "no-cheaper", "cheapest"), _CUT),
    "type": _CUT | {"F": "edges on this side"},
    "lift": {"F'": "edges put back", "F''": "edges put back"},
    "exchange": _each("u v w", "node of the exchange") | {"e": "edge of the exchange"},
    "bridge-covering-path": _TREE,
    **dict.fromkeys(("bridge-tree", "reachable"), _START),
    "across-bridge": _each("x y", "end of the bridge") | {"X": "side of x"},
    "local-merge": _NINE | _ENDS,
    **dict.fromkeys(("nine-edges", "nine-edges-made", "three-matching"), _NINE),
    "tree-merge": {"v": "node of the 6-cycle", "u": "its neighbour"},
    "triangle-merge": {"v": "node of the triangle"},
    "gluing-path": {
        "H_l": "way through the 5-cycle",
        "F": "the nine edges",
        "new": "new on the path",
        "v": "node of the 5-cycle",
        "e_l": "last edge of the path",
        **_each("e' e'' e'''", "another edge from its last component"),
    },
    "nice-cycle": _ALMOST | {"M": "merging cycle"},
    **dict.fromkeys(("almost-nice", "induction"), _ALMOST),
    "routed": {"e": "closes the gap"},
    "merging-cycle": {"M": "merging cycle", "e_0": "edge that closes it"},
    **dict.fromkeys(("pseudo-edges", "connect"), _CHOSEN),
    "t-join": {"T": "odd degree", "J": "T-join", "doubled": "taken twice"},
    "repair": {"f": "was taken twice", "g'": "takes its place"},
}


def role_of(name: str, witness: Witness, step: StepRecord) -> str:
    """A name that the user gave to a figure's nodes or edges is only spelled out."""
    view, kind = step.get("facts", {}).get("view", ""), next(iter(witness))
    tables = [_ROLES.get(key, {}) for key in (step.get("case", ""), view, step["kind"])] + [_EVERYWHERE]
    if view == "given":
        tables = [{key: role for key, role in _EVERYWHERE.items() if key not in ("M", "N")}]
    for key in (name, name.partition("_")[0]):
        for table in tables:
            if key in table:
                return table[key]
    if step["kind"] == "stop":
        return f"{_NOUNS[kind]} of the obstacle"
    base, low = split_symbol(name)
    return (
        f"{_NOUNS[kind]} of the figure"
        if view == "given" and low
        else f"{_NOUNS[kind]} {base}{low.translate(_LOWERED)}"
    )
