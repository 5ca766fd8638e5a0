// Films are in layout units with y upwards. Drawings are in points, UNIT to a layout unit, with y downwards.

export const UNIT = 64;
export const LEAST_ZOOM = 0.01;
export const MOST_ZOOM = 6;
export const ORIGIN = { x: 0, y: 0 };

const rounded = (value) => Math.round(value * 10) / 10;
const pair = ({ x, y }) => `${rounded(x)} ${rounded(y)}`;
const halfway = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export const toPoint = ({ x, y }) => ({ x: x * UNIT, y: -y * UNIT });
export const toLayout = ({ x, y }) => ({ x: x / UNIT, y: -y / UNIT });
export const translation = (point) => `translate(${pair(point)})`;
export const viewTransform = ({ x, y, zoom }) => `translate(${x} ${y}) scale(${zoom})`;
export const linePath = (from, to) => `M${pair(from)}L${pair(to)}`;

function control(from, to, bend) {
  const scale = (bend * UNIT) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const middle = halfway(from, to);
  return { x: middle.x + (to.y - from.y) * scale, y: middle.y - (to.x - from.x) * scale };
}

/** `pointOf` gives the point of a node id. */
export function edgePath({ u, v, bend }, pointOf) {
  const [from, to] = [pointOf(u), pointOf(v)];
  if (!bend) return linePath(from, to);
  if (u !== v) return `M${pair(from)}Q${pair(control(from, to, bend))} ${pair(to)}`;
  const [left, top, right] = [-1, 0, 1].map((side) => ({ x: from.x + side * bend * UNIT, y: from.y - bend * UNIT }));
  return `M${pair(from)}Q${pair(left)} ${pair(top)}Q${pair(right)} ${pair(from)}`;
}

/** `[name, path]` for each name that `nameOf` gives, in alphabetical order. One long path draws faster than many. */
export function pathsBy(items, nameOf, pathOf) {
  const paths = {};
  for (const item of items) {
    const name = nameOf(item);
    if (name) paths[name] = (paths[name] ?? "") + pathOf(item);
  }
  return Object.keys(paths).sort().map((name) => [name, paths[name]]);
}

/** The point at `share`, from 0 to 1, of the way along an edge that is no loop. */
export function pointAlong({ u, v, bend = 0 }, pointOf, share) {
  const [from, to] = [pointOf(u), pointOf(v)];
  const pull = control(from, to, bend);
  const at = (axis) => (1 - share) ** 2 * from[axis] + 2 * share * (1 - share) * pull[axis] + share ** 2 * to[axis];
  return { x: at("x"), y: at("y") };
}

/** The strokes of a mark's sign, at the middle of an edge. */
export function signPath(sign, edge, pointOf, scale = 1) {
  const [from, to] = [pointOf(edge.u), pointOf(edge.v)];
  const middle = edge.u === edge.v ? { x: from.x, y: from.y - edge.bend * UNIT } : pointAlong(edge, pointOf, 0.5);
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => part * scale * UNIT);
  const at = (along, across) => ({ x: middle.x + along * cos - across * sin, y: middle.y + along * sin + across * cos });
  return sign.map(([a, b, c, d]) => linePath(at(a, b), at(c, d))).join("");
}

/** Where an anchor points, and where its tag stands. */
export function anchorPoints({ nodes, dx, dy, tip = [0, 0] }, pointOf) {
  const points = nodes.map(pointOf);
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const shifted = (across, up) => ({ x: mean("x") + across * UNIT, y: mean("y") - up * UNIT });
  return { origin: shifted(...tip), spot: shifted(dx, dy) };
}

/** The pan and zoom that centre a film's bounds in a box of pixels. */
export function fittedView([left, bottom, right, top], width, height) {
  const MARGIN = 8;
  const largest = Math.max(1.5, Math.min(width, height) / 380);
  const zoom = Math.max(
    LEAST_ZOOM,
    Math.min((width - 2 * MARGIN) / ((right - left) * UNIT), (height - 2 * MARGIN) / ((top - bottom) * UNIT), largest),
  );
  const centre = toPoint({ x: (left + right) / 2, y: (bottom + top) / 2 });
  return { zoom, x: width / 2 - centre.x * zoom, y: height / 2 - centre.y * zoom };
}
