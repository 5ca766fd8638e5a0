"""Core-triangle covers: one core, and triangles with no edge of G between them."""

from typing import NamedTuple

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Link


class Triangle(NamedTuple):
    nodes: list[int]
    to_core: list[Link]


class CoreTriangle(NamedTuple):
    core_nodes: list[int]
    core_edges: list[int]
    triangles: list[Triangle]


def as_core_triangle(anatomy: Anatomy) -> CoreTriangle | None:
    """S, whose components have no bridges, if it has that form."""
    others = (component for component in anatomy.components if component.shape != "triangle")
    core = next(others, None) or max(anatomy.components, key=lambda component: len(component.boundary))
    if next(others, None):
        return None
    triangles = [component for component in anatomy.components if component is not core]
    if sum(len(triangle.boundary) for triangle in triangles) != len(core.boundary):
        return None
    return CoreTriangle(
        core.nodes,
        anatomy.solution.edges_within(core.nodes),
        [Triangle(sorted(triangle.nodes), list(triangle.boundary.values())) for triangle in triangles],
    )
