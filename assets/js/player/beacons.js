// From afar, the edges of a move are hairlines and no label can be read. Those of the step in hand are drawn larger.

import { replace, svg } from "./dom.js";
import { spokenNodes, stepEdges } from "./film.js";
import { edgePath, translation } from "./geometry.js";
import { labelledNode, lineMark } from "./marks.js";

const MOST_BEACONS = 60; // more would only paint the whole graph
const MOST_LABELLED = 40;

export function beacons(player) {
  const [lines, nodes] = [svg("g", { class: "beacons" }), svg("g", { class: "spoken" })];
  player.shell.canvas.querySelector("#overlay > g").prepend(lines, nodes);

  function beacon(edge) {
    const mark = player.film.styles.marks[edge.mark];
    const larger = (length) => 0.75 * player.magnification * length;
    return lineMark({ ...mark, width: larger(mark.width), dash: mark.dash?.map(larger) }, edgePath(edge, player.pointOf));
  }

  function enlarged(id) {
    const { film, scene, magnification } = player;
    const node = labelledNode(film.styles, film.places[id], scene.nodes[id]);
    return svg("g", { transform: `${translation(player.pointOf(id))} scale(${magnification})` }, node);
  }

  function draw() {
    const { scene, film } = player;
    const isFar = scene && player.magnification > player.growth;
    const edges = isFar ? stepEdges(scene, film.styles) : [];
    const inWords = isFar && !player.veiled ? scene.explanation.body.flatMap((span) => span.node ?? []) : [];
    const spoken = isFar ? spokenNodes(scene, film.styles) : [];
    const ids = new Set([...(spoken.length <= MOST_LABELLED ? spoken : []), ...inWords.filter((id) => id in scene.nodes)]);
    replace(lines, edges.length <= MOST_BEACONS && edges.map(beacon));
    replace(nodes, [...ids].map(enlarged));
  }

  for (const event of ["step", "scene", "move", "magnification", "growth"]) player.on(event, draw);
}
