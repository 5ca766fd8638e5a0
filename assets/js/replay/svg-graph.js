// Draws G in SVG, where the app has Cytoscape.

import { replace, svg } from "../player/dom.js";
import { UNIT, edgePath } from "../player/geometry.js";
import { centredText, lineMark, nodeMark } from "../player/marks.js";

export function svgGraph(player) {
  const [edges, nodes] = [svg("g"), svg("g")];
  const layer = svg("g", {}, edges, nodes);
  const picture = svg("svg", { id: "graph", role: "img" }, layer);
  player.shell.canvas.insertBefore(picture, player.shell.canvas.lastChild);
  let drawn = new Map();

  function node(id, name) {
    const { marks, sizes } = player.film.styles;
    const { label, text, inside, caption } = player.film.places[id];
    const element = nodeMark(marks[name], player.pointOf(id), inside && text, sizes.node_text * (text.length > 2 ? 0.8 : 1));
    if (!marks[name].ink) return element;
    if (!inside) element.append(centredText(text, sizes.node_text, "ink", { class: "caption", dx: caption[0] * UNIT, dy: -caption[1] * UNIT }));
    if (label !== text) element.append(svg("title", {}, label));
    element.dataset.node = id;
    return element;
  }

  function draw() {
    const paths = {};
    for (const edge of Object.values(player.scene.edges)) paths[edge.mark] = (paths[edge.mark] ?? "") + edgePath(edge, player.pointOf);
    const marks = Object.entries(player.film.styles.marks).filter(([name]) => name in paths);
    replace(edges, marks.map(([name, mark]) => svg("g", { "data-mark": name }, lineMark(mark, paths[name]))));

    // Nodes that look the same are left in place, since laying out their text again is the slow part.
    const before = drawn;
    drawn = new Map();
    for (const [id, { mark }] of Object.entries(player.scene.nodes)) {
      const kept = before.get(id)?.mark === mark;
      drawn.set(id, kept ? before.get(id) : { mark, element: nodes.appendChild(node(id, mark)) });
      if (kept) before.delete(id);
    }
    for (const { element } of before.values()) element.remove();
    picture.ariaLabel = `The graph at step ${player.step}`;
  }

  player.on("step", draw);
  player.on("move", (id) => {
    drawn.get(String(id)).mark = null;
    draw();
  });
  player.on("viewport", ({ x, y, zoom }) => layer.setAttribute("transform", `translate(${x} ${y}) scale(${zoom})`));
}
