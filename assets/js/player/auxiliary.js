// The auxiliary graph. Pointing at a part of it lights that part of G, and the other way round.

import { html, keyedChildren, replace, svg, update } from "./dom.js";
import { members } from "./film.js";
import { ORIGIN, UNIT, edgePath, pointAlong, signPath, toPoint, translation } from "./geometry.js";
import { legendIn } from "./legend.js";
import { labelKey, labelMark, lineMark, nodeMark, ringMark, signMark, tinted } from "./marks.js";
import { symbol } from "./rich.js";
import { nodeTextPixels } from "./sizing.js";

const AUX_MARGIN = 0.36 * UNIT;
const AUX_SAMPLES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const AUX_LEAST = { width: 4.6 * UNIT, height: 2.2 * UNIT };
const PART_GROWTH = 1.25; // a node that stands for a part of G is larger than one of G
const LEAST_PRESENTED_PIXELS = 14.2;

/** These keep a legible size in presenter mode, however far the graph shrinks to fit. */
function legible(marks) {
  marks.classList.add("legible");
  return marks;
}

function viewBoxAround(points) {
  const span = (axis, least) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const length = Math.max(least, high - low + 2 * AUX_MARGIN);
    return [(low + high - length) / 2, length];
  };
  const [[x, width], [y, height]] = [span("x", AUX_LEAST.width), span("y", AUX_LEAST.height)];
  return `${x} ${y} ${width} ${height}`;
}

/** Of the spots around a point, the one furthest from what is already drawn. It then counts as drawn. */
function roomiest(point, distance, taken) {
  const around = [6, 7, 5, 2, 1, 3, 0, 4].map((eighth) => ({
    x: point.x + 1.25 * distance * UNIT * Math.cos((eighth * Math.PI) / 4),
    y: point.y + distance * UNIT * Math.sin((eighth * Math.PI) / 4),
  }));
  const roomAt = (spot) => Math.sqrt(taken.reduce((least, { x, y }) => Math.min(least, (x - spot.x) ** 2 + (y - spot.y) ** 2), (0.5 * UNIT) ** 2));
  const rooms = around.map(roomAt);
  const best = around[rooms.reduce((first, room, rank) => (room > rooms[first] + 1 ? rank : first), 0)];
  taken.push(best);
  return best;
}

/** The names on nodes and edges, each with its look and the point where it stands, and the view box that holds everything. */
function arrangement(nodes, edges, pointOf, labelsInG) {
  const along = edges.flatMap((edge) => AUX_SAMPLES.map((share) => pointAlong(edge, pointOf, share)));
  const taken = [...nodes.map(toPoint), ...along];
  const named = (parts) => parts.filter(({ names }) => names);
  // A name looks as it does on G.
  const asInG = (names) => labelsInG.find((each) => String(each.names) === String(names)) ?? { names, mark: "witness" };
  const labels = [
    ...named(nodes).map((node) => ({ ...asInG(node.names), point: roomiest(toPoint(node), 0.5, taken) })),
    ...named(edges).map((edge) => ({ ...asInG(edge.names), point: roomiest(pointAlong(edge, pointOf, 0.5), 0.27, taken) })),
  ];
  const overhang = (width) => Math.max(0, (width * UNIT) / 2 - 0.9 * AUX_MARGIN);
  const ends = labels.flatMap(({ point: { x, y }, width = 0 }) => [-1, 1].map((side) => ({ x: x + side * overhang(width), y })));
  return { labels, viewBox: viewBoxAround([...taken, ...ends]) };
}

function nodeMarks(styles, node) {
  const look = styles.marks[node.mark];
  const growth = "node" in node.target ? 1 : PART_GROWTH * Math.max(1, node.text.length / 3);
  const mark = { ...tinted(look, node.tint), radius: growth * look.radius };
  const marks = nodeMark(mark, ORIGIN, node.text, styles.sizes.node_text);
  marks.prepend(svg("circle", { class: "reach", r: mark.radius * UNIT }), ...(node.glow ? [ringMark(styles.marks[node.glow], ORIGIN, mark.radius)] : []));
  return legible(marks);
}

