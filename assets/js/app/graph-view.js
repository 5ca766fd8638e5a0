// Draws G with Cytoscape. A step changes only the elements whose look changed.

import { UNIT, toLayout } from "../player/geometry.js";
import { tinted } from "../player/marks.js";
import { liveCytoscape, stylesheet, takeOver } from "./cytoscape.js";
import { repainter } from "./repainting.js";

// Elements are stacked by mark and then by id, never by when they were added.
const IDS_PER_MARK = 1e6;

export function graphView(player) {
  const cy = takeOver(liveCytoscape());
  const repaint = repainter(cy);
  const { canvas } = player.shell;
  let drawn = { nodes: new Map(), edges: new Map() };
  let ranks = {};

  function node(id, { mark, tint }) {
    const { text, inside, caption: [across, up] = [0, 0] } = player.film.places[id];
    const size = inside ? (text.length > 2 ? "tight" : "") : "captioned";
    const reach = player.growth * UNIT;
    const fill = tinted(player.film.styles.marks[mark], tint).fill === tint ? tint : "";
    const data = { id: `n${id}`, text, depth: Number(id), across: across * reach, down: -up * reach };
    return { data, classes: `${mark} ${size} ${fill}`, position: player.pointOf(id) };
  }

  function edge(id, { u, v, mark, bend = 0 }) {
    const depth = ranks[mark] * IDS_PER_MARK + Number(id);
    const data = { id: `e${id}`, source: `n${u}`, target: `n${v}`, offset: (u === v ? bend : -bend) * UNIT, depth };
    return { data, classes: bend ? `${mark} bent` : mark };
  }

  function sync(layer, prefix, describe) {
    const [looks, before, added] = [player.scene[layer], drawn[layer], []];
    for (const id of Object.keys(looks)) {
      const [look, old] = [looks[id], before.get(id)];
      if (old && old.mark === look.mark && old.bend === look.bend && old.tint === look.tint) continue;
      before.set(id, look);
      const element = describe(id, look);
      if (!old) added.push(element);
      else cy.getElementById(prefix + id).classes(element.classes).data(element.data);
    }
    if (added.length) cy.add(added);
  }

  function drop(layer, prefix, stale) {
    const gone = [];
    for (const [id, old] of drawn[layer]) {
      if (!stale(old, player.scene[layer][id])) continue;
      drawn[layer].delete(id);
      gone.push(cy.getElementById(prefix + id)[0]);
    }
    if (gone.length) cy.remove(cy.collection(gone));
  }

  function draw() {
    repaint(() => {
      drop("edges", "e", (old, look) => !look || look.u !== old.u || look.v !== old.v);
      drop("nodes", "n", (_, look) => !look);
      sync("nodes", "n", node);
      sync("edges", "e", edge);
    });
    canvas.ariaLabel = `The graph at step ${player.step}`;
  }

  function targetOf({ target }) {
    if (target === cy) return null;
    return { [target.isNode() ? "node" : "edge"]: Number(target.id().slice(1)) };
  }

  cy.on("viewport", () => player.emit("viewport", { ...cy.pan(), zoom: cy.zoom() }));
  cy.on("drag", "node", (event) => player.moveNode(targetOf(event).node, toLayout(event.target.position())));
  cy.on("tap", (event) => player.emit("tap", targetOf(event), toLayout(event.position)));
  cy.on("mouseover", "node, edge", (event) => {
    const target = targetOf(event);
    const place = player.film.places[target.node];
    canvas.title = place && place.label !== place.text ? place.label : "";
    player.emit("hover", target);
  });
  cy.on("mouseout", "node, edge", () => player.emit("hover", null));

  const restyle = () => cy.style(stylesheet(player.film.styles, player.palette, player.growth));
  player.on("theme", restyle);
  player.on("growth", () => {
    restyle();
    if (player.scene) for (const [id, look] of drawn.nodes) cy.getElementById(`n${id}`).data(node(id, look).data);
  });
  player.on("load", () => {
    cy.elements().remove();
    drawn = { nodes: new Map(), edges: new Map() };
    ranks = Object.fromEntries(Object.keys(player.film.styles.marks).map((name, rank) => [name, rank]));
  });
  player.on("step", draw);
  player.on("scene", draw);
  player.on("move", (id) => {
    const moved = cy.getElementById(`n${id}`);
    if (!moved.grabbed()) moved.position(player.pointOf(id));
  });

  // Cytoscape caches where it is on the page, and clicks miss once that has changed.
  player.on("resize", () => cy.resize());
  player.on("frame", ({ x, y, zoom }) => cy.viewport({ zoom, pan: { x, y } }));
  canvas.role = "img";
}
