// The geometry of the editor's graph, in points: where its nodes and edges are, and what lies under the pointer.

import { UNIT, edgePath, pointAlong, toPoint } from "../player/geometry.js";

const MARGIN = 0.9;
const PARALLEL_BEND = 0.45;
const LOOP_BEND = 0.7;
// As in the player's pictures, which scenes/detours.py draws.
const [CLEARANCE, MOST_DETOURED] = [0.38, 300];
const DETOURS = [0.9, -0.9, 1.4, -1.4, 2, -2];
const SHARES = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];

function distanceToSegment(point, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

/** Parallel edges fan out, and loops nest. */
function bentEdges(edges) {
  const looks = edges.map(([u, v]) => ({ u: Math.min(u, v), v: Math.max(u, v), bend: 0 }));
  for (const copies of Map.groupBy(looks, ({ u, v }) => `${u} ${v}`).values()) {
    copies.forEach((look, rank) => {
      look.bend = look.u === look.v ? LOOP_BEND + 0.2 * rank : PARALLEL_BEND * (rank - (copies.length - 1) / 2);
    });
  }
  return looks;
}

export class Figure {
  constructor({ nodes, edges }, nodeRadius) {
    this.points = nodes.map(({ position: [x, y] }) => toPoint({ x, y }));
    this.edges = bentEdges(edges);
    this.pointOf = (node) => this.points[node];
    if (edges.length <= MOST_DETOURED) for (const edge of this.edges) edge.bend ||= this.detour(edge, nodeRadius);
  }

  /** An edge that runs through a node would read as two edges that end there. */
  detour(edge, nodeRadius) {
    const others = this.points.filter((_, node) => node !== edge.u && node !== edge.v);
    const clearance = (bend) => {
      const distance = this.distanceTo({ ...edge, bend });
      return Math.min(CLEARANCE, ...others.map((point) => distance(point) / UNIT));
    };
    if (clearance(0) >= nodeRadius) return 0;
    const gaps = DETOURS.map(clearance);
    return DETOURS[gaps.indexOf(Math.max(...gaps))];
  }

  /** The function that gives a point's distance from an edge. */
  distanceTo(edge) {
    const [from, radius] = [this.points[edge.u], (edge.bend * UNIT) / 2];
    if (edge.u === edge.v) return (point) => Math.abs(Math.hypot(point.x - from.x, point.y - from.y + radius) - radius);
    if (!edge.bend) return (point) => distanceToSegment(point, from, this.points[edge.v]);
    const corners = SHARES.map((share) => pointAlong(edge, this.pointOf, share));
    return (point) => Math.min(...corners.slice(1).map((to, index) => distanceToSegment(point, corners[index], to)));
  }

  /** One path through all these edges: a dense graph has too many for an element each. */
  path(edges) {
    return Array.from(edges, (edge) => edgePath(this.edges[edge], this.pointOf)).join("");
  }

  /** As a film's bounds. */
  get bounds() {
    if (!this.points.length) return [-6, -4, 6, 4];
    const [xs, ys] = [this.points.map(({ x }) => x / UNIT), this.points.map(({ y }) => -y / UNIT)];
    return [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN, Math.max(...xs) + MARGIN, Math.max(...ys) + MARGIN];
  }

  nodeAt(point, reach, except) {
    const distance = ({ x, y }, node) => (node === except ? Infinity : Math.hypot(x - point.x, y - point.y));
    return nearest(this.points, distance, reach);
  }

  edgeAt(point, reach) {
    return nearest(this.edges, (edge) => this.distanceTo(edge)(point), reach);
  }
}

function nearest(things, distance, reach) {
  let [found, least] = [undefined, reach];
  things.forEach((thing, index) => {
    const away = distance(thing, index);
    if (away < least) [found, least] = [index, away];
  });
  return found;
}