export function auxiliary(player) {
  const [caption, list] = [html("figcaption"), html("ul", { class: "legend" })];
  const layers = [svg("g"), svg("g"), svg("g")];
  const picture = svg("svg", { id: "aux", role: "img" }, layers);
  const figure = html("figure", { class: "auxiliary" }, caption, picture, list);
  const [drawEdges, drawNodes, drawLabels] = layers.map(keyedChildren);
  const drawLegend = legendIn(list);
  let [parts, captioned] = [[], null];

  const fitted = new ResizeObserver(() => {
    const pixels = document.documentElement.hasAttribute("data-present") && nodeTextPixels(player.film, picture.getScreenCTM()?.a);
    if (pixels) picture.style.setProperty("--aux-growth", Math.max(1, LEAST_PRESENTED_PIXELS / pixels));
  });

  function drawPicture({ aux, aux_nodes, aux_edges, labels: inG }, styles) {
    const pointOf = (id) => toPoint(aux_nodes[id]);
    const nodes = Object.entries(aux_nodes).map(([key, node]) => ({ ...node, key }));
    const edges = Object.keys(aux_edges).sort().map((key) => ({ ...aux_edges[key], key }));
    const { labels, viewBox } = arrangement(nodes, edges, pointOf, inG);
    const part = (kind, { target }, ...marks) => svg("g", { class: kind, ...player.lights(target) }, marks);

    // A part that only moves keeps its elements.
    const lookOf = ({ key, mark, text, tint, glow, target }) => JSON.stringify([key, mark, text, tint, glow, target]);
    const drawnEdges = drawEdges(edges, lookOf, (edge) => {
      const mark = styles.marks[edge.mark];
      return part("aux-edge", edge, svg("path", { class: "reach" }), lineMark(mark, ""), mark.sign && signMark(styles, mark, ""));
    });
    edges.forEach((edge, rank) => {
      const [reach, line, sign] = drawnEdges[rank].children;
      for (const path of [reach, line]) update(path, { d: edgePath(edge, pointOf) });
      for (const path of sign?.children ?? []) update(path, { d: signPath(styles.marks[edge.mark].sign, edge, pointOf) });
    });
    const drawnNodes = drawNodes(nodes, lookOf, (node) => part("aux-node", node, nodeMarks(styles, node)));
    nodes.forEach((node, rank) => update(drawnNodes[rank], { transform: translation(toPoint(node)) }));

    const drawnLabels = drawLabels(labels, labelKey, (look) => svg("g", {}, legible(labelMark(styles, look))));
    labels.forEach(({ point }, rank) => update(drawnLabels[rank], { transform: translation(point) }));

    update(picture, { viewBox, "aria-label": aux.title });
    parts = [
      ...edges.map(({ target }, rank) => ({ element: drawnEdges[rank], target, kind: "edges" })),
      ...nodes.map(({ target }, rank) => ({ element: drawnNodes[rank], target, kind: "nodes" })),
    ];
    // Observing anew reports the size even if only the view box has changed.
    fitted.disconnect();
    fitted.observe(picture);
  }

  function draw() {
    const { scene, film } = player;
    const { title, note, legend } = scene.aux;
    if (captioned !== `${title} ${note}`) {
      const words = title.split(/(\S+_\S+)/).map((part, rank) => (rank % 2 ? symbol(part) : part));
      replace(caption, html("strong", {}, words), html("span", {}, note));
    }
    captioned = `${title} ${note}`;
    drawPicture(scene, film.styles);
    drawLegend(film.styles, legend.filter((name) => !scene.legend.includes(name)));
    return figure;
  }

  player.on("load", () => {
    for (const drawLayer of [drawEdges, drawNodes, drawLabels]) drawLayer([]);
    drawLegend(player.film.styles, []);
  });
  player.on("highlight", (found) => {
    const wanted = { nodes: new Set(found.nodes), edges: new Set(found.edges) };
    for (const { element, target, kind } of parts) {
      const lit = element.isConnected && wanted[kind].size > 0 && members(player.scene, target)[kind].some((id) => wanted[kind].has(id));
      element.classList.toggle("lit", lit);
    }
  });
  player.addDetail({ label: "Structure", order: 30, suits: () => player.scene.aux !== null, draw });
}
