// Draws G in SVG, where the app has Cytoscape.

import { keyedChildren, svg, update } from "../player/dom.js";
import { edgePath, pathsBy, translation, viewTransform } from "../player/geometry.js";
import { labelledNode, lineMark } from "../player/marks.js";

export function svgGraph(player) {
  const [edges, nodes] = [svg("g"), svg("g")];
  const layer = svg("g", {}, edges, nodes);
  const picture = svg("svg", { id: "graph", role: "img" }, layer);
  player.shell.canvas.insertBefore(picture, player.shell.canvas.lastChild);
  const [drawEdges, drawNodes] = [edges, nodes].map(keyedChildren);

  function node([id, look]) {
    const { styles, places } = player.film;
    const { label, text } = places[id];
    const element = labelledNode(styles, places[id], look);
    if (!styles.marks[look.mark].ink) return element;
    if (label !== text) element.append(svg("title", {}, label));
    element.dataset.node = id;
    return element;
  }

  function draw() {
    const { scene, film, pointOf, growth } = player;
    const stacked = Object.keys(film.styles.marks);
    const paths = pathsBy(Object.values(scene.edges), ({ mark }) => mark, (edge) => edgePath(edge, pointOf));
    paths.sort(([one], [other]) => stacked.indexOf(one) - stacked.indexOf(other));
    drawEdges(paths, String, ([name, d]) => svg("g", { "data-mark": name }, lineMark(film.styles.marks[name], d)));
    const looks = Object.entries(scene.nodes);
    drawNodes(looks, ([id, { mark, tint }]) => `${id} ${mark} ${tint}`, node).forEach((element, rank) =>
      update(element, { transform: `${translation(pointOf(looks[rank][0]))} scale(${growth})` }),
    );
    picture.ariaLabel = `The graph at step ${player.step}`;
  }

  const nodeAt = ({ target }) => target.closest("[data-node]")?.dataset.node;
  nodes.onpointerover = (event) => nodeAt(event) && player.emit("hover", { node: Number(nodeAt(event)) });
  nodes.onpointerout = () => player.emit("hover", null);
  player.on("load", () => [drawEdges, drawNodes].forEach((drawLayer) => drawLayer([])));
  for (const event of ["step", "scene", "move", "growth"]) player.on(event, () => player.scene && draw());
  player.on("viewport", (view) => layer.setAttribute("transform", viewTransform(view)));
}
