// The geometry of the editor's graph, in points: where its nodes and edges are, and what lies under the pointer.

import { UNIT, edgePath, pointAlong, toPoint } from "../player/geometry.js";

const MARGIN = 0.9;
const PARALLEL_BEND = 0.45;
const LOOP_BEND = 0.7;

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
  constructor({ nodes, edges }) {
    this.points = nodes.map(({ position: [x, y] }) => toPoint({ x, y }));
    this.edges = bentEdges(edges);
    this.pointOf = (node) => this.points[node];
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
    const distance = (edge) => {
      const [from, to] = [this.points[edge.u], this.points[edge.v]];
      if (edge.u === edge.v) {
        const radius = (edge.bend * UNIT) / 2;
        return Math.abs(Math.hypot(point.x - from.x, point.y - from.y + radius) - radius);
      }
      const middle = pointAlong(edge, this.pointOf, 0.5);
      return Math.min(distanceToSegment(point, from, middle), distanceToSegment(point, middle, to));
    };
    return nearest(this.edges, distance, reach);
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
