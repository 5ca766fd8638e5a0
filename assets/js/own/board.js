// The editor's picture, in the player's own marks. It lies over the stage and leaves the run beneath as it was.

import { html, replace, svg } from "../player/dom.js";
import { UNIT, fittedView, linePath, toLayout, translation } from "../player/geometry.js";
import { iconButton } from "../player/icons.js";
import { centredText, lineMark, nodeMark, ringMark } from "../player/marks.js";
import { Figure } from "./figure.js";
import { EMPTY } from "./edits.js";
import { counted } from "./words.js";

const LONGEST_INSIDE = 3;
const LONGEST_TEXT = 18;
const REACH_PIXELS = 8;
const GLOWS = {
  obstacle: { role: "glow", colour: "red", width: 0.13, opacity: 0.35 },
  flaw: { role: "glow", colour: "blue", width: 0.1, opacity: 0.6, dash: [0.06, 0.05] },
  pointed: { role: "glow", colour: "purple", width: 0.22, opacity: 0.55 },
  around: { role: "glow", colour: "purple", width: 0.12, opacity: 0.2 },
  selected: { role: "glow", colour: "blue", width: 0.16, opacity: 0.65 },
  hovered: { role: "glow", colour: "sky", width: 0.16, opacity: 0.3 },
};

export class Board {
  constructor(styles, mostNodes) {
    Object.assign(this, { styles, mostNodes, view: { x: 0, y: 0, zoom: 1 }, selection: null });
    this.glows = Object.fromEntries(Object.keys(GLOWS).map((name) => [name, { layer: svg("g", { class: name }) }]));
    [this.lines, this.band, this.dots] = [svg("g"), svg("g"), svg("g", { class: "dots" })];
    this.world = svg("g", {}, Object.values(this.glows).map(({ layer }) => layer), this.lines, this.band, this.dots);
    this.surface = svg("svg", { tabindex: 0, role: "application", "aria-label": "Drawing. Arrow keys select nodes and edges." }, this.world);
    this.message = html("p", { class: "board-message" });
    this.voice = html("p", { class: "unseen", "aria-live": "polite" });
    const fit = iconButton("fit", "Fit the drawing to the window", () => this.fit());
    this.element = html("div", { id: "board" }, this.surface, this.message, this.voice, fit);
  }

  show(graph) {
    const count = graph.nodes.length;
    this.drawable = count <= this.mostNodes;
    this.graph = this.drawable ? graph : EMPTY;
    this.figure = new Figure(this.graph, this.styles.marks.node.radius);
    const tooLarge = `${counted(count, "node")} are too many to draw. Solve still gives the result and the trace.`;
    replace(this.message, count === 0 ? "Click anywhere to add a node, or drop a graph file here." : !this.drawable && tooLarge);
    replace(this.dots, this.graph.nodes.map(({ label }, node) => this.dot(label, node)));
    this.drawEdges();
  }

  dot(label, node) {
    const { marks, sizes } = this.styles;
    const inside = label.length <= LONGEST_INSIDE;
    const dot = nodeMark(marks.node, this.figure.points[node], inside && label, sizes.node_text * (label.length > 2 ? 0.8 : 1));
    const caption = label.length > LONGEST_TEXT ? `${label.slice(0, LONGEST_TEXT - 1)}…` : label;
    if (!inside) dot.append(centredText(caption, sizes.node_text, "ink", { class: "caption", dy: sizes.caption_drop * UNIT }));
    dot.dataset.label = label;
    return dot;
  }

  drawEdges() {
    const { edges, cover = [] } = this.graph;
    const { edge, unused, solution, component } = this.styles.marks;
    const [all, marked] = [this.figure.path(edges.keys()), this.figure.path(cover)];
    replace(this.lines, lineMark(component, marked), lineMark(cover.length ? unused : edge, all), lineMark(solution, marked));
    for (const [name, { members }] of Object.entries(this.glows)) this.glow(name, members);
  }

  /** Lights `{nodes, edges}` in one of the GLOWS, until the next call for it. */
  glow(name, members) {
    const { nodes = [], edges = [] } = members ?? {};
    const [mark, { figure }] = [GLOWS[name], this];
    const radius = this.styles.marks.node.radius + mark.width / 2;
    const rings = [...new Set(nodes)].filter(figure.pointOf).map((node) => ringMark(mark, figure.points[node], radius));
    const path = figure.path(edges.filter((edge) => edge < figure.edges.length));
    this.glows[name].members = members;
    replace(this.glows[name].layer, path && lineMark({ ...mark, width: 1.4 * mark.width }, path), rings);
  }

  /** `target` is `{node}`, `{edge}` or null. */
  light(name, target) {
    this.glow(name, target && ("node" in target ? { nodes: [target.node] } : { edges: [target.edge] }));
  }

  select(target) {
    this.selection = target;
    this.light("selected", target);
    this.stretch(null);
    const { nodes, edges, cover } = this.graph;
    const ends = target && ("node" in target ? [target.node] : edges[target.edge]);
    const names = ends?.map((node) => nodes[node].label).join(" to ");
    replace(this.voice, target && `${ends.length > 1 ? "Edge" : "Node"} ${names}${cover?.includes(target.edge) ? ", in H" : ""}`);
  }

  /** The edge that the next click would add. */
  stretch(point) {
    const from = this.figure.points[this.selection?.node];
    replace(this.band, from && point && lineMark(this.styles.marks.dummy, linePath(from, point)));
  }

  /** Shows a node elsewhere, until the next `show`. */
  carry(node, point) {
    this.figure.points[node] = point;
    this.dots.children[node].setAttribute("transform", translation(point));
    this.drawEdges();
  }

  look(view) {
    this.view = view;
    this.world.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.zoom})`);
  }

  fit() {
    this.look(fittedView(this.figure.bounds, this.element.clientWidth, this.element.clientHeight));
  }

  fitIfHidden() {
    const hidden = ({ x, y }) => x < 0 || y < 0 || x > this.element.clientWidth || y > this.element.clientHeight;
    if (this.figure.points.map((point) => this.pixelOf(point)).some(hidden)) this.fit();
  }

  pixelOf(point) {
    const { x, y, zoom } = this.view;
    return { x: x + point.x * zoom, y: y + point.y * zoom };
  }

  pointOf({ clientX, clientY }) {
    const [{ left, top }, { x, y, zoom }] = [this.surface.getBoundingClientRect(), this.view];
    return { x: (clientX - left - x) / zoom, y: (clientY - top - y) / zoom };
  }

  nodeAt(point, except) {
    const reach = Math.max(1.15 * this.styles.marks.node.radius * UNIT, REACH_PIXELS / this.view.zoom);
    return this.figure.nodeAt(point, reach, except);
  }

  targetAt(point) {
    const node = this.nodeAt(point);
    if (node !== undefined) return { node };
    const edge = this.figure.edgeAt(point, REACH_PIXELS / this.view.zoom);
    return edge === undefined ? null : { edge };
  }
}

/** A point of the board as a saved graph has it. */
export function positionOf(point) {
  const { x, y } = toLayout(point);
  return [x, y];
}
