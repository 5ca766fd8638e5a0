"""Short ways to write witnesses."""

from collections.abc import Iterable

from twoecss.structures.graph import Link
from twoecss.structures.parts import Component, Piece
from twoecss.trace.model import Witness

Witnesses = dict[str, Witness]


def node(value: int) -> Witness:
    return {"node": value}


def nodes(values: Iterable[int]) -> Witness:
    return {"nodes": list(values)}


def edge(value: int | Link) -> Witness:
    return {"edge": value.edge if isinstance(value, Link) else value}


def edges(values: Iterable[int | Link]) -> Witness:
    return {"edges": [value.edge if isinstance(value, Link) else value for value in values]}


def component(value: Component) -> Witness:
    return {"component": value.least}


def piece(value: Piece) -> Witness:
    return {"piece": value.least}


def numbered(letter: str, values: Iterable[int]) -> Witnesses:
    """Nodes named v_1, v_2, ... in order."""
    return {f"{letter}_{number}": node(value) for number, value in enumerate(values, 1)}
